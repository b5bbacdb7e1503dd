#include "lab/attributes/attribution.hpp"

namespace rcma::lab {

std::optional<RuleDependency> AttributionClasses::first_offence() const {
    for (const Inheritance& each : inheritances) {
        if (each.offending) return RuleDependency{each.rule, {*each.offending, each.equation->target}};
    }
    return std::nullopt;
}

// In X → X₁ … Xₙ, an inherited attribute of Xⱼ may depend only on the attributes of X₁, …, Xⱼ₋₁, and on the
// inherited attributes of X.
bool breaks_l_attribution(const AttributeSystem& system, const RuleDependency& edge) {
    const auto [from, to] = edge.dependency;
    if (to.position == 0) return false;
    return from.position == 0 ? !system.attribute_at(edge.rule, from).is_inherited()
                              : from.position >= to.position;
}

AttributionClasses classify_attribution(const AttributeSystem& system) {
    AttributionClasses classes;
    for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(system.equations.size()); ++rule) {
        for (const AttributeEquation& equation : system.equations[rule]) {
            if (!system.attribute_at(rule, equation.target).is_inherited()) continue;
            AttributionClasses::Inheritance inheritance{rule, &equation};
            for (const AttributeOccurrence argument : equation.arguments) {
                if (!inheritance.offending &&
                    breaks_l_attribution(system, {rule, {argument, equation.target}}))
                    inheritance.offending = argument;
            }
            classes.inheritances.push_back(inheritance);
        }
    }
    return classes;
}

}  // namespace rcma::lab
