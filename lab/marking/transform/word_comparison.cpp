#include "lab/marking/transform/word_comparison.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "lab/derivation/earley.hpp"
#include "lab/grammar/word.hpp"

namespace rcma::lab {
namespace {

// A listing ends with the length at which it has so many words. Most mistakes show in the small one.
constexpr std::size_t words_of_small_listing = 30;
constexpr std::size_t words_of_large_listing = 1'000;
constexpr std::size_t max_sample_words = 2'000;
constexpr std::size_t max_sample_steps = 1'000'000;

constexpr std::size_t max_recursion_steps = 100'000;
constexpr std::size_t max_pumped_length = 100;

// They are in the order of their lengths.
using SampleWords = std::set<std::pair<std::size_t, Terminals>>;

// For A →* α A β, the samples are the shortest words with αⁿ A βⁿ in the place of A. They tell a recursion
// from rules that only write out its first rounds.
class PumpedSamples {
public:
    explicit PumpedSamples(const Grammar& grammar) : grammar_(grammar), contexts_(grammar) {}

    SampleWords words() && {
        for (const Symbol nonterminal : grammar_.nonterminals()) add_recursions_of(nonterminal);
        return std::move(words_);
    }

private:
    // The nonterminal whose recursions are sought derives `before`, `inner` and `behind`.
    struct Frame {
        std::vector<Symbol> before;
        Symbol inner = 0;
        std::vector<Symbol> behind;
    };

    void add_recursions_of(Symbol nonterminal) {
        std::deque<Frame> queue{{{}, nonterminal, {}}};
        BitSet reached;
        for (; !queue.empty(); queue.pop_front()) {
            const Frame& outer = queue.front();
            for (const RuleIndex rule : grammar_.rules_of(outer.inner)) {
                const std::span<const Symbol> right = grammar_.rule(rule).right;
                if (outer.before.size() + right.size() + outer.behind.size() > max_pumped_length) continue;
                for (std::size_t place = 0; place < right.size(); ++place) {
                    if (++steps_ > max_recursion_steps) return;
                    const Symbol inner = right[place];
                    if (grammar_.is_terminal(inner) || (inner != nonterminal && !reached.insert(inner)))
                        continue;
                    Frame frame{concatenation(outer.before, right.first(place)), inner,
                                concatenation(right.subspan(place + 1), outer.behind)};
                    if (inner == nonterminal) {
                        pump(frame);
                    } else {
                        queue.push_back(std::move(frame));
                    }
                }
            }
        }
    }

    void pump(const Frame& frame) {
        constexpr std::size_t most_rounds = 20;
        std::vector<Symbol> form{frame.inner};
        for (std::size_t round = 0; round < most_rounds && ++tries_ <= max_sample_words; ++round) {
            form = concatenation(concatenation(frame.before, form), frame.behind);
            const std::optional<Terminals> word = contexts_.word_with(frame.inner, form);
            if (!word || word->size() > max_pumped_length) return;
            words_.emplace(word->size(), *word);
        }
    }

    const Grammar& grammar_;
    ShortestContexts contexts_;
    SampleWords words_;
    std::size_t steps_ = 0;
    std::size_t tries_ = 0;
};

// Holds the words of one grammar against another.
class OneSidedComparison {
public:
    OneSidedComparison(const AnalysedGrammar& own, const AnalysedGrammar& other)
        : own_(own.grammar), other_(other) {
        std::map<std::string_view, Symbol> terminals;
        for (Symbol terminal = 1; terminal < other.grammar.terminal_count(); ++terminal)
            terminals.emplace(unquoted(other.grammar.name(terminal)), terminal);
        for (Symbol terminal = 0; terminal < own_.terminal_count(); ++terminal) {
            const auto found = terminals.find(unquoted(own_.name(terminal)));
            translations_.push_back(found != terminals.end() ? found->second : unknown_terminal);
        }
    }

    // Gives the first of its own words up to that length that the other's listing lacks.
    std::optional<Terminals> first_unlisted(const ShortWords& own, const ShortWords& other,
                                            std::size_t length) const {
        std::map<std::size_t, std::span<const Terminals>> others;
        for (const std::vector<Terminals>& some : other.by_length) others[some.front().size()] = some;
        for (const std::vector<Terminals>& some : own.by_length) {
            if (some.front().size() > length) break;
            const std::span<const Terminals> listed = others[some.front().size()];
            for (const Terminals& word : some) {
                if (!std::binary_search(listed.begin(), listed.end(), translated(word))) return word;
            }
        }
        return std::nullopt;
    }

