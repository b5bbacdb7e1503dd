#include "editor/gallery.hpp"

#include <algorithm>

namespace rcma {

std::vector<Example> examples_of(std::span<const EmbeddedFile> files,
                                 const std::function<std::string_view(std::string_view)>& chapter_of) {
    std::vector<Example> examples;
    constexpr std::string_view parts = "parts/";
    for (const EmbeddedFile& file : files) {
        if (file.name.starts_with(parts)) continue;
        std::string_view title = file.content.substr(0, file.content.find('\n'));
        title.remove_prefix(std::min(title.find_first_not_of("/# "), title.size()));
        examples.push_back({.name = std::string(file.name),
                            .chapter = chapter_of(file.name),
                            .title = title,
                            .text = file.content});
        for (const EmbeddedFile& part : files) {
            if (part.name.starts_with(parts) && file.content.find(part.name) != std::string_view::npos)
                examples.back().companions.carried.emplace(part.name.substr(parts.size()), part.content);
        }
    }
    return examples;
}

}  // namespace rcma
