#include "lab/marking/types/type_question.hpp"

#include <fmt/core.h>

#include "lab/marking/types/type_verdicts.hpp"
#include "lab/types/topics/proof_figures.hpp"
#include "lab/types/topics/proof_wording.hpp"

namespace rcma::lab {
namespace {

// Checks the verdicts of one answer.
class TypeVerdictChecker {
public:
    TypeVerdictChecker(const ProvedTypes& proved, TypeTable& types, Diagnostics& diagnostics)
        : proved_(proved), types_(types), diagnostics_(diagnostics) {}

    Result<std::optional<Mistake>, Refusal> mistake_in(const StatedTypeVerdict& verdict) {
        const RelationProof& proof = *proved_.proofs()[verdict.question];
        if (verdict.holds != proof.holds())
            return std::optional(proof.holds() ? needless_no(proof, verdict.span)
                                               : overlooked_failure(proof, verdict.span));
        if (!verdict.failing_query) return std::optional<Mistake>();
        return wrong_failure(proof, *verdict.failing_query);
    }

private:
    Mistake needless_no(const RelationProof& proof, Span span) const {
        Mistake mistake{fmt::format("{} does hold", proved_.text(proof.nodes[0].query)),
                        "a rule applies to every query of its proof", span};
        if (const std::optional<std::size_t> node = first_repeated_node(proof)) {
            const std::string query = proved_.text(proof.nodes[*node].query);
            const std::vector<std::string> path = premise_path(proved_.types(), proof, *node);
            mistake.reason += fmt::format("; at {} the query {} comes a second time, and so holds",
                                          access_text(path), query);
            mistake.details["repeated"] = query;
            mistake.details["path"] = path;
        }
        return mistake;
    }

    Mistake overlooked_failure(const RelationProof& proof, Span span) const {
        const std::size_t node = failing_node_as_named(proof);
        const std::string query = proved_.text(proof.nodes[node].query);
        const std::vector<std::string> path = premise_path(proved_.types(), proof, node);
        const std::string way =
            path.empty() ? "" : fmt::format("at {} it needs {}, but there ", access_text(path), query);
        Mistake mistake{fmt::format("{} does not hold", proved_.text(proof.nodes[0].query)),
                        way + obstacle_clause(proved_, proof), span};
        mistake.details["fails_at"] = query;
        mistake.details["path"] = path;
        return mistake;
    }

    // A proof that takes the premises in another order may fail elsewhere, which is just as right.
    Result<std::optional<Mistake>, Refusal> wrong_failure(const RelationProof& proof, AnswerPiece written) {
        const TypeQuery& ours = proof.nodes[failing_node_as_named(proof)].query;
        if (squeezed_query(written.text) == squeezed_query(narrow_query_text(types_, ours)))
            return std::optional<Mistake>();
        const std::optional<TypeQuery> stated = read_stated_query(written.text, types_);
        if (!stated) {
            diagnostics_.error("syntax", written.span, fmt::format("{} is no query", quote(written.text)))
                .note("behind a no may stand the query to which no rule applies, as in 'no, at int <= char'");
            return std::optional<Mistake>();
        }
        const TypeQuery expanded = with_names_expanded(types_, *stated);
        if (is_same_query(expanded, with_names_expanded(types_, ours))) return std::optional<Mistake>();
        const Result<std::vector<TypeQuery>, Refusal> failing =
            failing_queries(types_, proof.nodes[0].query, allowance_);
        if (!failing) return failing.problem();
        for (const TypeQuery& query : *failing) {
            if (is_same_query(expanded, query)) return std::optional<Mistake>();
        }
        const bool is_asked =
            std::any_of(proof.nodes.begin(), proof.nodes.end(), [&](const RelationProof::Node& node) {
                return is_same_query(expanded, with_names_expanded(types_, node.query));
            });
        return std::optional(
            Mistake{fmt::format("{} fails indeed, but not at {}", proved_.text(proof.nodes[0].query),
                                narrow_query_text(types_, *stated)),
                    is_asked ? "a rule still applies to that query"
                             : "its proof does not end in that query; mind which type stands on which side",
                    written.span});
    }

    const ProvedTypes& proved_;
    TypeTable& types_;
    Diagnostics& diagnostics_;
    std::size_t allowance_ = max_type_queries;
};

class TypeQuestion : public Question {
public:
    TypeQuestion(SharedTypes proved, std::vector<std::size_t> questions)
        : proved_(std::move(proved)), questions_(std::move(questions)) {}

    std::string task() const override {
        const auto has = [&](TypeRelation relation) {
            return std::any_of(questions_.begin(), questions_.end(), [&](std::size_t question) {
                return proved_->file().questions[question].query.relation == relation;
            });
        };
        const char* rules = !has(TypeRelation::subtype) ? "structural equality"
                            : !has(TypeRelation::equal) ? "subtyping"
                                                        : "structural equality and subtyping";
        const std::string which =
            questions_.size() > 1 ? "each question" : fmt::format("question {}", questions_[0] + 1);
        return fmt::format(
            "Decide {} with a proof tree, by the rules for {}. Where the answer is no, name a query to which "
            "no rule applies.",
            which, rules);
    }

    std::string sample() const override { return "X = Y: yes\nX <= Z: no, at void <= char\n"; }

    std::string solution() const override {
        std::string text;
        for (const std::size_t question : questions_) {
            const RelationProof& proof = *proved_->proofs()[question];
            text += fmt::format("{}. {}: {}\n", question + 1,
                                narrow_query_text(proved_->types(), proof.nodes[0].query),
                                type_answer_text(proved_->types(), proof));
        }
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        TypeTable types = proved_->types();
        std::map<std::size_t, std::vector<StatedTypeVerdict>> stated;
        for (const StatedTypeVerdict& verdict :
             read_type_verdicts(answer.text, proved_, questions_, types, diagnostics))
            stated[verdict.question].push_back(verdict);
        TypeVerdictChecker checker(*proved_, types, diagnostics);
        Marking marking;
        for (const std::size_t question : questions_) {
            std::optional<Mistake> mistake;
            if (stated[question].empty()) mistake = missing_verdict(question);
            for (const StatedTypeVerdict& verdict : stated[question]) {
                if (mistake) break;
                Result<std::optional<Mistake>, Refusal> found = checker.mistake_in(verdict);
                if (!found) return found.problem();
                mistake = std::move(*found);
            }
            if (!mistake) continue;
            mistake->details["question"] = question + 1;
            if (marking.distance++ == 0) marking.mistake = std::move(mistake);
        }
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        std::size_t queries = 0;
        for (const std::size_t question : questions_) queries += proved_->proofs()[question]->asked_count();
        if (2 * queries > max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        std::vector<Worksheet> sheets;
        for (const std::size_t question : questions_)
            sheets.push_back(type_proof_worksheet(*proved_, question));
        return sheets;
    }

private:
    Mistake missing_verdict(std::size_t question) const {
        return {fmt::format("question {} has no verdict", question + 1),
                fmt::format("say yes or no to {}", proved_->text(proved_->file().questions[question].query))};
    }

    SharedTypes proved_;
    std::vector<std::size_t> questions_;
};

}  // namespace

Asked type_question(const SharedTypes& proved, std::vector<std::size_t> questions) {
    if (questions.empty())
        return Refusal{Refusal::Cause::unsuited, "the file has no questions", "add a line such as ? A = B"};
    if (const std::optional<Refusal> refusal = proved->refusal_among(questions)) return *refusal;
    return ask<TypeQuestion>(proved, std::move(questions));
}

}  // namespace rcma::lab
