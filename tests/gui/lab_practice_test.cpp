// Practice in the window: the result stays hidden, entries are marked, and exercises travel as links.

#include "course/catalogue.hpp"
#include "tests/gui/lab_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* pairs_grammar = "S -> A b | c\nA -> a A | ε\nU -> u\n%try a b\n%try b b\n";

const lab::Practice& practice_in(LabWindow& window) {
    REQUIRE(window.study().practice() != nullptr);
    return *window.study().practice();
}

// Types the solution of each blank, and of each answer that is written freely.
void solve_by_keys(LabWindow& window) {
    const lab::Practice& practice = practice_in(window);
    for (std::size_t turn = 0; !practice.is_done(); ++turn) {
        REQUIRE_MESSAGE(turn < 2 * lab::max_blanks, practice.selected().sentence);
        if (!practice.is_sheet_done()) {
            const std::string solution = practice.is_written_freely()
                                             ? practice.question().solution()
                                             : practice.sheet().blanks[practice.selection()].solution;
            if (!solution.empty()) window.paste(solution);
        }
        window.press(practice.is_written_freely() ? control("Enter") : plain("Enter"));
        REQUIRE_MESSAGE(!practice.selected().has_been_wrong, practice.selected().sentence);
    }
}

}  // namespace

TEST_CASE("practice hides results, verdicts and warnings, and the solution brings them back") {
    LabWindow window("a.grammar", pairs_grammar);
    window.show("derivation/run");
    CHECK_SHOWS(window, "Steps", "✗ b b");
    CHECK(window.has_control("Messages", "content"));
    window.click("toolbar", "Practise");
    CHECK_TITLE(window, "Derivation, practice");
    CHECK((!contains(window.text_of("Steps"), "✗") && !window.has_control("Messages", "content")));
    CHECK(!contains(window.text_of("Topics"), "useless"));
    CHECK(!window.has_control("toolbar", "Step"));
    window.click("toolbar", "Solution");
    CHECK_TITLE(window, "Derivation on a word, step 3 of 3");
}

TEST_CASE("each entry is marked with its reason, and outlasts a look at the solution but not an edit") {
    LabWindow window("a.grammar", "S -> A b | c\nA -> a A | ε\n");
    window.show("first/practice");
    CHECK_SHOWS(window, "Task", "First₁");
    window.type("a, c\n");
    CHECK_SHOWS(window, "Entry", "Wrong");
    CHECK(practice_in(window).selection() == 0);
    window.type("a b c\n");
    CHECK_SHOWS(window, "Entry", "Right");
    window.type("a");
    window.keys({"F4"});
    CHECK_TITLE(window, "step");
    window.keys({"y"});
    CHECK(practice_in(window).selected().text == "a");
    window.type("eps a\n");
    CHECK_SHOWS(window, "Entry", "Finished: 1 right at once, 1 corrected.");

    window.click("toolbar", "Again");
    window.click("dialog", "Start again");
    window.click("Entry", "Reveal");
    CHECK(practice_in(window).score().revealed == 1);
    window.append("A -> d\n");
    CHECK(practice_in(window).score().revealed == 0);
}

TEST_CASE("a table's blanks are chosen by clicks and arrows, and its empty cells at one go") {
    LabWindow window("a.grammar", "S -> a S | b\nS -> c d\n");
    window.show("ll1/practice");
    while (window.has_control("toolbar", "Skip")) window.click("toolbar", "Skip");
    const std::string title = practice_in(window).sheet().title;
    window.click("Task", "content");
    window.type("0");
    window.keys({"Tab", "ArrowRight"});
    CHECK(practice_in(window).selection() == 2);
    window.type("2");
    window.click("Entry", "The rest is empty");
    CHECK((practice_in(window).selection() == 1 && contains(window.text_of("Entry"), "Wrong")));
    window.type("1");
    window.click("Entry", "Check");
    window.click(title, "2\u00A0\u00A0");
    CHECK(practice_in(window).selection() == 2);
    window.click("Entry", "The rest is empty");
    CHECK_TITLE(window, "practice finished");
    window.click("Entry", "Another exercise");
    window.click("dialog", "Large");
    CHECK_TITLE(window, "ll1-");
}

TEST_CASE("an answer without a table has an editor of its own, to which the Edit menu then applies") {
    LabWindow window("a.automaton", "start p\nfinal q\np a q\nq b q\n");
    window.show("expression/practice");
    window.type("ab");
    window.click("Entry", "Check");
    CHECK_SHOWS(window, "Entry", "Wrong");
    window.click("Entry", "Reveal");
    CHECK_SHOWS(window, "Your answer", "ab*");
    window.choose("Edit", "Undo");
    CHECK(practice_in(window).selected().text == "ab");
    CHECK(!window.shell().document().has_unsaved_text());
}

TEST_CASE("a topic without a question says so") {
    LabWindow window("a.regex", "a*");
    window.show("tree/practice");
    CHECK_SHOWS(window, "No figure", "nothing to practise");
    window.click("toolbar", "Another");
    CHECK(window.has_control("dialog", "Exercises"));
}

TEST_CASE("a link opens an exercise with its result hidden and nothing filled in") {
    LabWindow window("a.grammar", pairs_grammar);
    window.show("ll1/run/practice");
    window.keys({"F8"});
    window.press(control("k"));
    CHECK_SHOWS(window, "notice", "The link to this exercise");
    window.open("a.mc", "");
    window.send({.kind = Event::Kind::link, .text = window.platform.clipboard});
    CHECK_TITLE(window, "LL(1), practice");
    CHECK((window.study().shows_run() && practice_in(window).score().revealed == 0));
}

TEST_CASE("each exercise of the gallery can be done to its end with the keys alone") {
    LabWindow window("a.regex", "a", {1024, 768});
    for (const lab::ExerciseKind& kind : course::exercise_kinds()) {
        window.press(control("e"));
        window.click("dialog", "Exercises");
        window.click("dialog", kind.name);
        INFO(window.platform.title);
        REQUIRE(window.has_title(kind.name + "-"));
        solve_by_keys(window);
        CHECK_SHOWS(window, "Entry", "Finished");
    }
}

TEST_CASE("on a phone one can practise too") {
    LabWindow window("a.grammar", "S -> a S | b\n", {360, 740});
    window.click("toolbar", "Practise");
    window.click("Entry", "field");
    window.type("a b");
    window.click("Entry", "Check");
    CHECK_TITLE(window, "practice finished");
}

TEST_CASE("a new attribute grammar and a new question on types have no errors") {
    LabWindow window("a.regex", "a");
    window.choose("File", "New attribute grammar");
    CHECK((window.scene().construction() != nullptr && window.study().diagnostics().empty()));
    window.choose("File", "New question on types");
    CHECK_SHOWS(window, "Topics", "1 yes, 1 no");
    CHECK(!window.has_control("Steps", "field"));
}
