// The dialogs. One is open at a time, and it gets all keys.
#pragma once

#include <deque>
#include <memory>

#include "editor/gallery.hpp"
#include "editor/text_file.hpp"
#include "gui/shell/canvas.hpp"
#include "gui/shell/events.hpp"

namespace rcma::gui {

class Shell;

class Dialog {
public:
    Dialog(std::string title, float width) : title_(std::move(title)), width_(width) {}
    virtual ~Dialog() = default;

    const std::string& title() const { return title_; }
    float width() const { return width_; }
    bool is_closed() const { return is_closed_; }
    void close() { is_closed_ = true; }

    virtual void draw(Shell& shell) = 0;
    // Gives false to leave the key to the field. Escape closes.
    virtual bool take_key(Shell& shell, const Key& key);
    virtual TextBuffer* field() { return nullptr; }

private:
    std::string title_;
    float width_;
    bool is_closed_ = false;
};

// The first dialog is open, and the others wait for their turn. A dialog that closes is only dropped later,
// because it closes itself from within its own methods.
class DialogQueue {
public:
    enum class Owner { window, document };

    void add(std::unique_ptr<Dialog> dialog, Owner owner) { entries_.push_back({std::move(dialog), owner}); }
    // A question that follows from what the user has just done must come before those that wait. By the time
    // that they are answered, it could be about another document.
    void add_first(std::unique_ptr<Dialog> dialog, Owner owner) {
        entries_.push_front({std::move(dialog), owner});
    }
    Dialog* front() const { return entries_.empty() ? nullptr : entries_.front().dialog.get(); }
    void close_all_of(Owner owner);
    void drop_closed();
    void draw(Shell& shell);

private:
    struct Entry {
        std::unique_ptr<Dialog> dialog;
        Owner owner = Owner::window;
    };

    std::deque<Entry> entries_;
};

// These serve the dialogs' own drawing.
void dialog_text(const Canvas& canvas, const std::string& text);
void dialog_field(const Canvas& canvas, TextBuffer& buffer);
bool dialog_button(const Canvas& canvas, const std::string& label, bool is_default = false);
// Puts the next button beside the last one, if there is room for it there.
void beside_if_room(const std::string& label);
// Draws a row of a list or a menu, and gives true if it was clicked. `name` is for the screen record, where
// the text will not do.
bool list_item(const Canvas& canvas, std::size_t row, const std::string& text, bool is_selected = false,
               const std::string& name = {});
// Gives the height in pixels that a list may take, if `taken` is needed for the rest of the dialog.
float list_height(const Canvas& canvas, float wanted, float taken);

struct Choice {
    std::string label;
    Action perform;
    bool is_risky = false;  // It destroys something, so a stray key must not choose it.
};

// What a question shows below its message.
struct Details {
    std::string warning;
    std::string preview;  // These are lines of a source, each with its line end.
};

// It gets the text of a field. If it fails, the dialog says why and stays open.
using AcceptText = std::function<Result<Success>(const std::string& text)>;
using AcceptPath = std::function<void(const std::string& path)>;

// Escape takes the last choice, and a letter the one that starts with it. Enter takes the marked one, which
// is the first until Tab or an arrow moves the mark.
std::unique_ptr<Dialog> choice_dialog(std::string title, std::string message, std::vector<Choice> choices,
                                      Details details = {});
// The choices stand below each other, and Escape takes none.
std::unique_ptr<Dialog> list_dialog(std::string title, std::string message, std::vector<Choice> choices);
std::unique_ptr<Dialog> message_dialog(std::string title, std::string message);
std::unique_ptr<Dialog> field_dialog(std::string title, std::string message, std::string text,
                                     AcceptText accept);
// It lists the files of those types, or all if there are none.
std::unique_ptr<Dialog> open_dialog(const std::string& folder, std::vector<FileType> types,
                                    AcceptPath accept);
// It suggests the name, and asks before it replaces a file.
std::unique_ptr<Dialog> write_dialog(std::string verb, const std::string& folder, const std::string& name,
                                     AcceptPath accept);
// It opens at the part that has the first example of that type of file.
std::unique_ptr<Dialog> gallery_dialog(const std::vector<Example>& examples, const std::string& type);
std::unique_ptr<Dialog> help_dialog();

// Gives a failure's message with a capital and a full stop.
std::string sentence(std::string message);

}  // namespace rcma::gui
