#include "gui/lab/panels/steps_panel.hpp"

#include <fmt/core.h>

#include "gui/lab/panels/sentence_row.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::gui {
namespace {

constexpr float row_gap = 4;
constexpr float slider_width = 170;
constexpr float width_for_slider_beside = 700;
constexpr float least_strip_width = 400;
constexpr float title_drop = 15;  // The cells of a strip have their middle so far below its top.

// A sentence has about 160 characters at most. Its room is the same at each step.
float sentence_width_at(float width) {
    return width < width_for_slider_beside ? width : width - lead_width - slider_width - 16;
}

int sentence_lines_at(float width) {
    return std::clamp(static_cast<int>(std::ceil(1200 / sentence_width_at(width))), 2, 4);
}

// In a narrow panel, the lead and the slider share a line above the sentence.
float remark_height_at(float width) {
    return static_cast<float>(sentence_lines_at(width) + (width < width_for_slider_beside ? 1 : 0)) *
           sentence_pitch;
}

std::pair<const char*, Ink> lead_of(const Scene& scene) {
    const bool is_run = scene.construction()->accepted().has_value();
    switch (scene.remark().kind) {
    case lab::Remark::Kind::done:
        if (scene.is_at_end()) return {"Result", Ink::accent};
        return {scene.step() == 0 ? "Start" : "Now", Ink::markerEdge};
    case lab::Remark::Kind::next: return {"Next", Ink::markerEdge};
    case lab::Remark::Kind::success: return {is_run ? "Accepted" : "Result", Ink::hueD};
    case lab::Remark::Kind::failure:
        if (!scene.is_at_end()) return {"Error", Ink::error};
        return {is_run ? "Rejected" : "Result", Ink::error};
    }
    RCMA_UNREACHABLE("every kind of remark has a lead");
}

}  // namespace

void StepsPanel::follow_scene() {
    const Scene& scene = bench_.scene();
    if (std::exchange(scene_version_, scene.version()) == scene.version()) return;
    if (std::exchange(construction_version_, scene.construction_version()) != scene.construction_version()) {
        strip_count_ = 0;
        strip_height_ = 0;
    }
    strip_count_ = std::max(strip_count_, scene.strips().size());
    for (const lab::Strip& strip : scene.strips())
        strip_height_ = std::max(strip_height_, lab::picture_of(strip).picture.height);
    while (strips_.size() < strip_count_) strips_.emplace_back(bench_);
}

std::size_t StepsPanel::strip_columns_at(float width) const {
    return std::max<std::size_t>(std::min(static_cast<std::size_t>(width / least_strip_width), strip_count_),
                                 1);
}

float StepsPanel::strips_height_at(float width) const {
    const std::size_t columns = strip_columns_at(width);
    const std::size_t rows = (strip_count_ + columns - 1) / columns;
    return static_cast<float>(rows) * (strip_height_ + row_gap);
}

float StepsPanel::height_at(float width) const {
    if (bench_.study.is_practising()) return word_bar_.height_at(width);
    return 2 + word_bar_.height_at(width) + row_gap + strips_height_at(width) + remark_height_at(width);
}

void StepsPanel::draw(const PanelArea& area) {
    const Rect& all = area.content;
    const Rect bar{all.x, all.y + 2, all.width, word_bar_.height_at(all.width)};
    const Rect strips{all.x, bar.bottom() + row_gap, all.width, strips_height_at(all.width)};
    word_bar_.draw(bar);
    if (bench_.scene().construction() == nullptr || bench_.study.is_practising()) return;
    draw_strips(strips);
    draw_remark({all.x, strips.bottom(), all.width,
                 std::min(remark_height_at(all.width), all.bottom() - strips.bottom())});
}

void StepsPanel::draw_strips(Rect area) {
    const Canvas canvas = bench_.result_canvas();
    const std::vector<lab::Strip>& strips = bench_.scene().strips();
    const std::size_t columns = strip_columns_at(area.width);
    const Point pitch{(area.width + 16) / static_cast<float>(columns), strip_height_ + row_gap};
    for (std::size_t number = 0; number < strips.size(); ++number) {
        const lab::Strip& strip = strips[number];
        const std::size_t row = number / columns;
        const Point corner = area.corner() + Point{static_cast<float>(number % columns) * pitch.x,
                                                   static_cast<float>(row) * pitch.y};
        const float end =
            canvas.text(corner + Point{0, title_drop}, strip.title, Ink::faint, Font::sans_small);
        const float x = std::max(end + 6, corner.x + lead_width - 4);
        const ScreenRecord::Region region(canvas.record, strip.title + " strip");
        const ControlScope scope(static_cast<int>(number));
        strips_[number].draw(
            {x, corner.y, corner.x + pitch.x - 16 - x, pitch.y - row_gap},
            [&](const lab::PictureWishes& wishes) { return lab::picture_of(strip, wishes); });
    }
}

void StepsPanel::draw_remark(Rect area) {
    const Canvas canvas = bench_.result_canvas();
    const bool is_narrow = area.width < width_for_slider_beside;
    const Rect top{area.x, area.y, area.width, is_narrow ? sentence_pitch : area.height};
    const auto [lead, ink] = lead_of(bench_.scene());
    canvas.text({top.x, top.centre().y}, lead, ink, Font::heading);
    const float slider_x = is_narrow ? top.x + lead_width : top.right() - slider_width;
    draw_slider({slider_x, top.y, top.right() - slider_x, top.height});

    const Rect place = is_narrow
                           ? Rect{area.x, top.bottom(), area.width, area.height - top.height}
                           : Rect{area.x + lead_width, area.y, sentence_width_at(area.width), area.height};
    draw_sentence(canvas, place, bench_.scene().remark().sentence);
}

// The count stands above the track, or behind it if there is only one line.
void StepsPanel::draw_slider(Rect area) {
    constexpr float knob = 12;
    const Canvas canvas = bench_.result_canvas();
    Scene& scene = bench_.scene();
    if (scene.last_step() == 0) return;
    const auto count_at = [&](std::size_t step) {
        return fmt::format("step {} of {}", lab::number_text(step), lab::number_text(scene.last_step()));
    };
    Rect grip = area;
    if (area.height < 2 * sentence_pitch) {
        grip.width -= canvas.width(count_at(scene.last_step()), Font::heading) + 10;
    } else {
        area = {area.x, area.centre().y - sentence_pitch, area.width, sentence_pitch};
        grip = area.moved({0, sentence_pitch});
    }
    canvas.text({area.right(), area.centre().y}, count_at(scene.step()), Ink::text, Font::heading,
                Align::right);

    const Rect track{grip.x + knob / 2, grip.centre().y - 2, std::max(grip.width - knob, 1.0F), 4};
    const auto last = static_cast<float>(scene.last_step());
    const float done = static_cast<float>(scene.step()) / last * track.width;
    canvas.fill(track, Ink::rule, 2);
    canvas.fill({track.x, track.y, done, track.height}, Ink::accent, 2);
    canvas.fill({track.x + done - knob / 2, track.centre().y - knob / 2, knob, knob}, Ink::accent, knob / 2);
    if (!touch(canvas, "slider", grip).is_held) return;
    const auto wanted = static_cast<std::size_t>(
        std::lround(std::clamp((canvas.mouse().x - track.x) / track.width, 0.0F, 1.0F) * last));
    shell().document().pause();
    if (wanted != scene.step()) shell().later([&scene, wanted] { scene.go_to(wanted); });
}

}  // namespace rcma::gui
