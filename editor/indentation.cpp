#include "editor/indentation.hpp"

#include "editor/columns.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// Gives the offset behind the string or the character constant that starts at `at`.
std::size_t end_of_literal(std::string_view line, std::size_t at) {
    const char quote = line[at++];
    while (at < line.size() && line[at] != quote) at += line[at] == '\\' ? 2 : 1;
    return at + 1;
}

// Gives the line without its comments, literals and white space, apart from a space between two words.
std::string bare_code(std::string_view line) {
    std::string code;
    for (std::size_t at = 0; at < line.size() && !line.substr(at).starts_with("//");) {
        if (line.substr(at).starts_with("/*")) {
            at = std::min(line.find("*/", at + 2), line.size()) + 2;
        } else if (line[at] == '"' || line[at] == '\'') {
            at = end_of_literal(line, at);
            code += '0';
        } else if (line[at] == ' ' || line[at] == '\t') {
            ++at;
            const bool follows_word = !code.empty() && is_name_character(code.back());
            if (follows_word && at < line.size() && is_name_character(line[at])) code += ' ';
        } else {
            code += line[at++];
        }
    }
    return code;
}

// Takes `else`, `do`, or `if`, `for` or `while` with its parentheses, from the front of the code.
bool take_head(std::string_view& code) {
    std::size_t end = 0;
    while (end < code.size() && is_name_character(code[end])) ++end;
    const std::string_view word = code.substr(0, end);
    if (word == "if" || word == "for" || word == "while") {
        if (!code.substr(end).starts_with('(')) return false;
        int depth = 1;
        for (++end; depth > 0; ++end) {
            if (end == code.size()) return false;
            if (code[end] == '(') ++depth;
            if (code[end] == ')') --depth;
        }
    } else if (word != "else" && word != "do") {
        return false;
    }
    code.remove_prefix(end);
    if (code.starts_with(' ')) code.remove_prefix(1);
    return true;
}

// The line is like `if (x)` or `} else`, so the statement that it governs is yet to come.
bool awaits_body(std::string_view line) {
    const std::string code = bare_code(line);
    std::string_view rest = code;
    if (rest.starts_with('}')) rest.remove_prefix(1);
    bool has_head = false;
    while (take_head(rest)) has_head = true;
    return has_head && rest.empty();
}

// Gives the nearest line above that has code, or 0.
int code_line_above(const SourceFile& file, int line) {
    for (--line; line > 0 && bare_code(file.line_text(line)).empty();) --line;
    return line;
}

// Gives the line with the `{` that a `}` at the start of `line` closes, or 0.
int opening_line(const SourceFile& file, int line) {
    int depth = 1;
    for (int above = line - 1; above > 0; --above) {
        const std::string code = bare_code(file.line_text(above));
        for (auto each = code.rbegin(); each != code.rend(); ++each) {
            if (*each == '}') ++depth;
            if (*each == '{' && --depth == 0) return above;
        }
    }
    return 0;
}

}  // namespace

std::string_view indentation_of(std::string_view line) {
    return line.substr(0, line.find_first_not_of(" \t"));
}

bool is_blank(std::string_view line) {
    return indentation_of(line).size() == line.size();
}

std::string_view unindented(std::string_view line) {
    if (line.starts_with('\t')) return line.substr(1);
    return line.substr(std::min<std::size_t>({line.find_first_not_of(' '), line.size(), tab_width}));
}

std::string indentation_after(const SourceFile& file, std::uint32_t offset) {
    const int line = file.line_of(offset);
    const std::string_view before = file.line_text(line).substr(0, offset - file.line_start(line));
    const std::string code = bare_code(before);
    std::string indentation(indentation_of(before));
    if (code.ends_with('{') || awaits_body(before))
        return indentation + (indentation.ends_with('\t') ? "\t" : std::string(tab_width, ' '));
    if (!code.ends_with(';') && !code.ends_with('}')) return indentation;

    // The statement is complete, and so is each one above it whose body it is.
    const int first_line = code.starts_with('}') ? opening_line(file, line) : line;
    for (int above = code_line_above(file, first_line); awaits_body(file.line_text(above));
         above = code_line_above(file, above))
        indentation = indentation_of(file.line_text(above));
    return indentation;
}

std::string indentation_of_brace(const SourceFile& file, int line, char brace) {
    const std::string_view present = indentation_of(file.line_text(line));
    if (brace == '{') {
        const std::string_view above = file.line_text(code_line_above(file, line));
        return std::string(awaits_body(above) ? indentation_of(above) : present);
    }
    // A block ends at the depth of the line that opened it, unless that is the deeper rest of a long head.
    const int opening = opening_line(file, line);
    const std::string_view outer = indentation_of(file.line_text(opening));
    const bool fits = opening != 0 && display_column(outer) <= display_column(present);
    return std::string(fits ? outer : unindented(present));
}

}  // namespace rcma
