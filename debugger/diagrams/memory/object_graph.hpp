// What the memory picture shows, before it has any geometry: calls, objects, and the pointers between them.
#pragma once

#include "debugger/diagrams/diagram.hpp"
#include "debugger/diagrams/value_box.hpp"

namespace rcma {

// An object has the same key at every step of its life, and no other object ever has it.
struct ObjectKey {
    StepCount birth = 0;          // This is the step of its call or its allocation, and 0 for a global.
    Cell variable = debug::none;  // A block has none.

    bool operator==(const ObjectKey&) const = default;
    bool operator<(const ObjectKey& other) const {
        return std::pair(birth, variable) < std::pair(other.birth, other.variable);
    }
};

// The cells that a pointer points to.
struct Target {
    int object = -1;  // It is an index into the graph's objects.
    Extent cells;

    // False for a value that is no pointer, or points to nothing that is shown.
    bool exists() const { return object >= 0; }
};

// One box of an object: a scalar, a whole string, or a "…" that stands for folded cells.
struct Field {
    std::string name;  // This is "next" or "3".
    std::string path;  // This is the way to it from its object: ".next" or "[3]".
    ShownValue value;
    Cell column = 0;  // The fields of one column are equally wide.

    bool is_character = false;    // It is one of a row of narrow boxes.
    bool is_alternative = false;  // It shares its cells with an earlier member of a union.
    bool is_pointer = false;      // It has room for an arrow's start.
    Target target;
    // For a pointer to its object's own type, this is the member's offset. Such links make lists and trees.
    std::optional<Cell> link;
    std::optional<Cell> fold;  // A click opens or folds the array at this address.

    bool is_fold() const { return value.place.count == 0; }
};

struct MemoryObject {
    enum class Kind {
        variable,
        block,
        freed,  // The block no longer exists, but a dangling pointer still points to it.
    };
    enum class Form {
        scalar,
        row,         // The fields stand side by side, each under its name.
        characters,  // It is a row of narrow fields.
        table,       // It has `row_names`, and as many fields for each as it has columns.
    };

    ObjectKey key;
    Kind kind = Kind::variable;
    std::string name;
    int depth = 0;  // This is the depth of a local variable's call.
    Extent cells;   // A variable in a register has none.
    debug::Index type = debug::none;
    bool is_array = false;
    bool is_grid = false;  // Its rows of characters are shown as cells, and not as strings.
    // A variable is drawn beside the calls if structures hang from it, or if its own call is not shown.
    bool stands_apart = false;
    bool is_unreached = false;  // No pointer that is shown leads to this block.
    bool is_lost = false;       // The program has no pointer to this block any more.

    Form form = Form::scalar;
    std::vector<Field> fields;  // They are in the order of the memory.
    std::vector<std::string> row_names;
    std::vector<std::string> column_names;  // A table of one column has none.

    bool is_in_call() const { return kind == Kind::variable && !stands_apart; }
    std::size_t column_count() const { return std::max<std::size_t>(column_names.size(), 1); }
};

// One open call, or the globals at depth 0.
struct ShownCall {
    int depth = 0;
    std::vector<std::string> titles;  // These are ways to say the same, the longest first.
    std::vector<int> variables;       // These are indices into the graph's objects.
    std::vector<int> apart;           // These are its variables that stand beside the calls.
    int folded_before = 0;            // So many calls are left out between the one before and this.
};

struct ObjectGraph {
    std::vector<ShownCall> calls;  // The outermost comes first.
    std::vector<MemoryObject> objects;
    bool is_cut = false;  // There are more objects than a picture can show.
};

struct MemoryOptions {
    // At the machine's level, numbers that live in registers are left to the other two pictures.
    Level level = Level::machine;
    int selected_depth = -1;
    OpenedArrays opened;
};

// Collects the variables of the open calls, the globals, and the heap.
ObjectGraph object_graph(const RunView& run, const MemoryOptions& options = {});

}  // namespace rcma
