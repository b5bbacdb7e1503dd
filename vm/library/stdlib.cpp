// <stdlib.h>: the heap, the end of a program, and its surroundings. numbers.cpp has the rest of that header.
// The one function each of <assert.h> and <locale.h> is here too.

#include <fmt/core.h>

#include <algorithm>

#include "text/diagnostic.hpp"
#include "text/unicode.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/host_call.hpp"

namespace rcma {
namespace {

void check_block(HostCall& call, Pointer block) {
    call.check(Access::free, block, 0);
    switch (call.machine.heap.state(block.address)) {
    case Heap::State::live: return;
    case Heap::State::freed: call.fail(FaultCode::double_free, "this block was already freed");
    case Heap::State::no_block:
        call.fail(FaultCode::invalid_free,
                  fmt::format("address {} is not one that malloc returned", block.address));
    }
}

Cell free_block(HostCall& call) {
    const Pointer block = call.pointer(1);
    if (block.address == 0) return 0;
    check_block(call, block);
    call.free(block.address);
    return 0;
}

Cell allocate_zeros(HostCall& call) {
    const Cell count = call.size_argument(1);
    const Cell size = count * call.size_argument(2);
    const Cell address = call.allocate(size);
    if (address != 0) call.fill({address}, size, 0);
    return address;
}

// The block always moves, so that a pointer to the old one is reliably found out.
Cell reallocate(HostCall& call) {
    const Pointer old = call.pointer(1);
    const Cell size = call.size_argument(2);
    if (old.address == 0) return call.allocate(size);
    check_block(call, old);
    const Cell address = size == 0 ? 0 : call.allocate(size);
    if (address != 0) call.copy({address}, old, std::min(size, call.machine.heap.size(old.address)));
    if (address != 0 || size == 0) call.free(old.address);
    return address;
}

Cell exit_program(HostCall& call) {
    const int status = call.int_argument(1);
    call.machine.status = Status::halted;
    return status;
}

Cell abort_program(HostCall& call) {
    call.fail(FaultCode::abort, "the program ended itself");
}

Cell fail_assertion(HostCall& call) {
    call.machine.fail(FaultCode::abort, "the assertion " + quote(call.string(call.pointer(1))) + " is false");
    call.abandon(Status::faulted);
}

// Nothing is ever run. Programs use these few commands only to keep a window open or to make it look nice.
Cell run_command(HostCall& call) {
    if (call.argument(1) == 0) return 0;
    const std::string command = call.string(call.pointer(1));
    const std::string_view rest =
        std::string_view(command).substr(std::min(command.find_first_not_of(" @"), command.size()));
    const std::string word = lower_case(rest.substr(0, rest.find_first_of(" >\n")));
    if (word == "pause" || word == "cls" || word == "clear" || word == "color") return 0;
    call.warn("system", fmt::format("the command {} is not run, since a program cannot reach the host",
                                    quote(command)));
    return -1;
}

// Every locale is the "C" locale, with text in UTF-8.
Cell set_locale(HostCall& call) {
    const Pointer name = call.buffer(LibraryBuffer::locale_name, 2);
    call.store_text(name, std::string("C") + '\0');
    return name.address;
}

constexpr HostFunction functions[] = {
    {"malloc", 1, [](HostCall& call) { return call.allocate(call.size_argument(1)); }},
    {"calloc", 2, allocate_zeros},
    {"realloc", 2, reallocate},
    {"free", 1, free_block},
    {"exit", 1, exit_program},
    {"abort", 0, abort_program},
    {"_Exit", 1, exit_program},
    {"_exit", 1, exit_program},
    // Cells have no alignment, and the block of an alloca simply stays until the program ends.
    {"aligned_alloc", 2, [](HostCall& call) { return call.allocate(call.size_argument(2)); }},
    {"alloca", 1, [](HostCall& call) { return call.allocate(call.size_argument(1), Keeper::library); }},
    {"system", 1, run_command},
    {"getenv", 1, [](HostCall& /*call*/) -> Cell { return 0; }},  // The environment is empty.
    {"setlocale", 2, set_locale},
    {"__assert_fail", 1, fail_assertion},
};

}  // namespace

std::span<const HostFunction> stdlib_functions() {
    return functions;
}

}  // namespace rcma
