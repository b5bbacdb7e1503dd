#include "compiler/folder_reader.hpp"

#include <algorithm>
#include <filesystem>

#include "text/files.hpp"

namespace rcma::compiler {

namespace fs = std::filesystem;

Result<std::optional<std::string>> FolderReader::locate(std::string_view name, const std::string& includer) {
    // Programs from Windows have backslashes between folders.
    std::string with_slashes(name);
    std::replace(with_slashes.begin(), with_slashes.end(), '\\', '/');
    // The path that is shown for a header has lost any `link/..`, so only its real one says where it is.
    const auto header = real_paths_.find(includer);
    const fs::path includer_path = header != real_paths_.end() ? header->second : includer;
    const fs::path beside = includer.empty() ? fs::path(folders_.front()) : includer_path.parent_path();
    Result<std::optional<std::string>> nearest = locate_path((beside / with_slashes).string());
    if (nearest && nearest->has_value()) return nearest;
    for (const std::string& folder : searched_) {
        Result<std::optional<std::string>> found = locate_path((fs::path(folder) / with_slashes).string());
        if (found && found->has_value()) return found;
    }
    return nearest;
}

// The path that this gives starts with the folder as the user wrote it, because messages show it.
Result<std::optional<std::string>> FolderReader::locate_path(const std::string& written) {
    sought_paths_.insert(written);
    Failure failure;
    for (const std::string& folder : folders_) {
        const Result<std::optional<std::string>> real = file_inside(folder, written);
        if (!real) {
            failure = real.problem();
            continue;
        }
        if (!real->has_value()) return {std::nullopt};
        std::error_code ignored;
        const fs::path below = fs::path(**real).lexically_relative(fs::canonical(folder, ignored));
        const std::string shown = (fs::path(folder) / below).lexically_normal().string();
        real_paths_[shown] = **real;
        return {shown};
    }
    return failure;
}

Result<DecodedText> FolderReader::read(const std::string& path) {
    const Result<std::string> bytes = read_file(real_paths_.at(path));
    if (!bytes) return bytes.problem();
    return decode(*bytes, encoding_);
}

}  // namespace rcma::compiler
