// Reads actions, and the names of states.
#include <algorithm>
#include <charconv>

#include "lab/marking/bottom_up/lr_answer_parts.hpp"
#include "lab/marking/pushdown/configuration_spellings.hpp"
#include "lab/marking/pushdown/run_answers.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view action_separators = " \t,;/";

constexpr std::size_t max_actions_in_cell = 200;
constexpr std::size_t max_actions_in_line = 2'000;

// Gives what follows the first of those words that the piece starts with, in any case.
std::optional<AnswerPiece> after_verb(AnswerPiece piece, const std::vector<std::string_view>& verbs) {
    for (const std::string_view verb : verbs) {
        if (lower_case(piece.text.substr(0, verb.size())) == verb) return piece.part(verb.size());
    }
    return std::nullopt;
}

std::optional<AnswerPiece> after_reduce(AnswerPiece piece) {
    return after_verb(piece, {"reduce by ", "reduce", "red ", "r"});
}

bool is_within_rule_name(std::string_view text, std::size_t at) {
    return at + 1 < text.size() && text[at] == ',' && text[at + 1] >= '0' && text[at + 1] <= '9';
}

// In "s r2" the second word is an action of its own, and no state.
bool starts_next_action(AnswerPiece word) {
    const std::string lower = lower_case(word.text);
    const bool is_numbered_reduction =
        lower.starts_with('r') && lower.find_first_not_of("0123456789", 1) == std::string::npos;
    return is_numbered_reduction || lower == "s" || lower == "shift" || lower == "reduce" ||
           outcome_spelled(word).has_value();
}

// Gives the places where the first action of the text may end, in rising order. Only a rule has many words.
std::vector<std::size_t> action_ends(AnswerPiece piece, std::size_t longest_rule) {
    constexpr std::size_t usual_count = 4;
    constexpr std::size_t longest_tried = 60;
    std::vector<std::size_t> ends;
    std::size_t count = usual_count;
    for (std::size_t at = 0; ends.size() < count && at < piece.text.size();) {
        const std::size_t begin = piece.text.find_first_not_of(" \t", at);
        at = std::min(piece.text.find_first_of(action_separators, begin + 1), piece.text.size());
        if (has_rule_arrow(piece.part(begin, at))) {
            if (count > usual_count) break;
            count += 1 + std::min(longest_rule, longest_tried);
        }
        ends.push_back(at);
    }
    return ends;
}

}  // namespace

// A number alone counts the file's rules from 1, as the Dragon Book does.
std::optional<RuleIndex> LrPartReader::rule_spelled(AnswerPiece piece) const {
    if (piece.text.starts_with('(') && piece.text.ends_with(')'))
        piece = piece.part(1, piece.text.size() - 1);
    const std::vector<Rule>& written = table_.analysed().whole.rules();
    std::size_t number = 0;
    const char* const end = piece.text.data() + piece.text.size();
    const std::from_chars_result read = std::from_chars(piece.text.data(), end, number);
    if (read.ptr == end && read.ec == std::errc() && number < written.size()) {
        const auto found = rules_.find({written[number].left, written[number].right});
        return found != rules_.end() ? std::optional(found->second) : std::nullopt;
    }
    const bool may_be_numbered =
        piece.text.find_last_of("0123456789") + 1 == piece.text.size() && words_of(piece).size() <= 2;
    if (!may_be_numbered && !has_rule_arrow(piece)) return std::nullopt;
    Diagnostics unheard;
    return symbols_.rule(piece, unheard);
}

