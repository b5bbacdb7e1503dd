#include "lab/marking/bottom_up/lr_walk.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/grammar/notation.hpp"

namespace rcma::lab {
namespace {

// So many mistakes tell how far off an answer is, and each takes its time to put into words.
constexpr std::size_t max_counted_lr_mistakes = 60;

// The slides leave out the rows that only shift, since the edges say the same.
bool omits_shifting_rows(const LrTable& table, const LrAnswer& answer, const LrComparison& walked) {
    if (answer.has_shift_targets || answer.has_gotos) return false;
    for (LrStateIndex state = 0; state < std::ssize(walked.stated_of); ++state) {
        const std::optional<int>& stated = walked.stated_of[state];
        if (stated && table.reductions(state).empty() && !answer.states[*stated].cells.empty()) return false;
    }
    return true;
}

class LrWalk {
public:
    LrWalk(const LrTable& table, const LrAnswer& answer, LrItemStyle style, const LrStateLooks& looks)
        : table_(table), grammar_(table.grammar()), answer_(answer), style_(style), looks_(looks) {
        result_.stated_of.resize(table.automaton().states.size());
        result_.right_of.resize(answer.states.size());
    }

    LrComparison run(int start) && {
        result_.start = start;
        match(result_.start, lr_start_state, "");
        walk();
        if (!answer_.has_edges && grammar_.has_precedences()) walk_from_cut_off_states();
        check_unmatched_states();
        if (table_.method() == LrMethod::lalr1) {
            for (const Pair& pair : pairs_) check_lookaheads(pair);
        }
        if (answer_.has_edges) check_table();
        return std::move(result_);
    }

private:
    struct Pair {
        NamedLrState right;
        int stated = 0;
    };

    bool has_given_up() const { return result_.distance >= max_counted_lr_mistakes; }
    const StatedLrState& stated(const Pair& pair) const { return answer_.states[pair.stated]; }

    void note(std::optional<Mistake> mistake, Span place, std::optional<LrFault> fault = {}) {
        if (!mistake || result_.distance++ > 0) return;
        if (!mistake->span.known()) mistake->span = place;
        result_.mistake = std::move(mistake);
        result_.fault = fault;
    }

    void match(int stated, LrStateIndex right, const std::string& name_before) {
        result_.stated_of[right] = stated;
        result_.right_of[stated] = right;
        pairs_.push_back({{right, answer_.states[stated].name, name_before}, stated});
    }

    void walk() {
        for (; visited_ < pairs_.size() && !has_given_up(); ++visited_) {
            const Pair pair = pairs_[visited_];
            // An answer that is not finished is not far off.
            if (result_.mistake && stated(pair).is_only_named()) continue;
            if (answer_.has_items) {
                LrItemStyle style = style_;
                style.has_closures = style.has_closures || stated(pair).is_closed;
                note(lr_item_mistake(table_, pair.right, stated(pair).items, style), stated(pair).span,
                     LrFault{pair.stated});
                if (table_.method() != LrMethod::lalr1) check_lookaheads(pair);
            }
            if (!answer_.has_edges && answer_.has_actions) check_row(pair);
            follow_edges(pair, !answer_.has_edges && (answer_.has_actions || answer_.has_gotos));
            if (stated(pair).is_only_named()) result_.distance = std::min<std::size_t>(result_.distance, 1);
        }
    }

    // Precedences may have removed all shifts to a state, which then still has its row.
    void walk_from_cut_off_states() {
        for (LrStateIndex state = 0; state < std::ssize(result_.stated_of) && !result_.mistake; ++state) {
            const std::vector<int>& alike = looks_.stated_like(state);
            if (result_.stated_of[state]) continue;
            const auto found =
                std::find_if(alike.begin(), alike.end(), [&](int each) { return !result_.right_of[each]; });
            if (found == alike.end()) continue;
            match(*found, state, "the state before");
            walk();
        }
    }

    // One wrong edge may cut off many states, so only the first of them counts.
    void check_unmatched_states() {
        const auto about = [&](const StatedLrState& state, const char* complaint, std::string reason) {
            Mistake mistake{state.name + complaint, std::move(reason), state.span};
            mistake.details["state"] = state.name;
            note(std::move(mistake), {});
        };
        for (int number = 0; number < std::ssize(answer_.states); ++number) {
            const StatedLrState& state = answer_.states[number];
            if (!result_.right_of[number]) {
                return about(state, " cannot be reached",
                             "the automaton has only the states that its edges lead to from " +
                                 answer_.states[result_.start].name);
            }
            if (state.is_start && number != result_.start)
                return about(state, " is a second start state",
                             "the automaton is deterministic, and starts only with the added rule");
        }
    }

