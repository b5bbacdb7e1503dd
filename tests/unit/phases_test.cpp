// The pictures of the front end's phases, and the choice of what they show.

#include "debugger/phases/names_picture.hpp"
#include "debugger/phases/proof_picture.hpp"
#include "debugger/phases/tree_folding.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::phases;
using namespace rcma::testing;

namespace {

// The lecture's example for the table of stacks.
constexpr std::string_view branches = R"({
  int a, b;
  b = 5;
  if (b>3) {
    int a, c;
    a = 3;
    c = a + 1;
  } else {
    int c;
    c = a + 2;
  }
  b = a + b;
})";

Span span_of(std::string_view text, std::string_view part) {
    const auto begin = static_cast<std::uint32_t>(text.find(part));
    return {main_file, begin, begin + static_cast<std::uint32_t>(part.size())};
}

// Gives a text that lies outside the picture or on another, if there is one.
std::string misplaced_text(const Picture& picture) {
    std::vector<Rect> areas;
    for (const Element& element : picture.elements) {
        const auto* text = std::get_if<Text>(&element.form);
        if (text == nullptr) continue;
        const Rect area = text->area().inset(0.1F);
        const bool is_inside =
            area.x >= 0 && area.y >= 0 && area.right() <= picture.width && area.bottom() <= picture.height;
        if (!is_inside ||
            std::any_of(areas.begin(), areas.end(), [&](Rect other) { return area.overlaps(other); }))
            return text->text;
        areas.push_back(area);
    }
    return "";
}

}  // namespace

TEST_CASE("the stacks in front of the if, in its branches and after it") {
    const Compilation compilation = compilation_of(std::string(branches));
    const SyntaxTree tree(*compilation.analysis);
    const Names names(tree);
    const auto lines_at = [&](std::string_view part) {
        std::vector<std::vector<int>> lines;
        for (const std::vector<std::size_t>& stack :
             names.stacks_at({main_file, span_of(branches, part).begin})) {
            lines.emplace_back();
            for (const std::size_t each : stack)
                lines.back().push_back(names.sources().line_of(names.declarations()[each].span));
        }
        return lines;
    };
    using Stacks = std::vector<std::vector<int>>;
    CHECK(lines_at("if") == Stacks{{2}, {2}, {}});
    CHECK(lines_at("a, c") == Stacks{{2, 5}, {2}, {}});
    CHECK(lines_at("a + 1") == Stacks{{2, 5}, {2}, {5}});
    CHECK(lines_at("a + 2") == Stacks{{2}, {2}, {9}});
    CHECK(lines_at("a + b") == Stacks{{2}, {2}, {}});
}

TEST_CASE("a place leads to the smallest node, and that to the proof of its whole expression") {
    const std::string text = "double d; int i;\nif (d) d = i * 2 + d;";
    const Compilation compilation = compilation_of(text);
    const SyntaxTree tree(*compilation.analysis);
    const NodeIndex product = tree.node_at(span_of(text, "*"));
    CHECK(tree[product].span == span_of(text, "i * 2"));
    CHECK(tree[tree[product].parent].title == "+");
    CHECK(tree[*expression_to_prove(tree, product)].title == "=");
    CHECK(tree[*expression_to_prove(tree, tree.node_at(span_of(text, "if")))].title == "d");
    CHECK(!expression_to_prove(tree, tree.node_at(span_of(text, "int"))));
    CHECK(contains(explanation_of(type_proof(tree, product).steps.front()), "then converted to double."));
}

TEST_CASE("an excerpt of the tree fits its room and shows its node, and no picture has a text out of place") {
    Random random(2);
    for (const char* folder : {"programs", "tests/like_gcc/language"}) {
        for (const Compilation& compilation : compilations_in(folder)) {
            if (compilation.analysis == nullptr) continue;
            const SyntaxTree tree(*compilation.analysis);
            const Names names(tree);
            for (int round = 0; round < 4; ++round) {
                const auto node = static_cast<NodeIndex>(random.below(static_cast<int>(tree.nodes().size())));
                INFO((*compilation.sources)[main_file].name(), ", node ", node);
                const TreeExcerpt excerpt = excerpt_around(tree, node, {700, 400}, round % 2 == 0);
                const PhasePicture picture = tree_picture(tree, excerpt, node);
                REQUIRE((excerpt.shows(tree, node) && picture.width <= 700 && picture.height <= 400));
                REQUIRE(picture.focus != Rect{});
                REQUIRE(misplaced_text(picture) == "");
                const compiler::Location place{tree[node].span.file, tree[node].span.begin};
                REQUIRE(misplaced_text(names_picture(names, place, round % 2 == 0 ? 300 : 3000)) == "");
                if (const std::optional<NodeIndex> expression = expression_to_prove(tree, node))
                    REQUIRE(misplaced_text(proof_picture(type_proof(tree, *expression), node)) == "");
            }
        }
    }
}

TEST_CASE("of a long block, the statements around the node are shown, and unfolding shows more") {
    std::string text = "int x;\n";
    for (int line = 0; line < 100; ++line) text += "x = " + std::to_string(line) + ";\n";
    const Compilation compilation = compilation_of(text);
    const SyntaxTree tree(*compilation.analysis);
    TreeExcerpt excerpt = excerpt_around(tree, tree.node_at(span_of(text, "50")), {600, 400}, false);
    CHECK(excerpt.root == root_node);
    CHECK(excerpt.shows(tree, tree.node_at(span_of(text, "x = 51;"))));
    const NodeIndex far = tree.node_at(span_of(text, "x = 58;"));
    CHECK(!excerpt.shows(tree, far));
    unfold(tree, excerpt, root_node);
    CHECK(excerpt.shows(tree, far));
}

TEST_CASE("the code of a selection is that of its parts, or else that of the smallest piece around it") {
    const std::vector<Span> lines{{main_file, 0, 20}, {main_file, 4, 9}, {main_file, 8, 9}};
    const auto marked = [&](Span selection) {
        CodeMarks marks(selection);
        for (const Span line : lines) marks.consider(line);
        std::string found;
        for (const Span line : lines) found += marks.is_marked(line) ? 'x' : '-';
        return found;
    };
    CHECK(marked({main_file, 4, 9}) == "-xx");
    CHECK(marked({main_file, 4, 5}) == "-x-");
    CHECK(marked({}) == "---");
}
