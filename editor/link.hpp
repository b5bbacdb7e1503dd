// A document, its input and a step as the fragment of a web address: "v1.DATA.CHECK", or with "v2".
#pragma once

#include "editor/records.hpp"

namespace rcma {

// Browsers take far longer addresses, but mail programs and slides do not.
constexpr std::size_t max_link_length = 100'000;

Result<std::string> encode_link(const SharedLinkState& state);
Result<SharedLinkState> decode_link(std::string_view fragment);

}  // namespace rcma
