// The question whether types are equal, or subtypes. An answer gives the verdicts, and may say where one
// fails.
#pragma once

#include "lab/steps/question.hpp"
#include "lab/types/topics/proved_types.hpp"

namespace rcma::lab {

// It asks those of the file's questions. Their numbers ascend.
Asked type_question(const SharedTypes& proved, std::vector<std::size_t> questions);

// Goes through the proof query by query. Its blanks refer to `proved`.
Worksheet type_proof_worksheet(const ProvedTypes& proved, std::size_t question);

}  // namespace rcma::lab
