// The topic "LL(k)": first the test with Follow_k, and where that fails the one with each context.
#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/left_recursion.hpp"
#include "lab/top_down/llk.hpp"
#include "lab/top_down/topics/top_down_topics.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

using LazyLlkTest = Lazy<Result<LlkTest, Refusal>>;

// Unless the figure is whole, a set has at most so many members.
constexpr std::size_t max_shown_lookaheads = 24;

class LlkConstruction : public Construction {
public:
    LlkConstruction(SharedGrammar analysed, LazyLlkTest test)
        : analysed_(std::move(analysed)),
          grammar_(analysed_->grammar),
          lazy_(std::move(test)),
          test_(**lazy_) {}

    std::size_t last_step() const override { return test_.checks.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (const Check* check = check_at(step)) return {Remark::Kind::done, check_sentence(*check)};
        if (step > 0) return result();
        return {
            Remark::Kind::done,
            fmt::format(
                "No lookahead may select two rules of A. Try First{0}(α) ⊙{0} Follow{0}(A) for each A → α, "
                "and where that clashes, each context of A on its own.",
                lookahead_subscript(test_.k))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Check* check = check_at(viewpoint.step);
        const auto mark_of = [&](RuleIndex rule) {
            if (check == nullptr) return Mark::none;
            if (grammar_.rule(rule).left == check->nonterminal) return Mark::current;
            return check->place && check->place->rule == rule ? Mark::path : Mark::none;
        };
        const RuleIndex focus = check != nullptr ? grammar_.rules_of(check->nonterminal).front() : start_rule;
        return {checks_figure(viewpoint),
                grammar_figure(grammar_, mark_of, focus, viewpoint, Figure::Place::side)};
    }

private:
    using Check = LlkTest::Check;

    const Check* check_at(std::size_t step) const {
        return step > 0 && step < last_step() ? &test_.checks[step - 1] : nullptr;
    }

    std::string check_sentence(const Check& check) const {
        std::vector<std::string> words;
        for (const Lookahead& word : check.context)
            words.push_back(llk_lookahead_text(grammar_, word, test_.k));
        const std::string& name = grammar_.name(check.nonterminal);
        const std::string where =
            check.place
                ? fmt::format("At {}, only {} follows {}. There", llk_context_name(grammar_, check, test_.k),
                              set_text(words), name)
                : fmt::format("With {} = {},", llk_context_name(grammar_, check, test_.k), set_text(words));
        if (!check.clash) return fmt::format("{} no lookahead selects two rules of {}.", where, name);
        return fmt::format("{} {} selects both {} and {}.", where,
                           llk_lookahead_text(grammar_, check.clash->lookahead, test_.k),
                           rule_text(grammar_, check.clash->one), rule_text(grammar_, check.clash->other));
    }

    Remark result() const {
        if (test_.is_strong) {
            return {Remark::Kind::success,
                    fmt::format(
                        "Follow{0} is enough to tell all rules apart, so the grammar is strong LL({1}), and "
                        "with that LL({1}).",
                        lookahead_subscript(test_.k), test_.k)};
        }
        if (test_.holds) {
            return {Remark::Kind::success,
                    fmt::format(
                        "No single context has a clash, so the grammar is LL({0}). It is not strong LL({0}): "
                        "a parser must know where it is.",
                        test_.k)};
        }
        return {Remark::Kind::failure,
                fmt::format("Two rules clash within one context, so the grammar is not LL({}).", test_.k)};
    }

    Phrases lookaheads_phrases(const Lookaheads& words, const Lookahead* clashing, Mark mark,
                               bool is_whole) const {
        Phrases members;
        for (const Lookahead& word : words) {
            const bool clashes = clashing != nullptr && word == *clashing;
            if (!is_whole && !clashes && members.size() >= max_shown_lookaheads) continue;
            members.push_back({.text = llk_lookahead_text(grammar_, word, test_.k),
                               .mark = clashes && mark != Mark::hidden ? Mark::fault : mark});
        }
        if (members.size() < words.size()) members.push_back({.text = "…", .mark = mark});
        return set_phrases(members);
    }

    Table::Row row_of(const Check& check, std::size_t alternative, Mark mark, bool is_whole) const {
        const RuleIndex rule = grammar_.rules_of(check.nonterminal)[alternative];
        const Meaning place =
            check.place ? item_meaning(grammar_, *check.place) : symbol_meaning(check.nonterminal);
        const Mark set_mark = mark == Mark::hidden ? mark : Mark::none;
        const Lookahead* clashing = check.clash ? &check.clash->lookahead : nullptr;
        return {Phrases{{alternative == 0 ? llk_context_name(grammar_, check, test_.k) : "", place, mark}},
                Phrases{rule_phrase(grammar_, rule, mark)},
                lookaheads_phrases(check.selections[alternative], clashing, set_mark, is_whole)};
    }

    Figure checks_figure(const Viewpoint& viewpoint) const {
        std::vector<std::pair<std::size_t, std::size_t>> rows;  // Each is a step and an alternative.
        std::size_t focus = 0;
        for (std::size_t step = 1; step < last_step(); ++step) {
            if (step <= viewpoint.step) focus = rows.size();
            for (std::size_t each = 0; each < check_at(step)->selections.size(); ++each)
                rows.emplace_back(step, each);
        }
        const Excerpt shown = rows_around(focus, rows.size(), viewpoint);
        Table table{.heading = {Phrases{{"Context"}}, Phrases{{"Rule"}}, Phrases{{"Lookaheads"}}}};
        for (std::size_t row = shown.begin; row < shown.end; ++row) {
            const auto [step, alternative] = rows[row];
            Mark mark = step == viewpoint.step ? Mark::current : Mark::none;
            if (step > viewpoint.step) mark = Mark::hidden;
            table.rows.push_back(row_of(*check_at(step), alternative, mark, viewpoint.is_whole));
        }
        return {"lookaheads", fmt::format("Lookaheads for LL({})", test_.k), shown.note(),
                Figure::Place::main, std::move(table)};
    }

    SharedGrammar analysed_;
    const Grammar& grammar_;
    LazyLlkTest lazy_;
    const LlkTest& test_;
};

Verdict llk_verdict(const AnalysedGrammar& analysed, const LazyLlkTest& lazy) {
    const Grammar& grammar = analysed.grammar;
    if (const std::vector<Symbol> recursive = left_recursive_nonterminals(analysed); !recursive.empty()) {
        return {Verdict::Tone::no, "for no k: " + left_recursion_text(grammar, recursive)};
    }
    if (!*lazy) return {Verdict::Tone::stopped, lazy->error()};
    const LlkTest& test = **lazy;
    if (test.is_strong) return {Verdict::Tone::yes, fmt::format("yes, strong LL({})", test.k)};
    if (test.holds) return {Verdict::Tone::yes, fmt::format("yes, LL({0}), but not strong LL({0})", test.k)};
    const LlkTest::Clash& clash = *test.checks.back().clash;
    return {Verdict::Tone::no, fmt::format("not LL({}): ({}) and ({}) clash on {}", test.k,
                                           rule_name(grammar, clash.one), rule_name(grammar, clash.other),
                                           llk_lookahead_text(grammar, clash.lookahead, test.k))};
}

void report_llk(const AnalysedGrammar& analysed, const LazyLlkTest& lazy, int k, Fact& facts) {
    const Grammar& grammar = analysed.grammar;
    const Fact without_test = left_recursive_nonterminals(analysed).empty() ? Fact{} : Fact(false);
    facts["classes"][fmt::format("LL({})", k)] = *lazy ? Fact((*lazy)->holds) : without_test;
    facts["strong_llk"] = *lazy ? Fact((*lazy)->is_strong) : without_test;
    if (!*lazy || (*lazy)->holds) return;
    const LlkTest::Clash& clash = *(*lazy)->checks.back().clash;
    facts["llk_conflict"]["rules"] =
        std::vector{rule_name(grammar, clash.one), rule_name(grammar, clash.other)};
    std::vector<std::string> lookahead;
    for (const Symbol terminal : clash.lookahead) lookahead.push_back(grammar.name(terminal));
    facts["llk_conflict"]["lookahead"] = lookahead;
}

}  // namespace

Topic llk_topic(const SharedGrammar& grammar) {
    std::vector<LazyLlkTest> tests;
    for (int k = 1; k <= max_lookahead; ++k)
        tests.emplace_back([grammar, k] { return llk_test(grammar->grammar, k); });
    Topic topic{.name = "llk",
                .title = "LL(k)",
                .view = Topic::View::top_down,
                .is_in_summary = false,
                .uses_lookahead = true};
    topic.verdict = [grammar, tests](const Options& options) {
        return llk_verdict(*grammar, tests[options.lookahead - 1]);
    };
    topic.construct = [grammar, tests](const Options& options) {
        const LazyLlkTest& test = tests[options.lookahead - 1];
        return *test ? build<LlkConstruction>(grammar, test) : test->problem();
    };
    topic.report = [grammar, tests](const Options& options, Fact& facts) {
        report_llk(*grammar, tests[options.lookahead - 1], options.lookahead, facts);
    };
    return topic;
}

}  // namespace rcma::lab
