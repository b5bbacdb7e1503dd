// What the lines of an .automaton file say, before it is known whether they describe a finite automaton or a
// pushdown automaton. That decides what `11` or `{0,2}` means.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/diagnostic.hpp"

namespace rcma::lab {

enum class AutomatonKind { finite, pushdown };

struct WrittenName {
    std::string text;  // It has lost its quotes, and a set its spaces.
    Span span;
    bool is_quoted = false;
    std::optional<std::vector<WrittenName>> members;  // It is in braces, so it may be a set of states.

    bool is_epsilon() const;
};

using WrittenNames = std::vector<WrittenName>;

struct WrittenTransition {
    enum class Form {
        row,       // q0 a q1
        triple,    // (q0, a, q1)
        arrow,     // q0 -a-> q1
        function,  // δ(q0, a) = q1
    };

    Form form = Form::row;
    WrittenNames from;  // Only a pushdown automaton has several states on a side.
    WrittenNames labels;
    WrittenNames to;
    Span span;
};

struct WrittenAutomaton {
    std::optional<AutomatonKind> kind;
    // Each of these is missing if the file has no such line.
    std::optional<WrittenNames> states;
    std::optional<WrittenNames> starts;
    std::optional<WrittenNames> finals;
    std::vector<WrittenTransition> transitions;
};

// Reports the first mistake of each line, and goes on with the next.
WrittenAutomaton read_automaton_lines(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
