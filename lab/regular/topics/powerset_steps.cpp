// The powerset construction. Step 0 makes the start state, each further one an edge, and the last names the
// final states.
#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/state_sets.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class PowersetSteps : public Construction {
public:
    PowersetSteps(SharedAutomaton nfa, std::shared_ptr<const Powerset> result)
        : nfa_(std::move(nfa)),
          result_(std::move(result)),
          dfa_(result_->dfa.automaton),
          moves_(*nfa_),
          has_epsilon_edges_(nfa_->epsilon_edge_count() > 0),
          found_at_(1, 0),
          leaving_(dfa_.edges_by_source()) {
        for (int edge = 0; edge < dfa_.edge_count(); ++edge) {
            if (dfa_.edges[edge].to == static_cast<int>(found_at_.size())) found_at_.push_back(edge + 1);
        }
        const std::string members = joined(nfa_->names_of(result_->sets.front()), ",");
        names_tell_sets_ =
            name_of(0) == "{" + members + "}" || (name_of(0) == members && nfa_->is_deterministic());
    }

    std::size_t last_step() const override { return dfa_.edges.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {.sentence = start_sentence()};
        return {.sentence = step == last_step() ? final_sentence() : edge_sentence(step)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const ShownAutomaton dfa = shown_dfa(viewpoint.step);
        const ShownAutomaton nfa = shown_nfa(viewpoint.step);
        Figure given = nfa.figure("nfa", "NFA", viewpoint);
        given.place = Figure::Place::corner;
        given.is_redundant_in_text = true;
        Figure made = dfa.figure("automaton", "DFA", viewpoint);
        made.is_redundant_in_text = true;
        return {std::move(made), table(dfa, nfa, viewpoint), std::move(given)};
    }

    std::optional<Product> product() const override { return automaton_product(dfa_); }

private:
    static constexpr int nfa_number = 0;
    static constexpr int dfa_number = 1;

    const std::string& name_of(int state) const { return dfa_.states[state].name; }
    const FiniteAutomaton::Edge* edge_at(std::size_t step) const {
        return step == 0 || step == last_step() ? nullptr : &dfa_.edges[step - 1];
    }

    // Gives "{0,2}", or "B = {1, 2, 3}".
    std::string described(int state) const {
        return names_tell_sets_ ? name_of(state)
                                : name_of(state) + " = " + state_set_text(*nfa_, result_->sets[state]);
    }

    std::string start_sentence() const {
        if (!has_epsilon_edges_)
            return fmt::format(
                "The DFA starts in {}, the set of the NFA's start states. Only sets that it can reach will "
                "be made.",
                described(0));
        return fmt::format(
            "The DFA starts in {}, the ε-closure of {}: all that the NFA reaches before it reads a letter.",
            described(0), state_set_text(*nfa_, nfa_->start_states()));
    }

    std::string edge_sentence(std::size_t step) const {
        const FiniteAutomaton::Edge& edge = *edge_at(step);
        const std::string start = fmt::format("From {}, the NFA's edges for {} lead to", name_of(edge.from),
                                              letters_text(edge.label.letters));
        const char* news = found_at_[edge.to] == step ? "That set is new, so it gets a row."
                                                      : "That set is a state already.";
        if (!has_epsilon_edges_) return fmt::format("{} {}. {}", start, described(edge.to), news);
        return fmt::format("{} {}, whose ε-closure is {}. {}", start, state_set_text(*nfa_, targets_of(edge)),
                           described(edge.to), news);
    }

    std::string final_sentence() const {
        const StateSet finals = dfa_.final_states();
        if (finals.empty())
            return "Every set has its row. None holds a final state of the NFA, so no word is accepted.";
        return fmt::format(
            "Every set has its row. A set is final if it holds one of the NFA's final states {}: here {}.",
            state_set_text(*nfa_, nfa_->final_states()), listed(dfa_.names_of(finals)));
    }

    // The edge of the NFA is one of those that the edge of the DFA stands for.
    bool is_part_of(const FiniteAutomaton::Edge& part, const FiniteAutomaton::Edge& edge) const {
        return has_state(result_->sets[edge.from], part.from) && has_state(result_->sets[edge.to], part.to) &&
               part.label.letters.intersects(edge.label.letters);
    }

    StateSet targets_of(const FiniteAutomaton::Edge& edge) const {
        BitSet targets;
        for (const int state : result_->sets[edge.from]) {
            for (const int part : moves_.reading_edges(state)) {
                if (is_part_of(nfa_->edges[part], edge)) targets.insert(nfa_->edges[part].to);
            }
        }
        return targets.members();
    }

    // `in_source` and `in_target` say whether a state belongs to the two ends of the step's edge.
    static Mark mark_by_end(bool in_source, bool in_target) {
        return in_target ? Mark::current : in_source ? Mark::path : Mark::none;
    }

    ShownAutomaton shown_dfa(std::size_t step) const {
        const FiniteAutomaton::Edge* edge = edge_at(step);
        ShownAutomaton shown{
            .automaton = dfa_, .number = dfa_number, .centre = edge != nullptr ? edge->from : 0};
        shown.state_mark = [this, edge, step](int state) {
            if (edge == nullptr || found_at_[state] > step)
                return growth_mark(found_at_[state], step, last_step());
            return mark_by_end(state == edge->from, state == edge->to);
        };
        shown.edge_mark = [this, step](int number) { return growth_mark(number + 1, step, last_step()); };
        shown.related_to_state = [this](int state) {
            return automaton_state_subjects(nfa_number, result_->sets[state]);
        };
        return shown;
    }

    ShownAutomaton shown_nfa(std::size_t step) const {
        const FiniteAutomaton::Edge* edge = edge_at(step);
        const StateSet& target = result_->sets[edge != nullptr ? edge->to : 0];
        ShownAutomaton shown{
            .automaton = *nfa_, .number = nfa_number, .centre = target.empty() ? 0 : target.back()};
        if (step == last_step()) return shown;
        shown.state_mark = [this, edge, &target](int state) {
            return mark_by_end(edge != nullptr && has_state(result_->sets[edge->from], state),
                               has_state(target, state));
        };
        shown.edge_mark = [this, edge, &target](int number) {
            const FiniteAutomaton::Edge& part = nfa_->edges[number];
            if (part.label.is_epsilon()) return has_state(target, part.from) ? Mark::path : Mark::none;
            return edge != nullptr && is_part_of(part, *edge) ? Mark::current : Mark::none;
        };
        return shown;
    }

    Phrase entry(int state, int letter, std::size_t step) const {
        const int target = result_->dfa.next[state][letter];
        if (target == no_state) {
            const bool is_reached = step == last_step() || (step > 0 && edge_at(step)->from >= state);
            return {.text = "∅", .mark = is_reached ? Mark::faint : Mark::hidden};
        }
        const int edge = *std::find_if(leaving_[state].begin(), leaving_[state].end(),
                                       [&](int each) { return dfa_.edges[each].to == target; });
        return {name_of(target),
                {automaton_edge_subject(dfa_number, state, target)},
                growth_mark(edge + 1, step, last_step())};
    }

    Figure table(const ShownAutomaton& dfa, const ShownAutomaton& nfa, const Viewpoint& viewpoint) const {
        const LetterClasses& letters = result_->dfa.letters;
        const FiniteAutomaton::Edge* edge = edge_at(viewpoint.step);
        const Excerpt rows = rows_around(dfa.centre, dfa_.states.size(), viewpoint);
        const Excerpt columns =
            rows_around(edge != nullptr ? *letters.class_of(edge->label.letters.sample()) : 0,
                        letters.count(), viewpoint);
        Table table{.heading = letter_heading({"State"}, letters, columns)};
        if (!names_tell_sets_) table.heading.push_back({{"Set"}});
        for (int state = static_cast<int>(rows.begin); state < static_cast<int>(rows.end); ++state) {
            const Mark mark = dfa.state_mark(state);
            Table::Row row{marked({dfa.state_phrase(state)}, mark)};
            for (std::size_t letter = columns.begin; letter < columns.end; ++letter)
                row.push_back({entry(state, static_cast<int>(letter), viewpoint.step)});
            if (!names_tell_sets_)
                row.push_back(marked(nfa.set_phrases(result_->sets[state], viewpoint),
                                     mark == Mark::hidden ? mark : Mark::none));
            table.rows.push_back(std::move(row));
        }
        return {"table", "Sets", table_note(rows, columns), Figure::Place::side, std::move(table)};
    }

    SharedAutomaton nfa_;
    std::shared_ptr<const Powerset> result_;
    const FiniteAutomaton& dfa_;
    StateSetMoves moves_;
    bool has_epsilon_edges_;
    bool names_tell_sets_ = false;
    std::vector<std::size_t> found_at_;  // This is the step that makes each state.
    std::vector<std::vector<int>> leaving_;
};

}  // namespace

Built show_powerset(SharedAutomaton nfa, std::shared_ptr<const Powerset> sets) {
    return build<PowersetSteps>(std::move(nfa), std::move(sets));
}

}  // namespace rcma::lab
