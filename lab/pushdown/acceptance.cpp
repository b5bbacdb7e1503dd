#include "lab/pushdown/acceptance.hpp"

#include <map>
#include <set>
#include <tuple>

namespace rcma::lab {
namespace {

constexpr std::size_t max_acceptance_work = 800'000;

class StackGraph {
public:
    using Reach = AcceptanceTest::Reach;

    StackGraph(const PushdownAutomaton& automaton, const std::vector<std::vector<int>>& by_top,
               std::span<const int> word, std::size_t& work)
        : automaton_(automaton), by_top_(by_top), word_(word), work_(work) {}

    std::optional<Reach> reach(const StackWord& stack) {
        add({.position = 0, .cell = pile(stack, floor)});
        while (!tasks_.empty()) {
            if (work_ > max_acceptance_work) return std::nullopt;
            const Task task = tasks_.back();
            tasks_.pop_back();
            task.transition == no_transition ? choose(task) : pop(task);
        }
        for (const int cell : final_tops_) {
            if (cells_[cell].below.count(floor) > 0) return Reach::accepted;
        }
        return has_read_all_ ? Reach::read : Reach::stuck;
    }

private:
    static constexpr int floor = 0;  // This cell lies below the lowest state.
    static constexpr int no_transition = -1;

    // A branch has `cell` on top. It may be in the middle of a transition, with `to_pop` states of γ to go.
    struct Task {
        std::size_t position = 0;
        int cell = floor;
        int transition = no_transition;
        std::size_t to_pop = 0;

        bool operator<(const Task& other) const {
            return std::tie(position, cell, transition, to_pop) <
                   std::tie(other.position, other.cell, other.transition, other.to_pop);
        }
    };

    struct Cell {
        int state = -1;
        std::set<int> below;
        std::vector<Task> popped_by;  // They go on with each cell that is found to lie below this one.
    };

    void add(const Task& task) {
        ++work_;
        if (seen_.insert(task).second) tasks_.push_back(task);
    }

    void choose(const Task& task) {
        if (task.cell == floor) return;
        const int state = cells_[task.cell].state;
        has_read_all_ = has_read_all_ || task.position == word_.size();
        if (task.position == word_.size() && automaton_.states[state].is_final)
            final_tops_.push_back(task.cell);
        for (const int number : by_top_[state]) {
            const auto& transition = automaton_.transitions[number];
            if (!transition.letter) {
                add({task.position, task.cell, number, transition.top.size()});
            } else if (task.position < word_.size() && word_[task.position] == *transition.letter) {
                add({task.position + 1, task.cell, number, transition.top.size()});
            }
        }
        work_ += by_top_[state].size();
    }

    void pop(Task task) {
        if (task.to_pop == 0) return push(task);
        Cell& cell = cells_[task.cell];
        if (cell.state != automaton_.transitions[task.transition].top[--task.to_pop]) return;
        cell.popped_by.push_back(task);
        for (const int below : cell.below) go_on(task, below);
    }

    void push(const Task& task) {
        const StackWord& states = automaton_.transitions[task.transition].replacement;
        if (states.empty()) return add({task.position, task.cell});
        const auto [lowest, is_new] =
            pushed_.try_emplace({task.position, task.transition}, static_cast<int>(cells_.size()));
        if (is_new) return add({task.position, pile(states, task.cell)});
        cells_[lowest->second].below.insert(task.cell);
        for (const Task& waiting : cells_[lowest->second].popped_by) go_on(waiting, task.cell);
    }

    void go_on(Task task, int cell) {
        task.cell = cell;
        add(task);
    }

    // Makes a cell for each state, and gives the topmost.
    int pile(const StackWord& states, int below) {
        for (const int state : states) {
            cells_.push_back({state, {below}});
            below = static_cast<int>(cells_.size()) - 1;
        }
        work_ += states.size();
        return below;
    }

    const PushdownAutomaton& automaton_;
    const std::vector<std::vector<int>>& by_top_;
    std::span<const int> word_;
    std::size_t& work_;
    std::vector<Cell> cells_{Cell{}};
    std::map<std::pair<std::size_t, int>, int>
        pushed_;  // For a place and a transition, the lowest cell of γ′.
    std::vector<int> final_tops_;
    bool has_read_all_ = false;
    std::set<Task> seen_;
    std::vector<Task> tasks_;
};

}  // namespace

AcceptanceTest::AcceptanceTest(const PushdownAutomaton& automaton)
    : automaton_(automaton), by_top_(transitions_by_top(automaton)) {}

std::optional<bool> AcceptanceTest::can_accept(const StackWord& stack, std::span<const int> rest) {
    const std::optional<Reach> reached = reach(stack, rest);
    return reached ? std::optional(*reached == Reach::accepted) : std::nullopt;
}

std::optional<AcceptanceTest::Reach> AcceptanceTest::reach(const StackWord& stack,
                                                           std::span<const int> rest) {
    return StackGraph(automaton_, by_top_, rest, work_).reach(stack);
}

bool AcceptanceTest::is_exhausted() const {
    return work_ > max_acceptance_work;
}

}  // namespace rcma::lab
