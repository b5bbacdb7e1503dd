#include "lab/types/topics/proof_figures.hpp"

#include <fmt/core.h>

#include "lab/steps/excerpt.hpp"
#include "lab/types/topics/proof_wording.hpp"

namespace rcma::lab {
namespace {

Subject type_subject(TypeNumber type) {
    return {Subject::Kind::type, type};
}

// A repeated query has the subject of its first occurrence, so pointing at one shows both.
Meaning query_meaning(const ProvedTypes& proved, std::size_t question, std::size_t number) {
    const RelationProof::Node& node = proved.proofs()[question]->nodes[number];
    const std::size_t first = node.rule == TypeRule::repeated ? node.first_occurrence : number;
    return {{Subject::Kind::node, static_cast<int>(question), static_cast<int>(first)},
            {type_subject(node.query.left), type_subject(node.query.right)},
            number == 0 ? proved.file().questions[question].span : Span()};
}

Mark query_mark(const RelationProof& proof, std::size_t number, std::size_t steps) {
    const RelationProof::Node& node = proof.nodes[number];
    if (node.parent && *node.parent >= steps) return Mark::hidden;
    if (proof.failure && steps >= proof.asked_count() && number >= *proof.failure)
        return number == proof.failure ? Mark::fault : Mark::faint;
    if (steps == 0 || steps > proof.asked_count()) return Mark::none;
    if (number == steps - 1) return Mark::current;
    const RelationProof::Node& current = proof.nodes[steps - 1];
    return current.rule == TypeRule::repeated && current.first_occurrence == number ? Mark::current
                                                                                    : Mark::none;
}

// On paper a number joins a repeated query to its first occurrence.
struct QueryLink {
    std::size_t number = 0;
    std::size_t first_repetition = 0;
};

std::map<std::size_t, QueryLink> query_links(const RelationProof& proof) {
    std::map<std::size_t, QueryLink> links;
    for (std::size_t node = 0; node < proof.asked_count(); ++node) {
        if (proof.nodes[node].rule == TypeRule::repeated)
            links.emplace(proof.nodes[node].first_occurrence, QueryLink{links.size() + 1, node});
    }
    return links;
}

}  // namespace

void add_proof_tree(Forest& forest, const ProvedTypes& proved, ProofProgress progress, std::size_t begin,
                    std::size_t end) {
    const RelationProof& proof = *proved.proofs()[progress.question];
    const std::map<std::size_t, QueryLink> links = query_links(proof);
    const std::size_t offset = forest.nodes.size();
    const auto shown_after = [&](std::size_t node, Mark mark) {
        return node < progress.steps ? mark : Mark::hidden;
    };
    for (std::size_t number = begin; number < end; ++number) {
        const RelationProof::Node& node = proof.nodes[number];
        const Meaning meaning = query_meaning(proved, progress.question, number);
        Forest::Node& drawn = forest.nodes.emplace_back(
            Forest::Node{{proved.text(node.query), meaning, query_mark(proof, number, progress.steps)}});
        if (node.parent && *node.parent >= begin) drawn.parent = offset + *node.parent - begin;
        if (number >= proof.asked_count()) continue;

        const bool is_repeated = node.rule == TypeRule::repeated;
        const Mark rule_mark = is_repeated                   ? Mark::path
                               : node.rule == TypeRule::none ? Mark::fault
                                                             : Mark::none;
        drawn.notes.push_back({type_rule_name(proved.types(), node), {}, shown_after(number, rule_mark)});
        if (const auto link = links.find(is_repeated ? node.first_occurrence : number); link != links.end()) {
            drawn.notes.push_back({fmt::format("({})", link->second.number),
                                   {meaning.subject},
                                   shown_after(std::max(number, link->second.first_repetition), Mark::path)});
        }
        if (number == 0)
            drawn.notes.push_back(
                {proof.holds() ? "✓" : "✗", {}, shown_after(proof.asked_count(), Mark::none)});
    }
}

Figure type_questions_figure(const ProvedTypes& proved, const std::vector<std::size_t>& questions,
                             ProofProgress progress, const Viewpoint& viewpoint) {
    const auto current = std::lower_bound(questions.begin(), questions.end(), progress.question);
    const Excerpt excerpt = rows_around(current - questions.begin(), questions.size(), viewpoint);
    Table table{.heading = {{{"No."}}, {{"Question"}}, {{"Holds"}}}};
    for (std::size_t row = excerpt.begin; row < excerpt.end; ++row) {
        const std::size_t question = questions[row];
        const RelationProof& proof = *proved.proofs()[question];
        const bool is_answered = question < progress.question ||
                                 (question == progress.question && progress.steps > proof.asked_count());
        const bool is_current = question == progress.question && !is_answered && progress.steps > 0;
        const Meaning meaning = query_meaning(proved, question, 0);
        table.rows.push_back({{{std::to_string(question + 1), meaning}},
                              {{narrow_query_text(proved.types(), proof.nodes[0].query), meaning,
                                is_current ? Mark::path : Mark::none}},
                              {{type_answer_text(proved.types(), proof),
                                query_meaning(proved, question, proof.failure.value_or(0)),
                                is_answered ? Mark::none : Mark::hidden}}});
    }
    return {"questions", "Questions", excerpt.note(), Figure::Place::side, std::move(table)};
}

Figure type_definitions_figure(const ProvedTypes& proved, const std::vector<TypeNumber>& expanded,
                               const Viewpoint& viewpoint) {
    constexpr std::size_t most_columns = 200;
    const std::vector<TypeDefinition>& definitions = proved.file().definitions;
    const auto is_expanded = [&](const TypeDefinition& definition) {
        return std::find(expanded.begin(), expanded.end(), definition.name) != expanded.end();
    };
    const auto first = std::find_if(definitions.begin(), definitions.end(), is_expanded);
    const Excerpt excerpt = rows_around(first == definitions.end() ? 0 : first - definitions.begin(),
                                        definitions.size(), viewpoint);
    Listing listing;
    for (std::size_t row = excerpt.begin; row < excerpt.end; ++row) {
        const TypeDefinition& definition = definitions[row];
        const Mark mark = is_expanded(definition) ? Mark::path : Mark::none;
        Phrases& line = listing.lines.emplace_back(Phrases{
            {proved.text(definition.name), {type_subject(definition.name), {}, definition.span}, mark},
            {" = ", {}, mark}});
        // A long line may be broken behind each member.
        const std::string body = type_text_within(proved.types(), definition.body, most_columns);
        for (std::size_t begin = 0, end = 0; begin < body.size(); begin = end) {
            end = std::min(body.find(';', begin), body.size()) + 2;
            line.push_back({body.substr(begin, end - begin),
                            {type_subject(definition.body), {}, definition.span},
                            mark});
        }
    }
    return {"definitions", "Definitions", definitions.empty() ? "there are none" : excerpt.note(),
            Figure::Place::side, std::move(listing)};
}

std::string narrow_query_text(const TypeTable& types, const TypeQuery& query) {
    constexpr std::size_t columns = 16;
    return query_text_within(types, query, columns);
}

std::string type_answer_text(const TypeTable& types, const RelationProof& proof) {
    if (proof.holds()) return "yes";
    const std::size_t node = failing_node_as_named(proof);
    return node == 0 ? "no" : "no, at " + narrow_query_text(types, proof.nodes[node].query);
}

}  // namespace rcma::lab
