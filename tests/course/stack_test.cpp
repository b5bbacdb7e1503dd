// .stack files: where they stop, what is drawn, the marking of a drawing, and the exercises.

#include <fmt/core.h>

#include <set>

#include "compiler/compiler.hpp"
#include "lab/steps/wording.hpp"
#include "tests/course/machine_support.hpp"
#include "text/files.hpp"
#include "vm/step_engine.hpp"

using namespace rcma;
using namespace rcma::course;
using namespace rcma::course::test;

namespace {

const std::string doubling =
    "int f(int *p, int n) {\n"
    "    int r;\n"
    "    if (n == 0)\n"
    "        return *p;\n"
    "    r = 2 * f(p, n - 1);\n"
    "    return r;\n"
    "}\n"
    "int main() {\n"
    "    int x = -5;\n"
    "    return f(&x, 1);\n"
    "}\n";
const std::string doubling_stack =
    "S[1]: old FP = 0\nS[2]: return to halt = ?\nS[3]: x = -5\nS[4]: old FP = 2\nS[5]: return to main = ?\n"
    "S[6]: saved R1 (r) = ?\nS[7]: saved R2 (p) = 3\nS[8]: saved R3 (n) = 1\nS[9]: saved R4 = 2\n"
    "S[10]: old FP = 5\nS[11]: return to f = ?\nSP = 11\nFP = 11\n";

std::string stack_errors(const std::string& text) {
    return errors_of(stack_syllabus, text);
}

std::string drawn_stack(const std::string& text) {
    const lab::Study study = read_study(stack_syllabus, text);
    check_every_topic(study);
    const auto question = asked(study, "stack");
    check_question(*question);
    CHECK(marking_of(*question, printed(study, "stack")) == "right");
    return question->solution();
}

std::string doubling_stack_with(const std::string& old, const std::string& replacement) {
    return std::string(doubling_stack).replace(doubling_stack.find(old), old.size(), replacement);
}

// Runs the exercise on a plain machine, and gives S[0] to S[SP] at its stop, and then FP.
std::vector<Cell> plain_stack(std::string text) {
    const std::size_t begin = text.find("%stop");
    const std::size_t end = text.find('\n', begin);
    int visits = text[end - 1] == 'p' ? 1 : text[end - 1] - '0';
    text.erase(begin, end - begin);
    const std::size_t statement = text.find_first_not_of(" \n", begin);
    const auto program = translate({.name = "a.c", .text = text, .language = Language::c}).program;
    StringConsole console;
    Machine machine(*program, console, {.memory = 1000});
    while (visits > 0) {
        REQUIRE(step(machine));
        const debug::Info& info = program->debug;
        if (info.starts_statement(machine.pc) &&
            info.sources->line_of(info.span_at(machine.pc)) == (*info.sources)[main_file].line_of(statement))
            --visits;
    }
    std::vector<Cell> cells(&machine.store[0], &machine.store[machine.sp + 1]);
    cells.push_back(machine.fp);
    return cells;
}

}  // namespace

TEST_CASE("a stack is drawn at a line, at its visit, or after some instructions") {
    CHECK(drawn_stack(doubling + "%stop 4") == doubling_stack);
    CHECK(drawn_stack(doubling + "%stop 3 visit 2") == doubling_stack);
    CHECK(drawn_stack(std::string(doubling).insert(doubling.find("        return"), "  %stop\n")) ==
          doubling_stack);
    CHECK(drawn_stack(doubling + "%step 1") == "SP = 0\nFP = 0\n");
    CHECK(drawn_stack(doubling + "%step 2") == "S[1]: old FP = 0\nSP = 1\nFP = 0\n");
    for (int count = 3; count < 55; ++count)
        CHECK(drawn_stack(doubling + fmt::format("%step {}", count)).find("SP = ") != std::string::npos);
    CHECK(drawn_stack(*read_file(RCMA_ROOT "/lab/examples/b1_frames.stack")).ends_with("SP = 15\nFP = 15\n"));
}

