// Finds out whether a program can read a cell as a narrower type than it has written there:
//
//   union { int i; char c; } u;   u.i = 256;   if (u.c) …
//
// On a PC `u.c` is one byte of the int, which is 0. Here it is the whole cell, so it must be cut to size.
// Cutting every value would bury the lecture's templates, and most programs have no way to mix widths. So
// this looks for the ways that there are: unions, conversions between pointers, and memcpy.
#pragma once

#include <unordered_set>

#include "compiler/codegen/widths.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

// Which types may find more bits in a cell than they have.
struct Mixing {
    bool small_integers = false;
    bool ints = false;
};

class MixedWidthFinder {
public:
    MixedWidthFinder(Context& context, WidthFinder& widths) : context_(context), widths_(widths) {}

    // Show it the unions first, and then each expression before its operands.
    void look_at_union(const Record& record);
    void look_at(const Expression& node);

    // Where only unions mix widths, it is enough to cut what is read from a union.
    Mixing in_unions() const { return in_unions_; }
    // Where pointers do, such a cell may turn up anywhere.
    Mixing anywhere() const;
    // Gives the widths of all that a `void *` may point to.
    Widths behind_void() const { return through_void_.widths; }

private:
    // The types as which a program may look at the same cells.
    struct Views {
        const Type* first = nullptr;
        bool differ = false;
        bool has_long = false;  // One of them is a 64-bit integer, or an array of those.
        Widths widths;

        bool mix_small_integers() const;
        Mixing mixing() const;
    };

    void add_view(Views& views, const Type& type);
    void look_at_cast(const Cast& cast);
    void look_at_library_call(const Call& call);
    void look_for_escape_from_union(const Expression& node);
    void note_reinterpretation(const Expression& source, const Type& to);
    void warn_of_bytes(Span span, std::string_view what);

    Context& context_;
    WidthFinder& widths_;
    Mixing in_unions_;
    Mixing out_of_unions_;  // This is what pointers mix if a part of a union escapes.
    Mixing by_typed_pointers_;
    Views through_void_;
    bool may_write_through_void_ = false;
    std::unordered_set<const Expression*> only_selected_from_;
    std::unordered_set<const Expression*> library_arguments_;
};

// The object is a member of a union, or lies inside one.
bool lies_in_union(const Expression& object);

}  // namespace rcma::compiler
