#include "lab/types/topics/proof_wording.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t member_columns = 24;

const char* kind_with_article(TypeTerm::Kind kind) {
    switch (kind) {
    case TypeTerm::Kind::base: return "a base type";
    case TypeTerm::Kind::name: return "a name";
    case TypeTerm::Kind::pointer: return "a pointer";
    case TypeTerm::Kind::array: return "an array";
    case TypeTerm::Kind::function: return "a function";
    case TypeTerm::Kind::structure: return "a struct";
    case TypeTerm::Kind::union_type: return "a union";
    }
    RCMA_UNREACHABLE("every kind of type has a name");
}

std::string member_list(const TypeTerm& term) {
    std::vector<std::string> names;
    for (const TypePart& member : term.parts) names.push_back(abbreviate(member.name, member_columns));
    return listed(names);
}

std::string expansion_sentence(const ProvedTypes& proved, const TypeQuery& query) {
    std::vector<std::string> names;
    for (const TypeNumber side : {query.left, query.right}) {
        if (proved.types().expanded(side) != side) names.push_back(proved.text(side));
    }
    return fmt::format("In {}, {} {}.", proved.text(query), listed(names),
                       names.size() > 1 ? "are names, so they are replaced by their definitions"
                                        : "is a name, so it is replaced by its definition");
}

std::string members_sentence(const TypeTable& types, const TypeQuery& query) {
    const TypeTerm& left = types[query.left];
    const TypeTerm& right = types[query.right];
    const TypeTerm& demanding = types[demanding_side(types, query)];
    const bool is_union = left.kind == TypeTerm::Kind::union_type;
    if (demanding.parts.empty())
        return fmt::format("The {} side has no members, so it asks for nothing.",
                           is_union ? "left" : "right");
    if (query.relation == TypeRelation::equal) {
        const bool has_same_order =
            std::equal(left.parts.begin(), left.parts.end(), right.parts.begin(),
                       [](const TypePart& one, const TypePart& other) { return one.name == other.name; });
        return fmt::format("Both {} have just {}, so the types of each member must be equal.{}",
                           is_union ? "unions" : "structs", member_list(left),
                           has_same_order ? "" : " The order changes no access path, so it does not count.");
    }
    if (is_union) {
        return fmt::format(
            "A union holds one member at a time, so here the right one must have room for {}, each "
            "with a supertype. It may have more.",
            member_list(left));
    }
    return fmt::format(
        "The right struct asks for {}, which the left one has, so each needs a subtype there.{}",
        member_list(right),
        left.parts.size() > right.parts.size() ? " Further members on the left do no harm." : "");
}

std::string function_sentence(const ProvedTypes& proved, const TypeQuery& query) {
    const std::size_t arguments = proved.types()[query.left].parts.size() - 1;
    const char* need = arguments == 0 ? "only the results, since there are no arguments"
                       : query.relation == TypeRelation::equal
                           ? "the results, and then the arguments one by one"
                           : "the results in the same direction (covariant), but the arguments the other way "
                             "round (contravariant)";
    return fmt::format("{} compares {}.", proved.text(query), need);
}

// C knows a struct by its declaration, not by its members.
bool compares_two_declarations(const TypeTable& types, const RelationProof::Node& node) {
    if (node.rule == TypeRule::members) return true;
    return node.rule == TypeRule::expand && types[types.expanded(node.query.left)].has_members() &&
           types.declaring_name(node.query.left) != types.declaring_name(node.query.right);
}

}  // namespace

std::string type_rule_name(const TypeTable& types, const RelationProof::Node& node) {
    switch (node.rule) {
    case TypeRule::same: return "same";
    case TypeRule::base: return "base";
    case TypeRule::repeated: return "repeated";
    case TypeRule::expand: return "typedef";
    case TypeRule::pointer: return "pointer";
    case TypeRule::array: return "array";
    case TypeRule::function: return "function";
    case TypeRule::members:
        return types[node.query.left].kind == TypeTerm::Kind::structure ? "struct" : "union";
    case TypeRule::none: return "no rule";
    }
    RCMA_UNREACHABLE("every rule has a name");
}

std::string deduction_sentence(const ProvedTypes& proved, const RelationProof& proof, std::size_t node) {
    const TypeQuery& query = proof.nodes[node].query;
    const std::string text = proved.text(query);
    const bool is_equation = query.relation == TypeRelation::equal;
    switch (proof.nodes[node].rule) {
    case TypeRule::same: return fmt::format("{} holds, since the two sides are syntactically equal.", text);
    case TypeRule::base:
        return fmt::format(
            "{} holds, since each {} can be converted to {}. The order is char, short, int, long, "
            "float, double.",
            text, proved.text(query.left), proved.text(query.right));
    case TypeRule::repeated:
        return fmt::format("{} is asked a second time, so it holds: {}.", text,
                           proof.is_ancestor(proof.nodes[node].first_occurrence, node)
                               ? "going round again could show no new difference"
                               : "another branch has dealt with it already");
    case TypeRule::expand: return expansion_sentence(proved, query);
    case TypeRule::pointer:
        return fmt::format("{} compares two pointers, so {}.", text,
                           is_equation ? "what they point to must be equal"
                                       : "their targets are compared in the same direction");
    case TypeRule::array:
        return fmt::format(
            "{} compares two arrays, which count like pointers here: the lengths fit, so the elements "
            "are next.",
            text);
    case TypeRule::function: return function_sentence(proved, query);
    case TypeRule::members: return members_sentence(proved.types(), query);
    case TypeRule::none:
        return fmt::format("No rule applies to {}: {}.", text, obstacle_clause(proved, proof));
    }
    RCMA_UNREACHABLE("every rule has a sentence");
}

