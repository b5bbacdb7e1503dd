// The memory checker's part of a trace. It takes only the cases in which the checker would find nothing, and
// guards against all others. MemoryChecker then sees those in the step engine, and words the finding.
#pragma once

#include "debugger/checker/scopes.hpp"
#include "debugger/instruments/traced_shadows.hpp"

namespace rcma {

class MemoryInstrument final : public traces::Instrument {
public:
    MemoryInstrument(const Machine& machine, const CallLog& calls, ShadowMemory& shadows,
                     const Scopes& scopes);

    bool takes(Address address) const override;
    bool may_stop_at(Address address) const override;
    void begin(traces::Builder& builder) override;
    void arrive(Address address) override;
    void before(const traces::Site& site) override;
    void after(const traces::Site& site) override;
    void write_back(traces::Value pc, const traces::Overwritten& overwritten) override;

private:
    using Site = traces::Site;
    using Value = traces::Value;

    // Using values.
    void guess_plain(const Site& site, Register number);
    TracedShadow use(const Site& site, Register number);
    TracedShadow copy_of(const Site& site);

    // Pointers.
    TracedShadow address_taken(const Site& site);
    TracedShadow moved_pointer(const Site& site);
    TracedShadow narrowed(const Site& site, TracedShadow pointer, Cell size);
    Bounds bounds_of(const Site& site, const TracedShadow& pointer);
    void require_inside(const Site& site, const TracedShadow& pointer, traces::Cells cells);
    void require_writable(const Site& site);

    // The shadows of cells.
    TracedShadow load(const Site& site, Value address, Cell address_now, bool must_be_ordinary);
    void store(Value address, const TracedShadow& shadow);

    // Calls and scopes.
    void require_same_scope(const Site& site);
    void leave_function(const Site& site);
    void enter_scopes(Address to, TracedShadows::Pending& pending);

    const Machine& machine_;
    const debug::Info& info_;
    const CallLog& calls_;
    ShadowMemory& shadows_;
    const Scopes& scopes_;
    // Between two addresses with the same number, no block begins or ends whose variables have cells.
    std::vector<int> regions_;

    // The rest is about the trace that is being built.
    std::optional<TracedShadows> traced_;
    std::map<debug::Index, TracedShadow> pointers_;  // These lead to variables whose address has been taken.
    std::optional<Address> previous_;  // The scopes after this instruction are yet to be entered.
};

}  // namespace rcma
