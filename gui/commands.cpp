#include "gui/commands.hpp"

#include <fmt/core.h>

#include <cctype>

#include "asm/scanner.hpp"
#include "gui/exports.hpp"
#include "gui/files.hpp"

namespace rcma::gui {
namespace {

constexpr float zoom_step = 1.125F;

Key plain(const char* name) {
    return {name};
}

Key shift(const char* name) {
    return {name, false, true};
}

Key control(const char* name, bool with_shift = false) {
    return {name, true, with_shift};
}

DebugRun* runnable(Ui& ui) {
    DebugRun* session = ui.workspace.runnable();
    if (session != nullptr) return session;
    ui.tell("The program has errors, so it cannot run yet.");
    ui.raise(Panel::console);
    return nullptr;
}

std::function<void(Ui&)> mover(Stride stride, Direction direction) {
    return [=](Ui& ui) {
        DebugRun* session = runnable(ui);
        if (session == nullptr) return;
        if (stride == Stride::run && session->is_busy()) return session->pause();
        if (direction == Direction::forward && session->machine().has_ended())
            ui.tell("The run has ended. Step back, or restart it.");
        session->move(stride, direction);
    };
}

Breakpoint cursor_place(const Ui& ui) {
    const TextBuffer& buffer = ui.workspace.document.buffer;
    return {buffer.lines().line_of(buffer.cursor())};
}

void ask_watch(Ui& ui) {
    if (runnable(ui) == nullptr) return;
    ui.ask(field_dialog(
        "Watch",
        "Stop whenever this variable, register or cell is written, as in x, a[2], p->next, R1 or S[5].", "",
        [](Ui& asking, const std::string& text) -> Outcome {
            DebugRun& session = *asking.workspace.session;
            const Result<Watchpoint> watchpoint =
                Watchpoint::make(text, session.watch_scope(), session.view(), asking.workspace.shown_depth());
            if (!watchpoint) return Failure{watchpoint.error()};
            session.breakpoints().add_watchpoint(*watchpoint);
            return std::nullopt;
        }));
}

void ask_step(Ui& ui) {
    if (runnable(ui) == nullptr) return;
    ui.ask(field_dialog("Go to step", "The number of instructions that have run.",
                        std::to_string(ui.workspace.session->machine().steps),
                        [](Ui& asking, const std::string& text) -> Outcome {
                            const Cell step = assembly::parse_constant(text).value_or(-1);
                            if (step < 0) return Failure{"that is no step number"};
                            asking.workspace.session->seek(static_cast<StepCount>(step));
                            return std::nullopt;
                        }));
}

Outcome find(Ui& ui, const std::string& text) {
    ui.search_text = text;
    if (!ui.workspace.document.buffer.find(text)) return Failure{"the source does not have that text"};
    ui.should_show_cursor = true;
    ui.focus = Focus::editor;
    ui.raise(Panel::source);
    return std::nullopt;
}

void ask_find(Ui& ui) {
    ui.ask(field_dialog("Find", "F3 finds the next.", ui.search_text, find));
}

void zoom(Ui& ui, float factor) {
    float& changed = ui.fixed_scale ? *ui.fixed_scale : ui.settings.zoom;
    changed = std::clamp(changed * factor, min_scale, max_scale);
}

void escape(Ui& ui) {
    if (ui.focus != Focus::none) {
        ui.focus = Focus::none;
    } else if (ui.workspace.session && ui.workspace.session->is_busy()) {
        ui.workspace.session->pause();
    } else if (ui.enlarged) {
        ui.enlarged.reset();
    } else {
        ui.is_presenting = false;
    }
}

void toggle_presenting(Ui& ui) {
    ui.is_presenting = !ui.is_presenting;
    ui.is_layout_changing = true;
    ui.focus = Focus::none;
    ui.enlarged.reset();
}

void edit(Ui& ui) {
    ui.focus = Focus::editor;
    ui.should_show_cursor = true;
    ui.raise(Panel::source);
}

std::vector<Command> make_commands() {
    using enum Stride;
    constexpr Direction forward = Direction::forward;
    constexpr Direction backward = Direction::backward;
    // clang-format off
    return {
        {Menu::run, "Step instruction", {plain("F7"), plain("ArrowRight"), plain("PageDown")}, mover(instruction, forward)},
        {Menu::run, "Step into",        {plain("F11"), plain("i")}, mover(into, forward)},
        {Menu::run, "Step over",        {plain("F10"), plain("o")}, mover(over, forward)},
        {Menu::run, "Step out",         {plain("F8"), plain("u")},  mover(out, forward)},
        {Menu::run, "Run to cursor",    {plain("F4"), plain("c")},  [](Ui& ui) { run_to(ui, cursor_place(ui), forward); }},
        {Menu::run, "Run or pause",     {plain("F5"), plain(" ")},  mover(run, forward)},
        {Menu::run, "Back instruction", {shift("F7"), plain("ArrowLeft"), plain("PageUp")}, mover(instruction, backward)},
        {Menu::run, "Back into",        {shift("F11"), shift("i")}, mover(into, backward)},
        {Menu::run, "Back over",        {shift("F10"), shift("o")}, mover(over, backward)},
        {Menu::run, "Back out",         {shift("F8"), shift("u")},  mover(out, backward)},
        {Menu::run, "Back to cursor",   {shift("F4"), shift("c")},  [](Ui& ui) { run_to(ui, cursor_place(ui), backward); }},
        {Menu::run, "Run backward",     {shift("F5"), shift(" ")},  mover(run, backward)},
        {Menu::run, "Restart",          {plain("F2"), plain("Home")}, [](Ui& ui) { if (runnable(ui) != nullptr) ui.workspace.restart(); }},
        {Menu::run, "Go to step…",      {control("g"), plain("g")}, ask_step},
        {Menu::run, "Breakpoint",       {plain("F9")},              [](Ui& ui) { ui.workspace.toggle_breakpoint(cursor_place(ui)); }},
        {Menu::run, "Condition…",       {shift("F9")},              [](Ui& ui) { ask_condition(ui, cursor_place(ui)); }},
        {Menu::run, "Watch…",           {plain("F6"), plain("w")},  ask_watch},

        {Menu::file, "New MC program",  {}, [](Ui& ui) { open_new(ui, Language::mc); }},
        {Menu::file, "New C program",   {}, [](Ui& ui) { open_new(ui, Language::c); }},
        {Menu::file, "New assembly",    {}, [](Ui& ui) { open_new(ui, Language::assembly); }},
        {Menu::file, "Open…",           {control("o")}, choose_file},
        {Menu::file, "Examples…",       {control("e")}, [](Ui& ui) { ui.ask(gallery_dialog()); }},
        {Menu::file, "Save",            {control("s")}, [](Ui& ui) { save(ui); }},
        {Menu::file, "Save as…",        {control("s", true)}, [](Ui& ui) { save_as(ui); }, Command::Only::desktop},
        {Menu::file, "Find…",           {control("f")}, ask_find},
        {Menu::file, "Find next",       {plain("F3")}, [](Ui& ui) { if (find(ui, ui.search_text)) ask_find(ui); }},
        {Menu::file, "Quit",            {control("q")}, quit, Command::Only::desktop},

        {Menu::exports, "Copy link",                   {control("k")}, copy_link, Command::Only::browser},
        {Menu::exports, "Picture as SVG…",             {control("p")}, [](Ui& ui) { export_file(ui, Export::svg); }},
        {Menu::exports, "Picture as TikZ…",            {}, [](Ui& ui) { export_file(ui, Export::tikz); }},
        {Menu::exports, "Steps as Beamer slides…",     {control("b")}, export_slides},
        {Menu::exports, "Derivation as LaTeX…",        {}, [](Ui& ui) { export_file(ui, Export::derivation); }},
        {Menu::exports, "Assembly…",                   {}, [](Ui& ui) { export_file(ui, Export::assembly); }},

        {Menu::view, "Larger",          {control("+"), control("=")}, [](Ui& ui) { zoom(ui, zoom_step); }},
        {Menu::view, "Smaller",         {control("-")}, [](Ui& ui) { zoom(ui, 1 / zoom_step); }},
        {Menu::view, "Default size and layout", {control("0")}, [](Ui& ui) { ui.settings.zoom = 1; ui.settings.splits = {}; ui.fixed_scale.reset(); }},
        {Menu::view, "Slower",          {plain(",")}, [](Ui& ui) { ui.settings.speed = std::max(ui.settings.speed - 0.125F, 0.0F); }},
        {Menu::view, "Faster",          {plain(".")}, [](Ui& ui) { ui.settings.speed = std::min(ui.settings.speed + 0.125F, 1.0F); }},
        {Menu::view, "Light or dark",   {plain("t")}, [](Ui& ui) { ui.settings.theme = ui.settings.theme == Theme::light ? Theme::dark : Theme::light; }},
        {Menu::view, "Present",         {plain("p")}, toggle_presenting},
        {Menu::view, "Help",            {plain("F1")}, [](Ui& ui) { ui.ask(help_dialog()); }},

        {Menu::none, "Edit the source", {plain("e"), plain("Enter")}, edit},
        {Menu::none, "Leave the text, pause, go back", {plain("Escape")}, escape},
    };
    // clang-format on
}

}  // namespace

std::string Command::keys_text() const {
    std::string text;
    for (const Key& key : keys) {
        std::string shown = key.name == " "                 ? "Space"
                            : key.name.starts_with("Arrow") ? key.name.substr(5)
                                                            : key.name;
        shown[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(shown[0])));
        text += fmt::format("{}{}{}{}", text.empty() ? "" : ", ", key.control ? "Ctrl+" : "",
                            key.shift ? "Shift+" : "", shown);
    }
    return text;
}

