#include "lab/top_down/llk.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

namespace rcma::lab {
namespace {

constexpr std::size_t max_llk_work = 500'000;

class LlkTester {
public:
    LlkTester(const Grammar& grammar, const FirstK& first, int k)
        : grammar_(grammar), first_(first), test_{.k = k}, fails_strongly_(grammar.symbol_count()) {}

    Result<LlkTest, Refusal> test() {
        check_with_follow();
        if (!test_.is_strong) check_each_context();
        if (!is_exhausted()) return std::move(test_);
        return past_limit(fmt::format("the test for LL({})", test_.k), max_llk_work, "concatenations",
                          "try a smaller lookahead");
    }

private:
    struct Context {
        Symbol nonterminal = 0;
        Item place;
        Lookaheads follows;
    };

    bool is_exhausted() const { return work_ > max_llk_work; }

    // Gives First_k(X) ⊙_k rest. Only the words of First_k(X) that are shorter than k get joined to the rest.
    Lookaheads prefixed(Symbol symbol, const Lookaheads& rest) {
        const auto [counted, is_new] = short_word_counts_.try_emplace(symbol);
        if (is_new) {
            for (const Lookahead& word : joined_within_limit(symbol, {Lookahead{}})) {
                counted->second += static_cast<int>(word.size()) < test_.k ? 1 : 0;
            }
        }
        work_ += 1 + counted->second * rest.size();
        return joined_within_limit(symbol, rest);
    }

    Lookaheads joined_within_limit(Symbol symbol, const Lookaheads& rest) {
        if (is_exhausted()) return {};
        Result<Lookaheads, Refusal> words = first_.of({&symbol, 1}, rest);
        work_ += words ? words->size() : max_llk_work;
        return words ? std::move(*words) : Lookaheads{};
    }

    // In A → α B β, the context of B is First_k(β) ⊙_k the context of A.
    template <typename Visit>
    void for_each_inner_context(Symbol nonterminal, const Lookaheads& follows, const Visit& visit) {
        for (const RuleIndex rule : grammar_.rules_of(nonterminal)) {
            const std::vector<Symbol>& right = grammar_.rule(rule).right;
            work_ += follows.size();
            if (is_exhausted()) return;
            Lookaheads rest = follows;
            for (int dot = static_cast<int>(right.size()) - 1; dot >= 0; --dot) {
                if (!grammar_.is_terminal(right[dot])) visit(Context{right[dot], {rule, dot}, rest});
                if (dot > 0) rest = prefixed(right[dot], rest);
            }
        }
    }

    // ⊙_k distributes over ∪, so only what is new in Follow_k(A) has to be passed on.
    std::vector<Lookaheads> follow_sets() {
        std::vector<Lookaheads> follow(grammar_.symbol_count());
        std::map<Symbol, Lookaheads> news{{grammar_.added_start(), {Lookahead{}}}};
        while (!news.empty() && !is_exhausted()) {
            const auto next = news.extract(news.begin());
            for_each_inner_context(next.key(), next.mapped(), [&](const Context& inner) {
                for (const Lookahead& word : inner.follows) {
                    if (follow[inner.nonterminal].insert(word).second) news[inner.nonterminal].insert(word);
                }
            });
        }
        return follow;
    }

    void check_with_follow() {
        const std::vector<Lookaheads> follow = follow_sets();
        for (const Symbol nonterminal : grammar_.nonterminals()) {
            if (grammar_.rules_of(nonterminal).size() < 2) continue;
            fails_strongly_[nonterminal] = !check({nonterminal, std::nullopt, follow[nonterminal]});
            test_.is_strong = test_.is_strong && !fails_strongly_[nonterminal];
        }
    }

    // There are only finitely many sets of lookaheads, so the search for contexts ends.
    void check_each_context() {
        std::set<std::pair<Symbol, Lookaheads>> seen;
        std::deque<Context> waiting{{grammar_.added_start(), {}, {Lookahead{}}}};
        for (; !waiting.empty() && !is_exhausted(); waiting.pop_front()) {
            const Context& context = waiting.front();
            if (fails_strongly_[context.nonterminal]) {
                test_.holds = check({context.nonterminal, context.place, context.follows});
                if (!test_.holds) return;
            }
            for_each_inner_context(context.nonterminal, context.follows, [&](const Context& inner) {
                work_ += inner.follows.size();
                if (seen.emplace(inner.nonterminal, inner.follows).second) waiting.push_back(inner);
            });
        }
    }

    // Gives true if no lookahead selects two rules.
    bool check(LlkTest::Check check) {
        std::map<Lookahead, RuleIndex> selected;
        for (const RuleIndex rule : grammar_.rules_of(check.nonterminal)) {
            const std::vector<Symbol>& right = grammar_.rule(rule).right;
            work_ += check.context.size();
            if (is_exhausted()) return true;
            Lookaheads& words = check.selections.emplace_back(check.context);
            for (auto symbol = right.rbegin(); symbol != right.rend(); ++symbol)
                words = prefixed(*symbol, words);
            for (const Lookahead& word : words) {
                const auto [earlier, is_new] = selected.emplace(word, rule);
                if (!is_new && !check.clash) check.clash = {earlier->second, rule, word};
            }
        }
        return !test_.checks.emplace_back(std::move(check)).clash;
    }

    const Grammar& grammar_;
    const FirstK& first_;
    LlkTest test_;
    std::vector<bool> fails_strongly_;
    std::map<Symbol, std::size_t> short_word_counts_;
    std::size_t work_ = 0;
};

}  // namespace

Result<LlkTest, Refusal> llk_test(const Grammar& grammar, int k) {
    const Result<FirstK, Refusal> first = FirstK::of(grammar, k);
    if (!first) return first.problem();
    return LlkTester(grammar, *first, k).test();
}

}  // namespace rcma::lab
