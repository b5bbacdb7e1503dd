// The whole window without a display, as the tests of editing and saving want it.
#pragma once

#include "gui/kinds.hpp"
#include "tests/headless.hpp"
#include "tests/unit/support.hpp"

namespace rcma::testing {

// A window is one visit. The platform outlasts it, as the storage outlasts a crash or a reload.
class EditingWindow : public HeadlessWindow {
public:
    explicit EditingWindow(FakePlatform& platform, gui::Display display = {1600, 1000})
        : HeadlessWindow(platform, gui::all_document_kinds(), display) {}

    void open_path(const std::string& path) { send({.kind = Kind::path, .text = path}); }
    // Does what either platform does at its start. Gives true if the window's own text has come back.
    bool recover() {
        const bool has_own = shell().files().recover_drafts();
        redraw();
        return has_own;
    }
    // Only an event wakes the window, so a test that calls the shell directly must follow it with this.
    void redraw() { send({.kind = Kind::move}); }
    void answer(const std::string& label) { click("dialog", label); }
    void show_tab(const std::string& name) { click("file tabs", name); }
    // Types at the start of the file that is shown.
    void prepend(const std::string& text) {
        click("Source", "editor");
        press(gui::control("Home"));
        paste(text);
    }

    TextBuffer& buffer() { return shell().document().file().buffer(); }
    const std::string& text() { return buffer().text(); }
    bool shows(const std::string& region, const std::string& part) const {
        return contains(text_of(region), part);
    }
    bool has_dialog() { return shell().dialogs().front() != nullptr; }
};

inline FakePlatform desktop_platform() {
    FakePlatform platform;
    platform.is_desktop = true;
    return platform;
}

}  // namespace rcma::testing
