// Finds the declarations and the rules of a Yacc file, and makes the same rules of them as Bison does.
#include <fmt/core.h>

#include "lab/grammar/reader_outline.hpp"

namespace rcma::lab {
namespace {

class YaccReader {
public:
    YaccReader(const GrammarTokens& tokens, Diagnostics& diagnostics)
        : tokens_(tokens), diagnostics_(diagnostics) {}

    Outline read() {
        outline_.declared_terminals.insert("error");
        outline_.is_yacc = true;
        while (next_ < tokens_.size() && !diagnostics_.has_errors()) {
            if (is_at_left_side()) {
                read_rules();
            } else if (is_at(Kind::directive)) {
                read_declaration();
            } else if (!take(Kind::semicolon)) {
                diagnostics_.error("syntax", tokens_[next_].span, "expected a nonterminal and a colon")
                    .note("in Yacc's notation a ; ends the rule; as a terminal it is ';'");
            }
        }
        if (has_unended_rule_ && last_semicolon_ && !has_sections_) {
            diagnostics_.warning("semicolon", *last_semicolon_, "this ';' ends the rule, as in Yacc")
                .note("as a terminal it needs quotes; otherwise end every rule with one");
        }
        return std::move(outline_);
    }

private:
    using Kind = GrammarToken::Kind;

    bool is_at(Kind kind) const { return next_ < tokens_.size() && tokens_[next_].kind == kind; }
    bool is_at_directive(std::string_view name) const {
        return is_at(Kind::directive) && tokens_[next_].text == name;
    }
    bool is_at_left_side() const {
        return is_at(Kind::word) && next_ + 1 < tokens_.size() && tokens_[next_ + 1].is_arrow();
    }
    bool is_at_end_of_list() const {
        return next_ == tokens_.size() || is_at_left_side() || is_at(Kind::semicolon);
    }
    bool take(Kind kind) {
        if (!is_at(kind)) return false;
        ++next_;
        return true;
    }

    // Most declarations concern only the generated code, so an unknown one is no mistake.
    void read_declaration() {
        const GrammarToken& directive = tokens_[next_++];
        if (directive.text == "%%") {
            has_sections_ = true;
            return;
        }
        GrammarTokens symbols;
        for (; !is_at_end_of_list() && !is_at(Kind::directive); ++next_) {
            const GrammarToken& token = tokens_[next_];
            const bool follows_name = !symbols.empty() && symbols.back().kind == Kind::word;
            const bool is_number = is_at(Kind::word) && token.text[0] >= '0' && token.text[0] <= '9';
            if (!token.is_symbol() || is_number || token.is_word(",")) continue;
            if (directive.text == "%token" && follows_name && token.is_string) {
                outline_.aliases[token.text] = symbols.back().text;
            }
            symbols.push_back(token);
        }
        outline_.declare(directive, symbols, diagnostics_);
    }

    void read_rules() {
        const GrammarToken& left = tokens_[next_];
        const GrammarToken* before = &tokens_[next_ + 1];
        if (!outline_.start) outline_.start = left;
        next_ += 2;
        while (true) {
            read_alternative(left, *before);
            const bool is_ended = is_at(Kind::semicolon);
            while (is_at(Kind::semicolon)) last_semicolon_ = tokens_[next_++].span;
            if (!is_at(Kind::bar)) {
                has_unended_rule_ = has_unended_rule_ || !is_ended;
                return;
            }
            before = &tokens_[next_++];
        }
    }

    void read_alternative(const GrammarToken& left, const GrammarToken& before) {
        GrammarTokens right;
        const GrammarToken* action = nullptr;
        while (!is_at_end_of_list() && !is_at(Kind::bar)) {
            if (is_at_directive("%dprec") || is_at_directive("%expect") || is_at_directive("%expect-rr")) {
                ++next_;
                take(Kind::word);
            } else if (is_at_directive("%merge")) {
                ++next_;
            } else if (is_at_directive("%prec")) {
                right.push_back(tokens_[next_++]);
                if (!is_at_end_of_list() && tokens_[next_].is_symbol()) right.push_back(tokens_[next_++]);
            } else if (is_at(Kind::directive)) {
                break;
            } else if (take(Kind::arrow)) {
                diagnostics_.error("syntax", tokens_[next_ - 1].span, "this colon follows no nonterminal")
                    .note("as a terminal it needs quotes: ':'");
            } else {
                if (action != nullptr) right.push_back(nonterminal_for(*action));
                action = is_at(Kind::action) ? &tokens_[next_] : nullptr;
                if (action == nullptr) right.push_back(tokens_[next_]);
                ++next_;
            }
        }
        outline_.add({left, before, std::move(right)});
    }

    // A parser acts only when it reduces, so an action in the middle of a rule needs a rule of its own.
    GrammarToken nonterminal_for(const GrammarToken& action) {
        GrammarToken name{Kind::word, fmt::format("$@{}", ++middle_actions_), action.span};
        outline_.add({name, action, {}});
        return name;
    }

    const GrammarTokens& tokens_;
    Diagnostics& diagnostics_;
    std::size_t next_ = 0;
    int middle_actions_ = 0;
    bool has_sections_ = false;
    bool has_unended_rule_ = false;
    std::optional<Span> last_semicolon_;
    Outline outline_;
};

}  // namespace

Outline outline_of_yacc(const GrammarTokens& tokens, Diagnostics& diagnostics) {
    return YaccReader(tokens, diagnostics).read();
}

}  // namespace rcma::lab
