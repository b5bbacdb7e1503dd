// The phases in the order in which a program passes through them. A click shows one.

#include "gui/program/compiler/phase_panels.hpp"

namespace rcma::gui {
namespace {

class PhaseBar : public Panel {
public:
    PhaseBar(Shell& shell, const CompilerPhase& shown, std::vector<const Command*> commands)
        : Panel(shell, "Phases"), shown_(shown), commands_(std::move(commands)) {}

    bool needs_heading(Rect /*place*/) const override { return false; }

    void draw(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Rect room{area.content.x - 5, area.content.y, area.content.width + 10, area.content.height};
        const float arrow_width = room.width < 480 ? 0 : 24;
        const auto count = static_cast<float>(compiler_phases.size());
        const float free_width = room.width - (count - 1) * arrow_width;
        const bool has_contents = words_width(true) + count * 12 <= free_width;
        const float padding = (free_width - words_width(has_contents)) / count;
        float x = room.x;
        for (const CompilerPhaseInfo& each : compiler_phases) {
            const float y = room.centre().y;
            if (x > room.x && arrow_width > 0)
                canvas.draw(Line{{{x - arrow_width + 4, y}, {x - 4, y}}, Ink::outline, true});
            const Rect tab{x, room.y, width_of(each, has_contents) + padding, room.height};
            draw_phase(each, tab, has_contents);
            x = tab.right() + arrow_width;
        }
    }

private:
    static constexpr float word_gap = 8;

    float width_of(const CompilerPhaseInfo& phase, bool has_contents) const {
        const Canvas& canvas = shell().canvas();
        return canvas.width(phase.title, Font::sans_bold) +
               (has_contents ? word_gap + canvas.width(phase.contents, Font::heading) : 0);
    }

    float words_width(bool has_contents) const {
        float width = 0;
        for (const CompilerPhaseInfo& each : compiler_phases) width += width_of(each, has_contents);
        return width;
    }

    void draw_phase(const CompilerPhaseInfo& phase, Rect tab, bool has_contents) {
        const Canvas& canvas = shell().canvas();
        const Command& command = *commands_[static_cast<std::size_t>(phase.phase)];
        const Touch state = touch(canvas, phase.title, tab);
        const bool is_shown = phase.phase == shown_;
        if (is_shown || state.is_hovered) canvas.fill(tab, is_shown ? Ink::button : Ink::shade, 5);
        const Point start{tab.centre().x - width_of(phase, has_contents) / 2, tab.centre().y};
        const float x = canvas.text(start, phase.title, is_shown ? Ink::accent : Ink::text, Font::sans_bold);
        if (has_contents) canvas.text({x + word_gap, start.y + 1}, phase.contents, Ink::faint, Font::heading);
        if (state.is_hovered) tooltip(canvas, command.label, command.keys_text());
        if (state.was_clicked) shell().later(command.perform);
    }

    const CompilerPhase& shown_;
    std::vector<const Command*> commands_;
};

}  // namespace

std::unique_ptr<Panel> phase_bar(Shell& shell, const CompilerPhase& shown,
                                 std::vector<const Command*> commands) {
    return std::make_unique<PhaseBar>(shell, shown, std::move(commands));
}

}  // namespace rcma::gui
