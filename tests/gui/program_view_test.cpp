// The two views of a program, and what their panels let the user do.

#include "editor/link.hpp"
#include "tests/gui/program_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* list_program = "tests/pictures/append.c";
constexpr const char* factorial = "programs/22_recursion.mc";

bool is_in_program_view(const HeadlessWindow& window) {
    return window.has_control("Calls", "content") && !window.has_control("Registers", "content");
}

}  // namespace

TEST_CASE("C opens in the Program view, MC in the Machine view, and a choice is remembered for its type") {
    ProgramWindow window(list_program);
    CHECK(is_in_program_view(window));
    window.click("toolbar", "Machine");
    CHECK(window.has_control("Registers", "content"));
    window.open("other.c", "int main(void) {}");
    CHECK(!is_in_program_view(window));
    window.click("toolbar", "Program");
    window.open("a.mc", "print(1);");
    CHECK(!is_in_program_view(window));
    window.keys({"m"});
    window.app().keep_everything();
    CHECK(parse_settings(window.platform.stored["settings.json"])->views ==
          std::map<std::string, std::string>{{"c", "program"}, {"mc", "program"}});
}

TEST_CASE("a link opens in the view that it was made in, and one without a view in the Machine view") {
    ProgramWindow window(list_program);
    window.press(control("k"));
    window.keys({"2"});
    window.send({.kind = Event::Kind::link, .text = window.platform.clipboard});
    CHECK(is_in_program_view(window));
    window.send({.kind = Event::Kind::link,
                 .text = *encode_link({.name = "a.c", .type = "c", .text = "int main() {}"})});
    CHECK(!is_in_program_view(window));
}

TEST_CASE("the arrow keys and the buttons step by line in one view, and by instruction in the other") {
    ProgramWindow window(list_program);
    window.keys({"ArrowRight", "PageDown", "ArrowRight", "ArrowRight", "ArrowRight"});
    CHECK(window.line() == 7);
    CHECK_SHOWS(window, "Calls", "append(NULL, 10)");
    window.click("toolbar", "Over");
    CHECK(window.line() == 8);
    CHECK_SHOWS(window, "Calls", "n → #1");
    window.click("toolbar", "Back");
    CHECK(window.line() == 7);
    window.click("toolbar", "Out");
    CHECK_SHOWS(window, "Calls", "append returned → #1");
    window.click("toolbar", "Into");
    CHECK(window.line() == 18);
    const StepCount step = window.step();
    window.keys({"2", "ArrowRight"});
    CHECK(window.step() == step + 1);
    window.click("toolbar", "Restart");
    CHECK(window.step() == 0);
}

TEST_CASE("watches follow the run and the selected call, and can stop it") {
    ProgramWindow window(list_program);
    window.go_to_line(20);
    window.go_to_line(11);
    CHECK_SHOWS(window, "Source", "marks[i]); main waits here");
    for (const char* text : {"tail->value + value\n", "n->prev\n", "*n\n", "i\n"}) {
        window.click("Watch", "field");
        window.type(text);
    }
    CHECK_SHOWS(window, "Watch", "tail->value + value 30");
    CHECK_SHOWS(window, "Watch", "n->prev → #1");
    CHECK_SHOWS(window, "Watch", "*n {value = 20, prev = → #1, next = NULL}");
    CHECK_SHOWS(window, "Watch", "no variable 'i'");
    window.drag(window.area_of("Calls", "frame 1").corner() + Point{60, 10},
                window.area_of("Calls", "frame 1").corner() + Point{60, 10});
    CHECK_SHOWS(window, "Watch", "i 1");

    window.click("Watch", "stop at i");
    window.click("Watch", "remove *n");
    CHECK_LACKS(window, "Watch", "*n");
    window.keys({"F5"});
    CHECK_SHOWS(window, "Calls", "Watchpoint: i was written.");
    window.click("Watch", "stop watching i");
    window.keys({"F5"});
    CHECK_SHOWS(window, "Calls", "The program has ended with the status 0.");
}

