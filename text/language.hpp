// The three kinds of source file.
#pragma once

#include <optional>
#include <string_view>

namespace rcma {

enum class Language { mc, c, assembly };

// "mc", "c" or "rcma": both the file ending and the word for --language.
std::string_view name_of(Language language);
std::optional<Language> language_named(std::string_view name);
std::optional<Language> language_of_file(std::string_view path);

}  // namespace rcma
