// The local dependency graphs, one equation a step.
#include <fmt/core.h>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/attribute_topics.hpp"
#include "lab/attributes/topics/rule_graphs.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

std::string dependency_count_text(const AttributeSystem& system) {
    long long count = 0;
    for (const RuleIndex rule : system.written_rules())
        count += static_cast<long long>(local_dependencies(system, rule).size());
    return fmt::format("{} with {}", counted(static_cast<long long>(system.written_rules().size()), "graph"),
                       counted(count, "arrow"));
}

class DependencySteps : public Construction {
public:
    explicit DependencySteps(SharedAttributeSystem system) : system_(std::move(system)) {
        first_steps_.push_back(0);
        for (const RuleIndex rule : system_->written_rules()) {
            first_steps_.push_back(steps_.size() + 1);
            for (const AttributeEquation& equation : system_->equations[rule])
                steps_.push_back({rule, &equation});
        }
    }

    std::size_t last_step() const override { return steps_.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {Remark::Kind::done,
                    "D(p) has an arrow from a[i] to b[j] if the equation for b[j] in the rule p uses a[i]. "
                    "Arrows "
                    "point the way that the information flows."};
        if (step == last_step())
            return {Remark::Kind::success,
                    fmt::format(
                        "That makes {}. The dependencies of a tree are copies of them, joined at its nodes.",
                        dependency_count_text(*system_))};
        const Step& its = steps_[step - 1];
        std::vector<std::string> arguments;
        for (const AttributeOccurrence argument : its.equation->arguments)
            arguments.push_back(occurrence_text(*system_, its.rule, argument));
        const std::string start =
            fmt::format("In {}, the equation for {} uses", rule_text(system_->grammar(), its.rule),
                        occurrence_text(*system_, its.rule, its.equation->target));
        if (arguments.empty()) return {Remark::Kind::done, start + " no attribute, so no arrow leads to it."};
        return {Remark::Kind::done, fmt::format("{} {}, so an arrow comes from {}.", start, listed(arguments),
                                                arguments.size() == 1 ? "there" : "each of those")};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        const bool is_inner = step > 0 && step < last_step();
        const Step current = is_inner ? steps_[step - 1] : Step{start_rule + 1};
        const auto arrows = [&](RuleIndex rule) { return arrows_of(rule, step); };
        return {
            rule_graphs_figure(*system_, arrows, is_inner ? std::optional(current.rule) : std::nullopt,
                               viewpoint),
            sets_figure(current.rule, viewpoint),
            equations_figure(*system_, current.rule, current.equation, Mark::current, Figure::Place::corner)};
    }

private:
    struct Step {
        RuleIndex rule = 0;
        const AttributeEquation* equation = nullptr;
    };

    RuleArrows arrows_of(RuleIndex rule, std::size_t step) const {
        RuleArrows arrows;
        std::size_t its_step = first_steps_[rule];
        for (const AttributeEquation& equation : system_->equations[rule]) {
            const Mark mark = its_step > step ? Mark::hidden : its_step == step ? Mark::current : Mark::none;
            for (const AttributeOccurrence argument : equation.arguments)
                arrows.push_back({{argument, equation.target}, mark});
            ++its_step;
        }
        return arrows;
    }

    Figure sets_figure(RuleIndex focus, const Viewpoint& viewpoint) const {
        const std::vector<RuleIndex> rules = system_->written_rules();
        const Excerpt shown = rows_around(focus - rules.front(), rules.size(), viewpoint);
        Listing listing;
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            const RuleIndex rule = rules[index];
            Phrases members;
            for (const RuleArrow& arrow : arrows_of(rule, viewpoint.step)) {
                const RuleDependency edge{rule, arrow.dependency};
                members.push_back(
                    {dependency_text(*system_, edge), dependency_meaning(*system_, edge), arrow.mark});
            }
            Phrases& line = listing.lines.emplace_back(set_phrases(members));
            line.insert(line.begin(), {fmt::format("D({}) = ", rule_text(system_->grammar(), rule)),
                                       rule_meaning(system_->grammar(), rule)});
        }
        return {"dependencies", "Local dependencies", shown.note("rules"), Figure::Place::side,
                std::move(listing)};
    }

    SharedAttributeSystem system_;
    std::vector<Step> steps_;
    std::vector<std::size_t> first_steps_;  // Each rule has that of its first equation.
};

void report_dependencies(const AttributeSystem& system, Fact& facts) {
    Fact::Record graphs;
    for (const RuleIndex rule : system.written_rules()) {
        Fact::List edges;
        for (const LocalDependency& edge : local_dependencies(system, rule))
            edges.emplace_back(std::vector{occurrence_text(system, rule, edge.from),
                                           occurrence_text(system, rule, edge.to)});
        graphs.push_back({rule_name(system.grammar(), rule), std::move(edges)});
    }
    facts["dependencies"] = std::move(graphs);
}

}  // namespace

Topic dependencies_topic(const SharedAttributeSystem& system) {
    return {.name = "dependencies",
            .title = "Dependencies",
            .view = Topic::View::attributes,
            .verdict =
                [=](const Options&) {
                    return Verdict{Verdict::Tone::plain, dependency_count_text(*system)};
                },
            .construct = [=](const Options&) { return build<DependencySteps>(system); },
            .report = [=](const Options&, Fact& facts) { report_dependencies(*system, facts); }};
}

}  // namespace rcma::lab
