// What the checker knows about each register and cell beside its value: whether it has been set, and
// which object a pointer came from.
//
// A pointer carries a key: the step at which its frame or heap block came to be. So it stays invalid
// even when a new frame or block takes the same cells.
#pragma once

#include "debugger/observed/call_log.hpp"
#include "debugger/observed/cell_bytes.hpp"
#include "debugger/observed/dirty_pages.hpp"
#include "vm/machine.hpp"

namespace rcma {

enum class Content : std::uint8_t {
    // These three are ordinary: a copy, and a pointer that `offset` moves, simply keep them.
    plain,       // A number that may be used.
    pointer,     // An address that is known to come from a certain object.
    given_null,  // A null pointer that a library function gave, as fopen does when it fails.

    unused_register,  // Nothing has written this register yet. It reads as 0, which is no error.
    moved_to_zero,    // An address from no known object that `offset` has made 0. It is not null.

    // Using any of the rest is an error. Copying it is not.
    fresh_cell,           // Nothing has written this cell since its object came to be.
    uninitialised_value,  // It was copied from a fresh cell or a variable without a value, and knows which.
    no_result,            // A function gave it that ended without `return e;`.
};

// Where the object lives that a pointer or an uninitialised value came from.
enum class Owner : std::uint8_t { nobody, global, frame, heap, literal };

struct Shadow {
    Content content = Content::plain;
    Owner owner = Owner::nobody;
    // The index of the variable. For the heap it is the address of the call that allocated, for
    // given_null that of the call that gave it, and for no_result that of the `return`.
    std::int32_t origin = debug::none;
    std::int32_t depth = 0;  // The depth of the call whose frame holds the object.
    std::int32_t start = 0;  // The first cell of the object.
    // A pointer may reach the `size` cells from `begin` on, which may be only an array inside the object.
    // For an uninitialised value, `begin` is the cell that it was read from.
    std::int32_t begin = 0;
    std::int32_t size = 0;
    StepCount key = 0;

    // An uninitialised value has no use for a depth and a size. So that a shadow stays small, those two hold
    // its trail: the instruction that last read it from a variable or a cell, and the one that last copied it
    // into one. Each is 0 until there is such an instruction.
    Address read_at() const { return depth; }
    Address copied_at() const { return size; }
    void set_read_at(Address address) { depth = address; }
    void set_copied_at(Address address) { size = address; }

    // Nor has a pointer into the heap a depth. It keeps its block's number there, which so outlives the
    // block.
    std::int32_t block_number() const { return depth; }

    bool is_ordinary() const { return content <= Content::given_null; }
    bool is_unusable() const { return content >= Content::fresh_cell; }
    bool operator==(const Shadow&) const = default;
};

// Whether the rest of a shadow means anything.
constexpr bool has_details(Content content) {
    return content == Content::pointer || content == Content::given_null || content > Content::fresh_cell;
}

struct HeapBlock {
    StepCount key = 0;                // Zero once it is freed.
    Address site = 0;                 // The call that allocated it.
    bool is_kept_by_library = false;  // Then it is no leak.
    std::int32_t number = 0;          // The first block of a run is #1, and no number is used again.

    bool operator==(const HeapBlock&) const = default;
};

// When and where the frame or heap block with that key ended, for the note on a dangling pointer.
struct FreedRecord {
    StepCount key = 0;
    StepCount step = 0;
    Address site = 0;
};

// A call such as scanf was to set these cells, and has not.
struct UnreadCells {
    Cell address = 0;
    Cell count = 0;
    StepCount step = 0;
    Address call = 0;
    std::string function;
    std::string reason;
};

// Most cells are plain or fresh, which takes one byte. Only the others have their details stored.
class ShadowMemory {
public:
    // A cell's shadow can change while its value stays, so this too marks the pages that it writes.
    ShadowMemory(const Machine& machine, DirtyPages& dirty_pages);

    Shadow& operator[](Register number) { return registers_[number - lowest_]; }
    const Shadow& operator[](Register number) const { return registers_[number - lowest_]; }

