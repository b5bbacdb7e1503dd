// Reads the two layouts of a finite automaton that an .automaton file does not have:
//
//          | a      | b                 q0 (start)   --a--> q1   --a, b--> q0
//     ->q0 | q0, q1 | q0                q1 (final)
//      *q1 | -      | -
#pragma once

#include "lab/automaton/written_automaton.hpp"
#include "lab/marking/regular/headed_table.hpp"

namespace rcma::lab {

// What an answer says about a state beside its edges.
struct StateRemark {
    enum class Kind {
        set,       // The powerset construction has made it of this set.
        member,    // It is a block, and this is one of its states.
        new_name,  // The block gets this name.
        action,    // A scanner does this there.
    };

    Kind kind = Kind::set;
    WrittenName state;
    AnswerPiece text;
};

struct LaidOutAutomaton {
    WrittenAutomaton written;
    std::vector<StateRemark> remarks;
};

// The lines are those of the text that count. Gives nothing if they have neither layout.
std::optional<LaidOutAutomaton> read_automaton_layout(std::string_view text,
                                                      const std::vector<AnswerLine>& lines,
                                                      Diagnostics& diagnostics);

// It makes the name known as that of one state, even if that has no edges.
WrittenTransition transition_to_nowhere(const WrittenName& state);

// Sorts the members of a name in braces, since {0,2} and {2,0} are the same state.
void sort_members(WrittenName& name);

}  // namespace rcma::lab
