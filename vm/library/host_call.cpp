#include "vm/library/host_call.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

namespace rcma {

Cell HostCall::argument(int number) {
    if (!machine.registers.contains(-number)) {
        fail(FaultCode::abort,
             fmt::format("it needs an argument in R-{}, which the program never sets", number));
    }
    if (observer_ != nullptr && !observer_->allows_argument(number)) abandon(Status::vetoed);
    return machine.registers[-number];
}

Cell HostCall::size_argument(int number) {
    const Cell size = argument(number);
    return size < 0 || size > 2 * max_memory ? 2 * max_memory : size;
}

void HostCall::check(Access access, Pointer start, Cell count) {
    if (count == 0 && access != Access::free) return;
    if (observer_ != nullptr && !observer_->allows(access, start, count)) abandon(Status::vetoed);
    if (access == Access::free || machine.store.contains(start.address, count)) return;
    machine.fail_access(start.address, count);
    fail(machine.fault.code, std::string(machine.fault.message));
}

Cell HostCall::cells_from(Pointer start, Cell limit) {
    if (limit == 0) return 0;
    if (!machine.store.contains(start.address)) check(Access::read, start, 1);
    return std::min(limit, machine.store.size() - start.address);
}

Cell HostCall::length(Pointer start, Cell limit) {
    const Cell available = cells_from(start, limit);
    Cell count = 0;
    while (count < available && byte(start + count) != 0) ++count;
    check(Access::read, start, std::min(count + 1, limit));
    return count;
}

std::string HostCall::string(Pointer start, Cell limit) {
    std::string text(static_cast<std::size_t>(length(start, limit)), '\0');
    for (char& character : text) character = static_cast<char>(machine.store[start.address++]);
    return text;
}

void HostCall::note_write(Cell address, Cell count, Cell source) {
    if (observer_ != nullptr) observer_->wrote(address, count, source);
}

void HostCall::fill(Pointer start, Cell count, Cell value) {
    if (count == 0) return;
    std::fill_n(&machine.store[start.address], count, value);
    note_write(start.address, count);
}

void HostCall::copy(Pointer target, Pointer source, Cell count) {
    if (count == 0) return;
    std::memmove(&machine.store[target.address], &machine.store[source.address],
                 static_cast<std::size_t>(count) * sizeof(Cell));
    note_write(target.address, count, source.address);
}

void HostCall::store_text(Pointer start, std::string_view text) {
    if (text.empty()) return;
    std::transform(text.begin(), text.end(), &machine.store[start.address],
                   [](char character) { return static_cast<signed char>(character); });
    note_write(start.address, static_cast<Cell>(text.size()));
}

Cell HostCall::allocate(Cell size) {
    // A program that has filled the heap still needs stack to report that.
    const Cell reserve = std::min<Cell>(machine.store.size() / 16, 65536);
    const Cell address = machine.heap.allocate(size, machine.sp + reserve);
    if (address != 0 && observer_ != nullptr) observer_->allocated(address, size);
    return address;
}

void HostCall::free(Cell address) {
    if (observer_ != nullptr) observer_->freed(address);
    machine.heap.free(address);
}

Cell HostCall::result(Pointer value) {
    result_argument_ = value.argument;
    return value.address;
}

void HostCall::finish(Cell value) {
    machine.registers[0] = value;
    if (observer_ != nullptr) observer_->returned({value, result_argument_});
}

void HostCall::fail(FaultCode code, std::string_view message) {
    machine.fail(code, fmt::format("{}: {}", name_, message));
    throw Abandoned{};
}

void HostCall::abandon(Status status) {
    machine.status = status;
    throw Abandoned{};
}

}  // namespace rcma
