// What runs traces: the interpreter, or native code.
#pragma once

#include "vm/traces/trace.hpp"

namespace rcma::traces {

class Backend {
public:
    virtual ~Backend() = default;

    enum class Outcome { added, full, refused };

    // The trace's data must last until the trace is removed. If the backend is full, clear() makes room.
    virtual Outcome add(const Trace& trace) = 0;
    virtual void remove(Address head) = 0;
    virtual void clear() = 0;

    // Runs the trace at the context's PC, and then those that the exits lead to. It ends where there is no
    // trace, where a guard hands over, or when the clock is no longer negative.
    virtual void run() = 0;
};

}  // namespace rcma::traces
