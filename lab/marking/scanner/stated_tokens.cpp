#include "lab/marking/scanner/stated_tokens.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/scanner/topics/scanner_figures.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool is_enclosed(std::string_view text, std::string_view opening, std::string_view closing) {
    return text.size() > opening.size() + closing.size() && text.starts_with(opening) &&
           text.ends_with(closing);
}

bool is_quotation(std::string_view text) {
    return is_enclosed(text, "\"", "\"") || is_enclosed(text, "'", "'");
}

// `<id, 1>` is one word, and a comma between two tokens none.
AnswerPieces token_words(AnswerPiece line, const TokenNames& names) {
    const AnswerPieces words = words_of(line);
    AnswerPieces joined_words;
    for (std::size_t at = 0; at < words.size(); ++at) {
        AnswerPiece word = words[at];
        const std::string_view text = word.text;
        const bool is_open = text.size() > 2 && text.ends_with(',') && !text.ends_with(">,") &&
                             !text.ends_with("),") &&
                             (text.starts_with('<') || text.starts_with('(') || text.starts_with("⟨"));
        if (is_open && at + 1 < words.size())
            word = line.part(word.span.begin - line.span.begin, words[++at].span.end - line.span.begin);
        if (word.text.size() > 1 && word.text.ends_with(',')) word = word.part(0, word.text.size() - 1);
        if (word.text != "," || names.is_open()) joined_words.push_back(word);
    }
    return joined_words;
}

std::vector<StatedToken> tokens_in_table(const HeadedTable& table, const std::vector<AnswerLine>& lines,
                                         const TokenNames& names) {
    const std::size_t token = table.column_titled({"token"}).value_or(0);
    const std::optional<std::size_t> text = table.column_titled({"text", "lexeme"});
    const std::optional<std::size_t> place = table.column_titled({"place"});
    for (std::size_t column = 0; column < table.titles().size(); ++column) {
        if (column == token || column == text || column == place) continue;
        const AnswerPiece title = table.titles()[column];
        throw Misreading{"columns", title.span,
                         fmt::format("the tokens have no column {}", quote(title.text)),
                         "their columns are Place, Token and Text"};
    }
    std::multimap<std::pair<int, int>, StatedToken> by_place;
    for (const AnswerLine& line : lines) {
        const AnswerPieces cells = table.cells_in(line.piece);
        StatedToken stated = token_in_word(cells[token], names);
        stated.whole = line.piece;
        if (text && stated.text) stated.value = stated.text;
        if (text) stated.text = cells[*text];
        if (place) stated.place = cells[*place];
        by_place.emplace(place ? line_and_column_in(cells[*place]) : std::pair(0, 0), stated);
    }
    std::vector<StatedToken> tokens;
    tokens.reserve(by_place.size());
    for (const auto& entry : by_place) tokens.push_back(entry.second);
    return tokens;
}

// Gives the two of `Id x`, `Id: x` or `Id | x`.
std::optional<std::pair<AnswerPiece, AnswerPiece>> name_and_text_in(AnswerPiece line) {
    const AnswerPieces words = words_of(line);
    if (words.size() != 2 && (words.size() != 3 || words[1].text != "|")) return std::nullopt;
    const AnswerPiece name = words.front();
    const bool has_colon = name.text.size() > 1 && name.text.ends_with(':');
    return std::pair(has_colon ? name.part(0, name.text.size() - 1) : name, words.back());
}

// Two words on a line could be two tokens as well, unless the second one is no name.
bool has_row_for_each_token(const std::vector<AnswerLine>& lines, const TokenNames& names) {
    bool has_text = false;
    for (const AnswerLine& line : lines) {
        if (lower_case(line.piece.text) == "error") continue;
        const auto parts = name_and_text_in(line.piece);
        if (!parts || parts->first.text.ends_with(',') || parts->first.text.ends_with(')')) return false;
        const std::string_view second = parts->second.text;
        const std::size_t begin = is_enclosed(second, "<", ">") || is_enclosed(second, "(", ")") ? 1 : 0;
        const std::size_t end = second.find_first_of("(,>", begin);
        const bool is_token =
            names.is_exactly(second) || second == "error" ||
            (end != std::string_view::npos && names.knows(second.substr(begin, end - begin))) ||
            (is_enclosed(second, "<", ">") && is_enclosed(parts->first.text, "<", ">"));
        has_text = has_text || (!is_token && (lines.size() > 1 || !names.is_open()));
    }
    return has_text;
}

}  // namespace