std::string conclusion_sentence(const ProvedTypes& proved, const RelationProof& proof) {
    const TypeQuery& question = proof.nodes.front().query;
    if (!proof.holds()) {
        const std::size_t node = failing_node_as_named(proof);
        const std::vector<std::string> path = premise_path(proved.types(), proof, node);
        if (path.empty())
            return fmt::format("So {} does not hold: {}.", proved.text(question),
                               obstacle_clause(proved, proof));
        return fmt::format("So {} does not hold: at {} it needs {}, and that fails.", proved.text(question),
                           access_text(path), proved.text(proof.nodes[node].query));
    }
    const bool differs_in_c =
        question.relation == TypeRelation::equal &&
        std::any_of(proof.nodes.begin(), proof.nodes.end(), [&](const RelationProof::Node& node) {
            return compares_two_declarations(proved.types(), node);
        });
    return fmt::format(
        "So {} holds, since every branch is closed.{}", proved.text(question),
        differs_in_c ? " In C itself the two are different, since it tells structs apart by name." : "");
}

std::size_t failing_node_as_named(const RelationProof& proof) {
    RCMA_ASSERT(!proof.holds(), "only a proof that fails has a failing query");
    const std::size_t node = proof.asked_count() - 1;
    return node > 0 && proof.nodes[node - 1].rule == TypeRule::expand ? node - 1 : node;
}

std::string obstacle_clause(const ProvedTypes& proved, const RelationProof& proof) {
    const TypeTable& types = proved.types();
    const TypeQuery& query = proof.nodes[proof.asked_count() - 1].query;
    const TypeTerm& left = types[query.left];
    const TypeTerm& right = types[query.right];
    if (left.kind != right.kind)
        return fmt::format("the left side is {}, and the right one {}", kind_with_article(left.kind),
                           kind_with_article(right.kind));
    if (left.kind == TypeTerm::Kind::array) return "the arrays do not have the same length";
    if (left.kind == TypeTerm::Kind::function) {
        return fmt::format("the left function takes {}, and the right one {}",
                           counted(static_cast<long long>(left.parts.size()) - 1, "argument"),
                           right.parts.size() - 1);
    }
    if (left.kind == TypeTerm::Kind::base) {
        if (query.relation == TypeRelation::equal) return "they are different base types";
        return fmt::format("not every {} is a value of {}", left.text, right.text);
    }
    const TypePart* missing = missing_member(types, query);
    RCMA_ASSERT(missing != nullptr, "the rule for structs applies unless a member is missing");
    return fmt::format("the {} side has no member {}",
                       types.member(query.left, missing->name) ? "right" : "left",
                       abbreviate(missing->name, member_columns));
}

std::optional<std::size_t> first_repeated_node(const RelationProof& proof) {
    std::optional<std::size_t> first;
    std::vector<std::size_t> ancestors;
    for (std::size_t number = 0; number < proof.asked_count(); ++number) {
        const RelationProof::Node& node = proof.nodes[number];
        while (!ancestors.empty() && ancestors.back() != node.parent) ancestors.pop_back();
        if (node.rule == TypeRule::repeated) {
            if (std::binary_search(ancestors.begin(), ancestors.end(), node.first_occurrence)) return number;
            if (!first) first = number;
        }
        ancestors.push_back(number);
    }
    return first;
}

std::string premise_name(const TypeTable& types, const RelationProof& proof, std::size_t node) {
    const std::size_t premise = proof.nodes[node].premise;
    const RelationProof::Node& parent = proof.nodes[proof.nodes[node].parent.value_or(0)];
    if (parent.rule == TypeRule::members) {
        const std::string& name = types[demanding_side(types, parent.query)].parts[premise].name;
        return "member " + abbreviate(name.substr(0, 8 * member_columns), member_columns);
    }
    if (parent.rule == TypeRule::function)
        return premise == 0 ? "result" : fmt::format("argument {}", premise);
    return parent.rule == TypeRule::pointer ? "target"
           : parent.rule == TypeRule::array ? "element"
                                            : "definitions";
}

std::vector<std::string> premise_path(const TypeTable& types, const RelationProof& proof, std::size_t node) {
    std::vector<std::string> path;
    while (const std::optional<std::size_t> parent = proof.nodes[node].parent) {
        if (proof.nodes[*parent].rule != TypeRule::expand) path.push_back(premise_name(types, proof, node));
        node = *parent;
    }
    std::reverse(path.begin(), path.end());
    return path;
}

std::string access_text(const std::vector<std::string>& path) {
    constexpr std::size_t most_bytes = 70;
    std::string text = "x";
    bool has_prefix = false;
    for (std::size_t at = 0; at < path.size(); ++at) {
        if (text.size() > most_bytes) return text + "…";
        const bool is_arrow =
            path[at] == "target" && at + 1 < path.size() && path[at + 1].starts_with("member ");
        const std::string& step = path[is_arrow ? ++at : at];
        if (step == "target" || step.starts_with("argument")) {
            if (step == "target" && text.starts_with("argument")) text = fmt::format("({})", text);
            text.insert(0, step == "target" ? "*" : step + " of ");
            has_prefix = true;
            continue;
        }
        if (std::exchange(has_prefix, false)) text = fmt::format("({})", text);
        text += step == "result"    ? "()"
                : step == "element" ? "[0]"
                                    : (is_arrow ? "->" : ".") + step.substr(step.find(' ') + 1);
    }
    return text;
}

}  // namespace rcma::lab
