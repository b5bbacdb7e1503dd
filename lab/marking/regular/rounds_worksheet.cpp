#include "lab/marking/regular/rounds_worksheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/stated_sets.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/regular/refinement_rounds.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class RefinementMarker {
public:
    explicit RefinementMarker(Dfa dfa)
        : dfa_(std::move(dfa)),
          rounds_(refinement_rounds(dfa_)),
          named_(with_dead_state()),
          directory_(named_) {
        // One more round finds that nothing changes.
        rounds_.push_back(rounds_.back());
    }

    std::size_t round_count() const { return rounds_.size(); }
    bool has_dead_state() const { return named_.states.size() > dfa_.next.size(); }

    std::string solution(std::size_t round) const {
        const StatePartition& partition = rounds_[round];
        std::vector<StateSet> blocks(*std::max_element(partition.begin(), partition.end()) + 1);
        for (int state = 0; state < named_.state_count(); ++state) blocks[partition[state]].push_back(state);
        std::vector<std::string> texts;
        texts.reserve(blocks.size());
        for (const StateSet& block : blocks) texts.push_back(whole_set_text(named_, block));
        return joined(texts, " ");
    }

    EntryMark mark(std::size_t round, AnswerPiece entry) const {
        const StatePartition stated = partition_in(entry);
        for (int one = 0; one < named_.state_count(); ++one) {
            if (stated[one] == no_block && one < dfa_.state_count())
                return entry_wrong_since(fmt::format("the state {} is in no block", name(one)));
            for (int other = 0; other < one && stated[one] != no_block; ++other) {
                const bool are_together = stated[one] == stated[other];
                if (are_together == (rounds_[round][one] == rounds_[round][other])) continue;
                return entry_wrong_since(
                    fmt::format("the states {} and {} {}", name(other), name(one),
                                are_together ? why_apart(round, other, one) : why_together(round)));
            }
        }
        if (round == 0) return entry_right_since("the empty word tells the final states from the others");
        return entry_right_since(
            round + 1 == rounds_.size()
                ? "no letter splits any block, so the partition is stable"
                : "each block has split by the blocks that its letters led to in the round before");
    }

private:
    static constexpr int no_block = -1;

    FiniteAutomaton with_dead_state() const {
        FiniteAutomaton named{dfa_.automaton.states};
        if (rounds_.front().size() > named.states.size())
            named.add_state({StateDirectory(named).find("dead") ? "∅" : "dead"});
        return named;
    }

    const std::string& name(int state) const { return named_.states[state].name; }

    // The blocks stand in braces, or bars part them.
    StatePartition partition_in(AnswerPiece entry) const {
        StatePartition partition(named_.states.size(), no_block);
        if (entry.text.starts_with("{{") && entry.text.ends_with("}}"))
            entry = entry.part(1, entry.text.size() - 1);
        for (int block = 0; !entry.text.empty(); ++block) {
            const std::size_t end = std::min(entry.text.find_first_of("}|;"), entry.text.size());
            const std::size_t brace = entry.text.substr(0, end).find('{');
            for (const AnswerPiece& member :
                 members_of_set(entry.part(brace == std::string_view::npos ? 0 : brace + 1, end))) {
                const int state =
                    member.text == "∅" && has_dead_state() ? dfa_.state_count() : directory_.state_in(member);
                if (partition[state] != no_block) {
                    throw Misreading{"repeated", member.span,
                                     fmt::format("the state {} stands here twice", name(state)),
                                     "each state is in one block"};
                }
                partition[state] = block;
            }
            entry = entry.part(end + 1);
        }
        return partition;
    }

    std::string why_apart(std::size_t round, int one, int other) const {
        if (round == 0) return "cannot share a block, since only one of them is final";
        const StatePartition& before = rounds_[round - 1];
        if (before[one] != before[other]) return "were apart in the round before, and blocks never join";
        for (int letter = 0; letter < dfa_.letters.count(); ++letter) {
            const int first = state_or_dead_after(dfa_, one, letter);
            const int second = state_or_dead_after(dfa_, other, letter);
            if (before[first] == before[second]) continue;
            return fmt::format("must part: {} leads them to {} and {}, which were in different blocks",
                               label_text(dfa_.letters[letter]), name(first), name(second));
        }
        RCMA_UNREACHABLE("a letter has split the block");
    }

    static std::string why_together(std::size_t round) {
        return round == 0
                   ? "start in one block, since only being final or not counts here"
                   : "stay together in this round: each letter leads both into one block of the round before";
    }

    Dfa dfa_;
    std::vector<StatePartition> rounds_;
    FiniteAutomaton named_;
    StateDirectory directory_;
};

// Sets of sets would be a toil to type.
void shorten_names(FiniteAutomaton& automaton) {
    const auto is_awkward = [](const FiniteAutomaton::State& state) {
        return state.name.find_first_of("{}|;,") != std::string::npos;
    };
    if (std::none_of(automaton.states.begin(), automaton.states.end(), is_awkward)) return;
    for (int state = 0; state < automaton.state_count(); ++state)
        automaton.states[state].name = std::string(1, static_cast<char>('A' + state));
}

}  // namespace

std::pair<Worksheet, Figure> rounds_worksheet(Dfa dfa) {
    RCMA_ASSERT(dfa.next.size() <= max_partitioned_states, "each state can be named by a letter");
    shorten_names(dfa.automaton);
    Worksheet sheet{
        .title = "Rounds",
        .instruction =
            "Give all blocks, such as {p, q} {r}. Round 0 parts the final states from the others. "
            "Each further round splits by the blocks of the round before, until nothing changes.",
        .aids = {given_automaton_figure(dfa.automaton, "DFA", false)},
        .table = {.heading = {{{"Round"}}, {{"Blocks"}}}},
        .is_stepwise = true};
    const auto marker = std::make_shared<const RefinementMarker>(std::move(dfa));
    if (marker->has_dead_state()) sheet.instruction += " A missing edge leads to the state 'dead'.";
    Table finished = sheet.table;
    for (std::size_t round = 0; round < marker->round_count(); ++round) {
        sheet.table.rows.push_back({{{std::to_string(round)}}});
        finished.rows.push_back({{{std::to_string(round)}}, {{marker->solution(round)}}});
        add_blank_cell(sheet, fmt::format("Round {}", round), marker->solution(round),
                       [marker, round](AnswerPiece entry) { return marker->mark(round, entry); });
    }
    return {std::move(sheet), Figure{"rounds", "Rounds", "", Figure::Place::side, std::move(finished)}};
}

}  // namespace rcma::lab
