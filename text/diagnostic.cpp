#include "text/diagnostic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// Of a huge line, only this many bytes before and after the start of the span are shown.
constexpr std::size_t context_before = 80;
constexpr std::size_t context_after = 80;

constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view green = "1;32";
constexpr std::string_view magenta = "1;35";
constexpr std::string_view cyan = "1;36";

std::string paint(std::string_view text, std::string_view style, Colour colour) {
    return colour == Colour::on ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : std::string(text);
}

// Control characters in the source must not reach the terminal.
std::string printable(std::string_view text) {
    std::string shown;
    for (const char byte : text) {
        const bool is_control = static_cast<unsigned char>(byte) < ' ' || byte == '\x7F';
        shown += byte == '\t' ? "    " : std::string(1, is_control ? '?' : byte);
    }
    return shown;
}

// The line of the span with its number, and below it carets under the span.
std::string excerpt(Span span, const SourceFile& file, Colour colour) {
    const int line = file.line_of(span.begin);
    const std::string_view text = file.line_text(line);
    const std::size_t begin = std::min<std::size_t>(span.begin - file.line_start(line), text.size());
    const std::size_t first = character_start(text, begin - std::min(begin, context_before));
    const std::size_t last = character_start(text, begin + context_after);
    const std::size_t end = std::min<std::size_t>(begin + (span.end - span.begin), last);

    const std::string before = (first > 0 ? "…" : "") + printable(text.substr(first, begin - first));
    const std::string marked = printable(text.substr(begin, end - begin));
    const std::string after = printable(text.substr(end, last - end)) + (last < text.size() ? "…" : "");
    const std::string carets = "^" + std::string(std::max<std::size_t>(character_count(marked), 1) - 1, '~');
    const std::string number = fmt::format("{:5}", line);
    return fmt::format("{} | {}{}{}\n{} | {}{}\n", number, before, marked, after,
                       std::string(number.size(), ' '), std::string(character_count(before), ' '),
                       paint(carets, green, colour));
}

std::string entry(const std::string& kind, std::string_view message, Span span, const Sources& sources,
                  Colour colour) {
    std::string place = sources.count() > 0 ? sources[main_file].name() : "";
    std::string lines;
    if (span.known()) {
        const Position position = sources.position_of(span);
        place = fmt::format("{}:{}:{}", sources[span.file].name(), position.line, position.column);
        lines = excerpt(span, sources[span.file], colour);
    }
    return fmt::format("{} {} {}\n{}", paint(printable(place) + ":", bold, colour), kind, printable(message),
                       lines);
}

}  // namespace

Diagnostic& Diagnostic::note(std::string text, Span place) {
    notes.push_back({std::move(text), place});
    return *this;
}

Diagnostic& Diagnostics::add(std::size_t count, Diagnostic diagnostic) {
    if (count > max_diagnostics) return dropped_ = std::move(diagnostic);
    return kept_.emplace_back(std::move(diagnostic));
}

Diagnostic& Diagnostics::error(std::string_view code, Span span, std::string message) {
    return add(++errors_, {Severity::error, std::string(code), std::move(message), span, {}});
}

Diagnostic& Diagnostics::warning(std::string_view code, Span span, std::string message) {
    return add(++warnings_, {Severity::warning, std::string(code), std::move(message), span, {}});
}

bool Diagnostics::full() const {
    return errors_ > max_diagnostics;
}

std::vector<Diagnostic> Diagnostics::take() {
    // A header's errors come first, since they often cause those in the main file.
    const auto order = [](const Diagnostic& d) {
        return std::tuple(!d.span.known(), d.span.file == main_file, d.span.file, d.span.begin);
    };
    std::stable_sort(kept_.begin(), kept_.end(),
                     [&](const Diagnostic& a, const Diagnostic& b) { return order(a) < order(b); });
    // Each source that includes a header meets the same things in it.
    const auto is_repeat = [](const Diagnostic& a, const Diagnostic& b) {
        return a.span == b.span && a.span.file != main_file && a.message == b.message;
    };
    kept_.erase(std::unique(kept_.begin(), kept_.end(), is_repeat), kept_.end());
    if (full()) {
        const std::string message = fmt::format("stopped at the limit of {} errors", max_diagnostics);
        kept_.push_back({Severity::error, "limit", message, {}, {}});
    }
    return std::move(kept_);
}

std::string_view name_of(Severity severity) {
    return severity == Severity::error ? "error" : "warning";
}

std::string quote(std::string_view text) {
    return "'" + abbreviate(text, 60) + "'";
}

std::string counted(long long count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string render(const Diagnostic& diagnostic, const Sources& sources, Colour colour) {
    const std::string kind = paint(std::string(name_of(diagnostic.severity)) + ":",
                                   diagnostic.severity == Severity::error ? red : magenta, colour);
    std::string text = entry(kind, diagnostic.message, diagnostic.span, sources, colour);
    for (const Note& note : diagnostic.notes) {
        text += note.span.known()
                    ? entry(paint("note:", cyan, colour), note.message, note.span, sources, colour)
                    : fmt::format("      {} {}\n", paint("hint:", cyan, colour), printable(note.message));
    }
    return text;
}

}  // namespace rcma
