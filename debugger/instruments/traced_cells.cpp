#include "debugger/instruments/traced_cells.hpp"

namespace rcma {
namespace {

// So many bytes are quicker to write than to leave to a helper.
constexpr Cell max_written_contents = 24;

}  // namespace

TracedShadow TracedCells::load(const traces::Site& site, traces::Value address, Cell address_now,
                               bool must_be_ordinary) {
    builder_.require_cells(address);
    if (const std::optional<TracedShadow> known = known_.find(address)) {
        if (must_be_ordinary) traced_.require(*known, Content::plain, Content::given_null);
        return *known;
    }
    TracedShadow shadow = TracedShadows::plain();
    if (site.may_guess && shadows_.content(address_now) == Content::plain) {
        builder_.require_byte(shadows_.contents().data(), address, Content::plain, Content::plain);
    } else {
        Shadow* loaded =
            traced_.keep(Content::plain, must_be_ordinary ? Content::given_null : Content::no_result);
        builder_.check(
            [&shadows = shadows_, loaded, must_be_ordinary](Cell from, Cell) {
                shadows.load(*loaded, from);
                return !must_be_ordinary || loaded->is_ordinary();
            },
            address);
        shadow = {loaded};
    }
    known_.add(address, shadow);
    return shadow;
}

void TracedCells::write_content(traces::Value address, Content content) {
    builder_.write_byte(shadows_.contents().data(), address, traces::constant(static_cast<Cell>(content)));
}

void TracedCells::store(traces::Value address, const TracedShadow& shadow) {
    // Recursion saves the same registers in the same cells again and again.
    if (known_.find(address) == shadow) return;
    known_.forget({address, 1}, builder_.ranges());
    known_.add(address, shadow);
    if (TracedShadows::is_plain(shadow)) return write_content(address, Content::plain);
    builder_.perform([&shadows = shadows_, source = traced_.in_memory(shadow)](
                         Cell to, Cell) { shadows.store(to, *source); },
                     address);
}

void TracedCells::copy(traces::Cells target, traces::Value source) {
    known_.forget(target, builder_.ranges());
    builder_.perform(
        [&shadows = shadows_, count = target.count](Cell to, Cell from) { shadows.copy(to, from, count); },
        target.first, source);
}

void TracedCells::clear(traces::Cells cells) {
    known_.forget(cells, builder_.ranges());
    if (cells.count <= max_written_contents) {
        for (Cell number = 0; number < cells.count; ++number)
            write_content(cells.first + number, Content::plain);
        return;
    }
    builder_.perform([&shadows = shadows_, count = cells.count](
                         Cell to, Cell) { shadows.fill(to, count, Content::plain); },
                     cells.first);
}

// If the trace has made the frame itself, it knows that the cells exist, and has marked their pages.
void TracedCells::make_fresh(Cell distance, Cell count) {
    const traces::Value fp = builder_.read(machine_.fp);
    const traces::Cells cells{fp + distance, count};
    known_.forget(cells, builder_.ranges());
    const Cell size = machine_.store.size();
    if (count <= max_written_contents && dirty_pages_.has_marked(cells) &&
        builder_.range_of(fp).is_within({1, size - 1}) &&
        builder_.range_of(cells.first).is_within({1, size - count})) {
        for (Cell number = 0; number < count; ++number)
            write_content(cells.first + number, Content::fresh_cell);
        return;
    }
    builder_.perform([&shadows = shadows_, distance, count](
                         Cell frame, Cell) { shadows.make_fresh(frame, distance, count); },
                     fp);
}

}  // namespace rcma
