// The arguments that follow the format of a printf or a scanf. They are in the next registers, or for
// vprintf and its like in the cells that a va_list points to.
#pragma once

#include "vm/library/host_call.hpp"

namespace rcma {

class FormatArguments {
public:
    enum class Source { registers, list };

    // `format` is the number of the format's own argument. A va_list is the one after it.
    FormatArguments(HostCall& call, int format, Source source = Source::registers)
        : call_(call), format_(format), last_(format) {
        if (source == Source::list) list_ = call.pointer(format + 1);
    }

    Pointer format() const { return call_.pointer(format_); }

    // Gives the argument for that conversion. It is a Pointer, since it may be one.
    Pointer take(const Conversion& conversion, FormatKind kind) {
        if (!list_) {
            call_.check_conversion(++last_, conversion, kind);
            return call_.pointer(last_);
        }
        const Pointer cell = std::exchange(*list_, *list_ + 1);
        call_.check(Access::read, cell, 1);
        return {call_.machine.store[cell.address]};
    }

    // Gives the next argument without any check, or 0 if there cannot be one.
    Cell take_unchecked() {
        const Machine& machine = call_.machine;
        if (!list_) return machine.registers.contains(-++last_) ? machine.registers[-last_] : 0;
        const Cell address = list_->address++;
        return machine.store.contains(address) ? machine.store[address] : 0;
    }

private:
    HostCall& call_;
    int format_;
    int last_;
    std::optional<Pointer> list_;
};

}  // namespace rcma
