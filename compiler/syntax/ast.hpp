// The abstract syntax tree. The parser builds it. Semantic analysis then fills in the members that
// stand under "Typed", and inserts a node for each conversion that C makes silently.
//
// The typed tree says all that the language says, and nothing about a machine: it has no registers,
// addresses or instructions, so every target can start from it.
//
// Two shapes grow as deep as the source is long: the left operands of binary operators, and chains of
// `else if`. A pass must follow these with a loop, or use walk() of semantics/walk.hpp. The parser
// limits all other depth, so there recursion is safe.
#pragma once

#include <optional>
#include <unordered_set>

#include "compiler/syntax/arena.hpp"
#include "compiler/syntax/operators.hpp"
#include "compiler/syntax/value.hpp"
#include "text/assertion.hpp"

namespace rcma::compiler {

struct Type;
struct Field;
struct Symbol;
struct TypeName;
struct Initializer;
struct Declaration;
struct Block;

// Makes an expression or a statement of the given struct.
template <typename Node>
Node* make_node(Arena& arena, Span span) {
    Node* node = arena.make<Node>();
    node->kind = Node::tag;
    node->span = span;
    return node;
}

// The node as its own struct.
template <typename Node, typename Base>
auto& as(Base& node) {
    RCMA_ASSERT(node.kind == Node::tag, "a node is used as the kind that it is");
    return static_cast<std::conditional_t<std::is_const_v<Base>, const Node, Node>&>(node);
}

// The same, or null if there is no node or it is of another kind.
template <typename Node, typename Base>
auto* if_is(Base* node) {
    return node != nullptr && node->kind == Node::tag ? &as<Node>(*node) : nullptr;
}

// ---- Expressions

struct Expression {
    enum class Kind : std::uint8_t {
        error,  // This stands where the parser could not read an expression.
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
        generic,
        statements,
        old_value,
        copy,
    };

    Kind kind = Kind::error;
    bool has_parentheses : 1 = false;
    bool is_lvalue : 1 = false;  // Typed: the expression stands for an object, so it can be assigned to.
    std::uint16_t height = 0;    // This is how deep a recursion from here goes, which the parser limits.
    Span span;

    // Typed:
    const Type* type = nullptr;
    const Value* constant = nullptr;  // This is null unless the value is known without running.
};

// A number or a character.
struct Number : Expression {
    static constexpr Kind tag = Kind::number;
    Value value;
};

struct String : Expression {
    static constexpr Kind tag = Kind::string;
    std::string_view bytes;  // The characters of a wide string are in UTF-8.
    BasicType element = BasicType::plain_char;

    // Typed:
    Symbol* object = nullptr;
};

struct Name : Expression {
    static constexpr Kind tag = Kind::name;
    std::string_view name;

    // Typed:
    Symbol* symbol = nullptr;
};

struct Unary : Expression {
    static constexpr Kind tag = Kind::unary;
    UnaryOperator op = UnaryOperator::plus;
    Expression* operand = nullptr;
};

struct Binary : Expression {
    static constexpr Kind tag = Kind::binary;
    BinaryOperator op = BinaryOperator::add;
    Expression* left = nullptr;
    Expression* right = nullptr;
};

// `x += e` and `x++` find x only once, and then store a new value that is computed from its old one.
// The analysis spells that computation out as an expression, in which this node stands for the old
// value. For a char x, the new value of `x += e` is (char)((int)OldValue + e).
struct OldValue : Expression {
    static constexpr Kind tag = Kind::old_value;
};

// ++e, --e, e++ and e--
struct Increment : Expression {
    static constexpr Kind tag = Kind::increment;
    BinaryOperator op = BinaryOperator::add;
    bool is_prefix = false;
    Expression* operand = nullptr;

    // Typed:
    Expression* new_value = nullptr;
};

struct Assignment : Expression {
    static constexpr Kind tag = Kind::assignment;
    std::optional<BinaryOperator> op;  // A plain `=` has none.
    Expression* target = nullptr;
    Expression* source = nullptr;

    // Typed, if there is an operator:
    Expression* new_value = nullptr;  // Its right operand is `source`.
    bool reads_target_last = false;   // The old value is read after `source`, which may have changed it.
};

struct Conditional : Expression {
    static constexpr Kind tag = Kind::conditional;
    Expression* condition = nullptr;
    Expression* if_true = nullptr;
    Expression* if_false = nullptr;
};

// The callee is evaluated first, and then the arguments from left to right.
struct Call : Expression {
    static constexpr Kind tag = Kind::call;
    Expression* callee = nullptr;
    List<Expression*> arguments;

