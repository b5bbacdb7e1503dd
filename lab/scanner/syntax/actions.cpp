#include "lab/scanner/syntax/actions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr const char* action_hint =
    "after the arrow stands a token's name, 'skip' or 'itself', and perhaps 'numbered' or 'begin STATE'";

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_begin(std::string_view word) {
    return is_one_of(word, {"begin", "yybegin", "BEGIN"});
}

bool is_literal(std::string_view token) {
    return token.size() > 2 && (token.front() == '"' || token.front() == '\'') &&
           token.back() == token.front();
}

// Takes a word, a literal in quotes, or one character.
Span take_code_token(CharacterCursor& cursor) {
    const std::uint32_t begin = cursor.offset();
    if (!cursor.take_word().empty()) return cursor.span_from(begin);
    const char32_t first = cursor.take();
    while ((first == '"' || first == '\'') && !at_line_end(cursor)) {
        const char32_t next = cursor.take();
        if (next == first) break;
        if (next == '\\' && !at_line_end(cursor)) cursor.take();
    }
    return cursor.span_from(begin);
}

bool is_code_word(std::string_view token) {
    return is_name_character(token.front()) || is_foreign_letter(first_character(token).code);
}

ScannerAction token_action(std::string_view name) {
    if (is_literal(name)) return {ScannerAction::Kind::token, std::string(name.substr(1, name.size() - 2))};
    const bool is_identifier = is_one_of(lower_case(name), {"id", "ident", "identifier", "name"});
    return {ScannerAction::Kind::token, std::string(name), is_identifier};
}

// Takes `NAME` or `(NAME)`.
Span take_state_name(CharacterCursor& cursor, Span keyword) {
    skip_blanks(cursor);
    const bool has_parenthesis = cursor.take_if('(');
    skip_blanks(cursor);
    const std::uint32_t begin = cursor.offset();
    const bool has_name = !cursor.take_word().empty();
    const Span name = cursor.span_from(begin);
    skip_blanks(cursor);
    if (has_name && (!has_parenthesis || cursor.take_if(')'))) return name;
    throw ExpressionMistake{"action", keyword,
                            fmt::format("{} needs the name of a state", quote(cursor.text_of(keyword))),
                            "write 'begin COMMENT' after an arrow, or 'yybegin(COMMENT);' in braces"};
}

// In `return new Token(sym.PLUS, yytext());` the name is the word in capitals.
ScannerAction returned_token(const std::vector<std::string_view>& tokens) {
    std::vector<std::string_view> names;
    for (const std::string_view token : tokens) {
        if (is_literal(token) || (is_code_word(token) && token != "new")) names.push_back(token);
    }
    if (names.empty()) return {};
    if (names.front() == "yytext") return {ScannerAction::Kind::itself};
    const auto is_constant = [](std::string_view name) {
        return is_literal(name) || upper_case(name) == name;
    };
    const auto constant = std::find_if(names.begin(), names.end(), is_constant);
    if (constant != names.end()) return token_action(*constant);
    const auto dot = std::find(tokens.begin(), tokens.end() - 1, ".");
    return token_action(dot != tokens.end() - 1 ? dot[1] : names.front());
}

class CodeActionReader {
public:
    CodeActionReader(CharacterCursor& cursor, Diagnostics& diagnostics)
        : cursor_(cursor),
          diagnostics_(diagnostics),
          begin_(cursor.offset()),
          is_block_(cursor.peek() == '{') {}

    WrittenAction read() && {
        for (std::optional<Span> token = take(); token; token = take()) {
            const std::string_view word = cursor_.text_of(*token);
            if (word == "return") take_return();
            if (word == "yybegin" || word == "BEGIN") written_.next_state = take_state_name(cursor_, *token);
            warn_if_unsupported(word, *token);
        }
        return std::move(written_);
    }

private:
    // Gives nothing at the end of the action.
    std::optional<Span> take() {
        for (skip_blanks(cursor_); depth_ > 0 && cursor_.take_if('\n');) skip_blanks(cursor_);
        if (depth_ == 0 && (at_line_end(cursor_) || (is_block_ && cursor_.offset() > begin_)))
            return std::nullopt;
        if (cursor_.at_end()) {
            throw ExpressionMistake{
                "syntax", {main_file, begin_, begin_ + 1}, "this action is never closed", "end it with '}'"};
        }
        if (cursor_.peek() == '{') ++depth_;
        if (cursor_.peek() == '}' && depth_ > 0) --depth_;
        return take_code_token(cursor_);
    }

