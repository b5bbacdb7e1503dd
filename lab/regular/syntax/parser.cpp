#include "lab/regular/syntax/parser.hpp"

#include <fmt/core.h>

#include "lab/steps/wording.hpp"
#include "text/limits.hpp"
#include "text/spelling.hpp"

namespace rcma::lab {
namespace {

// Each function leaves its tree as the last one of the expression.
class ExpressionParser {
public:
    ExpressionParser(const ExpressionTokens& tokens, ParserContext& context)
        : tokens_(tokens), context_(context) {}

    std::optional<Expression> parse() {
        if (next().kind == Token::end)
            throw ExpressionMistake{"syntax", next().span, "an expression is missing here",
                                    "write ε for the empty word"};
        parse_choice(0);
        if (next().kind != Token::end)
            throw ExpressionMistake{"syntax", next().span, "this ')' closes nothing",
                                    "write \\) for the letter"};
        if (uses_faulty_definition_) return std::nullopt;
        return std::move(tree_);
    }

private:
    using Token = ExpressionToken::Kind;
    using Kind = Expression::Kind;

    const ExpressionToken& next() const { return tokens_[at_]; }
    const ExpressionToken& take() { return tokens_[at_++]; }
    bool take_if(Token kind) {
        if (next().kind != kind) return false;
        ++at_;
        return true;
    }
    Span span_from(std::size_t first) const { return join(tokens_[first].span, tokens_[at_ - 1].span); }
    std::string_view text_of(Span span) const {
        return context_.text.substr(span.begin, span.end - span.begin);
    }

    // choice → concatenation (| concatenation)*
    void parse_choice(int depth) {
        const std::size_t first = at_;
        parse_concatenation(depth);
        while (take_if(Token::bar)) {
            const int left = tree_.root();
            parse_concatenation(depth);
            add_binary(Kind::choice, left, span_from(first));
        }
    }

    // concatenation → repetition (·? repetition)*
    void parse_concatenation(int depth) {
        if (next().kind == Token::bar || next().kind == Token::close || next().kind == Token::end)
            return add_missing_alternative();
        const std::size_t first = at_;
        parse_repetition(depth);
        while (take_if(Token::dot) || next().starts_operand()) {
            const int left = tree_.root();
            parse_repetition(depth);
            add_binary(Kind::concatenation, left, span_from(first));
        }
    }

    // repetition → operand (* | + | ? | {n,m})*
    void parse_repetition(int depth) {
        const std::size_t first = at_;
        parse_operand(depth);
        while (true) {
            if (take_if(Token::star)) {
                add_unary(Kind::star, span_from(first));
            } else if (take_if(Token::raised_plus)) {
                add_unary(Kind::plus, span_from(first));
            } else if (take_if(Token::question)) {
                add_unary(Kind::option, span_from(first));
            } else if (take_if(Token::count)) {
                write_out_count(tokens_[at_ - 1], span_from(first));
            } else {
                return;
            }
        }
    }

    // operand → letters | ε | ∅ | Σ | {name} | ( choice )
    void parse_operand(int depth) {
        if (!next().starts_operand()) refuse_missing_operand();
        const ExpressionToken& token = take();
        if (token.kind == Token::name) return write_out_name(token);
        if (token.kind == Token::open) return parse_group(token.span, depth + 1);
        if (token.kind == Token::empty_word) return add({.kind = Kind::empty_word, .span = token.span});
        const bool is_alphabet = token.kind == Token::alphabet;
        // A class without members, such as [a&&b], is ∅ too.
        const Kind kind = token.letters.empty() && !is_alphabet ? Kind::nothing : Kind::letters;
        add({.kind = kind, .letters = token.letters, .is_alphabet = is_alphabet, .span = token.span});
    }

    void parse_group(Span opening, int depth) {
        if (depth > max_nesting) {
            throw ExpressionMistake{"limit", opening,
                                    fmt::format("parentheses are nested more than {} deep", max_nesting),
                                    "give the inner part a name, and use that"};
        }
        if (next().kind != Token::end) parse_choice(depth);
        if (!take_if(Token::close))
            throw ExpressionMistake{"syntax", opening, "this '(' is never closed",
                                    "write \\( for the letter"};
    }

