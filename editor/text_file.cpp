#include "editor/text_file.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "editor/checksum.hpp"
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

TextFile::TextFile(NamedText content, const std::string& path, Companions companions)
    : buffer_(content.text),
      saved_(std::move(content)),
      base_(checksum(saved_.text)),
      companions_(std::move(companions)) {
    if (!path.empty()) set_path(path);
}

void TextFile::set_path(const std::string& path) {
    path_ = resolved_path(path);
    saved_.name = fs::path(path_).filename().string();
    saved_.folder = fs::path(path_).parent_path().string();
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

TextFile TextFile::recover(const NamedText& unsaved, const std::string& path, Companions companions,
                           const std::string& base) {
    // A draft of several files also holds those that had no changes.
    const bool had_changes = checksum(unsaved.text) != base;
    NamedText saved{.name = unsaved.name, .format = unsaved.format, .type = unsaved.type};
    Result<DecodedText> on_disk = read_text(path, companions);
    if (on_disk) {
        saved.text = std::move(on_disk->text);
        saved.format = on_disk->format;
    } else if (!had_changes) {
        saved.text = unsaved.text;
    }
    TextFile file(std::move(saved), path, std::move(companions));
    file.is_deleted_ = !path.empty() && !on_disk;
    if (had_changes) file.buffer_.replace_all(unsaved.text);
    file.has_conflict_ = file.stamp_ != 0 && file.is_unsaved() && file.base_ != base;
    if (file.is_unsaved()) file.base_ = base;
    return file;
}

NamedText TextFile::content() const {
    return {.name = name(),
            .folder = saved_.folder,
            .text = buffer_.text(),
            .format = saved_.format,
            .type = type()};
}

// The file is read anew, since a change may have left its time and size as they were, or made it no text.
bool TextFile::would_overwrite_changes() const {
    if (file_stamp(path_) == 0) return false;
    if (has_conflict_) return true;
    const Result<std::string> on_disk = read_file(path_);
    if (!on_disk) return true;
    const Result<std::string> expected = encode(saved_.text, saved_.format);
    if (expected && *expected == *on_disk) return false;
    const Result<DecodedText> decoded = decode(*on_disk, format_named(companions_.encoding));
    return !decoded || decoded->text != saved_.text;
}

Result<Success> TextFile::save_copy(const std::string& path) const {
    const Result<std::string> encoded = bytes();
    const Result<Success> written = encoded ? write_file(path, *encoded) : encoded.problem();
    if (!written) return Failure{fmt::format("cannot save '{}': {}", path, written.error())};
    return Success{};
}

Result<Success> TextFile::save(const std::string& path) {
    if (const Result<Success> written = save_copy(path); !written) return written.problem();
    set_path(path);
    mark_saved();
    return Success{};
}

void TextFile::mark_saved() {
    saved_.text = buffer_.text();
    base_ = checksum(saved_.text);
    has_conflict_ = false;
    is_deleted_ = false;
    news_ = News::none;
}

bool TextFile::check_file() {
    const std::uint64_t stamp = path_.empty() ? 0 : file_stamp(path_);
    if (stamp == stamp_) return false;
    if (stamp == 0) {
        stamp_ = 0;
        is_deleted_ = true;
        news_ = News::deleted;
        return true;
    }
    // A file that is no text may be in the middle of being saved, so it changes nothing.
    Result<DecodedText> loaded = read_text(path_, companions_);
    if (!loaded) return false;
    stamp_ = stamp;
    saved_.format = loaded->format;
    const bool was_deleted = std::exchange(is_deleted_, false);
    if (was_deleted) news_ = News::none;
    if (loaded->text == saved_.text) return was_deleted;
    take_over(std::move(loaded->text));
    return true;
}

void TextFile::take_over(std::string text_on_disk) {
    has_conflict_ = is_unsaved() && text_on_disk != buffer_.text();
    saved_.text = std::move(text_on_disk);
    if (!has_conflict_) revert();
    news_ = has_conflict_ ? News::conflict : News::reloaded;
}

void TextFile::revert() {
    buffer_.replace_all(saved_.text);
    base_ = checksum(saved_.text);
    has_conflict_ = false;
}

}  // namespace rcma
