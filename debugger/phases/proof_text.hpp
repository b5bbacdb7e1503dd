// The proofs of the types of a program's expressions, as text and as LaTeX.
#pragma once

#include "debugger/phases/type_proof.hpp"

namespace rcma::phases {

// Each judgement has a line, and its premises stand indented below it.
std::string proofs_text(const SyntaxTree& tree);

// These give a whole document for pdflatex, whose formulas need only amsmath.
std::string proofs_latex(const SyntaxTree& tree);
std::string proof_latex(const TypeProof& proof);

}  // namespace rcma::phases
