// The state that the panels, dialogs and commands share.
#pragma once

#include <deque>

#include "debugger/editing/keeper.hpp"
#include "debugger/workspace.hpp"
#include "gui/dialogs/dialog.hpp"
#include "gui/layout.hpp"
#include "gui/platform/platform.hpp"
#include "gui/widgets.hpp"

namespace rcma::gui {

// Who gets the keys, unless a dialog is open. With no focus, plain keys step the program.
enum class Focus { none, editor, console };

struct Ui {
    Ui(Platform& system, const DebugRunOptions& options)
        : platform(system), keeper(system.storage(), system.window_id()), workspace(options) {}

    // Brings the panel to the front, if it shares its place.
    void raise(Panel panel) { raised[static_cast<std::size_t>(panel)] = ++raise_count; }
    // Shows that place in the source; in the main file, with the cursor on it.
    void show_place(Span span);
    // A short message that goes by itself.
    void tell(std::string message);
    // Gives the console's line to the program, or with `closes` the end of input.
    void send_input(bool closes);
    void ask(std::unique_ptr<Dialog> dialog) { dialogs.push_back(std::move(dialog)); }
    // For what a panel must not do while others are being drawn, since it may replace the run.
    void later(std::function<void(Ui&)> action) { deferred.push_back(std::move(action)); }

    Platform& platform;
    Keeper keeper;
    Settings settings;
    Workspace workspace;
    Canvas canvas;

    double now = 0;  // In seconds.
    bool is_animating = false;
    bool is_layout_changing = false;
    bool should_quit = false;
    bool is_presenting = false;
    std::optional<float> fixed_scale;  // From --scale; zooming goes on from it.

    Focus focus = Focus::none;
    bool skips_typed = false;                     // The next character belongs to a key that was a command.
    std::deque<std::unique_ptr<Dialog>> dialogs;  // The first is open.
    std::vector<std::function<void(Ui&)>> deferred;
    TextBuffer console_line;
    std::string search_text;
    std::string message;
    double message_end = 0;

    std::optional<Panel> enlarged;
    std::array<int, panel_count> raised{};
    int raise_count = 0;

    // Grows whenever the run has moved or another is shown. Panels then scroll to the position.
    std::uint64_t position_version = 1;
    // Grows with each new translation. Panels then drop what they have worked out.
    std::uint64_t program_version = 1;
    std::optional<Span> place_to_show;
    bool should_show_cursor = false;
    float memory_height = 0;  // Of the tallest memory picture that this program has had.
    int source_page = 1;      // How many lines are in view.

    // The line of the main file that the mouse is on, in the source or in the code.
    int hovered_line = 0;
    int next_hovered_line = 0;
};

}  // namespace rcma::gui
