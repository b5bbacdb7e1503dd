#include "editor/columns.hpp"

#include "text/unicode.hpp"

namespace rcma {
namespace {

// No character of ASCII is a mark, which spares most text the look-up.
bool starts_with_mark(std::string_view text) {
    return !text.empty() && static_cast<unsigned char>(text[0]) >= 0x80 &&
           columns_of(first_character(text).code) == 0;
}

}  // namespace

std::string_view first_letter(std::string_view text) {
    std::size_t size = first_character(text).size;
    while (text[0] != '\n' && starts_with_mark(text.substr(size)))
        size += first_character(text.substr(size)).size;
    return text.substr(0, size);
}

std::size_t letter_start(std::string_view text, std::size_t offset) {
    std::size_t start = character_start(text, offset);
    while (start > 0 && text[start - 1] != '\n' && starts_with_mark(text.substr(start)))
        start = character_start(text, start - 1);
    return start;
}

// A mark that has nothing before it in its line gets a column, so that the cursor can be seen to pass it.
int next_column(int column, std::string_view letter) {
    if (letter[0] == '\t') return (column / tab_width + 1) * tab_width;
    return column + std::max(columns_of(first_character(letter).code), 1);
}

int display_column(std::string_view line_start) {
    int column = 0;
    while (!line_start.empty()) {
        const std::string_view letter = first_letter(line_start);
        column = next_column(column, letter);
        line_start.remove_prefix(letter.size());
    }
    return column;
}

std::uint32_t offset_at(const SourceFile& file, int line, float column) {
    line = std::clamp(line, 1, file.line_count());
    const std::string_view text = file.line_text(line);
    std::size_t at = 0;
    for (int reached = 0; at < text.size();) {
        const std::string_view letter = first_letter(text.substr(at));
        const int next = next_column(reached, letter);
        const float middle = static_cast<float>(reached + next) / 2;
        if (middle > column) break;
        reached = next;
        at += letter.size();
    }
    return file.line_start(line) + static_cast<std::uint32_t>(at);
}

}  // namespace rcma
