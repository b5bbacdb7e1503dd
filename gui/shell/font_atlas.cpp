#include "gui/shell/font_atlas.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "gui/shell/embedded_fonts.hpp"
#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

struct Typeface {
    std::string_view file;
    float line_height;  // ImGui sizes a font by its line's height. This is the height for an em of 1.
    bool is_mono;
    bool is_bold;
};

constexpr Typeface mono_regular{"JetBrainsMono-Regular.ttf", 1.32F, true, false};
constexpr Typeface mono_heavy{"JetBrainsMono-Bold.ttf", 1.32F, true, true};
constexpr Typeface sans_regular{"Inter-Regular.otf", 1.21F, false, false};
constexpr Typeface sans_heavy{"Inter-SemiBold.otf", 1.21F, false, true};
constexpr std::string_view icon_file = "fontawesome-webfont.ttf";
constexpr float icon_em = 14;

struct SizedTypeface {
    Typeface face;
    float size;
};

SizedTypeface typeface_of(Font which) {
    switch (which) {
    case Font::mono: return {mono_regular, font_size(Lettering::plain)};
    case Font::mono_bold: return {mono_heavy, font_size(Lettering::bold)};
    case Font::mono_small: return {mono_regular, font_size(Lettering::small)};
    case Font::mono_large: return {mono_regular, 1.5F * font_size(Lettering::plain)};
    case Font::mono_bold_large: return {mono_heavy, 1.5F * font_size(Lettering::bold)};
    case Font::sans: return {sans_regular, 15};
    case Font::sans_bold: return {sans_heavy, 15};
    case Font::sans_small: return {sans_regular, 13};
    case Font::heading: return {sans_heavy, 13};
    }
    RCMA_UNREACHABLE("every font has a typeface");
}

// Gives the width of a column, in the layout's units. Of a sans font, it is that of an average letter.
float column_width_of(Font which) {
    return character_width() / font_size(Lettering::plain) * typeface_of(which).size;
}

// Latin, Greek, Cyrillic, punctuation and the replacement character.
constexpr ImWchar common_letters[] = {0x20,   0x17F,  0x391,  0x3C9,  0x400, 0x45F,
                                      0x2010, 0x2027, 0xFFFD, 0xFFFD, 0};
constexpr ImWchar ascii_letters[] = {0x20, 0x7E, 0xFFFD, 0xFFFD, 0};
constexpr ImWchar common_icons[] = {0xF048, 0xF07B, 0};
constexpr char32_t first_icon = 0xF000;
constexpr char32_t last_icon = 0xF2FF;

// Debian's ImGui knows only codes of 16 bits. A larger one borrows a code from this private range.
constexpr char32_t first_stand_in = 0xE000;
constexpr char32_t last_stand_in = 0xEFFF;
// ImGui counts a font's glyphs in 16 bits, too.
constexpr int max_added_glyphs = 20000;

ImFont* load_font(std::string_view file, float em, float line_height, const ImWchar* ranges) {
    const std::string_view data = embedded_font(file);
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = file == icon_file;
    config.OversampleH = oversampling_for(em);
    config.RasterizerMultiply = darkening_for(em);
    // ImGui only reads the data, but asks for a pointer that could write.
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
        const_cast<char*>(data.data()), static_cast<int>(data.size()), em * line_height, &config, ranges);
}

// Puts the glyph into the middle of so much room, and shrinks it if it would not fit.
void centre_glyph(GlyphImage& image, float room) {
    const float factor = image.advance > room ? room / image.advance : 1;
    const Rect area = image.area;
    const float margin = (room - image.advance * factor) / 2;
    image.area = {area.x * factor + margin, area.y * factor, area.width * factor, area.height * factor};
    image.advance = room;
}

// Fonts disagree about where a combining mark lies. Here it goes over the column before the pen.
void put_over_last_column(GlyphImage& image, float column) {
    image.area.x = -(column + image.area.width) / 2;
    image.advance = 0;
}

