// Makes a finite automaton of a file's lines.

#include <algorithm>
#include <set>
#include <tuple>

#include "lab/automaton/interpretation.hpp"
#include "lab/automaton/state_names.hpp"
#include "lab/regular/syntax/expression_reader.hpp"

namespace rcma::lab {
namespace {

class FiniteInterpreter {
public:
    FiniteInterpreter(const WrittenAutomaton& written, std::string_view text, Diagnostics& diagnostics)
        : written_(written), text_(text), diagnostics_(diagnostics) {
        for (const WrittenTransition& transition : written.transitions) {
            single_states_.insert(transition.from.front().text);
            has_sets_as_states_ = has_sets_as_states_ || transition.from.front().members.has_value();
        }
        for (const WrittenTransition& transition : written.transitions) {
            const bool may_be_list =
                !has_sets_as_states_ || transition.form == WrittenTransition::Form::function;
            if (!may_be_list) single_states_.insert(transition.to.front().text);
        }
    }

    FiniteAutomaton interpret() && {
        warn_of_letters_at_the_end();
        states_of(written_.states.value_or(WrittenNames{}));
        is_closed_ = written_.states.has_value();
        for (const int state : states_of(*written_.starts)) automaton_.states[state].is_start = true;
        for (const WrittenTransition& transition : written_.transitions) add(transition);
        for (const int state : states_of(written_.finals.value_or(WrittenNames{})))
            automaton_.states[state].is_final = true;
        return std::move(automaton_);
    }

private:
    // In `0 1 a`, what stands in the middle is a state elsewhere, and what stands at the end is not.
    void warn_of_letters_at_the_end() {
        std::set<std::string> states;
        for (const WrittenName& name : written_.finals.value_or(WrittenNames{})) states.insert(name.text);
        for (const WrittenTransition& transition : written_.transitions)
            states.insert(transition.from.front().text);
        const auto is_swapped = [&](const WrittenTransition& transition) {
            return states.count(transition.labels.front().text) == 1 &&
                   states.count(transition.to.front().text) == 0 && !transition.to.front().members;
        };
        const std::vector<WrittenTransition>& all = written_.transitions;
        if (all.empty() || !std::all_of(all.begin(), all.end(), is_swapped)) return;
        diagnostics_
            .warning("order", all.front().to.front().span,
                     "this is read as a state, but it looks like a letter")
            .note("the letter stands between the two states, as in q0 a q1");
    }

    // After the powerset construction, {0,2} is one state. Elsewhere it lists two.
    bool is_list(const WrittenName& name) const {
        if (!name.members || single_states_.count(name.text) == 1) return false;
        const auto is_state = [&](const WrittenName& member) {
            return member.text.starts_with('{') || single_states_.count(member.text) == 1;
        };
        return !has_sets_as_states_ || std::all_of(name.members->begin(), name.members->end(), is_state);
    }

    std::vector<int> states_of(const WrittenNames& names) {
        std::vector<int> states;
        for (const WrittenName& name : names) {
            for (const WrittenName& each : is_list(name) ? *name.members : WrittenNames{name}) {
                if (each.text != "∅" || single_states_.count(each.text) == 1)
                    states.push_back(state_of(each));
            }
        }
        return states;
    }

    int state_of(const WrittenName& name) {
        if (const auto known = numbers_.find(name.text); known != numbers_.end()) return known->second;
        if (is_closed_) report_undeclared(name, numbers_, diagnostics_);
        numbers_.emplace(name.text, automaton_.state_count());
        return automaton_.add_state({.name = names_.unique(printable_name(name.text)), .span = name.span});
    }

    void add(const WrittenTransition& transition) {
        if (transition.from.size() > 1 || transition.to.size() > 1) {
            diagnostics_
                .error("kind", transition.span,
                       "a transition of a finite automaton has one state on each side")
                .note("if these are stack symbols, say 'pushdown' in the place of 'finite'");
            return;
        }
        const int from = state_of(transition.from.front());
        // A table has a dash where there is no transition.
        if (transition.form == WrittenTransition::Form::function && transition.to.front().text == "-") return;
        const std::vector<int> targets = states_of(transition.to);
        edge_count_ += transition.labels.size() * targets.size();
        if (edge_count_ > max_automaton_edges)
            return report_too_many(transition, max_automaton_edges, "edges", diagnostics_);
        for (const WrittenName& written_label : transition.labels) {
            const std::optional<EdgeLabel> label = label_of(written_label);
            if (!label) continue;
            for (const int to : targets) {
                if (edges_.emplace(from, label->letters, to).second)
                    automaton_.edges.push_back({from, *label, to, transition.span});
            }
        }
    }

    std::optional<EdgeLabel> label_of(const WrittenName& label) {
        const std::u32string letters = characters_of(label.text);
        if (label.is_quoted && letters.size() == 1) return EdgeLabel{CharacterSet::of(letters.front())};
        if (label.is_epsilon()) return EdgeLabel{};
        if (label.text == "→") {
            diagnostics_.warning("label", label.span, "this arrow is read as a letter")
                .note("write q0 -a-> q1 for a transition that reads a, or \\→ for the letter");
        }
        if (label.text == "Σ") {
            diagnostics_.warning("label", label.span, "this 'Σ' is read as a letter")
                .note("list the letters, as in q0 a,b q1, or write \\Σ for the letter");
        }
        return read_label(text_, label.span, diagnostics_);
    }

    const WrittenAutomaton& written_;
    std::string_view text_;
    Diagnostics& diagnostics_;
    std::set<std::string> single_states_;  // These stand where no list of states can.
    bool has_sets_as_states_ = false;
    bool is_closed_ = false;  // A line has listed all states.
    StateNumbers numbers_;
    UniqueNames names_;
    std::set<std::tuple<int, CharacterSet, int>> edges_;
    std::size_t edge_count_ = 0;
    FiniteAutomaton automaton_;
};

}  // namespace

FiniteAutomaton as_finite_automaton(const WrittenAutomaton& written, std::string_view text,
                                    Diagnostics& diagnostics) {
    return FiniteInterpreter(written, text, diagnostics).interpret();
}

}  // namespace rcma::lab
