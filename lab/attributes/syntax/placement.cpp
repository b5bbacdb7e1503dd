#include "lab/attributes/syntax/placement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lab/attributes/syntax/indices.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Alternatives that share their equations have so many names in all, though the file is small.
constexpr std::size_t max_placed_names = 300'000;

class EquationPlacer {
public:
    EquationPlacer(const Grammar& grammar, const GrammarTokens& tokens, const RuleSubscripts& subscripts,
                   const SourceFile& file, Diagnostics& diagnostics)
        : grammar_(grammar),
          tokens_(tokens),
          subscripts_(subscripts),
          file_(file),
          diagnostics_(diagnostics) {
        const auto arrow = std::find_if(tokens.begin(), tokens.end(),
                                        [](const GrammarToken& token) { return token.is_arrow(); });
        first_arrow_ = arrow == tokens.end() ? 0 : arrow->span.begin;
    }

    std::vector<PlacedEquation> place(const std::vector<WrittenEquation>& equations) {
        std::vector<std::vector<const WrittenEquation*>> of_rule(grammar_.rules().size());
        for (const WrittenEquation& equation : equations) of_rule[rule_of(equation)].push_back(&equation);
        std::vector<RuleIndex> lender(of_rule.size());
        for (auto rule = static_cast<RuleIndex>(of_rule.size()); rule-- > 0;)
            lender[rule] = of_rule[rule].empty() && is_like_next(rule) ? lender[rule + 1] : rule;

        std::vector<PlacedEquation> placed;
        std::size_t names = 0;
        for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(of_rule.size()); ++rule) {
            counted_positions_ = counted_positions(rule, of_rule[lender[rule]]);
            for (const WrittenEquation* equation : of_rule[lender[rule]]) {
                names += 1 + equation->inputs.size();
                if (names > max_placed_names) return too_many_names(*equation);
                if (std::optional<PlacedEquation> one = placed_in(rule, *equation)) {
                    placed.push_back(std::move(*one));
                } else if (lender[rule] != rule || diagnostics_.full()) {
                    return {};
                }
            }
        }
        return placed;
    }

