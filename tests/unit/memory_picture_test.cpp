// That structures look as in a textbook, and that their boxes keep their places.

#include <fmt/core.h>

#include "tests/unit/pictures.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

Compilation sample(const std::string& name) {
    return project_compilation("tests/pictures/" + name);
}

Compilation c_program(const std::string& text) {
    return compilation_of("#include <stdlib.h>\n" + text, Language::c);
}

MemoryDiagram picture_of(const DebugRun& run) {
    return memory_picture(run.view(), {Level::source});
}

std::map<std::string, Rect> boxes_of(const Diagram& picture) {
    std::map<std::string, Rect> boxes;
    for (const Hotspot& spot : picture.hotspots) {
        if (picture.subject_of(spot).place) boxes[picture.subject_of(spot).name] = spot.area;
    }
    return boxes;
}

bool is_straight_above(const Rect& upper, const Rect& lower) {
    return upper.x == lower.x && upper.bottom() < lower.y;
}

bool is_level_and_left_of(const Rect& left, const Rect& right) {
    return left.right() < right.x && left.y < right.centre().y && right.centre().y < left.bottom();
}

// Steps through the whole run by line, and gives the blocks that have moved, each with the line before.
std::string moves_in(const Compilation& compiled) {
    DebugRun run(compiled);
    MemorySketch sketch;
    std::string moves;
    std::map<std::string, Point> places;
    while (run.state() == RunState::paused) {
        const int line = compiled.sources->line_of(current_span(run.machine()));
        run.move(Stride::into);
        run.finish();
        const MemoryDiagram picture = memory_picture(run.view(), {Level::source}, sketch);
        for (const Element& element : picture.elements) {
            const auto* text = std::get_if<Text>(&element.form);
            if (text == nullptr || !text->text.starts_with('#') || text->lettering != Lettering::small)
                continue;
            const std::string name = text->text.substr(0, text->text.find(' '));
            const Point place = text->at - Point{*picture.heap_x, 0};
            if (std::exchange(places.try_emplace(name, place).first->second, place) != place)
                moves += fmt::format("{} by line {}; ", name, line);
        }
    }
    return moves;
}

}  // namespace

TEST_CASE("a doubly linked list runs down, with its fields in the order of the memory") {
    const Stopped run(sample("dlist.c"), 15);
    const MemoryDiagram picture = picture_of(run);
    auto boxes = boxes_of(picture);
    CHECK(boxes["#1.value"].right() == boxes["#1.prev"].x);
    CHECK(boxes["#1.prev"].right() == boxes["#1.next"].x);
    CHECK(is_straight_above(boxes["#1.value"], boxes["#2.value"]));
    CHECK(is_straight_above(boxes["#3.value"], boxes["#4.value"]));
    const std::vector<Line> arrows = arrows_of(picture);
    const auto is_upright = [](const Line& line) {
        return line.points.size() == 2 && line.points[0].x == line.points[1].x;
    };
    CHECK(arrows.size() == 9);
    CHECK(std::count_if(arrows.begin(), arrows.end(), is_upright) == 6);
}

TEST_CASE("a hash table has each chain beside its bucket, with the keys in the entries") {
    const Stopped run(sample("hash.c"), 22);
    const MemoryDiagram picture = picture_of(run);
    auto boxes = boxes_of(picture);
    CHECK(is_level_and_left_of(boxes["table[2]"], boxes["#11.key"]));
    CHECK(is_level_and_left_of(boxes["#11.next"], boxes["#1.key"]));
    CHECK(is_level_and_left_of(boxes["table[4]"], boxes["#9.key"]));
    CHECK(contains(words_in(picture), "|#12 \"six\"|"));
    CHECK(arrows_of(picture).size() == 6);
    CHECK(picture.height < 300);
}

