#include "gui/lab/views.hpp"

namespace rcma::gui {
namespace {

constexpr LabViewInfo known_views[] = {
    {lab::Topic::View::scanner, "scanner", "Scanner", nullptr},
    {lab::Topic::View::automata, "automata", "Automata", nullptr},
    {lab::Topic::View::attributes, "attributes", "Attributes", nullptr},
    {lab::Topic::View::types, "types", "Types", nullptr},
    {lab::Topic::View::machine, "machine", "R-CMa", nullptr},
    {lab::Topic::View::sets, "sets", "Sets", "1"},
    {lab::Topic::View::top_down, "top-down", "Top-down", "2"},
    {lab::Topic::View::bottom_up, "bottom-up", "Bottom-up", "3"},
    {lab::Topic::View::transform, "transform", "Transform", "4"},
};

}  // namespace

std::span<const LabViewInfo> lab_views() {
    return known_views;
}

}  // namespace rcma::gui
