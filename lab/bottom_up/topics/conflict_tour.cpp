#include "lab/bottom_up/topics/conflict_tour.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/bottom_up/topics/lr_figures.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

std::string opening_sentence(const LrTable& table) {
    const std::size_t count = table.conflicts().size();
    if (count == 0) return "No entry of the LALR(1) table has two actions, so there is no conflict.";
    if (count == 1)
        return "The LALR(1) table has one conflict. A step shows a shortest input that leads to it.";
    return fmt::format(
        "The LALR(1) table has {} conflicts. Each step shows one, with a shortest input that leads to it.",
        number_text(count));
}

Strip example_strip(const Grammar& grammar, const ConflictExample& example, Symbol lookahead) {
    const std::vector<Symbol>& symbols = example.input ? *example.input : example.stack;
    return strip_around({"Input", Strip::Style::symbols}, symbols.size(), symbols.size() + 1,
                        [&](std::size_t place) {
                            return place < symbols.size() ? symbol_phrase(grammar, symbols[place])
                                                          : symbol_phrase(grammar, lookahead, Mark::current);
                        });
}

}  // namespace

Verdict conflicts_verdict(const LrTable& table) {
    if (table.conflicts().empty()) return {Verdict::Tone::yes, "none in LALR(1)"};
    std::size_t with_shift = 0;
    for (const LrConflict& conflict : table.conflicts())
        with_shift += conflict.has_shift && !conflict.is_settled ? 1 : 0;
    const std::size_t unsettled = table.unsettled_count();
    const std::size_t settled = table.conflicts().size() - unsettled;
    std::vector<std::string> parts;
    if (with_shift > 0) parts.push_back(number_text(with_shift) + " shift-reduce");
    if (unsettled > with_shift) parts.push_back(number_text(unsettled - with_shift) + " reduce-reduce");
    if (settled > 0) parts.push_back(number_text(settled) + " settled by precedence");
    return {unsettled > 0 ? Verdict::Tone::no : Verdict::Tone::plain, joined(parts, ", ")};
}

Remark ConflictTour::remark(std::size_t step) const {
    const LrTable& table = *table_;
    if (step == 0)
        return {table.conflicts().empty() ? Remark::Kind::success : Remark::Kind::done,
                opening_sentence(table)};
    const LrConflict& conflict = conflicts_[step - 1];
    const std::optional<bool> is_in_lr1 = conflict.has_shift ? true : conflicts_.explain(step - 1).is_in_lr1;
    const char* origin = !is_in_lr1   ? ""
                         : *is_in_lr1 ? ", as LR(1) has"
                                      : ", which comes of merging LR(1) states";
    return {Remark::Kind::done,
            fmt::format("{} has a {} conflict on {}{}: {}.", state_name(table, conflict.state),
                        conflict_kind(conflict), column_text(table, conflict.lookahead), origin,
                        decision_text(table, table.entry(conflict), conflict.lookahead))};
}

std::vector<Strip> ConflictTour::strips(std::size_t step) const {
    if (conflicts_.size() == 0) return {};
    if (step == 0) return {{"Stack", Strip::Style::boxes}, {"Input", Strip::Style::symbols}};
    const ConflictExample example = conflicts_.explain(step - 1).example;
    return {lr_stack_strip(*table_, example.path, example.path.size(), 1),
            example_strip(table_->grammar(), example, conflicts_[step - 1].lookahead)};
}

std::vector<Figure> ConflictTour::figures(const Viewpoint& viewpoint) const {
    constexpr std::size_t most_path_states = 12;
    const LrTable& table = *table_;
    const std::size_t focus = std::max(viewpoint.step, std::size_t{1}) - 1;
    LrScene scene;
    if (viewpoint.step > 0) {
        const std::vector<LrStateIndex> path = conflicts_.explain(focus).example.path;
        scene.mark_path(table, path);
        scene.mark_conflict(table, conflicts_[focus],
                            conflicts_[focus].is_settled ? Mark::current : Mark::fault);
        scene.also_shown.assign(path.data() + path.size() - std::min(path.size(), most_path_states),
                                path.data() + path.size());
        scene.shows_neighbours = false;
    } else {
        scene.mark_unsuited_states(table);
    }

    const ShownStates shown = shown_states(table, scene, viewpoint);
    std::vector<Figure> figures{lr_automaton_figure(table, scene, shown, viewpoint.is_whole)};
    if (conflicts_.size() > 0) {
        const std::size_t found = viewpoint.step > 0 ? conflicts_.size() : 0;
        figures.push_back(conflicts_.figure({.focus = focus, .found = found, .is_whole = viewpoint.is_whole},
                                            Figure::Place::side));
    }
    figures.push_back(lr_table_figure(table, scene, shown, viewpoint.is_whole));
    // In text they would bury the conflicts, and the topic LALR(1) has them.
    figures.front().is_redundant_in_text = figures.back().is_redundant_in_text = true;
    if (const std::optional<LrStateIndex> chosen = chosen_state(table, scene, viewpoint)) {
        figures.push_back(closure_figure(table, scene, *chosen, viewpoint.is_whole));
        figures.back().place = Figure::Place::corner;
    }
    return figures;
}

}  // namespace rcma::lab
