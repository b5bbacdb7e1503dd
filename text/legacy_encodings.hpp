// The encodings that Windows saves text in outside western Europe, such as GBK, Shift-JIS and Windows-1251.
#pragma once

#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

bool is_legacy_encoding(const std::string& name);
// These two convert to and from UTF-8.
Result<std::string> from_legacy_encoding(std::string_view bytes, const std::string& name);
Result<std::string> to_legacy_encoding(std::string_view text, const std::string& name);

// Names an encoding that can read the bytes, which are no UTF-8. The name is empty if they look like a
// western language, or like nothing that is known.
std::string guess_legacy_encoding(std::string_view bytes);

}  // namespace rcma
