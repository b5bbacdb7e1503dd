#include "gui/platform/desktop/system_fonts.hpp"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <algorithm>
#include <cmath>
#include <map>

namespace rcma::gui {
namespace {

constexpr float units_in_a_pixel = 64;  // FreeType counts in such units.

// Gives the mean of a square of pixels, which may reach beyond the bitmap. FreeType's colours are in the
// order blue, green, red, and are multiplied by the opacity.
GlyphPixel mean_of(const FT_Bitmap& bitmap, int left, int top, int side) {
    const bool has_colours = bitmap.pixel_mode == FT_PIXEL_MODE_BGRA;
    int sums[4] = {};
    for (int y = top; y < std::min(top + side, static_cast<int>(bitmap.rows)); ++y) {
        const unsigned char* row = bitmap.buffer + y * bitmap.pitch;
        for (int x = left; x < std::min(left + side, static_cast<int>(bitmap.width)); ++x) {
            for (int channel = 0; channel < 4; ++channel)
                sums[channel] += row[has_colours ? 4 * x + channel : x];
        }
    }
    if (sums[3] == 0) return {};
    const auto colour = [&](int sum) {
        return static_cast<std::uint8_t>(std::min(255 * sum / sums[3], 255));
    };
    return {colour(sums[2]), colour(sums[1]), colour(sums[0]),
            static_cast<std::uint8_t>(sums[3] / (side * side))};
}

// `factor` is what the glyph must be scaled by.
GlyphImage image_of(const FT_GlyphSlotRec& glyph, float factor) {
    const FT_Bitmap& bitmap = glyph.bitmap;
    const int side = std::max(static_cast<int>(1 / factor), 1);
    GlyphImage image{.width = (static_cast<int>(bitmap.width) + side - 1) / side,
                     .height = (static_cast<int>(bitmap.rows) + side - 1) / side,
                     .advance = glyph.advance.x / units_in_a_pixel * factor};
    image.area = {glyph.bitmap_left * factor, -glyph.bitmap_top * factor, image.width * side * factor,
                  image.height * side * factor};
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x)
            image.pixels.push_back(mean_of(bitmap, x * side, y * side, side));
    }
    return image;
}

// A font of emoji has pictures of one large size, where others have outlines.
std::optional<GlyphImage> render(FT_Face face, const GlyphRequest& request) {
    const bool has_pictures = FT_HAS_COLOR(face) && FT_HAS_FIXED_SIZES(face);
    const FT_Error refusal =
        has_pictures ? FT_Select_Size(face, 0)
                     : FT_Set_Char_Size(face, 0, std::lround(request.size * units_in_a_pixel), 0, 0);
    const FT_Int32 flags = FT_LOAD_RENDER | FT_LOAD_COLOR | (has_pictures ? 0 : FT_LOAD_NO_BITMAP);
    if (refusal != 0 || FT_Load_Char(face, request.code, flags | FT_LOAD_TARGET_LIGHT) != 0)
        return std::nullopt;
    const int mode = face->glyph->bitmap.pixel_mode;
    if (mode != FT_PIXEL_MODE_GRAY && mode != FT_PIXEL_MODE_BGRA) return std::nullopt;
    return image_of(*face->glyph,
                    has_pictures ? request.size / std::max<float>(face->size->metrics.y_ppem, 1) : 1);
}

}  // namespace

// The fonts of one weight, in the order that the user's configuration and language prefer.
class SystemFonts::Collection {
public:
    explicit Collection(int weight) : configuration_(FcInitLoadConfigAndFonts()) {
        if (configuration_ == nullptr || FT_Init_FreeType(&library_) != 0) return;
        FcPattern* wish = FcPatternBuild(nullptr, FC_FAMILY, FcTypeString, "sans-serif", FC_WEIGHT,
                                         FcTypeInteger, weight, nullptr);
        FcConfigSubstitute(configuration_, wish, FcMatchPattern);
        FcDefaultSubstitute(wish);
        FcResult ignored = FcResultMatch;
        fonts_ = FcFontSort(configuration_, wish, FcFalse, nullptr, &ignored);
        FcPatternDestroy(wish);
    }
    Collection(const Collection&) = delete;
    Collection& operator=(const Collection&) = delete;

    ~Collection() {
        if (fonts_ != nullptr) FcFontSetDestroy(fonts_);
        if (library_ != nullptr) FT_Done_FreeType(library_);  // This closes the faces too.
        if (configuration_ != nullptr) FcConfigDestroy(configuration_);
    }

    std::optional<GlyphImage> draw(const GlyphRequest& request) {
        for (int number = 0; fonts_ != nullptr && number < fonts_->nfont; ++number) {
            FcCharSet* characters = nullptr;
            FcPatternGetCharSet(fonts_->fonts[number], FC_CHARSET, 0, &characters);
            if (FcCharSetHasChar(characters, request.code) == FcFalse) continue;
            FT_Face face = face_of(number);
            if (auto image = face != nullptr ? render(face, request) : std::nullopt) return image;
        }
        return std::nullopt;
    }

private:
    // Gives null if the font's file is damaged or gone.
    FT_Face face_of(int number) {
        const auto [entry, is_new] = faces_.try_emplace(number, nullptr);
        FcChar8* path = nullptr;
        int index = 0;
        if (is_new && FcPatternGetString(fonts_->fonts[number], FC_FILE, 0, &path) == FcResultMatch) {
            FcPatternGetInteger(fonts_->fonts[number], FC_INDEX, 0, &index);
            FT_New_Face(library_, reinterpret_cast<const char*>(path), index, &entry->second);
        }
        return entry->second;
    }

    FcConfig* configuration_;
    FT_Library library_ = nullptr;
    FcFontSet* fonts_ = nullptr;
    std::map<int, FT_Face> faces_;
};

SystemFonts::SystemFonts() = default;
SystemFonts::~SystemFonts() = default;

std::optional<GlyphImage> SystemFonts::draw(const GlyphRequest& request) {
    std::unique_ptr<Collection>& collection = request.is_bold ? bold_ : regular_;
    if (!collection)
        collection = std::make_unique<Collection>(request.is_bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
    return collection->draw(request);
}

}  // namespace rcma::gui
