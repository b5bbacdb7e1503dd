// The automaton of a scanner. For each scanner state it is P(A_e), the powerset automaton of Berry and
// Sethi's automaton for e = e_1 | … | e_k, with its final states divided among the rules.
#pragma once

#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/minimisation.hpp"
#include "lab/scanner/scanner.hpp"

namespace rcma::lab {

constexpr int no_rule = -1;

// One DFA for each scanner state. Their states are numbered through, so that they can be shown side by side.
struct ScannerAutomaton {
    struct Part {
        Dfa dfa;
        // In `whole`, the DFA's states and edges have the numbers from these on.
        int start = 0;
        int first_edge = 0;
    };

    std::vector<Part> parts;
    FiniteAutomaton whole;
    std::vector<int> rule_of;  // This is the i with q ∈ F_i, or no_rule.

    // The new states are named by the prefix and their numbers.
    void add_part(Dfa dfa, const std::vector<int>& rules, std::string_view prefix);
    int part_of(int state) const;
    // Gives no_state for ∅.
    int after(int part, int state, char32_t letter) const;
};

struct JointAutomaton {
    // What the construction has found for one scanner state. The sets hold states of `leaves`.
    struct Origin {
        std::vector<FiniteAutomaton::State> leaves;
        std::vector<StateSet> last;  // This is last[e_i] for each of the scanner state's rules.
    };

    ScannerAutomaton automaton;
    std::vector<Origin> origins;
    // These two have an entry for each state q: its set, and each i with q ∩ last[e_i] ≠ ∅ in rising order.
    std::vector<StateSet> sets;
    std::vector<std::vector<int>> matching_rules;
    std::vector<bool> matches_empty;  // This is empty[e_i].
};

Result<JointAutomaton, Refusal> joint_automaton(const Scanner& scanner);

struct MinimalScanner {
    ScannerAutomaton automaton;
    std::vector<Minimisation> minimisations;  // There is one for each scanner state.
};

// The refinement starts from one block for each F_i, since states that announce different rules must stay
// apart.
Result<MinimalScanner, Refusal> minimal_scanner(const ScannerAutomaton& joint);

}  // namespace rcma::lab
