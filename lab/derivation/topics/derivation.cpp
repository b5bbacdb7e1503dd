// A word's leftmost or rightmost derivation, one rule a step, with its tree growing.
#include <fmt/core.h>

#include <algorithm>

#include "lab/derivation/earley.hpp"
#include "lab/derivation/topics/derivation_topics.hpp"
#include "lab/derivation/topics/failed_derivation.hpp"
#include "lab/derivation/topics/finished_tree.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/parse_figures.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct WordTrees {
    TreeCount count;
    ParseTree first;
    std::optional<ParseTree> second;
};

class DerivationRun : public Construction {
public:
    DerivationRun(SharedGrammar analysed, DerivationOrder order, Word word, WordTrees trees)
        : analysed_(std::move(analysed)), order_(order), word_(std::move(word)), trees_(std::move(trees)) {
        find_expansions();
    }

    std::size_t last_step() const override { return expansions_.size(); }
    std::optional<bool> accepted() const override { return true; }

    Remark remark(std::size_t step) const override {
        if (step == last_step())
            return {Remark::Kind::success,
                    fmt::format("The word is derived in {}. {}", counted(step, "step"), trees_sentence())};
        const Expansion& next = expansions_[step];
        const ParseTree::Node& node = trees_.first.nodes[next.node];
        const std::string& name = grammar().name(node.symbol);
        return {Remark::Kind::next,
                fmt::format("The {} nonterminal is {}, and it is to derive {}. So apply ({}), which is {}.",
                            derivation_order_name(order_), name, yield_text(next),
                            rule_name(grammar(), *node.rule), rule_text(grammar(), *node.rule))};
    }

