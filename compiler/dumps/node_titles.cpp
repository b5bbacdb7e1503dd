#include "compiler/dumps/node_titles.hpp"

#include <fmt/core.h>

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/literals.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

std::string title(const Expression* pointer) {
    const Expression& node = *pointer;
    using Kind = Expression::Kind;
    switch (node.kind) {
    case Kind::error: return "error";
    case Kind::number: return as<Number>(node).value.text();
    case Kind::string:
        return std::string(prefix_for(as<String>(node).element)) +
               escape(as<String>(node).bytes.substr(0, 60));
    case Kind::name: return std::string(as<Name>(node).name);
    case Kind::unary: return fmt::format("unary {}", spelling_of(as<Unary>(node).op));
    case Kind::increment: {
        const auto& step = as<Increment>(node);
        return fmt::format("{0} {1}{1}", step.is_prefix ? "prefix" : "postfix", spelling_of(step.op));
    }
    case Kind::binary: return std::string(spelling_of(as<Binary>(node).op));
    case Kind::assignment: {
        const std::optional<BinaryOperator> op = as<Assignment>(node).op;
        return fmt::format("{}=", op ? spelling_of(*op) : "");
    }
    case Kind::conditional: return "?:";
    case Kind::call: return "call";
    case Kind::index: return "[]";
    case Kind::member:
        return fmt::format("{}{}", as<Member>(node).has_arrow ? "->" : ".", as<Member>(node).name);
    case Kind::cast:
        if (as<Cast>(node).type_name != nullptr) return "cast";
        return as<Cast>(node).form == Cast::Form::to_truth ? "truth value" : "convert";
    case Kind::size_of: return as<SizeOf>(node).is_alignment ? "_Alignof" : "sizeof";
    case Kind::generic: return "_Generic";
    case Kind::statements: return "statements";
    case Kind::compound_literal: return "literal";
    case Kind::old_value: return "old value";
    case Kind::copy: return "copy";
    }
    RCMA_UNREACHABLE("every kind of expression has a title");
}

std::string title(const Declarator* node) {
    return abbreviate(type_text(node->symbol != nullptr ? *node->symbol->type : *error_type(), node->name),
                      200);
}

std::string title(const Initializer* /*list*/) {
    return "{ }";
}

std::string title(const StatementLabel* node) {
    return fmt::format("{}:", node->name);
}

std::string title(const Statement* node) {
    using Kind = Statement::Kind;
    switch (node->kind) {
    case Kind::empty: return "empty";
    case Kind::expression: return "expression";
    case Kind::print: return "print";
    case Kind::declaration:
        return as<Declaration>(*node).specifiers.storage == TokenKind::key_typedef ? "typedef"
                                                                                   : "declaration";
    case Kind::static_assertion: return "static assertion";
    case Kind::function: return "function " + title(&as<FunctionDefinition>(*node).declarator);
    case Kind::block: return "block";
    case Kind::if_else: return "if";
    case Kind::loop: return std::string(keyword_of(as<Loop>(*node).form));
    case Kind::switch_cases: return "switch";
    case Kind::labelled: return "labelled";
    case Kind::jump: {
        const auto& jump = as<Jump>(*node);
        return fmt::format("{}{}{}", keyword_of(jump.form), jump.label.empty() ? "" : " ", jump.label);
    }
    }
    RCMA_UNREACHABLE("every kind of statement has a title");
}

}  // namespace

std::string node_title(TreeNode node) {
    return std::visit([](const auto* each) { return title(each); }, node);
}

}  // namespace rcma::compiler
