#include "gui/lab/practice/task_panel.hpp"

#include <fmt/core.h>

#include "gui/lab/panels/sentence_row.hpp"

namespace rcma::gui {

std::vector<TaskPanel::Part> TaskPanel::parts_at(float width) const {
    constexpr int most_lines = 4;
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr) return {};
    const std::string part = fmt::format("Part {}/{}", practice->sheet_number() + 1, practice->sheet_count());
    std::vector<Part> parts{{"Task", practice->question().task(), Font::sans_bold},
                            {practice->sheet_count() > 1 ? part : "", practice->sheet().instruction}};
    if (parts.back().text == parts.front().text) parts.pop_back();
    // A first part may be about something that the task only needs, as First₁ is for Follow₁.
    if (practice->sheet_count() > 1 && parts.size() > 1)
        parts.back().text.insert(0, practice->sheet().title + ": ");
    for (Part& each : parts) {
        const auto needed =
            static_cast<int>(shell().canvas().wrap(each.text, width - lead_width, each.font).size());
        each.line_count = std::clamp(needed, 1, most_lines);
    }
    return parts;
}

float TaskPanel::height_at(float width) const {
    float height = 2;
    for (const Part& part : parts_at(width)) height += static_cast<float>(part.line_count) * sentence_pitch;
    return height;
}

void TaskPanel::draw(const PanelArea& area) {
    const Canvas canvas = bench_.result_canvas();
    Rect row{area.content.x, area.content.y + 2, area.content.width, 0};
    for (const Part& part : parts_at(row.width)) {
        row = {row.x, row.bottom(), row.width, static_cast<float>(part.line_count) * sentence_pitch};
        canvas.text({row.x, row.y + sentence_pitch / 2}, part.lead, Ink::accent, Font::heading);
        draw_sentence(canvas, {row.x + lead_width, row.y, row.width - lead_width, row.height}, part.text,
                      part.font);
    }
}

}  // namespace rcma::gui
