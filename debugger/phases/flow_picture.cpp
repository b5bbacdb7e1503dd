#include "debugger/phases/flow_picture.hpp"

#include "text/unicode.hpp"

namespace rcma::phases {
namespace {

using optimiser::FlowGraph;
using optimiser::ListedBlock;
using optimiser::ListedEdge;
using optimiser::ListedLine;

constexpr float block_line_height = 20;
constexpr float block_head_height = 19;
constexpr float block_padding = 9;
constexpr std::size_t max_line_columns = 36;
constexpr std::size_t max_caption_columns = 12;

// Widths go in steps, so that most rewrites leave the whole layout as it is.
Point size_of(const ListedBlock& block) {
    constexpr std::size_t step = 4;
    std::size_t columns = column_count(block.label);
    for (const ListedLine& line : block.lines) columns = std::max(columns, column_count(line.text));
    columns = std::min((columns + step - 1) / step * step, max_line_columns);
    return {static_cast<float>(columns) * character_width() + 2 * block_padding,
            block_head_height + static_cast<float>(block.lines.size()) * block_line_height + 4};
}

std::string caption_of(const ListedEdge& edge) {
    return abbreviate(edge.caption, max_caption_columns);
}

class FlowPainter {
public:
    FlowPainter(const FlowGraph& flow, Span selection) : marks_(selection) {
        for (const ListedBlock& block : flow.blocks) {
            for (const ListedLine& line : block.lines) marks_.consider(line.span);
        }
    }

    void draw_edge(const ListedEdge& edge, const GraphLayout::Edge& placed) {
        Line curve{.ink = Ink::faint, .has_head = true, .is_curved = true};
        for (const Point point : placed.points) curve.points.push_back(point + corner);
        picture_.add(std::move(curve));
        if (!edge.caption.empty())
            picture_.add(
                Text{placed.caption + corner, caption_of(edge), Ink::faint, Lettering::small, Align::centre});
    }

    void draw_block(const ListedBlock& block, Rect placed) {
        const Rect box = placed.moved(corner);
        picture_.add(Box{box, Ink::paper, block.is_changed ? Ink::markerEdge : Ink::faint,
                         block.is_changed ? Stroke::thick : Stroke::thin, 7});
        picture_.add(Text{{box.x + block_padding, box.y + block_head_height / 2 + 1},
                          abbreviate(block.label, max_line_columns),
                          Ink::keyword,
                          Lettering::small});
        if (block.is_changed && changed_block_ == Rect{}) changed_block_ = box;
        Rect row{box.x + 3, box.y + block_head_height, box.width - 6, block_line_height};
        for (const ListedLine& line : block.lines) {
            draw_line(line, row);
            row.y += block_line_height;
        }
    }

    // What has changed matters more than what is selected.
    PhasePicture finish(Point size) {
        picture_.width = size.x + 2 * picture_margin;
        picture_.height = size.y + 2 * picture_margin;
        for (const Rect& area : {selected_line_, changed_block_, changed_line_}) {
            if (area != Rect{}) picture_.focus = area;
        }
        return std::move(picture_);
    }

private:
    static constexpr Point corner{picture_margin, picture_margin};

    void draw_line(const ListedLine& line, Rect row) {
        if (line.is_changed || marks_.is_marked(line.span)) {
            picture_.add(Box{row, line.is_changed ? Ink::marker : selected_fill, Ink::none, Stroke::thin, 2});
            Rect& first = line.is_changed ? changed_line_ : selected_line_;
            if (first == Rect{}) first = row;
        }
        picture_.add(
            Text{{row.x + block_padding - 3, row.centre().y}, abbreviate(line.text, max_line_columns)});
        picture_.add_piece(row, line.text, {.span = line.span});
    }

    CodeMarks marks_;
    PhasePicture picture_;
    Rect selected_line_;
    Rect changed_line_;
    Rect changed_block_;
};

}  // namespace

Graph shape_of(const FlowGraph& flow) {
    Graph graph;
    for (const ListedBlock& block : flow.blocks) {
        for (const ListedEdge& edge : block.edges) {
            const Point caption{text_width(caption_of(edge), Lettering::small) + 8, 14};
            graph.edges.push_back({graph.node_sizes.size(), static_cast<std::size_t>(edge.target),
                                   edge.caption.empty() ? Point{} : caption});
        }
        graph.node_sizes.push_back(size_of(block));
    }
    return graph;
}

PhasePicture flow_picture(const FlowGraph& flow, const GraphLayout& layout, Span selection) {
    FlowPainter painter(flow, selection);
    auto placed = layout.edges.begin();
    for (const ListedBlock& block : flow.blocks) {
        for (const ListedEdge& edge : block.edges) painter.draw_edge(edge, *placed++);
    }
    for (std::size_t block = 0; block < flow.blocks.size(); ++block)
        painter.draw_block(flow.blocks[block], layout.nodes[block]);
    return painter.finish(layout.size);
}

}  // namespace rcma::phases
