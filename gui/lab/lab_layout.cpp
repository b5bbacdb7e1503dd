#include "gui/lab/lab_layout.hpp"

#include <cmath>
#include <numeric>

namespace rcma::gui {
namespace {

using Figures = std::vector<FigurePanel*>;
using Place = lab::Figure::Place;

constexpr Point margins{panel_side_margins, panel_margins};
constexpr float least_text_height = 3 * line_height + panel_margins;
constexpr Point least_figure_size{200, 130};

// The settings store the splitters by these numbers, so they must not change.
constexpr SplitterId text_column{.group = "lab", .number = 0};
constexpr SplitterId text_row{.group = "lab", .number = 1};
constexpr SplitterId side_column{.group = "lab", .number = 2};
constexpr SplitterId side_row{.group = "lab", .number = 3};

Figures figures_at(const LabPanels& panels, Place place) {
    Figures found = panels.figures;
    std::erase_if(found, [&](const FigurePanel* each) {
        return each->figure() == nullptr || each->figure()->place != place;
    });
    return found;
}

Figures operator+(Figures first, const Figures& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

// It is 1 for a picture that is seen whole at its full size, and less if it must shrink or scroll.
float legibility(Point size, Point place) {
    const Point room = place - margins;
    if (room.x <= 0 || room.y <= 0) return 0;
    const Point fit{room.x / std::max(size.x, 1.0F), room.y / std::max(size.y, 1.0F)};
    const float zoom = std::clamp(std::min(fit.x, fit.y), 0.65F, 1.0F);
    return zoom * std::min(fit.x / zoom, 1.0F) * std::sqrt(std::min(fit.y / zoom, 1.0F));
}

float legibility(const FigurePanel& figure, Point place) {
    return std::max(legibility(figure.sizes().wide, place), legibility(figure.sizes().narrow, place));
}

// Gives each what it wants, if that is no more than an equal share of what the more modest ones leave.
std::vector<float> shares_of(float room, const std::vector<float>& wishes) {
    std::vector<std::size_t> order(wishes.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return wishes[a] < wishes[b]; });
    std::vector<float> shares(wishes.size());
    auto waiting = static_cast<float>(wishes.size());
    for (const std::size_t each : order) {
        shares[each] = std::min(wishes[each], room / waiting--);
        room -= shares[each];
    }
    for (float& share : shares) share += room / static_cast<float>(shares.size());
    return shares;
}

// The further figures stand in a column beside the main one, or in a row below it.
struct SideGroup {
    Figures figures;
    bool is_column = true;
    float thickness = 0;

    // Gives nothing if they have to share their place as tabs.
    std::vector<float> lengths_in(Rect area) const {
        const float least = is_column ? least_figure_size.y : least_figure_size.x;
        const auto count = static_cast<float>(figures.size());
        const float room = (is_column ? area.height : area.width) - (count - 1) * panel_gap;
        if (room < count * least) return {};
        std::vector<float> wishes;
        for (const FigurePanel* each : figures) {
            const Point wide = each->sizes().wide + margins;
            const Point narrow = each->sizes().narrow + margins;
            const float wish = is_column ? (wide.x <= thickness ? wide : narrow).y : wide.x;
            wishes.push_back(std::max(wish + line_height, least));
        }
        return shares_of(room, wishes);
    }

