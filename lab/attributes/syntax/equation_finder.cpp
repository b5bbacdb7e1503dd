#include "lab/attributes/syntax/equation_finder.hpp"

#include <fmt/core.h>

namespace rcma::lab {
namespace {

class EquationFinder {
public:
    EquationFinder(std::string_view text, Diagnostics& diagnostics)
        : tokens_(scan_equations(text)),
          diagnostics_(diagnostics),
          found_{.grammar_text = std::string(text)} {}

    FoundEquations find() {
        while (peek().kind != Kind::end && !diagnostics_.full()) {
            if (starts_equation(tokens_, next_)) {
                read_group();
            } else {
                pass_grammar_token();
            }
        }
        return std::move(found_);
    }

private:
    using Kind = EquationToken::Kind;

    const EquationToken& peek() const { return tokens_[next_]; }
    bool stands_before(std::size_t index, std::string_view sign) const {
        return index > group_end_ && tokens_[index - 1].is(sign);
    }

    void skip_line() {
        for (++next_; !peek().starts_line;) ++next_;
    }

    bool touches_next(std::size_t index) const {
        return tokens_[index].span.end == tokens_[index + 1].span.begin;
    }

    // This is the Dragon Book's print(E.val) or { print('+') }.
    bool is_at_side_effect() const {
        if (peek().kind != Kind::name || !tokens_[next_ + 1].is("(") || !touches_next(next_)) return false;
        const EquationToken& argument = tokens_[next_ + 2];
        return (argument.is_attribute() && !starts_equation(tokens_, next_ + 2)) ||
               (argument.kind == Kind::string && stands_before(next_, "{"));
    }

    // The grammar's reader would take an equation that has gone wrong for a row of terminals.
    void pass_grammar_token() {
        const EquationToken& token = peek();
        has_arrows_ = has_arrows_ || token.is("→");
        if (is_at_side_effect()) {
            diagnostics_
                .error("side-effect", token.span,
                       fmt::format("this call of {} is no equation", quote(token.text)))
                .note(
                    "an attribute grammar has no side effects; let an attribute carry the result, as in "
                    "L.val = E.val");
            return skip_line();
        }
        if (token.is("$") && tokens_[next_ + 1].is("$") && tokens_[next_ + 2].is_defining_sign()) {
            diagnostics_
                .error("syntax", join(token.span, tokens_[next_ + 1].span), "Yacc's '$$' names no attribute")
                .note("write val[0] for $$, and val[1] for $1");
            return skip_line();
        }
        const bool starts_left_side = token.starts_line && !tokens_[next_ + 1].is("→");
        if (token.kind == Kind::indexed || (token.kind == Kind::dotted && starts_left_side)) {
            diagnostics_.error("syntax", token.span, fmt::format("expected '=' after {}", quote(token.text)))
                .note("an equation looks like this: val[0] = val[1] + 1; terminals need spaces between them");
            return skip_line();
        }
        if (token.kind == Kind::name && token.starts_line && has_arrows_ &&
            tokens_[next_ + 1].is_defining_sign()) {
            diagnostics_.error("position", token.span, fmt::format("{} needs a position", quote(token.text)))
                .note(
                    "an equation starts like this: val[0] = or E.val =; as a terminal, '=' needs quotes "
                    "here");
            return skip_line();
        }
        ++next_;
    }

    // group → :? equations | :? { equations }
    void read_group() {
        const std::size_t first = next_;
        const std::size_t known = found_.equations.size();
        if (!read_equations()) return;
        const bool has_brace = stands_before(first, "{");
        const bool is_in_braces = has_brace && peek().is("}");
        if (is_in_braces) {
            ++next_;
        } else if (has_brace && !tokens_[first].starts_line) {
            diagnostics_
                .error("syntax", tokens_[first - 1].span, "this brace is not closed behind its equations")
                .note("';' parts two equations; as a terminal, the brace needs quotes here: '{'");
        } else if (!peek().starts_line && !peek().is("|")) {
            diagnostics_
                .error("syntax", peek().span,
                       fmt::format("unexpected {} behind an equation", quote(peek().text)))
                .note("is an operator missing? Equations in the middle of a rule need braces around them");
            skip_line();
        }
        for (std::size_t index = known; index < found_.equations.size(); ++index)
            found_.equations[index].is_in_braces = is_in_braces;
        blank(start_with_colon(is_in_braces ? first - 1 : first), next_);
        group_end_ = next_;
    }

    // equations → (equation (; | ,)?)+
    bool read_equations() {
        bool are_sound = true;
        while (starts_equation(tokens_, next_) && !diagnostics_.full()) {
            std::optional<WrittenEquation> equation = parse_equation(tokens_, next_, diagnostics_);
            are_sound = are_sound && equation;
            if (equation) found_.equations.push_back(std::move(*equation));
            if (!peek().starts_line && (peek().is(";") || peek().is(","))) ++next_;
        }
        return are_sound;
    }

    // The slides put a colon between a rule and its equations. One behind a line's first word is an arrow,
    // unless it is the `root:` that a file may start with.
    std::size_t start_with_colon(std::size_t start) {
        if (!stands_before(start, ":")) return start;
        if (start == 2 && tokens_.front().is("root")) return 0;
        const EquationToken& colon = tokens_[start - 1];
        if (colon.starts_line) return start - 1;
        if (tokens_[start - 2].starts_line && tokens_[start - 2].kind == Kind::name) return start;
        if (tokens_[start].starts_line) {
            diagnostics_.warning("ambiguous", colon.span, "this ':' only leads to the equations below")
                .note("put it in quotes if it is a terminal; otherwise it can be left out");
        }
        return start - 1;
    }

    void blank(std::size_t first, std::size_t end) {
        for (std::size_t at = tokens_[first].span.begin; at < tokens_[end - 1].span.end; ++at) {
            if (found_.grammar_text[at] != '\n') found_.grammar_text[at] = ' ';
        }
    }

    const EquationTokens tokens_;
    Diagnostics& diagnostics_;
    FoundEquations found_;
    std::size_t next_ = 0;
    std::size_t group_end_ = 0;
    bool has_arrows_ = false;
};

}  // namespace

FoundEquations find_equations(std::string_view text, Diagnostics& diagnostics) {
    return EquationFinder(text, diagnostics).find();
}

}  // namespace rcma::lab
