#include "gui/shell/canvas.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "gui/shell/font_atlas.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

// Points are put on whole pixels, so that edges are sharp.
ImVec2 pixel(const Canvas& canvas, Point point) {
    return {std::round((point.x + canvas.origin.x) * canvas.scale),
            std::round((point.y + canvas.origin.y) * canvas.scale)};
}

float thickness(const Canvas& canvas, Stroke stroke) {
    return std::max(std::round(canvas.scale * (stroke == Stroke::thick ? 2.4F : 1.15F)), 1.0F);
}

void draw_dashes(ImVec2 from, ImVec2 to, ImU32 colour, float width, float scale) {
    const float length = std::hypot(to.x - from.x, to.y - from.y);
    const auto along = [&](float distance) {
        const float part = std::min(distance / length, 1.0F);
        return ImVec2(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part);
    };
    for (int dash = 0; static_cast<float>(dash) * 8 * scale < length; ++dash) {
        const float start = static_cast<float>(dash) * 8 * scale;
        ImGui::GetWindowDrawList()->AddLine(along(start), along(start + 5 * scale), colour, width);
    }
}

// A curve is not put on whole pixels, which would give it kinks.
void draw_curve(const Canvas& canvas, const Line& line, ImU32 colour) {
    ImDrawList* list = ImGui::GetWindowDrawList();
    const auto at = [&](Point point) {
        return ImVec2((point.x + canvas.origin.x) * canvas.scale, (point.y + canvas.origin.y) * canvas.scale);
    };
    const std::vector<Point> points = line.shaft();
    list->PathLineTo(at(points.front()));
    for (std::size_t first = 1; first < points.size(); first += 3) {
        // ImGui cannot divide a piece that ends where it starts.
        if (points[first + 2] != points[first - 1])
            list->PathBezierCubicCurveTo(at(points[first]), at(points[first + 1]), at(points[first + 2]));
    }
    list->PathStroke(colour, 0, thickness(canvas, line.stroke));
    if (!line.has_head) return;
    const std::array<Point, 3> head = line.head();
    list->AddTriangleFilled(at(head[0]), at(head[2]), at(head[1]), colour);
}

// Gives the part of a rectangle of pixels that is not clipped away, if there is any.
std::optional<Rect> visible_part(ImVec2 low, ImVec2 high) {
    const ImDrawList* list = ImGui::GetWindowDrawList();
    const float left = std::max(low.x, list->GetClipRectMin().x);
    const float top = std::max(low.y, list->GetClipRectMin().y);
    const float right = std::min(high.x, list->GetClipRectMax().x);
    const float bottom = std::min(high.y, list->GetClipRectMax().y);
    if (left >= right || top >= bottom) return std::nullopt;
    return Rect{left, top, right - left, bottom - top};
}

// Letters blur when they are stretched, so a zoomed picture takes them from the font of the nearest size.
Font font_for_zoom(Font which, float zoom) {
    if (which == Font::mono_bold) return zoom > 1.15F ? Font::mono_bold_large : which;
    if (which != Font::mono && which != Font::mono_small) return which;
    const float size = zoom * font_size(which == Font::mono ? Lettering::plain : Lettering::small);
    if (size > 1.15F * font_size(Lettering::plain)) return Font::mono_large;
    return size > 1.05F * font_size(Lettering::small) ? Font::mono : Font::mono_small;
}

float left_end(float x, float length, Align align) {
    if (align == Align::left) return x;
    return x - (align == Align::centre ? length / 2 : length);
}

}  // namespace

void Canvas::record_control(Rect area, std::string_view name, std::optional<int> number) const {
    const auto part =
        visible_part(pixel(*this, {area.x, area.y}), pixel(*this, {area.right(), area.bottom()}));
    if (part) record->add_control(std::string(name) + (number ? " " + std::to_string(*number) : ""), *part);
}

void Canvas::name_last_item(std::string_view name) const {
    fonts->prepare_for_controls(name);
    if (record == nullptr) return;
    if (const auto part = visible_part(ImGui::GetItemRectMin(), ImGui::GetItemRectMax()))
        record->add_control(name, *part);
}

void Canvas::record_last_text(std::string_view text) const {
    fonts->prepare_for_controls(text);
    if (record == nullptr) return;
    if (const auto part = visible_part(ImGui::GetItemRectMin(), ImGui::GetItemRectMax()))
        record->add_text(text, *part);
}

void Canvas::draw(const Box& box) const {
    ImDrawList* list = ImGui::GetWindowDrawList();
    const ImVec2 low = pixel(*this, {box.area.x, box.area.y});
    const ImVec2 high = pixel(*this, {box.area.right(), box.area.bottom()});
    if (!ImGui::IsRectVisible(low, high)) return;
    list->AddRectFilled(low, high, colour_of(box.fill, theme, opacity), box.radius * scale);
    if (box.stroke != Stroke::dashed) {
        // Square boxes are fields that share their edges.
        const float overlap = box.radius == 0 ? 1 : 0;
        return list->AddRect(low, {high.x + overlap, high.y + overlap}, colour_of(box.edge, theme, opacity),
                             box.radius * scale, 0, thickness(*this, box.stroke));
    }
    const ImVec2 corners[] = {low, {high.x - 1, low.y}, {high.x - 1, high.y - 1}, {low.x, high.y - 1}, low};
    for (int side = 0; side < 4; ++side)
        draw_dashes(corners[side], corners[side + 1], colour_of(box.edge, theme, opacity),
                    thickness(*this, box.stroke), scale);
}

