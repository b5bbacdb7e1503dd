// Exercises that start from an expression.
#include <algorithm>
#include <set>

#include "lab/exercises/regular/regular_drafts.hpp"
#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/expression_text.hpp"
#include "lab/regular/minimisation.hpp"
#include "lab/regular/powerset.hpp"

namespace rcma::lab {
namespace {

using NodeKind = Expression::Kind;

// Draws a tree that reads back as it is: concatenations lean to the left, and no choice has three
// alternatives, which could be grouped in several ways.
class ExpressionDrawer {
public:
    ExpressionDrawer(Dice& dice, int letter_count, std::vector<NodeKind> repetitions)
        : dice_(dice), letter_count_(letter_count), repetitions_(std::move(repetitions)) {}

    Expression draw(int leaves) && {
        add_tree(leaves, NodeKind::nothing, false);
        return std::move(expression_);
    }

private:
    // It recurses as deep as there are leaves, which are few.
    int add_tree(int leaves, NodeKind banned, bool may_repeat) {
        if (may_repeat && dice_.one_in(leaves == 1 ? 4 : 2)) {
            const int operand = add_tree(leaves, NodeKind::nothing, false);
            return expression_.add({dice_.one_of(repetitions_), operand});
        }
        if (leaves == 1)
            return expression_.add(
                {.kind = NodeKind::letters, .letters = CharacterSet::of(U'a' + dice_.below(letter_count_))});
        const bool is_choice =
            banned == NodeKind::concatenation || (banned != NodeKind::choice && dice_.one_in(3));
        const NodeKind kind = is_choice ? NodeKind::choice : NodeKind::concatenation;
        const int on_the_left = dice_.between(1, leaves - 1);
        const int left = add_tree(on_the_left, is_choice ? kind : NodeKind::nothing, true);
        const int right = add_tree(leaves - on_the_left, kind, true);
        return expression_.add({kind, left, right});
    }

    Dice& dice_;
    int letter_count_;
    std::vector<NodeKind> repetitions_;
    Expression expression_;
};

std::string plain_text_of(const Expression& expression, int node) {
    constexpr std::size_t most_columns = 80;
    return expression_text(expression, node, Bracketing::needed, most_columns);
}

int count_of(const Expression& expression, NodeKind kind) {
    return static_cast<int>(std::count_if(expression.nodes().begin(), expression.nodes().end(),
                                          [&](const Expression::Node& node) { return node.kind == kind; }));
}

int minimal_size_of(const BerrySethi& result) {
    return minimise(powerset(result.automaton)->dfa)->dfa.state_count();
}

// An examiner writes neither (a*)* nor a|a*, where a part adds nothing.
bool has_idle_part(const Expression& expression, const BerrySethi& result) {
    const auto core_of = [&](int node) {
        const Expression::Node& r = expression[node];
        return plain_text_of(expression, !r.is_leaf() && r.right == no_node ? r.left : node);
    };
    return std::any_of(expression.nodes().begin(), expression.nodes().end(), [&](const Expression::Node& r) {
        if (r.is_leaf()) return false;
        if (r.right == no_node) return static_cast<bool>(result.empty[r.left]);
        const bool are_both_empty = result.empty[r.left] && result.empty[r.right];
        return core_of(r.left) == core_of(r.right) && (r.kind == NodeKind::choice || are_both_empty);
    });
}

// It has each of the three operators, and a language that takes some states to tell.
bool is_varied(const Expression& expression, const BerrySethi& result, int most_repetitions) {
    const int repetitions = count_of(expression, NodeKind::star) + count_of(expression, NodeKind::option);
    std::set<CharacterSet> letters;
    for (const int leaf : expression.leaves()) letters.insert(expression[leaf].letters);
    return count_of(expression, NodeKind::star) > 0 && repetitions <= most_repetitions &&
           count_of(expression, NodeKind::choice) > 0 && count_of(expression, NodeKind::concatenation) > 0 &&
           letters.size() > 1 && letters.count(CharacterSet::of('a')) == 1 &&
           letters.count(CharacterSet::of('b')) == 1 && !has_idle_part(expression, result) &&
           minimal_size_of(result) >= 3;
}

// The equations for a concatenation have two cases, for a part that may be empty and for one that may not.
bool needs_both_cases(const Expression& expression, const BerrySethi& result) {
    std::set<std::pair<int, bool>> cases;
    for (const Expression::Node& r : expression.nodes()) {
        if (r.kind != NodeKind::concatenation) continue;
        cases.emplace(0, result.empty[r.left]);
        cases.emplace(1, result.empty[r.right]);
    }
    return cases.size() == 4;
}

}  // namespace

Exercise thompson_exercise(Dice& dice, ExerciseSize size) {
    const auto draft = [&]() -> std::optional<Exercise> {
        const Expression expression =
            ExpressionDrawer(dice, 3, {NodeKind::star}).draw(by_size(size, 4, 5, 7));
        if (!is_varied(expression, *berry_sethi(expression), by_size(size, 1, 2, 3))) return std::nullopt;
        return Exercise{"regex", plain_text_of(expression, expression.root()) + "\n", "thompson"};
    };
    return first_worthy_draft(draft, {"regex", "(a|b)*abb\n", "thompson"});
}

Exercise berry_sethi_exercise(Dice& dice, ExerciseSize size) {
    const auto draft = [&]() -> std::optional<Exercise> {
        const Expression expression =
            ExpressionDrawer(dice, 3, {NodeKind::star, NodeKind::star, NodeKind::option})
                .draw(by_size(size, 4, 6, 8));
        const BerrySethi result = *berry_sethi(expression);
        if (!needs_both_cases(expression, result) || result.automaton.is_deterministic() ||
            !is_varied(expression, result, by_size(size, 2, 3, 4)))
            return std::nullopt;
        return Exercise{"regex", plain_text_of(expression, expression.root()) + "\n", "berry-sethi"};
    };
    return first_worthy_draft(draft, {"regex", "(a|b)*ab?\n", "berry-sethi"});
}

}  // namespace rcma::lab
