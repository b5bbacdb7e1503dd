// The item pushdown automaton moves the dot around the derivation tree.
#include <fmt/core.h>

#include <map>

#include "lab/grammar/notation.hpp"
#include "lab/pushdown/grammar_automata.hpp"

namespace rcma::lab {
namespace {

// Each item spells out its rule, so the names are far larger than the grammar.
constexpr std::size_t max_item_bytes = 4'000'000;

class ItemAutomatonBuilder {
public:
    explicit ItemAutomatonBuilder(const Grammar& grammar) : grammar_(grammar) {}

    Result<GrammarAutomaton, Refusal> build() && {
        if (!add_states()) return past_limit("the item automaton", max_item_bytes, "bytes of items");
        for (Symbol terminal = 0; terminal < grammar_.terminal_count(); ++terminal)
            result_.automaton.letters.push_back(grammar_.name(terminal));
        const Item start{start_rule, 0};
        for (const Item item : result_.items) {
            const std::optional<Symbol> next = grammar_.after_dot(item);
            if (!next) continue;
            grammar_.is_terminal(*next) ? add_shift(item, *next) : add_expansions(item, *next);
            if (!grammar_.is_terminal(*next) && item != start) add_reductions(item, *next);
            if (result_.origins.size() > max_pushdown_transitions)
                return past_limit("the item automaton", max_pushdown_transitions, "transitions");
        }
        // These end a computation, and the lecture's table has them last.
        add_reductions(start, grammar_.start());
        return std::move(result_);
    }

private:
    using Kind = GrammarAutomaton::Origin::Kind;

    // Q = {[A → α • β] | A → α β ∈ P},  q0 = [S' → • S],  F = {[S' → S •]}
    bool add_states() {
        std::size_t bytes = 0;
        for (const Rule& rule : grammar_.rules()) {
            const auto index = static_cast<RuleIndex>(first_state_.size());
            first_state_.push_back(static_cast<int>(result_.items.size()));
            for (Item item{index, 0}; item.dot <= static_cast<int>(rule.right.size()); ++item.dot) {
                result_.items.push_back(item);
                result_.automaton.states.push_back({name_of(item), item == Item{start_rule, 1}, rule.span});
                bytes += result_.automaton.states.back().name.size();
                if (bytes > max_item_bytes) return false;
            }
        }
        return true;
    }

    // The text of an item leaves out the far ends of a long rule. Where two are then the same, a number
    // follows.
    std::string name_of(Item item) {
        const std::string text = item_text(grammar_, item);
        const int count = ++name_counts_[text];
        return count == 1 ? fmt::format("[{}]", text) : fmt::format("[{} ({})]", text, count);
    }

    // ([A → α • B β], ε, [A → α • B β] [B → • γ])
    void add_expansions(Item item, Symbol nonterminal) {
        for (const RuleIndex rule : grammar_.rules_of(nonterminal))
            result_.add({{state(item)}, std::nullopt, {state(item), state({rule, 0})}},
                        {Kind::expansion, rule});
    }

    // ([A → α • a β], a, [A → α a • β])
    void add_shift(Item item, Symbol terminal) {
        result_.add({{state(item)}, terminal, {state({item.rule, item.dot + 1})}}, {Kind::shift, item.rule});
    }

    // ([A → α • B β] [B → γ •], ε, [A → α B • β])
    void add_reductions(Item item, Symbol nonterminal) {
        for (const RuleIndex rule : grammar_.rules_of(nonterminal)) {
            const Item complete{rule, static_cast<int>(grammar_.rule(rule).right.size())};
            result_.add({{state(item), state(complete)}, std::nullopt, {state({item.rule, item.dot + 1})}},
                        {Kind::reduction, rule});
        }
    }

    int state(Item item) const { return first_state_[item.rule] + item.dot; }

    const Grammar& grammar_;
    std::vector<int> first_state_;
    std::map<std::string, int> name_counts_;
    GrammarAutomaton result_;
};

}  // namespace

Result<GrammarAutomaton, Refusal> item_automaton(const Grammar& grammar) {
    return ItemAutomatonBuilder(grammar).build();
}

}  // namespace rcma::lab
