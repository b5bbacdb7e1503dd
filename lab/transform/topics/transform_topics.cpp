#include "lab/transform/topics/transform_topics.hpp"

#include <fmt/core.h>

#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"
#include "lab/transform/factoring.hpp"
#include "lab/transform/left_recursion.hpp"
#include "lab/transform/lr_k_to_lr1.hpp"
#include "lab/transform/topics/transformation.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

Remark outcome_of(const GrammarRewriting& rewriting, std::string_view achieved) {
    return {Remark::Kind::success,
            fmt::format("{}, {}.", achieved,
                        rewriting.steps().empty() ? "so there is nothing to do"
                                                  : "and the language is the same as before")};
}

Built without_left_recursion(const WrittenGrammar& grammar) {
    Rewritten rewritten = remove_left_recursion(grammar);
    if (!rewritten) return rewritten.problem();
    Remark outcome = outcome_of(*rewritten, "No nonterminal is left-recursive");
    return build<Transformation>(grammar, std::move(*rewritten),
                                 "A is left-recursive if A →⁺ A α. A top-down parser could expand it for "
                                 "ever without reading anything, so such a grammar is LL(k) for no k.",
                                 std::move(outcome));
}

Built factored(const WrittenGrammar& grammar) {
    Result<Factoring, Refusal> factoring = factor_left(grammar);
    if (!factoring) return factoring.problem();
    Remark outcome =
        outcome_of(factoring->rewriting, "No two rules of a nonterminal begin with the same symbol");
    if (!factoring->undecided.empty()) {
        outcome = {Remark::Kind::done,
                   fmt::format("No two rules begin with the same symbol. For {}, one terminal still does not "
                               "decide, and substitutions have not helped.",
                               listed(factoring->undecided))};
    }
    return build<Transformation>(grammar, std::move(factoring->rewriting),
                                 "If two rules begin alike, the next terminal cannot choose between them. "
                                 "Left factoring puts that choice off until they differ.",
                                 std::move(outcome));
}

Built made_lr1(const WrittenGrammar& grammar) {
    Rewritten rewritten = transform_to_lr1(grammar);
    if (!rewritten) return rewritten.problem();
    Remark outcome = outcome_of(*rewritten, "The LR(1) automaton has no conflict");
    return build<Transformation>(grammar, std::move(*rewritten),
                                 "A reduction that needs more than one terminal of lookahead can be put off: "
                                 "the terminal behind it becomes part of its rule.",
                                 std::move(outcome));
}

const GrammarRewriting& rewriting_in(const Built& built) {
    return static_cast<const Transformation&>(**built).rewriting();
}

Verdict transformation_verdict(const Built& built) {
    if (!built)
        return {built.problem().cause == Refusal::Cause::limit ? Verdict::Tone::stopped : Verdict::Tone::no,
                built.error()};
    const GrammarRewriting& rewriting = rewriting_in(built);
    if (rewriting.steps().empty()) return {Verdict::Tone::plain, "nothing to do"};
    return {Verdict::Tone::plain, fmt::format("{}, to {}", counted(rewriting.steps().size(), "step"),
                                              counted(rewriting.written().rules.size(), "rule"))};
}

Topic transform_topic(const SharedGrammar& grammar, std::string name, std::string title,
                      Built (*transform)(const WrittenGrammar&)) {
    const Lazy<Built> built([=]() -> Built {
        if (!grammar->grammar.rules_of(grammar->grammar.start()).empty()) return transform(grammar->written);
        return Refusal{Refusal::Cause::unsuited, "the language is empty",
                       "give the start symbol a rule that derives a word"};
    });
    return {.name = std::move(name),
            .title = std::move(title),
            .view = Topic::View::transform,
            .verdict = [=](const Options&) { return transformation_verdict(*built); },
            .construct = [=](const Options&) { return *built; },
            .report =
                [=](const Options&, Fact& facts) {
                    facts["transformed"] = *built ? Fact((**built)->product()->text) : Fact{};
                },
            .is_in_summary = false};
}

}  // namespace

Topics transform_topics(const SharedGrammar& grammar) {
    return {transform_topic(grammar, "left-recursion", "Left recursion", without_left_recursion),
            transform_topic(grammar, "factoring", "Left factoring", factored),
            transform_topic(grammar, "lr-k-to-lr1", "LR(k) to LR(1)", made_lr1)};
}

}  // namespace rcma::lab