TEST_CASE("a variable's menu finds the line that wrote it, not the call that saved its register") {
    ProgramWindow window(
        "a.c", "#include <stdio.h>\nint main(void) {\nint x = 1;\nputs(\"a\");\nx = 2;\nreturn x;\n}");
    window.go_to_line(5);
    window.right_click("Calls", "x");
    window.click("menu", "Who wrote this?");
    CHECK(window.line() == 3);
    window.keys({"ArrowRight"});
    window.right_click("Calls", "x");
    window.click("menu", "Stop when it is written");
    window.keys({"F5"});
    CHECK_SHOWS(window, "Calls", "x 2");
    CHECK_SHOWS(window, "Calls", "Watchpoint: x was written.");
}

TEST_CASE("the number behind a pointer's name is one hover away") {
    ProgramWindow window(list_program);
    window.go_to_line(18);
    window.send({.kind = Event::Kind::move, .point = window.area_of("Calls", "head").centre()});
    CHECK_SHOWS(window, "tooltip", "head = → #1");
    CHECK_SHOWS(window, "tooltip", "struct node * in R1: 19997 = 0x4E1D = 0b100111000011101");
    // A mouse that rests there must not hide the picture from someone who steps with the keys.
    window.keys({"ArrowRight"});
    CHECK(window.text_of("tooltip").empty());
}

TEST_CASE("a click opens a folded array, and another folds it again, in both views") {
    ProgramWindow window("a.c", "int main(void) {\nint a[20] = {[12] = 77, [18] = 1};\nreturn a[0];\n}",
                         {1366, 1000});
    window.go_to_line(3);
    const auto check_folding = [&](const char* panel) {
        CHECK_LACKS(window, panel, "77");
        window.click(panel, "fold");
        CHECK_SHOWS(window, panel, "77");
        window.click(panel, "fold");
        CHECK_LACKS(window, panel, "77");
    };
    check_folding("Calls");
    window.keys({"2"});
    window.send({.kind = Event::Kind::move, .point = window.area_of("Stack", "content").centre()});
    window.click("tabs", "Show only this panel");
    check_folding("Stack");
}

TEST_CASE("the picture of the heap zooms, pans and fits") {
    ProgramWindow window("tests/pictures/hash.c");
    window.go_to_line(22);
    const Rect fitted = window.area_of("Calls", "table[2]");
    CHECK(window.area_of("Calls", "#3.next").width ==
          doctest::Approx(window.area_of("Calls", "#11.next").width).epsilon(0.05));
    window.click("Calls", "Zoom out");
    CHECK(window.area_of("Calls", "table[2]").width < fitted.width);
    for (int click = 0; click < 3; ++click) window.click("Calls", "Zoom in");
    const Rect large = window.area_of("Calls", "table[2]");
    CHECK(large.width > fitted.width);
    const Point empty = window.area_of("Calls", "content").corner() + Point{200, 300};
    window.drag(empty, empty - Point{100, 0});
    CHECK(window.area_of("Calls", "table[2]").x == doctest::Approx(large.x - 100).epsilon(0.01));
    window.send({.kind = Event::Kind::wheel, .point = {0, 1}, .key = {.control = true}});
    CHECK(window.area_of("Calls", "table[2]").width > large.width);
    CHECK(window.shell().settings().zoom == 1);
    window.click("Calls", "Fit");
    CHECK(window.has_control("Calls", "#3.next"));
}

TEST_CASE("a click on a line, a key and the line's menu all lead to its code") {
    ProgramWindow window("tests/pictures/bubble.c");
    const std::string bar_of_line_17 = "bar " + std::to_string(window.run().lines().entries_of(17).front());
    window.right_click("Source", "line 17");
    window.click("menu", "Show its code");
    CHECK(window.has_control("Code", bar_of_line_17));
    window.click("Source", "line 5");
    const Address start = window.run().lines().entries_of(5).front();
    CHECK(window.has_control("Code", "bar " + std::to_string(start)));
    window.keys({"ArrowDown"});
    CHECK(window.has_control("Code", "bar " + std::to_string(window.run().lines().entries_of(6).front())));
    window.click("Code", "instruction " + std::to_string(window.run().lines().entries_of(6).front() - 1));
    CHECK(window.shell().document().file().buffer().lines().line_of(
              window.shell().document().file().buffer().cursor()) == 5);
}

