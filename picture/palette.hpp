// The colours of pictures and of the window. Neighbouring frames differ in lightness or along the
// blue-yellow axis, which colour-blind readers keep; and a colour is never the only cue.
#pragma once

#include <cstdint>

namespace rcma {

enum class Theme { light, dark };

// X(name, light, dark)
// clang-format off
#define RCMA_INKS(X) \
    X(none,        0x000000, 0x000000) \
    X(text,        0x1B2330, 0xE6EAF0) \
    X(faint,       0x5F6B80, 0x9AA6B8) \
    X(paper,       0xFFFFFF, 0x1C222C) \
    X(shade,       0xF4F6FA, 0x242C38) \
    X(desk,        0xEBEEF3, 0x11151C) \
    X(button,      0xEBEEF3, 0x2D3644) \
    X(rule,        0xD8DEE8, 0x343E4E) \
    X(outline,     0xAEB8C8, 0x5A677B) \
    X(accent,      0x1D5FD0, 0x7AB0FF) \
    X(marker,      0xFFD873, 0x6B5210) \
    X(markerEdge,  0xAD5A00, 0xF5B83D) \
    X(error,       0xC0232C, 0xFF8A8A) \
    X(errorFill,   0xFDECEC, 0x43242A) \
    X(keyword,     0x7130B8, 0xC9A2FF) \
    X(literal,     0x0B7568, 0x5FD4C0) \
    X(hueA,        0x7130B8, 0xC9A2FF) X(fillA, 0xF2EBFB, 0x2D2742) \
    X(hueB,        0xB5470B, 0xFFA56B) X(fillB, 0xFDEEE3, 0x3A2A22) \
    X(hueC,        0x1D5FD0, 0x7AB0FF) X(fillC, 0xE7EFFD, 0x1F2E47) \
    X(hueD,        0x147A49, 0x62D39A) X(fillD, 0xE4F5EC, 0x1C352D) \
    X(hueE,        0xA8246E, 0xF59BCB) X(fillE, 0xFCE9F3, 0x3B2433)

enum class Ink : std::uint8_t {
#define X(name, light, dark) name,
    RCMA_INKS(X)
#undef X
};
// clang-format on

struct InkInfo {
    const char* name;  // It has only letters, because it becomes the name of a colour in LaTeX.
    std::uint32_t light;
    std::uint32_t dark;
};

inline constexpr InkInfo inks[] = {
#define X(name, light, dark) {#name, light, dark},
    RCMA_INKS(X)
#undef X
};

constexpr const InkInfo& info(Ink ink) {
    return inks[static_cast<int>(ink)];
}

constexpr std::uint32_t rgb_of(Ink ink, Theme theme) {
    return theme == Theme::light ? info(ink).light : info(ink).dark;
}

// Five hues take turns: things with neighbouring numbers get different ones. Number 1 gets hueA.
constexpr Ink hue_ink(int number) {
    return static_cast<Ink>(static_cast<int>(Ink::hueA) + 2 * ((number + 4) % 5));
}

// The pale fill that goes with hue_ink(number).
constexpr Ink fill_ink(int number) {
    return static_cast<Ink>(static_cast<int>(hue_ink(number)) + 1);
}

}  // namespace rcma
