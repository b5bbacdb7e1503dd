// What the memory picture shows, before it has any geometry: objects, and the pointers between them.
#pragma once

#include "debugger/diagrams/value_box.hpp"

namespace rcma {

// The cell that a pointer points to.
struct Target {
    int object = -1;  // It is an index into the graph's objects.
    Cell address = 0;

    // False for a value that is no pointer, or points to nothing that is shown.
    bool exists() const { return object >= 0; }
};

// One box of an object: a scalar, a struct's string, or a "…" that stands for folded cells.
struct Field {
    // What a pointer to the object's own type is for. That is guessed from the member's name, and from
    // how many such members there are.
    enum class Link { none, next, back, left, right };

    std::string name;
    ShownValue value;
    Target target;
    Link link = Link::none;

    static Field fold() { return {.value = {.place = {.count = 0}, .text = "…"}}; }
    bool is_fold() const { return value.place.count == 0; }
};

struct MemoryObject {
    enum class Kind {
        global,
        local,
        heap,
        gone,  // It no longer exists, but a dangling pointer still points to it.
    };

    Kind kind = Kind::global;
    std::string name;  // A heap block has none.
    int depth = 0;     // For a local variable, this is the depth of its call.
    Cell address = 0;
    bool is_array = false;
    // An array of rows or structs is a table with this many fields in a row. For anything else it is 0.
    std::size_t columns = 0;
    std::vector<Field> fields;
};

// A pointer variable gets no box. Its name stands above its target.
struct PointerVariable {
    std::string name;
    std::string text;  // This is shown if it has no target: "NULL" or "?".
    Target target;
};

struct ObjectGraph {
    std::vector<MemoryObject> objects;
    std::vector<PointerVariable> pointers;
    bool is_cut = false;  // There are more objects than a picture can show.

    // Gives the index of the field that shows the target's cell, or else of the nearest one before it.
    std::size_t field_at(Target target) const;
};

// Collects the globals, the heap, and what the variables of the open calls point to.
ObjectGraph object_graph(const RunView& run, int selected_depth = -1);

}  // namespace rcma