void Canvas::draw(const Line& line) const {
    ImDrawList* list = ImGui::GetWindowDrawList();
    const ImU32 colour = colour_of(line.ink, theme, opacity);
    if (line.is_curved) return draw_curve(*this, line, colour);
    const float width = thickness(*this, line.stroke);
    const float middle = std::fmod(width, 2.0F) / 2;
    std::vector<ImVec2> points;
    for (const Point point : line.shaft()) points.push_back(pixel(*this, point));
    if (line.stroke == Stroke::dashed)
        return draw_dashes(points.front(), points.back(), colour, width, scale);
    for (ImVec2& point : points) point = {point.x + middle, point.y + middle};
    list->AddPolyline(points.data(), static_cast<int>(points.size()), colour, 0, width);
    if (!line.has_head) return;
    const ImVec2 tip = pixel(*this, line.points.back());
    const auto corner = [&](Point point) {
        return ImVec2(tip.x + middle + (point.x - line.points.back().x) * scale,
                      tip.y + middle + (point.y - line.points.back().y) * scale);
    };
    const std::array<Point, 3> head = line.head();
    list->AddTriangleFilled(corner(head[0]), corner(head[2]), corner(head[1]), colour);
}

void Canvas::draw(const Text& label) const {
    text(label.at, label.text, label.ink, font_of(label.lettering), label.align);
}

ImFont* Canvas::font(Font which) const {
    return fonts->font(which);
}

float Canvas::width(std::string_view text, Font which) const {
    if (text.empty()) return 0;
    const std::string_view shown = fonts->prepare(text, which);
    ImFont* face = font(which);
    return face->CalcTextSizeA(face->FontSize, FLT_MAX, 0, shown.data(), shown.data() + shown.size()).x /
           fonts->scale();
}

float Canvas::text(Point at, std::string_view text, Ink ink, Font which, Align align) const {
    if (text.empty()) return at.x;
    const float length = width(text, which);
    const float x = left_end(at.x, length, align);
    const float height = font(which)->FontSize * (scale / fonts->scale());
    const ImVec2 corner = pixel(*this, {x, at.y - (height / 2 + 0.5F) / scale});
    const Font source = font_for_zoom(which, scale / fonts->scale());
    const std::string_view shown = fonts->prepare(text, source);
    ImGui::GetWindowDrawList()->AddText(font(source), height, corner, colour_of(ink, theme, opacity),
                                        shown.data(), shown.data() + shown.size());
    if (record != nullptr) {
        // A combining mark has no width, and still belongs to the text.
        const ImVec2 end(corner.x + std::max(length * scale, 1.0F), corner.y + height);
        // A line is higher than its letters, by about this part at each side.
        constexpr float leading = 0.15F;
        const std::optional<Rect> part = visible_part(corner, end);
        if (part && part->height > leading * height)
            record->add_text(text, *part, part->height < (1 - leading) * height);
    }
    return x + length;
}

std::string Canvas::fit(std::string_view text, float room, Font which) const {
    if (width(text, which) <= room) return std::string(text);
    const float pixels = (room - width("…", which)) * fonts->scale();
    const std::string_view shown = fonts->prepare(text, which);
    const char* end = nullptr;
    font(which)->CalcTextSizeA(font(which)->FontSize, pixels, 0, shown.data(), shown.data() + shown.size(),
                               &end);
    return std::string(text.substr(0, character_start(text, end - shown.data()))) + "…";
}

std::vector<std::string_view> Canvas::wrap(std::string_view text, float room, Font which) const {
    std::vector<std::string_view> lines;
    const std::string_view shown = fonts->prepare(text, which);
    while (!text.empty()) {
        const std::size_t line_size = std::min(text.find('\n'), text.size());
        const char* start = shown.data() + shown.size() - text.size();
        const char* end =
            font(which)->CalcWordWrapPositionA(1, start, start + line_size, room * fonts->scale());
        const std::size_t least = line_size == 0 ? 0 : first_character(text).size;
        lines.push_back(text.substr(0, std::max(character_start(text, end - start), least)));
        text.remove_prefix(lines.back().size());
        if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
    }
    return lines;
}

void Canvas::draw_caret(Rect bar) const {
    fill(bar, Ink::accent);
    const ImVec2 top = pixel(*this, {bar.x, bar.y});
    *caret = {top.x, top.y};
}

Point Canvas::mouse() const {
    return {ImGui::GetMousePos().x / scale - origin.x, ImGui::GetMousePos().y / scale - origin.y};
}

bool Canvas::hovers(Rect area) const {
    return ImGui::IsWindowHovered() &&
           ImGui::IsMouseHoveringRect(pixel(*this, {area.x, area.y}),
                                      pixel(*this, {area.right(), area.bottom()}));
}

bool Canvas::has_mouse_in(Rect area) const {
    return ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) && area.contains(mouse());
}

bool Canvas::is_pressed(Button button) {
    return ImGui::IsMouseClicked(static_cast<int>(button));
}

Canvas::Clip::Clip(const Canvas& canvas, Rect area) {
    ImGui::PushClipRect(pixel(canvas, {area.x, area.y}),
                        pixel(canvas, {std::max(area.right(), area.x), std::max(area.bottom(), area.y)}),
                        true);
}

Canvas::Clip::~Clip() {
    ImGui::PopClipRect();
}

}  // namespace rcma::gui
