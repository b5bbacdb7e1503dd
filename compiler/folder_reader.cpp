#include "compiler/folder_reader.hpp"

#include <algorithm>
#include <filesystem>

#include "text/encoding.hpp"
#include "text/files.hpp"

namespace rcma::compiler {

namespace fs = std::filesystem;

// The path that this gives starts with the folder as the user wrote it, because messages show it.
Result<std::optional<std::string>> FolderReader::locate(std::string_view name, const std::string& includer) {
    const fs::path written = (includer.empty() ? fs::path(folder_) : fs::path(includer).parent_path()) / name;
    sought_paths_.insert(written.string());
    std::error_code error;
    if (!fs::exists(written, error)) return {std::nullopt};

    const fs::path root = fs::canonical(folder_, error);
    const fs::path real = error ? fs::path() : fs::canonical(written, error);
    if (error) return Failure{error.message()};
    const bool is_inside =
        std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first == root.end();
    if (!is_inside) return Failure{"it lies outside the source's folder"};
    // Reading a pipe or a device could wait for ever.
    if (!fs::is_regular_file(real, error)) return Failure{"it is no plain file"};
    const std::string shown = (fs::path(folder_) / real.lexically_relative(root)).lexically_normal().string();
    real_paths_[shown] = real.string();
    return {shown};
}

Result<std::string> FolderReader::read(const std::string& path) {
    const Result<std::string> bytes = read_file(real_paths_.at(path));
    if (!bytes) return bytes.problem();
    Result<DecodedText> decoded = decode(*bytes);
    if (!decoded) return decoded.problem();
    return std::move(decoded->text);
}

}  // namespace rcma::compiler
