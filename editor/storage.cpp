#include "editor/storage.hpp"

#include <algorithm>
#include <filesystem>

#include "text/files.hpp"

namespace rcma {

void Storage::set_aside(const std::string& name) {
    const std::optional<std::string> text = read(name);
    if (text && write(name + ".damaged", *text)) remove(name);
}

std::optional<std::string> FolderStorage::read(const std::string& name) {
    if (folder_.empty()) return std::nullopt;
    Result<std::string> text = read_file(folder_ + "/" + name);
    return text ? std::optional(std::move(*text)) : std::nullopt;
}

bool FolderStorage::write(const std::string& name, const std::string& text) {
    std::error_code error;
    std::filesystem::create_directories(folder_, error);
    return !folder_.empty() && write_file(folder_ + "/" + name, text);
}

void FolderStorage::remove(const std::string& name) {
    std::error_code ignored;
    if (!folder_.empty()) std::filesystem::remove(folder_ + "/" + name, ignored);
}

std::vector<std::string> FolderStorage::names() {
    std::vector<std::string> found;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder_, error), end; !error && entry != end;
         entry.increment(error))
        found.push_back(entry->path().filename().string());
    std::sort(found.begin(), found.end());
    return found;
}

}  // namespace rcma
