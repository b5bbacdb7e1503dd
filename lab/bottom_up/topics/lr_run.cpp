#include "lab/bottom_up/topics/lr_run.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

bool is_at_error(LrParse::Move move) {
    using Move = LrParse::Move;
    return move == Move::report || move == Move::stumble || move == Move::reject || move == Move::give_up ||
           move == Move::loop;
}

}  // namespace

Remark LrRun::remark(std::size_t step) const {
    return lr_run_remark(*table_, word_, parse_, step);
}

std::vector<LrStateIndex> LrRun::stack_at(const LrParse::Step& step, std::size_t most) const {
    std::vector<LrStateIndex> states(std::min(parse_.cells[step.top].height + 1, most));
    std::size_t cell = step.top;
    for (auto state = states.rbegin(); state != states.rend(); ++state, cell = parse_.cells[cell].below)
        *state = parse_.cells[cell].state;
    return states;
}

std::vector<Strip> LrRun::strips(std::size_t number) const {
    const LrParse::Step& step = parse_.steps[number];
    const std::size_t handle =
        step.move == LrParse::Move::reduce ? table_->grammar().rule(step.rule).right.size() : 1;
    return {
        lr_stack_strip(*table_, stack_at(step, max_strip_cells), parse_.cells[step.top].height + 1, handle),
        word_strip(word_, step.position, is_at_error(step.move) ? Mark::fault : Mark::current)};
}

LrScene LrRun::scene_at(std::size_t number) const {
    using Move = LrParse::Move;
    constexpr std::size_t most_stack_states = 3;
    const LrTable& table = *table_;
    const LrParse::Step& step = parse_.steps[number];
    LrScene scene{.also_shown = stack_at(step, most_stack_states)};
    scene.mark_path(table, stack_at(step, parse_.cells.size()));
    const LrStateIndex state = scene.centre;

    if (is_at_error(step.move)) scene.states[state] = Mark::fault;
    const bool reads_table = step.move != Move::pop && step.move != Move::skip && step.move != Move::assume;
    if (reads_table && step.lookahead) scene.entries[{state, *step.lookahead}] = scene.states[state];
    if (step.move == Move::reduce || step.move == Move::finish)
        scene.items[{state, {step.rule, static_cast<int>(table.grammar().rule(step.rule).right.size())}}] =
            Mark::current;
    // These moves push a state, and so they take a transition.
    if (step.move == Move::shift || step.move == Move::reduce || step.move == Move::shift_error ||
        step.move == Move::assume) {
        const LrParse::Cell& pushed = parse_.cells[parse_.steps[number + 1].top];
        const LrStateIndex from = parse_.cells[pushed.below].state;
        scene.transitions[{from, symbol_before(table.grammar(), table.state(pushed.state))}] = Mark::current;
        scene.also_shown.insert(scene.also_shown.end(), {from, pushed.state});
    }
    return scene;
}

// The trees that are on the stack are marked as its cells are.
Figure LrRun::tree_at(const Viewpoint& viewpoint) const {
    Figure figure = tree_figure(table_->grammar(), parse_.tree, viewpoint, Figure::Place::corner);
    if (viewpoint.step < last_step()) figure.title = "Tree so far";
    std::vector<bool> is_on_stack(parse_.tree.nodes.size());
    for (std::size_t cell = parse_.steps[viewpoint.step].top; cell != 0; cell = parse_.cells[cell].below)
        is_on_stack[parse_.cells[cell].node] = true;
    for (Forest::Node& node : std::get<Forest>(figure.content).nodes) {
        if (node.label.mark == Mark::hidden || node.label.mark == Mark::faint) continue;
        node.label.mark = is_on_stack[node.label.meaning.subject.second] ? Mark::path : Mark::none;
    }
    return figure;
}

std::vector<Figure> LrRun::figures(const Viewpoint& viewpoint) const {
    const LrTable& table = *table_;
    const LrScene scene = scene_at(viewpoint.step);
    const ShownStates shown = shown_states(table, scene, viewpoint);
    std::vector<Figure> figures;
    figures.push_back(lr_automaton_figure(table, scene, shown, viewpoint.is_whole));
    figures.push_back(lr_table_figure(table, scene, shown, viewpoint.is_whole));
    // The column has room for two figures, and only a word that is accepted has a derivation.
    if (const std::optional<LrStateIndex> chosen = chosen_state(table, scene, viewpoint)) {
        figures.push_back(closure_figure(table, scene, *chosen, viewpoint.is_whole));
    } else if (parse_.is_accepted()) {
        figures.push_back(derivation_figure(table.grammar(), parse_.tree, DerivationOrder::rightmost,
                                            parse_.steps[viewpoint.step].reductions, viewpoint,
                                            Figure::Place::side));
    }
    figures.push_back(tree_at(viewpoint));
    return figures;
}

void LrRun::report(Fact& facts) const {
    report_parse(table_->grammar(), word_, parse_.tree, parse_.errors, facts);
}

}  // namespace rcma::lab
