#include "lab/attributes/topics/evaluation_steps.hpp"

#include <fmt/core.h>

#include <utility>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/attribute_topics.hpp"
#include "lab/attributes/topics/evaluation_wording.hpp"
#include "lab/attributes/topics/value_tree.hpp"
#include "lab/derivation/topics/failed_derivation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class EvaluationSteps : public Construction {
public:
    EvaluationSteps(AttributeEvaluation evaluation, const PassPlan* plan)
        : evaluation_(std::move(evaluation)), tree_(*evaluation_.tree), is_in_passes_(plan != nullptr) {
        if (plan != nullptr && !plan->obstacle) planned_ = plan->groups;
    }

    std::size_t last_step() const override { return steps().size() + 1; }
    std::optional<bool> accepted() const override { return true; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {Remark::Kind::done, opening_sentence()};
        if (step < last_step()) return {Remark::Kind::done, step_sentence(step - 1)};
        if (!evaluation_.is_complete())
            return {Remark::Kind::failure,
                    fmt::format("The evaluation stops: {}.", evaluation_failure_text(evaluation_))};
        return {Remark::Kind::success, closing_sentence()};
    }

    std::vector<Strip> strips(std::size_t step) const override {
        if (is_in_passes_) return {};
        Strip strip{"Waiting"};
        for (const InstanceIndex instance : waiting_at(step))
            strip.cells.insert(strip.cells.begin(), {instance_text(tree_, instance),
                                                     instance_meaning(tree_, instance), Mark::path});
        if (strip.cells.size() == max_strip_cells) strip.cells.front() = {"…"};
        return {std::move(strip)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        ValueTreeView view{.steps = viewpoint.step, .is_whole = viewpoint.is_whole};
        const std::optional<InstanceIndex> current =
            viewpoint.step == last_step() ? mark_failure(view) : mark_step(view);
        if (current) view.focus = tree_.instances[*current].node;
        const AttributedTree::Instance applied =
            current ? tree_.instances[*current]
                    : AttributedTree::Instance{.rule = tree_.parse.nodes.front().rule.value_or(0)};
        return {value_tree_figure(evaluation_, view),
                equations_figure(*tree_.system, applied.rule, applied.equation,
                                 viewpoint.step == last_step() ? Mark::fault : Mark::current,
                                 Figure::Place::side)};
    }

    void report(Fact& facts) const override {
        report_parse(tree_.system->grammar(), tree_.word, tree_.parse, {}, facts);
        facts["trees"] = tree_.tree_count.count < max_counted_trees ? Fact(tree_.tree_count.count) : Fact();
        facts["evaluated"] = evaluation_.is_complete();
        Fact& root = facts["attributes"] = Fact::Record();
        for (const InstanceIndex instance : tree_.instances_of(0)) {
            const AttributeValue* value = evaluation_.value_of(instance);
            root[tree_.attribute_of(instance).name] = value != nullptr ? value->fact() : Fact();
        }
        if (is_in_passes_) facts["pass_count"] = pass_count();
        if (!evaluation_.order.cycle.empty())
            facts["tree_cycle"] = instance_texts(tree_, evaluation_.order.cycle);
        if (!evaluation_.fault) return;
        const FormulaError& error = evaluation_.fault->error;
        const Position position = tree_.system->file.position_of(error.span.begin);
        facts["fault"] = Fact::Record{{"code", error.code},
                                      {"message", error.message},
                                      {"attribute", instance_text(tree_, evaluation_.fault->instance)},
                                      {"line", position.line},
                                      {"column", position.column}};
    }

private:
    using Step = EvaluationOrder::Step;

    const std::vector<Step>& steps() const { return evaluation_.order.steps; }
    int pass_count() const { return steps().empty() ? 0 : steps().back().pass; }

    std::string opening_sentence() const {
        const std::string way = !is_in_passes_ ? "Ask for the root's attributes. One whose arguments have no "
                                                 "values yet waits, and asks for those."
                                : !planned_.empty()
                                    ? "Each pass goes depth first from left to right, and "
                                      "evaluates the attributes that the plan gives it."
                                    : "No plan serves every tree, so each pass from left to right "
                                      "evaluates whatever has its arguments.";
        return (tree_.tree_count.count > 1 ? "The word has several trees, and this is " + which_tree() + ". "
                                           : "") +
               way;
    }

    std::string which_tree() const {
        return tree_.follows_precedences ? "the one that the precedences choose" : "the first";
    }

    std::string closing_sentence() const {
        const std::vector<InstanceIndex> root = tree_.instances_of(0);
        const std::string passes =
            is_in_passes_ ? fmt::format(" after {} pass{}", pass_count(), pass_count() == 1 ? "" : "es") : "";
        const bool is_arbitrary = tree_.tree_count.count > 1 && !tree_.follows_precedences;
        return fmt::format(
            "Every attribute has its value{}.{}{}", passes,
            root.empty() ? "" : " The root has " + instance_values_text(evaluation_, root) + ".",
            is_arbitrary ? " Another tree of the word may give other values." : "");
    }

    std::string step_sentence(std::size_t index) const {
        const Step& step = steps()[index];
        const std::string name = instance_text(tree_, step.instance);
        if (step.kind == Step::Kind::start_pass) return pass_sentence(step);
        const std::string start =
            is_new_demand(index) ? fmt::format("Nothing has needed {} so far, so ask for it. ", name) : "";
        if (step.kind == Step::Kind::wait)
            return fmt::format("{}{} waits for {}, which it needs by {}.", start, name,
                               instance_text(tree_, step.awaited),
                               applied_equation_text(tree_, step.instance));
        const std::string arguments = argument_values_text(evaluation_, step.instance);
        return fmt::format("{}{}, by {}{}.", start, instance_values_text(evaluation_, {step.instance}),
                           applied_equation_text(tree_, step.instance),
                           arguments.empty() ? "" : ", with " + arguments);
    }

    std::string pass_sentence(const Step& step) const {
        std::vector<std::string> names;
        for (const PassPlan::Group& group : planned_) {
            for (const OwnedAttribute member : group.members) {
                if (group.pass == step.pass) names.push_back(attribute_text(*tree_.system, member));
            }
        }
        if (!names.empty())
            return fmt::format("Pass {} starts at the root, and evaluates {}.", step.pass, listed(names));
        return fmt::format(
            "Pass {} starts at the root. The first attribute on its way that has its arguments is {}.",
            step.pass, instance_text(tree_, step.instance));
    }

    // The step is the first for an instance below the root that no other has asked for.
    bool is_new_demand(std::size_t index) const {
        const auto is_unasked = [&](const Step& step) { return !evaluation_.order.askers[step.instance]; };
        if (is_in_passes_ || tree_.instances[steps()[index].instance].node == 0 ||
            !is_unasked(steps()[index]))
            return false;
        return index == 0 ||
               (steps()[index - 1].kind == Step::Kind::compute && is_unasked(steps()[index - 1]));
    }

    // Gives the instances that wait after the step, the latest first, and no more than a strip can show.
    std::vector<InstanceIndex> waiting_at(std::size_t step) const {
        std::vector<InstanceIndex> waiting;
        if (is_in_passes_ || step == 0 || step == last_step()) return waiting;
        const Step& its = steps()[step - 1];
        const std::vector<std::optional<InstanceIndex>>& askers = evaluation_.order.askers;
        for (std::optional<InstanceIndex> next = its.kind == Step::Kind::wait ? its.instance
                                                                              : askers[its.instance];
             next && waiting.size() < max_strip_cells; next = askers[*next])
            waiting.push_back(*next);
        return waiting;
    }

    // These two give the instance whose equation is being applied.
    std::optional<InstanceIndex> mark_step(ValueTreeView& view) const {
        if (view.steps == 0 || steps()[view.steps - 1].kind == Step::Kind::start_pass) return std::nullopt;
        const Step& step = steps()[view.steps - 1];
        InstanceIndex asked = step.kind == Step::Kind::wait ? step.awaited : step.instance;
        const InstanceIndex current = asked;
        for (const InstanceIndex waiting : waiting_at(view.steps)) {
            view.marks[waiting] = Mark::path;
            view.arrow_marks[{std::exchange(asked, waiting), waiting}] = Mark::path;
        }
        view.marks[current] = Mark::current;
        if (step.kind == Step::Kind::wait) return step.instance;
        for (const InstanceIndex argument : tree_.arguments_of(current))
            view.arrow_marks[{argument, current}] = Mark::current;
        return current;
    }

    std::optional<InstanceIndex> mark_failure(ValueTreeView& view) const {
        if (evaluation_.fault) {
            const InstanceIndex instance = evaluation_.fault->instance;
            view.marks[instance] = Mark::fault;
            for (const InstanceIndex argument : tree_.arguments_of(instance))
                view.arrow_marks[{argument, instance}] = Mark::fault;
            return instance;
        }
        const std::vector<InstanceIndex>& cycle = evaluation_.order.cycle;
        for (std::size_t index = 0; index < cycle.size(); ++index) {
            view.marks[cycle[index]] = Mark::fault;
            view.arrow_marks[{cycle[index], cycle[(index + 1) % cycle.size()]}] = Mark::fault;
        }
        return cycle.empty() ? std::nullopt : std::optional(cycle.front());
    }

    AttributeEvaluation evaluation_;
    const AttributedTree& tree_;
    bool is_in_passes_;
    std::vector<PassPlan::Group> planned_;
};

}  // namespace

Built evaluation_run(const SharedAttributeSystem& system, std::string_view word, const PassPlan* plan) {
    Result<AttributedParse, Refusal> parse = parse_for_attributes(system, word);
    if (!parse) return parse.problem();
    if (!parse->tree) return build<FailedDerivation>(system->analysed, std::move(parse->word), parse->earley);
    const AttributedTree& tree = *parse->tree;
    Result<AttributeEvaluation, Refusal> evaluation = evaluate_attributes(
        parse->tree, plan != nullptr ? order_in_passes(tree, *plan) : order_on_demand(tree));
    if (!evaluation) return evaluation.problem();
    return build<EvaluationSteps>(std::move(*evaluation), plan);
}

Topic demand_topic(const SharedAttributeSystem& system) {
    return {
        .name = "demand",
        .title = "On demand",
        .view = Topic::View::attributes,
        .verdict =
            [](const Options&) {
                return Verdict{Verdict::Tone::plain, "the values on a word's tree"};
            },
        .run = [=](const Options&, std::string_view word) { return evaluation_run(system, word, nullptr); }};
}

}  // namespace rcma::lab
