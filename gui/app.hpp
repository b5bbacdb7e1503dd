// The window's life, one frame at a time. A platform feeds it events and shows what it draws.
#pragma once

#include "gui/pace.hpp"
#include "gui/panels/desk.hpp"
#include "gui/platform/events.hpp"

namespace rcma::gui {

class App {
public:
    // It makes ImGui's context.
    App(Platform& platform, const DebugRunOptions& options);
    App(const App&) = delete;
    App& operator=(const App&) = delete;
    ~App();

    void push(Event event) { events_.push_back(std::move(event)); }

    // Does what is due. Gives the seconds until it wants to be called again, if no event comes first;
    // 0 means that a frame should be built now.
    double tick(const Display& display, double now);
    // Afterwards ImGui's draw data is ready. True if the font texture must be made anew before it is shown.
    bool build_frame();
    // Before the window goes, or may go.
    void keep_everything();

    Ui ui;

private:
    struct Position {
        const DebugRun* session = nullptr;
        StepCount steps = 0;
        Status status = Status::running;
        int selected_depth = -1;
        std::size_t findings = 0;
        bool is_stopped = false;

        bool operator==(const Position&) const = default;
    };

    void take_events();
    void follow_text();
    void follow_run();
    bool set_look();
    std::string title() const;
    void draw_message(Rect area) const;

    Desk desk_;
    Pace pace_;
    std::deque<Event> events_;
    Display display_;
    int frames_due_ = 0;
    double frame_time_ = 0;
    double next_check_ = 0;
    std::optional<double> next_work_;
    Change edits_;
    std::optional<double> edit_time_;  // Of the last change that is not yet translated and kept.
    double kept_time_ = 0;
    std::shared_ptr<const Sources> seen_sources_;
    Position seen_position_;
    std::string title_;
};

}  // namespace rcma::gui
