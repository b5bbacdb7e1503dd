// Places the nodes of a directed graph in layers, and leads its edges between them as curves. Graphviz does
// the work, but it never sees a text: it gets only the sizes, so its fonts and its escapes do not matter.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "picture/geometry.hpp"

namespace rcma {

struct Graph {
    enum class Direction { down, right };
    enum class Outline { box, ellipse };

    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        Point caption_size;  // An edge without a caption has no size here.

        bool operator==(const Edge&) const = default;
    };

    std::vector<Point> node_sizes;  // The layers start at the first node.
    std::vector<Edge> edges;
    Direction direction = Direction::down;
    Outline outline = Outline::box;

    bool operator==(const Graph&) const = default;
};

struct GraphLayout {
    struct Edge {
        std::vector<Point> points;  // They are those of a Line that is curved and has a head.
        Point caption;              // This is its centre.
    };

    Point size;
    std::vector<Rect> nodes;
    std::vector<Edge> edges;
    bool is_layered = true;  // Otherwise the nodes only stand in one line.
};

// Graphviz, as the platform has it.
class GraphEngine {
public:
    virtual ~GraphEngine() = default;
    // Gives what `dot -Tplain` prints for that text in DOT, or nothing if it fails.
    virtual std::optional<std::string> plain_layout(const std::string& dot) = 0;
};

// The time that Graphviz takes grows much faster than the graph, and the window would stand still meanwhile.
constexpr std::size_t max_layered_nodes = 120;
constexpr std::size_t max_layered_edges = 200;

// A graph beyond those limits has its nodes in one line, in their order, with the edges as arcs beside them.
// So has every graph if there is no engine, or if that fails.
GraphLayout lay_out_graph(const Graph& graph, GraphEngine* engine);

}  // namespace rcma
