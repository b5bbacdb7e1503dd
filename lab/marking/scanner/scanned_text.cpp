#include "lab/marking/scanner/scanned_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/stated_run.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"

namespace rcma::lab {

ScannedText::ScannedText(SharedScanner scanner, SharedJointAutomaton joint, std::u32string text, Scan scan)
    : scanner_(std::move(scanner)),
      joint_(std::move(joint)),
      text_(std::move(text)),
      scan_(std::move(scan)),
      names_(*scanner_) {}

bool ScannedText::does(const Match& match, ScannerAction::Kind kind) const {
    return match.rule != no_rule && scanner_->rules[match.rule].action.kind == kind;
}

bool ScannedText::is_skipped(const Match& match) const {
    return does(match, ScannerAction::Kind::skip);
}

std::u32string_view ScannedText::rest_at(const Match& match) const {
    return std::u32string_view(text_).substr(match.begin);
}

std::u32string_view ScannedText::text_of(const Match& match) const {
    return rest_at(match).substr(0, match.end - match.begin);
}

std::string ScannedText::token_of(const Match& match) const {
    if (match.rule == no_rule) return "error";
    const bool is_itself = does(match, ScannerAction::Kind::itself);
    return is_itself ? "<" + word_text(text_of(match)) + ">"
                     : action_name(scanner_->rules[match.rule].action);
}

// Where the token ends is settled before its name.
std::optional<TokenFlaw> ScannedText::flaw_of(const Match& match, const StatedToken& token) const {
    const bool is_itself = does(match, ScannerAction::Kind::itself);
    const bool is_bare_text = is_itself && !text_flaw(match, token.word);
    const std::optional<int> number =
        token.value && match.number > 0 ? whole_number_in(token.value->text) : std::nullopt;
    const bool is_named_by_text =
        !is_bare_text && !names_.knows(token.name.text) && token.name.text != "itself";
    for (const std::optional<AnswerPiece>& text :
         {token.text, number || is_bare_text ? std::nullopt : token.value,
          is_named_by_text ? std::optional(token.name) : std::nullopt}) {
        if (std::optional<TokenFlaw> flaw = text ? text_flaw(match, *text) : std::nullopt) return flaw;
    }
    if (std::optional<TokenFlaw> flaw = is_bare_text ? std::nullopt : name_flaw(match, token.name))
        return flaw;
    if (number && *number != match.number)
        return TokenFlaw{"number", "equal texts have the same number, and each new text gets the next one"};
    if (token.place &&
        line_and_column_in(*token.place) != std::pair(match.position.line, match.position.column))
        return TokenFlaw{"place", fmt::format("it does not start at {}", token.place->text)};
    return std::nullopt;
}

std::optional<TokenFlaw> ScannedText::text_flaw(const Match& match, AnswerPiece written) const {
    const std::u32string_view right = text_of(match);
    const std::u32string raw = characters_of(written.text);
    const std::u32string stated = rest_at(match).starts_with(raw) ? raw : letters_written(written.text);
    if (stated == right || letters_written(written.text) == right || written.text == word_text(right))
        return std::nullopt;
    if (stated.empty() || !rest_at(match).starts_with(stated))
        return TokenFlaw{"text", fmt::format("the text goes on with {}, not with {}",
                                             quoted_word(rest_at(match)), quoted_word(stated))};
    if (stated.size() < right.size())
        return TokenFlaw{
            "longest_match",
            fmt::format("a rule matches more than {}, and the longest match wins", quoted_word(stated))};
    if (match.rule == no_rule)
        return TokenFlaw{"no_match", "no rule matches here, and an error has just one letter", stated.size()};
    return TokenFlaw{"no_match",
                     fmt::format("no rule matches all of {}, so the scanner goes back to where one last did",
                                 quoted_word(stated)),
                     stated.size()};
}

bool ScannedText::is_name_of(int rule, AnswerPiece name, std::u32string_view text) const {
    const ScannerAction& action = scanner_->rules[rule].action;
    if (names_.means(name.text, action_name(action)) || names_.means(name.text, action.token)) return true;
    return action.kind == ScannerAction::Kind::itself &&
           (letters_written(name.text) == text || name.text == word_text(text));
}

std::optional<TokenFlaw> ScannedText::name_flaw(const Match& match, AnswerPiece name) const {
    const bool says_error = names_.means(name.text, "error");
    if (match.rule == no_rule) {
        if (says_error) return std::nullopt;
        return TokenFlaw{"no_match", "no rule matches at " + quoted_word(rest_at(match)),
                         rest_at(match).size()};
    }
    const std::u32string_view text = text_of(match);
    if (is_name_of(match.rule, name, text)) return std::nullopt;
    if (says_error) return TokenFlaw{"wrong_rule", "there is no error here, since a rule matches"};
    // B has passed a state for each prefix of the match.
    std::optional<TokenFlaw> flaw;
    const int part = scanner_state_at(match);
    int state = joint_->automaton.parts[part].start;
    for (std::size_t length = 1; length <= text.size(); ++length) {
        state = joint_->automaton.after(part, state, text[length - 1]);
        for (const int rule : joint_->matching_rules[state]) {
            if (!names_.means(name.text, action_name(scanner_->rules[rule].action))) continue;
            const std::string prefix = quoted_word(text.substr(0, length));
            flaw =
                length < text.size()
                    ? TokenFlaw{"longest_match", fmt::format("{} matches only {}, and the longest match wins",
                                                             rule_text(*scanner_, rule), prefix)}
                    : TokenFlaw{"rule_order",
                                fmt::format("{} matches {}, but so does an earlier rule, which wins",
                                            rule_text(*scanner_, rule), prefix)};
        }
    }
    if (flaw) return flaw;
    return TokenFlaw{"wrong_rule",
                     fmt::format("no rule for {} matches at {}", name.text, quoted_word(rest_at(match)))};
}

int ScannedText::scanner_state_at(const Match& match) const {
    const auto is_before = [&](const Scan::Step& step) { return step.begin < match.begin; };
    return std::partition_point(scan_.steps.begin(), scan_.steps.end(), is_before)->scanner_state;
}

}  // namespace rcma::lab
