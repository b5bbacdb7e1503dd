// Berry and Sethi's construction. An answer is the automaton, or the attributes that it is made of, or both.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/marking/regular/attribute_worksheets.hpp"
#include "lab/marking/regular/construction_questions.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/nfa_shape.hpp"
#include "lab/marking/regular/stated_attributes.hpp"
#include "lab/marking/regular/stated_sets.hpp"
#include "lab/regular/equivalence.hpp"
#include "lab/regular/state_sets.hpp"
#include "lab/regular/topics/attribute_sentences.hpp"

namespace rcma::lab {
namespace {

class BerrySethiQuestion : public RegularQuestion {
public:
    BerrySethiQuestion(SharedExpression expression, std::shared_ptr<const BerrySethi> result)
        : expression_(std::move(expression)), result_(std::move(result)), root_(expression_->root()) {}

    std::string task() const override {
        return "Compute empty, first and last of this expression e and next of each leaf, and build the "
               "Berry-Sethi "
               "automaton from them. The leaves are numbered from 0.";
    }

    std::string sample() const override {
        return "empty[e] = f\nfirst[e] = {7, 8}\nnext[7] = {}\nlast[e] = {7}\nstart e\nfinal 7\ne x 7\n";
    }

    std::vector<Figure> givens() const override { return {numbered_tree(*expression_, *result_, {}, true)}; }

    std::string solution() const override {
        std::string text;
        for (const Step step : needed_steps()) {
            text += fmt::format(
                "{} = {}\n", name_of(step),
                step.attribute == Attribute::empty
                    ? attribute_value_text(*result_, step)
                    : whole_set_text(result_->automaton, result_->states_of(result_->set_of(step))));
        }
        return text + automaton_text(result_->automaton);
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return berry_sethi_worksheets(*expression_, *result_);
    }

private:
    using Attribute = BerrySethi::Attribute;
    using Step = BerrySethi::Step;

    // The automaton is made of these.
    std::vector<Step> needed_steps() const {
        std::vector<Step> steps{{Attribute::empty, root_}, {Attribute::first, root_}};
        for (const int node : result_->node_of_leaf) {
            if (!(*expression_)[node].letters.empty()) steps.push_back({Attribute::next, node});
        }
        steps.push_back({Attribute::last, root_});
        return steps;
    }

    std::string node_name(Step step) const {
        const bool is_numbered =
            (*expression_)[step.node].is_leaf() && (step.node != root_ || step.attribute == Attribute::next);
        return is_numbered ? std::to_string(expression_->leaf_number(step.node))
                           : numbered_node_name(*expression_, step.node);
    }

    std::string name_of(Step step) const {
        return fmt::format("{}[{}]", attribute_name(step.attribute), node_name(step));
    }

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        const StatedLeafAttributes attributes = read_leaf_attributes(answer.text, *expression_);
        const std::string rest = with_pieces_blanked(answer.text, attributes.lines);
        std::optional<StatedAutomaton> stated;
        if (attributes.has_other_lines || attributes.lines.empty()) {
            stated = read_stated_automaton({rest, answer.ending}, {WantedAutomaton::Form::automaton}, {},
                                           diagnostics);
            if (!stated) return {std::nullopt};
        }
        if (std::optional<Mistake> mistake = first_wrong_attribute(attributes.values, !stated))
            return mistake;
        if (!stated) {
            diagnostics.warning(partial_answer, {},
                                "the answer has no automaton, so only its attributes have been marked");
            return {std::nullopt};
        }
        const auto rule_for = [](const std::string& state) {
            return state == "•e"
                       ? std::string(
                             "the start state has an edge to each leaf in first[e], and there are no ε-edges")
                       : fmt::format("leaf {0} is a state of its own, with an edge to each leaf in next[{0}]",
                                     state);
        };
        return nfa_mistake(*stated, {{result_->automaton, rule_for}});
    }

