// The dialogs. One is open at a time, and it gets all keys.
#pragma once

#include <functional>
#include <memory>

#include "debugger/editing/text_buffer.hpp"
#include "gui/platform/events.hpp"
#include "text/result.hpp"

namespace rcma::gui {

struct Ui;

class Dialog {
public:
    Dialog(std::string heading, float wanted_width) : title(std::move(heading)), width(wanted_width) {}
    virtual ~Dialog() = default;

    virtual void draw(Ui& ui) = 0;
    // False leaves the key to the field. Escape closes.
    virtual bool take_key(Ui& ui, const Key& key);
    virtual TextBuffer* field() { return nullptr; }

    std::string title;
    float width;
    bool is_closed = false;
};

// Draws the first of the dialogs, after dropping those that are closed.
void draw_dialogs(Ui& ui);
// These serve the dialogs' own drawing.
void dialog_field(Ui& ui, TextBuffer& buffer);
// The height that a list may take, if `taken` is needed for the rest. In pixels.
float list_height(const Ui& ui, float wanted, float taken);

struct Choice {
    std::string label;
    std::function<void(Ui&)> perform;
};

// Why a field's text is refused, if it is.
using Outcome = std::optional<Failure>;

// Enter takes the first choice, Escape the last, and a letter the one that starts with it.
std::unique_ptr<Dialog> choice_dialog(std::string title, std::string message, std::vector<Choice> choices);
std::unique_ptr<Dialog> message_dialog(std::string title, std::string message);
std::unique_ptr<Dialog> field_dialog(std::string title, std::string message, std::string text,
                                     std::function<Outcome(Ui&, const std::string&)> accept);
// With a name it is for writing, and asks before it replaces a file.
std::unique_ptr<Dialog> file_dialog(std::string verb, const std::string& folder, const std::string& name,
                                    std::function<void(Ui&, const std::string&)> accept);
std::unique_ptr<Dialog> gallery_dialog();
std::unique_ptr<Dialog> help_dialog();

// A failure's message with a capital and a full stop.
std::string sentence(std::string message);

}  // namespace rcma::gui
