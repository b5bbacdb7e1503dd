// The powerset construction. An answer is the DFA with any names, or the table of its sets.
#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/construction_questions.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/paired_walk.hpp"
#include "lab/marking/regular/stated_sets.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class PowersetQuestion : public RegularQuestion {
public:
    PowersetQuestion(SharedAutomaton nfa, std::shared_ptr<const Powerset> result, std::string origin)
        : nfa_(std::move(nfa)), result_(std::move(result)), origin_(std::move(origin)), directory_(*nfa_) {}

    std::string task() const override {
        return fmt::format(
            "Make {} deterministic by the powerset construction. Give only the sets that can be reached, and "
            "mark "
            "the start state and the final states.",
            origin_.empty() ? "this automaton" : origin_ + " of this expression");
    }

    std::string sample() const override {
        return "State   | x     | y\n->{p}   | {p,q} | -\n*{p,q}  | {p,q} | {p}\n";
    }

    std::vector<Figure> givens() const override { return {given_automaton_figure(*nfa_, "NFA", true)}; }
    std::string solution() const override { return automaton_text(result_->dfa.automaton); }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (result_->sets.size() * (result_->dfa.letters.count() + 1) > max_blanks)
            return past_limit("the worksheet", max_blanks, "blanks");
        std::vector<Worksheet> sheets;
        if (result_->sets.front().size() > 1 || nfa_->epsilon_edge_count() > 0)
            sheets.push_back(start_sheet());
        sheets.push_back(rows_sheet());
        return sheets;
    }

