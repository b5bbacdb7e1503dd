// The figures of a .types file: proof trees, the questions with their answers, and the definitions.
#pragma once

#include "lab/steps/construction.hpp"
#include "lab/types/topics/proved_types.hpp"

namespace rcma::lab {

// How far the proof of one question has come.
struct ProofProgress {
    std::size_t question = 0;
    // So many queries have been asked, of which the last is the current one. With one more than the proof
    // asks, it is concluded.
    std::size_t steps = 0;
};

// Adds the nodes [begin, end) of the proof. One whose parent is not among them stands as a root.
void add_proof_tree(Forest& forest, const ProvedTypes& proved, ProofProgress progress, std::size_t begin,
                    std::size_t end);

// Those before the one in progress are answered.
Figure type_questions_figure(const ProvedTypes& proved, const std::vector<std::size_t>& questions,
                             ProofProgress progress, const Viewpoint& viewpoint);
// Marks the definitions of those types.
Figure type_definitions_figure(const ProvedTypes& proved, const std::vector<TypeNumber>& expanded,
                               const Viewpoint& viewpoint);

// Gives a query as narrow as the table of questions has it.
std::string narrow_query_text(const TypeTable& types, const TypeQuery& query);
// Gives "yes", or "no, at R ≤ S".
std::string type_answer_text(const TypeTable& types, const RelationProof& proof);

}  // namespace rcma::lab
