#include "lab/bottom_up/conflict_examples.hpp"

#include <algorithm>
#include <queue>
#include <set>
#include <tuple>

#include "lab/bottom_up/item_lookaheads.hpp"
#include "lab/bottom_up/lookahead_tracing.hpp"

namespace rcma::lab {

// This is A*, backward through the automaton. It follows one item, or two at once, as lookahead_tracing.hpp
// says, and is done with an item when it comes to where the lookahead arises. From there any way back to the
// start will do, so the cost of the shortest one is the estimate.
class ConflictExamples::Search {
public:
    Search(const ConflictExamples& examples, const LrConflict& conflict, Effort& effort)
        : examples_(examples), table_(examples.table_), conflict_(conflict), effort_(effort) {}

    void start_with(Item one, std::optional<Item> other = std::nullopt) {
        reach({conflict_.state, one, other}, 0, std::nullopt);
    }

    std::optional<ConflictExample> run() {
        while (!pending_.empty() && !effort_.is_past_limit()) {
            const std::size_t index = std::get<std::size_t>(pending_.top());
            pending_.pop();
            const Place place = visits_[index].place;
            if (!place.one) return examples_.example_along(path_through(index));
            if (seen_.emplace(place.state, *place.one, place.other).second) go_back_from(index);
        }
        return std::nullopt;
    }

private:
    // The lookahead must yet be shown to follow these items of the state.
    struct Place {
        LrStateIndex state = 0;
        std::optional<Item> one;
        std::optional<Item> other;
    };

    struct Visit {
        Place place;
        ShortestInputs::Cost cost = 0;  // This is the cost from here to the conflict.
        std::optional<std::size_t> next;
    };

    void go_back_from(std::size_t index) {
        const Visit visit = visits_[index];
        const auto [state, one, other] = visit.place;
        if (one->dot == 0) return leave_rule(index, *one, other);
        if (other && other->dot == 0) return leave_rule(index, *other, one);

        Place before{state, Item{one->rule, one->dot - 1}, other};
        if (other) --before.other->dot;
        const Symbol symbol = symbol_before(table_.grammar(), table_.state(state));
        for (const LrStateIndex predecessor : examples_.predecessors_[state]) {
            before.state = predecessor;
            reach(before, visit.cost + examples_.shortest_.cost_of(symbol), index);
        }
    }

    // Goes from [B → • γ] to the items [A → α • B β].
    void leave_rule(std::size_t index, Item item, std::optional<Item> waiting) {
        const LrStateIndex state = visits_[index].place.state;
        const ShortestInputs::Cost cost = visits_[index].cost;
        if (item.rule == start_rule) {
            if (conflict_.lookahead == end_of_input) reach({state, waiting, std::nullopt}, cost, index);
            return;
        }
        const Grammar& grammar = table_.grammar();
        const LookaheadSets& sets = table_.analysed().sets;
        for (const Item awaiting : items_awaiting(table_.automaton(), state, grammar.rule(item.rule).left)) {
            const std::span<const Symbol> rest = rest_of(grammar, awaiting).subspan(1);
            effort_.add(1 + rest.size());
            if (sets.first_of(rest).contains(conflict_.lookahead)) {
                reach({state, waiting, std::nullopt}, cost, index);
            } else if (sets.is_empty(rest)) {
                reach({state, awaiting, awaiting == waiting ? std::nullopt : waiting}, cost, index);
            }
        }
    }

    void reach(Place place, ShortestInputs::Cost cost, std::optional<std::size_t> next) {
        effort_.add(1);
        // Of two that promise the same, the one that has got further is nearer to its end.
        pending_.emplace(cost + examples_.shortest_.cost_to(place.state), place.one.has_value(), -cost,
                         visits_.size());
        visits_.push_back({place, cost, next});
    }

    std::vector<LrStateIndex> path_through(std::size_t index) const {
        std::vector<LrStateIndex> path = examples_.shortest_.path_to(visits_[index].place.state);
        for (const Visit* visit = &visits_[index]; visit->next; visit = &visits_[*visit->next]) {
            const Visit& next = visits_[*visit->next];
            if (next.cost < visit->cost) path.push_back(next.place.state);
        }
        return path;
    }

    using Rank = std::tuple<ShortestInputs::Cost, bool, ShortestInputs::Cost, std::size_t>;

    const ConflictExamples& examples_;
    const LrTable& table_;
    LrConflict conflict_;
    Effort& effort_;
    std::vector<Visit> visits_;
    std::priority_queue<Rank, std::vector<Rank>, std::greater<>> pending_;
    std::set<std::tuple<LrStateIndex, Item, std::optional<Item>>> seen_;
};

ConflictExamples::ConflictExamples(const LrTable& table)
    : table_(table),
      shortest_(table.grammar(), table.automaton()),
      predecessors_(predecessors_in(table.automaton())) {}

ConflictExplanation ConflictExamples::explain(const LrConflict& conflict, Effort& effort) const {
    const auto any_way = [&] { return example_along(shortest_.path_to(conflict.state)); };
    if (table_.k() != 1) return {any_way(), std::nullopt};
    // A canonical state has the same lookaheads however it is reached.
    if (table_.method() == LrMethod::canonical) return {any_way(), true};

    std::vector<Item> complete;
    for (const LrItem& each : table_.reductions(conflict.state)) {
        if (each.lookaheads.contains(conflict.lookahead)) complete.push_back(each.item);
    }
    // A shift is possible however the state is reached, so it takes only one reduction to clash with it.
    Search search(*this, conflict, effort);
    for (std::size_t one = 0; one < complete.size() && !effort.is_past_limit(); ++one) {
        if (conflict.has_shift) search.start_with(complete[one]);
        for (std::size_t other = 0; other < one && !conflict.has_shift; ++other)
            search.start_with(complete[other], complete[one]);
    }
    if (std::optional<ConflictExample> example = search.run()) return {std::move(*example), true};
    if (effort.is_past_limit()) {
        // Merging states never brings a shift and a reduction together that were apart.
        const bool must_be = conflict.has_shift && table_.method() == LrMethod::lalr1;
        return {any_way(), must_be ? std::optional(true) : std::nullopt};
    }
    std::optional<ConflictExample> for_first = example_for(conflict, complete.front().rule, effort);
    return {for_first ? std::move(*for_first) : any_way(), false};
}

std::optional<ConflictExample> ConflictExamples::example_for(const LrConflict& conflict, RuleIndex rule,
                                                             Effort& effort) const {
    Search search(*this, conflict, effort);
    search.start_with({rule, static_cast<int>(table_.grammar().rule(rule).right.size())});
    return search.run();
}

ConflictExample ConflictExamples::example_along(std::vector<LrStateIndex> path) const {
    ConflictExample example{.path = std::move(path)};
    for (std::size_t place = 1; place < example.path.size(); ++place)
        example.stack.push_back(symbol_before(table_.grammar(), table_.state(example.path[place])));
    example.input = shortest_.word_of(example.stack);
    return example;
}

}  // namespace rcma::lab
