#include "gui/program/variable_text.hpp"

#include "compiler/semantics/analysis.hpp"
#include "debugger/explain/pointer_names.hpp"
#include "debugger/explain/shown_text.hpp"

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
    if (watched.type != debug::none) return shown_object(run, place, watched.type);
    if (place.count > 1) return cells_text(run, place);
    // To a watch a register or a cell of S is a long, whatever it holds.
    if (watched.number_type == compiler::BasicType::signed_long)
        return shown_scalar(run, place, debug::none, Level::machine);
    return compiler::Value::from_bits(watched.number_type, run.number_at(place).bits).text();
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
    return variable.name + " = " + shown_variable_value(run, frame, variable);
}

Result<std::string> watched_value(const RunView& run, const Watchpoint& watchpoint) {
    const Result<WatchedPlace> watched = watchpoint.locate(run);
    if (!watched) return watched.problem();
    return shown_place(run, *watched);
}

std::string shown_watchpoint(const RunView& run, const Watchpoint& watchpoint) {
    const Result<std::string> value = watched_value(run, watchpoint);
    return watchpoint.label() + (value ? " = " + *value : ", " + value.error());
}

Result<std::string> shown_expression(const DebugRun& run, const Frame& frame, const std::string& text) {
    const RunView& view = run.view();
    const Result<WatchExpression> expression = WatchExpression::compile(text, run.watch_scope(), frame.pc);
    if (!expression) return expression.problem();
    if (const debug::Variable* variable = expression->variable())
        return shown_variable_value(view, frame, *variable);
    if (expression->has_place()) {
        const Result<Place> place = expression->place(view.machine, frame);
        if (!place) return place.problem();
        return shown_place(view, {*place, expression->place_type(), expression->number_type()});
    }
    if (!expression->has_value()) return Failure{"it has no value"};
    const Result<compiler::Value> value = expression->number(view.machine, frame);
    if (!value) return value.problem();
    if (expression->is_pointer()) {
        const Shadow owner = owner_of_cell(view, value->bits());
        if (owner.content == Content::pointer) return pointer_text(view, owner, value->bits(), Level::source);
        if (value->is_zero()) return std::string("NULL");
    }
    if (value->is_floating() || view.notation.base == 10) return value->text();
    return integer_text(value->integer(), view.notation.base, compiler::traits(value->type()).bits);
}

std::optional<VariableTip> variable_tip(const DebugRun& run, const Frame& frame, FileIndex file,
                                        std::uint32_t offset) {
    const compiler::Analysis* analysis = run.watch_scope().analysis;
    if (analysis == nullptr) return std::nullopt;  // Assembly has no variables.
    const compiler::Symbol* symbol = analysis->module().names.symbol_at({file, offset}, analysis->sources());
    const debug::Info& info = run.program().debug;
    const debug::Variable* variable = symbol != nullptr ? variable_of(info, frame, *symbol) : nullptr;
    if (variable == nullptr) return std::nullopt;
    const std::string where = is_homeless(info, frame, *variable)
                                  ? "optimised away here"
                                  : "at " + home_text(info.settled_home_at(*variable, frame.pc));
    return VariableTip{.value = shown_variable(run.view(), frame, *variable),
                       .where = info.types[variable->type].name + ", " + where};
}

}  // namespace rcma::gui
