// The typing rules of C's operators, one function for each.
//
// A rule gets a node whose operands have their types. It reports what does not fit, converts the
// operands, and gives the type of the node. It never descends into them: ExpressionChecker does that.
#pragma once

#include "compiler/semantics/conversions.hpp"

namespace rcma::compiler {

class OperatorRules {
public:
    OperatorRules(const CheckContext& check, const Conversions& conversions)
        : check_(check), conversions_(conversions) {}

    const Type* unary(Unary& node) const;
    const Type* binary(Binary& node) const;
    const Type* increment(Increment& node) const;
    const Type* assignment(Assignment& node) const;
    const Type* conditional(Conditional& node) const;
    const Type* index(Index& node) const;
    const Type* member(Member& node) const;
    const Type* cast(Cast& node, const Type* to) const;

private:
    const Type* address_of(Unary& node) const;
    const Type* dereference(Unary& node) const;
    const Type* arithmetic(Binary& node) const;
    const Type* pointer_arithmetic(Binary& node) const;
    const Type* pointer_comparison(Binary& node) const;
    const Type* common_result(const Conditional& node) const;
    const Type* tolerated_result(const Conditional& node) const;
    Expression* new_value(BinaryOperator op, const Expression& target, Expression*& source) const;

    bool tolerates_comparison(const Binary& node) const;
    bool is_modifiable(const Expression& target) const;
    bool allows_arithmetic(const Type& pointer, Span span) const;
    const Type* reject(Span span, std::string_view op, const Type& left, const Type& right) const;
    const Type* reject(const Binary& node) const;
    const Type* reject_member(const Member& node, const Type& type) const;

    const CheckContext& check_;
    const Conversions& conversions_;
};

}  // namespace rcma::compiler
