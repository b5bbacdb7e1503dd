#include "lab/practice_figures.hpp"

#include "lab/output/handout.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// No construction gives one of its own tables this number.
constexpr int worksheet_table = -1;
constexpr std::size_t least_blank_width = 3;
constexpr std::size_t most_blank_width = 32;

// These are no-break spaces, which a picture keeps.
std::string padding(std::size_t columns) {
    std::string spaces;
    for (std::size_t count = 0; count < columns; ++count) spaces += "\u00A0";
    return spaces;
}

// All blanks of a column are equally wide, so that none says how long its entry is.
std::vector<std::size_t> blank_widths(const Worksheet& sheet) {
    std::vector<std::size_t> widths(sheet.table.heading.size(), least_blank_width);
    for (const Blank& blank : sheet.blanks) {
        widths[blank.column] =
            std::max(widths[blank.column], std::min(column_count(blank.solution), most_blank_width));
    }
    return widths;
}

Mark mark_for(const Practice::Entry& entry) {
    switch (entry.state) {
    case Practice::Entry::State::open: return Mark::blank;
    case Practice::Entry::State::wrong:
    case Practice::Entry::State::unreadable: return Mark::fault;
    case Practice::Entry::State::right: return Mark::right;
    case Practice::Entry::State::revealed: return Mark::path;
    }
    RCMA_UNREACHABLE("every state of an entry has a mark");
}

Phrase entry_phrase(const Practice& practice, std::size_t number, std::size_t width) {
    const Practice::Entry& entry = practice.entries()[number];
    const bool is_selected = number == practice.selection() && !practice.is_sheet_done();
    const Mark mark = mark_for(entry);
    std::string text = abbreviate(entry.text, 2 * most_blank_width);
    text += padding(width - std::min(width, column_count(text)));
    const bool stays_empty = mark == Mark::right && trimmed(entry.text).empty();
    return {std::move(text),
            {.subject = {Subject::Kind::entry, worksheet_table, static_cast<int>(number)}},
            is_selected && mark != Mark::fault ? Mark::current
            : stays_empty                      ? Mark::none
                                               : mark};
}

Table filled_table(const Practice& practice) {
    const Worksheet& sheet = practice.sheet();
    const std::vector<std::size_t> widths = blank_widths(sheet);
    Table table = sheet.table;
    for (std::size_t number = 0; number < sheet.blanks.size(); ++number) {
        const Blank& blank = sheet.blanks[number];
        table.rows[blank.row][blank.column] = {entry_phrase(practice, number, widths[blank.column])};
    }
    for (std::size_t row = practice.row_count(); row < table.rows.size(); ++row) {
        for (Phrases& cell : table.rows[row]) {
            for (Phrase& phrase : cell) phrase.mark = Mark::hidden;
        }
    }
    return table;
}

class PracticeFigures : public Construction {
public:
    explicit PracticeFigures(std::shared_ptr<const Practice> practice) : practice_(std::move(practice)) {}

    std::size_t last_step() const override { return 0; }
    Remark remark(std::size_t /*step*/) const override { return {.sentence = practice_->question().task()}; }

    std::vector<Figure> figures(const Viewpoint& /*viewpoint*/) const override {
        const Worksheet& sheet = practice_->sheet();
        std::vector<Figure> figures = sheet.aids;
        if (practice_->is_written_freely()) {
            figures.push_back(listing_of("Written like this", practice_->question().sample()));
            figures.back().name = "sample";
            figures.back().place = Figure::Place::corner;
        } else {
            figures.insert(figures.begin(),
                           {.name = "worksheet", .title = sheet.title, .content = filled_table(*practice_)});
        }
        for (Figure& figure : figures) {
            if (figure.place == Figure::Place::main) figure.place = Figure::Place::side;
            figure.is_redundant_in_text = false;
            figure.tip.clear();
        }
        figures.front().place = Figure::Place::main;
        return figures;
    }

private:
    std::shared_ptr<const Practice> practice_;
};

}  // namespace

Built practice_figures(std::shared_ptr<const Practice> practice) {
    return build<PracticeFigures>(std::move(practice));
}

std::optional<std::size_t> blank_meant(Subject subject) {
    if (subject.kind != Subject::Kind::entry || subject.first != worksheet_table) return std::nullopt;
    return static_cast<std::size_t>(subject.second);
}

}  // namespace rcma::lab
