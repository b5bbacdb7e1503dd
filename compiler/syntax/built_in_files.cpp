#include "compiler/syntax/built_in_files.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "compiler/syntax/lexer.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

using FileByName = std::unordered_map<std::string_view, std::string_view>;

constexpr std::pair<std::string_view, std::string_view> other_header_names[] = {
    {"alloc.h", "stdlib.h"}, {"alloca.h", "stdlib.h"},  {"crtdbg.h", "stddef.h"},  {"getopt.h", "unistd.h"},
    {"io.h", "unistd.h"},    {"malloc.h", "stdlib.h"},  {"mem.h", "string.h"},     {"memory.h", "string.h"},
    {"pch.h", "stddef.h"},   {"process.h", "stdlib.h"}, {"strings.h", "string.h"}, {"tgmath.h", "math.h"},
};

// This needs no parser, because our files are written plainly: a name is declared by `#define`, or it stands
// outside all brackets, after the type that starts its line and before any initialiser.
void index_file(const EmbeddedFile& file, FileByName& index) {
    Lexer lexer(file.content, no_file, Language::c);
    int depth = 0;
    bool is_directive = false;
    Token previous;
    for (Token token = lexer.next(); !token.is(TokenKind::end);
         previous = std::exchange(token, lexer.next())) {
        if (token.starts_line) is_directive = token.is(TokenKind::hash);
        if (token.is(TokenKind::left_paren) || token.is(TokenKind::left_brace)) ++depth;
        if (token.is(TokenKind::right_paren) || token.is(TokenKind::right_brace)) --depth;
        const bool is_declared = is_directive
                                     ? previous.text == "define"
                                     : depth == 0 && !token.starts_line && !is_tag_keyword(previous.kind);
        if (token.is(TokenKind::identifier) && is_declared) index.try_emplace(token.text, file.name);
    }
}

// A name that several headers declare is found in the best known of them.
FileByName index_of_files(std::string_view ending) {
    FileByName index;
    for (const bool is_best_known : {true, false}) {
        for (const EmbeddedFile& file : library_files()) {
            if (file.name.ends_with(ending) &&
                (file.name.starts_with("std") || file.name == "time.h") == is_best_known)
                index_file(file, index);
        }
    }
    return index;
}

std::string_view file_in(const FileByName& index, std::string_view name) {
    const auto found = index.find(name);
    return found != index.end() ? found->second : "";
}

}  // namespace

std::string_view header_declaring(std::string_view name) {
    static const FileByName headers = index_of_files(".h");
    return file_in(headers, name);
}

std::string_view source_defining(std::string_view name) {
    static const FileByName sources = index_of_files(".c");
    return file_in(sources, name);
}

const EmbeddedFile* find_header(std::string_view name) {
    std::string wanted = lower_case(name);
    std::replace(wanted.begin(), wanted.end(), '\\', '/');
    for (const auto& [other, standard] : other_header_names) {
        if (other == wanted) wanted = standard;
    }
    return wanted.ends_with(".h") ? find_file(library_files(), wanted) : nullptr;
}

}  // namespace rcma::compiler
