#include "lab/top_down/topics/top_down_wording.hpp"

#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

const char* name_of(Ll1Conflict::Cause cause) {
    switch (cause) {
    case Ll1Conflict::Cause::first_first: return "first-first";
    case Ll1Conflict::Cause::first_follow: return "first-follow";
    case Ll1Conflict::Cause::follow_follow: return "follow-follow";
    }
    RCMA_UNREACHABLE("every cause has a name");
}

}  // namespace

std::string left_recursion_text(const Grammar& grammar, const std::vector<Symbol>& recursive) {
    constexpr std::size_t most_columns = 40;
    std::vector<std::string> names;
    names.reserve(recursive.size());
    for (const Symbol nonterminal : recursive) names.push_back(grammar.name(nonterminal));
    if (names.size() == 1) return names.front() + " is left-recursive";
    if (column_count(listed(names)) <= most_columns) return listed(names) + " are left-recursive";
    return fmt::format("{} and {} more are left-recursive", names.front(), number_text(names.size() - 1));
}

Refusal left_recursion_refusal(const Grammar& grammar, const std::vector<Symbol>& recursive) {
    return {Refusal::Cause::unsuited,
            left_recursion_text(grammar, recursive) + ", so the descent would never end",
            "remove the left recursion: A -> A x | y becomes A -> y A' with A' -> x A' | ε, or in EBNF A -> "
            "y x*"};
}

std::string first_text(const Grammar& grammar, const BitSet& first, bool has_empty_word) {
    std::vector<std::string> members;
    if (has_empty_word) members.emplace_back("ε");
    for (const Symbol terminal : first.members()) members.push_back(symbol_text(grammar, terminal));
    return set_text(members);
}

Phrases first_phrases(const Grammar& grammar, const BitSet& first, bool has_empty_word, Mark mark) {
    Phrases members;
    if (has_empty_word) members.push_back({.text = "ε", .mark = mark});
    for (const Symbol terminal : first.members()) members.push_back(symbol_phrase(grammar, terminal, mark));
    return set_phrases(members);
}

std::string lookahead_subscript(int k) {
    constexpr std::string_view digits[max_lookahead] = {"₁", "₂", "₃", "₄"};
    return std::string(digits[k - 1]);
}

std::string llk_lookahead_text(const Grammar& grammar, Lookahead word, int k) {
    if (static_cast<int>(word.size()) < k) word.push_back(end_of_input);
    return symbols_text(grammar, word);
}

std::string llk_context_name(const Grammar& grammar, const LlkTest::Check& check, int k) {
    if (check.place) return fmt::format("[{}]", item_text(grammar, *check.place));
    return fmt::format("Follow{}({})", lookahead_subscript(k), grammar.name(check.nonterminal));
}

std::string token_text(const Grammar& grammar, const Word& word, std::size_t position) {
    constexpr std::size_t most_columns = 40;
    if (word[position] != unknown_terminal) return symbol_text(grammar, word[position]);
    return abbreviate(word.tokens[position].text, most_columns);
}

std::string example_text(const Grammar& grammar, const Ll1Conflict& conflict) {
    if (!conflict.input) return "";
    const std::string read = conflict.input->empty() ? "" : symbols_text(grammar, *conflict.input) + " ";
    return fmt::format("{}• {}", read, symbol_text(grammar, conflict.cell.terminal));
}

void report_conflict(const Grammar& grammar, const Ll1Conflict& conflict, Fact& fact) {
    fact["nonterminal"] = grammar.name(conflict.cell.nonterminal);
    fact["terminal"] = grammar.name(conflict.cell.terminal);
    fact["cause"] = name_of(conflict.cause);
    fact["input"] = Fact{};
    if (!conflict.input) return;
    std::vector<std::string> names;
    for (const Symbol terminal : *conflict.input) names.push_back(grammar.name(terminal));
    fact["input"] = names;
}

Strip stack_strip(const Phrases& from_top, std::size_t height) {
    return strip_around({"Stack"}, height, height + 1, [&](std::size_t index) {
        return index == 0 ? Phrase{"$", symbol_meaning(end_of_input)} : from_top[height - index];
    });
}

}  // namespace rcma::lab
