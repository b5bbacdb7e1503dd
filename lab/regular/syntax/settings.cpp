#include "lab/regular/syntax/settings.hpp"

#include "lab/regular/syntax/letters.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// An exercise writes `Σ = {a, b}` for `%alphabet a b`.
std::string_view take_setting_name(CharacterCursor& cursor) {
    if (cursor.take_if('%')) return cursor.take_word();
    if (!cursor.take_if(U'Σ')) return "";
    cursor.skip_spaces();
    return cursor.take_if('=') ? "alphabet" : "";
}

ChoiceNotation take_notation(CharacterCursor& cursor, Span line) {
    const std::string_view word = cursor.take_word();
    cursor.skip_spaces();
    if (cursor.at_end() && word == "bar") return ChoiceNotation::bar;
    if (cursor.at_end() && word == "plus") return ChoiceNotation::plus;
    throw ExpressionMistake{"setting", line, "the notation is 'bar' or 'plus'",
                            "'bar' writes a choice as a|b, and 'plus' as a+b"};
}

// Braces around the letters and commas between them are those of a set, as the slides write one.
CharacterSet take_alphabet(CharacterCursor& cursor, Span line) {
    const bool is_braced = trimmed(cursor.rest()).ends_with('}') && cursor.take_if('{');
    std::vector<CharacterSet> members;
    for (cursor.skip_spaces(); !cursor.at_end(); cursor.skip_spaces()) {
        if (is_braced && cursor.peek() == '}' && trimmed(cursor.rest()).size() == 1) break;
        const std::uint32_t begin = cursor.offset();
        members.push_back(take_letters(cursor));
        if (cursor.take_if('-')) {
            throw ExpressionMistake{"setting", cursor.span_from(begin),
                                    "a range of letters needs its brackets",
                                    "write [a-z], or put spaces around a minus that is a letter"};
        }
        cursor.take_if(',');
    }
    CharacterSet alphabet = CharacterSet::union_of(members);
    if (alphabet.empty() || alphabet.ranges().size() > max_class_members) {
        throw ExpressionMistake{
            "setting", line,
            alphabet.empty() ? "the alphabet has no letters" : "the alphabet has too many single letters",
            "write '%alphabet a b' or '%alphabet [a-z]'"};
    }
    return alphabet;
}

}  // namespace

bool read_dialect_setting(std::string_view text, Span line, ExpressionDialect& dialect,
                          Diagnostics& diagnostics) {
    CharacterCursor cursor(text, line);
    cursor.skip_spaces();
    const std::string_view name = take_setting_name(cursor);
    const bool is_notation = name == "notation";
    if (!is_notation && name != "alphabet") return false;
    cursor.skip_spaces();
    try {
        if (is_notation ? dialect.notation != ChoiceNotation::unstated : dialect.alphabet.has_value())
            throw ExpressionMistake{"setting", line, "this has been set before",
                                    "one line holds for the whole file"};
        if (is_notation) {
            dialect.notation = take_notation(cursor, line);
        } else {
            dialect.alphabet = take_alphabet(cursor, line);
        }
    } catch (const ExpressionMistake& mistake) {
        mistake.report(diagnostics);
        // Some alphabet keeps each Σ from being reported as well.
        if (!is_notation) dialect.alphabet = CharacterSet::all();
    }
    return true;
}

}  // namespace rcma::lab
