// A recursive-descent parser for MC and C. Each function's grammar rule stands above its definition,
// in parse_expressions.cpp, parse_statements.cpp and parse_declarations.cpp.
//
// A syntax error is reported and then thrown as far as the nearest place where parsing can go on.
#pragma once

#include <array>

#include "compiler/syntax/ast.hpp"
#include "compiler/syntax/preprocessor.hpp"
#include "compiler/syntax/scoped_map.hpp"

namespace rcma::compiler {

// Gives the built-in header that declares a name, or nothing. It serves for hints.
using HeaderFinder = std::string_view (*)(std::string_view name);

class Parser {
public:
    Parser(Context& context, Preprocessor& tokens, Language language, HeaderFinder find_header);

    Unit parse_unit();
    // Statements over the given variables, the last of which may be a bare expression.
    Unit parse_fragment(std::span<const std::string_view> variables);

private:
    struct SyntaxError {};
    enum class NameKind : std::uint8_t { unknown, ordinary, type };
    enum class Naming : std::uint8_t { required, optional, forbidden };

    // Tokens and errors: parser.cpp.
    const Token& peek(std::size_t ahead = 0);
    bool at(TokenKind kind) const { return ahead_[0].is(kind); }
    Token advance();
    bool accept(TokenKind kind);
    Token expect(TokenKind kind, std::string_view where);
    void expect_closing(TokenKind kind, const Token& opening);
    void expect_semicolon();
    Token expect_name(std::string_view what);
    Span span_from(Span start) const { return join(start, previous_.span); }
    Diagnostic& report(Span span, std::string message, std::string_view code = "syntax");
    Diagnostic& report_expected(std::string_view what);
    [[noreturn]] void fail_expected(std::string_view what);
    [[noreturn]] void fail(Span span, std::string message, std::string_view code = "syntax");
    bool at_keyword_used_as_name();
    void reject_keyword_as_name();
    void skip_to_next_statement(int brace_depth, std::uint64_t first_token);
    void skip_to_closing_paren(int paren_depth);

    // Expressions.
    Expression* expression();
    Expression* assignment();
    Expression* conditional();
    Expression* binary(int lowest_precedence);
    Expression* unary();
    Expression* prefix_operator();
    Expression* size_of();
    Expression* cast_or_literal();
    Expression* compound_literal(TypeName* type, Span start);
    Expression* postfix(Expression* operand);
    bool splits_minus_minus();
    Expression* call(Expression* callee);
    Expression* index(Expression* array);
    Expression* primary();
    Expression* number();
    Expression* string();
    Expression* error_expression(Span span);
    Expression* make_binary(const BinaryOperator* op, Expression* left, Expression* right);
    // With no child, the tallest expression that was parsed for `parent` counts.
    void set_height(Expression& parent, const Expression* child, int levels = 1);

    // Statements.
    List<Statement*> items(TokenKind closing);
    Statement* item();
    Statement* statement();
    Statement* substatement();
    Block* block();
    void report_missing_brace(const Token& opening);
    Expression* parenthesised_condition(std::string_view where);
    Statement* if_statement();
    Statement* while_statement();
    Statement* do_statement();
    Statement* for_statement();
    void for_clauses(Loop& loop);
    Statement* switch_statement();
    bool at_label();
    Statement* labelled_statement();
    Statement* jump_statement();
    Statement* print_statement();
    Statement* expression_statement();

    // Declarations.
    bool starts_type(std::size_t ahead = 0);
    bool at_unknown_type();
    Statement* declaration();
    Statement* static_assertion();
    Statement* function_definition(const Specifiers& specifiers, const Declarator& declarator);
    Specifiers specifiers(bool allows_storage);
    bool keyword_ends_specifiers();
    void unknown_type(Specifiers& result);
    Tagged* tagged();
    void members(Tagged& record);
    Declaration* member();
    void enumerators(Tagged& enumeration);
    Declarator declarator(Naming naming);
    void layers(Declarator& result, std::vector<Layer>& found, Naming naming);
    bool qualifiers();
    Layer array_layer();
    Layer function_layer();
    TypeName* type_name(Naming naming);
    Initializer* initializer();
    List<Designator> designators();

    template <typename Node>
    Node* make(Span span) {
        Node* node = context_.arena.make<Node>();
        node->kind = Node::tag;
        node->span = span;
        return node;
    }

    Nesting nest(int& depth, std::string_view what) { return {context_, depth, ahead_[0].span, what}; }

    Context& context_;
    Preprocessor& tokens_;
    Language language_;
    HeaderFinder find_header_;
    bool is_fragment_ = false;

    std::array<Token, 4> ahead_;
    std::size_t ahead_count_ = 0;
    Token previous_;
    std::uint64_t token_count_ = 0;

    // Only typedef makes the grammar depend on declarations.
    ScopedMap<NameKind> names_;

    int bracket_nesting_ = 0;
    int operator_nesting_ = 0;
    int statement_nesting_ = 0;
    int tallest_expression_ = 0;  // Carries heights through the types and lists inside an expression.

    // For recovery.
    int brace_depth_ = 0;
    int paren_depth_ = 0;
    std::uint64_t quiet_until_ = 0;  // Errors before this token would only repeat the last one.
    bool has_lost_brace_ = false;
    std::vector<std::string_view> recent_names_;
    std::unordered_map<std::string_view, TokenKind> tag_keywords_;
    Unit unit_;
};

}  // namespace rcma::compiler
