// Lays out a figure as a picture, for the window, SVG and TikZ.
#pragma once

#include <deque>

#include "lab/steps/construction.hpp"
#include "picture/layout/graph_layout.hpp"
#include "picture/shapes.hpp"

namespace rcma::lab {

struct FigurePicture {
    Picture picture;                // Its focus is what the step is about.
    std::vector<Meaning> meanings;  // The id of a hotspot is a place in here. Inner hotspots come later.
    Point headings;                 // A table's first column is so wide, and its first row so high.
};

// Remembers the last few layouts of graphs, so that stepping and pointing never wait for Graphviz.
class GraphLayouts {
public:
    explicit GraphLayouts(GraphEngine* engine) : engine_(engine) {}

    const GraphLayout& of(const Graph& graph);

private:
    GraphEngine* engine_;
    std::deque<std::pair<Graph, GraphLayout>> known_;
};

struct PictureWishes {
    // All parts that belong to this are highlighted.
    const Meaning* pointed = nullptr;
    // The room that it will be shown in, if that is known. A graph takes the direction that fits better, a
    // table spreads to fill the width, and long lines and sets are wrapped.
    std::optional<Point> room;
};

FigurePicture picture_of(const Figure& figure, GraphLayouts& layouts, const PictureWishes& wishes = {});
// The title is not drawn.
FigurePicture picture_of(const Strip& strip, const PictureWishes& wishes = {});

}  // namespace rcma::lab
