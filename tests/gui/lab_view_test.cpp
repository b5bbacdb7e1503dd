// The lab's documents: following the text, words, pointing, results, links and the gallery.

#include <thread>

#include "gui/lab/colours.hpp"
#include "tests/gui/lab_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* sums =
    "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | int\n%try int + int * int\n%try int +\n";

// Gives a letter for each byte: `f`aint, `k`eyword, `l`iteral, `a`ccent, or a dot.
std::string colours_of(lab::FileKind kind, const std::string& text) {
    Colouring colouring(lab_colour_scanner(kind));
    colouring.set_text(text);
    std::string letters;
    for (std::uint32_t at = 0; at < text.size(); ++at) {
        const Ink ink = colouring.ink_at(at);
        letters += text[at] == ' ' || text[at] == '\n' ? text[at]
                   : ink == Ink::text                  ? '.'
                                                       : info(ink).name[0];
    }
    return letters;
}

}  // namespace

TEST_CASE("a grammar shows its verdicts, and a parse its figures, strips and sentence") {
    LabWindow window("sums.grammar", sums);
    window.click("toolbar", "Bottom-up");
    CHECK_SHOWS(window, "Topics", "SLR(1) yes, 12 states");
    CHECK_SHOWS(window, "Topics", "LR(1) yes, 22 states");
    window.click("Topics", "SLR(1)");
    CHECK(window.scene().is_at_end());
    window.click("Steps", "Word");
    CHECK_TITLE(window, "SLR(1) on a word, step 14 of 14, accepted");
    window.type("g8\n");
    CHECK_SHOWS(window, "Steps", "step 8 of 14");
    CHECK_SHOWS(window, "Steps", "Next");
    CHECK_SHOWS(window, "Steps", "Shift *");
    CHECK_SHOWS(window, "Stack strip", "T q9");
    CHECK_SHOWS(window, "Automaton", "q11");
    CHECK_SHOWS(window, "Actions", "E,0");
}

TEST_CASE("the first step starts a finished construction over, but none leads past its end") {
    LabWindow window("a.regex", "(a|b)*a");
    CHECK(!window.has_control("toolbar", "Automata"));
    REQUIRE(window.scene().is_at_end());
    window.click("toolbar", "Step");
    CHECK(window.scene().step() == 0);
    const Rect slider = window.area_of("Steps", "slider");
    window.drag(slider.centre(), {slider.right() + 40, slider.y});
    CHECK(window.scene().is_at_end());
    window.keys({"ArrowRight"});
    CHECK(window.scene().is_at_end());
    CHECK_SHOWS(window, "notice", "This is the last step");
}

TEST_CASE("Run goes on at a pace that can be changed, and stops at the end") {
    LabWindow window("a.regex", "(a|b)*a");
    window.keys({"F5"});
    CHECK_TITLE(window, "step 0 of");
    window.wait(0.8);
    CHECK_TITLE(window, "step 1 of");
    window.keys({",", ","});
    CHECK_SHOWS(window, "notice", "a step every 4 seconds");
    CHECK(window.shell().settings().speed == 1);
    window.click("toolbar", "Pause");
    CHECK(!window.has_title("running"));
    window.keys({".", ".", ".", ".", ".", ".", ".", " "});
    for (int second = 0; second < 100; ++second) window.wait(1);
    CHECK((window.scene().is_at_end() && !window.has_title("running")));
}

TEST_CASE("the result follows the typing, and stays while the text has errors") {
    LabWindow window("sums.grammar", sums);
    window.show("slr1");
    window.append("F -> name\n");
    CHECK_SHOWS(window, "Topics", "SLR(1) yes, 13 states");
    CHECK(window.scene().is_at_end());

    window.keys({"Home", "ArrowRight", "ArrowRight"});
    window.append("F -> 'oops");
    CHECK_TITLE(window, "has errors");
    CHECK_SHOWS(window, "Messages", "Line 7: ");
    CHECK_SHOWS(window, "Topics", "13 states");
    window.click("Messages", "row 1");
    CHECK(window.shell().document().file().buffer().lines().line_of(
              window.shell().document().file().buffer().cursor()) == 7);
    window.append("'");
    CHECK_TITLE(window, "SLR(1), step 2 of");
    CHECK(!window.has_control("Messages", "content"));
}

