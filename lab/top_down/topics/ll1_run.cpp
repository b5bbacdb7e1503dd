// The LL(1) parser at work on a word.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/top_down/ll1_parser.hpp"
#include "lab/top_down/topics/ll1_figures.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

class Ll1Run : public Construction {
public:
    Ll1Run(SharedLl1 ll1, Word word, Ll1Parse parse, bool recovers)
        : ll1_(std::move(ll1)),
          grammar_(ll1_->analysed->grammar),
          word_(std::move(word)),
          parse_(std::move(parse)),
          recovers_(recovers) {}

    std::size_t last_step() const override { return parse_.steps.size() - 1; }
    std::optional<bool> accepted() const override { return parse_.steps.back().action == Action::accept; }

    Remark remark(std::size_t number) const override {
        const Step& step = parse_.steps[number];
        switch (step.action) {
        case Action::expand: return {Remark::Kind::next, expansion_sentence(step)};
        case Action::match:
            return {
                Remark::Kind::next,
                fmt::format("Match {}: it is on top of the stack, and next in the word.", top_text(step))};
        case Action::report: return {Remark::Kind::next, error_at(step) + " Go on in panic mode."};
        case Action::skip: return {Remark::Kind::next, skip_sentence(step)};
        case Action::pop: return {Remark::Kind::next, pop_sentence(step)};
        case Action::accept:
            return {Remark::Kind::success, "The stack is empty and the word is read, so it is accepted."};
        case Action::reject: return {Remark::Kind::failure, error_at(step) + reservation()};
        case Action::loop:
            return {Remark::Kind::failure,
                    fmt::format(
                        "{0} is on top again with nothing read: it is left-recursive, and the parser would "
                        "expand {0} for ever.{1}",
                        top_text(step), reservation())};
        case Action::finish_with_errors:
            return {Remark::Kind::failure,
                    fmt::format("Panic mode has got to the end, and the word is rejected with {}.{}",
                                counted(static_cast<long long>(step.errors), "error"), reservation())};
        }
        RCMA_UNREACHABLE("every action has its sentence");
    }

