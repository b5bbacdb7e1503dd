// Minimisation. An answer is the minimal DFA with any names, or the table of the stable partition.
#include <fmt/core.h>

#include "lab/marking/regular/construction_questions.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/paired_walk.hpp"
#include "lab/marking/regular/rounds_worksheet.hpp"
#include "lab/marking/regular/stated_sets.hpp"

namespace rcma::lab {
namespace {

class MinimalQuestion : public RegularQuestion {
public:
    MinimalQuestion(std::shared_ptr<const Powerset> sets, std::shared_ptr<const Minimisation> result,
                    bool is_dfa_given)
        : sets_(std::move(sets)),
          dfa_(sets_->dfa),
          result_(std::move(result)),
          is_dfa_given_(is_dfa_given),
          directory_(dfa_.automaton) {}

    std::string task() const override {
        return is_dfa_given_ ? "Minimise this DFA by partition refinement, and give the minimal DFA. A dead "
                               "state may be left out."
                             : "Give the minimal DFA for these words. A dead state may be left out.";
    }

    std::string sample() const override { return "State | x | y\n->p   | q | -\n*q    | q | p\n"; }

    std::vector<Figure> givens() const override {
        if (!is_dfa_given_) return {};
        return {given_automaton_figure(dfa_.automaton, "DFA", true)};
    }

    std::string solution() const override { return automaton_text(result_->dfa.automaton); }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (dfa_.next.size() > max_partitioned_states)
            return std::vector{
                answer_field("Minimal DFA", {given_automaton_figure(dfa_.automaton, "DFA", false)})};
        auto [rounds, finished] = rounds_worksheet(dfa_);
        Worksheet field = answer_field("Minimal DFA", {rounds.aids.front(), std::move(finished)});
        field.instruction =
            "Make a state of each block, with any name, and give the automaton. A dead state may be left "
            "out.";
        return std::vector{std::move(rounds), std::move(field)};
    }

private:
    using Remark = StatedAutomaton::Remark;

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        WantedAutomaton wanted{WantedAutomaton::Form::automaton};
        const bool is_partition = lab_table_in(answer) == LabTable::partition;
        if (is_partition) wanted.remarks = {StateRemark::Kind::member, StateRemark::Kind::new_name};
        std::optional<StatedAutomaton> stated = read_stated_automaton(answer, wanted, {}, diagnostics);
        if (!stated) return {std::nullopt};
        if (is_partition) {
            if (std::optional<Mistake> mistake = mark_by_members(*stated)) return mistake;
        }
        const FiniteAutomaton& automaton = stated->automaton;
        if (MistakeSearch mistake = language_mistake(*stated, result_->dfa.automaton); !mistake || *mistake)
            return mistake;
        if (std::optional<Mistake> mistake = second_start_mistake(automaton)) return mistake;
        const Result<PairedWalk, Refusal> walk =
            PairedWalk::of(automaton, automaton.start_states().front(), result_->dfa);
        if (!walk) return walk.problem();
        if (walk->nondeterminism()) return walk->nondeterminism();
        // With the right language, no two states of the minimal automaton can have been merged.
        if (std::optional<Mistake> mistake =
                walk->shape_mistake({"no suffix tells the two apart, so the automaton is not minimal"}))
            return mistake;
        if (std::optional<Mistake> mistake = unreachable_state_mistake(automaton)) return mistake;
        return is_partition ? wrong_row(*stated, *walk) : std::nullopt;
    }

    // Gives no_state for the dead state that the refinement has added.
    int member_of(const Remark& remark) const {
        const bool is_dead = remark.text.text == "∅" && result_->last_block_of.size() > dfa_.next.size();
        return is_dead ? no_state : directory_.state_in(remark.text);
    }

    // A block is a start or final state if one of its members is.
    std::optional<Mistake> mark_by_members(StatedAutomaton& stated) const {
        std::vector<bool> has_row(dfa_.next.size());
        for (const Remark& remark : stated.remarks) {
            const int member = remark.kind == StateRemark::Kind::member ? member_of(remark) : no_state;
            if (member == no_state) continue;
            has_row[member] = true;
            if (stated.has_marks) continue;
            FiniteAutomaton::State& block = stated.automaton.states[remark.state];
            block.is_start = block.is_start || member == 0;
            block.is_final = block.is_final || dfa_.automaton.states[member].is_final;
        }
        for (int state = 0; state < dfa_.state_count(); ++state) {
            if (has_row[state]) continue;
            Mistake mistake{fmt::format("the state {} has no row", dfa_.automaton.states[state].name),
                            "each state that can be reached is in one block"};
            mistake.details["kind"] = "missing_row";
            mistake.details["states"] = dfa_.automaton.names_of({state});
            return mistake;
        }
        return std::nullopt;
    }

    // The blocks make the right automaton, so each has its state there.
    std::optional<Mistake> wrong_row(const StatedAutomaton& stated, const PairedWalk& walk) const {
        std::vector<int> minimal_state(stated.automaton.states.size(), no_state);
        for (const PairedWalk::Pair& pair : walk.pairs()) {
            if (pair.stated != no_state) minimal_state[pair.stated] = pair.right;
        }
        std::map<int, std::string_view> name_of_block;
        std::map<std::string_view, int> block_of_name;
        for (const Remark& remark : stated.remarks) {
            const std::string& block = stated.automaton.states[remark.state].name;
            Mistake mistake{.span = remark.text.span};
            mistake.details["kind"] = "wrong_row";
            if (remark.kind == StateRemark::Kind::member) {
                const int member = member_of(remark);
                const int merged =
                    result_->state_of_block[result_->last_block_of[member == no_state ? dfa_.state_count()
                                                                                      : member]];
                if (merged == minimal_state[remark.state]) continue;
                mistake.message = fmt::format("the state {} does not belong in {}", remark.text.text, block);
                mistake.reason = "it accepts other words than that block does";
                return mistake;
            }
            if (name_of_block.emplace(remark.state, remark.text.text).first->second == remark.text.text &&
                block_of_name.emplace(remark.text.text, remark.state).first->second == remark.state)
                continue;
            mistake.message = fmt::format("the name {} does not fit {}", quote(remark.text.text), block);
            mistake.reason = "each block becomes one state, with a name of its own";
            return mistake;
        }
        return std::nullopt;
    }

    std::shared_ptr<const Powerset> sets_;
    const Dfa& dfa_;
    std::shared_ptr<const Minimisation> result_;
    bool is_dfa_given_;
    StateDirectory directory_;
};

}  // namespace

Asked ask_for_minimal(std::shared_ptr<const Powerset> sets, std::shared_ptr<const Minimisation> minimisation,
                      bool is_dfa_given) {
    return ask<MinimalQuestion>(std::move(sets), std::move(minimisation), is_dfa_given);
}

}  // namespace rcma::lab
