// A user's source file, read and decoded, with what is needed to translate it and to save it again.
#pragma once

#include <optional>
#include <string>

#include "text/encoding.hpp"
#include "text/language.hpp"

namespace rcma {

struct SourceText {
    std::string name;    // What messages call the file.
    std::string folder;  // The folder in which #include may read files. If it is empty, there is none.
    std::string text;
    TextFormat format;
    Language language = Language::mc;
};

struct LoadFailure {
    enum class Cause { unknown_language, unreadable, no_text };

    Cause cause = Cause::unreadable;
    std::string message;  // A whole sentence that names the file.
};

// The path "-" means standard input. Without a language, the path's ending gives it.
Result<SourceText, LoadFailure> load_source(const std::string& path, std::optional<Language> language,
                                            const std::optional<TextFormat>& encoding = std::nullopt);

// The same for bytes that are already in memory.
Result<SourceText, LoadFailure> decode_source(const std::string& name, std::string_view bytes,
                                              std::optional<Language> language,
                                              const std::optional<TextFormat>& encoding = std::nullopt);

}  // namespace rcma
