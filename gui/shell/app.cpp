#include "gui/shell/app.hpp"

#include <imgui.h>

#include "gui/shell/popups.hpp"

namespace rcma::gui {
namespace {

constexpr double seconds_between_file_checks = 0.5;
constexpr double typing_pause_seconds = 0.3;
constexpr double max_seconds_between_drafts = 2;
// ImGui needs a few frames to size a popup and to notice what the mouse is on.
constexpr int settling_frames = 3;

}  // namespace

TypingTimer::Due TypingTimer::update(std::uint64_t version, double now) {
    if (std::exchange(seen_version_, version) != version) {
        if (!pause_time_) draft_time_ = now + max_seconds_between_drafts;
        pause_time_ = now + typing_pause_seconds;
    }
    if (!pause_time_) return Due::nothing;
    if (now >= *pause_time_) {
        pause_time_.reset();
        return Due::draft_and_translation;
    }
    if (now < draft_time_) return Due::nothing;
    draft_time_ = now + max_seconds_between_drafts;
    return Due::draft;
}

App::App(Platform& platform, std::vector<DocumentKind> kinds)
    : shell_(platform, std::move(kinds)), fonts_(platform), input_(shell_) {
    shell_.canvas().fonts = &fonts_;
    shell_.canvas().caret = &caret_;
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().LogFilename = nullptr;
}

App::~App() {
    ImGui::DestroyContext();
}

bool App::wants_text() {
    Dialog* dialog = shell_.dialogs().front();
    return dialog != nullptr ? dialog->field() != nullptr : shell_.panels().focused() != nullptr;
}

void App::ask_for_frames() {
    frames_due_ = settling_frames;
}

double App::tick(const Display& display, double now) {
    shell_.clock().set(now);
    bool has_news =
        std::exchange(display_, display) != display || is_behind() || input_.gestures().needs_time();
    if (now >= next_file_check_ && !ImGui::IsAnyMouseDown()) {
        next_file_check_ = now + seconds_between_file_checks;
        if (shell_.dialogs().front() == nullptr && shell_.files().check_for_changes()) has_news = true;
        shell_.keep_settings();
    }
    if (shell_.notice().expire(now)) has_news = true;
    const double latest = now + seconds_between_file_checks;
    const double pause_time = typing_.pause_time().value_or(latest);
    if (has_news || now >= pause_time) ask_for_frames();

    if (frames_due_ > 0 || shell_.clock().is_animating() || shell_.panels().is_layout_changing()) return 0;
    return std::max(std::min({latest, pause_time, next_work_.value_or(latest)}) - now, 0.0);
}

void App::update_document() {
    Document& document = shell_.document();
    const double now = shell_.clock().now();
    const TypingTimer::Due due = typing_.update(joint_version(document.main_file()), now);
    if (due != TypingTimer::Due::nothing) shell_.files().keep_draft();
    if (due == TypingTimer::Due::draft_and_translation) document.on_typing_paused();
    const std::optional<double> wait = document.update();
    next_work_ = wait ? std::optional(now + *wait) : std::nullopt;
}

// Gives true if the scale is new.
bool App::apply_scale_and_theme() {
    Canvas& canvas = shell_.canvas();
    const float scale = shell_.magnification().scale_for(display_);
    const Theme theme = shell_.settings().theme;
    const bool has_new_scale = fonts_.scale() != scale;
    canvas.scale = scale;
    fonts_.begin_frame(scale);
    if (std::exchange(canvas.theme, theme) != theme || has_new_scale) apply_style(theme, scale);
    return has_new_scale;
}

// The title says where the document is, for the task bar and for screen readers.
void App::update_title() {
    const Document& document = shell_.document();
    std::string title =
        document.file().name() + (document.file().is_unsaved() ? "*" : "") + " - " + document.status();
    if (const Dialog* dialog = shell_.dialogs().front()) title += " - " + dialog->title();
    title += " - rcma";
    if (std::exchange(title_, title) != title) shell_.platform().set_title(title);
}

// All is drawn into one window of ImGui's, which fills the display.
void App::draw_window() {
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(size);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::Begin("rcma", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(3);
    const Canvas& canvas = shell_.canvas();
    const Rect area{0, 0, size.x / canvas.scale, size.y / canvas.scale};
    draw_toolbar(shell_, {0, 0, area.width, toolbar_height});
    shell_.panels().draw(shell_, {0, toolbar_height, area.width, area.height - toolbar_height});
    shell_.notice().draw(canvas, area, shell_.clock().now());
    shell_.dialogs().draw(shell_);
    ImGui::End();
}

bool App::build_frame() {
    frames_due_ = std::max(frames_due_ - 1, 0);
    shell_.clock().begin_frame();
    input_.take_events();
    update_document();
    const bool has_new_scale = apply_scale_and_theme();

    ImGuiIO& io = ImGui::GetIO();
    const ImVec2 size(static_cast<float>(display_.width), static_cast<float>(display_.height));
    if (has_new_scale || size.x != io.DisplaySize.x || size.y != io.DisplaySize.y)
        shell_.panels().change_layout();
    io.DisplaySize = size;
    const double now = shell_.clock().now();
    io.DeltaTime = std::max(static_cast<float>(now - std::exchange(frame_time_, now)), 0.001F);
    ImGui::NewFrame();
    if (Canvas::is_pressed(Button::left)) caret_ = {io.MousePos.x, io.MousePos.y};
    shell_.canvas().shows_tooltips = input_.wants_tooltips();
    draw_window();
    ImGui::Render();
    update_title();
    // ImGui's own controls get their glyphs only after they have been drawn.
    if (fonts_.has_changed() || fonts_.is_due_for_clearing()) frames_due_ = std::max(frames_due_, 1);

    if (shell_.canvas().record != nullptr) {
        const bool is_settled =
            frames_due_ == 0 && !shell_.panels().is_layout_changing() && !shell_.clock().is_animating();
        if (is_settled) settled_screen_ = std::move(screen_);
        screen_ = {};
    }
    return fonts_.has_changed();
}

void App::keep_everything() {
    Files& files = shell_.files();
    while (input_.has_events() && !files.has_quit()) input_.take_events();
    shell_.keep_settings();
    if (!files.has_quit()) files.keep_draft();
}

void App::start_recording() {
    if (std::exchange(shell_.canvas().record, &screen_) == nullptr) ask_for_frames();
}

}  // namespace rcma::gui
