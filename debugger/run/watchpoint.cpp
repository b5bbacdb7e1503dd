#include "debugger/run/watchpoint.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "debugger/explain/pointer_names.hpp"
#include "debugger/inspect/values.hpp"
#include "text/diagnostic.hpp"

namespace rcma {
namespace {

// Following a text looks for its function at every step, so it looks only this many calls down.
constexpr int max_calls_searched = 64;

Result<WatchExpression> compile_place(const std::string& text, const WatchScope& scope, Address address) {
    Result<WatchExpression> expression = WatchExpression::compile(text, scope, address);
    if (!expression || expression->has_place()) return expression;
    return Failure{fmt::format("{} is no variable, register or cell", quote(text))};
}

// Only globals are still there behind the end of the function.
bool names_local(const WatchExpression& expression, const debug::Function& function) {
    return !expression.is_in_scope(function.code.end);
}

// The cell that `s[i]` or `p->next` stands for now is not the one that it will stand for later.
std::string lasting_name(const RunView& run, const WatchedPlace& watched) {
    const Place& place = watched.place;
    const Shadow owner = place.is_register ? Shadow{} : owner_of_cell(run, place.number);
    if (watched.type == debug::none || owner.content != Content::pointer) {
        // Only a cast gives such a place its type, so the label keeps that.
        if (place.count > 1) return fmt::format("S[{} … {}]", place.number, place.number + place.count - 1);
        if (watched.type != debug::none || watched.number_type == compiler::BasicType::signed_long)
            return name_of(place);
        return fmt::format("({}){}", compiler::traits(watched.number_type).name, name_of(place));
    }
    const debug::Info& info = run.machine.program.debug;
    std::string name = name_of_target(run, owner, place.number, watched.type);
    // A block goes by its name alone also where its first part is meant.
    const debug::Index whole =
        owner.owner == Owner::heap ? type_of_block(info, owner, watched.type) : debug::none;
    if (whole == debug::none || place.number != owner.start) return name;
    return name + (repeats_type(info, whole, owner.size) ? "[0]" : "") +
           part_at(info, whole, 0, watched.type).path;
}

// Gives the variable that is the whole expression, if it is one that moves between homes.
debug::Index moving_variable(const debug::Info& info, const WatchExpression& expression) {
    const debug::Variable* variable = expression.variable();
    if (variable == nullptr || !info.moves(*variable)) return debug::none;
    return static_cast<debug::Index>(variable - info.variables.data());
}

Opcode last_opcode(const RunView& run) {
    return run.machine.program.code[run.last_operands().address].opcode;
}

// Where a local variable has cells depends on the call, and so does the cell in which its register is saved.
void add_homes(Stops& stops, const debug::Info& info, const debug::Variable& variable) {
    if (variable.is_static())
        return stops.written.push_back(
            {.number = variable.usual_home.location, .count = info.types[variable.type].size});
    stops.after_any_cell = true;
    const auto add = [&](const debug::Home& home) {
        if (home.kind == debug::Home::Kind::in_register) stops.written.push_back({true, home.location});
    };
    add(variable.usual_home);
    for (const debug::HomeRange& range : info.ranges_of(variable)) add(range.home);
}

}  // namespace

Result<Watchpoint> Watchpoint::make(const std::string& text, const WatchScope& scope, const RunView& run,
                                    int depth) {
    const Frame frame = frame_at(run, depth);
    const Result<WatchExpression> expression = compile_place(text, scope, frame.pc);
    if (!expression) return expression.problem();

    const debug::Info& info = scope.program->debug;
    Fixed fixed{.watched = {.type = expression->place_type(), .number_type = expression->number_type()},
                .read_at = frame.pc,
                .bindings = expression->bindings_at(frame.pc)};
    const debug::Variable* variable = expression->variable();
    fixed.moving_variable = moving_variable(info, *expression);
    if (fixed.moving_variable != debug::none) {
        fixed.depth = depth;
    } else if (variable != nullptr && variable->usual_home.kind == debug::Home::Kind::in_register) {
        // A caller's variable waits on the stack for now, but it is the register that will be written.
        fixed.watched.place = {.is_register = true, .number = variable->usual_home.location};
        fixed.depth = depth;
    } else {
        const Result<Place> place = expression->place(run.machine, frame);
        if (!place) return place.problem();
        fixed.watched.place = *place;
        // A bare cell such as S[5] has no type, and is watched whoever owns it.
        const bool is_local =
            fixed.watched.type != debug::none && !place->is_register && place->number <= run.machine.sp;
        if (variable == nullptr) fixed.label = lasting_name(run, fixed.watched);
        if (is_local) fixed.depth = run.calls.depth_of_cell(place->number);
    }
    fixed.call_step = run.calls[fixed.depth].step;

    Watchpoint watchpoint(text);
    watchpoint.fixed_ = fixed;
    if (frame.function != nullptr) {
        watchpoint.function_ = frame.function->name;
        watchpoint.is_top_level_ = frame.function->is_top_level;
        watchpoint.was_set_on_local_ = names_local(*expression, *frame.function);
    }
    return watchpoint;
}

Watchpoint Watchpoint::carried_over(const WatchScope& scope, bool is_same_run) const {
    Watchpoint carried(name_);
    carried.function_ = function_;
    carried.is_top_level_ = is_top_level_;
    carried.was_set_on_local_ = was_set_on_local_;

    // A local and a global may have one name. The text keeps the kind of meaning that it had, if it can.
    const Result<WatchExpression> as_global = compile_place(name_, scope, 0);
    if (was_set_on_local_ || !as_global) carried.read_as_local(scope);
    if (carried.readings_.empty() && !as_global) {
        carried.problem_ = as_global.error();
        return carried;
    }
    if (carried.readings_.empty()) carried.readings_.push_back(*as_global);

    // If two functions have swapped their names, the call in which it was set is now one of the other.
    const debug::Function* followed = carried.followed_function_;
    if (fixed_ && is_same_run && (followed == nullptr || followed->code.contains(fixed_->read_at))) {
        carried.fixed_ = fixed_after_edit(scope);
        if (carried.fixed_) carried.readings_.clear();
    }
    return carried;
}

// Finds each meaning that the text has in its function and that depends on a local there.
void Watchpoint::read_as_local(const WatchScope& scope) {
    const debug::Info& info = scope.program->debug;
    const auto function =
        std::find_if(info.functions.begin(), info.functions.end(), [&](const debug::Function& each) {
            return each.name == function_ && each.is_top_level == is_top_level_;
        });
    if (function == info.functions.end()) return;
    // The meaning of the text can change only where the scope of a variable that it names begins.
    for (const debug::Index index : function->variables) {
        const debug::Variable& variable = info.variables[index];
        if (variable.is_anonymous || name_.find(variable.name) == std::string::npos) continue;
        const Result<WatchExpression> reading = compile_place(name_, scope, variable.scope.begin);
        if (reading && names_local(*reading, *function)) readings_.push_back(*reading);
    }
    if (!readings_.empty()) followed_function_ = &*function;
}

// The same code does not mean the same names: two variables or members may have swapped theirs. So the text
// is read again where it was read before, and the place is kept only if its names still mean the same.
std::optional<Watchpoint::Fixed> Watchpoint::fixed_after_edit(const WatchScope& scope) const {
    const debug::Info& info = scope.program->debug;
    Fixed fixed = *fixed_;
    const Result<WatchExpression> reading = compile_place(name_, scope, fixed.read_at);
    if (!reading || reading->bindings_at(fixed.read_at) != fixed.bindings) return std::nullopt;

    // Each translation numbers its types and variables anew.
    const bool was_moving = fixed.moving_variable != debug::none;
    fixed.watched.type = reading->place_type();
    fixed.watched.number_type = reading->number_type();
    fixed.moving_variable = moving_variable(info, *reading);
    if (was_moving != (fixed.moving_variable != debug::none)) return std::nullopt;
    const bool fits = was_moving || fixed.watched.type == debug::none ||
                      info.types[fixed.watched.type].size == fixed.watched.place.count;
    return fits ? std::optional(fixed) : std::nullopt;
}

// The variable's call must be open.
Result<WatchedPlace> Watchpoint::locate_moving_variable(const RunView& run) const {
    const debug::Variable& variable = run.machine.program.debug.variables[fixed_->moving_variable];
    const std::optional<Place> place = rcma::locate(run.machine, frame_at(run, fixed_->depth), variable);
    if (!place) return Failure{"no home here"};
    return WatchedPlace{*place, fixed_->watched.type};
}

// Gives nothing if the text stands for no place now. The innermost call is taken to be at `innermost_pc`.
std::optional<WatchedPlace> Watchpoint::follow_text(const RunView& run, Address innermost_pc) const {
    const int innermost = run.calls.depth();
    for (int depth = innermost; depth >= std::max(innermost - max_calls_searched, 0); --depth) {
        Frame frame = frame_at(run, depth);
        if (followed_function_ != nullptr && frame.function != followed_function_) continue;
        if (depth == innermost) frame.pc = innermost_pc;
        // A later declaration hides an earlier one.
        const auto reading =
            std::find_if(readings_.rbegin(), readings_.rend(),
                         [&](const WatchExpression& each) { return each.is_in_scope(frame.pc); });
        if (reading == readings_.rend()) break;
        const Result<Place> place = reading->place(run.machine, frame);
        if (!place) break;
        return WatchedPlace{*place, reading->place_type(), reading->number_type()};
    }
    return std::nullopt;
}

Result<WatchedPlace> Watchpoint::locate(const RunView& run) const {
    const Failure absent{"not there now"};
    if (!problem_.empty()) return Failure{problem_};
    if (!fixed_) {
        const std::optional<WatchedPlace> found = follow_text(run, innermost_frame(run.machine).pc);
        return found ? Result<WatchedPlace>(*found) : absent;
    }
    if (fixed_->depth > 0 && !run.calls.is_open(fixed_->depth, fixed_->call_step)) return absent;
    if (fixed_->moving_variable != debug::none) return locate_moving_variable(run);
    if (fixed_->depth == 0) return fixed_->watched;
    if (!fixed_->watched.place.is_register) return fixed_->watched;
    // While its call is not the innermost, a variable's register is saved on the stack.
    const std::optional<Place> saved =
        register_place(run.machine, frame_at(run, fixed_->depth), fixed_->watched.place.number);
    return saved ? Result<WatchedPlace>({*saved, fixed_->watched.type}) : absent;
}

// Deeper calls use a variable's register for their own variables, and `restoreloc` only brings it back.
// Neither is a write to the variable.
bool Watchpoint::was_written(const RunView& run) const {
    if (fixed_ && fixed_->moving_variable != debug::none) {
        const Result<WatchedPlace> now = locate(run);
        return now && run.has_just_written(now->place) && last_opcode(run) != Opcode::restoreloc;
    }
    if (fixed_) {
        const Place& place = fixed_->watched.place;
        if (!run.has_just_written(place)) return false;
        if (fixed_->depth == 0) return true;
        if (!run.calls.is_open(fixed_->depth, fixed_->call_step)) return false;
        return !place.is_register ||
               (run.calls.depth() == fixed_->depth && last_opcode(run) != Opcode::restoreloc);
    }
    if (readings_.empty() || run.machine.steps == 0) return false;
    // The write may have been the last instruction in its variable's scope, so look from there.
    const Opcode last = last_opcode(run);
    const bool has_changed_call = last == Opcode::call || last == Opcode::ret;
    const std::optional<WatchedPlace> found =
        follow_text(run, has_changed_call ? innermost_frame(run.machine).pc : run.last_operands().address);
    if (!found || !run.has_just_written(found->place)) return false;
    return followed_function_ == nullptr || last != Opcode::restoreloc;
}

void Watchpoint::add_stops(Stops& stops, const debug::Info& info) const {
    if (fixed_ && fixed_->moving_variable != debug::none)
        return add_homes(stops, info, info.variables[fixed_->moving_variable]);
    if (fixed_) return stops.written.push_back(fixed_->watched.place);
    for (const WatchExpression& reading : readings_) {
        if (const debug::Variable* variable = reading.variable()) {
            add_homes(stops, info, *variable);
        } else {
            // Of the other places, only one such as `R2` or `(char)R2` can be a register.
            stops.after_any_cell = true;
            stops.after_any_register = stops.after_any_register || reading.place_type() == debug::none;
        }
    }
}

}  // namespace rcma
