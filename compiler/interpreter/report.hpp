// What an interpreter has in its memory, for readers: the lines of a trace, and the open calls.
#pragma once

#include "compiler/interpreter/interpreter.hpp"

namespace rcma::interpreter {

// The step, the line, what has happened, and then the spaces from the global one to the innermost. Of a deep
// recursion and of a large space it shows only a part.
std::string trace_line(const Interpreter& interpreter, const Event& event, const Sources& sources);

// A frame's depth is the number of frames that lie further inside.
const Frame& frame_at(const Interpreter& interpreter, std::size_t depth);
Span place_in_frame(const Interpreter& interpreter, std::size_t depth);

struct NamedValue {
    std::string_view name;
    Int value = 0;
};

// The frame's parameters and locals that can be named at its place, in the order of their declarations.
std::vector<NamedValue> visible_variables(const Interpreter& interpreter, std::size_t depth,
                                          const compiler::NameIndex& names);

// One line for each of the innermost and the outermost frames.
std::string backtrace_text(const Interpreter& interpreter, const Sources& sources);

}  // namespace rcma::interpreter
