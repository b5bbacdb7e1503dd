#include "compiler/memory_reader.hpp"

#include "text/files.hpp"

namespace rcma::compiler {

Result<std::optional<std::string>> MemoryReader::locate(std::string_view name, const std::string& includer) {
    std::string last = name_without_folder(name);
    if (files_.contains(last)) return {std::move(last)};
    if (next_ == nullptr) return {std::nullopt};
    // A file in memory counts as lying beside the main source.
    return next_->locate(name, files_.contains(includer) ? "" : includer);
}

Result<DecodedText> MemoryReader::read(const std::string& path) {
    const auto found = files_.find(path);
    return found != files_.end() ? decode(found->second, encoding_) : next_->read(path);
}

}  // namespace rcma::compiler
