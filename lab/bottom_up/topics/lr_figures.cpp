#include "lab/bottom_up/topics/lr_figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/neighbourhood.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

std::vector<Link> links_of(const LrAutomaton& automaton) {
    std::vector<Link> links;
    for (std::size_t from = 0; from < automaton.states.size(); ++from) {
        for (const LrState::Transition& transition : automaton.states[from].transitions)
            links.push_back({from, static_cast<std::size_t>(transition.target)});
    }
    return links;
}

// Even a file gets only a state's neighbourhood if the whole would fill a hundred megabytes.
bool can_be_written(const LrTable& table) {
    constexpr std::size_t most_words = 12'000'000;
    constexpr std::size_t words_for_transition = 10;
    Effort words(most_words);
    for (const LrStateIndex state : table.row_order()) {
        words.add(words_for_transition * table.state(state).transitions.size());
        for (const LrItem& each : table.state(state).kernel) words.add(1 + each.lookaheads.members().size());
        for (const LrItem& each : table.reductions(state)) words.add(each.lookaheads.members().size());
        if (words.is_past_limit()) return false;
    }
    return true;
}

Mark item_mark(const LrScene& scene, PlacedItem place) {
    const Mark mark = mark_in(scene.items, place);
    return mark == Mark::none && scene.has_lookaheads && !scene.has_lookaheads(place) ? Mark::faint : mark;
}

StateGraph::State state_box(const LrTable& table, const LrScene& scene, LrStateIndex index, bool is_whole) {
    constexpr std::size_t most_items = 8;
    const Mark mark = scene.has_state(table, index) ? mark_in(scene.states, index) : Mark::hidden;
    StateGraph::State box{.name = {state_name(table, index), lr_state_meaning(index), mark},
                          .is_start = index == lr_start_state};
    const std::vector<LrItem>& kernel = table.state(index).kernel;
    const std::size_t count = is_whole || kernel.size() <= most_items ? kernel.size() : most_items - 1;
    for (const LrItem& each : std::span(kernel).first(count)) {
        box.lines.push_back({lr_item_text(table, each, is_whole),
                             placed_item_meaning(table.grammar(), index, each.item),
                             item_mark(scene, {index, each.item})});
    }
    if (count < kernel.size())
        box.lines.push_back({.text = fmt::format("and {} more", kernel.size() - count), .mark = Mark::faint});
    return box;
}

// Pointing at an item then marks it in the other states too.
void relate_equal_items(StateGraph& graph) {
    std::map<Item, std::vector<Meaning*>> by_item;
    for (StateGraph::State& state : graph.states) {
        for (Phrase& line : state.lines) {
            const Subject subject = line.meaning.subject;
            if (subject.known()) by_item[{subject.first, subject.third}].push_back(&line.meaning);
        }
    }
    for (const auto& [item, meanings] : by_item) {
        for (Meaning* const one : meanings) {
            for (const Meaning* const other : meanings) one->related.push_back(other->subject);
        }
    }
}

// The items that the closure adds are set in.
Phrases closure_line(const LrTable& table, const LrItem& item, bool is_added, Mark mark) {
    const Mark beside = mark == Mark::hidden || mark == Mark::faint ? mark : Mark::none;
    Phrases line{item_phrase(table.grammar(), item.item, mark)};
    if (is_added) line.insert(line.begin(), {.text = "  ", .mark = beside});
    if (item.lookaheads.empty()) return line;
    line.push_back({.text = ", ", .mark = beside});
    for (Phrase& phrase : lookahead_phrases(table, item.lookaheads, beside))
        line.push_back(std::move(phrase));
    return line;
}

}  // namespace

void LrScene::mark_path(const LrTable& table, const std::vector<LrStateIndex>& path) {
    for (std::size_t place = 0; place + 1 < path.size(); ++place) {
        states[path[place]] = Mark::path;
        transitions[{path[place], symbol_before(table.grammar(), table.state(path[place + 1]))}] = Mark::path;
    }
    centre = path.back();
    states[centre] = Mark::current;
}

void LrScene::mark_conflict(const LrTable& table, const LrConflict& conflict, Mark mark) {
    states[conflict.state] = mark;
    for (const LrItem& each : table.items_of(conflict)) items[{conflict.state, each.item}] = mark;
    if (table.method() != LrMethod::lr0) entries[{conflict.state, conflict.lookahead}] = mark;
}

void LrScene::mark_unsuited_states(const LrTable& table) {
    for (auto conflict = table.conflicts().rbegin(); conflict != table.conflicts().rend(); ++conflict) {
        if (conflict->is_settled) continue;
        centre = conflict->state;
        states[centre] = Mark::fault;
    }
}

bool LrScene::has_state(const LrTable& table, LrStateIndex index) const {
    const LrState& state = table.state(index);
    return !has_transition || index == lr_start_state ||
           has_transition(state.found_from, symbol_before(table.grammar(), state));
}

std::optional<LrStateIndex> chosen_state(const LrTable& table, const LrScene& scene,
                                         const Viewpoint& viewpoint) {
    const Subject chosen = viewpoint.chosen;
    const bool names_state = chosen.kind == Subject::Kind::state || chosen.kind == Subject::Kind::entry ||
                             chosen.kind == Subject::Kind::transition;
    if (!names_state || chosen.second < 0 || chosen.second >= std::ssize(table.automaton().states))
        return std::nullopt;
    return scene.has_state(table, chosen.second) ? std::optional(chosen.second) : std::nullopt;
}

