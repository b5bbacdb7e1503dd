// Follows a student's computation step by step. Any that accepts is right.
#pragma once

#include "lab/marking/pushdown/computation_answer.hpp"
#include "lab/pushdown/acceptance.hpp"

namespace rcma::lab {

// The moves of a pushdown automaton on one word.
class PushdownMoves {
public:
    struct Point {
        int stack = Stacks::empty;
        std::size_t position = 0;

        bool operator==(const Point&) const = default;
    };

    struct Move {
        int transition = 0;
        Point target;
    };

    // The spellings must outlive this.
    explicit PushdownMoves(const ConfigurationSpellings& spellings);

    const Stacks& stacks() const { return stacks_; }
    Point start();
    std::vector<Move> moves_from(Point point);
    bool is_accepting(Point point) const;
    // Some computation from there accepts. It gives nothing if that takes too long to tell.
    std::optional<bool> can_accept(Point point);
    // Gives "(11, abb)", short enough for a sentence.
    std::string text_of(Point point) const;
    // So many states have been compared, popped or pushed.
    std::size_t work() const { return work_; }

private:
    const ConfigurationSpellings& spellings_;
    const PushdownAutomaton& automaton_;
    std::vector<std::vector<int>> by_top_;
    AcceptanceTest test_;
    Stacks stacks_;
    std::size_t work_ = 0;
};

// The answer must give a computation that accepts, or say that there is none.
Result<Marking, Refusal> mark_computations(const ConfigurationSpellings& spellings, bool is_accepted,
                                           const ComputationAnswer& answer);

}  // namespace rcma::lab
