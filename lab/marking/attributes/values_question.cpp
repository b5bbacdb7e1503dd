// Asks for the value of each attribute in a word's tree.
#include <fmt/core.h>

#include <algorithm>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/evaluation_wording.hpp"
#include "lab/attributes/topics/value_tree.hpp"
#include "lab/grammar/parse_figures.hpp"
#include "lab/marking/attributes/attribute_questions.hpp"
#include "lab/marking/attributes/stated_values.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/grammar_answers.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class ValuesQuestion : public Question {
public:
    explicit ValuesQuestion(AttributeEvaluation evaluation)
        : evaluation_(std::move(evaluation)), tree_(*evaluation_.tree) {}

    std::string task() const override {
        return "Give the value of each attribute at each numbered node of the word's tree.";
    }
    std::string sample() const override { return "1:X   u = 0, w = {1, 2}\nw(2) = {}\n"; }
    std::vector<Figure> givens() const override {
        return {value_tree_figure(evaluation_, {.is_whole = true})};
    }

    std::string solution() const override {
        std::string text;
        for (std::size_t node = 0; node < tree_.nodes.size(); ++node) {
            std::vector<std::string> values;
            for (const InstanceIndex instance : tree_.instances_of(node)) {
                if (is_asked(instance))
                    values.push_back(tree_.attribute_of(instance).name + " = " + right(instance).text());
            }
            if (!values.empty())
                text += fmt::format("{}   {}\n", attributed_node_text(tree_, node), joined(values, ", "));
        }
        return text;
    }

    // A value comes after those that it is computed from, so the first wrong one has right arguments.
    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const StatedValues stated = read_stated_values(evaluation_, answer.text, diagnostics);
        std::vector<bool> is_stated(tree_.instances.size());
        std::vector<const StatedValues::Value*> wrong(tree_.instances.size());
        for (const StatedValues::Value& each : stated.values) {
            is_stated[each.instance] = true;
            if (!(each.value == right(each.instance))) wrong[each.instance] = &each;
        }
        std::optional<InstanceIndex> first;
        Marking marking;
        for (InstanceIndex instance = 0; instance < wrong.size(); ++instance) {
            if (wrong[instance] == nullptr && (is_stated[instance] || !is_asked(instance))) continue;
            ++marking.distance;
            if (!first || evaluation_.known_after[instance] < evaluation_.known_after[*first])
                first = instance;
        }
        marking.mistake = first ? mistake_at(*first, wrong[*first]) : mistake_in_flows(stated.flows);
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (tree_.instances.size() > max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        Worksheet sheet{
            .title = "Values",
            .instruction =
                R"(Give each attribute its value, in any order. Values look like 12, t, f, "ab", {1, 2} or {}.)",
            .aids = givens(),
            .table = {.heading = {{{"Node"}}}, .is_centred = true}};
        const std::vector<std::string> names = attribute_names();
        for (const std::string& name : names) sheet.table.heading.push_back({{name}});
        for (std::size_t node = 0; node < tree_.nodes.size(); ++node) {
            if (tree_.nodes[node].number > 0) add_row(sheet, node, names);
        }
        return std::vector{std::move(sheet)};
    }

