#include "gui/platform/desktop/events.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include "gui/platform/desktop/keyboard.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

EventTarget& target_of(GLFWwindow* window) {
    return *static_cast<EventTarget*>(glfwGetWindowUserPointer(window));
}

void push(GLFWwindow* window, Event event) {
    target_of(window).app->push(std::move(event));
}

// Keys with Alt or Super belong to the desktop.
void on_key(GLFWwindow* window, int place, int scancode, int action, int bits) {
    target_of(window).has_super = action != GLFW_RELEASE && (bits & GLFW_MOD_SUPER) != 0;
    if (action == GLFW_RELEASE || (bits & (GLFW_MOD_ALT | GLFW_MOD_SUPER)) != 0) return;
    const Key key = pressed_key(window, place, scancode, bits);
    if ((key.name == "v" && key.control) || (key.name == "Insert" && key.shift))
        return paste_clipboard(window);
    if (!key.name.empty()) push(window, {.kind = Event::Kind::key, .key = key});
}

void on_character(GLFWwindow* window, unsigned code) {
    if (target_of(window).has_super) return;
    Event event{Event::Kind::typed};
    append_character(event.text, code);
    push(window, event);
}

void on_move(GLFWwindow* window, double x, double y) {
    int width = 0;
    int pixels = 0;
    glfwGetWindowSize(window, &width, nullptr);
    glfwGetFramebufferSize(window, &pixels, nullptr);
    const double factor = width > 0 ? static_cast<double>(pixels) / width : 1;
    push(window, {Event::Kind::move, {static_cast<float>(x * factor), static_cast<float>(y * factor)}});
}

void on_enter(GLFWwindow* window, int is_inside) {
    double x = nowhere.x;
    double y = nowhere.y;
    if (is_inside != 0 || glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS)
        glfwGetCursorPos(window, &x, &y);
    on_move(window, x, y);
}

void on_button(GLFWwindow* window, int button, int action, int bits) {
    if (button <= GLFW_MOUSE_BUTTON_RIGHT)
        push(window, {action == GLFW_PRESS ? Event::Kind::press : Event::Kind::release,
                      {},
                      button,
                      modifiers_of(bits)});
}

void on_wheel(GLFWwindow* window, double x, double y) {
    push(window,
         {Event::Kind::wheel, {static_cast<float>(x), static_cast<float>(y)}, 0, held_modifiers(window)});
}

void on_close(GLFWwindow* window) {
    glfwSetWindowShouldClose(window, GLFW_FALSE);
    push(window, {Event::Kind::close});
}

}  // namespace

void paste_clipboard(GLFWwindow* window) {
    push(window, {.kind = Event::Kind::paste_key});
}

void connect_events(GLFWwindow* window, EventTarget& receiver) {
    glfwSetWindowUserPointer(window, &receiver);
    glfwSetInputMode(window, GLFW_LOCK_KEY_MODS, GLFW_TRUE);
    glfwSetKeyCallback(window, on_key);
    glfwSetCharCallback(window, on_character);
    glfwSetCursorPosCallback(window, on_move);
    glfwSetCursorEnterCallback(window, on_enter);
    glfwSetMouseButtonCallback(window, on_button);
    glfwSetScrollCallback(window, on_wheel);
    glfwSetWindowCloseCallback(window, on_close);
    glfwSetDropCallback(window, [](GLFWwindow* target, int /*count*/, const char** paths) {
        push(target, {.kind = Event::Kind::path, .text = paths[0]});
    });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* target) { push(target, {Event::Kind::wheel}); });
}

}  // namespace rcma::gui
