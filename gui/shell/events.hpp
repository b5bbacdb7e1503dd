// What the user does, as both platforms report it. Keys never pass through ImGui, whose way of taking
// them changes between its versions; it gets only the mouse.
#pragma once

#include <cfloat>
#include <functional>
#include <string>

#include "editor/companions.hpp"
#include "picture/shapes.hpp"

namespace rcma::gui {

// What an event may lead to: a command, the answer to a question, a click in a panel.
using Action = std::function<void()>;

struct Key {
    // A lower-case letter, a digit or a mark; or the name that browsers give the key: "F5", "ArrowLeft".
    std::string name;
    bool control = false;  // On a Mac this is the command key.
    bool shift = false;

    bool operator==(const Key&) const = default;
};

// The mouse is here while it is outside the window.
constexpr Point nowhere{-FLT_MAX / 4, -FLT_MAX / 4};

struct Event {
    // platform/browser/page/program.js lists the kinds in this order.
    enum class Kind {
        move,   // The mouse has moved to `point`, in pixels.
        press,  // `button` 0 is the left, 1 the right.
        release,
        wheel,  // The wheel has turned by `point`, in notches.
        key,
        typed,  // `text` was typed. A panel gets it one character at a time.
        pasted,
        path,         // A file was dropped; `text` is its path.
        files,        // `files` were dropped, or picked to be opened.
        added_files,  // They were picked to go with the document.
        link,         // The address's fragment has become `text`.
        close,
        scroll,       // What is under the mouse is pushed by `point`, in pixels.
        zoom,         // What is at `point` grows by `factor`.
        finger_down,  // The finger with the number `button` is at `point` at that `time`.
        finger_move,
        finger_up,
        finger_lost,  // The system has taken the finger's gesture for itself.
        paste_key,    // The clipboard is read only when this has its turn, since a copy may be waiting before
                      // it.
    };

    Kind kind = Kind::move;
    Point point;
    int button = 0;
    Key key;
    std::string text;
    std::vector<NamedBytes> files;
    float factor = 1;
    double time = 0;  // It counts seconds, on the clock of the frames.
};

}  // namespace rcma::gui
