// What the pictures say, and that they can be read.

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/export.hpp"
#include "debugger/diagrams/folding.hpp"
#include "debugger/diagrams/stack_blocks.hpp"
#include "debugger/explain/effects.hpp"
#include "tests/unit/pictures.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

std::string text_of(const StackBlock& block) {
    std::string text = block.titles.front() + ":";
    for (const StackRow& row : block.rows)
        text += " " + row.label + (row.value ? "=" + row.value->text : "") + ";";
    return text;
}

}  // namespace

TEST_CASE("fac(3) after 36 steps") {
    DebugRun session(project_compilation("programs/22_recursion.mc"));
    session.seek(36);
    session.finish();
    const std::vector<StackBlock> blocks = stack_blocks(session.view());
    REQUIRE(blocks.size() == 4);
    CHECK(text_of(blocks[0]) == "top level: old FP=0; return to halt=3;");
    CHECK(text_of(blocks[1]) == "fac(x = 3): old FP=2; return to top=34; saved R1 (x)=3; saved R2=3;");
    CHECK(text_of(blocks[2]) == "fac(x = 2): old FP=4; return to fac=22; saved R1 (x)=2; saved R2=2;");
    CHECK(text_of(blocks[3]) == "fac(…), being built: old FP=8;");
}

TEST_CASE("frames of hand-written assembly are recognised") {
    const Stopped run(project_compilation("programs/32_assembly_call.rcma"), 17);
    CHECK(text_of(stack_blocks(run.view()).at(0)) == "start: saved R1=100;");
    CHECK(text_of(stack_blocks(run.view()).at(1)) == "twice: old FP=0; return to start=6;");
}

TEST_CASE("cells are named and shown by their type") {
    const Stopped run(
        compilation_of("int main() {\nstruct { char c; int *next; } p = {'a'};\nint a[40]; a[1] = "
                       "5;\nreturn a[1] + p.c; }"),
        4);
    CHECK(text_of(stack_blocks(run.view()).at(0))
              .ends_with(" p.c='a'; p.next=NULL; a[0]=?; a[1]=5; a[2]=?; a[3]=?; a[4]=?; a[5]=?; a[6]=?; "
                         "a[7]=?; a[8]=?; a[9]=?; 29 more; a[39]=?;"));
}

TEST_CASE("deep recursion folds, but not the selected frame") {
    const Stopped run(compilation_of("int f(int n) {\nif (n > 0) return f(n - 1);\nreturn 0; }\nf(100000);"),
                      3);
    CHECK(stack_blocks(run.view()).at(2).titles.front() == "99994 more calls");
    CHECK(stack_blocks(run.view(), 500).at(3).titles.front() == "f(n = 99502)");
}

TEST_CASE("a long array keeps its size, and shows what is wanted") {
    CHECK(shown_of(5, 8) == std::vector<Cell>{0, 1, 2, 3, 4});
    CHECK(shown_of(100, 8) == std::vector<Cell>{0, 1, 2, 3, 4, 5, 99});
    const Cell wanted[] = {57, -1, 300};
    CHECK(shown_of(100, 8, wanted) == std::vector<Cell>{0, 1, 56, 57, 58, 99});
}

TEST_CASE("a title that is too long loses its parameters' names before it loses its values") {
    const Stopped run(project_compilation("tests/pictures/hanoi.c"), 5);
    CHECK(contains(words_in(stack_picture(run.view(), {280, 0})), "|hanoi(1, 'A', 'B', 'C')|"));
    CHECK(contains(words_in(stack_picture(run.view(), {500, 0})),
                   "|hanoi(n = 1, from = 'A', to = 'B', via = 'C')|"));
}

TEST_CASE("the templates' counter cannot be taken for a variable") {
    DebugRun run(project_compilation("tests/pictures/bubble.c"));
    run.seek(300);
    run.finish();
    CHECK(contains(words_in(registers_picture(run.view(), {240, 0})), "|first free register: i = 6|"));
}

TEST_CASE("a parameter's register does not claim to hold it before it has arrived") {
    DebugRun run(project_compilation("programs/22_recursion.mc"));
    run.seek(23);
    run.finish();
    CHECK(contains(words_in(registers_picture(run.view())), "|R1|3|x (to come)|"));

    // After its own move the first parameter is there, while the second is still on its way.
    DebugRun two(compilation_of("int f(int a, int b) { return a + b; } f(7, 8);"));
    two.seek(12);
    two.finish();
    CHECK(contains(words_in(registers_picture(two.view())), "|R1|7|a|R2|?|b (to come)|"));
}

