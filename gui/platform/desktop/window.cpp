#include "gui/platform/desktop/window.hpp"

// glad must come before GLFW.
#include <glad/gl.h>
//
#include <GLFW/glfw3.h>
#include <fmt/core.h>
#include <stb/stb_image_write.h>

#include <csignal>
#include <cstdlib>

#include "cli/common/arguments.hpp"
#include "gui/platform/desktop/x11.hpp"
#include "gui/platform/renderer.hpp"
#include "text/files.hpp"

namespace rcma::gui {
namespace {

constexpr int unavailable = 69;  // As in sysexits.h.

volatile std::sig_atomic_t is_interrupted = 0;

std::string configuration_folder() {
    const char* chosen = std::getenv("XDG_CONFIG_HOME");
    const char* home = std::getenv("HOME");
    if (chosen != nullptr && *chosen == '/') return std::string(chosen) + "/rcma";
    return home != nullptr && *home != '\0' ? std::string(home) + "/.config/rcma" : "";
}

[[noreturn]] void give_up(std::string_view what,
                          std::string_view advice = "rcma-run runs a program without a window") {
    const char* cause = nullptr;
    glfwGetError(&cause);
    throw cli::Stop{unavailable, "no-display",
                    fmt::format("{} ({}); {}", what, cause != nullptr ? cause : "no reason given", advice)};
}

float density_of(GLFWwindow* window) {
    float density = 1;
    glfwGetWindowContentScale(window, &density, nullptr);
    return std::max(density, 1.0F);
}

WindowSize default_size() {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    WindowSize screen{1280, 720};
    if (monitor != nullptr) glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &screen.width, &screen.height);
    return {std::min(std::max(screen.width * 9 / 10, 1280), screen.width),
            std::min(std::max(screen.height * 9 / 10, 720), screen.height)};
}

}  // namespace

bool has_display() {
    forget_dead_window_manager();
    return glfwInit() == GLFW_TRUE;
}

DesktopWindow::DesktopWindow(bool remembers)
    : storage_(remembers ? configuration_folder() : ""), lock_(remembers ? configuration_folder() : "") {
    if (!has_display()) give_up("there is no display to open a window on");
}

DesktopWindow::~DesktopWindow() {
    glfwTerminate();
}

void DesktopWindow::open(App& app, WindowSize size, bool is_visible) {
    if (size.width <= 0 || size.height <= 0) size = default_size();
    // With an older OpenGL, ImGui cannot draw a frame of more than 65,536 vertices.
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, is_visible ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "rcma-gui");
    window_ = glfwCreateWindow(size.width, size.height, "rcma", nullptr, nullptr);
    if (window_ == nullptr)
        give_up("the display has no OpenGL 3.2",
                "with LIBGL_ALWAYS_SOFTWARE=1 the window needs no graphics card");
    glfwSetWindowSizeLimits(window_, 480, 320, GLFW_DONT_CARE, GLFW_DONT_CARE);
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    if (gladLoadGL(glfwGetProcAddress) == 0 || !ImGui_ImplOpenGL3_Init("#version 150"))
        give_up("OpenGL does not start");
    event_target_.app = &app;
    connect_events(window_, event_target_);
    if (const char* path = std::getenv("RCMA_SCREEN_RECORD")) record_path_ = path;
    if (!record_path_.empty()) app.start_recording();
}

void DesktopWindow::write_record(const App& app) {
    if (record_path_.empty()) return;
    const std::string table = app.screen().table();
    if (table != written_record_ && write_file(record_path_, table)) written_record_ = table;
}

void DesktopWindow::run(App& app) {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) std::signal(signal, [](int) { is_interrupted = 1; });
    while (!app.shell().files().has_quit() && is_interrupted == 0) {
        Display display{0, 0, density_of(window_)};
        glfwGetFramebufferSize(window_, &display.width, &display.height);
        const double wait = app.tick(display, glfwGetTime());
        if (wait > 0 || display.width == 0 || display.height == 0) {
            glfwWaitEventsTimeout(wait > 0 ? wait : 0.5);
            continue;
        }
        render_frame(app);
        glfwSwapBuffers(window_);
        write_record(app);
        glfwPollEvents();
        glfwGetWindowSize(window_, &app.shell().settings().width, &app.shell().settings().height);
    }
    app.keep_everything();
    ImGui_ImplOpenGL3_Shutdown();
}

std::string DesktopWindow::screenshot(App& app, WindowSize size) {
    GLuint frame_buffer = 0;
    GLuint colours = 0;
    glGenFramebuffers(1, &frame_buffer);
    glGenRenderbuffers(1, &colours);
    glBindFramebuffer(GL_FRAMEBUFFER, frame_buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, colours);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, size.width, size.height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colours);
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        give_up("OpenGL cannot draw a picture of that size");
    // Time passes quickly here, so that whatever moves or fades has come to rest.
    for (int frame = 1; app.tick({size.width, size.height, density_of(window_)}, frame * 0.5) == 0; ++frame)
        render_frame(app);
    write_record(app);

    std::vector<unsigned char> pixels(static_cast<std::size_t>(size.width) * size.height * 3);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, size.width, size.height, GL_RGB, GL_UNSIGNED_BYTE, pixels.data());
    ImGui_ImplOpenGL3_Shutdown();
    std::string png;
    stbi_flip_vertically_on_write(1);
    const auto append = [](void* target, void* bytes, int count) {
        static_cast<std::string*>(target)->append(static_cast<char*>(bytes), static_cast<std::size_t>(count));
    };
    stbi_write_png_to_func(append, &png, size.width, size.height, 3, pixels.data(), size.width * 3);
    return png;
}

void DesktopWindow::set_title(const std::string& title) {
    glfwSetWindowTitle(window_, title.c_str());
}

std::string DesktopWindow::read_clipboard() {
    const char* text = glfwGetClipboardString(window_);
    return text != nullptr ? text : "";
}

void DesktopWindow::set_clipboard(const std::string& text) {
    glfwSetClipboardString(window_, text.c_str());
}

}  // namespace rcma::gui
