#include "editor/link.hpp"

#include <fmt/core.h>

#include "editor/checksum.hpp"

namespace rcma {
namespace {

constexpr std::string_view base64url = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

// Regroups the bits of `digits`, `from` in each, into digits of `to` bits. A rest is dropped.
std::string regroup(std::string_view digits, int from, int to) {
    std::string result;
    std::uint32_t bits = 0;
    int count = 0;
    for (const char digit : digits) {
        bits = bits << from | static_cast<unsigned char>(digit);
        for (count += from; count >= to; count -= to)
            result += static_cast<char>(bits >> (count - to) & ((1U << to) - 1));
    }
    return result;
}

}  // namespace

Result<std::string> encode_link(const SharedLinkState& state) {
    // Spaces after the JSON fill its last group of three bytes.
    std::string json = to_json(state);
    json.append((3 - json.size() % 3) % 3, ' ');
    std::string data = regroup(json, 8, 6);
    for (char& digit : data) digit = base64url[static_cast<unsigned char>(digit)];
    std::string link = fmt::format("v{}.{}.{}", state.format_version(), data, checksum(data));
    if (link.size() <= max_link_length) return link;
    return Failure{
        fmt::format("The program and its input are too large for a link: it would have {} characters, and "
                    "the limit is {}.",
                    link.size(), max_link_length)};
}

Result<SharedLinkState> decode_link(std::string_view fragment) {
    const Failure damaged{"This link is damaged. Perhaps a part of it was lost when it was copied."};
    if (fragment.size() > max_link_length)
        return Failure{fmt::format("This link is too large: the limit is {} characters.", max_link_length)};
    if (!fragment.starts_with("v1.") && !fragment.starts_with("v2.")) {
        const bool has_version = fragment.size() > 2 && fragment[0] == 'v' && fragment[1] >= '1' &&
                                 fragment[1] <= '9' && fragment.find('.') != std::string_view::npos;
        return has_version ? Failure{"This link was made by a newer version of rcma."} : damaged;
    }
    fragment.remove_prefix(fragment.find('.') + 1);
    std::string data(fragment.substr(0, fragment.find('.')));
    // The checksum tells a link that was cut or mistyped from another program.
    if (fragment.substr(data.size()) != "." + checksum(data)) return damaged;
    for (char& digit : data) {
        if (base64url.find(digit) == std::string_view::npos) return damaged;
        digit = static_cast<char>(base64url.find(digit));
    }
    std::optional<SharedLinkState> state = parse_link_state(regroup(data, 6, 8));
    if (!state) return damaged;
    return std::move(*state);
}

}  // namespace rcma
