// Reads an answer that is a finite automaton or an expression, in whichever form it has.
#pragma once

#include "lab/marking/regular/automaton_layouts.hpp"
#include "lab/regular/finite_automaton.hpp"
#include "lab/regular/regex_file.hpp"

namespace rcma::lab {

struct StatedAutomaton {
    struct Remark {
        StateRemark::Kind kind = StateRemark::Kind::set;
        int state = 0;
        AnswerPiece text;
    };

    FiniteAutomaton automaton;
    bool is_expression = false;  // The automaton has been made of one, and the student has never seen it.
    bool has_marks = true;       // The lab's tables do not say which states are start or final states.
    std::vector<Remark> remarks;
};

// What a question takes as its answer.
struct WantedAutomaton {
    enum class Form { any, automaton, expression };

    Form form = Form::any;
    // It checks remarks of these kinds. If there are any, it also takes a table that has no marks.
    std::vector<StateRemark::Kind> remarks;
};

// Gives nothing if it has reported an error, and may throw a Misreading.
std::optional<StatedAutomaton> read_stated_automaton(const Submission& answer, const WantedAutomaton& wanted,
                                                     const InheritedNotation& notation,
                                                     Diagnostics& diagnostics);

// The same for a table or a graph that has been read.
std::optional<StatedAutomaton> stated_automaton_of(LaidOutAutomaton layout, std::string_view text,
                                                   const WantedAutomaton& wanted, Diagnostics& diagnostics);

// The lab's own tables are no whole automata, so only their constructions can mark them.
enum class LabTable { none, sets, partition };
LabTable lab_table_in(const Submission& answer);

// Gives Berry and Sethi's automaton, which is quicker to compare, or Thompson's where that is too large.
FiniteAutomaton automaton_for(const Expression& expression);

}  // namespace rcma::lab
