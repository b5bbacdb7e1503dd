#include "lab/regular/regex_file.hpp"

#include <fmt/core.h>

#include "lab/regular/character_text.hpp"
#include "lab/regular/syntax/expression_reader.hpp"
#include "lab/regular/syntax/settings.hpp"

namespace rcma::lab {
namespace {

// Gives the lines without the spaces before them, and none that is empty.
std::vector<Span> filled_lines_of(std::string_view text) {
    std::vector<Span> lines;
    CharacterCursor cursor(text, {main_file, 0, static_cast<std::uint32_t>(text.size())});
    for (cursor.skip_spaces(); !cursor.at_end(); cursor.skip_spaces()) {
        const std::uint32_t begin = cursor.offset();
        cursor.take_if(cursor.rest().substr(0, cursor.rest().find('\n')));
        lines.push_back(cursor.span_from(begin));
    }
    return lines;
}

class RegexFileReader {
public:
    RegexFileReader(std::string_view text, Diagnostics& diagnostics, const InheritedNotation& inherited)
        : text_(text), diagnostics_(diagnostics), inherited_(inherited) {}

    std::optional<RegexFile> read() {
        gather_statements();
        ExpressionReader reader(text_, diagnostics_, dialect());
        reader.inherit(inherited_.definitions);
        std::optional<Expression> expression = read_statements(reader);
        if (!expression || diagnostics_.has_errors()) return std::nullopt;
        file_.expression = std::move(*expression);
        file_.definitions = reader.definitions();
        for (const int leaf : file_.expression.leaves()) look_at_leaf(file_.expression[leaf]);
        return std::move(file_);
    }

private:
    std::string_view text_of(Span span) const { return CharacterCursor(text_, span).rest(); }

    ExpressionDialect dialect() const {
        const ExpressionDialect& own = file_.dialect;
        return {own.notation != ChoiceNotation::unstated ? own.notation : inherited_.dialect.notation,
                own.alphabet ? own.alphabet : inherited_.dialect.alphabet};
    }

    // A statement is a definition or the expression. It goes on in the next line if a choice parts the two.
    void gather_statements() {
        bool is_open = false;
        bool may_go_on = false;
        for (const Span line : filled_lines_of(text_)) {
            if (read_setting(line)) {
                may_go_on = false;
                continue;
            }
            if (may_go_on && (is_open || is_choice_sign(CharacterCursor(text_, line).peek()))) {
                statements_.back() = join(statements_.back(), line);
            } else {
                statements_.push_back(line);
            }
            may_go_on = true;
            is_open = ends_in_choice_sign(line);
        }
    }

    bool is_choice_sign(char32_t sign) const {
        return sign == '|' || (sign == '+' && dialect().notation == ChoiceNotation::plus);
    }

    // Under `%notation plus`, a `+` at the end may be a repetition, so only `|` counts here.
    bool ends_in_choice_sign(Span line) const {
        char32_t last = 0;
        for (CharacterCursor cursor(text_, line); !cursor.at_end(); cursor.skip_spaces()) {
            last = cursor.peek();
            if (cursor.take() == '\\' && !cursor.at_end()) cursor.take();
        }
        return last == '|';
    }

    // Gives false if the line is no setting. `%` is a letter unless a word follows it at the start of a line.
    bool read_setting(Span line) {
        if (read_dialect_setting(text_, line, file_.dialect, diagnostics_)) return true;
        CharacterCursor cursor(text_, line);
        if (!cursor.take_if('%') || cursor.take_word().size() < 2) return false;
        const Span name = cursor.span_from(line.begin);
        diagnostics_.error("setting", name, fmt::format("there is no setting {}", quote(text_of(name))))
            .note("there are %notation, %alphabet and %try; write \\% for the letter");
        return true;
    }

    std::optional<Expression> read_statements(ExpressionReader& reader) {
        std::optional<DefinitionLine> definition;
        for (std::size_t index = 0; index < statements_.size(); ++index) {
            definition = definition_in(text_, statements_[index]);
            if (definition) {
                reader.define(*definition);
                continue;
            }
            std::optional<Expression> expression = reader.read(statements_[index]);
            if (expression && index + 1 < statements_.size()) report_statement_behind(statements_[index + 1]);
            return expression;
        }
        if (definition) return last_definition(reader, *definition);
        if (diagnostics_.has_errors()) return std::nullopt;
        diagnostics_.error("syntax", {main_file, 0, 0}, "the file has no expression")
            .note("write one, such as (a|b)*a(a|b)");
        return std::nullopt;
    }

    void report_statement_behind(Span statement) {
        if (const std::optional<DefinitionLine> definition = definition_in(text_, statement)) {
            diagnostics_.error("syntax", definition->name, "this definition stands behind the expression")
                .note("the definitions come first, and the one expression last");
        } else {
            diagnostics_.error("syntax", statement, "this is a second expression, and a file has only one")
                .note("start the line with '|' to go on with a choice, or with '// ' for a comment");
        }
    }

    std::optional<Expression> last_definition(ExpressionReader& reader, const DefinitionLine& line) {
        file_.name = text_of(line.name);
        // `x=1` alone could as well be an expression.
        if (statements_.size() == 1 && line.name.end == line.sign.begin) {
            diagnostics_
                .warning("definition", line.sign,
                         fmt::format("this line is read as a definition of {}", quote(file_.name)))
                .note("put spaces around the sign if that is meant, and quotes around it if it is text");
        }
        return reader.read_defined(line);
    }

    void look_at_leaf(const Expression::Node& leaf) {
        if (leaf.kind == Expression::Kind::empty_word && text_of(leaf.span).starts_with("eps"))
            file_.spells_out_epsilon = true;
        const std::optional<CharacterSet>& alphabet = file_.dialect.alphabet;
        if (has_warned_of_letter_ || !alphabet || leaf.letters.empty() || leaf.letters.intersects(*alphabet))
            return;
        has_warned_of_letter_ = true;
        diagnostics_
            .warning("alphabet", leaf.span,
                     fmt::format("{} is not in the alphabet", quote(label_text(leaf.letters))))
            .note("it is read all the same, but Σ does not stand for it");
    }

    std::string_view text_;
    Diagnostics& diagnostics_;
    const InheritedNotation& inherited_;
    std::vector<Span> statements_;
    bool has_warned_of_letter_ = false;
    RegexFile file_;
};

}  // namespace

std::optional<RegexFile> read_regex_file(std::string_view text, Diagnostics& diagnostics,
                                         const InheritedNotation& inherited) {
    return RegexFileReader(text, diagnostics, inherited).read();
}

}  // namespace rcma::lab
