// The desktop's window, on GLFW.
#pragma once

#include "gui/platform/desktop/events.hpp"
#include "gui/platform/desktop/system_fonts.hpp"
#include "gui/platform/desktop/window_lock.hpp"
#include "picture/graphviz/graphviz.hpp"

namespace rcma::gui {

struct WindowSize {
    int width = 0;
    int height = 0;
};

bool has_display();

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
    std::string window_id() override { return lock_.id(); }
    bool is_window_open(const std::string& id) override { return lock_.is_held(id); }
    void set_title(const std::string& title) override;
    void set_clipboard(const std::string& text) override;
    void ask_for_paste() override { paste_clipboard(window_); }
    std::string read_clipboard() override;
    std::optional<GlyphImage> draw_glyph(const GlyphRequest& request) override {
        return fonts_.draw(request);
    }
    GraphEngine* graph_engine() override { return &graphviz_; }
    bool has_paths() const override { return true; }

private:
    void write_record(const App& app);

    FolderStorage storage_;
    WindowLock lock_;
    SystemFonts fonts_;
    Graphviz graphviz_;
    EventTarget event_target_;
    GLFWwindow* window_ = nullptr;
    // For tests, the variable RCMA_SCREEN_RECORD names a file that is kept up to date with the screen record.
    std::string record_path_;
    std::string written_record_;
};

}  // namespace rcma::gui