    // The main figure counts twice, and one behind a tab for little.
    float score_with(const FigurePanel& main, Rect area) const {
        const Point rest = is_column ? Point{area.width - thickness, area.height}
                                     : Point{area.width, area.height - thickness};
        const std::vector<float> lengths = lengths_in(area);
        float score = 2 * legibility(main, rest);
        for (std::size_t number = 0; number < figures.size(); ++number) {
            const float length = lengths.empty() ? (is_column ? area.height : area.width) : lengths[number];
            const float weight = lengths.empty() && number > 0 ? 0.3F : 1;
            score += weight * legibility(*figures[number],
                                         is_column ? Point{thickness, length} : Point{length, thickness});
        }
        return score;
    }
};

// A later way must be clearly better than an earlier one, so a narrow column wins where all is legible.
SideGroup best_side_group(const FigurePanel& main, const Figures& figures, Rect area) {
    SideGroup best{figures};
    if (figures.empty()) return best;
    float best_score = -1;
    for (const bool is_column : {true, false}) {
        for (int percent = 30; percent <= 66; percent += 4) {
            const float thickness =
                std::round((is_column ? area.width : area.height) * static_cast<float>(percent) / 100);
            const SideGroup group{figures, is_column, thickness};
            const float score = group.score_with(main, area);
            if (score < best_score + (is_column == best.is_column ? 0.015F : 0.08F)) continue;
            best = group;
            best_score = score;
        }
    }
    return best;
}

void place_figures(FigurePanel& main, const SideGroup& group, LayoutBuilder& layout, Rect area) {
    if (group.figures.empty()) return layout.place(area, {&main});
    layout.place(group.is_column
                     ? layout.cut_left(area, area.width - group.thickness - panel_gap, side_column)
                     : layout.cut_top(area, area.height - group.thickness - panel_gap, side_row),
                 {&main});
    const std::vector<float> lengths = group.lengths_in(area);
    if (lengths.empty()) return layout.place(area, {group.figures.begin(), group.figures.end()});
    for (std::size_t number = 0; number < lengths.size(); ++number) {
        layout.place(
            group.is_column ? layout.cut_top(area, lengths[number]) : layout.cut_left(area, lengths[number]),
            {group.figures[number]});
    }
}

// The heights of the panels in the left column. Those that it does not have get none.
struct LeftColumn {
    float messages = 0;
    float topics = 0;
    float corner = 0;
};

LeftColumn left_column(const LabPanels& panels, const FigurePanel* corner, Rect area) {
    LeftColumn heights;
    float room = area.height;
    const auto take = [&](float wanted, float most) {
        const float height = std::min(wanted + panel_margins, most);
        room -= height + panel_gap;
        return height;
    };
    if (!panels.messages->is_empty())
        heights.messages = take(panels.messages->height_at(area.width - margins.x), area.height * 0.3F);
    const float text = std::clamp(panels.text->wanted_size().y, least_text_height,
                                  std::max(area.height * 0.36F, least_text_height));
    const float corner_wish =
        corner != nullptr ? std::max(corner->sizes().narrow.y + margins.y + panel_gap, least_figure_size.y)
                          : 0;
    if (panels.topics->wanted_height() > 0) {
        const bool has_room =
            room - text - corner_wish >= panels.topics->wanted_height() + panel_margins + panel_gap;
        heights.topics = take(has_room ? panels.topics->wanted_height() : panels.topics->least_height(),
                              room - least_text_height - panel_gap);
    }
    if (corner != nullptr)
        heights.corner = std::min(std::max(corner_wish, (room - panels.text->wanted_size().y) * 0.8F),
                                  room - text - panel_gap);
    return heights;
}

void place_left_column(const LabPanels& panels, const LeftColumn& heights, FigurePanel* corner,
                       LayoutBuilder& layout, Rect area) {
    if (corner != nullptr) layout.place(layout.cut_bottom(area, heights.corner, text_row), {corner});
    const Rect topics = heights.topics > 0 ? layout.cut_bottom(area, heights.topics) : Rect{};
    if (heights.messages > 0) layout.place(layout.cut_bottom(area, heights.messages), {panels.messages});
    layout.place(area, {panels.text});
    if (heights.topics > 0) layout.place(topics, {panels.topics});
}

// The corner figure joins the others if it has too little room under the text, or much more beside them.
void lay_out_wide(const LabPanels& panels, LayoutBuilder& layout, Rect area) {
    const Rect column = layout.cut_left(
        area, std::clamp(panels.text->wanted_size().x, area.width * 0.27F, area.width * 0.36F), text_column);
    const Figures main = figures_at(panels, Place::main);
    const Figures sides = figures_at(panels, Place::side);
    const Figures corners = figures_at(panels, Place::corner);
    FigurePanel* corner = corners.empty() ? nullptr : corners.front();
    if (main.empty()) {
        layout.place(area, {panels.no_figure});
    } else {
        SideGroup group = best_side_group(*main.front(), sides + corners, area);
        if (corner != nullptr) {
            const SideGroup others = best_side_group(*main.front(), sides, area);
            const float height = left_column(panels, corner, column).corner;
            const float score =
                others.score_with(*main.front(), area) + legibility(*corner, {column.width, height});
            if (height >= least_figure_size.y && score + 0.1F >= group.score_with(*main.front(), area)) {
                group = others;
            } else {
                corner = nullptr;
            }
        }
        place_figures(*main.front(), group, layout, area);
    }
    place_left_column(panels, left_column(panels, corner, column), corner, layout, column);
}

void lay_out_as_tabs(const LabPanels& panels, LayoutBuilder& layout, Rect area, bool is_upright) {
    std::vector<Panel*> first{panels.text};
    if (panels.topics->wanted_height() > 0) first.push_back(panels.topics);
    if (!panels.messages->is_empty()) first.push_back(panels.messages);
    const Rect first_area =
        is_upright ? layout.cut_top(area, area.height * 0.33F) : layout.cut_left(area, area.width * 0.38F);
    const Figures figures =
        figures_at(panels, Place::main) + figures_at(panels, Place::side) + figures_at(panels, Place::corner);
    layout.place(area, figures.empty() ? std::vector<Panel*>{panels.no_figure}
                                       : std::vector<Panel*>(figures.begin(), figures.end()));
    layout.place(first_area, std::move(first));
}

}  // namespace

// The figures are placed before the topics, so that a frame has time for them before it has any for verdicts.
void lay_out_lab(const LabPanels& panels, LayoutBuilder& layout, Rect area) {
    const bool is_small = area.width < 760 || area.height < 480;
    const bool is_upright = area.width < area.height;
    const float steps_height = panels.steps->height_at(area.width - margins.x) + bare_panel_margins;
    const Rect steps = layout.cut_bottom(area, std::min(steps_height, area.height - min_panel_size));
    is_small ? lay_out_as_tabs(panels, layout, area, is_upright) : lay_out_wide(panels, layout, area);
    layout.place(steps, {panels.steps});
}

}  // namespace rcma::gui
