// The Export menu: pictures, slides, code, and the link.
#pragma once

#include "gui/ui.hpp"

namespace rcma::gui {

enum class Export { svg, tikz, derivation, assembly };

void export_file(Ui& ui, Export kind);
void export_slides(Ui& ui);
void copy_link(Ui& ui);

}  // namespace rcma::gui
