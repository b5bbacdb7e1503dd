// The run of a word through a finite automaton, on every branch at once.
#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/construction_questions.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/stated_run.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/regular/state_sets.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/regular/word_run.hpp"

namespace rcma::lab {
namespace {

class FiniteRunQuestion : public RegularQuestion {
public:
    FiniteRunQuestion(SharedAutomaton automaton, std::u32string word, AutomatonRun run, std::string origin)
        : automaton_(std::move(automaton)),
          word_(std::move(word)),
          run_(std::move(run)),
          origin_(std::move(origin)),
          directory_(*automaton_),
          is_deterministic_(automaton_->is_deterministic()) {}

    std::string task() const override {
        return fmt::format(
            "Run {} on {}. Give the {} at the start and after each letter, and say whether the word is "
            "accepted.",
            origin_.empty() ? "this automaton" : origin_, quoted_word(word_),
            is_deterministic_ ? "state" : "set of all states that it can be in");
    }

    std::string sample() const override {
        return is_deterministic_ ? "p -x-> q -y-> q\nrejected\n" : "{p} -x-> {p, q} -y-> {}\nrejected\n";
    }

    std::vector<Figure> givens() const override {
        return {given_automaton_figure(*automaton_, "Automaton", true)};
    }

    std::string solution() const override {
        std::string text = "Read | States\n";
        for (std::size_t position = 0; position < place_count(); ++position)
            text += fmt::format("{} | {}\n", row_name(position), place_text(position));
        return text + (run_.is_accepted ? "accepted\n" : "rejected\n");
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (place_count() >= max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        Worksheet sheet{
            .title = "Run on " + quoted_word(word_),
            .instruction =
                (is_deterministic_ ? "Give the state after each letter, or {} if there is no edge."
                                   : "Give all states that the automaton can be in, such as {p, q} or {}.") +
                typing_note(*automaton_),
            .aids = {given_automaton_figure(*automaton_, "Automaton", false)},
            .table = {.heading = {{{"Read"}}, {{is_deterministic_ ? "State" : "States"}}}},
            .is_stepwise = true};
        for (std::size_t position = 0; position < place_count(); ++position) {
            sheet.table.rows.push_back({{{row_name(position)}}});
            add_blank_cell(sheet,
                           position == 0 ? "At the start" : "After " + quoted_word(word_.substr(0, position)),
                           place_text(position), [this, position](AnswerPiece entry) {
                               return move_to(position).mark(directory_.set_in(entry));
                           });
        }
        sheet.table.rows.push_back({{{"accepted?"}}});
        add_blank_cell(
            sheet, "Accepted, yes or no", run_.is_accepted ? "yes" : "no", [this](AnswerPiece entry) {
                const std::string word = bare_word(entry.text);
                const bool says_yes = word == "accepted" || (word != "rejected" && truth_of_entry(entry));
                return says_yes == run_.is_accepted
                           ? entry_right_since(verdict_reason())
                           : entry_wrong_since("a word is accepted just if it can end in a final state");
            });
        return std::vector{std::move(sheet)};
    }

private:
    // A run that is stuck has one more place, which is empty.
    std::size_t place_count() const { return std::min(run_.last_position() + 1, word_.size()) + 1; }
    StateSet set_at(std::size_t position) const {
        return position <= run_.last_position() ? run_.set_at(position) : StateSet();
    }
    std::string row_name(std::size_t position) const {
        return position == 0 ? "start" : label_text(word_[position - 1]);
    }

    std::string place_text(std::size_t position) const {
        const StateSet set = set_at(position);
        return is_deterministic_ && !set.empty() ? automaton_->states[set.front()].name
                                                 : whole_set_text(*automaton_, set);
    }

    SetMove move_to(std::size_t position) const {
        if (position == 0) return {*automaton_};
        return {*automaton_, set_at(position - 1), word_[position - 1]};
    }

    std::string verdict_reason() const {
        if (run_.last_position() < word_.size()) return "the run is stuck before the word ends";
        return fmt::format("the word ends in {} final state", run_.is_accepted ? "a" : "no");
    }

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        const StatedRun stated = read_stated_run(answer.text, word_, directory_, diagnostics);
        const std::size_t count = stated.places.size();
        for (std::size_t position = 0; position < count; ++position) {
            if (std::optional<Mistake> mistake = place_mistake(stated.places[position], position)) {
                mistake->details["position"] = position;
                return mistake;
            }
        }
        if (count <= run_.last_position()) {
            return {
                run_mistake("missing_step", count,
                            {count == 0 ? "the run has no states"
                                        : "the run stops after " + quoted_word(word_.substr(0, count - 1)),
                             "it goes on as long as an edge reads the next letter"})};
        }
        if (std::optional<Mistake> mistake = path_mistake(stated)) return mistake;
        return verdict_mistake(stated, diagnostics);
    }

