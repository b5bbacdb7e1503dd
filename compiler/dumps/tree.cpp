// The typed tree as an outline and as a Graphviz graph.

#include <fmt/core.h>

#include <algorithm>
#include <variant>

#include "compiler/dumps/dumps.hpp"
#include "compiler/semantics/module.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

// Deeper lines give their depth as a number, so that a long sum does not make quadratic text.
constexpr int max_indent = 40;

using Part = std::variant<const Statement*, const Expression*, const Declarator*, const Initializer*,
                          const StatementLabel*>;

// What one part is called, and its children.
struct Outline {
    std::string title;
    std::vector<Part> children;

    template <typename... Children>
    explicit Outline(std::string_view text, const Children*... present) : title(text) {
        ((present != nullptr ? children.emplace_back(present), void() : void()), ...);
    }

    template <typename Element>
    Outline& with(List<Element> list) {
        for (const Element& element : list) {
            if constexpr (std::is_pointer_v<Element>) {
                children.emplace_back(element);
            } else {
                children.emplace_back(&element);
            }
        }
        return *this;
    }
};

Outline untyped_outline(const Expression& node) {
    using Kind = Expression::Kind;
    switch (node.kind) {
    case Kind::number: return Outline(std::to_string(node.value));
    case Kind::string: return Outline(escape(as<String>(node).bytes.substr(0, 60)));
    case Kind::name: return Outline(as<Name>(node).name);
    case Kind::unary:
        return Outline(fmt::format("unary {}", spelling_of(as<Unary>(node).op)), as<Unary>(node).operand);
    case Kind::increment: {
        const auto& step = as<Increment>(node);
        return Outline(fmt::format("{0} {1}{1}", step.is_prefix ? "prefix" : "postfix", step.op->spelling()),
                       step.operand);
    }
    case Kind::binary:
        return Outline(as<Binary>(node).op->spelling(), as<Binary>(node).left, as<Binary>(node).right);
    case Kind::assignment: {
        const auto& assigned = as<Assignment>(node);
        return Outline(assigned.op != nullptr ? spelling_of(assigned.op->assigning_token) : "=",
                       assigned.target, assigned.source);
    }
    case Kind::conditional: {
        const auto& choice = as<Conditional>(node);
        return Outline("?:", choice.condition, choice.if_true, choice.if_false);
    }
    case Kind::call: return Outline("call", as<Call>(node).callee).with(as<Call>(node).arguments);
    case Kind::index: return Outline("[]", as<Index>(node).array, as<Index>(node).index);
    case Kind::member:
        return Outline(fmt::format("{}{}", as<Member>(node).has_arrow ? "->" : ".", as<Member>(node).name),
                       as<Member>(node).object);
    case Kind::cast:
        return Outline(as<Cast>(node).type_name != nullptr ? "cast" : "convert", as<Cast>(node).operand);
    case Kind::size_of: return Outline("sizeof", as<SizeOf>(node).operand);
    case Kind::compound_literal: return Outline("literal", as<CompoundLiteral>(node).initializer);
    case Kind::error: break;
    }
    return Outline("error");
}

Outline outline(const Expression& node) {
    Outline result = untyped_outline(node);
    result.title += " : " + abbreviate(type_text(*node.type), 100);
    return result;
}

Outline outline(const Declarator& node) {
    return Outline(abbreviate(type_text(*node.symbol->type, node.name), 200), node.symbol->length,
                   node.initializer);
}

Outline outline(const Initializer& node) {
    return node.expression != nullptr ? outline(*node.expression) : Outline("{ }").with(node.elements);
}

Outline outline(const StatementLabel& node) {
    return Outline(fmt::format("{}:", node.name), node.value);
}

