#include "course/stack/stack_run.hpp"

#include <fmt/core.h>

#include <deque>

#include "course/source_settings.hpp"
#include "debugger/diagrams/stack_blocks.hpp"
#include "debugger/inspect/values.hpp"
#include "debugger/run/checked_run_observer.hpp"
#include "debugger/run/line_table.hpp"
#include "lab/steps/wording.hpp"
#include "vm/step_engine.hpp"

namespace rcma::course {
namespace {

// The memory is small, so that no call of the library takes long either.
constexpr Cell stack_run_memory = 1 << 14;
constexpr std::uint64_t stack_run_output = 1 << 20;

// The checker knows which cells have no value yet, and who has pushed the others.
class WatchedRun {
public:
    explicit WatchedRun(const Program& program)
        : index_(program),
          machine_(program, console_, {.memory = stack_run_memory, .output_limit = stack_run_output}),
          observer_(machine_, index_) {}

    const Machine& machine() const { return machine_; }
    const Findings& findings() const { return observer_.findings(); }
    Cell height() const { return machine_.sp - machine_.program.data_size; }

    // Gives false if the instruction could not run.
    bool advance() { return machine_.status == Status::running && step_observed(machine_, observer_); }

    bool has_changed_stack() const {
        const Instruction& last = machine_.program.code[observer_.view().last_operands().address];
        const bool is_idle = info(last.opcode).shape == Shape::range && range_size(last) == 0;
        return (info(last.opcode).stack != StackUse::none && !is_idle) || written_cell();
    }

    StackState state() const {
        StackState state{observer_.view().last_operands().address, machine_.steps, machine_.sp, machine_.fp,
                         written_cell()};
        for (const StackBlock& block : unfolded_stack_blocks(observer_.view())) {
            const bool is_begun = block.kind == StackBlock::Kind::frame;
            const Cell code = is_begun ? frame_at(observer_.view(), block.depth).pc
                                       : machine_.registers[machine_.program.code[machine_.pc].i];
            for (const StackRow& row : block.rows) {
                if (row.value) state.cells.push_back(drawn_cell(row, *row.value, index_.function_name(code)));
            }
        }
        return state;
    }

private:
    std::optional<Cell> written_cell() const {
        const Operands& last = observer_.view().last_operands();
        if (last.address < 0) return std::nullopt;
        const CellUse use = info(machine_.program.code[last.address].opcode).memory;
        const bool writes = use == CellUse::stores || use == CellUse::copies || use == CellUse::clears;
        return writes && last.i > machine_.program.data_size && last.i <= machine_.sp ? std::optional(last.i)
                                                                                      : std::nullopt;
    }

    DrawnCell drawn_cell(const StackRow& row, const ShownValue& shown, std::string function) const {
        DrawnCell cell{.address = shown.place.number,
                       .holds = row.label,
                       .function = std::move(function),
                       .saved = row.push.saved,
                       .pushed_by = row.push.by,
                       .content = shown.place.read(machine_)};
        if (row.push.by >= 0) {
            const StackUse use = info(machine_.program.code[row.push.by].opcode).stack;
            cell.kind = use == StackUse::pushes_fp   ? DrawnCell::Kind::old_fp
                        : use == StackUse::pushes_pc ? DrawnCell::Kind::return_address
                                                     : DrawnCell::Kind::saved_register;
        }
        cell.is_pointer = observer_.view().shadow_of(shown.place).content == Content::pointer;
        if (row.variable != nullptr) cell.variable = row.variable->name;
        if (shown.is_unset || is_saved_before_its_time(row)) {
            cell.state = DrawnCell::Value::unset;
        } else if (cell.kind == DrawnCell::Kind::return_address || points_outside_stack(row, shown)) {
            cell.state = DrawnCell::Value::address;
        }
        cell.value =
            cell.state != DrawnCell::Value::known
                ? "?"
                : cell_text(machine_.program.debug, shown.type, observer_.view().number_at(shown.place));
        return cell;
    }

    // A variable's register is saved even where the variable is not in scope, with whatever was left in it.
    bool is_saved_before_its_time(const StackRow& row) const {
        if (row.push.saved == 0) return false;
        const debug::Function* function = machine_.program.debug.function_at(row.push.by);
        if (function == nullptr || row.push.saved >= function->first_free) return false;
        return row.variable == nullptr || !row.variable->scope.contains(row.push.by);
    }

