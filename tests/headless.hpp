// The window without a display, for tests. It is used as a user would, through the names of its controls.
#pragma once

#include <doctest/doctest.h>

#include <ostream>
#include <set>

#include "gui/shell/app.hpp"

namespace rcma::testing {

// Like a browser it has no paths, so nothing that a test does can reach the disk, unless the test makes it a
// desktop before it opens a window.
class FakePlatform : public gui::Platform, private Storage {
public:
    Storage& storage() override { return *this; }
    std::string window_id() override { return own_id; }
    bool is_window_open(const std::string& id) override { return open_windows.contains(id); }
    void set_title(const std::string& text) override { title = text; }
    void set_clipboard(const std::string& text) override { clipboard = text; }
    void ask_for_paste() override { is_paste_asked = true; }
    std::optional<std::size_t> largest_allocation() const override { return 160'000; }
    GraphEngine* graph_engine() override { return graphs; }
    bool has_paths() const override { return is_desktop; }
    void pick_files(gui::Event::Kind kind) override { picks.push_back(kind); }
    void download(const std::string& name, const std::string& bytes) override { downloads[name] = bytes; }
    std::string set_fragment(const std::string& fragment) override { return address = fragment; }

    bool is_desktop = false;
    GraphEngine* graphs = nullptr;
    std::string own_id = "test";
    std::set<std::string> open_windows;
    std::size_t storage_room = SIZE_MAX;  // This many bytes fit into the storage.

    bool is_paste_asked = false;
    std::vector<gui::Event::Kind> picks;
    std::string address;
    std::string title;
    std::string clipboard;
    std::map<std::string, std::string> downloads;
    std::map<std::string, std::string> stored;

private:
    std::optional<std::string> read(const std::string& name) override {
        return stored.contains(name) ? std::optional(stored[name]) : std::nullopt;
    }
    bool write(const std::string& name, const std::string& text) override {
        std::size_t needed = text.size();
        for (const auto& each : stored) needed += each.first != name ? each.second.size() : 0;
        if (needed <= storage_room) stored[name] = text;
        return needed <= storage_room;
    }
    void remove(const std::string& name) override { stored.erase(name); }
    std::vector<std::string> names() override {
        std::vector<std::string> found;
        found.reserve(stored.size());
        for (const auto& each : stored) found.push_back(each.first);
        return found;
    }
};

// Its clock is made up, so nothing here depends on how fast the test runs.
class HeadlessWindow {
public:
    using Kind = gui::Event::Kind;

    HeadlessWindow(FakePlatform& platform, std::vector<gui::DocumentKind> kinds,
                   gui::Display display = {1280, 720})
        : app_(platform, std::move(kinds)), display_(display) {
        app_.start_recording();
    }

    gui::App& app() { return app_; }
    gui::Shell& shell() { return app_.shell(); }

    // Draws frames until the window has come to rest, but no more than `limit`.
    void settle(int limit = 1000) {
        for (int frame = 0; frame < limit && app_.tick(display_, now_ += 0.1) == 0; ++frame)
            app_.build_frame();
    }

    void wait(double seconds) {
        now_ += seconds;
        settle();
    }

    void send(gui::Event event) {
        app_.push(std::move(event));
        settle();
    }
    void open(const std::string& name, const std::string& text) {
        send({.kind = Kind::files, .files = {{name, text}}});
    }
    void press(const gui::Key& key) { send({.kind = Kind::key, .key = key}); }
    void paste(const std::string& text) { send({.kind = Kind::pasted, .text = text}); }
    // Types ASCII key by key, as a keyboard does.
    void type(std::string_view text) {
        for (const char each : text) {
            app_.push({.kind = Kind::key, .key = {.name = each == '\n' ? "Enter" : std::string(1, each)}});
            if (each != '\n') app_.push({.kind = Kind::typed, .text = std::string(1, each)});
        }
        settle();
    }

    bool has_control(const std::string& region, const std::string& name) const {
        const std::vector<gui::ScreenRecord::Item>& controls = app_.screen().controls();
        return std::any_of(controls.begin(), controls.end(),
                           [&](const auto& each) { return each.region == region && each.text == name; });
    }

    Rect area_of(const std::string& region, const std::string& name) const {
        for (const gui::ScreenRecord::Item& control : app_.screen().controls()) {
            if (control.region == region && control.text == name) return control.area;
        }
        FAIL("there is no control " << name << " in " << region);
        return {};
    }

    void drag(Point from, Point to) {
        send({.kind = Kind::move, .point = from});
        send({.kind = Kind::press});
        send({.kind = Kind::move, .point = to});
        send({.kind = Kind::release});
    }
    void click(const std::string& region, const std::string& name) {
        const Point centre = area_of(region, name).centre();
        drag(centre, centre);
    }
    void choose(const std::string& menu, const std::string& item) {
        click("toolbar", menu);
        click("menu", item);
    }
    void right_click(const std::string& region, const std::string& name) {
        send({.kind = Kind::move, .point = area_of(region, name).centre()});
        send({.kind = Kind::press, .button = 1});
        send({.kind = Kind::release, .button = 1});
    }

    std::string text_of(const std::string& region) const {
        std::string text;
        for (const gui::ScreenRecord::Item& line : app_.screen().lines()) {
            if (line.region == region) text += line.text + "\n";
        }
        return text;
    }

private:
    gui::App app_;
    gui::Display display_;
    double now_ = 0;
};

}  // namespace rcma::testing
