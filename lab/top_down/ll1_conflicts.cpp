#include "lab/top_down/ll1_conflicts.hpp"

#include <set>

#include "lab/grammar/shortest_words.hpp"

namespace rcma::lab {
namespace {

// Dijkstra's search for the shortest u with S →* u B β. A goal is a nonterminal together with what is known
// of its β: either nothing, or that it can start with the terminal.
class ContextSearch {
public:
    struct Goal {
        Symbol nonterminal = 0;
        bool is_followed = false;
    };

    ContextSearch(const AnalysedGrammar& analysed, const ShortestWords& words, Symbol terminal)
        : grammar_(analysed.grammar),
          sets_(analysed.sets),
          words_(words),
          terminal_(terminal),
          ways_(number_of({grammar_.symbol_count(), false})) {
        offer({grammar_.added_start(), false}, {.length = 0});
        if (terminal == end_of_input) offer({grammar_.added_start(), true}, {.length = 0});
        while (!waiting_.empty()) {
            const std::size_t number = waiting_.extract(waiting_.begin()).value().second;
            const Goal goal{static_cast<Symbol>(number / 2), number % 2 == 1};
            for (const RuleIndex rule : grammar_.rules_of(goal.nonterminal)) descend(goal, rule);
        }
    }

    std::optional<std::vector<Symbol>> input_to(Goal goal) const {
        if (ways_[number_of(goal)].length >= ShortestWords::too_long) return std::nullopt;
        std::vector<Symbol> backward;
        for (; goal.nonterminal != grammar_.added_start(); goal = ways_[number_of(goal)].from) {
            const Item item = ways_[number_of(goal)].item;
            const std::vector<Symbol>& right = grammar_.rule(item.rule).right;
            backward.insert(backward.end(), right.rend() - item.dot, right.rend());
        }
        return words_.word_of(std::vector(backward.rbegin(), backward.rend()));
    }

private:
    struct Way {
        std::size_t length = ShortestWords::too_long;
        Goal from;
        Item item;  // Its dot stands before the nonterminal that is reached.
    };

    static std::size_t number_of(Goal goal) {
        return 2 * static_cast<std::size_t>(goal.nonterminal) + (goal.is_followed ? 1 : 0);
    }

    void offer(Goal goal, const Way& way) {
        Way& best = ways_[number_of(goal)];
        if (way.length >= best.length) return;
        waiting_.erase({best.length, number_of(goal)});
        waiting_.emplace(way.length, number_of(goal));
        best = way;
    }

    void descend(Goal goal, RuleIndex rule) {
        const std::vector<Symbol>& right = grammar_.rule(rule).right;
        std::size_t length = ways_[number_of(goal)].length;
        for (const Symbol symbol : right) length += words_.length_of(symbol);
        bool is_followed = goal.is_followed;
        for (int dot = static_cast<int>(right.size()) - 1; dot >= 0; --dot) {
            const Symbol symbol = right[dot];
            length -= words_.length_of(symbol);
            if (!grammar_.is_terminal(symbol)) {
                offer({symbol, false}, {length, goal, {rule, dot}});
                if (is_followed) offer({symbol, true}, {length, goal, {rule, dot}});
            }
            is_followed = sets_.first[symbol].contains(terminal_) || (is_followed && sets_.empty[symbol]);
        }
    }

    const Grammar& grammar_;
    const LookaheadSets& sets_;
    const ShortestWords& words_;
    Symbol terminal_;
    std::vector<Way> ways_;
    std::set<std::pair<std::size_t, std::size_t>> waiting_;
};

Ll1Conflict conflict_at(const Ll1Table& table, Ll1Cell cell) {
    std::vector<RuleIndex> starting;
    std::vector<RuleIndex> vanishing;
    for (const RuleIndex rule : table.rules_at(cell)) {
        (table.is_by_follow(rule, cell.terminal) ? vanishing : starting).push_back(rule);
    }
    if (starting.size() > 1) return {cell, Ll1Conflict::Cause::first_first, starting[0], starting[1]};
    if (starting.size() == 1) return {cell, Ll1Conflict::Cause::first_follow, starting[0], vanishing[0]};
    return {cell, Ll1Conflict::Cause::follow_follow, vanishing[0], vanishing[1]};
}

}  // namespace

std::vector<Ll1Conflict> explained_conflicts(const AnalysedGrammar& analysed, const Ll1Table& table) {
    const ShortestWords words(analysed.grammar);
    std::vector<Ll1Conflict> conflicts;
    for (const Ll1Cell cell : table.conflicts) {
        Ll1Conflict& conflict = conflicts.emplace_back(conflict_at(table, cell));
        if (conflicts.size() > max_ll1_examples) continue;
        const bool needs_follow = conflict.cause != Ll1Conflict::Cause::first_first;
        conflict.input =
            ContextSearch(analysed, words, cell.terminal).input_to({cell.nonterminal, needs_follow});
    }
    return conflicts;
}

}  // namespace rcma::lab
