// A host function's view of the machine. Every access is checked and shown to the observer.
//
// A call that cannot go on is abandoned by an exception. An instruction that does not happen must
// change nothing, so a function reads and checks all that it needs before its first change.
#pragma once

#include <string>

#include "vm/library/host.hpp"

namespace rcma {

class HostCall {
public:
    struct Abandoned {};

    HostCall(Machine& running, std::string_view name, HostObserver* observer)
        : machine(running), name_(name), observer_(observer) {}

    // Arguments count from 1.
    Cell argument(int number);
    int int_argument(int number) { return static_cast<int>(argument(number)); }
    // A size_t. One too large for any memory stays too large, and never turns negative.
    Cell size_argument(int number);
    Pointer pointer(int number) { return {argument(number), number}; }

    void check(Access access, Pointer start, Cell count);
    // How many cells from `start` are in memory, at most `limit`, for a search that checks them afterwards.
    Cell cells_from(Pointer start, Cell limit = max_memory);
    unsigned char byte(Pointer at) const { return static_cast<unsigned char>(machine.store[at.address]); }
    // The length of the string at `start`, looking at no more than `limit` cells.
    Cell length(Pointer start, Cell limit = max_memory);
    std::string string(Pointer start, Cell limit = max_memory);

    // These change the machine and check nothing.
    void fill(Pointer start, Cell count, Cell value);
    void copy(Pointer target, Pointer source, Cell count);
    void store_text(Pointer start, std::string_view text);
    Cell allocate(Cell size);
    void free(Cell address);

    // For a function's return statement: tells the checker which object the result points into.
    Cell result(Pointer value);
    void finish(Cell value);

    [[noreturn]] void fail(FaultCode code, std::string_view message);
    [[noreturn]] void abandon(Status status);

    Machine& machine;

private:
    void note_write(Cell address, Cell count, Cell source = 0);

    std::string_view name_;
    HostObserver* observer_;
    int result_argument_ = 0;
};

}  // namespace rcma
