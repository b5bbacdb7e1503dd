// Drawing and pointing in the layout's units, which the scale turns into pixels.
#pragma once

#include <optional>

#include "gui/shell/screen_record.hpp"
#include "gui/shell/style.hpp"
#include "picture/shapes.hpp"

namespace rcma::gui {

class FontAtlas;

enum class Button { left, right };

class Canvas {
public:
    void draw(const Box& box) const;
    void draw(const Line& line) const;
    void draw(const Text& text) const;
    void fill(Rect area, Ink ink, float radius = 0) const {
        draw(Box{area, ink, Ink::none, Stroke::thin, radius});
    }

    // `at.y` is the middle of the line. Gives the x at which the text ends.
    float text(Point at, std::string_view text, Ink ink, Font font = Font::mono,
               Align align = Align::left) const;
    float width(std::string_view text, Font font) const;
    // Gives the text, cut with "…" to fit.
    std::string fit(std::string_view text, float room, Font font) const;
    // Gives the text in lines that fit.
    std::vector<std::string_view> wrap(std::string_view text, float room, Font font) const;

    // Draws the bar at which typed text goes in. An input method shows its suggestions beside that.
    void draw_caret(Rect bar) const;

    Point mouse() const;
    // The mouse is on that area, where it is not clipped or covered.
    bool hovers(Rect area) const;
    // The same, but also while a control is held down.
    bool has_mouse_in(Rect area) const;
    bool clicks(Rect area, Button button = Button::left) const { return hovers(area) && is_pressed(button); }
    // The button has gone down since the last frame, wherever the mouse is.
    static bool is_pressed(Button button);

    // These name a part of the window for the screen record, if there is one. The number follows the name.
    void name_control(Rect area, std::string_view name, std::optional<int> number = std::nullopt) const {
        if (record != nullptr) record_control(area, name, number);
    }
    // These two do the same for the control or the text that ImGui has drawn last. They also have the
    // font load any glyph that it lacked, so they must follow all text that comes from the user.
    void name_last_item(std::string_view name) const;
    void record_last_text(std::string_view text) const;

    // Until it is destroyed, all drawing and pointing is confined to the area.
    class Clip {
    public:
        Clip(const Canvas& canvas, Rect area);
        Clip(const Clip&) = delete;
        Clip& operator=(const Clip&) = delete;
        ~Clip();
    };

    ImFont* font(Font which) const;

    FontAtlas* fonts = nullptr;
    Theme theme = Theme::light;
    float scale = 1;         // A copy of the canvas with another scale also draws its text larger or smaller.
    Point* caret = nullptr;  // It gets the caret's upper end, in pixels.
    ScreenRecord* record = nullptr;
    bool shows_tooltips = true;
    // These two apply to all that is drawn. A copy of the canvas may have others.
    Point origin;
    float opacity = 1;

private:
    void record_control(Rect area, std::string_view name, std::optional<int> number) const;
};

}  // namespace rcma::gui
