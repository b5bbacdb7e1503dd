// Turns the cells of one object into the boxes that show it, by its type.
#pragma once

#include <functional>

#include "debugger/diagrams/memory/object_graph.hpp"

namespace rcma {

struct ObjectContent {
    Place place;
    std::vector<Cell> rows;  // A variable-length array of several dimensions has these.
};

// A long array shows the elements that these may stand for.
struct ElementsInUse {
    std::vector<Cell> addresses;
    std::vector<Cell> indices;
};

// The type has an array of pointers to more than strings, as a hash table or an adjacency list has.
bool is_table_of_pointers(const debug::Info& info, debug::Index type);

class FieldMaker {
public:
    // Gives the target of the pointer in that place, and so brings further objects into the graph.
    using Follow = std::function<Target(Place place, debug::Index type)>;

    FieldMaker(const RunView& run, const MemoryOptions& options, ElementsInUse in_use, Follow follow);

    // Gives the object, which has its key, kind, cells and type, its form and its fields.
    void fill(MemoryObject& object, const ObjectContent& content) const;
    // Some field shows the string in that block, so the block needs no box of its own.
    bool has_shown_as_text(Cell address) const { return shown_as_text_.contains(address); }

private:
    // A value inside an object. A row of a variable-length array has the type of the whole array.
    struct Part {
        debug::Index type = debug::none;
        Extent cells;
        std::string path;
        std::span<const Cell> rows;
    };
    // An array, with what it takes to find its elements.
    struct Elements {
        Part first;
        Cell count = 0;

        Part operator[](Cell number) const;
    };

    std::optional<Elements> elements_of(const Part& part) const;
    bool is_text(const Elements& elements) const;
    std::vector<Cell> shown_elements(const Elements& elements, Cell slots, bool is_in_table) const;
    bool holds_only_text(Place block) const;
    bool is_opened(const Elements& elements, Cell slots) const;

    Field scalar_field(Place place, debug::Index type, const std::string& path) const;
    Field part_field(const Part& part, const MemoryObject& object) const;
    bool show_string_behind(Field& field) const;
    Field text_field(const Part& part) const;
    void add_leaves(std::vector<Field>& fields, const Part& part, const MemoryObject& object) const;

    void fill_struct(MemoryObject& object, const Part& whole) const;
    void fill_characters(MemoryObject& object, const Part& whole, const Elements& elements) const;
    void fill_row(MemoryObject& object, const Elements& elements, Cell slots,
                  const std::vector<Cell>& shown) const;
    void fill_table(MemoryObject& object, const Elements& elements) const;

    const RunView& run_;
    const debug::Info& info_;
    const MemoryOptions& options_;
    ElementsInUse in_use_;
    Follow follow_;
    mutable std::set<Cell> shown_as_text_;
};

}  // namespace rcma
