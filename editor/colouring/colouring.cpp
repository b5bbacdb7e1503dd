#include "editor/colouring/colouring.hpp"

#include "text/assertion.hpp"

namespace rcma {
namespace {

// Compares whole blocks first, which is many times quicker than going byte by byte.
std::size_t common_prefix_size(std::string_view a, std::string_view b) {
    constexpr std::size_t block = 1024;
    const std::size_t limit = std::min(a.size(), b.size());
    std::size_t size = 0;
    while (size + block <= limit && a.substr(size, block) == b.substr(size, block)) size += block;
    while (size < limit && a[size] == b[size]) ++size;
    return size;
}

}  // namespace

void Colouring::set_text(const std::string& text) {
    const std::string_view unchanged = std::string_view(text).substr(0, common_prefix_size(text_, text));
    const std::size_t line_end = unchanged.rfind('\n');
    const std::size_t changed_line_start = line_end == std::string_view::npos ? 0 : line_end + 1;
    while (!tokens_.empty() && tokens_.back().end >= changed_line_start) tokens_.pop_back();
    scanned_ = tokens_.empty() ? 0 : tokens_.back().end;
    text_ = text;
}

void Colouring::scan_past(std::uint32_t offset) {
    while (scanned_ <= offset && scanned_ < text_.size()) {
        const std::optional<ColouredToken> token = scanner_(std::string_view(text_).substr(scanned_));
        if (!token) {
            scanned_ = static_cast<std::uint32_t>(text_.size());
            return;
        }
        RCMA_ASSERT(token->begin < token->end, "a token is never empty");
        if (token->ink != Ink::text)
            tokens_.push_back({scanned_ + token->begin, scanned_ + token->end, token->ink});
        scanned_ += token->end;
    }
}

Ink Colouring::ink_at(std::uint32_t offset) {
    if (!scanner_) return Ink::text;
    scan_past(offset);
    const auto token = std::partition_point(tokens_.begin(), tokens_.end(),
                                            [&](const ColouredToken& each) { return each.end <= offset; });
    return token != tokens_.end() && token->begin <= offset ? token->ink : Ink::text;
}

}  // namespace rcma
