#include "editor/text_file.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

namespace fs = std::filesystem;

// Gives ".mc, .c or .rcma".
std::string endings_text(const std::vector<FileType>& types) {
    std::string text;
    for (const FileType& type : types) {
        if (!text.empty()) text += &type == &types.back() ? " or " : ", ";
        text += "." + type.ending;
    }
    return text;
}

Result<DecodedText> read_text(const std::string& path, const Companions& companions) {
    const Result<std::string> bytes = read_file(path);
    if (!bytes) return bytes.problem();
    return decode(*bytes, format_named(companions.encoding));
}

}  // namespace

const FileType* type_of_path(const std::vector<FileType>& types, std::string_view path) {
    const std::string lower = lower_case(path);
    for (const FileType& type : types) {
        if (lower.ends_with("." + type.ending)) return &type;
    }
    return nullptr;
}

std::uint64_t file_stamp(const std::string& path) {
    std::error_code error;
    const auto time = static_cast<std::uint64_t>(fs::last_write_time(path, error).time_since_epoch().count());
    const std::uintmax_t size = error ? 0 : fs::file_size(path, error);
    return error ? 0 : time * 31 + size;
}

TextFile::TextFile(NamedText content, const std::string& path, Companions companions)
    : buffer_(content.text), saved_(std::move(content)), companions_(std::move(companions)) {
    if (!path.empty()) set_path(path);
}

void TextFile::set_path(const std::string& path) {
    std::error_code ignored;
    const fs::path whole = fs::absolute(path, ignored).lexically_normal();
    path_ = whole.string();
    saved_.name = whole.filename().string();
    saved_.folder = whole.parent_path().string();
    stamp_ = file_stamp(path_);
}

Result<TextFile> TextFile::open(const std::string& path, const std::vector<FileType>& types,
                                Companions companions) {
    const Result<std::string> bytes = read_file(path);
    if (!bytes) return Failure{fmt::format("cannot read '{}': {}", path, bytes.error())};
    Result<TextFile> file = from_bytes(path, *bytes, types, std::move(companions));
    if (file) file->set_path(path);
    return file;
}

Result<TextFile> TextFile::from_bytes(const std::string& name, std::string_view bytes,
                                      const std::vector<FileType>& types, Companions companions) {
    const FileType* type = type_of_path(types, name);
    if (type == nullptr) {
        return Failure{fmt::format("cannot tell the language of '{}': its name must end in {}", name,
                                   endings_text(types))};
    }
    Result<DecodedText> decoded = decode(bytes, format_named(companions.encoding));
    if (!decoded) return Failure{fmt::format("cannot use '{}': {}", name, decoded.error())};
    return TextFile(
        {.name = name, .text = std::move(decoded->text), .format = decoded->format, .type = type->ending}, "",
        std::move(companions));
}

Result<TextFile> TextFile::swapped_with(const std::string& companion,
                                        const std::vector<FileType>& types) const {
    Companions others = companions_;
    const auto carried = others.carried.extract(companion);
    if (path_.empty()) {
        const Result<std::string> encoded = encode(saved_.text, saved_.format);
        others.carried[name()] = encoded ? *encoded : saved_.text;
    } else {
        others.source_paths.insert(others.source_paths.begin(), path_);
    }
    if (carried) return from_bytes(companion, carried.mapped(), types, std::move(others));
    std::erase(others.source_paths, companion);
    return open(companion, types, std::move(others));
}

TextFile TextFile::recover(const NamedText& unsaved, const std::string& path, Companions companions) {
    NamedText saved{.name = unsaved.name, .format = unsaved.format, .type = unsaved.type};
    if (Result<DecodedText> on_disk = read_text(path, companions)) {
        saved.text = std::move(on_disk->text);
        saved.format = on_disk->format;
    }
    TextFile file(std::move(saved), path, std::move(companions));
    file.buffer_.replace_all(unsaved.text);
    return file;
}

NamedText TextFile::content() const {
    return {.name = name(),
            .folder = saved_.folder,
            .text = buffer_.text(),
            .format = saved_.format,
            .type = type()};
}

Result<Success> TextFile::save(const std::string& path) {
    const Result<std::string> encoded = bytes();
    const Result<Success> written = encoded ? write_file(path, *encoded) : encoded.problem();
    if (!written) return Failure{fmt::format("cannot save '{}': {}", path, written.error())};
    set_path(path);
    mark_saved();
    has_conflict_ = false;
    return Success{};
}

// A file that is gone or unreadable may be in the middle of being saved, so it changes nothing.
bool TextFile::check_file() {
    const std::uint64_t stamp = path_.empty() ? 0 : file_stamp(path_);
    if (stamp == 0 || stamp == stamp_) return false;
    Result<DecodedText> loaded = read_text(path_, companions_);
    if (!loaded) return false;
    stamp_ = stamp;
    saved_.format = loaded->format;
    if (loaded->text == saved_.text) return false;
    has_conflict_ = is_unsaved() && loaded->text != buffer_.text();
    saved_.text = std::move(loaded->text);
    if (!has_conflict_) buffer_.replace_all(saved_.text);
    return true;
}

void TextFile::resolve_conflict(Version kept) {
    if (kept == Version::on_disk) buffer_.replace_all(saved_.text);
    has_conflict_ = false;
}

}  // namespace rcma
