#include "gui/lab/lab_exports.hpp"

#include <fmt/core.h>

#include "gui/lab/figure_kind.hpp"
#include "lab/output/output.hpp"

namespace rcma::gui {
namespace {

using lab::Format;

const char* ending_of(Format format) {
    switch (format) {
    case Format::text: return ".txt";
    case Format::latex: return ".tex";
    case Format::dot: return ".dot";
    case Format::svg: return ".svg";
    case Format::slides: return "-slides.tex";
    }
    RCMA_UNREACHABLE("every format has an ending");
}

// Gives false, and says so, if there is nothing to export.
bool prepare_export(Bench& bench) {
    bench.study.catch_up();
    bench.shell.document().pause();
    if (bench.study.has_errors()) {
        bench.shell.tell("The text has errors, so there is nothing to export.");
    } else if (bench.scene().construction() == nullptr) {
        bench.shell.tell("There is nothing to export.");
    }
    return !bench.study.has_errors() && bench.scene().construction() != nullptr;
}

// Gives what follows the file's own name, such as "-slr1-run-actions-step-8.svg".
std::string suffix_of(const OpenStudy& study, const lab::OutputRequest& request) {
    std::string suffix = "-" + study.topic()->name + (study.shows_run() ? "-run" : "");
    if (!request.figure.empty()) suffix += "-" + request.figure;
    if (request.lists_steps) suffix += "-steps";
    if (!study.scene().is_at_end()) suffix += fmt::format("-step-{}", request.step);
    return suffix + ending_of(request.format);
}

void export_step(Bench& bench, lab::OutputRequest request) {
    if (!prepare_export(bench)) return;
    request.title = bench.study.topic()->title;
    request.step = bench.scene().step();
    const Result<std::string, lab::Refusal> output =
        lab::output_of(*bench.scene().construction(), request, bench.layouts);
    if (output) return bench.shell.files().export_text(suffix_of(bench.study, request), *output);
    const std::string& hint = output.problem().hint;
    bench.shell.ask(message_dialog("Cannot export",
                                   sentence(output.error()) + (hint.empty() ? "" : " " + sentence(hint))));
}

void ask_for_figure(Bench& bench) {
    if (!prepare_export(bench)) return;
    std::vector<Choice> choices;
    for (const lab::Figure& figure : bench.scene().figures()) {
        std::vector<Choice> formats = exports_of(bench, figure);
        formats.push_back({"Cancel"});
        choices.push_back({figure.title, [&bench, title = figure.title, formats] {
                               bench.shell.ask(choice_dialog("Export one figure", title, formats));
                           }});
    }
    bench.shell.ask(
        list_dialog("Export one figure", "A right click on a figure exports it too.", std::move(choices)));
}

}  // namespace

void add_lab_exports(Bench& bench, CommandList& list) {
    const auto add = [&](const char* label, std::vector<Key> keys, const lab::OutputRequest& request) {
        list.add(Menu::exports, label, std::move(keys), [&bench, request] { export_step(bench, request); });
    };
    add("Picture as SVG…", {control("p")}, {.format = Format::svg});
    add("Figures as LaTeX…", {}, {.format = Format::latex});
    add("Graph as DOT…", {}, {.format = Format::dot});
    list.add(Menu::exports, "One figure…", {}, [&bench] { ask_for_figure(bench); });
    add("Steps so far as text…", {}, {.format = Format::text, .lists_steps = true});
    add("Steps so far as LaTeX…", {}, {.format = Format::latex, .lists_steps = true});
    add("Steps so far as Beamer slides…", {control("b")}, {.format = Format::slides});
}

std::vector<Choice> exports_of(Bench& bench, const lab::Figure& figure) {
    std::vector<Choice> choices;
    const auto add = [&](const char* label, Format format) {
        choices.push_back({label, [&bench, format, name = figure.name] {
                               export_step(bench, {.format = format, .figure = name});
                           }});
    };
    add("SVG…", Format::svg);
    add("LaTeX…", Format::latex);
    if (!is_made_of_rows(figure)) add("DOT…", Format::dot);
    add("Text…", Format::text);
    return choices;
}

}  // namespace rcma::gui
