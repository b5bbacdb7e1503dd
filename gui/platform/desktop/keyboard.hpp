// What a key means. GLFW names keys by their place on a US keyboard, whatever the user has put there.
#pragma once

#include "gui/shell/events.hpp"

struct GLFWwindow;

namespace rcma::gui {

// Takes the arguments of GLFW's callback. The name is empty if no command or text has a use for the key.
Key pressed_key(GLFWwindow* window, int place, int scancode, int modifier_bits);
// Gives a key without a name.
Key modifiers_of(int modifier_bits);
// Does that for the wheel, whose events do not say which keys are down.
Key held_modifiers(GLFWwindow* window);

}  // namespace rcma::gui