    [[noreturn]] void refuse_missing_operand() const {
        if (at_ > 0 && tokens_[at_ - 1].kind == Token::dot) {
            throw ExpressionMistake{"syntax", tokens_[at_ - 1].span, "no operand follows this '·'",
                                    "it joins two expressions, and may be left out"};
        }
        const std::string_view sign = text_of(next().span);
        const bool is_extension =
            at_ > 0 && tokens_[at_ - 1].kind == Token::open && next().kind == Token::question;
        throw ExpressionMistake{"syntax", next().span,
                                fmt::format("no operand stands before this {}", quote(sign)),
                                is_extension ? "there are no groups such as (?:r) or (?=r); write (r)"
                                             : fmt::format("write \"{}\" for the text itself", sign)};
    }

    void add_missing_alternative() {
        const Span span = tokens_[at_ > 0 ? at_ - 1 : 0].span;
        context_.diagnostics.warning("empty-alternative", span, "an empty alternative is read as ε")
            .note("write ε if that is meant, and \\|, \\( or \\) for those letters");
        add({.kind = Kind::empty_word, .span = span});
    }

    void write_out_name(const ExpressionToken& token) {
        const auto found = context_.definitions.find(token.word);
        if (found == context_.definitions.end()) {
            NearestName nearest(token.word);
            for (const auto& definition : context_.definitions) nearest.consider(definition.first);
            throw ExpressionMistake{
                "undefined", token.span, fmt::format("{} is not defined above", quote(token.word)),
                nearest.hint().value_or("a line 'name = …' must come before each use, so no "
                                        "definition can use itself")};
        }
        if (found->second.expression) {
            add_copy(*found->second.expression, token.span);
            tree_[tree_.root()].span = token.span;
        } else {
            uses_faulty_definition_ = true;
            add({.kind = Kind::nothing, .span = token.span});
        }
    }

    // r{2} = rr    r{2,} = rr+    r{2,4} = rr(rr?)?    r{0} = ε    r{0,} = r*
    void write_out_count(const ExpressionToken& count, Span span) {
        if (!count.most && count.least == 0) return add_unary(Kind::star, span);
        context_.node_count += tree_.size() - tree_.leftmost_leaf(tree_.root());
        const Expression operand = tree_.take_last();
        if (count.most == 0) return add({.kind = Kind::empty_word, .span = span});
        for (int copy = 1; copy <= count.least; ++copy) {
            const int left = tree_.root();
            add_copy(operand, span);
            if (copy == count.least && !count.most) add_unary(Kind::plus, span);
            if (copy > 1) add_binary(Kind::concatenation, left, span);
        }
        if (count.most <= count.least) return;
        const int left = tree_.root();
        add_optional_copies(operand, *count.most - count.least, span);
        if (count.least > 0) add_binary(Kind::concatenation, left, span);
    }

    // They are nested, since r?r?r? would give Berry-Sethi's automaton an edge from each copy to all later
    // ones.
    void add_optional_copies(const Expression& operand, int copies, Span span) {
        std::vector<int> roots;
        for (int copy = 0; copy < copies; ++copy) {
            add_copy(operand, span);
            roots.push_back(tree_.root());
        }
        add_unary(Kind::option, span);
        for (roots.pop_back(); !roots.empty(); roots.pop_back()) {
            add_binary(Kind::concatenation, roots.back(), span);
            add_unary(Kind::option, span);
        }
    }

    void add_unary(Kind kind, Span span) { add({.kind = kind, .left = tree_.root(), .span = span}); }
    void add_binary(Kind kind, int left, Span span) {
        add({.kind = kind, .left = left, .right = tree_.root(), .span = span});
    }
    void add(Expression::Node node) {
        make_room(1, node.span);
        tree_.add(std::move(node));
    }
    void add_copy(const Expression& tree, Span span) {
        make_room(tree.nodes().size(), span);
        tree_.append(tree);
    }

    void make_room(std::size_t nodes, Span span) {
        context_.node_count += nodes;
        const bool fits_expression = tree_.nodes().size() + nodes <= max_expression_nodes;
        if (fits_expression && context_.node_count <= max_nodes_of_file) return;
        throw ExpressionMistake{
            "limit", span,
            fmt::format("{} past the limit of {} nodes",
                        fits_expression ? "the file's expressions grow" : "the expression grows",
                        number_text(fits_expression ? max_nodes_of_file : max_expression_nodes)),
            "each name and each count is written out in full"};
    }

    const ExpressionTokens& tokens_;
    ParserContext& context_;
    std::size_t at_ = 0;
    Expression tree_;
    bool uses_faulty_definition_ = false;
};

}  // namespace

std::optional<Expression> parse_expression(const ExpressionTokens& tokens, ParserContext& context) {
    return ExpressionParser(tokens, context).parse();
}

}  // namespace rcma::lab
