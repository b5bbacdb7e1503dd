// The browser's side of the platform. The scripts in page/ are the other half: they report events, and call
// for frames.

#include <emscripten.h>
#include <emscripten/html5.h>

#include <cmath>
#include <cstdlib>
#include <sstream>

#include "gui/kinds.hpp"
#include "gui/platform/renderer.hpp"
#include "gui/shell/popups.hpp"

// clang-format off
// Calls a function of page/start.js with two texts. It gives a text, which the caller frees, or null.
EM_JS(char*, call_page, (const char* name, const char* first, const char* second, int second_size), {
    const result = Module.page[UTF8ToString(name)](UTF8ToString(first), HEAPU8.slice(second, second + second_size));
    return typeof result === "string" ? Module.page.copyIn(result).address : 0;
});

// Fills a square of pixels with the character, and gives how far the pen moves.
EM_JS(float, draw_on_page, (int code, float size, bool is_bold, int side, int pen_x, int pen_y, void* pixels), {
    const glyph = Module.page.drawGlyph(code, {size, isBold: is_bold}, {side, penX: pen_x, penY: pen_y});
    HEAPU8.set(glyph.pixels, pixels);
    return glyph.advance;
});
// clang-format on

namespace rcma::gui {
namespace {

// A browser has to provide all memory at once, where a desktop provides only the pages that are touched.
constexpr std::size_t largest_browser_allocation = std::size_t{32} << 20;

std::optional<std::string> ask_page(const char* function, const std::string& first = {},
                                    const std::string& second = {}) {
    const std::unique_ptr<char, decltype(&std::free)> result(
        call_page(function, first.c_str(), second.data(), static_cast<int>(second.size())), std::free);
    return result ? std::optional<std::string>(result.get()) : std::nullopt;
}

// Gives the smallest part of the image that has all its ink.
GlyphImage cropped(const GlyphImage& whole) {
    int left = whole.width;
    int top = whole.height;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < whole.height; ++y) {
        for (int x = 0; x < whole.width; ++x) {
            if (whole.pixels[y * whole.width + x].opacity == 0) continue;
            left = std::min(left, x);
            top = std::min(top, y);
            right = std::max(right, x + 1);
            bottom = std::max(bottom, y + 1);
        }
    }
    GlyphImage part{
        .width = std::max(right - left, 0), .height = std::max(bottom - top, 0), .advance = whole.advance};
    part.area = {whole.area.x + left, whole.area.y + top, static_cast<float>(part.width),
                 static_cast<float>(part.height)};
    for (int y = top; y < bottom; ++y) {
        for (int x = left; x < right; ++x) {
            // The page gives clear pixels as black, which would darken the edges when the image is stretched.
            const GlyphPixel pixel = whole.pixels[y * whole.width + x];
            part.pixels.push_back(pixel.opacity == 0 ? GlyphPixel{} : pixel);
        }
    }
    return part;
}

// The square leaves an em to the left of the pen and below it, and two to the right and above.
GlyphImage browser_glyph(const GlyphRequest& request) {
    const float em = std::ceil(request.size);
    const int side = 3 * static_cast<int>(em);
    GlyphImage square{side, side, std::vector<GlyphPixel>(side * side), {-em, -2 * em, 3 * em, 3 * em}};
    square.advance = draw_on_page(static_cast<int>(request.code), request.size, request.is_bold, side,
                                  side / 3, side / 3 * 2, square.pixels.data());
    return cropped(square);
}

class Browser : public Platform, private Storage, private GraphEngine {
public:
    Storage& storage() override { return *this; }
    std::string window_id() override { return ask_page("windowId").value_or(""); }
    bool is_window_open(const std::string& id) override { return ask_page("isWindowOpen", id).has_value(); }
    void set_title(const std::string& title) override { ask_page("setTitle", title); }
    void set_clipboard(const std::string& text) override { ask_page("setClipboard", text); }
    void ask_for_paste() override { ask_page("askForPaste"); }
    std::optional<GlyphImage> draw_glyph(const GlyphRequest& request) override {
        return browser_glyph(request);
    }
    GraphEngine* graph_engine() override { return this; }
    bool has_paths() const override { return false; }
    std::optional<std::size_t> largest_allocation() const override { return largest_browser_allocation; }
    void pick_files(Event::Kind kind) override {
        ask_page("pickFiles", kind == Event::Kind::added_files ? "addedFiles" : "files");
    }
    void download(const std::string& name, const std::string& bytes) override {
        ask_page("download", name, bytes);
    }
    std::string set_fragment(const std::string& fragment) override {
        return ask_page("setFragment", fragment).value_or("");
    }

private:
    std::optional<std::string> plain_layout(const std::string& dot) override {
        return ask_page("layOutGraph", dot);
    }

