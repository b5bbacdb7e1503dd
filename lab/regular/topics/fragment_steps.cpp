// Thompson's construction and the naive one of Berry and Sethi. Each step between the first and the last
// makes the piece of one node, in post-order.
#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/expression_topics.hpp"
#include "lab/regular/topics/tree_figure.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class FragmentSteps : public Construction {
public:
    FragmentSteps(SharedExpression expression, std::shared_ptr<const FragmentAutomaton> pieces)
        : expression_(std::move(expression)),
          pieces_(std::move(pieces)),
          nodes_of_state_(pieces_->automaton.states.size()) {
        for (int node = 0; node < expression_->size(); ++node) {
            nodes_of_state_[pieces_->entry[node]].push_back(node);
            nodes_of_state_[pieces_->exit[node]].push_back(node);
        }
    }

    std::size_t last_step() const override { return expression_->nodes().size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {.sentence = start_sentence()};
        if (step < last_step()) return {.sentence = node_sentence(node_at(step))};
        return {
            .sentence = fmt::format(
                "The piece of the root is the automaton, from the start state {} to the final state {}: {}.",
                entry(expression_->root()), exit(expression_->root()), size_text(pieces_->automaton))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        ShownExpression shown{*expression_, node_at(viewpoint.step)};
        shown.notes_of_node = [&](int node) {
            const Meaning meaning{expression_node_subject(node)};
            const Mark mark = growth_mark(node + 1, viewpoint.step, last_step());
            return std::vector<Phrase>{{note_of(node), meaning, mark}};
        };
        Figure tree = shown.figure(viewpoint);
        tree.place = Figure::Place::side;
        Figure graph = shown_automaton(viewpoint.step).figure("automaton", "Automaton", viewpoint);
        graph.is_redundant_in_text = true;
        return {std::move(graph), std::move(tree)};
    }

    std::optional<Product> product() const override { return automaton_product(pieces_->automaton); }

protected:
    virtual std::string start_sentence() const = 0;
    virtual std::string node_sentence(int node) const = 0;
    // It stands under the node in the tree.
    virtual std::string note_of(int node) const = 0;

    const Expression& expression() const { return *expression_; }
    const FragmentAutomaton& pieces() const { return *pieces_; }
    const std::string& entry(int node) const { return pieces_->automaton.states[pieces_->entry[node]].name; }
    const std::string& exit(int node) const { return pieces_->automaton.states[pieces_->exit[node]].name; }

private:
    int node_at(std::size_t step) const {
        return step == 0 || step == last_step() ? no_node : static_cast<int>(step) - 1;
    }

    ShownAutomaton shown_automaton(std::size_t step) const {
        const int node = node_at(step);
        const int first_below = node == no_node ? 0 : expression_->leftmost_leaf(node);
        // The pieces that the node is made of are what the step builds on.
        const auto mark_of_maker = [this, step, node, first_below](int maker) {
            return maker >= first_below && maker < node ? Mark::path
                                                        : growth_mark(maker + 1, step, last_step());
        };
        ShownAutomaton shown{.automaton = pieces_->automaton,
                             .centre = node == no_node ? 0 : pieces_->entry[node]};
        shown.state_mark = [this, node, mark_of_maker](int state) {
            const bool is_end =
                node != no_node && (state == pieces_->entry[node] || state == pieces_->exit[node]);
            return is_end ? Mark::current : mark_of_maker(nodes_of_state_[state].front());
        };
        shown.edge_mark = [this, mark_of_maker](int edge) {
            return mark_of_maker(pieces_->node_of_edge[edge]);
        };
        shown.related_to_edge = [this](int edge) {
            return std::vector{expression_node_subject(pieces_->node_of_edge[edge])};
        };
        shown.related_to_state = [this](int state) {
            std::vector<Subject> nodes;
            for (const int each : nodes_of_state_[state]) nodes.push_back(expression_node_subject(each));
            return nodes;
        };
        return shown;
    }

    SharedExpression expression_;
    std::shared_ptr<const FragmentAutomaton> pieces_;
    std::vector<std::vector<int>>
        nodes_of_state_;  // These have it as their entry or exit. The first one makes it.
};

class ThompsonSteps : public FragmentSteps {
public:
    using FragmentSteps::FragmentSteps;

private:
    std::string start_sentence() const override {
        return "Each node gets a piece of automaton with one entry and one exit, from the leaves upward. "
               "ε-edges join the pieces.";
    }

    std::string note_of(int node) const override { return entry(node) + "→" + exit(node); }