    // Gives one of its samples beyond that length that the other does not derive.
    std::optional<Terminals> first_underived_sample(std::size_t length) const {
        std::optional<Terminals> word = shortest_underived(samples(), length);
        return word ? word : shortest_underived(PumpedSamples(own_).words(), length);
    }

private:
    std::optional<Terminals> shortest_underived(const SampleWords& words, std::size_t length) const {
        std::size_t steps = 0;
        for (const auto& [size, word] : words) {
            if (size <= length) continue;
            const Result<EarleyParse, Refusal> parse = parse_by_earley(other_, translated(word));
            if (parse && !parse->root) return word;
            if (!parse || (steps += parse->steps + other_.grammar.rules().size()) > max_sample_steps) break;
        }
        return std::nullopt;
    }

    Terminals translated(Terminals word) const {
        for (Symbol& terminal : word) terminal = translations_[terminal];
        return word;
    }

    // For A → α B β and B → γ, the sample is the shortest word with α γ β in the place of A.
    SampleWords samples() const {
        const ShortestContexts contexts(own_);
        SampleWords words;
        std::size_t tries = 0;
        for (const Rule& rule : own_.rules()) {
            const std::span<const Symbol> right = rule.right;
            for (std::size_t place = 0; place < right.size() && right.size() < ShortestWords::too_long;
                 ++place) {
                for (const RuleIndex inner : own_.rules_of(right[place])) {
                    if (++tries > max_sample_words) return words;
                    const std::vector<Symbol> front =
                        concatenation(right.first(place), own_.rule(inner).right);
                    if (const std::optional<Terminals> word =
                            contexts.word_with(rule.left, concatenation(front, right.subspan(place + 1))))
                        words.emplace(word->size(), *word);
                }
            }
        }
        return words;
    }

    const Grammar& own_;
    const AnalysedGrammar& other_;
    std::vector<Symbol> translations_;
};

std::optional<GrammarComparison::Difference> shorter_difference(std::optional<Terminals> of_first,
                                                                std::optional<Terminals> of_second) {
    if (of_first && (!of_second || of_first->size() <= of_second->size()))
        return {{std::move(*of_first), true}};
    if (of_second) return {{std::move(*of_second), false}};
    return std::nullopt;
}

Result<GrammarComparison, Refusal> compare_listings(const AnalysedGrammar& first,
                                                    const AnalysedGrammar& second, std::size_t wanted) {
    const Result<ShortWords, Refusal> firsts = first_words(first.grammar, wanted);
    if (!firsts) return firsts.problem();
    // The second's words may all be too long to be listed, or it may have none.
    const Terminals& shortest = firsts->by_length.front().front();
    if (ShortestWords(second.grammar).length_of(second.grammar.start()) > shortest.size())
        return GrammarComparison{{{shortest, true}}};
    const Result<ShortWords, Refusal> seconds =
        words_up_to(second.grammar, firsts->complete_length, firsts->count() + 1);
    if (!seconds) return seconds.problem();
    const std::size_t length = std::min(firsts->complete_length, seconds->complete_length);
    return GrammarComparison{
        shorter_difference(OneSidedComparison(first, second).first_unlisted(*firsts, *seconds, length),
                           OneSidedComparison(second, first).first_unlisted(*seconds, *firsts, length)),
        length};
}

}  // namespace

Result<GrammarComparison, Refusal> compare_grammar_words(const AnalysedGrammar& first,
                                                         const AnalysedGrammar& second) {
    Result<GrammarComparison, Refusal> comparison = compare_listings(first, second, words_of_small_listing);
    if (comparison && !comparison->difference)
        comparison = compare_listings(first, second, words_of_large_listing);
    if (!comparison || comparison->difference) return comparison;
    const std::size_t length = comparison->complete_length;
    comparison->difference =
        shorter_difference(OneSidedComparison(first, second).first_underived_sample(length),
                           OneSidedComparison(second, first).first_underived_sample(length));
    return comparison;
}

}  // namespace rcma::lab
