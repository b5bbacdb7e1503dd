#include "gui/shell/embedded_fonts.hpp"

#include <stb/stb_truetype.h>

#include <algorithm>

#include "text/assertion.hpp"
#include "text/embedded_file.hpp"

namespace rcma {
std::span<const EmbeddedFile> font_files();
}

namespace rcma::gui {

std::string_view embedded_font(std::string_view file) {
    const EmbeddedFile* found = find_file(font_files(), file);
    RCMA_ASSERT(found != nullptr, "third_party/graphics.cmake lists every font that is used");
    return found->content;
}

std::optional<GlyphImage> draw_embedded_glyph(std::string_view file, const GlyphRequest& request) {
    stbtt_fontinfo font;
    stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(embedded_font(file).data()), 0);
    const int glyph = stbtt_FindGlyphIndex(&font, static_cast<int>(request.code));
    if (glyph == 0) return std::nullopt;

    const float scale = stbtt_ScaleForMappingEmToPixels(&font, request.size);
    const int samples = oversampling_for(request.size);
    int advance = 0;
    stbtt_GetGlyphHMetrics(&font, glyph, &advance, nullptr);
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
    stbtt_GetGlyphBitmapBox(&font, glyph, scale * samples, scale, &left, &top, &right, &bottom);

    // The filter that smooths the samples makes the image wider, and says how far it has moved it.
    GlyphImage image{.width = right - left + samples - 1, .height = bottom - top, .advance = advance * scale};
    std::vector<unsigned char> coverage(image.width * image.height);
    if (coverage.empty()) return image;
    Point shift;
    stbtt_MakeGlyphBitmapSubpixelPrefilter(&font, coverage.data(), image.width, image.height, image.width,
                                           scale * samples, scale, 0, 0, samples, 1, &shift.x, &shift.y,
                                           glyph);
    image.area = {static_cast<float>(left) / samples + shift.x, top + shift.y,
                  static_cast<float>(image.width) / samples, static_cast<float>(image.height)};
    for (const unsigned char covered : coverage) {
        const float opacity = std::min(covered * darkening_for(request.size), 255.0F);
        image.pixels.push_back({.opacity = static_cast<std::uint8_t>(opacity)});
    }
    return image;
}

}  // namespace rcma::gui
