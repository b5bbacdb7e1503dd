#include "lab/marking/grammar/lookahead_examples.hpp"

#include <algorithm>
#include <set>

namespace rcma::lab {
namespace {

// Each place in a rule looks at the whole rule, so longer ones are left out.
constexpr std::size_t max_example_rule = 100;

std::span<const Symbol> before_dot(const Grammar& grammar, Item item) {
    return std::span(grammar.rule(item.rule).right).first(item.dot);
}

// Gives the β of [A → α • X β].
std::span<const Symbol> behind_next(const Grammar& grammar, Item item) {
    return std::span(grammar.rule(item.rule).right).subspan(item.dot + 1);
}

}  // namespace

LookaheadExamples::LookaheadExamples(const AnalysedGrammar& analysed, Symbol terminal)
    : analysed_(analysed), terminal_(terminal), words_(analysed.productive), contexts_(analysed.grammar) {
    const Grammar& productive = analysed.productive;
    into_first_ = shortest_ways(
        productive, first_inequalities(productive, analysed.sets.empty), [&](const Inequality& link) {
            return words_.length_of(behind_next(productive, link.cause)) + (link.source ? 0 : 1);
        });
    into_first_[terminal].length = 1;

    const Grammar& reduced = analysed.grammar;
    into_follow_ =
        shortest_ways(reduced, follow_inequalities(reduced, analysed.sets), [&](const Inequality& link) {
            const std::size_t before = words_.length_of(before_dot(reduced, link.cause));
            if (link.source || link.variable == reduced.added_start()) return before;
            return contexts_.length_of(reduced.rule(link.cause.rule).left) + before +
                   best_beginning(behind_next(reduced, link.cause)).first;
        });
}

LookaheadExamples::Ways LookaheadExamples::shortest_ways(const Grammar& grammar, const Inequalities& system,
                                                         const Cost& cost_of) const {
    Ways ways(system.variable_count);
    std::set<std::pair<std::size_t, Symbol>> waiting;
    const auto offer = [&](const Inequality& link, std::size_t length_so_far) {
        if (grammar.rule(link.cause.rule).right.size() > max_example_rule) return;
        const std::size_t length = length_so_far + cost_of(link);
        if (length >= ways[link.variable].length) return;
        waiting.erase({ways[link.variable].length, link.variable});
        waiting.emplace(length, link.variable);
        ways[link.variable] = {length, link.source, link.cause};
    };
    std::vector<std::vector<const Inequality*>> users(system.variable_count);
    for (const Inequality& link : system.all) {
        if (link.source) users[*link.source].push_back(&link);
        if (link.constant.contains(terminal_)) offer(link, 0);
    }
    while (!waiting.empty()) {
        const auto [length, source] = waiting.extract(waiting.begin()).value();
        for (const Inequality* link : users[source]) offer(*link, length);
    }
    return ways;
}

std::pair<std::size_t, std::size_t> LookaheadExamples::best_beginning(std::span<const Symbol> symbols) const {
    std::pair<std::size_t, std::size_t> best(ShortestWords::too_long, 0);
    const std::size_t whole = words_.length_of(symbols);
    for (std::size_t place = 0; place < symbols.size() && whole < ShortestWords::too_long; ++place) {
        const Symbol symbol = symbols[place];
        best = std::min(best, {whole - words_.length_of(symbol) + into_first_[symbol].length, place});
        if (!analysed_.sets.empty[symbol]) break;
    }
    return best;
}

std::optional<Terminals> LookaheadExamples::word_beginning(std::span<const Symbol> symbols) const {
    const Grammar& grammar = analysed_.productive;
    const auto [length, place] = best_beginning(symbols);
    if (length >= ShortestWords::too_long) return std::nullopt;
    std::vector<Symbol> backward(symbols.rbegin(), symbols.rend() - static_cast<std::ptrdiff_t>(place) - 1);
    for (Symbol symbol = symbols[place]; symbol != terminal_;) {
        const Item cause = into_first_[symbol].cause;
        const std::span<const Symbol> rest = behind_next(grammar, cause);
        backward.insert(backward.end(), rest.rbegin(), rest.rend());
        symbol = grammar.rule(cause.rule).right[cause.dot];
    }
    backward.push_back(terminal_);
    return words_.word_of(std::vector(backward.rbegin(), backward.rend()));
}

std::optional<LookaheadExamples::Context> LookaheadExamples::context_followed(Symbol nonterminal) const {
    const Grammar& grammar = analysed_.grammar;
    if (into_follow_[nonterminal].length >= ShortestWords::too_long) return std::nullopt;
    // No word has the end of the input, so that can hold the nonterminal's place.
    std::vector<Symbol> backward{end_of_input};
    Terminals after;
    while (nonterminal != grammar.added_start()) {
        const Way& way = into_follow_[nonterminal];
        const std::span<const Symbol> before = before_dot(grammar, way.cause);
        backward.insert(backward.end(), before.rbegin(), before.rend());
        nonterminal = grammar.rule(way.cause.rule).left;
        if (way.source) continue;
        after = word_beginning(behind_next(grammar, way.cause)).value_or(after);
        break;
    }
    std::reverse(backward.begin(), backward.end());
    const std::optional<Terminals> word = contexts_.word_with(nonterminal, concatenation(backward, after));
    if (!word) return std::nullopt;
    const auto place = std::find(word->begin(), word->end(), end_of_input);
    return Context{{word->begin(), place}, {place + 1, word->end()}};
}

std::optional<Terminals> LookaheadExamples::word_in(const Context& context,
                                                    std::span<const Symbol> symbols) const {
    return words_.word_of(concatenation(concatenation(context.before, symbols), context.after));
}

std::optional<Terminals> LookaheadExamples::word_choosing(RuleIndex index) const {
    const Rule& rule = analysed_.grammar.rule(index);
    if (const std::optional<Terminals> word = word_beginning(rule.right))
        return contexts_.word_with(rule.left, *word);
    const std::optional<Context> context = context_followed(rule.left);
    if (!context || !analysed_.sets.is_empty(rule.right)) return std::nullopt;
    return word_in(*context, {});
}

}  // namespace rcma::lab
