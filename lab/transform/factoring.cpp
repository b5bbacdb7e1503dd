#include "lab/transform/factoring.hpp"

#include <algorithm>

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/transform/basic_steps.hpp"
#include "lab/transform/left_corners.hpp"

namespace rcma::lab {
namespace {

// Substituting and factoring in turn need not end: it cannot for a language that has no LL(1) grammar.
constexpr int max_substitutions = 12;

using Family = std::vector<std::string>;

// Gives the longest common prefix of the first rules that begin with the same symbol. It may be empty.
Alternative common_prefix(const Alternatives& rules) {
    std::map<std::string, int> uses;
    for (const Alternative& right : rules) {
        if (!right.empty()) ++uses[right.front()];
    }
    Alternative prefix;
    for (const Alternative& right : rules) {
        if (prefix.empty() && !right.empty() && uses[right.front()] > 1) prefix = right;
        if (prefix.empty() || !begins_with(right, prefix.front())) continue;
        prefix.erase(std::mismatch(prefix.begin(), prefix.end(), right.begin(), right.end()).first,
                     prefix.end());
    }
    return prefix;
}

// A → α β₁ | … | α βₙ | γ   becomes   A  → α A' | γ
//                                     A' → β₁ | … | βₙ
std::string factor_out(GrammarRewriting& rewriting, const std::string& left, const Alternative& prefix) {
    std::string rest = rewriting.add_nonterminal(left, left);
    Alternatives rules;
    Alternatives rests;
    for (const Alternative& right : rewriting.rules_of(left)) {
        if (!begins_with(right, prefix.front())) {
            rewriting.append(rules, right);
            continue;
        }
        if (rests.empty()) rewriting.append(rules, prefix, {&rest, 1});
        rewriting.append(rests, std::span(right).subspan(prefix.size()));
    }
    rewriting.set_rules(left, std::move(rules));
    rewriting.set_rules(rest, std::move(rests));
    rewriting.finish_step(
        {.kind = RewriteStep::Kind::factor, .subject = left, .made = rest, .symbols = prefix});
    return rest;
}

// Factors the nonterminal, and then those that this makes. It gives those.
Family factor_fully(GrammarRewriting& rewriting, const std::string& nonterminal) {
    Family family{nonterminal};
    for (std::size_t next = 0; next < family.size() && !rewriting.is_past_limit();) {
        const Alternative prefix = common_prefix(rewriting.rules_of(family[next]));
        if (prefix.empty()) {
            ++next;
        } else {
            family.push_back(factor_out(rewriting, family[next], prefix));
        }
    }
    return {family.begin() + 1, family.end()};
}

// Finds beginnings that are the same but hidden in nonterminals, and brings them out by substitution.
class HiddenPrefixes {
public:
    explicit HiddenPrefixes(GrammarRewriting& rewriting)
        : rewriting_(rewriting), analysed_(analyse(rewriting.written())) {
        const Grammar& grammar = analysed_->whole;
        const LeftCorners corners(grammar);
        for (Symbol symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
            const bool may_expand = !grammar.is_terminal(symbol) && !corners.is_left_recursive[symbol];
            beginnings_[grammar.name(symbol)] = {
                analysed_->sets.first[symbol], analysed_->sets.empty[symbol],
                may_expand ? corners.components.component_of[symbol] + 1 : 0};
        }
    }

    // Gives false, and leaves the grammar as it was, if substitutions do not separate all rules of the
    // nonterminal.
    bool separate(const std::string& nonterminal) {
        const GrammarRewriting::Checkpoint before = rewriting_.checkpoint();
        Family waiting{nonterminal};
        for (int substitutions = 0; !waiting.empty();) {
            const std::string left = waiting.back();
            const std::optional<Overlap> overlap = overlap_in(left);
            if (!overlap) {
                waiting.pop_back();
                continue;
            }
            if (++substitutions > max_substitutions || wasted_ > max_rewritten_size ||
                !bring_out(left, *overlap, waiting)) {
                wasted_ += rewriting_.checkpoint().size - before.size;
                rewriting_.go_back_to(before);
                return false;
            }
        }
        return true;
    }

private:
    struct Beginning {
        BitSet first;
        bool is_empty = false;
        // It is greater than that of each symbol that this can begin with. 0 says that it cannot be
        // substituted.
        int height = 0;
    };

    // The terminal can begin the symbol at that place, and also what a parser could choose instead.
    struct Overlap {
        RewriteStep::Kind kind;
        Alternative rule;
        std::size_t place = 0;
        Symbol terminal = 0;
    };

