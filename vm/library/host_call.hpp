// A host function's view of the machine. Every access is checked and shown to the observer.
//
// A call that cannot go on is abandoned by an exception. An instruction that does not happen must
// change nothing, so a function reads and checks all that it needs before its first change.
#pragma once

#include <string>

#include "vm/library/error_numbers.hpp"
#include "vm/library/host.hpp"

namespace rcma {

class HostCall {
public:
    struct Abandoned {};

    HostCall(Machine& running, std::string_view name, HostObserver* observer)
        : machine(running), name_(name), observer_(observer) {}
    // This is a trial of a pure function. It gets these arguments, and sets no errno.
    HostCall(Machine& running, std::string_view name, const Cell (&arguments)[2])
        : machine(running), name_(name), trial_arguments_(arguments) {}
    bool has_withheld_error() const { return has_withheld_error_; }

    std::string_view name() const { return name_in_source(name_); }

    // Arguments count from 1.
    Cell argument(int number) {
        if (trial_arguments_ != nullptr) return trial_arguments_[number - 1];
        if (!machine.registers.contains(-number)) fail_for_lack_of(number);
        if (observer_ != nullptr && !observer_->allows_argument(number)) abandon(Status::vetoed);
        return machine.registers[-number];
    }
    int int_argument(int number) { return static_cast<int>(argument(number)); }
    // A size_t. One too large for any memory stays too large, and never turns negative.
    Cell size_argument(int number);
    Pointer pointer(int number) { return {argument(number), number}; }

    // The address of the `call` that has led here, or -1 if the `host` stands outside any function.
    Address call_site() const;
    int error_number() const;

    void check_conversion(int number, const Conversion& conversion, FormatKind kind);
    void check(Access access, Pointer start, Cell count);
    // How many cells from `start` are in memory, at most `limit`, for a search that checks them afterwards.
    Cell cells_from(Pointer start, Cell limit = max_memory);
    unsigned char byte(Pointer at) const { return static_cast<unsigned char>(machine.store[at.address]); }
    // The length of the string at `start`, looking at no more than `limit` cells.
    Cell length(Pointer start, Cell limit = max_memory);
    std::string string(Pointer start, Cell limit = max_memory);

    // The same for wide characters, which come as UTF-8. `limit` counts the bytes of that.
    std::string wide_string(Pointer start, Cell limit = max_memory);

    // These check their target and then write it, so no check may follow them. A string gets its zero.
    void put(Pointer target, TypedCell value);
    void put_string(Pointer target, std::string_view text);

    // These change the machine and check nothing.
    void fill(Pointer start, Cell count, Cell value, NumberKind kind = NumberKind::integer);
    void copy(Pointer target, Pointer source, Cell count);
    void store_text(Pointer start, std::string_view text);
    void store_cells(Pointer start, std::span<const Cell> cells);
    Cell allocate(Cell size, Keeper keeper = Keeper::program);
    void free(Cell address);
    // Gives the library's own block for that purpose. Each purpose must always ask for the same size.
    Pointer buffer(LibraryBuffer purpose, Cell size);
    void set_error(ErrorNumber number);
    // Sets errno, and gives the -1 with which most functions say that they have failed.
    Cell failure(ErrorNumber number);
    // Each call in the program's text gives such a warning only once.
    void warn(std::string_view code, std::string message, std::string hint = {});
    void note_unread(Cell address, Cell count, const std::string& reason);
    bool is_observed() const { return observer_ != nullptr; }

    // For a function's return statement: tells the checker which object the result points into.
    Cell result(Pointer value);
    void finish(Cell value) {
        machine.registers[0] = value;
        if (observer_ != nullptr) observer_->returned({value, result_argument_});
    }

    // `argument` is the number of the one that is to blame, if any is.
    [[noreturn]] void fail(FaultCode code, std::string_view message, int argument = 0);
    [[noreturn]] void abandon(Status status);

    Machine& machine;

private:
    [[noreturn]] void fail_for_lack_of(int argument);
    void note_write(Cell address, Cell count, Cell source = 0, NumberKind kind = NumberKind::integer);

    std::string_view name_;
    HostObserver* observer_ = nullptr;
    const Cell* trial_arguments_ = nullptr;
    bool has_withheld_error_ = false;
    int result_argument_ = 0;
};

// Gives what a pure function with at most two parameters makes of those, and leaves the machine alone. If the
// call would set errno, there is no result.
inline std::optional<Cell> pure_result(Machine& machine, const HostFunction& function, Cell first,
                                       Cell second) {
    const Cell arguments[] = {first, second};
    HostCall call(machine, function.name, arguments);
    const Cell result = function.run(call);
    return call.has_withheld_error() ? std::nullopt : std::optional(result);
}

}  // namespace rcma