TEST_CASE("a tree is told by its shape, whatever its members are called") {
    const Stopped run(sample("tree_with_parents.c"), 20);
    const MemoryDiagram picture = picture_of(run);
    auto boxes = boxes_of(picture);
    // The keys 50, 30, 70, 20, 40 and 80 are in the blocks #1 to #6.
    CHECK(boxes["#2.w"].y == boxes["#3.w"].y);
    CHECK(boxes["#4.w"].y == boxes["#6.w"].y);
    CHECK(boxes["#1.w"].y < boxes["#2.w"].y);
    CHECK(boxes["#2.w"].y < boxes["#4.w"].y);
    float x = 0;
    for (const char* in_order : {"#4.w", "#2.w", "#5.w", "#1.w", "#3.w", "#6.w"})
        CHECK(std::exchange(x, boxes[in_order].x) <= boxes[in_order].x);
    CHECK(arrows_of(picture).size() == 6);
    CHECK(contains(words_in(picture), "|o|→ #3|w|80|"));
}

TEST_CASE("a ring hangs below its header, and its last node leads back") {
    const Stopped run(sample("ring.c"), 14);
    const MemoryDiagram picture = picture_of(run);
    auto boxes = boxes_of(picture);
    CHECK(is_straight_above(boxes["#1.last"], boxes["#2.weiter"]));
    CHECK(is_straight_above(boxes["#2.weiter"], boxes["#3.weiter"]));
    CHECK(is_straight_above(boxes["#4.weiter"], boxes["#5.weiter"]));
    CHECK(arrows_of(picture).size() == 7);
}

TEST_CASE("a node that points to itself has a loop around its corner") {
    const Stopped run(c_program("struct node { int x; struct node *next; };\nint main(void) {\n"
                                "struct node *n = calloc(1, sizeof *n); n->next = n;\nreturn n->x; }"),
                      5);
    const MemoryDiagram picture = picture_of(run);
    const Line loop = arrows_of(picture).back();
    CHECK(boxes_of(picture)["#1.next"].contains(loop.points.front()));
    CHECK(loop.points.size() == 5);
}

TEST_CASE("adjacency lists and a matrix of rows stand beside their tables") {
    auto boxes = boxes_of(picture_of(Stopped(sample("graph.c"), 19)));
    CHECK(is_level_and_left_of(boxes["g.from[0]"], boxes["#2.to"]));
    CHECK(is_level_and_left_of(boxes["#2.more"], boxes["#1.to"]));
    CHECK(is_level_and_left_of(boxes["#4[1]"], boxes["#6[0]"]));
    CHECK(is_straight_above(boxes["#5[3]"], boxes["#7[3]"]));
}

TEST_CASE("a matrix and an array of structs are tables") {
    auto boxes = boxes_of(picture_of(Stopped(sample("matrix.c"), 12)));
    CHECK(boxes["c[0][1]"].right() == boxes["c[0][2]"].x);
    CHECK(boxes["c[1][1]"].bottom() == boxes["c[2][1]"].y);
    CHECK(contains(words_in(picture_of(Stopped(sample("structs.c"), 9))),
                   "|0|1|2|name|age|points|\"Anna\"|19|80|\"Bernd\"|21|65|\"Clara\"|20|92|"));
}

TEST_CASE("a string is one row, a long array folds around what is in use, and both can be opened") {
    const Stopped run(sample("pointers.c"), 19);
    const MemoryDiagram picture = picture_of(run);
    auto boxes = boxes_of(picture);
    CHECK(contains(words_in(picture), "|0|h|1|e|2|l|3|l|4|o|5|\\0|"));
    CHECK(boxes["word[0]"].y == boxes["word[31]"].y);
    CHECK(contains(words_in(picture), "|\"a line that is far too long for"));
    CHECK((boxes.contains("big[40]") && boxes.contains("big[57]") && !boxes.contains("big[70]")));
    for (const char* name : {"|→ big[40]|", "|→ x (gone)|", "|→ middle|", "|→ word[4]|", "|\"Grace\"|"})
        CHECK_MESSAGE(contains(words_in(picture), name), name);

    MemoryOptions options{Level::source};
    for (const Hotspot& spot : picture.hotspots) {
        if (picture.subject_of(spot).fold) options.opened.insert(*picture.subject_of(spot).fold);
    }
    const MemoryDiagram opened = memory_picture(run.view(), options);
    CHECK((boxes_of(opened).contains("big[70]") && boxes_of(opened).contains("line[30]")));
    CHECK(flaw_in(opened) == "");
}