    std::string node_sentence(int node) const override {
        const Expression::Node& r = expression()[node];
        const std::string text = subexpression_text(expression(), node);
        const std::string& in = entry(node);
        const std::string& out = exit(node);
        const auto loop = [&](std::string_view ways) {
            return fmt::format("For {0}, ε-edges lead from {1} to {3} and from {4} to {2}; also {5}.", text,
                               in, out, entry(r.left), exit(r.left), ways);
        };
        const auto back = [&] {
            return fmt::format("back from {} to {} to repeat", exit(r.left), entry(r.left));
        };
        const std::string past = fmt::format("from {} to {} to skip", in, out);
        switch (r.kind) {
        case Expression::Kind::nothing:
            return fmt::format("∅ has no word, so no edge leads from {} to {}.", in, out);
        case Expression::Kind::empty_word:
        case Expression::Kind::letters:
            return fmt::format("The leaf {} is one edge that reads it, from {} to {}.", text, in, out);
        case Expression::Kind::choice:
            return fmt::format(
                "For {}, ε-edges branch from {} to {} and {}, and meet again from {} and {} in {}, so either "
                "piece may be taken.",
                text, in, entry(r.left), entry(r.right), exit(r.left), exit(r.right), out);
        case Expression::Kind::concatenation:
            return fmt::format(
                "For {}, the exit {} of the first piece is the entry of the second, so they are passed in "
                "turn, from {} to {}.",
                text, exit(r.left), in, out);
        case Expression::Kind::star: return loop(back() + ", and " + past);
        case Expression::Kind::plus: return loop(back());
        case Expression::Kind::option: return loop(past);
        }
        RCMA_UNREACHABLE("every kind of node has a piece");
    }
};

class NaiveSteps : public FragmentSteps {
public:
    using FragmentSteps::FragmentSteps;

private:
    std::string start_sentence() const override {
        return "A marker walks through the tree. Each node r has two states: •r, where the marker enters it, "
               "and r•, where it leaves.";
    }

    std::string note_of(int node) const override { return entry(node).substr(std::string_view("•").size()); }

    std::string node_sentence(int node) const override {
        const std::vector<int>& makers = pieces().node_of_edge;
        const auto made = std::equal_range(makers.begin(), makers.end(), node);
        std::vector<std::string> edges;
        for (auto maker = made.first; maker != made.second; ++maker) {
            const FiniteAutomaton& automaton = pieces().automaton;
            const FiniteAutomaton::Edge& edge = automaton.edges[maker - makers.begin()];
            const std::string label = edge.label.is_epsilon() ? "ε" : letters_text(edge.label.letters);
            edges.push_back(fmt::format("({}, {}, {})", automaton.states[edge.from].name, label,
                                        automaton.states[edge.to].name));
        }
        return fmt::format("In {} = {} the marker {}: {}.", note_of(node),
                           subexpression_text(expression(), node), way_through(expression()[node].kind),
                           edges.empty() ? "there is no edge" : joined(edges, ", "));
    }

    static std::string_view way_through(Expression::Kind kind) {
        switch (kind) {
        case Expression::Kind::nothing: return "is stuck";
        case Expression::Kind::empty_word: return "passes without reading";
        case Expression::Kind::letters: return "reads a letter";
        case Expression::Kind::choice: return "takes either child";
        case Expression::Kind::concatenation: return "takes both children in turn";
        case Expression::Kind::star: return "skips or repeats the child";
        case Expression::Kind::plus: return "takes the child, and may repeat it";
        case Expression::Kind::option: return "skips or takes the child";
        }
        RCMA_UNREACHABLE("every kind of node has a piece");
    }
};

template <typename Steps>
Topic fragment_topic(std::string name, std::string title, const SharedExpression& expression,
                     const LazyOutcome<FragmentAutomaton>& pieces) {
    Topic topic = automaton_topic(std::move(name), std::move(title), automaton_of(pieces));
    topic.construct = [expression, pieces](const Options&) { return build<Steps>(expression, **pieces); };
    topic.report = [pieces, member = topic.name](const Options&, Fact& facts) {
        const FiniteAutomaton& automaton = (**pieces)->automaton;
        facts[member]["states"] = automaton.states.size();
        facts[member]["edges"] = automaton.edges.size();
        facts[member]["epsilon_edges"] = automaton.epsilon_edge_count();
    };
    return topic;
}

}  // namespace

Topic thompson_topic(const SharedExpression& expression, const LazyOutcome<FragmentAutomaton>& pieces) {
    return fragment_topic<ThompsonSteps>("thompson", "Thompson", expression, pieces);
}

Topic naive_topic(const SharedExpression& expression, const LazyOutcome<FragmentAutomaton>& pieces) {
    return fragment_topic<NaiveSteps>("naive", "Naive automaton", expression, pieces);
}

}  // namespace rcma::lab
