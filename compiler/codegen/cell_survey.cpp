#include "compiler/codegen/cell_survey.hpp"

#include "compiler/codegen/library_calls.hpp"
#include "compiler/codegen/size_warnings.hpp"
#include "compiler/codegen/taken_apart.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

CellSurvey survey_cells(Analysis& analysis) {
    WidthFinder widths;
    MixedWidthFinder mixed(analysis.context(), widths);
    ByteFunctionFinder bytes(analysis, widths);
    for (const Record& record : analysis.module().types.records()) {
        if (record.is_union()) mixed.look_at_union(record);
    }
    bool has_sizes = false;
    for (const Statement* item : analysis.items()) {
        walk(item, [&](TreeNode node, int /*depth*/) {
            has_sizes = has_sizes || deals_with_sizes(node);
            const Expression* expression = expression_in(node);
            if (expression == nullptr || !has_type(*expression)) return;
            mixed.look_at(*expression);
            bytes.look_at(*expression);
        });
    }
    const bool has_record_files = std::any_of(bytes.wide_calls().begin(), bytes.wide_calls().end(),
                                              [](const auto& call) { return call.second.record != nullptr; });
    if (has_sizes) warn_of_sizes(analysis, widths, has_record_files);
    warn_of_values_taken_apart(analysis, mixed.behind_void());

    const bool fills_whole_cells = bytes.must_fill_whole_cells(mixed.behind_void());
    if (fills_whole_cells) bytes.warn_of_fills_behind_void();
    return {.in_unions = mixed.in_unions(),
            .anywhere = fills_whole_cells ? Mixing{.small_integers = true, .ints = true} : mixed.anywhere(),
            .wide_calls = bytes.wide_calls(),
            .memset_fills_whole_cells = fills_whole_cells};
}

}  // namespace rcma::compiler
