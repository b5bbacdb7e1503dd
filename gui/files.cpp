#include "gui/files.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "debugger/editing/link.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

void after_saving_or_discarding(Ui& ui, const Action& action) {
    if (!ui.workspace.document.is_unsaved()) return action(ui);
    ui.ask(choice_dialog(
        "Unsaved changes", fmt::format("Save the changes to {}?", ui.workspace.document.name()),
        {{"Save", [action](Ui& asking) { save(asking, action); }}, {"Discard", action}, {"Cancel"}}));
}

void open_document(Ui& ui, const Document& document) {
    after_saving_or_discarding(ui, [document](Ui& asking) { show_document(asking, document); });
}

void reset_view(Ui& ui) {
    ui.focus = Focus::none;
    ui.enlarged.reset();
    ui.raised = {};
    ui.should_show_cursor = true;
    ui.keeper.keep(ui.workspace.document);
}

void save_to(Ui& ui, const std::string& path, const Action& then) {
    Document& document = ui.workspace.document;
    const std::string old_path = document.path();
    if (const std::optional<Failure> failure = document.save(path)) {
        std::vector<Choice> choices{{"Save elsewhere…", [then](Ui& asking) { save_as(asking, then); }},
                                    {"Cancel"}};
        if (!document.bytes()) {
            choices[0] = {"Save as UTF-8", [path, then](Ui& asking) {
                              asking.workspace.document.use_utf8();
                              save_to(asking, path, then);
                          }};
        }
        return ui.ask(choice_dialog("The text is not saved", sentence(failure->message), choices));
    }
    if (document.path() != old_path) ui.workspace.rebuild();
    ui.settings.add_recent(document.path());
    ui.keeper.keep(document);
    if (then) then(ui);
}

void download(Ui& ui, const Action& then) {
    Document& document = ui.workspace.document;
    if (!document.bytes()) {
        document.use_utf8();
        ui.tell("Saved as UTF-8, since the file's old encoding lacks a character of the text.");
    }
    ui.platform.download(document.name(), *document.bytes());
    document.mark_saved();
    ui.keeper.keep(document);
    if (then) then(ui);
}

void offer_draft(Ui& ui, const StoredDraft& stored) {
    const Action restore = [stored](Ui& asking) {
        after_saving_or_discarding(asking, [stored](Ui& sure) {
            show_document(sure, Document::recover(stored.draft));
            sure.keeper.drop(stored.name);
        });
    };
    const std::string& name = stored.draft.path.empty() ? stored.draft.source.name : stored.draft.path;
    ui.ask(choice_dialog("Unsaved text",
                         fmt::format("Another window had changes to {} that were not saved.", name),
                         {{"Restore", restore},
                          {"Discard", [stored](Ui& asking) { asking.keeper.drop(stored.name); }},
                          {"Later"}}));
}

}  // namespace

void show_document(Ui& ui, Document document) {
    if (!document.path().empty()) ui.settings.add_recent(document.path());
    ui.workspace.open(std::move(document));
    reset_view(ui);
}

// The file is read again after the question, which may have saved to it.
void open_path(Ui& ui, const std::string& path) {
    const auto open = [path](Ui& asking, bool shows) {
        Result<Document> document = Document::open(path);
        if (!document) asking.ask(message_dialog("Cannot open the file", sentence(document.error())));
        if (document && shows) show_document(asking, std::move(*document));
        return static_cast<bool>(document);
    };
    if (open(ui, false)) after_saving_or_discarding(ui, [open](Ui& asking) { open(asking, true); });
}

void open_bytes(Ui& ui, const std::string& name, std::string_view bytes) {
    auto source = decode_source(name, bytes, std::nullopt);
    if (!source) return ui.ask(message_dialog("Cannot open the file", sentence(source.error())));
    open_document(ui, Document(std::move(*source)));
}

void open_example(Ui& ui, const Example& example) {
    open_bytes(ui, example.name, example.text);
}

void open_new(Ui& ui, Language language) {
    const char* start =
        language == Language::c ? "#include <stdio.h>\n\nint main(void) {\n    return 0;\n}\n" : "";
    after_saving_or_discarding(ui, [=](Ui& asking) {
        show_document(asking,
                      Document({fmt::format("untitled.{}", name_of(language)), "", start, {}, language}));
        asking.focus = Focus::editor;
    });
}

void open_link(Ui& ui, std::string_view fragment) {
    const Result<Moment> moment = decode_link(fragment);
    if (!moment) return ui.ask(message_dialog("Cannot open the link", moment.error()));
    after_saving_or_discarding(ui, [moment](Ui& asking) {
        asking.workspace.open(*moment);
        reset_view(asking);
    });
}

void quit(Ui& ui) {
    after_saving_or_discarding(ui, [](Ui& asking) {
        asking.keeper.drop_own();
        asking.should_quit = true;
    });
}

std::string start_folder(const Ui& ui) {
    std::error_code ignored;
    const std::filesystem::path path = ui.workspace.document.path();
    return (path.empty() ? std::filesystem::current_path(ignored) : path.parent_path()).string();
}

void choose_file(Ui& ui) {
    if (!ui.platform.has_paths()) return ui.platform.pick_file();
    ui.ask(file_dialog("Open", start_folder(ui), "", open_path));
}

void save(Ui& ui, const Action& then) {
    if (!ui.platform.has_paths()) return download(ui, then);
    if (ui.workspace.document.path().empty()) return save_as(ui, then);
    // What another editor has just saved must not be overwritten unseen.
    if (check_files(ui) && ui.workspace.document.has_conflict()) return;
    save_to(ui, ui.workspace.document.path(), then);
}

void save_as(Ui& ui, const Action& then) {
    ui.ask(file_dialog("Save", start_folder(ui), ui.workspace.document.name(),
                       [then](Ui& asking, const std::string& path) { save_to(asking, path, then); }));
}

bool recover_drafts(Ui& ui) {
    bool has_own = false;
    for (const StoredDraft& stored : ui.keeper.drafts()) {
        has_own = has_own || stored.is_own;
        stored.is_own ? show_document(ui, Document::recover(stored.draft)) : offer_draft(ui, stored);
    }
    return has_own;
}

bool check_files(Ui& ui) {
    if (!ui.workspace.check_files()) return false;
    const Document& document = ui.workspace.document;
    if (!document.has_conflict()) {
        ui.tell("Reloaded, because another program has changed the file.");
        return true;
    }
    const auto resolver = [](bool takes_file) {
        return [takes_file](Ui& asking) { asking.workspace.document.resolve_conflict(takes_file); };
    };
    ui.ask(choice_dialog("The file has changed",
                         fmt::format("Another program has changed {}, and you have unsaved changes here. If "
                                     "you load the file, Ctrl+Z brings yours back.",
                                     document.name()),
                         {{"Load the file", resolver(true)}, {"Keep mine", resolver(false)}}));
    return true;
}

}  // namespace rcma::gui