    bool points_outside_stack(const StackRow& row, const ShownValue& shown) const {
        const debug::Info& debug = machine_.program.debug;
        const Shadow shadow = observer_.view().shadow_of(shown.place);
        if (shadow.content == Content::pointer) return shadow.owner != Owner::frame;
        if (shown.type != debug::none)
            return debug.types[shown.type].kind == debug::Type::Kind::pointer && !shown.is_null;
        if (row.push.saved == 0) return false;
        // In f(g(x)), the address of f waits in a register while g is called.
        for (debug::Index node = debug.instructions[row.push.by].node; node != debug::none;
             node = debug.nodes[node].parent) {
            if (debug.nodes[node].i < row.push.saved) break;
            if (debug.nodes[node].i == row.push.saved &&
                debug.nodes[node].construct.is(debug::Template::call))
                return true;
        }
        return false;
    }

    ProgramIndex index_;
    StringConsole console_;
    Machine machine_;
    CheckedRunObserver observer_;
};

void report_missed_stop(const WatchedRun& run, const StopPoint& stop, StepCount visits,
                        Diagnostics& diagnostics) {
    const Machine& machine = run.machine();
    if (const Finding* finding = run.findings().stop()) return pass_on({finding->diagnostic}, diagnostics);
    if (machine.status == Status::faulted) {
        const Span span = current_span(machine);
        diagnostics
            .error(name_of(machine.fault.code), span.file == main_file ? span : stop.span,
                   machine.fault.message)
            .note("the program has to get to the stop without a fault");
    } else if (machine.status == Status::running) {
        diagnostics
            .error("limit", stop.span,
                   lab::past_limit("the run", max_stack_run_steps, "instructions").message)
            .note("stop earlier, or use the debugger");
    } else {
        const auto count = static_cast<long long>(stop.line ? visits : machine.steps);
        diagnostics.error("unreached", stop.span, "the program ends before it gets to the stop")
            .note(stop.line ? fmt::format("it makes {} to line {}", counted(count, "visit"), *stop.line)
                            : fmt::format("it halts after {}", counted(count, "instruction")));
    }
}

// Gives the numbers of instructions after which the stack is worth showing. The last is that of the stop.
std::optional<std::deque<StepCount>> telling_steps(const Program& program, const StopPoint& stop,
                                                   Diagnostics& diagnostics) {
    const std::vector<Address> entries =
        stop.line ? LineTable(program).entries_of(*stop.line) : std::vector<Address>();
    WatchedRun run(program);
    std::deque<StepCount> steps{0};
    StepCount visits = 0;
    while (run.machine().status != Status::running ||
           (stop.line ? visits : run.machine().steps) < stop.count) {
        if (run.machine().steps == max_stack_run_steps || !run.advance()) {
            report_missed_stop(run, stop, visits, diagnostics);
            return std::nullopt;
        }
        if (std::binary_search(entries.begin(), entries.end(), run.machine().pc) &&
            run.machine().status == Status::running)
            ++visits;
        if (run.has_changed_stack()) steps.push_back(run.machine().steps);
        if (run.height() > max_drawn_cells) steps.clear();
        if (steps.size() > max_stack_changes) steps.pop_front();
    }
    if (steps.empty()) {
        diagnostics
            .error("limit", stop.span, lab::past_limit("the drawing", max_drawn_cells, "cells").message)
            .note("stop where the stack is lower");
        return std::nullopt;
    }
    steps.push_back(run.machine().steps);
    return steps;
}

}  // namespace

// Only at the stop is it known which changes are the last, so the program runs twice.
std::optional<StackRun> run_to_stop(std::shared_ptr<const Program> program, const StopPoint& stop,
                                    Diagnostics& diagnostics) {
    const std::optional<std::deque<StepCount>> steps = telling_steps(*program, stop, diagnostics);
    if (!steps) return std::nullopt;
    StackRun result{std::move(program), stop};
    WatchedRun run(*result.program);
    for (const StepCount step : *steps) {
        while (run.machine().steps < step) {
            const bool has_run = run.advance();
            RCMA_ASSERT(has_run, "the second run goes as the first did");
        }
        result.states.push_back(run.state());
    }
    return result;
}

}  // namespace rcma::course
