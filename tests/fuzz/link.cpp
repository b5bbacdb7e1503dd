// Fuzzes the link decoder and the other stored formats. The checksum would stop nearly every input, so
// the input is also given to the parser behind it.

#include "editor/link.hpp"

#include "tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rcma;
    const std::string_view text = testing::text_of(data, size);
    const Result<SharedLinkState> direct = decode_link(text);
    testing::require(direct || !direct.error().empty(), "a refusal has a reason");
    parse_settings(text);
    parse_draft(text);
    const std::optional<SharedLinkState> state = parse_link_state(text);
    if (!state) return 0;
    const Result<std::string> link = encode_link(*state);
    testing::require(!link || *decode_link(*link) == *state, "a link gives back its state");
    return 0;
}
