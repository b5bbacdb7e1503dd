// The steps as a table, as a textbook prints the trace of a parser.

#include "lab/output/writers.hpp"

namespace rcma::lab {
namespace {

// Paper has no marks. So a word is given from where the run stands, unless pointers say where that is.
std::string strip_text(const Strip& strip) {
    const bool drops_read_cells = strip.style != Strip::Style::boxes && strip.pointers.empty();
    const bool needs_spaces = strip.style != Strip::Style::letters;
    std::string text;
    for (std::size_t number = 0; number <= strip.cells.size(); ++number) {
        for (const Strip::Pointer& pointer : strip.pointers) {
            if (pointer.cell == number) text += "⟨" + pointer.name + "⟩";
        }
        if (number == strip.cells.size()) break;
        const Phrase& cell = strip.cells[number];
        if (cell.mark == Mark::hidden || (cell.mark == Mark::faint && drops_read_cells)) continue;
        if (needs_spaces && !text.empty()) text += ' ';
        // An item has spaces of its own, and the lecture writes it in brackets.
        text += cell.text.find("•") != std::string::npos && cell.text.find(' ') != std::string::npos &&
                        !cell.text.starts_with('[')
                    ? "[" + cell.text + "]"
                    : cell.text;
    }
    return text.empty() ? "ε" : text;
}

}  // namespace

Table steps_table(const Construction& construction, std::size_t last_step) {
    Table table{.heading = {{{"Step"}}}};
    for (const Strip& strip : construction.strips(0)) table.heading.push_back({{strip.title}});
    const std::size_t sentence_column = table.heading.size();
    table.heading.push_back({{construction.accepted() ? "Next" : "What happens, and why"}});
    for (std::size_t step = 0; step <= last_step; ++step) {
        Table::Row& row = table.rows.emplace_back(Table::Row{{{std::to_string(step)}}});
        for (const Strip& strip : construction.strips(step)) row.push_back({{strip_text(strip)}});
        row.resize(sentence_column);
        row.push_back({{construction.remark(step).sentence}});
    }
    return table;
}

}  // namespace rcma::lab
