#include "editor/gallery.hpp"

#include <algorithm>

namespace rcma {

std::vector<Example> examples_of(std::span<const EmbeddedFile> files,
                                 const std::function<std::string_view(std::string_view)>& chapter_of) {
    std::vector<Example> examples;
    for (const EmbeddedFile& file : files) {
        std::string_view title = file.content.substr(0, file.content.find('\n'));
        title.remove_prefix(std::min(title.find_first_not_of("/# "), title.size()));
        examples.push_back({.name = std::string(file.name),
                            .chapter = chapter_of(file.name),
                            .title = title,
                            .text = file.content});
    }
    return examples;
}

}  // namespace rcma
