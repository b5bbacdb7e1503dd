#include "lab/derivation/short_words.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <set>
#include <utility>

namespace rcma::lab {
namespace {

constexpr std::size_t max_search_work = 8'000'000;
constexpr std::size_t max_shortest_length = 200;
constexpr std::size_t max_length_past_shortest = 30;
// Keeping a word costs about as much as so many of its terminals.
constexpr std::size_t work_of_a_word = 16;

// Finds the words of each symbol, and of each proper prefix of a rule, by words(α X) = words(α) · words(X).
//
// Round n finds those that make a word of length n in their shortest context, so nothing is made before it
// can matter. Each pair is joined once. So if a word turns up twice, it has two trees, and so has the word in
// its context. Conversely, two trees of a word part at some node, and there a word turns up twice.
class WordSearch {
public:
    WordSearch(const Grammar& grammar, const ShortestContexts& contexts)
        : grammar_(grammar), contexts_(contexts), parts_(grammar.symbol_count()) {
        parts_[empty_part].words[0] = {Terminals{}};
        for (Symbol symbol = 1; symbol < grammar.symbol_count(); ++symbol) {
            if (grammar.is_terminal(symbol)) parts_[symbol].words[1] = {{symbol}};
            parts_[symbol].context_length = contexts.length_of(symbol);
        }
        for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(grammar.rules().size()); ++rule)
            add_joins(rule);
    }

    // Gives the start symbol's words of that length, or nothing if the work is used up. The lengths must rise
    // by one.
    std::optional<std::vector<Terminals>> words_of_length(std::size_t length) {
        length_ = length;
        found_.clear();
        for (const Join& join : joins_) {
            ++work_;
            for (const auto& [size, fronts] : parts_[join.front].words)
                join_all(join, fronts, fitting(join, size, join.back));
        }
        for (; !fresh_.empty() && work_ <= max_search_work; fresh_.pop_front())
            pass_on(fresh_.front()->first, fresh_.front()->second);
        if (work_ > max_search_work) return std::nullopt;
        std::vector<Terminals> words = parts_[grammar_.start()].words[length];
        std::sort(words.begin(), words.end());
        return words;
    }

    const std::optional<Terminals>& ambiguous_word() const { return ambiguous_word_; }

private:
    using Words = std::span<const Terminals>;
    using Found = std::pair<std::size_t, Terminals>;

    // This is a symbol, or a prefix of a rule.
    struct Part {
        std::size_t context_length = 0;
        std::map<std::size_t, std::vector<Terminals>> words;  // They are kept by their lengths.
        std::vector<std::size_t> joins;                       // These use it.
    };

    // words(whole) ⊇ words(front) · words(back), where `whole` is what stands before the item's dot.
    struct Join {
        std::size_t front = 0;
        std::size_t back = 0;
        std::size_t whole = 0;
        Item item;
    };

    // No rule has the end of the input, so its part is free to stand for ε.
    static constexpr std::size_t empty_part = end_of_input;

    void add_joins(RuleIndex index) {
        const Rule& rule = grammar_.rule(index);
        std::size_t context_length = contexts_.length_of(rule.left) + contexts_.words().length_of(rule.right);
        if (context_length >= ShortestWords::too_long) return;
        if (rule.right.empty())
            joins_.push_back({empty_part, empty_part, static_cast<std::size_t>(rule.left), {index, 0}});

        std::size_t front = empty_part;

        for (Item item{index, 1}; item.dot <= static_cast<int>(rule.right.size()); ++item.dot) {
            const std::size_t back = rule.right[item.dot - 1];
            context_length -= contexts_.words().length_of(rule.right[item.dot - 1]);
            const std::size_t whole = grammar_.after_dot(item) ? parts_.size() : rule.left;
            if (whole == parts_.size()) parts_.push_back({context_length});
            parts_[front].joins.push_back(joins_.size());
            parts_[back].joins.push_back(joins_.size());
            joins_.push_back({std::exchange(front, whole), back, whole, item});
        }
    }

