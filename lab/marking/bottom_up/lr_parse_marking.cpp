#include "lab/marking/bottom_up/lr_parse_marking.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_state_mistakes.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view lr_cut_sign = "…";

std::string lr_deed(const Grammar& grammar, LrAction action) {
    if (action.kind != LrAction::Kind::reduce)
        return action.kind == LrAction::Kind::shift ? "shift" : "report an error";
    return action.rule == start_rule ? "accept" : "reduce by " + rule_text(grammar, action.rule);
}

class LrStepsMarker {
public:
    explicit LrStepsMarker(const SolvedLrParse& solved)
        : solved_(solved), parse_(solved.parse), grammar_(solved.parts.table().grammar()) {}

    Marking mark(const std::vector<StatedLrStep>& steps) && {
        const bool skips_shifts = std::all_of(steps.begin(), steps.end(), [](const StatedLrStep& step) {
            return step.action && step.action->action.kind != LrAction::Kind::shift && step.stacks.empty() &&
                   !step.rest;
        });
        for (std::size_t number = 0; number < steps.size(); ++number, ++step_) {
            while (skips_shifts && step_ < solved_.action_count() &&
                   solved_.action_at(step_).kind == LrAction::Kind::shift)
                ++step_;
            std::optional<Mistake> mistake = wrong_step(steps[number], skips_shifts);
            if (!mistake) continue;
            mistake->details["step"] = number;
            return {std::move(mistake), steps.size() - number};
        }
        // A list of reductions need not have that by S' → S.
        const bool lacks_only_end =
            skips_shifts && parse_.is_accepted() && step_ + 1 == solved_.action_count();
        if (step_ >= solved_.action_count() || lacks_only_end) return {};
        Mistake mistake{
            "the parse stops too early",
            fmt::format("{}, and the parser goes on until it accepts or finds an error", situation()),
            steps.back().span};
        mistake.details["step"] = steps.size();
        return {std::move(mistake), 1};
    }

private:
    using Naming = std::pair<AnswerPiece, LrStateIndex>;

    std::string situation() const {
        const std::string stack = solved_.stack_text(step_, false);
        return fmt::format("{}, with {} to come",
                           stack.empty() ? "the stack has no symbol" : "the stack holds " + stack,
                           solved_.rest_text(step_));
    }

    std::optional<Mistake> wrong_step(const StatedLrStep& stated, bool skips_shifts) {
        if (step_ >= parse_.steps.size())
            return Mistake{"the parser has stopped before this step",
                           parse_.is_accepted() ? "it has accepted the word" : "it has found an error",
                           stated.span};
        for (const AnswerPiece& stack : stated.stacks) {
            if (std::optional<Mistake> mistake = wrong_stack(stack)) return mistake;
        }
        if (stated.rest && !spells_rest(*stated.rest)) {
            return Mistake{"this is not the rest of the input",
                           step_ == 0 ? "the parser starts with the whole word"
                                      : "a shift takes one terminal from the input, and a reduction none",
                           stated.rest->span};
        }
        if (!stated.action) return std::nullopt;
        const LrAction action = stated.action->action;
        if (action != solved_.action_at(step_)) {
            const auto named = names_.find(solved_.state_at(step_));
            const std::string why =
                solved_.why_not(step_, action, named != names_.end() ? named->second : "the topmost state");
            return Mistake{fmt::format("the parser does not {} {}", lr_deed(grammar_, action),
                                       skips_shifts ? "next" : "here"),
                           fmt::format("{}; {}", situation(), why), stated.action->span};
        }
        if (std::optional<Mistake> mistake = wrong_argument(stated.action->argument)) return mistake;
        return stated.target && step_ + 1 < parse_.steps.size()
                   ? wrong_name({*stated.target, solved_.state_at(step_ + 1)})
                   : std::nullopt;
    }

    // It is the terminal or the target of a shift. A number may be either.
    std::optional<Mistake> wrong_argument(const std::optional<AnswerPiece>& argument) {
        if (!argument) return std::nullopt;
        if (solved_.parts.symbols().symbol_spelled(argument->text) ==
            solved_.word[parse_.steps[step_].position])
            return std::nullopt;
        if (may_name_state(*argument)) return wrong_name({*argument, solved_.state_at(step_ + 1)});
        return Mistake{fmt::format("the parser does not shift {} here", argument->text), situation(),
                       argument->span};
    }

