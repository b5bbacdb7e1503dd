#include "lab/regular/syntax/expression_reader.hpp"

#include <fmt/core.h>

#include <set>

#include "lab/regular/syntax/foreign_signs.hpp"
#include "lab/regular/syntax/habits.hpp"
#include "lab/regular/syntax/letters.hpp"

namespace rcma::lab {
namespace {

CharacterSet letters_used(const Expression& expression) {
    std::set<CharacterSet> labels;
    for (const Expression::Node& node : expression.nodes()) labels.insert(node.letters);
    return CharacterSet::union_of({labels.begin(), labels.end()});
}

EdgeLabel take_label(CharacterCursor& cursor) {
    if (cursor.rest() == "[" && cursor.take_if('[')) return {CharacterSet::of('[')};
    if (cursor.take_if("eps") || take_empty_word(cursor)) return {};
    const Span span = cursor.rest_span();
    CharacterSet letters = cursor.at_end() ? CharacterSet() : take_letters(cursor);
    if (letters.empty())
        throw ExpressionMistake{"label", span, "this label reads nothing", "write ε for the empty word"};
    return {std::move(letters)};
}

}  // namespace

std::optional<DefinitionLine> definition_in(std::string_view text, Span line) {
    CharacterCursor cursor(text, line);
    cursor.skip_spaces();
    const std::uint32_t begin = cursor.offset();
    const std::string_view name = cursor.take_word();
    if (name.empty() || (name.front() >= '0' && name.front() <= '9')) return std::nullopt;
    const Span name_span = cursor.span_from(begin);
    cursor.skip_spaces();
    const std::uint32_t sign_begin = cursor.offset();
    for (const std::string_view sign : {"=", ":=", "::=", "->", "→"}) {
        if (cursor.take_if(sign))
            return DefinitionLine{name_span, cursor.span_from(sign_begin), cursor.rest_span()};
    }
    return std::nullopt;
}

void ExpressionReader::define(const DefinitionLine& line) {
    const std::string name(CharacterCursor(context_.text, line.name).rest());
    std::optional<Expression> expression = parse(line.body);
    ExpressionDefinition& definition = context_.definitions[name];
    if (!definition.name_span.known()) {
        definition = {line.name, std::move(expression)};
        return;
    }
    context_.diagnostics.error("redefined", line.name, fmt::format("{} is defined twice", quote(name)))
        .note("the first definition is here", definition.name_span)
        .note("join the two with '|' if both are meant");
}

// Their places mean nothing in this file.
void ExpressionReader::inherit(ExpressionDefinitions definitions) {
    for (auto& [name, definition] : definitions) {
        definition.name_span = {};
        if (!definition.expression) continue;
        Expression& expression = *definition.expression;
        for (int node = 0; node < expression.size(); ++node) expression[node].span = {};
    }
    context_.definitions = std::move(definitions);
}

std::optional<Expression> ExpressionReader::read(Span stretch) {
    return with_alphabet(parse(stretch));
}

std::optional<Expression> ExpressionReader::read_defined(const DefinitionLine& line) {
    const auto found = context_.definitions.find(CharacterCursor(context_.text, line.name).rest());
    RCMA_ASSERT(found != context_.definitions.end(), "the definition has been made");
    return with_alphabet(found->second.expression);
}

std::optional<Expression> ExpressionReader::parse(Span stretch) {
    // Both of these have been reported, and every further expression would only repeat that.
    if (context_.diagnostics.full() || context_.node_count > max_nodes_of_file) return std::nullopt;
    try {
        ExpressionTokens tokens = expression_tokens({context_.text, stretch});
        warn_of_foreign_signs(tokens, context_.text, context_.diagnostics);
        settle_habits(tokens, dialect_.notation, context_.definitions, context_.diagnostics);
        return parse_expression(tokens, context_);
    } catch (const ExpressionMistake& mistake) {
        mistake.report(context_.diagnostics);
        return std::nullopt;
    }
}

std::optional<Expression> ExpressionReader::with_alphabet(std::optional<Expression> expression) {
    if (!expression) return std::nullopt;
    std::optional<CharacterSet> alphabet = dialect_.alphabet;
    for (const int leaf : expression->leaves()) {
        Expression::Node& node = (*expression)[leaf];
        if (!node.is_alphabet) continue;
        if (!alphabet) alphabet = letters_used(*expression);
        node.letters = *alphabet;
        if (!alphabet->empty() && alphabet->ranges().size() <= max_class_members) continue;
        context_.diagnostics
            .error("alphabet", node.span,
                   fmt::format("the expression has {} letters that Σ could stand for",
                               alphabet->empty() ? "no" : "too many"))
            .note("name them in a line such as '%alphabet a b'");
        return std::nullopt;
    }
    return expression;
}

std::optional<EdgeLabel> read_label(std::string_view text, Span stretch, Diagnostics& diagnostics) {
    CharacterCursor cursor(text, stretch);
    try {
        EdgeLabel label = take_label(cursor);
        if (cursor.at_end()) return label;
        diagnostics
            .error("label", stretch,
                   fmt::format("{} is more than one letter", quote(cursor.text_of(stretch))))
            .note("a transition reads one letter, one of a class such as [ab], or ε");
    } catch (const ExpressionMistake& mistake) {
        mistake.report(diagnostics);
    }
    return std::nullopt;
}

}  // namespace rcma::lab
