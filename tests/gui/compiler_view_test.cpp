// The Compiler view: its phases, the one selection that they share, and their steps and exports.

#include "tests/gui/program_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* loop_program = "programs/72_optimising_a_loop.mc";
constexpr const char* typed_program = "programs/71_scopes_and_types.c";

TextBuffer& buffer_of(ProgramWindow& window) {
    return window.shell().document().file().buffer();
}

void put_cursor_on(ProgramWindow& window, std::string_view text) {
    window.shell().later([&] {
        buffer_of(window).set_cursor(static_cast<std::uint32_t>(buffer_of(window).text().find(text)));
    });
    window.settle();
}

std::string text_at_cursor(ProgramWindow& window, std::size_t length) {
    return buffer_of(window).text().substr(buffer_of(window).cursor(), length);
}

void choose_code(ProgramWindow& window, const std::string& side, const std::string& kind) {
    window.click(side, side);
    window.click("menu", kind);
}

std::string exported(ProgramWindow& window, const std::string& panel, const std::string& item) {
    window.platform.downloads.clear();
    window.click(panel, "Export");
    window.click("menu", item);
    REQUIRE(window.platform.downloads.size() == 1);
    return window.platform.downloads.begin()->second;
}

std::string function_with_branches(int count) {
    std::string text = "int f(int x) {\n";
    for (int branch = 0; branch < count; ++branch)
        text += "if (x % 7 == " + std::to_string(branch) + ") print(x);\n";
    return text + "return x;\n}\n";
}

}  // namespace

TEST_CASE("the Compiler view and its phase are remembered, and travel in links and examples") {
    ProgramWindow window("a.mc", "print(1);");
    window.click("toolbar", "Compiler");
    window.click("Phases", "Code");
    window.open("b.mc", "print(2);");
    CHECK_SHOWS(window, "left code", "loadc R1 2");
    window.press(control("k"));
    window.keys({"m"});
    CHECK(window.has_control("Registers", "content"));
    window.send({.kind = Event::Kind::link, .text = window.platform.clipboard});
    CHECK(window.has_control("left code", "left code"));
    window.click("toolbar", "Examples");
    window.click("dialog", "71_scopes_and_types.c");
    CHECK(window.has_control("Types", "content"));
}

TEST_CASE("a command of the run leads back to the view that showed the run") {
    ProgramWindow window(loop_program);
    window.keys({"1", "3", "ArrowRight"});
    CHECK(window.step() == 0);
    window.keys({"F5"});
    CHECK(window.has_control("Calls", "content"));
    CHECK_SHOWS(window, "Console", "336");
}

TEST_CASE("a piece that is selected in one panel is marked in all") {
    ProgramWindow window(loop_program);
    window.keys({"4"});
    window.click("Tokens", "token 18");
    CHECK(text_at_cursor(window, 3) == "* 4");
    CHECK(window.has_control("Source", "selected in line 5"));
    window.keys({"ArrowUp", "5"});
    CHECK_SHOWS(window, "Types", "Γ ⊢ scale = 2 * 4 : int");
    CHECK_SHOWS(window, "Types", "Op: Numbers");
    window.keys({"7"});
    CHECK_SHOWS(window, "left code", "48 instructions, 3 selected");
    CHECK(window.has_control("left code", "marked mul R5 R5 R6"));

    window.click("right code", "shl R4 R1 R2");
    CHECK(text_at_cursor(window, 9) == "i * scale");
    CHECK(window.has_control("left code", "marked mul R6 R6 R7"));
    window.keys({"5"});
    window.click("Types", "Γ ⊢ scale : int");
    CHECK(text_at_cursor(window, 6) == "scale;");
    window.click("Scopes", "n : int");
    CHECK(text_at_cursor(window, 4) == "n) {");
    window.keys({"4"});
    window.click("Tree", "return");
    CHECK(window.has_control("Source", "selected in line 9"));
    window.keys({"6"});
    window.click("Flow graph", "s = 0");
    CHECK(window.has_control("Source", "selected in line 6"));
}

TEST_CASE("the scopes stand as they do at the cursor, and the proof is the lecture's") {
    ProgramWindow window(typed_program);
    window.keys({"5"});
    put_cursor_on(window, "a < 2");
    CHECK_SHOWS(window, "Scopes", "1 a int *[11] line 6 int line 13");
    CHECK_SHOWS(window, "Scopes", "line 13, level 2");
    put_cursor_on(window, "[f(b");
    CHECK_LACKS(window, "Scopes", "line 13");
    CHECK_SHOWS(window, "Types", "Γ ⊢ b->c : struct list *");
    CHECK_SHOWS(window, "Types", "Γ ⊢ *a[f(b->c)] + 2 : int");
    window.keys({"ArrowUp"});
    CHECK_SHOWS(window, "Types", "Array: If e1 : t[] and e2 : int");
}

