// The abstract syntax tree. The parser builds it; semantic analysis fills in the members marked
// "typed" and inserts the implicit conversions.
//
// Two shapes grow as deep as the source is long, and every pass walks them with a loop: the left
// operands of binary operators, and `else if`. All other depth is limited by the parser.
#pragma once

#include <unordered_set>

#include "compiler/syntax/arena.hpp"
#include "compiler/syntax/literals.hpp"
#include "compiler/syntax/operators.hpp"

namespace rcma::compiler {

struct Type;
struct Symbol;
struct TypeName;
struct Initializer;
struct Declaration;

// The node as its own struct, which its `kind` must name.
template <typename Node, typename Base>
auto& as(Base& node) {
    return static_cast<std::conditional_t<std::is_const_v<Base>, const Node, Node>&>(node);
}

// The same, or null if the node is of another kind.
template <typename Node, typename Base>
auto* if_is(Base* node) {
    return node != nullptr && node->kind == Node::tag ? &as<Node>(*node) : nullptr;
}

// ---- Expressions

struct Expression {
    enum class Kind : std::uint8_t {
        error,
        number,
        string,
        name,
        unary,
        increment,
        binary,
        assignment,
        conditional,
        call,
        index,
        member,
        cast,
        size_of,
        compound_literal,
    };

    Kind kind = Kind::error;
    bool has_parentheses = false;
    std::uint16_t height = 0;  // Of the tree below, not counting left operands.
    Span span;

    const Type* type = nullptr;  // Typed, like the rest.
    bool is_lvalue = false;
    bool is_constant = false;
    Cell value = 0;
};

struct Number : Expression {
    static constexpr Kind tag = Kind::number;
    BasicType literal_type = BasicType::signed_int;
};

struct String : Expression {
    static constexpr Kind tag = Kind::string;
    std::string_view bytes;
    Symbol* object = nullptr;  // Typed.
};

struct Name : Expression {
    static constexpr Kind tag = Kind::name;
    std::string_view name;
    Symbol* symbol = nullptr;  // Typed.
};

// + - ! ~ & *
struct Unary : Expression {
    static constexpr Kind tag = Kind::unary;
    TokenKind op = TokenKind::plus;
    Expression* operand = nullptr;
};

struct Increment : Expression {
    static constexpr Kind tag = Kind::increment;
    const BinaryOperator* op = nullptr;  // + or -.
    bool is_prefix = false;
    Expression* operand = nullptr;
    const Type* operation_type = nullptr;  // Typed.
};

struct Binary : Expression {
    static constexpr Kind tag = Kind::binary;
    const BinaryOperator* op = nullptr;
    Expression* left = nullptr;
    Expression* right = nullptr;
};

struct Assignment : Expression {
    static constexpr Kind tag = Kind::assignment;
    const BinaryOperator* op = nullptr;  // Null for a plain `=`.
    Expression* target = nullptr;
    Expression* source = nullptr;
    const Type* operation_type = nullptr;  // Typed.
};

struct Conditional : Expression {
    static constexpr Kind tag = Kind::conditional;
    Expression* condition = nullptr;
    Expression* if_true = nullptr;
    Expression* if_false = nullptr;
};

struct Call : Expression {
    static constexpr Kind tag = Kind::call;
    Expression* callee = nullptr;
    List<Expression*> arguments;
    Symbol* result = nullptr;  // Typed: where a returned struct is put.
};

struct Index : Expression {
    static constexpr Kind tag = Kind::index;
    Expression* array = nullptr;
    Expression* index = nullptr;
};

struct Member : Expression {
    static constexpr Kind tag = Kind::member;
    Expression* object = nullptr;
    std::string_view name;
    bool has_arrow = false;
    bool is_in_union = false;  // Typed, like the offset.
    Cell offset = 0;
};

struct Cast : Expression {
    static constexpr Kind tag = Kind::cast;
    TypeName* type_name = nullptr;  // Null for an implicit conversion.
    Expression* operand = nullptr;
};

// One of the two is set.
struct SizeOf : Expression {
    static constexpr Kind tag = Kind::size_of;
    TypeName* type_name = nullptr;
    Expression* operand = nullptr;
};

struct CompoundLiteral : Expression {
    static constexpr Kind tag = Kind::compound_literal;
    TypeName* type_name = nullptr;
    Initializer* initializer = nullptr;
    Symbol* object = nullptr;  // Typed.
};

// ---- Declarations

// `.member` or `[index]`.
struct Designator {
    Span span;
    std::string_view member;
    Expression* index = nullptr;
};

// An expression, or a list in braces.
struct Initializer {
    Span span;
    List<Designator> designators;
    Expression* expression = nullptr;
    List<Initializer*> elements;
};

struct Enumerator {
    std::string_view name;
    Span span;
    Expression* value = nullptr;
};

// What follows `struct`, `union` or `enum`.
struct Tagged {
    TokenKind keyword = TokenKind::key_struct;
    std::string_view name;
    Span span;
    bool has_body = false;
    bool is_damaged = false;  // A syntax error may have cost it members.
    List<Declaration*> members;
    List<Enumerator> enumerators;
};

// The part of a declaration that all its names share: `static const int`.
struct Specifiers {
    Span span;
    TokenKind storage = TokenKind::end;  // The keyword, if any.
    bool is_const = false;
    bool is_error = false;
    BasicType basic = BasicType::signed_int;
    std::string_view typedef_name;
    Tagged* tagged = nullptr;
};

// One `*`, `[…]` or `(…)` of a declarator.
struct Layer {
    enum class Kind : std::uint8_t { pointer, array, function };