TEST_CASE("a board, a union, a hidden variable and the arguments all show what they hold") {
    const Stopped run(
        c_program("#include <string.h>\nint main(int n, char **argv) {\n"
                  "char board[2][3] = {{0, 'X'}, {1, '1'}}, line[40] = \"to be\"; strtok(line, \" \");\n"
                  "union { int i; char c; } u = {65}; void *any = strdup(\"hey\"); int *rows[2] = {0};\n"
                  "{ int n = 9;\nreturn n + board[0][0] + u.i + !any + !rows[0]; } }"),
        7);
    const std::string words = words_in(picture_of(run));
    for (const char* part :
         {"|\\0|X|\\0|\\1|1|\\0|", "|t|1|o|2|\\0|3|b|4|e|5|\\0|", "|i|65|or c|'A'|", "|n (hidden)|",
          "|→ {\"a\"}|", "|main(1, …)|", "|\"hey\"|", "|rows|at the right|"})
        CHECK_MESSAGE(contains(words, part), std::string(part), " is not in ", words);
    CHECK(contains(shown_variable_value(run.view(), frame_at(run.view(), 1),
                                        *find_variable(run.program().debug, run.machine().pc, "board")),
                   "{{0, 'X', 0}, "));
}

TEST_CASE("a lost block stays lost in the middle of a statement") {
    Stopped run(
        c_program(
            "int main(void) {\nint *p = malloc(1), n = 0;\np = p + 0; p = NULL;\nn = 1;\nreturn n + !p; }"),
        5);
    MemorySketch sketch;
    for (; run.state() == RunState::paused; run.move(Stride::instruction), run.finish())
        CHECK(contains(words_in(memory_picture(run.view(), {Level::source}, sketch)), "|#1 is lost|"));
}

