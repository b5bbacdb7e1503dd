// Rebuilds a program's text from its tree. Parentheses stand where the source had them.

#include <fmt/core.h>

#include <cmath>

#include "compiler/dumps/dumps.hpp"
#include "compiler/semantics/analysis.hpp"
#include "compiler/semantics/walk.hpp"
#include "compiler/syntax/literals.hpp"
#include "text/escapes.hpp"

namespace rcma::compiler {
namespace {

class SourcePrinter {
public:
    std::string text;

    void statement(const Statement& node) {
        using Kind = Statement::Kind;
        switch (node.kind) {
        case Kind::empty: return write(";");
        case Kind::expression:
            return write(as<ExpressionStatement>(node).expression,
                         as<ExpressionStatement>(node).has_semicolon ? ";" : "");
        case Kind::print: return write("print(", as<Print>(node).expression, ");");
        case Kind::declaration: return declaration(as<Declaration>(node));
        case Kind::static_assertion:
            return write("_Static_assert(", as<StaticAssertion>(node).condition, ", ",
                         as<StaticAssertion>(node).message, ");");
        case Kind::function:
            specifiers(as<FunctionDefinition>(node).specifiers);
            declarator(as<FunctionDefinition>(node).declarator);
            old_style_parameters(as<FunctionDefinition>(node).parameter_list());
            body(*as<FunctionDefinition>(node).body);
            return write("\n");
        case Kind::block:
            return braces(as<Block>(node).statements, [&](const Statement* inner) { statement(*inner); });
        case Kind::if_else: return if_statement(as<If>(node));
        case Kind::loop: return loop(as<Loop>(node));
        case Kind::switch_cases:
            write("switch (", as<Switch>(node).selector, ")");
            return body(*as<Switch>(node).body);
        case Kind::labelled:
            for (const StatementLabel& label : as<Labelled>(node).labels)
                write(label.name, label.expression != nullptr ? " " : "", label.expression,
                      label.last != nullptr ? " ... " : "", label.last, ": ");
            return statement(*as<Labelled>(node).body);
        case Kind::jump: {
            const auto& jump = as<Jump>(node);
            return write(keyword_of(jump.form), jump.result != nullptr || !jump.label.empty() ? " " : "",
                         jump.label, jump.result, ";");
        }
        }
    }

private:
    void put(std::string_view piece) { text += piece; }
    void put(const Expression* node) {
        if (node != nullptr) expression(*node);
    }
    template <typename... Pieces>
    void write(const Pieces&... pieces) {
        (put(pieces), ...);
    }

    void new_line() { (text += '\n').append(static_cast<std::size_t>(depth_) * 4, ' '); }

    template <typename Element, typename Print>
    void separated(List<Element> list, Print print) {
        for (const Element& element : list) {
            if (&element != list.data()) put(", ");
            print(element);
        }
    }

    template <typename Element, typename Print>
    void braces(List<Element> list, Print print) {
        put("{");
        ++depth_;
        for (const Element& element : list) {
            new_line();
            print(element);
        }
        --depth_;
        new_line();
        put("}");
    }

    void body(const Statement& node) {
        put(" ");
        statement(node);
    }

    void if_statement(const If& first) {
        for (const If* node = &first; node != nullptr; node = if_is<If>(node->if_false)) {
            write("if (", node->condition, ")");
            body(*node->if_true);
            if (node->if_false == nullptr) return;
            if (node->if_true->kind != Statement::Kind::block) new_line();
            put(node->if_true->kind == Statement::Kind::block ? " else " : "else ");
            if (node->if_false->kind != Statement::Kind::if_else) statement(*node->if_false);
        }
    }

    void loop(const Loop& node) {
        if (node.form == Loop::Form::do_loop) {
            put("do");
            body(*node.body);
            return write(" while (", node.condition, ");");
        }
        if (node.form == Loop::Form::while_loop) {
            write("while (", node.condition, ")");
        } else {
            put("for (");
            node.start != nullptr ? statement(*node.start) : put(";");
            write(" ", node.condition, "; ", node.step, ")");
        }
        body(*node.body);
    }

    void old_style_parameters(const DeclaratorPart& list) {
        if (!list.is_old_style) return;
        for (const TypeName* parameter : list.parameters) type_name(*parameter, " ", ";");
    }

    void declaration(const Declaration& node) {
        specifiers(node.specifiers);
        separated(node.declarators, [&](const Declarator& each) { declarator(each); });
        put(";");
    }

