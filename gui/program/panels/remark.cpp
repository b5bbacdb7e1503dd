#include "gui/program/panels/remark.hpp"

#include <fmt/core.h>

#include "gui/shell/widgets.hpp"

namespace rcma::gui {
namespace {

// The marked line is that of the call, which would otherwise seem to be still to come.
std::optional<Remark> remark_on_return(const DebugRun& run) {
    if (!run.view().has_just_returned()) return std::nullopt;
    const Address last = run.view().last_operands().address;
    return Remark{
        fmt::format("Back from {}. The rest of the line comes next.", run.index().routine_at(last).phrase()),
        Ink::faint};
}

}  // namespace

std::optional<Remark> remark_on(const DebugRun& run, Level level) {
    const Machine& machine = run.machine();
    switch (run.state()) {
    case RunState::stopped_by_checker:
        return Remark{"Stopped: " + run.findings().stop()->diagnostic.message, Ink::error};
    case RunState::faulted: return Remark{"Fault: " + machine.fault.message, Ink::error};
    case RunState::ended:
        if (level == Level::source)
            return Remark{fmt::format("The program has ended with the status {}.", machine.exit_status()),
                          Ink::accent};
        return Remark{fmt::format("The program has ended with R0 = {}.", machine.registers[0]), Ink::accent};
    case RunState::waiting_for_input:
        return Remark{"The program waits for input in the console.", Ink::accent};
    case RunState::paused:
        if (!run.stop_reason()) return level == Level::source ? remark_on_return(run) : std::nullopt;
        if (level == Level::source && run.stop_reason()->kind == StopReason::Kind::writer_found)
            return Remark{"This line is about to write it.", Ink::accent};
        return Remark{describe(*run.stop_reason()), Ink::accent};
    case RunState::running: break;
    }
    return std::nullopt;
}

std::string grouped(StepCount count) {
    std::string text = std::to_string(count);
    for (auto at = static_cast<int>(text.size()) - 3; at > 0; at -= 3)
        text.insert(static_cast<std::size_t>(at), ",");
    return text;
}

void draw_remark(const Canvas& canvas, Rect row, const Remark& remark) {
    const std::string shown = canvas.fit(remark.text, row.width, Font::sans);
    canvas.text({row.x, row.centre().y}, shown, remark.ink, Font::sans);
    if (shown != remark.text && canvas.hovers(row)) tooltip(canvas, remark.text);
}

}  // namespace rcma::gui
