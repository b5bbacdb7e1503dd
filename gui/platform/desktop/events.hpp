// From GLFW's callbacks to events.
#pragma once

#include "gui/shell/app.hpp"

struct GLFWwindow;

namespace rcma::gui {

struct EventTarget {
    App* app = nullptr;
    bool has_super = false;  // The last key came with Super. GLFW reports its character all the same.
};

// Makes the window's events reach the app.
void connect_events(GLFWwindow* window, EventTarget& receiver);
// Has the app paste, after all that the user has done so far.
void paste_clipboard(GLFWwindow* window);

}  // namespace rcma::gui
