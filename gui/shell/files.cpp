#include "gui/shell/files.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "editor/link.hpp"
#include "gui/shell/added_files.hpp"
#include "gui/shell/editor_panel.hpp"
#include "gui/shell/shell.hpp"
#include "text/files.hpp"

namespace rcma::gui {
namespace {

TextFile untitled(const FileType& type, const std::string& text) {
    return TextFile({.name = "untitled." + type.ending, .text = text, .type = type.ending});
}

}  // namespace

Files::Files(Shell& shell, std::vector<DocumentKind> kinds)
    : shell_(shell),
      kinds_(std::move(kinds)),
      drafts_(shell.platform().storage(), shell.platform().window_id()) {
    for (const DocumentKind& kind : kinds_) {
        for (const FileType& type : kind.file_types) {
            RCMA_ASSERT(kind_of(type.ending) == &kind, "no two kinds of document have the same ending");
            types_.push_back(type);
        }
    }
    RCMA_ASSERT(!types_.empty(), "the window can open some type of file");
}

std::vector<Example> Files::examples() const {
    std::vector<Example> all;
    for (const DocumentKind& kind : kinds_) all.insert(all.end(), kind.examples.begin(), kind.examples.end());
    return all;
}

TextFile& Files::file() {
    return shell_.document().file();
}

const DocumentKind* Files::kind_of(const std::string& type) const {
    for (const DocumentKind& kind : kinds_) {
        for (const FileType& each : kind.file_types) {
            if (each.ending == type) return &kind;
        }
    }
    return nullptr;
}

void Files::ask(std::unique_ptr<Dialog> dialog) {
    shell_.dialogs().add_first(std::move(dialog), DialogQueue::Owner::window);
}

void Files::after_saving_or_discarding(const Action& action) {
    if (!file().is_unsaved()) return action();
    ask(choice_dialog("Unsaved changes", fmt::format("Save the changes to {}?", file().name()),
                      {{"Save", [this, action] { save(action); }}, {"Discard", action}, {"Cancel"}}));
}

void Files::show_first_document() {
    shell_.replace_document(*kind_of(types_.front().ending), untitled(types_.front(), ""));
}

void Files::show(TextFile file) {
    // A draft or a link may have a type that only a later release knows. Its text is shown all the same.
    if (kind_of(file.type()) == nullptr) file.set_type(types_.front().ending);
    if (!file.path().empty()) shell_.settings().add_recent(file.path());
    const DocumentKind& kind = *kind_of(file.type());
    shell_.replace_document(kind, std::move(file));
    keep_draft();
}

std::optional<TextFile> Files::read_or_complain(const std::string& path) {
    Result<TextFile> opened = TextFile::open(path, types_);
    if (opened) return std::move(*opened);
    ask(message_dialog("Cannot open the file", sentence(opened.error())));
    return std::nullopt;
}

// The file is read once to spare the user a needless question, and again after the question, whose answer
// may have saved to that very file.
void Files::open_path(const std::string& path) {
    if (!read_or_complain(path)) return;
    after_saving_or_discarding([this, path] {
        if (std::optional<TextFile> opened = read_or_complain(path)) show(std::move(*opened));
    });
}

void Files::open_together(const std::vector<NamedBytes>& files) {
    const auto first = std::find_if(files.begin(), files.end(), [&](const NamedBytes& each) {
        return type_of_path(types_, each.name) != nullptr;
    });
    if (first == files.end()) return offer_to_carry(files);
    Companions companions;
    for (const NamedBytes& each : files) {
        if (&each != &*first) companions.carried[each.name] = each.bytes;
    }
    open_bytes(first->name, first->bytes, std::move(companions));
}

// They may be headers or data, or a source with a wrong ending.
void Files::offer_to_carry(const std::vector<NamedBytes>& files) {
    RCMA_ASSERT(!files.empty(), "a platform reports files only if there are any");
    ask(choice_dialog(
        "Cannot open the file", sentence(TextFile::from_bytes(files.front().name, "", types_).error()),
        {{"Add to " + file().name(), [this, files] { carry_files(shell_, files); }}, {"Cancel"}}));
}

void Files::open_companion(const std::string& companion) {
    after_saving_or_discarding([this, companion] {
        Result<TextFile> opened = file().swapped_with(companion, types_);
        if (!opened) return ask(message_dialog("Cannot open the file", sentence(opened.error())));
        show(std::move(*opened));
        shell_.document().editor().start_editing();
    });
}

void Files::open_bytes(const std::string& name, std::string_view bytes, Companions companions,
                       const std::string& view) {
    const Result<TextFile> opened = TextFile::from_bytes(name, bytes, types_, std::move(companions));
    if (!opened) return ask(message_dialog("Cannot open the file", sentence(opened.error())));
    after_saving_or_discarding([this, opened, view] {
        show(*opened);
        if (!view.empty()) shell_.document().show_view(view);
    });
}

void Files::open_new(const FileType& type) {
    after_saving_or_discarding([this, type] {
        show(untitled(type, type.new_text));
        shell_.panels().focus(shell_.document().editor());
    });
}

void Files::open_link(std::string_view fragment) {
    const Result<SharedLinkState> state = decode_link(fragment);
    if (!state) return ask(message_dialog("Cannot open the link", state.error()));
    after_saving_or_discarding([this, state] {
        show(
            TextFile({.name = state->name, .text = state->text, .type = state->type}, "", state->companions));
        shell_.document().go_to(state->progress);
    });
}

void Files::copy_link() {
    const Result<std::string> link = encode_link({.name = file().name(),
                                                  .type = file().type(),
                                                  .text = file().buffer().text(),
                                                  .progress = shell_.document().progress(),
                                                  .companions = file().companions()});
    if (!link) return ask(message_dialog("Cannot make a link", link.error()));
    shell_.platform().set_clipboard(shell_.platform().set_fragment(*link));
    shell_.tell(fmt::format("The link to step {} is on the clipboard.", shell_.document().progress().step));
}

void Files::quit() {
    after_saving_or_discarding([this] {
        drafts_.drop_own();
        has_quit_ = true;
    });
}

// A file dialog starts in the document's folder, or else in the current one.
std::string Files::start_folder() {
    std::error_code ignored;
    const std::filesystem::path path = file().path();
    return (path.empty() ? std::filesystem::current_path(ignored) : path.parent_path()).string();
}

void Files::choose_file() {
    if (!shell_.platform().has_paths()) return shell_.platform().pick_files(Event::Kind::files);
    ask(open_dialog(start_folder(), types_, [this](const std::string& path) { open_path(path); }));
}

void Files::choose_example() {
    ask(gallery_dialog(examples()));
}

void Files::save(const Action& then) {
    if (!shell_.platform().has_paths()) return download(then);
    if (file().path().empty()) return save_as(then);
    // What another editor has just saved must not be overwritten unseen.
    if (file().has_conflict()) return ask_about_conflict();
    if (check_for_changes() && file().has_conflict()) return;
    save_to(file().path(), then);
}

void Files::save_as(const Action& then) {
    ask(write_dialog("Save", start_folder(), file().name(),
                     [this, then](const std::string& path) { save_to(path, then); }));
}

void Files::save_to(const std::string& path, const Action& then) {
    const std::string old_path = file().path();
    const Result<Success> saved = file().save(path);
    if (!saved) return complain_of_saving(saved.error(), path, then);
    if (file().path() != old_path) adopt_new_path();
    shell_.settings().add_recent(file().path());
    keep_draft();
    if (then) then();
}

void Files::complain_of_saving(const std::string& problem, const std::string& path, const Action& then) {
    const Choice elsewhere{"Save elsewhere…", [this, then] { save_as(then); }};
    const Choice as_utf8{"Save as UTF-8", [this, path, then] {
                             file().use_utf8();
                             save_to(path, then);
                         }};
    const bool can_be_encoded = static_cast<bool>(file().bytes());
    ask(choice_dialog("The text is not saved", sentence(problem),
                      {can_be_encoded ? elsewhere : as_utf8, {"Cancel"}}));
}

// Saving under another ending changes the file's type, and with that perhaps the kind of document.
void Files::adopt_new_path() {
    const DocumentKind* old_kind = kind_of(file().type());
    if (const FileType* type = type_of_path(types_, file().path())) file().set_type(type->ending);
    if (kind_of(file().type()) == old_kind) return shell_.document().on_renamed();
    show(file());
}

void Files::download(const Action& then) {
    if (!file().bytes()) {
        file().use_utf8();
        shell_.tell("Saved as UTF-8, since the file's old encoding lacks a character of the text.");
    }
    shell_.platform().download(file().name(), *file().bytes());
    file().mark_saved();
    keep_draft();
    if (then) then();
}

void Files::export_text(const std::string& ending, const std::string& text) {
    const std::string name = file().name().substr(0, file().name().rfind('.')) + ending;
    if (!shell_.platform().has_paths()) return shell_.platform().download(name, text);
    ask(write_dialog("Export", start_folder(), name, [this, text](const std::string& path) {
        const Result<Success> written = write_file(path, text);
        if (written) return shell_.tell("Saved " + path);
        ask(message_dialog("Cannot export", fmt::format("Cannot write '{}': {}.", path, written.error())));
    }));
}

void Files::keep_draft() {
    const Result<Success> kept = drafts_.keep(file());
    if (!kept && !std::exchange(has_warned_of_lost_draft_, true)) shell_.tell(kept.error());
}

bool Files::recover_drafts() {
    bool has_own = false;
    for (const Result<StoredDraft>& stored : drafts_.load()) {
        if (!stored) {
            shell_.tell(stored.error());
        } else if (stored->is_own) {
            has_own = true;
            show(TextFile::recover(stored->draft.content, stored->draft.path, stored->draft.companions));
        } else {
            offer_draft(*stored);
        }
    }
    return has_own;
}

void Files::offer_draft(const StoredDraft& stored) {
    const Action restore = [this, stored] {
        show(TextFile::recover(stored.draft.content, stored.draft.path, stored.draft.companions));
        drafts_.drop(stored);
    };
    const std::string& name = stored.draft.path.empty() ? stored.draft.content.name : stored.draft.path;
    shell_.dialogs().add(
        choice_dialog("Unsaved text",
                      fmt::format("Another window had changes to {} that were not saved.", name),
                      {{"Restore", [this, restore] { after_saving_or_discarding(restore); }},
                       {"Discard", [this, stored] { drafts_.drop(stored); }},
                       {"Later"}}),
        DialogQueue::Owner::window);
}

bool Files::check_for_changes() {
    const std::uint64_t version = file().buffer().version();
    if (!shell_.document().check_files()) return false;
    if (file().has_conflict()) {
        ask_about_conflict();
    } else if (file().buffer().version() != version) {
        shell_.tell("Reloaded, because another program has changed the file.");
    } else {
        shell_.tell("Translated anew, because another of its files has changed.");
    }
    return true;
}

void Files::ask_about_conflict() {
    shell_.dialogs().add_first(
        choice_dialog("The file has changed",
                      fmt::format("Another program has changed {}, and you have unsaved changes here. If "
                                  "you load the file, Ctrl+Z brings yours back.",
                                  file().name()),
                      {{"Load the file", [this] { file().resolve_conflict(TextFile::Version::on_disk); }},
                       {"Keep mine", [this] { file().resolve_conflict(TextFile::Version::in_editor); }}}),
        DialogQueue::Owner::document);
}

}  // namespace rcma::gui
