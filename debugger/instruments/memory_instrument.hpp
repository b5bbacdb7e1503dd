// The memory checker's part of a trace. It takes only the cases in which the checker would find nothing, and
// guards against all others. MemoryChecker then sees those in the step engine, and words the finding.
#pragma once

#include "debugger/instruments/pointer_guards.hpp"
#include "debugger/instruments/traced_cells.hpp"

namespace rcma {

class MemoryInstrument final : public traces::Instrument {
public:
    MemoryInstrument(const Machine& machine, const CallLog& calls, ShadowMemory& shadows,
                     const Scopes& scopes, const DirtyPagesInstrument& dirty_pages);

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

    void guess_plain(const Site& site, Register number);
    TracedShadow use(const Site& site, Register number);
    TracedShadow copy_of(const Site& site);
    TracedShadow moved_pointer(const Site& site);
    void narrow(const Site& site, Cell size);
    TracedShadow access(const Site& site, Register pointer, traces::Cells cells);
    void prepare_copy(const Site& site);
    void write_cells(const Site& site);

    void require_same_scope(const Site& site);
    void leave_function(const Site& site);
    void enter_scopes(Address to, TracedShadows::Pending& pending);

    const Machine& machine_;
    const debug::Info& info_;
    const CallLog& calls_;
    ShadowMemory& shadows_;
    const Scopes& scopes_;
    const DirtyPagesInstrument& dirty_pages_;

    // The rest is about the trace that is being built.
    std::optional<TracedShadows> traced_;
    std::optional<TracedCells> cells_;
    std::optional<PointerGuards> pointers_;
    std::vector<TracedShadow> copied_;  // A short `copy` loads these before it stores any.
    std::optional<Address> previous_;   // The scopes after this instruction are yet to be entered.
};

}  // namespace rcma
