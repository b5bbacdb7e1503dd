#include "compiler/codegen/cell_survey.hpp"

#include "compiler/codegen/library_calls.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

CellSurvey survey_cells(Analysis& analysis) {
    WidthFinder widths;
    MixedWidthFinder mixed(analysis.context(), widths);
    ByteFunctionFinder bytes(analysis, widths);
    for (const Record& record : analysis.module().types.records()) {
        if (record.is_union()) mixed.look_at_union(record);
    }
    for (const Statement* item : analysis.unit().items) {
        for_each_expression(item, [&](const Expression& node) {
            if (!has_type(node)) return;
            mixed.look_at(node);
            bytes.look_at(node);
        });
    }

    const bool fills_whole_cells = bytes.must_fill_whole_cells(mixed.behind_void());
    return {.in_unions = mixed.in_unions(),
            .anywhere = fills_whole_cells ? Mixing{.small_integers = true, .ints = true} : mixed.anywhere(),
            .wide_calls = bytes.wide_calls(),
            .memset_fills_whole_cells = fills_whole_cells};
}

}  // namespace rcma::compiler
