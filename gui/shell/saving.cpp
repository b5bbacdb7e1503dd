#include "gui/shell/saving.hpp"

#include <fmt/core.h>

#include "editor/file_group.hpp"
#include "gui/shell/editor_panel.hpp"
#include "gui/shell/shell.hpp"
#include "text/files.hpp"

namespace rcma::gui {

TextFile& Saving::main_file() {
    return shell_.document().main_file();
}

void Saving::save(const Action& then) {
    // A file without changes of ours takes over those on disk, and then there is nothing to ask about it.
    shell_.document().check_files();
    std::vector<const TextFile*> files = unsaved_files_of(main_file());
    if (files.empty()) files.push_back(&shell_.document().file());
    // Those that have a path come first, so they are saved even if the user gives none for the others.
    std::stable_partition(files.begin(), files.end(),
                          [](const TextFile* each) { return !each->path().empty(); });
    std::vector<std::string> part_names;
    part_names.reserve(files.size());
    for (const TextFile* file : files) part_names.push_back(file->part_name());

    if (shell_.platform().has_paths()) return save_each(std::move(part_names), then);
    download(part_names);
    if (then) then();
}

void Saving::save_each(std::vector<std::string> part_names, const Action& then) {
    if (part_names.empty()) {
        if (then) then();
        return;
    }
    const std::string first = part_names.front();
    part_names.erase(part_names.begin());
    save_one(first, [this, part_names, then] { save_each(part_names, then); });
}

void Saving::save_one(const std::string& part_name, const Action& then) {
    TextFile* file = find_part(main_file(), part_name);
    if (file == nullptr) return then();
    if (file->path().empty()) return save_as(part_name, then);
    // The question here makes the news of a conflict needless.
    file->take_news();
    if (file->would_overwrite_changes()) return ask_before_overwriting(*file, then);
    save_to(part_name, file->path(), then);
}

void Saving::ask_before_overwriting(const TextFile& file, const Action& then) {
    const std::string& part_name = file.part_name();
    const Action overwrite = [this, part_name, path = file.path(), then] { save_to(part_name, path, then); };
    shell_.files().ask(choice_dialog(
        "The file has changed",
        fmt::format("{} may hold changes that were made elsewhere, and saving would overwrite them.",
                    file.path()),
        {{"Save elsewhere…", [this, part_name, then] { save_as(part_name, then); }},
         {.label = "Overwrite", .perform = overwrite, .is_risky = true},
         {"Cancel"}}));
}

void Saving::save_as(const std::string& part_name, const Action& then) {
    const TextFile* file = find_part(main_file(), part_name);
    if (file == nullptr) return;
    const std::string folder = file->path().empty() ? shell_.files().start_folder() : file->folder();
    shell_.files().ask(
        write_dialog("Save", folder, file->name(),
                     [this, part_name, then](const std::string& path) { save_to(part_name, path, then); }));
}

void Saving::save_to(const std::string& part_name, const std::string& path, const Action& then) {
    TextFile* file = find_part(main_file(), part_name);
    if (file == nullptr) return;
    const std::string old_path = file->path();
    // The other files go on referring to a part by its old path, so under another it can only be copied.
    const bool is_copy = !part_name.empty() && !old_path.empty() && resolved_path(path) != old_path;
    const Result<Success> saved = is_copy ? file->save_copy(path) : file->save(path);
    if (!saved) return complain(*file, saved.error(), path, then);

    if (is_copy) shell_.tell(fmt::format("Saved a copy of {} as {}", file->name(), resolved_path(path)));
    if (part_name.empty()) shell_.settings().add_recent(file->path());
    if (part_name.empty() && file->path() != old_path) adopt_new_path();
    shell_.files().keep_draft();
    if (then) then();
}

void Saving::complain(const TextFile& file, const std::string& problem, const std::string& path,
                      const Action& then) {
    const std::string& part_name = file.part_name();
    const Choice elsewhere{"Save elsewhere…", [this, part_name, then] { save_as(part_name, then); }};
    const Choice as_utf8{"Save as UTF-8", [this, part_name, path, then] {
                             if (TextFile* again = find_part(main_file(), part_name)) again->use_utf8();
                             save_to(part_name, path, then);
                         }};
    const bool can_be_encoded = static_cast<bool>(file.bytes());
    shell_.files().ask(choice_dialog("The text is not saved", sentence(problem),
                                     {can_be_encoded ? elsewhere : as_utf8, {"Cancel"}}));
}

// Saving under another ending changes the file's type, and with that perhaps the kind of document.
void Saving::adopt_new_path() {
    Files& files = shell_.files();
    TextFile& main = main_file();
    const DocumentKind* old_kind = files.kind_of(main.type());
    if (const FileType* type = type_of_path(files.types(), main.path())) main.set_type(type->ending);
    if (files.kind_of(main.type()) == old_kind) return shell_.document().on_renamed();
    files.show(main);
}

void Saving::download(const std::vector<std::string>& part_names) {
    for (const std::string& part_name : part_names) {
        TextFile& file = *find_part(main_file(), part_name);
        if (!file.bytes()) {
            file.use_utf8();
            shell_.tell("Saved as UTF-8, since the file's old encoding lacks a character of the text.");
        }
        shell_.platform().download(file.name(), *file.bytes());
        file.mark_saved();
    }
    // A link in the address has an earlier text, which a reload would bring back.
    shell_.files().forget_link();
    shell_.files().recovery().keep_download();
}

void Saving::export_text(const std::string& ending, const std::string& text) {
    const std::string name = main_file().name().substr(0, main_file().name().rfind('.')) + ending;
    if (!shell_.platform().has_paths()) return shell_.platform().download(name, text);
    shell_.files().ask(write_dialog("Export", shell_.files().start_folder(), name,
                                    [this, text](const std::string& path) { export_to(path, text); }));
}

void Saving::export_to(const std::string& path, const std::string& text) {
    const Result<Success> written =
        has_file_at(main_file(), path) ? Failure{"it is open in the editor"} : write_file(path, text);
    if (written) return shell_.tell("Saved " + path);
    shell_.files().ask(
        message_dialog("Cannot export", fmt::format("Cannot write '{}': {}.", path, written.error())));
}

// A check on the way to saving or closing may have left news too.
bool Saving::check_for_changes() {
    const bool has_changed = shell_.document().check_files();
    bool has_news = false;
    for (TextFile* file : files_of(main_file())) has_news = report_news(*file) || has_news;
    if (has_changed && !has_news) shell_.tell("Brought up to date with the files on disk.");
    if (has_changed || has_news) shell_.files().keep_draft();
    return has_changed || has_news;
}

bool Saving::report_news(TextFile& file) {
    const Action load = [this, part_name = file.part_name()] {
        if (TextFile* again = find_part(main_file(), part_name)) again->revert();
        shell_.document().editor().show_file(part_name);
        shell_.document().on_typing_paused();
        shell_.files().keep_draft();
    };
    switch (file.take_news()) {
    case TextFile::News::none: return false;
    case TextFile::News::reloaded:
        shell_.tell(fmt::format("Reloaded {}, because another program has changed it.", file.name()));
        return true;
    case TextFile::News::deleted:
        shell_.tell(fmt::format("{} has been deleted or moved. Saving writes it anew.", file.name()));
        return true;
    case TextFile::News::conflict:
        // This may come up while the user types and be answered by a stray key. So keeping one's own text
        // does not settle the conflict, and saving asks again.
        shell_.dialogs().add_first(
            choice_dialog("The file has changed",
                          fmt::format("Another program has changed {}, and you have unsaved changes here. If "
                                      "you load the file, Ctrl+Z brings yours back.",
                                      file.name()),
                          {{.label = "Load the file", .perform = load, .is_risky = true}, {"Keep mine"}}),
            DialogQueue::Owner::document);
        return true;
    }
    RCMA_UNREACHABLE("all news is reported");
}

}  // namespace rcma::gui