    void specifiers(const Specifiers& node) {
        if (node.storage != TokenKind::end) write(spelling_of(node.storage), " ");
        if (node.is_inline) put("inline ");
        if (node.is_const) put("const ");
        if (node.type_of != nullptr) {
            if (node.type_of->operand != nullptr) return write("__typeof__(", node.type_of->operand, ")");
            return type_name(*node.type_of->type_name, "__typeof__(", ")");
        }
        if (node.tagged == nullptr)
            return put(node.typedef_name.empty() ? traits(node.basic).name : node.typedef_name);
        const Tagged& tagged = *node.tagged;
        write(spelling_of(tagged.keyword), tagged.name.empty() ? "" : " ", tagged.name,
              tagged.has_body ? " " : "");
        if (tagged.has_body && tagged.enumerators.empty())
            braces(tagged.members, [&](const Declaration* member) { declaration(*member); });
        if (tagged.enumerators.empty()) return;
        braces(tagged.enumerators, [&](const Enumerator& each) {
            write(each.name, each.value != nullptr ? " = " : "", each.value, ",");
        });
    }

    // Pointers stand before the name and all else after it. A pointer needs parentheses where an array
    // or a function comes next in the parts, since those would bind tighter.
    void declarator(const Declarator& node) {
        if (!text.ends_with(' ') && !(node.name.empty() && node.parts.empty())) put(" ");
        const List<DeclaratorPart> parts = node.parts;
        const auto is_wrapped = [&](std::size_t number) {
            return number + 1 < parts.size() && parts[number + 1].kind != DeclaratorPart::Kind::pointer;
        };
        for (std::size_t number = parts.size(); number-- > 0;) {
            if (parts[number].kind == DeclaratorPart::Kind::pointer)
                write(is_wrapped(number) ? "(*" : "*", parts[number].is_const ? "const " : "");
        }
        put(node.name);
        for (std::size_t number = 0; number < parts.size(); ++number) {
            const DeclaratorPart& part = parts[number];
            if (part.kind == DeclaratorPart::Kind::pointer && is_wrapped(number)) put(")");
            if (part.kind == DeclaratorPart::Kind::array)
                write(part.has_any_length ? "[*" : "[", part.length, "]");
            if (part.kind != DeclaratorPart::Kind::function) continue;
            put(part.has_prototype && part.parameters.empty() ? "(void" : "(");
            separated(part.parameters, [&](const TypeName* parameter) {
                part.is_old_style ? put(parameter->declarator.name) : type_name(*parameter);
            });
            put(part.is_variadic ? ", ...)" : ")");
        }
        if (node.width != nullptr) write(" : ", node.width);
        if (node.initializer == nullptr) return;
        put(" = ");
        initializer(*node.initializer);
    }

    void type_name(const TypeName& node, std::string_view before = "", std::string_view after = "") {
        put(before);
        specifiers(node.specifiers);
        declarator(node.declarator);
        put(after);
    }

    void initializer(const Initializer& node) {
        for (const Designator& designator : node.designators) {
            write(designator.index != nullptr ? "[" : ".", designator.member, designator.index,
                  designator.last_index != nullptr ? " ... " : "", designator.last_index,
                  designator.index != nullptr ? "]" : "");
        }
        if (!node.designators.empty()) put(" = ");
        if (node.expression != nullptr) return expression(*node.expression);
        put("{");
        separated(node.elements, [&](const Initializer* element) { initializer(*element); });
        put("}");
    }

    // A chain of left operands can be long, so this follows it in a loop.
    void expression(const Expression& outermost) {
        std::vector<const Binary*> operators;
        const Expression* node = &as_written(outermost);
        for (; node->kind == Expression::Kind::binary; node = &as_written(*as<Binary>(*node).left)) {
            if (node->has_parentheses) put("(");
            operators.push_back(&as<Binary>(*node));
        }
        if (node->has_parentheses) put("(");
        operand(*node);
        if (node->has_parentheses) put(")");
        for (; !operators.empty(); operators.pop_back()) {
            const Binary& binary = *operators.back();
            write(binary.op == BinaryOperator::comma ? "" : " ", spelling_of(binary.op), " ", binary.right,
                  binary.has_parentheses ? ")" : "");
        }
    }

    // The node without the conversions and the copy that the analysis may have put around it.
    static const Expression& as_written(const Expression& node) {
        const Expression& inner = without_implicit_casts(node);
        return inner.kind == Expression::Kind::copy ? *as<Copy>(inner).operand : inner;
    }

