// Automata. The layout gets all states and edges, the hidden ones too, so they keep their places.

#include <algorithm>
#include <map>

#include "lab/pictures/sheet.hpp"

namespace rcma::lab {
namespace {

constexpr float graph_margin = 8;
constexpr float state_diameter = 38;
constexpr float item_height = 18;
constexpr float state_padding = 7;
constexpr float final_ring = 3.5F;

// All edges between the same two states are drawn as one arrow.
struct Bundle {
    std::size_t from = 0;
    std::size_t to = 0;
    Phrases labels;
};

std::vector<Bundle> bundles_of(const StateGraph& graph) {
    std::vector<Bundle> bundles;
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> numbers;
    for (const StateGraph::Edge& edge : graph.edges) {
        const auto [known, is_new] = numbers.emplace(std::pair(edge.from, edge.to), bundles.size());
        if (is_new) bundles.push_back({edge.from, edge.to});
        bundles[known->second].labels.push_back(edge.label);
    }
    return bundles;
}

// Gives the labels that are there so far, with commas between them, or all if `with_hidden`.
Phrases caption_of(const Bundle& bundle, bool with_hidden) {
    Phrases caption;
    for (const Phrase& label : bundle.labels) {
        if (label.mark == Mark::hidden && !with_hidden) continue;
        if (!caption.empty()) caption.push_back({","});
        caption.push_back(label);
    }
    return caption;
}

std::vector<std::span<const Phrase>> caption_lines(const Phrases& caption) {
    return wrapped(caption, 16 * character_width());
}

Point caption_size(const Bundle& bundle) {
    const Phrases caption = caption_of(bundle, true);
    Point size;
    for (const auto line : caption_lines(caption))
        size = {std::max(size.x, width_of(line) + 6), size.y + item_height};
    return size;
}

// In a graph that runs to the right, Graphviz lets a loop's caption reach into the next layers. Wider
// captions on the state's other edges keep those away.
Graph with_room_for_loops(Graph graph) {
    if (graph.direction != Graph::Direction::right) return graph;
    std::vector<float> overhangs(graph.node_sizes.size());
    for (const Graph::Edge& edge : graph.edges) {
        if (edge.from == edge.to)
            overhangs[edge.from] = (edge.caption_size.x - graph.node_sizes[edge.from].x) / 2;
    }
    for (Graph::Edge& edge : graph.edges) {
        if (edge.from != edge.to && edge.caption_size != Point{})
            edge.caption_size.x = std::max({edge.caption_size.x, overhangs[edge.from], overhangs[edge.to]});
    }
    return graph;
}

class GraphPainter {
public:
    GraphPainter(const StateGraph& graph, const PictureWishes& wishes)
        : graph_(graph), bundles_(bundles_of(graph)), sheet_(wishes) {}

    FigurePicture paint(GraphLayouts& layouts) {
        const GraphLayout layout = best_layout(layouts);
        for (std::size_t state = 0; state < graph_.states.size(); ++state)
            paint_state(graph_.states[state], layout.nodes[state].moved(margin_));
        // Marked arrows are drawn last, so that no other hides them.
        for (const bool marked_ones : {false, true}) {
            for (std::size_t bundle = 0; bundle < bundles_.size(); ++bundle) {
                if ((arrow_ink(bundles_[bundle]) != Ink::outline) == marked_ones)
                    paint_bundle(bundles_[bundle], layout.edges[bundle]);
            }
        }
        std::size_t edge = bundles_.size();
        for (const std::size_t state : entries()) {
            if (graph_.states[state].name.mark != Mark::hidden)
                paint_arrow(layout.edges[edge], Ink::faint, Stroke::thin);
            ++edge;
        }
        return sheet_.finish(layout.size + margin_ * 2);
    }

private:
    bool is_round() const { return graph_.shape == StateGraph::Shape::round; }

    // These states get an arrow out of nowhere. Among boxes, the start is simply the one at the top.
    std::vector<std::size_t> entries() const {
        std::vector<std::size_t> states;
        for (std::size_t state = 0; state < graph_.states.size() && is_round(); ++state) {
            if (graph_.states[state].is_start) states.push_back(state);
        }
        return states;
    }

    Point size_of(const StateGraph::State& state) const {
        Point size{text_width(state.name.text), item_height};
        for (const Phrase& line : state.lines)
            size = {std::max(size.x, text_width(line.text)), size.y + item_height};
        if (!is_round()) return size + Point{2 * state_padding + 4, state_padding + 2};
        return {std::max(size.x + 2 * state_padding + 6, state_diameter),
                size.y + state_diameter - item_height};
    }

