#include "gui/program/variable_text.hpp"

#include "compiler/semantics/analysis.hpp"
#include "debugger/inspect/values.hpp"

namespace rcma::gui {
namespace {

constexpr Cell max_cells_shown = 8;

std::string cells_text(const RunView& run, Place place) {
    std::string text;
    for (Cell offset = 0; offset < std::min(place.count, max_cells_shown); ++offset)
        text += (offset > 0 ? ", " : "") + run.number_at({.number = place.number + offset}).text();
    return "{" + text + (place.count > max_cells_shown ? ", …}" : "}");
}

std::string shown_place(const RunView& run, const WatchedPlace& watched) {
    const Place& place = watched.place;
    if (place.count == 1 && run.shadow_of(place).is_unusable()) return "?";
    if (watched.type != debug::none) return value_text(run.machine, watched.type, place);
    if (place.count > 1) return cells_text(run, place);
    // To a watch a register or a cell of S is a long, whatever it holds.
    const TypedCell number = run.number_at(place);
    if (watched.number_type == compiler::BasicType::signed_long) return number.text();
    return compiler::Value::from_bits(watched.number_type, number.bits).text();
}

// A local that an inner declaration hides is still there, so its own name in the text shows its own value.
const debug::Variable* variable_of(const debug::Info& info, const Frame& frame,
                                   const compiler::Symbol& symbol) {
    const auto number = static_cast<debug::Index>(symbol.index);
    if (frame.function != nullptr) {
        for (const debug::Index index : frame.function->variables) {
            const debug::Variable& variable = info.variables[index];
            if (variable.symbol == number && variable.scope.contains(frame.pc)) return &variable;
        }
    }
    for (const debug::Index index : info.globals) {
        const debug::Variable& variable = info.variables[index];
        if (variable.symbol == number && variable.function == debug::none) return &variable;
    }
    return nullptr;
}

}  // namespace

std::string shown_variable(const RunView& run, const Frame& frame, const debug::Variable& variable) {
    const std::optional<Place> place = locate(run.machine, frame, variable);
    const bool is_unset = place && place->count == 1 && run.shadow_of(*place).is_unusable();
    return variable.name + " = " + (is_unset ? "?" : variable_text(run.machine, frame, variable));
}

std::string shown_watchpoint(const RunView& run, const Watchpoint& watchpoint) {
    const Result<WatchedPlace> watched = watchpoint.locate(run);
    if (!watched) return watchpoint.name() + ", " + watched.error();
    return watchpoint.name() + " = " + shown_place(run, *watched);
}

std::optional<VariableTip> variable_tip(const DebugRun& run, const Frame& frame, FileIndex file,
                                        std::uint32_t offset) {
    const compiler::Analysis* analysis = run.watch_scope().analysis;
    if (analysis == nullptr) return std::nullopt;  // Assembly has no variables.
    const compiler::Symbol* symbol = analysis->module().names.symbol_at({file, offset}, analysis->sources());
    const debug::Info& info = run.program().debug;
    const debug::Variable* variable = symbol != nullptr ? variable_of(info, frame, *symbol) : nullptr;
    if (variable == nullptr) return std::nullopt;
    return VariableTip{.value = shown_variable(run.view(), frame, *variable),
                       .where = info.types[variable->type].name + ", at " +
                                home_text(info.settled_home_at(*variable, frame.pc))};
}

}  // namespace rcma::gui
