// What the checker knows about each register and cell beside its value: whether it has been set, and
// which object a pointer came from.
//
// A pointer carries a key: the step at which its frame or heap block came to be. So it stays invalid
// even when a new frame or block takes the same cells.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

enum class Content : std::uint8_t {
    plain,
    untouched,  // A register that nothing has written yet.
    pointer,
    // The rest are errors to use.
    blank,      // A cell that nothing has written since its object came to be.
    unset,      // A copy of a blank cell or of a variable that has no value.
    no_result,  // What a function gave that ended without `return e;`.
};

enum class Owner : std::uint8_t { nobody, global, frame, heap };

struct Shadow {
    Content content = Content::plain;
    Owner owner = Owner::nobody;
    // The variable; for the heap, the call that allocated; for no_result, the `return`.
    std::int32_t origin = debug::none;
    std::int32_t depth = 0;  // Of the frame.
    std::int32_t start = 0;  // Of the object.
    std::int32_t begin = 0;  // Of the cells that a pointer may reach, or the cell that was blank.
    std::int32_t size = 0;
    StepCount key = 0;

    bool is_unusable() const { return content >= Content::blank; }
    bool operator==(const Shadow&) const = default;
};

struct HeapBlock {
    StepCount key = 0;  // Zero once it is freed.
    Address site = 0;   // The call that allocated it.

    bool operator==(const HeapBlock&) const = default;
};

// Where a frame or block ended.
struct Grave {
    StepCount key = 0;
    StepCount step = 0;
    Address site = 0;
};

// Most cells are plain or blank, which takes one byte. Only the others have their details stored.
class ShadowMemory {
public:
    explicit ShadowMemory(const Machine& machine);

    Shadow& operator[](Register number) { return registers_[number - lowest_]; }
    const Shadow& operator[](Register number) const { return registers_[number - lowest_]; }

    Content content(Cell address) const { return contents_[address]; }
    void load(Shadow& target, Cell address) const {
        target.content = contents_[address];
        if (has_details(target.content)) target = details_[address];
    }
    void store(Cell address, const Shadow& source) {
        contents_.set(address, source.content);
        if (has_details(source.content)) details_.set(address, source);
    }
    void fill(Cell address, Cell count, Content content) {
        contents_.fill(address, address + count, content);
    }
    void copy(Cell target, Cell source, Cell count);

    const HeapBlock& block(Cell address) const { return blocks_[top_ - address]; }
    HeapBlock& edit_block(Cell address) { return blocks_.edit(top_ - address); }

    // Only the latest graves are kept.
    void bury(const Grave& grave) { graves_.edit(grave_count_++ % max_graves) = grave; }
    const Grave* grave_of(StepCount key) const;

    std::size_t bytes_beyond(const ShadowMemory& other) const;

private:
    static constexpr std::size_t max_graves = 16384;
    static bool has_details(Content content) {
        return content == Content::pointer || content > Content::blank;
    }

    Register lowest_;
    Cell top_;
    std::vector<Shadow> registers_;
    PagedArray<Content> contents_;
    PagedArray<Shadow> details_;
    PagedArray<HeapBlock> blocks_;
    PagedArray<Grave> graves_;
    std::size_t grave_count_ = 0;
};

// A pointer to all of a global variable.
Shadow global_pointer(const debug::Info& info, debug::Index variable);

}  // namespace rcma
