// The keys that edit text, in the source and in every field.
#pragma once

#include "editor/text_buffer.hpp"
#include "gui/shell/events.hpp"
#include "gui/shell/platform.hpp"

namespace rcma::gui {

class Shell;

// Gives false if the key means nothing to a text. `page` is how many lines are in view, or 0 for a field.
bool edit_with_key(TextBuffer& buffer, const Key& key, Platform& platform, int page = 0);

constexpr const char* too_much_text = "That is more text than a source may have.";

// Takes typed or pasted text, and tells the user if it is too much. An input method types several characters
// at once, and a line end among them counts only in a text of many lines.
enum class Lines { one, many };
void enter_text(Shell& shell, TextBuffer& buffer, const Event& event, Lines lines = Lines::one);

}  // namespace rcma::gui
