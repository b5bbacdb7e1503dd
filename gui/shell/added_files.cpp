#include "gui/shell/added_files.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "editor/drafts.hpp"
#include "editor/file_group.hpp"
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

// The bytes have come from `path`, if that is not empty, and saving a text then writes it there.
void carry(Shell& shell, const std::vector<NamedBytes>& files, const std::string& path) {
    TextFile& main = shell.document().main_file();
    std::vector<std::string> names;
    for (const NamedBytes& file : files) {
        if (file.name == main.name()) continue;
        // What was downloaded of the earlier file must outlast the next download, which will lack it.
        const TextFile* earlier = find_part(main, file.name);
        if (earlier != nullptr && earlier->buffer().version() > 0) shell.files().recovery().leave_document();
        main.companions().carried[file.name] = file.bytes;
        main.parts().remove_if([&](const TextFile& each) { return each.part_name() == file.name; });
        if (!path.empty()) open_part(main, file.name, path);
        names.push_back(file.name);
    }
    if (names.empty()) return shell.tell(added_already);
    announce_companions(shell, fmt::format("Added {} to {}.", list_in_prose(names), main.name()));
}

void carry_after_asking(Shell& shell, const std::vector<NamedBytes>& files, const std::string& path) {
    std::vector<std::string> endangered;
    for (const NamedBytes& file : files) {
        const TextFile* part = find_part(shell.document().main_file(), file.name);
        if (part != nullptr && part->is_unsaved()) endangered.push_back(file.name);
    }
    const Action perform = [&shell, files, path] { carry(shell, files, path); };
    if (endangered.empty()) return perform();
    shell.files().ask(choice_dialog(
        "Unsaved changes", fmt::format("This would replace your changes to {}.", list_in_prose(endangered)),
        {{.label = "Replace", .perform = perform, .is_risky = true}, {"Cancel"}}));
}

// A file of the document's own type is a further source. Any other is carried, and found by its name alone.
void add_path(Shell& shell, const std::string& written) {
    TextFile& main = shell.document().main_file();
    const std::string path = resolved_path(written);
    const std::string name = std::filesystem::path(path).filename().string();
    Result<std::string> bytes = read_file(path);
    if (!bytes)
        return shell.files().ask(
            message_dialog("Cannot add the file", fmt::format("Cannot read '{}': {}.", path, bytes.error())));
    if (has_file_at(main, path)) return shell.tell(added_already);
    const FileType* type = type_of_path(shell.files().types(), path);
    if (type == nullptr || type->ending != main.type())
        return carry_after_asking(shell, {{name, std::move(*bytes)}}, path);
    if (is_companion(main, path)) return shell.tell(added_already);
    main.companions().source_paths.push_back(path);
    announce_companions(shell, fmt::format("Added {} to {}.", name, main.name()));
}

}  // namespace

void choose_files_to_add(Shell& shell) {
    if (!shell.platform().has_paths()) return shell.platform().pick_files(Event::Kind::added_files);
    shell.ask(open_dialog(shell.files().start_folder(), {},
                          [&shell](const std::string& path) { add_path(shell, path); }));
}

void carry_files(Shell& shell, const std::vector<NamedBytes>& files) {
    carry_after_asking(shell, files, "");
}

void remove_added_files(Shell& shell) {
    const Action remove = [&shell] {
        // What was downloaded of them must outlast the next download, which will lack them.
        shell.files().recovery().leave_document();
        TextFile& main = shell.document().main_file();
        main.companions().carried.clear();
        main.companions().source_paths.clear();
        main.parts().clear();
        announce_companions(shell, fmt::format("{} stands alone now.", main.name()));
    };
    shell.files().after_saving_or_discarding(remove, Files::Closing::parts);
}

}  // namespace rcma::gui