TEST_CASE("a label that is too long is cut, and keeps its size") {
    const Stopped run(compilation_of("int f(int a_very_long_name) {\nreturn a_very_long_name; }\nf(1);"), 2);
    const Diagram picture = registers_picture(run.view(), {200, 0});
    CHECK(text_starting(picture, "a_very").text == "a_very_long…");
    CHECK(text_starting(picture, "a_very").lettering == Lettering::plain);
}

TEST_CASE("pointers go by names in registers, cells, formulas and exports") {
    Stopped run(project_compilation("tests/pictures/dlist.c"), 15);
    CHECK(contains(words_in(registers_picture(run.view())), "|R1|→ #1|head|"));
    CHECK(!contains(export_picture(run.view(), PictureFormat::svg), "167772"));
    CHECK(!contains(export_picture(run.view(), PictureFormat::tikz), "167772"));
    std::string effects;
    for (int step = 0; step < 30; ++step) {
        effects += next_effect_text(run.view()) + "\n";
        run.move(Stride::instruction);
        run.finish();
        effects += last_effect_text(run.view()) + "\n";
    }
    CHECK(contains(effects, "= S[→ #4.prev] = → #3\n"));
    CHECK(!contains(effects, "167772"));

    run.set_notation({.shows_addresses = true});
    CHECK(contains(words_in(registers_picture(run.view())), "|R1|16777213|head|"));
}

TEST_CASE("a pointer into the stack keeps its number where the stack is shown") {
    const Stopped run(compilation_of("int main() {\nint a[3] = {0}, *p = a + 2;\nreturn *p; }"), 3);
    CHECK(contains(words_in(registers_picture(run.view())), "|5 → a[2]|p|"));
    CHECK(contains(words_in(whole_picture(run.view(), Level::source)), "|→ a[2]|"));
}

TEST_CASE("whole numbers can be shown in another base, but the links of the frames stay decimal") {
    Stopped run(compilation_of("int f(int a, char c) {\nreturn a + c; }\nf(-2, 'a');"), 2);
    run.set_notation({.base = 16});
    CHECK(text_of(stack_blocks(run.view()).back()).starts_with("f(a = 0xFFFFFFFE, c = 0x61): old FP=2;"));
    run.set_notation({.base = 2});
    CHECK(contains(words_in(registers_picture(run.view())), "|0b1100001|c|"));
}

TEST_CASE("no arrow crosses a box or a text, no text covers another, and each arrow reaches its target") {
    Random random(9);
    int arrows = 0;
    for (const char* folder : {"programs", "tests/pictures", "tests/like_gcc/course"}) {
        for (const Compilation& compiled : compilations_in(folder)) {
            DebugRun run(compiled, {"7 1 + 2\nA-B:7 n word n two\n", true});
            MemorySketch sketches[2];
            for (StepCount step = 0; step < 20000 && !run.machine().has_ended();
                 step += 1 + random.below(3 + static_cast<int>(step / 40))) {
                run.seek(step);
                run.finish();
                INFO((*compiled.sources)[main_file].name(), " at step ", step);
                REQUIRE(flaw_in(registers_picture(run.view(), {220, 300})) == "");
                REQUIRE(flaw_in(stack_picture(run.view(), {270, 500})) == "");
                for (const Level level : {Level::machine, Level::source}) {
                    const Diagram picture =
                        memory_picture(run.view(), {level}, sketches[static_cast<int>(level)]);
                    REQUIRE(flaw_in(picture) == "");
                    REQUIRE(false_arrow_in(picture, run.view()) == "");
                    arrows += static_cast<int>(arrows_of(picture).size());
                }
                if (step % 7 == 0) REQUIRE(flaw_in(whole_picture(run.view())) == "");
            }
        }
    }
    CHECK(arrows > 10'000);
}

TEST_CASE("the search for flaws finds them") {
    const auto picture_with = [](auto... forms) {
        Picture picture{.width = 100, .height = 100};
        (picture.add(forms), ...);
        return flaw_in(picture);
    };
    const Line arrow{.points = {{0, 50}, {90, 50}}, .has_head = true};
    CHECK(picture_with(arrow, Box{{40, 10, 20, 20}}, Text{{10, 80}, "a"}) == "");
    CHECK(picture_with(arrow, Box{{40, 40, 20, 20}}) == "an arrow from 0, 50 crosses the box at 40, 40");
    CHECK(picture_with(arrow, Text{{40, 50}, "a"}) == "an arrow from 0, 50 crosses a");
    CHECK(picture_with(Text{{40, 50}, "abc"}, Text{{55, 55}, "d"}) == "d covers abc");
    CHECK(picture_with(Text{{90, 50}, "abc"}) == "abc sticks out");
}
