// What is said about the queries of a proof. A clause starts in lower case and has no full stop.
#pragma once

#include "lab/types/topics/proved_types.hpp"

namespace rcma::lab {

// Gives the word that stands at the bar, such as "struct".
std::string type_rule_name(const TypeTable& types, const RelationProof::Node& node);
// Gives the sentence that says which rule applies to the node, and why.
std::string deduction_sentence(const ProvedTypes& proved, const RelationProof& proof, std::size_t node);
// Gives the sentence that ends the proof.
std::string conclusion_sentence(const ProvedTypes& proved, const RelationProof& proof);

// Gives the failing query as it was asked, which is with its names if it had any.
std::size_t failing_node_as_named(const RelationProof& proof);
// Gives the clause that says why no rule applies to the failing query.
std::string obstacle_clause(const ProvedTypes& proved, const RelationProof& proof);
// Gives the first repeated query that ends a recursion, or else the first repeated one.
std::optional<std::size_t> first_repeated_node(const RelationProof& proof);

// Gives what the node compares of its parent's types: "member next", "target", "element", "result",
// "argument 1" or "definitions".
std::string premise_name(const TypeTable& types, const RelationProof& proof, std::size_t node);
// Gives those names from the root to the node, without the definitions.
std::vector<std::string> premise_path(const TypeTable& types, const RelationProof& proof, std::size_t node);
// Writes such a path as an access to a value x, such as "x.next->info" or "argument 1 of x.f".
std::string access_text(const std::vector<std::string>& path);

}  // namespace rcma::lab