TEST_CASE("no box moves while a rotation has taken a tree apart") {
    const std::string moves = moves_in(c_program(R"(struct tree { int key; struct tree *left, *right; };
        struct tree *node(struct tree *left, int key, struct tree *right) {
            struct tree *n = malloc(sizeof *n); *n = (struct tree){key, left, right}; return n; }
        int main(void) {
            struct tree *top = node(node(0, 1, 0), 2, node(node(0, 3, 0), 4, node(0, 5, 0)));
            struct tree *child = top->right;
            top->right = child->left;
            child->left = top;
            return 0; })"));
    CHECK_MESSAGE(!contains(moves, "by line 8"), moves);
    CHECK_MESSAGE(contains(moves, "by line 9"), moves);
}

TEST_CASE("a block keeps its name when it is freed, and the next in its cells gets another") {
    const Stopped run(
        c_program("int main(void) {\nint *a = malloc(1); free(a);\nint *b = malloc(1);\nreturn a == b; }"),
        5);
    CHECK(contains(words_in(picture_of(run)), "|→ #1 (freed)|→ #2|"));
    CHECK(contains(words_in(picture_of(run)), "|#1|freed|"));
}

TEST_CASE("a block is lost once no pointer leads to it, and not before") {
    Stopped run(c_program("long hidden;\nint main(void) {\nint *p = malloc(1); hidden = (long)malloc(1);\n"
                          "p = NULL;\nhidden = 0;\nreturn p != NULL; }"),
                5);
    CHECK(!contains(words_in(picture_of(run)), "lost"));
    run.go_on_to(6);
    CHECK(contains(words_in(picture_of(run)), "|#1 is lost|"));
    CHECK(contains(words_in(picture_of(run)), "|#2|"));
    run.go_on_to(7);
    CHECK(contains(words_in(picture_of(run)), "|#2 is lost|"));
}

TEST_CASE("no box moves while a list grows at either end, is reversed, loses a node or is freed") {
    for (const char* name : {"append.c", "dlist.c", "reversal.c", "ring.c"})
        CHECK_MESSAGE(moves_in(sample(name)) == "", name);
}

TEST_CASE("in a hash table boxes move only when an entry is linked in") {
    const std::string moves = moves_in(sample("hash.c"));
    CHECK(contains(moves, "#3 by line 17; "));
    for (std::size_t at = moves.find(" by "); at != std::string::npos; at = moves.find(" by ", at + 1))
        CHECK_MESSAGE(moves.substr(at, 12) == " by line 17;", moves);
}

TEST_CASE("a step by line marks all that it has changed, and shows what a call has returned") {
    Stopped run(compilation_of("int twice(int n) { return 2 * n; }\nint main() {\nint a = 1, b = 2, c = 3;\n"
                               "a = b = 5;\nc = twice(c);\nreturn c; }"),
                4);
    MemorySketch sketch;
    const auto marked_after = [&](Stride stride) {
        memory_picture(run.view(), {Level::source}, sketch);
        run.move(stride);
        run.finish();
        const MemoryDiagram picture = memory_picture(run.view(), {Level::source}, sketch);
        std::string names;
        for (const auto& [name, area] : boxes_of(picture)) {
            for (const Element& element : picture.elements) {
                const auto* box = std::get_if<Box>(&element.form);
                if (box != nullptr && box->area == area && box->fill == Ink::marker) names += name;
            }
        }
        return names;
    };
    CHECK(marked_after(Stride::into) == "ab");
    CHECK(marked_after(Stride::into) == "");
    CHECK(marked_after(Stride::out) == "");
    CHECK(contains(words_in(picture_of(run)), "|twice returned|"));
    CHECK(boxes_of(picture_of(run)).contains("twice returned"));
    CHECK(marked_after(Stride::into) == "c");
}

TEST_CASE("of a huge heap the picture shows what the variables lead to") {
    const Stopped run(
        c_program("struct node { struct node *next; };\nint main(void) {\nstruct node *head = NULL, *first = "
                  "NULL;\n"
                  "for (int i = 0; i < 10000; i++) { struct node *n = malloc(sizeof *n); n->next = head;"
                  " head = n; if (i == 5000) first = n; }\nreturn head == first; }"),
        6);
    const MemoryDiagram picture = picture_of(run);
    for (const char* words : {"|#10000|", "|#5001|", "|#4990|", "|… and more objects than fit here|"})
        CHECK_MESSAGE(contains(words_in(picture), words), words);
    CHECK(flaw_in(picture) == "");
}

TEST_CASE("random graphs get no false arrow, and most pointers get one") {
    std::size_t arrows = 0;
    constexpr int graphs = 30;
    for (int seed = 0; seed < graphs; ++seed) {
        INFO(seed);
        const Stopped run(
            c_program(fmt::format(R"(struct node {{ struct node *a; int x; struct node *b; int *inner; }};
            int main(void) {{ srand({});
                struct node *all[12];
                for (int i = 0; i < 12; i++) all[i] = calloc(1, sizeof **all);
                for (int i = 0; i < 12; i++) {{ all[i]->a = all[rand() % 12]; all[i]->b = all[rand() % 12]; all[i]->inner = &all[rand() % 12]->x; }}
                return 0; }})",
                                  seed + 1)),
            7);
        const MemoryDiagram picture = picture_of(run);
        REQUIRE(flaw_in(picture) == "");
        REQUIRE(false_arrow_in(picture, run.view()) == "");
        arrows += arrows_of(picture).size();
    }
    CHECK(arrows > graphs * 48 * 2 / 3);
}
