// A student at work on a question: what has been entered in its worksheets, and how each entry was marked.
#pragma once

#include "lab/comparison.hpp"

namespace rcma::lab {

class Practice {
public:
    struct Entry {
        enum class State {
            open,  // It has not been marked as it now stands.
            wrong,
            unreadable,
            right,
            revealed,  // The student has asked for the solution.
        };

        std::string text;
        State state = State::open;
        std::string sentence;  // It is the reason for the state.
        bool has_been_wrong = false;

        bool is_settled() const { return state == State::right || state == State::revealed; }
    };

    // Entries that must stay empty do not count, unless they have been filled wrongly.
    struct Score {
        std::size_t right_at_once = 0;
        std::size_t corrected = 0;
        std::size_t revealed = 0;
    };

    Practice(std::shared_ptr<const Question> question, std::vector<Worksheet> worksheets);

    const Question& question() const { return *question_; }
    std::size_t sheet_count() const { return sheets_.size(); }
    std::size_t sheet_number() const { return number_; }
    const Worksheet& sheet() const { return sheets_[number_].worksheet; }
    // The sheet has no blanks, but one entry, which is a whole answer.
    bool is_written_freely() const { return sheet().blanks.empty(); }
    // There is one for each of the sheet's blanks.
    const std::vector<Entry>& entries() const { return sheets_[number_].entries; }
    std::size_t selection() const { return sheets_[number_].selection; }
    const Entry& selected() const { return entries()[selection()]; }
    // So many rows can be seen.
    std::size_t row_count() const;
    // These are the errors or the mistake of a whole answer, with their places in it.
    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

    // This is the entry that was marked last, as long as no other has been chosen.
    std::optional<std::size_t> last_marked() const { return last_marked_; }
    bool is_sheet_done() const;
    bool is_at_last_sheet() const { return number_ + 1 == sheets_.size(); }
    bool is_done() const { return is_at_last_sheet() && is_sheet_done(); }
    Score score() const;

    // A blank whose row cannot be seen yet is not selected.
    void select(std::size_t blank);
    void select_neighbour(int columns, int rows);
    // A settled blank keeps its text.
    void type(std::string text);
    // These two settle the selected entry if they can, and then go on to the next that is not settled.
    void check();
    void reveal();
    // Marks all that has been typed, and takes the other blanks as meant to be empty, up to the first
    // mistake. To go on beyond it would show where the entries belong.
    void check_all();
    // Reveals what is left of this sheet. A later one must follow.
    void go_to_next_sheet();
    void start_again();

private:
    struct Sheet {
        Worksheet worksheet;
        std::vector<Entry> entries;
        std::size_t selection = 0;
    };

    Entry& entry(std::size_t number) { return sheets_[number_].entries[number]; }
    std::size_t visible_count() const;
    EntryMark mark_whole_answer(const std::string& text);
    void mark(std::size_t number);
    void go_on();

    std::shared_ptr<const Question> question_;
    std::vector<Sheet> sheets_;
    std::size_t number_ = 0;
    std::optional<std::size_t> last_marked_;
    std::vector<Diagnostic> diagnostics_;
};

}  // namespace rcma::lab
