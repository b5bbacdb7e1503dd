#include "lab/pushdown/file_text.hpp"

#include <fmt/core.h>

#include "lab/steps/wording.hpp"
#include "text/escapes.hpp"

namespace rcma::lab {
namespace {

// An item needs no quotes, since its brackets hold it together.
std::string written_name(const std::string& name) {
    const bool is_item =
        name.starts_with('[') && name.find_first_of("[]\"\\\n", 1) == name.size() - 1 && name.ends_with(']');
    const bool is_plain = !name.empty() && name.find_first_of(" \t\n\r\"\\,;:=()[]{}") == std::string::npos &&
                          !is_epsilon_word(name) && name != "∅" && name != "␣" && !name.starts_with("//") &&
                          name != "#" && name.front() != '\'';
    if (is_item || is_plain) return name;
    // A quote with a comma or a space behind it would be taken for the letter `"`.
    if (name.size() > 1 && (name.front() == ',' || name.front() == ' '))
        return fmt::format("\"\\{:03o}{}", static_cast<int>(name.front()), escape(name.substr(1)).substr(1));
    return escape(name);
}

}  // namespace

bool is_epsilon_word(std::string_view word) {
    return word == "ε" || word == "ϵ" || word == "λ" || word == "eps" || word == "epsilon";
}

std::string pushdown_file_text(const PushdownAutomaton& automaton) {
    std::vector<std::string> names;
    std::string finals;
    for (const PushdownAutomaton::State& state : automaton.states) {
        names.push_back(written_name(state.name));
        if (state.is_final) finals += " " + names.back();
    }
    const auto written = [&](const StackWord& states) {
        std::vector<std::string> texts;
        for (const int state : states) texts.push_back(names[state]);
        return states.empty() ? "ε" : joined(texts, " ");
    };
    std::string text = fmt::format("pushdown\nstates {}\nstart {}\nfinal{}\n", joined(names, " "),
                                   names[automaton.start], finals);
    for (const auto& [top, letter, replacement, span] : automaton.transitions) {
        text += fmt::format("({}, {}, {})\n", written(top),
                            letter ? written_name(automaton.letters[*letter]) : "ε", written(replacement));
    }
    return text;
}

}  // namespace rcma::lab
