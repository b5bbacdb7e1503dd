// What kind of text the front end is reading. One parser and one set of typing rules serve them all,
// and ask the dialect at the few places where they differ.
#pragma once

#include <cstdint>

#include "text/language.hpp"

namespace rcma::compiler {

struct Dialect {
    enum class Form : std::uint8_t {
        program,
        fragment,      // The statements of an exercise. The last may be an expression without its `;`.
        if_condition,  // The expression of an #if, in which every integer is as wide as a long long.
        watch,         // An expression that a user types into the debugger.
    };

    Language language = Language::mc;
    Form form = Form::program;
    // Whatever C17 forbids is an error, even if gcc takes it.
    bool is_strict = false;

    // The habits of C before 1999 are taken, each with a warning. MC never had them.
    bool takes_old_c() const { return language == Language::c && form == Form::program && !is_strict; }
    bool is_mc() const { return language == Language::mc; }
    bool is_fragment() const { return form == Form::fragment; }
};

}  // namespace rcma::compiler
