// Guards the accesses of a trace: the pointer's object must be alive, and must have the cell.
//
// Much of that is decided while the trace is built. A global is always alive and has constant bounds, so a
// constant index needs no guard at all. Any other pointer is looked at once, and not again until its frame or
// its block could have ended.
#pragma once

#include <set>

#include "debugger/checker/scopes.hpp"
#include "debugger/instruments/traced_shadows.hpp"

namespace rcma {

class PointerGuards {
public:
    PointerGuards(const Machine& machine, const CallLog& calls, const ShadowMemory& shadows,
                  const Scopes& scopes, TracedShadows& traced, traces::Builder& builder);

    // Gives the shadow of what a `loadc` or `loadrc` yields.
    TracedShadow address_taken(const traces::Site& site);
    void require_inside(const traces::Site& site, const TracedShadow& pointer, traces::Cells cells);
    void require_writable(const TracedShadow& pointer);

    // The instruction at `from` has led to `to`.
    void move_on(Address from, Address to);

private:
    // The object is alive and has these bounds, which lie in S.
    struct Life {
        Bounds bounds;
        int depth;  // That was so at this depth, so the object belongs to no deeper call.
    };

    struct FramePointer {
        int depth;
        debug::Index variable;
        traces::Value address;
        const Shadow* shadow;
    };

    TracedShadow global(debug::Index variable);
    TracedShadow local(const traces::Site& site, debug::Index variable, traces::Value address);
    Bounds bounds_of(const traces::Site& site, const TracedShadow& pointer);
    // The objects of the innermost call may have ended.
    void doubt_innermost();

    const Machine& machine_;
    const debug::Info& info_;
    const CallLog& calls_;
    const ShadowMemory& shadows_;
    const Scopes& scopes_;
    TracedShadows& traced_;
    traces::Builder& builder_;

    int depth_ = 0;  // This is counted from the call in which the trace began.
    std::vector<Address>
        entered_calls_;  // These are the `call` instructions of the trace that are still open.
    std::map<const Shadow*, Life> lives_;
    std::set<const Shadow*> writable_;
    std::map<debug::Index, TracedShadow> globals_;
    std::vector<FramePointer> frame_pointers_;
};

}  // namespace rcma
