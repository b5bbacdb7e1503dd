// The exercises about pushdown automata and LR parsers.
#include <algorithm>
#include <set>

#include "lab/bottom_up/lr_parse.hpp"
#include "lab/bottom_up/lr_tables.hpp"
#include "lab/exercises/bottom_up/pushdown_dice.hpp"
#include "lab/exercises/bottom_up/varied_grammar.hpp"
#include "lab/exercises/grammars/grammar_dice.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view lr_sums_grammar = "E -> E + T | T\nT -> ( E ) | int\n";

// The tables of a grammar that fits on paper, none of which is ever past a limit.
class ExamTables {
public:
    explicit ExamTables(const SharedGrammar& grammar) : tables_(lr_tables(grammar)) {}

    const LrTable& lr0() const { return ***tables_.lr0; }
    const LrTable& slr1() const { return ***tables_.slr1; }
    const LrTable& lalr1() const { return ***tables_.lalr1; }
    const LrTable& lr1() const { return ***tables_.canonical.front(); }

private:
    LrTables tables_;
};

std::size_t lr_state_count(const LrTable& table) {
    return table.automaton().states.size();
}

// Hardly any grammar with fewer than nine states shows what LALR(1) or LR(1) is for.
std::size_t most_lr_states(ExerciseSize size) {
    return by_size(size, 9, 12, 16);
}

bool has_lr_exam_size(const LrTable& table, ExerciseSize size) {
    return lr_state_count(table) >= by_size(size, 6U, 10U, 13U) &&
           lr_state_count(table) <= most_lr_states(size);
}

// Some closure takes two rounds or some kernel has two items, and some goto leads to a state that is there.
bool needs_closure_and_goto(const LrTable& table) {
    const std::vector<LrState>& states = table.automaton().states;
    std::size_t edges = 0;
    for (const LrState& state : states) edges += state.transitions.size();
    return edges >= states.size() && std::any_of(states.begin(), states.end(), [](const LrState& state) {
               return state.expansions.size() > 1 || state.kernel.size() > 1;
           });
}

GrammarWish lr_grammar_wish(Dice& dice, ExerciseSize size) {
    const int nonterminals = dice.between(2, by_size(size, 2, 3, 4));
    return {.nonterminals = nonterminals,
            .most_terminals = by_size(size, 4, 5, 6),
            .most_rules = by_size(size, 5, 6, 8),
            .tries = 3'000};
}

// A full stop as a terminal would get in the way of the items' dots.
SharedGrammar lr_exam_grammar(Dice& dice, const GrammarWish& wish, std::string_view otherwise,
                              const std::function<bool(const ExamTables&)>& suits) {
    const auto suits_grammar = [&](const SharedGrammar& grammar) {
        return !grammar->grammar.symbol_named(".") && suits(ExamTables(grammar));
    };
    return exam_grammar(dice, wish, suits_grammar, otherwise);
}

Exercise lr_exercise(Dice& dice, ExerciseSize size, std::string topic, std::string_view otherwise,
                     const std::function<bool(const ExamTables&)>& suits) {
    const GrammarWish wish = lr_grammar_wish(dice, size);
    return {"grammar", grammar_file_text(lr_exam_grammar(dice, wish, otherwise, suits)->written),
            std::move(topic)};
}

bool is_lr_exam(const ExamTables& tables, ExerciseSize size) {
    return has_lr_exam_size(tables.lr0(), size) && needs_closure_and_goto(tables.lr0());
}

Exercise characteristic_exercise(Dice& dice, ExerciseSize size) {
    return lr_exercise(dice, size, "characteristic", lr_sums_grammar,
                       [&](const ExamTables& tables) { return is_lr_exam(tables, size); });
}

Exercise lr0_exercise(Dice& dice, ExerciseSize size) {
    return lr_exercise(dice, size, "lr0", "S -> a A c\nA -> A b b | b | a A c\n",
                       [&](const ExamTables& tables) {
                           return is_lr_exam(tables, size) && tables.lr0().conflicts().empty();
                       });
}

// A conflict that is only about S' → S would not need a Follow set.
bool needs_follow_sets(const ExamTables& tables) {
    const std::vector<LrConflict>& conflicts = tables.lr0().conflicts();
    return tables.slr1().conflicts().empty() &&
           std::any_of(conflicts.begin(), conflicts.end(), [&](const LrConflict& each) {
               return tables.lr0().reductions(each.state).back().item.rule != start_rule;
           });
}

Exercise slr1_exercise(Dice& dice, ExerciseSize size) {
    return lr_exercise(
        dice, size, "slr1", "E -> T + E | T\nT -> ( E ) | int\n",
        [&](const ExamTables& tables) { return is_lr_exam(tables, size) && needs_follow_sets(tables); });
}

// Few grammars are LALR(1) but not SLR(1). If none is drawn soon, a known one is varied.
Exercise lalr1_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const ExamTables& tables) {
        return is_lr_exam(tables, size) && !tables.slr1().conflicts().empty() &&
               tables.lalr1().conflicts().empty() &&
               lr_state_count(tables.lr1()) > lr_state_count(tables.lalr1());
    };
    const std::string_view known = by_size<std::string_view>(
        size, "S -> A a | b A\nA -> b | c | ε\n", "S -> A a B | B\nA -> b B | c\nB -> A\n",
        "S -> a A b | b A A | A c\nA -> d e A | b | c d\n");
    GrammarWish wish = lr_grammar_wish(dice, size);
    wish.tries = 300;
    SharedGrammar grammar = lr_exam_grammar(dice, wish, known, suits);
    if (grammar_file_text(grammar->written) == known)
        grammar = varied_grammar(dice, grammar,
                                 [&](const SharedGrammar& varied) { return suits(ExamTables(varied)); });
    return {"grammar", grammar_file_text(grammar->written), "lalr1"};
}

