// The unfolding of code^i, as the slides write it: one equation for each application of a template.
#pragma once

#include "debugger/inspect/program_index.hpp"

namespace rcma {

// One item on the right side of an equation.
struct Term {
    enum class Kind { application, instruction, label };

    Kind kind = Kind::instruction;
    debug::Index node = debug::none;  // Only an application has a node.
    Address address = 0;
    std::string text;  // This is an instruction, or a label's name.
};

// Gives those of the node's terms that are about the instructions in `window`.
std::vector<Term> terms_of(const ProgramIndex& index, debug::Index node, debug::CodeRange window);

// A constant or a variable gets no equation of its own; its one instruction stands in its place.
bool is_leaf_application(const debug::Info& info, debug::Index index);

// The left side `code_R^i subject ρ` in its parts.
struct Application {
    std::string_view scheme;     // "code" or "check"
    std::string_view subscript;  // "R", "L" or nothing
    Register i = 0;
    std::string subject;    // This is the source text, with the statements inside it as "…".
    bool takes_rho = true;  // `check` names no variables, so it has no ρ.
};
Application application_of(const Program& program, debug::Index node, std::size_t width = 60);
std::string application_text(const Application& application);

// Gives the nodes that hold the instruction, the outermost first, or none if there is no derivation. A very
// long path keeps only its innermost `limit` nodes.
std::vector<debug::Index> path_to(const debug::Info& info, Address address, std::size_t limit);

// The program must have a derivation.
std::string derivation_text(const Program& program);
// Gives the same as a whole document for pdflatex.
std::string derivation_latex(const Program& program);

}  // namespace rcma
