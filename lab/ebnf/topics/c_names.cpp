#include "lab/ebnf/topics/c_names.hpp"

#include <fmt/core.h>

#include <set>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_identifier_size = 48;

std::string word_for_sign(char32_t code) {
    static const std::map<char32_t, std::string> words = {
        {'!', "not"},      {'"', "quote"},     {'#', "hash"},     {'$', "dollar"},     {'%', "percent"},
        {'&', "and"},      {'\'', "prime"},    {'(', "lparen"},   {')', "rparen"},     {'*', "star"},
        {'+', "plus"},     {',', "comma"},     {'-', "minus"},    {'.', "dot"},        {'/', "slash"},
        {':', "colon"},    {';', "semicolon"}, {'<', "less"},     {'=', "equal"},      {'>', "greater"},
        {'?', "question"}, {'@', "at"},        {'[', "lbracket"}, {'\\', "backslash"}, {']', "rbracket"},
        {'^', "caret"},    {'`', "backquote"}, {'{', "lbrace"},   {'|', "bar"},        {'}', "rbrace"},
        {'~', "tilde"},    {' ', "space"}};
    const auto found = words.find(code);
    return found != words.end() ? found->second : fmt::format("u{:04X}", static_cast<std::uint32_t>(code));
}

// Gives "less_equal" for `<=`, and "if_statement" for `<if-statement>`.
std::string spelled_out(std::string_view name) {
    if (name.size() > 2 && name.starts_with('<') && name.ends_with('>') && is_name_character(name[1])) {
        name = name.substr(1, name.size() - 2);
    }
    std::string text;
    bool was_letter = false;
    for (; !name.empty() && text.size() < max_identifier_size;
         name.remove_prefix(first_character(name).size)) {
        const bool is_letter = is_name_character(name[0]);
        const bool parts_words = was_letter && name.size() > 1 && (name[0] == '-' || name[0] == ' ');
        if (!parts_words) {
            if (!text.empty() && !(is_letter && was_letter)) text += '_';
            text += is_letter ? std::string(1, name[0]) : word_for_sign(first_character(name).code);
        }
        was_letter = is_letter;
    }
    return text;
}

// Some of these turn the direction of the text, and compilers warn of those.
bool is_hard_to_see(char32_t code) {
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || (code >= 0x2000 && code <= 0x200F) ||
           (code >= 0x2028 && code <= 0x202F) || (code >= 0x2060 && code <= 0x206F) || code == 0xFEFF;
}

}  // namespace

std::vector<std::string> c_identifiers(const Grammar& grammar) {
    std::vector<std::string> identifiers;
    std::set<std::string> taken;
    for (Symbol symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
        std::string identifier =
            (grammar.is_terminal(symbol) ? "T_" : "parse_") + spelled_out(unquoted(grammar.name(symbol)));
        if (symbol == end_of_input) identifier = "END";
        if (symbol == grammar.added_start()) identifier = "parse";
        while (!taken.insert(identifier).second) identifier += fmt::format("_{}", symbol);
        identifiers.push_back(std::move(identifier));
    }
    return identifiers;
}

// A `?` after a `?` is escaped, since the two could start a trigraph.
std::string c_string(std::string_view text) {
    std::string literal = "\"";
    for (std::size_t size = 0; !text.empty(); text.remove_prefix(size)) {
        const Character character = first_character(text);
        size = character.size;
        if (is_hard_to_see(character.code)) {
            for (const char byte : text.substr(0, size)) literal += fmt::format("\\{:03o}", byte & 0xFF);
            continue;
        }
        if (text[0] == '"' || text[0] == '\\' || (text[0] == '?' && literal.back() == '?')) literal += '\\';
        literal += text.substr(0, size);
    }
    return literal + "\"";
}

// A backslash at the end, or the trigraph for one, would draw the next line into the comment.
std::string c_comment(std::string_view text) {
    std::string comment = "// ";
    for (; !text.empty(); text.remove_prefix(first_character(text).size)) {
        const char32_t code = first_character(text).code;
        append_character(comment, is_hard_to_see(code) ? U'·' : code);
    }
    return comment.ends_with('\\') || comment.ends_with("?\?/") ? comment + " ." : comment;
}

}  // namespace rcma::lab