    // The terminals that the next nonterminal is to derive are marked, and those that are derived are faint.
    std::vector<Strip> strips(std::size_t step) const override {
        const bool is_leftmost = order_ == DerivationOrder::leftmost;
        const std::size_t last_place = is_leftmost ? word_.length() : 0;
        const Expansion next = step < last_step() ? expansions_[step] : Expansion{0, last_place, last_place};
        Strip strip = word_strip(word_, is_leftmost ? next.begin : next.end, Mark::none);
        for (Phrase& cell : strip.cells) {
            if (!cell.meaning.subject.known()) continue;
            const auto position = static_cast<std::size_t>(cell.meaning.subject.first);
            const bool is_derived = is_leftmost ? position < next.begin : position >= next.end;
            cell.mark = position >= next.begin && position < next.end ? Mark::current
                        : is_derived                                  ? Mark::faint
                                                                      : Mark::none;
        }
        return {std::move(strip)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        std::vector<Figure> figures{growing_tree(viewpoint),
                                    forward_derivation_figure(grammar(), trees_.first, order_, viewpoint.step,
                                                              viewpoint, Figure::Place::side)};
        if (trees_.second) {
            const Mark mark = viewpoint.step == last_step() ? Mark::none : Mark::hidden;
            figures.push_back(finished_tree_figure(grammar(), *trees_.second, 1, mark, viewpoint));
            figures.back().name = "other-tree";
            figures.back().title = "Another tree of the word";
            if (mark == Mark::hidden) figures.back().note = "it shows at the last step";
        }
        figures.push_back(order_ == DerivationOrder::leftmost ? rules_figure(viewpoint)
                                                              : reverse_figure(viewpoint));
        return figures;
    }

    void report(Fact& facts) const override {
        report_parse(grammar(), word_, trees_.first, {}, facts);
        facts["trees"] = trees_.count.count < max_counted_trees ? Fact(trees_.count.count) : Fact{};
        facts["has_several_trees"] = trees_.second.has_value();
    }

private:
    // The node derives the terminals [begin, end) of the word.
    struct Expansion {
        std::size_t node = 0;
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    const Grammar& grammar() const { return analysed_->grammar; }
    RuleIndex rule_of(const Expansion& expansion) const { return *trees_.first.nodes[expansion.node].rule; }

    void find_expansions() {
        std::vector<ParseTree::Node>& nodes = trees_.first.nodes;
        const std::vector<std::size_t> visited = preorder(trees_.first, order_);
        std::vector<std::size_t> lengths(nodes.size());
        for (auto node = visited.rbegin(); node != visited.rend(); ++node) {
            lengths[*node] = nodes[*node].rule ? 0 : 1;
            for (const std::size_t child : nodes[*node].children) lengths[*node] += lengths[child];
        }
        std::size_t passed = 0;
        for (const std::size_t node : visited) {
            if (!nodes[node].rule) {
                ++passed;
                continue;
            }
            const std::size_t begin =
                order_ == DerivationOrder::leftmost ? passed : word_.length() - passed - lengths[node];
            expansions_.push_back({node, begin, begin + lengths[node]});
            nodes[node].expansion_step = expansions_.size();
            for (const std::size_t child : nodes[node].children) nodes[child].step = expansions_.size();
        }
    }

    std::string yield_text(const Expansion& expansion) const {
        constexpr std::size_t most_columns = 40;
        std::vector<Symbol> terminals;
        for (std::size_t position = expansion.begin;
             position < expansion.end && terminals.size() < most_columns; ++position)
            terminals.push_back(word_[position]);
        return abbreviate(symbols_text(grammar(), terminals), most_columns);
    }

    std::string trees_sentence() const {
        if (!trees_.second) return "This is its only tree.";
        const std::size_t count = trees_.count.count;
        const std::string how_many =
            trees_.count.is_infinite ? "infinitely many"
                                     : (count == max_counted_trees ? "at least " : "") + number_text(count);
        return fmt::format(
            "It has {} trees, so the grammar is ambiguous{}.", how_many,
            grammar().has_precedences() ? "; precedences only choose among them in an LR parser" : "");
    }

    Figure growing_tree(const Viewpoint& viewpoint) const {
        Figure figure = tree_figure(grammar(), trees_.first, viewpoint, Figure::Place::main);
        for (Forest::Node& node : std::get<Forest>(figure.content).nodes) {
            if (viewpoint.step == last_step()) node.label.mark = Mark::none;
        }
        return figure;
    }

    Figure rules_figure(const Viewpoint& viewpoint) const {
        const std::optional<RuleIndex> next =
            viewpoint.step < last_step() ? std::optional(rule_of(expansions_[viewpoint.step])) : std::nullopt;
        Figure figure = grammar_figure(grammar(), next, viewpoint, Figure::Place::corner);
        figure.is_redundant_in_text = true;
        return figure;
    }

    // A bottom-up parser finds the rules in this order, so the list fills from its end.
    Figure reverse_figure(const Viewpoint& viewpoint) const {
        constexpr std::size_t rules_in_line = 4;
        const std::size_t first_known = last_step() - viewpoint.step;
        const Excerpt lines = rows_around(first_known / rules_in_line,
                                          (last_step() + rules_in_line - 1) / rules_in_line, viewpoint);
        Listing listing;
        for (std::size_t place = lines.begin * rules_in_line;
             place < std::min(lines.end * rules_in_line, last_step()); ++place) {
            const RuleIndex rule = rule_of(expansions_[last_step() - 1 - place]);
            const Mark mark = place < first_known ? Mark::hidden : Mark::none;
            if (place % rules_in_line == 0) listing.lines.emplace_back();
            if (place % rules_in_line != 0) listing.lines.back().push_back({.text = " ", .mark = mark});
            listing.lines.back().push_back(
                {fmt::format("({})", rule_name(grammar(), rule)), rule_meaning(grammar(), rule), mark});
        }
        return {"reverse", "Reverse rightmost derivation", lines.note("lines"), Figure::Place::corner,
                std::move(listing)};
    }

    SharedGrammar analysed_;
    DerivationOrder order_;
    Word word_;
    WordTrees trees_;
    std::vector<Expansion> expansions_;
};

Built derive_word(const SharedGrammar& analysed, DerivationOrder order, std::string_view text) {
    Word word = read_word(analysed->grammar, text);
    std::vector<Symbol> terminals;
    for (std::size_t position = 0; position < word.length(); ++position) terminals.push_back(word[position]);
    const Result<EarleyParse, Refusal> parse = parse_by_earley(*analysed, terminals);
    if (!parse) return parse.problem();
    if (!parse->root) return build<FailedDerivation>(analysed, std::move(word), *parse);

    Result<ParseTree, Refusal> first =
        tree_of(analysed->grammar, parse->forest, *parse->root, WhichTree::first);
    if (!first) return first.problem();
    WordTrees trees{count_trees(parse->forest, *parse->root), std::move(*first)};
    if (trees.count.count > 1) {
        Result<ParseTree, Refusal> second =
            tree_of(analysed->grammar, parse->forest, *parse->root, WhichTree::second);
        if (!second) return second.problem();
        trees.second = std::move(*second);
    }
    return build<DerivationRun>(analysed, order, std::move(word), std::move(trees));
}

}  // namespace

Topic derivation_topic(const SharedGrammar& grammar, DerivationOrder order) {
    const bool is_leftmost = order == DerivationOrder::leftmost;
    return {.name = is_leftmost ? "derivation" : "rightmost",
            .title = is_leftmost ? "Derivation" : "Rightmost",
            .view = Topic::View::sets,
            .verdict =
                [=](const Options&) {
                    return Verdict{Verdict::Tone::plain, fmt::format("a word's {} derivation and tree",
                                                                     derivation_order_name(order))};
                },
            .run = [=](const Options&, std::string_view word) { return derive_word(grammar, order, word); },
            .is_in_summary = false};
}

}  // namespace rcma::lab
