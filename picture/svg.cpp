#include "picture/svg.hpp"

#include <fmt/core.h>

#include <span>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// XML cannot hold control characters, even escaped, so they become the replacement character.
std::string xml_text(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const Character character = first_character(text);
        text.remove_prefix(character.size);
        const bool is_forbidden =
            character.code < ' ' || character.code == 0xFFFE || character.code == 0xFFFF;
        switch (character.code) {
        case '&': escaped += "&amp;"; break;
        case '<': escaped += "&lt;"; break;
        case '>': escaped += "&gt;"; break;
        default: append_character(escaped, is_forbidden ? 0xFFFD : character.code);
        }
    }
    return escaped;
}

std::string colour(Ink ink) {
    return ink == Ink::none ? "none" : fmt::format("#{:06x}", rgb_of(ink, Theme::light));
}

std::string stroke(Ink ink, Stroke kind) {
    return fmt::format(R"(stroke="{}" stroke-width="{}"{})", colour(ink),
                       kind == Stroke::thick ? "2.5" : "1.2",
                       kind == Stroke::dashed ? R"( stroke-dasharray="5 3")" : "");
}

std::string coordinates(std::span<const Point> points) {
    std::string text;
    for (const Point point : points)
        text += fmt::format("{}{:.1f},{:.1f}", text.empty() ? "" : " ", point.x, point.y);
    return text;
}

std::string element(const Box& box) {
    return fmt::format(
        R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{:.1f}" fill="{}" {}/>)",
        box.area.x, box.area.y, box.area.width, box.area.height, box.radius, colour(box.fill),
        stroke(box.edge, box.stroke));
}

const char* anchor_of(Align align) {
    switch (align) {
    case Align::left: return "start";
    case Align::centre: return "middle";
    case Align::right: return "end";
    }
    RCMA_UNREACHABLE("every alignment has an anchor");
}

// SVG places text by its baseline, which lies 0.36 of the font's size below the middle of the line.
std::string element(const Text& text) {
    const float size = font_size(text.lettering);
    return fmt::format(
        R"(<text x="{:.1f}" y="{:.1f}" font-size="{:.0f}" fill="{}" text-anchor="{}"{}>{}</text>)", text.at.x,
        text.at.y + 0.36F * size, size, colour(text.ink), anchor_of(text.align),
        text.lettering == Lettering::bold ? R"( font-weight="bold")" : "", xml_text(text.text));
}

std::string shape_of(const Line& line) {
    const std::vector<Point> points = line.shaft();
    if (!line.is_curved) return fmt::format(R"(polyline points="{}")", coordinates(points));
    return fmt::format(R"(path d="M {} C {}")", coordinates(std::span(points).first(1)),
                       coordinates(std::span(points).subspan(1)));
}

std::string element(const Line& line) {
    std::string text = fmt::format(R"(<{} fill="none" {}/>)", shape_of(line), stroke(line.ink, line.stroke));
    if (line.has_head)
        text +=
            fmt::format(R"(<polygon points="{}" fill="{}"/>)", coordinates(line.head()), colour(line.ink));
    return text;
}

}  // namespace

std::string svg_text(const Picture& picture) {
    std::string text = fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" xml:space="preserve" )"
        R"(font-family="'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace" style="font-variant-ligatures: none">)",
        picture.width, picture.height);
    text += "\n" + element(Box{{0, 0, picture.width, picture.height}, Ink::paper}) + "\n";
    for (const Element& item : picture.elements)
        text += std::visit([](const auto& form) { return element(form); }, item.form) + "\n";
    return text + "</svg>\n";
}

}  // namespace rcma
