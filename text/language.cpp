#include "text/language.hpp"

#include "text/unicode.hpp"

namespace rcma {

std::string_view name_of(Language language) {
    if (language == Language::assembly) return "rcma";
    return language == Language::c ? "c" : "mc";
}

std::optional<Language> language_named(std::string_view name) {
    for (const Language language : {Language::mc, Language::c, Language::assembly}) {
        if (lower_case(name) == name_of(language)) return language;
    }
    return std::nullopt;
}

std::optional<Language> language_of_file(std::string_view path) {
    const std::size_t dot = path.rfind('.');
    if (dot == std::string_view::npos) return std::nullopt;
    return language_named(path.substr(dot + 1));
}

}  // namespace rcma
