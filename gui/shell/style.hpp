// The names of the fonts and icons, and the style of ImGui's own menus and dialogs.
#pragma once

#include <cstdint>

#include "picture/shapes.hpp"

struct ImFont;

namespace rcma::gui {

// The canvas itself chooses the two large ones, for a picture that is zoomed.
enum class Font : std::uint8_t {
    mono,
    mono_bold,
    mono_small,
    mono_large,
    mono_bold_large,
    sans,
    sans_bold,
    sans_small,
    heading
};
constexpr std::size_t font_count = 9;

// These are glyphs of Font Awesome. Every font can draw all of its glyphs.
namespace icon {
constexpr const char* restart = "\uf049";
constexpr const char* back = "\uf048";
constexpr const char* instruction = "\uf051";
constexpr const char* last = "\uf050";
constexpr const char* into = "\uf149";
constexpr const char* over = "\uf064";
constexpr const char* out = "\uf148";
constexpr const char* run = "\uf04b";
constexpr const char* pause = "\uf04c";
constexpr const char* menu = "\uf0c9";
constexpr const char* enlarge = "\uf065";
constexpr const char* shrink = "\uf066";
constexpr const char* caret = "\uf0d7";
constexpr const char* folder = "\uf07b";
constexpr const char* origin = "\uf060";
constexpr const char* eye = "\uf06e";
constexpr const char* pencil = "\uf040";
constexpr const char* shuffle = "\uf074";
}  // namespace icon

Font font_of(Lettering lettering);

void apply_style(Theme theme, float scale);

// Gives the colour as ImGui packs it.
std::uint32_t colour_of(Ink ink, Theme theme, float opacity = 1);

}  // namespace rcma::gui
