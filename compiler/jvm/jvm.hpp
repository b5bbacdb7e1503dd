// MC to a class for the Java virtual machine, as text for the assembler Jasmin. It follows section 6.5 of
// Boillat's "CPS358: Compilers". The templates are the functions of generator.hpp.
#pragma once

#include <string>
#include <vector>

#include "text/diagnostic.hpp"

namespace rcma::compiler {
class Analysis;
}  // namespace rcma::compiler

namespace rcma::jvm {

struct Options {
    // A condition jumps to one of two labels, in place of computing 0 or 1 (section 6.5.8).
    bool has_jumping_code = false;
    // Jumping code leaves out each jump to the code that follows anyway (appendix B.3.10).
    bool falls_through = false;
    // A loop has its test after its body (appendix B.3.9).
    bool tests_at_bottom = false;
    // These are the slots of a fragment's given variables. Without them, they count from 0.
    std::vector<int> given_slots;
};

struct Line {
    std::string text;  // It has its indentation, but no line end.
    Span span;         // It is unknown in the lines that every class has, such as those of `main`.
    bool is_instruction = false;
};

// If the diagnostics have an error, there are no lines. A fragment gives only the inside of a method.
struct Class {
    std::vector<Line> lines;
    std::vector<Diagnostic> diagnostics;

    std::string text() const;
};

// If the analysis has errors, those are the result's diagnostics.
Class translate(const compiler::Analysis& analysis, const Options& options = {});

}  // namespace rcma::jvm
