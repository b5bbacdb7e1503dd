#include "picture/layout/graphviz_text.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstdlib>
#include <sstream>

#include "picture/shapes.hpp"

namespace rcma {
namespace {

// A unit of a picture is a point to Graphviz, which gives most lengths in inches.
constexpr float points_per_inch = 72;
// Graphviz ends a curve where the arrowhead begins, which is so long unless it is scaled.
constexpr float usual_head_length = 10;

using Words = std::vector<std::string>;

Words words_of(const std::string& line) {
    Words words;
    std::istringstream stream(line);
    for (std::string word; stream >> word;) words.push_back(word);
    return words;
}

// Its lines are these, where y grows upward. The label of an edge and its place may be missing.
//
//   graph SCALE WIDTH HEIGHT
//   node NAME X Y WIDTH HEIGHT LABEL STYLE SHAPE COLOUR FILL
//   edge FROM TO N X1 Y1 … XN YN LABEL X Y STYLE COLOUR
class PlainReader {
public:
    explicit PlainReader(const Graph& graph)
        : graph_(graph),
          layout_{.nodes = std::vector<Rect>(graph.node_sizes.size()),
                  .edges = std::vector<GraphLayout::Edge>(graph.edges.size())} {}

    void read(const Words& words) {
        if (words.size() < 4) return;
        if (words[0] == "graph") layout_.size = {length(words[2]), length(words[3])};
        if (words[0] == "node") read_node(words);
        if (words[0] == "edge") read_edge(words);
    }

    std::optional<GraphLayout> finish() {
        const auto lacks_curve = [](const GraphLayout::Edge& edge) { return edge.points.empty(); };
        const bool is_whole = placed_nodes_ == layout_.nodes.size() &&
                              std::none_of(layout_.edges.begin(), layout_.edges.end(), lacks_curve);
        return is_whole ? std::optional(std::move(layout_)) : std::nullopt;
    }

private:
    static float length(const std::string& word) {
        return std::strtof(word.c_str(), nullptr) * points_per_inch;
    }
    static std::size_t whole_number(const std::string& word) {
        return std::strtoul(word.c_str(), nullptr, 10);
    }

    Point point_at(const Words& words, std::size_t first) const {
        return {length(words[first]), layout_.size.y - length(words[first + 1])};
    }

    void read_node(const Words& words) {
        const std::size_t node = whole_number(words[1]);
        if (node >= layout_.nodes.size()) return;
        const Point size = graph_.node_sizes[node];
        const Point corner = point_at(words, 2) - size * 0.5F;
        layout_.nodes[node] = {corner.x, corner.y, size.x, size.y};
        ++placed_nodes_;
    }

    void read_edge(const Words& words) {
        const std::size_t number = std::strtoul(words.back().c_str() + 1, nullptr, 16);
        const std::size_t count = whole_number(words[3]);
        const bool has_all_points = words.size() >= 6 && count <= (words.size() - 6) / 2;
        if (number >= layout_.edges.size() || count < 4 || count % 3 != 1 || !has_all_points) return;
        GraphLayout::Edge& edge = layout_.edges[number];
        for (std::size_t point = 0; point < count; ++point)
            edge.points.push_back(point_at(words, 4 + 2 * point));
        if (graph_.edges[number].caption_size != Point{}) edge.caption = point_at(words, words.size() - 4);
        edge.points.push_back(tip_after(edge.points));
    }

    // The head goes on in the direction in which the curve ends.
    static Point tip_after(const std::vector<Point>& curve) {
        const Point end = curve.back();
        for (auto before = curve.rbegin(); before != curve.rend(); ++before) {
            const Point way = end - *before;
            const float distance = std::hypot(way.x, way.y);
            if (distance > 0.1F) return end + way * (head_length / distance);
        }
        return end;
    }

    const Graph& graph_;
    GraphLayout layout_;
    std::size_t placed_nodes_ = 0;
};

}  // namespace

// The answer lists the edges in an order of its own, and repeats little of what they were given. It does
// repeat the colour, so that is the edge's number. An empty table keeps the room for a caption.
// The two limits bound the search for fewer crossings and for shorter edges.
std::string layout_request(const Graph& graph) {
    std::string dot = fmt::format(
        "digraph {{\nrankdir={}; nodesep=0.28; ranksep=0.2; mclimit=0.5; nslimit=12;\n"
        "node [shape={}, fixedsize=true, label=\"\"];\nedge [arrowsize={}];\n",
        graph.direction == Graph::Direction::down ? "TB" : "LR",
        graph.outline == Graph::Outline::box ? "box" : "ellipse", head_length / usual_head_length);
    for (std::size_t node = 0; node < graph.node_sizes.size(); ++node) {
        const Point size = graph.node_sizes[node] * (1 / points_per_inch);
        dot += fmt::format("{} [width={:.4f}, height={:.4f}];\n", node, size.x, size.y);
    }
    for (std::size_t number = 0; number < graph.edges.size(); ++number) {
        const Graph::Edge& edge = graph.edges[number];
        // Captions double the layers. Giving one to every edge keeps the layers equally far apart in all
        // graphs.
        const Point caption{std::max(edge.caption_size.x, 2.0F), std::max(edge.caption_size.y, 12.0F)};
        dot += fmt::format(
            "{} -> {} [color=\"#{:06x}\", label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>"
            "<td width=\"{:.0f}\" height=\"{:.0f}\"></td></tr></table>>];\n",
            edge.from, edge.to, number, caption.x, caption.y);
    }
    return dot + "}\n";
}

std::optional<GraphLayout> read_plain_layout(const Graph& graph, std::string_view plain) {
    PlainReader reader(graph);
    std::istringstream lines{std::string(plain)};
    for (std::string line; std::getline(lines, line);) reader.read(words_of(line));
    return reader.finish();
}

}  // namespace rcma
