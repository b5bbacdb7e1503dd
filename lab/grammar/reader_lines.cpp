// Finds the rules in the lecture's notation, where no sign ends a rule: it goes on until the next one starts.
#include <fmt/core.h>

#include <sstream>

#include "lab/grammar/reader_outline.hpp"

namespace rcma::lab {
namespace {

class LineReader {
public:
    LineReader(const GrammarTokens& tokens, Diagnostics& diagnostics)
        : tokens_(tokens), diagnostics_(diagnostics) {}

    Outline read() {
        while (next_ < tokens_.size() && !diagnostics_.full()) read_line();
        return std::move(outline_);
    }

private:
    using Kind = GrammarToken::Kind;

    bool is_at_end_of_line() const { return next_ == tokens_.size() || tokens_[next_].indent; }
    bool has_at(std::size_t index, Kind kind) const {
        return index < tokens_.size() && tokens_[index].kind == kind;
    }
    Outline::Definition& current() { return outline_.definitions.back(); }

    void read_line() {
        const GrammarToken& first = tokens_[next_];
        if (first.kind == Kind::directive && first.text != "%prec") return read_declaration();
        skip_label();
        if (is_at_left_side()) {
            start_rule();
        } else if (!continue_rule()) {
            return skip_line();
        }
        while (!is_at_end_of_line()) read_right_side_token();
    }

    void skip_line() {
        for (++next_; !is_at_end_of_line();) ++next_;
    }

    void read_declaration() {
        const GrammarToken& directive = tokens_[next_++];
        GrammarTokens arguments;
        for (; !is_at_end_of_line(); ++next_) add_argument(arguments);
        if (directive.text == "%%" || outline_.declare(directive, arguments, diagnostics_)) return;
        diagnostics_
            .error("syntax", directive.span, fmt::format("unknown declaration {}", quote(directive.text)))
            .note("there are %left, %right, %nonassoc, %precedence, %start, %token and %try");
    }

    // In `%left +, -` the comma only parts the terminals. With spaces around it, it is one itself.
    void add_argument(GrammarTokens& arguments) const {
        GrammarToken argument = tokens_[next_];
        if (argument.kind != Kind::word || (argument.text == "," && !tokens_[next_ - 1].touches(argument)))
            return arguments.push_back(argument);
        std::istringstream names(argument.text);
        while (std::getline(names, argument.text, ',')) {
            if (!argument.text.empty()) arguments.push_back(argument);
        }
    }

    bool has_in_line(std::size_t index, Kind kind) const {
        return has_at(index, kind) && !tokens_[index].indent;
    }

    // Books number their rules, as in `(1) E → T` and `r1: E → T`, and slides give them bullets.
    void skip_label() {
        const GrammarToken& label = tokens_[next_];
        const bool has_colon = has_in_line(next_ + 1, Kind::weak_arrow) && tokens_[next_ + 1].text == ":";
        const bool is_label = (has_colon && label.text.find_first_of("0123456789") != std::string::npos) ||
                              label.text.find_first_not_of("0123456789().") == std::string::npos ||
                              label.text == "•" || label.text == "-";
        const std::size_t left = next_ + (has_colon ? 2 : 1);
        if (label.kind == Kind::word && is_label && has_in_line(left, Kind::word) &&
            has_in_line(left + 1, Kind::arrow))
            next_ = left;
    }

    bool is_at_left_side() {
        if (!tokens_[next_].is_symbol()) return false;
        if (has_at(next_ + 1, Kind::arrow)) return true;
        if (!has_at(next_ + 1, Kind::weak_arrow)) return false;
        // Under `S ->`, an indented `id = E` is more of the right side.
        return outline_.definitions.empty() || current().arrow.text == tokens_[next_ + 1].text ||
               tokens_[next_].indent <= indent_;
    }

    void start_rule() {
        const GrammarToken& left = tokens_[next_];
        if (left.kind == Kind::quoted || left.is_word("ε") || left.is_word("$") || left.is_word("%empty")) {
            diagnostics_.error("syntax", left.span, fmt::format("{} cannot have rules", quote(left.text)))
                .note("a left side is a name without quotes");
        }
        indent_ = left.indent.value_or(indent_);
        outline_.add({left, tokens_[next_ + 1], {}});
        next_ += 2;
    }

