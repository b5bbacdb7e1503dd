#include "text/source_text.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "text/files.hpp"

namespace rcma {

Result<SourceText, LoadFailure> load_source(const std::string& path, std::optional<Language> language,
                                            const std::optional<TextFormat>& encoding) {
    const bool is_input = path == "-";
    const Result<std::string> bytes = is_input ? read_stream(stdin) : read_file(path);
    if (!bytes) {
        return LoadFailure{LoadFailure::Cause::unreadable,
                           fmt::format("cannot read '{}': {}", path, bytes.error())};
    }
    if (is_input) language = language.value_or(Language::mc);
    Result<SourceText, LoadFailure> source =
        decode_source(is_input ? "<stdin>" : path, *bytes, language, encoding);
    if (source) {
        const std::filesystem::path folder = std::filesystem::path(path).parent_path();
        source->folder = folder.empty() ? "." : folder.string();
    }
    return source;
}

Result<SourceText, LoadFailure> decode_source(const std::string& name, std::string_view bytes,
                                              std::optional<Language> language,
                                              const std::optional<TextFormat>& encoding) {
    if (!language) language = language_of_file(name);
    if (!language) {
        return LoadFailure{
            LoadFailure::Cause::unknown_language,
            fmt::format("cannot tell the language of '{}': its name must end in .mc, .c or .rcma", name)};
    }
    Result<DecodedText> decoded = decode(bytes, encoding);
    if (!decoded) {
        return LoadFailure{LoadFailure::Cause::no_text,
                           fmt::format("cannot use '{}': {}", name, decoded.error())};
    }
    return SourceText{name, "", std::move(decoded->text), decoded->format, *language};
}

}  // namespace rcma
