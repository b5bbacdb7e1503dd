// Figures as pictures: what is hidden keeps its room, and pointing marks what belongs together.

#include "lab/pictures/figure_picture.hpp"
#include "tests/lab/support.hpp"

using namespace rcma;
using namespace rcma::lab;

namespace {

Phrase state_name(int number, Mark mark = Mark::none) {
    return {"q" + std::to_string(number), {{Subject::Kind::state, 0, number}}, mark};
}

std::optional<Text> text_in(const FigurePicture& drawn, const std::string& words) {
    for (const Element& element : drawn.picture.elements) {
        const auto* text = std::get_if<Text>(&element.form);
        if (text != nullptr && text->text == words) return *text;
    }
    return std::nullopt;
}

Figure growing_graph(Mark second) {
    return {.content =
                StateGraph{.states = {{.name = state_name(0), .is_start = true}, {state_name(1, second)}},
                           .edges = {{0, 1, {"a", {}, second}}, {0, 1, {"b", {}, second}}}}};
}

}  // namespace

TEST_CASE("a state keeps its place while the graph grows") {
    GraphLayouts layouts(nullptr);
    const FigurePicture before = picture_of(growing_graph(Mark::hidden), layouts);
    const FigurePicture after = picture_of(growing_graph(Mark::current), layouts);
    CHECK_FALSE(text_in(before, "q1"));
    CHECK_FALSE(text_in(before, "a"));
    CHECK(text_in(before, "q0")->at == text_in(after, "q0")->at);
    CHECK(before.picture.width == after.picture.width);
    CHECK(after.picture.focus.contains(text_in(after, "q1")->area().centre()));
}

TEST_CASE("pointing at a state colours it in a table") {
    GraphLayouts layouts(nullptr);
    const Figure table{.content = Table{{{}, {{"a"}}}, {{{state_name(0)}, {state_name(1)}}}}};
    const Meaning pointed = state_name(1).meaning;
    const FigurePicture drawn = picture_of(table, layouts, {.pointed = &pointed});
    CHECK(text_in(drawn, "q1")->ink == Ink::hueA);
    CHECK(text_in(drawn, "q0")->ink != Ink::hueA);
    REQUIRE(drawn.picture.hotspots.size() == 2);
    CHECK(drawn.meanings[drawn.picture.hotspots[1].id].subject == pointed.subject);
}

TEST_CASE("a long cell is wrapped to the room") {
    GraphLayouts layouts(nullptr);
    const Figure table{.content = Table{{{}, {{"set"}}}, {{{state_name(0)}, Phrases(40, state_name(1))}}}};
    CHECK(picture_of(table, layouts).picture.width > 700);
    CHECK(picture_of(table, layouts, {.room = Point{300, 300}}).picture.width <= 300);
}

TEST_CASE("the leaves of a parse tree stand in one line") {
    GraphLayouts layouts(nullptr);
    const Forest forest{{{{"S"}}, {{"A"}, {}, 0}, {{"a"}, {}, 1}, {{"b"}, {}, 0}}, true};
    const FigurePicture drawn = picture_of(Figure{.content = forest}, layouts);
    CHECK(text_in(drawn, "a")->at.y == text_in(drawn, "b")->at.y);
    CHECK(text_in(drawn, "a")->at.x < text_in(drawn, "b")->at.x);
    CHECK(text_in(drawn, "S")->at.y < text_in(drawn, "A")->at.y);
}

TEST_CASE("the focus of a table is on the marked entry, and not on the heading of its row") {
    GraphLayouts layouts(nullptr);
    const Table::Row row{{state_name(0, Mark::fault)},
                         {state_name(1)},
                         {state_name(2, Mark::fault)},
                         {state_name(3, Mark::fault)}};
    const FigurePicture drawn = picture_of(Figure{.content = Table{Table::Row(4), {row}}}, layouts);
    CHECK(drawn.picture.focus.contains(text_in(drawn, "q2")->area().centre()));
}

TEST_CASE("marked phrases that touch share one box") {
    GraphLayouts layouts(nullptr);
    const Phrases line{
        state_name(0, Mark::fault), state_name(1, Mark::fault), {" "}, state_name(2, Mark::fault)};
    int boxes = 0;
    for (const FigurePicture drawn = picture_of(Figure{.content = Listing{{line}}}, layouts);
         const Element& element : drawn.picture.elements)
        boxes += std::holds_alternative<Box>(element.form) ? 1 : 0;
    CHECK(boxes == 2);
}

TEST_CASE("a terminal that has not been derived yet has no branch") {
    GraphLayouts layouts(nullptr);
    const auto run = test::run_of(test::study_of(FileKind::grammar, "S -> a S b | c"), "derivation", "a c b");
    std::vector<int> branches;
    for (std::size_t step = 0; step <= run->last_step(); ++step) {
        const FigurePicture drawn = picture_of(test::figure_of(*run, "tree", step), layouts);
        int& count = branches.emplace_back();
        for (const Element& element : drawn.picture.elements)
            count += std::holds_alternative<Line>(element.form) ? 1 : 0;
    }
    CHECK(branches == std::vector{0, 3, 4});
}
