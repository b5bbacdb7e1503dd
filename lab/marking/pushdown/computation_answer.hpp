// Reads the computations that an answer gives: as a table, as (γ, w) ⊢ (γ′, w′), or as the printed tree of
// all branches.
#pragma once

#include "lab/marking/pushdown/configuration_spellings.hpp"
#include "lab/marking/pushdown/run_answers.hpp"

namespace rcma::lab {

struct StatedConfiguration {
    AnswerPiece stack;
    std::optional<AnswerPiece> rest;
    Span span;
    // It follows from this one. Without one it is the first, or else follows from any before it.
    std::optional<std::size_t> parent;
    std::optional<AnswerPiece> transition;  // This leads to it.
};

struct StatedComputation {
    std::vector<StatedConfiguration> configurations;
    bool has_branches = false;  // Then any configuration may be the one that accepts.
};

struct ComputationAnswer {
    std::vector<StatedComputation> computations;  // None of them is empty.
    std::vector<StatedOutcome> outcomes;
};

// It is of no use if an error has been reported.
ComputationAnswer read_computation_answer(const ConfigurationSpellings& spellings, std::string_view text,
                                          Diagnostics& diagnostics);

}  // namespace rcma::lab
