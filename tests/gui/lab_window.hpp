// The headless window with a file of the lab in it.
#pragma once

#include "gui/lab/lab_document.hpp"
#include "tests/gui/program_window.hpp"

namespace rcma::testing {

class LabWindow : public PlatformOwner, public HeadlessWindow {
public:
    LabWindow(const std::string& name, const std::string& text, gui::Display display = {1600, 900})
        : HeadlessWindow(platform, gui::all_document_kinds(), display) {
        open(name, text);
    }

    gui::OpenStudy& study() { return static_cast<gui::LabDocument&>(shell().document()).study(); }
    gui::Scene& scene() { return study().scene(); }
    bool has_title(std::string_view part) const { return contains(platform.title, part); }

    // Only an event wakes the window, so what a test does directly is put off until the next frame.
    void perform(gui::Action action) {
        shell().later(std::move(action));
        settle();
    }
    void show(const std::string& view) {
        perform([this, view] { shell().document().show_view(view); });
    }
    void keys(std::initializer_list<const char*> names) {
        for (const char* name : names) press(gui::plain(name));
    }
    void point_at(const std::string& region, const std::string& name) {
        send({.kind = Kind::move, .point = area_of(region, name).centre()});
    }
    // Types at the end of the text, and pauses.
    void append(const std::string& text) {
        keys({"Escape", "e"});
        press(gui::control("End"));
        paste(text);
        wait(1);
        keys({"Escape"});
    }
};

}  // namespace rcma::testing

#define CHECK_TITLE(window, words) CHECK_MESSAGE((window).has_title(words), (window).platform.title)
