// Follows a line through an edit, so that what is attached to it stays there.
#pragma once

#include <optional>

#include "text/source.hpp"

namespace rcma {

// Says where the line has gone after a change from `before` to `after`. Gives nothing if it was deleted.
std::optional<int> line_after_edit(const SourceFile& before, const SourceFile& after, int line);

}  // namespace rcma
