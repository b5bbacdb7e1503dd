#include "gui/exports.hpp"

#include <fmt/core.h>

#include "debugger/diagrams/export.hpp"
#include "debugger/editing/link.hpp"
#include "debugger/explain/derivation.hpp"
#include "gui/files.hpp"
#include "text/files.hpp"

namespace rcma::gui {
namespace {

void deliver(Ui& ui, const std::string& ending, const std::string& text) {
    const std::string& source = ui.workspace.document.name();
    const std::string name = source.substr(0, source.rfind('.')) + ending;
    if (!ui.platform.has_paths()) return ui.platform.download(name, text);
    ui.ask(file_dialog("Export", start_folder(ui), name, [text](Ui& asking, const std::string& path) {
        const Result<Success> written = write_file(path, text);
        if (!written)
            return asking.ask(message_dialog("Cannot export",
                                             fmt::format("Cannot write '{}': {}.", path, written.error())));
        asking.tell("Saved " + path);
    }));
}

DebugRun* exportable(Ui& ui) {
    DebugRun* session = ui.workspace.runnable();
    if (session == nullptr) ui.tell("The program has errors, so there is nothing to export.");
    if (session != nullptr) session->pause();
    return session;
}

Outcome make_slides(Ui& ui, const std::string& text) {
    DebugRun& session = *ui.workspace.session;
    const Result<StepRange> range = parse_slide_range(text);
    if (!range) return Failure{range.error()};
    const StepCount origin = session.machine().steps;
    const StepCount known = std::max(session.timeline().length(), origin);
    if (range->first > known) return Failure{fmt::format("the timeline goes only to step {}", known)};
    const std::string deck = beamer_deck(session.view(), *range, [&](StepCount step) {
        session.seek(step);
        session.finish();
    });
    session.seek(origin);
    deliver(ui, fmt::format("-steps-{}-{}.tex", range->first, range->last), deck);
    return std::nullopt;
}

}  // namespace

void export_file(Ui& ui, Export kind) {
    const DebugRun* session = exportable(ui);
    if (session == nullptr) return;
    const std::string step = fmt::format("-step-{}", session->machine().steps);
    switch (kind) {
    case Export::svg: return deliver(ui, step + ".svg", export_picture(session->view(), PictureFormat::svg));
    case Export::tikz:
        return deliver(ui, step + ".tex", export_picture(session->view(), PictureFormat::tikz));
    case Export::assembly: return deliver(ui, "-code.rcma", assembly_text(session->program()));
    case Export::derivation:
        if (!session->program().debug.is_compiled())
            return ui.tell("Hand-written assembly has no derivation.");
        return deliver(ui, "-derivation.tex", derivation_latex(session->program()));
    }
}

void export_slides(Ui& ui) {
    const DebugRun* session = exportable(ui);
    if (session == nullptr) return;
    ui.ask(field_dialog("Beamer slides", "The first and the last step. Each step gets a slide.",
                        fmt::format("{}-{}", session->machine().steps, session->machine().steps + 10),
                        make_slides));
}

void copy_link(Ui& ui) {
    const Result<std::string> link = encode_link(ui.workspace.moment());
    if (!link) return ui.ask(message_dialog("Cannot make a link", link.error()));
    ui.platform.set_clipboard(ui.platform.set_fragment(*link));
    ui.tell("The link to this step is on the clipboard.");
}

}  // namespace rcma::gui