std::span<const Command> commands() {
    static const std::vector<Command> all = make_commands();
    return all;
}

const Command& command(std::string_view name) {
    return *std::find_if(commands().begin(), commands().end(),
                         [&](const Command& each) { return each.name == name; });
}

bool perform_key(Ui& ui, const Key& key) {
    // Some keyboards need Shift for a mark or a digit.
    const bool is_mark =
        key.name.size() == 1 && key.name != " " && std::isalpha(static_cast<unsigned char>(key.name[0])) == 0;
    const Key meant{key.name, key.control, key.shift && !is_mark};
    for (const Command& each : commands()) {
        if (!each.is_offered(ui) || std::find(each.keys.begin(), each.keys.end(), meant) == each.keys.end())
            continue;
        each.perform(ui);
        return true;
    }
    return false;
}

void ask_condition(Ui& ui, const Breakpoint& place) {
    const Breakpoint* known = ui.workspace.find_breakpoint(place);
    const std::string title = place.line != 0 ? fmt::format("Breakpoint on line {}", place.line)
                                              : fmt::format("Breakpoint at address {}", place.address);
    ui.ask(
        field_dialog(title, "Stop only if this holds, as in x == 1 or R2 < 0. Leave it empty to stop always.",
                     known != nullptr ? known->condition : "", [place](Ui& asking, const std::string& text) {
                         return asking.workspace.set_condition({place.line, place.address, text});
                     }));
}

void run_to(Ui& ui, const Breakpoint& place, Direction direction) {
    DebugRun* session = runnable(ui);
    if (session == nullptr) return;
    std::vector<Address> addresses = session->breakpoints().addresses_of(place);
    if (addresses.empty()) return ui.tell("There is no code on or after that line.");
    session->run_to(std::move(addresses), direction);
}

}  // namespace rcma::gui
