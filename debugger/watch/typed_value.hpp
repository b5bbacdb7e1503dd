// Reads the places and values that a user types in order to change a value, or to predict one.
#pragma once

#include "debugger/observed/run_view.hpp"
#include "debugger/watch/watch_expression.hpp"

namespace rcma {

// One register or cell.
struct ScalarPlace {
    Place place;
    debug::Index type = debug::none;  // A bare register or cell takes any number.
};

// A value, with all that the checker would know about it.
struct TypedValue {
    TypedCell number;
    Shadow shadow;
};

struct TypedAssignment {
    std::string left;
    std::string right;
};

// Splits "x = 5" at its first equals sign. The result has no spaces at its ends.
Result<TypedAssignment> split_assignment(std::string_view text);

// The names in both are those that the frame sees. A place may also be named as in a picture: #3.next.
Result<ScalarPlace> read_place(const std::string& text, const WatchScope& scope, const RunView& run,
                               const Frame& frame);
// The text is a watch expression, or a name such as #3 or #3.next for a pointer to that. Its value is
// converted to `type`.
Result<TypedValue> read_value(const std::string& text, debug::Index type, const WatchScope& scope,
                              const RunView& run, const Frame& frame);

}  // namespace rcma
