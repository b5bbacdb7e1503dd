// Berry and Sethi's construction. Step 0 numbers the leaves, and a step for each attribute of each node
// follows. Then come the states, a step for the edges of each state, and one for the result.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "lab/regular/expression_text.hpp"
#include "lab/regular/topics/attribute_sentences.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/expression_topics.hpp"
#include "lab/regular/topics/tree_figure.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class BerrySethiSteps : public Construction {
public:
    BerrySethiSteps(SharedExpression expression, std::shared_ptr<const BerrySethi> result)
        : expression_(std::move(expression)),
          result_(std::move(result)),
          automaton_(result_->automaton),
          computed_at_(expression_->size()) {
        for (std::size_t index = 0; index < result_->steps.size(); ++index)
            computed_at_[result_->steps[index].node]
                        [static_cast<std::size_t>(result_->steps[index].attribute)] = index + 1;
        sources_.push_back({Attribute::first, expression_->root()});
        for (const int node : result_->node_of_leaf) {
            if ((*expression_)[node].kind == Expression::Kind::letters)
                sources_.push_back({Attribute::next, node});
        }
    }

    std::size_t last_step() const override { return edges_step(automaton_.state_count()); }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {.sentence =
                        "The leaves of the expression e are numbered from 0. Four walks through the tree "
                        "then find empty, first, "
                        "next and last for each node."};
        if (step < states_step())
            return {.sentence = explain_attribute(*expression_, *result_, result_->steps[step - 1]).sentence};
        if (step == states_step()) return {.sentence = states_sentence()};
        if (step < last_step()) return {.sentence = edges_sentence(state_at(step))};
        return {.sentence = fmt::format(
                    "The automaton has {} and {}, none with ε. {}", amount(automaton_.states.size(), "state"),
                    amount(automaton_.edges.size(), "edge"),
                    automaton_.is_deterministic()
                        ? "It happens to be deterministic."
                        : "A letter may lead to several leaves, so it is not deterministic.")};
    }

    // The tree has the main place while its attributes are found, and then leaves it to the automaton.
    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Focus focus = focus_at(viewpoint.step);
        const ShownAutomaton shown = shown_automaton(viewpoint.step);
        Figure graph = shown.figure("automaton", "Automaton", viewpoint);
        graph.is_redundant_in_text = true;
        Figure tree = tree_figure(focus, viewpoint);
        (viewpoint.step < states_step() ? graph : tree).place = Figure::Place::corner;
        return {std::move(graph), std::move(tree), table(focus, shown, viewpoint)};
    }

    std::optional<Product> product() const override { return automaton_product(automaton_); }

