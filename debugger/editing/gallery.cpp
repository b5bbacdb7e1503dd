#include "debugger/editing/gallery.hpp"

#include "text/embedded_file.hpp"

namespace rcma {

std::span<const EmbeddedFile> example_files();

namespace {

// The first digit of a file's number is its chapter.
std::string_view chapter_of(std::string_view name) {
    switch (name[0]) {
    case '1': return "Registers and jumps";
    case '2': return "Calls and frames";
    case '3': return "Hand-written assembly";
    case '4': return "Pointers and the heap";
    default: return "Classic bugs";
    }
}

}  // namespace

std::vector<Example> gallery() {
    std::vector<Example> examples;
    for (const EmbeddedFile& file : example_files()) {
        const std::string_view first_line = file.content.substr(0, file.content.find('\n'));
        examples.push_back({std::string(file.name), chapter_of(file.name),
                            first_line.substr(first_line.find_first_not_of("/ ")), file.content});
    }
    return examples;
}

}  // namespace rcma
