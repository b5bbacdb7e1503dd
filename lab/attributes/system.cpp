#include "lab/attributes/system.hpp"

#include <algorithm>
#include <numeric>

namespace rcma::lab {

std::vector<RuleIndex> AttributeSystem::written_rules() const {
    std::vector<RuleIndex> rules(grammar().rules().size() - 1);
    std::iota(rules.begin(), rules.end(), start_rule + 1);
    return rules;
}

std::vector<OwnedAttribute> AttributeSystem::defined_attributes() const {
    std::vector<OwnedAttribute> defined;
    for (Symbol symbol = 0; symbol < grammar().symbol_count(); ++symbol) {
        for (int index = 0; index < static_cast<int>(attributes[symbol].size()); ++index) {
            if (!attributes[symbol][index].is_given()) defined.push_back({symbol, index});
        }
    }
    return defined;
}

Symbol AttributeSystem::symbol_at(RuleIndex rule, int position) const {
    return position == 0 ? grammar().rule(rule).left : grammar().rule(rule).right[position - 1];
}

const SymbolAttribute& AttributeSystem::attribute_at(RuleIndex rule, AttributeOccurrence occurrence) const {
    return attributes[symbol_at(rule, occurrence.position)][occurrence.attribute];
}

std::optional<int> AttributeSystem::attribute_named(Symbol symbol, std::string_view name) const {
    for (std::size_t attribute = 0; attribute < attributes[symbol].size(); ++attribute) {
        if (attributes[symbol][attribute].name == name) return static_cast<int>(attribute);
    }
    return std::nullopt;
}

const AttributeEquation* AttributeSystem::equation_for(RuleIndex rule, AttributeOccurrence target) const {
    for (const AttributeEquation& equation : equations[rule]) {
        if (equation.target == target) return &equation;
    }
    return nullptr;
}

bool AttributeSystem::has_argument(RuleIndex rule, AttributeOccurrence target,
                                   AttributeOccurrence argument) const {
    const AttributeEquation* equation = equation_for(rule, target);
    return equation != nullptr && std::find(equation->arguments.begin(), equation->arguments.end(),
                                            argument) != equation->arguments.end();
}

}  // namespace rcma::lab
