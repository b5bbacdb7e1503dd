#include "gui/lab/panels/topics_panel.hpp"

namespace rcma::gui {
namespace {

constexpr float low_topic_row = 24;
constexpr float high_topic_row = 33;  // It holds a verdict of two lines.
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

float TopicsPanel::wanted_height() const {
    return static_cast<float>(topics().size()) * high_topic_row;
}

float TopicsPanel::least_height() const {
    return static_cast<float>(topics().size()) * low_topic_row;
}

void TopicsPanel::draw(const PanelArea& area) {
    const Canvas& canvas = shell().canvas();
    const std::vector<const lab::Topic*> listed = topics();
    if (listed.empty()) return;
    const auto count = static_cast<int>(listed.size());
    const float pitch = std::clamp(std::floor(area.content.height / static_cast<float>(count)), low_topic_row,
                                   high_topic_row);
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
    canvas.text({row.x + 7, row.centre().y}, topic.title, Ink::text, Font::heading);

    const lab::Verdict* known = bench_.study.verdict_of(topic);
    const lab::Verdict verdict = known != nullptr ? *known : lab::Verdict{.text = "…"};
    const float x = row.x + title_width + 18;
    const float room = row.right() - x - 3;
    const int line_count = row.height < high_topic_row ? 1 : 2;
    const bool is_cut = draw_lines(canvas, {x, row.centre().y}, verdict.text,
                                   {room, verdict_pitch, line_count}, ink_of(verdict.tone), Font::sans_small);
    if (is_cut && state.is_hovered) tooltip(canvas, verdict.text);
}

}  // namespace rcma::gui
