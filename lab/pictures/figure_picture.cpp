#include "lab/pictures/figure_picture.hpp"

#include <map>

#include "lab/pictures/sheet.hpp"

namespace rcma::lab {

const GraphLayout& GraphLayouts::of(const Graph& graph) {
    constexpr std::size_t most_known = 16;
    for (const auto& [known, layout] : known_) {
        if (known == graph) return layout;
    }
    if (known_.size() == most_known) known_.pop_front();
    return known_.emplace_back(graph, lay_out_graph(graph, engine_)).second;
}

FigurePicture picture_of(const Figure& figure, GraphLayouts& layouts, const PictureWishes& wishes) {
    if (const auto* graph = std::get_if<StateGraph>(&figure.content)) return draw(*graph, layouts, wishes);
    if (const auto* forest = std::get_if<Forest>(&figure.content)) return draw(*forest, wishes);
    if (const auto* table = std::get_if<Table>(&figure.content)) return draw(*table, wishes);
    return draw(std::get<Listing>(figure.content), wishes);
}

FigurePicture picture_of(const Strip& strip, const PictureWishes& wishes) {
    constexpr float height = 30;
    constexpr float pointer_height = 16;
    constexpr float margin = 4;
    Sheet sheet(wishes);
    std::vector<float> starts;
    float x = margin;
    for (const Phrase& cell : strip.cells) {
        starts.push_back(x);
        if (strip.style == Strip::Style::boxes) {
            const Rect area{x, 2, std::max(text_width(cell.text) + 16, 34.0F), height - 4};
            sheet.frame(area, cell, 4);
            sheet.add(Text{area.centre(), cell.text, Ink::text, Lettering::plain, Align::centre});
            x = area.right() + margin;
        } else {
            sheet.write({x, height / 2}, cell);
            x += text_width(cell.text) + (strip.style == Strip::Style::symbols ? character_width() : margin);
        }
    }
    starts.push_back(x);
    // Pointers to the same place share one line, and stand side by side.
    std::map<std::size_t, std::string> names;
    for (const Strip::Pointer& pointer : strip.pointers)
        names[pointer.cell] += (names[pointer.cell].empty() ? "" : ",") + pointer.name;
    for (const auto& [cell, name] : names) {
        const float at = starts[cell] - margin / 2;
        sheet.add(Line{{{at, 4}, {at, height + pointer_height - 2}}, Ink::accent});
        sheet.add(Text{{at + 3, height + pointer_height / 2 - 2}, name, Ink::accent, Lettering::small});
        x = std::max(x, at + 3 + text_width(name, Lettering::small));
    }
    return sheet.finish({x + margin, names.empty() ? height : height + pointer_height});
}

}  // namespace rcma::lab
