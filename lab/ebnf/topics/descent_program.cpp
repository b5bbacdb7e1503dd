// Puts a scanner and the lecture's helpers around a generated parser, which makes it a C program.
#include <fmt/core.h>

#include "lab/ebnf/topics/c_names.hpp"
#include "lab/ebnf/topics/descent_code.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_program_columns = 100;

constexpr std::string_view program_head = R"(// A recursive-descent parser
// It has a function for each nonterminal, and reads a word from standard input.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

)";

constexpr std::string_view helper_declarations = R"(
enum Terminal next;  // The lookahead.

// A set is a list of terminals that ends with 0.
int next_in(int first, ...);
void expect(int first, ...);
void consume(enum Terminal terminal);
void reject(void);
enum Terminal scan(void);

)";

constexpr std::string_view main_function = R"(
void read_input(void);

int main(void) {
    read_input();
    parse();
    printf("accepted\n");
    return 0;
}

// The rest is the same for every grammar, but for the spellings.

)";

// It splits the input as read_word() does.
constexpr std::string_view scanner_and_helpers = R"(
char *input;
char *splits;              // From this offset to the next space, the input consists of terminals.
int start, end;            // The lookahead is input[start] to input[end - 1].
char wanted[UNKNOWN + 1];  // The lookahead has been compared with these.

int is_space(int at) { return (unsigned char)input[at] <= ' '; }

// Gives the length of the spelling if it stands there, perhaps in quotes, and otherwise 0.
int length_at(int at, const char *text) {
    int is_quoted = input[at] == '\'' || input[at] == '"';
    if (input[at] != text[0] && !is_quoted) return 0;
    int length = strlen(text);
    if (strncmp(input + at, text, length) == 0) return length;
    if (!is_quoted || strncmp(input + at + 1, text, length) != 0) return 0;
    return input[at + length + 1] == input[at] ? length + 2 : 0;
}

// Finds the longest terminal there, if need be one after which the rest splits too.
// Gives its length, or 0.
int longest_at(int at, int must_split, enum Terminal *terminal) {
    int longest = 0;
    for (int i = 0; spellings[i].text != NULL; i++) {
        int length = length_at(at, spellings[i].text);
        if (length > longest && (splits[at + length] || !must_split)) {
            longest = length;
            *terminal = spellings[i].terminal;
        }
    }
    return longest;
}

char *resized(char *block, int size) {
    block = realloc(block, size);
    if (block != NULL) return block;
    printf("the word is too long\n");
    exit(1);
}

void free_input(void) {
    free(input);
    free(splits);
}

void read_input(void) {
    atexit(free_input);
    int length = 0, room = 32;
    input = resized(NULL, room);
    for (int c = getchar(); c != EOF; c = getchar()) {
        input[length++] = c == 0 ? ' ' : c;
        if (length == room) input = resized(input, room *= 2);
    }
    while (length > 0 && is_space(length - 1)) length--;
    input[length] = 0;
    splits = resized(NULL, length + 1);
    enum Terminal terminal;
    for (int at = length; at >= 0; at--) {
        splits[at] = is_space(at) || longest_at(at, 1, &terminal) > 0;
        if (!splits[at] && strcmp(input + at, "$") == 0) {
            input[at] = 0;
            splits[at] = 1;
        }
    }
    if (!splits[0] && strcmp(input, "eps") == 0) input[0] = 0;
}

enum Terminal scan(void) {
    memset(wanted, 0, sizeof wanted);
    enum Terminal terminal = EPSILON;
    while (terminal == EPSILON) {
        for (start = end; input[start] != 0 && is_space(start);) start++;
        if (input[start] == 0) {
            start = end;
            return END;
        }
        terminal = UNKNOWN;
        end = start + longest_at(start, splits[start], &terminal);
    }
    if (terminal == UNKNOWN) {
        do end++; while (!splits[end]);
    }
    return terminal;
}

void reject(void) {
    int line = 1, column = 1, count = 0;
    for (int at = 0; at < start; at++) {
        if ((input[at] & 0xC0) != 0x80) column++;  // Further bytes of a character do not count.
        if (input[at] == '\n') {
            line++;
            column = 1;
        }
    }
    printf("unexpected token [%.*s] ", next == END ? 3 : end - start, next == END ? "EOF" : input + start);
    printf("at line %d column %d was expecting ", line, column);
    for (int t = END; t < UNKNOWN; t++) count += wanted[t];
    if (count == 0) printf("nothing");
    for (int t = END; t < UNKNOWN; t++) {
        if (!wanted[t]) continue;
        count--;
        printf("[%s]%s", t == END ? "EOF" : spellings[t - END - 1].text, count > 1 ? ", " : count ? " or " : "");
    }
    printf("\n");
    exit(1);
}