    // Gives false if the line makes no sense.
    bool continue_rule() {
        const GrammarToken& first = tokens_[next_];
        if (const std::optional<Span> left_side = long_left_side()) {
            diagnostics_.error("syntax", *left_side, "a left side must be one nonterminal")
                .note("the grammar has to be context-free; as a terminal, the arrow needs quotes: '->'");
            return false;
        }
        if (outline_.definitions.empty()) {
            if (diagnostics_.has_errors()) return false;
            diagnostics_.error("syntax", first.span, "expected a nonterminal and an arrow")
                .note("a rule looks like this: S -> a S b | ε");
            return false;
        }
        if (first.kind == Kind::arrow) {
            // Some books leave out a left side that stays the same.
            current().right.push_back({Kind::bar, "|", tokens_[next_++].span});
            return true;
        }
        const bool is_awaited = current().right.empty() || current().right.back().kind == Kind::bar;
        if (first.kind != Kind::bar && !is_awaited && first.indent <= indent_) {
            diagnostics_
                .warning("no-arrow", first.span,
                         fmt::format("this line has no arrow, so the rule for {} goes on here",
                                     quote(current().left.text)))
                .note("if that is meant, indent the line; another alternative starts with |");
        } else if (first.kind != Kind::bar && !is_awaited && is_second_line_of_list(first)) {
            diagnostics_.warning("no-arrow", first.span, "this line goes on with the alternative above it")
                .note("if that is meant, indent it further; another alternative starts with |");
        }
        read_right_side_token();
        return true;
    }

    // The C standard lists the alternatives under the left side, one a line, with no bars.
    bool is_second_line_of_list(const GrammarToken& first) {
        const GrammarTokens& right = current().right;
        if (right.front().indent != first.indent || first.is_word(";") || first.is_word(".")) return false;
        return std::none_of(right.begin() + 1, right.end(), [](const GrammarToken& token) {
            return token.indent || token.kind == Kind::bar;
        });
    }

    // Finds `a B` in the line `a B -> c`.
    std::optional<Span> long_left_side() const {
        for (std::size_t index = next_; index + 1 < tokens_.size() && !tokens_[index + 1].indent; ++index) {
            if (!tokens_[index].is_symbol() || ends_with_separator(tokens_[index])) break;
            if (has_at(index + 1, Kind::arrow)) return join(tokens_[next_].span, tokens_[index].span);
        }
        return std::nullopt;
    }

    static bool ends_with_separator(const GrammarToken& token) {
        return token.kind == Kind::word && (token.text.ends_with(';') || token.text.ends_with(','));
    }

    void read_right_side_token() {
        GrammarToken token = tokens_[next_++];
        if (token.kind == Kind::weak_arrow) token.kind = Kind::word;
        if (token.kind == Kind::rule_number) return check_rule_number(token);
        if (token.kind == Kind::arrow) {
            diagnostics_.error("syntax", token.span, "this rule already has an arrow")
                .note("start each rule on a line of its own; as a terminal, the arrow needs quotes: '->'");
            return;
        }
        // S → A; A → a has two rules on one line.
        const bool parts_rules = ends_with_separator(token) && !is_at_end_of_line() &&
                                 has_at(next_ + 1, Kind::arrow) && !tokens_[next_ + 1].indent;
        if (!parts_rules) return current().right.push_back(std::move(token));
        token.text.pop_back();
        --token.span.end;
        if (!token.text.empty()) current().right.push_back(std::move(token));
        start_rule();
    }

    void check_rule_number(const GrammarToken& number) {
        if (is_at_end_of_line() || !tokens_[next_].is_symbol() || tokens_[next_].is_word(";")) return;
        diagnostics_.error("syntax", number.span, "a superscript stands inside this right side")
            .note("only a rule's number is passed over, at its end; write a power out, as in a a");
    }

    const GrammarTokens& tokens_;
    Diagnostics& diagnostics_;
    std::size_t next_ = 0;
    std::size_t indent_ = 0;  // This is that of the last left side.
    Outline outline_;
};

}  // namespace

Outline outline_of_grammar(const GrammarTokens& tokens, Diagnostics& diagnostics) {
    return LineReader(tokens, diagnostics).read();
}

}  // namespace rcma::lab
