#include "lab/bottom_up/topics/bottom_up_topics.hpp"

#include <fmt/core.h>

#include "lab/bottom_up/lr_tables.hpp"
#include "lab/bottom_up/topics/characteristic_topic.hpp"
#include "lab/bottom_up/topics/conflict_tour.hpp"
#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/bottom_up/topics/lr_construction.hpp"
#include "lab/bottom_up/topics/lr_run.hpp"

namespace rcma::lab {
namespace {

using MadeLrTable = Result<SharedLrTable, Refusal>;
using LrTableChoice = std::function<const MadeLrTable&(const Options&)>;

LrTableChoice always(const LazyLrTable& table) {
    return [table](const Options&) -> const MadeLrTable& { return *table; };
}

Fact state_count(const MadeLrTable& table) {
    return table ? Fact((*table)->automaton().states.size()) : Fact();
}

void report_table(const std::string& method, const MadeLrTable& made, Fact& facts) {
    facts["classes"][method] = made ? Fact((*made)->conflicts().empty()) : Fact();
    facts["unsuited"][method] = made ? Fact(state_names(**made, unsuited_states(**made))) : Fact();
    facts["conflicts"][method] = made ? ConflictList(*made).facts() : Fact();
    Fact& counts = facts["conflict_counts"][method];
    if (!made) return;
    counts["all"] = (*made)->conflicts().size();
    counts["unsettled"] = (*made)->unsettled_count();
}

Built lr_run(const MadeLrTable& table, const Options& options, std::string_view text) {
    if (!table) return table.problem();
    Word word = read_word((*table)->grammar(), text);
    Result<LrParse, Refusal> parse = parse_bottom_up(**table, word, options.recovers);
    if (!parse) return parse.problem();
    return build<LrRun>(*table, std::move(word), std::move(*parse));
}

// This is what the topics of all methods have in common.
Topic parser_topic(std::string name, std::string title, const LrTableChoice& table) {
    Topic topic{.name = std::move(name), .title = std::move(title), .view = Topic::View::bottom_up};
    topic.verdict = [table](const Options& options) {
        const MadeLrTable& made = table(options);
        return made ? class_verdict(**made) : Verdict{Verdict::Tone::stopped, made.error()};
    };
    topic.construct = [table](const Options& options) -> Built {
        const MadeLrTable& made = table(options);
        return made ? build<LrConstruction>(*made) : made.problem();
    };
    topic.run = [table](const Options& options, std::string_view word) {
        return lr_run(table(options), options, word);
    };
    return topic;
}

// `automaton` is the name under which the report counts the states.
Topic method_topic(std::string name, const std::string& method, const std::string& automaton,
                   const LazyLrTable& table) {
    Topic topic = parser_topic(std::move(name), method, always(table));
    topic.can_recover = true;
    topic.report = [method, automaton, table](const Options&, Fact& facts) {
        facts["classes"][method] = Fact();
        facts["states"][automaton] = state_count(*table);
        report_table(method, *table, facts);
    };
    return topic;
}

Topic lalr1_topic(const LrTables& tables) {
    Topic topic = method_topic("lalr1", "LALR(1)", "LALR(1)", tables.lalr1);
    topic.construct = [tables](const Options&) -> Built {
        // With more states than this, it is not worth the wait to tell which LR(1) states are merged.
        constexpr std::size_t most_states = 400;
        const MadeLrTable& made = *tables.lalr1;
        if (!made) return made.problem();
        const LazyLrTable& lr1 = tables.canonical.front();
        const bool tells_merges = (*made)->automaton().states.size() <= most_states && *lr1;
        return build<LrConstruction>(*made, tells_merges ? (*lr1)->get() : nullptr);
    };
    return topic;
}

// Where the canonical automaton is too large, the LALR(1) table mostly still answers the question.
Topic lr1_topic(const LrTables& tables) {
    const LazyLrTable& lr1 = tables.canonical.front();
    const Lazy<std::optional<bool>> is_lr1(
        [lalr1 = tables.lalr1] { return *lalr1 ? is_lr1_by(***lalr1) : std::nullopt; });
    Topic topic = method_topic("lr1", "LR(1)", "LR(1)", lr1);
    topic.verdict = [lr1, is_lr1, usual = topic.verdict](const Options& options) -> Verdict {
        if (*lr1 || !*is_lr1) return usual(options);
        if (**is_lr1) return {Verdict::Tone::yes, "yes, as LALR(1) shows; too large to build"};
        return {Verdict::Tone::no, "no, as LALR(1) shows; too large to build"};
    };
    topic.report = [lr1, is_lr1, usual = topic.report](const Options& options, Fact& facts) {
        usual(options, facts);
        if (!*lr1 && *is_lr1) facts["classes"]["LR(1)"] = **is_lr1;
    };
    return topic;
}

Topic lrk_topic(const LrTables& tables) {
    const LrTableChoice table = [tables](const Options& options) -> const MadeLrTable& {
        return *tables.canonical[options.lookahead - 1];
    };
    Topic topic = parser_topic("lrk", "LR(k)", table);
    topic.is_in_summary = false;
    topic.uses_lookahead = true;
    topic.verdict = [usual = topic.verdict](const Options& options) {
        Verdict verdict = usual(options);
        if (verdict.tone != Verdict::Tone::stopped)
            verdict.text += fmt::format(" (k = {})", options.lookahead);
        return verdict;
    };
    topic.report = [table](const Options& options, Fact& facts) {
        report_table(method_name(LrMethod::canonical, options.lookahead), table(options), facts);
        facts["lrk"]["k"] = options.lookahead;
        facts["lrk"]["states"] = state_count(table(options));
    };
    return topic;
}

Topic conflicts_topic(const LazyLrTable& table) {
    Topic topic{.name = "conflicts", .title = "Conflicts", .view = Topic::View::bottom_up};
    topic.verdict = [table](const Options&) {
        return *table ? conflicts_verdict(***table) : Verdict{Verdict::Tone::stopped, table->error()};
    };
    topic.construct = [table](const Options&) -> Built {
        return *table ? build<ConflictTour>(**table) : table->problem();
    };
    topic.report = [table](const Options&, Fact& facts) { report_table("LALR(1)", *table, facts); };
    return topic;
}

}  // namespace

Topics bottom_up_topics(const SharedGrammar& grammar) {
    const LrTables tables = lr_tables(grammar);
    return {method_topic("lr0", "LR(0)", "LR(0)", tables.lr0),
            method_topic("slr1", "SLR(1)", "LR(0)", tables.slr1),
            lalr1_topic(tables),
            lr1_topic(tables),
            lrk_topic(tables),
            conflicts_topic(tables.lalr1),
            characteristic_topic(grammar)};
}

bool is_settled_by_precedences(const SharedGrammar& grammar) {
    if (!grammar->grammar.has_precedences()) return false;
    const LazyLrTable table = lr_tables(grammar).lalr1;
    return *table && (**table)->unsettled_count() == 0;
}

}  // namespace rcma::lab
