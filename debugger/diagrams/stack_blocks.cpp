#include "debugger/diagrams/stack_blocks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "debugger/diagrams/folding.hpp"
#include "debugger/inspect/values.hpp"
#include "text/diagnostic.hpp"

namespace rcma {
namespace {

constexpr Cell max_variable_cells = 12;
constexpr Cell max_opened_cells = 400;
constexpr Cell max_other_cells = 24;
constexpr std::size_t max_variables = 40;

// A variable that takes `count` cells of a frame.
struct Occupant {
    const debug::Variable* variable = nullptr;
    Cell count = 0;
};

class BlockMaker {
public:
    BlockMaker(const RunView& run, int depth, const OpenedArrays& opened)
        : run_(run),
          opened_(opened),
          machine_(run.machine),
          info_(machine_.program.debug),
          frame_(frame_at(run, depth)) {
        block_.depth = depth;
        block_.titles = call_titles(run, frame_);
    }

    // Makes the block of the cells [begin, end). Those between the variables have been pushed.
    StackBlock make(Cell begin, Cell end) {
        for (const auto& [address, occupant] : occupants()) {
            if (address < begin || address + occupant.count > end) continue;
            add_rows(begin, address - begin, nullptr);
            add_rows(address, occupant.count, occupant.variable);
            begin = address + occupant.count;
        }
        add_rows(begin, end - begin, nullptr);
        return std::move(block_);
    }

private:
    // Finds the variables that live in the frame, by their first cells. Variables of different blocks may
    // share cells; then the one in scope is shown.
    std::map<Cell, Occupant> occupants() const {
        std::map<Cell, Occupant> found;
        if (frame_.function == nullptr) return found;
        // During the prologue a parameter is still in its argument register, but its cell is wanted here.
        Frame settled = frame_;
        settled.pc = std::max(frame_.pc, frame_.function->body);
        for (const debug::Index index : frame_.function->variables) {
            const debug::Variable& variable = info_.variables[index];
            const bool is_in_scope = variable.scope.contains(frame_.pc);
            // A variable-length array has cells only while it is in scope.
            const debug::Home::Kind kind = info_.home_at(variable, settled.pc).kind;
            const bool has_cells = kind == debug::Home::Kind::in_frame ||
                                   (kind == debug::Home::Kind::allocated_array && is_in_scope);
            if (!has_cells) continue;
            const std::optional<Place> place = locate(machine_, settled, variable);
            if (place && place->count > 0 && (is_in_scope || !found.contains(place->number)))
                found[place->number] = {&variable, place->count};
            if (found.size() == max_variables) break;
        }
        return found;
    }

    // Adds the rows of one variable, or of pushed cells if `variable` is null.
    void add_rows(Cell first, Cell count, const debug::Variable* variable) {
        const Cell usual_slots = variable != nullptr ? max_variable_cells : max_other_cells;
        const bool is_opened = count > usual_slots && opened_.contains(first);
        if (is_opened) block_.rows.push_back({.label = "show fewer", .fold = first});
        const Cell touched[] = {touched_offset(run_, first, count).value_or(-1)};
        Cell next = 0;
        for (const Cell offset : shown_of(count, is_opened ? max_opened_cells : usual_slots, touched)) {
            if (offset > next)
                block_.rows.push_back({.label = fmt::format("{} more", offset - next), .fold = first});
            next = offset + 1;
            block_.rows.push_back(variable != nullptr ? variable_row(*variable, first, offset)
                                                      : pushed_row(first + offset));
        }
    }

    StackRow variable_row(const debug::Variable& variable, Cell first, Cell offset) const {
        const ObjectPart part = part_at(info_, variable.type, offset, debug::none,
                                        row_lengths(machine_, frame_, info_.types[variable.type]));
        StackRow row{shown_value(run_, {false, first + offset}, part.type), variable.name + part.path};
        row.variable = &variable;
        // Until its declaration is reached, the cell holds only what an earlier frame has left there.
        if (frame_.pc < variable.scope.begin && !variable.is_anonymous) {
            row.value->is_unset = true;
            row.value->is_null = row.value->is_dangling = false;
            row.value->text = "?";
        }
        return row;
    }

    // Labels a cell by the instruction that pushed it.
    StackRow pushed_row(Cell address) const {
        const Push& push = run_.calls.push_at(address);
        StackRow row{.value = shown_value(run_, {false, address}), .push = push};
        if (push.by < 0) return row;
        // The cells that link the frames hold addresses, which are decimal wherever they stand.
        if (info(machine_.program.code[push.by].opcode).stack != StackUse::pushes_registers)
            row.value->text = std::to_string(machine_.store[address]);
        switch (info(machine_.program.code[push.by].opcode).stack) {
        case StackUse::pushes_fp:
            return {.value = row.value, .label = "old FP", .is_old_fp = true, .push = push};
        case StackUse::pushes_pc:
            return {.value = row.value,
                    .label = "return to " + return_target(machine_.store[address]),
                    .push = push};
        case StackUse::pushes_registers: break;
        case StackUse::none:
        case StackUse::pops_registers:
        case StackUse::pops_frame:
        case StackUse::allocates:
        case StackUse::releases: RCMA_UNREACHABLE("the instruction that pushed a cell is one that pushes");
        }
        row.label = "saved " + register_name(push.saved);
        if (const debug::Variable* variable = variable_in(push.saved, push.by)) {
            row.value = shown_value(run_, {false, address}, variable->type);
            row.label = fmt::format("{} ({})", row.label, variable->name);
            row.variable = variable;
        }
        return row;
    }

