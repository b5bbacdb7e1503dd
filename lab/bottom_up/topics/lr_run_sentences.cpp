// What each step of an LR parser's run says.
#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/bottom_up/topics/lr_run.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class LrRunSentence {
public:
    LrRunSentence(const LrTable& table, const Word& word, const LrParse& parse, std::size_t number)
        : table_(table),
          grammar_(table.grammar()),
          word_(word),
          parse_(parse),
          number_(number),
          step_(parse.steps[number]),
          state_(parse.cells[step_.top].state) {}

    Remark remark() const {
        using Move = LrParse::Move;
        using Kind = Remark::Kind;
        switch (step_.move) {
        case Move::shift: return {Kind::next, shift()};
        case Move::reduce: return {Kind::next, reduce()};
        case Move::finish: return {Kind::next, finish()};
        case Move::report: return {Kind::next, error()};
        case Move::stumble: return {Kind::next, stumble()};
        case Move::pop: return {Kind::next, pop()};
        case Move::skip: return {Kind::next, skip()};
        case Move::shift_error: return {Kind::next, shift_error()};
        case Move::assume: return {Kind::next, assume()};
        case Move::accept: return {Kind::success, accept()};
        case Move::reject: return {Kind::failure, error() + caveat()};
        case Move::loop: return {Kind::failure, loop() + caveat()};
        case Move::give_up: return {Kind::failure, give_up() + caveat()};
        case Move::end_with_errors: return {Kind::failure, end_with_errors() + caveat()};
        }
        RCMA_UNREACHABLE("every move has its sentence");
    }

