// S-attributed and L-attributed systems, whose attributes a parser can evaluate on its way.
#pragma once

#include "lab/attributes/dependencies.hpp"

namespace rcma::lab {

struct AttributionClasses {
    // This equation defines an inherited attribute. There is none in an S-attributed system.
    struct Inheritance {
        RuleIndex rule = 0;
        const AttributeEquation* equation = nullptr;
        std::optional<AttributeOccurrence> offending;  // An L-attributed system must not use this argument.
    };

    std::vector<Inheritance> inheritances;

    bool is_s_attributed() const { return inheritances.empty(); }
    bool is_l_attributed() const { return !first_offence(); }
    std::optional<RuleDependency> first_offence() const;
};

bool breaks_l_attribution(const AttributeSystem& system, const RuleDependency& edge);

// The system must outlive the result.
AttributionClasses classify_attribution(const AttributeSystem& system);

}  // namespace rcma::lab
