#include "gui/platform/desktop/x11.hpp"

#include <X11/XKBlib.h>
#include <X11/Xatom.h>
#include <X11/keysym.h>

// A GLFW that was built for Wayland alone lacks this function, and its address is then null.
extern "C" [[gnu::weak]] Display* glfwGetX11Display();

namespace rcma::gui {
namespace {

std::optional<Window> manager_named_by(Display* display, Window window, Atom property) {
    Atom type = None;
    int format = 0;
    unsigned long count = 0;
    unsigned long rest = 0;
    unsigned char* value = nullptr;
    XGetWindowProperty(display, window, property, 0, 1, False, XA_WINDOW, &type, &format, &count, &rest,
                       &value);
    std::optional<Window> manager;
    if (count == 1 && format == 32) manager = *reinterpret_cast<Window*>(value);
    if (value != nullptr) XFree(value);
    return manager;
}

}  // namespace

std::optional<KeyMeaning> meaning_of_key(int scancode, const std::vector<int>& held, bool has_shift) {
    Display* display = glfwGetX11Display != nullptr ? glfwGetX11Display() : nullptr;
    XkbStateRec state;
    if (display == nullptr || XkbGetState(display, XkbUseCoreKbd, &state) != Success) return std::nullopt;

    // The server knows the locks and the layout. But by now it may be several keys ahead of this event, so
    // its held modifiers are of no use.
    unsigned modifiers = (state.locked_mods & ~LockMask) | (has_shift ? ShiftMask : 0);
    for (const int other : held) {
        const KeySym meaning = XkbKeycodeToKeysym(display, static_cast<KeyCode>(other), 0, 0);
        if (meaning == XK_ISO_Level3_Shift || meaning == XK_ISO_Level5_Shift)
            modifiers |= XkbKeysymToModifiers(display, meaning);
    }
    KeySym meaning = NoSymbol;
    unsigned used_modifiers = 0;
    XkbLookupKeySym(display, static_cast<KeyCode>(scancode), XkbBuildCoreState(modifiers, state.group),
                    &used_modifiers, &meaning);
    return meaning;
}

void forget_dead_window_manager() {
    XInitThreads();  // GLFW calls this too, but it must come before any other call of Xlib.
    Display* display = XOpenDisplay(nullptr);
    if (display == nullptr) return;
    // Asking about a window that is gone is an error, which by default ends the process.
    const XErrorHandler usual_handler = XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
    const Window root = DefaultRootWindow(display);
    const Atom note = XInternAtom(display, "_NET_SUPPORTING_WM_CHECK", False);
    const std::optional<Window> manager = manager_named_by(display, root, note);
    if (manager && !manager_named_by(display, *manager, note)) XDeleteProperty(display, root, note);
    XCloseDisplay(display);
    XSetErrorHandler(usual_handler);
}

}  // namespace rcma::gui
