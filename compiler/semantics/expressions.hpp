// Gives every node of an expression its type, from the leaves upward. The leaves are handled here; for
// an operator this checks the operands, and then applies the rule from operators.hpp or calls.hpp.
//
// Programs, fragments, the conditions of #if and the debugger's watches all come through here.
#pragma once

#include <utility>

#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/names.hpp"
#include "compiler/semantics/operators.hpp"

namespace rcma::compiler {

class StatementChecker;

class ExpressionChecker {
public:
    ExpressionChecker(const CheckContext& check, SymbolTable& symbols,
                      NameResolver::Fallbacks fallbacks = {});
    ExpressionChecker(const ExpressionChecker&) = delete;
    ExpressionChecker& operator=(const ExpressionChecker&) = delete;

    // Each of these may put another node in the place of the one that it is given.
    void check(Expression*& node);
    // Checks an expression that is used for its value, and gives the type of that.
    const Type* check_value(Expression*& node);
    // Checks an expression that must be a constant integer. `what` names its role for the message.
    std::optional<Value> check_constant(Expression*& node, std::string_view what);

    // Call this after the last expression of a source.
    void finish() { calls_.check_calls_without_prototype(names_.fallbacks().library_name); }

    // Says who checks the statements inside an expression, and gives who did so far. Where that is nobody,
    // an expression cannot have any.
    StatementChecker* let_statements_be_checked_by(StatementChecker* checker) {
        return std::exchange(statements_, checker);
    }

    // While one of these lives, the expressions will never run, as inside sizeof. So they need no
    // temporaries, and what they name needs neither an address nor a definition.
    class Unevaluated {
    public:
        explicit Unevaluated(ExpressionChecker& checker) : checker_(checker) {
            ++checker_.unevaluated_depth_;
        }
        Unevaluated(const Unevaluated&) = delete;
        Unevaluated& operator=(const Unevaluated&) = delete;
        ~Unevaluated() { --checker_.unevaluated_depth_; }

    private:
        ExpressionChecker& checker_;
    };

    const CheckContext& check_context() const { return check_; }
    SymbolTable& symbols() const { return symbols_; }
    const Conversions& conversions() const { return conversions_; }

private:
    const Type* type_of(Expression*& node);
    const Type* name(Expression*& node, NameResolver::Role role);
    const Type* string(String& node);
    const Type* unary(Unary& node);
    const Type* binary_chain(Binary& outermost);
    const Type* call(Call& node);
    const Type* size_of(SizeOf& node);
    const Type* compound_literal(CompoundLiteral& node);
    const Type* generic(Expression*& node);
    const Type* statements(StatementExpression& node);

    Symbol* temporary(std::string_view description, Span span, const Type* type);
    bool is_evaluated() const { return unevaluated_depth_ == 0; }

    const CheckContext& check_;
    SymbolTable& symbols_;
    NameResolver names_;
    Conversions conversions_;
    OperatorRules operators_;
    CallRules calls_;

    StatementChecker* statements_ = nullptr;
    int unevaluated_depth_ = 0;
};

}  // namespace rcma::compiler