    // Typed:
    Symbol* result = nullptr;  // A struct that the function returns is put into this temporary.
    // A variadic function that is written in C finds the arguments for its `...` as the members of this
    // temporary struct. Linking decides that.
    Symbol* further_arguments = nullptr;
};

// The value that a struct has at this moment, kept in a temporary. The analysis puts this around an
// argument that a later argument could change before the call.
struct Copy : Expression {
    static constexpr Kind tag = Kind::copy;
    Expression* operand = nullptr;
    Symbol* object = nullptr;
};

// The analysis turns `i[a]` into `a[i]`, so in the typed tree `array` is always the pointer.
struct Index : Expression {
    static constexpr Kind tag = Kind::index;
    Expression* array = nullptr;
    Expression* index = nullptr;
};

// e.name and e->name
struct Member : Expression {
    static constexpr Kind tag = Kind::member;
    Expression* object = nullptr;
    std::string_view name;
    bool has_arrow = false;

    // Typed: the anonymous structs and unions that hold the member, if there are any, and then the member.
    List<const Field*> path;
};

// A conversion to the node's type, whether the source asks for it or C makes it silently.
struct Cast : Expression {
    static constexpr Kind tag = Kind::cast;

    enum class Form : std::uint8_t {
        decay,       // An array or a function becomes a pointer to it.
        number,      // A number becomes one of another type.
        pointer,     // A pointer changes its type, is made from an integer, or becomes one.
        to_boolean,  // A scalar becomes a _Bool, which is 0 or 1.
        to_truth,    // A scalar is used as a condition. All that counts is whether it is zero.
        to_void,     // A value is thrown away.
    };

    TypeName* type_name = nullptr;  // This is null for a silent conversion.
    Expression* operand = nullptr;

    // Typed:
    Form form = Form::number;
};

// `sizeof`, or `_Alignof`. Exactly one of the two pointers is set.
struct SizeOf : Expression {
    static constexpr Kind tag = Kind::size_of;
    bool is_alignment = false;
    TypeName* type_name = nullptr;
    Expression* operand = nullptr;

    // Typed:
    const Type* measured = nullptr;
};

// (t){ … }
struct CompoundLiteral : Expression {
    static constexpr Kind tag = Kind::compound_literal;
    TypeName* type_name = nullptr;
    Initializer* initializer = nullptr;

    // Typed:
    Symbol* object = nullptr;
};

// _Generic(e, t1: e1, …, default: en). The analysis puts the chosen expression in its place.
struct Generic : Expression {
    static constexpr Kind tag = Kind::generic;

    struct Choice {
        TypeName* type_name = nullptr;  // This is null for `default`.
        Expression* result = nullptr;
    };

    Expression* selector = nullptr;
    List<Choice> choices;
};

// gcc's ({ s1 … sn }), which has the value of its last statement if that is an expression.
struct StatementExpression : Expression {
    static constexpr Kind tag = Kind::statements;
    Block* block = nullptr;
};

// ---- Declarations

// `.member` or `[index]` before a value in an initialiser.
struct Designator {
    Span span;
    std::string_view member;
    Expression* index = nullptr;
    Expression* last_index = nullptr;  // gcc lets `[0 ... 9]` stand for all of those.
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

// `struct`, `union` or `enum`, with the tag and the body that follow it.
struct Tagged {
    TokenKind keyword = TokenKind::key_struct;
    std::string_view name;
    Span span;
    bool has_body = false;
    bool is_damaged = false;  // A syntax error may have cost it members.
    List<Declaration*> members;
    List<Enumerator> enumerators;
};

// The part of a declaration that all its names share, such as `static const int`.
struct Specifiers {
    Span span;
    TokenKind storage =
        TokenKind::end;  // This is the keyword of the storage class, or `end` if there is none.
    bool is_const = false;
    bool is_inline = false;
    bool is_error = false;
    BasicType basic = BasicType::signed_int;
    std::string_view typedef_name;
    Tagged* tagged = nullptr;
    SizeOf* type_of = nullptr;  // gcc's `typeof` takes a type or an expression, just as `sizeof` does.
};

// One `*`, `[…]` or `(…)` of a declarator.
struct DeclaratorPart {
    enum class Kind : std::uint8_t { pointer, array, function };

    Kind kind = Kind::pointer;
    bool is_const = false;
    bool has_prototype = false;  // In C, `f()` says nothing about the parameters, unlike `f(void)`.
    bool is_variadic = false;
    bool is_old_style = false;    // It lists only names, as in `f(a, b)`, and their types stand after it.
    bool has_any_length = false;  // It is `[*]`.
    Span span;
    Expression* length = nullptr;
    List<TypeName*> parameters;
};

struct Declarator {
    std::string_view name;
    Span name_span;
    Span span;
    List<DeclaratorPart> parts;  // They go from the name outward: `*a[3]` is an array, then a pointer.
    Initializer* initializer = nullptr;
    Expression* width = nullptr;  // A bit-field has one.

