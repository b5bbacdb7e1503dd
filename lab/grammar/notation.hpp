// Symbols, rules, items and sets in the lecture's notation, as text and as parts of figures.
#pragma once

#include <functional>
#include <span>

#include "lab/grammar/grammar.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// A terminal that could be taken for punctuation, such as `,` or `|`, gets quotes.
std::string terminal_text(const std::string& name);
std::string symbol_text(const Grammar& grammar, Symbol symbol);
// Gives "E + T", or "ε". Here and in rules and items, "…" stands for what lies beyond 60 symbols.
std::string symbols_text(const Grammar& grammar, std::span<const Symbol> symbols);
// Gives "E → E + T".
std::string rule_text(const Grammar& grammar, RuleIndex rule);
// Gives "E,0".
std::string rule_name(const Grammar& grammar, RuleIndex rule);
// Gives "E → E • + T".
std::string item_text(const Grammar& grammar, Item item);
// Gives "{$, +}", for a sentence.
std::string terminals_text(const Grammar& grammar, const BitSet& terminals);

// These two give the symbols' own names, as the facts have them.
std::vector<std::string> names_of_symbols(const Grammar& grammar, std::span<const Symbol> symbols);
std::vector<std::string> terminal_names(const Grammar& grammar, const BitSet& terminals);

Meaning symbol_meaning(Symbol symbol);
Meaning rule_meaning(const Grammar& grammar, RuleIndex rule);
Meaning item_meaning(const Grammar& grammar, Item item);

Phrase symbol_phrase(const Grammar& grammar, Symbol symbol, Mark mark = Mark::none);
Phrase rule_phrase(const Grammar& grammar, RuleIndex rule, Mark mark = Mark::none);
Phrase item_phrase(const Grammar& grammar, Item item, Mark mark = Mark::none);

// Gives "{$, +}", for a figure.
Phrases terminals_phrases(const Grammar& grammar, const BitSet& terminals, Mark mark = Mark::none);

// Gives the figure "grammar", with lines such as "E → E + T⁰ | T¹". Of a long one it shows the part around
// the rule `focus`. S' → S is left out.
Figure grammar_figure(const Grammar& grammar, const std::function<Mark(RuleIndex)>& mark_of, RuleIndex focus,
                      const Viewpoint& viewpoint, Figure::Place place);
// The same with one rule marked as current, or none.
Figure grammar_figure(const Grammar& grammar, std::optional<RuleIndex> current, const Viewpoint& viewpoint,
                      Figure::Place place);

// Gives the text of a .grammar file that reads back as this grammar.
std::string grammar_file_text(const WrittenGrammar& grammar);

}  // namespace rcma::lab
