#include "lab/regular/berry_sethi.hpp"

namespace rcma::lab {
namespace {

class BerrySethiBuilder {
public:
    explicit BerrySethiBuilder(const Expression& expression)
        : e_(expression), parents_(expression.parents()) {
        result_.node_of_leaf = e_.leaves();
        leaf_numbers_.resize(e_.size());
        for (std::size_t leaf = 0; leaf < result_.node_of_leaf.size(); ++leaf)
            leaf_numbers_[result_.node_of_leaf[leaf]] = static_cast<int>(leaf);
    }

    Result<BerrySethi, Refusal> build() {
        using Attribute = BerrySethi::Attribute;
        std::vector<int> post_order(e_.size());
        for (int node = 0; node < e_.size(); ++node) post_order[node] = node;
        compute(Attribute::empty, post_order, result_.empty, &BerrySethiBuilder::empty_of);
        compute(Attribute::first, post_order, result_.first, &BerrySethiBuilder::first_of);
        compute(Attribute::next, e_.pre_order(), result_.next, &BerrySethiBuilder::next_of);
        compute(Attribute::last, post_order, result_.last, &BerrySethiBuilder::last_of);
        add_states();
        if (add_edges()) return std::move(result_);
        return past_limit("the Berry-Sethi construction", max_automaton_edges, "edges",
                          "n leaves can need n² edges; Thompson's automaton stays small");
    }

private:
    using Kind = Expression::Kind;

    template <typename Value>
    void compute(BerrySethi::Attribute attribute, const std::vector<int>& order, std::vector<Value>& values,
                 Value (BerrySethiBuilder::*equation)(int) const) {
        values.resize(order.size());
        for (const int node : order) {
            values[node] = (this->*equation)(node);
            result_.steps.push_back({attribute, node});
        }
    }

    static BitSet united(BitSet one, const BitSet& other) {
        one.insert_all(other);
        return one;
    }

    // {i | x ≠ ε} for the leaf [i x]
    BitSet leaf_alone(int node) const {
        BitSet set;
        if (e_[node].kind == Kind::letters) set.insert(leaf_numbers_[node]);
        return set;
    }

    // empty[[i x]]   = (x ≡ ε)
    // empty[r1 | r2] = empty[r1] ∨ empty[r2]
    // empty[r1 · r2] = empty[r1] ∧ empty[r2]
    // empty[r1*]     = empty[r1?] = t
    // empty[r1+]     = empty[r1]
    bool empty_of(int node) const {
        const Expression::Node& r = e_[node];
        const std::vector<bool>& empty = result_.empty;
        switch (r.kind) {
        case Kind::nothing:
        case Kind::letters: return false;
        case Kind::choice: return empty[r.left] || empty[r.right];
        case Kind::concatenation: return empty[r.left] && empty[r.right];
        case Kind::empty_word:
        case Kind::star:
        case Kind::option: return true;
        case Kind::plus: return empty[r.left];
        }
        RCMA_UNREACHABLE("every kind of node has an equation");
    }

    // first[r1 | r2] = first[r1] ∪ first[r2]
    // first[r1 · r2] = first[r1] ∪ first[r2] if empty[r1], and otherwise first[r1]
    // first[r1*]     = first[r1+] = first[r1?] = first[r1]
    BitSet first_of(int node) const {
        const Expression::Node& r = e_[node];
        const std::vector<BitSet>& first = result_.first;
        if (r.is_leaf()) return leaf_alone(node);
        if (r.kind == Kind::choice || (r.kind == Kind::concatenation && result_.empty[r.left]))
            return united(first[r.left], first[r.right]);
        return first[r.left];
    }

    // next[e] = ∅ at the root. Below a node r:
    // r1 · r2:    next[r1] = first[r2] ∪ next[r] if empty[r2], and otherwise first[r2]
    // r1*, r1+:   next[r1] = first[r1] ∪ next[r]
    // Every other child has next[r].
    BitSet next_of(int child) const {
        const int parent = parents_[child];
        if (parent == no_node) return {};
        const Expression::Node& r = e_[parent];
        const std::vector<BitSet>& first = result_.first;
        const std::vector<BitSet>& next = result_.next;
        if (r.kind == Kind::concatenation && child == r.left)
            return result_.empty[r.right] ? united(first[r.right], next[parent]) : first[r.right];
        if (r.kind == Kind::star || r.kind == Kind::plus) return united(first[child], next[parent]);
        return next[parent];
    }

    // last[r1 | r2] = last[r1] ∪ last[r2]
    // last[r1 · r2] = last[r1] ∪ last[r2] if empty[r2], and otherwise last[r2]
    // last[r1*]     = last[r1+] = last[r1?] = last[r1]
    BitSet last_of(int node) const {
        const Expression::Node& r = e_[node];
        const std::vector<BitSet>& last = result_.last;
        if (r.is_leaf()) return leaf_alone(node);
        if (r.kind == Kind::choice || (r.kind == Kind::concatenation && result_.empty[r.right]))
            return united(last[r.left], last[r.right]);
        return last[r.kind == Kind::concatenation ? r.right : r.left];
    }

    // States:       •e, and i for each leaf [i x] that reads
    // Final states: last[e], and •e if empty[e]
    void add_states() {
        FiniteAutomaton& automaton = result_.automaton;
        automaton.add_state({.name = "•e", .is_start = true, .is_final = result_.empty[e_.root()]});
        for (const int node : result_.node_of_leaf) {
            const int leaf = leaf_numbers_[node];
            const FiniteAutomaton::State state{.name = std::to_string(leaf),
                                               .is_final = result_.last[e_.root()].contains(leaf),
                                               .span = e_[node].span};
            result_.state_of_leaf.push_back(e_[node].kind == Kind::letters ? automaton.add_state(state)
                                                                           : no_state);
        }
    }

    // (•e, x, i) for each leaf [i x] in first[e]
    // (i, x, j)  for each leaf [j x] in next[i]
    bool add_edges() {
        add_edges_from(0, result_.first[e_.root()]);
        for (const int node : result_.node_of_leaf) {
            const int state = result_.state_of_leaf[leaf_numbers_[node]];
            if (state != no_state) add_edges_from(state, result_.next[node]);
            if (edge_weight_ > max_automaton_edges) return false;
        }
        return true;
    }

    void add_edges_from(int state, const BitSet& leaves) {
        for (const int leaf : leaves.members()) {
            const Expression::Node& node = e_[result_.node_of_leaf[leaf]];
            // The label of an edge is written out in the end, so a class of many ranges counts as several.
            edge_weight_ += 1 + node.letters.ranges().size() / 16;
            result_.automaton.edges.push_back(
                {state, {node.letters}, result_.state_of_leaf[leaf], node.span});
        }
    }

    const Expression& e_;
    std::vector<int> parents_;
    std::vector<int> leaf_numbers_;
    std::size_t edge_weight_ = 0;
    BerrySethi result_;
};

}  // namespace

const BitSet& BerrySethi::set_of(Step step) const {
    RCMA_ASSERT(step.attribute != Attribute::empty, "the attribute is a set");
    return (step.attribute == Attribute::first  ? first
            : step.attribute == Attribute::next ? next
                                                : last)[step.node];
}

StateSet BerrySethi::states_of(const BitSet& leaves) const {
    StateSet states = leaves.members();
    for (int& member : states) member = state_of_leaf[member];
    return states;
}

Result<BerrySethi, Refusal> berry_sethi(const Expression& expression) {
    return BerrySethiBuilder(expression).build();
}

}  // namespace rcma::lab
