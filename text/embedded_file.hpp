// A file that the build puts into the program. See rcma_embed in cmake/folders.cmake.
#pragma once

#include <span>
#include <string_view>

namespace rcma {

struct EmbeddedFile {
    std::string_view name;
    std::string_view content;
};

inline const EmbeddedFile* find_file(std::span<const EmbeddedFile> files, std::string_view name) {
    for (const EmbeddedFile& file : files) {
        if (file.name == name) return &file;
    }
    return nullptr;
}

}  // namespace rcma
