#include "editor/search.hpp"

#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

bool is_escaped(std::string_view text, std::size_t offset) {
    std::size_t backslashes = 0;
    while (backslashes < offset && text[offset - backslashes - 1] == '\\') ++backslashes;
    return backslashes % 2 == 1;
}

// The n of "\n" belongs to its backslash, so renaming a variable n leaves it alone.
bool is_inside_word(std::string_view text, std::size_t offset) {
    if (offset == 0 || offset >= text.size() || !is_word_byte(text[offset])) return false;
    return is_escaped(text, offset) || (is_word_byte(text[offset - 1]) && !is_escaped(text, offset - 1));
}

}  // namespace

std::vector<Span> matches_in(std::string_view text, const Search& search) {
    if (search.text.empty()) return {};
    const std::string all = search.matches_case ? std::string(text) : lower_case(text);
    const std::string wanted = search.matches_case ? search.text : lower_case(search.text);
    std::vector<Span> matches;
    for (std::size_t at = all.find(wanted); at != std::string::npos;) {
        const std::size_t end = at + wanted.size();
        const bool fits =
            !search.wants_whole_words || (!is_inside_word(all, at) && !is_inside_word(all, end));
        if (fits)
            matches.push_back({main_file, static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(end)});
        at = all.find(wanted, fits ? end : at + 1);
    }
    return matches;
}

bool replace_matches(TextBuffer& buffer, const std::vector<Span>& matches, std::string_view replacement) {
    std::string replaced;
    std::uint32_t copied = 0;
    for (const Span& match : matches) {
        replaced.append(buffer.text(), copied, match.begin - copied).append(replacement);
        copied = match.end;
        if (replaced.size() + (buffer.text().size() - copied) > max_source_bytes) return false;
    }
    buffer.replace_all(replaced.append(buffer.text(), copied));
    return true;
}

}  // namespace rcma
