// All that the window needs of the system around it. desktop.cpp and browser.cpp provide it.
#pragma once

#include "debugger/editing/storage.hpp"

namespace rcma::gui {

class Platform {
public:
    virtual ~Platform() = default;

    virtual Storage& storage() = 0;
    virtual std::string window_id() = 0;
    virtual void set_title(const std::string& title) = 0;
    virtual void set_clipboard(const std::string& text) = 0;

    // A browser has no paths: it picks files and downloads them, and it has an address.
    virtual bool has_paths() const = 0;
    virtual void pick_file() {}
    virtual void download(const std::string& /*name*/, const std::string& /*bytes*/) {}
    // Gives the whole address.
    virtual std::string set_fragment(const std::string& /*fragment*/) { return {}; }
};

// The surface to draw on.
struct Display {
    int width = 0;  // In pixels.
    int height = 0;
    float density = 1;  // Pixels for each of the system's own units.

    bool operator==(const Display&) const = default;
};

}  // namespace rcma::gui
