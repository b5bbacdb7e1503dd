#include "gui/program/panels/waiting_callers.hpp"

namespace rcma::gui {

std::vector<WaitingCaller> waiting_callers(const OpenProgram& program) {
    constexpr int calls_at_each_end = 12;
    const DebugRun* run = program.current_run();
    if (run == nullptr || !run->program().debug.has_source_info) return {};
    const debug::Info& info = run->program().debug;
    const int innermost = FrameSelection().user_depth(*run);
    std::vector<WaitingCaller> callers;
    for (int depth = innermost - 1; depth > 0; --depth) {
        if (depth < innermost - calls_at_each_end) depth = std::min(depth, calls_at_each_end);
        const Frame frame = frame_at(run->view(), depth);
        if (info.is_user_code(frame.pc))
            callers.push_back({info.span_at(frame.pc), depth, run->index().routine_at(frame.pc).phrase()});
    }
    return callers;
}

void draw_waiting_caller(const Canvas& canvas, const WaitingCaller& caller, Rect row, float text_end) {
    canvas.fill(row, fill_ink(caller.depth), 4);
    const std::string words = caller.name + " waits here";
    if (text_end + canvas.width(words, Font::heading) + 20 > row.right()) return;
    canvas.text({row.right() - 8, row.centre().y}, words, hue_ink(caller.depth), Font::heading, Align::right);
}

}  // namespace rcma::gui
