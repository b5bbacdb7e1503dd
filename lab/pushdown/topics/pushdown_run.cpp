#include "lab/pushdown/topics/pushdown_run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/pushdown/computations.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// The tree is as deep as the computation is long, so even a file gets no more of it than this.
constexpr std::size_t max_written_configurations = 2'000;
constexpr std::size_t max_node_columns = 16;
constexpr std::size_t max_row_columns = 60;

class PushdownRun : public Construction {
public:
    PushdownRun(SharedPushdown notation, PushdownWord word, Computations run)
        : notation_(std::move(notation)), word_(std::move(word)), run_(std::move(run)) {
        const auto is_behind = [](const Configuration& one, const Configuration& other) {
            return one.position < other.position;
        };
        // The search is breadth first, so the last of the furthest has gone on longest.
        const auto furthest =
            std::max_element(run_.configurations.rbegin(), run_.configurations.rend(), is_behind);
        furthest_ = run_.configurations.rend() - furthest - 1;
        has_short_letters_ = std::all_of(word_.texts.begin(), word_.texts.end(),
                                         [](const std::string& text) { return character_count(text) == 1; });
    }

    std::size_t last_step() const override { return run_.accepting.value_or(run_.configurations.size()); }
    std::optional<bool> accepted() const override { return run_.accepting.has_value(); }

    Remark remark(std::size_t step) const override {
        if (step == run_.configurations.size()) return {Remark::Kind::failure, rejection()};
        const bool is_leap = step > 0 && run_.configurations[step].parent != step - 1;
        const std::string sentence = fate_sentence(run_.configurations[step]);
        if (step == run_.accepting) return {Remark::Kind::success, sentence};
        return {Remark::Kind::next, (is_leap ? "Turn to another branch. " : "") + sentence};
    }

