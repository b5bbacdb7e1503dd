// The shadows of the registers while a trace is built. As with their values, the trace does not copy them
// along: it remembers which shadow each register would have, and only its exits write those.
#pragma once

#include <map>

#include "debugger/observed/shadow.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

// A pointer may reach the `size` cells from `begin` on.
struct Bounds {
    traces::Value begin;
    traces::Value size;
};

// A shadow that exists when the trace runs, perhaps with some fields replaced.
struct TracedShadow {
    // This is a register's shadow from before the trace, or one that the trace keeps. Neither changes.
    const Shadow* base = nullptr;
    std::optional<Bounds> narrowed;
    std::optional<traces::Value> key;
};

class TracedShadows {
public:
    // What the trace has made sure of about a base.
    struct Facts {
        Content least = Content::plain;
        Content most = Content::no_result;
        bool is_writable = false;      // It points into no string literal.
        std::optional<Bounds> bounds;  // Its object is alive, and has these bounds, which lie in S.
        bool is_static = false;        // That object never ends.
    };

    // The shadows that the trace has yet to write.
    using Pending = std::map<Register, TracedShadow>;

    TracedShadows(ShadowMemory& shadows, traces::Builder& builder) : shadows_(shadows), builder_(builder) {}

    static TracedShadow plain();
    static bool is_plain(const TracedShadow& shadow) { return shadow.base == plain().base; }
    // Gives a shadow that is known already.
    TracedShadow known(const Shadow& shadow);

    TracedShadow operator[](Register number);
    Pending& pending() { return pending_; }
    Facts& facts(const Shadow* base) { return facts_[base]; }
    // Frames and blocks of the source may have ended, so each pointer must be looked at again.
    void doubt_lives();

    // Guards that the content is one of those.
    void require(const TracedShadow& shadow, Content least, Content most);
    // Gives a shadow with the fields in place, for a helper to read.
    const Shadow* settled(const TracedShadow& shadow);
    void write_back(const Pending& pending, const traces::Overwritten& overwritten);

private:
    TracedShadow simplified(const TracedShadow& shadow);
    void write(Shadow& target, const TracedShadow& shadow);

    ShadowMemory& shadows_;
    traces::Builder& builder_;
    Pending pending_;
    std::map<const Shadow*, Facts> facts_;
};

}  // namespace rcma
