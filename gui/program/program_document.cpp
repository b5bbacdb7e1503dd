#include "gui/program/program_document.hpp"

#include <fmt/core.h>

#include "debugger/inspect/file_rows.hpp"

namespace rcma {
std::span<const EmbeddedFile> program_examples();
}

namespace rcma::gui {
namespace {

// On the way to the line of --break, the run gives up after so many steps. For a screenshot it tries much
// longer, since nobody is there to go on; a window opens, and the run goes on in it.
constexpr StepCount max_unattended_steps = 200'000'000;
constexpr StepCount max_steps_before_opening = 10'000'000;

// The first digit of an example's number is its chapter.
std::string_view chapter_of(std::string_view name) {
    switch (name[0]) {
    case '1': return "Registers and jumps";
    case '2': return "Calls and frames";
    case '3': return "Hand-written assembly";
    case '4': return "Pointers and the heap";
    case '5': return "Classic bugs";
    default: return "Numbers and files";
    }
}

FileType file_type(Language language, std::string description, std::string new_text = {}) {
    return {.ending = std::string(name_of(language)),
            .description = std::move(description),
            .new_text = std::move(new_text)};
}

DebugRunOptions options_for(const Platform& platform) {
    DebugRunOptions options;
    if (const std::optional<std::size_t> bytes = platform.largest_allocation())
        options.machine.memory = static_cast<Cell>(*bytes / sizeof(Cell));
    return options;
}

const char* words_for(RunState state) {
    switch (state) {
    case RunState::paused: return "paused";
    case RunState::running: return "running";
    case RunState::waiting_for_input: return "waiting for input";
    case RunState::stopped_by_checker: return "stopped by the checker";
    case RunState::faulted: return "fault";
    case RunState::ended: return "ended";
    }
    RCMA_UNREACHABLE("every state has its words");
}

}  // namespace

DocumentKind program_kind() {
    // A lecturer who has unfolded the derivation wants it so in the next example too.
    const auto derivation_style = std::make_shared<DerivationStyle>(DerivationStyle::path);
    return {.file_types = {file_type(Language::mc, "MC program"),
                           file_type(Language::c, "C program",
                                     "#include <stdio.h>\n\nint main(void) {\n    return 0;\n}\n"),
                           file_type(Language::assembly, "assembly")},
            .examples = examples_of(program_examples(), chapter_of),
            .open = [derivation_style](Shell& shell, TextFile file) {
                return std::make_unique<ProgramDocument>(shell, std::move(file), *derivation_style);
            }};
}

ProgramDocument::ProgramDocument(Shell& shell, TextFile text, DerivationStyle& derivation_style)
    : Document(std::move(text)),
      shell_(shell),
      program_(file(), options_for(shell.platform())),
      program_commands_(shell, program_, own_commands(),
                        [this] { shell_.panels().raise(*machine_view_.console); }),
      source_(add_panel(std::make_unique<SourcePanel>(shell, program_, program_commands_, hovered_line_))) {
    machine_view_ = {
        .source = &source_,
        .code = add_program_panel(code_panel(shell, program_, program_commands_, source_, hovered_line_)),
        .registers = add_program_panel(registers_panel(shell, program_)),
        .stack = add_program_panel(stack_panel(shell, program_)),
        .derivation = add_program_panel(derivation_panel(shell, program_, source_, derivation_style)),
        .memory = add_program_panel(memory_panel(shell, program_)),
        .console = add_program_panel(console_panel(shell, program_, source_)),
        .files = add_program_panel(files_panel(shell, program_)),
        .instruction = add_program_panel(instruction_panel(shell, program_)),
        .timeline = add_program_panel(timeline_panel(shell, program_)),
    };
}

Panel* ProgramDocument::add_program_panel(std::unique_ptr<ProgramPanel> panel) {
    return program_panels_.emplace_back(&add_panel(std::move(panel)));
}

void ProgramDocument::lay_out(LayoutBuilder& layout, Rect area) {
    MachineView view = machine_view_;
    view.is_presenting = shell_.is_presenting();
    if (program_.language() == Language::assembly) view.derivation = nullptr;
    if (view.memory_use == MemoryUse::none) view.memory = nullptr;
    if (!uses_files_) view.files = nullptr;
    view.lay_out(layout, area);
}

std::string ProgramDocument::status() const {
    const DebugRun* run = program_.current_run();
    if (run == nullptr) return program_.is_stale() ? "editing" : "has errors";
    if (run->state() == RunState::running) return words_for(RunState::running);
    const int line = sources()->line_of(current_span(run->machine()));
    return fmt::format("step {}{}, {}", run->machine().steps, line > 0 ? fmt::format(", line {}", line) : "",
                       words_for(run->state()));
}

std::vector<std::string_view> ProgramDocument::tips() const {
    return {
        ("A yellow box was just written; one with a thick blue edge was just read; "
         "a dashed one with ? has no value yet."),
        "Click beside a line or an instruction for a breakpoint. Right-click there for a condition.",
        ("Right-click a register or a cell to watch it, or to ask who wrote it. "
         "Click a frame to see its line and variables."),
        "Drag in the timeline to go to any step. With Shift, the toolbar's buttons go backward.",
    };
}

void ProgramDocument::on_typing_paused() {
    if (program_.is_stale()) program_.rebuild();
}

bool ProgramDocument::pause() {
    DebugRun* run = program_.run();
    if (run == nullptr || run->state() != RunState::running) return false;
    run->pause();
    return true;
}

Result<Success> ProgramDocument::start(const StartRequest& request) {
    DebugRun* run = program_.runnable();
    if (run == nullptr) return Success{};  // The window opens, and shows the errors.
    if (request.step) {
        run->seek(*request.step);
        if (request.line || request.is_unattended) run->finish();
    }
    if (!request.line) return Success{};
    if (run->lines().line_with_code(*request.line) == 0)
        return Failure{fmt::format("there is no code on or after line {}", *request.line)};
    program_.toggle_breakpoint({.line = *request.line});
    if (!run->breakpoints().has_breakpoint(run->machine().pc)) run->move(Stride::run);
    // The speed slider must not hold up the start.
    run->work(request.is_unattended ? max_unattended_steps : max_steps_before_opening);
    if (request.is_unattended) run->pause();
    return Success{};
}

std::optional<double> ProgramDocument::update() {
    hovered_line_.begin_frame();
    program_.notice_edits();
    std::optional<double> wait;
    if (DebugRun* run = program_.run())
        wait = scheduler_.work(*run, steps_per_second(shell_.settings().speed), shell_.clock().now());

    const bool is_new_program = announced_sources_ != program_.compilation().sources;
    if (is_new_program) announce_new_program();
    if (is_new_program || announced_position_ != run_position()) announce_move();
    return wait;
}

ProgramDocument::RunPosition ProgramDocument::run_position() const {
    const DebugRun* run = program_.run();
    if (run == nullptr) return {};
    return {.run = run,
            .steps = run->machine().steps,
            .status = run->machine().status,
            .selected_depth = program_.selection().depth(*run),
            .findings = run->findings().all().size(),
            .is_stopped_by_checker = run->state() == RunState::stopped_by_checker};
}

void ProgramDocument::announce_new_program() {
    announced_sources_ = program_.compilation().sources;
    machine_view_.memory_use =
        program_.run() != nullptr ? memory_use(program_.run()->program()) : MemoryUse::none;
    uses_files_ = program_.run() != nullptr && uses_files(program_.run()->program());
    source_.on_new_program();
    for (ProgramPanel* panel : program_panels_) panel->on_new_program();
}

void ProgramDocument::announce_move() {
    announced_position_ = run_position();
    source_.on_move();
    for (ProgramPanel* panel : program_panels_) panel->on_move();
}

}  // namespace rcma::gui