    void check_lookaheads(const Pair& pair) {
        if (!answer_.has_items || has_given_up()) return;
        note(lr_lookahead_mistake(table_, pair.right, stated(pair).items, style_), {}, LrFault{pair.stated});
    }

    void check_table() {
        const bool has_only_reducing_rows = omits_shifting_rows(table_, answer_, result_);
        for (std::size_t number = 0; number < pairs_.size() && !has_given_up(); ++number) {
            const Pair pair = pairs_[number];
            const bool is_left_out = has_only_reducing_rows && table_.reductions(pair.right.state).empty();
            if (answer_.has_actions && !is_left_out) check_row(pair);
            follow_edges(pair, true);
        }
    }

    // Books accept only on `$`. In an LR(0) table that comes to the same, unless it hides a conflict.
    bool accepts_as_books_do(const Pair& pair) const {
        const std::vector<LrItem>& reductions = table_.reductions(pair.right.state);
        if (reductions.size() != 1 || reductions.front().item.rule != start_rule ||
            !table_.state(pair.right.state).transitions.empty())
            return false;
        return std::all_of(stated(pair).cells.begin(), stated(pair).cells.end(), [](const auto& cell) {
            return cell.first == end_of_input || cell.second.actions.empty();
        });
    }

    void check_row(const Pair& pair) {
        const StatedLrState& state = stated(pair);
        BitSet columns = accepts_as_books_do(pair) ? BitSet() : table_.filled_columns(pair.right.state);
        if (columns.empty()) columns.insert(end_of_input);
        for (const auto& [column, cell] : state.cells) {
            if (!cell.actions.empty()) columns.insert(column);
        }
        const StatedLrCell no_cell{.span = state.row.value_or(state.span)};
        std::vector<int> ordered = columns.members();
        if (columns.contains(end_of_input)) std::rotate(ordered.begin(), ordered.begin() + 1, ordered.end());
        for (const int column : ordered) {
            if (has_given_up()) return;
            const auto found = state.cells.find(column);
            const StatedLrCell& cell = found != state.cells.end() ? found->second : no_cell;
            const Symbol terminal = table_.terminal_of(column);
            note(lr_entry_mistake(table_, pair.right, column, cell.actions), cell.span,
                 LrFault{pair.stated, terminal, true});
            for (const StatedLrAction& each : cell.actions) {
                if (each.action.kind != LrAction::Kind::shift || answer_.has_edges ||
                    state.table_edges.contains(terminal))
                    continue;
                note(about_edge(pair, terminal,
                                fmt::format("the shift of {} on {} has no target", state.name,
                                            symbol_text(grammar_, terminal)),
                                "without the automaton's edges, a shift must name its state, as s3 does"),
                     each.span);
            }
        }
    }

    void follow_edges(const Pair& pair, bool is_in_table) {
        const StatedLrEdges& edges = is_in_table ? stated(pair).table_edges : stated(pair).edges;
        std::vector<Symbol> symbols;
        for (const auto& [symbol, edge] : edges) symbols.push_back(symbol);
        for (const LrState::Transition& each : table_.state(pair.right.state).transitions) {
            // The row tells which shifts are missing, and the gotos may be left to the edges.
            const bool is_due = !is_in_table || (!grammar_.is_terminal(each.symbol) &&
                                                 (answer_.has_gotos || !answer_.has_edges));
            if (is_due) symbols.push_back(each.symbol);
        }
        std::sort(symbols.begin(), symbols.end(),
                  [&](Symbol one, Symbol other) { return is_followed_before(grammar_, one, other); });
        symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
        for (const Symbol symbol : symbols) {
            const LrFault fault{pair.stated, symbol, is_in_table};
            const auto [begin, end] = edges.equal_range(symbol);
            if (begin == end) {
                note(about_edge(pair, symbol,
                                fmt::format("{} has no {} on {}", stated(pair).name,
                                            is_in_table ? "goto" : "edge", symbol_text(grammar_, symbol)),
                                lr_edge_reason(table_, pair.right, symbol)),
                     is_in_table ? stated(pair).row.value_or(stated(pair).span) : stated(pair).span, fault);
            }
            for (auto edge = begin; edge != end && !has_given_up(); ++edge)
                note(follow(pair, symbol, edge->second.target), edge->second.span, fault);
        }
    }

