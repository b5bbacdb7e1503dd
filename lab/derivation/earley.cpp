#include "lab/derivation/earley.hpp"

#include <set>
#include <utility>

#include "lab/grammar/word.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_earley_steps = 5'000'000;

// For each place j of the word there is a set of items [A → α • β] with an origin i, where α derives the
// terminals from i to j. Three rules fill it:
//     predict:   [A → α • B β] at j               gives [B → • γ] at j, with origin j
//     scan:      [A → α • a β] at j, and a is next  gives [A → α a • β] at j + 1
//     complete:  [B → γ •] at j with origin i     gives [A → α B • β] at j, for each [A → α • B β] at i
// The next terminal rules out predictions by First₁ and completions by Follow₁. Without that, a
// right-recursive list would be completed anew behind each of its members.
class EarleyParser {
public:
    // At the place `blind`, the parser does not look ahead, and so finds all that could go on there.
    EarleyParser(const AnalysedGrammar& analysed, std::span<const Symbol> word,
                 std::optional<std::size_t> blind)
        : grammar_(analysed.grammar),
          sets_(analysed.sets),
          word_(word),
          blind_(blind),
          latest_goal_(grammar_.symbol_count(), none) {}

    Result<EarleyParse, Refusal> parse() {
        goal_for(grammar_.added_start());
        for (;; ++position_) {
            for (std::size_t index = 0; index < set_.size(); ++index) {
                work_on(set_[index]);
                if (steps_ > max_earley_steps)
                    return past_limit(
                        "Earley's parser", max_earley_steps, "steps",
                        "a word of an ambiguous grammar takes up to cubic time; try a shorter one");
            }
            if (next_set_.empty()) break;
            set_.clear();
            set_.swap(next_set_);
            advanced_.clear();
        }
        return finish();
    }

private:
    using Index = ParseForest::Index;
    static constexpr Index none = ParseForest::none;

    // An item's goal stands for its left side and its origin.
    struct Entry {
        Index node = none;
        Index goal = none;
    };

    // A nonterminal has been predicted at some place.
    struct Goal {
        std::size_t origin = 0;
        Index last_waiter = none;
        Index node = none;  // It has been completed last as this node, at the place `end`.
        std::size_t end = 0;
    };

    // The items that wait for one goal form a list.
    struct Waiter {
        Entry entry;
        Index previous = none;
    };

    Symbol next() const { return position_ < word_.size() ? word_[position_] : end_of_input; }
    bool allows(const BitSet& terminals) const {
        return position_ == blind_ || (next() != unknown_terminal && terminals.contains(next()));
    }
    Item item_of(Entry entry) const { return forest_.node(entry.node).item; }
    bool is_complete_here(const Goal& goal) const { return goal.node != none && goal.end == position_; }

    void work_on(Entry entry) {
        ++steps_;
        const std::optional<Symbol> symbol = grammar_.after_dot(item_of(entry));
        if (!symbol) return complete(entry);
        if (!grammar_.is_terminal(*symbol)) return wait_for(goal_for(*symbol), entry);
        if (*symbol != next()) return;
        next_set_.push_back({forest_.add_node({item_of(entry).rule, item_of(entry).dot + 1}), entry.goal});
        forest_.add_way(next_set_.back().node, entry.node, none);
    }

    // Predicts the nonterminal, unless that has been done at this place.
    Index goal_for(Symbol nonterminal) {
        Index& goal = latest_goal_[nonterminal];
        if (goal != none && goals_[goal].origin == position_) return goal;
        goal = static_cast<Index>(goals_.size());
        goals_.push_back({.origin = position_});
        for (const RuleIndex rule : grammar_.rules_of(nonterminal)) {
            if (may_apply(grammar_.rule(rule))) set_.push_back({forest_.add_node({rule, 0}), goal});
        }
        return goal;
    }

    bool may_apply(const Rule& rule) {
        for (const Symbol symbol : rule.right) {
            ++steps_;
            if (allows(sets_.first[symbol])) return true;
            if (!sets_.empty[symbol]) return false;
        }
        return true;
    }

    void wait_for(Index goal, Entry entry) {
        waiters_.push_back(
            {entry, std::exchange(goals_[goal].last_waiter, static_cast<Index>(waiters_.size()))});
        // A nonterminal that derives ε may have been completed before this item came to wait for it.
        if (is_complete_here(goals_[goal])) advance(entry, goals_[goal].node);
    }

    void complete(Entry entry) {
        const Item item = item_of(entry);
        if (!allows(sets_.follow[grammar_.rule(item.rule).left])) return;
        Goal& goal = goals_[entry.goal];
        if (!is_complete_here(goal)) {
            goal.node = forest_.add_node(item);
            goal.end = position_;
            for (Index waiter = goal.last_waiter; waiter != none; waiter = waiters_[waiter].previous)
                advance(waiters_[waiter].entry, goal.node);
        }
        forest_.add_way(goal.node, entry.node, none);
    }

    // Moves the dot over a nonterminal. If the set has that item already, it has got another way.
    void advance(Entry entry, Index nonterminal) {
        ++steps_;
        const Item item{item_of(entry).rule, item_of(entry).dot + 1};
        const auto [known, is_new] = advanced_.try_emplace({entry.goal, item});
        if (is_new) {
            known->second = forest_.add_node(item);
            set_.push_back({known->second, entry.goal});
        }
        forest_.add_way(known->second, entry.node, nonterminal);
    }

    EarleyParse finish() {
        EarleyParse parse{.error_position = position_, .steps = steps_};
        std::set<Item> expecting;
        for (const Entry entry : set_) {
            const std::optional<Symbol> symbol = grammar_.after_dot(item_of(entry));
            const bool is_final = !symbol && item_of(entry).rule == start_rule;
            if (is_final || (symbol && grammar_.is_terminal(*symbol))) expecting.insert(item_of(entry));
            if (is_final && position_ == word_.size())
                parse.root = forest_.way(forest_.node(entry.node).first_way).right;
        }
        parse.expecting.assign(expecting.begin(), expecting.end());
        parse.forest = std::move(forest_);
        return parse;
    }

    const Grammar& grammar_;
    const LookaheadSets& sets_;
    std::span<const Symbol> word_;
    std::optional<std::size_t> blind_;

    std::size_t position_ = 0;
    std::size_t steps_ = 0;
    std::vector<Entry> set_;
    std::vector<Entry> next_set_;
    std::map<std::pair<Index, Item>, Index> advanced_;
    std::vector<Goal> goals_;
    std::vector<Index> latest_goal_;
    std::vector<Waiter> waiters_;
    ParseForest forest_;
};

}  // namespace

Result<EarleyParse, Refusal> parse_by_earley(const AnalysedGrammar& analysed, std::span<const Symbol> word) {
    Result<EarleyParse, Refusal> parse = EarleyParser(analysed, word, std::nullopt).parse();
    if (!parse || parse->root) return parse;
    parse->forest = {};
    return EarleyParser(analysed, word, parse->error_position).parse();
}

}  // namespace rcma::lab
