#include "vm/library/host_call.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {

void HostCall::fail_for_lack_of(int argument) {
    fail(FaultCode::abort,
         fmt::format("it needs an argument in R-{}, which the program never sets", argument));
}

Cell HostCall::size_argument(int number) {
    const Cell size = argument(number);
    return size < 0 || size > 2 * max_memory ? 2 * max_memory : size;
}

Address HostCall::call_site() const {
    const Cell resume = machine.store.contains(machine.fp) ? machine.store[machine.fp] : 0;
    return resume > 0 && resume <= machine.program.size() ? static_cast<Address>(resume - 1) : -1;
}

int HostCall::error_number() const {
    const Cell address = machine.program.errno_address;
    return address != 0 ? static_cast<int>(machine.store[address]) : machine.library.error_number;
}

void HostCall::check_conversion(int number, const Conversion& conversion, FormatKind kind) {
    if (observer_ != nullptr && !observer_->allows_conversion(number, conversion, kind))
        abandon(Status::vetoed);
}

void HostCall::check(Access access, Pointer start, Cell count) {
    if (count == 0 && access != Access::free) return;
    if (observer_ != nullptr && !observer_->allows(access, start, count)) abandon(Status::vetoed);
    if (access == Access::free || machine.store.contains(start.address, count)) return;
    machine.fail_access(start.address, count);
    fail(machine.fault.code, std::string(machine.fault.message), start.argument);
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
    check(count < limit ? Access::read_string : Access::read, start, std::min(count + 1, limit));
    return count;
}

std::string HostCall::string(Pointer start, Cell limit) {
    std::string text(static_cast<std::size_t>(length(start, limit)), '\0');
    for (char& character : text) character = static_cast<char>(machine.store[start.address++]);
    return text;
}

std::string HostCall::wide_string(Pointer start, Cell limit) {
    const Cell available = cells_from(start, limit);
    std::string text;
    Cell count = 0;
    for (; count < available && std::ssize(text) < limit; ++count) {
        const auto code = static_cast<char32_t>(machine.store[start.address + count]);
        if (code == 0) break;
        append_character(text, code);
    }
    if (std::ssize(text) < limit) {
        check(Access::read_string, start, count + 1);
        return text;
    }
    check(Access::read, start, count);
    return text.substr(0, character_start(text, static_cast<std::size_t>(limit)));
}

void HostCall::put(Pointer target, TypedCell value) {
    check(Access::write, target, 1);
    fill(target, 1, value.bits, value.kind);
}

void HostCall::put_string(Pointer target, std::string_view text) {
    check(Access::write_string, target, std::ssize(text) + 1);
    store_text(target, std::string(text) + '\0');
}

void HostCall::note_write(Cell address, Cell count, Cell source, NumberKind kind) {
    if (observer_ != nullptr) observer_->wrote(address, count, source, kind);
}

void HostCall::fill(Pointer start, Cell count, Cell value, NumberKind kind) {
    if (count == 0) return;
    std::fill_n(&machine.store[start.address], count, value);
    note_write(start.address, count, 0, kind);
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

void HostCall::store_cells(Pointer start, std::span<const Cell> cells) {
    if (cells.empty()) return;
    std::copy(cells.begin(), cells.end(), &machine.store[start.address]);
    note_write(start.address, std::ssize(cells));
}

Cell HostCall::allocate(Cell size, Keeper keeper) {
    // A program that has filled the heap still needs stack to report that.
    const Cell reserve = std::min<Cell>(machine.store.size() / 16, 65536);
    const Cell address = machine.heap.allocate(size, machine.sp + reserve);
    if (address == 0) set_error(ErrorNumber::out_of_memory);
    if (address != 0 && observer_ != nullptr) observer_->allocated(address, size, keeper);
    return address;
}

void HostCall::free(Cell address) {
    if (observer_ != nullptr) observer_->freed(address);
    machine.heap.free(address);
}

// A program that frees such a block by mistake makes the library take a new one.
Pointer HostCall::buffer(LibraryBuffer purpose, Cell size) {
    Cell& address = machine.library.buffers[purpose];
    if (machine.heap.state(address) != Heap::State::live || machine.heap.size(address) != size)
        address = allocate(size, Keeper::library);
    if (address == 0) fail(FaultCode::stack_overflow, "the memory has no room for its result");
    return {address};
}

void HostCall::set_error(ErrorNumber number) {
    has_withheld_error_ = trial_arguments_ != nullptr;
    if (has_withheld_error_) return;
    machine.library.error_number = static_cast<int>(number);
    if (machine.program.errno_address != 0)
        fill({machine.program.errno_address}, 1, static_cast<Cell>(number));
}

Cell HostCall::failure(ErrorNumber number) {
    set_error(number);
    return -1;
}

void HostCall::warn(std::string_view code, std::string message, std::string hint) {
    std::vector<Notice>& notices = machine.library.notices;
    const Address call = call_site();
    const bool is_known = std::any_of(notices.begin(), notices.end(), [&](const Notice& each) {
        return each.call == call && each.code == code;
    });
    if (!is_known && notices.size() < max_diagnostics)
        notices.push_back({std::string(code), std::move(message), std::move(hint), call, machine.steps});
}

void HostCall::note_unread(Cell address, Cell count, const std::string& reason) {
    if (observer_ != nullptr) observer_->left_unread(address, count, reason);
}

Cell HostCall::result(Pointer value) {
    result_argument_ = value.argument;
    return value.address;
}

void HostCall::fail(FaultCode code, std::string_view message, int argument) {
    machine.fail(code, fmt::format("{}: {}", name(), message));
    machine.fault.argument = argument;
    throw Abandoned{};
}

void HostCall::abandon(Status status) {
    machine.status = status;
    throw Abandoned{};
}

}  // namespace rcma
