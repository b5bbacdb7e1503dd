#include "lab/derivation/topics/finished_tree.hpp"

#include "lab/grammar/parse_figures.hpp"

namespace rcma::lab {

Figure finished_tree_figure(const Grammar& grammar, const ParseTree& tree, int number, Mark mark,
                            const Viewpoint& viewpoint) {
    Figure figure = tree_figure(grammar, tree, {.is_whole = viewpoint.is_whole}, Figure::Place::side);
    for (Forest::Node& node : std::get<Forest>(figure.content).nodes) {
        node.label.mark = mark;
        node.label.meaning.subject.first = number;
    }
    return figure;
}

}  // namespace rcma::lab
