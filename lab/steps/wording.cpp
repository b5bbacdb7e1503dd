#include "lab/steps/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcma::lab {

std::string number_text(std::size_t number) {
    if (number < 1000) return std::to_string(number);
    return fmt::format("{},{:03}", number_text(number / 1000), number % 1000);
}

std::string joined(const std::vector<std::string>& texts, std::string_view separator) {
    std::string text;
    for (const std::string& each : texts) {
        if (&each != texts.data()) text += separator;
        text += each;
    }
    return text;
}

std::string listed(const std::vector<std::string>& texts, std::string_view conjunction) {
    constexpr std::size_t most = 8;
    if (texts.size() < 2) return joined(texts, "");
    const bool is_cut = texts.size() > most;
    const std::size_t before_last = std::min(texts.size(), most) - 1;
    const std::string last = is_cut ? number_text(texts.size() - before_last) + " more" : texts.back();
    return fmt::format("{} {} {}", joined({texts.data(), texts.data() + before_last}, ", "), conjunction,
                       last);
}

std::string set_text(const std::vector<std::string>& members) {
    constexpr std::size_t most = 12;
    if (members.empty()) return "∅";
    if (members.size() <= most) return fmt::format("{{{}}}", joined(members, ", "));
    return fmt::format("{{{}, …}}", joined({members.data(), members.data() + most}, ", "));
}

Phrases set_phrases(const Phrases& members) {
    const auto is_hidden = [](const Phrase& member) { return member.mark == Mark::hidden; };
    const bool is_empty = std::all_of(members.begin(), members.end(), is_hidden);
    Phrases phrases{{is_empty ? "∅" : "{"}};
    bool has_shown_one = false;
    for (const Phrase& member : members) {
        if (is_hidden(member)) continue;
        if (has_shown_one) phrases.push_back({", "});
        phrases.push_back(member);
        has_shown_one = true;
    }
    if (!is_empty) phrases.push_back({"}"});
    // The hidden members keep their room behind the set, so that it has no gaps and its column never widens.
    for (const Phrase& member : members) {
        if (is_hidden(member)) phrases.push_back({.text = ", " + member.text, .mark = Mark::hidden});
    }
    return phrases;
}

}  // namespace rcma::lab
