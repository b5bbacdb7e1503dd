// Every command of a lab document is given by its menu and by each of its keys, and its effect is checked. A
// command that has no entry in the table here fails the test.

#include "tests/gui/lab_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* brackets = "S -> ( S ) S | ε\n%try ( )\n%try ( ( ) )\n";

struct LabTrial {
    std::function<bool(LabWindow&)> has_effect;
    // The window starts at step 2 of this view of the file.
    std::string view = "slr1/run";
    std::string name = "a.grammar";
    std::string text = brackets;
};

auto titled(const std::string& part) {
    return [part](LabWindow& window) { return window.has_title(part); };
}

auto shows_view(lab::Topic::View view) {
    return [view](LabWindow& window) { return window.study().topic()->view == view; };
}

auto downloads(const std::string& name, const std::string& part) {
    return [name, part](LabWindow& window) { return contains(window.platform.downloads[name], part); };
}

auto has_path(const std::string& path) {
    return [path](LabWindow& window) { return window.shell().document().progress().view == path; };
}

auto marked_as(const std::string& lead) {
    return [lead](LabWindow& window) { return contains(window.text_of("Entry"), lead); };
}

std::map<std::string, LabTrial> lab_trials() {
    using View = lab::Topic::View;
    return {
        {"Step", {titled("step 3 of")}},
        {"Back", {titled("step 1 of")}},
        {"Run or pause", {titled("running")}},
        {"Restart", {titled("step 0 of")}},
        {"Go to the end", {titled("accepted")}},
        {"Go to step…", {[](LabWindow& window) {
             window.type("x\n");
             const bool is_refused = contains(window.text_of("dialog"), "no step number");
             window.press(control("a"));
             window.type("4\n");
             return is_refused && window.has_title("step 4 of");
         }}},
        {"Sets view", {shows_view(View::sets)}},
        {"Top-down view", {shows_view(View::top_down)}},
        {"Bottom-up view", {shows_view(View::bottom_up), "first"}},
        {"Transform view", {shows_view(View::transform)}},
        {"Next topic", {has_path("lalr1/run")}},
        {"Previous topic", {has_path("lr0/run")}},
        {"Show the construction", {has_path("slr1")}},
        {"Show the word's run", {has_path("slr1/run"), "slr1"}},
        {"Type a word", {[](LabWindow& window) {
             window.type(")");
             return window.study().word() == ")";
         }}},
        {"Next word of the file", {[](LabWindow& window) { return window.study().word() == "( ( ) )"; }}},
        {"Larger k", {has_path("lrk/k3"), "lrk"}},
        {"Smaller k", {has_path("lrk/k1"), "lrk"}},
        {"Recover from errors", {has_path("ll1/run/recover"), "ll1/run"}},
        {"Open the result", {titled("a-minimal.automaton"), "minimal", "a.regex", "a*b"}},
        {"Practise, with the result hidden", {has_path("slr1/run/practice")}},
        {"Check this entry", {marked_as("Wrong"), "first/practice"}},
        {"Check all entries", {marked_as("Wrong"), "first/practice"}},
        {"Reveal this entry", {marked_as("Shown"), "first/practice"}},
        {"Skip to the next part",
         {[](LabWindow& window) { return contains(window.text_of("Task"), "Part 2/2"); }, "slr1/practice"}},
        {"Clear all entries…",
         {[](LabWindow& window) { return contains(window.text_of("dialog"), "Start again"); },
          "first/practice"}},
        {"Another exercise of this kind…", {[](LabWindow& window) {
             window.click("dialog", "Small");
             return window.has_title("lr-parse-") && window.has_title("practice");
         }}},
        {"Picture as SVG…", {downloads("a-slr1-run-step-2.svg", "<svg")}},
        {"Figures as LaTeX…", {downloads("a-slr1-run-step-2.tex", "\\documentclass")}},
        {"Graph as DOT…", {downloads("a-slr1-run-step-2.dot", "digraph")}},
        {"One figure…", {[](LabWindow& window) {
             window.click("dialog", "Actions");
             window.click("dialog", "Text…");
             return downloads("a-slr1-run-actions-step-2.txt", "q0")(window);
         }}},
        {"Steps so far as text…", {downloads("a-slr1-run-steps-step-2.txt", "Shift (")}},
        {"Steps so far as LaTeX…", {downloads("a-slr1-run-steps-step-2.tex", "Shift")}},
        {"Steps so far as Beamer slides…", {downloads("a-slr1-run-step-2-slides.tex", "beamer")}},
    };
}

}  // namespace

TEST_CASE("every command of a lab document has its effect") {
    const std::map<Menu, std::string> titles{
        {Menu::steps, "Steps"}, {Menu::exports, "Export"}, {Menu::view, "View"}};
    const std::map<std::string, LabTrial> trials = lab_trials();
    LabWindow window("a.grammar", brackets);
    const std::deque<Command> commands = window.shell().document().commands().all();
    CHECK(commands.size() == trials.size());
    for (const Command& command : commands) {
        INFO(command.label);
        REQUIRE(trials.contains(command.label));
        const LabTrial& trial = trials.at(command.label);
        for (std::size_t way = 0; way <= command.keys.size(); ++way) {
            window.platform.downloads.clear();
            window.open(trial.name, trial.text);
            window.perform([&] { window.shell().document().go_to({.step = 2, .view = trial.view}); });
            way < command.keys.size() ? window.press(command.keys[way])
                                      : window.choose(titles.at(command.menu), command.label);
            CHECK_MESSAGE(trial.has_effect(window), window.platform.title);
        }
    }
}

TEST_CASE("the options have controls where they apply") {
    LabWindow window("a.grammar", brackets);
    window.show("slr1");
    CHECK((!window.has_control("Steps", "Larger k") && !window.has_control("Steps", "Recover")));
    window.show("lrk");
    for (int click = 0; click < 3; ++click) window.click("Steps", "Larger k");
    CHECK_SHOWS(window, "Steps", "k = 4");
    window.click("Steps", "Smaller k");
    CHECK_SHOWS(window, "Topics", "3");
    window.show("ll1/run");
    window.click("Steps", "Recover");
    CHECK(window.study().choice().options.recovers);
}

TEST_CASE("a right click exports one figure, and a format without a figure says so") {
    LabWindow window("a.grammar", brackets);
    window.show("slr1");
    window.right_click("Automaton", "picture");
    window.click("menu", "Export as DOT…");
    CHECK(contains(window.platform.downloads["a-slr1-automaton.dot"], "digraph"));
    window.show("ll1");
    window.choose("Export", "Graph as DOT…");
    CHECK_SHOWS(window, "dialog", "Cannot export");
}