    std::optional<Mistake> first_wrong_attribute(const std::vector<StatedLeafAttribute>& values,
                                                 bool must_be_whole) const {
        // Each attribute that is stated has an entry, which is empty if it is right.
        std::map<std::pair<Attribute, int>, std::optional<StatedLeafAttribute>> wrong_values;
        for (const StatedLeafAttribute& stated : values) {
            std::optional<StatedLeafAttribute>& wrong =
                wrong_values[{stated.step.attribute, stated.step.node}];
            if (!wrong && !is_right(stated)) wrong = stated;
        }
        std::set<std::pair<Attribute, int>> needed;
        for (const Step step : must_be_whole ? needed_steps() : std::vector<Step>())
            needed.emplace(step.attribute, step.node);
        for (const Step step : result_->steps) {
            const auto found = wrong_values.find({step.attribute, step.node});
            if (found == wrong_values.end()) {
                if (needed.count({step.attribute, step.node}) == 0) continue;
                return about(
                    step,
                    {name_of(step) + " is missing",
                     "the automaton is made of empty, first and last of the root, and next of each leaf"});
            }
            if (const std::optional<StatedLeafAttribute>& wrong = found->second) return value_mistake(*wrong);
        }
        return std::nullopt;
    }

    bool is_right(const StatedLeafAttribute& stated) const {
        if (stated.step.attribute == Attribute::empty)
            return truth_of_entry(stated.value) == result_->empty[stated.step.node];
        // The printed tree cuts a large set short.
        if (stated.value.text.ends_with("…}") &&
            attribute_note(*result_, stated.step).ends_with(stated.value.text))
            return true;
        return leaves_in(stated.value, *expression_, *result_) == result_->set_of(stated.step).members();
    }

    Mistake about(Step step, Mistake mistake) const {
        mistake.details["kind"] = "attribute";
        mistake.details["attribute"] = std::string(attribute_name(step.attribute));
        mistake.details["node"] = node_name(step);
        return mistake;
    }

    Mistake value_mistake(const StatedLeafAttribute& stated) const {
        const Step step = stated.step;
        Mistake mistake = about(step, {.reason = explain_attribute(*expression_, *result_, step).rule,
                                       .span = stated.value.span});
        if (step.attribute == Attribute::empty) {
            mistake.message = fmt::format("{} is not {}", name_of(step), stated.value.text);
            if (step.node == root_) mistake.witness = "";
            return mistake;
        }
        const StateSet leaves = leaves_in(stated.value, *expression_, *result_);
        const SetFlaw flaw = flaw_between(leaves, result_->set_of(step).members());
        mistake.message = fmt::format("{} {} leaf {}", name_of(step),
                                      flaw.is_missing ? "lacks" : "should not have", flaw.state);
        mistake.details["leaf"] = flaw.state;
        const Result<std::optional<TellingWord>, Refusal> search =
            shortest_telling_word(automaton_with(step, leaves), result_->automaton);
        if (const std::optional<TellingWord> telling = search ? *search : std::nullopt) {
            mistake.witness = utf8_of(telling->word);
            mistake.reason +=
                fmt::format("; with this set the automaton would {} {}",
                            telling->is_accepted_by_first ? "accept" : "reject", quoted_word(telling->word));
        }
        return mistake;
    }

    // Gives the automaton that would come of one wrong set. That of an inner node changes nothing by itself.
    FiniteAutomaton automaton_with(Step step, const StateSet& leaves) const {
        FiniteAutomaton automaton = result_->automaton;
        const bool is_next = step.attribute == Attribute::next && (*expression_)[step.node].is_leaf();
        const int source = is_next ? result_->state_of_leaf[expression_->leaf_number(step.node)]
                           : step == Step{Attribute::first, root_} ? 0
                                                                   : no_state;
        std::erase_if(automaton.edges,
                      [&](const FiniteAutomaton::Edge& edge) { return edge.from == source; });
        for (int leaf = 0; leaf < static_cast<int>(result_->state_of_leaf.size()); ++leaf) {
            const int state = result_->state_of_leaf[leaf];
            if (state == no_state) continue;
            if (step == Step{Attribute::last, root_})
                automaton.states[state].is_final = has_state(leaves, leaf);
            if (source != no_state && has_state(leaves, leaf))
                automaton.edges.push_back(
                    {source, {(*expression_)[result_->node_of_leaf[leaf]].letters}, state});
        }
        return automaton;
    }

    SharedExpression expression_;
    std::shared_ptr<const BerrySethi> result_;
    int root_;
};

}  // namespace

Asked ask_for_berry_sethi(SharedExpression expression, std::shared_ptr<const BerrySethi> result) {
    return ask<BerrySethiQuestion>(std::move(expression), std::move(result));
}

}  // namespace rcma::lab
