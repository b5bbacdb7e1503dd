// The grammar of statements.

#include "compiler/syntax/parser.hpp"

namespace rcma::compiler {

// items = item*, up to the `closing` token
List<Statement*> Parser::items(TokenKind closing) {
    std::vector<Statement*> found;
    try {
        while (!at(closing) && !at(TokenKind::end)) {
            if (Statement* next = item_or_skip()) found.push_back(next);
        }
    } catch (const GiveUp&) {
        // The unit keeps the items that were complete before the one in which the parser gave up.
        if (closing != TokenKind::end) throw;
        context_.mute();
    }
    return context_.arena.list(found);
}

// Gives null for an item with a syntax error, after skipping to where the next one should start.
Statement* Parser::item_or_skip() {
    const int brace_depth = brace_depth_;
    const std::uint64_t first_token = token_count_;
    recent_names_.clear();
    paren_depth_ = 0;
    try {
        return item();
    } catch (const SyntaxError&) {
        skip_to_next_statement(brace_depth, first_token);
        return nullptr;
    }
}

// item = declaration | statement; outside a function C has only declarations
Statement* Parser::item() {
    if (at_keyword_used_as_name()) reject_keyword_as_name();
    if (!at_label() && (starts_type() || at_unknown_type() || at_declaration_without_type()))
        return declaration();
    if (!dialect_.is_mc() && names_.depth() == 0 && at(TokenKind::semicolon))
        context_.extension(peek().span, "a ';' that ends nothing");
    if (at(TokenKind::right_brace)) {
        // After an error that skipped a `{`, its `}` is no news.
        if (context_.has_errors()) throw SyntaxError{};
        fail(peek().span, "this '}' closes nothing");
    }
    if (!dialect_.is_mc() && names_.depth() == 0 && !at(TokenKind::semicolon)) {
        Diagnostic& error = report_expected("a declaration");
        if (peek().is_word()) {
            error.note(
                "in C, statements belong inside a function, and a function starts with its type: int "
                "main(void)");
        }
        throw SyntaxError{};
    }
    return statement();
}

// statement = block | if | while | do | for | switch | labelled | jump | print | expression? ";"
Statement* Parser::statement() {
    if (at_keyword_used_as_name()) reject_keyword_as_name();
    if (at_label()) return labelled_statement();
    switch (peek().kind) {
    case TokenKind::left_brace: {
        const Nesting nesting = nest(statement_nesting_, "statements");
        return block();
    }
    case TokenKind::key_if: return if_statement();
    case TokenKind::key_while: return while_statement();
    case TokenKind::key_do: return do_statement();
    case TokenKind::key_for: return for_statement();
    case TokenKind::key_switch: return switch_statement();
    case TokenKind::key_break: return jump_statement(Jump::Form::break_jump);
    case TokenKind::key_continue: return jump_statement(Jump::Form::continue_jump);
    case TokenKind::key_goto: return jump_statement(Jump::Form::goto_jump);
    case TokenKind::key_return: return jump_statement(Jump::Form::return_jump);
    case TokenKind::key_print: return print_statement();
    case TokenKind::semicolon: return context_.arena.make(Statement{.span = advance().span});
    case TokenKind::key_else:
        if (token_count_ >= quiet_until_) {
            report(peek().span, "this 'else' has no 'if'")
                .note(
                    "an 'if' governs one statement; put braces around several, and no ';' after its "
                    "condition");
        }
        advance();
        return substatement();
    default: return expression_statement();
    }
}

// The body of an `if` or a loop. It is one level of nesting, with braces or without.
Statement* Parser::substatement() {
    const Nesting nesting = nest(statement_nesting_, "statements");
    if (at(TokenKind::left_brace)) return block();
    if (at_label() || !starts_type() || at_keyword_used_as_name()) return statement();
    report(peek().span, "a declaration cannot be the whole body; put it in braces");
    return declaration();
}

// block = "{" items "}"
Block* Parser::block() {
    const ScopeGuard scope(names_);
    const Token opening = advance();
    auto* node = make<Block>(opening.span);
    node->statements = items(TokenKind::right_brace);
    if (!accept(TokenKind::right_brace) && !has_lost_brace_) {
        report_missing_brace(opening);
    }
    node->span = span_from(opening.span);
    return node;
}

void Parser::report_missing_brace(const Token& opening) {
    has_lost_brace_ = true;
    report({previous_.span.file, previous_.span.end, previous_.span.end},
           "expected '}' before the end of the file")
        .note("to match this '{'", opening.span);
}

// "(" expression ")"
Expression* Parser::parenthesised_condition(std::string_view where) {
    const int paren_depth = paren_depth_;
    const Token opening = expect(TokenKind::left_paren, where);
    try {
        Expression* condition = expression();
        expect_closing(TokenKind::right_paren, opening);
        return condition;
    } catch (const SyntaxError&) {
        skip_to_closing_paren(paren_depth);
        return error_expression(opening.span);
    }
}

// if = "if" "(" expression ")" statement ("else" statement)?
// A chain of `else if` can be long, so it is read in a loop. An `else` goes with the nearest `if`.
Statement* Parser::if_statement() {
    std::vector<If*> chain;
    do {
        auto* node = make<If>(advance().span);
        if (!chain.empty()) chain.back()->if_false = node;
        chain.push_back(node);
        node->condition = parenthesised_condition("after 'if'");
        node->head = span_from(node->span);
        node->if_true = substatement();
        if (!accept(TokenKind::key_else)) break;
        if (!at(TokenKind::key_if)) node->if_false = substatement();
    } while (chain.back()->if_false == nullptr);
    for (If* node : chain) node->span = span_from(node->span);
    return chain.front();
}

// while = "while" "(" expression ")" statement
Statement* Parser::while_statement() {
    auto* node = make<Loop>(advance().span);
    node->condition = parenthesised_condition("after 'while'");
    node->head = span_from(node->span);
    node->body = substatement();
    node->span = span_from(node->span);
    return node;
}

// do = "do" statement "while" "(" expression ")" ";"
Statement* Parser::do_statement() {
    auto* node = make<Loop>(advance().span);
    node->form = Loop::Form::do_loop;
    node->body = substatement();
    const Token keyword = expect(TokenKind::key_while, "after the body of 'do'");
    node->condition = parenthesised_condition("after 'while'");
    node->head = span_from(keyword.span);
    expect_semicolon();
    node->span = span_from(node->span);
    return node;
}

// for = "for" "(" for_clauses ")" statement
Statement* Parser::for_statement() {
    const ScopeGuard scope(names_);
    auto* node = make<Loop>(advance().span);
    node->form = Loop::Form::for_loop;
    const int paren_depth = paren_depth_;
    const Token opening = expect(TokenKind::left_paren, "after 'for'");
    try {
        for_clauses(*node);
        expect_closing(TokenKind::right_paren, opening);
    } catch (const SyntaxError&) {
        skip_to_closing_paren(paren_depth);
    }
    node->head = span_from(node->span);
    node->body = substatement();
    node->span = span_from(node->span);
    return node;
}

// for_clauses = (declaration | expression? ";") expression? ";" expression?
void Parser::for_clauses(Loop& loop) {
    if (starts_type() || at_unknown_type()) {
        loop.start = declaration();
    } else if (!accept(TokenKind::semicolon)) {
        loop.start = expression_statement();
    }
    if (!at(TokenKind::semicolon)) loop.condition = expression();
    expect(TokenKind::semicolon, "after the condition of 'for'");
    if (!at(TokenKind::right_paren)) loop.step = expression();
}

// switch = "switch" "(" expression ")" statement
Statement* Parser::switch_statement() {
    auto* node = make<Switch>(advance().span);
    node->selector = parenthesised_condition("after 'switch'");
    node->head = span_from(node->span);
    node->body = substatement();
    node->span = span_from(node->span);
    return node;
}

bool Parser::at_label() {
    return at(TokenKind::key_case) || at(TokenKind::key_default) ||
           (at(TokenKind::identifier) && peek(1).is(TokenKind::colon));
}

// labelled = ((name | "case" conditional ("..." conditional)? | "default") ":")+ statement
Statement* Parser::labelled_statement() {
    auto* node = make<Labelled>(peek().span);
    std::vector<StatementLabel> labels;
    while (at_label()) {
        const Token token = advance();
        StatementLabel label{.name = token.text};
        if (token.is(TokenKind::key_default)) label.form = StatementLabel::Form::default_label;
        if (token.is(TokenKind::key_case)) {
            label.form = StatementLabel::Form::case_label;
            label.expression = conditional();
            if (accept(TokenKind::ellipsis)) {
                context_.extension(previous_.span, "a range of cases");
                label.last = conditional();
            }
        }
        label.span = span_from(token.span);
        expect(TokenKind::colon, "after the label");
        labels.push_back(label);
    }
    node->labels = context_.arena.list(labels);
    // As in C23 and gcc, a label may stand before a declaration or at the end of a block.
    const bool stands_alone = at(TokenKind::right_brace) || starts_type();
    if (stands_alone) context_.extension(labels.back().span, "a label without a statement after it");
    node->body = stands_alone ? context_.arena.make(Statement{.span = previous_.span}) : statement();
    node->span = span_from(node->span);
    return node;
}

// jump = ("break" | "continue" | "goto" name | "return" expression?) ";"
Statement* Parser::jump_statement(Jump::Form form) {
    auto* node = make<Jump>(advance().span);
    node->form = form;
    if (form == Jump::Form::goto_jump && at(TokenKind::star))
        refuse(peek().span, Unsupported::label_addresses);
    if (form == Jump::Form::goto_jump) node->label = expect_name("a label after 'goto'").text;
    if (form == Jump::Form::return_jump && !at(TokenKind::semicolon)) node->result = expression();
    expect_semicolon();
    node->span = span_from(node->span);
    return node;
}

// print = "print" "(" assignment ")" ";"
Statement* Parser::print_statement() {
    auto* node = make<Print>(advance().span);
    const Token opening = expect(TokenKind::left_paren, "after 'print'");
    node->expression = assignment();
    if (at(TokenKind::comma)) fail(peek().span, "'print' takes one value; printf takes several");
    expect_closing(TokenKind::right_paren, opening);
    if (!dialect_.is_fragment() || !at(TokenKind::end)) expect_semicolon();
    node->span = span_from(node->span);
    return node;
}

// expression ";"
Statement* Parser::expression_statement() {
    auto* node = make<ExpressionStatement>(peek().span);
    node->expression = expression();
    node->has_semicolon = !dialect_.is_fragment() || !at(TokenKind::end);
    if (node->has_semicolon) expect_semicolon();
    node->span = span_from(node->span);
    return node;
}

}  // namespace rcma::compiler
