// rcma-gui: its arguments, and how it starts.

#include <fmt/core.h>

#include <charconv>

#include "cli/command.hpp"
#include "gui/files.hpp"
#include "gui/platform/desktop/window.hpp"
#include "text/limits.hpp"

namespace rcma::gui {
namespace {

// For a screenshot, --break gives up after so many steps; there is nobody to press Pause.
constexpr StepCount max_unattended_steps = 200'000'000;

struct Options {
    std::string path;
    std::optional<Language> language;
    std::optional<std::uint64_t> step;
    std::optional<std::uint64_t> line;
    std::optional<float> scale;
    std::string theme;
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
    cli::Arguments arguments(
        "rcma-gui", "Steps through an MC, C or R-CMa program in a window. With no file it offers examples.",
        "  rcma-gui fac.mc\n"
        "  rcma-gui --present --break 3 fac.mc\n"
        "  rcma-gui --step 36 --size 1920x1080 --screenshot frames.png fac.mc");
    arguments.source(options.path, options.language);
    arguments.number("--step", "N", options.step, 0, no_limit, "Open at that step");
    arguments.number("--break", "LINE", options.line, 1, max_source_bytes,
                     "Set a breakpoint on that line, and run to it");
    arguments.option("--scale", "X", "Scale the interface; 2 is 200%",
                     [&](const std::string& word) { options.scale = scale_of(word); });
    arguments.choice("--theme", {"light", "dark"}, options.theme, "The colours");
    arguments.flag("--present", options.presents, "Start in presentation mode");
    arguments.option("--size", "WxH", "The window's size in pixels",
                     [&](const std::string& word) { options.size = size_of(word); });
    arguments.text("--screenshot", "FILE.png", options.screenshot, "Draw, save the picture and exit");
    if (auto text = arguments.parse(count, words)) return text;
    if (options.path.empty() && (options.step || options.line))
        cli::wrong_usage("--step and --break need a FILE");
    return std::nullopt;
}

void go_to_start(Ui& ui, const Options& options) {
    DebugRun* session = ui.workspace.runnable();
    if (session == nullptr) return;
    if (options.step) session->seek(*options.step);
    if (options.step && (options.line || options.screenshot)) session->finish();
    if (!options.line) return;
    const auto line = static_cast<int>(*options.line);
    if (session->lines().line_with_code(line) == 0)
        cli::wrong_usage(fmt::format("--break: there is no code on or after line {}", line));
    ui.workspace.toggle_breakpoint({line});
    if (!session->breakpoints().has_breakpoint(session->machine().pc)) session->move(Stride::run);
    // The speed slider must not hold up the start.
    session->work(options.screenshot ? max_unattended_steps : max_unattended_steps / 20);
    if (options.screenshot) session->pause();
}

int run(const Options& options) {
    std::optional<Document> document;
    if (!options.path.empty())
        document.emplace(cli::read_source(options.path, options.language),
                         options.path == "-" ? "" : options.path);
    DesktopWindow window(!options.screenshot);
    App app(window, {});
    Ui& ui = app.ui;
    if (!options.theme.empty()) ui.settings.theme = options.theme == "dark" ? Theme::dark : Theme::light;
    ui.fixed_scale = options.scale;
    ui.is_presenting = options.presents;
    if (document) show_document(ui, std::move(*document));
    go_to_start(ui, options);
    recover_drafts(ui);
    if (options.path.empty() && ui.dialogs.empty()) ui.ask(gallery_dialog());

    const bool has_size = options.size.width > 0;
    if (!options.screenshot) {
        window.open(app, has_size ? options.size : WindowSize{ui.settings.width, ui.settings.height}, true);
        window.run(app);
        return exit_status::success;
    }
    window.open(app, {}, false);
    cli::save(*options.screenshot, window.screenshot(app, has_size ? options.size : WindowSize{1920, 1080}));
    cli::print_diagnostics(ui.workspace.translation.diagnostics, *ui.workspace.translation.sources);
    return ui.workspace.translation.program ? exit_status::success : exit_status::source_errors;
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
