// How any answer is taken apart, whatever it is about.

#include "lab/marking/answer_text.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

std::string in_brackets(const std::vector<AnswerPiece>& pieces) {
    std::string text;
    for (const AnswerPiece& piece : pieces) text += "[" + std::string(piece.text) + "]";
    return text;
}

std::string members_in(std::string_view text) {
    const auto is_member = [](std::string_view word) { return word == "," || word == "}" || word == "{"; };
    return in_brackets(set_members(piece_of(text), is_member));
}

}  // namespace

TEST_CASE("an answer's lines are those that say something") {
    const std::string text =
        "Follow₁ for a.grammar\n  No rule adds anything more, so these sets are the least fixpoint.\n\n"
        "SETS (of each):\n\u00A0 E | {a}\t\n---|---\nS → while cond do the rest.\n";
    const std::vector<AnswerLine> lines = answer_lines(text, {"Sets"});
    REQUIRE(lines.size() == 2);
    CHECK((lines[0].piece.text == "E | {a}" && lines[0].heading == "Sets" && lines[0].indent == 2));
    CHECK(text.substr(lines[0].piece.span.begin, lines[0].piece.span.end - lines[0].piece.span.begin) ==
          "E | {a}");
    CHECK(lines[1].piece.text.starts_with("S →"));
}

TEST_CASE("cells are parted by bars or tabs, but not within quotes or sets") {
    CHECK(in_brackets(cells_of(piece_of("E' | '|' | {a, |} |"))) == "[E']['|'][{a, |}][]");
    CHECK(in_brackets(cells_of(piece_of("M | { | }"))) == "[M][{][}]");
    CHECK(in_brackets(cells_of(piece_of("| E | a |"), true)) == "[E][a]");
    CHECK(in_brackets(cells_of(piece_of("E\t\ta"))) == "[E][][a]");
}

TEST_CASE("a set may be written in several ways, and may hold the signs of its own notation") {
    for (const char* text : {"{a, b}", "a b", "a,b", "{ a , b }", "{a,b,}"})
        CHECK(members_in(text) == "[a][b]");
    for (const char* text : {"∅", "{}", "{ }", "-", ""}) CHECK(members_in(text).empty());
    CHECK(members_in("{a, ,, b}") == "[a][,][b]");
    CHECK(members_in("{a, ,}") == "[a][,]");
    CHECK(members_in("{{, }}") == "[{][}]");
    CHECK(members_in("{',', ' '}") == "[','][' ']");
}

TEST_CASE("words, truth values and names are read leniently") {
    CHECK(in_brackets(words_of(piece_of("E'\u00A0'a b'  c"))) == "[E']['a b'][c]");
    CHECK(split_at_sign(piece_of("First('=') = {=}"), {"="}).value().second.text == "{=}");
    CHECK((truth_in("Yes") == true && truth_in("f") == false && truth_in("perhaps") == std::nullopt));
    CHECK(bare_word("First₁") == bare_word("FIRST_1"));
}

TEST_CASE("a full stop does not make a sentence of a step, a set or a state") {
    for (const char* line : {"=> if id then od od.", "S => if id then od od.",
                             "Follow(S): if, while, print, id.", "Follow(S)=if, while, print, id, num.",
                             "q5: S -> if id then stmt.", "S->if id then stmt else stmt."})
        CHECK_MESSAGE(answer_lines(line, {}).size() == 1, line);
    CHECK(members_in("{a, b}.") == "[a][b]");
}

TEST_CASE("Markdown's fences and shortest rules say nothing") {
    CHECK(answer_lines("```text\n|-|-|\n```\n", {}).empty());
    CHECK(answer_lines("```First(S) = {a}```\n", {}).size() == 1);
}

TEST_CASE("a row or a form is not taken for a title or a sentence") {
    const auto kept = [](std::string_view text) { return answer_lines(text, {}).size(); };
    CHECK(kept("=> for id .\nS for x .\nS → for a.b\n") == 3);
    CHECK(kept("First₁ for test\n  No rule adds anything more.\n|--|--|\n") == 0);
    CHECK(kept("$ a | a $ | Match a: it is on top of the stack.") == 1);
    CHECK(cells_of(piece_of("R | {||, a}")).size() == 2);
    CHECK(cells_of(piece_of("⟨a | b⟩ | 0")).size() == 2);
}

}  // namespace rcma::lab::test
