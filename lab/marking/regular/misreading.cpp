#include "lab/marking/regular/misreading.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::lab {

Result<Marking, Refusal> RegularQuestion::mark(const Submission& answer, Diagnostics& diagnostics) const {
    try {
        if (piece_of(answer.text).text.empty())
            throw Misreading{"empty", {main_file, 0, 0}, "the answer is empty", task()};
        MistakeSearch mistake = first_mistake(answer, diagnostics);
        if (!mistake) return mistake.problem();
        const std::size_t distance = *mistake ? 1 : 0;
        return Marking{std::move(*mistake), distance};
    } catch (const Misreading& misreading) {
        diagnostics.error(misreading.code, misreading.span, misreading.message).note(misreading.hint);
        return Marking();
    }
}

Worksheet RegularQuestion::answer_field(std::string title, std::vector<Figure> aids) const {
    return {.title = std::move(title), .instruction = task(), .aids = std::move(aids)};
}

void add_blank_cell(Worksheet& sheet, std::string name, std::string solution,
                    std::function<EntryMark(AnswerPiece entry)> mark) {
    const auto mark_text = [mark = std::move(mark)](std::string_view entry) -> EntryMark {
        try {
            return mark(piece_of(entry));
        } catch (const Misreading& misreading) {
            return {EntryMark::Kind::unreadable,
                    fmt::format("This cannot be read: {}; {}.", misreading.message, misreading.hint)};
        }
    };
    Table::Row& row = sheet.table.rows.back();
    sheet.blanks.push_back(
        {sheet.table.rows.size() - 1, row.size(), std::move(name), std::move(solution), mark_text});
    row.emplace_back();
}

bool truth_of_entry(AnswerPiece entry) {
    if (const std::optional<bool> truth = truth_in(entry.text)) return *truth;
    throw Misreading{"syntax", entry.span, fmt::format("{} is no truth value", quote(entry.text)),
                     "write t or f, or yes or no"};
}

}  // namespace rcma::lab
