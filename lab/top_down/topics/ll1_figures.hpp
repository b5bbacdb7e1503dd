// The LL(1) table as a figure, and the two constructions that show it.
#pragma once

#include <functional>

#include "lab/steps/construction.hpp"
#include "lab/top_down/ll1_conflicts.hpp"

namespace rcma::lab {

// The table with all that is known about it.
struct Ll1Analysis {
    SharedGrammar analysed;
    Ll1Table table;
    std::vector<Ll1Conflict> conflicts;
    std::vector<Symbol> left_recursive;
};

using SharedLl1 = std::shared_ptr<const Ll1Analysis>;

Result<SharedLl1, Refusal> analyse_ll1(const SharedGrammar& analysed);

// Gives "M[S, a]".
std::string cell_text(const Grammar& grammar, Ll1Cell cell);
Subject cell_subject(Ll1Cell cell);

struct Ll1TableView {
    std::function<Mark(Ll1Cell, RuleIndex)> mark_of;
    Ll1Cell focus;             // A large table shows the part around this cell.
    bool marks_focus = false;  // Its row and its column get marked headings.
    bool shows_panic_mode = false;
    Figure::Place place = Figure::Place::main;
};

Figure ll1_table_figure(const Ll1Analysis& ll1, const Ll1TableView& view, const Viewpoint& viewpoint);

Built ll1_construction(const SharedLl1& ll1);
Built ll1_run(const SharedLl1& ll1, std::string_view text, bool recovers);

}  // namespace rcma::lab
