// All that the window needs of the system around it. The folders of gui/platform/ provide it.
#pragma once

#include "editor/storage.hpp"
#include "editor/text_file.hpp"
#include "gui/shell/events.hpp"
#include "gui/shell/glyph_image.hpp"
#include "picture/layout/graph_layout.hpp"

namespace rcma::gui {

class Platform {
public:
    virtual ~Platform() = default;

    virtual Storage& storage() = 0;
    virtual std::string window_id() = 0;
    // The window of that id is still running, so the safety copy that it keeps is not left over.
    virtual bool is_window_open(const std::string& /*id*/) { return false; }
    virtual void set_title(const std::string& title) = 0;
    virtual void set_clipboard(const std::string& text) = 0;
    // The clipboard's text comes later, as if the user had pasted it with a key.
    virtual void ask_for_paste() {}
    // Only a platform that reports the paste key needs this. A browser hands the text over by itself.
    virtual std::string read_clipboard() { return {}; }

    // Draws a character that our own fonts lack, if a font of the system has it.
    virtual std::optional<GlyphImage> draw_glyph(const GlyphRequest& /*request*/) { return std::nullopt; }

    // Gives what lays out graphs. Without it they get a simpler layout.
    virtual GraphEngine* graph_engine() { return nullptr; }

    // Gives the most bytes that a document should ask for in one piece, if memory is scarce.
    virtual std::optional<std::size_t> largest_allocation() const { return std::nullopt; }

    // A browser has no paths: it picks files and downloads them, and it has an address.
    virtual bool has_paths() const = 0;
    // The files come later, in an event of that kind.
    virtual void pick_files(Event::Kind /*kind*/) {}
    virtual void download(const std::string& /*name*/, const std::string& /*bytes*/) {}
    // Gives the whole address.
    virtual std::string set_fragment(const std::string& /*fragment*/) { return {}; }
};

// The surface to draw on.
struct Display {
    int width = 0;  // The size is in pixels.
    int height = 0;
    float density = 1;  // So many pixels make one of the system's own units.

    bool operator==(const Display&) const = default;
};

}  // namespace rcma::gui