TEST_CASE("the steps of a stack go through the pushes and the pops") {
    const std::vector<std::string> sentences =
        sentences_of(*constructed(read_study(stack_syllabus, doubling + "%stop 6"), "stack"));
    CHECK(lab::joined(sentences, "\n") ==
          R"(The stack is empty, with SP = 0 and FP = 0. The start code calls main like any other function.
'mark' in the start code starts a frame by pushing FP, which is 0, into S[1].
'call R1' in the start code pushes the return address, lets FP point to that cell, S[2], and enters main.
'alloc 1' in main reserves S[3] for variables that need an address, and leaves them unset.
'store R1 R2' in main writes x of main in S[3], which is now -5.
'mark' in main starts a frame by pushing FP, which is 2, into S[4].
'call R1' in main pushes the return address, lets FP point to that cell, S[5], and enters f.
'saveloc R1 R4' in f pushes the unset r, p = 3, n = 1 and R4 = 2, since the callee will overwrite those registers.
'mark' in f starts a frame by pushing FP, which is 5, into S[10].
'call R5' in f pushes the return address, lets FP point to that cell, S[11], and enters f.
'return' in f drops the frame: SP becomes FP - 2 = 9, and FP gets its old value 5 back.
'restoreloc R1 R4' in f pops S[6] to S[9] into the registers again, since the call is over.
The run gets to the stop after 47 instructions, with SP = 5 and FP = 5.)");
}

TEST_CASE("what cannot be known on paper is not asked of a stack") {
    CHECK(
        drawn_stack("#include <stdlib.h>\nint n;\nint g(int a) {\n%stop\nreturn a; }\n"
                    "int main() { int *h = malloc(4), *q = &n, *z = 0; char c = 'a'; double d = 2.5; { int e "
                    "= 1; n = e; }\n"
                    "return g(g(c)) + (h == q) + (z != 0) + d; }") ==
        "S[2]: old FP = 0\nS[3]: return to halt = ?\nS[4]: saved R1 (h) = ?\nS[5]: saved R2 (q) = ?\n"
        "S[6]: saved R3 (z) = NULL\nS[7]: saved R4 (c) = 'a'\nS[8]: saved R5 (d) = 2.5\nS[9]: saved R6 = ?\n"
        "S[10]: saved R7 = ?\nS[11]: old FP = 3\nS[12]: return to main = ?\nSP = 12\nFP = 12\n");
}

TEST_CASE("long runs and large frames are drawn whole, from their last changes") {
    const std::string text =
        "int f(int n) { int v[20]; v[19] = n;\n%stop visit 2000\nreturn n < 2 ? v[19] : f(n - 1) + f(n - 2); "
        "}\nint main() { return f(7 + 9) ; }";
    CHECK(stack_errors(text) ==
          "2:1 limit: the drawing stopped at its limit of 200 cells\n  stop where the stack is lower\n");
    const std::string loop =
        "int f(int n) { int v[30]; v[29] = n;\n%stop visit 500\nreturn v[29]; }\nint main() { for (int k = "
        "0;; ++k) f(k); }";
    CHECK(drawn_stack(loop).ends_with("S[35]: v[29] = 499\nSP = 35\nFP = 5\n"));
    CHECK(constructed(read_study(stack_syllabus, loop), "stack")->last_step() == 200);
}

