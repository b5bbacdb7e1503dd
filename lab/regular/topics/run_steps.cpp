// The run of a word. Step i stands behind i letters.
#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/character_text.hpp"
#include "lab/regular/state_sets.hpp"
#include "lab/regular/syntax/cursor.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/regular/word_run.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class FiniteRunSteps : public Construction {
public:
    FiniteRunSteps(SharedAutomaton automaton, std::u32string word, AutomatonRun run)
        : automaton_(std::move(automaton)),
          word_(std::move(word)),
          run_(std::move(run)),
          has_branches_(std::any_of(run_.sets.begin(), run_.sets.end(),
                                    [](const StateSet& set) { return set.size() != 1; })),
          path_([this] {
              return run_.is_accepted ? accepting_path(*automaton_, word_, run_) : std::nullopt;
          }) {}

    std::size_t last_step() const override { return run_.last_position(); }
    std::optional<bool> accepted() const override { return run_.is_accepted; }

    Remark remark(std::size_t step) const override {
        if (step < last_step()) return {Remark::Kind::next, move_sentence(step)};
        if (run_.is_accepted) return {Remark::Kind::success, success_sentence()};
        return {Remark::Kind::failure, failure_sentence()};
    }

    std::vector<Strip> strips(std::size_t step) const override {
        const Strip empty{.title = "Word", .style = Strip::Style::letters};
        if (word_.empty()) return {{empty.title, empty.style, {{.text = "ε", .mark = Mark::faint}}}};
        return {strip_around(empty, step, word_.size(), [&](std::size_t index) {
            const Mark next = step == last_step() ? Mark::fault : Mark::current;
            return letter_phrase(index, index < step ? Mark::faint : index == step ? next : Mark::none);
        })};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        const StateSet& set = run_.set_at(step);
        ShownAutomaton shown{.automaton = *automaton_, .centre = set.empty() ? 0 : set.back()};
        shown.edge_mark = [&](int edge) { return edge_mark(edge, step); };
        shown.state_mark = [&](int state) { return state_mark(state, step); };
        Figure graph = shown.figure("automaton", "Automaton", viewpoint);
        graph.is_redundant_in_text = true;
        return {std::move(graph), sets_table(shown, viewpoint)};
    }

