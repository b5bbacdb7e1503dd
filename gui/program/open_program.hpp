// A program that is being edited and run: it keeps the translation, the breakpoints and the run in step with
// the text. It draws nothing.
#pragma once

#include "editor/file_group.hpp"
#include "editor/records.hpp"
#include "gui/program/breakpoint_list.hpp"
#include "gui/program/frame_selection.hpp"

namespace rcma::gui {

class OpenProgram {
public:
    // The file's type must be a Language. It is translated at once.
    explicit OpenProgram(TextFile& file, DebugRunOptions options = {});

    // Gives the main file, which holds the further sources and the headers as its parts.
    TextFile& file() const { return file_; }
    Language language() const;
    const Compilation& compilation() const { return compilation_; }
    bool has_errors() const { return !compilation_.program; }
    // One of the texts has changed since they were last translated.
    bool is_stale() const { return translated_version_ != joint_version(file_); }

    // The code that runs is optimised by these passes. With none it is the literal code.
    optimiser::Passes passes() const;
    // Translates the text anew, and starts a new run.
    void set_passes(optimiser::Passes passes);

    // While the text has errors, the last good run stays to be looked at. This is null if there was none.
    DebugRun* run() const { return run_.get(); }
    // Gives the run only if it belongs to the text as it is now.
    DebugRun* current_run() const { return is_stale() || has_errors() ? nullptr : run_.get(); }
    // Translates the text if it is stale, and then gives the current run.
    DebugRun* runnable();
    // Translates the text, and starts a new run with the old one's input and watchpoints.
    void rebuild();
    // Starts a new run, which asks for its input afresh.
    void restart();

    // Call this after changes to the text. The run pauses, and breakpoints stay on their lines.
    void notice_edits();
    // Reloads what other editors have changed, included files too. Gives true if anything has changed.
    bool check_files();

    Progress progress() const;
    void go_to(const Progress& progress);

    const BreakpointList& breakpoints() const { return breakpoints_; }
    // An edit has left the breakpoint's line without code. It then stops nowhere, until the code is back.
    bool is_idle(const Breakpoint& breakpoint) const;
    // For these two, a new breakpoint on a line without code moves to the next line that has some.
    void toggle_breakpoint(const Breakpoint& place);
    Result<Success> set_condition(const Breakpoint& wanted);

    FrameSelection& selection() { return selection_; }
    const FrameSelection& selection() const { return selection_; }

private:
    void start_run(TypedInput input);
    Breakpoint moved_to_code(Breakpoint breakpoint);
    void give_breakpoints_to_run();
    std::uint64_t stamp_of_includes() const;

    TextFile& file_;
    DebugRunOptions options_;
    Compilation compilation_;
    std::uint64_t translated_version_ = 0;
    std::uint64_t translated_includes_stamp_ = 0;
    std::unique_ptr<DebugRun> run_;
    BreakpointList breakpoints_;
    FrameSelection selection_;
};

}  // namespace rcma::gui
