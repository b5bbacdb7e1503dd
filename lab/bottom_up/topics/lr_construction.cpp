#include "lab/bottom_up/topics/lr_construction.hpp"

#include <algorithm>

#include "lab/bottom_up/topics/lr_construction_sentences.hpp"
#include "lab/grammar/notation.hpp"

namespace rcma::lab {
namespace {

std::vector<Phrases> origin_lines(const LrTable& table, const std::vector<LookaheadOrigin>& origins) {
    std::vector<Phrases> lines;
    for (const LookaheadOrigin& origin : std::span(origins).first(std::min(origins.size(), max_shown_rows))) {
        Phrases& line = lines.emplace_back(Phrases{{"    "}});
        for (Phrase& phrase : lookahead_phrases(table, origin.lookaheads, Mark::none))
            line.push_back(std::move(phrase));
        line.push_back({" from "});
        line.push_back(item_phrase(table.grammar(), origin.place.item, Mark::path));
        line.push_back({" in "});
        line.push_back({state_name(table, origin.place.state), lr_state_meaning(origin.place.state)});
    }
    return lines;
}

}  // namespace

LrConstruction::LrConstruction(const SharedLrTable& table, const LrTable* lr1)
    : table_(table), conflicts_(table), steps_{Step{}}, merged_names_(table->automaton().states.size()) {
    if (table_->method() == LrMethod::lalr1) {
        add_lookahead_steps();
    } else {
        add_automaton_steps();
    }
    add_table_steps();
    steps_.push_back({Step::Kind::result});
    if (lr1 == nullptr) return;
    for (const LrStateIndex state : lr1->row_order())
        merged_names_[lr1->state(state).core].push_back(state_name(*lr1, state));
}

void LrConstruction::add_automaton_steps() {
    for (const LrAutomatonStep& step : steps_of(table_->grammar(), table_->automaton()))
        steps_.push_back({step.symbol ? Step::Kind::transition : Step::Kind::closure, step.state,
                          step.symbol.value_or(0)});
}

void LrConstruction::add_lookahead_steps() {
    predecessors_ = predecessors_in(table_->automaton());
    for (const LrStateIndex state : table_->row_order()) {
        const std::ptrdiff_t count = std::ssize(explained_items(state));
        for (int place = 0; place < count; ++place) steps_.push_back({Step::Kind::lookaheads, state, place});
    }
}

void LrConstruction::add_table_steps() {
    const std::vector<LrConflict>& conflicts = table_->conflicts();
    row_steps_.resize(table_->row_order().size());
    for (const LrStateIndex state : table_->row_order()) {
        row_steps_[state] = steps_.size();
        steps_.push_back({Step::Kind::row, state});
        while (conflict_steps_.size() < conflicts.size() &&
               conflicts[conflict_steps_.size()].state == state) {
            steps_.push_back({Step::Kind::conflict, state, static_cast<int>(conflict_steps_.size())});
            conflict_steps_.push_back(steps_.size() - 1);
        }
    }
}

std::vector<LrItem> LrConstruction::explained_items(LrStateIndex state) const {
    std::vector<LrItem> items = table_->state(state).kernel;
    for (const LrItem& each : table_->reductions(state)) {
        if (each.item.dot == 0) items.push_back(each);
    }
    return items;
}

std::vector<LookaheadOrigin> LrConstruction::origins_at(const Step& step) const {
    // A list of the steps traces every item, so all of them share one limit.
    constexpr std::size_t max_looks_of_all_steps = 3'000'000;
    const std::size_t most_looks =
        std::min(max_tracing_looks, max_looks_of_all_steps / row_steps_[lr_start_state]);
    return origins_of(table_->analysed(), table_->automaton(), predecessors_, step.state,
                      explained_items(step.state)[step.detail], most_looks);
}

std::size_t LrConstruction::conflicts_found(std::size_t step) const {
    return std::upper_bound(conflict_steps_.begin(), conflict_steps_.end(), step) - conflict_steps_.begin();
}

Remark LrConstruction::remark(std::size_t number) const {
    const LrTable& table = *table_;
    const Step& step = steps_[number];
    const auto done = [](std::string sentence) { return Remark{Remark::Kind::done, std::move(sentence)}; };
    switch (step.kind) {
    case Step::Kind::start: return done(lr_start_sentence(table));
    case Step::Kind::closure: return done(closure_sentence(table, step.state));
    case Step::Kind::transition: return done(goto_sentence(table, step.state, step.detail));
    case Step::Kind::lookaheads:
        return done(
            origins_sentence(table, step.state, explained_items(step.state)[step.detail], origins_at(step),
                             step.detail == 0 ? merged_names_[step.state] : std::vector<std::string>()));
    case Step::Kind::row: return done(row_sentence(table, step.state));
    case Step::Kind::conflict: return done(conflict_sentence(table, table.conflicts()[step.detail]));
    case Step::Kind::result: return lr_result_remark(table);
    }
    RCMA_UNREACHABLE("every step has its sentence");
}

LrScene LrConstruction::progress_at(std::size_t number) const {
    const Step now = steps_[number];
    LrScene scene{.centre = now.state};
    scene.has_row = [this, number](LrStateIndex state) { return row_steps_[state] <= number; };
    // The conflicts of a row have their steps right after it, in the order of their lookaheads.
    scene.has_ruling = [this, now](LrStateIndex state, int lookahead) {
        if (state != now.state || now.kind == Step::Kind::result) return true;
        return now.kind == Step::Kind::conflict && lookahead <= table_->conflicts()[now.detail].lookahead;
    };
    if (now.kind >= Step::Kind::row) return scene;

    if (table_->method() == LrMethod::lalr1) {
        scene.has_lookaheads = [this, now](PlacedItem place) {
            if (now.kind == Step::Kind::start || place.state != now.state) return place.state < now.state;
            return place.item.dot > 0 &&
                   is_before_in_kernel(place.item, explained_items(now.state)[now.detail].item);
        };
        return scene;
    }
    scene.has_closure = [now](LrStateIndex state) {
        return now.kind != Step::Kind::start && state <= now.state;
    };
    scene.has_transition = [this, now](LrStateIndex from, Symbol symbol) {
        if (from != now.state) return from < now.state;
        return now.kind == Step::Kind::transition &&
               !is_followed_before(table_->grammar(), now.detail, symbol);
    };
    return scene;
}

void LrConstruction::mark(const Step& step, LrScene& scene) const {
    const LrTable& table = *table_;
    const LrState& state = table.state(step.state);
    const auto mark_items = [&](const auto& mark_of) {
        for (const LrItem& each : closure_of(table.grammar(), state))
            scene.items[{step.state, each.item}] = mark_of(each.item, table.grammar().after_dot(each.item));
    };
    if (step.kind != Step::Kind::result) scene.states[step.state] = Mark::current;
    switch (step.kind) {
    case Step::Kind::start: break;
    case Step::Kind::closure:
        mark_items([&](Item item, std::optional<Symbol> next) {
            if (item.dot == 0 && item.rule != start_rule) return Mark::current;
            return next && !table.grammar().is_terminal(*next) ? Mark::path : Mark::none;
        });
        break;
    case Step::Kind::transition:
        mark_items([&](Item, std::optional<Symbol> next) {
            return next == step.detail ? Mark::current : Mark::none;
        });
        scene.also_shown = {*state.after(step.detail)};
        scene.states[step.state] = Mark::path;
        scene.states[scene.also_shown.front()] = Mark::current;
        scene.transitions[{step.state, step.detail}] = Mark::current;
        break;
    case Step::Kind::lookaheads:
        for (const LookaheadOrigin& origin : origins_at(step)) {
            scene.states.emplace(origin.place.state, Mark::path);
            scene.items[origin.place] = Mark::path;
        }
        scene.items[{step.state, explained_items(step.state)[step.detail].item}] = Mark::current;
        break;
    case Step::Kind::row:
        mark_items([&](Item, std::optional<Symbol> next) {
            return !next || table.grammar().is_terminal(*next) ? Mark::path : Mark::none;
        });
        for (const int column : table.filled_columns(step.state).members())
            scene.entries[{step.state, column}] =
                table.entry(step.state, column).is_conflict() ? Mark::fault : Mark::current;
        break;
    case Step::Kind::conflict: {
        const LrConflict& conflict = table.conflicts()[step.detail];
        scene.mark_conflict(table, conflict, conflict.is_settled ? Mark::current : Mark::fault);
        break;
    }
    case Step::Kind::result: scene.mark_unsuited_states(table); break;
    }
}

Figure LrConstruction::closure_at(const LrScene& scene, const Viewpoint& viewpoint) const {
    const LrTable& table = *table_;
    const Step& step = steps_[viewpoint.step];
    if (viewpoint.is_whole && step.kind == Step::Kind::result &&
        table.automaton().states.size() <= max_shown_states)
        return all_closures_figure(table);

    const LrStateIndex state = chosen_state(table, scene, viewpoint).value_or(scene.centre);
    ClosureRemarks remarks;
    if (step.kind == Step::Kind::lookaheads && state == step.state)
        remarks = {explained_items(state)[step.detail].item, origin_lines(table, origins_at(step))};
    Figure figure = closure_figure(table, scene, state, viewpoint.is_whole, remarks);
    if (figure.note.empty() && merged_names_[state].size() > 1)
        figure.note = "merges " + listed_within(merged_names_[state], 20);
    return figure;
}

std::vector<Figure> LrConstruction::figures(const Viewpoint& viewpoint) const {
    constexpr std::size_t conflicts_in_page = 4;
    const Step& step = steps_[viewpoint.step];
    LrScene scene = progress_at(viewpoint.step);
    mark(step, scene);

    const ShownStates shown = shown_states(*table_, scene, viewpoint);
    std::vector<Figure> figures;
    figures.push_back(lr_automaton_figure(*table_, scene, shown, viewpoint.is_whole));
    figures.push_back(closure_at(scene, viewpoint));
    figures.push_back(lr_table_figure(*table_, scene, shown, viewpoint.is_whole));
    if (conflicts_.size() == 0) return figures;

    const std::size_t found = conflicts_found(viewpoint.step);
    const bool follows_steps = found > 0 && step.kind != Step::Kind::result;
    figures.push_back(conflicts_.figure({.focus = follows_steps ? conflicts_.place_of(found - 1) : 0,
                                         .marks_focus = step.kind == Step::Kind::conflict,
                                         .page_size = conflicts_in_page,
                                         .found = found,
                                         .is_whole = viewpoint.is_whole},
                                        Figure::Place::corner));
    return figures;
}

}  // namespace rcma::lab
