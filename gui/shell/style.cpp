#include "gui/shell/style.hpp"

#include <imgui.h>

#include <initializer_list>

#include "picture/shapes.hpp"
#include "text/assertion.hpp"

namespace rcma::gui {

Font font_of(Lettering lettering) {
    switch (lettering) {
    case Lettering::plain: return Font::mono;
    case Lettering::bold: return Font::mono_bold;
    case Lettering::small: return Font::mono_small;
    }
    RCMA_UNREACHABLE("every lettering has a font");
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
