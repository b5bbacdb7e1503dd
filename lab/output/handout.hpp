// A document of several sections, such as an exam sheet with its solutions.
#pragma once

#include "lab/pictures/figure_picture.hpp"

namespace rcma::lab {

struct Handout {
    struct Link {
        std::string label;
        std::string address;
    };

    // A figure without a title gets no heading.
    using Block = std::variant<std::string, Figure, Link>;

    struct Section {
        std::string title;
        std::vector<Block> blocks;
        bool stays_whole = false;  // No page ends within it, if it fits on one.
    };

    // Each starts a new page.
    struct Part {
        std::string title;
        std::vector<Section> sections;
    };

    std::vector<Part> parts;
};

// Gives a listing that has the lines of the text.
Figure listing_of(std::string title, std::string_view text);
// Gives the figures of a construction's result, and then its steps with their reasons.
std::vector<Handout::Block> worked_solution(const Construction& construction);

std::string handout_text(const Handout& handout);
std::string handout_latex(const Handout& handout, GraphLayouts& layouts);

}  // namespace rcma::lab
