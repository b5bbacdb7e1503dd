#include "lab/pushdown/topics/grammar_topics.hpp"

#include <fmt/core.h>

#include "lab/pushdown/file_text.hpp"
#include "lab/pushdown/topics/determinism_steps.hpp"
#include "lab/pushdown/topics/grammar_notation.hpp"
#include "lab/pushdown/topics/pushdown_run.hpp"
#include "lab/steps/lazy.hpp"

namespace rcma::lab {
namespace {

using SharedGrammarPushdown = std::shared_ptr<const GrammarPushdownNotation>;

// Step 0 has the states, step n + 1 adds transition n, and the last one marks the conflicts.
class GrammarPushdownSteps : public Construction {
public:
    explicit GrammarPushdownSteps(SharedGrammarPushdown notation)
        : notation_(std::move(notation)), determinism_(test_determinism(notation_->automaton())) {
        is_conflicting_ =
            determinism_ ? conflicting_transitions(*determinism_) : std::vector<bool>(last_step());
    }

    std::size_t last_step() const override { return notation_->automaton().transitions.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {Remark::Kind::done, notation_->states_sentence()};
        if (step < last_step())
            return {Remark::Kind::done, notation_->transition_sentence(static_cast<int>(step) - 1)};
        return {Remark::Kind::done,
                fmt::format("The automaton has {}. {}.", notation_->size_text(), conclusion())};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const int added = static_cast<int>(viewpoint.step) - 1;
        const auto mark = [&](int transition) {
            if (viewpoint.step == last_step()) return is_conflicting_[transition] ? Mark::fault : Mark::none;
            if (transition > added) return Mark::hidden;
            return transition == added ? Mark::current : Mark::none;
        };
        return {notation_->transition_table(std::max(added, 0), mark, viewpoint, Figure::Place::main),
                notation_->states_figure(viewpoint)};
    }

    std::optional<Product> product() const override {
        return Product{"automaton", pushdown_file_text(notation_->automaton())};
    }

private:
    std::string conclusion() const {
        if (!determinism_) return "That is too large to look for conflicts";
        if (determinism_->conflicts.empty()) return "No two of those conflict, so it is deterministic";
        return fmt::format("It is not deterministic, since the transitions {} conflict",
                           conflicts_text(*determinism_));
    }

    SharedGrammarPushdown notation_;
    Result<Determinism, Refusal> determinism_;
    std::vector<bool> is_conflicting_;
};

Topic with_automaton(Topic topic, const SharedGrammar& grammar,
                     Result<GrammarAutomaton, Refusal> (*make)(const Grammar&)) {
    const Lazy<Result<SharedGrammarPushdown, Refusal>> made([=]() -> Result<SharedGrammarPushdown, Refusal> {
        Result<GrammarAutomaton, Refusal> automaton = make(grammar->grammar);
        if (!automaton) return automaton.problem();
        return std::make_shared<const GrammarPushdownNotation>(grammar, std::move(*automaton));
    });
    topic.verdict = [=](const Options&) {
        if (!*made) return Verdict{Verdict::Tone::stopped, made->error()};
        return Verdict{Verdict::Tone::plain, (**made)->size_text()};
    };
    topic.construct = [=](const Options&) {
        return *made ? build<GrammarPushdownSteps>(**made) : made->problem();
    };
    topic.run = [=](const Options&, std::string_view word) {
        return *made ? run_pushdown(**made, word) : made->problem();
    };
    topic.is_in_summary = false;
    return topic;
}

}  // namespace

Topics grammar_pushdown_topics(const SharedGrammar& grammar) {
    return {
        with_automaton({"item-automaton", "Item automaton", Topic::View::top_down}, grammar, item_automaton),
        with_automaton({"shift-reduce", "Shift-reduce", Topic::View::bottom_up}, grammar,
                       shift_reduce_automaton)};
}

}  // namespace rcma::lab
