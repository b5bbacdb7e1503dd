// The two dumps that are tables: tokens and symbols.

#include <fmt/core.h>

#include "asm/printer.hpp"
#include "compiler/dumps/dumps.hpp"
#include "compiler/semantics/analysis.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

std::string_view class_of(const Token& token) {
    if (token.is(TokenKind::number)) return "number";
    if (token.is(TokenKind::character)) return "character";
    if (token.is(TokenKind::string)) return "string";
    if (token.is(TokenKind::identifier)) return "name";
    if (token.is(TokenKind::invalid)) return "invalid";
    return token.is_keyword() ? "keyword" : "mark";
}

std::string_view class_of(const debug::Variable& variable) {
    if (variable.is_parameter) return "parameter";
    if (!variable.is_static()) return "local";
    return variable.function != debug::none ? "static" : "global";
}

std::string variable_line(const debug::Info& info, const debug::Variable& variable) {
    return fmt::format("    {:<9} {:<16} {:<20} {:<8} line {}\n", class_of(variable), variable.name,
                       info.types[variable.type].name, homes_text(info, variable),
                       info.sources->line_of(variable.declaration));
}

}  // namespace

std::string token_text(const Analysis& analysis) {
    const Sources& sources = analysis.sources();
    std::string text;
    // Columns are counted onward from the last token, which keeps a huge line linear.
    Span last;
    Position position;
    for (const Token& token : analysis.tokens()) {
        if (!token.span.known() || sources[token.span.file].built_in()) continue;
        const bool follows = token.span.file == last.file && token.span.begin >= last.begin &&
                             sources.line_of(token.span) == position.line;
        if (follows) {
            position.column +=
                static_cast<int>(character_count(sources.text_of({last.file, last.begin, token.span.begin})));
        } else {
            position = sources.position_of(token.span);
        }
        last = token.span;
        text += fmt::format("{:>4}:{:<4} {:<10} {}\n", position.line, position.column, class_of(token),
                            token.text);
    }
    return text;
}

std::string symbol_text(const Program& program) {
    const debug::Info& info = program.debug;
    std::string text;
    for (const debug::Index index : info.globals) {
        const debug::Variable& variable = info.variables[index];
        if (!variable.is_anonymous && variable.function == debug::none) text += variable_line(info, variable);
    }
    if (!text.empty()) text.insert(0, "globals\n");
    for (const debug::Function& function : info.functions) {
        text += fmt::format(
            "{} {}, returns {}, code {} to {}", function.is_library ? "library function" : "function",
            function.name, info.types[function.result_type].name, function.code.begin, function.code.end - 1);
        const bool reserves_registers = !function.is_library && !info.is_optimised;
        text += !reserves_registers ? "\n" : fmt::format(", first free register R{}\n", function.first_free);
        for (const debug::Index index : function.variables) {
            if (!function.is_library && !info.variables[index].is_anonymous)
                text += variable_line(info, info.variables[index]);
        }
    }
    return text;
}

}  // namespace rcma::compiler
