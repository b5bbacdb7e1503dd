// A program that is edited while it runs, and what the window says about it.

#include "gui/program/open_program.hpp"

#include "gui/kinds.hpp"
#include "gui/program/variable_text.hpp"
#include "tests/headless.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

TEST_CASE("a changed file reloads, and breakpoints stay on their lines") {
    const TemporaryFolder folder;
    folder.write("part.h", "#define N 1");
    TextFile file =
        *TextFile::open(folder.write("a.mc", "#include \"part.h\"\n\nprint(N);\nprint(2);\n"), {{"mc"}});
    OpenProgram program(file);
    program.toggle_breakpoint({2});
    CHECK(program.breakpoints().all().at(0).line == 3);
    CHECK(!program.check_files());

    folder.write("a.mc", "// new\n#include \"part.h\"\n\nprint(N);\nprint(22);\n");
    CHECK(program.check_files());
    CHECK(program.breakpoints().all().at(0).line == 4);
    folder.write("part.h", "#define N 111");
    CHECK(program.check_files());
    program.run()->move(Stride::run);
    program.run()->finish();
    CHECK(program.run()->program().code[program.run()->machine().pc].constant == 111);
}

TEST_CASE("a header that was missing is noticed when it appears") {
    const TemporaryFolder folder;
    TextFile file = *TextFile::open(folder.write("a.mc", "#include \"part.h\"\nprint(N);\n"), {{"mc"}});
    OpenProgram program(file);
    CHECK(program.runnable() == nullptr);
    CHECK(!program.check_files());

    // First it cannot be read, then it needs another header, and then that appears too.
    folder.write("part.h", std::string(1, '\0'));
    CHECK(program.check_files());
    folder.write("part.h", "#include \"limits.h\"\n#include \"more.h\"");
    CHECK(program.check_files());
    CHECK(program.runnable() == nullptr);
    folder.write("more.h", "#define N INT_MAX");
    CHECK(program.check_files());
    CHECK(program.runnable() != nullptr);

    // A file of the user's takes the place of a built-in header.
    folder.write("limits.h", "#error mine");
    CHECK(program.check_files());
    CHECK(program.runnable() == nullptr);
}

TEST_CASE("a watchpoint on a local outlives edits") {
    const std::string text =
        "int f(int n) {\nint sum = n;\nif (n > 0) sum = f(n - 1) + 1;\nreturn sum;\n}\nprint(f(2));\n";
    TextFile file({.name = "a.mc", .text = text, .type = "mc"});
    OpenProgram program(file);
    program.run()->run_to(program.run()->breakpoints().addresses_of({3}));
    program.run()->finish();
    program.run()->breakpoints().add_watchpoint(
        *Watchpoint::make("sum", program.run()->watch_scope(), program.run()->view(), 2));

    // Gives the depth and the watched value at each stop of a whole run of the new text.
    const auto stops_after_edit = [&](const std::string& edited) {
        file.buffer().replace_all(edited);
        DebugRun& run = *program.runnable();
        const Watchpoint& watchpoint = run.breakpoints().watchpoints().at(0);
        std::string stops;
        for (run.move(Stride::run), run.finish(); run.stop_reason(); run.move(Stride::run), run.finish()) {
            stops += std::to_string(run.depth()) + ":" +
                     std::to_string(watchpoint.locate(run.view())->place.read(run.machine())) + " ";
        }
        return stops + watchpoint.locate(run.view()).error();
    };
    CHECK(stops_after_edit("// A comment.\n" + text) == "2:2 2:2 not there now");
    CHECK(stops_after_edit("print(0);\n" + text) == "2:2 3:1 4:0 3:1 2:2 not there now");
    CHECK(stops_after_edit("int f(int n) { return n; }\nf(1);") == "there is no variable 'sum' here");
    CHECK(
        stops_after_edit("void set(int *p) { *p = 7; }\nint f() { int sum; set(&sum); return sum; }\nf();") ==
        "3:7 not there now");
}

