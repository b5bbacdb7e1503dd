#include "compiler/syntax/built_in_files.hpp"

#include <unordered_map>
#include <utility>

#include "compiler/syntax/lexer.hpp"

namespace rcma::compiler {
namespace {

using HeaderByName = std::unordered_map<std::string_view, std::string_view>;

// This needs no parser, because our headers are written plainly: a name is declared by `#define`, or
// it stands outside all parentheses and after the type that starts its line.
void index_header(const EmbeddedFile& header, HeaderByName& index) {
    Lexer lexer(header.content, no_file, Language::c);
    int depth = 0;
    bool is_directive = false;
    Token previous;
    for (Token token = lexer.next(); !token.is(TokenKind::end);
         previous = std::exchange(token, lexer.next())) {
        if (token.starts_line) is_directive = token.is(TokenKind::hash);
        if (token.is(TokenKind::left_paren)) ++depth;
        if (token.is(TokenKind::right_paren)) --depth;
        const bool is_declared = is_directive ? previous.text == "define" : depth == 0 && !token.starts_line;
        if (token.is(TokenKind::identifier) && is_declared) index.try_emplace(token.text, header.name);
    }
}

}  // namespace

std::string_view header_declaring(std::string_view name) {
    static const HeaderByName headers = [] {
        HeaderByName index;
        for (const EmbeddedFile& file : library_files()) {
            if (file.name.ends_with(".h")) index_header(file, index);
        }
        return index;
    }();
    const auto found = headers.find(name);
    return found != headers.end() ? found->second : "";
}

}  // namespace rcma::compiler
