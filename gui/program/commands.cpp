#include "gui/program/commands.hpp"

#include <fmt/core.h>

#include <iomanip>
#include <sstream>

#include "asm/scanner.hpp"
#include "gui/program/what_if.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {

ProgramCommands::ProgramCommands(Shell& shell, OpenProgram& program, ViewChoice& views, Lecture& lecture,
                                 CommandList& list, PanelActions panels)
    : shell_(shell), program_(program), views_(views), lecture_(lecture), panels_(std::move(panels)) {
    add_moves(list);
    restart_ = list.add(Menu::steps, "Restart", {plain("F2"), plain("Home")}, [this] {
        if (runnable() != nullptr) program_.restart();
        lecture_.forget_step();
    });
    list.add(Menu::steps, "Go to step…", {control("g"), plain("g")}, [this] { ask_step(); });
    add_stops(list);
    add_lecture(list);
    list.add(Menu::steps, "Arguments…", {}, [this] { ask_arguments(); });
    list.add(Menu::view, "Code of this line", {control("j"), plain("j")},
             [this] { show_code(panels_.cursor_place()); });
}

void ProgramCommands::add_stops(CommandList& list) {
    list.add(Menu::steps, "Breakpoint", {plain("F9")},
             [this] { program_.toggle_breakpoint(panels_.cursor_place()); });
    list.add(Menu::steps, "Condition…", {shift("F9")}, [this] { ask_condition(panels_.cursor_place()); });
    list.add(Menu::steps, "Watchpoint…", {plain("F6"), plain("w")}, [this] { ask_watch(); });
    list.add(Menu::steps, "Watch an expression", {plain("a")}, [this] {
        views_.show(View::program);
        panels_.ask_for_watch();
    });
}

void ProgramCommands::add_lecture(CommandList& list) {
    // Both are about instructions, so switching one on leads to the view that has them.
    const auto make_room = [this](bool is_on) {
        if (is_on) views_.show(View::machine);
        shell_.panels().change_layout();
    };
    predict_ = list.add(Menu::steps, "Predict", {plain("y")}, [this, make_room] {
        lecture_.set_predicts(!lecture_.predicts());
        make_room(lecture_.predicts());
        if (lecture_.predicts()) panels_.ask_for_prediction();
    });
    three_phases_ = list.add(Menu::steps, "Three phases", {plain("h")}, [this, make_room] {
        lecture_.set_shows_phases(!lecture_.shows_phases());
        make_room(lecture_.shows_phases());
    });
    list.add(Menu::steps, "What if…", {plain("v")}, [this] {
        if (runnable() != nullptr) ask_for_change(shell_, program_);
    });
}

void ProgramCommands::add_moves(CommandList& list) {
    using enum Direction;
    const auto add = [&](const char* label, std::vector<Key> keys, Stride stride, Direction direction) {
        return list.add(Menu::steps, label, std::move(keys),
                        [this, stride, direction] { move(stride, direction); });
    };
    instruction_.forward = add("Step instruction", {plain("F7")}, Stride::instruction, forward);
    into_.forward = add("Step into", {plain("F11"), plain("i")}, Stride::into, forward);
    over_.forward = add("Step over", {plain("F10"), plain("o"), plain("ArrowDown")}, Stride::over, forward);
    out_.forward = add("Step out", {plain("F8"), plain("u")}, Stride::out, forward);
    list.add(Menu::steps, "Run to cursor", {plain("F4"), plain("c")},
             [this] { run_to(panels_.cursor_place(), Direction::forward); });
    run_.forward = add("Run or pause", {plain("F5"), plain(" ")}, Stride::run, forward);

    instruction_.backward = add("Back instruction", {shift("F7")}, Stride::instruction, backward);
    into_.backward = add("Back into", {shift("F11"), shift("i")}, Stride::into, backward);
    over_.backward = add("Back over", {shift("F10"), shift("o"), plain("ArrowUp")}, Stride::over, backward);
    out_.backward = add("Back out", {shift("F8"), shift("u")}, Stride::out, backward);
    list.add(Menu::steps, "Back to cursor", {shift("F4"), shift("c")},
             [this] { run_to(panels_.cursor_place(), Direction::backward); });
    run_.backward = add("Run backward", {shift("F5"), shift(" ")}, Stride::run, backward);

    // The arrow keys and a presenter go by what the view shows: lines or instructions.
    const auto step = [this](Direction direction) {
        return [this, direction] {
            move(views_.view() == View::program ? Stride::into : Stride::instruction, direction);
        };
    };
    list.add(Menu::none, "One line or instruction on", {plain("ArrowRight"), plain("PageDown")},
             step(forward));
    list.add(Menu::none, "One line or instruction back", {plain("ArrowLeft"), plain("PageUp")},
             step(backward));
}

ToolbarContent ProgramCommands::toolbar() const {
    const auto button_for = [](std::string_view label, std::string_view icon, Pair commands) {
        return ToolbarButton{
            .label = label, .icon = icon, .command = commands.forward, .backward_command = commands.backward};
    };
    const bool steps_by_line = views_.view() == View::program;
    const bool is_running = program_.run() != nullptr && program_.run()->state() == RunState::running;
    ToolbarButton run =
        is_running ? button_for("Pause", icon::pause, run_) : button_for("Run", icon::run, run_);
    run.emphasis = is_running ? Emphasis::primary : Emphasis::normal;
    run.widest_label = "Pause";

    std::vector buttons{button_for("Restart", icon::restart, {restart_}),
                        button_for("Back", icon::back, {(steps_by_line ? into_ : instruction_).backward})};
    const std::size_t usual_step = buttons.size();
    if (!steps_by_line) buttons.push_back(button_for("Instruction", icon::instruction, instruction_));
    buttons.insert(buttons.end(),
                   {button_for("Into", icon::into, into_), button_for("Over", icon::over, over_),
                    button_for("Out", icon::out, out_), run});
    buttons[usual_step].emphasis = Emphasis::primary;
    if (program_.has_errors()) {
        for (ToolbarButton& each : buttons) each.emphasis = Emphasis::disabled;
    }
    ToolbarContent content{.buttons = std::move(buttons), .menu_title = "Debug", .has_speed_slider = true};
    if (lecture_.predicts()) content.switched_on.push_back(predict_);
    if (lecture_.shows_phases()) content.switched_on.push_back(three_phases_);
    return content;
}