TEST_CASE("the tree folds and opens, and its path leads upward") {
    ProgramWindow window(loop_program);
    window.keys({"4"});
    window.click("Tree", "for");
    CHECK(window.has_control("Tree", "if"));
    window.click("Tree", "for");
    CHECK(!window.has_control("Tree", "if"));
    window.click("Tree", "25 more nodes");
    CHECK(window.has_control("Tree", "if"));
    put_cursor_on(window, "scale;\n    return");
    window.keys({"5"});
    window.click("Tree", "up to function sum");
    CHECK(window.has_control("Source", "selected in line 10"));
}

TEST_CASE("widening the selection and narrowing it again leads back") {
    ProgramWindow window(loop_program);
    window.keys({"4"});
    put_cursor_on(window, "4;");
    window.keys({"ArrowUp", "ArrowUp"});
    CHECK(text_at_cursor(window, 7) == "scale =");
    window.keys({"ArrowDown", "ArrowDown"});
    CHECK(text_at_cursor(window, 2) == "4;");
}

TEST_CASE("a long line of a rewrite goes on in the next row") {
    ProgramWindow window(
        "a.mc",
        "int f(int first_operand) { int the_result = first_operand * first_operand; return the_result; }");
    window.keys({"6", "ArrowRight", "ArrowRight"});
    CHECK_SHOWS(window, "Rewrite", "after the_result = first_operand\n* first_operand");
}

TEST_CASE("the rewrites step forward and back, and the flow graph follows") {
    ProgramWindow window(loop_program);
    window.keys({"6"});
    const std::string translated = window.text_of("Flow graph");
    CHECK(contains(translated, "2 * 4"));
    for (int step = 0; step < 30 && !contains(window.text_of("Rewrite"), "Constant folding"); ++step)
        window.click("toolbar", "Next");
    CHECK_SHOWS(window, "Rewrite", "The operands are constants");
    CHECK_SHOWS(window, "Rewrite", "before scale = 2 * 4\nafter scale = 8");
    CHECK_SHOWS(window, "Flow graph", "scale = 8");
    CHECK(window.has_control("Source", "rewritten in line 5"));
    window.click("toolbar", "Back");
    CHECK_SHOWS(window, "Flow graph", "scale = 2 * 4");
    window.click("toolbar", "Last");
    CHECK_LACKS(window, "Flow graph", "scale");
    window.keys({"ArrowRight"});
    CHECK_SHOWS(window, "Flow graph", "top level");
    window.keys({"ArrowLeft", "Home"});
    CHECK(window.text_of("Flow graph") == translated);
    window.click("Rewrites", "rewrite 3");
    CHECK_SHOWS(window, "toolbar", "rewrite 3 of");
    window.click("Flow graph", "functions");
    window.click("menu", "top level");
    CHECK_SHOWS(window, "Flow graph", "call _sum");
}

TEST_CASE("passes are switched one by one") {
    ProgramWindow window(loop_program);
    window.keys({"7"});
    CHECK_SHOWS(window, "right code", "shl");
    window.click("Passes", "shifts");
    CHECK_LACKS(window, "right code", "shl");
    window.click("Passes", "None");
    window.keys({"6"});
    CHECK_SHOWS(window, "Rewrite", "No pass is switched on");
    window.keys({"l"});
    CHECK_SHOWS(window, "notice", "No pass is switched on");
    window.click("Passes", "fold");
    CHECK_SHOWS(window, "Rewrites", "1 Constant folding line 5");
    window.click("Passes", "All");
    CHECK_SHOWS(window, "Rewrites", "A shift for a power of two");
}

TEST_CASE("each side shows any kind of code, or says why it cannot") {
    ProgramWindow window(loop_program, Display{1366, 1000});
    window.keys({"7"});
    put_cursor_on(window, "* scale");
    for (const auto& [kind, line] : std::map<std::string, std::string>{{"JVM", "imul"},
                                                                       {"JVM, jumping code", "imul"},
                                                                       {"Three-address", "t4 = i * scale"},
                                                                       {"Three-address, optimised", "<<"}}) {
        choose_code(window, "left code", kind);
        CHECK_SHOWS(window, "left code", line);
        CHECK_SHOWS(window, "left code", " selected");
    }
    window.open("a.mc", "int x; int *p; p = &x;");
    choose_code(window, "right code", "JVM");
    CHECK_SHOWS(window, "right code", "Line 1: ");
}

TEST_CASE("the view follows the typing, and shows what it can after an error") {
    ProgramWindow window("a.mc", "int x;\nx = 1;\n");
    window.keys({"5", "e"});
    window.press(control("End"));
    window.type("x = *x;");
    window.wait(1);
    CHECK_SHOWS(window, "Types", "Γ ⊢ *x : ?");
    CHECK_SHOWS(window, "Types", "Error: ");
    CHECK_SHOWS(window, "Console", "3");
    window.keys({"Escape", "7"});
    CHECK_SHOWS(window, "left code", "loadc R2 1");
    window.click("left code", "loadc R2 1");
    CHECK(!window.has_control("Source", "selected in line 2"));
    window.keys({"e", "Backspace", "Backspace", "Backspace"});
    window.type("77;");
    window.wait(1);
    CHECK(window.has_control("left code", "marked loadc R2 77"));
    CHECK(!window.has_control("Console", "content"));
}

