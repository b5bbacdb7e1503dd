#include "lab/marking/bottom_up/lr_witness.hpp"

#include <algorithm>
#include <tuple>

#include "lab/bottom_up/conflict_examples.hpp"
#include "lab/marking/bottom_up/lr_branches.hpp"

namespace rcma::lab {
namespace {

// This counts the moves of one search.
constexpr std::size_t max_witness_effort = 40'000;

std::vector<int> stated_targets(const StatedLrEdges& edges, Symbol symbol) {
    std::vector<int> targets;
    const auto [begin, end] = edges.equal_range(symbol);
    for (auto edge = begin; edge != end; ++edge) targets.push_back(edge->second.target);
    return targets;
}

// What the table leaves out, the edges tell.
LrMoveTable moves_of_stated_table(const Grammar& grammar, const LrAnswer& answer, int start) {
    const auto actions = [&answer](int number, Symbol terminal) {
        const StatedLrState& state = answer.states[number];
        std::vector<LrAction> found;
        if (const auto cell = state.cells.find(terminal); cell != state.cells.end()) {
            for (const StatedLrAction& each : cell->second.actions) found.push_back(each.action);
        }
        const bool is_left_out = state.cells.empty() && !answer.has_shift_targets && !answer.has_gotos;
        if (is_left_out && state.edges.contains(terminal)) found.push_back({LrAction::Kind::shift});
        return found;
    };
    return {start, actions, [&grammar, &answer](int number, Symbol symbol) {
                const StatedLrState& state = answer.states[number];
                const bool is_in_table =
                    state.table_edges.contains(symbol) || (answer.has_gotos && !grammar.is_terminal(symbol));
                return stated_targets(is_in_table ? state.table_edges : state.edges, symbol);
            }};
}

// Gives the table that follows from the answer's items and edges. What an answer may leave out, such as the
// ε-rules of a closure, is taken from the right state.
class ItemsAsTable {
public:
    ItemsAsTable(const LrTable& table, const LrAnswer& answer, const LrStateLooks& looks,
                 const LrComparison& compared)
        : table_(table),
          answer_(answer),
          looks_(looks),
          compared_(compared),
          style_(item_style_of(table, answer)) {}

    std::vector<LrAction> operator()(int number, Symbol terminal) const {
        const StatedLrState& state = answer_.states[number];
        std::vector<LrAction> asked;
        if (state.edges.contains(terminal) || (!answer_.has_edges && state.table_edges.contains(terminal)))
            asked.push_back({LrAction::Kind::shift});
        for (const RuleIndex rule : reductions(number, terminal))
            asked.push_back({LrAction::Kind::reduce, rule});
        const bool has_precedence = table_.method() != LrMethod::lr0;
        return entered_actions(
            decide_entry(table_.grammar(), std::move(asked), terminal,
                         has_precedence ? table_.grammar().precedence(terminal) : std::nullopt));
    }

private:
    std::set<RuleIndex> reductions(int number, Symbol terminal) const {
        const Grammar& grammar = table_.grammar();
        const std::vector<LrStateIndex>& alike = looks_.right_like(number);
        const std::optional<LrStateIndex> right =
            compared_.right_of[number] || alike.empty() ? compared_.right_of[number] : alike.front();
        std::set<RuleIndex> by_right;
        std::set<RuleIndex> rules;
        for (const LrItem& each : right ? table_.reductions(*right) : std::vector<LrItem>()) {
            if (!each.lookaheads.contains(terminal)) continue;
            by_right.insert(each.item.rule);
            const bool is_left_out = each.item.dot == 0 && !style_.has_closures && !style_.has_empty_rules;
            if (is_left_out || !answer_.has_items) rules.insert(each.item.rule);
        }
        for (const StatedLrItem& each : answer_.states[number].items) {
            if (grammar.after_dot(each.item)) continue;
            const Symbol left = grammar.rule(each.item.rule).left;
            const bool applies =
                table_.method() == LrMethod::lr0    ? true
                : table_.method() == LrMethod::slr1 ? table_.analysed().sets.follow[left].contains(terminal)
                : each.lookaheads                   ? each.lookaheads->contains(terminal)
                                  : !style_.has_reduction_lookaheads && by_right.contains(each.item.rule);
            if (applies) rules.insert(each.item.rule);
        }
        return rules;
    }

    const LrTable& table_;
    const LrAnswer& answer_;
    const LrStateLooks& looks_;
    const LrComparison& compared_;
    LrItemStyle style_;
};

// Both parsers read all words side by side, as long as one of them lives.
class LrWitnessSearch {
public:
    LrWitnessSearch(const LrTable& table, LrMoveTable stated, const LrFault& fault)
        : grammar_(table.grammar()),
          right_(grammar_, move_table_of(table)),
          stated_(grammar_, std::move(stated)) {
        stated_.watch(fault.state, fault.symbol);
    }

