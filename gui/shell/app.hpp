// The window's life, one frame at a time. A platform feeds it events and shows what it draws.
#pragma once

#include "gui/shell/font_atlas.hpp"
#include "gui/shell/input.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {

// Watches the user type, and says when to make a safety copy and when to translate the text.
class TypingTimer {
public:
    enum class Due { nothing, draft, draft_and_translation };

    // `version` is that of the text buffer.
    Due update(std::uint64_t version, double now);
    // Gives the time at which the user counts as having paused, unless all is dealt with.
    std::optional<double> pause_time() const { return pause_time_; }

private:
    std::optional<std::uint64_t> seen_version_;
    std::optional<double> pause_time_;
    double draft_time_ = 0;  // While the user types without a pause, the next copy is due then.
};

class App {
public:
    // It makes ImGui's context.
    App(Platform& platform, std::vector<DocumentKind> kinds);
    App(const App&) = delete;
    App& operator=(const App&) = delete;
    ~App();

    Shell& shell() { return shell_; }
    void push(Event event) { input_.push(std::move(event)); }

    // Some event has not had its whole effect yet.
    bool is_behind() const { return input_.has_events() || shell_.has_deferred_actions(); }
    // Typed characters would go into a text, and not be commands.
    bool wants_text();
    // Gives the place of the caret in pixels, or else that of the last click.
    Point caret() const { return caret_; }

    // Has the window drawn again, after a change that did not come by an event.
    void ask_for_frames();

    // Does what is due. Gives the seconds until it wants to be called again, if no event comes first;
    // 0 means that a frame should be built now.
    double tick(const Display& display, double now);
    // Afterwards ImGui's draw data is ready. True if the font texture must be made anew before it is shown.
    bool build_frame();
    // Stores the settings and unsaved text. Call it before the window goes, or may go.
    void keep_everything();

    // From now on, frames record their controls and their text. This is for tests.
    void start_recording();
    // Gives the last frame in which everything had come to rest.
    const ScreenRecord& screen() const { return settled_screen_; }

private:
    void update_document();
    bool apply_scale_and_theme();
    void draw_window();
    void update_title();

    Shell shell_;
    FontAtlas fonts_;
    InputRouter input_;
    Point caret_;
    TypingTimer typing_;
    Display display_;
    int frames_due_ = 0;
    double frame_time_ = 0;
    double next_file_check_ = 0;
    std::optional<double> next_work_;  // The document wants its next update then.
    std::string title_;
    ScreenRecord screen_;
    ScreenRecord settled_screen_;
};

}  // namespace rcma::gui
