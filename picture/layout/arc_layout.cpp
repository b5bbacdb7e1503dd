#include "picture/layout/arc_layout.hpp"

#include <cmath>

#include "picture/shapes.hpp"

namespace rcma {
namespace {

constexpr float node_gap = 34;
constexpr float least_bulge = 30;
constexpr float most_bulge = 130;

Point turned(Point point) {
    return {point.y, point.x};
}

// The nodes stand below each other, with their middles at x = 0.
class Column {
public:
    explicit Column(const std::vector<Point>& sizes) {
        float y = 0;
        for (const Point size : sizes) {
            nodes_.push_back({-size.x / 2, y, size.x, size.y});
            half_width_ = std::max(half_width_, size.x / 2);
            y += size.y + node_gap;
        }
    }

    const std::vector<Rect>& nodes() const { return nodes_; }

    GraphLayout::Edge route(const Graph::Edge& edge) const {
        return edge.to == edge.from + 1 ? straight(edge) : arc(edge);
    }

private:
    GraphLayout::Edge straight(const Graph::Edge& edge) const {
        const Point start{0, nodes_[edge.from].bottom()};
        const Point tip{0, nodes_[edge.to].y};
        const Point end{0, tip.y - head_length};
        return {{start, start, end, end, tip}, {edge.caption_size.x / 2 + 2, (start.y + tip.y) / 2}};
    }

    // It leaves and arrives level, and bends only beyond the widest node. A longer one bulges more.
    GraphLayout::Edge arc(const Graph::Edge& edge) const {
        const Rect from = nodes_[edge.from];
        const Rect to = nodes_[edge.to];
        const float side = edge.to > edge.from ? 1 : -1;
        const Point start{side * from.width / 2, from.centre().y + from.height / 8};
        const Point tip{side * to.width / 2, to.centre().y - to.height / 8};
        const Point end{tip.x + side * head_length, tip.y};
        const float bulge = std::min(least_bulge + 2 * std::sqrt(std::abs(tip.y - start.y)), most_bulge);
        const float near = side * (half_width_ + head_length);
        const float far = near + side * bulge;
        const Point out{near, start.y};
        const Point in{near, tip.y};
        return {{start, start, out, out, {far, start.y}, {far, tip.y}, in, in, end, end, tip},
                {start.x + side * edge.caption_size.x / 2, start.y + edge.caption_size.y / 2}};
    }

    std::vector<Rect> nodes_;
    float half_width_ = 0;
};

GraphLayout lay_out_downward(const Graph& graph) {
    const Column column(graph.node_sizes);
    GraphLayout layout{.nodes = column.nodes(), .is_layered = false};
    Rect all;
    for (const Rect& node : layout.nodes) all = all.joined(node);
    for (const Graph::Edge& edge : graph.edges) {
        const GraphLayout::Edge& routed = layout.edges.emplace_back(column.route(edge));
        const Point half = edge.caption_size * 0.5F;
        all = all.joined(spanned_by(routed.caption - half, routed.caption + half));
        for (const Point point : routed.points) all = all.joined({point.x, point.y});
    }
    layout.size = {all.width, all.height};
    for (Rect& node : layout.nodes) node = node.moved(all.corner() * -1);
    for (GraphLayout::Edge& edge : layout.edges) {
        edge.caption = edge.caption - all.corner();
        for (Point& point : edge.points) point = point - all.corner();
    }
    return layout;
}

}  // namespace

// A graph that runs to the right is laid out downward with x and y exchanged.
GraphLayout lay_out_with_arcs(const Graph& graph) {
    if (graph.direction == Graph::Direction::down) return lay_out_downward(graph);
    Graph upright = graph;
    for (Point& size : upright.node_sizes) size = turned(size);
    for (Graph::Edge& edge : upright.edges) edge.caption_size = turned(edge.caption_size);
    GraphLayout layout = lay_out_downward(upright);
    layout.size = turned(layout.size);
    for (Rect& node : layout.nodes) node = {node.y, node.x, node.height, node.width};
    for (GraphLayout::Edge& edge : layout.edges) {
        edge.caption = turned(edge.caption);
        for (Point& point : edge.points) point = turned(point);
    }
    return layout;
}

}  // namespace rcma
