#include "lab/marking/top_down/class_claims.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcma::lab {
namespace {

std::optional<bool> class_claim_in(AnswerPiece line, const std::string& bare_class) {
    constexpr std::string_view fillers[] = {"so", "the", "this", "grammar", "g", "it", "is"};
    std::optional<bool> holds;
    bool names_class = false;
    if (line.text.find_first_of("|{>[") != std::string_view::npos) return std::nullopt;
    for (const AnswerPiece& word : words_of(line)) {
        const std::string bare = bare_word(word.text);
        const bool is_denial = bare == "no" || bare == "not" || bare == "false" || bare == "isnt";
        if (bare == bare_class) {
            names_class = true;
        } else if (is_denial || bare == "yes" || bare == "true") {
            if (holds == is_denial) return std::nullopt;
            holds = !is_denial;
        } else if (word.text != "=" && word.text != ":" &&
                   std::find(std::begin(fillers), std::end(fillers), bare) == std::end(fillers)) {
            return std::nullopt;
        }
    }
    // The name alone may be a heading.
    if (!holds && names_class && words_of(line).size() > 1) return true;
    return holds;
}

}  // namespace

std::vector<TopDownClassClaim> take_class_claims(std::string_view answer, std::vector<AnswerLine>& lines,
                                                 std::string_view class_name) {
    std::vector<TopDownClassClaim> claims;
    const std::string bare_class = bare_word(class_name);
    std::erase_if(lines, [&](const AnswerLine& line) {
        const std::optional<bool> holds = class_claim_in(line.piece, bare_class);
        if (holds) claims.push_back({*holds, line.piece.span});
        return holds.has_value();
    });
    const AnswerPiece whole = piece_of(answer);
    for (const bool holds : {true, false}) {
        const std::string ending = fmt::format("grammar is {}{}.", holds ? "" : "not ", class_name);
        const std::size_t place = whole.text.find(ending);
        if (place != std::string_view::npos)
            claims.push_back({holds, whole.part(place, place + ending.size()).span});
    }
    return claims;
}

std::optional<Mistake> wrong_class_claim(const std::vector<TopDownClassClaim>& claims,
                                         std::string_view class_name, bool holds, const std::string& reason) {
    for (const TopDownClassClaim& claim : claims) {
        if (claim.holds == holds) continue;
        Mistake mistake{fmt::format("the grammar is {}{}", holds ? "" : "not ", class_name), reason,
                        claim.span};
        mistake.details["class"] = std::string(class_name);
        return mistake;
    }
    return std::nullopt;
}

}  // namespace rcma::lab
