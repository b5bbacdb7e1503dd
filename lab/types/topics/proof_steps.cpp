// Proofs that grow from their conclusions, one question after the other.

#include <fmt/core.h>

#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "lab/types/topics/proof_figures.hpp"
#include "lab/types/topics/proof_wording.hpp"
#include "lab/types/topics/type_topics.hpp"

namespace rcma::lab {
namespace {

// A proof has a step for each query that it asks, and one for its conclusion. Several proofs are summed up in
// one more.
class TypeProofSteps : public Construction {
public:
    TypeProofSteps(SharedTypes proved, std::vector<std::size_t> questions)
        : proved_(std::move(proved)), questions_(std::move(questions)) {
        for (const std::size_t question : questions_) {
            starts_.push_back(steps_);
            steps_ += proof(question).asked_count() + 1;
            nodes_ += proof(question).nodes.size();
        }
    }

    std::size_t last_step() const override { return questions_.size() > 1 ? steps_ + 1 : steps_; }

    Remark remark(std::size_t step) const override {
        if (questions_.empty())
            return {Remark::Kind::done,
                    "The file asks nothing yet; add a line such as ? A = B or ? S <= R to it."};
        if (step == 0) {
            return {
                Remark::Kind::done,
                fmt::format(
                    "A rule reduces each query to simpler ones. A query that comes a second time holds{}.",
                    proved_->file().has_qualifiers ? ". Since const changes no access path, it is left out"
                                                   : ", and one to which no rule applies ends the proof")};
        }
        if (step > steps_) return {Remark::Kind::done, summary()};
        const ProofProgress progress = progress_at(step);
        const RelationProof& current = proof(progress.question);
        if (progress.steps <= current.asked_count())
            return {Remark::Kind::done, deduction_sentence(*proved_, current, progress.steps - 1)};
        return {current.holds() ? Remark::Kind::success : Remark::Kind::failure,
                conclusion_sentence(*proved_, current)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const ProofProgress progress = progress_at(viewpoint.step);
        return {proof_figure(progress, viewpoint),
                type_questions_figure(*proved_, questions_, progress, viewpoint),
                type_definitions_figure(*proved_, expanded_names(progress), viewpoint)};
    }

private:
    const RelationProof& proof(std::size_t question) const { return *proved_->proofs()[question]; }

    ProofProgress progress_at(std::size_t step) const {
        if (questions_.empty()) return {};
        const std::size_t begun = std::lower_bound(starts_.begin(), starts_.end(), step) - starts_.begin();
        const std::size_t place = std::max<std::size_t>(begun, 1) - 1;
        return {questions_[place], step - starts_[place]};
    }

    std::string summary() const {
        std::vector<std::string> holding;
        for (const std::size_t question : questions_) {
            if (proof(question).holds()) holding.push_back(std::to_string(question + 1));
        }
        if (holding.empty()) return "The answer is no for all of the questions.";
        if (holding.size() == questions_.size()) return "The answer is yes for all of the questions.";
        return fmt::format("The answer is yes for question{} {}, and no for the rest.",
                           holding.size() > 1 ? "s" : "", listed(holding));
    }

    std::vector<TypeNumber> expanded_names(ProofProgress progress) const {
        if (progress.steps == 0 || progress.steps > proof(progress.question).asked_count()) return {};
        const RelationProof::Node& node = proof(progress.question).nodes[progress.steps - 1];
        if (node.rule != TypeRule::expand) return {};
        const TypeTable& types = proved_->types();
        return {node.query.left, node.query.right, types.declaring_name(node.query.left),
                types.declaring_name(node.query.right)};
    }

    // One proof is shown at a time, and at the end all of them.
    Figure proof_figure(ProofProgress progress, const Viewpoint& viewpoint) const {
        Forest forest{.shape = Forest::Shape::proof};
        if (questions_.empty()) return {"proof", "Proof", "", Figure::Place::main, std::move(forest)};
        const bool shows_all = viewpoint.step > steps_ && (viewpoint.is_whole || nodes_ <= max_shown_nodes);
        for (std::size_t place = 0; shows_all && place + 1 < questions_.size(); ++place) {
            const std::size_t size = proof(questions_[place]).nodes.size();
            add_proof_tree(forest, *proved_, {questions_[place], size + 1}, 0, size);
        }
        const RelationProof& current = proof(progress.question);
        const std::size_t size = current.nodes.size();
        const std::size_t focus = std::clamp<std::size_t>(progress.steps, 1, current.asked_count()) - 1;
        const Excerpt excerpt =
            size <= max_shown_nodes ? Excerpt{0, size, size} : rows_around(focus, size, viewpoint);
        add_proof_tree(forest, *proved_, progress, excerpt.begin, excerpt.end);
        return {"proof", shows_all ? "Proofs" : "Proof", excerpt.note("queries"), Figure::Place::main,
                std::move(forest)};
    }

    SharedTypes proved_;
    std::vector<std::size_t> questions_;
    std::vector<std::size_t> starts_;  // So many steps come before each proof.
    std::size_t steps_ = 0;
    std::size_t nodes_ = 0;
};

}  // namespace

Built type_proof_steps(const SharedTypes& proved, std::vector<std::size_t> questions) {
    if (const std::optional<Refusal> refusal = proved->refusal_among(questions)) return *refusal;
    return build<TypeProofSteps>(proved, std::move(questions));
}

}  // namespace rcma::lab
