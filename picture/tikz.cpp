#include "picture/tikz.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "picture/latex.hpp"
#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// TeX's lengths end near 16,000 points.
constexpr float max_page_points = 14000;
constexpr float max_text_width = 1000 * character_width();

std::string ink_name(Ink ink) {
    return ink == Ink::none ? "none" : std::string("rcma") + info(ink).name;
}

const char* tikz_anchor(Align align) {
    switch (align) {
    case Align::left: return "base west";
    case Align::centre: return "base";
    case Align::right: return "base east";
    }
    RCMA_UNREACHABLE("every alignment has an anchor");
}

// Turns each shape into a TikZ command. `scale` is the number of points for one unit of the picture.
class Drawer {
public:
    explicit Drawer(float scale) : scale_(scale) {}

    std::string operator()(const Box& box) const {
        return fmt::format("\\path[fill={},{},rounded corners={:.2f}pt] {} rectangle {};\n",
                           ink_name(box.fill), stroke(box.edge, box.stroke), box.radius * scale_,
                           at({box.area.x, box.area.y}), at({box.area.right(), box.area.bottom()}));
    }

    // The typewriter font has one size everywhere, so the node is scaled: its characters are 5.25pt wide.
    std::string operator()(const Text& text) const {
        if (text.text.empty()) return "";
        return fmt::format("\\node[anchor={},text={},scale={:.3f}] at {} {{{}}};\n", tikz_anchor(text.align),
                           ink_name(text.ink), character_width(text.lettering) * scale_ / 5.25F,
                           at({text.at.x, text.at.y + 0.33F * font_size(text.lettering)}),
                           latex_text(fitted(text.text, max_text_width), Pitch::fixed));
    }

    std::string operator()(const Line& line) const {
        std::string text = fmt::format("\\path[{}] {};\n", stroke(line.ink, line.stroke),
                                       line.is_curved ? curve(line.shaft()) : path(line.shaft()));
        if (line.has_head)
            text += fmt::format("\\fill[{}] {} -- cycle;\n", ink_name(line.ink), path(line.head()));
        return text;
    }

    std::string draw(const Picture& picture, Point size) const {
        std::string text =
            "\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,font=\\fontsize{10}{10}\\ttfamily]\n";
        text += fmt::format("\\useasboundingbox (0,0) rectangle {};\n", at(size));
        for (const Element& item : picture.elements) text += std::visit(*this, item.form);
        return text + "\\end{tikzpicture}%\n";
    }

private:
    std::string at(Point point) const {
        return fmt::format("({:.2f},{:.2f})", point.x * scale_, point.y * scale_);
    }

    std::string path(std::span<const Point> points) const {
        std::string text;
        for (const Point point : points) text += (text.empty() ? "" : " -- ") + at(point);
        return text;
    }

    std::string curve(std::span<const Point> points) const {
        std::string text = at(points.front());
        for (std::size_t first = 1; first < points.size(); first += 3) {
            text += fmt::format(" .. controls {} and {} .. {}", at(points[first]), at(points[first + 1]),
                                at(points[first + 2]));
        }
        return text;
    }

    std::string stroke(Ink ink, Stroke kind) const {
        return fmt::format("draw={},line width={:.2f}pt{}", ink_name(ink),
                           (kind == Stroke::thick ? 2.5F : 1.2F) * scale_,
                           kind == Stroke::dashed ? ",densely dashed" : "");
    }

    float scale_;
};

}  // namespace

std::string tikz_preamble() {
    std::string text = "\\usepackage{tikz}\n";
    for (const InkInfo& ink : std::span(inks).subspan(1))
        text += fmt::format("\\definecolor{{rcma{}}}{{HTML}}{{{:06X}}}\n", ink.name, ink.light);
    return text;
}

std::string tikz_picture(const Picture& picture, Point room) {
    const float scale = std::min({room.x / picture.width, room.y / picture.height, tikz_points_per_unit});
    return Drawer(scale).draw(picture, {picture.width, picture.height});
}

std::string tikz_document(const Picture& picture) {
    const float scale =
        std::min(tikz_points_per_unit, max_page_points / std::max(picture.width, picture.height));
    return fmt::format(
        "\\documentclass{{article}}\n\\usepackage[paperwidth={:.0f}pt,paperheight={:.0f}pt,margin=0pt]{{"
        "geometry}}\n{}"
        "\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
        picture.width * scale + 2, picture.height * scale + 4, tikz_preamble(),
        Drawer(scale).draw(picture, {picture.width, picture.height}));
}

std::string beamer_document(const std::vector<Slide>& slides) {
    constexpr Point room{395, 200};  // A 16:9 slide has this many points under its title.
    Point size{1, 1};
    for (const Slide& slide : slides)
        size = {std::max(size.x, slide.picture.width), std::max(size.y, slide.picture.height)};
    const Drawer drawer(std::min({room.x / size.x, room.y / size.y, tikz_points_per_unit}));
    std::string text = "\\documentclass[aspectratio=169]{beamer}\n" + tikz_preamble() +
                       "\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n";
    for (const Slide& slide : slides) {
        text += fmt::format("\\begin{{frame}}[t]{{{}}}", latex_text(slide.title));
        if (slide.caption.empty())
            text += fmt::format("{{\\texttt{{{}}}\\strut}}", latex_text(slide.subtitle));
        text += "\n\\centering\n" + drawer.draw(slide.picture, size);
        if (!slide.caption.empty())
            text += fmt::format("\\par\\raggedright\\scriptsize {}\\par\n",
                                latex_text(abbreviate(slide.caption, 300)));
        text += "\\end{frame}\n";
    }
    return text + "\\end{document}\n";
}

}  // namespace rcma
