// Thompson's construction and the naive one. They make the same pieces, and differ only in how many ε-edges
// join those of a concatenation.
#include <fmt/core.h>

#include <numeric>

#include "lab/marking/regular/construction_questions.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/nfa_shape.hpp"
#include "lab/regular/topics/tree_figure.hpp"

namespace rcma::lab {
namespace {

// These are the ways in which textbooks join r1 · r2.
enum class PieceJoint {
    shared_state,  // The exit of r1 is the entry of r2, as in the Dragon Book.
    one_edge,      // An ε-edge leads from the one to the other.
    three_edges,   // The concatenation also has an entry and an exit of its own.
};

std::string piece_rule(const Expression& expression, int node) {
    using Kind = Expression::Kind;
    if (node == no_node) return "the exit of the whole is the only final state, and no edge leaves it";
    const std::string piece = "the piece for " + subexpression_text(expression, node);
    const std::string around = piece + " has a new entry and exit, with ε-edges ";
    switch (expression[node].kind) {
    case Kind::nothing:
    case Kind::empty_word:
    case Kind::letters: return piece + " is two states with one edge between them";
    case Kind::choice: return around + "into both alternatives and out of both";
    case Kind::concatenation: return piece + " goes through its first part and then through its second";
    case Kind::star: return around + "into its operand, out of it, back to repeat it, and past it";
    case Kind::plus: return around + "into its operand, out of it, and back to repeat it";
    case Kind::option: return around + "into its operand, out of it, and past it";
    }
    RCMA_UNREACHABLE("every kind of node has a piece");
}

// Gives for each state of the naive automaton the one that stands for it once the joints are contracted.
std::vector<int> contracted_states(const Expression& expression, const FragmentAutomaton& naive,
                                   PieceJoint joint) {
    std::vector<int> kept(naive.automaton.states.size());
    std::iota(kept.begin(), kept.end(), 0);
    // A parent's states are settled before those of its children.
    for (int node = expression.root(); node >= 0 && joint != PieceJoint::three_edges; --node) {
        const Expression::Node& r = expression[node];
        if (r.kind != Expression::Kind::concatenation) continue;
        kept[naive.entry[r.left]] = kept[naive.entry[node]];
        kept[naive.exit[r.right]] = kept[naive.exit[node]];
        if (joint == PieceJoint::shared_state) kept[naive.entry[r.right]] = naive.exit[r.left];
    }
    return kept;
}

ConstructedNfa joined_pieces(const SharedExpression& expression, const FragmentAutomaton& naive,
                             PieceJoint joint) {
    const std::vector<int> kept = contracted_states(*expression, naive, joint);
    FiniteAutomaton automaton;
    std::vector<int> numbers(kept.size());
    for (std::size_t state = 0; state < kept.size(); ++state) {
        if (kept[state] == static_cast<int>(state))
            numbers[state] = automaton.add_state(naive.automaton.states[state]);
    }
    const auto node_leaving = std::make_shared<std::map<std::string, int>>();
    for (int number = 0; number < naive.automaton.edge_count(); ++number) {
        const FiniteAutomaton::Edge& edge = naive.automaton.edges[number];
        if (kept[edge.from] == kept[edge.to]) continue;
        automaton.edges.push_back({numbers[kept[edge.from]], edge.label, numbers[kept[edge.to]]});
        node_leaving->emplace(naive.automaton.states[kept[edge.from]].name, naive.node_of_edge[number]);
    }
    return {std::move(automaton), [expression, node_leaving](const std::string& state) {
                const auto found = node_leaving->find(state);
                return piece_rule(*expression, found != node_leaving->end() ? found->second : no_node);
            }};
}

class FragmentQuestion : public RegularQuestion {
public:
    FragmentQuestion(SharedExpression expression, std::vector<ConstructedNfa> variants)
        : expression_(std::move(expression)), variants_(std::move(variants)) {}

    std::string task() const override {
        return is_thompson() ? "Build the automaton for this expression by Thompson's construction, without "
                               "simplifying it."
                             : "Build the naive automaton for this expression, with the states •r and r• for "
                               "each node r of its tree.";
    }

    std::string sample() const override { return automaton_sample(); }
    std::string solution() const override {
        return automaton_text(is_thompson() ? thompson(*expression_).automaton : variants_.front().automaton);
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return std::vector{answer_field("Automaton", {ShownExpression{*expression_}.figure({})})};
    }

private:
    bool is_thompson() const { return variants_.size() > 1; }

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::optional<StatedAutomaton> stated =
            read_stated_automaton(answer, {WantedAutomaton::Form::automaton}, {}, diagnostics);
        if (!stated) return {std::nullopt};
        return nfa_mistake(*stated, variants_);
    }

    SharedExpression expression_;
    std::vector<ConstructedNfa> variants_;
};

}  // namespace

Asked ask_for_thompson(const SharedExpression& expression, const FragmentAutomaton& naive) {
    std::vector<ConstructedNfa> variants;
    for (const PieceJoint joint : {PieceJoint::shared_state, PieceJoint::one_edge, PieceJoint::three_edges})
        variants.push_back(joined_pieces(expression, naive, joint));
    return ask<FragmentQuestion>(expression, std::move(variants));
}

Asked ask_for_naive(const SharedExpression& expression, const FragmentAutomaton& naive) {
    return ask<FragmentQuestion>(expression,
                                 std::vector{joined_pieces(expression, naive, PieceJoint::three_edges)});
}

}  // namespace rcma::lab
