#include "compiler/includes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compiler/syntax/parser.hpp"
#include "text/embedded_file.hpp"
#include "text/encoding.hpp"
#include "text/files.hpp"
#include "text/spelling.hpp"

namespace rcma {

std::span<const EmbeddedFile> library_files();

namespace compiler {
namespace {

namespace fs = std::filesystem;

constexpr std::pair<std::string_view, std::string_view> absent_headers[] = {
    {"float.h", "floating point is not supported"},
    {"complex.h", "floating point is not supported"},
    {"stdarg.h", "variadic functions are not supported"},
};

// Outside all parentheses a header holds only keywords, the names that it declares, and a few that it uses.
void index_header(const EmbeddedFile& header, std::unordered_map<std::string_view, std::string_view>& index) {
    Lexer lexer(header.content, no_file, Language::c);
    int depth = 0;
    bool is_directive = false;
    Token previous;
    for (Token token = lexer.next(); !token.is(TokenKind::end);
         previous = std::exchange(token, lexer.next())) {
        if (token.starts_line) is_directive = token.is(TokenKind::hash);
        depth += static_cast<int>(token.is(TokenKind::left_paren)) -
                 static_cast<int>(token.is(TokenKind::right_paren));
        const bool is_declared = is_directive ? previous.text == "define" : depth == 0 && !token.starts_line;
        if (token.is(TokenKind::identifier) && is_declared) index.try_emplace(token.text, header.name);
    }
}

std::string missing_header_message(std::string_view name) {
    for (const auto& [header, reason] : absent_headers) {
        if (header == name) return fmt::format("there is no <{}>: {}", name, reason);
    }
    NearestName nearest(name);
    for (const EmbeddedFile& file : library_files()) nearest.consider(file.name);
    const auto hint = nearest.hint();
    return fmt::format("there is no built-in header {}{}", quote(name), hint ? "; " + *hint : "");
}

}  // namespace

std::string_view find_header(std::string_view name) {
    static const auto headers = [] {
        std::unordered_map<std::string_view, std::string_view> index;
        for (const EmbeddedFile& file : library_files()) {
            if (file.name.ends_with(".h")) index_header(file, index);
        }
        return index;
    }();
    const auto found = headers.find(name);
    return found != headers.end() ? found->second : "";
}

std::optional<FileIndex> Includes::built_in(std::string_view name) {
    const EmbeddedFile* file = find_file(library_files(), name);
    if (file == nullptr) return std::nullopt;
    const auto [entry, is_new] = loaded_.try_emplace(fmt::format("<{}>", name));
    if (is_new) entry->second = sources_.add({entry->first, std::string(file->content), true});
    return entry->second;
}

Result<FileIndex> Includes::resolve(std::string_view name, bool is_quoted, FileIndex from) {
    if (const auto known = resolved_.find({from, std::string(name)}); is_quoted && known != resolved_.end())
        return known->second;
    const fs::path written =
        (from == main_file ? fs::path(folder_) : fs::path(sources_[from].name()).parent_path()) / name;
    std::error_code ignored;
    if (is_quoted && !folder_.empty() && fs::exists(written, ignored)) {
        Result<FileIndex> file = read(written, name);
        if (file) resolved_[{from, std::string(name)}] = *file;
        return file;
    }
    if (const auto header = name.ends_with(".h") ? built_in(name) : std::nullopt) return *header;
    if (!is_quoted) return Failure{missing_header_message(name)};
    return Failure{
        fmt::format("cannot include {}: there is no such file in the source's folder", quote(name))};
}

Result<FileIndex> Includes::read(const fs::path& written, std::string_view name) {
    const auto refuse = [&](std::string_view reason) {
        return Failure{fmt::format("cannot include {}: {}", quote(name), reason)};
    };
    std::error_code error;
    const fs::path root = fs::canonical(folder_, error);
    const fs::path real = error ? fs::path() : fs::canonical(written, error);
    if (error) return refuse(error.message());
    if (std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first != root.end()) {
        return refuse("it lies outside the source's folder");
    }
    if (const auto known = loaded_.find(real.string()); known != loaded_.end()) return known->second;
    if (!fs::is_regular_file(real, error)) return refuse("it is no plain file");
    const Result<std::string> bytes = read_file(real.string());
    if (!bytes) return refuse(bytes.error());
    Result<DecodedText> decoded = decode(*bytes);
    if (!decoded) return refuse(decoded.error());
    const fs::path shown = (fs::path(folder_) / real.lexically_relative(root)).lexically_normal();
    return loaded_[real.string()] = sources_.add({shown.string(), std::move(decoded->text)});
}

Unit Includes::parse(std::string_view file_name) {
    Preprocessor tokens(context_, *this, built_in(file_name).value_or(main_file), Language::c);
    return Parser(context_, tokens, Language::c, find_header).parse_unit();
}

}  // namespace compiler
}  // namespace rcma
