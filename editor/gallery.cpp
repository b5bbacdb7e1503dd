#include "editor/gallery.hpp"

#include <algorithm>

#include "text/source.hpp"

namespace rcma {
namespace {

constexpr std::string_view views_file = "views.txt";

std::string view_of(std::string_view name, std::span<const EmbeddedFile> files) {
    const EmbeddedFile* views = find_file(files, views_file);
    const SourceFile rules("", views != nullptr ? std::string(views->content) : "");
    for (int line = 1; line <= rules.line_count(); ++line) {
        const std::string_view rule = rules.line_text(line);
        const std::size_t space = rule.find(' ');
        if (space != std::string_view::npos && name.ends_with(rule.substr(0, space)))
            return std::string(rule.substr(space + 1));
    }
    return "";
}

}  // namespace

std::vector<Example> examples_of(std::span<const EmbeddedFile> files,
                                 const std::function<Chapter(std::string_view)>& chapter_of) {
    std::vector<Example> examples;
    constexpr std::string_view parts = "parts/";
    for (const EmbeddedFile& file : files) {
        if (file.name.starts_with(parts) || file.name == views_file) continue;
        std::string_view title = file.content.substr(0, file.content.find('\n'));
        title.remove_prefix(std::min(title.find_first_not_of("/# "), title.size()));
        examples.push_back({.name = std::string(file.name),
                            .chapter = chapter_of(file.name),
                            .title = title,
                            .text = file.content,
                            .view = view_of(file.name, files)});
        for (const EmbeddedFile& part : files) {
            if (part.name.starts_with(parts) && file.content.find(part.name) != std::string_view::npos)
                examples.back().companions.carried.emplace(part.name.substr(parts.size()), part.content);
        }
    }
    return examples;
}

}  // namespace rcma
