// rcma-gui: its arguments, and how it starts.

#include <fmt/core.h>

#include <charconv>
#include <filesystem>

#include "cli/common/command.hpp"
#include "cli/program_options.hpp"
#include "editor/disk.hpp"
#include "gui/kinds.hpp"
#include "gui/platform/desktop/window.hpp"
#include "gui/program/compiler/compiler_phase.hpp"
#include "gui/program/program_files.hpp"
#include "gui/program/view_choice.hpp"
#include "gui/shell/editor_panel.hpp"
#include "text/limits.hpp"
#include "vm/machine.hpp"

namespace rcma::gui {
namespace {

struct Options {
    cli::ProgramOptions program;
    std::optional<std::uint64_t> step;
    std::optional<std::uint64_t> line;
    std::optional<float> scale;
    std::string theme;
    std::string view;
    std::string phase;
    std::optional<std::string> word;
    bool presents = false;
    WindowSize size;
    std::optional<std::string> screenshot;
};

float scale_of(const std::string& word) {
    float scale = 0;
    const char* end = word.data() + word.size();
    if (std::from_chars(word.data(), end, scale).ptr == end && scale >= min_scale && scale <= max_scale)
        return scale;
    cli::wrong_usage(
        fmt::format("--scale takes a number from {} to {}, not {}", min_scale, max_scale, quote(word)));
}

WindowSize size_of(const std::string& word) {
    WindowSize size;
    const char* end = word.data() + word.size();
    const char* cross = std::from_chars(word.data(), end, size.width).ptr;
    const bool is_read =
        cross != end && *cross == 'x' && std::from_chars(cross + 1, end, size.height).ptr == end;
    if (is_read && size.width >= 480 && size.height >= 320 && size.width <= 8192 && size.height <= 8192)
        return size;
    cli::wrong_usage(fmt::format("--size takes a size from 480x320 to 8192x8192, not {}", quote(word)));
}

std::optional<std::string> parse_options(int count, char** words, Options& options) {
    cli::Arguments arguments("rcma-gui",
                             "Steps through a program, an expression, an automaton, a scanner or a grammar "
                             "in a window. With no file it offers examples.",
                             "  rcma-gui fac.mc\n"
                             "  rcma-gui main.c list.c -- input.txt\n"
                             "  rcma-gui --present --break 3 fac.mc\n"
                             "  rcma-gui sums.grammar --view slr1 --word 'int + int * int' --step 8\n"
                             "  rcma-gui --step 36 --size 1920x1080 --screenshot frames.png fac.mc");
    options.program.declare(arguments);
    arguments.number("--step", "N", options.step, 0, no_limit,
                     "Open at that step of the run, the phase or the construction");
    arguments.number("--break", "LINE", options.line, 1, max_source_bytes,
                     "Set a breakpoint on that line, and run to it");
    arguments.option("--scale", "X", "Scale the interface; 2 is 200%",
                     [&](const std::string& word) { options.scale = scale_of(word); });
    arguments.choice("--theme", {"light", "dark"}, options.theme, "The colours");
    arguments.option(
        "--view", "program|machine|compiler",
        "Show variables and the heap, registers and the stack, or the compiler's phases. For a .regex, "
        ".grammar or other file of the lab, name a construction as for rcma-lab --show; NAME/practice hides "
        "its result",
        [&](const std::string& word) { options.view = word; });
    arguments.text("--word", "TEXT", options.word, "Run, scan or parse that word, with such a file");
    std::vector<std::string> phases;
    phases.reserve(compiler_phases.size());
    for (const CompilerPhaseInfo& each : compiler_phases) phases.emplace_back(each.name);
    arguments.choice("--phase", phases, options.phase, "Open that phase of the Compiler view");
    arguments.flag("--present", options.presents, "Start in presentation mode");
    arguments.option("--size", "WxH", "The window's size in pixels",
                     [&](const std::string& word) { options.size = size_of(word); });
    arguments.text("--screenshot", "FILE.png", options.screenshot, "Draw, save the picture and exit");
    if (auto text = arguments.parse(count, words)) return text;
    if (options.program.paths.empty() && (options.step || options.line))
        cli::wrong_usage("--step and --break need a FILE");
    if (!options.phase.empty() && !options.view.empty() && options.view != "compiler")
        cli::wrong_usage("--phase goes only with --view compiler");
    return std::nullopt;
}

// A file of the lab checks the name of its topic itself, since that depends on its text.
void check_flags_for(const std::optional<TextFile>& file, const Options& options) {
    if (file && !language_named(file->type())) {
        if (!options.phase.empty()) cli::wrong_usage("--phase goes only with a program");
        return;
    }
    if (options.word) cli::wrong_usage("--word needs an expression, an automaton, a scanner or a grammar");
    if (!options.view.empty() && !view_named(options.view))
        cli::wrong_usage(fmt::format("--view takes program|machine|compiler, not {}", quote(options.view)));
}

// The window may save to another folder, and a draft is opened by another window, so all paths are absolute.
Companions companions_of(const cli::ProgramOptions& options, const CompileOptions& loaded) {
    Companions companions{.macros = options.settings.macros,
                          .arguments = options.settings.arguments,
                          .is_strict = options.settings.is_strict,
                          .encoding = options.encoding ? name_of(*options.encoding) : "",
                          .passes = names_of(options.settings.passes),
                          .training_input = options.settings.training_input};
    for (const SourceText& further : loaded.further_sources)
        companions.source_paths.push_back(resolved_path(further.name));
    for (const std::string& folder : options.include_folders)
        companions.include_folders.push_back(resolved_folder(folder));
    return companions;
}

const FileType* type_among(const std::vector<DocumentKind>& kinds, const std::string& path) {
    for (const DocumentKind& kind : kinds) {
        if (const FileType* type = type_of_path(kind.file_types, path)) return type;
    }
    return nullptr;
}

// The type is that of --language, or else that of the ending. Any text is read as a program's is, with the
// same messages and exit statuses. Only an ending that no kind of document knows is left to be refused there.
TextFile read_named_file(cli::ProgramOptions options, const std::vector<DocumentKind>& kinds) {
    const std::string path = options.main_path();
    const FileType* type = options.language ? nullptr : type_among(kinds, path);
    // The reader wants a language, but only passes it on. So any will do for a type that is no language.
    if (type != nullptr && !language_named(type->ending)) options.language = Language::mc;
    cli::LoadedProgram loaded = cli::load_program(options);
    SourceText& source = loaded.main;
    return TextFile({.name = source.name,
                     .folder = source.folder,
                     .text = std::move(source.text),
                     .format = source.format,
                     .type = type != nullptr ? type->ending : std::string(name_of(source.language))},
                    path == "-" ? "" : path, companions_of(options, loaded.options));
}

// Naming a file that does not exist yet starts it, as in any editor. If the command line means to run the
// file or to take its picture, or if its folder is missing too, the name is more likely a slip.
std::optional<TextFile> new_named_file(const Options& options, const std::vector<DocumentKind>& kinds) {
    namespace fs = std::filesystem;
    const cli::ProgramOptions& program = options.program;
    const std::string path = program.main_path();
    if (program.paths.size() != 1 || path == "-" || options.screenshot || options.step || options.line)
        return std::nullopt;
    std::error_code ignored;
    if (fs::symlink_status(path, ignored).type() != fs::file_type::not_found ||
        !fs::is_directory(fs::absolute(path, ignored).parent_path(), ignored))
        return std::nullopt;

    const std::string typed_name = program.language ? "." + std::string(name_of(*program.language)) : path;
    const FileType* type = type_among(kinds, typed_name);
    if (type == nullptr || !has_display()) return std::nullopt;
    TextFile file({.format = program.encoding.value_or(TextFormat{}), .type = type->ending}, path,
                  companions_of(program, {}));
    file.buffer().replace_all(type->new_text);
    return file;
}

void start(Shell& shell, const Options& options, std::optional<TextFile> file) {
    if (!options.theme.empty()) shell.settings().theme = options.theme == "dark" ? Theme::dark : Theme::light;
    if (options.scale) shell.magnification().fix_scale(*options.scale);
    shell.magnification().set_presenting(options.presents);
    if (file) shell.files().show(std::move(*file));
    StartRequest request{.step = options.step,
                         .view = options.phase.empty() ? options.view : "compiler/" + options.phase,
                         .word = options.word,
                         .is_unattended = options.screenshot.has_value()};
    if (options.line) request.line = static_cast<int>(*options.line);
    if (!request.view.empty()) shell.document().show_view(request.view);
    const Result<Success> started = shell.document().start(request);
    if (!started) cli::wrong_usage(started.error());
    shell.files().recover_drafts();
    if (options.program.paths.empty() && shell.dialogs().front() == nullptr) shell.files().choose_example();
}

// Prints the document's diagnostics, and gives the exit status.
int report(const Document& document) {
    const std::vector<Diagnostic> diagnostics(document.diagnostics().begin(), document.diagnostics().end());
    if (document.sources() != nullptr) cli::print_diagnostics(diagnostics, *document.sources());
    const bool has_errors = std::any_of(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& each) {
        return each.severity == Severity::error;
    });
    return has_errors ? exit_status::source_errors : exit_status::success;
}

int run(const Options& options) {
    std::vector<DocumentKind> kinds = all_document_kinds();
    // A file that cannot be read is reported also where there is no display.
    std::optional<TextFile> file = new_named_file(options, kinds);
    const bool is_new = file.has_value();
    if (!is_new && !options.program.paths.empty()) file = read_named_file(options.program, kinds);
    check_flags_for(file, options);
    DesktopWindow window(!options.screenshot);
    App app(window, std::move(kinds));
    start(app.shell(), options, std::move(file));
    if (is_new) app.shell().document().editor().start_editing();

    const Settings& settings = app.shell().settings();
    const bool has_size = options.size.width > 0;
    if (!options.screenshot) {
        window.open(app, has_size ? options.size : WindowSize{settings.width, settings.height}, true);
        window.run(app);
        return exit_status::success;
    }
    window.open(app, {}, false);
    cli::save(*options.screenshot, window.screenshot(app, has_size ? options.size : WindowSize{1920, 1080}));
    return report(app.shell().document());
}

}  // namespace
}  // namespace rcma::gui

int main(int argc, char** argv) {
    using namespace rcma;
    return cli::run_command("rcma-gui", [&] {
        gui::Options options;
        const std::optional<std::string> text = gui::parse_options(argc, argv, options);
        if (text) cli::print(*text);
        return text ? exit_status::success : gui::run(options);
    });
}
