#include "gui/program/compiler/phase_steps.hpp"

#include <fmt/core.h>

namespace rcma::gui {
namespace {

using phases::SyntaxNode;

bool starts_before(Span a, Span b) {
    return std::pair(a.file, a.begin) < std::pair(b.file, b.begin);
}

// These are the statements that hold no others, and the conditions of those that do.
std::vector<Span> statement_spans(const phases::SyntaxTree& tree) {
    const auto is_statement = [&](phases::NodeIndex node) {
        return tree[node].sort == SyntaxNode::Sort::statement;
    };
    std::vector<Span> spans;
    for (phases::NodeIndex node = phases::root_node + 1; node < tree.nodes().size();) {
        const std::vector<phases::NodeIndex>& children = tree[node].children;
        const bool is_compound =
            is_statement(node) && std::any_of(children.begin(), children.end(), is_statement);
        if (!is_compound && tree[node].sort != SyntaxNode::Sort::declarator && tree[node].span.known())
            spans.push_back(tree[node].span);
        node = is_compound ? node + 1 : tree[node].end;
    }
    return spans;
}

}  // namespace

std::vector<Span> PhaseSteps::find_stops(CompilerPhase phase) {
    FrontEnd& front_end = inspection_.front_end();
    std::vector<Span> spans;
    if (phase == CompilerPhase::syntax) {
        for (const phases::ShownToken& token : front_end.tokens()) spans.push_back(token.span);
    } else if (phase == CompilerPhase::semantics && front_end.names() != nullptr) {
        for (const phases::Occurrence& name : front_end.names()->occurrences()) spans.push_back(name.span);
    } else if (phase == CompilerPhase::code && front_end.tree() != nullptr) {
        spans = statement_spans(*front_end.tree());
    } else if (phase == CompilerPhase::code && !inspection_.program().has_errors()) {
        for (const auto& instruction : inspection_.program().compilation().program->debug.instructions)
            spans.push_back(instruction.span);
    }
    // All that one macro brings has one place, and so is one stop.
    std::stable_sort(spans.begin(), spans.end(), starts_before);
    const auto starts_alike = [](Span a, Span b) { return !starts_before(a, b); };
    spans.erase(std::unique(spans.begin(), spans.end(), starts_alike), spans.end());
    return spans;
}

const std::vector<Span>& PhaseSteps::stops(CompilerPhase phase) {
    const std::pair wanted(phase, inspection_.results_version());
    if (std::exchange(known_, wanted) != wanted) stops_ = find_stops(phase);
    return stops_;
}

// Counts the stops that begin at the selected place or before it.
std::size_t PhaseSteps::stops_reached(CompilerPhase phase) {
    const Selection& selection = inspection_.selection();
    if (!selection.span.known() && selection.place.offset == 0) return 0;
    const std::vector<Span>& all = stops(phase);
    const Span place{selection.place.file, selection.place.offset};
    return static_cast<std::size_t>(std::upper_bound(all.begin(), all.end(), place, starts_before) -
                                    all.begin());
}

void PhaseSteps::move(CompilerPhase phase, Move move) {
    phase == CompilerPhase::optimiser ? move_among_rewrites(move) : move_among_stops(phase, move);
}

void PhaseSteps::move_among_stops(CompilerPhase phase, Move move) {
    const std::vector<Span>& all = stops(phase);
    if (all.empty()) return;
    const std::size_t reached = stops_reached(phase);
    switch (move) {
    case Move::first: return inspection_.select(all.front());
    case Move::back: return inspection_.select(all[std::max<std::size_t>(reached, 2) - 2]);
    case Move::next:
        if (reached < all.size()) inspection_.select(all[reached]);
        return;
    case Move::last: return inspection_.select(all.back());
    }
}

// The first and the last are those of one function, but single steps go on into its neighbours.
void PhaseSteps::move_among_rewrites(Move move) {
    const auto [function, done] = inspection_.position();
    if (function == debug::none) return;
    BackEnd& back_end = *inspection_.back_end();
    const std::vector<debug::Index>& functions = back_end.functions();
    const auto here = std::find(functions.begin(), functions.end(), function);
    const auto end_of = [&](debug::Index index) {
        return RewritePosition{index, back_end.rewrites_of(index).size()};
    };
    switch (move) {
    case Move::first: return inspection_.go_to({function, 0});
    case Move::back:
        if (done > 0) return inspection_.go_to({function, done - 1});
        if (here != functions.begin()) inspection_.go_to(end_of(*(here - 1)));
        return;
    case Move::next:
        if (done < end_of(function).done) return inspection_.go_to({function, done + 1});
        if (here + 1 != functions.end()) inspection_.go_to({*(here + 1), 0});
        return;
    case Move::last: return inspection_.go_to(end_of(function));
    }
}

std::string PhaseSteps::position_text(CompilerPhase phase) {
    const auto text = [&](std::size_t number, std::size_t count) {
        return count == 0 ? "" : fmt::format("{} {} of {}", about(phase).step, number, count);
    };
    if (phase != CompilerPhase::optimiser) return text(stops_reached(phase), stops(phase).size());
    const auto [function, done] = inspection_.position();
    return function == debug::none ? "" : text(done, inspection_.back_end()->rewrites_of(function).size());
}

void PhaseSteps::widen() {
    const phases::SyntaxTree* tree = inspection_.front_end().tree();
    const Selection selection = inspection_.selection();
    if (tree == nullptr || selection.node == phases::root_node) return;
    // A token is less than its node, so that comes first.
    if (selection.span != (*tree)[selection.node].span) return inspection_.select_node(selection.node);
    widened_from_.push_back(selection.node);
    inspection_.select_node((*tree)[selection.node].parent);
}

void PhaseSteps::narrow() {
    const phases::SyntaxTree* tree = inspection_.front_end().tree();
    if (tree == nullptr) return;
    const std::vector<phases::NodeIndex>& children = (*tree)[inspection_.selection().node].children;
    const bool goes_back =
        !widened_from_.empty() && std::count(children.begin(), children.end(), widened_from_.back()) > 0;
    if (goes_back) {
        inspection_.select_node(widened_from_.back());
        return widened_from_.pop_back();
    }
    widened_from_.clear();
    if (!children.empty()) inspection_.select_node(children.front());
}

}  // namespace rcma::gui
