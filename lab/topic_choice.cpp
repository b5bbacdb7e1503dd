#include "lab/topic_choice.hpp"

#include <sstream>

namespace rcma::lab {
namespace {

std::string lookahead_part(int lookahead) {
    return "k" + std::to_string(lookahead);
}

}  // namespace

std::string TopicChoice::path() const {
    std::string text = topic;
    if (is_run) text += "/run";
    if (options.lookahead != Options{}.lookahead) text += "/" + lookahead_part(options.lookahead);
    if (options.recovers) text += "/recover";
    if (is_practice) text += "/practice";
    return text;
}

TopicChoice TopicChoice::from_path(std::string_view path) {
    TopicChoice choice;
    std::istringstream parts{std::string(path)};
    std::getline(parts, choice.topic, '/');
    for (std::string part; std::getline(parts, part, '/');) {
        if (part == "run") choice.is_run = true;
        if (part == "recover") choice.options.recovers = true;
        if (part == "practice") choice.is_practice = true;
        for (int lookahead = 1; lookahead <= max_lookahead; ++lookahead) {
            if (part == lookahead_part(lookahead)) choice.options.lookahead = lookahead;
        }
    }
    return choice;
}

}  // namespace rcma::lab