    std::optional<std::string> read(const std::string& name) override { return ask_page("readStored", name); }
    bool write(const std::string& name, const std::string& text) override {
        return ask_page("writeStored", name, text).has_value();
    }
    void remove(const std::string& name) override { ask_page("removeStored", name); }

    std::vector<std::string> names() override {
        std::vector<std::string> found;
        std::istringstream lines(ask_page("storedNames").value_or(""));
        for (std::string name; std::getline(lines, name);) found.push_back(name);
        return found;
    }
};

std::vector<NamedBytes>& given_files() {
    static std::vector<NamedBytes> files;
    return files;
}

App& app() {
    static Browser browser;
    static App instance(browser, all_document_kinds());
    return instance;
}

}  // namespace

extern "C" {

// 0 if the browser has no WebGL 2.
EMSCRIPTEN_KEEPALIVE int rcma_start(const char* link, int is_reload) {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.alpha = attributes.depth = attributes.antialias = EM_FALSE;
    const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = emscripten_webgl_create_context("#canvas", &attributes);
    if (context <= 0 || emscripten_webgl_make_context_current(context) != EMSCRIPTEN_RESULT_SUCCESS) return 0;
    Shell& shell = app().shell();
    ImGui_ImplOpenGL3_Init("#version 100");

    // After a reload, unsaved text counts for more than the link that it started from.
    const bool has_own_text = shell.files().recover_drafts();
    if (*link != '\0' && !(has_own_text && is_reload != 0)) shell.files().open_link(link);
    if (*link == '\0' && !has_own_text && shell.dialogs().front() == nullptr) shell.files().choose_example();
    return 1;
}

// The next event takes along the files that were given in this way.
EMSCRIPTEN_KEEPALIVE void rcma_give_file(const char* name, const char* bytes, int size) {
    given_files().push_back({name, std::string(bytes, static_cast<std::size_t>(size))});
}

// `kind` is an Event::Kind, and `modifiers` has 1 for Ctrl and 2 for Shift. `name` is that of a key.
EMSCRIPTEN_KEEPALIVE void rcma_push(int kind, float x, float y, int button, int modifiers, const char* name,
                                    const char* text, int size, float factor, double time) {
    app().push({.kind = static_cast<Event::Kind>(kind),
                .point = {x, y},
                .button = button,
                .key = {.name = name, .control = (modifiers & 1) != 0, .shift = (modifiers & 2) != 0},
                .text = std::string(text, static_cast<std::size_t>(size)),
                .files = std::exchange(given_files(), {}),
                .factor = factor,
                .time = time});
}

// Gives the seconds until it wants to be called again.
EMSCRIPTEN_KEEPALIVE double rcma_frame(int width, int height, float density, double now) {
    const double wait = app().tick({width, height, density}, now);
    if (wait == 0) render_frame(app());
    return wait;
}

// Takes all events that wait, and draws nothing.
EMSCRIPTEN_KEEPALIVE void rcma_catch_up(double now) {
    app().shell().clock().set(now);
    // A document could put off one action after another, and the browser must not be kept waiting for that.
    for (int frame = 0; frame < 20 && app().is_behind(); ++frame) prepare_frame(app());
    app().ask_for_frames();
}

EMSCRIPTEN_KEEPALIVE bool rcma_wants_text() {
    return app().wants_text();
}

EMSCRIPTEN_KEEPALIVE bool rcma_shows_menu() {
    return has_open_popup() && app().shell().dialogs().front() == nullptr;
}

EMSCRIPTEN_KEEPALIVE float rcma_caret_x() {
    return app().caret().x;
}

EMSCRIPTEN_KEEPALIVE float rcma_caret_y() {
    return app().caret().y;
}

// Some command has that character with Ctrl for its key.
EMSCRIPTEN_KEEPALIVE bool rcma_has_shortcut(char character) {
    for (const Command* command : app().shell().commands().all()) {
        for (const Key& key : command->keys) {
            if (key.control && key.name == std::string{character}) return true;
        }
    }
    return false;
}

EMSCRIPTEN_KEEPALIVE bool rcma_has_unsaved_text() {
    return app().shell().document().has_unsaved_text();
}

EMSCRIPTEN_KEEPALIVE void rcma_tell(const char* message) {
    app().shell().tell(message);
    app().ask_for_frames();
}

// For tests, this gives the screen record. The first call only starts the recording, and gives an empty one.
EMSCRIPTEN_KEEPALIVE void rcma_read_screen() {
    app().start_recording();
    ask_page("takeScreen", app().screen().table());
}

EMSCRIPTEN_KEEPALIVE void rcma_keep() {
    app().keep_everything();
    app().ask_for_frames();
}
}

}  // namespace rcma::gui
