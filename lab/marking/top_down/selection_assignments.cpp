// The questions for LL(k) and for RLL(1).
#include <fmt/core.h>

#include "lab/ebnf/topics/ebnf_topics.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/top_down/selection_question.hpp"
#include "lab/marking/top_down/top_down_assignments.hpp"
#include "lab/top_down/topics/top_down_topics.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

std::string why_llk(const Grammar& grammar, const LlkTest& test) {
    if (test.is_strong) return "no lookahead selects two rules of one nonterminal";
    const LlkTest::Check& check = test.checks.back();
    if (!check.clash)
        return fmt::format(
            "Follow{} mixes the contexts of a nonterminal, and within each of them no lookahead selects two "
            "rules",
            lookahead_subscript(test.k));
    return fmt::format("at {}, {} selects both {} and {}", llk_context_name(grammar, check, test.k),
                       llk_lookahead_text(grammar, check.clash->lookahead, test.k),
                       rule_text(grammar, check.clash->one), rule_text(grammar, check.clash->other));
}

Asked ask_for_llk(const SharedGrammar& analysed, const Options& options) {
    const Grammar& grammar = analysed->grammar;
    const int k = options.lookahead;
    const Result<LlkTest, Refusal> llk = llk_test(grammar, k);
    if (!llk) return llk.problem();
    SelectionTest test{
        .analysed = analysed,
        .k = k,
        .class_name = fmt::format("LL({})", k),
        .holds = llk->holds,
        .why = why_llk(grammar, *llk),
        .task = fmt::format("For each rule A → α of a nonterminal that has several, compute the lookaheads "
                            "First{0}(α) ⊙{0} Follow{0}(A). Say whether the grammar is LL({1}).",
                            lookahead_subscript(k), k),
        .sample =
            fmt::format("X -> x Y | {{{}}}\nX -> eps | {{$}}\nLL({}): yes\n", k == 1 ? "x" : "x y, x $", k),
        .titles = {"Context", "Rule", "Lookaheads"},
        .figure_title = fmt::format("Lookaheads for LL({})", k),
        .aids = {numbered_grammar_aid(grammar)},
        .construction = llk_topic(analysed).construct(options)};
    for (const LlkTest::Check& check : llk->checks) {
        for (std::size_t number = 0; number < check.selections.size(); ++number) {
            const RuleIndex rule = grammar.rules_of(check.nonterminal)[number];
            test.rows.push_back({llk_context_name(grammar, check, k), rule_text(grammar, rule), rule,
                                 check.selections[number], !check.place});
        }
    }
    return ask<SelectionQuestion>(std::move(test));
}

Asked ask_for_rll1(const Lazy<SharedStructure>& lazy) {
    const StructuredGrammar& structure = **lazy;
    const Grammar& grammar = structure.analysed->grammar;
    const Result<Ll1Table, Refusal> table = ll1_table(*structure.analysed);
    if (!table) return table.problem();
    SelectionTest test{
        .analysed = structure.analysed,
        .class_name = "RLL(1)",
        .holds = table->conflicts.empty(),
        .why = table->conflicts.empty()
                   ? "no terminal selects two ways of one decision"
                   : fmt::format("{} selects two ways of {}",
                                 symbol_text(grammar, table->conflicts.front().terminal),
                                 decision_text(structure, table->conflicts.front().nonterminal)),
        .task =
            "At each |, *, + and ?, give the next terminals that select each way. Say whether the grammar is "
            "RLL(1).",
        .sample =
            "(x Y)* in X | go on | {x}\n(x Y)* in X | stop | {$}\ny? in Y | take | {y}\ny? in Y | leave out "
            "| {$, x}\nRLL(1): yes\n",
        .titles = {"Decision", "Way", "Next terminal"},
        .figure_title = "Decisions",
        .construction = rll1_topic(lazy).construct({})};
    for (const Symbol nonterminal : grammar.nonterminals()) {
        if (grammar.rules_of(nonterminal).size() < 2) continue;
        for (const RuleIndex rule : grammar.rules_of(nonterminal)) {
            test.rows.push_back({decision_text(structure, nonterminal), branch_text(structure, rule), rule});
            for (const Symbol terminal : table->selections[rule].all.members())
                test.rows.back().lookaheads.insert(terminal == end_of_input ? Lookahead()
                                                                            : Lookahead{terminal});
        }
    }
    return ask<SelectionQuestion>(std::move(test));
}

}  // namespace

Assignment llk_assignment(const SharedGrammar& grammar) {
    return {.topic = "llk",
            .ask = [=](const Options& options, std::string_view) { return ask_for_llk(grammar, options); },
            .resembles =
                [](const Submission& answer) {
                    return has_cell_starting(answer, {"lookaheadsforll", "ll2", "ll3", "ll4"});
                }};
}

Assignment rll1_assignment(const Lazy<SharedStructure>& structure) {
    return {.topic = "rll1",
            .ask = [=](const Options&, std::string_view) { return ask_for_rll1(structure); },
            .resembles =
                [](const Submission& answer) {
                    return has_cell_starting(answer, {"decision", "rll1"});
                }};
}

}  // namespace rcma::lab
