#include "gui/program/compiler/phase_panel.hpp"

namespace rcma::gui {

void PhasePanel::draw(const PanelArea& area) {
    const int results = inspection_.results_version();
    const int version = inspection_.version();
    const News news{.has_results = std::exchange(seen_results_, results) != results,
                    .has_selection = std::exchange(seen_version_, version) != version};
    const bool is_outdated = inspection_.program().has_errors() && inspection_.back_end() != nullptr;
    shell().canvas().opacity = shows_back_end() && is_outdated ? 0.35F : 1;
    draw_phase(area, news);
    shell().canvas().opacity = 1;
}

// The editor gives up the keys, so that the arrows go on from what was clicked.
void PhasePanel::change(Action action) const {
    shell().panels().drop_focus();
    shell().later([this, action = std::move(action), sources = inspection_.program().compilation().sources] {
        const OpenProgram& program = inspection_.program();
        if (!program.is_stale() && program.compilation().sources == sources) action();
    });
}

void PhasePanel::say(Rect room, std::string_view sentence) const {
    float y = room.y;
    for (const std::string_view line : canvas().wrap(sentence, room.width, Font::sans)) {
        if (y + line_height > room.bottom() + 1) break;
        canvas().text({room.x, y + line_height / 2}, line, Ink::faint, Font::sans);
        y += line_height;
    }
}

void PhasePanel::note(Rect heading, std::string_view text) const {
    constexpr float least_width = 60;
    if (heading.width < least_width) return;
    const std::string shown = canvas().fit(text, heading.width - 8, Font::mono_small);
    canvas().text({heading.x, heading.centre().y + 1}, shown, Ink::faint, Font::mono_small);
    if (shown != text && canvas().hovers(heading)) tooltip(canvas(), std::string(text));
}

std::optional<std::string_view> why_no_tree(Inspection& inspection) {
    if (inspection.front_end().tree() != nullptr) return std::nullopt;
    if (inspection.program().language() == Language::assembly)
        return "Assembly is a plain list of instructions, so it has no tree, no scopes and no types.";
    return "The compiler could not read this program.";
}

std::optional<std::string_view> why_no_code(Inspection& inspection) {
    if (inspection.back_end() != nullptr) return std::nullopt;
    return "There is no code while the program has errors.";
}

std::optional<std::string_view> why_no_rewrites(Inspection& inspection) {
    if (inspection.program().language() == Language::assembly)
        return "Assembly runs as it is written. The optimiser takes MC and C.";
    if (inspection.back_end() != nullptr && inspection.back_end()->functions().empty())
        return "This program has no statements.";
    return why_no_code(inspection);
}

}  // namespace rcma::gui
