// Reads expressions, definitions and labels from stretches of a file. `.regex`, `.scanner` and `.automaton`
// files share it. Whatever gives nothing has reported an error.
#pragma once

#include "lab/regular/finite_automaton.hpp"
#include "lab/regular/syntax/parser.hpp"

namespace rcma::lab {

// The two sides of `name = expression`. The sign may also be `:=`, `::=`, `->` or `→`.
struct DefinitionLine {
    Span name;
    Span sign;
    Span body;
};

// Gives nothing, and reports nothing, if the line has another form.
std::optional<DefinitionLine> definition_in(std::string_view text, Span line);

class ExpressionReader {
public:
    // The text is that of the whole file, and must outlive the reader.
    ExpressionReader(std::string_view text, Diagnostics& diagnostics, ExpressionDialect dialect = {})
        : context_{text, diagnostics}, dialect_(std::move(dialect)) {}

    // Later expressions may then use `{name}`.
    void define(const DefinitionLine& line);
    // Takes over the definitions of another file. This one may define their names anew.
    void inherit(ExpressionDefinitions definitions);
    const ExpressionDefinitions& definitions() const { return context_.definitions; }
    // All of the stretch must be one expression. Spaces and line ends in it are ignored.
    std::optional<Expression> read(Span stretch);
    // Gives a definition that has been made, as an expression of its own.
    std::optional<Expression> read_defined(const DefinitionLine& line);

private:
    std::optional<Expression> parse(Span stretch);
    std::optional<Expression> with_alphabet(std::optional<Expression> expression);

    ParserContext context_;
    ExpressionDialect dialect_;
};

// All of the stretch must be one label: `ε`, `eps`, `\e`, an escape, a class, or one character. That stands
// for itself even if it is an operator or `.`, but `␣` is a space.
std::optional<EdgeLabel> read_label(std::string_view text, Span stretch, Diagnostics& diagnostics);

}  // namespace rcma::lab