    // Typed:
    Symbol* symbol = nullptr;
    // Where the type has an array whose length is no constant, that length is worked out once, when the run
    // gets here, and kept in one of these variables. A plain `int a[n]` needs none: see Symbol::length.
    List<Symbol*> lengths;

    bool declares_function() const {
        return !parts.empty() && parts[0].kind == DeclaratorPart::Kind::function;
    }
};

// A parameter, or the type in a cast.
struct TypeName {
    Specifiers specifiers;
    Declarator declarator;
};

// ---- Statements
//
// Several statements have a `released_array`. Variable-length arrays come and go like a stack, so
// naming the first one that ends also says that all later ones end.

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
    bool has_semicolon = true;  // A fragment may end in a bare expression.
};

// MC's print(e);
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

    // Typed:
    Symbol* released_array = nullptr;

    Span closing_brace() const { return {span.file, span.end - 1, span.end}; }
};

struct FunctionDefinition : Statement {
    static constexpr Kind tag = Kind::function;
    Specifiers specifiers;
    Declarator declarator;
    Block* body = nullptr;

    // Typed: the lengths of the parameters' arrays, and the temporaries that those need.
    List<Symbol*> locals_of_head;

    const DeclaratorPart& parameter_list() const { return declarator.parts[0]; }
};

struct If : Statement {
    static constexpr Kind tag = Kind::if_else;
    Span head;  // This covers `if (c)`.
    Expression* condition = nullptr;
    Statement* if_true = nullptr;
    Statement* if_false = nullptr;
};

struct Loop : Statement {
    static constexpr Kind tag = Kind::loop;
    enum class Form : std::uint8_t { while_loop, do_loop, for_loop };

    Form form = Form::while_loop;
    Span head;  // This covers `while (c)` or `for (…)`.
    Statement* start = nullptr;
    Expression* condition = nullptr;
    Expression* step = nullptr;
    Statement* body = nullptr;

    // Typed:
    Symbol* released_array = nullptr;
};

// `name:`, `case e:` or `default:`.
struct StatementLabel {
    enum class Form : std::uint8_t { named, case_label, default_label };

    Form form = Form::named;
    Span span;
    std::string_view name;  // For the two labels of a switch this is the keyword.
    Expression* expression = nullptr;
    Expression* last = nullptr;  // gcc lets `case 1 ... 9` stand for all of those.

    // Typed: the value of a case, in the type of the switch's selector. Each further value of a range gets a
    // label of its own, which stands nowhere in the tree and leads to the one that does.
    Value value;
    const StatementLabel* written = nullptr;
};

struct Labelled : Statement {
    static constexpr Kind tag = Kind::labelled;
    List<StatementLabel> labels;
    Statement* body = nullptr;
};

struct Switch : Statement {
    static constexpr Kind tag = Kind::switch_cases;
    Span head;  // This covers `switch (e)`.
    Expression* selector = nullptr;
    Statement* body = nullptr;

    // Typed:
    List<const StatementLabel*> cases;  // They are ordered by value.
    const StatementLabel* default_case = nullptr;
};

struct Jump : Statement {
    static constexpr Kind tag = Kind::jump;
    enum class Form : std::uint8_t { break_jump, continue_jump, goto_jump, return_jump };

    Form form = Form::return_jump;
    Expression* result = nullptr;
    std::string_view label;

    // Typed:
    const StatementLabel* target = nullptr;  // This is where a goto leads.
    Symbol* released_array = nullptr;
};

constexpr std::string_view keyword_of(Loop::Form form) {
    switch (form) {
    case Loop::Form::while_loop: return "while";
    case Loop::Form::do_loop: return "do";
    case Loop::Form::for_loop: return "for";
    }
    RCMA_UNREACHABLE("every loop has a keyword");
}

constexpr std::string_view keyword_of(Jump::Form form) {
    switch (form) {
    case Jump::Form::break_jump: return "break";
    case Jump::Form::continue_jump: return "continue";
    case Jump::Form::goto_jump: return "goto";
    case Jump::Form::return_jump: return "return";
    }
    RCMA_UNREACHABLE("every jump has a keyword");
}

// The tree of one source with all that it includes. It is made also if there are syntax errors.
struct Unit {
    List<Statement*> items;

    // These names stood in text that the parser skipped after an error.
    std::unordered_set<std::string_view> skipped_names;
    bool lacks_declarations = false;
    // gcc lets an enum be named before its definition. These are the tags that have one somewhere.
    std::unordered_set<std::string_view> defined_enums;

    // Text that was never parsed may have declared the name, so it is no news if nothing else does.
    bool may_declare(std::string_view name) const {
        return lacks_declarations || skipped_names.contains(name);
    }
};

}  // namespace rcma::compiler
