#include "gui/shell/style.hpp"

#include <imgui.h>

#include <initializer_list>

#include "picture/shapes.hpp"
#include "text/assertion.hpp"
#include "text/embedded_file.hpp"

namespace rcma {
std::span<const EmbeddedFile> font_files();
}

namespace rcma::gui {
namespace {

// ImGui sizes a font by its line's height. These are the heights for a letter size of 1.
constexpr float mono_line = 1.32F;
constexpr float sans_line = 1.21F;

// Latin, Greek, Cyrillic, punctuation, subscripts, arrows and mathematical signs.
constexpr ImWchar letters[] = {0x20,   0x17F,  0x391,  0x3C9,  0x400,  0x45F,  0x2010, 0x2027, 0x2080,
                               0x2089, 0x20AC, 0x20AC, 0x2190, 0x2193, 0x21A6, 0x21A6, 0x2212, 0x2212,
                               0x2260, 0x2265, 0x2295, 0x2295, 0xFFFD, 0xFFFD, 0};
constexpr ImWchar icons[] = {0xF048, 0xF07B, 0xF0C9, 0xF0D7, 0xF148, 0xF149, 0};

ImFont* add_font(std::string_view file, float height, const ImWchar* ranges = letters) {
    const std::string_view data = find_file(font_files(), file)->content;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = ranges == icons;
    config.OversampleH = height < 30 ? 3 : 1;
    config.RasterizerMultiply = height < 30 ? 1.15F : 1;
    // ImGui only reads the data, but asks for a pointer that could write.
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(data.data()),
                                                      static_cast<int>(data.size()), height, &config, ranges);
}

}  // namespace

Font font_of(Lettering lettering) {
    switch (lettering) {
    case Lettering::plain: return Font::mono;
    case Lettering::bold: return Font::mono_bold;
    case Lettering::small: return Font::mono_small;
    }
    RCMA_UNREACHABLE("every lettering has a font");
}

Fonts load_fonts(float scale) {
    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
    Fonts fonts{};
    const auto set = [&](Font font, ImFont* loaded) { fonts[static_cast<std::size_t>(font)] = loaded; };
    set(Font::sans, add_font("Inter-Regular.otf", 15 * sans_line * scale));
    add_font("fontawesome-webfont.ttf", 14 * scale, icons);
    set(Font::sans_bold, add_font("Inter-SemiBold.otf", 15 * sans_line * scale));
    set(Font::heading, add_font("Inter-SemiBold.otf", 13 * sans_line * scale));
    set(Font::mono, add_font("JetBrainsMono-Regular.ttf", font_size(Lettering::plain) * mono_line * scale));
    set(Font::mono_bold, add_font("JetBrainsMono-Bold.ttf", font_size(Lettering::bold) * mono_line * scale));
    set(Font::mono_small,
        add_font("JetBrainsMono-Regular.ttf", font_size(Lettering::small) * mono_line * scale));
    io.Fonts->Build();
    return fonts;
}

std::uint32_t colour_of(Ink ink, Theme theme, float opacity) {
    const std::uint32_t rgb = rgb_of(ink, theme);
    return ink == Ink::none
               ? 0
               : IM_COL32(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, static_cast<int>(255 * opacity));
}

void apply_style(Theme theme, float scale) {
    ImGuiStyle style;
    style.WindowPadding = {14, 12};
    style.FramePadding = {12, 6};
    style.ItemSpacing = {10, 8};
    style.WindowRounding = style.PopupRounding = 8;
    style.FrameRounding = style.ChildRounding = 6;
    style.ScrollbarSize = 11;
    style.ScaleAllSizes(scale);
    const auto paint = [&](Ink ink, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts)
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour_of(ink, theme));
    };
    paint(Ink::text, {ImGuiCol_Text});
    paint(Ink::faint, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(Ink::desk, {ImGuiCol_WindowBg});
    paint(Ink::paper, {ImGuiCol_PopupBg, ImGuiCol_ScrollbarBg});
    paint(Ink::outline, {ImGuiCol_Border, ImGuiCol_ScrollbarGrab, ImGuiCol_ButtonActive});
    paint(Ink::rule, {ImGuiCol_Separator, ImGuiCol_ButtonHovered});
    paint(Ink::button, {ImGuiCol_Button});
    paint(Ink::fillC, {ImGuiCol_Header, ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive});
    paint(Ink::none, {ImGuiCol_ModalWindowDimBg});  // ImGui would fade it in, which needs frames.
    ImGui::GetStyle() = style;
}

}  // namespace rcma::gui
