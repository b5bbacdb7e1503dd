#include "gui/program/exports.hpp"

#include <fmt/core.h>

#include "debugger/diagrams/export.hpp"
#include "debugger/explain/derivation.hpp"
#include "gui/shell/shell.hpp"
#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

// Each of the exports gets a program whose run is current and paused.
using Export = void (*)(Shell& shell, OpenProgram& program, const ShownPicture& shown);

void export_step(Shell& shell, const DebugRun& run, const ShownPicture& shown, PictureFormat format) {
    const char* ending = format == PictureFormat::svg ? "svg" : "tex";
    shell.files().export_text(fmt::format("-step-{}.{}", run.machine().steps, ending),
                              export_picture(run.view(), format, shown.level, shown.sketch));
}

void export_svg(Shell& shell, OpenProgram& program, const ShownPicture& shown) {
    export_step(shell, *program.run(), shown, PictureFormat::svg);
}

void export_tikz(Shell& shell, OpenProgram& program, const ShownPicture& shown) {
    export_step(shell, *program.run(), shown, PictureFormat::tikz);
}

void export_derivation(Shell& shell, OpenProgram& program, const ShownPicture& /*shown*/) {
    const Program* literal = program.compilation().literal.get();
    if (literal == nullptr || !literal->debug.has_derivation())
        return shell.tell("Hand-written assembly has no derivation.");
    shell.files().export_text("-derivation.tex", derivation_latex(*literal));
}

// All that the run has printed by now, with the input where a terminal would have echoed it.
void copy_output(Shell& shell, OpenProgram& program, const ShownPicture& /*shown*/) {
    std::string text;
    for (const Passage& passage : program.run()->console().transcript(max_source_bytes).passages)
        text += passage.text;
    std::erase(text, '\0');
    if (text.empty()) return shell.tell("Nothing has been printed yet.");
    shell.platform().set_clipboard(valid_utf8(text));
    shell.tell("The output is on the clipboard.");
}

void export_assembly(Shell& shell, OpenProgram& program, const ShownPicture& /*shown*/) {
    shell.files().export_text("-code.rcma", assembly_text(program.run()->program()));
}

Result<Success> make_slides(Shell& shell, DebugRun& run, Level level, const std::string& range_text) {
    const Result<StepRange> range = parse_slide_range(range_text);
    if (!range) return range.problem();
    const StepCount origin = run.machine().steps;
    const StepCount known = std::max(run.timeline().length(), origin);
    if (range->first > known) return Failure{fmt::format("the timeline goes only to step {}", known)};
    const std::string deck = beamer_deck(
        run.view(), *range,
        [&](StepCount step) {
            run.seek(step);
            run.finish();
        },
        level);
    run.seek(origin);
    shell.files().export_text(fmt::format("-steps-{}-{}.tex", range->first, range->last), deck);
    return Success{};
}

void export_slides(Shell& shell, OpenProgram& program, const ShownPicture& shown) {
    const StepCount step = program.run()->machine().steps;
    const bool is_by_line = shown.level == Level::source;
    shell.ask(field_dialog(
        "Beamer slides",
        fmt::format("The first and the last step. Each {} gets a slide.", is_by_line ? "statement" : "step"),
        fmt::format("{}-{}", step, step + (is_by_line ? 100 : 10)),
        [&shell, &program, level = shown.level](const std::string& text) {
            return make_slides(shell, *program.run(), level, text);
        }));
}

}  // namespace

const Command* add_export_commands(Shell& shell, OpenProgram& program, CommandList& list,
                                   const PictureSources& pictures) {
    const auto of_run = [&shell, &program, shown_picture = pictures.of_run](Export perform) {
        DebugRun* run = program.runnable();
        if (run == nullptr) return shell.tell("The program has errors, so there is nothing to export.");
        run->pause();
        perform(shell, program, shown_picture());
    };
    const auto add = [&](const char* label, std::vector<Key> keys, Export perform) {
        return list.add(Menu::exports, label, std::move(keys), [of_run, perform] { of_run(perform); });
    };
    const auto add_picture = [&](const char* label, std::vector<Key> keys, PictureFormat format,
                                 Export perform) {
        list.add(Menu::exports, label, std::move(keys),
                 [of_run, perform, format, export_phase = pictures.export_phase] {
                     if (!export_phase(format)) of_run(perform);
                 });
    };
    add_picture("Picture as SVG…", {control("p")}, PictureFormat::svg, export_svg);
    add_picture("Picture as TikZ…", {}, PictureFormat::tikz, export_tikz);
    add("Steps as Beamer slides…", {control("b")}, export_slides);
    add("Derivation as LaTeX…", {}, export_derivation);
    add("Assembly…", {}, export_assembly);
    return add("Copy the output", {}, copy_output);
}

}  // namespace rcma::gui
