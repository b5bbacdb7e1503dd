#include "lab/scanner/topics/scanner_figures.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// With more classes of letters than this, a row lists its edges in the place of a column for each.
constexpr int max_letter_columns = 16;
constexpr std::size_t max_action_columns = 20;

Phrases action_lines(const Scanner& scanner, int rule) {
    const ScannerAction& action = scanner.rules[rule].action;
    Phrases lines{{action_name(action), rule_meaning(scanner, rule)}};
    if (action.next_state)
        lines.push_back({"→ " + abbreviate(scanner.states[*action.next_state].name, max_action_columns),
                         rule_meaning(scanner, rule)});
    return lines;
}

void add_letter_cells(Table::Row& row, const Dfa& dfa, int state, const ShownAutomaton& shown) {
    for (const int target : dfa.next[state]) {
        Phrases& cell = row.emplace_back();
        if (target != no_state)
            cell.push_back(
                {shown.automaton.states[target].name, {automaton_edge_subject(shown.number, state, target)}});
    }
}

Phrases listed_edges(const std::vector<int>& edges, const ShownAutomaton& shown) {
    Phrases cell;
    for (const int number : edges) {
        const FiniteAutomaton::Edge& edge = shown.automaton.edges[number];
        if (!cell.empty()) cell.push_back({"  "});
        cell.push_back({fmt::format("{} → {}", edge.label.text(), shown.automaton.states[edge.to].name),
                        {automaton_edge_subject(shown.number, edge.from, edge.to)}});
    }
    return cell;
}

}  // namespace

std::string with_rule_index(std::string_view letter, int rule) {
    std::string text(letter);
    for (const char digit : std::to_string(rule + 1)) append_character(text, U'₀' + (digit - '0'));
    return text;
}

std::string action_name(const ScannerAction& action) {
    switch (action.kind) {
    case ScannerAction::Kind::skip: return "skip";
    case ScannerAction::Kind::token: return abbreviate(action.token, max_action_columns);
    case ScannerAction::Kind::itself: return "itself";
    }
    RCMA_UNREACHABLE("every kind of action has a name");
}

std::string rule_text(const Scanner& scanner, int rule) {
    return fmt::format("rule {} ({})", rule + 1, action_name(scanner.rules[rule].action));
}

Meaning rule_meaning(const Scanner& scanner, int rule) {
    return {.subject = {Subject::Kind::rule, 0, rule}, .span = scanner.rules[rule].span};
}

Table::Row rule_cells(const Scanner& scanner, int rule, Mark mark) {
    return {{{std::to_string(rule + 1), rule_meaning(scanner, rule), mark}},
            {{action_name(scanner.rules[rule].action), rule_meaning(scanner, rule), mark}}};
}

ShownAutomaton shown_scanner(const Scanner& scanner, const ScannerAutomaton& automaton, int number,
                             const std::function<bool(int state)>& is_known) {
    ShownAutomaton shown{automaton.whole, number};
    shown.lines_of_state = [&scanner, &automaton, is_known](int state) -> Phrases {
        if (automaton.whole.states[state].is_start && scanner.states.size() > 1) {
            const ScannerState& started = scanner.states[automaton.part_of(state)];
            return {{abbreviate(started.name, max_action_columns), {.span = started.span}}};
        }
        const int rule = automaton.rule_of[state];
        if (rule == no_rule) return {};
        return marked(action_lines(scanner, rule), !is_known || is_known(state) ? Mark::none : Mark::hidden);
    };
    shown.related_to_state = [&scanner, &automaton](int state) -> std::vector<Subject> {
        if (automaton.rule_of[state] == no_rule) return {};
        return {rule_meaning(scanner, automaton.rule_of[state]).subject};
    };
    return shown;
}

Figure scanner_table(const Scanner& scanner, const ScannerAutomaton& automaton, const ShownAutomaton& shown,
                     Mark mark, const Viewpoint& viewpoint) {
    const Dfa& first = automaton.parts.front().dfa;
    const auto letter_count = static_cast<std::size_t>(first.letters.count());
    const bool has_columns = scanner.states.size() == 1 && first.letters.count() <= max_letter_columns;
    Table table{
        .heading = letter_heading({"State", scanner.states.size() == 1 ? "Action" : "Action, or start of"},
                                  first.letters, {0, has_columns ? letter_count : 0}),
        .is_centred = has_columns,
        .divided_before = 2};
    if (!has_columns) table.heading.push_back({{"Edges"}});
    const bool is_chosen =
        viewpoint.chosen.kind == Subject::Kind::state && viewpoint.chosen.first == shown.number;
    const Excerpt rows =
        rows_around(is_chosen ? viewpoint.chosen.second : 0, automaton.rule_of.size(), viewpoint);
    const std::vector<std::vector<int>> edges = automaton.whole.edges_by_source();
    for (int state = static_cast<int>(rows.begin); state < static_cast<int>(rows.end); ++state) {
        Table::Row row{{shown.state_phrase(state)}, shown.lines_of_state(state)};
        if (row.back().size() > 1) row.back().insert(row.back().begin() + 1, Phrase{" "});
        has_columns ? add_letter_cells(row, first, state, shown)
                    : row.push_back(listed_edges(edges[state], shown));
        for (Phrases& cell : row) cell = marked(std::move(cell), mark);
        table.rows.push_back(std::move(row));
    }
    return {"scanner", "The scanner's table", rows.note(), Figure::Place::side, std::move(table)};
}

}  // namespace rcma::lab
