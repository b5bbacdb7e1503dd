// The topics of a .types file: `proof` goes through all of its questions, and q1, q2, … through one each.
#pragma once

#include "lab/steps/topic.hpp"
#include "lab/types/topics/proved_types.hpp"

namespace rcma::lab {

struct TypeTopic {
    Topic topic;
    std::vector<std::size_t> questions;
};

std::vector<TypeTopic> type_topics(const SharedTypes& proved);

// The numbers of the questions ascend.
Built type_proof_steps(const SharedTypes& proved, std::vector<std::size_t> questions);

}  // namespace rcma::lab
