#include "lab/bottom_up/topics/characteristic_topic.hpp"

#include <fmt/core.h>

#include "lab/bottom_up/characteristic_automaton.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/neighbourhood.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

using LazyCharacteristic = Lazy<Result<CharacteristicAutomaton, Refusal>>;

class CharacteristicConstruction final : public Construction {
public:
    CharacteristicConstruction(SharedGrammar analysed, LazyCharacteristic made)
        : analysed_(std::move(analysed)),
          made_(std::move(made)),
          grammar_(analysed_->grammar),
          automaton_(**made_) {}

    std::size_t last_step() const override { return automaton_.steps.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) {
            return {Remark::Kind::done,
                    fmt::format("The states of c(G) are the items, and it starts in [{}].",
                                item_text(grammar_, automaton_.states.front()))};
        }
        if (step == last_step()) {
            return {
                Remark::Kind::done,
                fmt::format(
                    "c(G) has {} states. A viable prefix leads to the items that are admissible for it, and "
                    "the powerset construction gives the LR(0) automaton.",
                    number_text(automaton_.states.size()))};
        }
        return {Remark::Kind::done,
                transitions_sentence(automaton_.states[automaton_.steps[step - 1].state])};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const CharacteristicAutomaton::Step now = reached_at(viewpoint.step);
        const bool is_finished = viewpoint.step == last_step();
        Figure automaton{"automaton", "Characteristic automaton", "complete items are final",
                         Figure::Place::main, graph(now, is_finished)};
        cut_to_neighbourhood(automaton, now.state, viewpoint);
        const RuleIndex rule = automaton_.states[now.state].rule;
        const std::optional<RuleIndex> marked = rule != start_rule ? std::optional(rule) : std::nullopt;
        return {std::move(automaton), grammar_figure(grammar_, marked, viewpoint, Figure::Place::side)};
    }

private:
    std::string transitions_sentence(Item item) const {
        const Symbol next = *grammar_.after_dot(item);
        const std::string name = symbol_text(grammar_, next);
        const std::string reading = fmt::format("[{}] goes on {} to [{}]", item_text(grammar_, item), name,
                                                item_text(grammar_, {item.rule, item.dot + 1}));
        if (grammar_.rules_of(next).empty()) return reading + ", since the dot moves over what is read.";
        return fmt::format("{}, and on ε to the start of each rule of {}, since that may begin here.",
                           reading, name);
    }

    CharacteristicAutomaton::Step reached_at(std::size_t step) const {
        if (step == 0) return {0, 1, 0};
        if (step == last_step()) return {0, automaton_.states.size(), automaton_.transitions.size()};
        return automaton_.steps[step - 1];
    }

    StateGraph graph(const CharacteristicAutomaton::Step& now, bool is_finished) const {
        const auto mark_of = [&](bool is_there, bool is_current) {
            if (!is_there) return Mark::hidden;
            return is_current && !is_finished ? Mark::current : Mark::none;
        };
        StateGraph graph;
        for (std::size_t state = 0; state < automaton_.states.size(); ++state) {
            const Item item = automaton_.states[state];
            graph.states.push_back(
                {.name = item_phrase(grammar_, item, mark_of(state < now.states, state == now.state)),
                 .is_start = state == 0,
                 .is_final = !grammar_.after_dot(item)});
        }
        for (const auto& [from, to, symbol] : automaton_.transitions) {
            const std::size_t number = graph.edges.size();
            Phrase label{symbol ? symbol_text(grammar_, *symbol) : "ε",
                         {{Subject::Kind::transition, 0, static_cast<int>(from), static_cast<int>(number)}},
                         mark_of(number < now.transitions, from == now.state)};
            if (symbol) label.meaning.related.push_back(symbol_meaning(*symbol).subject);
            graph.edges.push_back({from, to, std::move(label)});
        }
        return graph;
    }

    SharedGrammar analysed_;
    LazyCharacteristic made_;
    const Grammar& grammar_;
    const CharacteristicAutomaton& automaton_;
};

}  // namespace

Topic characteristic_topic(const SharedGrammar& grammar) {
    const LazyCharacteristic made([grammar] { return characteristic_automaton(grammar->grammar); });
    Topic topic{
        .name = "characteristic", .title = "c(G)", .view = Topic::View::bottom_up, .is_in_summary = false};
    topic.verdict = [made](const Options&) -> Verdict {
        if (!*made) return {Verdict::Tone::stopped, made->error()};
        return {Verdict::Tone::plain, number_text((*made)->states.size()) + " items"};
    };
    topic.construct = [grammar, made](const Options&) -> Built {
        if (!*made) return made->problem();
        return build<CharacteristicConstruction>(grammar, made);
    };
    return topic;
}

}  // namespace rcma::lab
