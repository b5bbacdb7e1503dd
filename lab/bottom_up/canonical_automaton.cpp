#include "lab/bottom_up/canonical_automaton.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>

#include "lab/bottom_up/item_lookaheads.hpp"

namespace rcma::lab {
namespace {

class CanonicalConstruction {
public:
    CanonicalConstruction(const AnalysedGrammar& analysed, int k, std::optional<FirstK> first_k)
        : grammar_(analysed.grammar),
          k_(k),
          lookaheads_(analysed, k, std::move(first_k), effort_),
          place_of_expansion_(grammar_.symbol_count()),
          kernel_after_(grammar_.symbol_count()),
          cores_by_rule_(grammar_.rules().size()) {}

    // The start state is δ*ε {[S' → • S, ε]}, and the others are those that can be reached from it.
    Result<LrAutomaton, Refusal> run() {
        LrItem start{{start_rule, 0}, {}};
        if (k_ > 0) start.lookaheads.insert(end_of_input);
        std::vector<LrItem> kernel{start};
        state_with(kernel, lr_start_state);
        for (LrStateIndex state = 0; state < std::ssize(states_) && !refusal(); ++state) {
            close(states_[state]);
            add_transitions(state);
        }
        if (const std::optional<Refusal> refused = refusal()) return *refused;
        return LrAutomaton{{std::make_move_iterator(states_.begin()), std::make_move_iterator(states_.end())},
                           lookaheads_.all()};
    }

private:
    // These are the states that have the same items but for their lookaheads.
    struct Core {
        int number = 0;
        std::map<std::vector<BitSet>, LrStateIndex> states;
    };

    // δ*ε(q) = q ∪ {[B → • γ, x] | [A → α • B β, L] ∈ δ*ε(q), B → γ ∈ P, x ∈ First_k(β) ⊙_k L}
    void close(LrState& state) {
        for (const LrItem& each : state.kernel) expand(state, each.item, each.lookaheads);
        while (!pending_.empty() && !effort_.is_past_limit()) {
            const LrState::Expansion expansion = state.expansions[pending_.front()];
            place_of_expansion_[expansion.nonterminal]->is_pending = false;
            pending_.pop_front();
            for (const RuleIndex rule : grammar_.rules_of(expansion.nonterminal))
                expand(state, {rule, 0}, expansion.lookaheads);
        }
        for (const LrState::Expansion& each : state.expansions) place_of_expansion_[each.nonterminal].reset();
    }

    // The rules of B are looked at again whenever their lookaheads have grown.
    void expand(LrState& state, Item item, const BitSet& lookaheads) {
        effort_.add(1);
        const std::optional<Symbol> symbol = grammar_.after_dot(item);
        if (!symbol || grammar_.is_terminal(*symbol)) return;
        count_lookahead_sets(1);
        std::optional<Place>& place = place_of_expansion_[*symbol];
        const bool is_new = !place;
        if (is_new) {
            place = Place{state.expansions.size(), false};
            state.expansions.push_back({*symbol, {}});
        }
        const BitSet ahead = lookaheads_.ahead_of({item.rule, item.dot + 1}, lookaheads);
        const bool has_grown = state.expansions[place->index].lookaheads.insert_all(ahead);
        if ((is_new || has_grown) && !std::exchange(place->is_pending, true))
            pending_.push_back(place->index);
    }

    // δ(q, X) = δ*ε {[A → α X • β, L] | [A → α • X β, L] ∈ q}
    void add_transitions(LrStateIndex from) {
        LrState& state = states_[from];
        std::vector<Symbol> symbols;
        for (LrItem& each : closure_of(grammar_, state)) {
            count_lookahead_sets(2);
            const std::optional<Symbol> symbol = grammar_.after_dot(each.item);
            if (!symbol) continue;
            if (grammar_.is_terminal(*symbol)) lookaheads_.add_shift_lookaheads(each, state.shift_lookaheads);
            if (kernel_after_[*symbol].empty()) symbols.push_back(*symbol);
            ++each.item.dot;
            kernel_after_[*symbol].push_back(std::move(each));
        }
        effort_.add_sets(1, lookaheads_.all().size());
        effort_.add(symbols.size());

        std::sort(symbols.begin(), symbols.end(),
                  [&](Symbol one, Symbol other) { return is_followed_before(grammar_, one, other); });
        state.transitions.reserve(symbols.size());
        for (const Symbol symbol : symbols) {
            state.transitions.push_back({symbol, state_with(kernel_after_[symbol], from)});
            kernel_after_[symbol].clear();
        }
        std::sort(
            state.transitions.begin(), state.transitions.end(),
            [](LrState::Transition one, LrState::Transition other) { return one.symbol < other.symbol; });
    }

    // The kernel decides the closure, so it is enough to tell states apart. Its lookaheads are used up.
    LrStateIndex state_with(std::vector<LrItem>& kernel, LrStateIndex from) {
        std::sort(kernel.begin(), kernel.end(), [](const LrItem& one, const LrItem& other) {
            return is_before_in_kernel(one.item, other.item);
        });
        items_.clear();
        sets_.clear();
        for (LrItem& each : kernel) {
            items_.push_back(each.item);
            sets_.push_back(std::move(each.lookaheads));
        }
        const auto [found_core, is_new_core] = cores_by_rule_[items_.front().rule].try_emplace(items_);
        Core& core = found_core->second;
        if (is_new_core) core.number = core_count_++;
        const auto [found, is_new] =
            core.states.try_emplace(sets_, static_cast<LrStateIndex>(states_.size()));
        if (!is_new) return found->second;

        LrState& state = states_.emplace_back();
        for (std::size_t place = 0; place < items_.size(); ++place)
            state.kernel.push_back({items_[place], std::move(sets_[place])});
        state.core = core.number;
        state.primes = static_cast<int>(core.states.size()) - 1;
        state.found_from = from;
        return found->second;
    }

    void count_lookahead_sets(std::size_t sets) {
        if (k_ > 0) effort_.add_sets(sets, lookaheads_.all().size());
    }

    std::optional<Refusal> refusal() const {
        const std::size_t most_states = k_ == 0 ? max_lr0_states : max_states;
        const auto name = [&] { return fmt::format("the LR({}) automaton", k_); };
        if (states_.size() > most_states) return past_limit(name(), most_states, "states");
        if (effort_.is_past_limit()) return past_limit(name(), max_lr_effort, "operations");
        return lookaheads_.refusal();
    }

    struct Place {
        std::size_t index = 0;
        bool is_pending = false;
    };

    const Grammar& grammar_;
    int k_;
    Effort effort_{max_lr_effort};
    ItemLookaheads lookaheads_;
    std::deque<LrState> states_;  // A state stays where it is while its successors are added.

    // These serve one state after the other, and are members only so that they keep their memory.
    std::vector<std::optional<Place>> place_of_expansion_;
    std::deque<std::size_t> pending_;
    std::vector<std::vector<LrItem>> kernel_after_;
    std::vector<Item> items_;
    std::vector<BitSet> sets_;

    // The rule of a kernel's first item narrows the search for it.
    std::vector<std::map<std::vector<Item>, Core>> cores_by_rule_;
    int core_count_ = 0;
};

}  // namespace

Result<LrAutomaton, Refusal> canonical_automaton(const AnalysedGrammar& analysed, int k) {
    if (k <= 1) return CanonicalConstruction(analysed, k, std::nullopt).run();
    Result<FirstK, Refusal> first_k = FirstK::of(analysed.grammar, k);
    if (!first_k) return first_k.problem();
    return CanonicalConstruction(analysed, k, std::move(*first_k)).run();
}

}  // namespace rcma::lab
