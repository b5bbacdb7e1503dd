// The state of the R-CMa. The engines change it; nothing here runs an instruction.
#pragma once

#include <array>
#include <cstdlib>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "vm/console.hpp"
#include "vm/heap.hpp"
#include "vm/library/state.hpp"
#include "vm/numbers.hpp"
#include "vm/program.hpp"

namespace rcma {

constexpr StepCount no_limit = std::numeric_limits<StepCount>::max();

// The one register file, R(lowest) … R(highest).
class Registers {
public:
    Registers(Register lowest, Register highest) : lowest_(lowest), cells_(highest - lowest + 1) {}

    Cell& operator[](Register number) { return cells_[number - lowest_]; }
    const Cell& operator[](Register number) const { return cells_[number - lowest_]; }
    Register lowest() const { return lowest_; }
    Register highest() const { return lowest_ + static_cast<Register>(cells_.size()) - 1; }
    bool contains(Cell number) const { return number >= lowest() && number <= highest(); }
    bool operator==(const Registers&) const = default;

private:
    Register lowest_;
    std::vector<Cell> cells_;
};

// The store S. It comes from calloc, so the system provides a page only when it is touched.
class Store {
public:
    explicit Store(Cell size);

    Cell& operator[](Cell address) { return cells_.get()[address]; }
    const Cell& operator[](Cell address) const { return cells_.get()[address]; }
    Cell size() const { return size_; }
    // S[address] and the cells after it may be used. S[0] never may.
    bool contains(Cell address, Cell count = 1) const {
        return address > 0 && count >= 0 && count <= size_ - address;
    }

private:
    struct Free {
        void operator()(Cell* cells) const { std::free(cells); }
    };

    Cell size_;
    std::unique_ptr<Cell, Free> cells_;
};

enum class Status {
    running,
    waiting,  // The instruction needs input. The next run tries the instruction again.
    vetoed,   // An observer has refused a host call. The next run tries it again.
    halted,
    faulted,
    output_limit,
    output_failed,
};

enum class FaultCode {
    division_by_zero,
    null,
    bad_address,
    bad_jump,
    stack_overflow,
    stack_underflow,
    invalid_free,
    double_free,
    closed_file,
    abort,
};

// Gives the code as users see it, such as "division-by-zero".
std::string_view name_of(FaultCode code);

struct Fault {
    FaultCode code = FaultCode::abort;
    std::string message;
    int argument = 0;  // If a host function has met a null pointer, this is the number of that argument.
    Address closed_at = -1;  // For a closed file this is the call that closed it, if that is still known.
};

// All that changes in a run, except S. A copy is cheap enough for a checkpoint.
struct MachineState {
    Registers registers;
    Address pc = 0;
    Cell sp = 0;
    Cell fp = 0;
    StepCount steps = 0;
    Status status = Status::running;
    Fault fault;
    Heap heap;
    LibraryState library;

    // The globals start at address 1, so `a - 1` for the first of them is 0, just as the null pointer is.
    // A cell cannot tell the two apart. So the machine takes every 0 for null, and refuses to move it,
    // until the program has moved a real address to 0. From then on it cannot know, and lets `offset` pass.
    // Only selecting a member stays a fault, since no struct lies at 0.
    bool zero_is_an_address = false;

    // The run is over for good.
    bool has_ended() const {
        switch (status) {
        case Status::running:
        case Status::waiting:
        case Status::vetoed: return false;
        case Status::halted:
        case Status::faulted:
        case Status::output_limit:
        case Status::output_failed: return true;
        }
        RCMA_UNREACHABLE("a run goes on or is over");
    }
};

struct Preset {
    Register number = 0;
    TypedCell value;
};

struct MachineOptions {
    Cell memory = default_memory;
    std::uint64_t output_limit = no_limit;
    std::vector<Preset> presets;
    std::shared_ptr<HostFiles> host_files;  // Without these, the program's folder starts empty.
};

struct Machine : MachineState {
    // Both must outlive the machine. Throws std::bad_alloc if the host cannot provide S.
    Machine(const Program& loaded, Console& streams, const MachineOptions& options = {});

    // These three give false, which the engines read as "the instruction did not happen".
    bool fail(FaultCode code, std::string message);
    bool fail_access(Cell address, Cell count = 1);
    bool fail_push(Cell count);

    bool can_push(Cell count) const { return count < heap.bottom() - sp; }
    // The address after the last instruction is a target too, where it ends the run.
    bool is_target(Cell address, Cell frame_pointer) const {
        return address >= 0 &&
               (address < program.size() || (address == program.size() && frame_pointer == 0));
    }

    // Ends the run if that exceeds the output limit or fails.
    void write(Stream stream, std::string_view text);

    // If this is false, every register and cell holds an integer for the whole run.
    bool may_hold_floating_point() const;

    // The exit status is R0 modulo 256.
    int exit_status() const { return static_cast<int>(registers[0] & 0xFF); }

    const Program& program;
    Console& console;
    std::uint64_t output_limit;
    std::vector<Preset> presets;
    std::shared_ptr<HostFiles> host_files;
    Store store;
};

}  // namespace rcma
