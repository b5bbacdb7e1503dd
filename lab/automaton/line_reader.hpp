// Reads the names and labels of one line of an .automaton file.
#pragma once

#include "lab/automaton/written_automaton.hpp"
#include "lab/regular/syntax/cursor.hpp"

namespace rcma::lab {

// The first mistake in a line ends its reading, so it is thrown. read_automaton_lines() catches it.
struct LineMistake {
    Span span;
    std::string message;
    std::string hint;
};

// Each function that takes something skips the spaces before it.
class LineReader {
public:
    LineReader(std::string_view text, Span line) : text_(text), cursor_(text, line) {}

    // Gives the next character that is no space, or 0 at the end.
    char32_t next();
    bool at_end() { return next() == 0 && cursor_.at_end(); }
    bool take_if(std::string_view text);
    // Takes the rest of the line if it is a comment. A `#` may be a stack symbol, so a word without digits
    // must follow it.
    void skip_comment();
    void expect(std::string_view text, std::string_view hint);
    CharacterCursor& cursor() { return cursor_; }
    LineReader part(Span span) const { return {text_, span}; }

    // A name ends at a space, a comma, a semicolon or one of `stops`, but not inside brackets or quotes.
    WrittenName take_name(std::u32string_view stops = {});
    // Takes at least one name, and goes on up to one of `stops` or the end.
    WrittenNames take_names(std::u32string_view stops);
    // A label may start with any character, and then ends as a name does.
    WrittenName take_label(std::u32string_view stops = {});
    // Takes `a` or `a, b`.
    WrittenNames take_labels();

    // Says that something else should have come next.
    [[noreturn]] void fail(std::string_view expected, std::string_view hint);

private:
    bool at_stop(std::u32string_view stops) const;
    WrittenName take_plain_name(std::u32string_view stops);
    WrittenName take_quoted();
    void skip_brackets();
    void skip_class();

    std::string_view text_;
    CharacterCursor cursor_;
};

}  // namespace rcma::lab