    Kind kind = Kind::pointer;
    bool is_const = false;
    bool has_prototype = false;
    bool is_variadic = false;
    Span span;
    Expression* length = nullptr;
    List<TypeName*> parameters;
};

struct Declarator {
    std::string_view name;
    Span name_span;
    Span span;
    List<Layer> layers;  // From the name outward: `*a[3]` is array, then pointer.
    Initializer* initializer = nullptr;
    Symbol* symbol = nullptr;  // Typed.
};

// A parameter, or the type in a cast.
struct TypeName {
    Specifiers specifiers;
    Declarator declarator;
};

// ---- Statements

struct Statement {
    enum class Kind : std::uint8_t {
        empty,
        expression,
        print,
        declaration,
        static_assertion,
        function,
        block,
        if_else,
        loop,
        switch_cases,
        labelled,
        jump,
    };

    Kind kind = Kind::empty;
    Span span;
};

struct ExpressionStatement : Statement {
    static constexpr Kind tag = Kind::expression;
    Expression* expression = nullptr;
    bool has_semicolon = true;  // A fragment may be a bare expression.
};

struct Print : Statement {
    static constexpr Kind tag = Kind::print;
    Expression* expression = nullptr;
};

struct Declaration : Statement {
    static constexpr Kind tag = Kind::declaration;
    Specifiers specifiers;
    List<Declarator> declarators;
};

struct StaticAssertion : Statement {
    static constexpr Kind tag = Kind::static_assertion;
    Expression* condition = nullptr;
    Expression* message = nullptr;
};

struct Block : Statement {
    static constexpr Kind tag = Kind::block;
    List<Statement*> statements;
    Symbol* released_array = nullptr;  // Typed: the first variable-length array that ends with it.
};

struct FunctionDefinition : Statement {
    static constexpr Kind tag = Kind::function;
    Specifiers specifiers;
    Declarator declarator;
    Block* body = nullptr;
};

struct If : Statement {
    static constexpr Kind tag = Kind::if_else;
    Span head;  // `if (c)`
    Expression* condition = nullptr;
    Statement* if_true = nullptr;
    Statement* if_false = nullptr;
};

struct Loop : Statement {
    static constexpr Kind tag = Kind::loop;
    TokenKind keyword = TokenKind::key_while;  // while, do or for.
    Span head;                                 // `while (c)` or `for (…)`
    Statement* start = nullptr;
    Expression* condition = nullptr;
    Expression* step = nullptr;
    Statement* body = nullptr;
    Symbol* released_array = nullptr;  // Typed, as in Block.
};

// `name:`, `case value:` or `default:`.
struct StatementLabel {
    TokenKind keyword = TokenKind::identifier;
    Span span;
    std::string_view name;
    Expression* value = nullptr;
};

struct Labelled : Statement {
    static constexpr Kind tag = Kind::labelled;
    List<StatementLabel> labels;
    Statement* body = nullptr;
};

struct Switch : Statement {
    static constexpr Kind tag = Kind::switch_cases;
    Span head;
    Expression* selector = nullptr;
    Statement* body = nullptr;
    List<const StatementLabel*> cases;  // Typed: ordered by value.
    const StatementLabel* default_case = nullptr;
};

// break, continue, goto or return.
struct Jump : Statement {
    static constexpr Kind tag = Kind::jump;
    TokenKind keyword = TokenKind::key_return;
    Expression* result = nullptr;
    std::string_view label;
    const StatementLabel* target = nullptr;  // Typed.
    Symbol* released_array = nullptr;        // Typed: the first variable-length array that it leaves.
};

struct Unit {
    List<Statement*> items;
    // Names in text that was skipped after a syntax error. It may have declared them.
    std::unordered_set<std::string_view> doubtful_names;
};

}  // namespace rcma::compiler
