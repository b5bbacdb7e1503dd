#include "lab/bottom_up/lr_entry.hpp"

#include <algorithm>
#include <tuple>

#include "text/assertion.hpp"

namespace rcma::lab {
namespace {

// As in Yacc, the one that binds more tightly wins, and on the same level the associativity decides.
std::optional<PrecedenceRuling::Reason> ruling_between(Precedence rule, Precedence terminal) {
    using Reason = PrecedenceRuling::Reason;
    if (rule.level != terminal.level)
        return rule.level > terminal.level ? Reason::tighter_rule : Reason::tighter_terminal;
    switch (terminal.associativity) {
    case Associativity::left: return Reason::left;
    case Associativity::right: return Reason::right;
    case Associativity::none: return Reason::nonassociative;
    case Associativity::undeclared: return std::nullopt;
    }
    RCMA_UNREACHABLE("every associativity has its ruling");
}

// The shift meets one reduction after the other, until it loses. Precedences never decide between reductions.
void apply_precedences(const Grammar& grammar, Precedence terminal, LrEntry& entry) {
    bool keeps_shift = true;
    entry.kept.clear();
    for (const LrAction& action : entry.asked) {
        if (action.kind == LrAction::Kind::shift) continue;
        const std::optional<Precedence>& rule = grammar.rule(action.rule).precedence;
        const auto reason = keeps_shift && rule ? ruling_between(*rule, terminal) : std::nullopt;
        if (reason) {
            entry.rulings.push_back({action.rule, *reason});
            keeps_shift = entry.rulings.back().keeps_shift();
        }
        if (!reason || entry.rulings.back().keeps_reduction()) entry.kept.push_back(action);
    }
    if (keeps_shift) entry.kept.insert(entry.kept.begin(), entry.asked.front());
}

// The default is to shift, or else to reduce by the longest right side, or else by the earliest rule. Only an
// LR(0) table offers S' → S before the end of the input, where it could not help.
LrAction default_among(const Grammar& grammar, const std::vector<LrAction>& actions, Symbol terminal) {
    const auto rank = [&](const LrAction& action) {
        return std::tuple(action.kind == LrAction::Kind::shift,
                          action.rule != start_rule || terminal == end_of_input,
                          grammar.rule(action.rule).right.size(), -action.rule);
    };
    return *std::max_element(actions.begin(), actions.end(), [&](const LrAction& one, const LrAction& other) {
        return rank(one) < rank(other);
    });
}

}  // namespace

LrEntry decide_entry(const Grammar& grammar, std::vector<LrAction> asked, Symbol terminal,
                     std::optional<Precedence> precedence) {
    LrEntry entry{.asked = std::move(asked)};
    entry.kept = entry.asked;
    if (entry.has_shift() && entry.is_conflict() && precedence)
        apply_precedences(grammar, *precedence, entry);
    const bool is_forbidden =
        !entry.rulings.empty() && entry.rulings.back().reason == PrecedenceRuling::Reason::nonassociative;
    if (!entry.kept.empty() && !is_forbidden) entry.action = default_among(grammar, entry.kept, terminal);
    return entry;
}

}  // namespace rcma::lab
