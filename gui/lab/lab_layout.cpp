#include "gui/lab/lab_layout.hpp"

#include "gui/lab/figure_arrangement.hpp"

namespace rcma::gui {
namespace {

using Place = lab::Figure::Place;

constexpr float least_text_height = 4 * line_height + panel_margins + 4;
constexpr float usual_steps_height = 130;
constexpr float usual_corner_height = 210;

// The settings store the splitters by these numbers, so they must not change.
constexpr SplitterId text_column{.group = "lab", .number = 0};
constexpr SplitterId text_row{.group = "lab", .number = 1};

// Gives the main figure first, and that of the corner last.
Figures shown_figures(const LabPanels& panels) {
    Figures found = panels.figures;
    std::erase_if(found, [](const FigurePanel* each) { return each->figure() == nullptr; });
    std::stable_sort(found.begin(), found.end(), [](const FigurePanel* a, const FigurePanel* b) {
        return a->figure()->place < b->figure()->place;
    });
    return found;
}

// The topics must stay under the mouse when one is chosen. So these heights depend on the text and the
// window, but not on the construction. A long text takes the room of the corner figure.
struct LeftHeights {
    float text = 0;
    float messages = 0;
    float topics = 0;
};

LeftHeights left_heights(const LabPanels& panels, float width, float window_height) {
    LeftHeights heights;
    float room = window_height - usual_steps_height - 2 * panel_gap;
    if (!panels.messages->is_empty()) {
        heights.messages =
            std::min(panels.messages->height_at(width - panel_side_margins) + panel_margins, room * 0.3F);
        room -= heights.messages + panel_gap;
    }
    const float core = std::max(panels.text->core_size().y, least_text_height);
    const auto topics_height = [&] { return panels.topics->wanted_height() + panel_margins; };
    panels.topics->set_roomy(true);
    panels.topics->set_roomy(topics_height() <= room / 3 ||
                             topics_height() + core + usual_corner_height <= room);
    heights.topics = std::min(topics_height(), room - least_text_height);
    room -= heights.topics;
    heights.text = std::min(core, room);
    if (room - core < least_figure_size.y) heights.text = room;
    heights.text =
        std::max(heights.text, std::min(panels.text->whole_height(), room - usual_corner_height - panel_gap));
    return heights;
}

// The corner figure joins the others if it has too little room under the topics, or much more beside them.
// Gives it otherwise.
FigurePanel* place_figures(const LabPanels& panels, Point corner_size, LayoutBuilder& layout, Rect area) {
    Figures figures = shown_figures(panels);
    if (figures.empty()) {
        layout.place(area, {panels.no_figure});
        return nullptr;
    }
    const FigureArrangement all = FigureArrangement::best_for(figures, area);
    FigurePanel* corner = figures.back();
    figures.pop_back();
    if (corner->figure()->place == Place::corner && !figures.empty() &&
        corner_size.y >= least_figure_size.y) {
        const FigureArrangement others = FigureArrangement::best_for(figures, area);
        if (others.score() + legibility(*corner, corner_size) + 0.1F >= all.score()) {
            others.place(layout);
            return corner;
        }
    }
    all.place(layout);
    return nullptr;
}

bool has_answer_panel(const lab::Practice* practice) {
    return practice != nullptr && practice->is_written_freely();
}

void lay_out_wide(const LabPanels& panels, const lab::Practice* practice, LayoutBuilder& layout, Rect area,
                  float window_height) {
    // A student cannot do without the text, as one who only watches can.
    const float most_share = practice != nullptr ? 0.42F : 0.34F;
    const float width = std::clamp(panels.text->core_size().x, area.width * 0.26F, area.width * most_share);
    Rect column = layout.cut_left(area, width, text_column);
    const LeftHeights heights = left_heights(panels, column.width, window_height);
    const float most_text = column.height - min_panel_size - heights.messages - 2 * panel_gap;
    layout.place(layout.cut_top(column, std::min(heights.text, most_text), text_row), {panels.text});
    const bool has_topics = panels.topics->wanted_height() > 0;
    if (heights.messages > 0)
        layout.place(has_topics ? layout.cut_top(column, heights.messages) : column, {panels.messages});
    if (has_answer_panel(practice)) layout.place(layout.cut_left(area, area.width * 0.45F), {panels.answer});
    const float corner_height = column.height - heights.topics - panel_gap;
    if (FigurePanel* corner = place_figures(panels, {column.width, corner_height}, layout, area))
        layout.place(layout.cut_bottom(column, corner_height), {corner});
    if (has_topics) layout.place(column, {panels.topics});
}

void lay_out_as_tabs(const LabPanels& panels, const lab::Practice* practice, LayoutBuilder& layout, Rect area,
                     bool is_upright) {
    std::vector<Panel*> first{panels.text};
    panels.topics->set_roomy(true);
    if (panels.topics->wanted_height() > 0) first.push_back(panels.topics);
    if (!panels.messages->is_empty()) first.push_back(panels.messages);
    const Rect first_area =
        is_upright ? layout.cut_top(area, area.height * 0.33F) : layout.cut_left(area, area.width * 0.38F);
    const Figures figures = shown_figures(panels);
    std::vector<Panel*> second(figures.begin(), figures.end());
    if (has_answer_panel(practice)) second.insert(second.begin(), panels.answer);
    if (second.empty()) second.push_back(panels.no_figure);
    layout.place(area, std::move(second));
    layout.place(first_area, std::move(first));
}

}  // namespace

// The figures are placed before the topics, so that a frame has time for them before it has any for verdicts.
void lay_out_lab(const LabPanels& panels, const lab::Practice* practice, LayoutBuilder& layout, Rect area) {
    const Rect whole = area;
    const float width = area.width - panel_side_margins;
    const auto fitting = [&](float height) {
        return std::min(height + bare_panel_margins, area.height - min_panel_size);
    };
    std::vector<Slot> bars;
    if (practice != nullptr) {
        bars.push_back({layout.cut_bottom(area, fitting(EntryPanel::height_at(width))), {panels.entry}});
        bars.push_back({layout.cut_top(area, fitting(panels.task->height_at(width))), {panels.task}});
    }
    // In practice the word is a part of the task, so it stands with that.
    if (const float height = panels.steps->height_at(width); height > 0) {
        bars.push_back({practice != nullptr ? layout.cut_top(area, fitting(height))
                                            : layout.cut_bottom(area, fitting(height)),
                        {panels.steps}});
    }
    if (whole.width < 760 || whole.height < 480) {
        lay_out_as_tabs(panels, practice, layout, area, whole.width < whole.height);
    } else {
        lay_out_wide(panels, practice, layout, area,
                     practice != nullptr ? area.height + usual_steps_height : whole.height);
    }
    for (Slot& bar : bars) layout.place(bar.area, std::move(bar.panels));
}

}  // namespace rcma::gui