    void take_return() {
        std::vector<std::string_view> tokens;
        for (std::optional<Span> token = take(); token && cursor_.text_of(*token) != ";"; token = take()) {
            if (cursor_.text_of(*token) == "?") warn_if_unsupported("if", *token);
            tokens.push_back(cursor_.text_of(*token));
        }
        if (!std::exchange(has_returned_, true)) written_.action = returned_token(tokens);
    }

    void warn_if_unsupported(std::string_view word, Span span) {
        if (!is_one_of(word, {"if", "switch", "while", "REJECT", "yyless", "yymore", "unput", "input",
                              "yypushback", "yy_push_state", "yy_pop_state", "yyterminate"})) {
            return;
        }
        diagnostics_
            .warning("action", span, fmt::format("{} has no effect here", quote(cursor_.text_of(span))))
            .note(
                "the lab does not run code; it only takes the first 'return' and the last 'yybegin' from an "
                "action");
    }

    CharacterCursor& cursor_;
    Diagnostics& diagnostics_;
    std::uint32_t begin_ = 0;
    bool is_block_ = false;
    int depth_ = 0;
    bool has_returned_ = false;
    WrittenAction written_;
};

}  // namespace

ScannerAction action_named(std::string_view name) {
    if (name == "skip") return {};
    return name == "itself" ? ScannerAction{ScannerAction::Kind::itself} : token_action(name);
}

WrittenAction take_plain_action(CharacterCursor& cursor) {
    WrittenAction written;
    bool has_name = false;
    bool is_numbered = false;
    for (skip_blanks(cursor); !at_line_end(cursor) && cursor.peek() != '}'; skip_blanks(cursor)) {
        if (cursor.take_if(',') || cursor.take_if(';')) continue;
        const Span span = take_code_token(cursor);
        const std::string_view word = cursor.text_of(span);
        skip_blanks(cursor);
        // A token may be called BEGIN, as in Pascal.
        if (is_begin(word) && (word != "BEGIN" || (!at_line_end(cursor) && cursor.peek() != ','))) {
            written.next_state = take_state_name(cursor, span);
        } else if (word == "numbered") {
            is_numbered = true;
        } else if ((is_code_word(word) || is_literal(word)) && !std::exchange(has_name, true)) {
            written.action = action_named(word);
        } else {
            throw ExpressionMistake{
                "action", span, fmt::format("{} does not belong in this action", quote(word)), action_hint};
        }
    }
    if (!has_name && !written.next_state.known())
        throw ExpressionMistake{"action", cursor.span_from(cursor.offset()), "this rule names no token",
                                action_hint};
    written.action.is_numbered =
        written.action.kind != ScannerAction::Kind::skip && (written.action.is_numbered || is_numbered);
    return written;
}

WrittenAction take_code_action(CharacterCursor& cursor, Diagnostics& diagnostics) {
    return CodeActionReader(cursor, diagnostics).read();
}

void skip_blanks(CharacterCursor& cursor) {
    for (;;) {
        while (cursor.take_if(' ') || cursor.take_if('\t')) continue;
        if (cursor.rest().starts_with("//") || cursor.rest().starts_with("# ")) skip_line(cursor);
        if (!cursor.take_if("/*")) return;
        while (!cursor.at_end() && !cursor.take_if("*/")) cursor.take();
    }
}

bool at_line_end(const CharacterCursor& cursor) {
    return cursor.at_end() || cursor.peek() == '\n';
}

void skip_line(CharacterCursor& cursor) {
    while (!at_line_end(cursor)) cursor.take();
}

}  // namespace rcma::lab
