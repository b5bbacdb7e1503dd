#include "debugger/loader.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "asm/assembler.hpp"
#include "text/files.hpp"

namespace rcma {

std::optional<LoadFailure> load_source(const std::string& path, std::optional<Language> language,
                                       SourceText& source) {
    const bool is_input = path == "-";
    const Result<std::string> bytes = is_input ? read_stream(stdin) : read_file(path);
    if (!bytes)
        return LoadFailure{LoadFailure::Cause::unreadable,
                           fmt::format("cannot read '{}': {}", path, bytes.error())};
    if (is_input) language = language.value_or(Language::mc);
    if (auto failure = decode_source(is_input ? "<stdin>" : path, *bytes, language, source)) return failure;
    const std::filesystem::path folder = std::filesystem::path(path).parent_path();
    source.folder = folder.empty() ? "." : folder.string();
    return std::nullopt;
}

std::optional<LoadFailure> decode_source(const std::string& name, std::string_view bytes,
                                         std::optional<Language> language, SourceText& source) {
    if (!language) language = language_of_file(name);
    if (!language) {
        return LoadFailure{
            LoadFailure::Cause::unknown_language,
            fmt::format("cannot tell the language of '{}': its name must end in .mc, .c or .rcma", name)};
    }
    Result<DecodedText> decoded = decode(bytes);
    if (!decoded)
        return LoadFailure{LoadFailure::Cause::no_text,
                           fmt::format("cannot use '{}': {}", name, decoded.error())};
    source = {name, "", std::move(decoded->text), decoded->format, *language};
    return std::nullopt;
}

Translation translate(const SourceText& source) {
    SourceFile file(source.name, source.text);
    if (source.language == Language::assembly) return assemble(std::move(file));
    Compilation compiled = compile(std::move(file), {source.language, source.folder});
    return {std::move(compiled.sources), std::move(compiled.program), std::move(compiled.diagnostics)};
}

}  // namespace rcma
