// The keys that edit text, in the source and in every field.
#pragma once

#include "debugger/editing/text_buffer.hpp"
#include "gui/platform/events.hpp"
#include "gui/platform/platform.hpp"

namespace rcma::gui {

// False if the key means nothing to a text. `page` is how many lines are in view, or 0 for a field.
bool edit_with_key(TextBuffer& buffer, const Key& key, Platform& platform, int page);

}  // namespace rcma::gui
