// Shows a frame with OpenGL, on the desktop and in the browser.
#pragma once

#include <imgui.h>
#include <imgui_impl_opengl3.h>

#include "gui/shell/app.hpp"

namespace rcma::gui {

// The window's background covers the whole surface, so nothing needs clearing.
inline void render_frame(App& app) {
    ImGui_ImplOpenGL3_NewFrame();
    // The frame names the font texture, so one with new fonts is built twice. Only the texture may be made
    // anew: the back end would go on using the sizes of its old buffers.
    while (app.build_frame()) {
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace rcma::gui
