// A panel shows one side of a document. It draws into the area that it is given, and keeps its own state.
#pragma once

#include "gui/shell/events.hpp"

namespace rcma::gui {

class Shell;

struct PanelArea {
    Rect content;
    Rect heading;  // This is the free room in its heading, for a note or a small button. It may be empty.
};

// What became of a key that a panel was offered.
enum class KeyUse {
    none,     // The key may still be a command.
    editing,  // More keys may follow within the same frame.
    command,  // A frame must be drawn before the next key.
};

class Panel {
public:
    Panel(Shell& shell, std::string title) : shell_(shell), title_(std::move(title)) {}
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
    virtual ~Panel() = default;

    // No two panels that are shown have the same title.
    const std::string& title() const { return title_; }

    virtual void draw(const PanelArea& area) = 0;
    // A panel that has a place of that size to itself may do without its heading.
    virtual bool needs_heading(Rect /*place*/) const { return true; }
    // Something has appeared in it that the user has not seen yet, so its tab gets a mark.
    virtual bool has_news() const { return false; }
    // A layout may ask how tall the content would like to be.
    virtual float wanted_height() const { return 0; }
    // The panels have got other sizes, so what matters may have to be scrolled into view again.
    virtual void on_new_layout() {}

    // The user zooms with the mouse or the fingers at that point of the panel. If this gives false, the
    // whole window is zoomed instead.
    virtual bool zoom(Point /*at*/, float /*factor*/) { return false; }

    // These two are called only while the panel has the focus. The event is typed or pasted text.
    virtual KeyUse take_key(const Key& /*key*/) { return KeyUse::none; }
    virtual void take_text(const Event& /*event*/) {}

protected:
    Shell& shell() const { return shell_; }
    void set_title(std::string title) { title_ = std::move(title); }

private:
    Shell& shell_;
    std::string title_;
};

}  // namespace rcma::gui
