// A grammar as the slides list it.
#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {
namespace {

// Further alternatives go on the next line.
constexpr std::size_t max_alternatives_in_line = 10;

using RulesInLine = std::span<const RuleIndex>;

std::string raised_number(int number) {
    constexpr std::string_view digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text;
    for (const char digit : std::to_string(number)) text += digits[digit - '0'];
    return text;
}

std::vector<RulesInLine> rules_by_line(const Grammar& grammar) {
    std::vector<RulesInLine> lines;
    for (const Symbol nonterminal : grammar.nonterminals()) {
        for (RulesInLine rest = grammar.rules_of(nonterminal); !rest.empty();
             rest = rest.subspan(lines.back().size()))
            lines.push_back(rest.first(std::min(rest.size(), max_alternatives_in_line)));
    }
    return lines;
}

Phrases line_of_rules(const Grammar& grammar, RulesInLine rules,
                      const std::function<Mark(RuleIndex)>& mark_of) {
    const Symbol left = grammar.rule(rules.front()).left;
    const auto is_faint = [&](RuleIndex rule) { return mark_of(rule) == Mark::faint; };
    const Mark left_mark = std::all_of(rules.begin(), rules.end(), is_faint) ? Mark::faint : Mark::none;
    Phrases line{symbol_phrase(grammar, left, left_mark)};
    for (const RuleIndex index : rules) {
        const Rule& rule = grammar.rule(index);
        line.push_back({.text = index == rules.front() ? " → " : " | ", .mark = left_mark});
        line.push_back({symbols_text(grammar, rule.right) + raised_number(rule.number),
                        rule_meaning(grammar, index), mark_of(index)});
    }
    return line;
}

}  // namespace

Figure grammar_figure(const Grammar& grammar, const std::function<Mark(RuleIndex)>& mark_of, RuleIndex focus,
                      const Viewpoint& viewpoint, Figure::Place place) {
    const std::vector<RulesInLine> lines = rules_by_line(grammar);
    std::size_t focused_line = 0;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (std::find(lines[line].begin(), lines[line].end(), focus) != lines[line].end())
            focused_line = line;
    }
    const Excerpt shown = rows_around(focused_line, lines.size(), viewpoint);
    Listing listing;
    for (std::size_t line = shown.begin; line < shown.end; ++line)
        listing.lines.push_back(line_of_rules(grammar, lines[line], mark_of));
    return {"grammar", "Grammar", shown.note("lines"), place, std::move(listing)};
}

Figure grammar_figure(const Grammar& grammar, std::optional<RuleIndex> current, const Viewpoint& viewpoint,
                      Figure::Place place) {
    const auto mark_of = [&](RuleIndex rule) { return rule == current ? Mark::current : Mark::none; };
    return grammar_figure(grammar, mark_of, current.value_or(start_rule), viewpoint, place);
}

}  // namespace rcma::lab
