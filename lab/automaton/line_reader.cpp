#include "lab/automaton/line_reader.hpp"

#include <fmt/core.h>

#include "lab/pushdown/file_text.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A class that starts with a space or a comma has its `]` within so many bytes.
constexpr std::size_t max_spaced_class_bytes = 40;

bool is_among(char32_t character, std::u32string_view characters) {
    return characters.find(character) != std::u32string_view::npos;
}

// {0, 2} and {0,2} are the same state. An item keeps its spaces, which part its symbols.
std::string without_spaces(CharacterCursor name) {
    if (name.peek() == '[') return std::string(name.rest());
    std::string text;
    for (; !name.at_end(); name.skip_spaces()) append_character(text, name.take());
    return text;
}

}  // namespace

bool WrittenName::is_epsilon() const {
    return !is_quoted && is_epsilon_word(text);
}

char32_t LineReader::next() {
    cursor_.skip_spaces();
    return cursor_.peek();
}

bool LineReader::take_if(std::string_view text) {
    cursor_.skip_spaces();
    return cursor_.take_if(text);
}

void LineReader::skip_comment() {
    LineReader ahead = *this;
    const std::string_view word = ahead.take_if("# ") ? ahead.cursor().take_word() : "";
    const bool is_hash = word.size() > 1 && word.find_first_of("0123456789") == std::string_view::npos;
    if (is_hash || take_if("//")) cursor_.take_if(cursor_.rest());
}

void LineReader::expect(std::string_view text, std::string_view hint) {
    if (!take_if(text)) fail(quote(text), hint);
}

void LineReader::fail(std::string_view expected, std::string_view hint) {
    if (at_end())
        throw LineMistake{cursor_.rest_span(), fmt::format("expected {} here", expected), std::string(hint)};
    const std::uint32_t begin = cursor_.offset();
    if (cursor_.take_word().empty()) cursor_.take();
    const Span span = cursor_.span_from(begin);
    throw LineMistake{span, fmt::format("expected {}, but found {}", expected, quote(cursor_.text_of(span))),
                      std::string(hint)};
}

bool LineReader::at_stop(std::u32string_view stops) const {
    return cursor_.at_end() || is_among(cursor_.peek(), U" \t\v\f\r,;") || is_among(cursor_.peek(), stops);
}

WrittenName LineReader::take_name(std::u32string_view stops) {
    WrittenName name = take_plain_name(stops);
    if (name.is_quoted || !name.text.starts_with('{') || !name.text.ends_with('}')) return name;
    LineReader inside = part({name.span.file, name.span.begin + 1, name.span.end - 1});
    name.members.emplace();
    while (!inside.at_end()) {
        name.members->push_back(inside.take_plain_name({}));
        inside.take_if(",");
    }
    return name;
}

WrittenName LineReader::take_plain_name(std::u32string_view stops) {
    if (next() == '"') return take_quoted();
    if (at_stop(stops)) fail("a state", "a state is a name such as q0, 1 or {0,2}");
    const std::uint32_t begin = cursor_.offset();
    while (!at_stop(stops)) {
        if (!is_among(cursor_.peek(), U"([{")) {
            cursor_.take();
            continue;
        }
        skip_brackets();
        // The slides put nothing between two items.
        if (text_[begin] == '[' && cursor_.peek() == '[') break;
    }
    const Span span = cursor_.span_from(begin);
    return {without_spaces({text_, span}), span};
}

// Only brackets of the first one's kind count, since an item such as [F → ( • E] may hold any others.
void LineReader::skip_brackets() {
    const std::uint32_t begin = cursor_.offset();
    const char32_t opening = cursor_.take();
    const Span bracket = cursor_.span_from(begin);
    const char32_t closing = U")]}"[std::u32string_view(U"([{").find(opening)];
    for (int depth = 1; depth > 0;) {
        if (cursor_.at_end()) {
            throw LineMistake{bracket,
                              fmt::format("this {} is never closed", quote(cursor_.text_of(bracket))),
                              "put a name in double quotes if it holds a single bracket"};
        }
        const char32_t character = cursor_.take();
        if (character == opening) ++depth;
        if (character == closing) --depth;
    }
}

WrittenName LineReader::take_quoted() {
    const std::uint32_t begin = cursor_.offset();
    cursor_.take();
    const Span opening = cursor_.span_from(begin);
    while (!cursor_.at_end() && cursor_.peek() != '"') {
        if (cursor_.take() == '\\' && !cursor_.at_end()) cursor_.take();
    }
    const Result<Unescaped> name = unescape(cursor_.text_of(cursor_.span_from(opening.end)));
    const std::string hint = "inside quotes, write \\\" for a quote and \\\\ for a backslash";
    if (!cursor_.take_if('"')) throw LineMistake{opening, "this quote is never closed", hint};
    const Span span = cursor_.span_from(begin);
    if (!name) throw LineMistake{span, name.error(), hint};
    if (name->bytes.empty())
        throw LineMistake{span, "these quotes hold nothing", "write ε for the empty word"};
    return {valid_utf8(name->bytes), span, true};
}

WrittenNames LineReader::take_names(std::u32string_view stops) {
    WrittenNames names{take_name(stops)};
    for (cursor_.skip_spaces(); !at_stop(stops); cursor_.skip_spaces()) names.push_back(take_name(stops));
    return names;
}

// The reader of labels reports a class that is never closed.
void LineReader::skip_class() {
    int depth = 0;
    do {
        const char32_t character = cursor_.take();
        if (character == '\\' && !cursor_.at_end()) cursor_.take();
        if (character == '[') ++depth;
        if (character == ']') --depth;
    } while (depth > 0 && !cursor_.at_end());
}

WrittenName LineReader::take_label(std::u32string_view stops) {
    if (at_end()) fail("a letter", "write ε if the transition reads nothing");
    // A quote or a bracket that is followed by a comma or a space is a letter, but for " ", "," and [ \t].
    const std::string_view ahead = cursor_.rest().substr(0, 3);
    const bool is_alone = ahead.size() == 1 || ahead[1] == ' ' || ahead[1] == '\t' || ahead[1] == ',';
    if (cursor_.peek() == '"' && (!is_alone || ahead.find('"', 2) == 2)) return take_quoted();
    const std::uint32_t begin = cursor_.offset();
    const std::string_view nearby = cursor_.rest().substr(0, max_spaced_class_bytes);
    const bool is_closed = !ahead.starts_with("[, ") && nearby.find(']') < nearby.find('[', 1);
    if (cursor_.peek() == '[' && (!is_alone || is_closed)) {
        skip_class();
    } else if (cursor_.take() == '\\' && !cursor_.at_end()) {
        cursor_.take();
    }
    while (!at_stop(stops)) cursor_.take();
    const Span span = cursor_.span_from(begin);
    const std::string text(cursor_.text_of(span));
    const bool is_quoted = character_count(text) == 3 && text.front() == '\'' && text.back() == '\'';
    return {is_quoted ? text.substr(1, text.size() - 2) : text, span, is_quoted};
}

WrittenNames LineReader::take_labels() {
    WrittenNames labels{take_label()};
    while (take_if(",")) labels.push_back(take_label());
    return labels;
}

}  // namespace rcma::lab
