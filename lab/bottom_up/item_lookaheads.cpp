#include "lab/bottom_up/item_lookaheads.hpp"

namespace rcma::lab {

std::span<const Symbol> rest_of(const Grammar& grammar, Item item) {
    return std::span<const Symbol>(grammar.rule(item.rule).right).subspan(item.dot);
}

// First₁(X β) = First₁(X) ⊙₁ First₁(β), so each rule is worked through from its end.
ItemRests::ItemRests(const AnalysedGrammar& analysed, Effort& effort) {
    for (const Rule& rule : analysed.grammar.rules()) {
        effort.add_sets(rule.right.size(), analysed.grammar.terminal_count());
        if (effort.is_past_limit()) return;
        std::vector<Rest>& rests = rests_.emplace_back(rule.right.size() + 1);
        for (std::size_t dot = rule.right.size(); dot-- > 0;) {
            const Symbol symbol = rule.right[dot];
            rests[dot] = analysed.sets.empty[symbol] ? rests[dot + 1] : Rest{{}, false};
            rests[dot].first.insert_all(analysed.sets.first[symbol]);
        }
    }
}

ItemLookaheads::ItemLookaheads(const AnalysedGrammar& analysed, int k, std::optional<FirstK> first_k,
                               Effort& effort)
    : grammar_(analysed.grammar), effort_(effort), first_k_(std::move(first_k)) {
    RCMA_ASSERT(first_k_.has_value() == (k > 1), "longer lookaheads are made of the sets First_k");
    if (k == 1) rests_.emplace(analysed, effort);
    number_of({});
    if (k > 1) return;
    for (Symbol terminal = 1; terminal < grammar_.terminal_count(); ++terminal) all_.push_back({terminal});
}

BitSet ItemLookaheads::ahead_of(Item item, const BitSet& lookaheads) {
    if (first_k_) return words_ahead_of(item, lookaheads);
    if (!rests_) return {};
    const ItemRests::Rest& rest = (*rests_)[item];
    BitSet ahead = rest.first;
    if (rest.is_empty) ahead.insert_all(lookaheads);
    return ahead;
}

void ItemLookaheads::add_shift_lookaheads(const LrItem& item, BitSet& lookaheads) {
    if (first_k_) {
        lookaheads.insert_all(words_ahead_of(item.item, item.lookaheads));
    } else {
        lookaheads.insert(*grammar_.after_dot(item.item));
    }
}

BitSet ItemLookaheads::words_ahead_of(Item item, const BitSet& lookaheads) {
    // A word in a set takes this much longer than an item in a closure.
    constexpr std::size_t effort_of_word = 8;
    if (!grammar_.after_dot(item)) return lookaheads;
    if (refusal_ || effort_.is_past_limit()) return {};
    effort_.add(effort_of_word);
    const auto [known, is_new] = known_.try_emplace({item, lookaheads});
    if (!is_new) return known->second;

    Lookaheads words;
    for (const int number : lookaheads.members()) words.insert(all_[number]);
    const std::span<const Symbol> rest = rest_of(grammar_, item);
    const Result<Lookaheads, Refusal> ahead = first_k_->of(rest, words);
    if (!ahead) {
        refusal_ = ahead.problem();
        return {};
    }
    effort_.add(effort_of_word * (words.size() + ahead->size() * (rest.size() + 1)));
    for (const Lookahead& word : *ahead) known->second.insert(number_of(word));
    return known->second;
}

int ItemLookaheads::number_of(const Lookahead& lookahead) {
    const auto [known, is_new] = numbers_.try_emplace(lookahead, static_cast<int>(all_.size()));
    if (is_new) all_.push_back(lookahead);
    return known->second;
}

}  // namespace rcma::lab
