// The layouts of trees, proofs and graphs.

#include "picture/layout/arc_layout.hpp"
#include "picture/layout/graphviz_text.hpp"
#include "picture/layout/proof_layout.hpp"
#include "picture/layout/tree_layout.hpp"
#include "picture/svg.hpp"
#include "picture/tikz.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

bool lie_apart_within(const std::vector<Rect>& boxes, Point size) {
    const Rect whole = Rect{0, 0, size.x, size.y}.inset(-0.1F);
    for (auto one = boxes.begin(); one != boxes.end(); ++one) {
        const auto overlaps = [&](const Rect& other) { return one->inset(0.1F).overlaps(other); };
        if (!whole.contains(one->corner()) || !whole.contains({one->right(), one->bottom()})) return false;
        if (std::any_of(one + 1, boxes.end(), overlaps)) return false;
    }
    return true;
}

class Answering : public GraphEngine {
public:
    explicit Answering(std::optional<std::string> answer) : answer_(std::move(answer)) {}
    std::optional<std::string> plain_layout(const std::string& /*dot*/) override {
        ++questions;
        return answer_;
    }

    int questions = 0;

private:
    std::optional<std::string> answer_;
};

const Graph two_nodes{.node_sizes = {{72, 36}, {72, 36}}, .edges = {{0, 1, {30, 14}}}};
constexpr std::string_view two_nodes_placed = R"(graph 1 1 2
node 0 0.5 1.75 1 0.5 "" solid box black lightgrey
node 1 0.5 0.25 1 0.5 "" solid box black lightgrey
edge 0 1 4 0.5 1.5 0.5 1.25 0.5 1 0.5 0.625 <<table border="0"></table>> 0.75 1 solid #000000
stop
)";

}  // namespace

TEST_CASE("no two nodes of a tree overlap, and a parent stands over the middle of its ordered children") {
    for (const unsigned seed : seeds(60)) {
        Random random(seed);
        std::vector<TreeBox> nodes;
        for (int node = 0, count = 1 + random.below(60); node < count; ++node) {
            const Point size{10.0F + random.below(120), 20.0F + random.below(20)};
            nodes.push_back({size, static_cast<std::size_t>(random.below(std::max(node, 1)))});
        }
        const TreeLayout layout = lay_out_tree(nodes, {8, 16});
        REQUIRE(lie_apart_within(layout.boxes, layout.size));
        for (std::size_t parent = 0; parent < nodes.size(); ++parent) {
            std::vector<float> middles;
            for (std::size_t child = parent + 1; child < nodes.size(); ++child) {
                if (nodes[child].parent == parent) middles.push_back(layout.boxes[child].centre().x);
            }
            if (middles.empty()) continue;
            CHECK(std::is_sorted(middles.begin(), middles.end()));
            CHECK(layout.boxes[parent].centre().x == doctest::Approx((middles.front() + middles.back()) / 2));
        }
    }
}

TEST_CASE("a leaf moves in above a wide subtree of its neighbour") {
    const std::vector<TreeBox> nodes{{{10, 10}}, {{10, 10}, 0}, {{10, 10}, 0}, {{200, 10}, 2}};
    CHECK(lay_out_tree(nodes, {5, 5}).size == Point{200, 40});
}

TEST_CASE("a proof's bar spans its premises and its conclusion, and touches no other") {
    for (const unsigned seed : seeds(60)) {
        Random random(seed);
        std::vector<ProofBox> steps;
        for (int step = 0, count = 1 + random.below(30); step < count; ++step)
            steps.push_back(
                {40.0F + random.below(200), 30, static_cast<std::size_t>(random.below(std::max(step, 1)))});
        const ProofLayout layout = lay_out_proof(steps, 30, 10);
        std::vector<Rect> bars;
        for (std::size_t number = 0; number < steps.size(); ++number) {
            const ProofLayout::Step& step = layout.steps[number];
            bars.push_back({step.bar_left, step.conclusion.y, step.bar_right + 30 - step.bar_left, 30});
            for (const ProofLayout::Step& spanning : {step, layout.steps[steps[number].parent]}) {
                CHECK(spanning.bar_left <= step.conclusion.x + 0.1F);
                CHECK(spanning.bar_right >= step.conclusion.right() - 0.1F);
            }
        }
        REQUIRE(lie_apart_within(bars, layout.size));
    }
}

TEST_CASE("the answer of Graphviz is turned upside down, and an arrow gets its tip") {
    Answering engine{std::string(two_nodes_placed)};
    const GraphLayout layout = lay_out_graph(two_nodes, &engine);
    REQUIRE(layout.is_layered);
    CHECK(layout.size == Point{72, 144});
    CHECK(layout.nodes == std::vector<Rect>{{0, 0, 72, 36}, {0, 108, 72, 36}});
    CHECK(layout.edges[0].points.front() == Point{36, 36});
    CHECK(layout.edges[0].points.back() == Point{36, 108});
    CHECK(layout.edges[0].caption == Point{54, 72});
}

TEST_CASE("a graph gets arcs if Graphviz is missing, fails or breaks off") {
    CHECK(!lay_out_graph(two_nodes, nullptr).is_layered);
    Answering failing(std::nullopt);
    CHECK(!lay_out_graph(two_nodes, &failing).is_layered);
    for (std::size_t length = 0; length < two_nodes_placed.find("0.625"); ++length)
        CHECK(!read_plain_layout(two_nodes, two_nodes_placed.substr(0, length)));
}

TEST_CASE("a large graph is not given to Graphviz, and its arcs end at their nodes") {
    for (const Graph::Direction direction : {Graph::Direction::down, Graph::Direction::right}) {
        Random random(1);
        Graph graph{.direction = direction};
        for (std::size_t node = 0; node <= max_layered_nodes; ++node) {
            graph.node_sizes.push_back({40.0F + random.below(100), 20.0F + random.below(60)});
            graph.edges.push_back(
                {node, static_cast<std::size_t>(random.below(max_layered_nodes)), {30, 14}});
        }
        Answering engine(std::nullopt);
        const GraphLayout layout = lay_out_graph(graph, &engine);
        CHECK(engine.questions == 0);
        CHECK(lie_apart_within(layout.nodes, layout.size));
        for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
            const std::vector<Point>& points = layout.edges[edge].points;
            CHECK(layout.nodes[graph.edges[edge].from].inset(-1).contains(points.front()));
            CHECK(layout.nodes[graph.edges[edge].to].inset(-1).contains(points.back()));
        }
    }
}

TEST_CASE("a curved arrow is a Bézier curve in SVG and in TikZ") {
    Picture picture{.width = 100, .height = 100};
    picture.add(
        Line{.points = {{0, 0}, {10, 0}, {20, 10}, {20, 20}, {20, 29}}, .has_head = true, .is_curved = true});
    CHECK(contains(svg_text(picture), R"(<path d="M 0.0,0.0 C 10.0,0.0 20.0,10.0 20.0,20.0")"));
    CHECK(contains(svg_text(picture), R"(<polygon points="20.0,29.0 )"));
    CHECK(contains(tikz_document(picture),
                   "(0.00,0.00) .. controls (6.00,0.00) and (12.00,6.00) .. (12.00,12.00);"));
}
