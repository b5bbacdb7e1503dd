#include "lab/scanner/syntax/state_table.hpp"

#include <fmt/core.h>

#include "lab/regular/syntax/cursor.hpp"
#include "text/spelling.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_scanner_states = 100;

}  // namespace

int ScannerStateTable::state_named(Span name) {
    const std::string_view text = CharacterCursor(text_, name).rest();
    if (const auto known = numbers_.find(text); known != numbers_.end()) return known->second;
    if (states_.size() == max_scanner_states) {
        throw ExpressionMistake{"limit", name,
                                fmt::format("the scanner has more than {} states", max_scanner_states),
                                "each state gets an automaton of its own"};
    }
    states_.push_back({std::string(text), name});
    is_inclusive_.push_back(false);
    return numbers_[text] = static_cast<int>(states_.size()) - 1;
}

void ScannerStateTable::declare(Span name, bool is_inclusive) {
    const int state = state_named(name);
    is_inclusive_[state] = is_inclusive || state == initial_scanner_state;
}

std::optional<int> ScannerStateTable::state_to_begin(Span name, Diagnostics& diagnostics) const {
    const std::string_view text = CharacterCursor(text_, name).rest();
    if (const auto known = numbers_.find(text); known != numbers_.end()) return known->second;
    if (diagnostics.full()) return std::nullopt;
    NearestName nearest(text);
    for (const ScannerState& state : states_) nearest.consider(state.name);
    diagnostics.error("undefined", name, fmt::format("there is no state {}", quote(text)))
        .note(nearest.hint().value_or(
            "a rule of a state starts with its name, as in <COMMENT> \"*/\" -> skip"));
    return std::nullopt;
}

std::vector<ScannerState> ScannerStateTable::with_rules(const std::vector<StatePrefix>& prefixes) const {
    std::vector<ScannerState> states = states_;
    for (int rule = 0; rule < static_cast<int>(prefixes.size()); ++rule) {
        const StatePrefix& prefix = prefixes[rule];
        std::vector<bool> holds = prefix.states.empty() ? is_inclusive_ : std::vector<bool>(states.size());
        for (const int state : prefix.states) holds[state] = true;
        for (std::size_t state = 0; state < states.size(); ++state) {
            if (holds[state] || prefix.is_everywhere) states[state].rules.push_back(rule);
        }
    }
    return states;
}

}  // namespace rcma::lab
