#include "lab/attributes/formula.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// One operation, whose operands have their values.
class FormulaApplication {
public:
    FormulaApplication(const AttributeFormula& formula, std::vector<AttributeValue> operands)
        : operation_(formula.operation), span_(formula.span), operands_(std::move(operands)) {}

    FormulaOutcome result() const {
        if (operation_ == Operation::set) return set();
        if (operation_ == Operation::maximum || operation_ == Operation::minimum) return extreme();
        if (operands_.size() == 1) return of_one();
        if (operation_ == Operation::member || operation_ == Operation::no_member) return membership();
        if (is_joining()) return AttributeValue::of_string(letters_of(left()) + letters_of(right()));
        if (left().kind != right().kind) return mismatch();
        if (operation_ == Operation::equal) return AttributeValue::of_truth(left() == right());
        if (operation_ == Operation::unequal) return AttributeValue::of_truth(!(left() == right()));
        if (operation_ >= Operation::less && left().kind != Kind::truth) return comparison();
        if (left().kind == Kind::number) return of_numbers(left().number, right().number);
        if (left().kind == Kind::set) return of_sets(left().members, right().members);
        if (left().kind != Kind::truth) return mismatch();
        if (operation_ == Operation::both) return AttributeValue::of_truth(left().truth && right().truth);
        if (operation_ == Operation::either) return AttributeValue::of_truth(left().truth || right().truth);
        return mismatch();
    }

private:
    using Operation = AttributeFormula::Operation;
    using Kind = AttributeValue::Kind;
    using Members = std::vector<AttributeValue>;

    const AttributeValue& left() const { return operands_.front(); }
    const AttributeValue& right() const { return operands_.back(); }

    static std::string letters_of(const AttributeValue& value) {
        return value.kind == Kind::string ? value.string : value.text();
    }

    static AttributeValue count(std::size_t number) {
        return AttributeValue::of_number(ExactNumber(static_cast<std::int64_t>(number)));
    }

    FormulaError mismatch() const {
        constexpr std::string_view kinds[] = {"number", "truth value", "string", "set"};
        std::vector<std::string> texts;
        texts.reserve(operands_.size());
        for (const AttributeValue& operand : operands_)
            texts.push_back(
                fmt::format("the {} {}", kinds[static_cast<int>(operand.kind)], operand.short_text()));
        return {"type", "the operation does not apply to " + listed(texts), span_};
    }

    FormulaOutcome checked(ExactNumber::Outcome number) const {
        if (number) return AttributeValue::of_number(*number);
        return FormulaError{"overflow", "the result does not fit into 64 bits", span_};
    }

    FormulaOutcome set() const {
        const auto is_set = [](const AttributeValue& member) { return member.kind == Kind::set; };
        if (std::none_of(operands_.begin(), operands_.end(), is_set))
            return AttributeValue::of_set(operands_);
        return FormulaError{"type", "a set cannot be a member of a set", span_};
    }

    FormulaOutcome extreme() const {
        const Members& all = operands_.size() == 1 && left().kind == Kind::set ? left().members : operands_;
        const auto is_number = [](const AttributeValue& value) { return value.kind == Kind::number; };
        if (all.empty() || !std::all_of(all.begin(), all.end(), is_number)) return mismatch();
        return operation_ == Operation::maximum ? *std::max_element(all.begin(), all.end())
                                                : *std::min_element(all.begin(), all.end());
    }

    FormulaOutcome of_one() const {
        const AttributeValue& value = left();
        if (operation_ == Operation::to_string) return AttributeValue::of_string(letters_of(value));
        if (operation_ == Operation::negation && value.kind == Kind::truth)
            return AttributeValue::of_truth(!value.truth);
        if (operation_ == Operation::size && value.kind == Kind::set) return count(value.members.size());
        if (operation_ == Operation::size && value.kind == Kind::string)
            return count(character_count(value.string));
        if (value.kind != Kind::number) return mismatch();
        if (operation_ == Operation::minus) return checked(value.number.negated());
        if (operation_ == Operation::absolute) return checked(std::max(value.number, value.number.negated()));
        return mismatch();
    }

    FormulaOutcome membership() const {
        if (left().kind == Kind::set || right().kind != Kind::set) return mismatch();
        const bool is_member = std::binary_search(right().members.begin(), right().members.end(), left());
        return AttributeValue::of_truth(is_member == (operation_ == Operation::member));
    }

    // `+` does not join a string and a number, since "1" + 2 would hardly be meant as "12".
    bool is_joining() const {
        if (left().kind == Kind::set || right().kind == Kind::set) return false;
        if (operation_ == Operation::add) return left().kind == Kind::string && right().kind == Kind::string;
        const bool has_string = left().kind == Kind::string || right().kind == Kind::string;
        const bool has_truth = left().kind == Kind::truth || right().kind == Kind::truth;
        return operation_ == Operation::join ||
               (has_string && !has_truth &&
                (operation_ == Operation::dot || operation_ == Operation::either));
    }

