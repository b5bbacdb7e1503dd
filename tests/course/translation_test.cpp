// .translation files: reading them, their steps, the marking of code, and the exercises.

#include <fmt/core.h>

#include <set>

#include "lab/steps/wording.hpp"
#include "tests/course/machine_support.hpp"
#include "text/files.hpp"

using namespace rcma;
using namespace rcma::course;
using namespace rcma::course::test;

namespace {

const std::string counting_loop = "%env a=1, b=2\nwhile (a > 0) a = f(b);\n";
const std::string counting_code =
    "top: move R3 R1\nloadc R4 0\ngr R3 R3 R4\njumpz R3 out\nloadc R3 _f\nmove R4 R2\nmove R-1 R4\n"
    "saveloc R1 R2\nmark\ncall R3\nrestoreloc R1 R2\nmove R3 R0\nmove R1 R3\njump top\nout:\n";

std::string translation_errors(const std::string& text) {
    return errors_of(translation_syllabus, text);
}

std::string with_text_replaced(std::string text, const std::string& old, const std::string& replacement) {
    return text.replace(text.find(old), old.size(), replacement);
}

// Gives a line for each instruction, with all labels renamed, and a last one for the labels at the end.
std::vector<std::string> renamed_code(const lab::Study& study) {
    std::vector<std::string> lines = lines_of(figure_of(*constructed(study, "translation"), "code"));
    if (!lines.back().ends_with(' ')) lines.emplace_back();
    for (std::string& line : lines) {
        const std::size_t size = line.size();
        for (std::size_t at = size; at-- > 0;) {
            if (line[at] >= 'A' && line[at] < 'R') line.insert(at, "label_");
        }
    }
    return lines;
}

}  // namespace

TEST_CASE("the lecture's assignment unfolds template by template") {
    const lab::Study study =
        read_study(translation_syllabus, "%env x=1, y=2, z=3\n%first 4 // i\nx = y + z * 3");
    check_every_topic(study);
    const auto steps = constructed(study, "translation");
    CHECK(verdict_of(study, "translation") == "6 instructions");
    CHECK(steps->remark(3).sentence ==
          "code_R^5 z * 3 ρ has the form 'e1 * e2': the left operand goes into R5, so the right one may use "
          "only the registers from R6 on.");
    CHECK(lab::joined(lines_of(figure_of(*steps, "code", 2)), "/") ==
          "    move R4 R2////    add R4 R4 R5/    move R1 R4");
    CHECK(lab::joined(lines_of(figure_of(*steps, "code")), ";") ==
          "    move R4 R2;    move R5 R3;    loadc R6 3;    mul R5 R5 R6;    add R4 R4 R5;    move R1 R4");
    CHECK(asked(study, "translation")->task() ==
          "Translate this into R-CMa code by the templates, with code_R^4 and ρ = {x ↦ R1, y ↦ R2, z ↦ R3}.");
}

TEST_CASE("any fragment can be stepped through and asked for") {
    for (const std::string& text : std::vector<std::string>{
             *read_file(RCMA_ROOT "/lab/examples/b0_templates.translation"),
             "7",
             "%env x=1\nswitch (x) { case 0: x = 2; break; case 1: return x; default: ; }",
             "%env x=1, y=2\ndo { if (x && !y) continue; x = x ? y++ : 2.5; } while (x || y);",
             "%env x=1\nchar *s = \"ab\"; static int n = 3; x = s[n]\n  % 2;",
         }) {
        INFO(text);
        const lab::Study study = read_study(translation_syllabus, text);
        check_every_topic(study);
        check_question(*asked(study, "translation"));
    }
}

TEST_CASE("each mistake in a .translation file has its message") {
    const std::string hint = "\n  the settings are like %env x=1, y=2 and %first 3\n";
    CHECK(translation_errors("%rho x=1\n1") ==
          "1:1 syntax: there is no setting '%rho'\n  this kind of file has %env and %first\n");
    CHECK(translation_errors("%first 1\n%first 2\n1") ==
          "2:1 redefinition: %first is given twice\n  the first is here\n  keep only one\n");
    CHECK(translation_errors("%first 0\n1") ==
          "1:1 syntax: %first takes the number of a register, from 1 to 1000000" + hint);
    CHECK(translation_errors("%env x=1, y\nx") ==
          "1:11 environment: %env takes names with registers from 1 to 1000000, as in x=1,y=2, not 'y'" +
              hint);
    CHECK(translation_errors("%env x=1, x=2\nx") == "1:11 environment: %env names 'x' twice" + hint);
    CHECK(translation_errors("%env x=1, y=1\nx") ==
          "1:11 environment: %env puts both 'x' and 'y' into R1" + hint);
    CHECK(translation_errors("%env x=2\n%first 1\nx + x") ==
          "2:1 environment: with %first 1 the code would overwrite 'x' in R2; the first free register is R3" +
              hint);
    CHECK(translation_errors("%env " + std::string(2000, ',')) ==
          "1:6 limit: reading %env stopped at its limit of 2,000 variables\n  name only the variables that "
          "are used\n");
    CHECK(translation_errors("%env x=1\nx = y").starts_with("2:5 undeclared: "));
    CHECK(translation_errors("%env x=1\n;") ==
          "1:1 syntax: there is nothing to translate\n  write an expression or statements, such as x = y + "
          "1\n");
    std::string many;
    for (int line = 0; line < 1001; ++line) many += "x = 1;\n";
    CHECK(translation_errors("%env x=1\n" + many) ==
          "1:1 limit: the translation stopped at its limit of 2,000 instructions or templates\n  rcma-cc "
          "translates longer texts\n");
}

