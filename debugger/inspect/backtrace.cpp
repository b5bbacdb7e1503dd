#include "debugger/inspect/backtrace.hpp"

#include <fmt/core.h>

#include <deque>

#include "debugger/inspect/values.hpp"
#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr std::size_t innermost_shown = 8;
constexpr std::size_t outermost_shown = 3;
constexpr int repeats_shown = 3;

}  // namespace

Diagnostic fault_diagnostic(const Machine& machine) {
    RCMA_ASSERT(machine.status == Status::faulted, "only a machine that has faulted has a fault to report");
    Diagnostic report{Severity::error, std::string(name_of(machine.fault.code)), machine.fault.message,
                      current_span(machine)};
    if (const Span closing = machine.program.debug.span_at(machine.fault.closed_at); closing.known())
        report.note("it was closed here", closing);
    return report;
}

Diagnostic notice_diagnostic(const Program& program, const Notice& notice) {
    Diagnostic report{Severity::warning, notice.code, notice.message, program.debug.span_at(notice.call)};
    if (!notice.hint.empty()) report.note(notice.hint);
    return report;
}

std::string backtrace_text(const Machine& machine, const ProgramIndex& index) {
    const debug::Info& info = machine.program.debug;
    std::string text;
    const auto print = [&](const Frame& frame) {
        const Span span = info.span_at(frame.pc);
        text += "  in " + abbreviate(frame_title(machine, index, frame), 160);
        text += span.known() ? fmt::format(" at {}:{}\n", (*info.sources)[span.file].name(),
                                           info.sources->line_of(span))
                             : "\n";
    };

    // The innermost calls are printed as they come, until there are too many or they repeat. From then on
    // a queue holds the last few that were seen, which in the end are the outermost.
    std::size_t shown = 0;
    int repeats = 0;
    Address last_pc = -1;
    long long folded = 0;
    std::deque<Frame> outermost;
    for_each_frame(machine, [&](const Frame& frame) {
        repeats = frame.pc == last_pc ? repeats + 1 : 0;
        last_pc = frame.pc;
        if (outermost.empty() && shown < innermost_shown && repeats < repeats_shown) {
            print(frame);
            ++shown;
            return true;
        }
        outermost.push_back(frame);
        if (outermost.size() > outermost_shown) {
            outermost.pop_front();
            ++folded;
        }
        return true;
    });
    if (folded > 0) text += fmt::format("  … {} …\n", counted(folded, "more call"));
    for (const Frame& frame : outermost) print(frame);
    return text;
}

}  // namespace rcma
