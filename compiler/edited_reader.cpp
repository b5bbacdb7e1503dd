#include "compiler/edited_reader.hpp"

#include <filesystem>

namespace rcma::compiler {

Result<std::optional<std::string>> EditedReader::locate(std::string_view name, const std::string& includer) {
    Result<std::optional<std::string>> found = next_.locate(name, includer);
    if (!found || found->has_value()) return found;
    // The file may have been deleted while its text is still open.
    const std::filesystem::path beside = std::filesystem::path(includer).parent_path();
    std::string path =
        ((beside.empty() ? std::filesystem::path(folder_) : beside) / name).lexically_normal().string();
    return texts_.contains(path) ? std::optional(std::move(path)) : std::nullopt;
}

Result<DecodedText> EditedReader::read(const std::string& path) {
    const auto found = texts_.find(path);
    return found != texts_.end() ? found->second : next_.read(path);
}

}  // namespace rcma::compiler
