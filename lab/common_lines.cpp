#include "lab/common_lines.hpp"

#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool starts_with_space(std::string_view text) {
    if (text.empty()) return false;
    const char32_t code = first_character(text).code;
    return code == ' ' || code == '\t' || is_pasted_space(code);
}

std::string_view without_indent(std::string_view text) {
    while (starts_with_space(text)) text.remove_prefix(first_character(text).size);
    return text;
}

// Gives what follows the word, if the line starts with it.
std::optional<std::string_view> after_word(std::string_view line, std::string_view word) {
    if (!line.starts_with(word)) return std::nullopt;
    line.remove_prefix(word.size());
    if (!line.empty() && !starts_with_space(line)) return std::nullopt;
    line = without_indent(line);
    return line.substr(0, line.find_last_not_of(" \t") + 1);
}

Result<std::string> word_of(std::string_view written) {
    const bool is_quoted = written.size() >= 2 && written.front() == '"' && written.back() == '"';
    if (!is_quoted) return std::string(written);
    const Result<Unescaped> word = unescape(written.substr(1, written.size() - 2));
    if (!word) return word.problem();
    if (!word->flaw.empty()) return Failure{word->flaw};
    return valid_utf8(word->bytes);
}

}  // namespace

CommonLines take_common_lines(const SourceFile& file, Diagnostics& diagnostics) {
    CommonLines common{.rest = file.text()};
    for (int number = 1; number <= file.line_count(); ++number) {
        const std::string_view whole_line = file.line_text(number);
        const std::string_view line = without_indent(whole_line);
        const std::optional<std::string_view> written = after_word(line, "%try");
        const std::optional<std::string_view> comment = after_word(line, line.starts_with('#') ? "#" : "//");
        if (!written && !comment) continue;
        const std::uint32_t begin = file.line_start(number);
        const Span span{main_file, begin, begin + static_cast<std::uint32_t>(whole_line.size())};
        common.rest.replace(begin, whole_line.size(), whole_line.size(), ' ');
        if (comment && (after_word(*comment, "->") || after_word(*comment, "→"))) {
            diagnostics.warning("comment", span, "this line looks like a rule, but is a comment")
                .note(R"(if it is a rule, put its start in quotes: "#" or "//")");
        }
        if (!written) continue;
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
