#include "debugger/diagrams/memory/lost_blocks.hpp"

namespace rcma {
namespace {

constexpr Cell max_cells_scanned = 100'000;

// Between two statements, only the variables count. All other registers hold what is left over.
std::vector<Register> registers_in_use(const Machine& machine) {
    const debug::Info& info = machine.program.debug;
    const Frame frame = innermost_frame(machine);
    std::vector<Register> in_use;
    if (machine.status == Status::halted) return in_use;
    const bool is_between_statements =
        frame.function != nullptr && frame.pc >= frame.function->body && info.starts_statement(frame.pc);
    if (!is_between_statements) {
        for (Register number = machine.registers.lowest(); number <= machine.registers.highest(); ++number)
            in_use.push_back(number);
        return in_use;
    }
    for (const debug::Index index : frame.function->variables) {
        const debug::Variable& variable = info.variables[index];
        const debug::Home home = info.home_at(variable, frame.pc);
        if (home.kind == debug::Home::Kind::in_register && variable.block.contains(frame.pc))
            in_use.push_back(home.location);
    }
    return in_use;
}

}  // namespace

std::set<Cell> lost_blocks(const RunView& run) {
    const Machine& machine = run.machine;
    // In optimised code, a variable without a home may still point to a block.
    if (machine.program.debug.is_optimised) return {};
    if (machine.sp + machine.store.size() - machine.heap.bottom() > max_cells_scanned) return {};
    const std::vector<Heap::Block> blocks = machine.heap.live_blocks(max_cells_scanned);
    std::set<Cell> lost;
    for (const Heap::Block& block : blocks) lost.insert(block.address);

    std::vector<Extent> unscanned{{1, std::max(machine.sp, machine.program.data_size)}};
    const auto reach = [&](const Heap::Block& block) {
        if (lost.erase(block.address) > 0) unscanned.push_back({block.address, block.size});
    };
    const auto follow = [&](Place place) {
        const Shadow shadow = run.shadow_of(place);
        if (shadow.is_unusable()) return;
        // A pointer that has left its block for a moment still belongs to it.
        const Cell address = shadow.content == Content::pointer ? shadow.start : place.read(machine);
        const auto after = std::partition_point(
            blocks.begin(), blocks.end(), [&](const Heap::Block& each) { return each.address <= address; });
        if (after != blocks.begin() && address - (after - 1)->address < std::max<Cell>((after - 1)->size, 1))
            reach(*(after - 1));
    };
    for (const Register number : registers_in_use(machine)) follow({.is_register = true, .number = number});
    for (const Heap::Block& block : blocks) {
        if (run.heap_block(block.address).is_kept_by_library) reach(block);
    }
    while (!unscanned.empty()) {
        const Extent cells = unscanned.back();
        unscanned.pop_back();
        for (Cell offset = 0; offset < cells.count; ++offset) follow({.number = cells.first + offset});
    }
    return lost;
}

}  // namespace rcma
