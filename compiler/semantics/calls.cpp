// Types calls, and looks closer at those of the library.

#include <fmt/core.h>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/formats.hpp"

namespace rcma::compiler {
namespace {

std::string count_message(std::string_view callee, std::size_t wanted, bool is_variadic, std::size_t given) {
    return fmt::format("{} takes {}{}, but {} {} given", quote(callee), is_variadic ? "at least " : "",
                       counted(static_cast<long long>(wanted), "argument"), given, given == 1 ? "is" : "are");
}

}  // namespace

const Type* Analyzer::call(Call& node) {
    if (node.callee->kind == Expression::Kind::name) {
        const Type* named = name(node.callee, true);
        node.callee->type = named;
    } else {
        check(node.callee);
    }
    for (Expression*& argument : node.arguments) value(argument);
    const Type* type = node.callee->type->is_pointer() ? node.callee->type->target : node.callee->type;
    if (type->is_error()) return type;
    const auto* named = if_is<Name>(node.callee);
    const std::string_view callee =
        named != nullptr ? named->name : context_.sources.text_of(node.callee->span);
    if (!type->is_function()) {
        return fail(node.callee->span, fmt::format("{} is {}, so it cannot be called", quote(callee),
                                                   quote_type(*node.callee->type)));
    }
    const Symbol* symbol =
        named != nullptr && named->symbol->kind == Symbol::Kind::function ? named->symbol : nullptr;
    const std::size_t wanted = type->parameters.size();
    const std::size_t given = node.arguments.size();
    if (type->has_prototype && (given < wanted || (given > wanted && !type->is_variadic))) {
        Diagnostic& report =
            error(node.span, count_message(callee, wanted, type->is_variadic, given), "arguments");
        if (symbol != nullptr) report.note("declared here", symbol->span);
        return types_.error();
    }
    for (std::size_t number = 0; number < given; ++number) {
        Expression*& argument = node.arguments[number];
        if (number < wanted) {
            convert_as_if_assigned(argument, type->parameters[number], [&] {
                return fmt::format("argument {} of {}", number + 1, quote(callee));
            });
        } else if (argument->type->is_void()) {
            argument->type = fail(argument->span, "this argument is 'void', so it has no value");
        } else {
            convert(argument, types_.promoted(argument->type));
        }
    }
    if (symbol != nullptr && !type->has_prototype) unprototyped_calls_.emplace_back(&node, symbol);
    if (symbol != nullptr && !symbol->is_defined) check_library_call(node, *symbol);
    if (!type->target->is_record()) return type->target;
    if (!type->target->is_complete())
        return fail(node.span, fmt::format("the result type {} is not defined", quote_type(*type->target)));
    node.result =
        temporary(context_.arena.text(fmt::format("result of {}", symbol != nullptr ? callee : "a call")),
                  node.span, type->target);
    return type->target;
}

void Analyzer::check_library_call(Call& node, const Symbol& callee) {
    if (callee.type->is_variadic) check_format(context_, node, callee);
    if (callee.name == "memset" && node.arguments.size() == 3 &&
        context_.sources[callee.span.file].built_in())
        widen_memset(node);
}

// memset(a, -1, sizeof a) means the byte in every byte of every int. A cell has no bytes, so the call
// becomes __fill(a, (int)((unsigned char)-1 * 0x0101010101010101), sizeof a).
void Analyzer::widen_memset(Call& node) {
    Expression*& filler = node.arguments[1];
    const Type* element = without_implicit_casts(*node.arguments[0]).type;
    if (element->is_pointer()) element = element->target;
    while (element->is_array()) element = element->target;
    if (filler->type->is_error() || (filler->is_constant && (filler->value == 0 || filler->value == -1)))
        return;
    if (element->is_record()) {
        warning("bytes", node.span, "memset puts this value into each member, not into each byte");
    }
    if (!element->is_scalar() || element->bits() <= 8) return;
    const Type* wide = types_.basic(BasicType::unsigned_long);
    convert(filler, types_.basic(BasicType::unsigned_char));
    convert(filler, wide);
    Expression* ones = context_.arena.make(
        Number{{Expression::Kind::number, false, 0, filler->span, wide, false, true, 0x0101010101010101}});
    filler = context_.arena.make(Binary{{Expression::Kind::binary, false, 0, filler->span, wide},
                                        binary_operator(TokenKind::star),
                                        filler,
                                        ones});
    convert(filler, types_.basic(element->bits() == 16   ? BasicType::signed_short
                                 : element->bits() == 32 ? BasicType::signed_int
                                                         : BasicType::signed_long));
    Symbol* fill = find_in_library("__fill");
    if (is_evaluated_) fill->first_use = node.span;
    as<Name>(*node.callee).symbol = fill;
}

// After `int f();` the compiler learns the parameters only from the definition.
void Analyzer::check_unprototyped_calls() {
    for (const auto& [node, callee] : unprototyped_calls_) {
        if (!callee->is_defined || callee->type->is_error()) continue;
        const List<const Type*> parameters = callee->type->parameters;
        if (parameters.size() != node->arguments.size()) {
            error(node->span, count_message(callee->name, parameters.size(), false, node->arguments.size()),
                  "arguments")
                .note("defined here", callee->span);
            continue;
        }
        const std::string_view name = callee->name;
        for (std::size_t number = 0; number < parameters.size(); ++number) {
            convert_as_if_assigned(node->arguments[number], parameters[number],
                                   [&] { return fmt::format("argument {} of {}", number + 1, quote(name)); });
        }
    }
}

}  // namespace rcma::compiler
