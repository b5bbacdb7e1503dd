// Each command of a program is given in its menu, or by its key if it has no menu, and must have its effect.

#include <set>

#include "tests/gui/program_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

using Effect = std::function<void(ProgramWindow&)>;

Effect goes_to(StepCount step) {
    return [step](ProgramWindow& window) { CHECK(window.step() == step); };
}

Effect shows(const std::string& region, const std::string& words) {
    return [region, words](ProgramWindow& window) { CHECK_SHOWS(window, region, words); };
}

Effect after_typing(const std::string& text, const Effect& effect) {
    return [text, effect](ProgramWindow& window) {
        window.type(text);
        effect(window);
    };
}

Effect after_key(const char* key, const Effect& effect) {
    return [key, effect](ProgramWindow& window) {
        window.keys({key});
        effect(window);
    };
}

Effect downloads(const std::string& name, const std::string& words) {
    return [name, words](ProgramWindow& window) {
        CHECK_MESSAGE(contains(window.platform.downloads[name], words), name);
    };
}

// Before each, the run is at the start of line 7 in `twice(21)`, and the cursor is in line 3.
constexpr const char* program = R"(#include <stdio.h>
int one(int *p) {
    return *p;
}
int twice(int n) {
    int k = one(&n) / n;
    k += one(&k);
    return k * n;
}
int main(int count, char **words) {
    puts(words[count - 1]);
    printf("%d", twice(21));
})";

Effect is_on_line(int line) {
    return [line](ProgramWindow& window) { CHECK(window.line() == line); };
}

Effect selects_in_line(int line) {
    return [line](ProgramWindow& window) {
        CHECK(window.has_control("Source", "selected in line " + std::to_string(line)));
    };
}

std::map<std::string, Effect> effects_from(StepCount start) {
    const auto is_before = [start](int line) -> Effect {
        return
            [start, line](ProgramWindow& window) { CHECK((window.line() == line && window.step() < start)); };
    };
    const std::string at_start = "a-step-" + std::to_string(start);
    return {
        {"Step instruction", goes_to(start + 1)},
        {"Step into", is_on_line(2)},
        {"Step over", is_on_line(8)},
        {"Step out", is_on_line(12)},
        {"Run to cursor", shows("Stack", "one(p = &k)")},
        {"Run or pause", shows("Console", "42")},
        {"Back instruction", goes_to(start - 1)},
        {"Back into", is_before(6)},
        {"Back over", is_before(6)},
        {"Back out", is_before(12)},
        {"Back to cursor", shows("Stack", "one(p = &n)")},
        {"Run backward", goes_to(0)},
        {"One line or instruction on", goes_to(start + 1)},
        {"One line or instruction back", goes_to(start - 1)},
        {"Restart", goes_to(0)},
        {"Go to step…", after_typing("5\n", goes_to(5))},
        {"Breakpoint", after_key("F5", is_on_line(3))},
        {"Condition…", after_typing("*p == 7\n", after_key("F5", shows("Console", "42")))},
        {"Watchpoint…", after_typing("k\n", after_key("F5", shows("variables", "k = 2")))},
        {"Watch an expression", after_typing("n + 1\n", shows("Watch", "n + 1 22"))},
        {"Predict", shows("Instruction", "What changes?")},
        {"Three phases", shows("Instruction", "Fetch IR")},
        {"What if…", after_typing("n = 4\n", after_key("F5", shows("Console", "\n8")))},
        {"Arguments…", after_typing("first\n", after_key("F5", shows("Console", "first\n42")))},
        {"Program view", shows("Calls", "twice(21)")},
        {"The other view", shows("Calls", "twice(21)")},
        {"Machine view", shows("Registers", "PC")},
        {"Compiler view", shows("Tree", "return")},
        {"Syntax: tokens, tree", shows("Tokens", "return * p ;")},
        {"Semantics: scopes, types", shows("Types", "Γ ⊢ *p : int")},
        {"Optimiser: flow graph, rewrites", shows("Flow graph", "S[p]")},
        {"Code: side by side", shows("right code", "R-CMa, optimised")},
        {"Next in the phase", shows("Tokens", "mark }")},
        {"Back in the phase", shows("Tokens", "name p")},
        {"First in the phase", shows("toolbar", "token 1 of")},
        {"Last in the phase", shows("toolbar", "token 78 of 78")},
        {"Select more of the tree", selects_in_line(4)},
        {"Select less of the tree", shows("Tokens", "mark *")},
        {"Run the optimised code", shows("Optimised", "The checker checks only literal code")},
        {"Code of this line", shows("Code", "load R2 R2")},
        {"Hexadecimal", shows("Stack", "0x15 n")},
        {"Binary", shows("Stack", "0b10101 n")},
        {"Pointers as numbers", [](ProgramWindow& window) { CHECK_LACKS(window, "Stack", "→"); }},
        {"Picture as SVG…", downloads(at_start + ".svg", ">twice(n = 21)<")},
        {"Picture as TikZ…", downloads(at_start + ".tex", "tikzpicture")},
        {"Steps as Beamer slides…", after_typing("3-4\n", downloads("a-steps-3-4.tex", "{Step\\ 4,"))},
        {"Derivation as LaTeX…", downloads("a-derivation.tex", "\\begin{document}")},
        {"Assembly…", downloads("a-code.rcma", "_twice:")},
        {"Copy the output", [](ProgramWindow& window) { CHECK(window.platform.clipboard == "a\n"); }},
    };
}

}  // namespace

