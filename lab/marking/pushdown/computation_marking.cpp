#include "lab/marking/pushdown/computation_marking.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_following_work = 20'000'000;

// A text may leave out the rest or the bottom of the stack, so each configuration of the answer stands for
// all those that fit it, and that can be reached by its way.
class ComputationCheck {
public:
    ComputationCheck(const ConfigurationSpellings& spellings, const StatedComputation& stated)
        : spellings_(spellings), stated_(stated), moves_(spellings) {}

    bool is_past_limit() const { return work_ + moves_.work() > max_following_work; }
    std::size_t unfollowed_count() const { return stated_.configurations.size() - points_.size(); }

    std::optional<Mistake> first_wrong_step() {
        for (const StatedConfiguration& next : stated_.configurations) {
            Points fitting = fitting_points(next);
            if (is_past_limit()) break;
            if (fitting.empty()) return points_.empty() ? wrong_start(next) : wrong_step(next);
            if (stated_.has_branches) visit(fitting);
            points_.push_back(std::move(fitting));
        }
        return std::nullopt;
    }

    // All steps are right, and the word is accepted.
    std::optional<Mistake> missing_end() {
        const auto accepts = [&](const Points& points) {
            return std::any_of(points.begin(), points.end(),
                               [&](Point each) { return moves_.is_accepting(each); });
        };
        if (stated_.has_branches ? std::any_of(points_.begin(), points_.end(), accepts)
                                 : accepts(points_.back()))
            return std::nullopt;
        const auto has_hope = [&](const Points& points) {
            return stated_.has_branches || std::any_of(points.begin(), points.end(), [&](Point each) {
                       return moves_.can_accept(each).value_or(true);
                   });
        };
        const std::size_t step =
            std::partition_point(points_.begin(), points_.end(), has_hope) - points_.begin();
        if (step == points_.size()) {
            return at_step(
                step - 1, fmt::format("the computation stops too early, at {}", text_at(step - 1)),
                "it accepts when the word is read and the stack holds one final state, and nothing else");
        }
        return at_step(
            step, fmt::format("the step to {} leads into a dead end", text_at(step)),
            "it is allowed, but no computation from there accepts, and one by another transition does");
    }

    bool ends_stuck() {
        return std::any_of(points_.back().begin(), points_.back().end(),
                           [&](Point each) { return moves_.moves_from(each).empty(); });
    }

private:
    using Point = PushdownMoves::Point;
    using Move = PushdownMoves::Move;
    using Points = std::vector<Point>;

    Points fitting_points(const StatedConfiguration& next) {
        const PlainSpelling stack(next.stack.text);
        const PlainSpelling rest(next.rest ? next.rest->text : "");
        Points fitting;
        const auto offer = [&](Point point) {
            ++work_;
            if (is_past_limit() || (next.rest && !spellings_.spells_rest(rest, point.position))) return;
            work_ += stack.text.size() / 16;
            if (!spellings_.spells_stack(stack, moves_.stacks(), point.stack)) return;
            work_ += fitting.size();
            if (std::find(fitting.begin(), fitting.end(), point) == fitting.end()) fitting.push_back(point);
        };
        if (points_.empty()) {
            offer(moves_.start());
        } else if (next.parent) {
            for (const Point point : points_[*next.parent]) {
                for (const Move& move : moves_.moves_from(point)) {
                    if (!is_past_limit() && names(next, move.transition)) offer(move.target);
                }
            }
        } else {
            std::for_each(unvisited_.begin(), unvisited_.end(), offer);
            for (std::size_t before = 0; before < points_.size() && fitting.empty(); ++before)
                std::for_each(points_[before].begin(), points_[before].end(), offer);
        }
        return fitting;
    }

    void visit(const Points& points) {
        if (points.size() == 1) std::erase(unvisited_, points.front());
        work_ += unvisited_.size() / 8;
        for (const Point point : points) {
            for (const Move& move : moves_.moves_from(point)) unvisited_.push_back(move.target);
        }
    }

    bool names(const StatedConfiguration& next, int transition) {
        if (!next.transition) return true;
        work_ += next.transition->text.size();
        return spellings_.spells_transition(*next.transition, transition);
    }

    Mistake wrong_start(const StatedConfiguration& first) {
        return at_step(
            0, fmt::format("the computation cannot start with {}", written(first)),
            fmt::format("it starts with just {} on the stack, and the whole word to read",
                        spellings_.notation().states_text({spellings_.notation().automaton().start})));
    }

    Mistake wrong_step(const StatedConfiguration& next) {
        const std::size_t step = points_.size();
        const Point from = points_[next.parent.value_or(step - 1)].front();
        const std::string way = fmt::format("from {} to {}", moves_.text_of(from), written(next));
        const PlainSpelling stack(next.stack.text);
        const PlainSpelling rest(next.rest ? next.rest->text : "");
        std::vector<int> applicable;
        std::string reason;
        for (const auto& [transition, target] : moves_.moves_from(from)) {
            applicable.push_back(transition);
            if (!spellings_.spells_stack(stack, moves_.stacks(), target.stack)) continue;
            const PushdownNotation& notation = spellings_.notation();
            if (next.transition && (!next.rest || spellings_.spells_rest(rest, target.position))) {
                Mistake mistake =
                    at_step(step, fmt::format("{} does not lead {}", quote(next.transition->text), way),
                            "that step is to " + notation.effect(transition));
                mistake.span = next.transition->span;
                return mistake;
            }
            const std::optional<int> letter = notation.automaton().transitions[transition].letter;
            reason = fmt::format("transition {} gives this stack, but it reads {}", transition,
                                 letter ? notation.letter_text(letter) : "nothing");
        }
        if (applicable.empty()) reason = "none fits both the top of that stack and the next letter";
        if (reason.empty()) {
            reason = fmt::format("only {} {}", transitions_text(applicable),
                                 applicable.size() == 1 ? "applies there, and it gives another stack"
                                                        : "apply there, and they give other stacks");
        }
        return at_step(step, "no transition leads " + way, std::move(reason));
    }

