#include "course/catalogue.hpp"

#include "lab/pictures/figure_picture.hpp"
#include "tests/lab/question_support.hpp"
#include "text/unicode.hpp"

namespace rcma::course {

// Only here do the layouts and the machine meet in one program, so only here can their names clash.
TEST_CASE("a deep proof is laid out in a program that has the machine too") {
    const lab::Study study = lab::test::study_of(lab::FileKind::types, "A = A***\nB = B****\n? A = B");
    lab::GraphLayouts layouts(nullptr);
    const lab::Figure proof = lab::test::figure_of(*lab::test::constructed(study, "proof"), "proof");
    CHECK(lab::picture_of(proof, layouts).picture.width < 400);
}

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
