#include "lab/marking/regular/isomorphism.hpp"

#include <algorithm>
#include <numeric>

namespace rcma::lab {
namespace {

constexpr std::size_t max_matching_operations = 3'000'000;

using StateColours = std::vector<std::uint64_t>;

std::uint64_t stirred(std::uint64_t value, std::uint64_t salt) {
    value = (value + salt + 1) * 0x9E3779B97F4A7C15U;
    value = (value ^ (value >> 29)) * 0xBF58476D1CE4E5B9U;
    return value ^ (value >> 32);
}

// A state's new colour sums up its old one and those of its neighbours. States that correspond get the same.
StateColours refined(const LinkedStates& automaton, const StateColours& colours) {
    StateColours next(colours.size());
    for (std::size_t state = 0; state < colours.size(); ++state) {
        next[state] = stirred(colours[state], 0);
        for (const auto& [to, label] : automaton.leaving[state])
            next[state] += stirred(colours[to], 2 * label + 1);
        for (const auto& [from, label] : automaton.entering[state])
            next[state] += stirred(colours[from], 2 * label + 2);
    }
    return next;
}

// Colours rule out most pairs of states. A search with backtracking then matches one state after the other.
class StateMatcher {
public:
    StateMatcher(const LinkedStates& one, const LinkedStates& other)
        : one_(one), other_(other), image_(one.marks.size(), no_state), is_taken_(one.marks.size()) {}

    Result<bool, Refusal> match() {
        if (!colour_alike()) return false;
        order_states();
        std::vector<std::vector<int>> untried{candidates_for(order_.front())};
        while (!untried.empty()) {
            if (operations_ > max_matching_operations)
                return past_limit("matching the states", max_matching_operations, "operations");
            const int state = order_[untried.size() - 1];
            if (image_[state] != no_state) is_taken_[std::exchange(image_[state], no_state)] = false;
            if (untried.back().empty()) {
                untried.pop_back();
                continue;
            }
            image_[state] = untried.back().back();
            is_taken_[image_[state]] = true;
            untried.back().pop_back();
            if (!keeps(one_.leaving[state], other_.leaving[image_[state]]) ||
                !keeps(one_.entering[state], other_.entering[image_[state]]))
                continue;
            // Both have as many links, and each of the one has been found in the other.
            if (untried.size() == order_.size()) return true;
            untried.push_back(candidates_for(order_[untried.size()]));
        }
        return false;
    }

private:
    // A long chain would take a round for each state, so the rounds are bounded. The search does the rest.
    bool colour_alike() {
        colours_.assign(one_.marks.begin(), one_.marks.end());
        other_colours_.assign(other_.marks.begin(), other_.marks.end());
        const std::size_t most_rounds = max_matching_operations / 8 / (image_.size() + one_.link_count) + 1;
        for (std::size_t round = 0, known = 0; round < most_rounds; ++round) {
            colours_ = refined(one_, colours_);
            other_colours_ = refined(other_, other_colours_);
            StateColours sorted = colours_;
            StateColours other_sorted = other_colours_;
            std::sort(sorted.begin(), sorted.end());
            std::sort(other_sorted.begin(), other_sorted.end());
            if (sorted != other_sorted) return false;
            const std::size_t count = std::unique(sorted.begin(), sorted.end()) - sorted.begin();
            if (std::exchange(known, count) == count) break;
        }
        return true;
    }

    // The order is depth first, so that a wrong choice shows before other choices are piled on it.
    void order_states() {
        predecessor_.assign(image_.size(), no_state);
        std::vector<bool> is_ordered(image_.size());
        std::vector<int> waiting(image_.size());
        std::iota(waiting.rbegin(), waiting.rend(), 0);
        while (!waiting.empty()) {
            const int state = waiting.back();
            waiting.pop_back();
            if (is_ordered[state]) continue;
            is_ordered[state] = true;
            order_.push_back(state);
            for (const auto& link : one_.leaving[state]) {
                if (is_ordered[link.first]) continue;
                predecessor_[link.first] = state;
                waiting.push_back(link.first);
            }
        }
    }

    std::vector<int> candidates_for(int state) {
        std::vector<int> candidates;
        if (predecessor_[state] == no_state) {
            candidates.resize(image_.size());
            std::iota(candidates.begin(), candidates.end(), 0);
        } else {
            for (const auto& link : other_.leaving[image_[predecessor_[state]]])
                candidates.push_back(link.first);
        }
        operations_ += candidates.size() + 1;
        std::erase_if(candidates, [&](int candidate) {
            return is_taken_[candidate] || other_colours_[candidate] != colours_[state] ||
                   other_.marks[candidate] != one_.marks[state];
        });
        return candidates;
    }

    // Each link to a state that has been matched is there between the images too.
    bool keeps(const LinkedStates::Links& links, const LinkedStates::Links& of_image) {
        operations_ += links.size() + 1;
        return std::all_of(links.begin(), links.end(), [&](const auto& link) {
            if (image_[link.first] == no_state) return true;
            const auto found = of_image.find(image_[link.first]);
            return found != of_image.end() && found->second == link.second;
        });
    }

    const LinkedStates& one_;
    const LinkedStates& other_;
    StateColours colours_;
    StateColours other_colours_;
    std::vector<int> order_;
    std::vector<int> predecessor_;  // It comes earlier in the order, and has a link to the state.
    std::vector<int> image_;
    std::vector<bool> is_taken_;
    std::size_t operations_ = 0;
};

}  // namespace

LinkedStates::LinkedStates(const FiniteAutomaton& automaton, Labels& labels)
    : leaving(automaton.states.size()), entering(automaton.states.size()) {
    for (const FiniteAutomaton::State& state : automaton.states)
        marks.push_back((state.is_start ? 1 : 0) + (state.is_final ? 2 : 0));
    std::map<std::pair<int, int>, std::vector<CharacterSet>> parallel;
    for (const FiniteAutomaton::Edge& edge : automaton.edges)
        parallel[{edge.from, edge.to}].push_back(edge.label.letters);
    for (const auto& [ends, letters] : parallel) {
        const bool has_epsilon = std::find(letters.begin(), letters.end(), CharacterSet()) != letters.end();
        const std::pair label(letters.size() == 1 ? letters.front() : CharacterSet::union_of(letters),
                              has_epsilon);
        leaving[ends.first][ends.second] = entering[ends.second][ends.first] =
            labels.try_emplace(label, static_cast<int>(labels.size())).first->second;
    }
    link_count = parallel.size();
}

Result<bool, Refusal> are_isomorphic(const LinkedStates& one, const LinkedStates& other) {
    if (one.marks.size() != other.marks.size() || one.link_count != other.link_count) return false;
    return StateMatcher(one, other).match();
}

}  // namespace rcma::lab
