#include "gui/shell/added_files.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "gui/shell/shell.hpp"
#include "text/files.hpp"

namespace rcma::gui {
namespace {

constexpr const char* added_already = "That file is a part of this already.";

void announce_companions(Shell& shell, const std::string& news) {
    shell.document().on_new_companions();
    shell.files().keep_draft();
    shell.tell(news);
}

// A file of the document's own type is followed on disk. Of any other, a copy is taken.
void add_path(Shell& shell, const std::string& written) {
    TextFile& file = shell.document().file();
    const std::string path = std::filesystem::path(written).lexically_normal().string();
    const std::string name = std::filesystem::path(path).filename().string();
    Result<std::string> bytes = read_file(path);
    if (!bytes)
        return shell.ask(
            message_dialog("Cannot add the file", fmt::format("Cannot read '{}': {}.", path, bytes.error())));
    const FileType* type = type_of_path(shell.files().types(), path);
    if (type == nullptr || type->ending != file.type())
        return carry_files(shell, {{name, std::move(*bytes)}});

    std::vector<std::string>& paths = file.companions().source_paths;
    if (path == file.path() || std::count(paths.begin(), paths.end(), path) > 0)
        return shell.tell(added_already);
    paths.push_back(path);
    announce_companions(shell, fmt::format("Added {} to {}.", name, file.name()));
}

}  // namespace

void choose_files_to_add(Shell& shell) {
    if (!shell.platform().has_paths()) return shell.platform().pick_files(Event::Kind::added_files);
    shell.ask(open_dialog(shell.files().start_folder(), {},
                          [&shell](const std::string& path) { add_path(shell, path); }));
}

void carry_files(Shell& shell, const std::vector<NamedBytes>& files) {
    TextFile& file = shell.document().file();
    std::string names;
    for (const NamedBytes& each : files) {
        if (each.name == file.name()) continue;
        file.companions().carried[each.name] = each.bytes;
        names += (names.empty() ? "" : ", ") + each.name;
    }
    if (names.empty()) return shell.tell(added_already);
    announce_companions(shell, fmt::format("Added {} to {}.", names, file.name()));
}

void remove_added_files(Shell& shell) {
    TextFile& file = shell.document().file();
    file.companions().carried.clear();
    file.companions().source_paths.clear();
    announce_companions(shell, fmt::format("{} stands alone now.", file.name()));
}

}  // namespace rcma::gui