bool has_own_colours(const GlyphImage& image) {
    return std::any_of(image.pixels.begin(), image.pixels.end(), [](GlyphPixel pixel) {
        return pixel.opacity > 128 && std::min({pixel.red, pixel.green, pixel.blue}) < 200;
    });
}

}  // namespace

std::optional<FontAtlas::Place> FontAtlas::SpareRoom::take(int width, int height) {
    // A pixel stays free between neighbours, or they would bleed into each other.
    if (next.x + width >= right) next = {left, next.y + std::exchange(row_height, 0) + 1};
    if (next.x + width >= right || next.y + height >= bottom) return std::nullopt;
    row_height = std::max(row_height, height);
    return Place{std::exchange(next.x, next.x + width + 1), next.y};
}

void FontAtlas::begin_frame(float scale) {
    is_fresh_ = std::exchange(scale_, scale) != scale || is_due_for_clearing();
    has_changed_ = is_fresh_;
    first_refused_ = 0;
    if (is_fresh_) build();
}

void FontAtlas::build() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    // The first font is the one that ImGui's own controls use.
    for (const Font which : {Font::sans, Font::sans_bold, Font::sans_small, Font::heading, Font::mono,
                             Font::mono_bold, Font::mono_small}) {
        const auto [face, size] = typeface_of(which);
        fonts_[static_cast<std::size_t>(which)] =
            load_font(face.file, size * scale_, face.line_height, common_letters);
        if (which == Font::sans) load_font(icon_file, icon_em * scale_, 1, common_icons);
    }
    for (const Font which : {Font::mono_large, Font::mono_bold_large}) {
        const auto [face, size] = typeface_of(which);
        fonts_[static_cast<std::size_t>(which)] =
            load_font(face.file, size * scale_, face.line_height, ascii_letters);
    }
    atlas.Flags |= ImFontAtlasFlags_NoPowerOfTwoHeight;
    atlas.TexDesiredWidth = scale_ <= 1.2F ? 1024 : scale_ <= 3.5F ? 2048 : 4096;
    const int spare_number = atlas.AddCustomRectRegular(atlas.TexDesiredWidth - 8, 1024);
    atlas.Build();

    // Later versions of ImGui round a font's size, which would change the width of its columns.
    for (const Font which :
         {Font::mono, Font::mono_bold, Font::mono_small, Font::mono_large, Font::mono_bold_large}) {
        for (ImFontGlyph& glyph : font(which)->Glyphs) glyph.AdvanceX = column_width_of(which) * scale_;
        font(which)->BuildLookupTable();
    }

    const ImFontAtlasCustomRect& spare = *atlas.GetCustomRectByIndex(spare_number);
    room_ = {.left = spare.X + 1,
             .right = spare.X + spare.Width,
             .bottom = spare.Y + spare.Height,
             .next = {spare.X + 1, spare.Y + 1}};
    added_count_ = 0;
    stand_ins_.clear();
    is_full_ = false;
    refused_when_fresh_ = 0;
}

std::string_view FontAtlas::prepare(std::string_view text, Font which) {
    const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
    if (std::all_of(text.begin(), text.end(), is_ascii)) return text;

    prepared_.clear();
    while (!text.empty()) {
        const auto [code, size] = first_character(text);
        text.remove_prefix(size);
        if (size == 1) {
            prepared_ += code < 0x80 ? static_cast<char>(code) : '\x7F';  // A broken byte shows as DEL does.
            continue;
        }
        const std::optional<char32_t> stand_in = stand_in_for(code);
        const bool has_glyph =
            stand_in && (font(which)->FindGlyphNoFallback(static_cast<ImWchar>(*stand_in)) != nullptr ||
                         add_glyph(which, code, *stand_in));
        if (!has_glyph && first_refused_ == 0) first_refused_ = code;
        // A stand-in has three bytes. ImGui passes over a carriage return, so that makes up for the fourth.
        if (size == 4) prepared_ += '\r';
        append_character(prepared_, stand_in.value_or(U'\uFFFD'));
    }
    if (is_fresh_) refused_when_fresh_ = first_refused_;
    return prepared_;
}

