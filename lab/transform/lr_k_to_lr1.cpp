#include "lab/transform/lr_k_to_lr1.hpp"

#include "lab/bottom_up/lr_table.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/transform/basic_steps.hpp"
#include "lab/transform/right_contexts.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view transformation_name = "the transformation to LR(1)";
constexpr std::size_t max_lr1_rounds = 8;
// Each step looks at the whole grammar, and this counts its symbols each time.
constexpr std::size_t max_symbols_looked_at = 100'000;
// This counts the states of the automata of all rounds.
constexpr std::size_t max_states_of_rounds = 3'000;

Refusal does_not_end(std::size_t limit, std::string_view units) {
    return past_limit(transformation_name, limit, units,
                      "it ends only if the grammar is LR(k) for some k, which an ambiguous one never is");
}

class Lr1Transformation {
public:
    explicit Lr1Transformation(const WrittenGrammar& grammar) : rewriting_(grammar), contexts_(rewriting_) {}

    // Each round puts off the reductions that the LR(1) automaton finds in conflict by one terminal.
    Rewritten run() {
        std::size_t states = 0;
        for (std::size_t round = 0;; ++round) {
            drop_useless_rules(rewriting_);
            const Result<LrTable, Refusal> table = canonical_table(analyse(rewriting_.written()), 1);
            if (!table) return round == 0 ? table.problem() : does_not_end(max_states_of_rounds, "states");
            if (table->conflicts().empty()) break;
            if (const std::optional<Refusal> refusal = find_conflicting(*table)) return *refusal;
            states += table->automaton().states.size();
            if (round == max_lr1_rounds) return does_not_end(max_lr1_rounds, "rounds");
            if (states > max_states_of_rounds) return does_not_end(max_states_of_rounds, "states");
            for (bool has_changed = true; has_changed && is_within_limits();) has_changed = put_off_one();
            if (!is_within_limits()) return does_not_end(max_symbols_looked_at, "symbols read");
        }
        contexts_.rename();
        if (!is_within_limits()) return does_not_end(max_symbols_looked_at, "symbols read");
        return std::move(rewriting_);
    }

private:
    bool is_within_limits() const {
        return looked_at_ <= max_symbols_looked_at && !rewriting_.is_past_limit();
    }

    std::optional<Refusal> find_conflicting(const LrTable& table) {
        const Grammar& grammar = table.grammar();
        conflicting_.clear();
        for (const LrConflict& conflict : table.conflicts()) {
            const Symbol terminal = table.terminal_of(conflict.lookahead);
            if (terminal == end_of_input) {
                return Refusal{Refusal::Cause::unsuited, "the grammar is ambiguous, so it is LR(k) for no k",
                               "two reductions conflict at the end of the input, where no lookahead can tell "
                               "them apart"};
            }
            for (const LrAction action : table.entry(conflict).asked) {
                if (action.kind == LrAction::Kind::reduce)
                    add_conflicting(grammar, grammar.rule(action.rule), grammar.name(terminal));
            }
        }
        pass_to_left_sides(table.analysed());
        return std::nullopt;
    }

    void add_conflicting(const Grammar& grammar, const Rule& rule, const std::string& terminal) {
        if (!conflicting_[grammar.name(rule.left)].insert(terminal).second) return;
        rewriting_.finish_step({.kind = RewriteStep::Kind::find_conflict,
                                .subject = grammar.name(rule.left),
                                .terminal = terminal,
                                .symbols = names_of_symbols(grammar, rule.right)});
    }

    // If A is reduce-conflicting under x, so is B → β A, since there the x stands behind B.
    void pass_to_left_sides(const AnalysedGrammar& now) {
        const Grammar& grammar = now.grammar;
        for (bool has_grown = true; has_grown && is_within_limits();) {
            has_grown = false;
            for (const Rule& rule : grammar.rules()) {
                for (auto last = rule.right.rbegin(); last != rule.right.rend(); ++last) {
                    ++looked_at_;
                    for (const std::string& terminal : conflicts_of(grammar.name(*last))) {
                        if (!now.sets.follow[rule.left].contains(*grammar.symbol_named(terminal))) continue;
                        if (!conflicting_[grammar.name(rule.left)].insert(terminal).second) continue;
                        rewriting_.finish_step({.kind = RewriteStep::Kind::inherit_conflict,
                                                .subject = grammar.name(rule.left),
                                                .other = grammar.name(*last),
                                                .terminal = terminal});
                        has_grown = true;
                    }
                    if (!now.sets.empty[*last]) break;
                }
            }
        }
    }

    const std::set<std::string>& conflicts_of(const std::string& name) { return conflicting_[name]; }

    // Makes one extraction, or else one propagation. It gives false if there is need of neither.
    bool put_off_one() {
        const SharedGrammar now = analyse(rewriting_.written());
        const Grammar& grammar = now->grammar;
        for (const Rule& rule : now->whole.rules()) looked_at_ += 1 + rule.right.size();
        for (const bool is_extraction : {true, false}) {
            for (const Rule& rule : grammar.rules()) {
                for (std::size_t place = 1; place < rule.right.size(); ++place) {
                    if (grammar.is_terminal(rule.right[place]) == is_extraction) continue;
                    if (const std::optional<std::string> terminal = conflict_before(*now, rule, place)) {
                        put_off(*now, rule, place, *terminal);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    // Gives a terminal that can come at that place, and under which the symbol before it is
    // reduce-conflicting.
    std::optional<std::string> conflict_before(const AnalysedGrammar& now, const Rule& rule,
                                               std::size_t place) {
        const std::set<std::string>& terminals = conflicts_of(now.grammar.name(rule.right[place - 1]));
        if (terminals.empty()) return std::nullopt;
        const std::span<const Symbol> rest = std::span(rule.right).subspan(place);
        BitSet next = now.sets.first_of(rest);
        if (now.sets.is_empty(rest)) next.insert_all(now.sets.follow[rule.left]);
        for (const std::string& terminal : terminals) {
            if (next.contains(*now.grammar.symbol_named(terminal))) return terminal;
        }
        return std::nullopt;
    }

    void put_off(const AnalysedGrammar& now, const Rule& rule, std::size_t place,
                 const std::string& terminal) {
        const Alternative right = names_of_symbols(now.grammar, rule.right);
        RewriteStep step{
            .subject = right[place - 1], .other = right[place], .terminal = terminal, .symbols = right};
        if (now.grammar.is_terminal(rule.right[place])) {
            step.kind = RewriteStep::Kind::propagate;
            step.made = contexts_.propagate(step.subject, terminal);
        } else {
            step.kind = RewriteStep::Kind::extract;
            step.made = now.grammar.name(rule.left);
            contexts_.extract(step.subject, step.other, now);
        }
        rewriting_.finish_step(std::move(step));
    }

    GrammarRewriting rewriting_;
    RightContexts contexts_;
    // Each nonterminal has the terminals under which it is reduce-conflicting in this round.
    std::map<std::string, std::set<std::string>> conflicting_;
    std::size_t looked_at_ = 0;
};

}  // namespace

Rewritten transform_to_lr1(const WrittenGrammar& grammar) {
    return Lr1Transformation(grammar).run();
}

}  // namespace rcma::lab
