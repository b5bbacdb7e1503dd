#include "lab/marking/pushdown/computation_question.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/pushdown/computation_marking.hpp"
#include "lab/pushdown/computations.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class ComputationQuestion final : public Question {
public:
    ComputationQuestion(ConfigurationSpellings spellings, Computations run, std::string name, bool is_in_file)
        : spellings_(std::move(spellings)),
          run_(std::move(run)),
          path_(run_.accepting ? run_.path_to(*run_.accepting) : std::vector<std::size_t>()),
          name_(std::move(name)),
          is_in_file_(is_in_file) {}

    std::string task() const override {
        return fmt::format(
            "Give a computation of {} that accepts the word '{}', with the stack and the rest of the word at "
            "each "
            "step. If there is none, write 'rejected'.",
            name_, spellings_.rest_text(0, max_strip_cells));
    }

    std::string sample() const override { return "(p, xyz)\n(p r, yz)\n(p r r, z)\n"; }

    std::vector<Figure> givens() const override {
        if (is_in_file_) return {};
        return {transitions()};
    }

    std::string solution() const override {
        if (path_.empty()) return "rejected\n";
        std::string text;
        for (std::size_t step = 0; step < path_.size(); ++step) {
            text += fmt::format("({}, {})\n", stack_at(step, max_strip_cells),
                                spellings_.rest_text(at(step).position, max_strip_cells));
        }
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const ComputationAnswer stated = read_computation_answer(spellings_, answer.text, diagnostics);
        if (diagnostics.has_errors()) return Marking{};
        return mark_computations(spellings_, !path_.empty(), stated);
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (path_.size() > max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        Worksheet sheet{"Computation", task(), {transitions(), spellings_.notation().states_figure({})}};
        if (path_.size() < 2) return std::vector{std::move(sheet)};
        sheet.instruction =
            "Enter the number of the transition to take next, so that the word is accepted in the end.";
        sheet.is_stepwise = true;
        sheet.table.heading = {{{"Step"}}, {{"Stack"}}, {{"Rest"}}, {{"Transition"}}};
        const std::size_t most_states = spellings_.notation().separator().empty() ? 24 : 6;
        for (std::size_t step = 0; step < path_.size(); ++step) {
            sheet.table.rows.push_back({{{std::to_string(step)}},
                                        {{stack_at(step, most_states)}},
                                        {{spellings_.rest_text(at(step).position, 16)}},
                                        {}});
            if (step + 1 == path_.size()) break;
            sheet.blanks.push_back({step, 3, fmt::format("Step {}", step),
                                    std::to_string(at(step + 1).transition),
                                    [this, step](std::string_view entry) { return mark_step(step, entry); }});
        }
        sheet.table.rows.back().back() = {{"accepted"}};
        return std::vector{std::move(sheet)};
    }

private:
    const Configuration& at(std::size_t step) const { return run_.configurations[path_[step]]; }

    std::string stack_at(std::size_t step, std::size_t most) const {
        return spellings_.stack_text(run_.stacks, at(step).stack, most);
    }

    Figure transitions() const {
        return spellings_.notation().transition_table(
            0, [](int) { return Mark::none; }, {.is_whole = true}, Figure::Place::side);
    }

    // Gives the moves from that step, after those before it have been made again.
    std::vector<PushdownMoves::Move> moves_at(std::size_t step, PushdownMoves& moves) const {
        std::vector<PushdownMoves::Move> next = moves.moves_from(moves.start());
        for (std::size_t made = 1; made <= step; ++made) {
            const auto is_taken = [&](const PushdownMoves::Move& move) {
                return move.transition == at(made).transition;
            };
            next = moves.moves_from(std::find_if(next.begin(), next.end(), is_taken)->target);
        }
        return next;
    }

    EntryMark mark_step(std::size_t step, std::string_view entry) const {
        using Kind = EntryMark::Kind;
        const AnswerPiece written = piece_of(entry);
        if (!ConfigurationSpellings::is_transition(written))
            return {Kind::unreadable, "Enter the number that the transition has in the table."};
        PushdownMoves moves(spellings_);
        std::vector<PushdownMoves::Move> named = moves_at(step, moves);
        std::erase_if(named, [&](const PushdownMoves::Move& move) {
            return !spellings_.spells_transition(written, move.transition);
        });
        if (named.empty()) return {Kind::wrong, obstacle(step, written)};
        if (named.size() > 1)
            return {Kind::unreadable, "Several such transitions apply here, so enter a number."};
        const int taken = at(step + 1).transition;
        if (named.front().transition == taken) {
            return {Kind::right,
                    fmt::format("Transition {} says to {}.", taken, spellings_.notation().effect(taken))};
        }
        if (!moves.can_accept(named.front().target).value_or(false))
            return {Kind::wrong,
                    "That applies, but leads into a dead end: no computation from there accepts."};
        return {Kind::right,
                fmt::format("That leads to acceptance too. The next rows go on with transition {}.", taken)};
    }

    std::string obstacle(std::size_t step, AnswerPiece written) const {
        const PushdownNotation& notation = spellings_.notation();
        const std::vector<PushdownAutomaton::Transition>& all = notation.automaton().transitions;
        for (int number = 0; number < std::ssize(all); ++number) {
            if (written.text != std::to_string(number)) continue;
            if (run_.stacks.popped(at(step).stack, all[number].top)) {
                return fmt::format("Transition {} reads {}, which does not come next.", number,
                                   notation.letter_text(all[number].letter));
            }
            return fmt::format("Transition {} needs {} on top of the stack, whose top is at the right.",
                               number, notation.states_text(all[number].top));
        }
        return "No such transition fits both the top of the stack and the next letter.";
    }

    ConfigurationSpellings spellings_;
    Computations run_;
    std::vector<std::size_t> path_;  // It is empty if the word is rejected.
    std::string name_;
    bool is_in_file_;
};

}  // namespace

Asked ask_for_computation(const SharedPushdown& notation, std::string_view word, std::string name,
                          bool is_in_file) {
    ConfigurationSpellings spellings(notation, notation->read_word(word));
    Result<Computations, Refusal> run = compute(notation->automaton(), spellings.word().letters);
    if (!run) return run.problem();
    return ask<ComputationQuestion>(std::move(spellings), std::move(*run), std::move(name), is_in_file);
}

bool resembles_computation(const SharedPushdown& notation, const Submission& answer) {
    constexpr std::size_t most_bytes = 2'000;
    const ConfigurationSpellings spellings(notation, {});
    Diagnostics unheard;
    const ComputationAnswer stated =
        read_computation_answer(spellings, answer.text.substr(0, most_bytes), unheard);
    if (stated.computations.empty()) return !stated.outcomes.empty() && !unheard.has_errors();
    PushdownMoves moves(spellings);
    const int start = moves.start().stack;
    return spellings.spells_stack(
        PlainSpelling(stated.computations.front().configurations.front().stack.text), moves.stacks(), start);
}

}  // namespace rcma::lab