    bool may_name_state(AnswerPiece word) const {
        const bool is_number = word.text.find_first_not_of("0123456789") == std::string_view::npos;
        return LrStateNames::is_name(word.text) &&
               (is_number || !solved_.parts.symbols().symbol_spelled(word.text));
    }

    std::optional<Mistake> wrong_name(const Naming& naming) {
        const auto& [name, state] = naming;
        const LrStateIndex meant = states_.emplace(numbers_.number_of(name.text), state).first->second;
        if (meant == state && (names_.emplace(state, name.text).second ||
                               numbers_.number_of(names_[state]) == numbers_.number_of(name.text)))
            return std::nullopt;
        return Mistake{
            fmt::format("the parser is not in the state {} here", name.text),
            names_.contains(state)
                ? fmt::format("the goto leads to the state that has been called {}", names_[state])
                : fmt::format(
                      "the goto leads to a state with {}, and {} has been another one",
                      bracketed_item(grammar_, solved_.parts.table().state(state).kernel.front().item),
                      name.text),
            name.span};
    }

    std::optional<Mistake> wrong_stack(AnswerPiece stack) {
        std::vector<AnswerPiece> words = words_of(stack);
        std::optional<std::vector<Naming>> namings = namings_in(words, true, true);
        if (!namings) namings = namings_in(parted_symbols(stack, words), false, true);
        if (!namings) namings = namings_in(words, true, false);
        if (!namings) return Mistake{"this is not the parser's stack", last_effect(), stack.span};
        for (auto naming = namings->rbegin(); naming != namings->rend(); ++naming) {
            if (std::optional<Mistake> mistake = wrong_name(*naming)) return mistake;
        }
        return std::nullopt;
    }

    // Symbols alone need no spaces between them.
    std::vector<AnswerPiece> parted_symbols(AnswerPiece stack, const std::vector<AnswerPiece>& words) const {
        Diagnostics unheard;
        const std::optional<StatedForm> form = solved_.parts.symbols().form(stack, unheard);
        if (!form) return words;
        std::vector<AnswerPiece> parts;
        for (const StatedSymbol& each : *form)
            parts.push_back(stack.part(each.span.begin - stack.span.begin, each.span.end - stack.span.begin));
        return parts;
    }

    // Gives the names of states from the top down, if the words are the stack in that form.
    std::optional<std::vector<Naming>> namings_in(std::vector<AnswerPiece> words, bool has_states,
                                                  bool has_symbols) const {
        const GrammarAnswerReader& symbols = solved_.parts.symbols();
        std::vector<Naming> namings;
        const auto take_name = [&](LrStateIndex state) {
            if (words.empty() || !may_name_state(words.back())) return false;
            namings.emplace_back(words.back(), state);
            words.pop_back();
            return true;
        };
        for (std::size_t cell = parse_.steps[step_].top; cell != 0; cell = parse_.cells[cell].below) {
            if (has_states && !take_name(parse_.cells[cell].state)) return std::nullopt;
            if (has_symbols) {
                if (words.empty() || symbols.symbol_spelled(words.back().text) !=
                                         parse_.tree.nodes[parse_.cells[cell].node].symbol)
                    return std::nullopt;
                words.pop_back();
            }
            if (words.size() == 1 && words.front().text == lr_cut_sign) return namings;
        }
        // Below symbols alone there may be the start state, a `$`, or nothing.
        if (!take_name(lr_start_state) && has_states) return std::nullopt;
        if (words.size() == 1 && symbols.symbol_spelled(words.front().text) == end_of_input) words.clear();
        return words.empty() ? std::optional(std::move(namings)) : std::nullopt;
    }

    std::string last_effect() const {
        if (step_ == 0) return "the parser starts with just the start state on it";
        const LrAction last = solved_.action_at(step_ - 1);
        if (last.kind == LrAction::Kind::shift)
            return "a shift pushes the terminal with its state, and changes nothing below";
        if (last.rule == start_rule) return "accepting leaves the stack as it is";
        return fmt::format("the reduction by {} pops {}, and then pushes {} with its state",
                           rule_text(grammar_, last.rule),
                           counted(std::ssize(grammar_.rule(last.rule).right), "state"),
                           grammar_.name(grammar_.rule(last.rule).left));
    }

