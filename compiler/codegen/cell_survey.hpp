// Finds the places where it shows that the R-CMa has cells and a PC has bytes. It looks over the whole
// typed tree before any code is made, warns where a result may differ from a PC's, and tells the
// templates where they need extra code to give the same result.
#pragma once

#include "compiler/codegen/target.hpp"

namespace rcma::compiler {

// memset and memcmp work on bytes, but the library sees only cells. So where the elements are wider than
// a byte, the call goes to a variant that is told more about them.
struct WideCall {
    enum class Kind {
        fill,     // __fill gets the value of a whole element in place of the byte.
        compare,  // __compare gets the width of an element as a fourth argument.
    };

    Kind kind = Kind::fill;
    const Symbol* function = nullptr;
    BasicType element = BasicType::signed_int;
};

struct CellSurvey {
    // A program can read as a char a cell that it has written as an int. The cell then holds more than a
    // char can, and must be cut to size before it is tested. Most programs have no way to do that, and
    // keep the plain templates.
    //
    // Where only unions allow it, it is enough to cut what is read from a union.
    bool unions_mix_small_integers = false;
    bool unions_mix_ints = false;  // The same, for an int beside a 64-bit value.
    // Where pointers allow it, such a cell may turn up anywhere, so every test of a char or short cuts.
    bool pointers_mix_small_integers = false;

    std::unordered_map<const Call*, WideCall> wide_calls;
};

// A char or a short. Its register may hold more bits than it has.
inline bool is_small(const Type& type) {
    return type.is_integer() && !type.is(BasicType::boolean) && type.bits() < 32;
}

// The object is a member of a union, or lies inside one.
bool lies_in_union(const Expression& object);

// The tree may have errors. This comes before linking, since it may need a function of the library.
CellSurvey survey_cells(Analysis& analysis);

}  // namespace rcma::compiler
