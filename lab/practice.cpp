#include "lab/practice.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

using EntryState = Practice::Entry::State;

// A message may start with a symbol of the file, whose case must stay. So it gets a lead, and no capital.
std::string told(const Diagnostic& diagnostic, const SourceFile& answer) {
    std::string text = diagnostic.span.known() && answer.line_count() > 1
                           ? "Line " + std::to_string(answer.line_of(diagnostic.span.begin)) + ": "
                           : "Not yet: ";
    text += diagnostic.message;
    for (const Note& note : diagnostic.notes) text += "; " + note.message;
    return text + ".";
}

}  // namespace

Practice::Practice(std::shared_ptr<const Question> question, std::vector<Worksheet> worksheets)
    : question_(std::move(question)) {
    RCMA_ASSERT(!worksheets.empty(), "a question has a worksheet");
    for (Worksheet& worksheet : worksheets) sheets_.push_back({std::move(worksheet)});
    start_again();
}

void Practice::start_again() {
    for (Sheet& each : sheets_) {
        each.entries.assign(std::max<std::size_t>(each.worksheet.blanks.size(), 1), {});
        each.selection = 0;
    }
    number_ = 0;
    last_marked_.reset();
    diagnostics_.clear();
}

std::size_t Practice::row_count() const {
    for (std::size_t number = 0; sheet().is_stepwise && number < sheet().blanks.size(); ++number) {
        if (!entries()[number].is_settled()) return sheet().blanks[number].row + 1;
    }
    return sheet().table.rows.size();
}

std::size_t Practice::visible_count() const {
    if (is_written_freely()) return 1;
    const std::size_t rows = row_count();
    return static_cast<std::size_t>(std::count_if(sheet().blanks.begin(), sheet().blanks.end(),
                                                  [&](const Blank& blank) { return blank.row < rows; }));
}

bool Practice::is_sheet_done() const {
    return std::all_of(entries().begin(), entries().end(),
                       [](const Entry& each) { return each.is_settled(); });
}

Practice::Score Practice::score() const {
    Score score;
    for (const Sheet& each : sheets_) {
        for (const Entry& done : each.entries) {
            if (done.state == EntryState::revealed && !done.text.empty()) {
                ++score.revealed;
            } else if (done.state == EntryState::right && done.has_been_wrong) {
                ++score.corrected;
            } else if (done.state == EntryState::right && !trimmed(done.text).empty()) {
                ++score.right_at_once;
            }
        }
    }
    return score;
}

void Practice::select(std::size_t blank) {
    if (blank >= visible_count()) return;
    sheets_[number_].selection = blank;
    last_marked_.reset();
}

// Sideways it goes on into the next row. Up and down it takes the nearest blank of the column.
void Practice::select_neighbour(int columns, int rows) {
    if (is_written_freely()) return;
    const std::vector<Blank>& blanks = sheet().blanks;
    const auto count = static_cast<int>(visible_count());
    const int direction = columns + rows;
    for (int next = static_cast<int>(selection()) + direction; next >= 0 && next < count; next += direction) {
        if (rows == 0 || blanks[next].column == blanks[selection()].column) return select(next);
    }
}

void Practice::type(std::string text) {
    Entry& typed = entry(selection());
    if (typed.text == text || (typed.is_settled() && !is_written_freely())) return;
    typed.text = std::move(text);
    typed.state = EntryState::open;
    diagnostics_.clear();
}

EntryMark Practice::mark_whole_answer(const std::string& text) {
    const SourceFile answer("answer", text);
    const Result<AnswerReport, Refusal> report = mark_answer(*question_, answer);
    if (!report) return {EntryMark::Kind::unreadable, "This cannot be marked: " + report.error() + "."};
    diagnostics_ = report->diagnostics;
    if (const std::optional<Mistake>& mistake = report->marking.mistake) {
        diagnostics_.push_back(diagnostic_of(*mistake));
        return {EntryMark::Kind::wrong, told(diagnostics_.back(), answer)};
    }
    for (const Diagnostic& each : diagnostics_) {
        if (each.severity == Severity::error) return {EntryMark::Kind::unreadable, told(each, answer)};
    }
    return {EntryMark::Kind::right, diagnostics_.empty()
                                        ? "This answer is right."
                                        : "This answer is right, but " + diagnostics_.front().message + "."};
}

void Practice::mark(std::size_t number) {
    Entry& marked = entry(number);
    last_marked_ = number;
    if (marked.is_settled()) return;
    EntryMark verdict = is_written_freely() ? mark_whole_answer(marked.text)
                                            : sheet().blanks[number].mark(trimmed(marked.text));
    marked.sentence = std::move(verdict.sentence);
    switch (verdict.kind) {
    case EntryMark::Kind::right: marked.state = EntryState::right; break;
    case EntryMark::Kind::wrong: marked.state = EntryState::wrong; break;
    case EntryMark::Kind::unreadable: marked.state = EntryState::unreadable; break;
    }
    marked.has_been_wrong = marked.has_been_wrong || marked.state == EntryState::wrong;
}

void Practice::go_on() {
    const std::size_t count = visible_count();
    for (std::size_t distance = 1; distance < count; ++distance) {
        const std::size_t next = (selection() + distance) % count;
        if (entries()[next].is_settled()) continue;
        sheets_[number_].selection = next;
        return;
    }
}

void Practice::check() {
    mark(selection());
    if (selected().is_settled()) go_on();
}

void Practice::reveal() {
    if (selected().is_settled()) return check();
    type(is_written_freely() ? question_->solution() : sheet().blanks[selection()].solution);
    mark(selection());
    entry(selection()).state = EntryState::revealed;
    go_on();
}

void Practice::check_all() {
    std::optional<std::size_t> first_mistake;
    const std::size_t count = visible_count();
    for (std::size_t number = 0; number < count; ++number) {
        if (first_mistake && trimmed(entries()[number].text).empty()) continue;
        mark(number);
        if (!first_mistake && !entries()[number].is_settled()) first_mistake = number;
    }
    if (!first_mistake) return go_on();
    sheets_[number_].selection = *first_mistake;
    last_marked_ = first_mistake;
}

void Practice::go_to_next_sheet() {
    RCMA_ASSERT(!is_at_last_sheet(), "there is a next sheet");
    while (!is_sheet_done()) reveal();
    ++number_;
    last_marked_.reset();
    diagnostics_.clear();
}

}  // namespace rcma::lab
