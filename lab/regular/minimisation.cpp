#include "lab/regular/minimisation.hpp"

#include <algorithm>
#include <map>

namespace rcma::lab {
namespace {

// A look at the table is so cheap that more of them fit into the time.
constexpr std::size_t max_refinement_operations = 4 * max_automaton_operations;

class PartitionRefiner {
public:
    PartitionRefiner(const Dfa& dfa, std::vector<int> kinds) : dfa_(dfa), dead_(dfa.state_count()) {
        const auto has_gap = [](const std::vector<int>& row) {
            return std::count(row.begin(), row.end(), no_state) > 0;
        };
        if (std::any_of(dfa.next.begin(), dfa.next.end(), has_gap)) kinds.push_back(0);
        std::map<int, StateSet> states_by_kind;
        for (std::size_t state = 0; state < kinds.size(); ++state)
            states_by_kind[kinds[state]].push_back(static_cast<int>(state));
        block_of().resize(kinds.size());
        for (auto& kind : states_by_kind) add_block(std::move(kind.second), block_count());
        result_.first_block_count = block_count();
        kinds_ = std::move(kinds);
        entering_.resize(kinds_.size());
        for (int state = 0; state < static_cast<int>(kinds_.size()); ++state) {
            for (int letter = 0; letter < dfa_.letters.count(); ++letter)
                entering_[state_after(state, letter)].push_back({state, letter});
        }
        is_in_doubt_.assign(blocks_.size(), std::vector<bool>(dfa_.letters.count(), true));
    }

    // Repeat until nothing changes: if a letter leads the states of a block into different blocks, split the
    // block accordingly. One pass is not enough, since a split can make an earlier block unstable.
    Result<Minimisation, Refusal> refine() {
        for (bool has_changed = true; has_changed;) {
            has_changed = false;
            for (int block = 0; block < block_count(); ++block) {
                for (int letter = 0; letter < dfa_.letters.count() && blocks_[block].size() > 1; ++letter) {
                    ++operations_;
                    if (!is_in_doubt_[block][letter]) continue;
                    is_in_doubt_[block][letter] = false;
                    if (is_stable(block, letter)) continue;
                    split(block, letter);
                    has_changed = true;
                }
                if (++operations_ > max_refinement_operations)
                    return past_limit("the minimisation", max_refinement_operations, "operations");
            }
        }
        merge_blocks();
        return std::move(result_);
    }

private:
    struct Entry {
        int state = 0;
        int letter = 0;
    };

    std::vector<int>& block_of() { return result_.last_block_of; }
    int block_count() const { return static_cast<int>(blocks_.size()); }

    int state_after(int state, int letter) const {
        const int target = state == dead_ ? no_state : dfa_.next[state][letter];
        return target == no_state ? dead_ : target;
    }
    int block_after(int state, int letter) const { return result_.last_block_of[state_after(state, letter)]; }

    bool is_stable(int block, int letter) {
        const StateSet& states = blocks_[block];
        operations_ += states.size();
        const int target = block_after(states.front(), letter);
        return std::all_of(states.begin(), states.end(),
                           [&](int state) { return block_after(state, letter) == target; });
    }

    void split(int block, int letter) {
        operations_ += 2 * blocks_[block].size();
        std::map<int, std::size_t> part_by_target;
        std::vector<StateSet> parts;
        for (const int state : blocks_[block]) {
            const std::size_t part =
                part_by_target.try_emplace(block_after(state, letter), parts.size()).first->second;
            if (part == parts.size()) parts.emplace_back();
            parts[part].push_back(state);
        }
        blocks_[block] = parts.front();
        for (std::size_t part = 1; part < parts.size(); ++part) {
            add_block(parts[part], block);
            is_in_doubt_.push_back(is_in_doubt_[block]);
        }
        result_.splits.push_back({block, letter, block_count()});
        raise_doubts(parts);
    }

