#include "lab/top_down/topics/ll1_figures.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/left_recursion.hpp"
#include "lab/top_down/ll1_parser.hpp"

namespace rcma::lab {
namespace {

Phrases cell_phrases(const Ll1Analysis& ll1, const Ll1TableView& view, Ll1Cell cell) {
    const Grammar& grammar = ll1.analysed->grammar;
    Phrases phrases;
    for (const RuleIndex rule : ll1.table.rules_at(cell)) {
        const Mark mark = view.mark_of(cell, rule);
        if (!phrases.empty())
            phrases.push_back({.text = " ", .mark = mark == Mark::hidden ? mark : Mark::none});
        const Meaning of_rule = rule_meaning(grammar, rule);
        phrases.push_back({std::to_string(grammar.rule(rule).number),
                           {cell_subject(cell), {of_rule.subject}, of_rule.span},
                           mark});
    }
    if (phrases.empty() && view.shows_panic_mode && synchronises(ll1.analysed->sets, cell)) {
        const bool is_current = view.marks_focus && cell == view.focus;
        phrases.push_back({"sync", {cell_subject(cell)}, is_current ? Mark::current : Mark::faint});
    }
    return phrases;
}

Excerpt part_around(Symbol focus, const std::vector<Symbol>& symbols, const Viewpoint& viewpoint) {
    const std::size_t index = std::find(symbols.begin(), symbols.end(), focus) - symbols.begin();
    return rows_around(index < symbols.size() ? index : 0, symbols.size(), viewpoint);
}

}  // namespace

Result<SharedLl1, Refusal> analyse_ll1(const SharedGrammar& analysed) {
    Result<Ll1Table, Refusal> table = ll1_table(*analysed);
    if (!table) return table.problem();
    std::vector<Ll1Conflict> conflicts = explained_conflicts(*analysed, *table);
    return std::make_shared<const Ll1Analysis>(Ll1Analysis{analysed, std::move(*table), std::move(conflicts),
                                                           left_recursive_nonterminals(*analysed)});
}

std::string cell_text(const Grammar& grammar, Ll1Cell cell) {
    return fmt::format("M[{}, {}]", grammar.name(cell.nonterminal), symbol_text(grammar, cell.terminal));
}

Subject cell_subject(Ll1Cell cell) {
    return {Subject::Kind::entry, 0, cell.nonterminal, cell.terminal};
}

Figure ll1_table_figure(const Ll1Analysis& ll1, const Ll1TableView& view, const Viewpoint& viewpoint) {
    const Grammar& grammar = ll1.analysed->grammar;
    std::vector<Symbol> terminals;
    for (Symbol terminal = 1; terminal < grammar.terminal_count(); ++terminal) terminals.push_back(terminal);
    terminals.push_back(end_of_input);
    std::vector<Symbol> nonterminals = grammar.nonterminals();
    std::erase_if(nonterminals, [&](Symbol nonterminal) { return grammar.rules_of(nonterminal).empty(); });
    const Excerpt rows = part_around(view.focus.nonterminal, nonterminals, viewpoint);
    const Excerpt columns = part_around(view.focus.terminal, terminals, viewpoint);
    const auto heading_of = [&](Symbol symbol) {
        const bool is_focus = symbol == view.focus.nonterminal || symbol == view.focus.terminal;
        return Phrases{
            symbol_phrase(grammar, symbol, view.marks_focus && is_focus ? Mark::path : Mark::none)};
    };

    Table table{.heading = {Phrases{{"M"}}}, .is_centred = true};
    for (std::size_t column = columns.begin; column < columns.end; ++column) {
        table.heading.push_back(heading_of(terminals[column]));
    }
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        Table::Row& cells = table.rows.emplace_back(1, heading_of(nonterminals[row]));
        for (std::size_t column = columns.begin; column < columns.end; ++column) {
            cells.push_back(cell_phrases(ll1, view, {nonterminals[row], terminals[column]}));
        }
    }
    std::vector<std::string> notes{rows.note(), columns.note("columns")};
    std::erase(notes, "");
    return {"table", "Lookahead table", notes.empty() ? "an entry is a rule's number" : joined(notes, ", "),
            view.place, std::move(table)};
}

}  // namespace rcma::lab
