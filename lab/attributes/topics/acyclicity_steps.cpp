// The test for strong acyclicity: a step for each visit of the fixpoint, and then one for each rule that is
// searched for a cycle.
#include <fmt/core.h>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/attribute_topics.hpp"
#include "lab/attributes/topics/rule_graphs.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

using LazyAcyclicity = Lazy<Result<StrongAcyclicity, Refusal>>;

class AcyclicitySteps : public Construction {
public:
    AcyclicitySteps(SharedAttributeSystem system, LazyAcyclicity test)
        : system_(std::move(system)), shared_test_(std::move(test)), test_(**shared_test_) {}

    std::size_t last_step() const override { return stable_step() + searched_rules() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {Remark::Kind::done,
                    "R(X) is to have (a, b) if b of X may depend on a of X, through the tree below X. The "
                    "fixpoint "
                    "starts with R(X) = ∅ for each X."};
        if (step < stable_step()) return {Remark::Kind::done, visit_sentence(step - 1)};
        if (step == stable_step())
            return {Remark::Kind::done,
                    "No rule adds anything more, so this is the least solution R*. Now look for a cycle in "
                    "each D(p), "
                    "with R* below each child."};
        if (step < last_step())
            return {Remark::Kind::done, search_sentence(static_cast<RuleIndex>(step - stable_step()))};
        if (test_.holds())
            return {
                Remark::Kind::success,
                "No rule has a cycle, so the system is strongly acyclic: the attributes of every tree can be "
                "evaluated."};
        return {Remark::Kind::failure, test_.cycles.front().is_local
                                           ? "The system is not strongly acyclic. The cycle lies in D(p) "
                                             "alone, so every tree that uses the "
                                             "rule has it."
                                           : "The system is not strongly acyclic. That does not prove that a "
                                             "tree has a cycle, since R*(X) "
                                             "unites what different trees below X do."};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const auto arrows = [&](RuleIndex rule) { return arrows_of(rule, viewpoint.step); };
        Figure graphs = rule_graphs_figure(*system_, arrows, rule_at(viewpoint.step), viewpoint);
        graphs.note = graphs.note.empty() ? "blue arrows come from R" : graphs.note;
        return {std::move(graphs), relations_figure(viewpoint)};
    }

private:
    const Grammar& grammar() const { return system_->grammar(); }
    std::size_t stable_step() const { return test_.visits.size() + 1; }
    // The search ends at the first cycle.
    std::size_t searched_rules() const {
        return test_.holds() ? grammar().rules().size() - 1 : test_.cycles.front().rule;
    }
    bool shows_cycle(std::size_t step) const { return !test_.holds() && step + 1 >= last_step(); }

    std::optional<RuleIndex> rule_at(std::size_t step) const {
        if (shows_cycle(step)) return test_.cycles.front().rule;
        if (step == 0 || step == stable_step() || step == last_step()) return std::nullopt;
        return step < stable_step() ? test_.visits[step - 1].rule
                                    : static_cast<RuleIndex>(step - stable_step());
    }

    std::string visit_sentence(std::size_t index) const {
        const StrongAcyclicity::Visit& visit = test_.visits[index];
        const Symbol left = grammar().rule(visit.rule).left;
        const std::string& name = grammar().name(left);
        const std::string start =
            visit.grown ? fmt::format("R({}) has grown, so take {} again", grammar().name(*visit.grown),
                                      rule_text(grammar(), visit.rule))
                        : "Take " + rule_text(grammar(), visit.rule);
        if (visit.added.empty())
            return fmt::format("{}. No path joins {} attributes of its left side, so R({}) stays as it is.",
                               start, test_.relations[left].empty() ? "two" : "a new pair of", name);
        std::vector<std::string> pairs;
        for (const AttributePair& pair : visit.added)
            pairs.push_back(attribute_pair_text(*system_, left, pair));
        const LocalDependencies path = test_.path_of(*system_, index, visit.added.front());
        const std::string first =
            fmt::format("{}. The path {} adds {} to R({})", start,
                        dependency_path_text(*system_, visit.rule, path), pairs.front(), name);
        pairs.erase(pairs.begin());
        if (pairs.empty()) return first + ".";
        return fmt::format("{}, and {} {}.", first, pairs.size() == 1 ? "another adds" : "others add",
                           listed(pairs));
    }

    std::string search_sentence(RuleIndex rule) const {
        const bool has_relations = !test_.below(*system_, rule, StrongAcyclicity::all_visits).empty();
        const std::string graph = fmt::format("D({}){}", rule_text(grammar(), rule),
                                              has_relations ? ", with R* below its children," : "");
        if (test_.holds() || rule != test_.cycles.front().rule)
            return graph + (has_relations ? " has no cycle." : " has no cycle, and R* adds no arrow to it.");
        return fmt::format("{} has the cycle {}.", graph,
                           dependency_path_text(*system_, rule, test_.cycles.front().edges));
    }

