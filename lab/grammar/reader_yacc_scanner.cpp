// The scanner of Yacc's notation. It passes over the C code, of which it knows just enough to find the end.
#include <fmt/core.h>

#include "lab/grammar/reader_tokens.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class YaccScanner {
public:
    YaccScanner(std::string_view text, Diagnostics& diagnostics)
        : cursor_(text, 0), diagnostics_(diagnostics) {}

    GrammarTokens scan() {
        while (!cursor_.is_at_end()) {
            if (skip_what_is_no_token()) continue;
            const std::size_t begin = cursor_.offset();
            const bool is_string = cursor_.is_at("\"") || cursor_.is_at("_(");
            GrammarToken token = next_token();
            token.is_string = is_string;
            token.span = cursor_.span_from(begin);
            if (token.kind == Kind::directive && token.text == "%%") {
                if (has_rules_begun_) break;
                has_rules_begun_ = true;
            }
            if (token.kind == Kind::arrow) has_rules_begun_ = true;
            if (token.kind == Kind::directive) is_in_declaration_ = token.text != "%%" && !has_rules_begun_;
            tokens_.push_back(std::move(token));
        }
        return std::move(tokens_);
    }

private:
    using Kind = GrammarToken::Kind;

    bool skip_what_is_no_token() {
        if (cursor_.is_at_space()) {
            cursor_.advance();
            return true;
        }
        return skip_comment() || skip_enclosed("%{", "%}") || skip_type() || skip_named_reference();
    }

    bool skip_comment() {
        if (!cursor_.is_at("//")) return skip_enclosed("/*", "*/");
        cursor_.skip_rest_of_line();
        return true;
    }

    bool skip_enclosed(std::string_view opening, std::string_view closing) {
        const std::size_t begin = cursor_.offset();
        if (!cursor_.take(opening)) return false;
        if (cursor_.skip_past(closing)) return true;
        diagnostics_
            .error("syntax", cursor_.span_from(begin), fmt::format("this '{}' is not closed", opening))
            .note(fmt::format("end it with {}", closing));
        while (!cursor_.is_at_end()) cursor_.advance();
        return true;
    }

    // A type such as <std::vector<int>> stands in a declaration, or before an action.
    bool skip_type() {
        constexpr std::size_t longest_type = 200;
        if (!cursor_.is_at("<")) return false;
        GrammarCursor ahead = cursor_;
        int depth = 0;
        do {
            if (ahead.is_at_end() || ahead.offset() > cursor_.offset() + longest_type) return false;
            depth += ahead.is_at("<") ? 1 : ahead.is_at(">") ? -1 : 0;
            if (!ahead.take("->")) ahead.advance();
        } while (depth > 0);
        const bool is_declared = is_in_declaration_ && !has_rules_begun_;
        if (!is_declared && !follows_directive() && !ahead.is_at("{")) return false;
        cursor_ = ahead;
        return true;
    }

    bool follows_directive() const {
        return !tokens_.empty() && tokens_.back().kind == Kind::directive && tokens_.back().text != "%%";
    }

    // exp[left] names a value for the actions.
    bool skip_named_reference() {
        GrammarCursor ahead = cursor_;
        if (!ahead.take("[") || take_name(ahead).empty() || !ahead.take("]")) return false;
        cursor_ = ahead;
        return true;
    }

    static std::string take_name(GrammarCursor& cursor) {
        std::string name;
        while (is_symbol_letter(cursor.peek()) ||
               (!name.empty() && (cursor.is_at(".") || cursor.is_at("-")))) {
            append_character(name, cursor.peek());
            cursor.advance();
        }
        return name;
    }

    GrammarToken next_token() {
        if (cursor_.is_at_quote()) return {Kind::quoted, cursor_.take_quoted(diagnostics_)};
        if (cursor_.take("_(")) return translated_alias();
        if (cursor_.take(":")) return {Kind::arrow, ":"};
        if (cursor_.take("|")) return {Kind::bar, "|"};
        if (cursor_.take(";")) return {Kind::semicolon, ";"};
        if (cursor_.take("%%")) return {Kind::directive, "%%"};
        // Old files put `=` before an action.
        if (cursor_.take("%?{") || cursor_.take("={") || cursor_.take("{")) return action();
        if (cursor_.take("%")) {
            const std::string name = "%" + take_name(cursor_);
            return {name == "%" || name == "%empty" ? Kind::word : Kind::directive, name};
        }
        return {Kind::word, take_word()};
    }

    GrammarToken translated_alias() {
        const std::string alias = cursor_.is_at_quote() ? cursor_.take_quoted(diagnostics_) : "";
        cursor_.take(")");
        return {Kind::quoted, alias};
    }

    // Yacc wants quotes around signs, and has no primes. Students write `E' : + T E' ;` all the same.
    std::string take_word() {
        std::string word = take_name(cursor_);
        if (!word.empty()) return is_at_character_literal() ? word : word + cursor_.take_primes();
        if (cursor_.take("<")) {
            GrammarCursor ahead = cursor_;
            const std::string name = take_name(ahead);
            if (name.empty() || !ahead.take(">")) return cursor_.take("=") ? "<=" : "<";
            cursor_ = ahead;
            return "<" + name + ">";
        }
        append_character(word, cursor_.peek());
        cursor_.advance();
        if (word == ".") return word + take_name(cursor_);
        return cursor_.take("=") ? word + "=" : word;
    }

    bool is_at_character_literal() const {
        const std::string_view rest = cursor_.rest();
        if (rest.size() < 3 || rest[0] != '\'') return false;
        return rest[1] == '\\' || (rest[1] != ' ' && rest[1] != '\'' && rest[2] == '\'');
    }

    GrammarToken action() {
        const Span brace = cursor_.span_from(cursor_.offset() - 1);
        for (std::size_t depth = 1; depth > 0;) {
            if (cursor_.is_at_end()) {
                diagnostics_.error("syntax", brace, "this action is not closed")
                    .note("in Yacc's notation a brace starts C code; as a terminal it is '{'");
                break;
            }
            if (skip_comment() || skip_literal()) continue;
            if (cursor_.is_at("{")) ++depth;
            if (cursor_.is_at("}")) --depth;
            cursor_.advance();
        }
        return {Kind::action, "{…}"};
    }

    bool skip_literal() {
        const char32_t mark = cursor_.peek();
        if (mark != '"' && mark != '\'') return false;
        cursor_.advance();
        while (!cursor_.is_at_end() && cursor_.peek() != mark && cursor_.peek() != '\n') {
            cursor_.take("\\");
            cursor_.advance();
        }
        cursor_.advance();
        return true;
    }

    GrammarCursor cursor_;
    Diagnostics& diagnostics_;
    GrammarTokens tokens_;
    bool is_in_declaration_ = false;
    bool has_rules_begun_ = false;
};

}  // namespace

GrammarTokens scan_yacc(std::string_view text, Diagnostics& diagnostics) {
    return YaccScanner(text, diagnostics).scan();
}

}  // namespace rcma::lab
