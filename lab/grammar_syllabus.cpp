#include "lab/grammar_syllabus.hpp"

#include "lab/bottom_up/topics/bottom_up_topics.hpp"
#include "lab/derivation/topics/derivation_topics.hpp"
#include "lab/ebnf/topics/ebnf_topics.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/grammar/warnings.hpp"
#include "lab/marking/bottom_up/bottom_up_assignments.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/pushdown/pushdown_assignments.hpp"
#include "lab/marking/top_down/top_down_assignments.hpp"
#include "lab/marking/transform/transform_assignments.hpp"
#include "lab/pushdown/topics/grammar_topics.hpp"
#include "lab/readers.hpp"
#include "lab/top_down/topics/top_down_topics.hpp"
#include "lab/transform/topics/transform_topics.hpp"

namespace rcma::lab {
namespace {

// Without its useless rules, nothing is left of a grammar that derives no word. Its LR automata then keep
// them, so that S → E, E → E shows its conflict instead of passing every test.
SharedGrammar grammar_for_lr(const SharedGrammar& analysed) {
    if (!analysed->grammar.rules_of(analysed->grammar.start()).empty()) return analysed;
    AnalysedGrammar kept = *analysed;
    kept.grammar = restricted_to(kept.whole, reachable_symbols(kept.whole));
    kept.sets = lookahead_sets(kept.grammar, kept.grammar);
    return std::make_shared<const AnalysedGrammar>(std::move(kept));
}

}  // namespace

Syllabus syllabus_of(const SharedGrammar& grammar) {
    Syllabus syllabus{.first_topic = "first"};
    const auto add = [&](const Topics& topics) {
        syllabus.topics.insert(syllabus.topics.end(), topics.begin(), topics.end());
    };
    const auto assign = [&](const Assignments& assignments) {
        syllabus.assignments.insert(syllabus.assignments.end(), assignments.begin(), assignments.end());
    };

    // These are about the sets and the words.
    add({useless_topic(grammar), first_topic(grammar), follow_topic(grammar), components_topic(grammar)});
    add({derivation_topic(grammar, DerivationOrder::leftmost),
         derivation_topic(grammar, DerivationOrder::rightmost), words_topic(grammar),
         ambiguity_topic(grammar)});
    assign({language_of_grammar_assignment(grammar), useless_assignment(grammar),
            lookahead_set_assignment(grammar, LookaheadSetKind::first),
            lookahead_set_assignment(grammar, LookaheadSetKind::follow), components_assignment(grammar)});
    assign({derivation_assignment(grammar, DerivationOrder::leftmost),
            derivation_assignment(grammar, DerivationOrder::rightmost), ambiguity_assignment(grammar)});

    // These parse top-down.
    add(top_down_topics(grammar));
    add({descent_topic(grammar)});
    assign({ll1_table_assignment(grammar), ll1_run_assignment(grammar), llk_assignment(grammar)});

    // These parse bottom-up.
    const SharedGrammar for_lr = grammar_for_lr(grammar);
    add(bottom_up_topics(for_lr));
    assign(bottom_up_assignments(for_lr));

    // These are the pushdown automata that both kinds of parser make deterministic.
    add(grammar_pushdown_topics(grammar));
    assign(grammar_pushdown_assignments(grammar));

    // These transform the grammar.
    add(transform_topics(grammar));
    assign(
        {left_recursion_assignment(grammar), factoring_assignment(grammar), lr_k_to_lr1_assignment(grammar)});

    syllabus.word_topic = [grammar] { return is_settled_by_precedences(grammar) ? "lalr1" : "derivation"; };
    return syllabus;
}

Syllabus grammar_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::optional<WrittenGrammar> written = read_grammar(text, diagnostics);
    if (!written) return {};
    const SharedGrammar grammar = analyse_and_warn(std::move(*written), text, diagnostics);
    return grammar ? syllabus_of(grammar) : Syllabus{};
}

}  // namespace rcma::lab
