// The examples that the window offers. Each kind of document brings its own, as files that are built in.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "editor/records.hpp"
#include "text/embedded_file.hpp"

namespace rcma {

struct Chapter {
    std::string_view part;  // The gallery shows one part at a time.
    std::string_view title;

    bool operator==(const Chapter&) const = default;
};

struct Example {
    std::string name;  // This is the name of its file, whose ending gives its type.
    Chapter chapter;
    std::string_view title;
    std::string_view text;
    Companions companions;
    std::string view;  // It opens in the view that it teaches. If this is empty, the document chooses.
    // An exercise has no text and no ending, but is made anew each time that it is opened.
    std::function<SharedLinkState()> make;
};

// Makes an example of each file, in their order. The first line of a file is a comment with its title.
// A file in the folder parts/ is no example, but goes with each that names it. Nor is views.txt, in which
// a line "END VIEW" gives a view to the examples whose names end so. `chapter_of` gets a file's name.
std::vector<Example> examples_of(std::span<const EmbeddedFile> files,
                                 const std::function<Chapter(std::string_view)>& chapter_of);

}  // namespace rcma
