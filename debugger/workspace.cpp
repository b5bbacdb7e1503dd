#include "debugger/workspace.hpp"

#include <algorithm>

namespace rcma {
namespace {

bool have_same_place(const Breakpoint& a, const Breakpoint& b) {
    return a.line == b.line && (a.line != 0 || a.address == b.address);
}

// The machine is deterministic, so with the same code and data every step is the same.
bool runs_alike(const Program& a, const Program& b) {
    const auto is_same_cell = [](const InitialCell& x, const InitialCell& y) {
        return x.address == y.address && x.value == y.value;
    };
    return a.code == b.code && a.data_size == b.data_size &&
           std::equal(a.data.begin(), a.data.end(), b.data.begin(), b.data.end(), is_same_cell);
}

}  // namespace

void Workspace::open(Document opened) {
    document = std::move(opened);
    breakpoints_.clear();
    followed_ = document.buffer.lines();
    followed_version_ = document.buffer.version();
    session.reset();
    rebuild();
}

void Workspace::open(const Moment& moment) {
    open(Document({moment.name, "", moment.text, {}, moment.language}));
    if (!session) return;
    session->give_input(moment.input.text, moment.input.is_closed);
    session->seek(moment.step);
}

Moment Workspace::moment() const {
    return {document.name(), document.language(), document.buffer.text(),
            session ? session->console().input() : TypedInput{}, is_current() ? session->machine().steps : 0};
}

void Workspace::rebuild() {
    follow_edits();
    translated_version_ = document.buffer.version();
    translation = translate(document.source());
    include_stamp_ = include_stamp();
    if (!translation.program) {
        if (session) session->pause();
        return;
    }
    // An instruction's address means nothing in other code.
    if (session && session->program().code != translation.program->code)
        std::erase_if(breakpoints_, [](const Breakpoint& each) { return each.line == 0; });
    start_session(session ? session->console().input() : TypedInput{});
}

void Workspace::start_session(TypedInput input) {
    std::vector<Watchpoint> watchpoints;
    if (session) watchpoints = session->breakpoints().watchpoints();
    if (session && &session->program() != translation.program.get()) {
        const bool is_same_code = runs_alike(session->program(), *translation.program);
        const WatchScope scope{translation.program.get(), translation.analysis.get()};
        for (Watchpoint& each : watchpoints) each = each.carried_over(scope, is_same_code);
    }
    session.reset();
    session = std::make_unique<DebugRun>(translation, std::move(input), options_);
    selected_depth_ = -1;
    apply_breakpoints();
    for (Watchpoint& each : watchpoints) session->breakpoints().add_watchpoint(std::move(each));
}

DebugRun* Workspace::runnable() {
    if (is_stale()) rebuild();
    return is_current() ? session.get() : nullptr;
}

void Workspace::restart() {
    if (runnable() != nullptr) start_session({});
}

std::uint64_t Workspace::include_stamp() const {
    std::uint64_t stamp = 0;
    for (const std::string& path : translation.sought_paths) stamp = stamp * 31 + file_stamp(path);
    return stamp;
}

bool Workspace::check_files() {
    const bool has_changed = document.check_file();
    const bool has_new_include = include_stamp() != include_stamp_;
    if ((has_changed && is_stale()) || has_new_include) rebuild();
    return has_changed || has_new_include;
}

void Workspace::follow_edits() {
    if (followed_version_ == document.buffer.version()) return;
    if (session) session->pause();
    std::vector<Breakpoint> moved;
    for (Breakpoint breakpoint : breakpoints_) {
        if (breakpoint.line != 0)
            breakpoint.line = follow_line(followed_, document.buffer.lines(), breakpoint.line);
        if (std::none_of(moved.begin(), moved.end(),
                         [&](const Breakpoint& each) { return have_same_place(each, breakpoint); }))
            moved.push_back(breakpoint);
    }
    breakpoints_ = std::move(moved);
    followed_ = document.buffer.lines();
    followed_version_ = document.buffer.version();
}

const Breakpoint* Workspace::find_breakpoint(const Breakpoint& place) const {
    const auto found = std::find_if(breakpoints_.begin(), breakpoints_.end(),
                                    [&](const Breakpoint& each) { return have_same_place(each, place); });
    return found == breakpoints_.end() ? nullptr : &*found;
}

void Workspace::settle(Breakpoint& breakpoint) {
    if (runnable() == nullptr || breakpoint.line == 0 || find_breakpoint(breakpoint) != nullptr) return;
    if (const int line = session->lines().line_with_code(breakpoint.line); line != 0) breakpoint.line = line;
}

void Workspace::apply_breakpoints() {
    if (is_current()) session->breakpoints().set_breakpoints(breakpoints_);
}

void Workspace::toggle_breakpoint(Breakpoint place) {
    settle(place);
    if (std::erase_if(breakpoints_, [&](const Breakpoint& each) { return have_same_place(each, place); }) ==
        0)
        breakpoints_.push_back(place);
    apply_breakpoints();
}

std::optional<Failure> Workspace::set_condition(Breakpoint breakpoint) {
    settle(breakpoint);
    if (is_current()) {
        const Result<Success> checked = session->breakpoints().check_condition(breakpoint);
        if (!checked) return checked.problem();
    }
    std::erase_if(breakpoints_, [&](const Breakpoint& each) { return have_same_place(each, breakpoint); });
    breakpoints_.push_back(std::move(breakpoint));
    apply_breakpoints();
    return std::nullopt;
}

int Workspace::selected_depth() const {
    return session && selected_at_ == session->machine().steps ? selected_depth_ : -1;
}

Frame Workspace::selected_frame() const {
    return frame_at(session->view(), selected_depth() >= 0 ? selected_depth() : session->depth());
}

int Workspace::shown_depth() const {
    int depth = selected_depth() >= 0 ? selected_depth() : session->depth();
    const debug::Info& info = session->program().debug;
    while (depth > 1 && !info.is_user_code(frame_at(session->view(), depth).pc)) --depth;
    return depth;
}

void Workspace::select_frame(int depth) {
    selected_depth_ = depth;
    selected_at_ = session->machine().steps;
}

}  // namespace rcma
