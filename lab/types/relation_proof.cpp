#include "lab/types/relation_proof.hpp"

#include "lab/types/base_types.hpp"

namespace rcma::lab {
namespace {

struct Deduction {
    TypeRule rule = TypeRule::none;
    std::vector<TypeQuery> premises;
};

//    s = t         s ≤ t
//  ---------     ---------     Arrays are alike. Their lengths must agree, but s[n] ≤ t[] may forget one.
//   s* = t*       s* ≤ t*
Deduction by_target(TypeRule rule, const TypeTerm& s, const TypeTerm& t, TypeRelation relation) {
    if (s.text != t.text && !(relation == TypeRelation::subtype && t.text.empty())) return {};
    return {rule, {{s.parts[0].type, t.parts[0].type, relation}}};
}

//   s₀ ≤ t₀   t₁ ≤ s₁  …  tₙ ≤ sₙ
//  -------------------------------     The result is covariant, and the arguments are contravariant.
//  s₀(s₁, …, sₙ) ≤ t₀(t₁, …, tₙ)
Deduction by_signature(const TypeTerm& s, const TypeTerm& t, TypeRelation relation) {
    if (s.parts.size() != t.parts.size()) return {};
    Deduction deduction{TypeRule::function};
    for (std::size_t i = 0; i < s.parts.size(); ++i) {
        TypeQuery premise{s.parts[i].type, t.parts[i].type, relation};
        if (i > 0 && relation == TypeRelation::subtype) std::swap(premise.left, premise.right);
        deduction.premises.push_back(premise);
    }
    return deduction;
}

//                  s₁ ≤ t₁  …  sₖ ≤ tₖ
//  ---------------------------------------------------------     For = neither side may have more members.
//  struct {s₁ a₁; … sₖ aₖ; …} ≤ struct {t₁ a₁; … tₖ aₖ;}
//
// Members are matched by their names, since their order changes no access path.
Deduction by_members(const TypeTable& types, const TypeQuery& query) {
    if (missing_member(types, query) != nullptr) return {};
    Deduction deduction{TypeRule::members};
    for (const TypePart& member : types[demanding_side(types, query)].parts) {
        deduction.premises.push_back({types.member(query.left, member.name).value_or(member.type),
                                      types.member(query.right, member.name).value_or(member.type),
                                      query.relation});
    }
    return deduction;
}

// At most one rule applies to a query, so the search never has to go back.
Deduction deduce(const TypeTable& types, const TypeQuery& query) {
    if (query.left == query.right) return {TypeRule::same};
    const TypeQuery expanded = with_names_expanded(types, query);
    if (expanded != query) return {TypeRule::expand, {expanded}};
    const TypeTerm& s = types[query.left];
    const TypeTerm& t = types[query.right];
    if (s.kind != t.kind) return {};
    switch (s.kind) {
    case TypeTerm::Kind::base:
        return {query.relation == TypeRelation::subtype && is_base_subtype(s.text, t.text) ? TypeRule::base
                                                                                           : TypeRule::none};
    case TypeTerm::Kind::pointer: return by_target(TypeRule::pointer, s, t, query.relation);
    case TypeTerm::Kind::array: return by_target(TypeRule::array, s, t, query.relation);
    case TypeTerm::Kind::function: return by_signature(s, t, query.relation);
    case TypeTerm::Kind::structure:
    case TypeTerm::Kind::union_type: return by_members(types, query);
    case TypeTerm::Kind::name: break;
    }
    RCMA_UNREACHABLE("every name has been expanded");
}

// A query that appears a second time holds. Its first occurrence need not lie on the way to the root: one on
// another branch has been proved already. So each pair of types is reduced once, and the search ends.
Result<RelationProof, Refusal> search_proof(const TypeTable& types, const TypeQuery& question,
                                            std::size_t& allowance, bool ends_at_failure) {
    RelationProof proof;
    std::map<std::pair<TypeNumber, TypeNumber>, std::size_t> reduced;
    std::vector<RelationProof::Node> waiting{{question}};
    while (!waiting.empty() && !(proof.failure && ends_at_failure)) {
        const std::size_t number = proof.nodes.size();
        RelationProof::Node& node = proof.nodes.emplace_back(waiting.back());
        waiting.pop_back();
        const std::pair pair(node.query.left, node.query.right);
        if (const auto earlier = reduced.find(pair); earlier != reduced.end()) {
            node.rule = TypeRule::repeated;
            node.first_occurrence = earlier->second;
            continue;
        }
        const Deduction deduction = deduce(types, node.query);
        node.rule = deduction.rule;
        // Finding that a member is missing may take as long as making all the premises.
        const std::size_t cost = node.rule == TypeRule::none
                                     ? types[pair.second].parts.size() + types[pair.first].parts.size()
                                     : deduction.premises.size();
        if (cost > allowance) {
            allowance = 0;
            return past_limit("the proof", max_type_queries, "queries");
        }
        allowance -= cost;
        if (node.rule == TypeRule::none && !proof.failure) proof.failure = number;
        if (!deduction.premises.empty()) reduced.emplace(pair, number);
        for (std::size_t premise = deduction.premises.size(); premise-- > 0;)
            waiting.push_back({deduction.premises[premise], number, premise});
    }
    proof.nodes.insert(proof.nodes.end(), waiting.rbegin(), waiting.rend());
    return proof;
}

const TypePart* member_only_in(const TypeTable& types, TypeNumber one, TypeNumber other) {
    for (const TypePart& member : types[one].parts) {
        if (!types.member(other, member.name)) return &member;
    }
    return nullptr;
}

}  // namespace

bool RelationProof::is_ancestor(std::size_t ancestor, std::size_t node) const {
    while (node > ancestor) node = nodes[node].parent.value_or(0);
    return node == ancestor;
}

Result<RelationProof, Refusal> prove_types(const TypeTable& types, const TypeQuery& question,
                                           std::size_t& allowance) {
    return search_proof(types, question, allowance, true);
}

Result<std::vector<TypeQuery>, Refusal> failing_queries(const TypeTable& types, const TypeQuery& question,
                                                        std::size_t& allowance) {
    const Result<RelationProof, Refusal> proof = search_proof(types, question, allowance, false);
    if (!proof) return proof.problem();
    std::vector<TypeQuery> failing;
    for (const RelationProof::Node& node : proof->nodes) {
        if (node.rule == TypeRule::none) failing.push_back(node.query);
    }
    return failing;
}

// A struct must offer each member that its supertype has. A union holds only one of its members at a time, so
// there it is the supertype that must have room for each.
TypeNumber demanding_side(const TypeTable& types, const TypeQuery& query) {
    const bool is_struct = types[query.left].kind == TypeTerm::Kind::structure;
    return query.relation == TypeRelation::subtype && is_struct ? query.right : query.left;
}

const TypePart* missing_member(const TypeTable& types, const TypeQuery& query) {
    const TypeNumber demanding = demanding_side(types, query);
    const TypeNumber other = demanding == query.left ? query.right : query.left;
    const TypePart* missing = member_only_in(types, demanding, other);
    if (missing != nullptr || query.relation == TypeRelation::subtype) return missing;
    return member_only_in(types, other, demanding);
}

}  // namespace rcma::lab
