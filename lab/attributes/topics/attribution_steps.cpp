// Whether a system is S-attributed or L-attributed: a step for each equation of an inherited attribute.
#include <fmt/core.h>

#include "lab/attributes/attribution.hpp"
#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/attribute_topics.hpp"
#include "lab/attributes/topics/rule_graphs.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class AttributionSteps : public Construction {
public:
    explicit AttributionSteps(SharedAttributeSystem system)
        : system_(std::move(system)),
          classes_(classify_attribution(*system_)),
          offence_(classes_.first_offence()) {}

    std::size_t last_step() const override { return classes_.inheritances.size() + 2; }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {Remark::Kind::done,
                    "An attribute is synthesised if the rules define it for their left sides, and inherited "
                    "if they "
                    "define it for their right sides."};
        if (step == 1) return {Remark::Kind::done, s_sentence()};
        if (const Inheritance* inheritance = inheritance_at(step))
            return {Remark::Kind::done, l_sentence(*inheritance)};
        if (offence_)
            return {Remark::Kind::failure, fmt::format("The system is not L-attributed: in {}, {}.",
                                                       rule_text(system_->grammar(), offence_->rule),
                                                       offence_text(*system_, *offence_))};
        return {
            Remark::Kind::success,
            classes_.is_s_attributed()
                ? "The system is S-attributed, and so L-attributed too. Even a bottom-up parser can evaluate "
                  "a "
                  "rule's equations as it reduces."
                : "The system is L-attributed: information flows only down, to the right and up, as in one "
                  "depth-first traversal."};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        const Inheritance* current = inheritance_at(step);
        std::optional<RuleIndex> rule;
        const AttributeEquation* equation = nullptr;
        if (current != nullptr) {
            rule = current->rule;
            equation = current->equation;
        } else if (offence_ && step == last_step()) {
            rule = offence_->rule;
            equation = system_->equation_for(offence_->rule, offence_->dependency.to);
        }
        const Mark mark = current != nullptr && !current->offending ? Mark::current : Mark::fault;
        const auto arrows = [&](RuleIndex each) { return arrows_of(each, step); };
        return {
            rule_graphs_figure(*system_, arrows, rule, viewpoint), classes_figure(viewpoint),
            equations_figure(*system_, rule.value_or(start_rule + 1), equation, mark, Figure::Place::corner)};
    }

