// From GLFW's callbacks to events.

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <cfloat>

#include "gui/platform/desktop/window.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

void push(GLFWwindow* window, Event event) {
    static_cast<App*>(glfwGetWindowUserPointer(window))->push(std::move(event));
}

std::string name_of_key(int key, int scancode) {
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return "F" + std::to_string(key - GLFW_KEY_F1 + 1);
    switch (key) {
    case GLFW_KEY_LEFT: return "ArrowLeft";
    case GLFW_KEY_RIGHT: return "ArrowRight";
    case GLFW_KEY_UP: return "ArrowUp";
    case GLFW_KEY_DOWN: return "ArrowDown";
    case GLFW_KEY_PAGE_UP: return "PageUp";
    case GLFW_KEY_PAGE_DOWN: return "PageDown";
    case GLFW_KEY_HOME: return "Home";
    case GLFW_KEY_END: return "End";
    case GLFW_KEY_BACKSPACE: return "Backspace";
    case GLFW_KEY_DELETE: return "Delete";
    case GLFW_KEY_ENTER:
    case GLFW_KEY_KP_ENTER: return "Enter";
    case GLFW_KEY_ESCAPE: return "Escape";
    case GLFW_KEY_TAB: return "Tab";
    case GLFW_KEY_SPACE: return " ";
    default: break;
    }
    // The name follows the keyboard's layout, and the code does not. It serves where the layout is not Latin.
    const char* name = glfwGetKeyName(key, scancode);
    if (name != nullptr && std::string_view(name).size() == 1) return lower_case(name);
    if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) return {static_cast<char>('a' + key - GLFW_KEY_A)};
    return "";
}

Key modifiers(int bits) {
    return {"", (bits & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0, (bits & GLFW_MOD_SHIFT) != 0};
}

void on_key(GLFWwindow* window, int code, int scancode, int action, int bits) {
    Key key = modifiers(bits);
    key.name = name_of_key(code, scancode);
    if (action == GLFW_RELEASE || key.name.empty() || (bits & GLFW_MOD_ALT) != 0) return;
    if (key.name != "v" || !key.control) return push(window, {.kind = Event::Kind::key, .key = key});
    if (const char* text = glfwGetClipboardString(window))
        push(window, {.kind = Event::Kind::pasted, .text = text});
}

void on_character(GLFWwindow* window, unsigned code) {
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
    double x = -FLT_MAX / 4;
    double y = -FLT_MAX / 4;
    if (is_inside != 0 || glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS)
        glfwGetCursorPos(window, &x, &y);
    on_move(window, x, y);
}

void on_button(GLFWwindow* window, int button, int action, int bits) {
    if (button <= GLFW_MOUSE_BUTTON_RIGHT)
        push(window,
             {action == GLFW_PRESS ? Event::Kind::press : Event::Kind::release, {}, button, modifiers(bits)});
}

void on_wheel(GLFWwindow* window, double x, double y) {
    const auto is_down = [&](int left, int right) {
        return glfwGetKey(window, left) == GLFW_PRESS || glfwGetKey(window, right) == GLFW_PRESS;
    };
    const Key held{"", is_down(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL),
                   is_down(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT)};
    push(window, {Event::Kind::wheel, {static_cast<float>(x), static_cast<float>(y)}, 0, held});
}

void on_close(GLFWwindow* window) {
    glfwSetWindowShouldClose(window, GLFW_FALSE);
    push(window, {Event::Kind::close});
}

}  // namespace

void connect_events(GLFWwindow* window, App& app) {
    glfwSetWindowUserPointer(window, &app);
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
