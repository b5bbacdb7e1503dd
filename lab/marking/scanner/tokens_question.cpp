// The tokens that a scanner makes of a text.
#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/stated_run.hpp"
#include "lab/marking/scanner/scanned_text.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class TokensQuestion : public RegularQuestion {
public:
    TokensQuestion(ScannedText scanned, bool recovers) : scanned_(std::move(scanned)), recovers_(recovers) {}

    std::string task() const override {
        constexpr std::size_t most_columns = 100;
        std::string text;
        for (const char32_t letter : scanned_.text()) text += label_text(letter);
        return fmt::format(
            "Scan '{}', and give each token with its text. The longest match wins, and then the first "
            "rule.{}",
            abbreviate(text, most_columns),
            recovers_ ? " Where no rule matches, write error and drop one letter." : "");
    }

    std::string sample() const override { return "Letters(xy) Number(42) error\n"; }

    std::string solution() const override {
        std::string text = "Token | Text\n";
        for (const Scan::Match& match : scanned_.matches()) {
            if (!scanned_.is_skipped(match))
                text +=
                    fmt::format("{} | {}\n", scanned_.token_of(match), word_text(scanned_.text_of(match)));
        }
        return text;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        Worksheet sheet{
            .title = "Tokens",
            .instruction =
                "Give the text of the next token, and its name. Put a text with spaces in quotes. "
                "Where no rule matches, give the first letter and 'error'.",
            .aids = {rules_figure()},
            .table = {.heading = {{{"Rest"}}, {{"Text"}}, {{"Token"}}}},
            .is_stepwise = true};
        for (const Scan::Match& match : scanned_.matches()) {
            if (scanned_.is_skipped(match)) continue;
            if (sheet.blanks.size() >= max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
            const std::string place = fmt::format("at {}:{}", match.position.line, match.position.column);
            sheet.table.rows.push_back({{{word_text(scanned_.rest_at(match))}}});
            add_blank_cell(sheet, "The text " + place, word_text(scanned_.text_of(match)),
                           [this, &match](AnswerPiece entry) { return mark_text(match, entry); });
            add_blank_cell(sheet, "The token " + place, scanned_.token_of(match),
                           [this, &match](AnswerPiece entry) { return mark_token(match, entry); });
        }
        return std::vector{sheet.blanks.empty() ? answer_field("Tokens", {rules_figure()})
                                                : std::move(sheet)};
    }

private:
    using Match = Scan::Match;
    static constexpr std::size_t max_quoted_columns = 40;

    Figure rules_figure() const {
        Table table{.heading = {{{"Rule"}}, {{"Action"}}, {{"Matches"}}}};
        const Excerpt rows = rows_around(0, scanned_.scanner().rules.size(), {});
        for (int rule = 0; rule < static_cast<int>(rows.end); ++rule) {
            constexpr std::size_t most_columns = 24;
            table.rows.push_back(rule_cells(scanned_.scanner(), rule, Mark::none));
            table.rows.back().push_back({{abbreviate(scanned_.scanner().rules[rule].text, most_columns),
                                          rule_meaning(scanned_.scanner(), rule)}});
        }
        return {"rules", "Rules", rows.note(), Figure::Place::side, std::move(table)};
    }

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::vector<StatedToken> tokens =
            read_stated_tokens(answer.text, scanned_.names(), diagnostics);
        const auto is_listed = [this](const Match& match) { return !scanned_.is_skipped(match); };
        auto match = scanned_.matches().begin();
        for (std::size_t number = 0; number < tokens.size(); ++number, ++match) {
            const StatedToken& token = tokens[number];
            // An answer may list what is skipped, or leave it out.
            const bool lists_skip = match != scanned_.matches().end() && scanned_.is_skipped(*match) &&
                                    !scanned_.names().is_exactly("skip") &&
                                    scanned_.names().means(token.name.text, "skip");
            if (!lists_skip) match = std::find_if(match, scanned_.matches().end(), is_listed);
            if (match == scanned_.matches().end()) return {extra_token_mistake(token, number)};
            if (std::optional<TokenFlaw> flaw = scanned_.flaw_of(*match, token))
                return {mistake_at(*match, number,
                                   fmt::format("token {} is not {}", number + 1,
                                               quote(abbreviate(token.whole.text, max_quoted_columns))),
                                   *flaw, token.whole.span)};
        }
        match = std::find_if(match, scanned_.matches().end(), is_listed);
        if (match != scanned_.matches().end()) {
            return {mistake_at(
                *match, tokens.size(), "the answer ends before " + quoted_word(scanned_.rest_at(*match)),
                {"missing_token", "the scanner goes on until the text is used up, or says error"}, {})};
        }
        return verdict_mistake(answer.text);
    }

    Mistake mistake_at(const Match& match, std::size_t number, std::string message, const TokenFlaw& flaw,
                       Span span) const {
        Mistake mistake{std::move(message), flaw.reason, span,
                        utf8_of(scanned_.rest_at(match).substr(
                            0, std::max(flaw.length, scanned_.text_of(match).size())))};
        mistake.details["kind"] = flaw.kind;
        mistake.details["token"] = number + 1;
        mistake.details["offset"] = match.begin;
        return mistake;
    }

    bool has_errors() const {
        return std::any_of(scanned_.matches().begin(), scanned_.matches().end(),
                           [](const Match& match) { return match.rule == no_rule; });
    }

    Mistake extra_token_mistake(const StatedToken& token, std::size_t number) const {
        Mistake mistake{fmt::format("token {} is one too many", number + 1),
                        has_errors() && !recovers_ ? "the scanner stops at its first error"
                                                   : "the tokens before it have used up the text",
                        token.whole.span, utf8_of(scanned_.text())};
        mistake.details["kind"] = "extra_token";
        mistake.details["token"] = number + 1;
        return mistake;
    }

    std::optional<Mistake> verdict_mistake(std::string_view answer) const {
        for (const RunVerdict& verdict : printed_verdicts(answer)) {
            if (verdict.is_accepted != has_errors()) continue;
            Mistake mistake{fmt::format("the text is not {}", verdict.is_accepted ? "accepted" : "rejected"),
                            "a text is accepted if the scanner finds no error in it", verdict.span,
                            utf8_of(scanned_.text())};
            mistake.details["kind"] = "verdict";
            return mistake;
        }
        return std::nullopt;
    }

    EntryMark mark_text(const Match& match, AnswerPiece entry) const {
        if (const std::optional<TokenFlaw> flaw = scanned_.text_flaw(match, entry))
            return entry_wrong_since(flaw->reason);
        return entry_right_since(match.rule == no_rule ? "no rule matches here"
                                                       : "no rule matches anything longer here");
    }

    EntryMark mark_token(const Match& match, AnswerPiece entry) const {
        if (const std::optional<TokenFlaw> flaw =
                scanned_.flaw_of(match, token_in_word(entry, scanned_.names())))
            return entry_wrong_since(flaw->reason);
        if (match.rule == no_rule) return entry_right_since("no rule matches here");
        return entry_right_since(fmt::format("{} is the first that matches {}",
                                             rule_text(scanned_.scanner(), match.rule),
                                             quoted_word(scanned_.text_of(match))));
    }

    ScannedText scanned_;
    bool recovers_;
};

}  // namespace

Asked ask_for_tokens(SharedScanner scanner, SharedJointAutomaton joint, std::string_view text,
                     bool recovers) {
    std::u32string letters = characters_of(text);
    Result<Scan, Refusal> result = scan(*scanner, joint->automaton, letters, recovers);
    if (!result) return result.problem();
    return ask<TokensQuestion>(
        ScannedText(std::move(scanner), std::move(joint), std::move(letters), std::move(*result)), recovers);
}

}  // namespace rcma::lab
