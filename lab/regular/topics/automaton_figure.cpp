#include "lab/regular/topics/automaton_figure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "lab/regular/character_text.hpp"
#include "lab/steps/neighbourhood.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_shown_members = 24;
constexpr std::size_t max_label_columns = 32;
// More edges than this are a tangle that takes long to lay out, as those of (a|b|…|z)* are.
constexpr std::size_t max_untangled_edges = 100;

// Of edges that are drawn as one, the one that matters most gives the mark.
Mark stronger_mark(Mark one, Mark other) {
    if (one == Mark::hidden || other == Mark::hidden) return one == Mark::hidden ? other : one;
    return std::max(one, other);
}

Phrase bundle_label(const ShownAutomaton& shown, const std::vector<int>& parallel_edges) {
    const FiniteAutomaton::Edge& first = shown.automaton.edges[parallel_edges.front()];
    Phrase label{.meaning = {automaton_edge_subject(shown.number, first.from, first.to), {}, first.span},
                 .mark = Mark::hidden};
    std::vector<CharacterSet> letters;
    bool has_epsilon = false;
    for (const int edge : parallel_edges) {
        const EdgeLabel& part = shown.automaton.edges[edge].label;
        has_epsilon = has_epsilon || part.is_epsilon();
        if (!part.is_epsilon()) letters.push_back(part.letters);
        label.mark = stronger_mark(label.mark, shown.edge_mark ? shown.edge_mark(edge) : Mark::none);
    }
    if (shown.related_to_edge) label.meaning.related = shown.related_to_edge(parallel_edges.front());
    if (has_epsilon) label.text = letters.empty() ? "ε" : "ε, ";
    if (!letters.empty()) label.text += letters_text(CharacterSet::union_of(letters));
    if (shown.edge_text) label.text = shown.edge_text(parallel_edges.front());
    return label;
}

int centre_of(const ShownAutomaton& shown, const Viewpoint& viewpoint) {
    const Subject& chosen = viewpoint.chosen;
    const bool is_own = chosen.kind == Subject::Kind::state && chosen.first == shown.number &&
                        chosen.second >= 0 && chosen.second < shown.automaton.state_count();
    return is_own ? chosen.second : shown.centre;
}

// Gives the edges between the states that have places, by those places.
using EdgeBundles = std::map<std::pair<int, int>, std::vector<int>>;
EdgeBundles edge_bundles(const FiniteAutomaton& automaton, const std::vector<int>& place_of) {
    EdgeBundles bundles;
    for (int edge = 0; edge < automaton.edge_count(); ++edge) {
        const std::pair ends{place_of[automaton.edges[edge].from], place_of[automaton.edges[edge].to]};
        if (ends.first != no_state && ends.second != no_state) bundles[ends].push_back(edge);
    }
    return bundles;
}

std::vector<std::size_t> states_to_draw(const ShownAutomaton& shown, const Viewpoint& viewpoint) {
    const std::size_t count = shown.automaton.states.size();
    if (viewpoint.is_whole || count <= max_shown_states) {
        std::vector<std::size_t> all(count);
        std::iota(all.begin(), all.end(), 0);
        return all;
    }
    std::vector<Link> links;
    for (const FiniteAutomaton::Edge& edge : shown.automaton.edges)
        links.push_back({static_cast<std::size_t>(edge.from), static_cast<std::size_t>(edge.to)});
    return neighbourhood(centre_of(shown, viewpoint), count, links);
}

}  // namespace

Subject automaton_state_subject(int automaton, int state) {
    return {Subject::Kind::state, automaton, state};
}

Subject automaton_edge_subject(int automaton, int from, int to) {
    return {Subject::Kind::transition, automaton, from, to};
}

std::vector<Subject> automaton_state_subjects(int automaton, const StateSet& states) {
    std::vector<Subject> subjects;
    for (const int state : states) subjects.push_back(automaton_state_subject(automaton, state));
    return subjects;
}

Phrase ShownAutomaton::state_phrase(int state) const {
    Meaning meaning{.subject = automaton_state_subject(number, state), .span = automaton.states[state].span};
    if (related_to_state) meaning.related = related_to_state(state);
    return {automaton.states[state].name, std::move(meaning)};
}

