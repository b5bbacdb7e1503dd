#include "lab/pushdown/topics/pushdown_topics.hpp"

#include <fmt/core.h>

#include "lab/pushdown/file_text.hpp"
#include "lab/pushdown/topics/determinism_steps.hpp"
#include "lab/pushdown/topics/pushdown_run.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// There is nothing to construct, so the steps only read the transitions aloud.
class GivenPushdown : public Construction {
public:
    explicit GivenPushdown(SharedPushdown notation) : notation_(std::move(notation)) {}

    std::size_t last_step() const override { return notation_->automaton().transitions.size() + 1; }

    Remark remark(std::size_t step) const override {
        const PushdownAutomaton& automaton = notation_->automaton();
        if (step == 0) {
            return {Remark::Kind::done,
                    fmt::format(
                        "The stack starts with {}. States and stack symbols are the same, and the topmost is "
                        "the state.",
                        notation_->states_text({automaton.start}))};
        }
        if (step == last_step()) return {Remark::Kind::done, acceptance()};
        const int number = static_cast<int>(step) - 1;
        return {Remark::Kind::done, fmt::format("Transition {}: with {} on top, {}.", number,
                                                notation_->states_text(automaton.transitions[number].top),
                                                notation_->effect(number))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const int taken = static_cast<int>(viewpoint.step) - 1;
        const auto mark = [&](int transition) { return transition == taken ? Mark::current : Mark::none; };
        return {notation_->transition_table(std::max(taken, 0), mark, viewpoint, Figure::Place::main),
                notation_->states_figure(viewpoint)};
    }

    std::optional<Product> product() const override {
        return Product{"automaton", pushdown_file_text(notation_->automaton())};
    }

private:
    std::string acceptance() const {
        std::vector<std::string> finals;
        for (int state = 0; state < static_cast<int>(notation_->automaton().states.size()); ++state) {
            if (notation_->automaton().states[state].is_final)
                finals.push_back(notation_->states_text({state}));
        }
        if (finals.empty()) return "No state is final, so no word is accepted.";
        return fmt::format(
            "A word is accepted if some computation reads all of it and leaves just {} on the stack.",
            listed(finals, "or"));
    }

    SharedPushdown notation_;
};

Topic given_pushdown_topic(const SharedPushdown& notation) {
    return {
        .name = "automaton",
        .title = "Automaton",
        .verdict =
            [=](const Options&) {
                return Verdict{Verdict::Tone::plain, "pushdown, " + notation->size_text()};
            },
        .construct = [=](const Options&) { return build<GivenPushdown>(notation); },
        .run = [=](const Options&, std::string_view word) { return run_pushdown(notation, word); },
        .report =
            [=](const Options&, Fact& facts) {
                facts["kind"] = "pushdown";
                facts["states"]["given"] = notation->automaton().states.size();
            },
    };
}

Verdict determinism_verdict(const Result<Determinism, Refusal>& tested) {
    if (!tested) return {Verdict::Tone::stopped, tested.error()};
    if (tested->conflicts.empty()) return {Verdict::Tone::yes, "yes, no two transitions conflict"};
    return {Verdict::Tone::no, fmt::format("no: {} conflict", conflicts_text(*tested))};
}

void report_determinism(const Result<Determinism, Refusal>& tested, Fact& facts) {
    facts["deterministic"] = tested ? Fact(tested->conflicts.empty()) : Fact{};
    if (!tested) return;
    Fact::List pairs;
    for (const auto& [one, other] : tested->conflicts) pairs.emplace_back(Fact::List{Fact(one), Fact(other)});
    facts["conflicts"] = std::move(pairs);
}

Topic determinism_topic(const SharedPushdown& notation) {
    const Lazy<Result<Determinism, Refusal>> tested([=] { return test_determinism(notation->automaton()); });
    return {
        .name = "determinism",
        .title = "Deterministic",
        .verdict = [=](const Options&) { return determinism_verdict(*tested); },
        .construct =
            [=](const Options&) {
                return *tested ? determinism_steps(notation, **tested) : tested->problem();
            },
        .report = [=](const Options&, Fact& facts) { report_determinism(*tested, facts); },
    };
}

}  // namespace

Topics pushdown_topics(PushdownAutomaton automaton) {
    const auto notation = std::make_shared<const PushdownNotation>(std::move(automaton));
    return {given_pushdown_topic(notation), determinism_topic(notation)};
}

}  // namespace rcma::lab
