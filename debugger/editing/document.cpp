#include "debugger/editing/document.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "text/files.hpp"

namespace rcma {

namespace fs = std::filesystem;

std::uint64_t file_stamp(const std::string& path) {
    std::error_code error;
    const auto time = static_cast<std::uint64_t>(fs::last_write_time(path, error).time_since_epoch().count());
    const std::uintmax_t size = error ? 0 : fs::file_size(path, error);
    return error ? 0 : time * 31 + size;
}

Document::Document(SourceText source, const std::string& path)
    : buffer(source.text), source_(std::move(source)) {
    if (!path.empty()) set_path(path);
}

void Document::set_path(const std::string& path) {
    std::error_code ignored;
    const fs::path whole = fs::absolute(path, ignored).lexically_normal();
    path_ = whole.string();
    source_.name = whole.filename().string();
    source_.folder = whole.parent_path().string();
    stamp_ = file_stamp(path_);
}

Result<Document> Document::open(const std::string& path, std::optional<Language> language) {
    auto source = load_source(path, language);
    if (!source) return Failure{source.error()};
    return Document(std::move(*source), path == "-" ? "" : path);
}

Document Document::recover(const Draft& draft) {
    SourceText saved = draft.source;
    saved.text.clear();
    if (!draft.path.empty()) {
        if (auto on_disk = load_source(draft.path, draft.source.language)) saved = std::move(*on_disk);
    }
    Document document(std::move(saved), draft.path);
    document.buffer.replace_all(draft.source.text);
    return document;
}

SourceText Document::source() const {
    return {source_.name, source_.folder, buffer.text(), source_.format, source_.language};
}

std::optional<Failure> Document::save(const std::string& path) {
    const Result<std::string> encoded = bytes();
    const Result<Success> written = encoded ? write_file(path, *encoded) : Failure{encoded.error()};
    if (!written) return Failure{fmt::format("cannot save '{}': {}", path, written.error())};
    if (path != path_) source_.language = language_of_file(path).value_or(source_.language);
    set_path(path);
    mark_saved();
    has_conflict_ = false;
    return std::nullopt;
}

// A file that is gone or unreadable may be in the middle of being saved, so it changes nothing.
bool Document::check_file() {
    const std::uint64_t stamp = path_.empty() ? 0 : file_stamp(path_);
    if (stamp == 0 || stamp == stamp_) return false;
    auto loaded = load_source(path_, source_.language);
    if (!loaded) return false;
    stamp_ = stamp;
    source_.format = loaded->format;
    if (loaded->text == source_.text) return false;
    has_conflict_ = is_unsaved() && loaded->text != buffer.text();
    source_.text = std::move(loaded->text);
    if (!has_conflict_) buffer.replace_all(source_.text);
    return true;
}

void Document::resolve_conflict(bool takes_file) {
    if (takes_file) buffer.replace_all(source_.text);
    has_conflict_ = false;
}

}  // namespace rcma
