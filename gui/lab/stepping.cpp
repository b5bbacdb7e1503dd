#include "gui/lab/stepping.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

#include "text/unicode.hpp"

namespace rcma::gui {

Stepping::Stepping(Bench& bench, CommandList& list) : bench_(bench) {
    const auto offer = [&](const char* label, std::vector<Key> keys, Action perform) {
        return list.add({.menu = Menu::steps,
                         .label = label,
                         .keys = std::move(keys),
                         .perform = std::move(perform),
                         .is_offered = [this] { return !bench_.study.is_practising(); }});
    };
    const auto add = [&](const char* label, std::vector<Key> keys, const Action& move) {
        return offer(label, std::move(keys), [this, move] {
            pause();
            if (prepare()) move();
        });
    };
    Scene& scene = bench.scene();
    step_ = add("Step", {plain("ArrowRight"), plain("PageDown"), plain("F7"), plain("F10")},
                [this] { step_on(); });
    back_ = add("Back", {plain("ArrowLeft"), plain("PageUp"), shift("F7")},
                [&scene] { scene.go_to(std::max<std::size_t>(scene.step(), 1) - 1); });
    run_ = offer("Run or pause", {plain("F5"), plain(" ")}, [this] { run_or_pause(); });
    restart_ = add("Restart", {plain("F2"), plain("Home")}, [&scene] { scene.go_to(0); });
    end_ = add("Go to the end", {plain("End")}, [&scene] { scene.go_to_end(); });
    add("Go to step…", {control("g"), plain("g")}, [this] { ask_step(); });
}

bool Stepping::prepare() {
    bench_.study.catch_up();
    if (bench_.scene().construction() != nullptr) return true;
    bench_.shell.tell(bench_.study.has_errors() ? "The text has errors, so there are no steps yet."
                                                : "There are no steps to go through.");
    return false;
}

// A construction opens finished, so the first step leads to its start. But whoever has stepped to the end
// must not lose the result by one press too many.
bool Stepping::can_step_on() const {
    return !bench_.scene().is_at_end() || bench_.scene().is_as_opened();
}

void Stepping::step_on() {
    Scene& scene = bench_.scene();
    if (!can_step_on()) return bench_.shell.tell("This is the last step. Step back, or restart.");
    scene.go_to(scene.is_at_end() ? 0 : scene.step() + 1);
}

void Stepping::run_or_pause() {
    if (pause() || !prepare()) return;
    Scene& scene = bench_.scene();
    scene.go_to(scene.is_at_end() ? 0 : scene.step() + 1);
    next_step_time_ = bench_.shell.clock().now() + 1 / steps_per_second_;
}

std::optional<double> Stepping::update() {
    Scene& scene = bench_.scene();
    const double now = bench_.shell.clock().now();
    if (is_running() && now >= *next_step_time_ && !scene.is_at_end()) {
        scene.go_to(scene.step() + 1);
        next_step_time_ = now + 1 / steps_per_second_;
    }
    if (scene.is_at_end()) pause();
    return is_running() ? std::optional(*next_step_time_ - now) : std::nullopt;
}

void Stepping::change_pace(int notches) {
    steps_per_second_ = std::clamp(steps_per_second_ * std::exp2(notches), 0.25, 32.0);
    bench_.shell.tell(
        steps_per_second_ < 1
            ? fmt::format("Run takes a step every {} seconds.", std::lround(1 / steps_per_second_))
            : fmt::format("Run takes {} a second.", counted(std::lround(steps_per_second_), "step")));
}

void Stepping::ask_step() {
    Scene& scene = bench_.scene();
    bench_.shell.ask(
        field_dialog("Go to step", fmt::format("A number from 0 to {}.", scene.last_step()),
                     std::to_string(scene.step()), [&scene](const std::string& text) -> Result<Success> {
                         const std::string_view digits = trimmed(text);
                         const char* end = digits.data() + digits.size();
                         std::size_t step = 0;
                         const std::from_chars_result read = std::from_chars(digits.data(), end, step);
                         if (read.ec != std::errc() || read.ptr != end)
                             return Failure{"that is no step number"};
                         scene.go_to(step);
                         return Success{};
                     }));
}

std::vector<ToolbarButton> Stepping::buttons() const {
    const Scene& scene = bench_.scene();
    const bool has_steps = scene.last_step() > 0;
    const auto emphasis = [&](bool is_enabled, bool is_primary = false) {
        if (!has_steps || !is_enabled) return Emphasis::disabled;
        return is_primary ? Emphasis::primary : Emphasis::normal;
    };
    return {{.label = "Restart",
             .icon = icon::restart,
             .command = restart_,
             .emphasis = emphasis(true, !can_step_on())},
            {.label = "Back", .icon = icon::back, .command = back_, .emphasis = emphasis(scene.step() > 0)},
            {.label = "Step",
             .icon = icon::instruction,
             .command = step_,
             .backward_command = back_,
             .emphasis = emphasis(can_step_on(), !is_running())},
            {.label = is_running() ? "Pause" : "Run",
             .icon = is_running() ? icon::pause : icon::run,
             .command = run_,
             .emphasis = emphasis(true, is_running()),
             .widest_label = "Pause"},
            {.label = "End", .icon = icon::last, .command = end_, .emphasis = emphasis(!scene.is_at_end())}};
}

}  // namespace rcma::gui
