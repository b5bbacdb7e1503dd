#include "lab/transform/left_corners.hpp"

#include <algorithm>

#include "lab/grammar/properties.hpp"

namespace rcma::lab {

LeftCorners::LeftCorners(const Grammar& grammar) {
    const std::vector<bool> empty = empty_symbols(grammar).holds;
    Successors corners(grammar.symbol_count());
    Successors whole_corners(grammar.symbol_count());  // All behind these derives ε.
    std::vector<std::pair<Symbol, Symbol>> hidden;     // Something that derives ε stands before these.
    for (const Rule& rule : grammar.rules()) {
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            corners[rule.left].push_back(rule.right[place]);
            if (place > 0) hidden.emplace_back(rule.left, rule.right[place]);
            if (!empty[rule.right[place]]) break;
        }
        const auto is_empty = [&](Symbol symbol) { return empty[symbol]; };
        if (!rule.right.empty() && std::all_of(rule.right.begin() + 1, rule.right.end(), is_empty))
            whole_corners[rule.left].push_back(rule.right.front());
    }
    components = strong_components(corners);
    is_left_recursive = nodes_on_cycles(corners);

    const std::vector<bool> derives_itself = nodes_on_cycles(whole_corners);
    has_hidden_recursion =
        std::find(derives_itself.begin(), derives_itself.end(), true) != derives_itself.end();
    for (const auto& [left, corner] : hidden) {
        if (components.component_of[left] == components.component_of[corner]) has_hidden_recursion = true;
    }
}

}  // namespace rcma::lab
