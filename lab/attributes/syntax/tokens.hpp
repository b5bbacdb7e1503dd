// The tokens of attribute equations. The whole file is scanned, rules too, since only the tokens tell where
// an equation starts.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/source.hpp"

namespace rcma::lab {

struct EquationToken {
    enum class Kind {
        number,
        string,
        open_string,  // Its quote is not closed.
        name,
        indexed,  // Such as first[1].
        dotted,   // Such as E1.val.
        sign,
        end,
    };

    Kind kind = Kind::end;
    bool starts_line = false;
    Span span;
    std::string text;  // It has no quotes or spaces, and a sign has its usual spelling.

    bool is(std::string_view word) const {
        return (kind == Kind::sign || kind == Kind::name) && text == word;
    }
    bool is_attribute() const { return kind == Kind::indexed || kind == Kind::dotted; }
    bool is_defining_sign() const { return is("=") || is(":="); }
};

using EquationTokens = std::vector<EquationToken>;

// The last two tokens are ends, so any other has one behind it to look at. Nothing is an error yet.
EquationTokens scan_equations(std::string_view text);

}  // namespace rcma::lab
