// The kinds of document that the window can show.
#pragma once

#include "gui/shell/document.hpp"

namespace rcma::gui {

std::vector<DocumentKind> all_document_kinds();

}  // namespace rcma::gui
