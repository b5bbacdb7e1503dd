#include "lab/marking/top_down/ll1_trace_marking.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

class Ll1TraceMarker {
public:
    Ll1TraceMarker(const Ll1Trace& trace, const GrammarAnswerReader& reader, Diagnostics& diagnostics)
        : trace_(trace), grammar_(trace.grammar()), reader_(reader), diagnostics_(diagnostics) {}

    std::optional<Mistake> mark(const std::vector<StatedLl1Step>& steps) {
        const std::size_t count = trace_.parse.steps.size();
        first_number_ = !steps.empty() && steps.front().number.value_or(AnswerPiece()).text == "0" ? 0 : 1;
        for (; step_ < steps.size(); ++step_) {
            const StatedLl1Step& stated = steps[step_];
            if (step_ == count)
                return mistake("is one too many", "the parser has stopped before it", stated.span, "step");
            if (std::optional<Mistake> found = mistake_in(stated); found || diagnostics_.has_errors())
                return found;
        }
        if (step_ == count) return std::nullopt;
        return mistake("is missing", "the trace goes on until the parser accepts or finds an error",
                       steps.empty() ? Span() : steps.back().span, "step");
    }

private:
    Mistake mistake(std::string_view fault, std::string reason, Span span, const char* column) const {
        Mistake found{fmt::format("step {} {}", step_ + first_number_, fault), std::move(reason), span};
        found.details["step"] = step_ + first_number_;
        found.details["column"] = column;
        return found;
    }

    std::optional<Mistake> mistake_in(const StatedLl1Step& stated) {
        if (stated.number && bare_word(stated.number->text) != std::to_string(step_ + first_number_))
            return mistake("is missing", "the steps are numbered in turn, and a match is a step too",
                           stated.number->span, "step");
        if (stated.stack && !is_right_stack(*stated.stack))
            return mistake("has the wrong stack", why_stack(), stated.stack->span, "stack");
        if (stated.rest && !is_right_rest(*stated.rest))
            return mistake("has the wrong rest of the word", why_rest(), stated.rest->span, "word");
        // The stack shows how it has ended, so the last action may be left out.
        if (!stated.action || (stated.action->text.empty() && step_ + 1 == trace_.parse.steps.size()))
            return std::nullopt;
        return mistake_in_action(*stated.action);
    }

    // A long stack is printed with "…" for its bottom. Its top may be on either side, but always on the same.
    bool is_right_stack(AnswerPiece cell) {
        const bool is_cut = cell.text.starts_with("…");
        const std::optional<StatedForm> form =
            reader_.form(cell.part(is_cut ? std::string_view("…").size() : 0), diagnostics_);
        if (!form) return false;
        std::vector<Symbol> symbols = symbols_in(*form);
        const bool has_bottom_left = is_cut || (symbols.size() > 1 && symbols.front() == end_of_input);
        const bool has_bottom_right = !has_bottom_left && !symbols.empty() && symbols.back() == end_of_input;
        if (has_bottom_right) symbols.pop_back();
        if (has_bottom_left && !is_cut) symbols.erase(symbols.begin());
        if (!symbols.empty() && (has_bottom_left || has_bottom_right)) has_top_right_ = has_bottom_left;

        std::vector<Symbol> from_top;
        const Ll1Parse& parse = trace_.parse;
        for (auto node = parse.steps[step_].top; node && from_top.size() < symbols.size() + (is_cut ? 0 : 1);
             node = parse.places[*node].below)
            from_top.push_back(parse.tree.nodes[*node].symbol);
        const bool fits_left = symbols == from_top;
        const bool fits_right =
            std::equal(symbols.rbegin(), symbols.rend(), from_top.begin(), from_top.end());
        if (!has_top_right_ && fits_left != fits_right) has_top_right_ = fits_right;
        return has_top_right_.value_or(false) ? fits_right : fits_left;
    }

    // It is read as the word was, so it may have what is no terminal.
    bool is_right_rest(AnswerPiece cell) const {
        const bool is_cut = cell.text.ends_with("…");
        if (is_cut) cell = cell.part(0, cell.text.size() - std::string_view("…").size());
        const Word rest = read_word(grammar_, cell.text);
        const std::size_t position = trace_.parse.steps[step_].position;
        const std::size_t left = trace_.word.length() - position;
        if (is_cut ? rest.length() > left : rest.length() != left) return false;
        for (std::size_t place = 0; place < rest.length(); ++place) {
            if (rest[place] != trace_.word[position + place]) return false;
        }
        return true;
    }

    std::string why_stack() const {
        if (step_ == 0) return "the parser starts with just the start symbol on its stack";
        const StatedLl1Action before = trace_.action_at(step_ - 1);
        const std::string top = symbol_text(grammar_, trace_.top_at(step_ - 1));
        if (before.kind == StatedLl1Action::Kind::match)
            return fmt::format("matching {} pops it, and leaves the rest as it is", top);
        if (grammar_.rule(before.rule).right.empty())
            return fmt::format("{} pops {}, and pushes nothing", rule_text(grammar_, before.rule), top);
        return fmt::format("{} replaces {} by the right side, whose first symbol is then on top",
                           rule_text(grammar_, before.rule), top);
    }