    std::vector<Strip> strips(std::size_t number) const override {
        const Step& step = parse_.steps[number];
        const Mark mark = is_faulty(step) ? Mark::fault : Mark::current;
        Phrases from_top;
        for (auto node = step.top; node && from_top.size() < max_strip_cells;
             node = parse_.places[*node].below) {
            from_top.push_back({symbol_text(grammar_, parse_.tree.nodes[*node].symbol),
                                node_meaning(grammar_, parse_.tree, *node),
                                from_top.empty() ? mark : Mark::none});
        }
        return {stack_strip(from_top, step.top ? parse_.places[*step.top].height : 0),
                word_strip(word_, step.position, mark)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Step& step = parse_.steps[viewpoint.step];
        const std::optional<RuleIndex> rule =
            step.action == Action::expand ? std::optional(step.rule) : std::nullopt;
        return {tree_figure(grammar_, parse_.tree, viewpoint, Figure::Place::main),
                table_figure(step, viewpoint),
                derivation_figure(grammar_, parse_.tree, DerivationOrder::leftmost, step.expansions,
                                  viewpoint, Figure::Place::side),
                grammar_figure(grammar_, rule, viewpoint, Figure::Place::corner)};
    }

    void report(Fact& facts) const override {
        const bool has_looped = parse_.steps.back().action == Action::loop;
        report_parse(grammar_, word_, has_looped ? ParseTree{} : parse_.tree, parse_.errors, facts);
    }

private:
    using Step = Ll1Parse::Step;
    using Action = Step::Action;

    static bool is_faulty(const Step& step) {
        return step.action == Action::report || step.action == Action::reject || step.action == Action::loop;
    }
    Symbol top_symbol(const Step& step) const {
        return step.top ? parse_.tree.nodes[*step.top].symbol : end_of_input;
    }
    std::string top_text(const Step& step) const { return symbol_text(grammar_, top_symbol(step)); }
    Ll1Cell cell_of(const Step& step) const { return {top_symbol(step), word_[step.position]}; }

    std::string error_at(const Step& step) const {
        return error_sentence(grammar_, word_, parse_.errors[step.errors]);
    }
    std::string reservation() const {
        return ll1_->conflicts.empty()
                   ? ""
                   : " The table has conflicts, so the grammar may still derive the word.";
    }

    std::string expansion_sentence(const Step& step) const {
        const Ll1Cell cell = cell_of(step);
        const std::string next = symbol_text(grammar_, cell.terminal);
        const std::string rule = rule_text(grammar_, step.rule);
        const bool is_by_follow = ll1_->table.is_by_follow(step.rule, cell.terminal);
        if (ll1_->table.rules_at(cell).size() > 1) {
            return fmt::format("{} has a conflict. Take {}, the first of its rules{}.",
                               cell_text(grammar_, cell), rule,
                               is_by_follow ? "" : " that can start with " + next);
        }
        const std::string reason =
            is_by_follow ? fmt::format("it derives ε, and {} is in Follow₁({})", next, top_text(step))
                         : fmt::format("only this rule can start with {}", next);
        return fmt::format("Expand by {}, as {} = {} says: {}.", rule, cell_text(grammar_, cell),
                           grammar_.rule(step.rule).number, reason);
    }

    std::string skip_sentence(const Step& step) const {
        const std::string next = token_text(grammar_, word_, step.position);
        if (word_[step.position] == unknown_terminal)
            return fmt::format("Skip {}, which is no terminal.", next);
        if (!step.top) return fmt::format("Skip {}, since the stack is empty.", next);
        if (parse_.places[*step.top].height == 1) {
            return fmt::format("Skip {}. To give up {} would empty the stack while input is left.", next,
                               top_text(step));
        }
        return fmt::format("Skip {}: it cannot start {}, and is not in its synchronising set {}.", next,
                           top_text(step), synchronising_text(top_symbol(step)));
    }

    std::string pop_sentence(const Step& step) const {
        if (grammar_.is_terminal(top_symbol(step))) {
            return fmt::format("Pop {}, as if it had been in the word.", top_text(step));
        }
        return fmt::format(
            "Give up {0} and pop it: {1} is in its synchronising set, Follow₁({0}) ∪ {{$}} = {2}.",
            top_text(step), token_text(grammar_, word_, step.position), synchronising_text(top_symbol(step)));
    }

    std::string synchronising_text(Symbol nonterminal) const {
        BitSet terminals = ll1_->analysed->sets.follow[nonterminal];
        terminals.insert(end_of_input);
        return terminals_text(grammar_, terminals);
    }

    Figure table_figure(const Step& step, const Viewpoint& viewpoint) const {
        Ll1TableView view{.focus = cell_of(step),
                          .marks_focus = !grammar_.is_terminal(top_symbol(step)),
                          .shows_panic_mode = recovers_,
                          .place = Figure::Place::side};
        view.mark_of = [&](Ll1Cell cell, RuleIndex rule) {
            if (step.action == Action::expand && cell == view.focus && rule == step.rule)
                return Mark::current;
            return ll1_->table.rules_at(cell).size() > 1 ? Mark::fault : Mark::none;
        };
        return ll1_table_figure(*ll1_, view, viewpoint);
    }

    SharedLl1 ll1_;
    const Grammar& grammar_;
    Word word_;
    Ll1Parse parse_;
    bool recovers_;
};

}  // namespace

Built ll1_run(const SharedLl1& ll1, std::string_view text, bool recovers) {
    Word word = read_word(ll1->analysed->grammar, text);
    Result<Ll1Parse, Refusal> parse = ll1_parse(*ll1->analysed, ll1->table, word, recovers);
    if (!parse) return parse.problem();
    return build<Ll1Run>(ll1, std::move(word), std::move(*parse), recovers);
}

}  // namespace rcma::lab
