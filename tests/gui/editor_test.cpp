// The editor in the window: its bar for finding, its menu, its brackets and its view.

#include "gui/program/program_document.hpp"
#include "tests/gui/editing_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

struct Editing {
    void edit(const std::string& text) {
        window.open("a.mc", text);
        window.press(plain("e"));
    }
    const std::vector<Breakpoint>& breakpoints() {
        return dynamic_cast<ProgramDocument&>(window.shell().document()).program().breakpoints().all();
    }

    FakePlatform platform;
    EditingWindow window{platform, {1920, 1080}};
};

}  // namespace

TEST_CASE_FIXTURE(Editing, "the bar finds while the user types, in both directions and round the ends") {
    edit("int i;\nint I;\nprint(i);");
    window.press(control("f"));
    window.type("i");
    CHECK(window.shows("find", "1 of 6"));
    window.click("find", "Whole words");
    window.type("\n");
    CHECK(window.shows("find", "1 of 3"));
    window.click("find", "Next match");
    CHECK(window.buffer().selected_text() == "I");
    window.click("find", "Match case");
    window.click("find", "Previous match");
    CHECK(window.shows("find", "1 of 2"));
    window.press(shift("Enter"));
    CHECK(window.shows("find", "2 of 2"));
    window.click("find", "Close");
    window.type("j");
    CHECK(window.text() == "int i;\nint I;\nprint(j);");
}

TEST_CASE_FIXTURE(Editing,
                  "matches are replaced one by one or all at once, and undo takes back all in one step") {
    edit("int n = 1;\nn = n + n;");
    window.press(control("h"));
    window.type("n ");
    window.click("find", "Replace with");
    window.type("nn ");
    window.click("find", "Replace");
    CHECK(window.text() == "int nn = 1;\nn = n + n;");
    window.type("\n");
    CHECK(window.text() == "int nn = 1;\nnn = n + n;");
    window.press(control("z"));
    window.press(control("z"));

    SUBCASE("by the button") {
        window.click("find", "All");
    }
    SUBCASE("by the key") {
        window.press(control("Enter"));
    }
    CHECK(window.text() == "int nn = 1;\nnn = nn + n;");
    CHECK(window.shows("notice", "Replaced in 3 places."));
    window.press(control("z"));
    CHECK(window.text() == "int n = 1;\nn = n + n;");
    window.press(plain("Escape"));
    CHECK(!window.has_control("find", "Close"));
}

TEST_CASE_FIXTURE(Editing, "the context menu edits, and has the items of a breakpoint too") {
    edit("print(1);\nprint(2);\n");
    const auto choose = [&](const std::string& item) {
        window.right_click("Source", "line 1");
        window.click("menu", item);
    };
    choose("Select all");
    choose("Copy");
    CHECK(platform.clipboard == "print(1);\nprint(2);\n");
    choose("Toggle comment");
    choose("Cut");
    CHECK(platform.clipboard == "// print(1);\n// print(2);");
    choose("Undo");
    choose("Undo");
    CHECK(window.text() == "print(1);\nprint(2);\n");
    choose("Redo");
    choose("Paste");
    CHECK(platform.is_paste_asked);
    window.paste("\nprint(3);");
    CHECK(window.text() == "// print(1);\nprint(3);\n// print(2);\n");
    choose("Set a breakpoint");
    CHECK(breakpoints() == std::vector<Breakpoint>{{.line = 2}});
}

TEST_CASE_FIXTURE(Editing, "the bracket at the cursor and its partner are marked") {
    edit("if (1) {\n    printf(\"}\"); // }\n}\n)");
    window.press(plain("End"));
    CHECK(window.has_control("Source", "bracket in line 1"));
    CHECK(!window.has_control("Source", "bracket in line 2"));
    CHECK(window.has_control("Source", "bracket in line 3"));
    window.press(control("End"));
    CHECK(window.has_control("Source", "lone bracket in line 4"));
}

TEST_CASE_FIXTURE(Editing,
                  "a breakpoint goes with its line, and stops nowhere else while the line has no code") {
    edit("void f() {\n    print(1);\n}\nvoid g() { print(2); }\nf(); g();");
    window.click("Source", "gutter 2");
    window.click("Source", "line 2");
    SUBCASE("deleted") {
        window.press(plain("Home"));
        window.press(plain("Home"));
        window.press(shift("ArrowDown"));
        window.press(plain("Delete"));
        CHECK(breakpoints().empty());
        window.press(plain("F5"));
        CHECK(contains(platform.title, "ended"));
    }
    SUBCASE("made a comment") {
        window.press(control("/"));
        window.press(plain("F5"));
        CHECK(contains(platform.title, "ended"));
        window.click("Source", "line 2");
        window.press(control("/"));
        window.press(plain("F5"));
        CHECK(contains(platform.title, "line 2, paused"));
    }
}

TEST_CASE_FIXTURE(Editing, "an input method may type several characters at once") {
    edit("");
    window.click("Source", "line 1");
    window.send({.kind = Event::Kind::typed, .text = "// 成绩\nx"});
    CHECK(window.text() == "// 成绩\nx");
}

TEST_CASE("no line of the editor is cut in half") {
    for (const int height : {600, 607, 615, 768}) {
        FakePlatform platform;
        EditingWindow window(platform, {1280, height});
        window.open("a.mc", std::string(100, '\n'));
        window.send({.kind = Event::Kind::move, .point = window.area_of("Source", "editor").centre()});
        for (const float notches : {-0.1F, -0.1F, -0.7F, -100.0F}) {
            window.send({.kind = Event::Kind::wheel, .point = {0, notches}});
            for (const ScreenRecord::Item& control : window.app().screen().controls()) {
                if (control.region == "Source" && control.text.starts_with("line "))
                    CHECK(control.area.height >= std::floor(line_height * window.shell().canvas().scale));
            }
        }
        CHECK(window.has_control("Source", "line 101"));
    }
}

TEST_CASE("each example names the view that it teaches, and shows no comment that is meant for a test") {
    const std::vector<Example> examples = program_kind().examples;
    REQUIRE(examples.size() >= 32);
    for (const Example& example : examples) {
        INFO(example.name);
        const bool teaches_machine = !example.name.ends_with(".c") || example.name == "43_struct_by_value.c";
        const bool teaches_compiler = example.chapter.title == "Inside the compiler";
        CHECK(example.view.substr(0, example.view.find('/')) == (teaches_compiler  ? "compiler"
                                                                 : teaches_machine ? "machine"
                                                                                   : "program"));
        for (const char* directive : {"// expect", "// flags", "// stdin"})
            CHECK(!contains(example.text, directive));
    }
}
