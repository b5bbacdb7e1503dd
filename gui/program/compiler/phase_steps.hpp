// Stepping through a phase: from token to token, name to name, rewrite to rewrite or statement to statement.
#pragma once

#include "gui/program/compiler/compiler_phase.hpp"
#include "gui/program/compiler/inspection.hpp"

namespace rcma::gui {

class PhaseSteps {
public:
    enum class Move { first, back, next, last };

    explicit PhaseSteps(Inspection& inspection) : inspection_(inspection) {}

    void move(CompilerPhase phase, Move move);
    // Gives "token 3 of 54".
    std::string position_text(CompilerPhase phase);

    // These two select the node above the selected one, and one below it.
    void widen();
    void narrow();

private:
    const std::vector<Span>& stops(CompilerPhase phase);
    std::vector<Span> find_stops(CompilerPhase phase);
    std::size_t stops_reached(CompilerPhase phase);
    void move_among_stops(CompilerPhase phase, Move move);
    void move_among_rewrites(Move move);

    Inspection& inspection_;
    // The stops are those of this phase, and of this version of the results.
    std::optional<std::pair<CompilerPhase, int>> known_;
    std::vector<Span> stops_;
    std::vector<phases::NodeIndex> widened_from_;  // Narrowing goes back the way that widening has come.
};

}  // namespace rcma::gui
