// The plan of the passes: a step for each group of attributes that must share one.
#include <fmt/core.h>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/attribute_topics.hpp"
#include "lab/attributes/topics/evaluation_steps.hpp"
#include "lab/attributes/topics/rule_graphs.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

std::string pass_count_text(int count) {
    return count == 1 ? "1 pass" : fmt::format("{} passes", count);
}

class PlanSteps : public Construction {
public:
    PlanSteps(SharedAttributeSystem system, PassPlan plan)
        : system_(std::move(system)), plan_(std::move(plan)) {}

    std::size_t last_step() const override { return plan_.groups.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {Remark::Kind::done,
                    "A pass goes depth first from left to right. It evaluates a node's inherited attributes "
                    "as it "
                    "enters the node, and the synthesised ones as it leaves."};
        if (step < last_step()) return {Remark::Kind::done, group_sentence(plan_.groups[step - 1])};
        if (!plan_.obstacle)
            return {Remark::Kind::success,
                    fmt::format("Every tree can be evaluated in {}{}.", pass_count_text(plan_.pass_count()),
                                plan_.pass_count() > 1 ? ", each with its own attributes" : "")};
        const std::string need = need_text(*plan_.obstacle);
        if (plan_.is_obstacle_on_cycle)
            return {Remark::Kind::failure,
                    fmt::format("No pass will do: {}, and that lies on a cycle of the rule.", need)};
        return {Remark::Kind::failure,
                fmt::format(
                    "No plan gives each attribute one pass: {}, which a pass reaches later, but which cannot "
                    "be a pass ahead.",
                    need)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        const std::optional<RuleDependency> told = step == last_step() ? plan_.obstacle
                                                   : step > 0          ? plan_.groups[step - 1].reason
                                                                       : std::nullopt;
        const auto arrows_of = [&](RuleIndex rule) {
            RuleArrows arrows = local_arrows(*system_, rule);
            for (RuleArrow& arrow : arrows) {
                const RuleDependency edge{rule, arrow.dependency};
                if (runs_against_traversal(*system_, edge)) arrow.mark = Mark::path;
                if (edge == told) arrow.mark = step == last_step() ? Mark::fault : Mark::current;
            }
            return arrows;
        };
        Figure graphs = rule_graphs_figure(*system_, arrows_of,
                                           told ? std::optional(told->rule) : std::nullopt, viewpoint);
        if (graphs.note.empty()) graphs.note = "blue arrows run against a pass";
        return {std::move(graphs), plan_figure(viewpoint)};
    }

private:
    std::string need_text(const RuleDependency& edge) const {
        return fmt::format("in {}, {} needs {}", rule_text(system_->grammar(), edge.rule),
                           occurrence_text(*system_, edge.rule, edge.dependency.to),
                           occurrence_text(*system_, edge.rule, edge.dependency.from));
    }

    std::string group_sentence(const PassPlan::Group& group) const {
        std::vector<std::string> names;
        names.reserve(group.members.size());
        for (const OwnedAttribute member : group.members) names.push_back(attribute_text(*system_, member));
        const std::string start =
            fmt::format("{} {} into pass {}", listed(names),
                        names.size() == 1 ? "goes" : "need each other, and go", group.pass);
        if (!group.reason) return start + ", where every argument is there in time.";
        return fmt::format("{}: {}, which {}.", start, need_text(*group.reason),
                           runs_against_traversal(*system_, *group.reason)
                               ? fmt::format("pass {} reaches too late", group.pass - 1)
                               : "only that pass evaluates");
    }

    Figure plan_figure(const Viewpoint& viewpoint) const {
        const std::size_t step = viewpoint.step;
        const Excerpt shown = rows_around(std::max<std::size_t>(step, 1) - 1, plan_.groups.size(), viewpoint);
        Listing listing;
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            const PassPlan::Group& group = plan_.groups[index];
            const Mark plain = index < step ? Mark::none : Mark::hidden;
            if (index == shown.begin || plan_.groups[index - 1].pass != group.pass)
                listing.lines.push_back({{.text = fmt::format("pass {}: ", group.pass), .mark = plain}});
            Phrases& line = listing.lines.back();
            for (const OwnedAttribute member : group.members) {
                if (line.size() > 1) line.push_back({.text = ", ", .mark = plain});
                line.push_back({attribute_text(*system_, member), attribute_meaning(member),
                                index + 1 == step ? Mark::current : plain});
            }
        }
        return {"plan", "Plan", shown.note("groups"), Figure::Place::side, std::move(listing)};
    }

    SharedAttributeSystem system_;
    PassPlan plan_;
};

Verdict plan_verdict(const PassPlan& plan) {
    if (!plan.obstacle) return {Verdict::Tone::plain, pass_count_text(plan.pass_count())};
    return {Verdict::Tone::no,
            plan.is_obstacle_on_cycle ? "none will do: a rule has a cycle" : "no plan serves every tree"};
}

Fact plan_facts(const AttributeSystem& system, const PassPlan& plan) {
    if (plan.obstacle) return false;
    std::vector<std::vector<std::string>> passes(plan.pass_count());
    for (const PassPlan::Group& group : plan.groups) {
        for (const OwnedAttribute member : group.members)
            passes[group.pass - 1].push_back(attribute_text(system, member));
    }
    return Fact::List(passes.begin(), passes.end());
}

}  // namespace

Topic passes_topic(const SharedAttributeSystem& system) {
    const Lazy<PassPlan> plan([=] { return plan_passes(*system); });
    return {
        .name = "passes",
        .title = "Passes",
        .view = Topic::View::attributes,
        .verdict = [=](const Options&) { return plan_verdict(*plan); },
        .construct = [=](const Options&) { return build<PlanSteps>(system, *plan); },
        .run = [=](const Options&, std::string_view word) { return evaluation_run(system, word, &*plan); },
        .report = [=](const Options&, Fact& facts) { facts["passes"] = plan_facts(*system, *plan); }};
}

}  // namespace rcma::lab
