// The topic "Backtracking".
#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/top_down/backtracking.hpp"
#include "lab/top_down/left_recursion.hpp"
#include "lab/top_down/topics/top_down_topics.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

class BacktrackingRun : public Construction {
public:
    BacktrackingRun(SharedGrammar analysed, Word word, BacktrackingParse parse)
        : analysed_(std::move(analysed)),
          grammar_(analysed_->grammar),
          word_(std::move(word)),
          parse_(std::move(parse)) {}

    std::size_t last_step() const override { return parse_.steps.size() - 1; }
    std::optional<bool> accepted() const override { return parse_.steps.back().action == Action::accept; }

    Remark remark(std::size_t number) const override {
        const Step& step = parse_.steps[number];
        switch (step.action) {
        case Action::expand: return {Remark::Kind::next, attempt_sentence(step.rule)};
        case Action::match:
            return {Remark::Kind::next, fmt::format("Match {}: it is the next leaf, and next in the word.",
                                                    token_text(grammar_, word_, step.position))};
        case Action::fail:
            return {
                Remark::Kind::next,
                fmt::format("{} Go back to {}, the latest nonterminal with an untried rule.", mismatch(step),
                            grammar_.name(grammar_.rule(parse_.steps[number + 1].rule).left))};
        case Action::accept:
            return {Remark::Kind::success, "All leaves are matched and the word is read, so it is accepted."};
        case Action::reject:
            return {Remark::Kind::failure, "This attempt fails, and no rule is left to try. " +
                                               error_sentence(grammar_, word_, parse_.furthest)};
        }
        RCMA_UNREACHABLE("every action has its sentence");
    }

    std::vector<Strip> strips(std::size_t number) const override {
        const Step& step = parse_.steps[number];
        const Mark mark =
            step.action == Action::fail || step.action == Action::reject ? Mark::fault : Mark::current;
        Phrases from_top;
        std::optional<std::size_t> cell = step.top;
        for (; cell && from_top.size() < max_strip_cells; cell = parse_.cells[*cell].below) {
            from_top.push_back(
                symbol_phrase(grammar_, parse_.cells[*cell].symbol, from_top.empty() ? mark : Mark::none));
        }
        return {stack_strip(from_top, from_top.size()), word_strip(word_, step.position, mark)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Step& step = parse_.steps[viewpoint.step];
        const ParseTree tree = attempted_tree(grammar_, parse_, viewpoint.step);
        const auto mark_of = [&](RuleIndex index) {
            const Rule& tried = grammar_.rule(step.rule);
            if (step.action != Action::expand || grammar_.rule(index).left != tried.left ||
                index > step.rule) {
                return Mark::none;
            }
            return index == step.rule ? Mark::current : Mark::faint;
        };
        const std::size_t applied = derivation_of(tree, DerivationOrder::leftmost).size();
        return {tree_figure(grammar_, tree, viewpoint, Figure::Place::main),
                grammar_figure(grammar_, mark_of, step.rule, viewpoint, Figure::Place::side),
                derivation_figure(grammar_, tree, DerivationOrder::leftmost, applied, viewpoint,
                                  Figure::Place::side)};
    }

    void report(Fact& facts) const override {
        std::vector<SyntaxError> errors;
        if (accepted() == false) errors.push_back(parse_.furthest);
        report_parse(grammar_, word_, attempted_tree(grammar_, parse_, last_step()), errors, facts);
    }

private:
    using Step = BacktrackingParse::Step;
    using Action = Step::Action;

    std::string attempt_sentence(RuleIndex rule) const {
        const Symbol left = grammar_.rule(rule).left;
        const std::vector<RuleIndex>& rules = grammar_.rules_of(left);
        const char* which = rule == rules.front() ? "first" : rule == rules.back() ? "last" : "next";
        return fmt::format("Try {}, the {} rule of {}.", rule_text(grammar_, rule),
                           rules.size() == 1 ? "only" : which, grammar_.name(left));
    }

    std::string mismatch(const Step& step) const {
        const std::string next = token_text(grammar_, word_, step.position);
        if (!step.top) return fmt::format("All leaves are matched, but {} is left in the word.", next);
        const std::string leaf = symbol_text(grammar_, parse_.cells[*step.top].symbol);
        if (step.position == word_.length())
            return fmt::format("The word has ended, but the leaf {} is left.", leaf);
        return fmt::format("The next leaf is {}, but the word has {}.", leaf, next);
    }

    SharedGrammar analysed_;
    const Grammar& grammar_;
    Word word_;
    BacktrackingParse parse_;
};

}  // namespace

Topic backtracking_topic(const SharedGrammar& grammar) {
    Topic topic{.name = "backtracking",
                .title = "Backtracking",
                .view = Topic::View::top_down,
                .is_in_summary = false};
    topic.verdict = [grammar](const Options&) -> Verdict {
        const std::vector<Symbol> recursive = left_recursive_nonterminals(*grammar);
        if (recursive.empty()) return {Verdict::Tone::plain, "tries the rules in turn on a word"};
        return {Verdict::Tone::no, "no: " + left_recursion_text(grammar->grammar, recursive)};
    };
    topic.run = [grammar](const Options&, std::string_view text) -> Built {
        const std::vector<Symbol> recursive = left_recursive_nonterminals(*grammar);
        if (!recursive.empty()) return left_recursion_refusal(grammar->grammar, recursive);
        Word word = read_word(grammar->grammar, text);
        Result<BacktrackingParse, Refusal> parse = backtracking_parse(grammar->grammar, word);
        if (!parse) return parse.problem();
        return build<BacktrackingRun>(grammar, std::move(word), std::move(*parse));
    };
    return topic;
}

}  // namespace rcma::lab
