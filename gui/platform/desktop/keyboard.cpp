#include "gui/platform/desktop/keyboard.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <X11/keysym.h>

#include "gui/platform/desktop/x11.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

// Most of these keys have a twin on the keypad, while NumLock is off.
struct NamedKey {
    const char* name;
    KeyMeaning meaning;
    KeyMeaning twin_meaning;
    int place;
    int twin_place;
};

constexpr NamedKey named_keys[] = {
    {"ArrowLeft", XK_Left, XK_KP_Left, GLFW_KEY_LEFT, GLFW_KEY_KP_4},
    {"ArrowRight", XK_Right, XK_KP_Right, GLFW_KEY_RIGHT, GLFW_KEY_KP_6},
    {"ArrowUp", XK_Up, XK_KP_Up, GLFW_KEY_UP, GLFW_KEY_KP_8},
    {"ArrowDown", XK_Down, XK_KP_Down, GLFW_KEY_DOWN, GLFW_KEY_KP_2},
    {"PageUp", XK_Page_Up, XK_KP_Page_Up, GLFW_KEY_PAGE_UP, GLFW_KEY_KP_9},
    {"PageDown", XK_Page_Down, XK_KP_Page_Down, GLFW_KEY_PAGE_DOWN, GLFW_KEY_KP_3},
    {"Home", XK_Home, XK_KP_Home, GLFW_KEY_HOME, GLFW_KEY_KP_7},
    {"End", XK_End, XK_KP_End, GLFW_KEY_END, GLFW_KEY_KP_1},
    {"Insert", XK_Insert, XK_KP_Insert, GLFW_KEY_INSERT, GLFW_KEY_KP_0},
    {"Delete", XK_Delete, XK_KP_Delete, GLFW_KEY_DELETE, GLFW_KEY_KP_DECIMAL},
    {"Enter", XK_Return, XK_KP_Enter, GLFW_KEY_ENTER, GLFW_KEY_ENTER},
    {"Enter", XK_Return, XK_KP_Enter, GLFW_KEY_KP_ENTER, GLFW_KEY_KP_ENTER},
    {"Backspace", XK_BackSpace, XK_BackSpace, GLFW_KEY_BACKSPACE, GLFW_KEY_BACKSPACE},
    {"Escape", XK_Escape, XK_Escape, GLFW_KEY_ESCAPE, GLFW_KEY_ESCAPE},
    {"Tab", XK_Tab, XK_ISO_Left_Tab, GLFW_KEY_TAB, GLFW_KEY_TAB},
    {" ", XK_space, XK_KP_Space, GLFW_KEY_SPACE, GLFW_KEY_SPACE},
};

std::string function_key(int number) {
    return "F" + std::to_string(number);
}

// Where the layout is not Latin, shortcuts go by the letter that a US keyboard has in that place.
std::string latin_letter_at(int place) {
    if (place < GLFW_KEY_A || place > GLFW_KEY_Z) return "";
    return {static_cast<char>('a' + place - GLFW_KEY_A)};
}

std::string name_by_meaning(KeyMeaning meaning, int place) {
    if (meaning >= XK_F1 && meaning <= XK_F12) return function_key(static_cast<int>(meaning - XK_F1) + 1);
    for (const NamedKey& key : named_keys) {
        if (meaning == key.meaning || meaning == key.twin_meaning) return key.name;
    }
    // The keysyms of ASCII are its codes, and those of the keypad lie at a fixed distance from them.
    if (meaning >= XK_KP_Multiply && meaning <= XK_KP_9) meaning -= XK_KP_Space;
    if (meaning > XK_space && meaning <= XK_asciitilde)
        return lower_case(std::string{static_cast<char>(meaning)});
    const bool is_dead_key = meaning >= XK_dead_grave && meaning <= XK_dead_greek;
    return is_dead_key ? "" : latin_letter_at(place);
}

// This is all that GLFW can tell by itself.
std::string name_by_place(int place, int scancode, bool has_num_lock) {
    if (place >= GLFW_KEY_F1 && place <= GLFW_KEY_F12) return function_key(place - GLFW_KEY_F1 + 1);
    for (const NamedKey& key : named_keys) {
        if (place == key.place || (place == key.twin_place && !has_num_lock)) return key.name;
    }
    const char* name = glfwGetKeyName(place, scancode);
    return name != nullptr && std::string_view(name).size() == 1 ? lower_case(name) : latin_letter_at(place);
}

std::vector<int> held_scancodes(GLFWwindow* window) {
    std::vector<int> held;
    for (int place = GLFW_KEY_SPACE; place <= GLFW_KEY_LAST; ++place) {
        if (glfwGetKey(window, place) == GLFW_PRESS) held.push_back(glfwGetKeyScancode(place));
    }
    return held;
}

}  // namespace

Key modifiers_of(int modifier_bits) {
    return {.control = (modifier_bits & GLFW_MOD_CONTROL) != 0,
            .shift = (modifier_bits & GLFW_MOD_SHIFT) != 0};
}

Key pressed_key(GLFWwindow* window, int place, int scancode, int modifier_bits) {
    Key key = modifiers_of(modifier_bits);
    const std::optional<KeyMeaning> meaning = meaning_of_key(scancode, held_scancodes(window), key.shift);
    key.name = meaning ? name_by_meaning(*meaning, place)
                       : name_by_place(place, scancode, (modifier_bits & GLFW_MOD_NUM_LOCK) != 0);
    return key;
}

Key held_modifiers(GLFWwindow* window) {
    Key key;
    for (const int scancode : held_scancodes(window)) {
        const std::optional<KeyMeaning> meaning = meaning_of_key(scancode, {}, false);
        const auto is = [&](KeyMeaning wanted, int usual_place) {
            return meaning ? *meaning == wanted : scancode == glfwGetKeyScancode(usual_place);
        };
        if (is(XK_Control_L, GLFW_KEY_LEFT_CONTROL) || is(XK_Control_R, GLFW_KEY_RIGHT_CONTROL))
            key.control = true;
        if (is(XK_Shift_L, GLFW_KEY_LEFT_SHIFT) || is(XK_Shift_R, GLFW_KEY_RIGHT_SHIFT)) key.shift = true;
    }
    return key;
}

}  // namespace rcma::gui
