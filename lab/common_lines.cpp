#include "lab/common_lines.hpp"

#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Gives what follows the word, if the line starts with it.
std::optional<std::string_view> after_word(std::string_view line, std::string_view word) {
    if (!line.starts_with(word)) return std::nullopt;
    line.remove_prefix(word.size());
    if (!line.empty() && line.front() != ' ' && line.front() != '\t') return std::nullopt;
    return trimmed(line);
}

Result<std::string> word_of(std::string_view written) {
    const bool is_quoted = written.size() >= 2 && written.front() == '"' && written.back() == '"';
    if (!is_quoted) return std::string(written);
    const Result<Unescaped> word = unescape(written.substr(1, written.size() - 2));
    if (!word) return word.problem();
    return valid_utf8(word->bytes);
}

}  // namespace

CommonLines take_common_lines(const SourceFile& file, Diagnostics& diagnostics) {
    CommonLines common{.rest = file.text()};
    for (int number = 1; number <= file.line_count(); ++number) {
        const std::string_view whole_line = file.line_text(number);
        const std::string_view line = trimmed(whole_line);
        const std::optional<std::string_view> written = after_word(line, "%try");
        if (!written && !after_word(line, "#") && !after_word(line, "//")) continue;
        const std::uint32_t begin = file.line_start(number);
        common.rest.replace(begin, whole_line.size(), whole_line.size(), ' ');
        if (!written) continue;
        const Span span{main_file, begin, begin + static_cast<std::uint32_t>(whole_line.size())};
        if (const Result<std::string> word = word_of(*written)) {
            common.words.push_back({*word, span});
        } else {
            diagnostics.error("syntax", span, word.error())
                .note("without the quotes, a backslash is a letter");
        }
    }
    return common;
}

}  // namespace rcma::lab
