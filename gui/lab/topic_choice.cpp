#include "gui/lab/topic_choice.hpp"

#include <sstream>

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

std::string lookahead_part(int lookahead) {
    return "k" + std::to_string(lookahead);
}

}  // namespace

std::span<const LabViewInfo> lab_views() {
    return known_views;
}

std::string TopicChoice::path() const {
    std::string text = topic;
    if (is_run) text += "/run";
    if (options.lookahead != lab::Options{}.lookahead) text += "/" + lookahead_part(options.lookahead);
    if (options.recovers) text += "/recover";
    return text;
}

TopicChoice TopicChoice::from_path(std::string_view path) {
    TopicChoice choice;
    std::istringstream parts{std::string(path)};
    std::getline(parts, choice.topic, '/');
    for (std::string part; std::getline(parts, part, '/');) {
        if (part == "run") choice.is_run = true;
        if (part == "recover") choice.options.recovers = true;
        for (int lookahead = 1; lookahead <= lab::max_lookahead; ++lookahead) {
            if (part == lookahead_part(lookahead)) choice.options.lookahead = lookahead;
        }
    }
    return choice;
}

}  // namespace rcma::gui
