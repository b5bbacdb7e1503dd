// Finds the rule of each equation, and the position that each of its names stands for.
#pragma once

#include "lab/attributes/syntax/equation_parser.hpp"
#include "lab/attributes/syntax/subscripts.hpp"

namespace rcma::lab {

// An attribute at a position of its rule, or a name that stands alone.
struct PlacedName {
    std::string name;
    std::optional<int> position;
    Span span;
};

struct PlacedEquation {
    RuleIndex rule = 0;
    int position = 0;  // This is that of its target.
    PlacedName target;
    std::vector<PlacedName> inputs;
    const WrittenEquation* written = nullptr;
};

// An equation belongs to the alternative that it stands in or behind. Alternatives on one line that differ
// only in their terminals share the equations behind the last of them. One above the first rule is about the
// root, and belongs to S' → S. `tokens` are those of the grammar.
std::vector<PlacedEquation> place_equations(const std::vector<WrittenEquation>& equations,
                                            const Grammar& grammar, const GrammarTokens& tokens,
                                            const RuleSubscripts& subscripts, const SourceFile& file,
                                            Diagnostics& diagnostics);

}  // namespace rcma::lab
