#include "gui/shell/widgets.hpp"

#include <imgui.h>

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float bar_width = 9;

Touch take_mouse(const Canvas& canvas, const char* id, Rect area) {
    ImGui::SetCursorScreenPos(
        {(area.x + canvas.origin.x) * canvas.scale, (area.y + canvas.origin.y) * canvas.scale});
    const bool was_clicked = ImGui::InvisibleButton(
        id, {std::max(area.width * canvas.scale, 1.0F), std::max(area.height * canvas.scale, 1.0F)});
    return {
        .is_hovered = ImGui::IsItemHovered(), .is_held = ImGui::IsItemActive(), .was_clicked = was_clicked};
}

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

Ink button_fill(Emphasis emphasis, const Touch& state) {
    if (emphasis == Emphasis::primary) return Ink::accent;
    if (emphasis != Emphasis::disabled && (state.is_hovered || state.is_held)) return Ink::rule;
    return emphasis == Emphasis::flat ? Ink::none : Ink::button;
}

Ink label_ink(Emphasis emphasis) {
    if (emphasis == Emphasis::primary) return Ink::paper;
    return emphasis == Emphasis::disabled ? Ink::outline : Ink::text;
}

}  // namespace

Touch touch(const Canvas& canvas, const char* name, Rect area) {
    canvas.name_control(area, name);
    return take_mouse(canvas, name, area);
}

ControlScope::ControlScope(int number) {
    ImGui::PushID(number);
}

ControlScope::~ControlScope() {
    ImGui::PopID();
}

bool draw_lines(const Canvas& canvas, Point at, std::string_view text, const Paragraph& room, Ink ink,
                Font font) {
    const std::vector<std::string_view> lines = canvas.wrap(text, room.width, font);
    const std::size_t count = std::min(lines.size(), static_cast<std::size_t>(std::max(room.most_lines, 0)));
    at.y -= (static_cast<float>(count) - 1) * room.pitch / 2;
    for (std::size_t number = 0; number < count; ++number, at.y += room.pitch) {
        const std::string_view rest =
            text.substr(static_cast<std::size_t>(lines[number].data() - text.data()));
        const bool ends_early = number + 1 == count && count < lines.size();
        canvas.text(at, ends_early ? canvas.fit(rest, room.width, font) : lines[number], ink, font);
    }
    return count < lines.size();
}

bool is_left_button_down() {
    return ImGui::IsMouseDown(ImGuiMouseButton_Left);
}