    // Gives the words of one of the join's two parts that belong to this round beside a word of that size.
    Words fitting(const Join& join, std::size_t size, std::size_t part) {
        ++work_;
        const std::size_t taken = parts_[join.whole].context_length + size;
        if (taken > length_) return {};
        const auto found = parts_[part].words.find(length_ - taken);
        return found != parts_[part].words.end() ? Words(found->second) : Words();
    }

    // A word of this round meets the words that have been passed on before it.
    void pass_on(std::size_t part, const Terminals& word) {
        for (const std::size_t index : parts_[part].joins) {
            const Join& join = joins_[index];
            if (join.front == part) join_all(join, {&word, 1}, fitting(join, word.size(), join.back));
            if (join.back == part) join_all(join, fitting(join, word.size(), join.front), {&word, 1});
        }
        parts_[part].words[word.size()].push_back(word);
    }

    void join_all(const Join& join, Words fronts, Words backs) {
        if (fronts.empty() || backs.empty()) return;
        const std::uint64_t work = std::uint64_t{fronts.size()} * backs.size() *
                                   (work_of_a_word + fronts.front().size() + backs.front().size());
        work_ += std::min<std::uint64_t>(work, max_search_work + 1);
        if (work_ > max_search_work) return;
        for (const Terminals& front : fronts) {
            for (const Terminals& back : backs) {
                const auto [place, is_new] = found_.emplace(join.whole, concatenation(front, back));
                if (is_new) fresh_.push_back(&*place);
                if (!is_new && !ambiguous_word_) ambiguous_word_ = in_context(place->second, join.item);
            }
        }
    }

    std::optional<Terminals> in_context(const Terminals& word, Item item) const {
        const Rule& rule = grammar_.rule(item.rule);
        return contexts_.word_with(rule.left, concatenation(word, std::span(rule.right).subspan(item.dot)));
    }

    const Grammar& grammar_;
    const ShortestContexts& contexts_;
    std::vector<Part> parts_;
    std::vector<Join> joins_;
    std::uint64_t work_ = 0;
    std::optional<Terminals> ambiguous_word_;

    std::size_t length_ = 0;
    std::set<Found> found_;
    std::deque<const Found*> fresh_;
};

Result<ShortWords, Refusal> words_until(const Grammar& grammar,
                                        const std::function<bool(const ShortWords&)>& is_enough) {
    constexpr std::string_view search_name = "the search for words";
    ShortWords words;
    if (grammar.rules_of(grammar.start()).empty()) return words;
    const ShortestContexts contexts(grammar);
    const std::size_t shortest = contexts.words().length_of(grammar.start());
    if (shortest > max_shortest_length)
        return past_limit(search_name, max_shortest_length, "terminals", "even the shortest word is longer");

    WordSearch search(grammar, contexts);
    for (std::size_t length = shortest; length <= shortest + max_length_past_shortest && !is_enough(words);
         ++length) {
        std::optional<std::vector<Terminals>> found = search.words_of_length(length);
        words.ambiguous_word = search.ambiguous_word();
        if (!found) break;
        if (!found->empty()) words.by_length.push_back(std::move(*found));
        words.complete_length = length;
    }
    if (words.by_length.empty() && !is_enough(words))
        return past_limit(search_name, max_search_work, "steps");
    return words;
}

}  // namespace

std::size_t ShortWords::count() const {
    std::size_t sum = 0;
    for (const std::vector<Terminals>& words : by_length) sum += words.size();
    return sum;
}

Result<ShortWords, Refusal> first_words(const Grammar& grammar, std::size_t wanted) {
    return words_until(grammar, [&](const ShortWords& words) { return words.count() >= wanted; });
}

Result<ShortWords, Refusal> words_up_to(const Grammar& grammar, std::size_t length, std::size_t wanted) {
    return words_until(grammar, [&](const ShortWords& words) {
        return words.count() >= wanted || (words.count() > 0 && words.complete_length >= length);
    });
}

Result<ShortWords, Refusal> words_until_ambiguous(const Grammar& grammar) {
    return words_until(grammar, [](const ShortWords& words) { return words.ambiguous_word.has_value(); });
}

}  // namespace rcma::lab