    Content content(Cell address) const { return contents_[address]; }
    void load(Shadow& target, Cell address) const {
        const Content loaded = contents_[address];
        target = has_details(loaded) ? details_[address] : Shadow{loaded};
    }
    void store(Cell address, const Shadow& source) {
        if (!contents_.contains(address)) return;
        dirty_pages_->mark(address);
        contents_.set(address, source.content);
        if (has_details(source.content)) details_.edit(address) = source;
    }
    void fill(Cell address, Cell count, Content content) {
        dirty_pages_->mark(address, count);
        contents_.fill(address, count, content);
    }
    // Makes the cells of a variable in a frame fresh. FP may have been overwritten with anything.
    void make_fresh(Cell fp, Cell distance, Cell count) {
        if (fp > 0 && fp < top_ && fp + distance > 0 && count <= top_ - (fp + distance))
            fill(fp + distance, count, Content::fresh_cell);
    }
    void copy(Cell target, Cell source, Cell count);
    const CellBytes<Content>& contents() const { return contents_; }

    // The heap grows down from the top of S, so blocks are numbered from there.
    const HeapBlock& block(Cell address) const { return blocks_[top_ - address]; }
    HeapBlock& edit_block(Cell address) { return blocks_.edit(top_ - address); }

    // Gives the new block its number.
    void add_block(Cell address, HeapBlock added) {
        added.number = static_cast<std::int32_t>(block_count_++ % INT32_MAX + 1);
        edit_block(address) = added;
    }

    // Whether the object that the pointer came from still exists, while the run is at `pc`.
    bool is_alive(const Shadow& pointer, const debug::Info& info, const CallLog& calls, Address pc) const {
        if (pointer.owner == Owner::heap) return block(pointer.start).key == pointer.key;
        if (pointer.owner != Owner::frame) return true;
        if (!calls.is_open(pointer.depth, pointer.key)) return false;
        // A local variable also ends when its call leaves the block that declares it.
        const Address position = pointer.depth == calls.depth() ? pc : calls[pointer.depth + 1].call;
        return info.variables[pointer.origin].block.contains(position);
    }

    // Only the latest records are kept.
    void note_freed(const FreedRecord& freed) {
        freed_records_.edit(freed_count_++ % max_freed_records) = freed;
    }
    const FreedRecord* freed_record(StepCount key) const;
    void note_unread(UnreadCells cells);
    // The latest record of the cell that an uninitialised value was first read from, or null.
    const UnreadCells* unread_record(const Shadow& value) const;

    std::size_t bytes_beyond(const ShadowMemory& other) const;

private:
    static constexpr std::size_t max_freed_records = 16384;

    Register lowest_;
    Cell top_;
    std::vector<Shadow> registers_;
    DirtyPages* dirty_pages_;
    CellBytes<Content> contents_;
    PagedArray<Shadow> details_;
    PagedArray<HeapBlock> blocks_;
    PagedArray<FreedRecord> freed_records_;
    std::size_t freed_count_ = 0;
    std::uint64_t block_count_ = 0;
    std::vector<UnreadCells> unread_records_;
};

// A pointer to all of a global variable.
Shadow global_pointer(const debug::Info& info, debug::Index variable);
// A pointer to all of a variable of the innermost call, which has `size` cells from `address` on.
inline Shadow frame_pointer(const CallLog& calls, debug::Index variable, Cell address, Cell size) {
    const auto start = static_cast<std::int32_t>(address);
    return {.content = Content::pointer,
            .owner = Owner::frame,
            .origin = variable,
            .depth = calls.depth(),
            .start = start,
            .begin = start,
            .size = static_cast<std::int32_t>(size),
            .key = calls[calls.depth()].step};
}
// A pointer to all of the block that has `size` cells from `address` on.
Shadow heap_pointer(const HeapBlock& block, Cell address, Cell size);

// What is in the register of a variable whose scope began at that step.
constexpr Shadow unset_variable(debug::Index variable, StepCount step) {
    return {.content = Content::uninitialised_value, .origin = variable, .key = step};
}
// What is in R0 after a `return` that should have given a value.
constexpr Shadow missing_result(Address address, StepCount step) {
    return {.content = Content::no_result, .origin = address, .key = step};
}

}  // namespace rcma
