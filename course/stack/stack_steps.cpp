// The stack as it grows and shrinks on the way to the stop.

#include <fmt/core.h>

#include "asm/printer.hpp"
#include "course/stack/stack_topic.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::course {
namespace {

using lab::Figure;
using lab::Mark;

Span own_span(const Program& program, Address address) {
    const Span span = program.debug.span_at(address);
    return span.file == main_file ? span : Span();
}

std::string cell_range(Cell first, Cell last) {
    return first == last ? cell_name(first) : fmt::format("{} to {}", cell_name(first), cell_name(last));
}

class StackSteps : public lab::Construction {
public:
    explicit StackSteps(SharedStackRun run) : run_(std::move(run)), program_(*run_->program) {
        for (const StackState& state : run_->states) height_ = std::max(height_, state.cells.size());
    }

    std::size_t last_step() const override { return run_->states.size() - 1; }

    lab::Remark remark(std::size_t step) const override {
        const StackState& state = run_->states[step];
        const std::string instructions = counted(static_cast<long long>(state.steps), "instruction");
        if (step == last_step()) {
            return {lab::Remark::Kind::success,
                    fmt::format("The run gets to the stop after {}, with SP = {} and FP = {}.", instructions,
                                state.sp, state.fp)};
        }
        if (step > 0) {
            return {lab::Remark::Kind::done, fmt::format("{} {}.", instruction_place(program_, state.by),
                                                         change_text(run_->states[step - 1], state))};
        }
        if (state.steps > 0)
            return {lab::Remark::Kind::done,
                    fmt::format("The run is long, so it is shown from where it has run {}.", instructions)};
        return {lab::Remark::Kind::done, fmt::format("The stack is empty, with SP = {} and FP = 0. The start "
                                                     "code calls main like any other function.",
                                                     state.sp)};
    }

    std::vector<Figure> figures(const lab::Viewpoint& viewpoint) const override {
        return {stack_figure(viewpoint), environments_figure(program_)};
    }

private:
    std::string saved_text(const StackState& before, const StackState& after) const {
        std::vector<std::string> parts;
        for (std::size_t place = before.cells.size(); place < after.cells.size(); ++place) {
            const DrawnCell& cell = after.cells[place];
            const std::string name = cell.variable.empty() ? register_name(cell.saved) : cell.variable;
            parts.push_back(cell.state == DrawnCell::Value::known   ? fmt::format("{} = {}", name, cell.value)
                            : cell.state == DrawnCell::Value::unset ? "the unset " + name
                                                                    : "the address in " + name);
        }
        return lab::listed(parts);
    }

    std::string change_text(const StackState& before, const StackState& after) const {
        switch (info(program_.code[after.by].opcode).stack) {
        case StackUse::pushes_registers:
            return fmt::format("pushes {}, since the callee will overwrite those registers",
                               saved_text(before, after));
        case StackUse::pushes_fp:
            return fmt::format("starts a frame by pushing FP, which is {}, into {}", before.fp,
                               cell_name(after.sp));
        case StackUse::pushes_pc:
            return fmt::format("pushes the return address, lets FP point to that cell, {}, and enters {}",
                               cell_name(after.fp),
                               after.cells.empty() ? "the function" : after.cells.back().function);
        case StackUse::allocates:
            return fmt::format("reserves {} for variables that need an address, and leaves them unset",
                               cell_range(before.sp + 1, after.sp));
        case StackUse::pops_frame:
            return fmt::format("drops the frame: SP becomes FP - 2 = {}, and FP gets its old value {} back",
                               after.sp, after.fp);
        case StackUse::pops_registers:
            return fmt::format("pops {} into the registers again, since the call is over",
                               cell_range(after.sp + 1, before.sp));
        case StackUse::releases:
            return fmt::format("gives back the cells of an array, so SP is {} again", after.sp);
        case StackUse::none: break;
        }
        for (const DrawnCell& cell : after.cells) {
            if (cell.address == after.written)
                return fmt::format("writes {} of {} in {}, which is now {}", cell.holds, cell.function,
                                   cell_name(cell.address), cell.value);
        }
        return "writes into the stack";
    }