private:
    std::vector<PlacedEquation> too_many_names(const WrittenEquation& equation) {
        diagnostics_
            .error("limit", equation.span,
                   fmt::format("the equations have more than the lab's limit of {} names",
                               number_text(max_placed_names)))
            .note("alternatives that share an equation each count its names");
        return {};
    }

    std::vector<int> counted_positions(RuleIndex rule, const std::vector<const WrittenEquation*>& equations) {
        IndexMeanings meanings = index_meanings(grammar_, rule, equations);
        if (meanings.skips_terminals) {
            diagnostics_
                .warning("position", *meanings.skips_terminals,
                         fmt::format("in {} the indices are taken to count only the nonterminals",
                                     quote(rule_text(grammar_, rule))))
                .note("the figures count the terminals too; number them so to end this warning");
        }
        return std::move(meanings.positions);
    }

    RuleIndex rule_of(const WrittenEquation& equation) {
        const std::uint32_t offset = equation.span.begin;
        if (offset < first_arrow_) return start_rule;
        const std::vector<Rule>& rules = grammar_.rules();
        const auto next = std::partition_point(rules.begin() + 1, rules.end(),
                                               [&](const Rule& rule) { return rule.span.begin < offset; });
        const auto behind =
            std::partition_point(tokens_.begin(), tokens_.end(),
                                 [&](const GrammarToken& token) { return token.span.begin < offset; });
        const GrammarToken& before = *std::prev(behind);
        // An empty alternative has the place of its arrow or bar. Any other starts only behind the equation.
        const bool opens_rule = (before.is_arrow() || before.kind == GrammarToken::Kind::bar) &&
                                std::prev(next)->span.end <= before.span.begin && next != rules.end();
        const auto rule = opens_rule ? next : std::prev(next);
        if (!equation.is_in_braces && behind != tokens_.end() && behind->span.begin < rule->span.end &&
            std::exchange(last_continuation_, behind->span) != behind->span) {
            diagnostics_
                .error("syntax", behind->span, "this goes on with a rule that already has its equations")
                .note(
                    "another alternative starts with |; to go on with an equation, end its line in an "
                    "operator");
        }
        return static_cast<RuleIndex>(rule - rules.begin());
    }

    bool is_like_next(RuleIndex index) const {
        if (index == start_rule || index + 1 == static_cast<RuleIndex>(grammar_.rules().size())) return false;
        const Rule& rule = grammar_.rule(index);
        const Rule& next = grammar_.rule(index + 1);
        const auto are_alike = [&](Symbol one, Symbol other) {
            return one == other || (grammar_.is_terminal(one) && grammar_.is_terminal(other));
        };
        return rule.left == next.left && file_.line_of(rule.span.begin) == file_.line_of(next.span.begin) &&
               std::equal(rule.right.begin(), rule.right.end(), next.right.begin(), next.right.end(),
                          are_alike);
    }

    std::optional<PlacedEquation> placed_in(RuleIndex rule, const WrittenEquation& equation) {
        PlacedEquation placed{
            .rule = rule, .target = placed_name(rule, equation.target), .written = &equation};
        if (!placed.target.position) return std::nullopt;
        placed.position = *placed.target.position;
        for (const EquationToken& input : equation.inputs) {
            if (rule == start_rule && input.is_attribute()) {
                diagnostics_
                    .error("root", input.span, "an equation above the first rule cannot use attributes")
                    .note("it gives the root a value to start with; other equations stand behind their rule");
                return std::nullopt;
            }
            placed.inputs.push_back(placed_name(rule, input));
            if (input.is_attribute() && !placed.inputs.back().position) return std::nullopt;
        }
        return placed;
    }

    // An attribute that gets no position has been reported.
    PlacedName placed_name(RuleIndex rule, const EquationToken& token) {
        const std::string& text = token.text;
        if (!token.is_attribute()) return {text, std::nullopt, token.span};
        const bool is_dotted = token.kind == EquationToken::Kind::dotted;
        const std::size_t sign = text.find(is_dotted ? '.' : '[');
        const std::string name = is_dotted ? text.substr(sign + 1) : text.substr(0, sign);
        const std::string owner =
            is_dotted ? text.substr(0, sign) : text.substr(sign + 1, text.size() - sign - 2);
        if (rule == start_rule) return {name, position_of_root(owner, token.span), token.span};
        return {
            name,
            is_dotted ? position_by_symbol(rule, owner, token.span) : position_by_index(rule, owner, token),
            token.span};
    }

    std::optional<int> position_of_root(const std::string& owner, Span span) {
        const std::string& start = grammar_.name(grammar_.start());
        if (owner == "0" || owner == start) return 1;
        diagnostics_.error("root", span, "an equation above the first rule must be about the root")
            .note(fmt::format("write a[0] or {}.a for it; other equations stand behind their rule", start));
        return std::nullopt;
    }

    std::optional<int> position_by_index(RuleIndex rule, const std::string& index,
                                         const EquationToken& token) {
        const std::size_t length = grammar_.rule(rule).right.size();
        for (std::size_t count = 0; count < counted_positions_.size(); ++count) {
            if (index == std::to_string(count)) return counted_positions_[count];
        }
        const bool may_lack_quotes = is_like_next(rule) || is_like_next(rule - 1);
        diagnostics_
            .error(
                "position", token.span,
                fmt::format("the rule {} has no position {}", quote(rule_text(grammar_, rule)), quote(index)))
            .note(may_lack_quotes ? "a bar parts two alternatives; as a terminal it needs quotes: '|'"
                                  : fmt::format("0 is its left side, and its right side has {}",
                                                counted(static_cast<long long>(length), "symbol")));
        return std::nullopt;
    }

    std::optional<int> position_by_symbol(RuleIndex rule, const std::string& symbol, Span span) {
        const std::vector<int> positions = subscripts_.positions_of(symbol, grammar_, rule);
        if (positions.size() == 1) return positions.front();
        const std::string base = split_subscript(symbol).base;
        const bool is_about_subscript = !positions.empty() || base != symbol;
        diagnostics_
            .error("position", span,
                   fmt::format("the rule {} has {} {}", quote(rule_text(grammar_, rule)),
                               positions.empty() ? "no" : "more than one", quote(symbol)))
            .note(is_about_subscript
                      ? fmt::format(
                            "{0}1 is the first {0} of a right side and {0}2 the second, unless the rule "
                            "numbers them itself",
                            abbreviate(base, 20))
                      : "an equation can name only the symbols of the rule before it");
        return std::nullopt;
    }

    const Grammar& grammar_;
    const GrammarTokens& tokens_;
    const RuleSubscripts& subscripts_;
    const SourceFile& file_;
    Diagnostics& diagnostics_;
    std::uint32_t first_arrow_ = 0;
    Span last_continuation_;
    std::vector<int> counted_positions_;  // The indices of the rule that is being placed stand for these.
};

}  // namespace

std::vector<PlacedEquation> place_equations(const std::vector<WrittenEquation>& equations,
                                            const Grammar& grammar, const GrammarTokens& tokens,
                                            const RuleSubscripts& subscripts, const SourceFile& file,
                                            Diagnostics& diagnostics) {
    return EquationPlacer(grammar, tokens, subscripts, file, diagnostics).place(equations);
}

}  // namespace rcma::lab