TEST_CASE("each mistake in a .stack file has its message") {
    const std::string hint =
        "\n  write %stop above a statement, %stop visit 2, %stop LINE, %stop LINE visit 2 or %step N\n";
    CHECK(stack_errors(doubling) ==
          "1:1 syntax: the file needs exactly one line that says where to stop" + hint);
    CHECK(stack_errors(doubling + "%stop 4\n%step 4") ==
          "13:1 syntax: the file needs exactly one line that says where to stop" + hint);
    CHECK(stack_errors(doubling + "%stop 4 2") ==
          "12:7 syntax: %stop takes a line and a visit, which both count from 1" + hint);
    CHECK(stack_errors(doubling + "%step x") ==
          "12:1 syntax: %step takes a number of instructions, from 1 to 100000" + hint);
    CHECK(stack_errors(doubling + "%stop") == "12:1 unreached: no statement follows this line" + hint);
    CHECK(stack_errors(doubling + "%stop 2") ==
          "12:1 unreached: no statement starts on line 2\n  the next one starts on line 3\n");
    CHECK(stack_errors(doubling + "%stop 4 visit 2") ==
          "12:1 unreached: the program ends before it gets to the stop\n  it makes 1 visit to line 4\n");
    CHECK(stack_errors("int main() { return 0; }\n%step 99") ==
          "2:1 unreached: the program ends before it gets to the stop\n  it halts after 7 instructions\n");
    CHECK(stack_errors("int main() { int x = 1; while (x) x = 2;\n%stop\nreturn 0; }") ==
          "2:1 limit: the run stopped at its limit of 100,000 instructions\n  stop earlier, or use the "
          "debugger\n");
    CHECK(stack_errors("int main() { int x = 0; x = 1 / x;\n%stop\nreturn x; }") ==
          "1:29 division-by-zero: division by zero\n  the program has to get to the stop without a fault\n");
    CHECK(stack_errors("int v[99999]; int main() {\n%stop\nreturn v[0]; }").find("stack-overflow") !=
          std::string::npos);
    CHECK(stack_errors("int main() { int v[2], k = 2; v[k] = 1;\n%stop\nreturn 0; }")
              .starts_with("1:31 out-of-bounds"));
    CHECK(stack_errors("int main() {\n%stop\nreturn y; }").starts_with("3:8 undeclared"));
}

TEST_CASE("a drawing of the stack is read as students write it") {
    const auto question = asked(read_study(stack_syllabus, doubling + "%stop 4"), "stack");
    CHECK(
        marking_of(*question,
                   "11 return address <- SP, FP\n10: FPold 5\n9. R4 = 2\n8 n 1\ns[7] = saved p: S[3]\n6\tR1 "
                   "(r)\tunset\n"
                   "| 5 | PC | main | f |\n4 | fp | 2\n3 x = −5\n2 Return address to halt ?\n1 old fp 0\n") ==
        "right");
    CHECK(marking_of(*question, doubling_stack_with("SP = 11\nFP = 11", "sp = fp = 11")) == "right");
    const auto mistake = [&](const std::string& old, const std::string& replacement) {
        return marking_of(*question, doubling_stack_with(old, replacement));
    };
    CHECK(mistake("saved R4", "old FP") ==
          "9:7 wrong: S[9] does not hold 'old FP'\n  'saveloc R1 R4' in f pushes this cell; it saves each "
          "register below the first free one, from R1 upward\n");
    CHECK(mistake("SP = 11\nFP = 11", "At the stop we have SP = 11, and FP = 11.") == "right");
    CHECK(
        mistake("SP = 11", "At the stop we have SP = 12.\nSP = 11").starts_with("12:21 wrong: SP is not 12"));
    CHECK(mistake("saved R4 = ", "") ==
          "9:7 wrong: S[9] has only a value\n  say also what the cell holds, as in 'S[41]: old FP = 40'\n");
    CHECK(mistake("R3 (n)", "R3 (p)").starts_with("8:7 wrong: S[8] does not hold"));
    CHECK(mistake("(n) = 1", "(n) = 0") ==
          "8:22 wrong: saved R3 (n) in S[8] does not have the value '0'\n  saveloc copies n as it is when f "
          "makes its call\n");
    CHECK(mistake("(p) = 3", "(p) = &x") ==
          "7:22 wrong: saved R2 (p) in S[7] does not have the value '&x'\n  a pointer is written as the "
          "number of the cell that it points to\n");
    CHECK(mistake("(r) = ?", "(r) = 77") ==
          "6:22 wrong: saved R1 (r) in S[6] does not have the value '77'\n  nothing has given it a value "
          "yet, so it is written as ?\n");
    CHECK(mistake("x = -5", "x") ==
          "3:8 wrong: x in S[3] lacks its value\n  the cell has what was last stored there, perhaps through "
          "a pointer\n");
    CHECK(mistake("S[3]: x = -5", "3 | x | -5 | f") ==
          "3:14 wrong: S[3] is not in a frame of 'f'\n  a frame starts with its old FP, and ends with the "
          "registers that it saves\n");
    CHECK(mistake("S[3]: x = -5", "") ==
          "0:0 wrong: S[3] is missing\n  main has reserved this cell for its variables in memory, which lie "
          "above FP as ρ says\n");
    CHECK(mistake("SP", "S[12]: n = 0\nSP") ==
          "12:1 wrong: S[12] is no part of the stack at the stop\n  a call that has returned, or has not "
          "begun, has no cells\n");
    CHECK(mistake("SP = 11", "") ==
          "0:0 wrong: SP is missing\n  SP is the address of the topmost cell in use\n");
    CHECK(mistake("FP = 11", "FP = 10") ==
          "13:1 wrong: FP is not 10\n  FP is the address of the return address of the innermost call\n");
    CHECK(mistake("S[1]: ", "") ==
          "1:1 syntax: this line gives neither a cell nor SP or FP\n  a cell is like 'S[7]: saved R2 = 5' or "
          "'7 | old FP | 2', and the pointers like 'SP = 9, FP = 8'\n");
}

