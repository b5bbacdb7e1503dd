#include "lab/bottom_up/lr_machine.hpp"

#include <algorithm>

namespace rcma::lab {

bool ReductionLoopWatch::is_repeated(LrStateIndex state, std::size_t height, Symbol nonterminal) {
    for (; !by_height_.empty() && by_height_.back().first > height; by_height_.pop_back())
        taken_.erase(by_height_.back().second);
    if (!taken_.emplace(state, nonterminal).second) return true;
    by_height_.emplace_back(height, Goto{state, nonterminal});
    return false;
}

LrMachine::LrMachine(const LrTable& table, const Word& word)
    : table_(table), word_(word), parse_{.cells = {LrParse::Cell{}}}, trials_(2 * max_run_steps) {
    const std::vector<Lookahead>& lookaheads = table.automaton().lookaheads;
    for (int column = 0; column < std::ssize(lookaheads) && table.k() > 1; ++column)
        columns_.emplace(lookaheads[column], column);
}

std::optional<int> LrMachine::lookahead() const {
    if (table_.k() <= 1)
        return next_terminal() != unknown_terminal ? std::optional(next_terminal()) : std::nullopt;
    Lookahead ahead;
    for (std::size_t at = position_; at < word_.length() && std::ssize(ahead) < table_.k(); ++at)
        ahead.push_back(word_[at]);
    const auto found = columns_.find(ahead);
    return found != columns_.end() ? std::optional(found->second) : std::nullopt;
}

LrAction LrMachine::action(LrStateIndex state, std::optional<int> lookahead) {
    if (!lookahead) return {};
    const auto [known, is_new] = actions_.try_emplace({state, *lookahead});
    if (is_new) known->second = table_.entry(state, *lookahead).action;
    // LR(0) would finish whatever comes next, but a word is accepted only at its end.
    const bool is_early =
        known->second == LrAction{LrAction::Kind::reduce, start_rule} && lookahead != end_of_input;
    return is_early ? LrAction{} : known->second;
}

std::optional<std::size_t> LrMachine::reductions_before(Symbol terminal, std::optional<LrStateIndex> pushed) {
    if (terminal == unknown_terminal) return std::nullopt;
    // The trial's stack is the real one up to `base`, and `above` on top of that.
    const LrParse::Cell* base = &parse_.cells[top_];
    std::vector<LrStateIndex> above;
    if (pushed) above.push_back(*pushed);
    const auto top = [&] { return above.empty() ? base->state : above.back(); };
    ReductionLoopWatch watch;
    for (std::size_t reductions = 0; !trials_.is_past_limit(); ++reductions) {
        trials_.add(1);
        const LrAction next = action(top(), terminal);
        if (next.kind == LrAction::Kind::error) break;
        if (next.kind == LrAction::Kind::shift || next.rule == start_rule) return reductions;
        const Rule& rule = table_.grammar().rule(next.rule);
        const std::size_t from_above = std::min(rule.right.size(), above.size());
        above.resize(above.size() - from_above);
        for (std::size_t count = from_above; count < rule.right.size(); ++count)
            base = &parse_.cells[base->below];
        trials_.add(rule.right.size() - from_above);
        if (watch.is_repeated(top(), base->height + above.size(), rule.left)) break;
        above.push_back(*table_.state(top()).after(rule.left));
    }
    return std::nullopt;
}

// Shift: (p, a, p q) if q = goto[p, a]
void LrMachine::shift() {
    record(LrParse::Move::shift);
    const Symbol terminal = next_terminal();
    push(terminal, add_leaf());
    watch_ = {};
}

// Reduce: (p q₁ … qₘ, ε, p q) for A → X₁ … Xₘ, if q = goto[p, A]
bool LrMachine::reduce(RuleIndex index, std::optional<int> lookahead) {
    record(LrParse::Move::reduce);
    parse_.steps.back().lookahead = lookahead;
    parse_.steps.back().rule = index;
    const Rule& rule = table_.grammar().rule(index);
    std::vector<std::size_t> children(rule.right.size());
    for (std::size_t child = children.size(); child-- > 0; top_ = parse_.cells[top_].below)
        children[child] = parse_.cells[top_].node;
    const bool is_repeated = watch_.is_repeated(state(), parse_.cells[top_].height, rule.left);
    push(rule.left, add_node({.symbol = rule.left, .rule = index, .children = std::move(children)}));
    ++reductions_;
    return !is_repeated;
}

void LrMachine::pop() {
    record(LrParse::Move::pop);
    popped_.push_back(parse_.cells[top_].node);
    top_ = parse_.cells[top_].below;
}

void LrMachine::skip() {
    record(LrParse::Move::skip);
    if (next_terminal() == unknown_terminal) {
        ++position_;
    } else if (!is_at_bottom() &&
               parse_.tree.nodes[parse_.cells[top_].node].symbol == error_terminal(table_.grammar())) {
        const std::size_t leaf = add_leaf();
        parse_.tree.nodes[parse_.cells[top_].node].children.push_back(leaf);
    } else {
        skipped_.push_back(add_leaf());
    }
}

void LrMachine::push_unread(LrParse::Move move, Symbol symbol) {
    record(move);
    if (move == LrParse::Move::shift_error) parse_.steps.back().lookahead = symbol;
    std::vector<std::size_t> children(popped_.rbegin(), popped_.rend());
    children.insert(children.end(), skipped_.begin(), skipped_.end());
    popped_.clear();
    skipped_.clear();
    push(symbol, add_node({.symbol = symbol, .children = std::move(children)}));
    watch_ = {};
}

// With k > 1 the first of the next terminals may be right, so the error is where the best entry stops
// fitting.
void LrMachine::note_error() {
    SyntaxError error{position_, {}};
    const std::vector<int> columns = table_.filled_columns(state()).members();
    for (const int column : columns) {
        if (action(state(), column).kind == LrAction::Kind::error) continue;
        const Lookahead& word = table_.automaton().lookaheads[column];
        std::size_t fitting = 0;
        while (fitting < word.size() && word[fitting] == word_[position_ + fitting]) ++fitting;
        if (position_ + fitting > error.position) error = {position_ + fitting, {}};
        const Symbol expected = fitting < word.size() ? word[fitting] : end_of_input;
        if (position_ + fitting == error.position && expected != error_terminal(table_.grammar()))
            error.expected.insert(expected);
    }
    trials_.add(columns.size() / 4);
    parse_.errors.push_back(std::move(error));
}

void LrMachine::record(LrParse::Move move) {
    parse_.steps.push_back(
        {move, top_, position_, lookahead(), start_rule, reductions_, parse_.errors.size()});
}

// The roots are all the trees that are left, from left to right, and then the terminals that were never read.
LrParse LrMachine::end_with(LrParse::Move move) {
    if (move == LrParse::Move::loop) parse_.errors.push_back({position_, {}});
    record(move);
    std::vector<std::size_t>& roots = parse_.tree.roots;
    roots = popped_;
    for (; !is_at_bottom(); top_ = parse_.cells[top_].below) roots.push_back(parse_.cells[top_].node);
    std::reverse(roots.begin(), roots.end());
    roots.insert(roots.end(), skipped_.begin(), skipped_.end());
    while (position_ < word_.length()) {
        if (next_terminal() == unknown_terminal) {
            ++position_;
        } else {
            roots.push_back(add_leaf());
        }
    }
    return std::move(parse_);
}

// The node is there from the step after the one that has been recorded last.
std::size_t LrMachine::add_node(ParseTree::Node node) {
    node.step = parse_.steps.size();
    parse_.tree.nodes.push_back(std::move(node));
    return parse_.tree.nodes.size() - 1;
}

std::size_t LrMachine::add_leaf() {
    const std::size_t leaf = add_node({.symbol = next_terminal(), .position = position_});
    ++position_;
    return leaf;
}

void LrMachine::push(Symbol symbol, std::size_t node) {
    parse_.cells.push_back({*table_.state(state()).after(symbol), top_, parse_.cells[top_].height + 1, node});
    top_ = parse_.cells.size() - 1;
}

}  // namespace rcma::lab