TokenNames::TokenNames(const Scanner& scanner) {
    for (const ScannerRule& rule : scanner.rules) {
        is_open_ = is_open_ || rule.action.kind == ScannerAction::Kind::itself;
        if (rule.action.kind != ScannerAction::Kind::token) continue;
        for (const std::string& name : {rule.action.token, action_name(rule.action)}) {
            names_.insert(name);
            lower_names_.insert(lower_case(name));
        }
    }
}

bool TokenNames::means(std::string_view written, std::string_view name) const {
    return written == name || (!is_exactly(written) && lower_case(written) == lower_case(name));
}

bool TokenNames::knows(std::string_view written) const {
    return lower_names_.count(lower_case(written)) == 1 || means(written, "skip") || means(written, "error");
}

std::string TokenNames::hint() const {
    return names_.empty() ? "this scanner skips all that it matches"
                          : "the tokens are " + listed({names_.begin(), names_.end()});
}

std::vector<StatedToken> read_stated_tokens(std::string_view text, const TokenNames& names,
                                            Diagnostics& diagnostics) {
    std::vector<AnswerLine> lines = without_table_of_steps(answer_lines(text, {"Tokens"}), diagnostics);
    const auto heading = std::find_if(lines.begin(), lines.end(), [](const AnswerLine& line) {
        const HeadedTable table(line.piece);
        return table.column_titled({"token"}) && table.column_titled({"text", "lexeme", "place"});
    });
    if (heading != lines.end()) {
        const HeadedTable table(heading->piece);
        lines.erase(heading);
        return tokens_in_table(table, lines, names);
    }
    std::vector<StatedToken> tokens;
    if (lines.size() == 1 && lines.front().piece.text == "ε") return tokens;
    const bool has_rows = has_row_for_each_token(lines, names);
    for (const AnswerLine& line : lines) {
        if (const auto parts = has_rows ? name_and_text_in(line.piece) : std::nullopt) {
            StatedToken& token = tokens.emplace_back(token_in_word(parts->first, names));
            token.whole = line.piece;
            if (token.text) token.value = token.text;
            token.text = parts->second;
            continue;
        }
        for (const AnswerPiece& word : token_words(line.piece, names)) {
            if (is_quotation(word.text) && !tokens.empty() && !tokens.back().text &&
                names.knows(tokens.back().name.text)) {
                tokens.back().text = word;
            } else {
                tokens.push_back(token_in_word(word, names));
            }
        }
    }
    return tokens;
}

StatedToken token_in_word(AnswerPiece word, const TokenNames& names) {
    StatedToken token{word, word, word};
    const std::string_view text = word.text;
    const std::size_t bracket = is_enclosed(text, "⟨", "⟩") ? std::string_view("⟨").size() : 1;
    const bool is_pair = is_enclosed(text, "(", ")") && text.find(',') != std::string_view::npos;
    const std::size_t open = text.find('(');
    if (bracket > 1 || is_pair || is_enclosed(text, "<", ">")) {
        const AnswerPiece inside = word.part(bracket, text.size() - bracket);
        const std::size_t comma = inside.text.find(',', 1);
        const bool has_value = comma != std::string_view::npos && comma + 1 < inside.text.size();
        token.name = has_value ? inside.part(0, comma) : inside;
        if (has_value) token.value = inside.part(comma + 1);
    } else if (open != std::string_view::npos && text.ends_with(')') && names.knows(text.substr(0, open))) {
        token.name = word.part(0, open);
        token.text = word.part(open + 1, text.size() - 1);
    }
    if (names.is_open() || names.knows(token.name.text)) return token;
    throw Misreading{"unknown-token", token.name.span,
                     fmt::format("there is no token {}", quote(token.name.text)), names.hint()};
}

std::pair<int, int> line_and_column_in(AnswerPiece place) {
    const std::size_t colon = place.text.find(':');
    const std::optional<int> line = whole_number_in(place.text.substr(0, colon));
    const std::optional<int> column =
        colon == std::string_view::npos ? std::nullopt : whole_number_in(place.text.substr(colon + 1));
    if (line && column) return {*line, *column};
    throw Misreading{"syntax", place.span, fmt::format("{} is no place", quote(place.text)),
                     "write the line and the column, as in 1:5"};
}

}  // namespace rcma::lab
