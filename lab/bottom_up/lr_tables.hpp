// The tables of all LR methods for one grammar. Each is made when it is first needed, and they share what
// they can.
#pragma once

#include "lab/bottom_up/lr_table.hpp"
#include "lab/steps/lazy.hpp"

namespace rcma::lab {

using LazyLrTable = Lazy<Result<SharedLrTable, Refusal>>;

struct LrTables {
    LazyLrTable lr0;
    LazyLrTable slr1;
    LazyLrTable lalr1;
    std::vector<LazyLrTable> canonical;  // The first is for k = 1.
};

LrTables lr_tables(const SharedGrammar& grammar);

// Tells from the LALR(1) table whether the grammar is LR(1), without the canonical automaton. It gives
// nothing if that takes too long.
std::optional<bool> is_lr1_by(const LrTable& lalr1);

}  // namespace rcma::lab
