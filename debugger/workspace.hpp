// All that one window works on: the text, its translation, the breakpoints, and the run.
#pragma once

#include "debugger/editing/document.hpp"
#include "debugger/run/debug_run.hpp"

namespace rcma {

class Workspace {
public:
    explicit Workspace(DebugRunOptions options = {}) : options_(std::move(options)) {}

    void open(Document opened);
    void open(const Moment& moment);
    Moment moment() const;

    // The text has changed since it was last translated.
    bool is_stale() const { return translated_version_ != document.buffer.version(); }
    // Translates the text. If it has errors, the last good run stays to be looked at, but cannot move.
    void rebuild();
    // Rebuilds if the text is stale. Null if it has errors.
    DebugRun* runnable();
    // The run belongs to the text as it is now.
    bool is_current() const { return session && !is_stale() && translation.program; }
    // A new run, which asks for its input afresh.
    void restart();

    // Reloads what other editors have changed, included files too. True if anything has.
    bool check_files();

    // Call after each change to the text: breakpoints stay on their lines.
    void follow_edits();
    const std::vector<Breakpoint>& breakpoints() const { return breakpoints_; }
    // These two find a breakpoint by its place. One on a line without code moves to the next that has some.
    void toggle_breakpoint(Breakpoint place);
    std::optional<Failure> set_condition(Breakpoint breakpoint);
    const Breakpoint* find_breakpoint(const Breakpoint& place) const;

    // The call whose line and variables are shown: the one selected at this step, else the innermost.
    int shown_depth() const;
    int selected_depth() const;
    // Unlike the shown one, this may be a call of the library.
    Frame selected_frame() const;
    void select_frame(int depth);

    Document document;
    Compilation translation;
    std::unique_ptr<DebugRun> session;

private:
    void start_session(TypedInput input);
    void settle(Breakpoint& breakpoint);
    void apply_breakpoints();
    std::uint64_t include_stamp() const;

    DebugRunOptions options_;
    std::uint64_t translated_version_ = 0;
    std::uint64_t include_stamp_ = 0;
    std::vector<Breakpoint> breakpoints_;
    SourceFile followed_{"", ""};  // The text that the breakpoints' lines refer to.
    std::uint64_t followed_version_ = 0;
    int selected_depth_ = -1;
    StepCount selected_at_ = 0;
};

}  // namespace rcma
