// The window without its contents. It owns the parts that serve every kind of document, and is how a
// document, its panels and its commands reach them. It knows no machine and no language.
#pragma once

#include "gui/shell/dialogs/dialog.hpp"
#include "gui/shell/files.hpp"
#include "gui/shell/panel_host.hpp"
#include "gui/shell/platform.hpp"
#include "gui/shell/widgets.hpp"

namespace rcma::gui {

// The time of the frame that is being built, and whether something moves that needs another frame.
class FrameClock {
public:
    double now() const { return now_; }  // It counts seconds.
    void set(double now) { now_ = now; }

    void begin_frame() { is_animating_ = false; }
    void keep_animating() { is_animating_ = true; }
    bool is_animating() const { return is_animating_; }

private:
    double now_ = 0;
    bool is_animating_ = false;
};

// How large everything is drawn. That depends on the window's size, the zoom and presentation mode.
class Magnification {
public:
    explicit Magnification(Settings& settings) : settings_(settings) {}

    // Gives the pixels for each unit of the layout.
    float scale_for(const Display& display) const;
    // Sets a scale that holds whatever the window's size. Zooming goes on from it, and is not remembered.
    void fix_scale(float scale) { fixed_scale_ = scale; }
    void zoom(float factor);
    void reset_zoom();

    bool is_presenting() const { return is_presenting_; }
    void set_presenting(bool is_presenting) { is_presenting_ = is_presenting; }

private:
    Settings& settings_;
    std::optional<float> fixed_scale_;
    bool is_presenting_ = false;
};

// A short message at the bottom of the window, which goes by itself.
class Notice {
public:
    void show(std::string text);
    // Drops a message whose time is over, and then gives true.
    bool expire(double now);
    void draw(const Canvas& canvas, Rect window, double now);

private:
    std::string text_;
    std::optional<double> end_;  // Its time starts when it is first drawn.
};

class Shell {
public:
    // It loads the settings, and shows an empty document of the first kind.
    Shell(Platform& platform, std::vector<DocumentKind> kinds);
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;

    Platform& platform() { return platform_; }
    Settings& settings() { return settings_; }
    Canvas& canvas() { return canvas_; }
    FrameClock& clock() { return clock_; }
    Magnification& magnification() { return magnification_; }
    Notice& notice() { return notice_; }
    DialogQueue& dialogs() { return dialogs_; }
    PanelHost& panels() { return panels_; }
    Files& files() { return files_; }
    const ShellCommands& commands() const { return commands_; }
    Document& document() { return *document_; }

    bool is_presenting() const { return magnification_.is_presenting(); }
    void tell(std::string message) { notice_.show(std::move(message)); }
    // Opens a dialog about the document. It may refer to the document, since it closes if that goes.
    void ask(std::unique_ptr<Dialog> dialog) {
        dialogs_.add(std::move(dialog), DialogQueue::Owner::document);
    }
    // Performs the action before the next frame, unless the document goes first. This is for what a panel
    // must not do while others are being drawn, because it may replace what they show.
    void later(Action action) { deferred_.push_back(std::move(action)); }
    bool has_deferred_actions() const { return !deferred_.empty(); }
    void perform_deferred_actions();

    // Puts a document of that kind in the place of the one that is shown. `files()` asks the user first.
    void replace_document(const DocumentKind& kind, TextFile file);
    void keep_settings() { settings_store_.keep(settings_); }

private:
    Platform& platform_;
    SettingsStore settings_store_;
    Settings settings_;
    Canvas canvas_;
    FrameClock clock_;
    Magnification magnification_;
    Notice notice_;
    DialogQueue dialogs_;
    PanelHost panels_;
    Files files_;
    ShellCommands commands_;
    std::deque<Action> deferred_;
    std::unique_ptr<Document> document_;
};

}  // namespace rcma::gui
