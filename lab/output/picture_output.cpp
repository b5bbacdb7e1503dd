// The two formats that show what the window shows: one step as SVG, and all steps as slides.

#include <fmt/core.h>

#include <algorithm>

#include "lab/output/poster.hpp"
#include "lab/output/writers.hpp"
#include "picture/svg.hpp"
#include "picture/tikz.hpp"

namespace rcma::lab {
namespace {

constexpr Point wide_screen{1100, 500};

std::vector<Picture> pictures_of(const std::vector<Figure>& figures, GraphLayouts& layouts) {
    std::vector<Picture> pictures;
    for (const Figure& figure : figures) {
        // A graph may change its place from step to step, and must not be laid out anew for that.
        const bool is_large =
            figure.place == Figure::Place::main || std::holds_alternative<StateGraph>(figure.content);
        const Point room = is_large ? Point{800, 500} : Point{460, 500};
        pictures.push_back(
            with_heading(heading_of(figure), picture_of(figure, layouts, {.room = room}).picture));
    }
    return pictures;
}

void widen(std::vector<Point>& sizes, const std::vector<Picture>& pictures) {
    sizes.resize(pictures.size());
    for (std::size_t number = 0; number < pictures.size(); ++number)
        sizes[number] = {std::max(sizes[number].x, pictures[number].width),
                         std::max(sizes[number].y, pictures[number].height)};
}

// Each picture gets the room that `sizes` has for it, and the strips stand below them all.
Picture scene_of(std::vector<Picture> pictures, const std::vector<Point>& sizes,
                 const std::vector<Strip>& strips) {
    constexpr float title_width = 70;
    const std::vector<Point> corners = arrange(sizes, wide_screen);
    Picture scene;
    for (std::size_t number = 0; number < pictures.size(); ++number) {
        pictures[number].height = sizes[number].y;
        scene.place(std::move(pictures[number]), corners[number]);
    }
    for (const Strip& strip : strips) {
        const float top = scene.height + 4;
        scene.add(Text{{4, top + 15}, strip.title, Ink::faint, Lettering::small});
        scene.place(picture_of(strip).picture,
                    {std::max(title_width, text_width(strip.title, Lettering::small) + 10), top});
    }
    return scene;
}

std::vector<Strip> asked_strips(const Construction& construction, const OutputRequest& request,
                                std::size_t step) {
    return request.figure.empty() ? construction.strips(step) : std::vector<Strip>();
}

}  // namespace

std::string svg_output(const Construction& construction, const OutputRequest& request,
                       GraphLayouts& layouts) {
    constexpr float margin = 10;
    std::vector<Picture> pictures = pictures_of(printable_figures(construction, request), layouts);
    std::vector<Point> sizes;
    widen(sizes, pictures);
    Picture page;
    page.place(scene_of(std::move(pictures), sizes, asked_strips(construction, request, request.step)),
               {margin, margin});
    page.width += margin;
    page.height += margin;
    return svg_text(page);
}

Output slides_output(const Construction& construction, const OutputRequest& request, GraphLayouts& layouts) {
    constexpr std::size_t max_slides = 300;
    if (request.step >= max_slides)
        return past_limit("the deck", max_slides, "slides", "--step N ends it earlier");
    // Each figure gets the room that it needs at its largest, so that nothing jumps between the slides.
    std::vector<std::vector<Picture>> steps;
    std::vector<Point> sizes;
    for (std::size_t step = 0; step <= request.step; ++step) {
        steps.push_back(pictures_of(asked_figures(construction, request, {.step = step}), layouts));
        widen(sizes, steps.back());
    }
    std::vector<Slide> slides;
    for (std::size_t step = 0; step <= request.step; ++step) {
        slides.push_back(
            {.title = fmt::format("{}, step {}", request.title, step),
             .picture = scene_of(std::move(steps[step]), sizes, asked_strips(construction, request, step)),
             .caption = construction.remark(step).sentence});
    }
    return beamer_document(slides);
}

}  // namespace rcma::lab
