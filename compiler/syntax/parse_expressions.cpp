// The grammar of expressions.

#include <utility>

#include "compiler/syntax/literals.hpp"
#include "compiler/syntax/parser.hpp"

namespace rcma::compiler {
namespace {

// Brackets, prefix and postfix operators each have their own limit. This bounds their product.
constexpr int max_height = 4 * max_nesting;

bool is_digit_string(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

BinaryOperator step_of(const Token& token) {
    return token.is(TokenKind::plus_plus) ? BinaryOperator::add : BinaryOperator::subtract;
}

}  // namespace

void Parser::raise_height(Expression& node, int height) {
    if (height > max_height) context_.refuse_nesting(node.span, "expressions");
    node.height = std::max(node.height, static_cast<std::uint16_t>(height));
    tallest_expression_ = std::max<int>(tallest_expression_, node.height);
}

Expression* Parser::make_binary(BinaryOperator op, Expression* left, Expression* right) {
    auto* node = make<Binary>(join(left->span, right->span));
    node->op = op;
    node->left = left;
    node->right = right;
    // Passes follow a chain of left operands with a loop, so it adds nothing to the height.
    raise_height(*node, left->height + (left->kind == Expression::Kind::binary ? 0 : 1));
    raise_above(*node, *right);
    return node;
}

// expression = assignment ("," assignment)*
Expression* Parser::expression() {
    Expression* left = assignment();
    while (accept(TokenKind::comma)) left = make_binary(BinaryOperator::comma, left, assignment());
    return left;
}

// assignment = conditional (("=" | "+=" | "-=" | …) assignment)?
Expression* Parser::assignment() {
    Expression* target = conditional();
    const std::optional<BinaryOperator> op = assigning_operator(peek().kind);
    if (!op && !at(TokenKind::assign)) return target;
    const Nesting nesting = nest(operator_nesting_, "operators");
    advance();
    auto* node = make<Assignment>(target->span);
    node->op = op;
    node->target = target;
    node->source = assignment();
    node->span = span_from(target->span);
    raise_above(*node, *target);
    raise_above(*node, *node->source);
    return node;
}

// conditional = binary ("?" expression ":" conditional)?
Expression* Parser::conditional() {
    Expression* condition = binary(1);
    if (!at(TokenKind::question)) return condition;
    const Nesting nesting = nest(operator_nesting_, "operators");
    advance();
    if (at(TokenKind::colon)) refuse(span_from(previous_.span), Unsupported::omitted_operand);
    auto* node = make<Conditional>(condition->span);
    node->condition = condition;
    node->if_true = expression();
    expect(TokenKind::colon, "to go with the '?'");
    node->if_false = conditional();
    node->span = span_from(condition->span);
    for (const Expression* child : {condition, node->if_true, node->if_false}) raise_above(*node, *child);
    return node;
}

// binary = unary (operator binary)*, where the inner binary takes only tighter operators
Expression* Parser::binary(int lowest_precedence) {
    Expression* left = unary();
    for (;;) {
        const std::optional<BinaryOperator> op = binary_operator(peek().kind);
        if (!op || traits(*op).precedence < lowest_precedence) return left;
        advance();
        left = make_binary(*op, left, binary(traits(*op).precedence + 1));
    }
}

// unary = prefix_operator | prefix_increment | size_of | cast_or_literal | primary postfix
Expression* Parser::unary() {
    if (const std::optional<UnaryOperator> op = unary_operator(peek().kind)) return prefix_operator(*op);
    if (at(TokenKind::plus_plus) || at(TokenKind::minus_minus)) return prefix_increment();
    if (at(TokenKind::key_sizeof) || at(TokenKind::key_alignof)) return size_of();
    // In `a < && b` an operand is missing, so the two signs take an address only where a value starts.
    const bool starts_value = previous_.is(TokenKind::assign) || previous_.is(TokenKind::key_return) ||
                              previous_.is(TokenKind::left_brace);
    if (starts_value && at(TokenKind::and_and) && peek(1).is(TokenKind::identifier))
        refuse(peek().span, Unsupported::label_addresses);
    if (at(TokenKind::left_paren) && starts_type(1)) return cast_or_literal();
    return postfix(primary());
}

// prefix_operator = ("+" | "-" | "!" | "~" | "&" | "*") unary
Expression* Parser::prefix_operator(UnaryOperator op) {
    const Nesting nesting = nest(operator_nesting_, "operators");
    auto* node = make<Unary>(advance().span);
    node->op = op;
    node->operand = unary();
    node->span = span_from(node->span);
    raise_above(*node, *node->operand);
    return node;
}

// prefix_increment = ("++" | "--") unary
Expression* Parser::prefix_increment() {
    const Nesting nesting = nest(operator_nesting_, "operators");
    auto* node = make<Increment>(peek().span);
    node->op = step_of(advance());
    node->is_prefix = true;
    node->operand = unary();
    node->span = span_from(node->span);
    raise_above(*node, *node->operand);
    return node;
}

// size_of = ("sizeof" | "_Alignof") ("(" type_name ")" | unary)
SizeOf* Parser::size_of() {
    const Nesting nesting = nest(operator_nesting_, "operators");
    const int tallest_outside = std::exchange(tallest_expression_, 0);
    auto* node = make<SizeOf>(advance().span);
    node->is_alignment = previous_.is(TokenKind::key_alignof);
    if (at(TokenKind::left_paren) && starts_type(1)) {
        const Token opening = advance();
        node->type_name = type_name(Naming::forbidden);
        expect_closing(TokenKind::right_paren, opening);
        if (at(TokenKind::left_brace))
            node->operand = postfix(compound_literal(std::exchange(node->type_name, nullptr), opening.span));
    } else {
        node->operand = unary();
    }
    node->span = span_from(node->span);
    raise_height(*node, tallest_expression_ + 1);
    tallest_expression_ = std::max(tallest_expression_, tallest_outside);
    return node;
}

// cast_or_literal = "(" type_name ")" (unary | compound_literal postfix)
Expression* Parser::cast_or_literal() {
    const Nesting nesting = nest(operator_nesting_, "operators");
    const int tallest_outside = std::exchange(tallest_expression_, 0);
    const Token opening = advance();
    TypeName* type = type_name(Naming::forbidden);
    expect_closing(TokenKind::right_paren, opening);
    Expression* result = nullptr;
    if (at(TokenKind::left_brace)) {
        result = postfix(compound_literal(type, opening.span));
    } else {
        auto* node = make<Cast>(opening.span);
        node->type_name = type;
        node->operand = unary();
        node->span = span_from(opening.span);
        raise_height(*node, tallest_expression_ + 1);
        result = node;
    }
    tallest_expression_ = std::max(tallest_expression_, tallest_outside);
    return result;
}

// compound_literal = "{" … "}", an initializer
Expression* Parser::compound_literal(TypeName* type, Span start) {
    auto* node = make<CompoundLiteral>(start);
    node->type_name = type;
    node->initializer = initializer();
    node->span = span_from(start);
    raise_height(*node, tallest_expression_ + 1);
    return node;
}

// MC has no `--` of its own, so there `a--b` is `a - -b`. If an operand follows, this splits the token.
bool Parser::splits_minus_minus() {
    if (!dialect_.is_mc() || !at(TokenKind::minus_minus)) return false;
    const Token& next = peek(1);
    const bool starts_operand = next.is(TokenKind::identifier) || next.is(TokenKind::number) ||
                                next.is(TokenKind::character) || next.is(TokenKind::left_paren);
    // `i--` with a forgotten `;` must not swallow the next line.
    const bool is_assigned =
        next.is(TokenKind::identifier) && next.starts_line && peek(2).is(TokenKind::assign);
    if (!starts_operand || is_assigned) return false;
    // Move the lookahead one place back, and make a `-` of each of the two copies of the `--`.
    RCMA_ASSERT(ahead_count_ < ahead_.size(), "there is room for one more token");
    for (std::size_t index = ahead_count_++; index > 0; --index) ahead_[index] = ahead_[index - 1];
    ahead_[0].kind = ahead_[1].kind = TokenKind::minus;
    ahead_[0].text = ahead_[1].text = "-";
    ahead_[1].starts_line = false;
    // The halves share one place if the `--` came from a macro or from pasted dashes.
    if (ahead_[0].span.end - ahead_[0].span.begin == 2) ahead_[0].span.end = ++ahead_[1].span.begin;
    return true;
}

// postfix = (call | "[" expression "]" | ("." | "->") name | "++" | "--")*
Expression* Parser::postfix(Expression* operand) {
    for (int count = 0;; ++count) {
        if (count > max_nesting) context_.refuse_nesting(previous_.span, "operators");
        Expression* result = nullptr;
        if (at(TokenKind::left_paren)) {
            result = call(operand);
        } else if (at(TokenKind::left_bracket)) {
            result = index(operand);
        } else if (accept(TokenKind::dot) || accept(TokenKind::arrow)) {
            auto* node = make<Member>(operand->span);
            node->object = operand;
            node->has_arrow = previous_.is(TokenKind::arrow);
            node->name = expect_name("the name of a member").text;
            result = node;
        } else if (!splits_minus_minus() &&
                   (accept(TokenKind::plus_plus) || accept(TokenKind::minus_minus))) {
            auto* node = make<Increment>(operand->span);
            node->op = step_of(previous_);
            node->operand = operand;
            result = node;
        } else {
            return operand;
        }
        result->span = span_from(operand->span);
        raise_above(*result, *operand);
        operand = result;
    }
}

// call = "(" (assignment ("," assignment)*)? ")"
Expression* Parser::call(Expression* callee) {
    const Nesting nesting = nest(bracket_nesting_, "brackets");
    auto* node = make<Call>(callee->span);
    node->callee = callee;
    const Token opening = advance();
    std::vector<Expression*> arguments;
    if (!at(TokenKind::right_paren)) {
        do {
            raise_above(*node, *arguments.emplace_back(assignment()));
        } while (accept(TokenKind::comma));
    }
    expect_closing(TokenKind::right_paren, opening);
    node->arguments = context_.arena.list(arguments);
    return node;
}

// index = "[" expression "]"
Expression* Parser::index(Expression* array) {
    const Nesting nesting = nest(bracket_nesting_, "brackets");
    auto* node = make<Index>(array->span);
    node->array = array;
    const Token opening = advance();
    node->index = expression();
    expect_closing(TokenKind::right_bracket, opening);
    raise_above(*node, *node->index);
    return node;
}

// primary = name | number | character | string+ | "(" expression ")" | statement_expression | generic
Expression* Parser::primary() {
    if (at(TokenKind::number) || at(TokenKind::character)) return number();
    if (at(TokenKind::string)) return string();
    if (at(TokenKind::left_paren) && peek(1).is(TokenKind::left_brace)) return statement_expression();
    if (at(TokenKind::left_paren)) {
        const Nesting nesting = nest(bracket_nesting_, "brackets");
        const Token opening = advance();
        Expression* inner = expression();
        expect_closing(TokenKind::right_paren, opening);
        inner->has_parentheses = true;
        inner->span = span_from(opening.span);
        return inner;
    }
    if (at(TokenKind::key_generic)) return generic();
    if (peek().text.starts_with("__asm") || (peek().text == "asm" && peek(1).is(TokenKind::key_volatile)))
        refuse(peek().span, Unsupported::inline_assembly);
    if (at_keyword_used_as_name()) reject_keyword_as_name();
    if (at(TokenKind::key_print)) fail(peek().span, "'print' is a statement and has no value");
    if (!at(TokenKind::identifier) || names_.find(peek().text) == NameKind::type)
        fail_expected("an expression");
    auto* node = make<Name>(peek().span);
    node->name = advance().text;
    return node;
}

// generic = "_Generic" "(" assignment ("," (type_name | "default") ":" assignment)+ ")"
Expression* Parser::generic() {
    const Nesting nesting = nest(bracket_nesting_, "brackets");
    const int tallest_outside = std::exchange(tallest_expression_, 0);
    auto* node = make<Generic>(advance().span);
    const Token opening = expect(TokenKind::left_paren, "after '_Generic'");
    node->selector = assignment();
    std::vector<Generic::Choice> choices;
    while (accept(TokenKind::comma)) {
        TypeName* type = accept(TokenKind::key_default) ? nullptr : type_name(Naming::forbidden);
        expect(TokenKind::colon, "after the type");
        choices.push_back({type, assignment()});
    }
    expect_closing(TokenKind::right_paren, opening);
    node->choices = context_.arena.list(choices);
    node->span = span_from(node->span);
    raise_height(*node, tallest_expression_ + 1);
    tallest_expression_ = std::max(tallest_expression_, tallest_outside);
    return node;
}

// statement_expression = "(" block ")"
Expression* Parser::statement_expression() {
    const Nesting nesting = nest(statement_nesting_, "statements");
    const int tallest_outside = std::exchange(tallest_expression_, 0);
    const Token opening = advance();
    context_.extension(opening.span, "statements inside an expression");
    auto* node = make<StatementExpression>(opening.span);
    // Each statement starts to count parentheses anew.
    const int paren_depth = paren_depth_;
    node->block = block();
    paren_depth_ = paren_depth;
    expect_closing(TokenKind::right_paren, opening);
    node->span = span_from(opening.span);
    raise_height(*node, tallest_expression_ + 1);
    tallest_expression_ = std::max(tallest_expression_, tallest_outside);
    return node;
}

Expression* Parser::number() {
    const bool is_negated = previous_.is(TokenKind::minus);
    const Token token = advance();
    const std::optional<Value> value = literal_value(token, dialect_, context_);
    if (!value) return error_expression(token.span);
    // MC's ints have 32 bits, as Java's do, and its author may not know of C's wider types.
    const bool is_beyond_int =
        !value->is_floating() && value->type() != BasicType::signed_int && is_digit_string(token.text);
    if (dialect_.is_mc() && is_beyond_int && !(is_negated && token.text == "2147483648")) {
        context_
            .warning("conversion", token.span,
                     quote(token.text) + " does not fit an 'int', so it is a 'long'")
            .note("put 'L' after it if that is meant");
    }
    auto* node = make<Number>(token.span);
    node->value = *value;
    return node;
}

// Strings that stand side by side are one, which is wide if any of them is.
Expression* Parser::string() {
    auto* node = make<String>(peek().span);
    std::string bytes;
    while (accept(TokenKind::string)) {
        if (node->element == BasicType::plain_char) node->element = element_type_of(previous_);
        bytes += literal_text(previous_, node->element, dialect_, context_).value_or("");
    }
    node->bytes = context_.arena.text(bytes);
    node->span = span_from(node->span);
    return node;
}

Expression* Parser::error_expression(Span span) {
    return context_.arena.make(Expression{.span = span});
}

}  // namespace rcma::compiler