    std::string return_target(Cell address) const {
        if (address < 1 || address >= machine_.program.size()) return "the end";
        return info(machine_.program.code[address].opcode).flow == Flow::halts
                   ? "halt"
                   : run_.index.function_name(address - 1);
    }

    // Gives the variable whose home that register is at `address`, or null.
    const debug::Variable* variable_in(Register number, Address address) const {
        if (frame_.function == nullptr) return nullptr;
        for (const debug::Index index : frame_.function->variables) {
            const debug::Variable& variable = info_.variables[index];
            if (info_.home_at(variable, address) == debug::Home{debug::Home::Kind::in_register, number} &&
                variable.block.contains(address))
                return &variable;
        }
        return nullptr;
    }

    const RunView& run_;
    const OpenedArrays& opened_;
    const Machine& machine_;
    const debug::Info& info_;
    Frame frame_;
    StackBlock block_;
};

// Between `mark` and `call`, the top cell belongs to the frame to come.
std::optional<StackBlock> block_being_built(const RunView& run) {
    const Machine& machine = run.machine;
    if (machine.sp <= machine.program.data_size || machine.sp <= machine.fp) return std::nullopt;
    const Address by = run.calls.push_at(machine.sp).by;
    if (by < 0 || info(machine.program.code[by].opcode).stack != StackUse::pushes_fp) return std::nullopt;
    const bool calls = machine.pc < machine.program.size() &&
                       info(machine.program.code[machine.pc].opcode).flow == Flow::calls;
    // Compiled code calls right after its `mark`; hand-written code may take its time.
    if (!calls && machine.program.debug.has_source_info) return std::nullopt;
    const Cell target = calls ? machine.registers[machine.program.code[machine.pc].i] : -1;
    std::string name =
        target > 0 && target < machine.program.size() ? run.index.function_name(target) + "(…)" : "a frame";
    if (const debug::Function* function = machine.program.debug.function_at(target);
        function != nullptr && function->is_top_level)
        name = "top level";
    ShownValue old_fp = shown_value(run, {false, machine.sp});
    old_fp.text = std::to_string(machine.store[machine.sp]);
    return StackBlock{
        StackBlock::Kind::being_built,
        run.calls.depth() + 1,
        {name + ", being built", "being built"},
        {{.value = old_fp, .label = "old FP", .is_old_fp = true, .push = run.calls.push_at(machine.sp)}}};
}

// The calls between those depths are folded.
std::vector<StackBlock> blocks_at_depths(const RunView& run, const std::vector<int>& depths,
                                         const OpenedArrays& opened) {
    const Machine& machine = run.machine;
    const CallLog& calls = run.calls;
    const std::optional<StackBlock> coming = block_being_built(run);
    const Cell bottom = std::min(machine.program.data_size, machine.sp) + 1;
    const Cell top = machine.sp + (coming ? 0 : 1);
    // Hand-written code may have popped its own frame, so a block can be cut or empty.
    const auto start_of = [&](int depth) {
        if (depth > calls.depth()) return top;
        if (depth == 0) return bottom;
        return std::clamp(calls[depth].fp - 1, bottom, top);
    };

    std::vector<StackBlock> blocks;
    int next = 0;
    for (const int depth : depths) {
        if (depth > next)
            blocks.push_back({StackBlock::Kind::folded, next, {counted(depth - next, "more call")}});
        next = depth + 1;
        StackBlock block = BlockMaker(run, depth, opened).make(start_of(depth), start_of(depth + 1));
        if (depth > 0 || !block.rows.empty()) blocks.push_back(std::move(block));
    }
    if (coming) blocks.push_back(*coming);
    return blocks;
}

}  // namespace

std::vector<StackBlock> stack_blocks(const RunView& run, int selected_depth, const OpenedArrays& opened) {
    return blocks_at_depths(run, shown_depths(run.calls.depth(), selected_depth), opened);
}

std::vector<StackBlock> unfolded_stack_blocks(const RunView& run) {
    std::vector<int> depths(run.calls.depth() + 1);
    std::iota(depths.begin(), depths.end(), 0);
    OpenedArrays all;
    for (Cell address = run.machine.program.data_size + 1; address <= run.machine.sp; ++address)
        all.insert(address);
    std::vector<StackBlock> blocks = blocks_at_depths(run, depths, all);
    for (StackBlock& block : blocks)
        std::erase_if(block.rows, [](const StackRow& row) { return !row.value; });
    return blocks;
}

}  // namespace rcma