    std::string why_rest() const {
        if (step_ == 0) return "the parser starts with the whole word";
        if (trace_.action_at(step_ - 1).kind != StatedLl1Action::Kind::match)
            return "an expansion looks at the next terminal, but does not read it";
        return fmt::format("matching {} reads just that terminal",
                           symbol_text(grammar_, trace_.top_at(step_ - 1)));
    }

    std::optional<Mistake> mistake_in_action(AnswerPiece cell) {
        if (squeezed_text(cell.text) == squeezed_text(trace_.run->remark(step_).sentence))
            return std::nullopt;
        const std::optional<StatedLl1Action> action =
            read_ll1_action(reader_, cell, trace_.nonterminal_at(step_), diagnostics_);
        if (!action) return std::nullopt;
        if (std::optional<std::string> why = trace_.why_not(step_, *action))
            return mistake("has the wrong action", std::move(*why), cell.span, "action");
        constexpr std::size_t longest_short_action = 8;
        if (cell.text.ends_with('.') && !cell.text.ends_with(" .") &&
            words_of(cell).size() > longest_short_action) {
            diagnostics_
                .error("unchecked", cell.span,
                       "the action is right, but the rest of this sentence cannot be checked")
                .note("write just the action, or leave the sentence as it is printed");
        }
        return std::nullopt;
    }

    const Ll1Trace& trace_;
    const Grammar& grammar_;
    const GrammarAnswerReader& reader_;
    Diagnostics& diagnostics_;
    std::size_t step_ = 0;
    std::size_t first_number_ = 0;
    std::optional<bool> has_top_right_;
};

}  // namespace

Symbol Ll1Trace::top_at(std::size_t step) const {
    const std::optional<std::size_t> top = parse.steps[step].top;
    return top ? parse.tree.nodes[*top].symbol : end_of_input;
}

std::optional<Symbol> Ll1Trace::nonterminal_at(std::size_t step) const {
    if (grammar().is_terminal(top_at(step))) return std::nullopt;
    return top_at(step);
}

StatedLl1Action Ll1Trace::action_at(std::size_t step) const {
    using Action = Ll1Parse::Step::Action;
    using Kind = StatedLl1Action::Kind;
    const Action action = parse.steps[step].action;
    return {action == Action::expand   ? Kind::expand
            : action == Action::match  ? Kind::match
            : action == Action::accept ? Kind::accept
                                       : Kind::reject,
            parse.steps[step].rule};
}

std::string Ll1Trace::why_done(std::size_t step) const {
    using Action = Ll1Parse::Step::Action;
    const Ll1Parse::Step& done = parse.steps[step];
    const std::string top = symbol_text(grammar(), top_at(step));
    const std::string next = token_text(grammar(), word, done.position);
    if (done.action == Action::accept) return "the stack is empty and the word is read";
    if (done.action == Action::match) return top + " is on top of the stack, and next in the word";
    if (done.action == Action::loop)
        return top + " is on top again with nothing read, so the parser would never end";
    if (!done.top) return "the stack is empty, but the word goes on with " + next;
    if (!nonterminal_at(step)) return fmt::format("{} is on top of the stack, but {} is next", top, next);
    const Ll1Cell cell{top_at(step), word[done.position]};
    if (cell.terminal == unknown_terminal) return next + " is no terminal of the grammar";
    const std::size_t rules = ll1->table.rules_at(cell).size();
    return fmt::format("{} is on top and {} is next, {} {} {}", top, next, rules == 1 ? "so" : "and",
                       cell_text(grammar(), cell),
                       rules == 0   ? "is empty"
                       : rules == 1 ? "gives the rule"
                                    : "has a conflict, where the first rule that can begin with it is taken");
}

std::optional<std::string> Ll1Trace::why_not(std::size_t step, const StatedLl1Action& action) const {
    const StatedLl1Action done = action_at(step);
    if (action.kind != done.kind) return why_done(step);
    if (action.terminal && action.terminal != top_at(step)) return why_done(step);
    if (action.kind != StatedLl1Action::Kind::expand) return std::nullopt;
    const Rule& rule = grammar().rule(action.rule);
    if (rule.left == top_at(step) && rule.right == grammar().rule(done.rule).right) return std::nullopt;
    return fmt::format("{}; that is not {}", why_done(step), rule_text(grammar(), action.rule));
}

std::optional<Mistake> first_mistake_in_trace(const Ll1Trace& trace, const GrammarAnswerReader& reader,
                                              const std::vector<StatedLl1Step>& steps,
                                              Diagnostics& diagnostics) {
    return Ll1TraceMarker(trace, reader, diagnostics).mark(steps);
}

}  // namespace rcma::lab