TEST_CASE("exercises on the stack agree with a plain run, and a mistake is found in its cell") {
    const lab::ExerciseKinds kinds = machine_exercises();
    const lab::ExerciseKind& kind = kind_named(kinds, "stack");
    std::set<std::string> texts;
    const int seeds = rounds(200);
    for (int seed = 0; seed < seeds; ++seed) {
        const SetExercise set = set_exercise(kind, seed, stack_syllabus);
        INFO(set.exercise.text);
        check_exercise(set);
        texts.insert(set.exercise.text);
        lab::Dice dice(static_cast<std::uint64_t>(seed));
        CHECK(marking_of(*set.question, with_lines_shuffled(set.question->solution(), dice)) == "right");

        const std::vector<Cell> plain = plain_stack(set.exercise.text);
        const std::size_t top = plain.size() - 2;
        std::vector<std::string> lines = split_lines(set.question->solution());
        REQUIRE(lines.size() == top + 2);
        CHECK((top >= 9 && top <= 24));
        CHECK(lines.back() == fmt::format("FP = {}", plain.back()));
        for (std::size_t cell = 1; cell <= top; ++cell)
            CHECK((lines[cell - 1].ends_with(" = ?") ||
                   lines[cell - 1].ends_with(fmt::format(" = {}", plain[cell]))));

        std::size_t cell = dice.below(top) + 1;
        std::string& line = lines[cell - 1];
        switch (dice.below(4)) {
        case 0: line.clear(); break;
        case 1:
            line = fmt::format("{}= {}", line.substr(0, line.find('=')), plain[cell] + dice.between(1, 9));
            break;
        case 2:
            line = fmt::format("{}: {} = {}", cell,
                               line.find("old FP") == std::string::npos ? "old FP" : "R1", plain[cell]);
            break;
        default: lines.push_back(fmt::format("{}: R1 = 0", cell = top + 1));
        }
        CHECK(detail_of(marked(*set.question, lab::joined(lines, "\n")).marking.mistake.value(), "cell") ==
              cell);
    }
    CHECK(texts.size() >= seeds * 9 / 10);
    CHECK(set_exercise(kind, 0, stack_syllabus).exercise.text ==
          "int g(int c) {\n    %stop visit 2\n    return c + 9;\n}\n\n"
          "int f(int a) {\n    int b = g(a);\n    return a * 3 + g(b);\n}\n\n"
          "int main() {\n    int x = 3;\n    return f(x * 2);\n}\n");
}
