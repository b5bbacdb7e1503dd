// What the window has to ask of X11 itself, because GLFW cannot tell it or gets it wrong.
#pragma once

#include <optional>
#include <vector>

namespace rcma::gui {

// This is a keysym: what a key means under the user's layout, such as XK_Escape or XK_slash.
using KeyMeaning = unsigned long;

// Gives what the key of that scancode means while the `held` ones are down. Under Wayland it gives nothing.
std::optional<KeyMeaning> meaning_of_key(int scancode, const std::vector<int>& held, bool has_shift);

// A window manager that has crashed leaves a note that it is running, and GLFW 3.3.8 aborts when it finds
// that to be false. This removes such a note. Call it before GLFW starts.
void forget_dead_window_manager();

}  // namespace rcma::gui
