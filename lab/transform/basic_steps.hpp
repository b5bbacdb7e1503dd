// Changes that keep a grammar's language, and that the transformations build on.
#pragma once

#include <functional>

#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

// Each of these three makes whole steps, and none if there is nothing to do. The language must not be empty.
void drop_useless_rules(GrammarRewriting& rewriting);
// Afterwards no nonterminal derives itself by rules that have just one symbol.
void merge_cycles(GrammarRewriting& rewriting);
// Afterwards only the start symbol may derive ε, and then no rule uses it.
void remove_empty_rules(GrammarRewriting& rewriting);

// Replaces A → α B β by A → α γ₁ β | … | α γₙ β, for the rules B → γᵢ. `place_in` gives the place of B in
// an alternative, or nothing for one that stays.
void substitute(GrammarRewriting& rewriting, const std::string& nonterminal,
                const std::function<std::optional<std::size_t>(const Alternative&)>& place_in);
// The same for each rule of A that begins with B.
void substitute_at_start(GrammarRewriting& rewriting, const std::string& nonterminal,
                         const std::string& leading);
void rename_in_rules_of(GrammarRewriting& rewriting, const std::string& nonterminal,
                        const std::function<std::string(const std::string&)>& new_name);

bool begins_with(const Alternative& alternative, const std::string& symbol);

}  // namespace rcma::lab