    // As in the debugger, the stack grows upward.
    Figure stack_figure(const lab::Viewpoint& viewpoint) const {
        const StackState& state = run_->states[viewpoint.step];
        const bool is_change = viewpoint.step > 0 && viewpoint.step < last_step();
        const Cell old_top = is_change ? run_->states[viewpoint.step - 1].sp : state.sp;
        const lab::Excerpt excerpt =
            rows_around(std::max<std::size_t>(state.cells.size(), 1) - 1, height_, viewpoint);
        lab::Table table{.heading = {{{"Cell"}}, {{"Holds"}}, {{"Value"}}, {{"Frame"}}, {{"Pointer"}}}};
        for (std::size_t place = excerpt.end; place-- > excerpt.begin;) {
            if (place >= state.cells.size()) {
                table.rows.push_back(
                    {{{cell_name(program_.data_size + 1 + static_cast<Cell>(place)), {}, Mark::hidden}},
                     {},
                     {},
                     {},
                     {}});
                continue;
            }
            const DrawnCell& cell = state.cells[place];
            const bool is_new = is_change && (cell.address > old_top || cell.address == state.written);
            table.rows.push_back(row_of(cell, state, is_new ? Mark::current : Mark::none));
        }
        // A pointer that is below the stack has no cell to stand beside.
        for (const auto& [name, value] : {std::pair("SP", state.sp), std::pair("FP", state.fp)}) {
            if (value <= program_.data_size)
                table.rows.push_back({{{name}}, {}, {{std::to_string(value)}}, {}, {}});
        }
        return {"stack", "Stack", excerpt.note("cells"), Figure::Place::main, std::move(table)};
    }

    lab::Table::Row row_of(const DrawnCell& cell, const StackState& state, Mark mark) const {
        const auto subject = [](Cell address) {
            return lab::Subject{lab::Subject::Kind::position, static_cast<int>(address)};
        };
        lab::Meaning meaning{
            subject(cell.address), {}, cell.pushed_by >= 0 ? own_span(program_, cell.pushed_by) : Span()};
        if (cell.kind == DrawnCell::Kind::old_fp) meaning.related.push_back(subject(cell.content));
        std::vector<std::string> pointers;
        if (cell.address == state.sp) pointers.emplace_back("SP");
        if (cell.address == state.fp) pointers.emplace_back("FP");
        return {{{cell_name(cell.address), meaning}},
                {{cell.holds, meaning, mark}},
                {{cell.value, meaning, mark}},
                {{cell.function, {}, Mark::faint}},
                {{pointers.empty() ? "" : "← " + lab::joined(pointers, ", "), {}, Mark::path}}};
    }

    SharedStackRun run_;
    const Program& program_;
    std::size_t height_ = 0;
};

}  // namespace

lab::Built stack_steps(const SharedStackRun& run) {
    return lab::build<StackSteps>(run);
}

lab::Figure environments_figure(const Program& program) {
    lab::Listing listing;
    for (const debug::Function& function : program.debug.functions) {
        if (function.is_library || listing.lines.size() == lab::max_shown_rows) continue;
        listing.lines.push_back(
            {{function.name + ": "}, {environment_text(program.debug, function.variables)}});
    }
    return {"homes", "Homes of the variables", "", Figure::Place::side, std::move(listing), true};
}

std::string cell_name(Cell address) {
    return fmt::format("S[{}]", address);
}

std::string instruction_place(const Program& program, Address address) {
    const debug::Function* function = program.debug.function_at(address);
    return fmt::format("{} in {}", quote(instruction_text(program, address)),
                       function != nullptr ? function->name : "the start code");
}

}  // namespace rcma::course