TEST_CASE("a text that has never been free of errors has tokens, but no code") {
    ProgramWindow window("a.mc", "x = ;");
    window.keys({"7"});
    CHECK_SHOWS(window, "Side by side", "There is no code while the program has errors.");
    window.keys({"4"});
    CHECK_SHOWS(window, "Tokens", "x = ;");
}

TEST_CASE("assembly has tokens and its one kind of code") {
    ProgramWindow window("a.rcma", "loadc R1 7 // seven\nhalt\n");
    window.keys({"4", "ArrowRight", "ArrowRight"});
    CHECK_SHOWS(window, "Tokens", "register R1");
    CHECK_SHOWS(window, "Tree", "it has no tree");
    window.keys({"6"});
    CHECK_SHOWS(window, "Flow graph", "Assembly runs as it is written.");
    window.keys({"7", "ArrowRight"});
    CHECK(window.has_control("left code", "marked halt"));
    CHECK_SHOWS(window, "right code", "Assembly runs as it is written.");
    window.keys({"l"});
    CHECK_SHOWS(window, "notice", "The optimiser takes MC and C.");
}

TEST_CASE("a piece in another file brings up that file's tab") {
    ProgramWindow window("a.mc", "");
    window.shell().files().open_example(
        {.name = "a.c",
         .text = "int f(int);\nint main(void) { return f(2); }",

         .companions = {.carried = {{"f.c", "int f(int n) {\nreturn 77;\n}"}}},
         .view = "compiler/code"});
    window.settle();
    window.click("left code", "loadc R2 77");
    CHECK(window.shell().document().file().name() == "f.c");
    CHECK(window.has_control("Source", "selected in line 2"));
}

TEST_CASE("trees, scopes, proofs and graphs are exported, and the user's text stays text") {
    ProgramWindow window(
        "a.c", "int puts(const char *);\nint main(void) { int a_b = 1; if (a_b < 2) puts(\"<&\\\"%\"); }");
    window.keys({"4"});
    CHECK(contains(exported(window, "Tree", "The whole tree as DOT…"), R"(\"<&amp;\\\"%\")"));
    put_cursor_on(window, "puts(\"");
    CHECK(contains(exported(window, "Tree", "As SVG…"), R"(>"&lt;&amp;\"%"<)"));
    window.keys({"5"});
    CHECK(contains(exported(window, "Scopes", "As TikZ…"), R"(a\texttt{\char95}b)"));
    CHECK(contains(exported(window, "Types", "As TikZ…"), R"(\makebox[0.5em]{$\vdash$})"));
    CHECK(contains(exported(window, "Types", "As a LaTeX formula…"), R"(\infer{App})"));
    window.keys({"6"});
    CHECK(contains(exported(window, "Flow graph", "As DOT…"), R"([label="true"])"));
    CHECK(contains(exported(window, "Flow graph", "As TikZ…"), ".. controls"));
    CHECK(contains(exported(window, "Flow graph", "The rewrites as Beamer slides…"), "\\begin{frame}[t]{2."));
    window.press(control("p"));
    CHECK(contains(window.platform.downloads["a-flow.svg"], "a_b &lt; 2"));
}

TEST_CASE("a picture zooms and pans, and a graph too large for Graphviz stands in one column") {
    ProgramWindow window("a.mc", function_with_branches(10), Display{1920, 800});
    window.keys({"6"});
    CHECK_LACKS(window, "Flow graph", "in one column");
    CHECK_LACKS(window, "Flow graph", "return x");
    const Rect first = window.area_of("Flow graph", "x = R-1");
    window.drag(first.centre() + Point{0, 50}, first.centre() + Point{0, 40});
    CHECK(window.area_of("Flow graph", "x = R-1").bottom() ==
          doctest::Approx(first.bottom() - 10).epsilon(0.01));
    CHECK(buffer_of(window).cursor() == 0);
    window.click("Flow graph", "Fit");
    CHECK(window.has_control("Flow graph", "return x"));
    window.click("Flow graph", "Zoom in");
    window.click("Flow graph", "Zoom in");
    CHECK(!window.has_control("Flow graph", "return x"));

    window.open("b.mc", function_with_branches(100));
    CHECK_SHOWS(window, "Flow graph", "blocks, in one column");
    window.click("Flow graph", "Export");
    window.click("menu", "The rewrites as Beamer slides…");
    CHECK_SHOWS(window, "notice", "at most 40 blocks");
}

TEST_CASE("Graphviz leads each edge from its node to its target, also loops and twins") {
    const Graph graph{.node_sizes = {{80, 40}, {120, 60}, {60, 30}},
                      .edges = {{2, 0}, {0, 1, {30, 14}}, {0, 1, {40, 14}}, {1, 1, {20, 14}}, {1, 2}}};
    const GraphLayout layout = lay_out_graph(graph, graphviz());
    REQUIRE(layout.is_layered);
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
        CHECK(layout.nodes[graph.edges[edge].from].inset(-2).contains(layout.edges[edge].points.front()));
        CHECK(layout.nodes[graph.edges[edge].to].inset(-2).contains(layout.edges[edge].points.back()));
    }
    CHECK(layout.edges[1].caption != layout.edges[2].caption);
}
