// Opening and closing documents, so that unsaved text is never lost. Saving and recovery are its two helpers.
#pragma once

#include "gui/shell/document.hpp"
#include "gui/shell/recovery.hpp"
#include "gui/shell/saving.hpp"

namespace rcma::gui {

class Dialog;

class Files {
public:
    Files(Shell& shell, std::vector<DocumentKind> kinds);

    // These are the types and the examples of all kinds of document.
    const std::vector<FileType>& types() const { return types_; }
    std::vector<Example> examples() const;
    // Gives null if no kind of document has files of that type.
    const DocumentKind* kind_of(const std::string& type) const;
    // A beginner starts with the first type that has a text to start from.
    const FileType& type_for_beginners() const;

    // Each of these first asks what should become of unsaved text.
    void open_path(const std::string& path);
    // Opens the first file of a known type, and carries the others with it. If there is no such file, they
    // can all go with the document that is shown.
    void open_together(const std::vector<NamedBytes>& files);
    void open_example(const Example& example);
    void open_new(const FileType& type);
    void open_link(std::string_view fragment);
    // The browser's address then shows the link, if the state has come from one.
    void open_state(const SharedLinkState& state, const std::string& link = {});
    // Opens a text that the document has made, and goes to that point in it. The document becomes its origin.
    // A program then runs on to the line, if one is given.
    void open_product(const NamedText& product, const Progress& progress, std::optional<int> line = {});
    void return_to_origin();
    void quit();
    bool has_quit() const { return has_quit_; }

    // Gives the file from which the one that is shown was made, or null.
    const TextFile* origin() const { return origins_.empty() ? nullptr : &origins_.back().file; }

    // Asks in that way before any action that would lose the text of all files, or only of the parts.
    enum class Closing { all_files, parts };
    void after_saving_or_discarding(const Action& action, Closing closing = Closing::all_files);
    // Opens a dialog that follows from what the user has just done, ahead of those that wait.
    void ask(std::unique_ptr<Dialog> dialog);

    // Shows the file without asking.
    void show(TextFile file);
    // Does so with the document that this window had before it was reloaded.
    void resume(TextFile file);
    // Shows an empty document. It leaves this window's draft alone, which may yet be recovered.
    void show_first_document();

    void choose_file();
    void choose_example();
    std::string start_folder();
    void copy_link();
    // Takes the link out of a browser's address.
    void forget_link();

    // The two helpers describe these.
    void save(const Action& then = {}) { saving_.save(then); }
    void save_as(const Action& then = {});
    void export_text(const std::string& ending, const std::string& text) {
        saving_.export_text(ending, text);
    }
    bool check_for_changes() { return saving_.check_for_changes(); }
    void keep_draft() { recovery_.keep_draft(); }
    bool recover_drafts() { return recovery_.recover(); }
    Recovery& recovery() { return recovery_; }

private:
    struct Origin {
        TextFile file;
        Progress progress;
    };

    TextFile& main_file();
    void show_with_origins(TextFile file, const Progress& progress, std::vector<Origin> origins);
    void open_bytes(const std::string& name, std::string_view bytes, Companions companions,
                    const std::string& view = {});
    void offer_to_carry(const std::vector<NamedBytes>& files);
    std::optional<TextFile> read_or_complain(const std::string& path);

    Shell& shell_;
    std::vector<DocumentKind> kinds_;
    std::vector<FileType> types_;
    Saving saving_;
    Recovery recovery_;
    std::vector<Origin> origins_;  // Each was made from the one before it.
    bool has_quit_ = false;
};

}  // namespace rcma::gui
