// The picture of a proof, as a tree of inferences.
#pragma once

#include "debugger/phases/piece.hpp"
#include "debugger/phases/type_proof.hpp"

namespace rcma::phases {

// The judgement about the selected node is marked.
PhasePicture proof_picture(const TypeProof& proof, std::optional<NodeIndex> selected = std::nullopt);

// Says what the rule of that step is, and what becomes of its value.
std::string explanation_of(const Judgement& step);

}  // namespace rcma::phases