    // A visit sees only what earlier ones have added.
    RuleArrows arrows_of(RuleIndex rule, std::size_t step) const {
        RuleArrows arrows = local_arrows(*system_, rule);
        for (const LocalDependency& edge : test_.below(*system_, rule, StrongAcyclicity::all_visits)) {
            const Symbol symbol = system_->symbol_at(rule, edge.from.position);
            const AttributePair pair(edge.from.attribute, edge.to.attribute);
            const bool is_known = test_.relations[symbol].at(pair) + 1 < step;
            arrows.push_back(
                {edge, is_known ? Mark::path : Mark::hidden, attribute_pair_meaning(symbol, pair).subject});
        }
        if (rule != rule_at(step)) return arrows;
        if (shows_cycle(step)) mark_arrows(arrows, test_.cycles.front().edges, Mark::fault);
        if (step < stable_step() && !test_.visits[step - 1].added.empty())
            mark_arrows(arrows, test_.path_of(*system_, step - 1, test_.visits[step - 1].added.front()),
                        Mark::current);
        return arrows;
    }

    Phrases relation_line(Symbol symbol, std::size_t step) const {
        Phrases members;
        for (const auto& [pair, visit] : test_.relations[symbol]) {
            const Mark mark = visit + 1 > step    ? Mark::hidden
                              : visit + 1 == step ? Mark::current
                                                  : Mark::none;
            members.push_back(
                {attribute_pair_text(*system_, symbol, pair), attribute_pair_meaning(symbol, pair), mark});
        }
        Phrases line = set_phrases(members);
        line.insert(line.begin(),
                    {fmt::format("R{}({}) = ", step < stable_step() ? "" : "*", grammar().name(symbol)),
                     symbol_meaning(symbol)});
        return line;
    }

    Phrases cycle_line(Mark mark) const {
        const StrongAcyclicity::Cycle& cycle = test_.cycles.front();
        Phrases line{{fmt::format("cycle in {}: ", rule_text(grammar(), cycle.rule)),
                      rule_meaning(grammar(), cycle.rule), mark},
                     {occurrence_text(*system_, cycle.rule, cycle.edges.front().from), {}, mark}};
        for (const LocalDependency& edge : cycle.edges) {
            line.push_back({" → " + occurrence_text(*system_, cycle.rule, edge.to),
                            dependency_meaning(*system_, {cycle.rule, edge}), mark});
        }
        return line;
    }

    Figure relations_figure(const Viewpoint& viewpoint) const {
        const std::size_t step = viewpoint.step;
        const std::vector<Symbol> symbols = grammar().nonterminals();
        const Symbol focus = grammar().rule(rule_at(step).value_or(start_rule + 1)).left;
        const Excerpt shown = rows_around(focus - symbols.front(), symbols.size(), viewpoint);
        Listing listing;
        for (std::size_t index = shown.begin; index < shown.end; ++index)
            listing.lines.push_back(relation_line(symbols[index], step));
        if (!test_.holds())
            listing.lines.push_back(cycle_line(shows_cycle(step) ? Mark::none : Mark::hidden));
        listing.lines.push_back({{.text = fmt::format("strongly acyclic: {}", test_.holds() ? "yes" : "no"),
                                  .mark = step == last_step() ? Mark::none : Mark::hidden}});
        return {"relations", "Relations", shown.note("nonterminals"), Figure::Place::side,
                std::move(listing)};
    }

    SharedAttributeSystem system_;
    LazyAcyclicity shared_test_;
    const StrongAcyclicity& test_;
};

Verdict acyclicity_verdict(const AttributeSystem& system, const Result<StrongAcyclicity, Refusal>& test) {
    if (!test) return {Verdict::Tone::stopped, test.error()};
    if (test->holds()) return {Verdict::Tone::yes, "strongly acyclic"};
    return {Verdict::Tone::no,
            "not strongly acyclic: a cycle in " + rule_text(system.grammar(), test->cycles.front().rule)};
}

void report_acyclicity(const AttributeSystem& system, const Result<StrongAcyclicity, Refusal>& test,
                       Fact& facts) {
    facts["strongly_acyclic"] = test ? Fact(test->holds()) : Fact();
    facts["relations"] = Fact();
    if (!test) return;
    Fact::Record relations;
    for (const Symbol symbol : system.grammar().nonterminals()) {
        Fact::List pairs;
        for (const auto& [pair, visit] : test->relations[symbol]) {
            pairs.emplace_back(std::vector{system.attributes[symbol][pair.first].name,
                                           system.attributes[symbol][pair.second].name});
        }
        relations.push_back({system.grammar().name(symbol), std::move(pairs)});
    }
    facts["relations"] = std::move(relations);
    if (test->holds()) return;
    const StrongAcyclicity::Cycle& cycle = test->cycles.front();
    std::vector<std::string> names;
    for (const LocalDependency& edge : cycle.edges)
        names.push_back(occurrence_text(system, cycle.rule, edge.from));
    facts["cycle"]["rule"] = rule_name(system.grammar(), cycle.rule);
    facts["cycle"]["attributes"] = names;
}

}  // namespace

Topic acyclicity_topic(const SharedAttributeSystem& system) {
    const LazyAcyclicity test([=] { return test_strong_acyclicity(*system); });
    return {.name = "acyclicity",
            .title = "Acyclicity",
            .view = Topic::View::attributes,
            .verdict = [=](const Options&) { return acyclicity_verdict(*system, *test); },
            .construct = [=](const Options&) -> Built {
                return *test ? build<AcyclicitySteps>(system, test) : test->problem();
            },
            .report = [=](const Options&, Fact& facts) { report_acyclicity(*system, *test, facts); }};
}

}  // namespace rcma::lab
