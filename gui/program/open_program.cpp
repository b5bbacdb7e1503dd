#include "gui/program/open_program.hpp"

#include <algorithm>

#include "gui/program/program_files.hpp"

namespace rcma::gui {
namespace {

// The machine is deterministic, so with the same code and data every step is the same.
bool runs_alike(const Program& a, const Program& b) {
    const auto is_same_cell = [](const InitialCell& x, const InitialCell& y) {
        return x.address == y.address && x.value == y.value;
    };
    return a.code == b.code && a.data_size == b.data_size &&
           std::equal(a.data.begin(), a.data.end(), b.data.begin(), b.data.end(), is_same_cell);
}

std::vector<Watchpoint> watchpoints_carried_over(const DebugRun& old_run, const Compilation& compilation,
                                                 const TypedInput& input) {
    std::vector<Watchpoint> watchpoints = old_run.breakpoints().watchpoints();
    const bool is_same_input = old_run.console().input().text == input.text;
    if (is_same_input && &old_run.program() == compilation.program.get()) return watchpoints;
    const bool is_same_run = is_same_input && runs_alike(old_run.program(), *compilation.program);
    const WatchScope scope{compilation.program.get(), compilation.analysis.get()};
    for (Watchpoint& each : watchpoints) each = each.carried_over(scope, is_same_run);
    return watchpoints;
}

}  // namespace

OpenProgram::OpenProgram(TextFile& file, DebugRunOptions options)
    : file_(file), options_(std::move(options)) {
    rebuild();
}

Language OpenProgram::language() const {
    const std::optional<Language> language = language_named(file_.type());
    RCMA_ASSERT(language.has_value(), "the type of a program's file is a language");
    return *language;
}

optimiser::Passes OpenProgram::passes() const {
    return language() != Language::assembly ? settings_of(file_.companions()).passes : optimiser::Passes{};
}

void OpenProgram::set_passes(optimiser::Passes passes) {
    file_.companions().passes = names_of(passes);
    rebuild();
}

void OpenProgram::rebuild() {
    open_companions(file_);
    compilation_ = translate_with_companions(file_, language());
    follow_includes(file_, compilation_);
    breakpoints_.compare_with_texts(file_);
    translated_version_ = joint_version(file_);
    translated_includes_stamp_ = stamp_of_includes();
    if (has_errors()) {
        if (run_) run_->pause();
        return;
    }
    // An instruction's address means nothing in other code.
    if (run_ && run_->program().code != compilation_.program->code)
        breakpoints_.remove_those_on_instructions();
    start_run(run_ ? run_->console().input() : TypedInput{});
}

void OpenProgram::start_run(TypedInput input) {
    std::vector<Watchpoint> watchpoints;
    if (run_) watchpoints = watchpoints_carried_over(*run_, compilation_, input);
    // The old machine goes first, since a browser may not have the memory for both.
    run_.reset();
    options_.machine.host_files = std::make_shared<RecordedFiles>(file_);
    run_ = std::make_unique<DebugRun>(compilation_, std::move(input), options_);
    selection_ = {};
    give_breakpoints_to_run();
    for (Watchpoint& each : watchpoints) run_->breakpoints().add_watchpoint(std::move(each));
}

DebugRun* OpenProgram::runnable() {
    if (is_stale()) rebuild();
    return current_run();
}

void OpenProgram::restart() {
    if (runnable() != nullptr) start_run({});
}

void OpenProgram::notice_edits() {
    if (breakpoints_.move_with_texts(file_) && run_) run_->pause();
}

// The paths include those at which a header was sought in vain, so one that appears is noticed too.
// An open file looks after itself, and saving it must not start the run anew.
std::uint64_t OpenProgram::stamp_of_includes() const {
    std::uint64_t stamp = 0;
    for (const std::string& path : compilation_.sought_paths) {
        const auto is_at_path = [real = resolved_path(path)](const TextFile& part) {
            return part.path() == real;
        };
        if (std::none_of(file_.parts().begin(), file_.parts().end(), is_at_path))
            stamp = stamp * 31 + file_stamp(path);
    }
    return stamp;
}

bool OpenProgram::check_files() {
    const bool has_new_text = check_each_file(file_);
    const bool has_new_include = stamp_of_includes() != translated_includes_stamp_;
    if ((has_new_text && is_stale()) || has_new_include) rebuild();
    return has_new_text || has_new_include;
}

Progress OpenProgram::progress() const {
    if (!run_) return {};
    const TypedInput& input = run_->console().input();
    return {.step = current_run() != nullptr ? run_->machine().steps : 0,
            .input = input.text,
            .is_input_closed = input.is_closed};
}

void OpenProgram::go_to(const Progress& progress) {
    if (runnable() == nullptr) return;
    run_->give_input(progress.input, progress.is_input_closed);
    run_->seek(progress.step);
}

Breakpoint OpenProgram::moved_to_code(Breakpoint breakpoint) {
    if (runnable() == nullptr || breakpoint.line == 0 || breakpoints_.find(breakpoint) != nullptr)
        return breakpoint;
    if (const int line = run_->lines().line_with_code(breakpoint.line, breakpoint.file); line != 0)
        breakpoint.line = line;
    return breakpoint;
}

void OpenProgram::give_breakpoints_to_run() {
    if (current_run() == nullptr) return;
    std::vector<Breakpoint> active = breakpoints_.all();
    std::erase_if(active, [this](const Breakpoint& each) { return is_idle(each); });
    run_->breakpoints().set_breakpoints(active);
}

bool OpenProgram::is_idle(const Breakpoint& breakpoint) const {
    return current_run() != nullptr && breakpoint.line != 0 &&
           run_->lines().line_with_code(breakpoint.line, breakpoint.file) != breakpoint.line;
}

void OpenProgram::toggle_breakpoint(const Breakpoint& place) {
    breakpoints_.toggle(moved_to_code(place));
    give_breakpoints_to_run();
}

Result<Success> OpenProgram::set_condition(const Breakpoint& wanted) {
    Breakpoint breakpoint = moved_to_code(wanted);
    if (current_run() != nullptr) {
        const Result<Success> checked = run_->breakpoints().check_condition(breakpoint);
        if (!checked) return checked.problem();
    }
    breakpoints_.set(std::move(breakpoint));
    give_breakpoints_to_run();
    return Success{};
}

}  // namespace rcma::gui
