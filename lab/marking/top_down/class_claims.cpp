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

// Finds a sentence that claims it, perhaps with a reason behind. A task that has been copied only asks.
std::optional<Span> sentence_claiming(AnswerPiece whole, const std::string& claim) {
    constexpr std::string_view ends[] = {".", ",", ":", " because ", " since ", " as "};
    for (std::size_t place = whole.text.find(claim); place != std::string_view::npos;
         place = whole.text.find(claim, place + 1)) {
        const std::string_view before = whole.text.substr(0, place);
        const std::string_view behind = whole.text.substr(place + claim.size());
        if (before.ends_with("hether the ") || before.ends_with("if the ") || before.ends_with("If the "))
            continue;
        if (std::any_of(std::begin(ends), std::end(ends),
                        [&](std::string_view end) { return behind.starts_with(end); }))
            return whole.part(place, place + claim.size()).span;
    }
    return std::nullopt;
}

}  // namespace

std::vector<GrammarClassClaim> take_class_claims(std::string_view answer, std::vector<AnswerLine>& lines,
                                                 std::string_view class_name) {
    std::vector<GrammarClassClaim> claims;
    const std::string bare_class = bare_word(class_name);
    std::erase_if(lines, [&](const AnswerLine& line) {
        const std::optional<bool> holds = class_claim_in(line.piece, bare_class);
        if (holds) claims.push_back({*holds, line.piece.span});
        return holds.has_value();
    });
    const AnswerPiece whole = piece_of(answer);
    for (const bool holds : {true, false}) {
        const std::string claim = fmt::format("grammar is {}{}", holds ? "" : "not ", class_name);
        if (const std::optional<Span> span = sentence_claiming(whole, claim))
            claims.push_back({holds, *span});
    }
    return claims;
}

std::optional<Mistake> wrong_class_claim(const std::vector<GrammarClassClaim>& claims,
                                         std::string_view class_name, bool holds, const std::string& reason) {
    for (const GrammarClassClaim& claim : claims) {
        if (claim.holds == holds) continue;
        Mistake mistake{fmt::format("the grammar is {}{}", holds ? "" : "not ", class_name), reason,
                        claim.span};
        mistake.details["class"] = std::string(class_name);
        return mistake;
    }
    return std::nullopt;
}

}  // namespace rcma::lab
