#include "lab/marking/scanner/scanner_dfa_marking.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/regular/language_question.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// The figures cut a long name short.
bool names_scanner_state(std::string_view written, const ScannerState& state) {
    const std::string_view dots = "…";
    return written == state.name || (written.ends_with(dots) &&
                                     state.name.starts_with(written.substr(0, written.size() - dots.size())));
}

std::string whole_action_text(const Scanner& scanner, int rule) {
    const ScannerAction& action = scanner.rules[rule].action;
    return action_name(action) + (action.next_state ? " → " + scanner.states[*action.next_state].name : "");
}

}  // namespace

ScannerDfaMarker::ScannerDfaMarker(WorkingScanner right, StatedAutomaton stated)
    : right_(right),
      names_(right.scanner),
      automaton_(std::move(stated.automaton)),
      actions_(automaton_.states.size()),
      starts_(right.scanner.states.size(), no_state) {
    read_remarks(stated.remarks);
    const bool marks_finals = !automaton_.final_states().empty();
    for (int number = 0; number < automaton_.state_count(); ++number) {
        FiniteAutomaton::State& state = automaton_.states[number];
        if (marks_finals && state.is_final == actions_[number].empty()) {
            throw Misreading{"action", state.span,
                             fmt::format("the state {} {}", state.name,
                                         state.is_final ? "is final, but has no action"
                                                        : "has an action, but is not final"),
                             "each final state has a token's name, skip or itself in the column Action"};
        }
        state.is_final = !actions_[number].empty();
    }
    find_start_states();
}

// The name of a scanner state stands where other states have their actions.
void ScannerDfaMarker::read_remarks(const std::vector<StatedAutomaton::Remark>& remarks) {
    const std::vector<ScannerState>& states = right_.scanner.states;
    for (const StatedAutomaton::Remark& remark : remarks) {
        const auto named = std::find_if(states.begin(), states.end(), [&](const ScannerState& state) {
            return names_scanner_state(remark.text.text, state) &&
                   !(names_.is_exactly(remark.text.text) && !automaton_.states[remark.state].is_start);
        });
        std::string& action = actions_[remark.state];
        if (named != states.end() && starts_[named - states.begin()] == no_state) {
            starts_[named - states.begin()] = remark.state;
        } else {
            action.append(action.empty() ? "" : " ").append(remark.text.text);
        }
    }
}

// A table without marks starts in the one state that no edge enters, or else in its first row.
void ScannerDfaMarker::find_start_states() {
    if (starts_.front() == no_state) {
        StateSet candidates = automaton_.start_states();
        std::erase_if(candidates, [&](int state) {
            return std::find(starts_.begin(), starts_.end(), state) != starts_.end();
        });
        const std::vector<std::vector<int>> entering = automaton_.edges_by_target();
        const auto unentered = std::find(entering.begin(), entering.end(), std::vector<int>());
        starts_.front() = !candidates.empty()           ? candidates.front()
                          : unentered != entering.end() ? static_cast<int>(unentered - entering.begin())
                                                        : 0;
    }
    for (FiniteAutomaton::State& state : automaton_.states) {
        const int number = static_cast<int>(&state - automaton_.states.data());
        if (state.is_start && std::find(starts_.begin(), starts_.end(), number) == starts_.end()) {
            throw Misreading{"start", state.span,
                             fmt::format("{} is a start state, but of no scanner state", state.name),
                             "each scanner state has one, with its name in the column Action"};
        }
    }
    for (std::size_t part = 0; part < starts_.size(); ++part) {
        if (starts_[part] == no_state) {
            throw Misreading{
                "start", automaton_.states.front().span,
                fmt::format("the scanner state {} has no start state", right_.scanner.states[part].name),
                "each scanner state has one, with its name in the column Action"};
        }
        automaton_.states[starts_[part]].is_start = true;
    }
}

