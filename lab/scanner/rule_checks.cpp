#include "lab/scanner/rule_checks.hpp"

#include <fmt/core.h>

#include <set>

#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// Gives for each rule the earlier ones that win where it matches too.
std::vector<std::set<int>> hiding_rules(const Scanner& scanner, const JointAutomaton& joint) {
    std::vector<std::set<int>> hiding(scanner.rules.size());
    for (const std::vector<int>& rules : joint.matching_rules) {
        for (std::size_t later = 1; later < rules.size(); ++later) hiding[rules[later]].insert(rules.front());
    }
    return hiding;
}

void warn_of_losing_rule(const Scanner& scanner, int rule, const std::set<int>& hiding,
                         Diagnostics& diagnostics) {
    constexpr std::size_t most_notes = 3;
    const Span span = scanner.rules[rule].span;
    if (hiding.empty()) {
        diagnostics
            .warning("never-matches", span,
                     "this rule never matches, since it describes no text with a letter")
            .note("a token has at least one letter");
        return;
    }
    std::vector<std::string> numbers;
    numbers.reserve(hiding.size());
    for (const int earlier : hiding) numbers.push_back(std::to_string(earlier + 1));
    Diagnostic& warning =
        diagnostics.warning("never-matches", span,
                            fmt::format("this rule never matches, since {} {} {} all of its texts first",
                                        hiding.size() == 1 ? "rule" : "rules", listed(numbers),
                                        hiding.size() == 1 ? "takes" : "take"));
    for (const int earlier : hiding) {
        if (warning.notes.size() < most_notes)
            warning.note(fmt::format("rule {} is here", earlier + 1), scanner.rules[earlier].span);
    }
    warning.note(
        "of two matches of the same length the earlier rule wins, so put the more special rule first");
}

std::vector<bool> entered_states(const Scanner& scanner, const ScannerAutomaton& automaton) {
    std::vector<bool> is_entered(scanner.states.size());
    for (std::vector<int> work{initial_scanner_state}; !work.empty();) {
        const int entered = work.back();
        work.pop_back();
        if (is_entered[entered]) continue;
        is_entered[entered] = true;
        const ScannerAutomaton::Part& part = automaton.parts[entered];
        for (int state = part.start; state < part.start + part.dfa.state_count(); ++state) {
            const int rule = automaton.rule_of[state];
            if (rule != no_rule) work.push_back(scanner.rules[rule].action.next_state.value_or(entered));
        }
    }
    return is_entered;
}

}  // namespace

std::vector<bool> winning_rules(const Scanner& scanner, const JointAutomaton& joint) {
    std::vector<bool> wins(scanner.rules.size());
    for (const int rule : joint.automaton.rule_of) {
        if (rule != no_rule) wins[rule] = true;
    }
    return wins;
}

void check_rules(const Scanner& scanner, const JointAutomaton& joint, Diagnostics& diagnostics) {
    const std::vector<bool> wins = winning_rules(scanner, joint);
    const std::vector<std::set<int>> hiding = hiding_rules(scanner, joint);
    for (int rule = 0; rule < static_cast<int>(scanner.rules.size()); ++rule) {
        if (!wins[rule]) {
            warn_of_losing_rule(scanner, rule, hiding[rule], diagnostics);
        } else if (joint.matches_empty[rule]) {
            diagnostics
                .warning("matches-empty", scanner.rules[rule].span,
                         "this rule also matches ε, which is never taken as a token")
                .note("write r+ in the place of r*, and put a star that is a letter in quotes");
        }
    }
    const std::vector<bool> is_entered = entered_states(scanner, joint.automaton);
    for (std::size_t state = 0; state < scanner.states.size(); ++state) {
        if (is_entered[state]) continue;
        const std::string& name = scanner.states[state].name;
        diagnostics
            .warning("never-entered", scanner.states[state].span,
                     fmt::format("the state {} is never entered", quote(name)))
            .note(fmt::format("no rule that can match has 'begin {}' in its action", name));
    }
}

}  // namespace rcma::lab
