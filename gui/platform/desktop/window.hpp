// The desktop's window, on GLFW.
#pragma once

#include "gui/shell/app.hpp"

struct GLFWwindow;

namespace rcma::gui {

struct WindowSize {
    int width = 0;
    int height = 0;
};

// Throws cli::Stop if there is no display or no OpenGL.
class DesktopWindow : public Platform {
public:
    // Without `remembers`, settings and unsaved text are neither read nor kept.
    explicit DesktopWindow(bool remembers);
    DesktopWindow(const DesktopWindow&) = delete;
    DesktopWindow& operator=(const DesktopWindow&) = delete;
    ~DesktopWindow() override;

    // A size of 0 is chosen to suit the screen.
    void open(App& app, WindowSize size, bool is_visible);
    // Goes on until the user closes the window.
    void run(App& app);
    // Gives the picture as a PNG file's bytes. It is drawn off the screen, so it may be larger than that.
    std::string screenshot(App& app, WindowSize size);

    Storage& storage() override { return storage_; }
    std::string window_id() override;
    void set_title(const std::string& title) override;
    void set_clipboard(const std::string& text) override;
    bool has_paths() const override { return true; }

private:
    void write_record(const App& app);

    FolderStorage storage_;
    GLFWwindow* window_ = nullptr;
    // For tests, the variable RCMA_SCREEN_RECORD names a file that is kept up to date with the screen record.
    std::string record_path_;
    std::string written_record_;
};

// Makes the window's events reach the app.
void connect_events(GLFWwindow* window, App& app);

}  // namespace rcma::gui
