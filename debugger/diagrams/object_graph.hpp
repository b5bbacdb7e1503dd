// What the memory picture shows, before it has any geometry: objects, and the pointers between them.
#pragma once

#include "debugger/diagrams/value_box.hpp"

namespace rcma {

// A cell of an object.
struct Target {
    int object = -1;
    Cell address = 0;
};

struct Field {
    // What a pointer to the object's own type is for, told by the member's name and number.
    enum class Link { none, next, back, left, right };

    std::string name;
    ShownValue value;  // No cells for a field that stands for folded ones.
    Target target;
    Link link = Link::none;
};

struct MemoryObject {
    enum class Kind { global, local, heap, gone };

    Kind kind = Kind::global;
    std::string name;  // Empty on the heap.
    int depth = 0;     // Of a local's frame.
    Cell address = 0;
    bool is_array = false;
    std::size_t columns = 0;  // Of an array of rows or structs.
    std::vector<Field> fields;
};

struct PointerVariable {
    std::string name;
    std::string text;  // For one that has no target: "NULL", "?".
    Target target;
};

struct ObjectGraph {
    std::vector<MemoryObject> objects;
    std::vector<PointerVariable> pointers;
    bool is_cut = false;  // There are more objects than a picture can show.
};

// The globals, the heap, and what the variables of the open calls point to.
ObjectGraph object_graph(const RunView& run, int selected_depth = -1);

}  // namespace rcma
