#include "lab/regular/topics/attribute_sentences.hpp"

#include <fmt/core.h>

#include "lab/regular/expression_text.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class AttributeExplainer {
public:
    AttributeExplainer(const Expression& expression, const BerrySethi& result, BerrySethi::Step step)
        : expression_(expression), result_(result), step_(step), r_(expression[step.node]) {}

    AttributeExplanation explain() const {
        if (step_.attribute == Attribute::next) return next();
        if (r_.is_leaf()) return leaf();
        return step_.attribute == Attribute::empty ? empty() : first_or_last();
    }

private:
    using Attribute = BerrySethi::Attribute;
    using Kind = Expression::Kind;
    using Step = BerrySethi::Step;

    std::string term(Step step) const {
        constexpr std::size_t most_columns = 18;
        const bool is_root = step.node == expression_.root();
        return fmt::format(
            "{}[{}]", attribute_name(step.attribute),
            is_root ? "e" : expression_text(expression_, step.node, Bracketing::numbered, most_columns));
    }

    // Gives "first[a₀b₁] = first[a₀] = {0}, since …".
    AttributeExplanation equation(const std::vector<Step>& inputs, std::string_view sign,
                                  std::string_view reason) const {
        std::vector<std::string> terms;
        std::vector<std::string> values;
        for (const Step input : inputs) {
            terms.push_back(term(input));
            values.push_back(attribute_value_text(result_, input));
        }
        std::string right_side = terms.empty() ? "" : joined(terms, sign) + " = ";
        // The values of two operands are put in as well, if there is room for them.
        constexpr std::size_t room_for_values = 24;
        if (values.size() > 1 && joined(values, "").size() <= room_for_values)
            right_side += joined(values, sign) + " = ";
        return {fmt::format("{} = {}{}, since {}.", term(step_), right_side,
                            attribute_value_text(result_, step_), reason),
                terms.empty() ? std::string(reason)
                              : fmt::format("{} = {}, since {}", term(step_), joined(terms, sign), reason),
                inputs};
    }

    // The equation for a concatenation depends on whether one of its parts may be skipped.
    AttributeExplanation conditional(int part, Step sure, Step if_empty) const {
        const Step condition{Attribute::empty, part};
        const std::string reason =
            fmt::format("{} = {}", term(condition), attribute_value_text(result_, condition));
        std::vector<Step> inputs{sure};
        if (result_.empty[part])
            inputs.insert(step_.attribute == Attribute::last ? inputs.begin() : inputs.end(), if_empty);
        AttributeExplanation explanation = equation(inputs, " ∪ ", reason);
        explanation.inputs.push_back(condition);
        return explanation;
    }

    AttributeExplanation leaf() const {
        if (r_.kind == Kind::nothing) return equation({}, "", "∅ has no word at all");
        if (r_.kind == Kind::empty_word) return equation({}, "", "ε reads nothing");
        if (step_.attribute == Attribute::empty) return equation({}, "", "this leaf must read a letter");
        return equation({}, "", "the leaf itself reads the only letter");
    }

    AttributeExplanation empty() const {
        const Step left{Attribute::empty, r_.left};
        const Step right{Attribute::empty, r_.right};
        if (r_.kind == Kind::choice)
            return equation({left, right}, " ∨ ", "a choice has ε if either alternative has");
        if (r_.kind == Kind::concatenation)
            return equation({left, right}, " ∧ ", "a concatenation has ε only if both parts have");
        if (r_.kind == Kind::plus) return equation({left}, "", "+ takes its operand at least once");
        return equation(
            {}, "",
            r_.kind == Kind::star ? "* may take its operand no times" : "? may leave its operand out");
    }

    AttributeExplanation first_or_last() const {
        const bool is_first = step_.attribute == Attribute::first;
        const Step left{step_.attribute, r_.left};
        const Step right{step_.attribute, r_.right};
        if (r_.kind == Kind::concatenation)
            return is_first ? conditional(r_.left, left, right) : conditional(r_.right, right, left);
        const char* verb = is_first ? "start" : "end";
        if (r_.kind == Kind::choice)
            return equation({left, right}, " ∪ ", fmt::format("a word may {} in either alternative", verb));
        return equation({left}, "", fmt::format("its words {} as those of the operand do", verb));
    }

    AttributeExplanation next() const {
        const int parent = expression_.parents()[step_.node];
        if (parent == no_node)
            return equation({}, "", "nothing follows the root; from here next is passed down");
        const Expression::Node& above = expression_[parent];
        const Step inherited{Attribute::next, parent};
        if (above.kind == Kind::concatenation && step_.node == above.left)
            return conditional(above.right, {Attribute::first, above.right}, inherited);
        if (above.kind == Kind::star || above.kind == Kind::plus)
            return equation({{Attribute::first, step_.node}, inherited}, " ∪ ", "it may be repeated");
        return equation({inherited}, "", "it ends where its parent ends");
    }

    const Expression& expression_;
    const BerrySethi& result_;
    Step step_;
    const Expression::Node& r_;
};

}  // namespace

AttributeExplanation explain_attribute(const Expression& expression, const BerrySethi& result,
                                       BerrySethi::Step step) {
    return AttributeExplainer(expression, result, step).explain();
}

std::string_view attribute_name(BerrySethi::Attribute attribute) {
    switch (attribute) {
    case BerrySethi::Attribute::empty: return "empty";
    case BerrySethi::Attribute::first: return "first";
    case BerrySethi::Attribute::next: return "next";
    case BerrySethi::Attribute::last: return "last";
    }
    RCMA_UNREACHABLE("every attribute has a name");
}

std::string attribute_value_text(const BerrySethi& result, BerrySethi::Step step) {
    if (step.attribute == BerrySethi::Attribute::empty) return result.empty[step.node] ? "t" : "f";
    std::vector<std::string> numbers;
    for (const int leaf : result.set_of(step).members()) numbers.push_back(std::to_string(leaf));
    return set_text(numbers);
}

std::string attribute_note(const BerrySethi& result, BerrySethi::Step step) {
    std::string value = attribute_value_text(result, step);
    std::erase(value, ' ');
    return fmt::format("{} {}", attribute_name(step.attribute), value);
}

std::string numbered_label(const Expression& expression, int node) {
    const std::string text = node_text(expression[node]);
    return expression[node].is_leaf() ? fmt::format("{} {}", expression.leaf_number(node), text) : text;
}

}  // namespace rcma::lab
