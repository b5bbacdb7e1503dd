// Runs a program up to the place where a .stack file stops it, and keeps how its stack has changed.
#pragma once

#include "text/diagnostic.hpp"
#include "text/result.hpp"
#include "vm/program.hpp"

namespace rcma::course {

constexpr StepCount max_stack_run_steps = 100'000;
constexpr Cell max_drawn_cells = 200;
// Of a longer run only the last changes are shown.
constexpr std::size_t max_stack_changes = 200;

// The run stops before a line, or else after so many instructions.
struct StopPoint {
    std::optional<int> line;
    StepCount count = 1;  // With a line, this is the visit.
    Span span;
    bool names_line = false;  // Otherwise the `%stop` stands above its line.
};

struct DrawnCell {
    enum class Kind { old_fp, return_address, saved_register, variable };
    enum class Value {
        known,
        unset,
        address,  // It points into the code, the globals or the heap, whose layout a student cannot know.
    };

    Kind kind = Kind::variable;
    Cell address = 0;
    std::string holds;     // This is such as "saved R2 (n)", "return to main" or "a[1]".
    std::string function;  // The cell is in the frame of this one.
    Register saved = 0;
    std::string variable;  // The saved register is the home of this one, if of any.
    Address pushed_by = -1;
    Value state = Value::known;
    std::string value;  // It is "?" unless the value is known.
    Cell content = 0;
    bool is_pointer = false;
};

// The stack after an instruction that has changed it.
struct StackState {
    Address by = -1;
    StepCount steps = 0;

    Cell sp = 0;
    Cell fp = 0;
    std::optional<Cell> written;   // A `store` has written this cell.
    std::vector<DrawnCell> cells;  // They ascend, up to SP.
};

struct StackRun {
    std::shared_ptr<const Program> program;
    StopPoint stop;
    // The first is the state from which the changes are shown, and the last that at the stop.
    std::vector<StackState> states;

    const StackState& result() const { return states.back(); }
};

// Gives nothing if it has reported that the run does not get there.
std::optional<StackRun> run_to_stop(std::shared_ptr<const Program> program, const StopPoint& stop,
                                    Diagnostics& diagnostics);

}  // namespace rcma::course
