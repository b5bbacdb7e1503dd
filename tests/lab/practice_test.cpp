// A student's way through worksheets, with a question that is simple enough to be seen at a glance.

#include "lab/practice_figures.hpp"
#include "tests/lab/question_support.hpp"

namespace rcma::lab::test {
namespace {

using PracticeState = Practice::Entry::State;

// Each row has two blanks. A `?` cannot be read.
Worksheet sheet_with(const std::vector<std::string>& solutions, bool is_stepwise) {
    Worksheet sheet{.title = "Pairs",
                    .table = {.heading = {{{""}}, {{"left"}}, {{"right"}}}},
                    .is_stepwise = is_stepwise};
    for (const std::string& solution : solutions) {
        const std::size_t number = sheet.blanks.size();
        if (number % 2 == 0) sheet.table.rows.push_back({{{"row " + std::to_string(number / 2)}}, {}, {}});
        sheet.blanks.push_back(
            {number / 2, 1 + number % 2, "blank", solution, [solution](std::string_view entry) {
                 if (entry == "?") return EntryMark{EntryMark::Kind::unreadable, "What?"};
                 return entry == solution ? EntryMark{EntryMark::Kind::right, "Yes."}
                                          : EntryMark{EntryMark::Kind::wrong, "No."};
             }});
    }
    return sheet;
}

// The sheets are not the question's own, which only marks a whole answer.
Practice practice_of(std::vector<Worksheet> sheets) {
    return {asked(study_of(FileKind::regex, "(a|b)*a"), "expression"), std::move(sheets)};
}

void enter(Practice& practice, const std::string& text) {
    practice.type(text);
    practice.check();
}

// Gives a letter for each entry: `o`pen, `w`rong, `u`nreadable, `r`ight or `s`hown.
std::string states_of(const Practice& practice) {
    std::string letters;
    for (const Practice::Entry& entry : practice.entries()) letters += "owurs"[static_cast<int>(entry.state)];
    return letters;
}

}  // namespace

TEST_CASE("a right entry leads on to the next open blank, and a wrong one stays") {
    Practice practice = practice_of({sheet_with({"a", "b", "c", "d"}, false)});
    practice.select(3);
    enter(practice, " d ");
    CHECK((practice.selection() == 0 && practice.last_marked() == 3));
    enter(practice, "?");
    CHECK(states_of(practice) == "uoor");
    enter(practice, "a");
    enter(practice, "x");
    CHECK((states_of(practice) == "rwor" && practice.selected().sentence == "No."));
    practice.type("b");
    CHECK(states_of(practice) == "roor");
    practice.check();
    practice.reveal();
    CHECK((states_of(practice) == "rrsr" && practice.selected().text == "c" && practice.is_done()));
    const Practice::Score score = practice.score();
    CHECK((score.right_at_once == 2 && score.corrected == 1 && score.revealed == 1));

    practice.type("spoilt");
    CHECK(practice.selected().text == "c");
    practice.start_again();
    CHECK((states_of(practice) == "oooo" && practice.selected().text.empty()));
}

TEST_CASE("checking all entries does not show where the missing ones belong") {
    Practice practice = practice_of({sheet_with({"", "a", "", "b", "c", ""}, false)});
    practice.select(4);
    practice.type("c");
    practice.check_all();
    CHECK((states_of(practice) == "rwooro" && practice.selection() == 1));
    practice.type("a");
    practice.select(3);
    practice.type("b");
    practice.check_all();
    CHECK(practice.is_done());
    CHECK(practice.score().right_at_once == 2);
}

TEST_CASE("a stepwise sheet hides its later rows") {
    const auto practice = std::make_shared<Practice>(practice_of({sheet_with({"a", "b", "c", "d"}, true)}));
    const std::shared_ptr<const Construction> shown = *practice_figures(practice);
    check_every_step(*shown);
    practice->select(2);
    practice->select_neighbour(0, 1);
    CHECK(practice->selection() == 0);
    CHECK(lines_of(figure_of(*shown, "worksheet"))[1] == " |  | ");
    enter(*practice, "a");
    enter(*practice, "b");
    CHECK(practice->selection() == 2);
    CHECK(lines_of(figure_of(*shown, "worksheet"))[1].starts_with("row 1"));
    practice->select_neighbour(0, -1);
    CHECK(practice->selection() == 0);

    const Table table = std::get<Table>(figure_of(*shown, "worksheet").content);
    CHECK(blank_meant(table.rows[1][2].front().meaning.subject) == 3);
    CHECK(blank_meant({Subject::Kind::entry, 0, 3}) == std::nullopt);
}

TEST_CASE("a sheet without blanks takes a whole answer") {
    Practice practice = practice_of({sheet_with({"a"}, false), {.title = "Expression"}});
    enter(practice, "a");
    CHECK((practice.is_sheet_done() && !practice.is_done()));
    practice.go_to_next_sheet();
    enter(practice, "(a|b");
    CHECK((practice.selected().state == PracticeState::unreadable && practice.diagnostics().size() == 1));
    enter(practice, "b*a");
    CHECK(practice.selected().state == PracticeState::wrong);
    CHECK(practice.selected().sentence.find("aa") != std::string::npos);
    enter(practice, "(b*a)+");
    CHECK((practice.is_done() && practice.diagnostics().empty()));
}

}  // namespace rcma::lab::test
