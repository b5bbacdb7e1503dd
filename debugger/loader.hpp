// From a file of any of the three kinds to a program.
#pragma once

#include "compiler/compiler.hpp"
#include "text/encoding.hpp"

namespace rcma {

struct SourceText {
    std::string name;    // For messages.
    std::string folder;  // That #include may read; none if empty.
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
std::optional<LoadFailure> load_source(const std::string& path, std::optional<Language> language,
                                       SourceText& source);

// The same for bytes that are already in memory.
std::optional<LoadFailure> decode_source(const std::string& name, std::string_view bytes,
                                         std::optional<Language> language, SourceText& source);

// Assembles or compiles.
Translation translate(const SourceText& source);

}  // namespace rcma
