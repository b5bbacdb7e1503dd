#include "lab/scanner/syntax/outline.hpp"

#include <utility>
#include <vector>

#include "lab/regular/syntax/expression_reader.hpp"
#include "lab/scanner/syntax/actions.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::vector<Span> lines_in(std::string_view text, Span stretch) {
    std::vector<Span> lines;
    for (CharacterCursor cursor(text, stretch); !cursor.at_end(); cursor.take_if('\n')) {
        const std::uint32_t begin = cursor.offset();
        skip_line(cursor);
        lines.push_back(cursor.span_from(begin));
    }
    return lines;
}

bool is_section_mark(CharacterCursor line) {
    line.skip_spaces();
    if (!line.take_if("%%")) return false;
    skip_blanks(line);
    return line.at_end();
}

// JFlex's declarations start with `%` or define a name, and there may be none.
bool holds_declarations(std::string_view text, Span section) {
    for (const Span line : lines_in(text, section)) {
        CharacterCursor cursor(text, line);
        skip_blanks(cursor);
        if (cursor.at_end() || cursor.peek() == '*' || cursor.rest().starts_with("%{")) continue;
        if (cursor.take_if('%')) return !cursor.take_word().empty();
        return definition_in(text, line) && take_up_to_action(cursor).action == RuleOutline::Action::none;
    }
    return true;
}

// Takes a letter, an escape, a class or a text in quotes. Gives false if the line ends inside it.
bool skip_operand(CharacterCursor& cursor) {
    int class_depth = 0;
    bool is_quoted = false;
    do {
        const char32_t character = plain_form(cursor.take());
        if (character == '\\' && !at_line_end(cursor)) cursor.take();
        if (character == '"' && class_depth == 0) is_quoted = !is_quoted;
        if (character == '[' && !is_quoted) ++class_depth;
        if (character == ']' && class_depth > 0) --class_depth;
    } while ((class_depth > 0 || is_quoted) && !at_line_end(cursor));
    return class_depth == 0 && !is_quoted;
}

// A brace starts an action, unless it starts {name}, {3} or {0,3}.
bool starts_block(CharacterCursor cursor) {
    if (!cursor.take_if('{')) return false;
    bool has_word = false;
    for (int words = 0; words < 2; ++words) {
        while (cursor.take_if(' ')) continue;
        has_word = !cursor.take_word().empty() || has_word;
        while (cursor.take_if(' ')) continue;
        if (!cursor.take_if(',')) break;
    }
    return !has_word || cursor.peek() != '}';
}

bool take_rule_arrow(CharacterCursor& cursor) {
    CharacterCursor ahead = cursor;
    if (!ahead.take_if(U'→') && !(ahead.take_if('-') && ahead.take_if('>'))) return false;
    cursor = ahead;
    return true;
}

// The cursor is at the end of a line. Takes that if the expression goes on.
bool take_continuation(CharacterCursor& cursor, char32_t last) {
    CharacterCursor ahead = cursor;
    if (!ahead.take_if('\n')) return false;
    while (ahead.take_if(' ') || ahead.take_if('\t')) continue;
    const bool goes_on = last == '|' ? !at_line_end(ahead) && ahead.peek() != '<' : ahead.peek() == '|';
    if (goes_on) cursor = ahead;
    return goes_on;
}

}  // namespace

ScannerSections scanner_sections(std::string_view text) {
    const Span all{main_file, 0, static_cast<std::uint32_t>(text.size())};
    std::vector<Span> sections{all};
    for (const Span line : lines_in(text, all)) {
        if (!is_section_mark({text, line}) || sections.size() == 3) continue;
        sections.back().end = line.begin;
        sections.push_back({main_file, line.end, all.end});
    }
    if (sections.size() == 1) return {std::nullopt, all};
    if (sections.size() == 3 && holds_declarations(text, sections[1])) return {sections[1], sections[2]};
    return {sections[0], sections[1]};
}

Span javacc_block_in(std::string_view text) {
    for (const Span line : lines_in(text, {main_file, 0, static_cast<std::uint32_t>(text.size())})) {
        CharacterCursor cursor(text, line);
        cursor.skip_spaces();
        const std::uint32_t begin = cursor.offset();
        const std::string_view word = cursor.take_word();
        const Span span = cursor.span_from(begin);
        cursor.skip_spaces();
        if ((word != "TOKEN" && word != "SKIP" && word != "MORE" && word != "SPECIAL_TOKEN") ||
            !cursor.take_if(':'))
            continue;
        cursor.skip_spaces();
        if (cursor.at_end() || starts_block(cursor)) return span;
    }
    return {};
}

RuleOutline take_up_to_action(CharacterCursor& cursor) {
    RuleOutline outline{cursor.span_from(cursor.offset())};
    // Flex needs no braces: the first space ends the expression, and a statement follows.
    std::optional<std::pair<RuleOutline, CharacterCursor>> before_statement;
    char32_t last = 0;
    while (!at_line_end(cursor) || take_continuation(cursor, last)) {
        if (cursor.take_if(' ') || cursor.take_if('\t')) continue;
        const bool is_spaced = cursor.offset() > outline.expression.end;
        if (last != 0 && take_rule_arrow(cursor))
            return {outline.expression, RuleOutline::Action::plain, outline.slash};
        if (last != 0 && starts_block(cursor) && (is_spaced || last == '"'))
            return {outline.expression, RuleOutline::Action::code, outline.slash};
        if (is_spaced && last != 0 && last != '|' && cursor.peek() != '|' && !before_statement)
            before_statement.emplace(outline, cursor);
        const bool is_comment = cursor.rest().starts_with("/* ") || cursor.rest().starts_with("// ");
        if (is_spaced && is_comment) {
            skip_blanks(cursor);
            continue;
        }
        const std::uint32_t begin = cursor.offset();
        const char32_t before = std::exchange(last, cursor.peek());
        const Span first{main_file, begin,
                         begin + static_cast<std::uint32_t>(first_character(cursor.rest()).size)};
        if (!skip_operand(cursor)) outline.unclosed = first;
        // In `return '[';` the bracket is no class.
        if (outline.unclosed.known() &&
            cursor.text_of(cursor.span_from(begin)).find(';') != std::string_view::npos)
            last = ';';
        outline.has_spaces = before_statement.has_value();
        if (last == '/' && before != 0 && before != '/' && before != '|')
            outline.slash = cursor.span_from(begin);
        outline.expression.end = cursor.offset();
    }
    if (last != ';' || !before_statement) return outline;
    cursor = before_statement->second;
    return {before_statement->first.expression, RuleOutline::Action::code, before_statement->first.slash};
}

}  // namespace rcma::lab
