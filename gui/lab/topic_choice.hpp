// What the user has asked to see of a file, and its form in a link, in views.txt and on the command line.
#pragma once

#include <span>

#include "lab/steps/topic.hpp"

namespace rcma::gui {

struct LabViewInfo {
    lab::Topic::View view;
    std::string_view name;
    std::string_view title;
    const char* key;  // A view that is the only one of its files has neither a key nor a tab.
};

std::span<const LabViewInfo> lab_views();

struct TopicChoice {
    std::string topic;    // It may also name a view, or something that the file lacks.
    bool is_run = false;  // The run of the word is wanted, and not the construction.
    lab::Options options;
    std::optional<std::string> word;

    // Gives all but the word, as in "lrk/run/k3/recover". What is as usual is left out.
    std::string path() const;
    // Passes over parts that it does not know, which a later release may have written.
    static TopicChoice from_path(std::string_view path);
};

}  // namespace rcma::gui
