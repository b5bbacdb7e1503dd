// The shadows of the cells while a trace is built. Unlike those of the registers, they are written at once.
// Most are plain, which takes one byte to test or to write, and the others take a helper.
#pragma once

#include "debugger/instruments/record_instruments.hpp"
#include "debugger/instruments/traced_shadows.hpp"

namespace rcma {

class TracedCells {
public:
    TracedCells(const Machine& machine, ShadowMemory& shadows, const DirtyPagesInstrument& dirty_pages,
                TracedShadows& traced, traces::Builder& builder)
        : machine_(machine),
          shadows_(shadows),
          dirty_pages_(dirty_pages),
          traced_(traced),
          builder_(builder) {}

    // `address_now` is the address in the machine as it is. With `must_be_ordinary`, that is guarded.
    TracedShadow load(const traces::Site& site, traces::Value address, Cell address_now,
                      bool must_be_ordinary);
    void store(traces::Value address, const TracedShadow& shadow);
    void copy(traces::Cells target, traces::Value source);
    void clear(traces::Cells cells);
    // Makes the cells of a variable in the present frame fresh. An exit may do this too.
    void make_fresh(Cell distance, Cell count);

private:
    void write_content(traces::Value address, Content content);

    const Machine& machine_;
    ShadowMemory& shadows_;
    const DirtyPagesInstrument& dirty_pages_;
    TracedShadows& traced_;
    traces::Builder& builder_;
    traces::KnownCells<TracedShadow> known_;
};

}  // namespace rcma
