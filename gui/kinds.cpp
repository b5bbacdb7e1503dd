#include "gui/kinds.hpp"

// Each line names a function that a folder of gui/ defines. Menus and the gallery follow this order, and
// the window starts with an empty document of the first kind.
// clang-format off
#define RCMA_DOCUMENT_KINDS(X) \
    X(program_kind) \
    X(lab_kind) \
    // This line ends the list.
// clang-format on

namespace rcma::gui {

#define X(kind) DocumentKind kind();
RCMA_DOCUMENT_KINDS(X)
#undef X

std::vector<DocumentKind> all_document_kinds() {
#define X(kind) kind(),
    return {RCMA_DOCUMENT_KINDS(X)};
#undef X
}

}  // namespace rcma::gui