TEST_CASE("code is marked with its labels' names aside") {
    const auto question = asked(read_study(translation_syllabus, counting_loop), "translation");
    CHECK(marking_of(*question, counting_code) == "right");
    CHECK(marking_of(*question, "Code\n" + with_text_replaced(counting_code, "gr R3 R3 R4",
                                                              "GR R_i, R_i, R_{i+1}")) == "right");
    CHECK(marking_of(*question, with_text_replaced(counting_code, "saveloc R1 R2", "saveloc R1 R3")) ==
          "8:1 wrong: instruction 7 is 'saveloc R1 R3', but the templates give 'saveloc R1 R2'\n"
          "  the instruction is right, but its registers differ; here the template for 'g(e1, …, en)' "
          "applies, in code_R^3 f(b) ρ\n");
    CHECK(marking_of(*question, with_text_replaced(counting_code, "jump top", "jump out"))
              .starts_with("14:1 wrong: 'jump out' refers to address 14"));
    CHECK(marking_of(*question, counting_code + "halt") ==
          "16:1 wrong: the templates end after 14 instructions, but the answer goes on with 'halt'\n  each "
          "instruction has to come from a template\n");
    CHECK_FALSE(marked(*question, "lodc R1 1").is_readable);
}

TEST_CASE("the worksheet of a translation asks for the next instruction") {
    const auto question = asked(read_study(translation_syllabus, counting_loop), "translation");
    const std::vector<lab::Blank> blanks = question->worksheets()->front().blanks;
    CHECK(said_about(blanks[0], "move r3, r1") == "+ Here the template for 'x' applies, in code_R^3 a ρ.");
    CHECK(said_about(blanks[1], "loadc R4 zero").starts_with('-'));
    CHECK(said_about(blanks[1], "loadc R4 0; mark") == "- Write one instruction, such as loadc R9 42.");
    CHECK(said_about(blanks[3], "jumpz R3 out") ==
          "+ The label is yet to be placed, and is called B from here on.");
    CHECK(said_about(blanks[3], "jumpz R3 A")
              .starts_with("- That label is not the target; here the template for 'while (c) s'"));
    CHECK(said_about(blanks[4], "loadc R3 f").starts_with('+'));
    CHECK(said_about(blanks[4], "loadc R3 _g") ==
          "- The label of a function is its name behind an underscore.");
    CHECK(said_about(blanks[13], "jump B").starts_with('-'));
}

TEST_CASE("a task gives the templates for memory, which the lecture does not have") {
    const auto question =
        asked(read_study(translation_syllabus, "%env x=1\nint v[2];\nv[x] = 1;"), "translation");
    CHECK(lines_of(question->givens().at(0)).size() == 5);
    CHECK(asked(read_study(translation_syllabus, counting_loop), "translation")->givens().empty());
}

TEST_CASE("exercises on translation are marked at the first wrong instruction") {
    const lab::ExerciseKinds kinds = machine_exercises();
    const lab::ExerciseKind& kind = kind_named(kinds, "translation");
    std::set<std::string> texts;
    const int seeds = rounds(200);
    for (int seed = 0; seed < seeds; ++seed) {
        const SetExercise set = set_exercise(kind, seed, translation_syllabus);
        INFO(set.exercise.text);
        check_exercise(set);
        texts.insert(set.exercise.text);
        std::vector<std::string> lines = renamed_code(set.study);
        const std::string code = lab::joined(lines, "\n");
        CHECK(marking_of(*set.question, code) == "right");
        CHECK((lines.size() > 7 && lines.size() <= 40));
        if (seed % 3 == 1) CHECK(code.find("jumpz") != std::string::npos);
        if (seed % 3 == 2)
            CHECK((code.find("call") != std::string::npos || code.find("store") != std::string::npos));

        // No two neighbours in this code are the same, and none is `halt` or uses R77.
        lab::Dice dice(static_cast<std::uint64_t>(seed));
        const int place = dice.below(lines.size() - 1);
        std::string& line = lines[place];
        const std::size_t start = line.find(':') + 1;
        const int sort = dice.below(3);
        if (sort == 0) {
            line.erase(start);
        } else if (sort == 1 || line.find(" R") == std::string::npos) {
            line.insert(start, "halt\n");
        } else {
            line.insert(line.find_first_of("0123456789", line.find(" R")), "77");
        }
        INFO(lab::joined(lines, "\n"));
        CHECK(detail_of(marked(*set.question, lab::joined(lines, "\n")).marking.mistake.value(),
                        "instruction") == place);
    }
    CHECK(texts.size() >= seeds * 9 / 10);
    CHECK(set_exercise(kind, 1, translation_syllabus).exercise.text ==
          "%env a=3, b=1, c=2\n%first 4\nwhile (b > 2) {\n    c = b + a * 2;\n    b = b / 3;\n}\n");
}
