#include "lab/pushdown/topics/determinism_steps.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// Step 0 states the condition, step n + 1 takes transition n, and the last one gives the answer.
class DeterminismSteps : public Construction {
public:
    DeterminismSteps(SharedPushdown notation, Determinism determinism)
        : notation_(std::move(notation)),
          determinism_(std::move(determinism)),
          is_conflicting_(conflicting_transitions(determinism_)) {}

    std::size_t last_step() const override { return determinism_.rivals.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) {
            return {Remark::Kind::done,
                    "Two transitions fit the same stack if one's γ is a suffix of the other's. They conflict "
                    "unless "
                    "both read a letter, and not the same."};
        }
        if (step < last_step()) return {Remark::Kind::done, comparison(static_cast<int>(step) - 1)};
        if (determinism_.conflicts.empty()) {
            return {Remark::Kind::success,
                    "The automaton is deterministic: with no conflict, each configuration has at most one "
                    "successor."};
        }
        return {Remark::Kind::failure,
                fmt::format("The automaton is not deterministic, since the transitions {} conflict.",
                            conflicts_text(determinism_))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const int taken = static_cast<int>(viewpoint.step) - 1;
        const auto mark = [&](int transition) {
            if (viewpoint.step == last_step()) return is_conflicting_[transition] ? Mark::fault : Mark::none;
            if (transition <= taken || taken < 0) return transition == taken ? Mark::current : Mark::none;
            const auto is_among = [&](const std::vector<int>& rivals) {
                return std::binary_search(rivals.begin(), rivals.end(), transition);
            };
            if (is_among(determinism_.rivals[taken].conflicting)) return Mark::fault;
            return is_among(determinism_.rivals[taken].told_apart) ? Mark::path : Mark::none;
        };
        return {notation_->transition_table(std::max(taken, 0), mark, viewpoint, Figure::Place::main),
                conflict_table(taken, viewpoint)};
    }

private:
    const PushdownAutomaton::Transition& transition(int number) const {
        return notation_->automaton().transitions[number];
    }

    std::string comparison(int number) const {
        const Rivals& rivals = determinism_.rivals[number];
        if (!rivals.conflicting.empty()) {
            const int other = rivals.conflicting.front();
            return fmt::format("Transition {} conflicts with {}: {}both apply to {} on top, {}.", number,
                               transitions_text(rivals.conflicting),
                               rivals.conflicting.size() > 1 ? fmt::format("it and {} ", other) : "",
                               common_top(number, other), common_input(number, other));
        }
        if (!rivals.told_apart.empty()) {
            return fmt::format("Transition {} fits the same stack as {}, but the letter {} tells it apart.",
                               number, transitions_text(rivals.told_apart),
                               notation_->letter_text(transition(number).letter));
        }
        return fmt::format("Transition {} needs {} on top, and no later one fits such a stack.", number,
                           notation_->states_text(transition(number).top));
    }

    std::string common_top(int one, int other) const {
        const bool is_longer = transition(one).top.size() > transition(other).top.size();
        return notation_->states_text(transition(is_longer ? one : other).top);
    }

    std::string common_input(int one, int other) const {
        const std::optional<int> letter = transition(transition(one).letter ? one : other).letter;
        return letter ? fmt::format("with {} next", notation_->letter_text(letter)) : "whatever comes next";
    }

    Figure conflict_table(int taken, const Viewpoint& viewpoint) const {
        const auto& conflicts = determinism_.conflicts;
        const auto newest = std::lower_bound(conflicts.begin(), conflicts.end(), std::pair{taken, 0});
        const Excerpt excerpt = rows_around(newest - conflicts.begin(), conflicts.size(), viewpoint);
        Table table{.heading = {{{"pair"}}, {{"both apply to"}}}};
        for (std::size_t row = excerpt.begin; row < excerpt.end; ++row) {
            const auto [one, other] = conflicts[row];
            const Meaning meaning{
                {Subject::Kind::entry, 0, one, other},
                {notation_->transition_meaning(one).subject, notation_->transition_meaning(other).subject}};
            const Mark mark = one > taken ? Mark::hidden : Mark::none;
            table.rows.push_back(
                {{{fmt::format("({}, {})", one, other), meaning, one == taken ? Mark::fault : mark}},
                 {{fmt::format("{}, {}", common_top(one, other), common_input(one, other)), meaning, mark}}});
        }
        return {"conflicts", "Conflicts", conflicts.empty() ? "there are none" : excerpt.note(),
                Figure::Place::side, std::move(table)};
    }

    SharedPushdown notation_;
    Determinism determinism_;
    std::vector<bool> is_conflicting_;
};

}  // namespace

std::string conflicts_text(const Determinism& determinism) {
    constexpr std::size_t most = 3;
    std::vector<std::string> pairs;
    for (const auto& [one, other] : determinism.conflicts) {
        if (pairs.size() == most) {
            pairs.push_back(number_text(determinism.conflicts.size() - most) + " more");
            break;
        }
        pairs.push_back(fmt::format("({}, {})", one, other));
    }
    return listed(pairs);
}

std::vector<bool> conflicting_transitions(const Determinism& determinism) {
    std::vector<bool> is_conflicting(determinism.rivals.size());
    for (const auto& [one, other] : determinism.conflicts) is_conflicting[one] = is_conflicting[other] = true;
    return is_conflicting;
}

Built determinism_steps(const SharedPushdown& notation, Determinism determinism) {
    return build<DeterminismSteps>(notation, std::move(determinism));
}

}  // namespace rcma::lab
