// What the window says about variables and expressions outside the pictures.
#pragma once

#include "debugger/run/debug_run.hpp"

namespace rcma::gui {

// Gives "x = 3", or "x = ?" if the variable has no value.
std::string shown_variable(const RunView& run, const Frame& frame, const debug::Variable& variable);
// Gives the same for a watchpoint, or its name and why it has no place now.
std::string shown_watchpoint(const RunView& run, const Watchpoint& watchpoint);
// These give only the value, or else why there is none.
Result<std::string> watched_value(const RunView& run, const Watchpoint& watchpoint);
Result<std::string> shown_expression(const DebugRun& run, const Frame& frame, const std::string& text);

struct VariableTip {
    std::string value;  // It reads like "x = 3".
    std::string where;  // It reads like "int, at R1".
};

// Describes the variable whose name stands at that offset of the source. Gives nothing if something else
// stands there, or if that variable does not exist in the frame now.
std::optional<VariableTip> variable_tip(const DebugRun& run, const Frame& frame, FileIndex file,
                                        std::uint32_t offset);

}  // namespace rcma::gui
