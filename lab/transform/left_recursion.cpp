#include "lab/transform/left_recursion.hpp"

#include <algorithm>

#include "lab/transform/basic_steps.hpp"
#include "lab/transform/left_corners.hpp"

namespace rcma::lab {
namespace {

// A → A α₁ | … | A αₘ | β₁ | … | βₙ   becomes   A  → β₁ A' | … | βₙ A'
//                                               A' → α₁ A' | … | αₘ A' | ε
void remove_direct_recursion(GrammarRewriting& rewriting, const std::string& left) {
    const Alternatives& rules = rewriting.rules_of(left);
    const auto is_recursive = [&](const Alternative& right) { return begins_with(right, left); };
    if (std::none_of(rules.begin(), rules.end(), is_recursive)) return;

    const std::string tail = rewriting.add_nonterminal(left, left);
    Alternatives starts;
    Alternatives repetitions;
    for (const Alternative& right : rules) {
        if (is_recursive(right)) {
            rewriting.append(repetitions, std::span(right).subspan(1), {&tail, 1});
        } else {
            rewriting.append(starts, right, {&tail, 1});
        }
    }
    repetitions.emplace_back();
    rewriting.set_rules(left, std::move(starts));
    rewriting.set_rules(tail, std::move(repetitions));
    rewriting.finish_step({.kind = RewriteStep::Kind::turn_recursion, .subject = left, .made = tail});
}

// Gives the first of the `earlier` nonterminals with which some rule begins.
std::optional<std::string> first_leading(const Alternatives& rules,
                                         const std::map<std::string, std::size_t>& earlier) {
    std::optional<std::string> first;
    for (const Alternative& right : rules) {
        if (right.empty() || !earlier.contains(right.front())) continue;
        if (!first || earlier.at(right.front()) < earlier.at(*first)) first = right.front();
    }
    return first;
}

// for i = 1 … n:
//     for j = 1 … i - 1:  replace each Aᵢ → Aⱼ γ by Aᵢ → δ γ, for all rules Aⱼ → δ
//     remove the direct left recursion of Aᵢ
// Afterwards a rule of Aᵢ can begin only with a later one. A₁ … Aₙ are just those that can begin with each
// other.
void remove_recursion_among(GrammarRewriting& rewriting, const Grammar& grammar,
                            const std::vector<Symbol>& members) {
    std::map<std::string, std::size_t> earlier;
    for (const Symbol member : members) {
        const std::string& left = grammar.name(member);
        while (const std::optional<std::string> leading = first_leading(rewriting.rules_of(left), earlier)) {
            substitute_at_start(rewriting, left, *leading);
            rewriting.finish_step(
                {.kind = RewriteStep::Kind::substitute_earlier, .subject = left, .other = *leading});
        }
        if (rewriting.is_past_limit()) return;
        remove_direct_recursion(rewriting, left);
        earlier.emplace(left, earlier.size());
    }
}

// The algorithm sees only the first symbol of each rule, and would turn A → A into A' → A'. So cycles must go
// before it, and ε-rules too if they hide some recursion. Other ε-rules do no harm, and stay.
void prepare_for_turning(GrammarRewriting& rewriting) {
    drop_useless_rules(rewriting);
    merge_cycles(rewriting);
    if (rewriting.is_past_limit() || !LeftCorners(Grammar(rewriting.written())).has_hidden_recursion) return;
    remove_empty_rules(rewriting);
    drop_useless_rules(rewriting);
    merge_cycles(rewriting);
}

}  // namespace

Rewritten remove_left_recursion(const WrittenGrammar& grammar) {
    const Refusal too_large = past_limit("removing left recursion", max_rewritten_size, "characters");
    GrammarRewriting rewriting(grammar);
    prepare_for_turning(rewriting);
    if (rewriting.is_past_limit()) return too_large;

    const Grammar prepared(rewriting.written());
    const LeftCorners corners(prepared);
    for (const Symbol symbol : prepared.nonterminals()) {
        const std::vector<Symbol>& members =
            corners.components.members[corners.components.component_of[symbol]];
        if (corners.is_left_recursive[symbol] && symbol == members.front())
            remove_recursion_among(rewriting, prepared, members);
    }
    drop_useless_rules(rewriting);
    if (rewriting.is_past_limit()) return too_large;
    return rewriting;
}

}  // namespace rcma::lab
