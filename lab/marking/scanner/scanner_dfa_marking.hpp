// Marks the DFA of a scanner: a table or a graph whose states have actions.
#pragma once

#include "lab/marking/regular/paired_walk.hpp"
#include "lab/marking/regular/stated_automaton.hpp"
#include "lab/marking/scanner/scanner_difference.hpp"
#include "lab/marking/scanner/stated_tokens.hpp"

namespace rcma::lab {

// The scanner and its automaton must outlive it.
class ScannerDfaMarker {
public:
    // It may throw a Misreading.
    ScannerDfaMarker(WorkingScanner right, StatedAutomaton stated);

    // The answer must be deterministic, and take the right action after each word. With reasons it must also
    // have the states of the right automaton.
    MistakeSearch first_mistake(const std::optional<DfaShapeReasons>& reasons);
    // Gives the right automaton's name for each state of an answer that has had no mistake.
    const std::map<std::string, std::string, std::less<>>& right_names() const { return right_names_; }

private:
    void read_remarks(const std::vector<StatedAutomaton::Remark>& remarks);
    void find_start_states();
    std::optional<Mistake> action_mistake(const PairedWalk& walk, int part) const;
    bool is_action_of(std::string_view action, int rule) const;

    WorkingScanner right_;
    TokenNames names_;
    FiniteAutomaton automaton_;
    std::vector<std::string> actions_;  // Each state has one, which may be empty.
    std::vector<int> starts_;           // Each scanner state has one.
    std::map<std::string, std::string, std::less<>> right_names_;
};

// Gives the automaton as a table that has a row for each state.
std::string scanner_dfa_text(WorkingScanner working);

}  // namespace rcma::lab