TEST_CASE("a file that opens with errors keeps the topic and the word that were asked for") {
    LabWindow window("a.regex", "(a|b");
    CHECK_SHOWS(window, "No figure", "once the text has no errors");
    window.show("minimal");
    window.keys({"ArrowRight", "ArrowDown", "n", "o", "w"});
    window.type("b\n");
    window.press(control("p"));
    CHECK(window.platform.downloads.empty());
    window.append(")");
    CHECK_TITLE(window, "accepted");
    CHECK(window.study().topic()->name == "minimal");
}

TEST_CASE("a word runs as it is typed, and the file's own words at a click") {
    LabWindow window("sums.grammar", sums);
    window.show("lalr1");
    CHECK_SHOWS(window, "Steps", "✓ int + int * int");
    CHECK_SHOWS(window, "Steps", "✗ int +");
    window.click("Steps", "field");
    window.type("int *");
    CHECK_TITLE(window, "rejected");
    window.type(" int");
    CHECK_SHOWS(window, "Steps", "Accepted");
    window.keys({"Enter", "ArrowRight"});
    CHECK_TITLE(window, "LALR(1) on a word, step 0 of");
    window.click("Steps", "try line 5");
    CHECK_TITLE(window, "rejected");
    window.click("Topics", "LR(1)");
    CHECK_TITLE(window, "- LR(1) on a word");
    window.click("Steps", "Construction");
    CHECK_TITLE(window, "- LR(1), step");

    window.show("first");
    window.keys({"w"});
    window.type("int");
    CHECK_TITLE(window, "accepted");
    window.paste(std::string(lab::max_word_bytes, 'x'));
    CHECK_SHOWS(window, "No figure", "100,000 bytes");
    window.paste(std::string(2 * lab::max_word_bytes, 'x'));
    CHECK_SHOWS(window, "notice", "more text than a word may have");
}

TEST_CASE("a run without a word asks for one, and words without room are in a menu") {
    LabWindow window("a.regex", "a*", {800, 600});
    window.keys({"r"});
    CHECK_SHOWS(window, "No figure", "Type a word");
    window.keys({"Enter"});
    CHECK_TITLE(window, "accepted");
    std::string lines = "\n";
    for (std::size_t length = 1; length < 12; ++length) lines += "%try " + std::string(length, 'a') + "\n";
    window.append(lines + "%try \"a\\nb\"");
    window.click("Steps", "More words");
    window.click("menu", "✗  a↩b");
    window.keys({"w", "End", "Backspace"});
    CHECK(window.study().word() == "a\n");
}

TEST_CASE("a construction that stops at its limit says so in the place of its figures") {
    std::string expression = "(a|b)*a";
    for (int letter = 0; letter < 15; ++letter) expression += "(a|b)";
    LabWindow window("a.regex", expression);
    window.show("powerset");
    CHECK_TITLE(window, "refused");
    CHECK_SHOWS(window, "No figure", "limit");
    window.keys({"ArrowUp"});
    CHECK(window.scene().construction() != nullptr);
}

TEST_CASE("a frame starts no more work once it has done something slow") {
    FrameClock clock;
    FrameBudget budget(clock);
    CHECK(budget.spend([] { std::this_thread::sleep_for(std::chrono::milliseconds(20)); }));
    CHECK(!clock.is_animating());
    CHECK(!budget.spend([] { FAIL("this must wait"); }));
    CHECK(clock.is_animating());
    budget.begin_frame();
    CHECK(budget.spend([] {}));
}

TEST_CASE("pointing joins the figures and the text, and a click opens a state") {
    LabWindow window("sums.grammar", sums);
    window.show("slr1");
    window.point_at("Actions", "T,1");
    CHECK(window.has_control("Source", "pointed at in line 2"));
    CHECK(!window.has_control("Source", "pointed at in line 1"));

    const Rect line = window.area_of("Source", "line 3");
    window.send({.kind = Event::Kind::move, .point = {line.x + 110, line.centre().y}});
    CHECK(window.has_control("Source", "pointed at in line 3"));
    window.send({.kind = Event::Kind::move, .point = nowhere});
    CHECK(!window.has_control("Source", "pointed at in line 3"));

    const auto shown_texts = [&] {
        std::string all;
        for (const lab::Phrase* phrase : window.scene().phrases()) all += phrase->text + "\n";
        return all;
    };
    const std::string before = shown_texts();
    window.click("Actions", "q7");
    CHECK(shown_texts() != before);
    CHECK(contains(shown_texts(), "F → • int"));
}

