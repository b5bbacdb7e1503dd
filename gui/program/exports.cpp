#include "gui/program/exports.hpp"

#include <fmt/core.h>

#include "debugger/diagrams/export.hpp"
#include "debugger/explain/derivation.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

// Each of the exports gets a program whose run is current and paused.
using Export = void (*)(Shell& shell, OpenProgram& program);

void export_step(Shell& shell, const DebugRun& run, PictureFormat format, std::string_view ending) {
    shell.files().export_text(fmt::format("-step-{}.{}", run.machine().steps, ending),
                              export_picture(run.view(), format));
}

void export_svg(Shell& shell, OpenProgram& program) {
    export_step(shell, *program.run(), PictureFormat::svg, "svg");
}

void export_tikz(Shell& shell, OpenProgram& program) {
    export_step(shell, *program.run(), PictureFormat::tikz, "tex");
}

void export_derivation(Shell& shell, OpenProgram& program) {
    if (!program.run()->program().debug.has_derivation())
        return shell.tell("Hand-written assembly has no derivation.");
    shell.files().export_text("-derivation.tex", derivation_latex(program.run()->program()));
}

void export_assembly(Shell& shell, OpenProgram& program) {
    shell.files().export_text("-code.rcma", assembly_text(program.run()->program()));
}

Result<Success> make_slides(Shell& shell, DebugRun& run, const std::string& range_text) {
    const Result<StepRange> range = parse_slide_range(range_text);
    if (!range) return range.problem();
    const StepCount origin = run.machine().steps;
    const StepCount known = std::max(run.timeline().length(), origin);
    if (range->first > known) return Failure{fmt::format("the timeline goes only to step {}", known)};
    const std::string deck = beamer_deck(run.view(), *range, [&](StepCount step) {
        run.seek(step);
        run.finish();
    });
    run.seek(origin);
    shell.files().export_text(fmt::format("-steps-{}-{}.tex", range->first, range->last), deck);
    return Success{};
}

void export_slides(Shell& shell, OpenProgram& program) {
    const StepCount step = program.run()->machine().steps;
    shell.ask(field_dialog(
        "Beamer slides", "The first and the last step. Each step gets a slide.",
        fmt::format("{}-{}", step, step + 10),
        [&shell, &program](const std::string& text) { return make_slides(shell, *program.run(), text); }));
}

}  // namespace

void add_export_commands(Shell& shell, OpenProgram& program, CommandList& list) {
    const auto add = [&](const char* label, std::vector<Key> keys, Export perform) {
        list.add(Menu::exports, label, std::move(keys), [&shell, &program, perform] {
            DebugRun* run = program.runnable();
            if (run == nullptr) return shell.tell("The program has errors, so there is nothing to export.");
            run->pause();
            perform(shell, program);
        });
    };
    add("Picture as SVG…", {control("p")}, export_svg);
    add("Picture as TikZ…", {}, export_tikz);
    add("Steps as Beamer slides…", {control("b")}, export_slides);
    add("Derivation as LaTeX…", {}, export_derivation);
    add("Assembly…", {}, export_assembly);
}

}  // namespace rcma::gui