namespace {

void watch(OpenProgram& program, const std::string& text, int line) {
    DebugRun& run = *program.runnable();
    run.run_to(run.breakpoints().addresses_of({line}));
    run.finish();
    run.breakpoints().add_watchpoint(*Watchpoint::make(text, run.watch_scope(), run.view(), run.depth()));
}

// Gives the watchpoint's label at each stop from here to the end.
std::string labels_at_stops(DebugRun& run) {
    std::string labels;
    for (run.move(Stride::run), run.finish(); run.stop_reason(); run.move(Stride::run), run.finish())
        labels += shown_watchpoint(run.view(), run.breakpoints().watchpoints().at(0)) + "; ";
    return labels;
}

}  // namespace

TEST_CASE("a watchpoint on a global stays on it after an edit, though a local has its name") {
    const std::string text = "int x;\nint main(void) {\nx = 1;\n{ int x = 7; x++; }\nx = 3;\n}";
    TextFile file({.name = "a.c", .text = text, .type = "c"});
    OpenProgram program(file);
    watch(program, "x", 3);
    file.buffer().replace_all("int before;\n" + text);
    CHECK(labels_at_stops(*program.runnable()) == "x = 1; x = 3; ");
}

TEST_CASE("a watchpoint on a local outlives a restart with other input") {
    TextFile file(
        {.name = "a.mc",
         .text = "void f() { int s = 1;\ns = 2; }\nint n; scanf(\"%d\", &n); while (n > 0) n--; f();",
         .type = "mc"});
    OpenProgram program(file);
    program.run()->give_input("1\n");
    watch(program, "s", 2);
    program.restart();
    program.run()->give_input("5\n");
    CHECK(labels_at_stops(*program.run()) == "s = 1; s = 2; ");
}

TEST_CASE("a watchpoint is shown in the type that its expression has") {
    for (const auto& [text, shown] : {std::pair{"*(char *)&n", "(char)S[4] = 1"},
                                      {"*(unsigned *)&a.x", "(unsigned int)S[1] = 4294967295"},
                                      {"*(struct p *)v", "S[1 … 2] = {-1, 2}"},
                                      {"*(n == true ? 0 : &a)", "S[1 … 2] = {-1, 2}"},
                                      {"*(n ? &a : 0)", "a = {x = -1, y = 2}"},
                                      {"*&w", "w = {5, 5}"}}) {
        TextFile file({.name = "a.c",
                       .text = "struct p { int x, y; } a = {-1, 2}; void *v = &a; int n = 257;\n"
                               "int main(void) { int w[n - 255]; w[0] = w[1] = 5;\nreturn 0; }",
                       .type = "c"});
        OpenProgram program(file);
        watch(program, text, 3);
        const DebugRun& run = *program.run();
        CHECK(shown_watchpoint(run.view(), run.breakpoints().watchpoints().at(0)) == shown);
    }
}

TEST_CASE("a program that waited for input does not take the keys while its text has errors") {
    FakePlatform platform;
    HeadlessWindow window(platform, all_document_kinds());
    window.open("a.mc", "getchar();");
    window.press(plain("F5"));
    window.click("Source", "line 1");
    window.paste(" int y");
    window.wait(1);
    window.paste(" = 5;");
    CHECK(window.text_of("Source") == "1 getchar(); int y = 5;\n");
}

TEST_CASE("a function called top is not the top level in the stack") {
    FakePlatform platform;
    HeadlessWindow window(platform, all_document_kinds(), {1920, 1080});
    window.open("a.mc", "int f() {\nreturn 1; }\nint top() { return f(); }\ntop();");
    window.click("Source", "gutter 2");
    window.press(plain("F5"));
    CHECK(contains(window.text_of("Stack"), "return to top\n"));
    CHECK(contains(window.text_of("Stack"), "return to the top"));
}

