// The shadows of the registers while a trace is built. As with their values, the trace does not copy them
// along: it remembers which shadow each register would have, and writes those when it writes the values.
#pragma once

#include <map>

#include "debugger/observed/shadow.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

// A pointer may reach the `size` cells from `begin` on.
struct Bounds {
    traces::Value begin;
    traces::Value size;

    bool operator==(const Bounds&) const = default;
};

// A shadow that exists when the trace runs, perhaps with some fields replaced.
struct TracedShadow {
    // This is a register's shadow from before the trace, or one that the trace keeps. Neither changes.
    const Shadow* base = nullptr;
    std::optional<Bounds> narrowed;
    std::optional<traces::Value> key;

    bool operator==(const TracedShadow&) const = default;
};

class TracedShadows {
public:
    // The shadows that the trace has yet to write.
    using Pending = std::map<Register, TracedShadow>;

    TracedShadows(ShadowMemory& shadows, traces::Builder& builder) : shadows_(shadows), builder_(builder) {}

    static TracedShadow plain();
    static bool is_plain(const TracedShadow& shadow) { return shadow.base == plain().base; }
    // Gives a shadow that is known already.
    TracedShadow known(const Shadow& shadow);
    // Gives a shadow for a helper to fill, with a content that will be one of those.
    Shadow* keep(Content least, Content most);
    // `fill` adds that helper to the trace. It is called only if the shadow is needed, as most never are.
    void postpone(const Shadow* kept, std::function<void()> fill) { postponed_[kept] = std::move(fill); }
    // Call this before an operation reads the base.
    void fill_if_postponed(const Shadow* base);
    void fill_pending();

    TracedShadow operator[](Register number);
    Pending& pending() { return pending_; }

    // Guards that the content is one of those.
    void require(const TracedShadow& shadow, Content least, Content most);
    // Gives a shadow with the fields in place, for a helper to read.
    const Shadow* in_memory(const TracedShadow& shadow);
    void write_back(const Pending& pending, const traces::Overwritten& overwritten);

private:
    // The trace has made sure that the content of a base is one of these.
    struct Contents {
        Content least = Content::plain;
        Content most = Content::no_result;
    };

    TracedShadow simplified(const TracedShadow& shadow);
    void write(Shadow& target, const TracedShadow& shadow);

    ShadowMemory& shadows_;
    traces::Builder& builder_;
    Pending pending_;
    std::map<const Shadow*, std::function<void()>> postponed_;
    std::map<const Shadow*, Contents> contents_;
};

}  // namespace rcma