void ProgramCommands::draw_breakpoint_menu(const Breakpoint& place) {
    const Canvas& canvas = shell_.canvas();
    const bool has_one = program_.breakpoints().find(place) != nullptr;
    if (menu_item(canvas, has_one ? "Remove the breakpoint" : "Set a breakpoint"))
        shell_.later([this, place] { program_.toggle_breakpoint(place); });
    if (menu_item(canvas, "Stop here only if…")) ask_condition(place);
    if (menu_item(canvas, "Run to here")) shell_.later([this, place] { run_to(place, Direction::forward); });
    if (menu_item(canvas, "Run back to here"))
        shell_.later([this, place] { run_to(place, Direction::backward); });
    if (place.line != 0 && menu_item(canvas, "Show its code"))
        shell_.later([this, place] { show_code(place); });
}

// Whatever asks for the run wants to see it, so this leaves the Compiler view.
DebugRun* ProgramCommands::runnable() {
    DebugRun* run = program_.runnable();
    if (run != nullptr) {
        views_.show_run();
        return run;
    }
    shell_.tell("The program has errors, so it cannot run yet.");
    panels_.show_errors();
    return nullptr;
}

void ProgramCommands::move(Stride stride, Direction direction) {
    DebugRun* run = runnable();
    if (run == nullptr) return;
    if (stride == Stride::run && run->state() == RunState::running) return run->pause();
    if (direction == Direction::forward && run->machine().has_ended())
        shell_.tell("The run has ended. Step back, or restart it.");
    if (stride == Stride::instruction) return lecture_.step(*run, direction);
    run->move(stride, direction);
}

void ProgramCommands::run_to(const Breakpoint& place, Direction direction) {
    DebugRun* run = runnable();
    if (run == nullptr) return;
    std::vector<Address> addresses = run->breakpoints().addresses_of(place);
    if (addresses.empty()) return shell_.tell("There is no code on or after that line.");
    run->run_to(std::move(addresses), direction);
}

void ProgramCommands::show_code(const Breakpoint& place) {
    const DebugRun* run = runnable();
    if (run == nullptr) return;
    const std::vector<Address> addresses = run->breakpoints().addresses_of(place);
    if (addresses.empty()) return shell_.tell("There is no code on or after that line.");
    views_.show(View::machine);
    panels_.show_code(addresses.front());
}

void ProgramCommands::ask_step() {
    const DebugRun* run = runnable();
    if (run == nullptr) return;
    shell_.ask(field_dialog("Go to step", "The number of instructions that have run.",
                            std::to_string(run->machine().steps),
                            [this](const std::string& text) -> Result<Success> {
                                const Cell step = assembly::parse_constant(text).value_or(-1);
                                if (step < 0) return Failure{"that is no step number"};
                                program_.run()->seek(static_cast<StepCount>(step));
                                return Success{};
                            }));
}

void ProgramCommands::ask_condition(const Breakpoint& place) {
    const Breakpoint* known = program_.breakpoints().find(place);
    const std::string title = place.line != 0 ? fmt::format("Breakpoint on line {}", place.line)
                                              : fmt::format("Breakpoint at address {}", place.address);
    shell_.ask(field_dialog(title,
                            "Stop only if this holds, as in x == 1 or R2 < 0. Leave it empty to stop always.",
                            known != nullptr ? known->condition : "", [this, place](const std::string& text) {
                                Breakpoint wanted = place;
                                wanted.condition = text;
                                return program_.set_condition(wanted);
                            }));
}

void ProgramCommands::ask_arguments() {
    std::ostringstream known;
    for (const std::string& word : program_.file().companions().arguments) {
        if (known.tellp() > 0) known << ' ';
        const bool is_plain = !word.empty() && word.find_first_of(" \t\"") == std::string::npos;
        is_plain ? known << word : known << std::quoted(word);
    }
    shell_.ask(field_dialog("Arguments",
                            "The words that main gets in argv. One with spaces stands in double quotes.",
                            known.str(), [this](const std::string& text) -> Result<Success> {
                                std::vector<std::string> words;
                                std::istringstream typed(text);
                                for (std::string word; !(typed >> std::ws).eof(); words.push_back(word)) {
                                    if (!(typed >> std::quoted(word)))
                                        return Failure{"a quote is not closed"};
                                }
                                program_.file().companions().arguments = std::move(words);
                                program_.rebuild();
                                return Success{};
                            }));
}

void ProgramCommands::ask_watch() {
    if (runnable() == nullptr) return;
    shell_.ask(field_dialog(
        "Watchpoint",
        "Stop whenever this variable, register or cell is written, as in x, a[2], p->next, R1 or S[5].", "",
        [this](const std::string& text) -> Result<Success> {
            DebugRun& run = *program_.run();
            const Result<Watchpoint> watchpoint =
                Watchpoint::make(text, run.watch_scope(), run.view(), program_.selection().user_depth(run));
            if (!watchpoint) return watchpoint.problem();
            run.breakpoints().add_watchpoint(*watchpoint);
            return Success{};
        }));
}

}  // namespace rcma::gui
