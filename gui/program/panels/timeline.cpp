// The call depth over time. Dragging goes to any step.

#include <fmt/core.h>

#include <cmath>

#include "gui/program/panels/panels.hpp"
#include "gui/program/panels/remark.hpp"

namespace rcma::gui {
namespace {

constexpr float max_bar_height = 19;
constexpr float min_labelled_height = 14;
constexpr float min_bar_height = 3;

class TimelinePanel : public RunPanel {
public:
    TimelinePanel(Shell& shell, OpenProgram& program) : RunPanel(shell, program, "Timeline") {}

    float wanted_height() const override {
        const DebugRun* run = open_program().run();
        return run != nullptr ? static_cast<float>(run->timeline().max_depth()) * max_bar_height : 0;
    }

    // The title stands beside the chart.
    bool needs_heading(Rect /*place*/) const override { return false; }

private:
    void draw_run(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Timeline& timeline = run().timeline();
        // While it is dragged, the scale stays as it is.
        if (!is_held_) length_ = std::max({timeline.length(), run().machine().steps, StepCount{1}});
        const Rect room = area.content;
        const float text_room =
            std::max(text_width(grouped(length_)) + 5 * character_width(), 9 * character_width()) + 12;
        const bool has_title = room.height >= 56 && area.heading.height == 0;
        const float y = room.y + (has_title ? 31 : 9);
        if (has_title) canvas.text({room.x, room.y + 10}, "Timeline", Ink::faint, Font::heading);
        canvas.text({room.x, y}, "step " + grouped(run().machine().steps), Ink::text, Font::mono_bold);
        canvas.text({room.x, y + 18},
                    fmt::format("of {}{}", grouped(std::max(timeline.length(), run().machine().steps)),
                                timeline.is_complete() ? "" : "+"),
                    Ink::faint, Font::mono_small);

        chart_ = {room.x + text_room, room.y, std::max(room.width - text_room, 10.0F), room.height};
        bar_height_ =
            std::min(chart_.height / static_cast<float>(std::max(timeline.max_depth(), 1)), max_bar_height);
        canvas.fill({chart_.x, chart_.bottom() - 1, chart_.width, 1}, Ink::outline);
        if (!timeline.calls().empty() && bar_height_ >= min_bar_height) {
            draw_calls(canvas, timeline);
        } else {
            draw_depths(canvas, timeline);
        }
        for (const Finding& finding : run().findings().all())
            canvas.fill({x_of(finding.step) - 1, chart_.y, 3, 9}, Ink::error);
        for (const Change& change : run().changes())
            canvas.draw(Line{{{x_of(change.step), chart_.y}, {x_of(change.step), chart_.bottom()}},
                             Ink::markerEdge,
                             false,
                             Stroke::dashed});
        canvas.fill({x_of(run().machine().steps) - 1, chart_.y, 2, chart_.height}, Ink::text);
        take_mouse();
    }

    float x_of(StepCount step) const {
        return chart_.x + chart_.width * static_cast<float>(static_cast<double>(std::min(step, length_)) /
                                                            static_cast<double>(length_));
    }

    Rect bar_of(const CallSpan& call) const {
        return {x_of(call.begin), chart_.bottom() - static_cast<float>(call.depth) * bar_height_,
                std::max(x_of(call.end) - x_of(call.begin), 1.0F), bar_height_};
    }

    void draw_calls(const Canvas& canvas, const Timeline& timeline) const {
        for (const CallSpan& call : timeline.calls()) {
            const Rect bar = bar_of(call);
            if (bar.width < 4) {
                canvas.fill(bar, hue_ink(call.depth));
                continue;
            }
            canvas.draw(Box{bar, fill_ink(call.depth), hue_ink(call.depth), Stroke::thin, 2});
            const auto fits = [&](const std::string& text) {
                return bar.height >= min_labelled_height &&
                       text_width(text, Lettering::small) <= bar.width - 6;
            };
            const std::string title = fits(call.title()) ? call.title() : call.name;
            if (fits(title))
                canvas.draw(Text{{bar.x + 4, bar.centre().y}, title, hue_ink(call.depth), Lettering::small});
        }
    }

    // Where there are too many calls to draw each, a run of buckets with the same depth makes one column.
    void draw_depths(Canvas canvas, const Timeline& timeline) const {
        canvas.opacity *= 0.4F;
        const std::vector<int>& depths = timeline.depths();
        for (std::size_t bucket = 0, end = 0; bucket < depths.size(); bucket = end) {
            while (end < depths.size() && depths[end] == depths[bucket]) ++end;
            const float x = x_of(bucket * timeline.bucket_size());
            const float width = std::max(x_of(end * timeline.bucket_size()) - x, 1.0F);
            const float height = static_cast<float>(depths[bucket]) * bar_height_;
            if (bar_height_ < min_bar_height)
                canvas.fill({x, chart_.bottom() - height, width, height}, Ink::accent);
            for (int depth = 1; bar_height_ >= min_bar_height && depth <= depths[bucket]; ++depth) {
                canvas.fill(
                    {x, chart_.bottom() - static_cast<float>(depth) * bar_height_, width, bar_height_ - 1},
                    hue_ink(depth));
            }
        }
    }

    void take_mouse() {
        const Canvas& canvas = shell().canvas();
        const Touch state =
            touch(canvas, "chart", {chart_.x - 6, chart_.y, chart_.width + 12, chart_.height});
        const bool was_held = std::exchange(is_held_, state.is_held);
        if ((!state.is_hovered && !state.is_held) || open_program().current_run() == nullptr) return;
        const double part = std::clamp((canvas.mouse().x - chart_.x) / chart_.width, 0.0F, 1.0F);
        const auto step = static_cast<StepCount>(std::llround(part * static_cast<double>(length_)));
        if (state.is_held) {
            if (std::exchange(dragged_to_, step) != step || !was_held)
                shell().later([this, step] { run().seek(step); });
            return;
        }
        std::string title;
        for (const CallSpan& call : run().timeline().calls()) {
            if (call.begin <= step && step < call.end &&
                (title.empty() || canvas.mouse().y < bar_of(call).bottom()))
                title = call.title();
        }
        tooltip(canvas, "step " + grouped(step), title);
    }

    Rect chart_;
    StepCount length_ = 1;
    StepCount dragged_to_ = 0;
    float bar_height_ = 0;
    bool is_held_ = false;
};

}  // namespace

std::unique_ptr<ProgramPanel> timeline_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<TimelinePanel>(shell, program);
}

}  // namespace rcma::gui
