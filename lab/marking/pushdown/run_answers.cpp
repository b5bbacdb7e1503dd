#include "lab/marking/pushdown/run_answers.hpp"

#include <algorithm>
#include <map>

#include "lab/marking/grammar/grammar_answers.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {

std::optional<bool> outcome_spelled(AnswerPiece piece) {
    constexpr std::size_t longest = 20;
    std::string word = lower_case(piece.text.substr(0, longest));
    if (word.ends_with('.') || word.ends_with('!')) word.pop_back();
    if (word == "acc" || word == "accept" || word == "accepted" || word == "the word is accepted")
        return true;
    if (word == "err" || word == "error" || word == "reject" || word == "rejected" ||
        word == "the word is rejected")
        return false;
    return std::nullopt;
}

std::vector<StatedOutcome> stated_outcomes(std::string_view answer) {
    const AnswerPiece whole = piece_of(answer);
    std::vector<StatedOutcome> outcomes;
    for (std::size_t begin = 0, end = 0; begin < whole.text.size(); begin = end + 1) {
        end = std::min(whole.text.find('\n', begin), whole.text.size());
        AnswerPiece line = whole.part(begin, end);
        if (line.text.ends_with(": accepted") || line.text.ends_with(": rejected"))
            line = line.part(line.text.rfind(' '));
        // In a printed tree this is Yacc's terminal.
        if (line.text == "error") continue;
        if (const std::optional<bool> is_accepted = outcome_spelled(line))
            outcomes.push_back({*is_accepted, line.span});
    }
    return outcomes;
}

std::vector<AnswerPiece> run_cells(AnswerPiece line, bool is_framed) {
    std::vector<AnswerPiece> cells = split_at_arrows(line, {"|"});
    if (cells.size() == 1) return split_at_arrows(line, {"\t"});
    if (is_framed && cells.back().text.empty()) cells.pop_back();
    if (is_framed && cells.size() > 1 && cells.front().text.empty()) cells.erase(cells.begin());
    return cells;
}

std::optional<std::vector<RunColumn>> run_columns(const std::vector<AnswerPiece>& cells,
                                                  Diagnostics& diagnostics) {
    static const std::map<std::string, RunColumn> names{
        {"", RunColumn::step},           {"step", RunColumn::step},    {"no", RunColumn::step},
        {"stack", RunColumn::stack},     {"states", RunColumn::stack}, {"symbols", RunColumn::symbols},
        {"rest", RunColumn::rest},       {"word", RunColumn::rest},    {"input", RunColumn::rest},
        {"transition", RunColumn::move}, {"next", RunColumn::move},    {"action", RunColumn::move}};
    const auto is_telling = [](const AnswerPiece& cell) {
        const std::string word = bare_word(cell.text);
        return word == "stack" || word == "states" || word == "action";
    };
    if (std::none_of(cells.begin(), cells.end(), is_telling)) return std::nullopt;
    std::vector<RunColumn> columns;
    for (const AnswerPiece& cell : cells) {
        const auto found = names.find(bare_word(cell.text));
        if (found == names.end() || std::count(columns.begin(), columns.end(), found->second) > 0) {
            diagnostics.error("syntax", cell.span, "unexpected column " + quote(cell.text))
                .note("the columns are Step, Stack, Rest and Action, each at most once");
            break;
        }
        columns.push_back(found->second);
    }
    return columns;
}

std::string_view first_answer_line(std::string_view answer) {
    const std::string_view text = piece_of(answer).text;
    return text.substr(0, text.find('\n'));
}

}  // namespace rcma::lab
