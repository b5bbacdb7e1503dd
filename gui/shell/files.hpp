// Opening, saving and closing documents, so that unsaved text is never lost.
#pragma once

#include "editor/stores.hpp"
#include "gui/shell/document.hpp"

namespace rcma::gui {

class Dialog;

class Files {
public:
    Files(Shell& shell, std::vector<DocumentKind> kinds);

    // These are the types and the examples of all kinds of document.
    const std::vector<FileType>& types() const { return types_; }
    std::vector<Example> examples() const;

    // Each of these first asks what should become of unsaved text.
    void open_path(const std::string& path);
    // Opens the first file of a known type, and carries the others with it. If there is no such file, they
    // can all go with the document that is shown.
    void open_together(const std::vector<NamedBytes>& files);
    void open_example(const Example& example) {
        open_bytes(example.name, example.text, example.companions, example.view);
    }
    // Edits the companion of that name or path in the place of the document's file.
    void open_companion(const std::string& companion);
    void open_new(const FileType& type);
    void open_link(std::string_view fragment);
    void quit();
    bool has_quit() const { return has_quit_; }

    // Shows the file without asking.
    void show(TextFile file);
    // Shows an empty document. It leaves this window's draft alone, which may yet be recovered.
    void show_first_document();

    void choose_file();
    void choose_example();
    std::string start_folder();
    // `then` runs once the text is saved, and not if that fails or is cancelled.
    void save(const Action& then = {});
    void save_as(const Action& then = {});
    // Saves or downloads a text that was made from the document. Its name is the document's, with `ending`
    // in the place of the document's ending.
    void export_text(const std::string& ending, const std::string& text);
    void copy_link();

    // Makes a safety copy of the text if it is unsaved, and drops the copy if not.
    void keep_draft();
    // Offers the text that a crash has left. A window's own comes back unasked; then this gives true.
    bool recover_drafts();
    // Looks whether another program has changed a file of the document, and gives true if so.
    bool check_for_changes();

private:
    TextFile& file();
    const DocumentKind* kind_of(const std::string& type) const;
    void ask(std::unique_ptr<Dialog> dialog);
    void open_bytes(const std::string& name, std::string_view bytes, Companions companions,
                    const std::string& view = {});
    void offer_to_carry(const std::vector<NamedBytes>& files);
    void after_saving_or_discarding(const Action& action);
    std::optional<TextFile> read_or_complain(const std::string& path);
    void ask_about_conflict();
    void save_to(const std::string& path, const Action& then);
    void complain_of_saving(const std::string& problem, const std::string& path, const Action& then);
    void adopt_new_path();
    void download(const Action& then);
    void offer_draft(const StoredDraft& stored);

    Shell& shell_;
    std::vector<DocumentKind> kinds_;
    std::vector<FileType> types_;
    DraftStore drafts_;
    bool has_warned_of_lost_draft_ = false;
    bool has_quit_ = false;
};

}  // namespace rcma::gui
