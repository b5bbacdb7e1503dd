// Each example of the gallery opens, and all of its topics can be stepped through.

#include <filesystem>

#include "tests/lab/support.hpp"
#include "text/files.hpp"

using namespace rcma;

TEST_CASE("every example of the lab steps") {
    int count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(RCMA_ROOT "/lab/examples")) {
        const std::optional<lab::FileKind> kind =
            lab::kind_with_ending(entry.path().extension().string().substr(1));
        if (!kind) continue;
        INFO(entry.path().string());
        const lab::Study study = lab::test::study_of(*kind, *read_file(entry.path().string()));
        lab::test::check_every_topic(study);
        ++count;
        if (!study.has_words()) continue;
        REQUIRE_FALSE(study.tried_words().empty());
        const lab::Built run = run_word(study.word_topic(), {}, study.tried_words().front().text);
        REQUIRE(static_cast<bool>(run));
        CHECK((*run)->accepted() == true);
    }
    CHECK(count >= 30);
}
