// What all constructions build on: meanings, sets, excerpts and the lines that every file may have.

#include "lab/common_lines.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/neighbourhood.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/support.hpp"

using namespace rcma;
using namespace rcma::lab;

TEST_CASE("a rule and its items belong together, but two of its items do not") {
    const Subject rule{Subject::Kind::rule, 4, 1};
    const Meaning first{{Subject::Kind::item, 4, 1, 0}, {rule}};
    const Meaning second{{Subject::Kind::item, 4, 1, 1}, {rule}};
    CHECK(belong_together({rule}, first));
    CHECK(belong_together(second, {rule}));
    CHECK_FALSE(belong_together(first, second));
    CHECK_FALSE(belong_together({}, {}));
}

TEST_CASE("a set of bits says when it has grown") {
    BitSet small;
    BitSet large;
    CHECK(small.insert(3));
    CHECK_FALSE(small.insert(3));
    CHECK(large.insert(200));
    CHECK_FALSE(large.intersects(small));
    CHECK(small.insert_all(large));
    CHECK_FALSE(small.insert_all(large));
    CHECK(small.members() == std::vector{3, 200});
}

TEST_CASE("lists and sets are worded") {
    CHECK(number_text(1000050) == "1,000,050");
    CHECK(listed({"a", "b", "c"}, "or") == "a, b or c");
    CHECK(listed(std::vector<std::string>(10, "a")) == "a, a, a, a, a, a, a and 3 more");
    CHECK(set_text({}) == "∅");
    CHECK(text_of(set_phrases({{"a", {}, Mark::hidden}, {"b"}, {"c"}})) == "{b, c}");
    CHECK(text_of(set_phrases({{"a", {}, Mark::hidden}})) == "∅");
}

TEST_CASE("an excerpt holds its focus") {
    CHECK(rows_around(70, 350, {}).note() == "rows 61 to 120 of 350");
    CHECK(rows_around(349, 350, {}).note() == "rows 291 to 350 of 350");
    CHECK(rows_around(70, 350, {.is_whole = true}).note().empty());
    const Strip strip = strip_around({.pointers = {{"B", 500}}}, 500, 1000,
                                     [](std::size_t cell) { return Phrase{std::to_string(cell)}; });
    CHECK(strip.cells.size() == max_strip_cells);
    CHECK(strip.cells[strip.pointers[0].cell].text == "500");
}

TEST_CASE("comments and words to try leave spaces behind") {
    Diagnostics diagnostics;
    const CommonLines common =
        take_common_lines(SourceFile("", "# a\n//b\n%try a b \n%try \"x\\n\"\n%try\n"), diagnostics);
    CHECK(common.rest == "   \n//b\n         \n          \n    \n");
    REQUIRE(common.words.size() == 3);
    CHECK(common.words[0].text == "a b");
    CHECK(common.words[1].text == "x\n");
    CHECK(common.words[2].text.empty());
}

TEST_CASE("a large graph is cut to the states around the chosen one") {
    StateGraph chain;
    for (int state = 0; state < 100; ++state)
        chain.states.push_back({{"q" + std::to_string(state), {{Subject::Kind::state, 0, state}}}});
    for (std::size_t state = 1; state < 100; ++state) chain.edges.push_back({state - 1, state, {"a"}});
    Figure figure{.content = chain};
    cut_to_neighbourhood(figure, 0, {.chosen = {Subject::Kind::state, 0, 50}});
    const auto& part = std::get<StateGraph>(figure.content);
    CHECK(figure.note == "around q50, of 100 states");
    CHECK(part.states.front().name.text == "q44");
    CHECK(part.states.back().name.text == "q55");
    CHECK(part.edges.size() == 11);
}

TEST_CASE("any space may stand around the sign of a comment") {
    CHECK(test::diagnostics_of(FileKind::regex, "\t#\u00a0(\n\u00a0//\t)\n\t%try\ta\t\na").empty());
    CHECK(test::study_of(FileKind::regex, "\t%try\ta\t\na").tried_words().front().text == "a");
}

TEST_CASE("a rule that has become a comment, and a word with a wrong escape, are reported") {
    CHECK(test::diagnostics_of(FileKind::scanner, "a -> A\n# -> HASH") ==
          "2:1 comment: this line looks like a rule, but is a comment\n"
          "  if it is a rule, put its start in quotes: \"#\" or \"//\"\n");
    const std::string wrong_escape = test::diagnostics_of(FileKind::regex, "a\n%try \"\\x\"");
    CHECK(wrong_escape.starts_with("2:1 syntax: "));
    CHECK(wrong_escape.ends_with("\n  without the quotes, a backslash is a letter\n"));
}
