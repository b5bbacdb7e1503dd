// <stdlib.h>, with the one function each of <assert.h> and <time.h>.

#include <fmt/core.h>

#include <algorithm>

#include "text/diagnostic.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/reader.hpp"

namespace rcma {
namespace {

// Midnight of 1 January 2019, UTC. It is constant so that every run can be repeated.
constexpr Cell constant_time = 1'546'300'800;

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

ReadNumber number_in_string(HostCall& call, int base) {
    Reader reader(call, call.pointer(1));
    reader.skip_space();
    const bool has_base = base == 0 || (base >= 2 && base <= 36);
    return has_base ? read_number(reader, base).value_or(ReadNumber{}) : ReadNumber{};
}

Cell to_long(HostCall& call) {
    return number_in_string(call, 10).as_signed();
}

ReadNumber number_and_end(HostCall& call) {
    const ReadNumber number = number_in_string(call, call.int_argument(3));
    if (const Pointer end = call.pointer(2); end.address != 0) {
        call.check(Access::write, end, 1);
        call.fill(end, 1, call.argument(1) + number.end);
    }
    return number;
}

Cell absolute_int(HostCall& call) {
    const Cell value = call.int_argument(1);
    return value < 0 ? compute(Opcode::neg, value, 0) : value;
}

Cell absolute_long(HostCall& call) {
    const Cell value = call.argument(1);
    return value < 0 ? compute(Opcode::subl, 0, value) : value;
}

// The additive generator r[n] = r[n-31] + r[n-3], seeded as in glibc, so that a program prints the
// same random numbers here as when it is built with gcc on Linux.
Cell next_random(LibraryState& library) {
    auto& words = library.random_words;
    const auto rear = static_cast<std::size_t>(library.random_index);
    library.random_index = static_cast<int>((rear + 1) % words.size());
    return (words[(rear + 3) % words.size()] += words[rear]) >> 1;
}

Cell seed_random(LibraryState& library, int seed) {
    constexpr Cell modulus = 2'147'483'647;
    Cell word = seed == 0 ? 1 : seed;
    for (std::uint32_t& slot : library.random_words) {
        slot = static_cast<std::uint32_t>(word);
        word = (word * 16807 % modulus + modulus) % modulus;
    }
    library.random_index = 0;
    for (int discarded = 0; discarded < 310; ++discarded) next_random(library);
    return 0;
}

Cell random_number(HostCall& call) {
    if (call.machine.library.random_index < 0) seed_random(call.machine.library, 1);
    return next_random(call.machine.library);
}

Cell current_time(HostCall& call) {
    if (const Pointer target = call.pointer(1); target.address != 0) {
        call.check(Access::write, target, 1);
        call.fill(target, 1, constant_time);
    }
    return constant_time;
}

constexpr HostFunction functions[] = {
    {"malloc", 1, [](HostCall& call) { return call.allocate(call.size_argument(1)); }},
    {"calloc", 2, allocate_zeros},
    {"realloc", 2, reallocate},
    {"free", 1, free_block},
    {"exit", 1, exit_program},
    {"abort", 0, abort_program},
    {"abs", 1, absolute_int},
    {"labs", 1, absolute_long},
    {"llabs", 1, absolute_long},
    {"atoi", 1, [](HostCall& call) { return sign_extend(to_long(call), 32); }},
    {"atol", 1, to_long},
    {"atoll", 1, to_long},
    {"strtol", 3, [](HostCall& call) { return number_and_end(call).as_signed(); }},
    {"strtoll", 3, [](HostCall& call) { return number_and_end(call).as_signed(); }},
    {"strtoul", 3, [](HostCall& call) { return number_and_end(call).as_unsigned(); }},
    {"strtoull", 3, [](HostCall& call) { return number_and_end(call).as_unsigned(); }},
    {"rand", 0, random_number},
    {"srand", 1, [](HostCall& call) { return seed_random(call.machine.library, call.int_argument(1)); }},
    {"__assert_fail", 1, fail_assertion},
    {"time", 1, current_time},
};

}  // namespace

std::span<const HostFunction> stdlib_functions() {
    return functions;
}

}  // namespace rcma
