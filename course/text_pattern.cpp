#include "course/text_pattern.hpp"

namespace rcma::course {

std::string filled_pattern(std::string_view pattern, PatternRules rules, lab::Dice& dice) {
    std::string text(pattern);
    for (std::size_t at = text.find('$'); at != std::string::npos; at = text.find('$', at)) {
        const char letter = text[at + 1];
        RCMA_ASSERT(rules.contains(letter), "a pattern has a rule for each of its letters");
        const std::string chosen = dice.one_of(rules[letter]);
        if (letter >= 'a') rules[letter] = {chosen};
        text.replace(at, 2, chosen);
    }
    return text;
}

}  // namespace rcma::course
