#include "course/catalogue.hpp"

#include "tests/lab/question_support.hpp"
#include "text/unicode.hpp"

namespace rcma::course {

TEST_CASE("each ending has its reader, in any case") {
    for (const std::string_view ending : endings()) CHECK((reader_for(upper_case(ending)) != nullptr));
    CHECK((reader_for("c") == nullptr));
}

TEST_CASE("each kind of exercise has a name of its own and a short title") {
    for (const lab::ExerciseKind& kind : exercise_kinds()) {
        INFO(kind.name);
        CHECK(exercise_kind_named(kind.name) == &kind);
        CHECK(column_count(kind.title) <= 28);
    }
}

}  // namespace rcma::course
