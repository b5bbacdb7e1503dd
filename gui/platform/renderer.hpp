// Shows a frame with OpenGL, on the desktop and in the browser.
#pragma once

#include <imgui.h>
#include <imgui_impl_opengl3.h>

#include "gui/shell/app.hpp"

namespace rcma::gui {

// Builds a frame and brings the font texture up to date, but draws nothing yet.
inline void prepare_frame(App& app) {
    ImGui_ImplOpenGL3_NewFrame();
    if (!app.build_frame()) return;
    // Only the texture may be made anew: the back end would go on using the sizes of its old buffers.
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
    // The frame still names the old texture, and it has no other.
    const ImDrawData& frame = *ImGui::GetDrawData();
    for (int list = 0; list < frame.CmdListsCount; ++list) {
        for (ImDrawCmd& command : frame.CmdLists[list]->CmdBuffer)
            command.TextureId = ImGui::GetIO().Fonts->TexID;
    }
}

// The window's background covers the whole surface, so nothing needs clearing.
inline void render_frame(App& app) {
    prepare_frame(app);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace rcma::gui