TEST_CASE("every command of a program has its effect") {
    std::map<std::string, std::pair<Menu, std::vector<Key>>> commands;
    std::set<std::string> of_compiler_view;
    StepCount start = 0;
    {
        ProgramWindow first("a.c", program);
        for (const Command& command : first.shell().document().commands().all()) {
            commands[command.label] = {command.menu, command.keys};
            if (command.owns_keys) of_compiler_view.insert(command.label);
        }
        first.go_to_line(7);
        start = first.step();
    }
    std::map<std::string, Effect> effects = effects_from(start);
    CHECK(effects.size() == commands.size());
    const std::map<Menu, std::string> titles{
        {Menu::steps, "Debug"}, {Menu::exports, "Export"}, {Menu::view, "View"}};
    for (const auto& entry : commands) {
        const std::string& label = entry.first;
        const auto& [menu, keys] = entry.second;
        INFO(label);
        REQUIRE(effects.contains(label));
        ProgramWindow window("a.c", program, {1500, 1000});
        window.click("Source", "line 3");
        window.keys({"Escape"});
        if (label != "Machine view" && label != "Code of this line") window.keys({"2"});
        window.go_to_step(start);
        if (of_compiler_view.contains(label)) window.keys({"3"});
        if (label == "Pointers as numbers") CHECK_SHOWS(window, "Stack", "→");
        if (menu == Menu::none) {
            window.press(keys.front());
        } else {
            window.choose(titles.at(menu), label);
        }
        effects[label](window);
    }
}

TEST_CASE("the Program view exports its own picture, and a slide for each statement") {
    ProgramWindow window("tests/pictures/dlist.c");
    window.go_to_line(14);
    window.choose("Export", "Picture as SVG…");
    const std::string svg = window.platform.downloads.begin()->second;
    CHECK((contains(svg, ">→ #4<") && contains(svg, ">line 14: for") && !contains(svg, "Registers")));
    window.choose("Export", "Steps as Beamer slides…");
    window.type("0-30\n");
    const std::string deck = window.platform.downloads["dlist-steps-0-30.tex"];
    CHECK((contains(deck, "line\\ 7:") && !contains(deck, "{Step\\ 1}")));
}

TEST_CASE("the toolbar's own buttons present, help, offer the examples and set the speed") {
    ProgramWindow window("programs/22_recursion.mc", Display{1920, 800});
    window.click("toolbar", "speed");
    CHECK(window.shell().settings().speed == doctest::Approx(0.5).epsilon(0.05));
    window.shell().settings().speed = 0;
    window.click("toolbar", "Run");
    window.click("toolbar", "Pause");
    CHECK((window.step() > 0 && window.run().state() == RunState::paused));
    window.click("toolbar", "Help");
    CHECK_SHOWS(window, "dialog", "Keys and marks");
    window.keys({"Escape"});
    window.click("toolbar", "Examples");
    CHECK(window.has_control("dialog", "44_linked_list.c"));
    window.keys({"Escape"});
    window.click("toolbar", "Present");
    CHECK(window.text_of("Timeline").empty());
    window.click("toolbar", "Leave");
    CHECK_SHOWS(window, "Timeline", "of 80");
}
