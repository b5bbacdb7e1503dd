#include "lab/marking/regular/automaton_layouts.hpp"

#include <algorithm>

#include "lab/automaton/line_reader.hpp"
#include "lab/marking/regular/layout_builder.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {

std::optional<LaidOutAutomaton> read_automaton_layout(std::string_view text,
                                                      const std::vector<AnswerLine>& lines,
                                                      Diagnostics& diagnostics) {
    try {
        std::optional<LaidOutAutomaton> graph = read_graph_layout(text, lines);
        return graph ? std::move(graph) : read_table_layout(text, lines, diagnostics);
    } catch (const LineMistake& mistake) {
        throw Misreading{"syntax", mistake.span, mistake.message, mistake.hint};
    }
}

WrittenNames LayoutBuilder::labels_in(AnswerPiece piece) const {
    LineReader line(text, piece.span);
    WrittenNames labels = line.take_labels();
    if (!line.at_end()) line.fail("a comma", "part several letters by commas, as in a, b");
    return labels;
}

WrittenName LayoutBuilder::add_state(AnswerPiece name, bool is_start, bool is_final) {
    WrittenName state = state_in(name);
    WrittenAutomaton& written = result.written;
    if (is_start) (written.starts ? *written.starts : written.starts.emplace()).push_back(state);
    if (is_final) (written.finals ? *written.finals : written.finals.emplace()).push_back(state);
    written.transitions.push_back(transition_to_nowhere(state));
    return state;
}

void LayoutBuilder::add_edge(const WrittenName& from, const WrittenNames& labels, AnswerPiece to, Span span) {
    result.written.transitions.push_back(
        {WrittenTransition::Form::function, {from}, labels, {state_in(to)}, span});
}

WrittenName LayoutBuilder::state_in(AnswerPiece cell) const {
    WrittenNames names;
    LineReader line(text, cell.span);
    do {
        names.push_back(line.take_name());
        line.take_if(",");
    } while (!line.at_end());
    WrittenName name = names.size() == 1 ? names.front() : WrittenName{.span = cell.span, .members = names};
    sort_members(name);
    return name;
}

WrittenTransition transition_to_nowhere(const WrittenName& state) {
    return {WrittenTransition::Form::function, {state}, {{"-"}}, {{"-"}}, state.span};
}

void sort_members(WrittenName& name) {
    if (!name.members) return;
    std::vector<std::string> texts;
    for (const WrittenName& member : *name.members) texts.push_back(member.text);
    std::sort(texts.begin(), texts.end(), [](const std::string& one, const std::string& other) {
        return one.size() != other.size() ? one.size() < other.size() : one < other;
    });
    name.text = "{" + joined(texts, ",") + "}";
}

}  // namespace rcma::lab
