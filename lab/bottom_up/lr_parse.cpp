#include "lab/bottom_up/lr_parse.hpp"

#include "lab/bottom_up/lr_machine.hpp"

namespace rcma::lab {
namespace {

class LrParser {
public:
    LrParser(const LrTable& table, const Word& word, bool recovers)
        : machine_(table, word),
          error_(table.k() <= 1 ? error_terminal(table.grammar()) : std::nullopt),
          recovers_(table.k() <= 1 && (recovers || error_)) {}

    Result<LrParse, Refusal> run() {
        std::optional<Move> end;
        while (!end && !machine_.is_past_limit()) end = move();
        if (machine_.is_past_limit()) return past_limit("the parser", max_run_steps, "steps");
        return machine_.end_with(*end);
    }

private:
    using Move = LrParse::Move;

    // Yacc trusts its recovery when it has shifted so many terminals after `error`.
    static constexpr int shifts_to_recover = 3;

    // Does what action[q, w] says. It gives the last move if the run has come to its end.
    std::optional<Move> move() {
        const LrAction action = machine_.action(machine_.state(), machine_.lookahead());
        if (action.kind == LrAction::Kind::error) return handle_error();
        if (action.kind == LrAction::Kind::shift) {
            machine_.shift();
            if (shifts_owed_ > 0) --shifts_owed_;
        } else if (action.rule == start_rule) {
            machine_.record(Move::finish);
            return machine_.has_errors() ? Move::end_with_errors : Move::accept;
        } else if (!machine_.reduce(action.rule, machine_.lookahead())) {
            return Move::loop;
        }
        return std::nullopt;
    }

    std::optional<Move> handle_error() {
        if (shifts_owed_ == 0) machine_.note_error();
        if (!recovers_) return Move::reject;
        machine_.record(shifts_owed_ == 0 ? Move::report : Move::stumble);
        const bool goes_on = error_ ? recover_as_yacc() : recover_by_goto();
        return goes_on ? std::nullopt : std::optional(Move::give_up);
    }

    // Pops states until one can go on with `error` as the next terminal, and shifts that. Then it skips the
    // terminals that do not fit, so that it is sure to shift one before the next error.
    bool recover_as_yacc() {
        while (!machine_.reductions_before(*error_)) {
            if (machine_.is_at_bottom()) return false;
            machine_.pop();
        }
        const auto action = [&] { return machine_.action(machine_.state(), error_); };
        while (action().kind == LrAction::Kind::reduce) machine_.reduce(action().rule, error_);
        machine_.push_unread(Move::shift_error, *error_);
        shifts_owed_ = shifts_to_recover;

        while (!machine_.reductions_before(machine_.next_terminal())) {
            if (machine_.next_terminal() == end_of_input) return false;
            machine_.skip();
        }
        return true;
    }

    // Pops states until one has a goto, and skips terminals until the target of some goto can go on with the
    // next. At the end of the input it pops further. A terminal is then sure to be shifted, so it never
    // loops.
    bool recover_by_goto() {
        for (;;) {
            const bool has_goto = !machine_.table().state(machine_.state()).expansions.empty();
            if (const std::optional<Symbol> nonterminal = best_goto()) {
                machine_.push_unread(Move::assume, *nonterminal);
                return true;
            }
            if (has_goto && machine_.next_terminal() != end_of_input) {
                machine_.skip();
            } else if (!machine_.is_at_bottom()) {
                machine_.pop();
            } else {
                return false;
            }
        }
    }

    // A target that shifts at once is best. Otherwise it is the most specific nonterminal, which is the one
    // that the most reductions follow.
    std::optional<Symbol> best_goto() {
        const LrState& state = machine_.table().state(machine_.state());
        std::optional<Symbol> best;
        std::size_t most_reductions = 0;
        for (const LrState::Expansion& each : state.expansions) {
            if (machine_.is_past_limit()) break;
            const auto reductions =
                machine_.reductions_before(machine_.next_terminal(), state.after(each.nonterminal));
            if (reductions == std::size_t{0}) return each.nonterminal;
            if (reductions <= most_reductions) continue;
            best = each.nonterminal;
            most_reductions = *reductions;
        }
        return best;
    }

    LrMachine machine_;
    std::optional<Symbol> error_;
    bool recovers_;
    int shifts_owed_ = 0;
};

}  // namespace

std::optional<Symbol> error_terminal(const Grammar& grammar) {
    const std::optional<Symbol> symbol = grammar.symbol_named("error");
    return symbol && grammar.is_terminal(*symbol) ? symbol : std::nullopt;
}

Result<LrParse, Refusal> parse_bottom_up(const LrTable& table, const Word& word, bool recovers) {
    return LrParser(table, word, recovers).run();
}

}  // namespace rcma::lab
