// Draws characters with the fonts that are installed: Fontconfig finds one, and FreeType renders it.
#pragma once

#include <memory>
#include <optional>

#include "gui/shell/glyph_image.hpp"

namespace rcma::gui {

class SystemFonts {
public:
    SystemFonts();
    ~SystemFonts();

    // Gives nothing if no font has the character.
    std::optional<GlyphImage> draw(const GlyphRequest& request);

private:
    class Collection;

    // Reading the list of fonts takes time, and most programs never need it.
    std::unique_ptr<Collection> regular_;
    std::unique_ptr<Collection> bold_;
};

}  // namespace rcma::gui
