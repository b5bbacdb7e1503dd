// Asks for the relations R*(X), and whether the system is strongly acyclic.
#include <fmt/core.h>

#include <algorithm>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/rule_graphs.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/attributes/attribute_questions.hpp"
#include "lab/marking/attributes/stated_acyclicity.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class AcyclicityQuestion : public Question {
public:
    AcyclicityQuestion(SharedAttributeSystem system, StrongAcyclicity test)
        : system_(std::move(system)), test_(std::move(test)), last_visits_(grammar().symbol_count()) {
        for (std::size_t visit = 0; visit < test_.visits.size(); ++visit)
            last_visits_[grammar().rule(test_.visits[visit].rule).left] = visit;
    }

    std::string task() const override {
        return "Compute the relation R*(X) of each nonterminal X, where (a, b) says that b may depend on a. "
               "Then decide "
               "whether the system is strongly acyclic.";
    }

    std::string sample() const override {
        return "R*(X) = {(u, w), (v, w)}\nR*(Y) = {}\nstrongly acyclic: yes or no\n";
    }

    std::string solution() const override {
        std::string text;
        for (const Symbol symbol : grammar().nonterminals())
            text += fmt::format("{} = {{{}}}\n", name_of(symbol), pairs_of(symbol));
        return text + fmt::format("strongly acyclic: {}\n", test_.holds() ? "yes" : "no");
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const StatedAcyclicity stated = read_stated_acyclicity(*system_, answer.text, diagnostics);
        std::optional<Flaw> first;
        Marking marking;
        for (const Symbol symbol : grammar().nonterminals()) {
            const auto found = stated.relations.find(symbol);
            std::optional<Flaw> flaw =
                found != stated.relations.end()
                    ? flaw_in(symbol, found->second)
                    : Flaw{{name_of(symbol) + " is missing",
                            "each nonterminal has a relation; write {} for an empty one"},
                           last_visits_[symbol]};
            if (!flaw) continue;
            ++marking.distance;
            flaw->mistake.details["symbol"] = grammar().name(symbol);
            if (!first || flaw->visit < first->visit) first = std::move(flaw);
        }
        marking.mistake = first ? first->mistake : mistake_in_verdict(stated);
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (grammar().rules().size() > max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        return std::vector{relations_sheet(), cycles_sheet()};
    }

private:
    struct Flaw {
        Mistake mistake;
        std::size_t visit = 0;  // By this visit of the fixpoint it shows.
        std::string nudge;      // A worksheet says only this.
    };

    const Grammar& grammar() const { return system_->grammar(); }
    std::string name_of(Symbol symbol) const { return fmt::format("R*({})", grammar().name(symbol)); }

    std::string pairs_of(Symbol symbol) const {
        std::vector<std::string> pairs;
        for (const auto& [pair, visit] : test_.relations[symbol])
            pairs.push_back(attribute_pair_text(*system_, symbol, pair));
        return joined(pairs, ", ");
    }

    Mistake mistake_at(Symbol symbol, AttributePair pair, std::string_view flaw, std::string reason,
                       Span span) const {
        Mistake mistake{
            fmt::format("{} {} {}", name_of(symbol), flaw, attribute_pair_text(*system_, symbol, pair)),
            std::move(reason), span};
        mistake.details["from"] = system_->attributes[symbol][pair.first].name;
        mistake.details["to"] = system_->attributes[symbol][pair.second].name;
        return mistake;
    }

    std::optional<Flaw> flaw_in(Symbol symbol, const StatedRelation& stated) const {
        for (const auto& [pair, span] : stated.pairs) {
            if (test_.relations[symbol].contains(pair)) continue;
            const std::string reason = why_not(symbol, pair);
            return Flaw{mistake_at(symbol, pair, "must not have", reason, span), last_visits_[symbol],
                        reason};
        }
        std::optional<std::pair<std::size_t, AttributePair>> missing;
        for (const auto& [pair, visit] : test_.relations[symbol]) {
            if (!stated.pairs.contains(pair) && (!missing || visit < missing->first)) missing = {visit, pair};
        }
        if (!missing) return std::nullopt;
        const auto [visit, pair] = *missing;
        const RuleIndex rule = test_.visits[visit].rule;
        const LocalDependencies path = test_.path_of(*system_, visit, pair);
        const bool is_deep = std::any_of(path.begin(), path.end(), [&](const LocalDependency& edge) {
            return system_->equation_for(rule, edge.to) == nullptr;
        });
        const std::string graph =
            rule_text(grammar(), rule) + (is_deep ? ", with R below its children," : "");
        return Flaw{
            mistake_at(symbol, pair, "lacks",
                       fmt::format("{} has the path {}", graph, dependency_path_text(*system_, rule, path)),
                       stated.span),
            visit,
            fmt::format("{} has a path between two attributes of its left side that is missing here", graph)};
    }

    std::string why_not(Symbol symbol, AttributePair pair) const {
        const SymbolAttribute& from = system_->attributes[symbol][pair.first];
        const SymbolAttribute& to = system_->attributes[symbol][pair.second];
        if (to.is_inherited())
            return fmt::format("{} is inherited, so nothing below {} leads to it; in (a, b), b depends on a",
                               to.name, grammar().name(symbol));
        return fmt::format("no rule for {} has a path from {}[0] to {}[0], even with R* below its children",
                           grammar().name(symbol), from.name, to.name);
    }

    std::string cycle_text(const StrongAcyclicity::Cycle& cycle) const {
        return fmt::format("D({}){} has the cycle {}", rule_text(grammar(), cycle.rule),
                           cycle.is_local ? "" : ", with R* below its children,",
                           dependency_path_text(*system_, cycle.rule, cycle.edges));
    }

    std::optional<Mistake> mistake_in_verdict(const StatedAcyclicity& stated) const {
        for (const StatedRulePart& cycle : stated.cycles) {
            if (std::optional<Mistake> mistake = mistake_in_cycle(cycle)) return mistake;
        }
        if (stated.verdicts.empty())
            return Mistake{"the verdict is missing",
                           "add a line 'strongly acyclic: yes' or 'strongly acyclic: no'"};
        for (const StatedVerdict& verdict : stated.verdicts) {
            if (verdict.holds == test_.holds()) continue;
            if (test_.holds())
                return Mistake{"the system is strongly acyclic",
                               "no D(p) has a cycle, even with R* below its children", verdict.span};
            Mistake mistake{"the system is not strongly acyclic", cycle_text(test_.cycles.front()),
                            verdict.span};
            mistake.details["rule"] = rule_name(grammar(), test_.cycles.front().rule);
            return mistake;
        }
        return std::nullopt;
    }

    bool has_edge(RuleIndex rule, LocalDependency edge) const {
        if (system_->has_argument(rule, edge.to, edge.from)) return true;
        return edge.from.position > 0 && edge.from.position == edge.to.position &&
               test_.relations[system_->symbol_at(rule, edge.to.position)].contains(
                   {edge.from.attribute, edge.to.attribute});
    }

    // An answer need not give a cycle, and may give any.
    std::optional<Mistake> mistake_in_cycle(const StatedRulePart& cycle) const {
        LocalDependencies edges;
        for (const auto& [edge, span] : cycle.dependencies) {
            edges.push_back(edge);
            if (!has_edge(cycle.rule, edge))
                return Mistake{"the cycle has an arrow that is not there",
                               fmt::format("{} is neither in D({}) nor in R* below a child",
                                           dependency_text(*system_, {cycle.rule, edge}),
                                           rule_text(grammar(), cycle.rule)),
                               span};
        }
        if (!OccurrenceGraph(edges).cycle().empty()) return std::nullopt;
        return Mistake{"these arrows make no cycle", "a cycle ends at the attribute that it starts from",
                       cycle.span};
    }

    EntryMark mark_relation(Symbol symbol, std::string_view entry) const {
        Diagnostics diagnostics;
        StatedRelation stated;
        if (!add_stated_pairs(*system_, symbol, piece_of(entry), stated, diagnostics))
            return entry_with_error(diagnostics);
        if (const std::optional<Flaw> flaw = flaw_in(symbol, stated)) return entry_wrong_since(flaw->nudge);
        return entry_right_since(fmt::format("the rules for {} have paths between {} of its attributes",
                                             grammar().name(symbol),
                                             stated.pairs.empty() ? "none" : "just these pairs"));
    }

    // The nonterminals stand in the order in which their relations become stable.
    Worksheet relations_sheet() const {
        Worksheet sheet{
            .title = "Relations",
            .instruction =
                "Give the pairs (a, b) where b may depend on a through the tree below, as in (u, w), "
                "(v, w), or {} for none.",
            .aids = {plain_rule_graphs(*system_)},
            .table = {.heading = {{{"Nonterminal"}}, {{"R*"}}}}};
        std::map<std::size_t, Symbol> in_order;
        for (const Symbol symbol : grammar().nonterminals()) in_order[last_visits_[symbol]] = symbol;
        for (const auto& entry : in_order) {
            const Symbol symbol = entry.second;
            const std::string pairs = pairs_of(symbol);
            sheet.blanks.push_back(
                {sheet.table.rows.size(), 1, name_of(symbol), pairs.empty() ? "{}" : pairs,
                 [this, symbol](std::string_view text) { return mark_relation(symbol, text); }});
            sheet.table.rows.push_back({{symbol_phrase(grammar(), symbol)}, {}});
        }
        return sheet;
    }

    Worksheet cycles_sheet() const {
        const auto arrows_of = [&](RuleIndex rule) {
            RuleArrows arrows = local_arrows(*system_, rule);
            for (const LocalDependency& edge : test_.below(*system_, rule, StrongAcyclicity::all_visits))
                arrows.push_back({edge, Mark::path});
            return arrows;
        };
        Worksheet sheet{
            .title = "Cycles",
            .instruction =
                "Say yes or no: is the rule's graph acyclic, with the blue arrows of R* below its children?"
                " Then decide for the whole system.",
            .aids = {rule_graphs_figure(*system_, arrows_of, std::nullopt, {.is_whole = true})},
            .table = {.heading = {{{"Rule"}}, {{"Acyclic"}}}}};
        for (const RuleIndex rule : system_->written_rules()) {
            const auto cycle =
                std::find_if(test_.cycles.begin(), test_.cycles.end(),
                             [&](const StrongAcyclicity::Cycle& each) { return each.rule == rule; });
            const bool holds = cycle == test_.cycles.end();
            const std::string reason =
                holds ? "no path in this graph leads back to its start" : cycle_text(*cycle);
            sheet.blanks.push_back(
                yes_no_blank(sheet.table.rows.size(), rule_text(grammar(), rule), holds, reason,
                             holds ? reason
                                   : "follow the arrows from " +
                                         occurrence_text(*system_, rule, cycle->edges.front().from)));
            sheet.table.rows.push_back({{rule_phrase(grammar(), rule)}, {}});
        }
        sheet.blanks.push_back(
            yes_no_blank(sheet.table.rows.size(), "Strongly acyclic", test_.holds(),
                         test_.holds() ? "every rule's graph is acyclic" : "one rule with a cycle is enough",
                         "a system is strongly acyclic just if every rule's graph is acyclic"));
        sheet.table.rows.push_back({{{"Strongly acyclic"}}, {}});
        return sheet;
    }

    SharedAttributeSystem system_;
    StrongAcyclicity test_;
    std::vector<std::size_t> last_visits_;  // Each nonterminal has that of its rules.
};

}  // namespace

Assignment acyclicity_assignment(const SharedAttributeSystem& system) {
    return {.topic = "acyclicity",
            .ask = [=](const Options&, std::string_view) -> Asked {
                Result<StrongAcyclicity, Refusal> test = test_strong_acyclicity(*system);
                return test ? ask<AcyclicityQuestion>(system, std::move(*test)) : test.problem();
            },
            .resembles =
                [](const Submission& answer) {
                    return bare_word(answer.text).find("acyclic") != std::string::npos ||
                           answer.text.find("R*(") != std::string_view::npos ||
                           answer.text.find("R(") != std::string_view::npos;
                }};
}

}  // namespace rcma::lab