    std::optional<Mistake> follow(const Pair& pair, Symbol symbol, int target) {
        const std::string& from = stated(pair).name;
        const std::string& name = answer_.states[target].name;
        const std::string read = symbol_text(grammar_, symbol);
        const std::optional<LrStateIndex> right = table_.state(pair.right.state).after(symbol);
        if (!right)
            return about_edge(pair, symbol, fmt::format("{} must lead nowhere on {}", from, read),
                              lr_edge_reason(table_, pair.right, symbol));
        const std::optional<int> known = result_.stated_of[*right];
        const std::optional<LrStateIndex> taken = result_.right_of[target];
        const bool is_alike = looks_.are_alike(target, *right);
        if (known == target) return std::nullopt;
        // If the answer has the right state elsewhere, the edge is to blame, and otherwise its target will
        // be.
        if (!known && !taken && (is_alike || looks_.surplus_like(*right) < 0)) {
            match(target, *right, from);
            return std::nullopt;
        }
        if (known && !taken && is_alike && looks_.surplus_like(*right) > 0) {
            return about_edge(pair, symbol,
                              fmt::format("{} and {} must be one state", answer_.states[*known].name, name),
                              table_.method() == LrMethod::lalr1
                                  ? "LALR(1) merges the states that differ only in their lookaheads"
                                  : "they have the same items, and a state is just the set of its items");
        }
        if (!known && taken && table_.state(*taken).core == table_.state(*right).core &&
            answer_.states.size() < result_.stated_of.size()) {
            return about_edge(
                pair, symbol,
                fmt::format("{} merges two states, so {} must lead to another on {}", name, from, read),
                fmt::format("from {} it gets [{}], and {} keeps states with other lookaheads apart", from,
                            lr_item_text(table_, telling_item(*right, *taken)), method_name(table_)));
        }
        const LrItem& item = telling_item(*right, taken.value_or(*right));
        return about_edge(pair, symbol, fmt::format("{} must not lead to {} on {}", from, name, read),
                          fmt::format("moving the dot gives a state with [{}], and {} is another one",
                                      lr_item_text(table_, item), name));
    }

    // Gives an item of the one kernel that the other lacks, if there is any.
    const LrItem& telling_item(LrStateIndex one, LrStateIndex other) const {
        const std::vector<LrItem>& others = table_.state(other).kernel;
        for (const LrItem& item : table_.state(one).kernel) {
            const auto is_same = [&](const LrItem& each) {
                return each.item == item.item && each.lookaheads == item.lookaheads;
            };
            if (std::none_of(others.begin(), others.end(), is_same)) return item;
        }
        return table_.state(one).kernel.front();
    }

    Mistake about_edge(const Pair& pair, Symbol symbol, std::string message, std::string reason) const {
        Mistake mistake{std::move(message), std::move(reason)};
        mistake.details["state"] = stated(pair).name;
        mistake.details["symbol"] = grammar_.name(symbol);
        return mistake;
    }

    const LrTable& table_;
    const Grammar& grammar_;
    const LrAnswer& answer_;
    LrItemStyle style_;
    const LrStateLooks& looks_;
    LrComparison result_;
    std::vector<Pair> pairs_;  // They are in the order in which they were matched.
    std::size_t visited_ = 0;
};

}  // namespace

LrComparison compare_by_walk(const LrTable& table, const LrAnswer& answer, LrItemStyle style,
                             const LrStateLooks& looks) {
    const auto rank = [](const LrComparison& compared) {
        return std::pair(compared.distance,
                         std::count(compared.right_of.begin(), compared.right_of.end(), std::nullopt));
    };
    LrComparison best;
    for (const int start : possible_lr_starts(answer, looks)) {
        LrComparison compared = LrWalk(table, answer, style, looks).run(start);
        if (!compared.mistake) return compared;
        if (!best.mistake || rank(compared) < rank(best)) best = std::move(compared);
    }
    return best;
}

}  // namespace rcma::lab
