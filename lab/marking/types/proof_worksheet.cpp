// A proof as a table with a row for each query. The student writes down the query, and names its rule.

#include <fmt/core.h>

#include "lab/marking/answer_text.hpp"
#include "lab/marking/types/type_question.hpp"
#include "lab/types/topics/proof_figures.hpp"
#include "lab/types/topics/proof_wording.hpp"

namespace rcma::lab {
namespace {

constexpr const char* type_rule_names =
    "same, base, repeated, typedef, pointer, array, function, struct or none";

struct TypeRuleWord {
    std::string_view word;
    TypeRule rule;
};

constexpr TypeRuleWord type_rule_words[] = {
    {"same", TypeRule::same},       {"equal", TypeRule::same},     {"axiom", TypeRule::same},
    {"base", TypeRule::base},       {"basic", TypeRule::base},     {"repeated", TypeRule::repeated},
    {"repeat", TypeRule::repeated}, {"again", TypeRule::repeated}, {"typedef", TypeRule::expand},
    {"expand", TypeRule::expand},   {"name", TypeRule::expand},    {"pointer", TypeRule::pointer},
    {"ptr", TypeRule::pointer},     {"array", TypeRule::array},    {"function", TypeRule::function},
    {"fun", TypeRule::function},    {"struct", TypeRule::members}, {"union", TypeRule::members},
    {"none", TypeRule::none},       {"norule", TypeRule::none},    {"fails", TypeRule::none},
};

// Says why the rule is not the one for the node, without saying which is.
const char* objection_to(TypeRule tried, const RelationProof::Node& node) {
    const bool has_premises = tried != TypeRule::same && tried != TypeRule::base && tried != TypeRule::none;
    if (has_premises && node.rule == TypeRule::same)
        return "Nothing needs to be taken apart here; compare the two sides as they stand.";
    if (has_premises && node.rule == TypeRule::repeated)
        return "Before you take a query apart, look through the rows above it.";
    switch (tried) {
    case TypeRule::same: return "The two sides are not syntactically equal.";
    case TypeRule::base:
        return "That rule is for s ≤ t with two arithmetic types, where each s can be converted to t.";
    case TypeRule::repeated: return "No row above has this query, with the same types on the same sides.";
    case TypeRule::expand: return "Neither side is a name as a whole, so there is nothing to expand yet.";
    case TypeRule::pointer: return "That rule needs a pointer on both sides, as they are written.";
    case TypeRule::array: return "That rule needs an array on both sides, with lengths that fit.";
    case TypeRule::function: return "That rule needs a function on both sides, with equally many arguments.";
    case TypeRule::members:
        return "That rule needs both sides written out with their members, and none that is needed may be "
               "missing.";
    case TypeRule::none: return "The proof does not fail here, since one of the rules applies.";
    }
    RCMA_UNREACHABLE("every rule has its condition");
}

EntryMark mark_rule(const ProvedTypes& proved, const RelationProof& proof, std::size_t number,
                    std::string_view entry) {
    const RelationProof::Node& node = proof.nodes[number];
    const std::string word = bare_word(entry);
    const auto* found = std::find_if(std::begin(type_rule_words), std::end(type_rule_words),
                                     [&](const TypeRuleWord& each) { return each.word == word; });
    if (found == std::end(type_rule_words))
        return {EntryMark::Kind::unreadable, fmt::format("Write {}.", type_rule_names)};
    // An axiom such as int ≤ int may be closed in several ways.
    const bool is_asked_before =
        std::any_of(proof.nodes.data(), &node,
                    [&](const RelationProof::Node& earlier) { return earlier.query == node.query; });
    const bool is_same_base =
        node.rule == TypeRule::same && proved.types()[node.query.left].kind == TypeTerm::Kind::base;
    if (found->rule == node.rule || (found->rule == TypeRule::repeated && is_asked_before) ||
        (found->rule == TypeRule::base && is_same_base))
        return {EntryMark::Kind::right, deduction_sentence(proved, proof, number)};
    return {EntryMark::Kind::wrong, objection_to(found->rule, node)};
}

EntryMark mark_query(const ProvedTypes& proved, const RelationProof& proof, std::size_t number,
                     std::string_view entry) {
    const RelationProof::Node& node = proof.nodes[number];
    const std::size_t parent = node.parent.value_or(0);
    TypeTable types = proved.types();
    const std::optional<TypeQuery> stated = read_type_query(entry, types);
    if (!stated)
        return {EntryMark::Kind::unreadable, "Write two types with = or <= between them, such as X* <= Y*."};
    const std::string part = premise_name(types, proof, number);
    const bool is_contravariant =
        node.query.relation == TypeRelation::subtype && part.starts_with("argument");
    if (is_same_query(*stated, node.query)) {
        return {EntryMark::Kind::right,
                fmt::format(
                    "Row {} needs this for its {}{}.", parent + 1, part,
                    is_contravariant ? ", with the sides swapped, since arguments are contravariant" : "")};
    }
    if (stated->relation != node.query.relation)
        return {EntryMark::Kind::wrong, "A premise asks for the same relation as its conclusion."};
    if (stated->left == node.query.right && stated->right == node.query.left) {
        return {EntryMark::Kind::wrong, is_contravariant ? "The left function must take all that the right "
                                                           "one may be given, so think about the direction."
                                                         : "Only the arguments of a function change sides."};
    }
    return {
        EntryMark::Kind::wrong,
        fmt::format("Take the {} from each side of row {}, just as it is written there.", part, parent + 1)};
}

std::string typed_query(std::string text) {
    const std::string_view sign = "≤";
    if (const std::size_t at = text.find(sign); at != std::string::npos) text.replace(at, sign.size(), "<=");
    return text;
}

}  // namespace

Worksheet type_proof_worksheet(const ProvedTypes& proved, std::size_t question) {
    constexpr std::size_t side_columns = 34;
    const RelationProof& proof = *proved.proofs()[question];
    Worksheet sheet{.title = fmt::format("Question {}: {}", question + 1,
                                         narrow_query_text(proved.types(), proof.nodes[0].query)),
                    .instruction = fmt::format("Write each query, such as X* <= Y*, and name its rule: {}.",
                                               type_rule_names),
                    .aids = {type_definitions_figure(proved, {}, {.is_whole = true})},
                    .table = {.heading = {{{"Row"}}, {{"For"}}, {{"Query"}}, {{"Rule"}}}},
                    .is_stepwise = true};
    for (std::size_t row = 0; row < proof.asked_count(); ++row) {
        const RelationProof::Node& node = proof.nodes[row];
        const std::string query = query_text_within(proved.types(), node.query, side_columns);
        // Nobody learns from copying a struct or a definition, so such a query is given.
        const bool is_given = !node.parent || proof.nodes[*node.parent].rule == TypeRule::expand ||
                              query.find('{') != std::string::npos || query.find("…") != std::string::npos;
        const std::string origin =
            node.parent ? fmt::format("{} of {}", premise_name(proved.types(), proof, row), *node.parent + 1)
                        : "the question";
        sheet.table.rows.push_back(
            {{{std::to_string(row + 1)}}, {{origin}}, is_given ? Phrases{{query}} : Phrases(), {}});
        if (!is_given) {
            sheet.blanks.push_back({row, 2, fmt::format("Query {}", row + 1), typed_query(query),
                                    [&proved, &proof, row](std::string_view entry) {
                                        return mark_query(proved, proof, row, entry);
                                    }});
        }
        sheet.blanks.push_back({row, 3, fmt::format("Rule {}", row + 1),
                                node.rule == TypeRule::none ? "none" : type_rule_name(proved.types(), node),
                                [&proved, &proof, row](std::string_view entry) {
                                    return mark_rule(proved, proof, row, entry);
                                }});
    }
    return sheet;
}

}  // namespace rcma::lab
