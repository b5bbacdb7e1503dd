#include "lab/attributes/syntax/indices.hpp"

#include <charconv>
#include <set>

#include "lab/attributes/lexemes.hpp"

namespace rcma::lab {
namespace {

// Gives 0 for any other name than a[i], since that index means the same either way.
std::size_t index_in(const EquationToken& token) {
    const std::size_t bracket = token.text.find('[');
    std::size_t index = 0;
    if (token.is_attribute() && bracket != std::string::npos)
        std::from_chars(token.text.data() + bracket + 1, token.text.data() + token.text.size(), index);
    return index;
}

}  // namespace

IndexMeanings index_meanings(const Grammar& grammar, RuleIndex rule,
                             const std::vector<const WrittenEquation*>& equations) {
    const std::vector<Symbol>& right = grammar.rule(rule).right;
    IndexMeanings of_all{{0}};
    IndexMeanings of_nonterminals{{0}};
    for (int position = 1; position <= static_cast<int>(right.size()); ++position) {
        of_all.positions.push_back(position);
        if (!grammar.is_terminal(right[position - 1])) of_nonterminals.positions.push_back(position);
    }

    std::set<std::string> defined;
    std::size_t largest = 0;
    for (const WrittenEquation* equation : equations) {
        defined.insert(equation->target.text);
        largest = std::max(largest, index_in(equation->target));
        for (const EquationToken& input : equation->inputs) largest = std::max(largest, index_in(input));
    }
    if (largest >= of_nonterminals.positions.size()) return of_all;

    for (const WrittenEquation* equation : equations) {
        for (const EquationToken& input : equation->inputs) {
            const std::size_t index = index_in(input);
            if (index == 0 || !grammar.is_terminal(right[index - 1]) || defined.contains(input.text))
                continue;
            if (given_attribute(grammar.name(right[index - 1]), input.text.substr(0, input.text.find('['))))
                continue;
            of_nonterminals.skips_terminals = input.span;
            return of_nonterminals;
        }
    }
    return of_all;
}

}  // namespace rcma::lab
