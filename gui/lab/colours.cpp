#include "gui/lab/colours.hpp"

#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

using lab::FileKind;

constexpr std::string_view blanks = " \t";

// The start of a text, and its colour. Plain text has no size.
struct Stretch {
    std::size_t size = 0;
    Ink ink = Ink::text;
};

std::size_t size_before(std::string_view text, std::size_t end) {
    return std::min(end, text.size());
}

std::size_t line_size(std::string_view text) {
    return size_before(text, text.find('\n'));
}

bool starts_with_word(std::string_view text, std::string_view word) {
    return text.starts_with(word) &&
           (text.size() == word.size() || text.find_first_of(" \t\n") == word.size());
}

bool starts_comment(std::string_view text) {
    return starts_with_word(text, "#") || starts_with_word(text, "//");
}

std::size_t size_of_any(std::string_view text, std::initializer_list<std::string_view> signs) {
    for (const std::string_view sign : signs) {
        if (text.starts_with(sign)) return sign.size();
    }
    return 0;
}

// Gives 0 if it is not closed on its line.
std::size_t enclosed_size(std::string_view text, char closer) {
    for (std::size_t at = 1; at < text.size() && text[at] != '\n'; at += text[at] == '\\' ? 2 : 1) {
        if (text[at] == closer) return at + 1;
    }
    return 0;
}

Stretch markup_stretch(std::string_view text) {
    if (text.starts_with("<!--"))
        return {size_before(text, size_before(text, text.find("-->")) + 3), Ink::faint};
    return {text.starts_with('<') ? enclosed_size(text, '>') : 0, Ink::keyword};
}

Stretch expression_stretch(std::string_view text) {
    if (text.starts_with('[')) return {enclosed_size(text, ']'), Ink::literal};
    if (text.starts_with('\\') && text.size() > 1 && text[1] != '\n')
        return {1 + first_character(text.substr(1)).size, Ink::literal};
    return {size_of_any(text, {"*", "+", "?", "·", "=", "∅", "Σ"}), Ink::accent};
}

// `follows_name` tells a prime from a quote.
Stretch first_stretch(std::string_view text, std::optional<FileKind> kind, bool follows_name) {
    if (kind == FileKind::jflap) return markup_stretch(text);
    if (kind == FileKind::yacc && text.starts_with("//")) return {line_size(text), Ink::faint};
    if (kind == FileKind::yacc && text.starts_with("/*"))
        return {size_before(text, size_before(text, text.find("*/", 2)) + 2), Ink::faint};
    if (text.starts_with('"') || (text.starts_with('\'') && !follows_name))
        return {enclosed_size(text, text.front()), Ink::literal};
    if (!kind) return {};
    if (const std::size_t size = size_of_any(text, {"->", "→", "::=", "|"})) return {size, Ink::accent};
    if (const std::size_t size = size_of_any(text, {"ε", "ϵ"})) return {size, Ink::keyword};
    if (kind == FileKind::yacc) return {size_of_any(text, {":", ";"}), Ink::accent};
    if (kind == FileKind::ebnf) return {size_of_any(text, {"*", "+", "?"}), Ink::accent};
    return kind == FileKind::regex || kind == FileKind::scanner ? expression_stretch(text) : Stretch{};
}

// Comments and directives start their lines. The word of a `%try` is none of the file's notation, so that
// line is one stretch.
Stretch first_stretch_of_line(std::string_view text) {
    if (starts_comment(text)) return {line_size(text), Ink::faint};
    if (starts_with_word(text, "%try")) return {line_size(text), Ink::keyword};
    if (!text.starts_with('%')) return {};
    return {size_before(text, text.find_first_of(" \t\n")), Ink::keyword};
}

// The text may start in the middle of a line, and nothing tells. So a token takes the blanks behind it, and
// is passed over if what follows it could be mistaken for the start of a line.
std::optional<ColouredToken> first_token(std::string_view text, std::optional<FileKind> kind) {
    bool starts_line = true;
    bool follows_name = false;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = text.substr(at);
        Stretch stretch = starts_line ? first_stretch_of_line(rest) : Stretch{};
        if (stretch.size == 0) stretch = first_stretch(rest, kind, follows_name);
        const std::size_t end = size_before(text, text.find_first_not_of(blanks, at + stretch.size));
        if (stretch.size > 0 && first_stretch_of_line(text.substr(end)).size == 0)
            return ColouredToken{static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(end),
                                 stretch.ink};
        const char first = rest.front();
        starts_line = first == '\n' || (starts_line && blanks.find(first) != std::string_view::npos);
        follows_name = is_name_character(first) || (follows_name && first == '\'');
        at += std::max<std::size_t>(stretch.size, 1);
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string_view> comment_in(std::string_view line) {
    line = trimmed(line);
    if (!starts_comment(line)) return std::nullopt;
    return trimmed(line.substr(size_before(line, line.find_first_of(blanks))));
}

TokenScanner lab_colour_scanner(std::optional<FileKind> kind) {
    return [kind](std::string_view text) { return first_token(text, kind); };
}

}  // namespace rcma::gui