    // Without a start, the words come in the order of their lengths. With one they go on from it, and those
    // with low stacks come first, since they are near their end.
    std::optional<LrWitness> search(const std::optional<std::vector<Symbol>>& start) {
        effort_ = Effort(max_witness_effort);
        pending_.clear();
        seen_.clear();
        is_greedy_ = start.has_value();
        std::optional<Run> first = Run{right_.start(), stated_.start()};
        for (const Symbol terminal : start.value_or(std::vector<Symbol>())) {
            if (first) first = advanced(*first, terminal);
        }
        if (first) add(std::move(*first));
        while (!pending_.empty() && !effort_.is_past_limit() && !is_settled()) {
            const Run run = std::move(pending_.begin()->second);
            pending_.erase(pending_.begin());
            for (Symbol terminal = 0;
                 terminal < grammar_.terminal_count() && !effort_.is_past_limit() && !is_settled();
                 ++terminal) {
                if (std::optional<Run> next = advanced(run, terminal)) add(std::move(*next));
            }
        }
        return best_;
    }

private:
    struct Run {
        LrBranches::Tops right;
        LrBranches::Tops stated;
        bool has_met_fault = false;
        std::vector<Symbol> word;
    };

    bool is_settled() const { return best_ && best_->kind != LrWitness::Kind::other_actions; }

    // Gives nothing if no longer word could show the fault.
    std::optional<Run> advanced(const Run& run, Symbol terminal) {
        LrBranches::Advance right = right_.advance(run.right, terminal, effort_);
        LrBranches::Advance stated = stated_.advance(run.stated, terminal, effort_);
        if (right.is_endless || effort_.is_past_limit()) return std::nullopt;
        const bool has_met_fault = run.has_met_fault || stated.has_looked;
        if (right.tops.empty() && !has_met_fault && stated.tops.empty()) return std::nullopt;
        std::vector<Symbol> word = run.word;
        if (terminal != end_of_input) word.push_back(terminal);
        const bool is_other =
            right.reductions != stated.reductions || right.tops.empty() != stated.tops.empty();
        if (has_met_fault && is_other && !best_) best_ = LrWitness{word};
        if (has_met_fault && right.is_accepted != stated.is_accepted && !stated.is_endless) {
            best_ = LrWitness{word, right.is_accepted ? LrWitness::Kind::rejected_by_answer
                                                      : LrWitness::Kind::accepted_by_answer};
        }
        const bool lives = !stated.tops.empty() || (has_met_fault && !right.tops.empty());
        if (terminal == end_of_input || stated.is_endless || !lives) return std::nullopt;
        return Run{std::move(right.tops), std::move(stated.tops), has_met_fault, std::move(word)};
    }

    void add(Run run) {
        if (run.word.size() > 2 * max_example_length ||
            !seen_.emplace(run.right, run.stated, run.has_met_fault).second)
            return;
        const std::size_t height = std::max(right_.height(run.right), stated_.height(run.stated));
        const std::pair rank =
            is_greedy_ ? std::pair(!run.has_met_fault, height) : std::pair(false, run.word.size());
        pending_.emplace(rank, std::move(run));
    }

    const Grammar& grammar_;
    LrBranches right_;
    LrBranches stated_;
    Effort effort_{0};
    bool is_greedy_ = false;
    std::multimap<std::pair<bool, std::size_t>, Run> pending_;
    std::set<std::tuple<LrBranches::Tops, LrBranches::Tops, bool>> seen_;
    std::optional<LrWitness> best_;
};

// Gives a shortest input that leads to the state, and after which the lookahead is possible if it is reduced
// on.
std::optional<std::vector<Symbol>> input_to_fault(const LrTable& table, LrStateIndex state,
                                                  std::optional<Symbol> symbol) {
    const ConflictExamples examples(table);
    Effort effort(max_witness_effort);
    for (const LrItem& each : table.reductions(state)) {
        if (!symbol || !each.lookaheads.contains(*symbol)) continue;
        if (auto example = examples.example_for({state, *symbol}, each.item.rule, effort))
            return std::move(example->input);
    }
    const ShortestInputs inputs(table.grammar(), table.automaton());
    std::vector<Symbol> stack;
    for (const LrStateIndex each : inputs.path_to(state)) {
        if (each != lr_start_state) stack.push_back(symbol_before(table.grammar(), table.state(each)));
    }
    if (symbol && !table.grammar().is_terminal(*symbol)) stack.push_back(*symbol);
    return inputs.word_of(stack);
}

}  // namespace

std::optional<LrWitness> lr_witness(const LrTable& table, const LrAnswer& answer, const LrStateLooks& looks,
                                    const LrComparison& compared, const LrFault& fault) {
    if (table.k() > 1 || (fault.is_in_table && !answer.has_actions)) return std::nullopt;
    LrMoveTable stated = moves_of_stated_table(table.grammar(), answer, compared.start);
    if (!fault.is_in_table) {
        stated.actions = ItemsAsTable(table, answer, looks, compared);
        stated.targets = [&answer](int state, Symbol symbol) {
            return stated_targets(
                answer.has_edges ? answer.states[state].edges : answer.states[state].table_edges, symbol);
        };
    }
    LrWitnessSearch search(table, std::move(stated), fault);
    std::optional<LrWitness> witness = search.search(std::nullopt);
    const std::optional<LrStateIndex> state = compared.right_of[fault.state];
    if (!state || (witness && witness->kind != LrWitness::Kind::other_actions)) return witness;
    const std::optional<std::vector<Symbol>> input = input_to_fault(table, *state, fault.symbol);
    return input ? search.search(input) : witness;
}

}  // namespace rcma::lab
