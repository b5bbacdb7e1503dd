// The topic "LL(1)".
#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/topics/ll1_figures.hpp"
#include "lab/top_down/topics/top_down_topics.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

Verdict ll1_verdict(const Ll1Analysis& ll1) {
    const Grammar& grammar = ll1.analysed->grammar;
    if (ll1.conflicts.empty()) return {Verdict::Tone::yes, "yes"};
    if (!ll1.left_recursive.empty()) {
        return {Verdict::Tone::no, "no: " + left_recursion_text(grammar, ll1.left_recursive)};
    }
    const std::string first = cell_text(grammar, ll1.conflicts.front().cell);
    if (ll1.conflicts.size() == 1) return {Verdict::Tone::no, "no: a conflict in " + first};
    return {Verdict::Tone::no,
            fmt::format("no: conflicts in {} and {} more", first, number_text(ll1.conflicts.size() - 1))};
}

void report_ll1(const Ll1Analysis& ll1, Fact& facts) {
    const Grammar& grammar = ll1.analysed->grammar;
    const auto numbers_at = [&](Ll1Cell cell) {
        Fact::List numbers;
        for (const RuleIndex rule : ll1.table.rules_at(cell)) numbers.emplace_back(grammar.rule(rule).number);
        return numbers;
    };
    facts["classes"]["LL(1)"] = ll1.conflicts.empty();
    std::map<Symbol, Fact::Record> rows;
    for (const auto& [cell, rules] : ll1.table.entries)
        rows[cell.nonterminal].push_back({grammar.name(cell.terminal), numbers_at(cell)});
    Fact::Record table;
    for (auto& [nonterminal, row] : rows) table.push_back({grammar.name(nonterminal), std::move(row)});
    facts["ll1_table"] = std::move(table);
    Fact::List conflicts;
    for (const Ll1Conflict& conflict : ll1.conflicts) {
        report_conflict(grammar, conflict, conflicts.emplace_back());
        conflicts.back()["rules"] = numbers_at(conflict.cell);
    }
    facts["ll1_conflicts"] = std::move(conflicts);
    std::vector<std::string> recursive;
    for (const Symbol nonterminal : ll1.left_recursive) recursive.push_back(grammar.name(nonterminal));
    facts["left_recursive"] = recursive;
}

}  // namespace

Topic ll1_topic(const SharedGrammar& grammar) {
    const Lazy<Result<SharedLl1, Refusal>> ll1([grammar] { return analyse_ll1(grammar); });
    Topic topic{.name = "ll1", .title = "LL(1)", .view = Topic::View::top_down, .can_recover = true};
    topic.verdict = [ll1](const Options&) {
        return *ll1 ? ll1_verdict(***ll1) : Verdict{Verdict::Tone::stopped, ll1->error()};
    };
    topic.construct = [ll1](const Options&) { return *ll1 ? ll1_construction(**ll1) : ll1->problem(); };
    topic.run = [ll1](const Options& options, std::string_view word) {
        return *ll1 ? ll1_run(**ll1, word, options.recovers) : ll1->problem();
    };
    topic.report = [ll1](const Options&, Fact& facts) {
        if (*ll1) return report_ll1(***ll1, facts);
        facts["classes"]["LL(1)"] = Fact{};
    };
    return topic;
}

}  // namespace rcma::lab
