#include "gui/widgets.hpp"

#include <imgui.h>

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float bar_width = 9;

void scroll_bar(const Canvas& canvas, const char* id, Rect track, bool is_upright, double& position,
                double extent) {
    const float view = is_upright ? track.height : track.width;
    position = std::clamp(position, 0.0, std::max(extent - view, 0.0));
    if (extent <= view + 0.5) return;
    const float thumb = std::min(std::max(static_cast<float>(view * view / extent), 24.0F), view / 1.05F);
    const Touch state = touch(canvas, id, track);
    if (state.is_held) {
        const float mouse = is_upright ? canvas.mouse().y - track.y : canvas.mouse().x - track.x;
        position = std::clamp((mouse - thumb / 2) / (view - thumb), 0.0F, 1.0F) * (extent - view);
    }
    const auto offset = static_cast<float>(position / (extent - view)) * (view - thumb);
    const Rect area = is_upright ? Rect{track.x, track.y + offset, bar_width, thumb}
                                 : Rect{track.x + offset, track.y, thumb, bar_width};
    canvas.fill(area.inset(2), state.is_hovered || state.is_held ? Ink::faint : Ink::outline, 3);
}

}  // namespace

Touch touch(const Canvas& canvas, const char* id, Rect area) {
    ImGui::SetCursorScreenPos(
        {(area.x + canvas.origin.x) * canvas.scale, (area.y + canvas.origin.y) * canvas.scale});
    const bool was_clicked = ImGui::InvisibleButton(
        id, {std::max(area.width * canvas.scale, 1.0F), std::max(area.height * canvas.scale, 1.0F)});
    return {ImGui::IsItemHovered(), ImGui::IsItemActive(), was_clicked};
}

void tooltip(const Canvas& canvas, const std::string& text, const std::string& hint) {
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(420 * canvas.scale);
    ImGui::TextUnformatted(text.c_str());
    if (!hint.empty()) ImGui::TextDisabled("%s", hint.c_str());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool button(const Canvas& canvas, Rect area, const std::string& label, Emphasis emphasis,
            const std::string& tip, const std::string& hint) {
    ImGui::PushID(static_cast<int>(area.x) * 8192 + static_cast<int>(area.y));
    const Touch state = touch(canvas, "button", area);
    ImGui::PopID();
    const bool is_lit = (state.is_hovered || state.is_held) && emphasis != Emphasis::disabled;
    const Ink fill = emphasis == Emphasis::primary ? Ink::accent
                     : is_lit                      ? Ink::rule
                     : emphasis == Emphasis::flat  ? Ink::none
                                                   : Ink::button;
    canvas.fill(state.is_held ? area.inset(1) : area, fill, 6);
    canvas.text(area.centre(), label,
                emphasis == Emphasis::primary    ? Ink::paper
                : emphasis == Emphasis::disabled ? Ink::outline
                                                 : Ink::text,
                Font::sans, Align::centre);
    if (state.is_hovered && !tip.empty()) tooltip(canvas, tip, hint);
    return state.was_clicked && emphasis != Emphasis::disabled;
}

void text_field(const Canvas& canvas, Rect area, TextBuffer& buffer, bool has_focus,
                std::string_view placeholder) {
    canvas.draw(Box{area, Ink::paper, has_focus ? Ink::accent : Ink::outline});
    const Rect inner{area.x + 6, area.y, area.width - 12, area.height};
    const std::string_view text = buffer.text();
    const auto distance = [&](std::uint32_t offset) { return text_width(text.substr(0, offset)); };
    const float x = inner.x - std::max(distance(buffer.cursor()) + 2 - inner.width, 0.0F);
    if (canvas.clicks(area))
        buffer.set_cursor(offset_at(buffer.lines(), 1, (canvas.mouse().x - x) / character_width()));
    const Canvas::Clip clip(canvas, inner);
    const Span selection = buffer.selection();
    canvas.fill({x + distance(selection.begin), area.y + 4,
                 distance(selection.end) - distance(selection.begin), area.height - 8},
                Ink::rule);
    canvas.text({x, area.centre().y}, text, Ink::text);
    if (text.empty())
        canvas.text({x + 4, area.centre().y}, canvas.fit(placeholder, inner.width - 4, Font::sans),
                    Ink::faint, Font::sans);
    if (has_focus) canvas.fill({x + distance(buffer.cursor()), area.y + 4, 2, area.height - 8}, Ink::accent);
}

// One with a condition is a ring.
void breakpoint_mark(const Canvas& canvas, Point centre, bool has_condition, float opacity) {
    Canvas faded = canvas;
    faded.opacity = opacity;
    const Rect dot{centre.x - 6, centre.y - 6, 12, 12};
    faded.fill(dot, Ink::error, 6);
    if (has_condition) faded.fill(dot.inset(3), Ink::paper, 3);
}

void position_mark(const Canvas& canvas, Point tip, Ink ink) {
    const auto at = [&](float x, float y) {
        return ImVec2((tip.x + x) * canvas.scale, (tip.y + y) * canvas.scale);
    };
    ImGui::GetWindowDrawList()->AddTriangleFilled(at(0, 0), at(-9, 6), at(-9, -6),
                                                  colour_of(ink, canvas.theme));
}

void Scroll::update(const Canvas& canvas, const char* id, Rect view, double width, double height) {
    const ImGuiIO& io = ImGui::GetIO();
    if (canvas.hovers(view)) {
        (io.KeyShift ? x : y) -= io.MouseWheel * 3 * line_height;
        x -= io.MouseWheelH * 3 * line_height;
    }
    ImGui::PushID(id);
    scroll_bar(canvas, "down", {view.right(), view.y, bar_width, view.height}, true, y, height);
    scroll_bar(canvas, "across", {view.x, view.bottom() - 1, view.width, bar_width}, false, x, width);
    ImGui::PopID();
}

void Scroll::reveal(double top, double bottom, float view_height, float margin) {
    const double room = std::clamp((view_height - (bottom - top)) / 2, 0.0, static_cast<double>(margin));
    const bool is_far = bottom < y - view_height / 2 || top > y + 1.5 * view_height;
    if (is_far && margin > 0) y = (top + bottom - view_height) / 2;
    y = std::min(std::max(y, bottom + room - view_height), top - room);
}

void Scroll::reveal_across(double left, double right, float view_width) {
    x = right <= view_width ? 0 : std::min(std::max(x, right - view_width), left);
}

}  // namespace rcma::gui
