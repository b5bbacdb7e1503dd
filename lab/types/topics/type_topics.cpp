#include "lab/types/topics/type_topics.hpp"

#include <fmt/core.h>

#include <numeric>

#include "lab/steps/wording.hpp"
#include "lab/types/topics/proof_wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

Verdict question_verdict(const ProvedTypes& proved, const Result<RelationProof, Refusal>& proof) {
    if (!proof) return {Verdict::Tone::stopped, proof.error()};
    if (proof->holds()) {
        const std::optional<std::size_t> repeated = first_repeated_node(*proof);
        return {Verdict::Tone::yes,
                repeated ? fmt::format("yes, with {} repeated", proved.text(proof->nodes[*repeated].query))
                         : "yes"};
    }
    const std::size_t node = failing_node_as_named(*proof);
    const std::string place = node == 0 ? "" : fmt::format("in {}, ", proved.text(proof->nodes[node].query));
    return {Verdict::Tone::no, fmt::format("no: {}{}", place, obstacle_clause(proved, *proof))};
}

Verdict overall_verdict(const ProvedTypes& proved) {
    std::size_t holding = 0;
    for (const Result<RelationProof, Refusal>& proof : proved.proofs()) {
        if (!proof) return {Verdict::Tone::stopped, proof.error()};
        holding += proof->holds() ? 1 : 0;
    }
    if (proved.proofs().empty()) return {Verdict::Tone::plain, "no questions; add one such as ? A = B"};
    return {Verdict::Tone::plain, fmt::format("{} yes, {} no", number_text(holding),
                                              number_text(proved.proofs().size() - holding))};
}

Fact question_facts(const ProvedTypes& proved, std::size_t question) {
    const Result<RelationProof, Refusal>& proof = proved.proofs()[question];
    Fact facts;
    facts["question"] = proved.text(proved.file().questions[question].query);
    facts["holds"] = proof ? Fact(proof->holds()) : Fact();
    if (!proof) return facts;
    facts["queries"] = proof->asked_count();
    if (proof->holds()) return facts;
    const std::size_t node = failing_node_as_named(*proof);
    facts["fails_at"] = proved.text(proof->nodes[node].query);
    facts["path"] = premise_path(proved.types(), *proof, node);
    return facts;
}

// Every topic reports all answers, so that their places are those of the questions. The first does the work.
void report_answers(const ProvedTypes& proved, Fact& facts) {
    if (std::holds_alternative<Fact::List>(facts["answers"].value())) return;
    Fact::List answers;
    Fact::List questions;
    for (const Result<RelationProof, Refusal>& proof : proved.proofs()) {
        questions.push_back(question_facts(proved, answers.size()));
        answers.push_back(proof ? Fact(proof->holds()) : Fact());
    }
    facts["answers"] = std::move(answers);
    facts["questions"] = std::move(questions);
}

std::string question_title(const ProvedTypes& proved, std::size_t question) {
    constexpr std::size_t most_columns = 16;
    const std::string text = proved.text(proved.file().questions[question].query);
    return column_count(text) <= most_columns ? text : fmt::format("Question {}", question + 1);
}

}  // namespace

std::vector<TypeTopic> type_topics(const SharedTypes& proved) {
    std::vector<std::size_t> all(proved->proofs().size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<TypeTopic> topics{{{"proof", "Proofs", Topic::View::types}, all}};
    topics.back().topic.verdict = [proved](const Options&) { return overall_verdict(*proved); };
    for (const std::size_t question : all) {
        topics.push_back(
            {{fmt::format("q{}", question + 1), question_title(*proved, question), Topic::View::types},
             {question}});
        topics.back().topic.verdict = [proved, question](const Options&) {
            return question_verdict(*proved, proved->proofs()[question]);
        };
    }
    for (TypeTopic& each : topics) {
        each.topic.construct = [proved, questions = each.questions](const Options&) {
            return type_proof_steps(proved, questions);
        };
        each.topic.report = [proved](const Options&, Fact& facts) { report_answers(*proved, facts); };
    }
    return topics;
}

}  // namespace rcma::lab
