// What the shell asks of the document that it shows. Each kind of document has a folder beside the shell's.
#pragma once

#include <memory>
#include <span>

#include "editor/file_group.hpp"
#include "editor/gallery.hpp"
#include "editor/records.hpp"
#include "gui/shell/commands.hpp"
#include "gui/shell/layout.hpp"
#include "gui/shell/toolbar.hpp"
#include "text/diagnostic.hpp"

namespace rcma::gui {

class EditorPanel;

// Where the command line asks a document to open.
struct StartRequest {
    std::optional<std::uint64_t> step;
    // The document has been told to show this view, if it is not empty. A view may have steps of its own.
    // Those are meant only if it was asked for, and not just remembered.
    std::string view;
    std::optional<std::string> word;
    std::optional<int> line;
    bool is_unattended = false;  // Only a screenshot is taken, so the document must get there at once.
};

class Document {
public:
    explicit Document(TextFile file) : file_(std::move(file)) {}
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;
    virtual ~Document() = default;

    // The main file holds all others as its parts.
    TextFile& main_file() { return file_; }
    // Gives the file whose tab is in front. That is the main one at first, and again if its part is closed.
    const TextFile& file() const {
        const TextFile* shown = find_part(file_, shown_part_);
        return shown != nullptr ? *shown : file_;
    }
    TextFile& file() { return const_cast<TextFile&>(std::as_const(*this).file()); }
    void show_file(std::string part_name) { shown_part_ = std::move(part_name); }
    // Closing the document now would lose something that the user has typed.
    bool has_unsaved_text() const { return !unsaved_files_of(file_).empty(); }
    const std::vector<std::unique_ptr<Panel>>& panels() const { return panels_; }
    const CommandList& commands() const { return commands_; }

    // What it shows.

    // Gives the panel that edits the file.
    virtual EditorPanel& editor() = 0;
    // Puts the panels of the current view into the area. This is asked anew for every frame.
    virtual void lay_out(LayoutBuilder& layout, Rect area) = 0;
    virtual ToolbarContent toolbar() const = 0;
    // Changes to the view of that name, if it has one.
    virtual void show_view(std::string_view /*name*/) {}
    // Gives the part of the window's title that follows the file's name, such as "step 3, paused".
    virtual std::string status() const = 0;
    // Gives the sentences that the help shows above the keys.
    virtual std::vector<std::string_view> tips() const { return {}; }
    // Gives the errors and warnings about the text, and the files that their spans refer to.
    virtual std::span<const Diagnostic> diagnostics() const { return {}; }
    virtual const Sources* sources() const { return nullptr; }

    // What happens to its file.

    // The text may have changed, and the user has stopped typing for a moment.
    virtual void on_typing_paused() = 0;
    // The main file has been saved under another path, and perhaps as another of this kind's types.
    virtual void on_renamed() {}
    virtual void on_new_companions() {}
    // Takes over what other programs have changed on disk. Gives true if anything has changed.
    virtual bool check_files() { return check_each_file(file_); }

    // Its steps.

    // Does its share of work before a frame is drawn. Gives the seconds until it has more to do, if ever.
    virtual std::optional<double> update() { return std::nullopt; }
    // Stops stepping on by itself. Gives false if it was not doing so.
    virtual bool pause() { return false; }
    // Steps on faster or slower by so many notches. Gives false if its pace is that of the speed slider.
    virtual bool change_own_pace(int /*notches*/) { return false; }
    // A link stores the progress, and goes there when it is opened.
    virtual Progress progress() const = 0;
    virtual void go_to(const Progress& progress) = 0;
    // Says what a link would lead to.
    virtual std::string link_target() const { return "step " + std::to_string(progress().step); }
    // Fails if the document cannot do what is asked for. The message starts with the flag.
    virtual Result<Success> start(const StartRequest& request) {
        if (request.line) return Failure{"--break: this kind of file has no breakpoints"};
        if (request.step) go_to({.step = *request.step});
        return Success{};
    }

protected:
    template <typename SomePanel>
    SomePanel& add_panel(std::unique_ptr<SomePanel> panel) {
        SomePanel& added = *panel;
        panels_.push_back(std::move(panel));
        return added;
    }
    CommandList& own_commands() { return commands_; }

private:
    TextFile file_;
    std::string shown_part_;
    std::vector<std::unique_ptr<Panel>> panels_;
    CommandList commands_;
};

struct DocumentKind {
    std::vector<FileType> file_types;
    std::vector<Example> examples;
    // The file has one of the types above.
    std::function<std::unique_ptr<Document>(Shell& shell, TextFile file)> open;
};

}  // namespace rcma::gui