    Beginning beginning_of(const Alternative& symbols) const {
        Beginning beginning{.is_empty = true};
        for (std::size_t place = 0; place < symbols.size() && beginning.is_empty; ++place) {
            const Beginning& its = beginnings_.at(symbols[place]);
            beginning = {beginning.first, its.is_empty, std::max(beginning.height, its.height)};
            beginning.first.insert_all(its.first);
        }
        return beginning;
    }

    static std::optional<Symbol> common_member(const BitSet& one, const BitSet& other) {
        if (!one.intersects(other)) return std::nullopt;
        const std::vector<Symbol> members = one.members();
        return *std::find_if(members.begin(), members.end(),
                             [&](Symbol terminal) { return other.contains(terminal); });
    }

    std::optional<Overlap> overlap_in(const std::string& left) const {
        const Alternatives& rules = rewriting_.rules_of(left);
        BitSet taken;
        for (const Alternative& right : rules) {
            const BitSet first = beginning_of(right).first;
            if (const std::optional<Symbol> terminal = common_member(first, taken))
                return overlap_between(rules, *terminal);
            taken.insert_all(first);
        }
        for (const Alternative& right : rules) {
            if (std::optional<Overlap> overlap = overlap_within(right)) return overlap;
        }
        return std::nullopt;
    }

    // The highest of the leading symbols is substituted, since it may well begin with one of the others.
    Overlap overlap_between(const Alternatives& rules, Symbol terminal) const {
        const Alternative* highest = nullptr;
        for (const Alternative& right : rules) {
            if (!beginning_of(right).first.contains(terminal)) continue;
            if (highest == nullptr ||
                beginnings_.at(right.front()).height > beginnings_.at(highest->front()).height)
                highest = &right;
        }
        return {RewriteStep::Kind::substitute_leading, *highest, 0, terminal};
    }

    // In S → A x with A → x | ε, an x may be A's own or the one behind it.
    std::optional<Overlap> overlap_within(const Alternative& right) const {
        BitSet behind;
        for (std::size_t place = right.size(); place-- > 0;) {
            const Beginning& its = beginnings_.at(right[place]);
            if (!its.is_empty) behind = {};
            if (const std::optional<Symbol> terminal = common_member(its.first, behind))
                return Overlap{RewriteStep::Kind::substitute_empty, right, place, *terminal};
            behind.insert_all(its.first);
        }
        return std::nullopt;
    }

    // Substitutes and factors. The new nonterminals join those that are waiting.
    bool bring_out(const std::string& left, const Overlap& overlap, Family& waiting) {
        const std::string& inner = overlap.rule[overlap.place];
        if (beginnings_.at(inner).height == 0) return false;
        substitute(rewriting_, left, [&](const Alternative& right) {
            return right == overlap.rule ? std::optional(overlap.place) : std::nullopt;
        });
        rewriting_.finish_step({.kind = overlap.kind,
                                .subject = left,
                                .other = inner,
                                .terminal = analysed_->whole.name(overlap.terminal)});
        const Family made = factor_fully(rewriting_, left);
        if (rewriting_.is_past_limit()) return false;
        // Each of them uses only those that were made after it.
        for (auto name = made.rbegin(); name != made.rend(); ++name) {
            Beginning beginning;
            for (const Alternative& right : rewriting_.rules_of(*name)) {
                const Beginning its = beginning_of(right);
                beginning = {beginning.first, beginning.is_empty || its.is_empty,
                             std::max(beginning.height, its.height + 1)};
                beginning.first.insert_all(its.first);
            }
            beginnings_[*name] = beginning;
            waiting.push_back(*name);
        }
        return true;
    }

    GrammarRewriting& rewriting_;
    SharedGrammar analysed_;
    std::map<std::string, Beginning> beginnings_;
    std::size_t wasted_ = 0;  // So much has been written and taken back.
};

}  // namespace

Result<Factoring, Refusal> factor_left(const WrittenGrammar& grammar) {
    Factoring factoring{GrammarRewriting(grammar)};
    GrammarRewriting& rewriting = factoring.rewriting;
    drop_useless_rules(rewriting);
    for (const std::string& nonterminal : rewriting.nonterminals()) factor_fully(rewriting, nonterminal);
    if (rewriting.is_past_limit()) return past_limit("left factoring", max_rewritten_size, "characters");

    HiddenPrefixes hidden(rewriting);
    for (const std::string& nonterminal : rewriting.nonterminals()) {
        if (!hidden.separate(nonterminal)) factoring.undecided.push_back(nonterminal);
    }
    drop_useless_rules(rewriting);
    std::erase_if(factoring.undecided,
                  [&](const std::string& name) { return rewriting.rules_of(name).empty(); });
    return factoring;
}

}  // namespace rcma::lab