TEST_CASE("a result opens as a document, and there is a way back") {
    LabWindow window("a.regex", "(a|b)*a");
    window.show("minimal");
    window.append("b");
    window.click("Steps", "Open this automaton");
    window.click("dialog", "Cancel");
    CHECK_TITLE(window, "a.regex*");
    window.keys({"o"});
    window.click("dialog", "Save");
    CHECK(window.platform.downloads.at("a.regex") == "(a|b)*ab");
    CHECK_TITLE(window, "a-minimal.automaton - ");
    CHECK(!window.study().has_errors());
    window.click("toolbar", "Back to a.regex");
    CHECK_TITLE(window, "a.regex - ");
    CHECK(window.study().topic()->name == "minimal");
    CHECK(window.shell().files().origin() == nullptr);
}

TEST_CASE("a generated parser opens in the debugger with its input") {
    LabWindow window("a.ebnf", "E -> T ('+' T)*\nT -> int\n%try int + int\n");
    window.show("descent");
    window.click("Steps", "Debug this parser");
    CHECK_TITLE(window, ".c - step ");
    CHECK_SHOWS(window, "Calls", "parse()");
    CHECK(window.has_control("Calls", "content"));
    CHECK(contains(window.shell().document().progress().input, "int + int"));
    window.keys({"F5"});
    CHECK_TITLE(window, "ended");
    window.choose("File", "Back to where this came from");
    CHECK_TITLE(window, "a.ebnf - ");
}

TEST_CASE("a link holds the topic, its options, the word and the step") {
    LabWindow window("sums.grammar", sums);
    window.show("lrk");
    window.keys({"k", "w"});
    window.type("( int )\ng3\n");
    const Progress progress = window.shell().document().progress();
    CHECK(progress == Progress{.step = 3, .input = "( int )", .is_input_closed = true, .view = "lrk/run/k3"});
    window.press(control("k"));
    window.open("a.mc", "");
    window.send({.kind = Event::Kind::link, .text = window.platform.clipboard});
    CHECK(window.shell().document().progress() == progress);

    window.perform(
        [&] { window.shell().document().go_to({.step = UINT64_MAX, .view = "later/k9//recover"}); });
    CHECK(window.shell().document().progress().view ==
          window.study().study()->first_topic().name + "/recover");
}

TEST_CASE("each example opens at its topic without a message of error, and steps") {
    LabWindow window("a.regex", "a", {1024, 768});
    const std::vector<Example> examples = lab_kind().examples;
    REQUIRE(examples.size() > 20);
    for (const Example& example : examples) {
        if (example.make) continue;
        INFO(example.name);
        window.press(control("e"));
        window.click("dialog", std::string(example.chapter.part));
        window.click("dialog", example.name);
        REQUIRE(window.has_title(example.name));
        REQUIRE(window.scene().construction() != nullptr);
        CHECK(window.shell().document().progress().view == example.view);
        window.keys({"ArrowRight", "ArrowRight"});
        CHECK(window.scene().step() == 1);
    }
}

TEST_CASE("the gallery opens at the part of the document, and the arrows change it") {
    LabWindow window("sums.grammar", sums);
    window.press(control("e"));
    CHECK(window.has_control("dialog", "60_sums.grammar"));
    window.keys({"ArrowLeft", "ArrowLeft"});
    CHECK(window.has_control("dialog", "13_loops.mc"));
    window.keys({"ArrowRight", "ArrowRight"});
    window.click("dialog", "New grammar");
    CHECK_TITLE(window, "untitled.grammar - ");
}

TEST_CASE("on a phone the views are in a menu, and the figures are tabs") {
    LabWindow window("sums.grammar", sums, {360, 740});
    window.click("toolbar", "Views");
    window.click("menu", "Bottom-up");
    window.click("tabs", "Topics");
    window.click("Topics", "SLR(1)");
    window.click("Steps", "Word");
    window.click("toolbar", "Back");
    window.click("tabs", "Actions");
    CHECK_SHOWS(window, "Actions", "q1");
    CHECK_SHOWS(window, "Steps", "step 13 of 14");
}

TEST_CASE("the colours of the lab's files") {
    using enum lab::FileKind;
    CHECK(colours_of(grammar, "// x\nE' -> '|' E' | # y\n  %left +\n%try a|b") ==
          "ff f\n.. aa lll .. . . .\n  kkkkk .\nkkkk kkk");
    CHECK(colours_of(regex, "d = [0-9]\n(d|\\*)*#x") == ". a lllll\n..all.a..");
    CHECK(colours_of(yacc, "a: /* b\n*/ 'c';") == ".a ff f\nff llla");
    CHECK(colours_of(jflap, "<a>b<!-- c") == "kkk.ffff f");
    CHECK(colours_of(ebnf, "A ::= (b)* \"c") == ". aaa ...a ..");
}