private:
    bool is_asked(InstanceIndex instance) const { return tree_.instances[instance].equation != nullptr; }
    const AttributeValue& right(InstanceIndex instance) const { return *evaluation_.value_of(instance); }

    // Gives the equation of the instance, and those that it is applied to.
    std::string recipe_of(InstanceIndex instance) const {
        std::vector<std::string> names;
        for (const InstanceIndex argument : tree_.arguments_of(instance))
            names.push_back(instance_text(tree_, argument));
        return applied_equation_text(tree_, instance) + (names.empty() ? "" : ", from " + listed(names));
    }

    Mistake mistake_at(InstanceIndex instance, const StatedValues::Value* stated) const {
        const std::string name = instance_text(tree_, instance);
        const std::string arguments = argument_values_text(evaluation_, instance);
        Mistake mistake{stated == nullptr ? name + " is missing"
                                          : fmt::format("{} is not {}", name, stated->value.short_text()),
                        "the word gives it its value", stated == nullptr ? Span() : stated->span};
        if (is_asked(instance))
            mistake.reason = fmt::format("it is defined by {}{}", applied_equation_text(tree_, instance),
                                         arguments.empty() ? "" : ", with " + arguments);
        mistake.details["node"] = tree_.nodes[tree_.instances[instance].node].number;
        mistake.details["attribute"] = tree_.attribute_of(instance).name;
        return mistake;
    }

    // An answer need not have the arrows, but those that it has must be there.
    std::optional<Mistake> mistake_in_flows(const std::vector<StatedValues::Flow>& flows) const {
        for (const StatedValues::Flow& flow : flows) {
            const std::vector<InstanceIndex> arguments = tree_.arguments_of(flow.to);
            if (std::find(arguments.begin(), arguments.end(), flow.from) != arguments.end()) continue;
            return Mistake{
                fmt::format("{} does not need {}", instance_text(tree_, flow.to),
                            instance_text(tree_, flow.from)),
                is_asked(flow.to) ? "it is defined by " + recipe_of(flow.to) : "the word gives it its value",
                flow.span};
        }
        return std::nullopt;
    }

    // The inherited ones come first, as in the tree.
    std::vector<std::string> attribute_names() const {
        std::vector<std::string> names;
        for (const bool inherited : {true, false}) {
            for (InstanceIndex instance = 0; instance < tree_.instances.size(); ++instance) {
                const SymbolAttribute& attribute = tree_.attribute_of(instance);
                if (attribute.is_inherited() == inherited &&
                    std::find(names.begin(), names.end(), attribute.name) == names.end())
                    names.push_back(attribute.name);
            }
        }
        return names;
    }

    void add_row(Worksheet& sheet, std::size_t node, const std::vector<std::string>& names) const {
        Table::Row row{
            {{attributed_node_text(tree_, node), node_meaning(tree_.system->grammar(), tree_.parse, node)}}};
        for (const std::string& name : names) {
            Phrases& cell = row.emplace_back();
            const std::optional<int> attribute =
                tree_.system->attribute_named(tree_.parse.nodes[node].symbol, name);
            if (!attribute) continue;
            const InstanceIndex instance = tree_.nodes[node].first_instance + *attribute;
            if (!is_asked(instance)) {
                cell = {{right(instance).short_text(), instance_meaning(tree_, instance)}};
                continue;
            }
            sheet.blanks.push_back({sheet.table.rows.size(), row.size() - 1, instance_text(tree_, instance),
                                    right(instance).text(), [this, instance](std::string_view entry) {
                                        return mark_entry(instance, entry);
                                    }});
        }
        sheet.table.rows.push_back(std::move(row));
    }

    EntryMark mark_entry(InstanceIndex instance, std::string_view entry) const {
        Diagnostics diagnostics;
        const std::optional<AttributeValue> value =
            value_spelled(piece_of(entry), right(instance), diagnostics);
        if (!value) return entry_with_error(diagnostics);
        return *value == right(instance) ? entry_right_since("it comes by " + recipe_of(instance))
                                         : entry_wrong_since("compute it by " + recipe_of(instance));
    }

    AttributeEvaluation evaluation_;
    const AttributedTree& tree_;
};

Asked ask_for_values(const SharedAttributeSystem& system, std::string_view word, bool is_in_passes) {
    const Result<AttributedParse, Refusal> parse = parse_for_attributes(system, word);
    if (!parse) return parse.problem();
    const std::string hint = "without --compare, the run shows where it stops";
    if (!parse->tree)
        return Refusal{Refusal::Cause::unsuited, "the word is not in the language, so it has no tree", hint};
    const AttributedTree& tree = *parse->tree;
    Result<AttributeEvaluation, Refusal> evaluation = evaluate_attributes(
        parse->tree, is_in_passes ? order_in_passes(tree, plan_passes(*system)) : order_on_demand(tree));
    if (!evaluation) return evaluation.problem();
    if (!evaluation->is_complete())
        return Refusal{Refusal::Cause::unsuited, evaluation_failure_text(*evaluation), hint};
    for (InstanceIndex instance = 0; instance < tree.instances.size(); ++instance) {
        if (evaluation->value_of(instance) == nullptr)
            return Refusal{Refusal::Cause::unsuited,
                           fmt::format("the word gives {} no number", instance_text(tree, instance)),
                           "write a number in the place of that terminal"};
    }
    if (evaluation->order.steps.empty())
        return Refusal{Refusal::Cause::unsuited, "no equation applies in the word's tree",
                       "try another word"};
    return ask<ValuesQuestion>(std::move(*evaluation));
}

}  // namespace

Assignment demand_assignment(const SharedAttributeSystem& system) {
    return {.topic = "demand",
            .is_about_word = true,
            .ask = [=](const Options&, std::string_view word) { return ask_for_values(system, word, false); },
            .resembles = [](const Submission&) { return true; }};
}

Assignment passes_assignment(const SharedAttributeSystem& system) {
    return {.topic = "passes", .is_about_word = true, .ask = [=](const Options&, std::string_view word) {
                return ask_for_values(system, word, true);
            }};
}

}  // namespace rcma::lab