void FontAtlas::prepare_for_controls(std::string_view text) {
    const auto number = std::find(fonts_.begin(), fonts_.end(), ImGui::GetFont()) - fonts_.begin();
    RCMA_ASSERT(number < static_cast<int>(font_count), "ImGui has no fonts but ours");
    prepare(text, static_cast<Font>(number));
}

// Gives the code under which ImGui knows the character, unless all codes are taken.
std::optional<char32_t> FontAtlas::stand_in_for(char32_t code) {
    if (code < first_stand_in || (code > last_stand_in && code <= 0xFFFF)) return code;
    if (const auto known = stand_ins_.find(code); known != stand_ins_.end()) return known->second;
    const auto next = static_cast<char32_t>(first_stand_in + stand_ins_.size());
    if (next > last_stand_in) return std::nullopt;
    return stand_ins_[code] = next;
}

GlyphImage FontAtlas::image_of(Font which, char32_t code) {
    const auto [face, size] = typeface_of(which);
    const GlyphRequest request{.code = code, .size = size * scale_, .is_bold = face.is_bold};
    const Typeface& other = face.is_mono ? (face.is_bold ? sans_heavy : sans_regular)
                                         : (face.is_bold ? mono_heavy : mono_regular);
    std::optional<GlyphImage> image;
    if (code >= first_icon && code <= last_icon)
        image = draw_embedded_glyph(icon_file, {code, icon_em * scale_});
    if (!image) image = draw_embedded_glyph(face.file, request);
    if (!image) image = draw_embedded_glyph(other.file, request);
    if (!image) image = platform_.draw_glyph(request);

    const float column = column_width_of(which) * scale_;
    const int columns = columns_of(code);
    if (!image && columns == 0) return {};
    if (!image) image = draw_embedded_glyph(mono_regular.file, {U'\uFFFD', request.size});
    RCMA_ASSERT(image.has_value(), "the mono font has the replacement character");
    if (columns == 0) {
        put_over_last_column(*image, column);
    } else if (face.is_mono) {
        centre_glyph(*image, column * columns);
    }
    return std::move(*image);
}

// Gives false if there is no room.
bool FontAtlas::add_glyph(Font which, char32_t code, char32_t stand_in) {
    if (is_full_) return false;
    const GlyphImage image = image_of(which, code);
    const std::optional<Place> place = room_.take(image.width, image.height);
    is_full_ = !place || ++added_count_ > max_added_glyphs;
    if (is_full_) return false;

    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    unsigned char* bytes = nullptr;
    int texture_width = 0;
    int texture_height = 0;
    atlas.GetTexDataAsRGBA32(&bytes, &texture_width, &texture_height);
    for (int y = 0; y < image.height; ++y) {
        std::memcpy(bytes + sizeof(GlyphPixel) * ((place->y + y) * texture_width + place->x),
                    image.pixels.data() + y * image.width, sizeof(GlyphPixel) * image.width);
    }

    ImFont& target = *font(which);
    const Rect area = image.area.moved({0, std::round(target.Ascent)});
    const ImVec2 unit = atlas.TexUvScale;
    target.AddGlyph(nullptr, static_cast<ImWchar>(stand_in), area.x, area.y, area.right(), area.bottom(),
                    place->x * unit.x, place->y * unit.y, (place->x + image.width) * unit.x,
                    (place->y + image.height) * unit.y, image.advance);
    target.Glyphs.back().Colored = has_own_colours(image) ? 1 : 0;
    target.BuildLookupTable();
    has_changed_ = true;
    return true;
}

}  // namespace rcma::gui
