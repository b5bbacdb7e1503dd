// The unfolding of code^i, as the slides write it: one equation for each application of a template.
#pragma once

#include "debugger/inspect/program_index.hpp"

namespace rcma {

// One item on the right side of an equation.
struct Term {
    enum class Kind { application, instruction, label };

    Kind kind = Kind::instruction;
    debug::Index node = debug::none;  // Of an application.
    Address address = 0;
    std::string text;  // An instruction, or a label's name.
};

// Those of the node's terms that are about the instructions in `window`.
std::vector<Term> terms_of(const ProgramIndex& index, debug::Index node, debug::CodeRange window);

// The left side `code_R^i subject ρ` in its parts.
struct Application {
    std::string_view scheme;     // "code" or "check"
    std::string_view subscript;  // "R", "L" or nothing
    Register i = 0;
    std::string subject;  // The source text, with the statements inside it as "…".
};
Application application_of(const Program& program, debug::Index node, std::size_t width = 60);
std::string application_text(const Application& application);

// The outermost node first. A very long path keeps only its innermost `limit` nodes.
std::vector<debug::Index> path_to(const debug::Info& info, Address address, std::size_t limit);

std::string derivation_text(const Program& program);
// A whole document for pdflatex.
std::string derivation_latex(const Program& program);

}  // namespace rcma
