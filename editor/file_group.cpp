#include "editor/file_group.hpp"

#include <algorithm>
#include <filesystem>

#include "text/files.hpp"

namespace rcma {
namespace {

TextFile* decode_part(TextFile& main, const std::string& part_name, std::string_view bytes,
                      const std::string& path) {
    const std::string& encoding = main.companions().encoding;
    Result<DecodedText> decoded = decode(bytes, format_named(encoding));
    if (!decoded) return nullptr;
    NamedText content{.name = part_name, .text = std::move(decoded->text), .format = decoded->format};
    return &add_part(main, part_name, TextFile(std::move(content), path, {.encoding = encoding}));
}

// A text that has outgrown its encoding becomes UTF-8, with the mark that overrules any other encoding.
std::string carried_bytes(const TextFile& part) {
    Result<std::string> bytes = part.bytes();
    return bytes ? std::move(*bytes) : *encode(part.buffer().text(), {.byte_order_mark = true});
}

}  // namespace

std::vector<TextFile*> files_of(TextFile& main) {
    std::vector<TextFile*> files{&main};
    for (TextFile& part : main.parts()) files.push_back(&part);
    return files;
}

std::vector<const TextFile*> unsaved_files_of(const TextFile& main) {
    std::vector<const TextFile*> files;
    if (main.is_unsaved()) files.push_back(&main);
    for (const TextFile& part : main.parts()) {
        if (part.is_unsaved()) files.push_back(&part);
    }
    return files;
}

const TextFile* find_part(const TextFile& main, const std::string& part_name) {
    if (part_name.empty()) return &main;
    for (const TextFile& part : main.parts()) {
        if (part.part_name() == part_name) return &part;
    }
    return nullptr;
}

TextFile* find_part(TextFile& main, const std::string& part_name) {
    return const_cast<TextFile*>(find_part(std::as_const(main), part_name));
}

bool has_file_at(TextFile& main, const std::string& path) {
    const std::vector<TextFile*> files = files_of(main);
    return std::any_of(files.begin(), files.end(), [&](const TextFile* each) {
        std::error_code ignored;
        return std::filesystem::equivalent(each->path(), path, ignored);
    });
}

std::uint64_t joint_version(const TextFile& main) {
    std::uint64_t version = main.buffer().version();
    for (const TextFile& part : main.parts()) version += part.buffer().version();
    return version;
}

bool check_each_file(TextFile& main) {
    bool has_changed = false;
    for (TextFile* file : files_of(main)) has_changed = file->check_file() || has_changed;
    return has_changed;
}

TextFile& add_part(TextFile& main, const std::string& part_name, TextFile part) {
    std::list<TextFile>& parts = main.parts();
    parts.remove_if([&](const TextFile& each) { return each.part_name() == part_name; });
    part.set_part_name(part_name);
    const auto later = std::find_if(parts.begin(), parts.end(),
                                    [&](const TextFile& each) { return each.name() > part.name(); });
    return *parts.insert(later, std::move(part));
}

TextFile* open_part(TextFile& main, const std::string& part_name, const std::string& path) {
    const Result<std::string> bytes = read_file(path);
    return bytes ? decode_part(main, part_name, *bytes, path) : nullptr;
}

TextFile* open_carried_part(TextFile& main, const std::string& name) {
    return decode_part(main, name, main.companions().carried.at(name), "");
}

void open_companions(TextFile& main) {
    for (const std::string& path : main.companions().source_paths) {
        if (find_part(main, path) == nullptr) open_part(main, path, path);
    }
    for (const auto& carried : main.companions().carried) {
        if (find_part(main, carried.first) == nullptr) open_carried_part(main, carried.first);
    }
}

bool is_companion(const TextFile& main, const std::string& part_name) {
    const std::vector<std::string>& paths = main.companions().source_paths;
    return main.companions().carried.contains(part_name) ||
           std::find(paths.begin(), paths.end(), part_name) != paths.end();
}

// A file that the editor has never changed keeps its very bytes, such as line endings that are mixed.
Companions edited_companions(const TextFile& main) {
    Companions companions = main.companions();
    for (const TextFile& part : main.parts()) {
        const auto carried = companions.carried.find(part.part_name());
        if (carried != companions.carried.end() && part.buffer().version() > 0)
            carried->second = carried_bytes(part);
    }
    return companions;
}

}  // namespace rcma
