#include "lab/derivation/ambiguity.hpp"

#include <algorithm>
#include <set>

#include "lab/derivation/earley.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_nested_words = 500;
// This counts the rules that are looked at for them, and then the steps of parsing them.
constexpr std::size_t max_nesting_work = 500'000;

// Gives the nonterminals X with X →* A by rules that have just one symbol.
std::set<Symbol> standing_for(Symbol nonterminal, const Successors& unit_users) {
    std::set<Symbol> found{nonterminal};
    for (std::vector<Symbol> waiting{nonterminal}; !waiting.empty();) {
        const Symbol symbol = waiting.back();
        waiting.pop_back();
        for (const Symbol user : unit_users[symbol]) {
            if (found.insert(user).second) waiting.push_back(user);
        }
    }
    return found;
}

// For A → α X with X →* A, and A → β, gives the shortest word with α β in the place of A.
std::vector<Terminals> nested_words(const Grammar& grammar) {
    const ShortestContexts contexts(grammar);
    Successors unit_users(grammar.symbol_count());
    for (const Rule& rule : grammar.rules()) {
        if (rule.right.size() == 1) unit_users[rule.right.front()].push_back(rule.left);
    }
    std::vector<Terminals> words;
    std::size_t work = 0;
    for (const Symbol left : grammar.nonterminals()) {
        if (work > max_nesting_work) break;
        const std::set<Symbol> ends = standing_for(left, unit_users);
        for (const Symbol end : ends) work += 1 + unit_users[end].size();
        for (const RuleIndex outer : grammar.rules_of(left)) {
            const std::span<const Symbol> right = grammar.rule(outer).right;
            if (right.size() < 2 || !ends.contains(right.back())) continue;
            for (const RuleIndex inner : grammar.rules_of(left)) {
                if (words.size() == max_nested_words || work > max_nesting_work) break;
                const std::vector<Symbol> form =
                    concatenation(right.first(right.size() - 1), grammar.rule(inner).right);
                work += form.size();
                if (std::optional<Terminals> word = contexts.word_with(left, form))
                    words.push_back(std::move(*word));
            }
        }
    }
    std::stable_sort(words.begin(), words.end(),
                     [](const Terminals& one, const Terminals& other) { return one.size() < other.size(); });
    return words;
}

std::optional<Terminals> ambiguous_nested_word(const AnalysedGrammar& analysed) {
    std::size_t work = 0;
    for (Terminals& word : nested_words(analysed.grammar)) {
        const Result<EarleyParse, Refusal> parse = parse_by_earley(analysed, word);
        if (!parse || work > max_nesting_work) break;
        if (count_trees(parse->forest, *parse->root).count > 1) return std::move(word);
        work += parse->steps;
    }
    return std::nullopt;
}

}  // namespace

Result<AmbiguitySearch, Refusal> search_ambiguity(const AnalysedGrammar& analysed) {
    Result<ShortWords, Refusal> tried = words_until_ambiguous(analysed.grammar);
    if (!tried) return tried.problem();
    const std::optional<Terminals> word =
        tried->ambiguous_word ? tried->ambiguous_word : ambiguous_nested_word(analysed);
    if (!word) return AmbiguitySearch{std::move(*tried)};

    const Result<EarleyParse, Refusal> parse = parse_by_earley(analysed, *word);
    if (!parse) return parse.problem();
    RCMA_ASSERT(parse->root.has_value(), "the grammar derives the words that were made from it");
    Result<ParseTree, Refusal> first =
        tree_of(analysed.grammar, parse->forest, *parse->root, WhichTree::first);
    if (!first) return first.problem();
    Result<ParseTree, Refusal> second =
        tree_of(analysed.grammar, parse->forest, *parse->root, WhichTree::second);
    if (!second) return second.problem();
    const bool is_shortest = tried->ambiguous_word.has_value();
    return AmbiguitySearch{std::move(*tried),
                           AmbiguousWord{*word, std::move(*first), std::move(*second), is_shortest}};
}

}  // namespace rcma::lab