    Graph skeleton() const {
        const auto has_lines = [](const StateGraph::State& state) { return !state.lines.empty(); };
        const bool has_circles =
            is_round() && std::none_of(graph_.states.begin(), graph_.states.end(), has_lines);
        Graph sizes{.direction = is_round() ? Graph::Direction::right : Graph::Direction::down,
                    .outline = has_circles ? Graph::Outline::ellipse : Graph::Outline::box};
        for (const StateGraph::State& state : graph_.states) sizes.node_sizes.push_back(size_of(state));
        for (const Bundle& bundle : bundles_)
            sizes.edges.push_back({bundle.from, bundle.to, caption_size(bundle)});
        for (const std::size_t state : entries()) {
            sizes.edges.push_back({sizes.node_sizes.size(), state});
            sizes.node_sizes.push_back({1, 1});
        }
        return sizes;
    }

    // The graph is turned only if it is too large for the room, and clearly fits better that way.
    GraphLayout best_layout(GraphLayouts& layouts) const {
        if (graph_.states.empty()) return {};
        Graph sizes = skeleton();
        GraphLayout usual = layouts.of(with_room_for_loops(sizes));
        if (!sheet_.room() || scale_to_fit(usual) >= 0.9F) return usual;
        sizes.direction = is_round() ? Graph::Direction::down : Graph::Direction::right;
        const GraphLayout& turned = layouts.of(with_room_for_loops(sizes));
        return scale_to_fit(turned) > 1.15F * scale_to_fit(usual) ? turned : usual;
    }

    float scale_to_fit(const GraphLayout& layout) const {
        return std::min(sheet_.room()->x / layout.size.x, sheet_.room()->y / layout.size.y);
    }

    void paint_state(const StateGraph::State& state, Rect area) {
        if (state.name.mark == Mark::hidden) return;
        const float radius = is_round() && state.lines.empty() ? state_diameter / 2 : 9;
        sheet_.frame(area, state.name, radius);
        const Look look = sheet_.look_of(state.name);
        if (state.is_final) {
            sheet_.add(Box{area.inset(final_ring), Ink::none, look.edge == Ink::none ? Ink::faint : look.edge,
                           Stroke::thin, radius - final_ring});
        }
        const auto start_of = [&](const Phrase& line, float y) {
            return Point{
                is_round() ? area.centre().x - text_width(line.text) / 2 : area.x + state_padding + 2, y};
        };
        float y = area.centre().y - static_cast<float>(state.lines.size()) * item_height / 2;
        sheet_.add(Text{start_of(state.name, y), state.name.text,
                        state.name.mark == Mark::faint ? Ink::faint : Ink::text,
                        state.lines.empty() ? Lettering::plain : Lettering::bold});
        for (const Phrase& line : state.lines) {
            y += item_height;
            sheet_.write(start_of(line, y), line);
        }
    }

    // The marks are declared in rising order of weight, and the heaviest one colours the arrow.
    Ink arrow_ink(const Bundle& bundle) const {
        Phrase heaviest;
        for (const Phrase& label : bundle.labels) {
            if (sheet_.is_pointed_at(label)) return sheet_.look_of(label).edge;
            heaviest.mark = std::max(heaviest.mark, label.mark);
        }
        const Ink ink = sheet_.look_of(heaviest).edge;
        return ink == Ink::none ? Ink::outline : ink;
    }

    void paint_bundle(const Bundle& bundle, const GraphLayout::Edge& route) {
        const Phrases caption = caption_of(bundle, false);
        if (caption.empty()) return;
        const Ink ink = arrow_ink(bundle);
        paint_arrow(route, ink, ink == Ink::outline ? Stroke::thin : Stroke::thick);
        const auto lines = caption_lines(caption);
        Point middle =
            route.caption + margin_ - Point{0, static_cast<float>(lines.size() - 1) * item_height / 2};
        for (const auto line : lines) {
            sheet_.write(middle - Point{width_of(line) / 2, 0}, line, is_round() ? Ink::text : Ink::faint);
            middle.y += item_height;
        }
    }

    void paint_arrow(const GraphLayout::Edge& route, Ink ink, Stroke stroke) {
        Line line{route.points, ink, true, stroke, true};
        for (Point& point : line.points) point = point + margin_;
        sheet_.add(std::move(line));
    }

    const StateGraph& graph_;
    const std::vector<Bundle> bundles_;
    const Point margin_{graph_margin, graph_margin};
    Sheet sheet_;
};

}  // namespace

FigurePicture draw(const StateGraph& graph, GraphLayouts& layouts, const PictureWishes& wishes) {
    return GraphPainter(graph, wishes).paint(layouts);
}

}  // namespace rcma::lab