std::optional<StatedLrAction> LrPartReader::action_spelled(AnswerPiece piece, bool is_in_parse) const {
    const auto reduction = [&](RuleIndex rule) {
        return StatedLrAction{{LrAction::Kind::reduce, rule}, {}, piece.span};
    };
    if (const std::optional<bool> is_accepted = outcome_spelled(piece))
        return *is_accepted ? reduction(start_rule) : StatedLrAction{.span = piece.span};
    if (piece.text == "-" || piece.text == "–") return StatedLrAction{.span = piece.span};
    if (piece.text.find(',') != std::string_view::npos || has_rule_arrow(piece)) {
        if (const std::optional<RuleIndex> rule = rule_spelled(piece)) return reduction(*rule);
    }
    if (const std::optional<AnswerPiece> rest = after_reduce(piece)) {
        const std::optional<RuleIndex> rule = rule_spelled(*rest);
        return rule ? std::optional(reduction(*rule)) : std::nullopt;
    }
    const std::optional<AnswerPiece> rest = after_verb(piece, {"shift to ", "shift", "s"});
    if (!rest) return std::nullopt;
    StatedLrAction shift{{LrAction::Kind::shift}, {}, piece.span};
    if (rest->text.empty()) return shift;
    shift.argument = rest;
    const bool is_apart = piece.text[piece.text.size() - rest->text.size() - 1] == ' ';
    const std::optional<Symbol> symbol = symbols_.symbol_spelled(rest->text);
    if (is_in_parse && is_apart && symbol && table_.grammar().is_terminal(*symbol)) return shift;
    return LrStateNames::is_name(rest->text) && !(is_apart && starts_next_action(*rest))
               ? std::optional(shift)
               : std::nullopt;
}

// The signs that part actions stand in rules too, so each action is the longest that can be read.
std::optional<std::vector<StatedLrAction>> LrPartReader::actions(AnswerPiece piece, Diagnostics& diagnostics,
                                                                 bool is_in_parse) const {
    std::vector<StatedLrAction> found;
    while (!piece.text.empty()) {
        if (found.size() == (is_in_parse ? max_actions_in_line : max_actions_in_cell)) {
            diagnostics
                .error("limit", piece.span,
                       "there are more than " + number_text(found.size()) + " actions here")
                .note("an entry has each action once, and a long parse takes several lines");
            return std::nullopt;
        }
        std::vector<std::size_t> ends = action_ends(piece, longest_rule_);
        std::optional<StatedLrAction> action;
        for (; !ends.empty() && !action; ends.pop_back()) {
            // Of S,7 the S alone would pass for a shift.
            if (!is_within_rule_name(piece.text, ends.back()))
                action = action_spelled(piece.part(0, ends.back()), is_in_parse);
        }
        if (!action) {
            diagnostics
                .error("unknown-action", piece.span, "expected a shift, or a reduction by one of the rules")
                .note("write actions as s3, shift, A,0, r A -> a B or acc");
            return std::nullopt;
        }
        found.push_back(*action);
        piece =
            piece.part(piece.text.find_first_not_of(action_separators, action->span.end - piece.span.begin));
    }
    return found;
}

bool LrStateNames::is_name(std::string_view text) {
    constexpr std::size_t longest = 60;
    return !text.empty() && text.size() <= longest &&
           (is_name_character(text.front()) || is_foreign_letter(first_character(text).code)) &&
           text.find_first_of(" \t,;:=()[]|/>") == std::string_view::npos &&
           words_of(piece_of(text)).size() == 1;
}

bool LrStateNames::are_same(std::string_view one, std::string_view other) {
    LrStateNames names;
    const int number = names.number_of(one);
    return names.number_of(other) == number;
}

int LrStateNames::number_of(std::string_view name) {
    std::string spelling = PlainSpelling(name).text;
    const std::size_t digit = spelling.find_first_of("0123456789");
    if (digit != std::string::npos) spelling = lower_case(spelling);
    if (digit != std::string::npos && digit > 1 && spelling[digit - 1] == '_') spelling.erase(digit - 1, 1);
    if (const auto known = by_spelling_.find(spelling); known != by_spelling_.end()) return known->second;

    int number = static_cast<int>(names_.size());
    if (digit != std::string::npos) {
        const std::string index = spelling.substr(spelling.find_first_of("0123456789"));
        const int same = by_index_.emplace(index, number).first->second;
        const bool was_bare = same != number && names_[same].front() >= '0' && names_[same].front() <= '9';
        if (digit == 0 || was_bare) number = same;
        if (was_bare) names_[same] = name;
    }
    if (number == std::ssize(names_)) names_.emplace_back(name);
    by_spelling_.emplace(std::move(spelling), number);
    return number;
}

}  // namespace rcma::lab