TEST_CASE("the menus of a line and of an instruction stop the run there") {
    ProgramWindow window(factorial);
    const auto choose_at = [&](const char* region, const char* control, const char* item) {
        window.right_click(region, control);
        window.click("menu", item);
    };
    choose_at("Source", "line 6", "Run to here");
    CHECK(window.step() == 14);
    choose_at("Code", "instruction 21", "Set a breakpoint");
    window.click("toolbar", "Run");
    CHECK(window.step() == 22);
    choose_at("Code", "instruction 21", "Remove the breakpoint");
    choose_at("Code", "instruction 20", "Stop here only if…");
    window.type("x == 1\n");
    window.click("toolbar", "Run");
    CHECK(window.step() == 49);
    choose_at("Source", "line 6", "Run back to here");
    CHECK(window.step() == 42);
    window.click("Derivation", "Unfold");
    CHECK_SHOWS(window, "Derivation", "A: move R2 R1");
    window.click("Derivation", "Fold");
    CHECK_LACKS(window, "Derivation", "A: move R2 R1");
}

TEST_CASE("a console behind a tab is marked by new output, and its text can be copied") {
    ProgramWindow window("a.mc", "print(1);\nprint(2);", {700, 600});
    CHECK(!window.has_control("tabs", "news in Console"));
    window.keys({"F5"});
    CHECK(window.has_control("tabs", "news in Console"));
    window.click("tabs", "Console");
    window.click("tabs", "Copy");
    CHECK(window.platform.clipboard == "1\n2\n");
    window.click("tabs", "Stack");
    CHECK(!window.has_control("tabs", "news in Console"));
}

TEST_CASE("the console's button ends the input") {
    ProgramWindow window("a.c", "#include <stdio.h>\nint main(void) { printf(\"%d\", getchar()); }");
    window.keys({"F5"});
    window.click("Console", "End");
    CHECK(window.text_of("Console") == "-1\n");
}

TEST_CASE("on a laptop the editor is large in both views") {
    ProgramWindow window("tests/pictures/hash.c");
    for (const char* view : {"1", "2"}) {
        window.keys({view});
        CHECK(window.has_control("Source", "line 19"));
    }
}

TEST_CASE("widening the editor narrows all other columns") {
    ProgramWindow lecture(factorial);
    const Point gap = lecture.area_of("layout", "splitter 0").centre();
    std::map<std::string, float> widths;
    for (const char* panel : {"Code", "Registers", "Stack"})
        widths[panel] = lecture.area_of(panel, "content").width;
    lecture.drag(gap, gap + Point{200, 0});
    for (const auto& [panel, width] : widths)
        CHECK(lecture.area_of(panel, "content").width / width == doctest::Approx(0.78).epsilon(0.05));
}

TEST_CASE("on a phone no control covers another, and the source has the whole width") {
    ProgramWindow window(list_program, Display{390, 800});
    for (const char* view : {"Machine", "Program"}) {
        window.click("toolbar", view);
        std::vector<Rect> seen;
        for (const ScreenRecord::Item& control : window.app().screen().controls()) {
            if (control.region != "toolbar") continue;
            CHECK_MESSAGE(std::none_of(seen.begin(), seen.end(),
                                       [&](const Rect& each) { return each.overlaps(control.area); }),
                          control.text);
            seen.push_back(control.area);
        }
        CHECK(window.area_of("Source", "line 1").width >= 34 * character_width());
    }
    window.click("toolbar", "Into");
    CHECK(window.line() == 15);
}
