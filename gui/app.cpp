#include "gui/app.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <cmath>

#include "gui/files.hpp"
#include "gui/input.hpp"
#include "text/assertion.hpp"

namespace rcma::gui {
namespace {

constexpr double check_seconds = 0.5;   // Between looks at the file.
constexpr double typing_seconds = 0.3;  // Of quiet, before the text is translated.
constexpr double keep_seconds = 2;      // At most, between safety copies while the user types.
// ImGui needs a few frames to size a popup and to notice what the mouse is on.
constexpr int settling_frames = 3;

// The layout is made for 1280×720. A larger window gets both larger text and more room.
float scale_for(const Ui& ui, const Display& display) {
    const float fit =
        std::min(static_cast<float>(display.width) / 1280, static_cast<float>(display.height) / 720) /
        display.density;
    const float automatic =
        ui.is_presenting ? std::max(fit, 1.0F) * 1.2F : std::max(1 + (fit - 1) * 0.7F, 1.0F);
    const float scale = ui.fixed_scale ? *ui.fixed_scale : automatic * ui.settings.zoom * display.density;
    // In steps, so that resizing does not render the fonts anew for every pixel.
    return std::clamp(std::round(scale * 20) / 20, min_scale, 6.0F);
}

const char* title_of(RunState state) {
    switch (state) {
    case RunState::paused: return "paused";
    case RunState::running: return "running";
    case RunState::waiting_for_input: return "waiting for input";
    case RunState::stopped_by_checker: return "stopped by the checker";
    case RunState::faulted: return "fault";
    case RunState::ended: return "ended";
    }
    RCMA_UNREACHABLE("every state has a title");
}

}  // namespace

App::App(Platform& platform, const DebugRunOptions& options) : ui(platform, options) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().LogFilename = nullptr;
    ui.settings = ui.keeper.load_settings();
    ui.workspace.open(Document({"untitled.mc"}));
}

App::~App() {
    ImGui::DestroyContext();
}

double App::tick(const Display& display, double now) {
    ui.now = now;
    bool has_news = std::exchange(display_, display) != display || !events_.empty() || !ui.deferred.empty();
    if (now >= next_check_ && !ImGui::IsAnyMouseDown()) {
        next_check_ = now + check_seconds;
        has_news = (ui.dialogs.empty() && check_files(ui)) || has_news;
        ui.keeper.keep(ui.settings);
    }
    const bool is_message_over = !ui.message.empty() && now >= ui.message_end;
    if (is_message_over) ui.message.clear();
    if (has_news || is_message_over || (edit_time_ && now >= *edit_time_ + typing_seconds))
        frames_due_ = settling_frames;
    if (frames_due_ > 0 || ui.is_animating || ui.is_layout_changing || (next_work_ && now >= *next_work_))
        return 0;
    return std::min({check_seconds, edit_time_ ? *edit_time_ + typing_seconds - now : check_seconds,
                     next_work_.value_or(now + check_seconds) - now});
}

void App::take_events() {
    for (const auto& action : std::exchange(ui.deferred, {})) action(ui);
    std::erase_if(ui.dialogs, [](const auto& each) { return each->is_closed; });
    bool goes_on = true;
    for (; goes_on && !events_.empty(); events_.pop_front()) goes_on = take_event(ui, events_.front());
    ui.tell(ui.keeper.take_problem());
}

void App::follow_text() {
    Workspace& workspace = ui.workspace;
    workspace.follow_edits();
    if (edits_.since(workspace.document.buffer.version())) {
        if (!edit_time_) kept_time_ = ui.now;
        edit_time_ = ui.now;
    }
    if (!edit_time_) return;
    const bool is_quiet = ui.now >= *edit_time_ + typing_seconds;
    if (is_quiet || ui.now >= kept_time_ + keep_seconds) {
        ui.keeper.keep(workspace.document);
        kept_time_ = ui.now;
    }
    if (!is_quiet) return;
    edit_time_.reset();
    if (workspace.is_stale()) workspace.rebuild();
}