    // `- -x` must not become `--x`.
    void prefix(std::string_view op) { write(text.ends_with(op[0]) ? " " : "", op); }

    // No number is written with a sign, so a negative one was a character such as '\xe4'. Likewise only
    // u'…' is an unsigned short, and only a literal that is too large is infinite.
    void number(const Number& node) {
        if (node.value.is_floating() && std::isinf(node.value.real()))
            return write("1e999", traits(node.value.type()).suffix);
        if (node.value.type() == BasicType::unsigned_short)
            return put(fmt::format("u'\\x{:x}'", node.value.integer()));
        if (node.value.is_negative()) {
            const std::string bytes = fmt::format("{:08x}", static_cast<std::uint32_t>(node.value.integer()));
            put("'");
            for (std::size_t at = node.value.integer() >= -128 ? 6 : 0; at < bytes.size(); at += 2)
                write("\\x", bytes.substr(at, 2));
            return put("'");
        }
        write(node.value.text(), traits(node.value.type()).suffix);
    }

    void operand(const Expression& node) {
        using Kind = Expression::Kind;
        switch (node.kind) {
        case Kind::number: return number(as<Number>(node));
        case Kind::string: return write(prefix_for(as<String>(node).element), escape(as<String>(node).bytes));
        case Kind::name: return put(as<Name>(node).name);
        case Kind::unary: prefix(spelling_of(as<Unary>(node).op)); return put(as<Unary>(node).operand);
        case Kind::increment: {
            const auto& step = as<Increment>(node);
            const std::string_view op = step.op == BinaryOperator::add ? "++" : "--";
            if (step.is_prefix) prefix(op);
            return write(step.operand, step.is_prefix ? "" : op);
        }
        case Kind::assignment: {
            const auto& assigned = as<Assignment>(node);
            return write(assigned.target, " ", assigned.op ? spelling_of(*assigned.op) : "", "= ",
                         assigned.source);
        }
        case Kind::conditional:
            return write(as<Conditional>(node).condition, " ? ", as<Conditional>(node).if_true, " : ",
                         as<Conditional>(node).if_false);
        case Kind::call:
            write(as<Call>(node).callee, "(");
            separated(as<Call>(node).arguments, [&](const Expression* argument) { put(argument); });
            return put(")");
        case Kind::index: {
            // The analysis turns `i[a]` into `a[i]`.
            const auto& element = as<Index>(node);
            const bool is_swapped = element.array->span.begin > element.index->span.begin;
            return write(is_swapped ? "(" : "", element.array, is_swapped ? ")[" : "[", element.index, "]");
        }
        case Kind::member:
            return write(as<Member>(node).object, as<Member>(node).has_arrow ? "->" : ".",
                         as<Member>(node).name);
        case Kind::cast: type_name(*as<Cast>(node).type_name, "(", ")"); return put(as<Cast>(node).operand);
        case Kind::size_of:
            put(as<SizeOf>(node).is_alignment ? "_Alignof" : "sizeof");
            if (as<SizeOf>(node).operand != nullptr) return write(" ", as<SizeOf>(node).operand);
            return type_name(*as<SizeOf>(node).type_name, "(", ")");
        case Kind::statements:
            put("(");
            statement(*as<StatementExpression>(node).block);
            return put(")");
        case Kind::compound_literal:
            type_name(*as<CompoundLiteral>(node).type_name, "(", ")");
            return initializer(*as<CompoundLiteral>(node).initializer);
        case Kind::binary:
        case Kind::generic:
        case Kind::copy:
        case Kind::old_value:
        case Kind::error: break;
        }
        RCMA_UNREACHABLE("only what the source has written is an operand");
    }

    int depth_ = 0;
};

}  // namespace

std::string source_text(const Analysis& analysis) {
    RCMA_ASSERT(!analysis.has_errors(), "only a correct program is written out again");
    SourcePrinter printer;
    std::unordered_set<FileIndex> included;
    for (const Statement* item : analysis.items()) {
        const SourceFile& file = analysis.sources()[item->span.file];
        if (!file.built_in()) {
            printer.statement(*item);
            printer.text += '\n';
        } else if (included.insert(item->span.file).second) {
            printer.text += fmt::format("#include {}\n", file.name());
        }
    }
    return std::move(printer.text);
}

}  // namespace rcma::compiler
