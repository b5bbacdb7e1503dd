// A recursive-descent parser for MC and C. Each function's grammar rule stands above its definition,
// in parse_expressions.cpp, parse_statements.cpp and parse_declarations.cpp. parse_old_c.cpp has the forms
// that C has dropped or outgrown.
//
// A syntax error is reported and then thrown as far as the nearest place where parsing can go on.
#pragma once

#include <array>
#include <unordered_map>

#include "compiler/syntax/ast.hpp"
#include "compiler/syntax/context.hpp"
#include "compiler/syntax/dialect.hpp"
#include "compiler/syntax/scoped_map.hpp"
#include "compiler/syntax/unsupported.hpp"

namespace rcma::compiler {

class Parser {
public:
    Parser(Context& context, TokenSource& tokens, Dialect dialect);

    // Tells the parser of a name that is declared outside its text, since the grammar depends on it.
    void declare(std::string_view name, bool is_type);

    // Both read the whole text, and give a tree also if it has errors.
    Unit parse_unit();
    Expression* parse_expression();

private:
    struct SyntaxError {};
    enum class NameKind : std::uint8_t { unknown, ordinary, type };
    // A missing `;`, `)` or `]` belongs at the end of what came before, and not in the next line.
    enum class Missing : std::uint8_t { something, end_of_construct };
    // A declarator needs a name in a declaration, may have one as a parameter, and has none in a cast.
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
    Diagnostic& report_expected(std::string_view what, Missing missing = Missing::something);
    [[noreturn]] void fail_expected(std::string_view what, Missing missing = Missing::something);
    [[noreturn]] void fail(Span span, std::string message);
    [[noreturn]] void refuse(Span span, Unsupported feature);
    bool may_follow_from_missing_header();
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
    Expression* prefix_operator(UnaryOperator op);
    Expression* prefix_increment();
    SizeOf* size_of();
    Expression* cast_or_literal();
    Expression* compound_literal(TypeName* type, Span start);
    Expression* postfix(Expression* operand);
    bool splits_minus_minus();
    Expression* call(Expression* callee);
    Expression* index(Expression* array);
    Expression* primary();
    Expression* generic();
    Expression* statement_expression();
    Expression* number();
    Expression* string();
    Expression* error_expression(Span span);
    Expression* make_binary(BinaryOperator op, Expression* left, Expression* right);
    void raise_height(Expression& node, int height);
    void raise_above(Expression& parent, const Expression& child) { raise_height(parent, child.height + 1); }

    // Statements.
    List<Statement*> items(TokenKind closing);
    Statement* item_or_skip();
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
    Statement* jump_statement(Jump::Form form);
    Statement* print_statement();
    Statement* expression_statement();

    // Declarations.
    bool starts_type(std::size_t ahead = 0);
    bool at_unknown_type();
    Statement* declaration();
    Statement* static_assertion();
    Statement* function_definition(const Specifiers& specifiers, const Declarator& declarator);
    Specifiers specifiers(bool allows_storage);
    bool at_typeof(std::size_t ahead = 0);
    SizeOf* type_of();
    void skip_alignment();
    bool keyword_ends_specifiers();
    void unknown_type(Specifiers& result);
    Tagged* tagged();
    void members(Tagged& record);
    Declaration* member();
    void enumerators(Tagged& enumeration);
    Declarator declarator(Naming naming);
    void declarator_parts(Declarator& result, std::vector<DeclaratorPart>& found, Naming naming);
    bool qualifiers();
    DeclaratorPart array_part();
    DeclaratorPart function_part();
    TypeName* type_name(Naming naming);
    Initializer* initializer();
    List<Designator> designators();

    // Old C.
    bool at_declaration_without_type();
    void assume_int(Span place);
    bool at_parameter_names();
    void parameter_names(DeclaratorPart& part);
    void parameter_declarations(const Declarator& function);

    template <typename Node>
    Node* make(Span span) {
        return make_node<Node>(context_.arena, span);
    }

    Nesting nest(int& depth, std::string_view what) { return {context_, depth, ahead_[0].span, what}; }

    Context& context_;
    TokenSource& tokens_;
    Dialect dialect_;

    // The current token and those that peek() has read beyond it.
    std::array<Token, 4> ahead_;
    std::size_t ahead_count_ = 0;
    Token previous_;
    std::uint64_t token_count_ = 0;

    // Only typedef makes the grammar depend on declarations.
    ScopedMap<NameKind> names_;

    int bracket_nesting_ = 0;
    int operator_nesting_ = 0;
    int statement_nesting_ = 0;
    // An expression can hold others inside a type or an initialiser, as `sizeof(int[e])` does. They are
    // no children of it, so their height is passed on here.
    int tallest_expression_ = 0;

    // These serve to find the place where parsing can go on after an error, and to give good hints.
    int brace_depth_ = 0;
    int paren_depth_ = 0;
    std::uint64_t quiet_until_ = 0;  // Errors before this token would only repeat the last one.
    bool has_lost_brace_ = false;
    std::vector<std::string_view> recent_names_;  // These are the names of the current statement so far.
    std::unordered_map<std::string_view, TokenKind> tag_keywords_;
    Unit unit_;
};

}  // namespace rcma::compiler
