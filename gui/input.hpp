// Hands each event to whom it concerns: ImGui, a dialog, the text that has the focus, or a command.
#pragma once

#include "gui/platform/events.hpp"
#include "gui/ui.hpp"

namespace rcma::gui {

// False if a frame must be drawn before the next event is taken.
bool take_event(Ui& ui, const Event& event);

}  // namespace rcma::gui
