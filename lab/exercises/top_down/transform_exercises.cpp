// The exercises whose answer is another grammar.
#include <algorithm>
#include <set>

#include "lab/bottom_up/lr_table.hpp"
#include "lab/exercises/top_down/grammar_exercises.hpp"
#include "lab/transform/factoring.hpp"
#include "lab/transform/left_corners.hpp"
#include "lab/transform/left_recursion.hpp"
#include "lab/transform/lr_k_to_lr1.hpp"

namespace rcma::lab {
namespace {

std::ptrdiff_t steps_of_kind(const GrammarRewriting& rewriting, RewriteStep::Kind kind) {
    return std::count_if(rewriting.steps().begin(), rewriting.steps().end(),
                         [&](const RewriteStep& step) { return step.kind == kind; });
}

bool result_fits_paper(const GrammarRewriting& rewriting, ExerciseSize size) {
    return rewriting.written().rules.size() <= by_size(size, 9U, 13U, 18U);
}

bool has_common_prefix(const Grammar& grammar) {
    std::set<std::pair<Symbol, Symbol>> beginnings;
    return std::any_of(grammar.rules().begin(), grammar.rules().end(), [&](const Rule& rule) {
        return !rule.right.empty() && !beginnings.emplace(rule.left, rule.right.front()).second;
    });
}

GrammarWish wish_for_transformation(ExerciseSize size, bool allows_left_recursion) {
    GrammarWish wish = usual_grammar_wish(size, allows_left_recursion);
    wish.nonterminals = by_size(size, 2, 3, 4);
    return wish;
}

// It takes a second terminal to choose a reduction. Most grammars fail the first test, which is the quicker.
bool is_just_lr2(const SharedGrammar& grammar) {
    const auto has_conflicts = [&](int k) {
        const Result<LrTable, Refusal> table = canonical_table(grammar, k);
        return !table || !table->conflicts().empty();
    };
    return has_conflicts(1) && !has_conflicts(2);
}

// Gives one of the texts that has not been given before.
std::string take_one_of(Dice& dice, std::vector<std::string>& texts) {
    std::swap(texts[dice.below(texts.size())], texts.back());
    std::string text = std::move(texts.back());
    texts.pop_back();
    return text;
}

}  // namespace

// The small size has direct left recursion, the medium one has it twice or indirectly, and the large one
// indirectly. None hides it behind ε, which takes a long way round.
Exercise left_recursion_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const SharedGrammar& analysed) {
        const LeftCorners corners(analysed->grammar);
        const auto recursive =
            std::count(corners.is_left_recursive.begin(), corners.is_left_recursive.end(), true);
        if (corners.has_hidden_recursion || recursive < by_size(size, 1, 2, 2)) return false;
        const Rewritten rewritten = remove_left_recursion(analysed->written);
        if (!rewritten || !result_fits_paper(*rewritten, size)) return false;
        const bool is_indirect = steps_of_kind(*rewritten, RewriteStep::Kind::substitute_earlier) > 0;
        return by_size(size, !is_indirect, true, is_indirect);
    };
    return exercise_on_grammar(
        exam_grammar(dice, wish_for_transformation(size, true), suits, "S -> A a | b\nA -> A c | S d | e\n")
            ->written,
        "left-recursion");
}

// In the large size, a common beginning hides behind a nonterminal.
Exercise factoring_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const SharedGrammar& analysed) {
        const LeftCorners corners(analysed->grammar);
        if (std::count(corners.is_left_recursive.begin(), corners.is_left_recursive.end(), true) > 0)
            return false;
        if (!has_common_prefix(analysed->grammar)) return false;
        const Result<Factoring, Refusal> factoring = factor_left(analysed->written);
        if (!factoring || !factoring->undecided.empty() || !result_fits_paper(factoring->rewriting, size))
            return false;
        const auto substitutions = steps_of_kind(factoring->rewriting, RewriteStep::Kind::substitute_leading);
        return steps_of_kind(factoring->rewriting, RewriteStep::Kind::factor) >= by_size(size, 1, 2, 2) &&
               steps_of_kind(factoring->rewriting, RewriteStep::Kind::substitute_empty) == 0 &&
               by_size(size, substitutions == 0, true, substitutions > 0);
    };
    return exercise_on_grammar(exam_grammar(dice, wish_for_transformation(size, false), suits,
                                            "S -> a b A | a b | A\nA -> c A | a d\n")
                                   ->written,
                               "factoring");
}

Exercise lr_k_to_lr1_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const SharedGrammar& analysed) {
        if (!is_just_lr2(analysed)) return false;
        const Rewritten rewritten = transform_to_lr1(analysed->written);
        return rewritten && result_fits_paper(*rewritten, size);
    };
    return exercise_on_grammar(exam_grammar(dice, wish_for_transformation(size, true), suits,
                                            "S -> A b b | B b c\nA -> a A | a\nB -> a B | a\n")
                                   ->written,
                               "lr-k-to-lr1");
}

// Each nonterminal gets a shape of its own, in which Y is the next one, and the other capitals stand for
// terminals. The last shape leads back to the start.
Exercise rewriting_exercise(Dice& dice, ExerciseSize size) {
    std::vector<std::string> shapes{"Y (O Y)*",     "Y (P Y)* P?", "Y ((O | O) Y)*", "K Y (L Y)?",
                                    "(Y P)+",       "K Y+ L",      "O? Y (P Y)*",    "(O | K)* Y",
                                    "Y (O Y | L)?", "(K Y | A)+",  "A (O Y)? P",     "(Y O?)+"};
    const std::vector<std::string> last_shapes{"A | '(' S ')'", "A ('(' S? ')')?", "A | '[' S* ']'",
                                               "A ('[' S ']')*", "A+ | '(' S ')'"};
    std::map<char, std::vector<std::string>> terminals{
        {'O', {"'+'", "'-'", "'*'", "'/'", "'='", "'!'", "'&'"}},
        {'P', {"','", "';'", "'.'", "':'", "'@'"}},
        {'K', {"if", "do", "let", "for", "try"}},
        {'L', {"else", "end", "in", "of"}},
        {'A', {"id", "int", "str", "nil"}}};
    const std::string names = std::string("STUV").substr(0, by_size(size, 2, 3, 4));
    std::string text;
    for (std::size_t left = 0; left < names.size(); ++left) {
        text += names.substr(left, 1) + " -> ";
        for (const char role : left + 1 < names.size() ? take_one_of(dice, shapes) : dice.one_of(last_shapes))
            text += terminals.contains(role) ? take_one_of(dice, terminals[role])
                                             : std::string(1, role == 'Y' ? names[left + 1] : role);
        text += '\n';
    }
    return {"ebnf", text, "rewriting"};
}

}  // namespace rcma::lab
