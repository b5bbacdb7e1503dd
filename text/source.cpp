#include "text/source.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma {

SourceFile::SourceFile(std::string name, std::string text, BuiltIn /*tag*/)
    : SourceFile(std::move(name), std::move(text)) {
    built_in_ = true;
}

SourceFile::SourceFile(std::string name, std::string text, const TextFormat& format)
    : name_(std::move(name)),
      text_(std::move(text)),
      guessed_encoding_(format.is_guessed ? name_of(format) : ""),
      line_starts_{0} {
    for (auto at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) {
        line_starts_.push_back(static_cast<std::uint32_t>(at + 1));
    }
}

int SourceFile::line_of(std::uint32_t offset) const {
    const auto after = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
    return static_cast<int>(after - line_starts_.begin());
}

std::uint32_t SourceFile::line_start(int line) const {
    return line_starts_[static_cast<std::size_t>(std::clamp(line, 1, line_count()) - 1)];
}

std::string_view SourceFile::line_text(int line) const {
    if (line < 1 || line > line_count()) return {};
    const std::size_t end = line < line_count() ? line_start(line + 1) - 1 : text_.size();
    return std::string_view(text_).substr(line_start(line), end - line_start(line));
}

Position SourceFile::position_of(std::uint32_t offset) const {
    const int line = line_of(offset);
    const std::string_view before = line_text(line).substr(0, offset - line_start(line));
    return {line, static_cast<int>(character_count(before)) + 1};
}

FileIndex Sources::add(SourceFile file) {
    files_.push_back(std::move(file));
    return count() - 1;
}

std::string_view Sources::text_of(Span span) const {
    if (!span.known()) return {};
    const std::string_view text = (*this)[span.file].text();
    return text.substr(std::min<std::size_t>(span.begin, text.size()), span.end - span.begin);
}

int Sources::line_of(Span span) const {
    return span.known() ? (*this)[span.file].line_of(span.begin) : 0;
}

Position Sources::position_of(Span span) const {
    return span.known() ? (*this)[span.file].position_of(span.begin) : Position{};
}

}  // namespace rcma