void tooltip(const Canvas& canvas, const std::string& text, const std::string& hint) {
    if (!canvas.shows_tooltips) return;
    const ScreenRecord::Region region(canvas.record, "tooltip");
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(420 * canvas.scale);
    ImGui::TextUnformatted(text.c_str());
    canvas.record_last_text(text);
    if (!hint.empty()) {
        ImGui::TextDisabled("%s", hint.c_str());
        canvas.record_last_text(hint);
    }
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool button(const Canvas& canvas, Rect area, const ButtonText& text, Emphasis emphasis) {
    // A label may change between press and release, as Run does, so ImGui knows a button by its place.
    ImGui::PushID(static_cast<int>(area.x) * 8192 + static_cast<int>(area.y));
    const Touch state = take_mouse(canvas, "button", area);
    ImGui::PopID();
    canvas.name_control(area, text.name.empty() ? text.label : text.name);
    canvas.fill(state.is_held ? area.inset(1) : area, button_fill(emphasis, state), 6);
    canvas.text(area.centre(), text.label, label_ink(emphasis), Font::sans, Align::centre);
    if (state.is_hovered && !text.tip.empty()) tooltip(canvas, std::string(text.tip), std::string(text.hint));
    return state.was_clicked && emphasis != Emphasis::disabled;
}

bool check_box(const Canvas& canvas, Rect area, const ButtonText& text, bool is_on) {
    const Touch state = touch(canvas, std::string(text.label).c_str(), area);
    const Rect box{area.x, area.centre().y - 7.5F, 15, 15};
    canvas.draw(
        Box{box, is_on ? Ink::accent : Ink::paper, is_on || state.is_hovered ? Ink::accent : Ink::outline});
    if (is_on) {
        const Point start = box.corner();
        canvas.draw(Line{{start + Point{3.5F, 8}, start + Point{6.5F, 11}, start + Point{11.5F, 4}},
                         Ink::paper,
                         false,
                         Stroke::thick});
    }
    canvas.text({area.x + check_box_width, area.centre().y},
                canvas.fit(text.label, area.width - check_box_width, Font::sans),
                is_on ? Ink::text : Ink::faint, Font::sans);
    if (state.is_hovered && !text.tip.empty()) tooltip(canvas, std::string(text.tip), std::string(text.hint));
    return state.was_clicked;
}

float chooser(const Canvas& canvas, Rect room, const ButtonText& text, const std::function<void()>& items) {
    constexpr float margins = 30;
    if (room.width < 2 * margins) return 0;
    const std::string id(text.name);
    const std::string label = canvas.fit(text.label, room.width - margins, Font::sans_bold);
    const Rect area{room.x, room.y + 1, canvas.width(label, Font::sans_bold) + margins, room.height - 3};
    if (button(canvas, area, {.name = text.name, .tip = text.tip})) open_context_menu(id.c_str());
    const float end = canvas.text({area.x + 8, area.centre().y}, label, Ink::text, Font::sans_bold);
    canvas.text({end + 6, area.centre().y}, icon::caret, Ink::faint, Font::sans);

    // The menu opens to the side that has more room.
    const float top = (area.y - 3) * canvas.scale;
    const float bottom = (area.bottom() + 3) * canvas.scale;
    const float below = ImGui::GetIO().DisplaySize.y - bottom;
    const bool opens_upward = top > below;
    const bool opens_leftward = area.x * canvas.scale > ImGui::GetIO().DisplaySize.x * 0.6F;
    ImGui::SetNextWindowPos(
        {(opens_leftward ? area.right() : area.x) * canvas.scale, opens_upward ? top : bottom},
        ImGuiCond_Always, {opens_leftward ? 1.0F : 0.0F, opens_upward ? 1.0F : 0.0F});
    ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, std::max(top, below)});
    context_menu(id.c_str(), items);
    return area.width;
}

void open_context_menu(const char* id) {
    ImGui::OpenPopup(id);
}

void context_menu(const char* id, const std::function<void()>& items) {
    if (!ImGui::BeginPopup(id)) return;
    items();
    ImGui::EndPopup();
}

bool menu_item(const Canvas& canvas, const std::string& label, const std::string& keys, bool is_enabled,
               bool is_checked) {
    const ScreenRecord::Region region(canvas.record, "menu");
    const bool is_chosen = ImGui::MenuItem(label.c_str(), keys.c_str(), is_checked, is_enabled);
    canvas.name_last_item(label);
    return is_chosen;
}

void text_field(const Canvas& canvas, Rect area, TextBuffer& buffer, bool has_focus,
                std::string_view placeholder) {
    canvas.name_control(area, "field");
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
    if (has_focus) canvas.draw_caret({x + distance(buffer.cursor()), area.y + 4, 2, area.height - 8});
}

void enter_line(TextBuffer& buffer, std::string text) {
    constexpr std::size_t max_length = 1000;
    std::replace_if(
        text.begin(), text.end(), [](char each) { return each == '\n' || each == '\r' || each == '\t'; },
        ' ');
    if (buffer.text().size() < max_length)
        buffer.insert(std::string_view(text).substr(0, character_start(text, max_length)));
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
    // A stretch that is far from the view is put in its middle, so that what is around it shows too.
    const bool is_far = bottom < y - view_height / 2 || top > y + 1.5 * view_height;
    if (is_far && margin > 0) y = (top + bottom - view_height) / 2;
    y = std::min(std::max(y, bottom + room - view_height), top - room);
}

void Scroll::reveal_across(double left, double right, float view_width) {
    x = right <= view_width ? 0 : std::min(std::max(x, right - view_width), left);
}

}  // namespace rcma::gui