private:
    using Attribute = BerrySethi::Attribute;
    using Step = BerrySethi::Step;
    static constexpr std::array attributes{Attribute::empty, Attribute::first, Attribute::next,
                                           Attribute::last};

    // The attribute that a step computes, if any, and those that it uses.
    struct Focus {
        std::size_t step = 0;
        int node = no_node;
        std::vector<Step> inputs;
    };

    std::size_t states_step() const { return result_->steps.size() + 1; }
    std::size_t edges_step(int state) const { return states_step() + 1 + state; }
    int state_at(std::size_t step) const {
        return step > states_step() && step < last_step() ? static_cast<int>(step - edges_step(0)) : no_state;
    }

    Focus focus_at(std::size_t step) const {
        if (step == 0 || step == last_step()) return {step};
        const int root = expression_->root();
        if (step == states_step()) return {step, root, {{Attribute::empty, root}, {Attribute::last, root}}};
        if (step > states_step()) return {step, sources_[state_at(step)].node, {sources_[state_at(step)]}};
        const Step computed = result_->steps[step - 1];
        return {step, computed.node, explain_attribute(*expression_, *result_, computed).inputs};
    }

    Mark mark_of(Step attribute, const Focus& focus) const {
        if (std::find(focus.inputs.begin(), focus.inputs.end(), attribute) != focus.inputs.end())
            return Mark::path;
        return growth_mark(computed_at_[attribute.node][static_cast<std::size_t>(attribute.attribute)],
                           focus.step, last_step());
    }

    std::string states_sentence() const {
        const int root = expression_->root();
        return fmt::format(
            "The states are the start •e and the leaves that read. Those in last[e] = {} are final, and •e "
            "is{} since empty[e] = {}.",
            attribute_value_text(*result_, {Attribute::last, root}), result_->empty[root] ? " too," : " not,",
            attribute_value_text(*result_, {Attribute::empty, root}));
    }

    std::string source_name(int state) const {
        return state == 0 ? "first[e]" : fmt::format("next[{}]", automaton_.states[state].name);
    }

    std::string edges_sentence(int state) const {
        const std::string& name = automaton_.states[state].name;
        if (result_->set_of(sources_[state]).empty())
            return fmt::format("No edge leaves {}, since {} = ∅.", name, source_name(state));
        return fmt::format(
            "From {}, an edge leads to each leaf in {} = {}, and reads the letter of that leaf.", name,
            source_name(state), attribute_value_text(*result_, sources_[state]));
    }

    ShownAutomaton shown_automaton(std::size_t step) const {
        const int current = state_at(step);
        ShownAutomaton shown{.automaton = automaton_, .centre = std::max(current, 0)};
        shown.state_mark = [this, step, current](int state) {
            return state == current ? Mark::current : step < states_step() ? Mark::hidden : Mark::none;
        };
        shown.edge_mark = [this, step](int edge) {
            return growth_mark(edges_step(automaton_.edges[edge].from), step, last_step());
        };
        shown.related_to_state = [this](int state) {
            return state == 0 ? std::vector<Subject>()
                              : std::vector{expression_node_subject(sources_[state].node)};
        };
        return shown;
    }

    static Subject subject_of(Step attribute) {
        return {Subject::Kind::entry, 0, attribute.node, static_cast<int>(attribute.attribute)};
    }

    Phrase note_of(Step attribute, const Focus& focus) const {
        Meaning meaning{subject_of(attribute)};
        if (attribute.attribute != Attribute::empty) {
            for (const int leaf : result_->set_of(attribute).members()) {
                if (meaning.related.size() < max_shown_states)
                    meaning.related.push_back(expression_node_subject(result_->node_of_leaf[leaf]));
            }
        }
        return {attribute_note(*result_, attribute), std::move(meaning), mark_of(attribute, focus)};
    }

    Figure tree_figure(const Focus& focus, const Viewpoint& viewpoint) const {
        ShownExpression shown{*expression_, focus.node};
        shown.node_mark = [&](int node) { return node == focus.node ? Mark::current : Mark::none; };
        shown.node_label = [this](int node) { return numbered_label(*expression_, node); };
        shown.notes_of_node = [&](int node) {
            std::vector<Phrase> notes;
            notes.reserve(std::size(attributes));
            for (const Attribute attribute : attributes) notes.push_back(note_of({attribute, node}, focus));
            return notes;
        };
        return shown.figure(viewpoint);
    }

    // It has the attributes that the automaton is made of: those of the root, and next for each leaf.
    Figure table(const Focus& focus, const ShownAutomaton& shown, const Viewpoint& viewpoint) const {
        Table table{.heading = {{{"Attribute"}}, {{"Leaf"}}, {{"Value"}}}};
        const auto add_row = [&](const std::string& name, Step attribute, Phrases leaf) {
            const Mark mark = mark_of(attribute, focus);
            const Phrases value =
                attribute.attribute == Attribute::empty
                    ? Phrases{{attribute_value_text(*result_, attribute)}}
                    : shown.set_phrases(result_->states_of(result_->set_of(attribute)), viewpoint);
            table.rows.push_back({{{name, {subject_of(attribute)}}},
                                  std::move(leaf),
                                  marked(value, mark == Mark::current ? Mark::path : mark)});
        };
        const Excerpt rows = rows_around(shown.centre, sources_.size(), viewpoint);
        add_row("empty[e]", {Attribute::empty, expression_->root()}, {});
        for (int state = static_cast<int>(rows.begin); state < static_cast<int>(rows.end); ++state) {
            const int node = sources_[state].node;
            const Phrase leaf{subexpression_text(*expression_, node),
                              {expression_node_subject(node), {}, (*expression_)[node].span}};
            add_row(source_name(state), sources_[state], state == 0 ? Phrases() : Phrases{leaf});
        }
        add_row("last[e]", {Attribute::last, expression_->root()}, {});
        return {"attributes", "Attributes", rows.note("states"), Figure::Place::side, std::move(table)};
    }

    SharedExpression expression_;
    std::shared_ptr<const BerrySethi> result_;
    const FiniteAutomaton& automaton_;
    std::vector<std::array<std::size_t, attributes.size()>> computed_at_;
    std::vector<Step> sources_;  // The edges of each state lead to the leaves in this attribute.
};

Fact leaves_fact(const BitSet& leaves) {
    const std::vector<int> members = leaves.members();
    return Fact::List(members.begin(), members.end());
}

Fact attributes_fact(const Expression& expression, const BerrySethi& result) {
    Fact::List leaves;
    Fact::List next;
    for (const int node : result.node_of_leaf) {
        leaves.emplace_back(node_text(expression[node]));
        // The sets of the leaves that do not read are no part of the automaton, and so have no bound.
        next.push_back(expression[node].kind == Expression::Kind::letters ? leaves_fact(result.next[node])
                                                                          : Fact::List());
    }
    Fact facts;
    facts["leaves"] = std::move(leaves);
    facts["empty"] = static_cast<bool>(result.empty.back());
    facts["first"] = leaves_fact(result.first.back());
    facts["next"] = std::move(next);
    facts["last"] = leaves_fact(result.last.back());
    facts["edges"] = result.automaton.edges.size();
    return facts;
}

}  // namespace

Topic berry_sethi_topic(const SharedExpression& expression, const LazyOutcome<BerrySethi>& result) {
    Topic topic = automaton_topic("berry-sethi", "Berry-Sethi", automaton_of(result));
    topic.construct = [expression, result](const Options&) -> Built {
        if (!*result) return result->problem();
        return build<BerrySethiSteps>(expression, **result);
    };
    topic.report = [expression, result](const Options&, Fact& facts) {
        facts["states"]["berry-sethi"] = *result ? Fact((**result)->automaton.states.size()) : Fact();
        facts["berry_sethi"] = *result ? attributes_fact(*expression, ***result) : Fact();
    };
    return topic;
}

}  // namespace rcma::lab
