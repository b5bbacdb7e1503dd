// The types of C. They say nothing about memory: sizes come from a target's Layout.
#pragma once

#include <deque>
#include <string>
#include <unordered_map>

#include "compiler/syntax/ast.hpp"

namespace rcma::compiler {

// An amount of memory in the target's unit, or a number of elements.
using Size = std::int64_t;

struct Field {
    std::string_view name;  // An anonymous struct or union has none.
    const Type* type = nullptr;
    Span span;
    bool is_in_union = false;
    Size offset = 0;  // Layout::place() sets this.
};

// What the tag of a struct, a union or an enum stands for.
struct Record {
    TokenKind keyword = TokenKind::key_struct;
    std::string_view name;
    std::string_view alias;  // A record without a tag is called by its first typedef name.
    Span span;
    const Type* type = nullptr;
    int unit = 0;  // This is the number of the source that declares it. Each source has records of its own.

    bool has_body = false;     // Its `{` has been reached.
    bool is_complete = false;  // Its `}` has been reached.
    bool is_damaged = false;   // An error may have cost it members, so a missing one is no news.
    bool has_const_field = false;
    int depth = 0;  // So many levels of structs and arrays lie inside each other here.
    Size size = 0;  // Layout::place() sets this.

    std::vector<Field> fields;
    // This leads from a member's name to its field, or to the anonymous field that holds it.
    std::unordered_map<std::string_view, std::size_t> field_of;
    std::vector<const Symbol*> enumerators;

    bool is_union() const { return keyword == TokenKind::key_union; }
};

// A Type never changes once it is made, so types of different owners can be mixed freely.
struct Type {
    // An error has been reported for whatever has the type `error`, so nothing more is said of it.
    enum class Kind : std::uint8_t { error, void_type, integer, floating, pointer, array, function, record };
    static constexpr Size unknown_length = -1;
    static constexpr Size variable_length = -2;

    Kind kind = Kind::error;
    // The values of a scalar are those of this type. An address is counted like a long.
    BasicType basic = BasicType::signed_long;
    bool is_const = false;
    bool has_prototype = false;
    bool is_variadic = false;
    const Type* target = nullptr;  // A pointer points to this, an array holds it, or a function returns it.
    Size length = 0;
    // For a variable length, this is the variable that keeps it. That may be the array itself.
    const Symbol* length_keeper = nullptr;
    int field_bits = 0;  // A bit-field has only so many of the bits of its type.
    List<const Type*> parameters;
    Record* record = nullptr;             // An enum has one too, although its kind is `integer`.
    const Type* without_const = nullptr;  // This is set if `is_const` is.

    // Each typedef can double the written form of a type, so these two are kept to be limited.
    int depth = 0;
    int part_count = 1;

    bool is_error() const { return kind == Kind::error; }
    bool is_void() const { return kind == Kind::void_type; }
    bool is_integer() const { return kind == Kind::integer; }
    bool is_floating() const { return kind == Kind::floating; }
    bool is_pointer() const { return kind == Kind::pointer; }
    bool is_array() const { return kind == Kind::array; }
    bool is_function() const { return kind == Kind::function; }
    bool is_record() const { return kind == Kind::record; }
    // C's word for a type that `*` and `/` can work on.
    bool is_arithmetic() const { return is_integer() || is_floating(); }
    // C's word for a type that can be a condition.
    bool is_scalar() const { return is_arithmetic() || is_pointer(); }

    bool is(BasicType wanted) const { return is_arithmetic() && basic == wanted; }
    bool is_character() const { return is_integer() && bits() == 8; }
    // Its size is known only at run time, because its own length or that of its elements is.
    bool is_variable_array() const {
        return is_array() && (length == variable_length || target->is_variable_array());
    }
    bool points_to_void() const { return is_pointer() && target->is_void(); }

    // These two are about a scalar.
    int bits() const { return traits(basic).bits; }
    bool is_signed() const { return traits(basic).is_signed; }

    // There can be an object of this type.
    bool is_complete() const;
    // The type is const, or a part of it is.
    bool holds_const() const;
};

const Type* error_type();
const Type* basic_type(BasicType type);

inline bool is_address_or_integer(const Type& type) {
    return type.is_pointer() || type.is_integer();
}

inline const Type* unqualified(const Type* type) {
    return type->is_const ? type->without_const : type;
}

// Makes and owns the types that are built from others.
class Types {
public:
    const Type* pointer_to(const Type* target);
    const Type* array_of(const Type* element, Size length);
    const Type* variable_array_of(const Type* element, const Symbol* length_keeper);
    const Type* bit_field(const Type* integer, int width);
    const Type* function(const Type* result, List<const Type*> parameters, const DeclaratorPart& written);
    const Type* with_const(const Type* type);

    Record& new_record(TokenKind keyword, std::string_view name, Span span, int unit);
    void complete_enum(Record& record, BasicType underlying);
    const std::deque<Record>& records() const { return records_; }

private:
    const Type* derive(Type type);

    std::deque<Type> derived_;
    std::deque<Record> records_;
    // These two are asked for all the time, so each is made only once.
    std::unordered_map<const Type*, const Type*> pointers_;
    std::unordered_map<const Type*, const Type*> const_types_;
};

// The two are the same type but for qualifiers, and for what one of them leaves open.
bool compatible(const Type& left, const Type& right);
// They are compatible, and have `const` at the same places.
bool compatible_with_qualifiers(const Type& left, const Type& right);
// The two are different integers of one width, such as int and unsigned int.
bool differ_in_sign(const Type& left, const Type& right);

// The type as C writes it, around `name` if one is given.
std::string type_text(const Type& type, std::string_view name = {});
// The same in quotes, for a message.
std::string quote_type(const Type& type);

}  // namespace rcma::compiler