void App::follow_run() {
    Workspace& workspace = ui.workspace;
    DebugRun* session = workspace.session.get();
    const std::optional<double> wait =
        session != nullptr ? pace_.work(*session, ui.settings.speed, ui.now) : std::nullopt;
    next_work_ = wait ? std::optional(ui.now + *wait) : std::nullopt;

    const bool has_new_program =
        std::exchange(seen_sources_, workspace.translation.sources) != workspace.translation.sources;
    if (has_new_program) {
        ++ui.program_version;
        ui.memory_height = 0;
    }
    if (has_new_program && !workspace.translation.program && ui.focus != Focus::editor)
        ui.raise(Panel::console);
    Position position;
    if (session != nullptr) {
        const Findings& findings = session->findings();
        position = {session,
                    session->machine().steps,
                    session->machine().status,
                    workspace.selected_depth(),
                    findings.all().size(),
                    findings.stop() != nullptr};
    }
    if (std::exchange(seen_position_, position) == position && !has_new_program) return;
    ++ui.position_version;
    const bool is_waiting = position.status == Status::waiting;
    if (is_waiting || ui.focus == Focus::console) ui.focus = is_waiting ? Focus::console : Focus::none;
    if (is_waiting) ui.enlarged.reset();
    if (is_waiting || position.is_stopped || position.status == Status::faulted) ui.raise(Panel::console);
}

bool App::set_look() {
    const float scale = scale_for(ui, display_);
    const bool has_new_scale = std::exchange(ui.canvas.scale, scale) != scale;
    if (has_new_scale) ui.canvas.fonts = load_fonts(scale);
    if (std::exchange(ui.canvas.theme, ui.settings.theme) != ui.settings.theme || has_new_scale)
        apply_style(ui.settings.theme, scale);
    return has_new_scale;
}

// It says where the run is, for the task bar and for screen readers.
std::string App::title() const {
    const Workspace& workspace = ui.workspace;
    std::string text = workspace.document.name() + (workspace.document.is_unsaved() ? "*" : "");
    if (workspace.is_current()) {
        const Machine& machine = workspace.session->machine();
        const int line = workspace.translation.sources->line_of(current_span(machine));
        text += workspace.session->is_busy() ? " - running"
                                             : fmt::format(" - step {}{}, {}", machine.steps,
                                                           line > 0 ? fmt::format(", line {}", line) : "",
                                                           title_of(workspace.session->state()));
    } else {
        text += workspace.is_stale() ? " - editing" : " - has errors";
    }
    return text + (ui.dialogs.empty() ? "" : " - " + ui.dialogs.front()->title) + " - rcma";
}

void App::draw_message(Rect area) const {
    const Canvas& canvas = ui.canvas;
    const std::string text = canvas.fit(ui.message, area.width - 60, Font::sans);
    const float width = canvas.width(text, Font::sans) + 32;
    const Rect box{area.centre().x - width / 2, area.bottom() - 56, width, 36};
    canvas.fill(box, Ink::text, 8);
    canvas.text(box.centre(), text, Ink::paper, Font::sans, Align::centre);
}

bool App::build_frame() {
    frames_due_ = std::max(frames_due_ - 1, 0);
    ui.is_animating = false;
    take_events();
    follow_text();
    follow_run();
    const bool has_new_fonts = set_look();

    ImGuiIO& io = ImGui::GetIO();
    const ImVec2 size(static_cast<float>(display_.width), static_cast<float>(display_.height));
    const bool has_new_size = size.x != io.DisplaySize.x || size.y != io.DisplaySize.y;
    if (std::exchange(ui.is_layout_changing, false) || has_new_fonts || has_new_size) ++ui.position_version;
    io.DisplaySize = size;
    io.DeltaTime = std::max(static_cast<float>(ui.now - std::exchange(frame_time_, ui.now)), 0.001F);
    ImGui::NewFrame();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(size);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::Begin("rcma", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(3);
    const Rect area{0, 0, size.x / ui.canvas.scale, size.y / ui.canvas.scale};
    ui.hovered_line = std::exchange(ui.next_hovered_line, 0);
    draw_toolbar(ui, {0, 0, area.width, toolbar_height});
    desk_.draw(ui, {0, toolbar_height, area.width, area.height - toolbar_height});
    if (!ui.message.empty()) draw_message(area);
    draw_dialogs(ui);
    ImGui::End();
    ImGui::Render();

    if (const std::string text = title(); std::exchange(title_, text) != text) ui.platform.set_title(text);
    return has_new_fonts;
}

void App::keep_everything() {
    while (!events_.empty() && !ui.should_quit) take_events();
    ui.keeper.keep(ui.settings);
    if (!ui.should_quit) ui.keeper.keep(ui.workspace.document);
}

}  // namespace rcma::gui
