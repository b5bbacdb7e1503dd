// Errors and warnings about a program, from any phase up to the run, and how they are shown.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/source.hpp"

namespace rcma {

enum class Severity { error, warning };

// A note without a span is a hint. One with a span points to another place, as "declared here" does.
struct Note {
    std::string message;
    Span span;
};

struct Diagnostic {
    Severity severity = Severity::error;
    std::string code;  // This is a stable word for scripts, such as "undeclared" or "division-by-zero".
    std::string message;
    Span span;
    std::vector<Note> notes;

    Diagnostic& note(std::string text, Span place = {});
};

// Collects up to max_diagnostics errors and as many warnings.
class Diagnostics {
public:
    // The reference serves to add notes, and lasts until the next report.
    Diagnostic& error(std::string_view code, Span span, std::string message);
    Diagnostic& warning(std::string_view code, Span span, std::string message);

    bool has_errors() const { return errors_ > 0; }
    // No further error will be kept, so a phase may give up.
    bool full() const;

    // Gives them in the order of the source. If errors were dropped, a last one says so.
    std::vector<Diagnostic> take();

private:
    Diagnostic& add(std::size_t count, Diagnostic diagnostic);

    std::vector<Diagnostic> kept_;
    Diagnostic dropped_;
    std::size_t errors_ = 0;
    std::size_t warnings_ = 0;
};

std::string_view name_of(Severity severity);

// 'text' for a message, shortened if the user's text is huge.
std::string quote(std::string_view text);

// "1 cell", "2 cells".
std::string counted(long long count, std::string_view noun);

enum class Colour { off, on };

// "file:line:column: error: message", the source line with a caret range, then the notes.
std::string render(const Diagnostic& diagnostic, const Sources& sources, Colour colour = Colour::off);

}  // namespace rcma