Outline outline(const Statement& node) {
    using Kind = Statement::Kind;
    switch (node.kind) {
    case Kind::expression: return Outline("expression", as<ExpressionStatement>(node).expression);
    case Kind::print: return Outline("print", as<Print>(node).expression);
    case Kind::declaration: {
        const auto& declared = as<Declaration>(node);
        return Outline(declared.specifiers.storage == TokenKind::key_typedef ? "typedef" : "declaration")
            .with(declared.declarators);
    }
    case Kind::static_assertion: return Outline("static assertion", as<StaticAssertion>(node).condition);
    case Kind::function: {
        const auto& function = as<FunctionDefinition>(node);
        Outline result("function " + outline(function.declarator).title);
        for (const TypeName* parameter : function.declarator.layers[0].parameters)
            result.children.emplace_back(&parameter->declarator);
        result.children.emplace_back(function.body);
        return result;
    }
    case Kind::block: return Outline("block").with(as<Block>(node).statements);
    case Kind::if_else:
        return Outline("if", as<If>(node).condition, as<If>(node).if_true, as<If>(node).if_false);
    case Kind::loop: {
        const auto& loop = as<Loop>(node);
        return Outline(spelling_of(loop.keyword), loop.start, loop.condition, loop.step, loop.body);
    }
    case Kind::switch_cases: return Outline("switch", as<Switch>(node).selector, as<Switch>(node).body);
    case Kind::labelled: {
        Outline result = Outline("labelled").with(as<Labelled>(node).labels);
        result.children.emplace_back(as<Labelled>(node).body);
        return result;
    }
    case Kind::jump: {
        const auto& jump = as<Jump>(node);
        return Outline(
            fmt::format("{}{}{}", spelling_of(jump.keyword), jump.label.empty() ? "" : " ", jump.label),
            jump.result);
    }
    case Kind::empty: break;
    }
    return Outline("empty");
}

// Calls visit(title, number, parent's number, depth) in preorder. The root has the number 0.
template <typename Visit>
void walk(const Unit& unit, const Sources& sources, Visit visit) {
    struct Waiting {
        Part part;
        int parent;
        int depth;
    };
    std::vector<Waiting> waiting;
    for (auto item = unit.items.rbegin(); item != unit.items.rend(); ++item) {
        if (!sources[(*item)->span.file].built_in()) waiting.push_back({*item, 0, 1});
    }
    visit("program", 0, -1, 0);
    for (int number = 1; !waiting.empty(); ++number) {
        const Waiting next = waiting.back();
        waiting.pop_back();
        const Outline found = std::visit([](const auto* part) { return outline(*part); }, next.part);
        visit(found.title, number, next.parent, next.depth);
        for (auto child = found.children.rbegin(); child != found.children.rend(); ++child)
            waiting.push_back({*child, number, next.depth + 1});
    }
}

// Graphviz reads backslash escapes and HTML entities in a label.
std::string dot_string(std::string_view text) {
    std::string escaped;
    for (const char character : valid_utf8(text)) {
        if (character == '"' || character == '\\') escaped += '\\';
        escaped += character;
        if (character == '&') escaped += "amp;";
    }
    return '"' + escaped + '"';
}

}  // namespace

std::string tree_text(const Unit& unit, const Sources& sources) {
    std::string text;
    walk(unit, sources, [&](std::string_view title, int /*number*/, int /*parent*/, int depth) {
        text.append(static_cast<std::size_t>(std::min(depth, max_indent)) * 2, ' ');
        if (depth > max_indent) text += fmt::format("[{}] ", depth);
        text.append(title) += '\n';
    });
    return text;
}

std::string tree_dot(const Unit& unit, const Sources& sources) {
    std::string text =
        "digraph ast {\n    ordering=out;\n    node [shape=box, style=rounded, fontname=\"monospace\"];\n";
    walk(unit, sources, [&](std::string_view title, int number, int parent, int /*depth*/) {
        text += fmt::format("    n{} [label={}];\n", number, dot_string(title));
        if (parent >= 0) text += fmt::format("    n{} -> n{};\n", parent, number);
    });
    return text + "}\n";
}

}  // namespace rcma::compiler
