#include "gui/lab/panels/topics_panel.hpp"

#include "gui/lab/colours.hpp"

namespace rcma::gui {
namespace {

constexpr float verdict_pitch = 15;

Ink ink_of(lab::Verdict::Tone tone) {
    switch (tone) {
    case lab::Verdict::Tone::plain: return Ink::faint;
    case lab::Verdict::Tone::yes: return Ink::hueD;
    case lab::Verdict::Tone::no: return Ink::markerEdge;
    case lab::Verdict::Tone::stopped: return Ink::error;
    }
    RCMA_UNREACHABLE("every tone has a colour");
}

lab::Verdict shown_verdict(OpenStudy& study, const lab::Topic& topic) {
    if (study.is_practising())
        return {.text = study.offers(topic, false) || study.offers(topic, true) ? "" : "nothing to practise"};
    const lab::Verdict* known = study.verdict_of(topic);
    return known != nullptr ? *known : lab::Verdict{.text = "…"};
}

}  // namespace

std::vector<const lab::Topic*> TopicsPanel::topics() const {
    const lab::Topic* shown = bench_.study.topic();
    if (shown == nullptr) return {};
    std::vector<const lab::Topic*> found;
    for (const lab::Topic& each : bench_.study.study()->topics()) {
        if (each.view == shown->view) found.push_back(&each);
    }
    return found;
}

float TopicsPanel::row_height() const {
    return is_roomy_ ? 2 * verdict_pitch + 4 : verdict_pitch + 8;
}

float TopicsPanel::wanted_height() const {
    return static_cast<float>(topics().size()) * row_height();
}

void TopicsPanel::draw(const PanelArea& area) {
    const Canvas& canvas = shell().canvas();
    const std::vector<const lab::Topic*> listed = topics();
    if (listed.empty()) return;
    const auto count = static_cast<int>(listed.size());
    const float pitch = row_height();
    const Rect view = whole_rows(area.content, pitch);
    if (const lab::Topic* shown = bench_.study.topic();
        std::exchange(revealed_, shown->name) != shown->name) {
        const auto top =
            static_cast<double>(std::find(listed.begin(), listed.end(), shown) - listed.begin()) * pitch;
        scroll_.reveal(top, top + pitch, view.height);
    }
    scroll_.update(canvas, "topics", view, 0, count * double{pitch});

    float title_width = 0;
    for (const lab::Topic* each : listed)
        title_width = std::max(title_width, canvas.width(each->title, Font::heading));
    for (int row = scroll_.first_row(pitch); row < scroll_.end_row(pitch, view.height, count); ++row) {
        draw_row(*listed[static_cast<std::size_t>(row)],
                 {view.x - 5, view.y + scroll_.row_y(row, pitch), view.width + 7, pitch}, title_width);
    }
    const float taken = wanted_height() + 8;
    draw_introduction({view.x, view.y + taken, view.width, area.content.height - taken});
}

// The first line is the title.
void TopicsPanel::draw_introduction(Rect area) const {
    constexpr float pitch = 18;
    const Canvas& canvas = shell().canvas();
    const SourceFile& file = bench_.study.latest().sources()[main_file];
    float y = area.y + 8;
    for (int line = 1; line <= file.line_count() && y + pitch <= area.bottom(); ++line) {
        const std::optional<std::string_view> comment = comment_in(file.line_text(line));
        if (!comment) return;
        if (line == 1) canvas.draw(Line{{area.corner(), {area.right(), area.y}}, Ink::rule});
        const Font font = line == 1 ? Font::heading : Font::sans_small;
        const int count = std::min(static_cast<int>(canvas.wrap(*comment, area.width, font).size()),
                                   static_cast<int>((area.bottom() - y) / pitch));
        const float height = static_cast<float>(count) * pitch;
        draw_lines(canvas, {area.x, y + height / 2}, *comment, {area.width, pitch, count}, Ink::faint, font);
        y += height;
    }
}

void TopicsPanel::draw_row(const lab::Topic& topic, Rect row, float title_width) {
    const Canvas canvas = bench_.result_canvas();
    const Touch state = touch(canvas, topic.title.c_str(), row);
    if (&topic == bench_.study.topic()) {
        canvas.draw(Box{row, Ink::fillC, Ink::accent, Stroke::thin, 5});
    } else if (state.is_hovered) {
        canvas.fill(row, Ink::shade, 5);
    }
    if (state.was_clicked) shell().later([this, name = topic.name] { bench_.study.choose_topic(name); });
    const float title_end = canvas.text({row.x + 7, row.centre().y}, topic.title, Ink::text, Font::heading);

    const lab::Verdict verdict = shown_verdict(bench_.study, topic);
    // The verdicts stand in a column, but one that has only one line may move left to be seen whole.
    float x = row.x + title_width + 18;
    if (!is_roomy_)
        x = std::clamp(row.right() - 5 - canvas.width(verdict.text, Font::sans_small), title_end + 10, x);
    const float room = row.right() - x - 3;
    const int line_count = is_roomy_ ? 2 : 1;
    const bool is_cut = draw_lines(canvas, {x, row.centre().y}, verdict.text,
                                   {room, verdict_pitch, line_count}, ink_of(verdict.tone), Font::sans_small);
    if (is_cut && state.is_hovered) tooltip(canvas, verdict.text);
}

}  // namespace rcma::gui
