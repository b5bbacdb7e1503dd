// The `host` instruction: the C library's functions, by name and by number.
#pragma once

#include <optional>
#include <string_view>

#include "text/c_format.hpp"
#include "vm/machine.hpp"

namespace rcma {

class HostCall;

// An address, and the argument (1 for R-1, …) that it was derived from; 0 if from none.
struct Pointer {
    Cell address = 0;
    int argument = 0;

    Pointer operator+(Cell distance) const { return {address + distance, argument}; }
};

enum class Access {
    read,
    read_string,  // It reads up to a closing zero, which is the last of the cells.
    copy,         // It reads cells without looking at their values.
    write,
    write_string,  // It writes characters, and then a closing zero into the last of the cells.
    free,
};

// Whose job it is to free a block.
enum class Keeper { program, library };

// Lets the checker and the history see inside a host call. Every question comes before the first
// change, and the answer false abandons the call.
class HostObserver {
public:
    virtual ~HostObserver() = default;
    virtual bool allows_argument(int /*argument*/) { return true; }
    virtual bool allows(Access /*access*/, Pointer /*pointer*/, Cell /*count*/) { return true; }

    // A conversion of printf or scanf is about to take that argument.
    virtual bool allows_conversion(int /*argument*/, const Conversion& /*conversion*/, FormatKind /*kind*/) {
        return true;
    }

    // A call that was to read input into those cells has left them as they were. `reason` ends a sentence.
    virtual void left_unread(Cell /*address*/, Cell /*count*/, const std::string& /*reason*/) {}
    // `source` is where the cells were copied from, or 0.
    virtual void wrote(Cell /*address*/, Cell /*count*/, Cell /*source*/, NumberKind /*kind*/) {}
    virtual void allocated(Cell /*address*/, Cell /*size*/, Keeper /*keeper*/) {}
    virtual void freed(Cell /*address*/) {}
    virtual void returned(Pointer /*result*/) {}
};

struct HostFunction {
    std::string_view name;
    int parameters;  // The further arguments of a variadic function do not count.
    Cell (*run)(HostCall& call);
    bool is_variadic = false;
    NumberKind result = NumberKind::integer;
    bool is_pure = false;  // It looks only at its arguments, and changes nothing but perhaps errno.
};

constexpr HostFunction pure(HostFunction function) {
    function.is_pure = true;
    return function;
}

// This reads well in a table of host functions.
constexpr bool variadic = true;

const HostFunction& host_function(Cell number);
Cell host_function_count();
std::optional<Cell> find_host_function(std::string_view name);
// The compiler puts a variant in the place of some calls, but a message must name what the user has written.
std::string_view name_in_source(std::string_view name);

// False if the call did not happen: the machine has faulted, is waiting, or was vetoed.
bool call_host(Machine& machine, Cell number, HostObserver* observer);
bool call_host(Machine& machine, const HostFunction& function, HostObserver* observer);

}  // namespace rcma
