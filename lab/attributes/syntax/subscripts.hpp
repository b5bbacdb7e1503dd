// The textbooks tell the symbols of a rule apart by subscripts, as in E → E₁ + T, and write E₁.val.
#pragma once

#include <set>

#include "lab/grammar/grammar.hpp"
#include "lab/grammar/reader_tokens.hpp"

namespace rcma::lab {

struct SubscriptedName {
    std::string base;
    std::string digits;  // It is empty if the name has no subscript.

    bool operator==(const SubscriptedName&) const = default;
};

// Takes E1, E_1, E₁, T'1 and T1' apart.
SubscriptedName split_subscript(std::string_view name);

class RuleSubscripts {
public:
    // Takes the subscripts out of the text, whose tokens these are. `owners` stand before the dot of some
    // attribute. A name such as E1 that has rules and is used in one stays a nonterminal of its own.
    RuleSubscripts(const GrammarTokens& tokens, const std::set<std::string>& owners, std::string& text);

    // Gives the positions that the name may stand for. If the rule has no subscripts, E2 is the second E of
    // its right side, and E0 its left side.
    std::vector<int> positions_of(const std::string& name, const Grammar& grammar, RuleIndex rule) const;

private:
    struct Written {
        std::uint32_t offset = 0;
        SubscriptedName name;
    };

    std::vector<std::string> digits_at(const std::vector<int>& positions, const std::string& base,
                                       Span rule) const;

    // Both are in the order of the text.
    std::vector<Written> left_sides_;
    std::vector<Written> right_symbols_;
};

}  // namespace rcma::lab
