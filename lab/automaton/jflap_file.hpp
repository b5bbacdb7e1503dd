// What a .jff file of JFLAP says about a finite automaton or a pushdown automaton.
#pragma once

#include "lab/automaton/written_automaton.hpp"

namespace rcma::lab {

struct JflapFile {
    struct State {
        std::string name;
        bool is_initial = false;
        bool is_final = false;
        Span span;
    };

    // Each character is one letter or one stack symbol. The first one that is popped or pushed is the
    // topmost.
    struct Transition {
        int from = 0;
        int to = 0;
        std::string read;
        std::string pop;
        std::string push;
        Span span;
    };

    AutomatonKind kind = AutomatonKind::finite;
    std::vector<State> states;  // At least one is initial.
    std::vector<Transition> transitions;
};

// Gives nothing if it has reported an error.
std::optional<JflapFile> read_jflap_file(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
