// A text that has been scanned, which says what is wrong with a token that a student gives for one of its
// matches.
#pragma once

#include "lab/marking/scanner/scanner_questions.hpp"
#include "lab/marking/scanner/stated_tokens.hpp"
#include "lab/scanner/longest_match.hpp"

namespace rcma::lab {

struct TokenFlaw {
    const char* kind = "";
    std::string reason;
    std::size_t length =
        0;  // So many letters from the token's start show it, if the token itself is too short.
};

class ScannedText {
public:
    using Match = Scan::Match;

    ScannedText(SharedScanner scanner, SharedJointAutomaton joint, std::u32string text, Scan scan);

    const Scanner& scanner() const { return *scanner_; }
    const TokenNames& names() const { return names_; }
    const std::u32string& text() const { return text_; }
    const std::vector<Match>& matches() const { return scan_.matches; }

    bool is_skipped(const Match& match) const;
    std::u32string_view text_of(const Match& match) const;
    // Gives the match and all that follows it.
    std::u32string_view rest_at(const Match& match) const;
    std::string token_of(const Match& match) const;

    std::optional<TokenFlaw> flaw_of(const Match& match, const StatedToken& token) const;
    std::optional<TokenFlaw> text_flaw(const Match& match, AnswerPiece written) const;

private:
    bool does(const Match& match, ScannerAction::Kind kind) const;
    bool is_name_of(int rule, AnswerPiece name, std::u32string_view text) const;
    std::optional<TokenFlaw> name_flaw(const Match& match, AnswerPiece name) const;
    int scanner_state_at(const Match& match) const;

    SharedScanner scanner_;
    SharedJointAutomaton joint_;
    std::u32string text_;
    Scan scan_;
    TokenNames names_;
};

}  // namespace rcma::lab
