#include "compiler/semantics/walk.hpp"

#include "compiler/semantics/module.hpp"

namespace rcma::compiler {
namespace {

class Children {
public:
    explicit Children(std::vector<TreeNode>& found) : found_(found) {}

    void operator()(const Expression* pointer) {
        using Kind = Expression::Kind;
        const Expression& node = *pointer;
        switch (node.kind) {
        case Kind::error:
        case Kind::number:
        case Kind::string:
        case Kind::name:
        case Kind::old_value: return;
        case Kind::unary: return add(as<Unary>(node).operand);
        case Kind::increment: return add(as<Increment>(node).operand);
        case Kind::binary: return add(as<Binary>(node).left, as<Binary>(node).right);
        case Kind::assignment: return add(as<Assignment>(node).target, as<Assignment>(node).source);
        case Kind::conditional: {
            const auto& choice = as<Conditional>(node);
            return add(choice.condition, choice.if_true, choice.if_false);
        }
        case Kind::call: return add(as<Call>(node).callee, as<Call>(node).arguments);
        case Kind::copy: return add(as<Copy>(node).operand);
        case Kind::index: return add(as<Index>(node).array, as<Index>(node).index);
        case Kind::member: return add(as<Member>(node).object);
        case Kind::cast: return add(as<Cast>(node).type_name, as<Cast>(node).operand);
        case Kind::size_of: return add(as<SizeOf>(node).type_name, as<SizeOf>(node).operand);
        case Kind::generic: return add(as<Generic>(node).selector);
        case Kind::statements: return add(as<StatementExpression>(node).block);
        case Kind::compound_literal: return add(as<CompoundLiteral>(node).initializer);
        }
    }

    void operator()(const Statement* pointer) {
        using Kind = Statement::Kind;
        const Statement& node = *pointer;
        switch (node.kind) {
        case Kind::empty: return;
        case Kind::expression: return add(as<ExpressionStatement>(node).expression);
        case Kind::print: return add(as<Print>(node).expression);
        case Kind::declaration: return add(as<Declaration>(node).declarators);
        case Kind::static_assertion: return add(as<StaticAssertion>(node).condition);
        case Kind::function: {
            const auto& function = as<FunctionDefinition>(node);
            for (const TypeName* parameter : function.parameter_list().parameters)
                add(&parameter->declarator);
            return add(function.body);
        }
        case Kind::block: return add(as<Block>(node).statements);
        case Kind::if_else: return add(as<If>(node).condition, as<If>(node).if_true, as<If>(node).if_false);
        case Kind::loop: {
            const auto& loop = as<Loop>(node);
            return add(loop.start, loop.condition, loop.step, loop.body);
        }
        case Kind::switch_cases: return add(as<Switch>(node).selector, as<Switch>(node).body);
        case Kind::labelled: return add(as<Labelled>(node).labels, as<Labelled>(node).body);
        case Kind::jump: return add(as<Jump>(node).result);
        }
    }

    void operator()(const Declarator* node) {
        for (const Symbol* keeper : node->lengths) add(keeper->length);
        if (node->symbol != nullptr) add(node->symbol->length);
        add(node->initializer);
    }

    void operator()(const Initializer* node) { add(node->elements); }
    void operator()(const StatementLabel* node) { add(node->expression, node->last); }

private:
    // Each part is a list, or a pointer that is null where the source leaves something out.
    template <typename... Parts>
    void add(const Parts&... parts) {
        (add_one(parts), ...);
    }

    void add_one(const Expression* node) { add_if_present(node); }
    void add_one(const Statement* node) { add_if_present(node); }
    void add_one(const Declarator* node) { add_if_present(node); }
    void add_one(const Declarator& node) { add_if_present(&node); }
    void add_one(const StatementLabel& node) { add_if_present(&node); }

    void add_one(const TypeName* name) {
        if (name == nullptr) return;
        for (const Symbol* keeper : name->declarator.lengths) add_one(keeper->length);
    }

    // Only a list in braces is a node of its own. A plain initialiser is just its expression.
    void add_one(const Initializer* node) {
        if (node != nullptr && node->expression != nullptr) return add_one(node->expression);
        add_if_present(node);
    }

    template <typename Element>
    void add_one(List<Element> list) {
        for (const Element& element : list) add_one(element);
    }

    template <typename Node>
    void add_if_present(const Node* node) {
        if (node != nullptr) found_.emplace_back(node);
    }

    std::vector<TreeNode>& found_;
};

}  // namespace

void append_children(TreeNode node, std::vector<TreeNode>& children) {
    std::visit(Children(children), node);
}

}  // namespace rcma::compiler