Phrases ShownAutomaton::set_phrases(const StateSet& set, const Viewpoint& viewpoint) const {
    // Nobody points into a file, and thousands of members with their meanings would fill the memory.
    if (viewpoint.is_whole && set.size() > max_shown_members)
        return {{"{" + joined(automaton.names_of(set), ", ") + "}"}};
    Phrases members;
    for (const int state : set) {
        if (members.size() == max_shown_members) {
            members.push_back({"…"});
            break;
        }
        members.push_back(state_phrase(state));
    }
    return lab::set_phrases(members);
}

Figure ShownAutomaton::figure(std::string name, std::string title, const Viewpoint& viewpoint) const {
    StateGraph graph;
    std::vector<int> place_of(automaton.states.size(), no_state);
    for (const std::size_t index : states_to_draw(*this, viewpoint)) {
        const int state = static_cast<int>(index);
        place_of[state] = static_cast<int>(graph.states.size());
        StateGraph::State drawn{
            state_phrase(state), {}, automaton.states[state].is_start, automaton.states[state].is_final};
        if (state_mark) drawn.name.mark = state_mark(state);
        if (lines_of_state) drawn.lines = lines_of_state(state);
        graph.states.push_back(std::move(drawn));
    }
    const int middle = centre_of(*this, viewpoint);
    const EdgeBundles bundles = edge_bundles(automaton, place_of);
    const bool is_tangled = !viewpoint.is_whole && bundles.size() > max_untangled_edges;
    for (const auto& [ends, edges] : bundles) {
        if (is_tangled && ends.first != place_of[middle]) continue;
        graph.edges.push_back({static_cast<std::size_t>(ends.first), static_cast<std::size_t>(ends.second),
                               bundle_label(*this, edges)});
    }
    Figure figure{.name = std::move(name), .title = std::move(title)};
    if (graph.states.size() < automaton.states.size()) {
        figure.note = neighbourhood_note(automaton.states[middle].name, automaton.states.size());
    } else if (is_tangled) {
        figure.note = fmt::format("only the edges from {}, of {}", automaton.states[middle].name,
                                  number_text(bundles.size()));
    }
    figure.content = std::move(graph);
    return figure;
}

std::string state_set_text(const FiniteAutomaton& automaton, const StateSet& set) {
    // A sentence shows only the first few, and is asked for at every step.
    return set_text(automaton.names_of({set.data(), set.data() + std::min(set.size(), max_shown_members)}));
}

std::string letters_text(const CharacterSet& letters) {
    constexpr std::size_t most_listed = 3;
    if (letters.size() > most_listed || letters.contains(','))
        return abbreviate(label_text(letters), max_label_columns);
    std::vector<std::string> texts;
    for (const CharacterSet::Range& range : letters.ranges()) {
        for (char32_t letter = range.first; letter <= range.last; ++letter)
            texts.push_back(label_text(letter));
    }
    return joined(texts, ", ");
}

std::string amount(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", number_text(count), noun, count == 1 ? "" : "s");
}

std::string size_text(const FiniteAutomaton& automaton) {
    const std::size_t silent = automaton.epsilon_edge_count();
    const std::string text =
        amount(automaton.states.size(), "state") + ", " + amount(automaton.edges.size(), "edge");
    return silent == 0 ? text : fmt::format("{} ({} with ε)", text, number_text(silent));
}

Product automaton_product(const FiniteAutomaton& automaton) {
    return {"automaton", automaton_text(automaton)};
}

Table::Row letter_heading(const std::vector<std::string>& first, const LetterClasses& letters,
                          const Excerpt& columns) {
    Table::Row heading;
    for (const std::string& title : first) heading.push_back({{title}});
    for (int letter = static_cast<int>(columns.begin); letter < static_cast<int>(columns.end); ++letter)
        heading.push_back({{abbreviate(label_text(letters[letter]), max_label_columns),
                            {{Subject::Kind::symbol, letter}}}});
    return heading;
}

std::string table_note(const Excerpt& rows, const Excerpt& columns) {
    std::vector<std::string> notes{rows.note(), columns.note("letters")};
    std::erase(notes, "");
    return joined(notes, ", ");
}

Phrases marked(Phrases phrases, Mark mark) {
    for (Phrase& phrase : phrases) phrase.mark = mark;
    return phrases;
}

Mark growth_mark(std::size_t made_at, std::size_t step, std::size_t last_step) {
    if (made_at > step) return Mark::hidden;
    return made_at == step && step != last_step ? Mark::current : Mark::none;
}

}  // namespace rcma::lab