TEST_CASE("an unsigned comparison is explained with unsigned numbers") {
    FakePlatform platform;
    HeadlessWindow window(platform, all_document_kinds(), {1920, 1080});
    window.open("a.rcma", "loadc R1 -1\nleu R2 R2 R1");
    window.press(plain("F7"));
    CHECK(contains(window.text_of("Instruction"), "(0 < 18446744073709551615) = 1"));
}

TEST_CASE("an unsaved buffer runs, and one with errors does not") {
    TextFile file({.name = "a.mc", .text = "return 1;", .type = "mc"});
    OpenProgram program(file);
    file.buffer().insert("return 2");
    CHECK(program.runnable() == nullptr);
    file.buffer().insert(";");
    program.runnable()->move(Stride::run);
    program.run()->finish();
    CHECK(program.run()->machine().exit_status() == 2);
}

TEST_CASE("pointing at a name gives the variable that it means there") {
    TextFile file({.name = "a.c",
                   .text = "struct s { int x; } g = {5};\n"
                           "int other(int x) { return x; }\n"
                           "int main() { int x = 1;\n"
                           "{ int x = 2;\n"
                           "g.x += x; /* x */ }\n"
                           "int later = x; return later; }\n",
                   .type = "c"});
    const OpenProgram program(file);
    DebugRun& run = *program.run();
    run.run_to(run.breakpoints().addresses_of({5}));
    run.finish();
    // Points at the first character of that piece of the text.
    const auto tip_at = [&](const std::string& piece) -> std::string {
        const auto offset = static_cast<std::uint32_t>(file.buffer().text().find(piece));
        const auto tip = variable_tip(run, program.selection().user_frame(run), main_file, offset);
        return tip ? tip->value + " (" + tip->where + ")" : "nothing";
    };
    CHECK(tip_at("x = 1") == "x = 1 (int, at R1)");
    CHECK(tip_at("x; return later") == "x = 1 (int, at R1)");
    CHECK(tip_at("x = 2") == "x = 2 (int, at R2)");
    CHECK(tip_at("x; /*") == "x = 2 (int, at R2)");
    CHECK(tip_at("g.x") == "g = {x = 5} (struct s, at S[1])");
    for (const std::string piece :
         {"x +=", "x; } g", "x) {", "x; }\nint main", "x */", "later", "other", "int main"})
        CHECK_MESSAGE(tip_at(piece) == "nothing", piece);
}

TEST_CASE("the six stored splitters move the gaps that they always did") {
    struct Gap {
        const char* panel;  // It grows, and all but Memory do so to the left or upward.
        bool is_upright;
    };
    const std::array<Gap, 6> gaps{{{"Code", true},
                                   {"Stack", true},
                                   {"Registers", true},
                                   {"Derivation", false},
                                   {"Memory", false},
                                   {"Timeline", false}}};
    for (std::size_t number = 0; number < gaps.size(); ++number) {
        INFO(std::string(gaps[number].panel));
        FakePlatform platform;
        std::string zeros;
        for (std::size_t before = 0; before < number; ++before) zeros += "0, ";
        platform.stored["settings.json"] = R"({"format": 1, "splits": [)" + zeros + "-0.05]}";
        HeadlessWindow window(platform, all_document_kinds());
        window.open("a.mc", "int g; int f() {} f();");
        const Rect moved = window.area_of(gaps[number].panel, "content");
        window.press(control("0"));
        const Rect usual = window.area_of(gaps[number].panel, "content");
        const bool is_memory = gaps[number].panel == std::string("Memory");
        const float distance = gaps[number].is_upright ? usual.x - moved.x : usual.y - moved.y;
        CHECK((is_memory ? moved.height - usual.height : distance) > 20);
    }
}

TEST_CASE("the derivation stays unfolded for the next program") {
    FakePlatform platform;
    HeadlessWindow window(platform, all_document_kinds());
    window.open("a.mc", "print(1);");
    window.click("Derivation", "Unfold");
    window.open("b.mc", "print(2);");
    CHECK(window.text_of("Derivation").starts_with("Fold"));
}