private:
    std::string shift() const {
        const std::string move = fmt::format("Shift {} and go to {}", token(), name(pushed().state));
        if (const std::optional<std::string> choice = choice_made()) return move + ". " + *choice;
        if (!table_.reductions(state_).empty()) {
            const LrItem& reduction = table_.reductions(state_).front();
            return fmt::format("{}. Reducing by {} is ruled out, since {} is not in {}.", move,
                               rule_text(grammar_, reduction.item.rule), lookahead(),
                               reduction_lookaheads_text(table_, reduction));
        }
        const Item moved = table_.state(pushed().state).kernel.front().item;
        return fmt::format("{}, since {} has the item [{}].", move, name(state_),
                           item_text(grammar_, {moved.rule, moved.dot - 1}));
    }

    std::string reduce() const {
        const Rule& rule = grammar_.rule(step_.rule);
        const std::string popped = rule.right.empty() ? "nothing" : counted(std::ssize(rule.right), "state");
        const std::string effect = fmt::format("pop {}, and go from {} on {} to {}", popped,
                                               name(parse_.cells[pushed().below].state),
                                               grammar_.name(rule.left), name(pushed().state));
        const std::string move = "Reduce by " + rule_text(grammar_, step_.rule);
        if (const std::optional<std::string> choice = choice_made())
            return fmt::format("{}: {}. {}", move, effect, *choice);
        if (table_.method() == LrMethod::lr0)
            return fmt::format("{}, whatever comes next: {}.", move, effect);
        const std::vector<LrItem>& reductions = table_.reductions(state_);
        const auto reduction = std::find_if(reductions.begin(), reductions.end(),
                                            [&](const LrItem& each) { return each.item.rule == step_.rule; });
        return fmt::format("{}, since {} is in {}: {}.", move, lookahead(),
                           reduction_lookaheads_text(table_, *reduction), effect);
    }

    std::string finish() const {
        const std::string move =
            fmt::format("Finish by {}, since the input is at its end and the stack holds just {}.",
                        rule_text(grammar_, start_rule), grammar_.name(grammar_.start()));
        const std::optional<std::string> choice = choice_made();
        return choice ? move + " " + *choice : move;
    }

    std::optional<std::string> choice_made() const {
        const LrEntry entry = table_.entry(state_, *step_.lookahead);
        if (!entry.is_conflict()) return std::nullopt;
        return fmt::format("In this conflict {}.", decision_text(table_, entry, *step_.lookahead));
    }

    std::string error() const {
        std::string found = error_sentence(grammar_, word_, parse_.errors[step_.errors - 1]);
        if (!step_.lookahead) return found;
        const LrEntry entry = table_.entry(state_, *step_.lookahead);
        if (entry.asked.empty())
            return fmt::format("{} has no entry for {}. {}", name(state_), column(), found);
        if (entry.rulings.empty())
            return fmt::format("{} may finish only at the end. {}", name(state_), found);
        return fmt::format("{} It is %nonassoc, so it cannot follow {}.", found,
                           rule_text(grammar_, entry.rulings.back().rule));
    }

    std::string stumble() const {
        return fmt::format(
            "{} cannot go on with {} either. That is not reported, since fewer than three terminals have "
            "been shifted after the last error.",
            name(state_), token());
    }

    std::string pop() const {
        if (error_terminal(grammar_))
            return fmt::format("Pop {}, since it cannot go on with error.", name(state_));
        if (table_.state(state_).expansions.empty())
            return fmt::format("Pop {}, since it has no goto on a nonterminal.", name(state_));
        return fmt::format("Pop {}, since none of its gotos leads to a state that can finish the input.",
                           name(state_));
    }

    std::string skip() const {
        if (error_terminal(grammar_))
            return fmt::format("Skip {}, since it cannot follow error in {}.", token(), name(state_));
        return fmt::format("Skip {}, since no goto of {} leads to a state that can go on with it.", token(),
                           name(state_));
    }

    std::string shift_error() const {
        return fmt::format(
            "Shift error and go to {}. It stands for what went wrong, and no error is reported until "
            "three terminals have been shifted.",
            name(pushed().state));
    }

    std::string assume() const {
        return fmt::format(
            "Act as if a whole {} had been read, and go from {} to {}, since that can go on with {}.",
            grammar_.name(parse_.tree.nodes[pushed().node].symbol), name(state_), name(pushed().state),
            token());
    }

    std::string accept() const {
        return fmt::format("The word is accepted. Read backward, {} a rightmost derivation.",
                           step_.reductions == 1
                               ? "the one reduction is"
                               : "the " + number_text(step_.reductions) + " reductions are");
    }

    std::string loop() const {
        return fmt::format("The parser stops in {}, since its choices would make it reduce for ever.",
                           name(state_));
    }

    std::string give_up() const {
        const bool needs_state = parse_.cells[step_.top].height == 0 && error_terminal(grammar_);
        return fmt::format(
            "The parser gives up after {}, since {}.", errors(),
            needs_state ? "no state on the stack could go on with error" : "the input has run out");
    }

    std::string end_with_errors() const {
        return fmt::format("The parser has got to the end, but rejects the word for {}.", errors());
    }

    // Whatever decides a conflict may have cut off the one way that would have led on.
    std::string caveat() const {
        if (table_.conflicts().empty()) return "";
        return " The table has conflicts, so the grammar may still derive the word.";
    }

    const LrParse::Cell& pushed() const { return parse_.cells[parse_.steps[number_ + 1].top]; }
    std::string name(LrStateIndex state) const { return state_name(table_, state); }
    std::string errors() const { return counted(static_cast<long long>(step_.errors), "error"); }
    std::string column() const { return column_text(table_, *step_.lookahead); }

    // Follow₁ has `$` for the end of the input, and an item's lookaheads have ε.
    std::string lookahead() const {
        if (table_.method() == LrMethod::slr1) return column();
        if (step_.lookahead == end_of_input) return "the end, ε,";
        return symbols_text(grammar_, table_.automaton().lookaheads[*step_.lookahead]);
    }

    std::string token() const {
        constexpr std::size_t most_columns = 40;
        const Word::Token& next = word_.tokens[step_.position];
        return next.terminal == unknown_terminal ? abbreviate(next.text, most_columns)
                                                 : symbol_text(grammar_, next.terminal);
    }

    const LrTable& table_;
    const Grammar& grammar_;
    const Word& word_;
    const LrParse& parse_;
    std::size_t number_;
    const LrParse::Step& step_;
    LrStateIndex state_;
};

}  // namespace

Remark lr_run_remark(const LrTable& table, const Word& word, const LrParse& parse, std::size_t step) {
    return LrRunSentence(table, word, parse, step).remark();
}

}  // namespace rcma::lab