ShownStates shown_states(const LrTable& table, const LrScene& scene, const Viewpoint& viewpoint) {
    const std::size_t count = table.automaton().states.size();
    if (count <= max_shown_states || (viewpoint.is_whole && can_be_written(table)))
        return {table.row_order(), ""};

    const LrStateIndex centre = chosen_state(table, scene, viewpoint).value_or(scene.centre);
    std::set<LrStateIndex> wanted{centre};
    if (centre == scene.centre) wanted.insert(scene.also_shown.begin(), scene.also_shown.end());
    const bool shows_neighbours = scene.shows_neighbours || centre != scene.centre;
    if (shows_neighbours) {
        for (const std::size_t state : neighbourhood(centre, count, links_of(table.automaton())))
            wanted.insert(static_cast<LrStateIndex>(state));
    }
    const std::string name = state_name(table, centre);
    ShownStates shown{.note = shows_neighbours
                                  ? neighbourhood_note(name, count)
                                  : fmt::format("the way to {}, of {} states", name, number_text(count))};
    for (const LrStateIndex state : table.row_order()) {
        if (wanted.contains(state)) shown.states.push_back(state);
    }
    return shown;
}

Figure lr_automaton_figure(const LrTable& table, const LrScene& scene, const ShownStates& shown,
                           bool is_whole) {
    StateGraph graph{StateGraph::Shape::boxed};
    std::vector<std::optional<std::size_t>> place_of(table.automaton().states.size());
    for (const LrStateIndex state : shown.states) {
        place_of[state] = graph.states.size();
        graph.states.push_back(state_box(table, scene, state, is_whole));
    }
    for (const LrStateIndex from : shown.states) {
        for (const auto [symbol, target] : table.state(from).transitions) {
            if (!place_of[target]) continue;
            const bool is_there = !scene.has_transition || scene.has_transition(from, symbol);
            const Mark mark = is_there ? mark_in(scene.transitions, {from, symbol}) : Mark::hidden;
            graph.edges.push_back(
                {*place_of[from],
                 *place_of[target],
                 {symbol_text(table.grammar(), symbol), lr_transition_meaning(from, symbol), mark}});
        }
    }
    if (graph.states.size() <= max_shown_states) relate_equal_items(graph);
    return {.name = "automaton",
            .title = "Automaton",
            .note = shown.note.empty() ? "kernel items" : shown.note,
            .content = std::move(graph),
            .tip = shown.note.empty() ? "a click shows the closure" : ""};
}

Figure closure_figure(const LrTable& table, const LrScene& scene, LrStateIndex state, bool is_whole,
                      const ClosureRemarks& remarks) {
    const std::vector<LrItem> items = closure_of(table.grammar(), table.state(state));
    const auto is_marked = [&](const LrItem& each) {
        return mark_in(scene.items, {state, each.item}) >= Mark::current;
    };
    const std::size_t focus =
        (std::find_if(items.begin(), items.end(), is_marked) - items.begin()) % items.size();
    const Excerpt excerpt = rows_around(focus, items.size(), {.is_whole = is_whole});
    const bool is_closed = !scene.has_closure || scene.has_closure(state);

    Listing listing;
    for (std::size_t place = excerpt.begin; place < excerpt.end; ++place) {
        const bool is_added = place >= table.state(state).kernel.size();
        const Mark mark =
            is_added && !is_closed ? Mark::hidden : mark_in(scene.items, {state, items[place].item});
        listing.lines.push_back(closure_line(table, items[place], is_added, mark));
        if (items[place].item == remarks.item)
            listing.lines.insert(listing.lines.end(), remarks.lines.begin(), remarks.lines.end());
    }
    return {"closure", "Closure of " + state_name(table, state), excerpt.note("items"), Figure::Place::side,
            std::move(listing)};
}

Figure all_closures_figure(const LrTable& table) {
    Listing listing;
    for (const LrStateIndex state : table.row_order()) {
        if (table.state(state).expansions.empty()) continue;
        listing.lines.push_back({{state_name(table, state), lr_state_meaning(state)}});
        const std::vector<LrItem> items = closure_of(table.grammar(), table.state(state));
        for (const LrItem& each : std::span(items).subspan(table.state(state).kernel.size()))
            listing.lines.push_back(closure_line(table, each, true, Mark::none));
    }
    return {"closure", "Closures", "what they add to the kernels", Figure::Place::side, std::move(listing)};
}

Strip lr_stack_strip(const LrTable& table, const std::vector<LrStateIndex>& top, std::size_t height,
                     std::size_t current) {
    return strip_around({"Stack", Strip::Style::boxes}, height - 1, height, [&](std::size_t place) {
        const LrStateIndex state = top[place - (height - top.size())];
        Phrase cell{state_name(table, state), lr_state_meaning(state),
                    place + current >= height ? Mark::current : Mark::path};
        if (state != lr_start_state)
            cell.text.insert(
                0, symbol_text(table.grammar(), symbol_before(table.grammar(), table.state(state))) + " ");
        return cell;
    });
}

}  // namespace rcma::lab
