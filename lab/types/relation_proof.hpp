// Decides structural equality and subtyping of recursive types, by building the proof tree.
#pragma once

#include "lab/steps/limits.hpp"
#include "lab/types/type_table.hpp"

namespace rcma::lab {

// All proofs of a file together have at most so many.
constexpr std::size_t max_type_queries = 250'000;

enum class TypeRule {
    same,      // The two sides are syntactically equal.
    base,      // They are in the hierarchy of the arithmetic types.
    repeated,  // The query has been asked before.
    expand,    // Names are replaced by their definitions.
    pointer,
    array,
    function,
    members,
    none,  // No rule applies, so the query fails, and with it the whole proof.
};

struct RelationProof {
    struct Node {
        TypeQuery query;
        std::optional<std::size_t> parent;
        std::size_t premise = 0;  // It is this one among those of its parent.
        TypeRule rule = TypeRule::none;
        std::size_t first_occurrence = 0;  // A repeated query has been asked there.
    };

    // They are in pre-order, which is the order in which the queries are asked.
    std::vector<Node> nodes;
    // No rule applies to this node. Those behind it have not been asked any more.
    std::optional<std::size_t> failure;

    bool holds() const { return !failure; }
    std::size_t asked_count() const { return failure ? *failure + 1 : nodes.size(); }
    // The first node is the second, or lies on the way from it to the root.
    bool is_ancestor(std::size_t ancestor, std::size_t node) const;
};

// Takes the queries that it makes from the allowance, and stops when that is used up.
Result<RelationProof, Refusal> prove_types(const TypeTable& types, const TypeQuery& question,
                                           std::size_t& allowance);
// Gives each query to which no rule applies, in whatever order the premises are taken.
Result<std::vector<TypeQuery>, Refusal> failing_queries(const TypeTable& types, const TypeQuery& question,
                                                        std::size_t& allowance);

// Both sides are structs, or unions. Gives the side for each of whose members there is a premise.
TypeNumber demanding_side(const TypeTable& types, const TypeQuery& query);
// Gives a member that one side lacks and must have, or null.
const TypePart* missing_member(const TypeTable& types, const TypeQuery& query);

}  // namespace rcma::lab
