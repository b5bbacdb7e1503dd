#include "gui/program/program_document.hpp"

#include <fmt/core.h>

#include "debugger/inspect/file_rows.hpp"
#include "gui/program/exports.hpp"
#include "gui/program/panels/remark.hpp"
#include "gui/program/what_if.hpp"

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
std::string_view chapter_title(char digit) {
    switch (digit) {
    case '1': return "Registers and jumps";
    case '2': return "Calls and frames";
    case '3': return "Hand-written assembly";
    case '4': return "Pointers and the heap";
    case '5': return "Classic bugs";
    case '7': return "Inside the compiler";
    default: return "Numbers and files";
    }
}

Chapter chapter_of(std::string_view name) {
    return {"Programs", chapter_title(name[0])};
}

FileType file_type(Language language, std::string description, std::string new_text = {}) {
    return {.ending = std::string(name_of(language)),
            .description = std::move(description),
            .new_text = std::move(new_text)};
}

// A browser's tab may be on a phone.
constexpr std::size_t history_bytes_in_little_memory = 256'000'000;

DebugRunOptions options_for(const Platform& platform) {
    DebugRunOptions options;
    if (const std::optional<std::size_t> bytes = platform.largest_allocation()) {
        options.machine.memory = static_cast<Cell>(*bytes / sizeof(Cell));
        options.history.bytes = history_bytes_in_little_memory;
    }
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
      program_(main_file(), options_for(shell.platform())),
      views_(shell, program_, own_commands()),
      program_commands_(shell, program_, views_, lecture_, own_commands(), panel_actions()),
      source_(add_panel(std::make_unique<SourcePanel>(shell, program_, program_commands_, hovered_line_))),
      compiler_view_(shell, program_, views_, source_, own_commands(),
                     [this](std::unique_ptr<Panel> panel) { return &add_panel(std::move(panel)); }) {
    add_panels(derivation_style);
    measure_source();
}

ProgramCommands::PanelActions ProgramDocument::panel_actions() {
    const auto focus = [this](Panel& panel) {
        shell_.panels().focus(panel);
        shell_.panels().bring_into_view(panel);
    };
    return {.show_errors = [this] { shell_.panels().raise(*layout_.console); },
            .cursor_place = [this] { return source_.cursor_place(); },
            .show_code = [this](Address address) { code_->show_line_of(address); },
            .ask_for_prediction = [this, focus] { focus(*layout_.instruction); },
            .ask_for_watch = [this, focus] { focus(*layout_.watch); }};
}

void ProgramDocument::add_panels(DerivationStyle& derivation_style) {
    const auto picture_of_run = [this] {
        return views_.view() == View::program ? ShownPicture{Level::source, calls_->sketch()}
                                              : ShownPicture{Level::machine, memory_->sketch()};
    };
    const auto export_phase = [this](PictureFormat format) {
        if (views_.view() == View::compiler) compiler_view_.export_picture(format);
        return views_.view() == View::compiler;
    };
    const Command* copy_output =
        add_export_commands(shell_, program_, own_commands(), {picture_of_run, export_phase});
    code_ = add_program_panel(
        std::make_unique<CodePanel>(shell_, program_, program_commands_, lecture_, source_, hovered_line_));
    calls_ = add_program_panel(std::make_unique<MemoryPanel>(shell_, program_, Level::source));
    memory_ = add_program_panel(std::make_unique<MemoryPanel>(shell_, program_, Level::machine));
    what_if_ = add_program_panel(what_if_panel(shell_, program_));
    layout_ = {
        .source = &source_,
        .console = add_program_panel(console_panel(shell_, program_, source_, *copy_output)),
        .timeline = add_program_panel(timeline_panel(shell_, program_)),
        .files = add_program_panel(files_panel(shell_, program_)),
        .calls = calls_,
        .watch = add_program_panel(watch_panel(shell_, program_)),
        .code = code_,
        .registers = add_program_panel(registers_panel(shell_, program_, lecture_)),
        .stack = add_program_panel(stack_panel(shell_, program_)),
        .instruction = add_program_panel(instruction_panel(shell_, program_, lecture_, program_commands_)),
        .derivation = add_program_panel(derivation_panel(shell_, program_, source_, derivation_style)),
        .memory = memory_,
    };
}

// The editor gets larger as its text does, but only in large steps, since the user may be typing in it.
// A long comment is not worth the room that the others would lose.
void ProgramDocument::measure_source() {
    constexpr int max_lines_measured = 200;
    constexpr Point margins{72, 40};
    const SourceFile& text = main_file().buffer().lines();
    int columns = 0;
    for (int line = 1; line <= std::min(text.line_count(), max_lines_measured); ++line) {
        const std::string_view code = text.line_text(line).substr(0, text.line_text(line).find("//"));
        columns = std::max(columns, display_column(code));
    }
    const Point wanted = margins + Point{static_cast<float>(columns) * character_width(),
                                         static_cast<float>(text.line_count()) * line_height};
    Point& size = layout_.source_size;
    const Point room_to_grow = size == Point{} ? Point{} : Point{90, 6 * line_height};
    if (wanted.x > size.x) size.x = wanted.x + room_to_grow.x;
    if (wanted.y > size.y) size.y = wanted.y + room_to_grow.y;
}

void ProgramDocument::lay_out(LayoutBuilder& layout, Rect area) {
    if (views_.view() != View::compiler) return lay_out_run(layout, area);
    source_.set_detail(SourcePanel::Detail::none);
    compiler_view_.lay_out(layout, area, *layout_.console, layout_.source_size);
}

void ProgramDocument::lay_out_run(LayoutBuilder& layout, Rect area) {
    constexpr float strip_height = line_height + 2 + bare_panel_margins;
    const bool is_optimised = !program_.passes().empty();
    ProgramLayout panels = layout_;
    if (shell_.is_presenting()) panels.timeline = nullptr;
    if (shell_.is_presenting() || program_.language() == Language::assembly || is_optimised)
        panels.derivation = nullptr;
    if (panels.memory_use == MemoryUse::none) panels.memory = nullptr;
    if (!uses_files_) panels.files = nullptr;
    if (is_optimised)
        layout.place(layout.cut_top(area, strip_height), {&compiler_view_.optimised_run_strip()});
    if (program_.run() != nullptr && !program_.run()->changes().empty())
        layout.place(layout.cut_top(area, strip_height), {what_if_});
    const bool is_program_view = views_.view() == View::program;
    source_.set_detail(is_program_view ? SourcePanel::Detail::line : SourcePanel::Detail::subexpression);
    (is_program_view ? lay_out_program_view : lay_out_machine_view)(panels, layout, area);
    has_timeline_ = std::any_of(layout.slots().begin(), layout.slots().end(),
                                [&](const Slot& slot) { return slot.panels.front() == layout_.timeline; });
}

ToolbarContent ProgramDocument::toolbar() const {
    const bool shows_run = views_.view() != View::compiler;
    ToolbarContent content = shows_run ? program_commands_.toolbar() : compiler_view_.toolbar();
    views_.describe(content);
    if (!program_.passes().empty()) content.switched_on.push_back(&compiler_view_.run_optimised());
    // A lesson goes by the number of the step, so that is always in sight.
    if (shows_run && program_.run() != nullptr && (!has_timeline_ || shell_.panels().shows_one_panel()))
        content.position = "step " + grouped(program_.run()->machine().steps);
    return content;
}

// A link does not carry the user's changes to the run, so it leads no further than to the first.
Progress ProgramDocument::progress() const {
    Progress progress = program_.progress();
    const DebugRun* run = program_.run();
    if (run != nullptr && !run->changes().empty())
        progress.step = std::min(progress.step, run->changes().front().step);
    progress.view = views_.name();
    return progress;
}

// A link that names no view was made in the Machine view, as there was no other.
void ProgramDocument::go_to(const Progress& progress) {
    views_.show(progress.view.empty() ? name_of(View::machine) : progress.view);
    program_.go_to(progress);
}

std::string ProgramDocument::status() const {
    const DebugRun* run = program_.current_run();
    if (run == nullptr) return program_.is_stale() ? "editing" : "has errors";
    if (views_.view() == View::compiler) return compiler_view_.status();
    if (run->state() == RunState::running) return words_for(RunState::running);
    const int line = sources()->line_of(current_span(run->machine()));
    return fmt::format("step {}{}, {}", run->machine().steps, line > 0 ? fmt::format(", line {}", line) : "",
                       words_for(run->state()));
}

std::vector<std::string_view> ProgramDocument::tips() const {
    if (views_.view() == View::compiler) {
        return {
            "Click into the source, or on a token, a node, a type or a line of code: the same piece is then "
            "blue everywhere.",
            "The arrow keys go from token to token, name to name, rewrite to rewrite or statement to "
            "statement. Yellow is what the last rewrite has changed.",
            "In the tree, a number such as +5 opens what is folded, and a click on the selected node folds "
            "it.",
        };
    }
    return {
        ("A yellow box was just written; one with a thick blue edge was just read; "
         "a grey one with ? has no value yet. → #3 points to the third block from malloc."),
        "Click beside a line or an instruction for a breakpoint. Right-click there for a condition.",
        ("Right-click a value to watch it, to change it, or to ask who wrote it. "
         "Click a call to see its line, and … to see more of an array."),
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
    if (views_.view() == View::compiler && !request.line && (!request.view.empty() || !request.step)) {
        compiler_view_.take_steps(request.step.value_or(0));
        return Success{};
    }
    DebugRun* run = program_.runnable();
    if (run == nullptr) return Success{};  // The window opens, and shows the errors.
    views_.show_run();
    if (request.step) {
        run->seek(*request.step);
        if (request.line || request.is_unattended) run->finish();
    }
    if (!request.line) return Success{};
    if (run->lines().line_with_code(*request.line) == 0)
        return Failure{fmt::format("--break: there is no code on or after line {}", *request.line)};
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
    if (DebugRun* run = program_.run()) {
        run->set_notation(views_.notation());
        wait = scheduler_.work(*run, steps_per_second(shell_.settings().speed), shell_.clock().now());
        lecture_.follow(*run);
    }

    const bool is_new_program = announced_sources_ != program_.compilation().sources;
    if (is_new_program) announce_new_program();
    if (is_new_program || announced_position_ != run_position()) announce_move();
    compiler_view_.update();
    return wait;
}

ProgramDocument::RunPosition ProgramDocument::run_position() const {
    const DebugRun* run = program_.run();
    if (run == nullptr) return {};
    return {.run = run,
            .steps = run->machine().steps,
            .selected_depth = program_.selection().depth(*run),
            .findings = run->findings().all().size(),
            .state = run->state(),
            .revision = run->revision(),
            .notation = run->view().notation};
}

void ProgramDocument::announce_new_program() {
    announced_sources_ = program_.compilation().sources;
    lecture_.forget_step();
    measure_source();
    layout_.memory_use = program_.run() != nullptr ? memory_use(program_.run()->program()) : MemoryUse::none;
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