    std::vector<Strip> strips(std::size_t step) const override {
        const Configuration& here = run_.configurations[shown(step)];
        const std::size_t height = run_.stacks.height(here.stack);
        const StackWord states = run_.stacks.topmost(here.stack, max_strip_cells);
        const auto state_cell = [&](std::size_t cell) {
            const int state = states[states.size() - (height - cell)];
            return Phrase{notation_->states_text({state}), notation_->state_meaning(state),
                          cell + 1 == height ? Mark::current : Mark::path};
        };
        const Mark next = step == run_.configurations.size() ? Mark::fault : Mark::current;
        const auto letter_cell = [&](std::size_t cell) {
            return Phrase{visible_letter(word_.texts[cell]),
                          {.subject = {Subject::Kind::position, static_cast<int>(cell)}},
                          cell < here.position ? Mark::faint : (cell == here.position ? next : Mark::none)};
        };
        const Strip::Style style = has_short_letters_ ? Strip::Style::letters : Strip::Style::symbols;
        return {strip_around({"Stack"}, height, height, state_cell),
                strip_around({"Word", style}, here.position, word_.texts.size(), letter_cell)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::vector<std::size_t> path = run_.path_to(shown(viewpoint.step));
        const Configuration& here = run_.configurations[path.back()];
        const std::vector<int> next = viewpoint.step < last_step() ? here.applicable : std::vector<int>{};
        const auto mark = [&](int transition) {
            return std::binary_search(next.begin(), next.end(), transition) ? Mark::current : Mark::none;
        };
        const int focus = next.empty() ? here.transition : next.front();
        return {tree(path, viewpoint),
                notation_->transition_table(focus, mark, viewpoint, Figure::Place::side),
                computation(path, viewpoint)};
    }

    void report(Fact& facts) const override {
        facts["configurations"] = run_.configurations.size();
        if (!run_.accepting) return;
        Fact::List transitions;
        for (const std::size_t each : run_.path_to(*run_.accepting)) {
            if (each > 0) transitions.emplace_back(run_.configurations[each].transition);
        }
        facts["computation"] = std::move(transitions);
    }

private:
    using Fate = Configuration::Fate;

    // A rejection ends with a step of its own, which shows the branch that has come furthest.
    std::size_t shown(std::size_t step) const { return step < run_.configurations.size() ? step : furthest_; }

    std::string fate_sentence(const Configuration& here) const {
        const std::string stack = stack_text(here, 2 * max_node_columns);
        switch (here.fate) {
        case Fate::accepting:
            return fmt::format(
                "The word is accepted: it is read, and the stack holds only the final state {}.", stack);
        case Fate::continued:
            if (here.applicable.size() == 1) {
                return fmt::format("Only transition {} applies, so {}.", here.applicable.front(),
                                   notation_->effect(here.applicable.front()));
            }
            return fmt::format("The run branches, since {} {} apply to {}.",
                               transitions_text(here.applicable),
                               here.applicable.size() == 2 ? "both" : "all", stack);
        case Fate::repeating:
            return fmt::format("By {} there is no configuration that is new, so this branch ends.",
                               transitions_text(here.applicable));
        case Fate::stuck:
            return fmt::format("No transition applies to {}, so this branch ends.", obstacle(here));
        case Fate::cut:
            return fmt::format(
                "{} piles up states without reading, and no way on from it accepts, so this "
                "branch is cut.",
                stack);
        case Fate::waiting: break;
        }
        RCMA_UNREACHABLE("each step is a configuration that the search has visited");
    }

    std::string obstacle(const Configuration& here) const {
        if (here.stack == Stacks::empty) return "the empty stack";
        const std::string stack = stack_text(here, 2 * max_node_columns);
        if (here.position < word_.texts.size()) return fmt::format("{} with {} next", stack, letter_at(here));
        const bool is_alone = run_.stacks.height(here.stack) == 1;
        return fmt::format("{} at the end of the word, and that is not {} final state", stack,
                           is_alone ? "a" : "a single");
    }

    std::string rejection() const {
        const Configuration& furthest = run_.configurations[furthest_];
        const std::string_view start = "The word is rejected, since no branch is left.";
        if (furthest.position == word_.texts.size())
            return fmt::format("{} All of it was read, but never with just a final state on the stack.",
                               start);
        return fmt::format(
            "{} The furthest has read {} and stops before {}{}.", start,
            counted(static_cast<long long>(furthest.position), "letter"), letter_at(furthest),
            word_.letters[furthest.position] < 0 ? ", which is no letter of the automaton" : "");
    }

    std::string letter_at(const Configuration& here) const {
        return abbreviate(visible_letter(word_.texts[here.position]), max_node_columns);
    }

    // Gives as many of the topmost states as fit, and at least one.
    std::string stack_text(const Configuration& here, std::size_t columns) const {
        std::string text;
        std::size_t width = 0;
        for (int stack = here.stack; stack != Stacks::empty; stack = run_.stacks.below(stack)) {
            std::string state = notation_->states_text({run_.stacks.top(stack)});
            if (!text.empty()) state += notation_->separator();
            width += column_count(state);
            if (!text.empty() && width > columns) return "…" + text;
            text.insert(0, state);
        }
        return text.empty() ? "ε" : text;
    }

    std::string rest_text(const Configuration& here) const {
        const std::size_t end = std::min(word_.texts.size(), here.position + max_node_columns + 1);
        std::vector<std::string> letters;
        for (std::size_t next = here.position; next < end; ++next)
            letters.push_back(visible_letter(word_.texts[next]));
        return letters.empty() ? "ε"
                               : abbreviate(joined(letters, has_short_letters_ ? "" : " "), max_node_columns);
    }

    Meaning meaning(std::size_t number) const {
        Meaning meant{.subject = {Subject::Kind::node, 0, static_cast<int>(number)}};
        if (number == 0) return meant;
        const Meaning transition = notation_->transition_meaning(run_.configurations[number].transition);
        return {meant.subject, {transition.subject}, transition.span};
    }

    Mark mark_of(std::size_t number, const std::vector<std::size_t>& path, std::size_t step) const {
        const Configuration& configuration = run_.configurations[number];
        if (number > 0 && configuration.parent >= step) return Mark::hidden;
        if (number == path.back()) return step == number ? Mark::current : Mark::fault;
        if (std::binary_search(path.begin(), path.end(), number)) return Mark::path;
        return number < step ? Mark::faint : Mark::none;
    }

    Figure tree(const std::vector<std::size_t>& path, const Viewpoint& viewpoint) const {
        const std::size_t total = run_.configurations.size();
        const std::size_t page =
            std::min(total, viewpoint.is_whole ? max_written_configurations : max_shown_nodes);
        const std::size_t begin = std::min(path.back() / page * page, total - page);
        Forest forest;
        for (std::size_t number = begin; number < begin + page; ++number) {
            const Configuration& each = run_.configurations[number];
            const Mark mark = mark_of(number, path, viewpoint.step);
            Forest::Node& node = forest.nodes.emplace_back();
            node.label = {stack_text(each, max_node_columns), meaning(number), mark};
            node.notes = {{.text = rest_text(each), .mark = mark == Mark::hidden ? mark : Mark::none}};
            if (number > 0 && each.parent >= begin) node.parent = each.parent - begin;
        }
        const std::string cut = Excerpt{begin, begin + page, total}.note("configurations");
        return {"configurations", "Configurations",
                cut.empty() ? "each has its stack and the rest of the word" : cut, Figure::Place::main,
                std::move(forest)};
    }

    Figure computation(const std::vector<std::size_t>& path, const Viewpoint& viewpoint) const {
        const Excerpt excerpt = rows_around(path.size() - 1, path.size(), viewpoint);
        Table table{.heading = {{{"Transition"}}, {{"Stack"}}, {{"Rest"}}}};
        for (std::size_t row = excerpt.begin; row < excerpt.end; ++row) {
            const Configuration& each = run_.configurations[path[row]];
            const Mark mark = row + 1 == path.size() ? mark_of(path[row], path, viewpoint.step) : Mark::none;
            table.rows.push_back({{{row == 0 ? "" : std::to_string(each.transition), meaning(path[row])}},
                                  {{stack_text(each, max_row_columns), meaning(path[row]), mark}},
                                  {{rest_text(each), meaning(path[row])}}});
        }
        return {"computation", "This branch", excerpt.note(), Figure::Place::side, std::move(table)};
    }

    SharedPushdown notation_;
    PushdownWord word_;
    Computations run_;
    std::size_t furthest_ = 0;
    bool has_short_letters_ = false;
};

}  // namespace

Built run_pushdown(const SharedPushdown& notation, std::string_view word) {
    PushdownWord letters = notation->read_word(word);
    Result<Computations, Refusal> run = compute(notation->automaton(), letters.letters);
    if (!run) return run.problem();
    return build<PushdownRun>(notation, std::move(letters), std::move(*run));
}

}  // namespace rcma::lab