Exercise lr1_exercise(Dice& dice, ExerciseSize size) {
    return lr_exercise(
        dice, size, "lr1", "S -> L = R | R\nL -> * R | id\nR -> L\n", [&](const ExamTables& tables) {
            return lr_state_count(tables.lr0()) < most_lr_states(size) && !tables.lr0().conflicts().empty() &&
                   has_lr_exam_size(tables.lr1(), size) && tables.lr1().conflicts().empty() &&
                   lr_state_count(tables.lr1()) > lr_state_count(tables.lr0());
        });
}

// Some state that LR(0) cannot handle has no conflict, so that the lookaheads have to be found.
Exercise lr_conflicts_exercise(Dice& dice, ExerciseSize size) {
    return lr_exercise(dice, size, "conflicts", "S -> if S | if S else S | E\nE -> E + id | id\n",
                       [&](const ExamTables& tables) {
                           if (!is_lr_exam(tables, size) || tables.lr0().conflicts().size() < 2) return false;
                           std::set<LrStateIndex> unsuited;
                           for (const LrConflict& conflict : tables.lalr1().conflicts())
                               unsuited.insert(conflict.state);
                           return !unsuited.empty() && tables.lalr1().conflicts().size() <= 3 &&
                                  unsuited.size() < tables.lr0().conflicts().size();
                       });
}

// The grammar is SLR(1), so the word has one tree. The function counts the steps of a run from its shifts and
// its reductions.
Exercise lr_word_exercise(Dice& dice, ExerciseSize size, std::string topic, std::size_t most_steps,
                          std::size_t steps_for_reduction, bool allows_left_recursion) {
    GrammarWish wish = lr_grammar_wish(dice, size);
    wish.allows_left_recursion = allows_left_recursion;
    std::optional<std::string> text;
    const auto suits = [&](const ExamTables& tables) {
        if (!is_lr_exam(tables, size) || !tables.slr1().conflicts().empty()) return false;
        const Grammar& grammar = tables.slr1().grammar();
        const std::optional<std::vector<Symbol>> word =
            exam_word(dice, grammar, by_size(size, 3, 4, 6), by_size(size, 4, 6, 9));
        if (!word) return false;
        const std::string spelled = joined(names_of_symbols(grammar, *word), " ");
        const Result<LrParse, Refusal> parse =
            parse_bottom_up(tables.slr1(), read_word(grammar, spelled), false);
        const std::vector<RuleIndex> rules = derivation_of(parse->tree, DerivationOrder::rightmost);
        const std::size_t steps = word->size() + steps_for_reduction * rules.size();
        if (steps > most_steps || 3 * steps < 2 * most_steps ||
            std::set(rules.begin(), rules.end()).size() < 3)
            return false;
        text = spelled;
        return true;
    };
    const SharedGrammar grammar = lr_exam_grammar(dice, wish, "E -> T + E | T\nT -> ( E ) | int\n", suits);
    return {"grammar", grammar_file_text(grammar->written), std::move(topic), text.value_or("( int ) + int")};
}

}  // namespace

ExerciseKinds bottom_up_exercises() {
    const auto word_kind = [](const char* topic, std::size_t steps_for_reduction,
                              bool allows_left_recursion) {
        return [=](Dice& dice, ExerciseSize size) {
            const std::size_t most_steps = by_size(size, 10U, 15U, 22U) + (steps_for_reduction - 1) * 4;
            return lr_word_exercise(dice, size, topic, most_steps, steps_for_reduction,
                                    allows_left_recursion);
        };
    };
    return {
        {"item-automaton-run", "Run the item automaton", "Top-down", word_kind("item-automaton", 2, false)},
        {"pushdown-run", "Run a pushdown automaton", "Bottom-up", pushdown_run_exercise},
        {"shift-reduce-run", "Shift and reduce", "Bottom-up", word_kind("shift-reduce", 1, true)},
        {"characteristic", "Characteristic automaton", "Bottom-up", characteristic_exercise},
        {"lr0", "LR(0) parser", "Bottom-up", lr0_exercise},
        {"slr1", "SLR(1) parser", "Bottom-up", slr1_exercise},
        {"lalr1", "LALR(1) parser", "Bottom-up", lalr1_exercise},
        {"lr1", "LR(1) parser", "Bottom-up", lr1_exercise},
        {"conflicts", "Find the conflicts", "Bottom-up", lr_conflicts_exercise},
        {"lr-parse", "Run an LR parser", "Bottom-up", word_kind("slr1", 1, true)}};
}

}  // namespace rcma::lab
