#include "lab/marking/grammar/printed_lines.hpp"

#include <algorithm>
#include <set>

#include "lab/marking/grammar/grammar_answers.hpp"
#include "lab/output/writers.hpp"

namespace rcma::lab {
namespace {

// A step has a number and a sentence, so it is never as short as a row of a result may be.
bool may_be_printed_step(const AnswerLine& line) {
    constexpr std::size_t least_bytes = 24;
    const std::string_view text = line.piece.text;
    return text.size() >= least_bytes && text.find('.') != std::string_view::npos &&
           text.find_first_of("0123456789") == text.find_first_not_of("| ");
}

}  // namespace

std::vector<AnswerLine> without_printed_lines(std::vector<AnswerLine> lines, const Built& built,
                                              const std::vector<std::string_view>& figures) {
    if (!built) return lines;
    const Construction& construction = **built;
    std::set<std::string> printed;
    const auto add = [&](const Figure& figure) {
        for (const std::string& line : text_lines(figure)) printed.insert(squeezed_text(line));
    };
    const auto steps =
        static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), may_be_printed_step));
    if (steps > 0) add({.content = steps_table(construction, std::min(steps, construction.last_step()))});
    if (!figures.empty()) {
        for (const Figure& figure :
             construction.figures({.step = construction.last_step(), .is_whole = true})) {
            if (std::find(figures.begin(), figures.end(), figure.name) != figures.end()) add(figure);
        }
    }
    std::erase_if(lines,
                  [&](const AnswerLine& line) { return printed.contains(squeezed_text(line.piece.text)); });
    return lines;
}

Figure finished_figure(const Construction& construction, std::string_view name) {
    std::vector<Figure> figures = construction.figures({.step = construction.last_step()});
    const auto found = std::find_if(figures.begin(), figures.end(),
                                    [&](const Figure& figure) { return figure.name == name; });
    RCMA_ASSERT(found != figures.end(), "the construction has a figure of that name");
    return std::move(*found);
}

std::string squeezed_text(std::string_view text) {
    constexpr std::pair<std::string_view, std::string_view> spellings[] = {
        {"→", "->"}, {"epsilon", "ε"}, {"eps", "ε"}, {"ϵ", "ε"},
        {"₁", "1"},  {"₂", "2"},       {"₃", "3"},   {"₄", "4"}};
    std::string squeezed;
    for (const AnswerPiece& word : words_of(piece_of(text))) {
        for (std::string_view rest = word.text; !rest.empty();) {
            const auto* found =
                std::find_if(std::begin(spellings), std::end(spellings),
                             [&](const auto& spelling) { return rest.starts_with(spelling.first); });
            const bool is_known = found != std::end(spellings);
            squeezed += is_known ? found->second : rest.substr(0, 1);
            rest.remove_prefix(is_known ? found->first.size() : 1);
        }
    }
    squeezed.erase(squeezed.find_last_not_of('|') + 1);
    squeezed.erase(0, squeezed.find_first_not_of('|'));
    return squeezed;
}

std::string with_only_lines(std::string_view answer, const std::vector<AnswerLine>& lines) {
    std::string text(answer);
    std::replace_if(
        text.begin(), text.end(), [](char byte) { return byte != '\n'; }, ' ');
    for (const AnswerLine& line : lines)
        text.replace(line.piece.span.begin, line.piece.text.size(), line.piece.text);
    return text;
}

std::vector<AnswerLine> lines_at_a_glance(const Submission& answer,
                                          const std::vector<std::string_view>& headings) {
    constexpr std::size_t most_bytes = 50'000;
    const bool is_huge = answer.text.size() > most_bytes;
    const std::size_t end =
        is_huge ? std::min(answer.text.rfind('\n', most_bytes), answer.text.rfind(' ', most_bytes))
                : answer.text.size();
    return answer_lines(answer.text.substr(0, std::min(end, most_bytes)), headings);
}

bool has_cell_starting(const Submission& answer, const std::vector<std::string_view>& words) {
    for (const AnswerLine& line : lines_at_a_glance(answer)) {
        for (const AnswerPiece& cell : cells_of(line.piece)) {
            if (split_at_arrows(cell, rule_arrows()).size() > 1) continue;
            const std::string bare = bare_word(cell.text);
            if (std::any_of(words.begin(), words.end(),
                            [&](std::string_view word) { return bare.starts_with(word); }))
                return true;
        }
    }
    return false;
}

void report_no_answer(const Question& question, Diagnostics& diagnostics) {
    const std::string sample = question.sample();
    diagnostics.error("empty-answer", {main_file, 0, 0}, "the answer has nothing to mark")
        .note("it may start like this: " + sample.substr(0, sample.find('\n')));
}

}  // namespace rcma::lab