int set_has_next(int first, va_list others) {
    int found = 0;
    for (int terminal = first; terminal != 0; terminal = va_arg(others, int)) {
        wanted[terminal] = 1;
        if (terminal == (int)next || terminal == EPSILON) found = 1;
    }
    return found;
}

int next_in(int first, ...) {
    va_list others;
    va_start(others, first);
    int found = set_has_next(first, others);
    va_end(others);
    return found;
}

void expect(int first, ...) {
    va_list others;
    va_start(others, first);
    int found = set_has_next(first, others);
    va_end(others);
    if (!found) reject();
}

void consume(enum Terminal terminal) {
    expect(terminal, 0);
    next = scan();
}
)";

// Breaks a long line after a space.
std::string wrapped_code(const Phrases& line) {
    const std::string& indentation = line.front().text;
    const bool is_call = line[1].text.ends_with('(');
    std::string text;
    std::size_t column = 0;
    for (const Phrase& phrase : line) {
        const bool may_break = text.ends_with(' ') && column > indentation.size();
        if (may_break && column + phrase.text.size() > max_program_columns) {
            text.back() = '\n';
            const std::string continuation = indentation + (is_call ? "        " : "");
            text += continuation;
            column = continuation.size();
        }
        text += phrase.text;
        column += phrase.text.size();
    }
    return text + "\n";
}

std::string terminal_enum(const DescentCode& code) {
    Phrases line{{"    "}, {"EPSILON = 1, "}};
    for (Symbol terminal = 0; terminal < code.grammar().terminal_count(); ++terminal) {
        line.push_back({code.identifier(terminal) + ", "});
    }
    line.push_back({"UNKNOWN"});
    return fmt::format("enum Terminal {{\n{}}};\n", wrapped_code(line));
}

std::string functions_text(const DescentCode& code) {
    std::string text;
    for (const auto& function : code.parser().functions)
        text += fmt::format("void {}(void);\n", code.identifier(function.first));
    for (std::size_t index = 0; index < code.parser().statements.size(); ++index) {
        const DescentParser::Statement& statement = code.parser().statements[index];
        if (statement.kind == DescentParser::Statement::Kind::function) {
            text += index == 0 ? "\n" : "\n" + c_comment(code.definition_text(statement.symbol)) + "\n";
        }
        text += wrapped_code(code.line_of(index, Mark::none));
    }
    return text;
}

std::string spellings_text(const DescentCode& code) {
    const Grammar& grammar = code.grammar();
    std::string text =
        "struct Spelling {\n    const char *text;\n    enum Terminal terminal;\n} spellings[] = {\n";
    const auto add = [&](std::string_view spelling, std::string_view identifier) {
        text += fmt::format("    {{{}, {}}},\n", c_string(spelling), identifier);
    };
    for (Symbol terminal = 1; terminal < grammar.terminal_count(); ++terminal) {
        add(grammar.name(terminal), code.identifier(terminal));
    }
    for (const std::string_view nothing : {"ε", "ϵ", "\u00A0"}) add(nothing, "EPSILON");
    for (Symbol terminal = 1; terminal < grammar.terminal_count(); ++terminal) {
        const std::string& name = grammar.name(terminal);
        if (unquoted(name) != name) add(unquoted(name), code.identifier(terminal));
        if (name == "-") add("−", code.identifier(terminal));
    }
    return text + "    {NULL, UNKNOWN},\n};\n";
}

}  // namespace

Product descent_program(const DescentCode& code, std::string_view word) {
    std::string text =
        fmt::format("{}{}{}{}{}{}{}", program_head, terminal_enum(code), helper_declarations,
                    functions_text(code), main_function, spellings_text(code), scanner_and_helpers);
    const std::size_t parse_function = text.find("\nvoid parse(void) {");
    RCMA_ASSERT(parse_function != std::string::npos, "the program has a function parse");
    const int line = SourceFile("", text).line_of(static_cast<std::uint32_t>(parse_function + 1));
    return {"c", std::move(text), std::string(word) + "\n", line};
}

}  // namespace rcma::lab
