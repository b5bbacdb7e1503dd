#include "lab/titles.hpp"

#include <fmt/core.h>

#include "text/escapes.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {

std::string shown_word(const std::string& word) {
    if (word.empty()) return "ε";
    const bool has_controls =
        std::any_of(word.begin(), word.end(), [](char byte) { return byte >= 0 && byte < ' '; });
    return abbreviate(has_controls || trimmed(word) != word ? escape(word) : valid_utf8(word), 100);
}

std::string title_of(const Study& study, const Topic& topic, const std::optional<std::string>& word,
                     std::optional<bool> accepted) {
    if (!word)
        return fmt::format("{} for {}", topic.title, name_without_folder(study.sources()[main_file].name()));
    const char* outcome = !accepted ? "" : *accepted ? ": accepted" : ": rejected";
    return fmt::format("{} on {}{}", topic.title, abbreviate(shown_word(*word), 40), outcome);
}

}  // namespace rcma::lab
