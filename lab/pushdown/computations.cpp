#include "lab/pushdown/computations.hpp"

#include <algorithm>
#include <unordered_set>

#include "lab/pushdown/acceptance.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_configurations = 400'000;
constexpr std::size_t max_moved_states = 3'000'000;

// The transition leaves so many of the states in γ as they are.
std::size_t kept_states(const PushdownAutomaton::Transition& transition) {
    const StackWord& before = transition.top;
    const StackWord& after = transition.replacement;
    return std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
}

class ConfigurationSearch {
public:
    ConfigurationSearch(const PushdownAutomaton& automaton, const std::vector<int>& word)
        : automaton_(automaton), word_(word), by_top_(transitions_by_top(automaton)), test_(automaton) {}

    Result<Computations, Refusal> search() && {
        const std::string hint = "try a shorter word";
        add({.stack = run_.stacks.pushed(Stacks::empty, automaton_.start)}, 0);
        for (std::size_t next = 0; next < run_.configurations.size() && !run_.accepting; ++next) {
            if (run_.configurations.size() > max_configurations)
                return past_limit("the run", max_configurations, "configurations", hint);
            if (moved_ > max_moved_states)
                return past_limit("the run", max_moved_states, "stack operations", hint);
            const Fate fate = visit(next);
            run_.configurations[next].fate = fate;
            if (fate == Fate::accepting) run_.accepting = next;
        }
        return std::move(run_);
    }

private:
    using Fate = Configuration::Fate;

    Fate visit(std::size_t number) {
        const int stack = run_.configurations[number].stack;
        if (stack == Stacks::empty) return Fate::stuck;
        if (is_accepting(run_.configurations[number])) return Fate::accepting;
        if (piles_up(number) && is_hopeless(run_.configurations[number])) return Fate::cut;
        const std::size_t known = run_.configurations.size();
        for (const int transition : by_top_[run_.stacks.top(stack)]) apply(transition, number);
        if (run_.configurations[number].applicable.empty()) return Fate::stuck;
        return run_.configurations.size() > known ? Fate::continued : Fate::repeating;
    }

    // (f, ε) with f ∈ F
    bool is_accepting(const Configuration& configuration) const {
        return configuration.position == word_.size() && run_.stacks.height(configuration.stack) == 1 &&
               automaton_.states[run_.stacks.top(configuration.stack)].is_final;
    }

    // (α γ, x w) ⊢ (α γ′, w) for (γ, x, γ′) ∈ δ
    void apply(int number, std::size_t from) {
        const auto& [top, letter, replacement, span] = automaton_.transitions[number];
        const std::size_t position = run_.configurations[from].position;
        moved_ += top.size();
        if (letter && (position == word_.size() || word_[position] != *letter)) return;
        const std::optional<int> rest = run_.stacks.popped(run_.configurations[from].stack, top);
        if (!rest) return;
        int stack = *rest;
        for (const int state : replacement) stack = run_.stacks.pushed(stack, state);
        moved_ += replacement.size();
        run_.configurations[from].applicable.push_back(number);
        const std::size_t untouched = run_.stacks.height(*rest) + kept_states(automaton_.transitions[number]);
        add({stack, letter ? position + 1 : position, from, number},
            letter ? run_.stacks.height(stack) : std::min(untouched, settled_[from]));
    }

    void add(Configuration configuration, std::size_t settled) {
        if (!seen_.insert(paired_key(configuration.stack, configuration.position)).second) return;
        run_.configurations.push_back(std::move(configuration));
        settled_.push_back(settled);
    }

    // The last transition has pushed a state on top of an equal one, with no letter read since that was
    // pushed. There are only so many states, so a branch that never ends must come to this again and again.
    bool piles_up(std::size_t number) {
        const Configuration& configuration = run_.configurations[number];
        if (number == 0) return false;
        const auto& transition = automaton_.transitions[configuration.transition];
        const std::size_t pushed = transition.replacement.size() - kept_states(transition);
        const std::size_t unsettled = run_.stacks.height(configuration.stack) - settled_[number];
        if (unsettled <= pushed) return false;
        moved_ += unsettled * (pushed + 1);
        if (moved_ > max_moved_states) return false;
        const StackWord states = run_.stacks.topmost(configuration.stack, unsettled);
        const auto newest = states.end() - static_cast<std::ptrdiff_t>(pushed);
        return std::find_first_of(states.begin(), newest, newest, states.end()) != newest;
    }

    bool is_hopeless(const Configuration& configuration) {
        if (test_.is_exhausted()) return false;
        const StackWord stack =
            run_.stacks.topmost(configuration.stack, run_.stacks.height(configuration.stack));
        return !test_.can_accept(stack, std::span(word_).subspan(configuration.position)).value_or(true);
    }

    const PushdownAutomaton& automaton_;
    const std::vector<int>& word_;
    std::vector<std::vector<int>> by_top_;
    AcceptanceTest test_;
    Computations run_;
    // For each configuration, so many states of its stack have not been touched since a letter was read.
    std::vector<std::size_t> settled_;
    std::unordered_set<std::uint64_t> seen_;
    std::size_t moved_ = 0;
};

}  // namespace

std::vector<std::size_t> Computations::path_to(std::size_t configuration) const {
    std::vector<std::size_t> path{configuration};
    while (path.back() != 0) path.push_back(configurations[path.back()].parent);
    std::reverse(path.begin(), path.end());
    return path;
}

Result<Computations, Refusal> compute(const PushdownAutomaton& automaton, const std::vector<int>& word) {
    return ConfigurationSearch(automaton, word).search();
}

}  // namespace rcma::lab