private:
    // Each state of the answer has the set that it is said to be, if there is one.
    using StatedSets = std::vector<std::optional<StateSet>>;

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        std::optional<StatedAutomaton> stated = read_stated_automaton(
            answer, {WantedAutomaton::Form::automaton, {StateRemark::Kind::set}}, {}, diagnostics);
        if (!stated) return {std::nullopt};
        const StatedSets sets = sets_of(*stated);
        if (!stated->has_marks) {
            if (std::optional<Mistake> mistake = mark_by_sets(stated->automaton, sets, diagnostics))
                return mistake;
        }
        const FiniteAutomaton& automaton = stated->automaton;
        const Result<PairedWalk, Refusal> walk =
            PairedWalk::of(automaton, automaton.start_states().front(), result_->dfa);
        if (!walk) return walk.problem();
        std::optional<Mistake> wrong_set = first_wrong_set(*walk, sets);
        if (wrong_set && !stated->has_marks) return wrong_set;

        MistakeSearch wrong_language = language_mistake(*stated, result_->dfa.automaton);
        if (!wrong_language) return wrong_language;
        if (std::optional<Mistake>& mistake = *wrong_language) {
            // Names do not count, but where they are sets they show the cause.
            if (wrong_set) mistake->reason = wrong_set->message + ": " + wrong_set->reason;
            if (wrong_set) mistake->span = wrong_set->span;
            return wrong_language;
        }
        if (std::optional<Mistake> mistake = second_start_mistake(automaton)) return mistake;
        if (walk->nondeterminism()) return walk->nondeterminism();
        if (wrong_set && !stated->remarks.empty()) return wrong_set;
        if (std::optional<Mistake> mistake = walk->shape_mistake(reasons())) return mistake;
        return unreachable_state_mistake(automaton);
    }

    StatedSets sets_of(const StatedAutomaton& stated) const {
        StatedSets sets(stated.automaton.states.size());
        for (const StatedAutomaton::Remark& remark : stated.remarks) {
            std::optional<StateSet>& set = sets[remark.state];
            if (set)
                throw Misreading{"repeated", remark.text.span, "this state has a set already",
                                 "give each state one row"};
            set = directory_.set_in(remark.text);
        }
        for (std::size_t state = 0; state < sets.size() && stated.remarks.empty(); ++state) {
            const std::string& name = stated.automaton.states[state].name;
            if (stated.has_marks && !name.starts_with('{')) continue;
            try {
                sets[state] = directory_.set_in(piece_of(name));
            } catch (const Misreading&) {
                sets[state].reset();  // It is a name like any other.
            }
        }
        return sets;
    }

    // The lab's table leaves it to the sets to say which states are start and final states.
    std::optional<Mistake> mark_by_sets(FiniteAutomaton& automaton, const StatedSets& sets,
                                        Diagnostics& diagnostics) const {
        for (std::size_t number = 0; number < sets.size(); ++number) {
            FiniteAutomaton::State& state = automaton.states[number];
            const std::optional<StateSet>& set = sets[number];
            if (!set) {
                throw Misreading{
                    "no-start", state.span,
                    fmt::format("the table has no marks, and {} is no set of states", quote(state.name)),
                    "write -> before the start state, and * before each final state"};
            }
            state.is_start = *set == result_->sets.front();
            state.is_final = nfa_->has_final_state(*set);
        }
        diagnostics
            .warning("unmarked", automaton.states.front().span, "the table marks no start or final state")
            .note("they are taken from its sets; write -> and * before them to have them marked");
        if (!automaton.start_states().empty()) return std::nullopt;
        return set_mistake({*nfa_}, sets.front().value_or(StateSet()), U"", automaton.states.front().span);
    }

    std::optional<Mistake> first_wrong_set(const PairedWalk& walk, const StatedSets& sets) const {
        const std::vector<bool> is_live = result_->dfa.automaton.live_states();
        for (std::size_t number = 0; number < walk.pairs().size(); ++number) {
            const PairedWalk::Pair& pair = walk.pairs()[number];
            if (pair.stated == no_state && (pair.right == no_state || !is_live[pair.right])) continue;
            const std::optional<StateSet> set = pair.stated == no_state ? StateSet() : sets[pair.stated];
            if (!set) return std::nullopt;
            if (*set == set_of(pair.right)) continue;
            const SetMove move = number == 0
                                     ? SetMove{*nfa_}
                                     : SetMove{*nfa_, set_of(walk.pairs()[pair.before].right), pair.letter};
            return set_mistake(move, *set, walk.word_to(number), walk.span_of_arrival(number));
        }
        return std::nullopt;
    }

    StateSet set_of(int state) const { return state == no_state ? StateSet() : result_->sets[state]; }

    DfaShapeReasons reasons() const {
        const std::vector<bool> is_live = result_->dfa.automaton.live_states();
        const auto why_apart = [this](int one, int other) {
            const SetFlaw flaw = flaw_between(result_->sets[one], result_->sets[other]);
            return fmt::format("each set is a state of its own, and in the NFA only the {} word leads to {}",
                               flaw.is_missing ? "second" : "first", nfa_->states[flaw.state].name);
        };
        return {"in the NFA both words lead to the same set", why_apart,
                static_cast<std::size_t>(std::count(is_live.begin(), is_live.end(), false)) + 1};
    }

    void add_set_blank(Worksheet& sheet, std::string name, const SetMove& move) const {
        add_blank_cell(sheet, std::move(name), whole_set_text(*nfa_, move.result()),
                       [this, move](AnswerPiece entry) { return move.mark(directory_.set_in(entry)); });
    }

    Worksheet start_sheet() const {
        Worksheet sheet{"Start state",
                        "Give the set in which the DFA starts, such as {p, q}." + typing_note(*nfa_),
                        {given_automaton_figure(*nfa_, "NFA", false)},
                        {.heading = {{{"State"}}, {{"Set"}}}, .rows = {{{{"start"}}}}}};
        add_set_blank(sheet, "The start state", {*nfa_});
        return sheet;
    }

    Worksheet rows_sheet() const {
        const LetterClasses& letters = result_->dfa.letters;
        Worksheet sheet{
            .title = "Sets",
            .instruction =
                "Give the set that each letter leads to, such as {p, q} or {}, and say yes if the row's set "
                "is final. Each new set gets a row." +
                typing_note(*nfa_),
            .aids = {given_automaton_figure(*nfa_, "NFA", false)},
            .table = {.heading =
                          letter_heading({"Set"}, letters, {0, static_cast<std::size_t>(letters.count())})},
            .is_stepwise = true};
        sheet.table.heading.push_back({{"Final"}});
        for (const StateSet& set : result_->sets) {
            const std::string name = state_set_text(*nfa_, set);
            sheet.table.rows.push_back({{{whole_set_text(*nfa_, set)}}});
            for (int letter = 0; letter < letters.count(); ++letter) {
                add_set_blank(sheet, fmt::format("δ({}, {})", name, label_text(letters[letter])),
                              {*nfa_, set, letters[letter].sample()});
            }
            const bool is_final = nfa_->has_final_state(set);
            add_blank_cell(sheet, name + " is final", is_final ? "yes" : "no", [is_final](AnswerPiece entry) {
                if (truth_of_entry(entry) != is_final)
                    return entry_wrong_since(
                        "a set is final if it holds at least one final state of the NFA");
                return entry_right_since(
                    fmt::format("it holds {} final state of the NFA", is_final ? "a" : "no"));
            });
        }
        return sheet;
    }

    SharedAutomaton nfa_;
    std::shared_ptr<const Powerset> result_;
    std::string origin_;
    StateDirectory directory_;
};

}  // namespace

Asked ask_for_powerset(SharedAutomaton nfa, std::shared_ptr<const Powerset> sets, std::string origin) {
    return ask<PowersetQuestion>(std::move(nfa), std::move(sets), std::move(origin));
}

}  // namespace rcma::lab