    Mistake run_mistake(const char* kind, std::size_t position, Mistake mistake) const {
        mistake.witness = utf8_of(word_.substr(0, position));
        mistake.details["kind"] = kind;
        mistake.details["position"] = position;
        return mistake;
    }

    std::optional<Mistake> place_mistake(const StatedRun::Place& place, std::size_t position) const {
        // A long printed run cuts its large sets short.
        const bool is_cut = place.states.text.ends_with("…}") &&
                            place.states.text == state_set_text(*automaton_, set_at(position));
        const StateSet set = is_cut ? set_at(position) : directory_.set_in(place.states);
        if (position > word_.size()) {
            return run_mistake(
                "extra_step", position,
                {"the run goes on behind the end of the word",
                 "it has one entry for the start, and one for each letter", place.states.span});
        }
        const std::optional<AnswerPiece>& letter = place.letter;
        if (letter && (position == 0 || (letter->text != row_name(position) &&
                                         letters_written(letter->text) != word_.substr(position - 1, 1)))) {
            return run_mistake(
                "letter", position,
                {fmt::format("the run does not read {} here", quote(letter->text)),
                 position == 0 ? "it begins with the states before any letter"
                               : fmt::format("letter {} of the word is {}", position, row_name(position)),
                 letter->span});
        }
        if (set == set_at(position)) return std::nullopt;
        return set_mistake(move_to(position), set, word_.substr(0, position), place.states.span);
    }

    // Any accepting path will do.
    std::optional<Mistake> path_mistake(const StatedRun& stated) const {
        StateSetMoves moves(*automaton_);
        int last = no_state;
        for (std::size_t position = 0; position < stated.places.size(); ++position) {
            const std::optional<AnswerPiece>& cell = stated.places[position].path;
            if (!cell) return std::nullopt;
            AnswerPieces names = words_and_sets_of(*cell);
            std::erase_if(names, [](AnswerPiece name) { return name.text == "→" || name.text == "->"; });
            bool is_path = !names.empty();
            for (std::size_t at = 0; at < names.size() && is_path; ++at) {
                const int state = directory_.state_in(names[at]);
                const auto leads_there = [&](int edge) { return automaton_->edges[edge].to == state; };
                is_path = at > 0         ? std::any_of(moves.epsilon_edges(last).begin(),
                                                       moves.epsilon_edges(last).end(), leads_there)
                          : position > 0 ? has_state(moves.move({last}, word_[position - 1]), state)
                                         : automaton_->states[state].is_start;
                last = state;
            }
            const bool is_last = position + 1 == stated.places.size();
            if (is_path && (!is_last || (position == word_.size() && automaton_->states[last].is_final)))
                continue;
            return run_mistake(
                "path", position,
                {"this is no part of an accepting path",
                 "a path follows the edges from a start state to a final state, and reads the word",
                 cell->span});
        }
        return std::nullopt;
    }

    std::optional<Mistake> verdict_mistake(const StatedRun& stated, Diagnostics& diagnostics) const {
        for (const RunVerdict& verdict : stated.verdicts) {
            if (verdict.is_accepted == run_.is_accepted) continue;
            return run_mistake(
                "verdict", word_.size(),
                {fmt::format("the word is not {}", verdict.is_accepted ? "accepted" : "rejected"),
                 verdict_reason(), verdict.span});
        }
        if (!stated.verdicts.empty()) return std::nullopt;
        const std::string message = "the answer does not say whether the word is accepted";
        const std::string hint = "end it with 'accepted' or 'rejected'";
        // The lab's own table has no verdict.
        if (!stated.is_table) return run_mistake("verdict", word_.size(), {message, hint});
        diagnostics.warning("unmarked", stated.places.back().states.span, message).note(hint);
        return std::nullopt;
    }

    SharedAutomaton automaton_;
    std::u32string word_;
    AutomatonRun run_;
    std::string origin_;
    StateDirectory directory_;
    bool is_deterministic_;
};

}  // namespace

Asked ask_for_finite_run(SharedAutomaton automaton, std::string_view word, std::string origin) {
    std::u32string letters = letters_to_run(word);
    Result<AutomatonRun, Refusal> run = run_on_sets(*automaton, letters);
    if (!run) return run.problem();
    return ask<FiniteRunQuestion>(std::move(automaton), std::move(letters), std::move(*run),
                                  std::move(origin));
}

}  // namespace rcma::lab
