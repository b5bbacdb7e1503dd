#include "lab/grammar/parse_figures.hpp"

#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_token_columns = 40;

std::vector<std::string> rule_names(const Grammar& grammar, const ParseTree& tree, DerivationOrder order) {
    std::vector<std::string> names;
    for (const RuleIndex rule : derivation_of(tree, order)) names.push_back(rule_name(grammar, rule));
    return names;
}

std::string found_text(const Grammar& grammar, const Word::Token& token) {
    if (token.terminal == end_of_input) return "end of input";
    if (token.terminal == unknown_terminal)
        return abbreviate(token.text, max_token_columns) + ", which is no terminal,";
    return symbol_text(grammar, token.terminal);
}

}  // namespace

Meaning position_meaning(std::size_t position) {
    return {{Subject::Kind::position, static_cast<int>(position)}};
}

Meaning node_meaning(const Grammar& grammar, const ParseTree& tree, std::size_t node) {
    const ParseTree::Node& its = tree.nodes[node];
    Meaning meaning{{Subject::Kind::node, 0, static_cast<int>(node)}, {symbol_meaning(its.symbol).subject}};
    if (its.position) meaning.related.push_back(position_meaning(*its.position).subject);
    if (its.rule) {
        meaning.related.push_back(rule_meaning(grammar, *its.rule).subject);
        meaning.span = grammar.rule(*its.rule).span;
    }
    return meaning;
}

Strip word_strip(const Word& word, std::size_t position, Mark mark) {
    return strip_around({"Word", Strip::Style::symbols}, position, word.tokens.size(),
                        [&](std::size_t index) {
                            const Word::Token& token = word.tokens[index];
                            Phrase cell{abbreviate(token.text, max_token_columns), position_meaning(index)};
                            if (token.terminal != unknown_terminal)
                                cell.meaning.related.push_back(symbol_meaning(token.terminal).subject);
                            if (index <= position) cell.mark = index == position ? mark : Mark::faint;
                            return cell;
                        });
}

std::string error_sentence(const Grammar& grammar, const Word& word, const SyntaxError& error) {
    const Word::Token& token = word.tokens[error.position];
    std::vector<std::string> expected;
    for (const Symbol terminal : error.expected.members()) expected.push_back(symbol_text(grammar, terminal));
    return fmt::format(
        "Unexpected {} at line {}, column {}: {}.", found_text(grammar, token), token.position.line,
        token.position.column,
        expected.empty() ? "no input can go on from here" : "expected " + listed(expected, "or"));
}

void report_parse(const Grammar& grammar, const Word& word, const ParseTree& tree,
                  const std::vector<SyntaxError>& errors, Fact& facts) {
    Fact::List list;
    for (const SyntaxError& error : errors) {
        const Word::Token& token = word.tokens[error.position];
        Fact& fact = list.emplace_back();
        fact["position"] = error.position;
        fact["line"] = token.position.line;
        fact["column"] = token.position.column;
        fact["found"] = token.text;
        fact["expected"] = terminal_names(grammar, error.expected);
    }
    facts["errors"] = std::move(list);
    if (!errors.empty() || tree.roots.size() != 1) return;
    facts["derivation"]["leftmost"] = rule_names(grammar, tree, DerivationOrder::leftmost);
    facts["derivation"]["rightmost"] = rule_names(grammar, tree, DerivationOrder::rightmost);
}

}  // namespace rcma::lab
