#include "lab/exercises/regular/regular_drafts.hpp"

namespace rcma::lab {

ExerciseKinds regular_exercises() {
    const std::string chapter = "Automata";
    return {
        {"automaton-run", "Run a word through an NFA", chapter, automaton_run_exercise},
        {"thompson", "Thompson's construction", chapter, thompson_exercise},
        {"berry-sethi", "Berry-Sethi", chapter, berry_sethi_exercise},
        {"powerset", "The powerset construction", chapter, powerset_exercise},
        {"minimal", "Minimise a DFA", chapter, minimal_exercise},
        {"expression", "From automaton to expression", chapter, elimination_exercise},
        {"scanner-run", "Scan a text", chapter, scanner_run_exercise},
    };
}

}  // namespace rcma::lab