    bool spells_rest(AnswerPiece rest) const {
        const bool is_cut = rest.text.ends_with(lr_cut_sign);
        if (is_cut) rest = rest.part(0, rest.text.size() - lr_cut_sign.size());
        Diagnostics unheard;
        std::vector<Symbol> terminals;
        if (const std::optional<StatedForm> form = solved_.parts.symbols().form(rest, unheard)) {
            terminals = symbols_in(*form);
        } else {
            for (const Word::Token& token : read_word(grammar_, rest.text).tokens)
                terminals.push_back(token.terminal);
        }
        if (!terminals.empty() && terminals.back() == end_of_input) terminals.pop_back();
        const std::size_t position = parse_.steps[step_].position;
        const std::size_t left = solved_.word.length() - position;
        if (is_cut ? terminals.empty() || terminals.size() > left : terminals.size() != left) return false;
        return std::equal(
            terminals.begin(), terminals.end(), solved_.word.tokens.data() + position,
            [](Symbol terminal, const Word::Token& token) { return terminal == token.terminal; });
    }

    const SolvedLrParse& solved_;
    const LrParse& parse_;
    const Grammar& grammar_;
    std::size_t step_ = 0;
    LrStateNames numbers_;
    std::map<int, LrStateIndex> states_;  // This is by the number of a name.
    std::map<LrStateIndex, std::string> names_;
};

}  // namespace

LrAction SolvedLrParse::action_at(std::size_t step) const {
    const LrParse::Step& taken = parse.steps[step];
    if (taken.move == LrParse::Move::shift) return {LrAction::Kind::shift};
    const bool is_error = taken.move == LrParse::Move::reject || taken.move == LrParse::Move::loop;
    return is_error ? LrAction() : LrAction{LrAction::Kind::reduce, taken.rule};
}

std::string SolvedLrParse::stack_text(std::size_t step, bool has_states) const {
    const LrTable& table = parts.table();
    std::vector<std::string> words;
    std::size_t cell = parse.steps[step].top;
    for (std::size_t count = 0; cell != 0 && count < max_strip_cells;
         cell = parse.cells[cell].below, ++count) {
        if (has_states) words.push_back(state_name(table, parse.cells[cell].state));
        words.push_back(symbol_text(table.grammar(), parse.tree.nodes[parse.cells[cell].node].symbol));
    }
    if (cell != 0 || has_states)
        words.push_back(cell != 0 ? std::string(lr_cut_sign) : state_name(table, lr_start_state));
    std::reverse(words.begin(), words.end());
    return joined(words, " ");
}

std::string SolvedLrParse::rest_text(std::size_t step) const {
    std::vector<std::string> words;
    for (std::size_t at = parse.steps[step].position;
         at < word.tokens.size() && words.size() <= max_strip_cells; ++at) {
        words.push_back(words.size() == max_strip_cells ? std::string(lr_cut_sign)
                        : word[at] == unknown_terminal  ? word.tokens[at].text
                                                        : symbol_text(parts.table().grammar(), word[at]));
    }
    return joined(words, " ");
}

std::string SolvedLrParse::why_not(std::size_t step, LrAction action, const std::string& name) const {
    const LrTable& table = parts.table();
    const std::optional<int> column = parse.steps[step].lookahead;
    if (!column) return "the table has no column for what comes next";
    if (parse.steps[step].move == LrParse::Move::loop)
        return "the parser stops, since it would reduce for ever";
    const LrEntry entry = table.entry(state_at(step), *column);
    if (action.kind == LrAction::Kind::error)
        return fmt::format("{} has an entry for {}", name, column_text(table, *column));
    if (action == LrAction{LrAction::Kind::reduce, start_rule} && *column != end_of_input)
        return "a word is accepted only at its end";
    if (std::find(entry.asked.begin(), entry.asked.end(), action) != entry.asked.end())
        return "in this conflict " + decision_text(table, entry, *column);
    return lr_action_reason(table, {state_at(step), name}, *column, action);
}

Marking mark_lr_steps(const SolvedLrParse& solved, const std::vector<StatedLrStep>& steps) {
    return LrStepsMarker(solved).mark(steps);
}

}  // namespace rcma::lab