private:
    std::string place_text(std::size_t position) const {
        const StateSet& set = run_.set_at(position);
        return has_branches_ ? state_set_text(*automaton_, set) : automaton_->states[set.front()].name;
    }

    std::string move_sentence(std::size_t step) const {
        const std::string letter = label_text(word_[step]);
        if (!has_branches_)
            return fmt::format("Read {}: its edge leads from {} to {}.", letter, place_text(step),
                               place_text(step + 1));
        const AutomatonRun::Step& next = run_.steps[step + 1];
        const std::string closure =
            next.targets == next.closure ? "" : ", and ε-edges widen that to " + place_text(step + 1);
        return fmt::format("Read {} on every branch: its edges lead from {} to {}{}.", letter,
                           place_text(step), state_set_text(*automaton_, run_.sets[next.targets]), closure);
    }

    std::string success_sentence() const {
        if (!has_branches_)
            return fmt::format("Accepted: the word ends in {}, which is final.", place_text(last_step()));
        StateSet finals = run_.set_at(last_step());
        std::erase_if(finals, [&](int state) { return !automaton_->states[state].is_final; });
        return fmt::format(
            "Accepted: the word ends in {}, of which {} {} final. One accepting path is enough.",
            place_text(last_step()), listed(automaton_->names_of(finals)), finals.size() == 1 ? "is" : "are");
    }

    std::string failure_sentence() const {
        const std::string place = place_text(last_step());
        if (last_step() < word_.size()) {
            return fmt::format("Rejected: no edge from {} reads {}, which is letter {} of the word.", place,
                               label_text(word_[last_step()]), number_text(last_step() + 1));
        }
        return fmt::format("Rejected: the word ends in {}, which {}.", place,
                           has_branches_ ? "has no final state" : "is not final");
    }

    bool reads(const FiniteAutomaton::Edge& edge, std::size_t position) const {
        return has_state(run_.set_at(position), edge.from) && edge.label.letters.contains(word_[position]);
    }

    Mark state_mark(int state, std::size_t step) const {
        const bool is_in_set = has_state(run_.set_at(step), state);
        if (step < last_step()) return is_in_set ? Mark::current : Mark::none;
        if (!run_.is_accepted) return is_in_set ? Mark::fault : Mark::none;
        if (is_in_set && automaton_->states[state].is_final) return Mark::current;
        return *path_ && (*path_)->has_state[state] ? Mark::path : Mark::none;
    }

    // The edges that the next letter takes are current, and those that have led here are the path.
    Mark edge_mark(int number, std::size_t step) const {
        if (step == last_step() && *path_) return (*path_)->has_edge[number] ? Mark::path : Mark::none;
        const FiniteAutomaton::Edge& edge = automaton_->edges[number];
        if (step < last_step() && reads(edge, step)) return Mark::current;
        const bool was_taken = edge.label.is_epsilon() ? has_state(run_.set_at(step), edge.from)
                                                       : step > 0 && reads(edge, step - 1);
        return was_taken ? Mark::path : Mark::none;
    }

    Phrase letter_phrase(std::size_t index, Mark mark) const {
        return {label_text(word_[index]), {{Subject::Kind::position, static_cast<int>(index)}}, mark};
    }

    Phrases place_phrases(const ShownAutomaton& shown, std::size_t position,
                          const Viewpoint& viewpoint) const {
        if (!has_branches_) return {shown.state_phrase(run_.set_at(position).front())};
        // All members of all sets of a long run would fill the memory.
        if (viewpoint.is_whole && last_step() > max_shown_rows) return {{place_text(position)}};
        return shown.set_phrases(run_.set_at(position), viewpoint);
    }

    Phrases path_phrases(const ShownAutomaton& shown, std::size_t position, Mark mark) const {
        Phrases phrases;
        for (const int state : (*path_)->states_at[position]) {
            if (!phrases.empty()) phrases.push_back({" → "});
            phrases.push_back(shown.state_phrase(state));
        }
        return marked(std::move(phrases), mark);
    }

    Figure sets_table(const ShownAutomaton& shown, const Viewpoint& viewpoint) const {
        const Excerpt rows = rows_around(viewpoint.step, last_step() + 1, viewpoint);
        const bool shows_path = has_branches_ && *path_;
        const Mark path_mark = viewpoint.step == last_step() ? Mark::none : Mark::hidden;
        Table table{.heading = {{{"Read"}}, {{has_branches_ ? "States" : "State"}}}};
        if (shows_path) table.heading.push_back({{.text = "One path", .mark = path_mark}});
        for (std::size_t position = rows.begin; position < rows.end; ++position) {
            const Mark mark = growth_mark(position, viewpoint.step, last_step());
            Table::Row row{
                {position == 0 ? Phrase{.text = "start", .mark = mark} : letter_phrase(position - 1, mark)}};
            row.push_back(
                marked(place_phrases(shown, position, viewpoint), mark == Mark::current ? Mark::path : mark));
            if (shows_path) row.push_back(path_phrases(shown, position, path_mark));
            table.rows.push_back(std::move(row));
        }
        return {"run", "Run", rows.note(), Figure::Place::side, std::move(table)};
    }

    SharedAutomaton automaton_;
    std::u32string word_;
    AutomatonRun run_;
    bool has_branches_;
    // A list of words asks only whether each is accepted, and never needs this.
    Lazy<std::optional<AcceptingPath>> path_;
};

}  // namespace

std::u32string letters_to_run(std::string_view word) {
    std::u32string letters = characters_of(word);
    if (letters.size() == 1 && plain_form(letters.front()) == U'ε') letters.clear();
    return letters;
}

Built show_run(SharedAutomaton automaton, std::string_view word) {
    std::u32string letters = letters_to_run(word);
    Result<AutomatonRun, Refusal> run = run_on_sets(*automaton, letters);
    if (!run) return run.problem();
    return build<FiniteRunSteps>(std::move(automaton), std::move(letters), std::move(*run));
}

}  // namespace rcma::lab
