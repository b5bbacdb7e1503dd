// Finds the lists and trees among the objects that stand beside the calls.
//
// The graph may have shared objects and cycles, so it is reduced to a forest. Only the forest's edges decide
// where an object goes; the other pointers just get their arrows. What a link is for is told by where such
// links lead, and never by its name. Variables have no say, so moving a pointer along a list moves no box.
#pragma once

#include <map>

#include "debugger/diagrams/memory/object_graph.hpp"

namespace rcma {

struct ForestEdge {
    enum class Role {
        next,    // It leads on in a list.
        branch,  // It leads to a child in a tree.
        part,    // It leads to something of another type.
    };

    std::size_t field = 0;
    int child = 0;
    Role role = Role::part;
};

class Forest {
public:
    explicit Forest(const ObjectGraph& graph);

    // The variables come first, and then the blocks by their age.
    const std::vector<int>& roots() const { return roots_; }
    // They are in the order of their fields.
    const std::vector<ForestEdge>& edges_of(int object) const { return edges_[object]; }
    // Gives -1 for a root.
    int parent_of(int object) const { return parents_[object]; }

    // The object's type has a link that leads on, even if it is null here.
    bool is_list_node(int object) const;
    bool is_tree_node(int object) const;
    // The link leads to a predecessor or a parent.
    bool leads_back(const MemoryObject& object, const Field& field) const;

private:
    void find_back_links();
    void count_forward_links();
    bool is_edge(const MemoryObject& object, const Field& field) const;
    void grow_from(int object);

    const ObjectGraph& graph_;
    std::set<std::pair<debug::Index, Cell>> back_links_;    // These are a type and a member's offset.
    std::map<debug::Index, std::set<Cell>> forward_links_;  // For each type, these are the ones in use.
    std::vector<bool> follows_node_;                        // A forward link leads to the object.
    std::vector<bool> is_reached_;
    std::vector<int> roots_;
    std::vector<int> parents_;
    std::vector<std::vector<ForestEdge>> edges_;
};

}  // namespace rcma
