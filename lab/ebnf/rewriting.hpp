// Rewrites a right-regular grammar G to the plain grammar ⟨G⟩, which has a nonterminal ⟨α⟩ for each part α.
#pragma once

#include "lab/ebnf/regular_grammar.hpp"

namespace rcma::lab {

// In the lecture, parts that are written alike are one nonterminal. Kept apart, each has its own place in the
// file and its own Follow₁, so a conflict is found just where it is. LL(1) holds for both grammars or for
// neither.
enum class EqualParts { shared, apart };

struct EbnfRewriting {
    // A step gives all the rules that one equation makes.
    struct Step {
        std::string left;
        // This tells which equation it is. A rule of the file has none.
        std::optional<RegularGrammar::Part::Kind> kind;
        RegularGrammar::PartIndex part = 0;
        std::size_t source_rule = 0;  // The part stands in this rule of the file.
        std::size_t rules_end = 0;    // So many rules are there after the step.
    };

    WrittenGrammar grammar;
    std::vector<Step> steps;
};

EbnfRewriting rewrite(const RegularGrammar& grammar, EqualParts equal_parts);

}  // namespace rcma::lab
