#include "lab/exercises/bottom_up/pushdown_dice.hpp"

#include <algorithm>
#include <tuple>

#include "lab/pushdown/computations.hpp"
#include "lab/pushdown/file_text.hpp"

namespace rcma::lab {
namespace {

// Makes a computation that goes up and down to a single state again, and the transitions that it needs. Only
// those that pop may read nothing, so every branch comes to an end.
class PushdownDraft {
public:
    PushdownDraft(Dice& dice, int states, int letters) : dice_(dice) {
        for (int state = 0; state < states; ++state) automaton_.states.push_back({std::to_string(state)});
        for (int letter = 0; letter < letters; ++letter)
            automaton_.letters.emplace_back(1, static_cast<char>('a' + letter));
    }

    void draw(int steps) {
        for (; steps > 0; --steps) {
            const int height = static_cast<int>(stack_.size());
            const bool must_pop = height > steps;
            const bool may_push = height + 1 <= steps;
            int growth = dice_.one_in(6) ? 0 : dice_.between(1, 5) <= (steps > 2 * height ? 4 : 2) ? 1 : -1;
            if (growth < 0 && height == 1) growth = 1;
            if (growth > 0 && !may_push) growth = 0;
            take(transition_with(must_pop ? -1 : growth));
            greatest_height_ = std::max(greatest_height_, stack_.size());
        }
        automaton_.states[stack_.back()].is_final = true;
    }

    const PushdownAutomaton& automaton() const { return automaton_; }
    const std::vector<int>& word() const { return word_; }
    std::size_t greatest_height() const { return greatest_height_; }

private:
    using Transition = PushdownAutomaton::Transition;

    // One that is there already is mostly taken again.
    Transition transition_with(int growth) {
        std::vector<Transition> fitting;
        for (const Transition& each : automaton_.transitions) {
            const bool applies = each.top.size() <= stack_.size() &&
                                 std::equal(each.top.rbegin(), each.top.rend(), stack_.rbegin());
            if (applies && std::ssize(each.replacement) - std::ssize(each.top) == growth)
                fitting.push_back(each);
        }
        if (!fitting.empty() && !dice_.one_in(8)) return dice_.one_of(fitting);

        Transition made{{stack_.end() - (growth < 0 ? 2 : 1), stack_.end()}};
        if (growth >= 0 || !dice_.one_in(4)) made.letter = dice_.below(automaton_.letters.size());
        if (growth > 0) made.replacement.push_back(dice_.one_in(3) ? any_state() : stack_.back());
        made.replacement.push_back(dice_.one_in(2) ? any_state() : stack_.back());
        automaton_.transitions.push_back(made);
        return made;
    }

    int any_state() { return dice_.below(automaton_.states.size()); }

    void take(const Transition& transition) {
        stack_.resize(stack_.size() - transition.top.size());
        stack_.insert(stack_.end(), transition.replacement.begin(), transition.replacement.end());
        if (transition.letter) word_.push_back(*transition.letter);
    }

    Dice& dice_;
    PushdownAutomaton automaton_;
    StackWord stack_{0};
    std::vector<int> word_;
    std::size_t greatest_height_ = 1;
};

// With one way to each configuration and one that accepts, no other computation does.
bool has_one_computation_with_choice(const PushdownDraft& draft, std::size_t most_configurations) {
    PushdownAutomaton endless = draft.automaton();
    for (PushdownAutomaton::State& state : endless.states) state.is_final = false;
    const Result<Computations, Refusal> all = compute(endless, draft.word());
    if (!all || all->configurations.size() > most_configurations) return false;
    std::size_t moves = 0;
    bool has_choice = false;
    for (const Configuration& each : all->configurations) {
        moves += each.applicable.size();
        has_choice = has_choice || each.applicable.size() > 1;
    }
    return has_choice && moves + 1 == all->configurations.size();
}

bool uses_all_states_and_letters(const PushdownDraft& draft) {
    const std::vector<bool> is_pushed = pushable_states(draft.automaton());
    for (int letter = 0; letter < std::ssize(draft.automaton().letters); ++letter) {
        if (std::count(draft.word().begin(), draft.word().end(), letter) < 2) return false;
    }
    const auto does_nothing = [](const PushdownAutomaton::Transition& each) {
        return each.top == each.replacement;
    };
    return std::find(is_pushed.begin(), is_pushed.end(), false) == is_pushed.end() &&
           std::none_of(draft.automaton().transitions.begin(), draft.automaton().transitions.end(),
                        does_nothing);
}

}  // namespace

Exercise pushdown_run_exercise(Dice& dice, ExerciseSize size) {
    constexpr int tries = 5'000;
    const int steps = by_size(size, 8, 12, 16);
    const std::size_t most_transitions = by_size(size, 6, 7, 9);
    for (int count = 0; count < tries; ++count) {
        PushdownDraft draft(dice, by_size(size, 3, 3, 4), by_size(size, 2, 2, 3));
        draft.draw(steps);
        const std::size_t transitions = draft.automaton().transitions.size();
        if (transitions > most_transitions || transitions + 2 < most_transitions ||
            draft.greatest_height() < 4 || !uses_all_states_and_letters(draft) ||
            !has_one_computation_with_choice(draft, 2 * steps))
            continue;
        // In the order in which they were made, they would give the computation away.
        PushdownAutomaton automaton = draft.automaton();
        std::sort(automaton.transitions.begin(), automaton.transitions.end(),
                  [](const auto& one, const auto& other) {
                      return std::tie(one.top, one.letter, one.replacement) <
                             std::tie(other.top, other.letter, other.replacement);
                  });
        std::string word;
        for (const int letter : draft.word()) word += automaton.letters[letter];
        return {"automaton", pushdown_file_text(automaton), "automaton", word};
    }
    return {"automaton",
            "pushdown\nstart 0\nfinal 1\n(0, a, 2 0)\n(0, b, 3 0)\n(0, ε, 1)\n(2 1, a, 1)\n(3 1, b, 1)\n",
            "automaton", "abbaabba"};
}

}  // namespace rcma::lab
