// How much memory each type takes. C leaves that to the machine, yet `sizeof` is a constant that the
// front end must know, so each target describes its memory with a Layout and hands that in. With it comes
// the one other thing that constants need of a target: the values of its mathematical functions.
#pragma once

#include "compiler/semantics/types.hpp"

namespace rcma::compiler {

// A member or an element at any depth inside an object. Null stands for the object itself.
struct Subobject {
    const Subobject* outer = nullptr;
    const Type* type = nullptr;
    const Field* field = nullptr;  // This is null for an element of an array.
    Size index = 0;
};

struct Layout {
    Size (*size_of_scalar)(const Type& scalar) = nullptr;
    Size max_object_size = 0;
    std::string_view unit;  // Messages count sizes in this, as in "the limit of 100 cells".
    // gcc takes `acos(-1.0)` for a constant. This gives nothing for a function whose result depends on more
    // than its arguments, and may itself be null.
    std::optional<Value> (*call_pure_function)(std::string_view name, std::span<const Value> arguments,
                                               BasicType result) = nullptr;

    // This is 0 for a type that has no size, or no constant one.
    Size size_of(const Type& type) const;
    // How far a pointer to that type moves in one step. As with gcc, that is 1 for void.
    Size stride_of(const Type& type) const { return type.is_void() ? 1 : size_of(type); }
    Size offset_of(const Subobject* part) const;
    // How far the member lies from the start of the struct that the expression takes it from.
    static Size offset_of(const Member& member);

    // Gives the record's next field its offset, and makes the record large enough for it.
    // If that would pass the limit, it changes nothing and gives false.
    bool place(Field& field, Record& record) const;
};

}  // namespace rcma::compiler
