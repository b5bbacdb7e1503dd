// The exercises on useless symbols, First₁ and Follow₁.
#include <algorithm>
#include <set>

#include "lab/exercises/top_down/grammar_exercises.hpp"
#include "lab/grammar/properties.hpp"

namespace rcma::lab {
namespace {

// Each nonterminal gets one or two rules of up to three symbols, with no regard for their use.
WrittenGrammar careless_grammar(Dice& dice, int nonterminals) {
    const std::string names = std::string("SABCDEFG").substr(0, nonterminals);
    WrittenGrammar grammar{.start = "S"};
    for (const char left : names) {
        for (int count = left != 'S' && dice.one_in(3) ? 1 : 2; count > 0; --count) {
            grammar.rules.push_back({.left = {left}});
            for (int length = dice.between(1, 3); length > 0; --length) {
                const std::string_view symbols = dice.between(1, 9) <= 5 ? std::string_view(names) : "abc";
                grammar.rules.back().right.push_back({symbols[dice.below(symbols.size())]});
            }
        }
    }
    return grammar;
}

bool has_odd_rule(const Grammar& grammar) {
    std::set<std::pair<Symbol, std::vector<Symbol>>> rules;
    return std::any_of(grammar.rules().begin(), grammar.rules().end(), [&](const Rule& rule) {
        return rule.right == std::vector{rule.left} || !rules.emplace(rule.left, rule.right).second;
    });
}

// The order of the two steps must matter: some nonterminal is reachable only through a rule that goes first.
bool needs_both_reductions(const AnalysedGrammar& analysed, int least_useful) {
    const Property reachable_before = reachable_symbols(analysed.whole);
    int useful = 0;
    bool has_cut_off_one = false;
    for (const Symbol nonterminal : analysed.whole.nonterminals()) {
        const bool is_useful = !analysed.grammar.rules_of(nonterminal).empty();
        const bool is_productive = !analysed.productive.rules_of(nonterminal).empty();
        useful += is_useful ? 1 : 0;
        has_cut_off_one =
            has_cut_off_one || (is_productive && !is_useful && reachable_before.holds[nonterminal]);
    }
    return has_cut_off_one && useful >= least_useful;
}

std::size_t different_sets(const Grammar& grammar, const std::vector<BitSet>& sets) {
    return std::set<BitSet>(sets.begin() + grammar.added_start() + 1, sets.end()).size();
}

// Without such inequalities, the solution would be another.
bool needs_inequalities(Inequalities system, const std::function<bool(const Inequality&)>& is_one) {
    const std::vector<BitSet> whole = solve_by_components(system).values;
    std::erase_if(system.all, is_one);
    return solve_by_components(system).values != whole;
}

// Some nonterminal derives ε only by way of others.
bool has_indirect_emptiness(const Grammar& grammar) {
    const std::vector<Property::Finding> findings = empty_symbols(grammar).findings;
    return std::any_of(findings.begin(), findings.end(), [&](const Property::Finding& finding) {
        return !grammar.rule(finding.rule).right.empty();
    });
}

}  // namespace

Exercise useless_exercise(Dice& dice, ExerciseSize size) {
    constexpr int tries = 1500;
    for (int count = 0; count < tries; ++count) {
        const SharedGrammar grammar = analyse(careless_grammar(dice, by_size(size, 5, 6, 8)));
        if (needs_both_reductions(*grammar, by_size(size, 2, 3, 4)) && !has_odd_rule(grammar->whole))
            return exercise_on_grammar(grammar->written, "useless");
    }
    return {"grammar", "S -> a A | B C\nA -> b | S c\nB -> a B | B D\nC -> c D\nD -> a\n", "useless"};
}

Exercise first_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const SharedGrammar& analysed) {
        const Grammar& grammar = analysed->grammar;
        const Inequalities system = first_inequalities(grammar, analysed->sets.empty);
        return different_sets(grammar, analysed->sets.first) >= by_size(size, 2U, 3U, 4U) &&
               (size == ExerciseSize::small || has_indirect_emptiness(grammar)) &&
               needs_inequalities(system, [](const Inequality& link) { return link.cause.dot > 0; });
    };
    return exercise_on_grammar(
        exam_grammar(dice, usual_grammar_wish(size, true), suits, "S -> A B c\nA -> a A | B\nB -> b | eps\n")
            ->written,
        "first");
}

Exercise follow_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const SharedGrammar& analysed) {
        const Grammar& grammar = analysed->grammar;
        const auto passes_over_empty = [&](const Inequality& link) {
            return link.source && grammar.after_dot({link.cause.rule, link.cause.dot + 1});
        };
        return different_sets(grammar, analysed->sets.follow) >= by_size(size, 2U, 3U, 4U) &&
               needs_inequalities(follow_inequalities(grammar, analysed->sets), passes_over_empty);
    };
    return exercise_on_grammar(exam_grammar(dice, usual_grammar_wish(size, true), suits,
                                            "S -> A B\nA -> a S c | d\nB -> b A B | eps\n")
                                   ->written,
                               "follow");
}

}  // namespace rcma::lab