    static std::string written(const StatedConfiguration& configuration) {
        constexpr std::size_t most_columns = 80;
        const auto text = [](AnswerPiece piece) {
            return piece.text.empty() ? "ε" : abbreviate(piece.text, most_columns);
        };
        if (!configuration.rest) return text(configuration.stack);
        return fmt::format("({}, {})", text(configuration.stack), text(*configuration.rest));
    }

    std::string text_at(std::size_t step) const { return moves_.text_of(points_[step].front()); }

    Mistake at_step(std::size_t step, std::string message, std::string reason) const {
        Mistake mistake{std::move(message), std::move(reason), stated_.configurations[step].span};
        mistake.details["step"] = step;
        return mistake;
    }

    const ConfigurationSpellings& spellings_;
    const StatedComputation& stated_;
    PushdownMoves moves_;
    std::vector<Points> points_;  // There is an entry for each configuration that has been followed.
    Points unvisited_;            // Another branch may go on with any of these.
    std::size_t work_ = 0;
};

std::optional<Mistake> wrong_pushdown_outcome(const ComputationAnswer& answer, bool is_accepted) {
    for (const StatedOutcome& outcome : answer.outcomes) {
        if (outcome.is_accepted == is_accepted) continue;
        if (is_accepted)
            return Mistake{"the word is not rejected", "one computation that accepts is enough",
                           outcome.span};
        return Mistake{"the word is not accepted",
                       "no computation reads all of it and leaves just a final state on the stack",
                       outcome.span};
    }
    return std::nullopt;
}

}  // namespace

PushdownMoves::PushdownMoves(const ConfigurationSpellings& spellings)
    : spellings_(spellings),
      automaton_(spellings.notation().automaton()),
      by_top_(transitions_by_top(automaton_)),
      test_(automaton_) {}

PushdownMoves::Point PushdownMoves::start() {
    return {stacks_.pushed(Stacks::empty, automaton_.start), 0};
}

// (α γ, x w) ⊢ (α γ′, w) for (γ, x, γ′) ∈ δ
std::vector<PushdownMoves::Move> PushdownMoves::moves_from(Point point) {
    constexpr std::size_t work_of_push = 8;
    if (point.stack == Stacks::empty) return {};
    const std::vector<int>& word = spellings_.word().letters;
    std::vector<Move> moves;
    for (const int transition : by_top_[stacks_.top(point.stack)]) {
        const auto& [top, letter, replacement, span] = automaton_.transitions[transition];
        work_ += top.size();
        if (letter && (point.position == word.size() || word[point.position] != *letter)) continue;
        const std::optional<int> below = stacks_.popped(point.stack, top);
        if (!below) continue;
        Point target{*below, point.position + (letter ? 1 : 0)};
        for (const int state : replacement) target.stack = stacks_.pushed(target.stack, state);
        work_ += work_of_push * replacement.size();
        moves.push_back({transition, target});
    }
    return moves;
}

bool PushdownMoves::is_accepting(Point point) const {
    return point.position == spellings_.word().letters.size() && stacks_.height(point.stack) == 1 &&
           automaton_.states[stacks_.top(point.stack)].is_final;
}

std::optional<bool> PushdownMoves::can_accept(Point point) {
    if (test_.is_exhausted()) return std::nullopt;
    return test_.can_accept(stacks_.topmost(point.stack, stacks_.height(point.stack)),
                            std::span(spellings_.word().letters).subspan(point.position));
}

std::string PushdownMoves::text_of(Point point) const {
    constexpr std::size_t most_letters = 12;
    const std::size_t most_states = spellings_.notation().separator().empty() ? 12 : 4;
    return fmt::format("({}, {})", spellings_.stack_text(stacks_, point.stack, most_states),
                       spellings_.rest_text(point.position, most_letters));
}

Result<Marking, Refusal> mark_computations(const ConfigurationSpellings& spellings, bool is_accepted,
                                           const ComputationAnswer& answer) {
    bool is_finished = !is_accepted && !answer.outcomes.empty();
    for (const StatedComputation& computation : answer.computations) {
        ComputationCheck check(spellings, computation);
        std::optional<Mistake> mistake = check.first_wrong_step();
        if (check.is_past_limit())
            return past_limit("following the computation", max_following_work, "operations");
        if (!mistake && is_accepted) mistake = check.missing_end();
        if (mistake) return Marking{std::move(mistake), 1 + check.unfollowed_count()};
        is_finished = is_finished || is_accepted || check.ends_stuck();
    }
    if (std::optional<Mistake> mistake = wrong_pushdown_outcome(answer, is_accepted))
        return Marking{std::move(mistake), 1};
    if (is_finished) return Marking{};
    return Marking{Mistake{"the answer has no computation that accepts",
                           "give one up to its end, or write 'rejected' if there is none"},
                   1};
}

}  // namespace rcma::lab
