#include "lab/regular/first_words.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <map>
#include <set>

#include "lab/regular/letter_classes.hpp"
#include "lab/regular/state_sets.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t endless_distance = std::numeric_limits<std::size_t>::max();

// Gives how many letters each state needs at least to reach a final state. It searches backward and breadth
// first, where an ε-edge costs nothing and so jumps the queue.
std::vector<std::size_t> distances_to_acceptance(const FiniteAutomaton& automaton) {
    const std::vector<std::vector<int>> entering = automaton.edges_by_target();
    std::vector<std::size_t> distances(automaton.states.size(), endless_distance);
    std::deque<int> waiting;
    for (const int state : automaton.final_states()) {
        distances[state] = 0;
        waiting.push_back(state);
    }
    while (!waiting.empty()) {
        const int state = waiting.front();
        waiting.pop_front();
        for (const int number : entering[state]) {
            const FiniteAutomaton::Edge& edge = automaton.edges[number];
            const std::size_t distance = distances[state] + (edge.label.is_epsilon() ? 0 : 1);
            if (distance >= distances[edge.from]) continue;
            distances[edge.from] = distance;
            waiting.insert(edge.label.is_epsilon() ? waiting.begin() : waiting.end(), edge.from);
        }
    }
    return distances;
}

// Prefixes wait in the order of their shortest completions, so the search goes straight to the next word.
class WordSearch {
public:
    WordSearch(const FiniteAutomaton& automaton, std::size_t count)
        : automaton_(automaton),
          count_(count),
          moves_(automaton),
          distances_(distances_to_acceptance(automaton)) {}

    FirstWords search() {
        offer({}, automaton_.start_states());
        while (!waiting_.empty() && result_.words.size() < count_ && !is_overworked()) {
            const auto prefix = waiting_.extract(waiting_.begin());
            if (automaton_.has_final_state(prefix.mapped())) result_.words.push_back(prefix.key().second);
            for (const char32_t letter : letters_leaving(prefix.mapped())) {
                if (!is_overworked())
                    offer(prefix.key().second + letter, moves_.move(prefix.mapped(), letter));
            }
        }
        result_.are_all = waiting_.empty() && !result_.are_samples && !is_overworked();
        return std::move(result_);
    }

private:
    bool is_overworked() const {
        return moves_.operations() + letters_copied_ / 8 > max_automaton_operations;
    }

    std::set<char32_t> letters_leaving(const StateSet& set) {
        std::set<char32_t> letters;
        for (const int state : set) {
            for (const int number : moves_.reading_edges(state)) {
                const FiniteAutomaton::Edge& edge = automaton_.edges[number];
                if (distances_[edge.to] == endless_distance) continue;
                letters.insert(edge.label.letters.sample());
                if (edge.label.letters.size() > 1) result_.are_samples = true;
            }
        }
        return letters;
    }

    void offer(std::u32string prefix, const StateSet& targets) {
        std::size_t distance = endless_distance;
        for (const int state : targets) distance = std::min(distance, distances_[state]);
        if (distance == endless_distance) return;
        const std::size_t length = prefix.size() + distance;
        letters_copied_ += prefix.size();
        waiting_[{length, std::move(prefix)}] = moves_.closure(targets);
        // Each waiting prefix leads to a word of its own, so those far behind will never be needed.
        if (waiting_.size() > count_ + 1) waiting_.erase(std::prev(waiting_.end()));
    }

    const FiniteAutomaton& automaton_;
    std::size_t count_;
    StateSetMoves moves_;
    std::vector<std::size_t> distances_;
    std::map<std::pair<std::size_t, std::u32string>, StateSet> waiting_;
    std::size_t letters_copied_ = 0;
    FirstWords result_;
};

}  // namespace

FirstWords first_words(const FiniteAutomaton& automaton, std::size_t count) {
    return WordSearch(automaton, count).search();
}

}  // namespace rcma::lab