private:
    using Inheritance = AttributionClasses::Inheritance;

    const Inheritance* inheritance_at(std::size_t step) const {
        return step > 1 && step < last_step() ? &classes_.inheritances[step - 2] : nullptr;
    }

    std::string s_sentence() const {
        if (classes_.is_s_attributed()) return "No attribute is inherited, so the system is S-attributed.";
        const Inheritance& first = classes_.inheritances.front();
        const AttributeOccurrence target = first.equation->target;
        return fmt::format(
            "{} is inherited, so the system is not S-attributed. It is L-attributed if each inherited "
            "attribute needs "
            "only what lies above it or to its left.",
            attribute_text(*system_, {system_->symbol_at(first.rule, target.position), target.attribute}));
    }

    std::string l_sentence(const Inheritance& inheritance) const {
        const RuleIndex rule = inheritance.rule;
        const AttributeEquation& equation = *inheritance.equation;
        if (rule == start_rule || equation.target.position == 0)
            return fmt::format("The root starts with {}, which needs no attribute.",
                               equation_text(*system_, equation));
        const std::string place = rule_text(system_->grammar(), rule);
        if (inheritance.offending)
            return fmt::format("In {}, {}. A traversal from the left has not got that yet.", place,
                               offence_text(*system_, {rule, {*inheritance.offending, equation.target}}));
        std::vector<std::string> above;
        std::vector<std::string> left;
        for (const AttributeOccurrence argument : equation.arguments)
            (argument.position == 0 ? above : left).push_back(occurrence_text(*system_, rule, argument));
        std::vector<std::string> parts;
        if (!above.empty()) parts.push_back(listed(above) + " from above");
        if (!left.empty()) parts.push_back(listed(left) + " from its left");
        return fmt::format("In {}, {} needs {}, so it is in order.", place,
                           occurrence_text(*system_, rule, equation.target),
                           parts.empty() ? "no attribute" : "only " + listed(parts));
    }

    // An offence stays marked once its equation has had its step.
    RuleArrows arrows_of(RuleIndex rule, std::size_t step) const {
        const Inheritance* current = inheritance_at(step);
        RuleArrows arrows = local_arrows(*system_, rule);
        for (RuleArrow& arrow : arrows) {
            const AttributeEquation* equation = system_->equation_for(rule, arrow.dependency.to);
            const bool is_checked =
                current == nullptr
                    ? step == last_step()
                    : rule < current->rule || (rule == current->rule && equation <= current->equation);
            if (current != nullptr && equation == current->equation) arrow.mark = Mark::current;
            if (is_checked && breaks_l_attribution(*system_, {rule, arrow.dependency}))
                arrow.mark = Mark::fault;
        }
        return arrows;
    }

    Figure classes_figure(const Viewpoint& viewpoint) const {
        const Mark at_end = viewpoint.step == last_step() ? Mark::none : Mark::hidden;
        const std::vector<OwnedAttribute> attributes = system_->defined_attributes();
        const Excerpt shown = rows_around(0, attributes.size(), viewpoint);
        Listing listing{{{{"inherited: "}}, {{"synthesised: "}}}};
        for (std::size_t place = shown.begin; place < shown.end; ++place) {
            const OwnedAttribute owned = attributes[place];
            Phrases& line = listing.lines[system_->attribute(owned).is_inherited() ? 0 : 1];
            if (line.size() > 1) line.push_back({", "});
            line.push_back({attribute_text(*system_, owned), attribute_meaning(owned)});
        }
        for (Phrases& line : listing.lines) {
            if (line.size() == 1) line.push_back({"none"});
        }
        listing.lines.push_back(
            {{.text = fmt::format("S-attributed: {}", classes_.is_s_attributed() ? "yes" : "no"),
              .mark = viewpoint.step > 0 ? Mark::none : Mark::hidden}});
        listing.lines.push_back(
            {{.text = fmt::format("L-attributed: {}", offence_ ? "no" : "yes"), .mark = at_end}});
        if (offence_) {
            listing.lines.push_back(
                {{fmt::format("offence in {}: ", rule_text(system_->grammar(), offence_->rule)),
                  rule_meaning(system_->grammar(), offence_->rule), at_end},
                 {dependency_text(*system_, *offence_), dependency_meaning(*system_, *offence_), at_end}});
        }
        return {"classes", "Classes", shown.note("attributes"), Figure::Place::side, std::move(listing)};
    }

    SharedAttributeSystem system_;
    AttributionClasses classes_;
    std::optional<RuleDependency> offence_;
};

Verdict attribution_verdict(const AttributeSystem& system) {
    const AttributionClasses classes = classify_attribution(system);
    if (const std::optional<RuleDependency> offence = classes.first_offence())
        return {Verdict::Tone::no,
                fmt::format("not L-attributed: {} needs {} in {}",
                            occurrence_text(system, offence->rule, offence->dependency.to),
                            occurrence_text(system, offence->rule, offence->dependency.from),
                            rule_text(system.grammar(), offence->rule))};
    return {Verdict::Tone::yes, classes.is_s_attributed() ? "S-attributed, and so L-attributed"
                                                          : "L-attributed, but not S-attributed"};
}

void report_attribution(const AttributeSystem& system, Fact& facts) {
    const AttributionClasses classes = classify_attribution(system);
    facts["s_attributed"] = classes.is_s_attributed();
    facts["l_attributed"] = classes.is_l_attributed();
    if (const std::optional<RuleDependency> offence = classes.first_offence()) {
        facts["offence"]["rule"] = rule_name(system.grammar(), offence->rule);
        facts["offence"]["attribute"] = occurrence_text(system, offence->rule, offence->dependency.to);
        facts["offence"]["needs"] = occurrence_text(system, offence->rule, offence->dependency.from);
    }
    std::vector<std::string> inherited;
    std::vector<std::string> synthesised;
    for (const OwnedAttribute owned : system.defined_attributes())
        (system.attribute(owned).is_inherited() ? inherited : synthesised)
            .push_back(attribute_text(system, owned));
    facts["inherited"] = inherited;
    facts["synthesised"] = synthesised;
}

}  // namespace

Topic attribution_topic(const SharedAttributeSystem& system) {
    return {.name = "l-attributed",
            .title = "S-/L-attribution",
            .view = Topic::View::attributes,
            .verdict = [=](const Options&) { return attribution_verdict(*system); },
            .construct = [=](const Options&) { return build<AttributionSteps>(system); },
            .report = [=](const Options&, Fact& facts) { report_attribution(*system, facts); }};
}

}  // namespace rcma::lab
