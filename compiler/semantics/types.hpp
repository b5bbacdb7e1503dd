// The types of C. Sizes are counted in cells, so every scalar has size 1.
#pragma once

#include <deque>
#include <string>
#include <unordered_map>

#include "compiler/syntax/ast.hpp"

namespace rcma::compiler {

struct Field {
    std::string_view name;  // Empty for an anonymous struct or union.
    const Type* type = nullptr;
    Cell offset = 0;
    Span span;
};

// What a struct, union or enum tag stands for.
struct Record {
    TokenKind keyword = TokenKind::key_struct;
    std::string_view name;
    std::string_view alias;  // The first typedef name of a record without a tag.
    Span span;
    bool is_open = false;  // Its body has begun.
    bool is_complete = false;
    bool is_damaged = false;
    bool has_const_field = false;
    Cell size = 0;
    int depth = 0;
    std::vector<Field> fields;
    // The field that has the name, or the anonymous one that holds it.
    std::unordered_map<std::string_view, std::size_t> field_of;
    std::vector<const Symbol*> enumerators;
    const Type* type = nullptr;

    bool is_union() const { return keyword == TokenKind::key_union; }
};

struct Type {
    // An error has been reported for whatever has the type `error`, so nothing more is said of it.
    enum class Kind : std::uint8_t { error, nothing, integer, pointer, array, function, record };
    static constexpr Cell unknown_length = -1;
    static constexpr Cell variable_length = -2;

    Kind kind = Kind::error;
    BasicType basic = BasicType::signed_long;
    bool is_const = false;
    bool has_prototype = false;
    bool is_variadic = false;
    const Type* target = nullptr;  // What a pointer points to, an array holds or a function returns.
    Cell length = 0;
    List<const Type*> parameters;
    Record* record = nullptr;  // Also of an enum, whose kind is `integer`.
    int depth = 0;
    int weight = 1;  // How many parts its written form has; typedef can double that with each line.

    mutable const Type* pointer = nullptr;  // These two remember derived types.
    mutable const Type* other_constness = nullptr;

    bool is_error() const { return kind == Kind::error; }
    bool is_void() const { return kind == Kind::nothing; }
    bool is_integer() const { return kind == Kind::integer; }
    bool is_pointer() const { return kind == Kind::pointer; }
    bool is_array() const { return kind == Kind::array; }
    bool is_function() const { return kind == Kind::function; }
    bool is_record() const { return kind == Kind::record; }
    bool is_scalar() const { return is_integer() || is_pointer(); }
    bool is(BasicType wanted) const { return is_integer() && basic == wanted; }
    bool is_character() const { return is_integer() && bits() == 8; }
    bool is_variable_array() const { return is_array() && length == variable_length; }

    // Of a scalar. A pointer computes like a long.
    int bits() const;
    bool is_signed() const;

    bool is_complete() const;
    // Zero where there is none, or it is not constant.
    Cell size() const;
    // It is const, or a part of it is.
    bool holds_const() const;
};

// Makes and owns the types of one compilation.
class Types {
public:
    Types();

    const Type* error() const { return &all_.front(); }
    const Type* basic(BasicType type) const { return &all_[1 + static_cast<std::size_t>(type)]; }
    const Type* int_type() const { return basic(BasicType::signed_int); }
    const Type* long_type() const { return basic(BasicType::signed_long); }

    const Type* pointer_to(const Type* target);
    const Type* array_of(const Type* element, Cell length);
    const Type* function(const Type* result, List<const Type*> parameters, const Layer& layer);
    const Type* with_const(const Type* type, bool is_const);
    Record& new_record(TokenKind keyword, std::string_view name, Span span);
    void complete_enum(Record& record, BasicType underlying);

    // C's integer promotion, and its usual arithmetic conversions.
    const Type* promoted(const Type* type) const;
    const Type* common(const Type* left, const Type* right) const;

private:
    const Type* derive(Type type);

    std::deque<Type> all_;
    std::deque<Record> records_;
};

// The same type but for qualifiers, and for what one of the two leaves open.
bool compatible(const Type& left, const Type& right);
// Integers of one width, such as int and unsigned int.
bool differ_in_sign(const Type& left, const Type& right);

// As C writes it, around `name` if one is given.
std::string type_text(const Type& type, std::string_view name = {});
// The same in quotes, for a message.
std::string quote_type(const Type& type);

}  // namespace rcma::compiler
