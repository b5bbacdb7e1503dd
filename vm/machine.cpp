#include "vm/machine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <new>

#include "text/diagnostic.hpp"

namespace rcma {
namespace {

Registers make_registers(const Program& program, const std::vector<Preset>& presets) {
    Register lowest = program.lowest_register;
    Register highest = program.highest_register;
    for (const Preset& preset : presets) {
        lowest = std::min(lowest, preset.number);
        highest = std::max(highest, preset.number);
    }
    Registers registers(lowest, highest);
    for (const Preset& preset : presets) registers[preset.number] = preset.value.bits;
    return registers;
}

}  // namespace

std::string_view name_of(FaultCode code) {
    switch (code) {
    case FaultCode::division_by_zero: return "division-by-zero";
    case FaultCode::null: return "null";
    case FaultCode::bad_address: return "bad-address";
    case FaultCode::bad_jump: return "bad-jump";
    case FaultCode::stack_overflow: return "stack-overflow";
    case FaultCode::stack_underflow: return "stack-underflow";
    case FaultCode::invalid_free: return "invalid-free";
    case FaultCode::double_free: return "double-free";
    case FaultCode::closed_file: return "closed-file";
    case FaultCode::abort: return "abort";
    }
    RCMA_UNREACHABLE("every fault has a name");
}

Store::Store(Cell size)
    : size_(size), cells_(static_cast<Cell*>(std::calloc(static_cast<std::size_t>(size), sizeof(Cell)))) {
    if (!cells_) throw std::bad_alloc();
}

Machine::Machine(const Program& loaded, Console& streams, const MachineOptions& options)
    : MachineState{make_registers(loaded, options.presets)},
      program(loaded),
      console(streams),
      output_limit(options.output_limit),
      presets(options.presets),
      host_files(options.host_files),
      store(options.memory) {
    heap = Heap(options.memory);
    zero_is_an_address = program.names_address_zero;
    if (program.data_size >= store.size()) {
        fail(FaultCode::stack_overflow,
             fmt::format("the global variables need {} cells, but memory has only {}", program.data_size,
                         store.size() - 1));
        return;
    }
    for (const InitialCell& cell : program.data) store[cell.address] = cell.value;
    sp = program.data_size;
    if (program.code.empty()) status = Status::halted;
}

bool Machine::may_hold_floating_point() const {
    return program.has_floating_point || std::any_of(presets.begin(), presets.end(), [](const Preset& each) {
               return each.value.kind != NumberKind::integer;
           });
}

bool Machine::fail(FaultCode code, std::string message) {
    status = Status::faulted;
    fault = {code, std::move(message)};
    return false;
}

bool Machine::fail_access(Cell address, Cell count) {
    if (address == 0) return fail(FaultCode::null, "use of a null pointer");
    const Cell last = store.size() - 1;
    if (store.contains(address)) {
        return fail(FaultCode::bad_address,
                    fmt::format("{} cells from address {} reach past the end of memory, which is cell {}",
                                static_cast<std::uint64_t>(count), address, last));
    }
    return fail(FaultCode::bad_address,
                fmt::format("there is no cell at address {}; memory is cells 1 to {}", address, last));
}

bool Machine::fail_push(Cell count) {
    const Cell room = heap.bottom() - sp - 1;
    // A small request fails because the stack was full already, and a large one by its own size.
    constexpr Cell largest_usual_frame = 1000;
    if (count <= largest_usual_frame) {
        return fail(FaultCode::stack_overflow, "the stack is full; does a recursion never end?");
    }
    return fail(FaultCode::stack_overflow, fmt::format("the stack has room for {}, but {} are needed",
                                                       counted(room, "more cell"), count));
}

void Machine::write(Stream stream, std::string_view text) {
    if (has_ended()) return;
    if (text.size() > output_limit - library.output_size) {
        text = text.substr(0, output_limit - library.output_size);
        status = Status::output_limit;
    }
    if (!console.write(stream, library.output_size, text)) status = Status::output_failed;
    library.output_size += text.size();
}

}  // namespace rcma
