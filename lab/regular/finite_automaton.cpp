#include "lab/regular/finite_automaton.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "lab/regular/character_text.hpp"

namespace rcma::lab {
namespace {

StateSet states_with(const FiniteAutomaton& automaton, bool FiniteAutomaton::State::*property) {
    StateSet set;
    for (int state = 0; state < automaton.state_count(); ++state) {
        if (automaton.states[state].*property) set.push_back(state);
    }
    return set;
}

std::vector<bool> states_found_from(StateSet waiting, const std::vector<std::vector<int>>& neighbours) {
    std::vector<bool> is_found(neighbours.size());
    while (!waiting.empty()) {
        const int state = waiting.back();
        waiting.pop_back();
        if (is_found[state]) continue;
        is_found[state] = true;
        waiting.insert(waiting.end(), neighbours[state].begin(), neighbours[state].end());
    }
    return is_found;
}

// The edges leave one state. If their letters are disjoint, the union is as large as its parts together.
bool has_one_target_per_letter(const FiniteAutomaton& automaton, const std::vector<int>& edges) {
    std::map<int, std::vector<CharacterSet>> labels_by_target;
    for (const int edge : edges)
        labels_by_target[automaton.edges[edge].to].push_back(automaton.edges[edge].label.letters);
    std::vector<CharacterSet> parts;
    std::size_t size = 0;
    for (const auto& target : labels_by_target) {
        parts.push_back(CharacterSet::union_of(target.second));
        size += parts.back().size();
    }
    return CharacterSet::union_of(parts).size() == size;
}

}  // namespace

std::string EdgeLabel::text() const {
    return is_epsilon() ? "ε" : label_text(letters);
}

int FiniteAutomaton::add_state(State state) {
    states.push_back(std::move(state));
    return state_count() - 1;
}

StateSet FiniteAutomaton::start_states() const {
    return states_with(*this, &State::is_start);
}

StateSet FiniteAutomaton::final_states() const {
    return states_with(*this, &State::is_final);
}

bool FiniteAutomaton::has_final_state(const StateSet& set) const {
    return std::any_of(set.begin(), set.end(), [&](int state) { return states[state].is_final; });
}

std::vector<std::string> FiniteAutomaton::names_of(const StateSet& set) const {
    std::vector<std::string> names;
    names.reserve(set.size());
    for (const int state : set) names.push_back(states[state].name);
    return names;
}

std::size_t FiniteAutomaton::epsilon_edge_count() const {
    return std::count_if(edges.begin(), edges.end(),
                         [](const Edge& edge) { return edge.label.is_epsilon(); });
}

std::vector<std::vector<int>> FiniteAutomaton::edges_by_source() const {
    std::vector<std::vector<int>> leaving(states.size());
    for (int edge = 0; edge < edge_count(); ++edge) leaving[edges[edge].from].push_back(edge);
    return leaving;
}

std::vector<std::vector<int>> FiniteAutomaton::edges_by_target() const {
    std::vector<std::vector<int>> entering(states.size());
    for (int edge = 0; edge < edge_count(); ++edge) entering[edges[edge].to].push_back(edge);
    return entering;
}

bool FiniteAutomaton::is_deterministic() const {
    if (start_states().size() != 1 || epsilon_edge_count() > 0) return false;
    const std::vector<std::vector<int>> leaving = edges_by_source();
    return std::all_of(leaving.begin(), leaving.end(),
                       [&](const std::vector<int>& some) { return has_one_target_per_letter(*this, some); });
}

std::vector<bool> FiniteAutomaton::reachable_states() const {
    std::vector<std::vector<int>> successors(states.size());
    for (const Edge& edge : edges) successors[edge.from].push_back(edge.to);
    return states_found_from(start_states(), successors);
}

std::vector<bool> FiniteAutomaton::live_states() const {
    std::vector<std::vector<int>> predecessors(states.size());
    for (const Edge& edge : edges) predecessors[edge.to].push_back(edge.from);
    return states_found_from(final_states(), predecessors);
}

std::string automaton_text(const FiniteAutomaton& automaton) {
    std::string text = "finite\nstart";
    for (const int state : automaton.start_states()) text += " " + automaton.states[state].name;
    text += "\nfinal";
    for (const int state : automaton.final_states()) text += " " + automaton.states[state].name;
    text += '\n';
    for (const FiniteAutomaton::Edge& edge : automaton.edges) {
        text += fmt::format("{} {} {}\n", automaton.states[edge.from].name, edge.label.text(),
                            automaton.states[edge.to].name);
    }
    return text;
}

std::vector<std::string> fresh_state_names(std::size_t count, const FiniteAutomaton& other) {
    std::set<std::string_view> taken;
    for (const FiniteAutomaton::State& state : other.states) taken.insert(state.name);
    std::vector<std::string> names;
    for (const char letter : {'q', 'p', 'm'}) {
        names.clear();
        for (std::size_t number = 0; number < count; ++number)
            names.push_back(letter + std::to_string(number));
        if (std::none_of(names.begin(), names.end(),
                         [&](const std::string& name) { return taken.count(name) > 0; }))
            break;
    }
    return names;
}

}  // namespace rcma::lab