    // A letter that led a block into the split one can only split it if it now leads into two of the parts.
    // One of those is not the largest, so the edges into the largest need no look.
    void raise_doubts(const std::vector<StateSet>& parts) {
        const auto is_smaller = [](const StateSet& one, const StateSet& other) {
            return one.size() < other.size();
        };
        const StateSet& largest = *std::max_element(parts.begin(), parts.end(), is_smaller);
        for (const StateSet& part : parts) {
            if (&part == &largest) continue;
            for (const int state : part) {
                operations_ += entering_[state].size();
                for (const Entry& entry : entering_[state])
                    is_in_doubt_[block_of()[entry.state]][entry.letter] = true;
            }
        }
    }

    void add_block(StateSet states, int origin) {
        for (const int state : states) block_of()[state] = block_count();
        result_.origin_of.push_back(origin);
        blocks_.push_back(std::move(states));
    }

    // In a stable partition all states that accept nothing share a block, which no letter leaves.
    bool is_dead(int block) const {
        const int state = blocks_[block].front();
        for (int letter = 0; letter < dfa_.letters.count(); ++letter) {
            if (block_after(state, letter) != block) return false;
        }
        return kinds_[state] == 0;
    }

    // Any member can speak for its block, since the partition is stable.
    void merge_blocks() {
        std::vector<bool> is_left_out(blocks_.size());
        for (int block = 0; block < block_count(); ++block) is_left_out[block] = is_dead(block);
        result_.state_of_block.assign(blocks_.size(), no_state);
        state_of(block_of()[0]);
        for (std::size_t state = 0; state < result_.members.size(); ++state) {
            std::vector<int> row;
            for (int letter = 0; letter < dfa_.letters.count(); ++letter) {
                const int block = block_after(result_.members[state].front(), letter);
                row.push_back(is_left_out[block] ? no_state : state_of(block));
            }
            result_.dfa.next.push_back(std::move(row));
        }
        const std::vector<std::string> names = fresh_state_names(result_.members.size(), dfa_.automaton);
        for (std::size_t state = 0; state < names.size(); ++state)
            result_.dfa.automaton.add_state(
                {names[state], state == 0, dfa_.automaton.has_final_state(result_.members[state])});
        result_.dfa.letters = dfa_.letters;
        result_.dfa.add_edges();
    }

    int state_of(int block) {
        int& state = result_.state_of_block[block];
        if (state != no_state) return state;
        state = static_cast<int>(result_.members.size());
        result_.members.push_back(blocks_[block]);
        if (blocks_[block].back() == dead_) result_.members.back().pop_back();
        return state;
    }

    const Dfa& dfa_;
    int dead_;
    std::vector<int> kinds_;
    std::vector<StateSet> blocks_;
    std::vector<std::vector<Entry>> entering_;  // These entries of the table lead to each state.
    // By block and letter. A letter that is not in doubt is known not to split the block.
    std::vector<std::vector<bool>> is_in_doubt_;
    std::size_t operations_ = 0;
    Minimisation result_;
};

}  // namespace

std::vector<int> Minimisation::blocks_after(std::size_t split_count) const {
    const int count = split_count == 0 ? first_block_count : splits[split_count - 1].block_count;
    std::vector<int> earlier(origin_of.size());
    for (int block = 0; block < static_cast<int>(earlier.size()); ++block)
        earlier[block] = block < count ? block : earlier[origin_of[block]];
    std::vector<int> blocks = last_block_of;
    for (int& block : blocks) block = earlier[block];
    return blocks;
}

Result<Minimisation, Refusal> minimise(const Dfa& dfa) {
    std::vector<int> kinds;
    for (const FiniteAutomaton::State& state : dfa.automaton.states) kinds.push_back(state.is_final ? 1 : 0);
    return minimise(dfa, kinds);
}

Result<Minimisation, Refusal> minimise(const Dfa& dfa, const std::vector<int>& kind_of_state) {
    RCMA_ASSERT(kind_of_state.size() == dfa.next.size(), "each state has a kind");
    return PartitionRefiner(dfa, kind_of_state).refine();
}

}  // namespace rcma::lab