MistakeSearch ScannerDfaMarker::first_mistake(const std::optional<DfaShapeReasons>& reasons) {
    // Each scanner state has a walk of its own, which sorts all edges first.
    constexpr std::size_t most_edges = max_automaton_operations / 20;
    if (starts_.size() * (automaton_.edges.size() + automaton_.states.size()) > most_edges)
        return past_limit("the comparison", most_edges, "edges");
    std::optional<Mistake> wrong_shape;
    for (int part = 0; part < static_cast<int>(starts_.size()); ++part) {
        const Dfa& dfa = right_.automaton.parts[part].dfa;
        const Result<PairedWalk, Refusal> walk = PairedWalk::of(automaton_, starts_[part], dfa);
        if (!walk) return walk.problem();
        if (walk->nondeterminism()) return walk->nondeterminism();
        if (std::optional<Mistake> mistake = action_mistake(*walk, part)) return mistake;
        if (reasons && !wrong_shape) wrong_shape = walk->shape_mistake(*reasons);
        for (const PairedWalk::Pair& pair : walk->pairs()) {
            if (pair.stated != no_state && pair.right != no_state)
                right_names_[automaton_.states[pair.stated].name] = dfa.automaton.states[pair.right].name;
        }
    }
    return wrong_shape || !reasons ? wrong_shape : unreachable_state_mistake(automaton_);
}

std::optional<Mistake> ScannerDfaMarker::action_mistake(const PairedWalk& walk, int part) const {
    for (std::size_t number = 0; number < walk.pairs().size(); ++number) {
        const PairedWalk::Pair& pair = walk.pairs()[number];
        const std::string action = pair.stated == no_state ? "" : actions_[pair.stated];
        const int rule = pair.right == no_state
                             ? no_rule
                             : right_.automaton.rule_of[right_.automaton.parts[part].start + pair.right];
        if (rule == no_rule ? action.empty() : is_action_of(action, rule)) continue;
        const std::u32string word = walk.word_to(number);
        const std::string& scanner_state = right_.scanner.states[part].name;
        Mistake mistake{
            fmt::format("{}{} leads to {}", starts_.size() > 1 ? "in " + scanner_state + ", " : "",
                        quoted_word(word), action.empty() ? "no action" : "the action " + quote(action)),
            rule == no_rule ? "no rule matches that word"
                            : rule_text(right_.scanner, rule) + " is the first that matches it",
            walk.span_of_arrival(number), utf8_of(word)};
        mistake.details["kind"] = "action";
        mistake.details["scanner_state"] = scanner_state;
        return mistake;
    }
    return std::nullopt;
}

// It is `skip`, `skip → COMMENT` or `skip, begin COMMENT`.
bool ScannerDfaMarker::is_action_of(std::string_view action, int rule) const {
    const ScannerAction& right = right_.scanner.rules[rule].action;
    const auto parts = split_at_sign(piece_of(action), {"→", "->", ", begin ", " begin "});
    const std::string_view name = parts ? parts->first.text : action;
    if (name.empty() || (!names_.means(name, action_name(right)) && !names_.means(name, right.token)))
        return false;
    if (!parts || !right.next_state) return !parts && !right.next_state;
    return names_scanner_state(parts->second.text, right_.scanner.states[*right.next_state]);
}

std::string scanner_dfa_text(WorkingScanner working) {
    const FiniteAutomaton& whole = working.automaton.whole;
    const std::vector<std::vector<int>> leaving = whole.edges_by_source();
    std::string text = "State | Action | Edges\n";
    for (int state = 0; state < whole.state_count(); ++state) {
        const int rule = working.automaton.rule_of[state];
        const bool is_start = whole.states[state].is_start;
        const std::string action = rule != no_rule ? whole_action_text(working.scanner, rule)
                                   : is_start ? working.scanner.states[working.automaton.part_of(state)].name
                                              : "-";
        text += fmt::format("{}{} | {} |", is_start ? "->" : "", whole.states[state].name, action);
        for (const int edge : leaving[state])
            text += fmt::format("  {} → {}", whole.edges[edge].label.text(),
                                whole.states[whole.edges[edge].to].name);
        text += '\n';
    }
    return text;
}

}  // namespace rcma::lab
