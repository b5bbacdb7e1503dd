// What the user has asked to see of a file, and its form in a link, in views.txt and on the command line.
#pragma once

#include "lab/steps/topic.hpp"

namespace rcma::lab {

struct TopicChoice {
    std::string topic;    // It may also name a view, or something that the file lacks.
    bool is_run = false;  // The run of the word is wanted, and not the construction.
    Options options;
    std::optional<std::string> word;
    bool is_practice = false;  // The result is hidden, and the user works it out.

    // Gives all but the word, as in "lrk/run/k3/recover/practice". What is as usual is left out.
    std::string path() const;
    // Passes over parts that it does not know, which a later release may have written.
    static TopicChoice from_path(std::string_view path);
};

}  // namespace rcma::lab
