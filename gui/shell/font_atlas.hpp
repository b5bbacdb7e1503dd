// The fonts at one scale, in ImGui's texture. Common letters are there from the start. Any other character
// is added when it is first drawn, from our own fonts or else from the system's.
#pragma once

#include <array>
#include <map>
#include <string>

#include "gui/shell/platform.hpp"
#include "gui/shell/style.hpp"

namespace rcma::gui {

class FontAtlas {
public:
    explicit FontAtlas(Platform& platform) : platform_(platform) {}

    // Renders the fonts for exactly that scale, so that text is sharp at every size.
    void begin_frame(float scale);
    float scale() const { return scale_; }
    ImFont* font(Font which) const { return fonts_[static_cast<std::size_t>(which)]; }

    // Adds the glyphs that the font lacks for the text, and gives the text as ImGui must get it. That has
    // its characters at the same offsets, and lasts until the next call.
    std::string_view prepare(std::string_view text, Font which);
    // Does that for the font that ImGui's own controls are using.
    void prepare_for_controls(std::string_view text);

    // The texture has changed since the frame began.
    bool has_changed() const { return has_changed_; }
    // The texture is full, and the next frame will start it afresh with the characters that it shows.
    bool is_due_for_clearing() const { return first_refused_ != 0 && first_refused_ != refused_when_fresh_; }

private:
    struct Place {
        int x = 0;
        int y = 0;
    };

    // Hands out the room that the texture keeps free, row by row.
    struct SpareRoom {
        std::optional<Place> take(int width, int height);

        int left = 0;
        int right = 0;
        int bottom = 0;
        Place next;
        int row_height = 0;
    };

    void build();
    std::optional<char32_t> stand_in_for(char32_t code);
    bool add_glyph(Font which, char32_t code, char32_t stand_in);
    GlyphImage image_of(Font which, char32_t code);

    Platform& platform_;
    float scale_ = 0;
    std::array<ImFont*, font_count> fonts_{};
    SpareRoom room_;
    int added_count_ = 0;
    std::map<char32_t, char32_t> stand_ins_;
    std::string prepared_;

    bool has_changed_ = false;
    bool is_full_ = false;
    bool is_fresh_ = false;            // It was built for this very frame.
    char32_t first_refused_ = 0;       // This character was the first of the frame to find no room.
    char32_t refused_when_fresh_ = 0;  // Clearing would not help a frame that fails at the same one.
};

}  // namespace rcma::gui