    FormulaOutcome comparison() const {
        const bool is_turned = operation_ == Operation::greater || operation_ == Operation::at_least;
        const AttributeValue& low = is_turned ? right() : left();
        const AttributeValue& high = is_turned ? left() : right();
        if (low == high)
            return AttributeValue::of_truth(operation_ == Operation::at_most ||
                                            operation_ == Operation::at_least);
        if (low.kind != Kind::set) return AttributeValue::of_truth(low < high);
        return AttributeValue::of_truth(
            std::includes(high.members.begin(), high.members.end(), low.members.begin(), low.members.end()));
    }

    FormulaOutcome of_numbers(ExactNumber one, ExactNumber other) const {
        switch (operation_) {
        case Operation::add: return checked(one.plus(other));
        case Operation::subtract: return checked(one.plus(other.negated()));
        case Operation::multiply:
        case Operation::dot: return checked(one.times(other));
        case Operation::divide:
        case Operation::quotient:
        case Operation::remainder: return division(one, other);
        case Operation::power:
            if (!other.is_whole()) return mismatch();
            if (one.is_zero() && other < ExactNumber(0)) return division_by_zero();
            return checked(one.power(other.floor()));
        default: return mismatch();
        }
    }

    FormulaError division_by_zero() const { return {"division-by-zero", "it divides by zero", span_}; }

    // a div b = ⌊a / b⌋, and a mod b = a − b · (a div b).
    FormulaOutcome division(ExactNumber one, ExactNumber other) const {
        if (other.is_zero()) return division_by_zero();
        const ExactNumber::Outcome exact = one.over(other);
        if (!exact || operation_ == Operation::divide) return checked(exact);
        const ExactNumber quotient(exact->floor());
        if (operation_ == Operation::quotient) return checked(quotient);
        const ExactNumber::Outcome taken = other.times(quotient);
        return checked(taken ? one.plus(taken->negated()) : std::nullopt);
    }

    FormulaOutcome of_sets(const Members& one, const Members& other) const {
        Members members;
        const auto into = std::back_inserter(members);
        if (operation_ == Operation::unite || operation_ == Operation::add ||
            operation_ == Operation::either) {
            std::set_union(one.begin(), one.end(), other.begin(), other.end(), into);
        } else if (operation_ == Operation::intersect || operation_ == Operation::both) {
            std::set_intersection(one.begin(), one.end(), other.begin(), other.end(), into);
        } else if (operation_ == Operation::without || operation_ == Operation::subtract) {
            std::set_difference(one.begin(), one.end(), other.begin(), other.end(), into);
        } else {
            return mismatch();
        }
        return AttributeValue::of_set(std::move(members));
    }

    Operation operation_;
    Span span_;
    std::vector<AttributeValue> operands_;
};

std::size_t weight_of_value(const AttributeValue& value) {
    constexpr std::size_t letters_in_unit = 16;
    std::size_t weight = 1 + value.string.size() / letters_in_unit;
    for (const AttributeValue& member : value.members) weight += weight_of_value(member);
    return weight;
}

FormulaOutcome unweighed_value(const AttributeFormula& formula, std::span<const AttributeValue* const> inputs,
                               std::size_t& work) {
    using Operation = AttributeFormula::Operation;
    if (formula.operation == Operation::constant) return formula.constant;
    if (formula.operation == Operation::input) return *inputs[formula.input];
    std::vector<AttributeValue> operands;
    for (const AttributeFormula& operand : formula.operands) {
        FormulaOutcome value = value_of_formula(operand, inputs, work);
        if (!value) return value;
        const bool is_truth = value->kind == AttributeValue::Kind::truth;
        if (formula.operation == Operation::choice) {
            if (is_truth) return value_of_formula(formula.operands[value->truth ? 1 : 2], inputs, work);
            return FormulaError{"type",
                                fmt::format("the condition is {}, and no truth value", value->short_text()),
                                formula.span};
        }
        const Operation settled = value->truth ? Operation::either : Operation::both;
        if (is_truth && operands.empty() && formula.operation == settled) return value;
        operands.push_back(std::move(*value));
    }
    return FormulaApplication(formula, std::move(operands)).result();
}

}  // namespace

FormulaOutcome value_of_formula(const AttributeFormula& formula,
                                std::span<const AttributeValue* const> inputs, std::size_t& work) {
    FormulaOutcome value = unweighed_value(formula, inputs, work);
    if (!value) return value;
    work += weight_of_value(*value);
    if (work > max_attribute_work) return FormulaError{"limit"};
    return value;
}

}  // namespace rcma::lab
