// The question for a grammar with the file's words.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/ebnf/rewriting.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/grammar/warnings.hpp"
#include "lab/marking/grammar/grammar_answers.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/transform/grammar_demands.hpp"
#include "lab/marking/transform/transform_assignments.hpp"
#include "lab/marking/transform/word_comparison.hpp"
#include "lab/transform/factoring.hpp"
#include "lab/transform/left_recursion.hpp"
#include "lab/transform/lr_k_to_lr1.hpp"

namespace rcma::lab {
namespace {

struct GrammarTask {
    std::string title;
    std::string task;
    WrittenGrammar solution;
    DemandCheck (*demand)(const SharedGrammar&) = nullptr;
    bool takes_ebnf = true;  // An answer with that ending is rewritten first.
};

bool have_same_rules(const WrittenGrammar& one, const WrittenGrammar& other) {
    const auto rules_in = [](const WrittenGrammar& grammar) {
        std::set<std::pair<std::string_view, std::vector<std::string>>> rules;
        for (const WrittenGrammar::Rule& rule : grammar.rules) rules.emplace(rule.left, rule.right);
        return rules;
    };
    return one.start == other.start && rules_in(one) == rules_in(other);
}

class TransformQuestion : public Question {
public:
    TransformQuestion(SharedGrammar analysed, GrammarTask task)
        : analysed_(std::move(analysed)), task_(std::move(task)) {}

    std::string task() const override { return task_.task; }
    std::string sample() const override { return "X -> y X'\nX' -> x X' | eps\n"; }
    std::string solution() const override { return grammar_file_text(task_.solution); }

    // The first rule's left side is the start. But where the lines have been reordered, another may be meant.
    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::optional<WrittenGrammar> written = read(answer, diagnostics);
        if (!written) return Marking();
        const std::string own_start = written->start;
        std::optional<Outcome> best;
        for (const std::string& start : likely_starts(*written)) {
            written->start = start;
            Diagnostics unheard;
            const SharedGrammar stated = analyse_and_warn(*written, answer.text, unheard);
            if (!stated) break;
            Result<Outcome, Refusal> outcome = outcome_of(stated);
            if (!outcome) return outcome.problem();
            if (!best || outcome->has_same_words) best = std::move(*outcome);
            if (best->has_same_words) break;
        }
        if (best) written->start = best->stated->written.start;
        if (!analyse_and_warn(*written, answer.text, diagnostics) || !best) return Marking();
        if (written->start != own_start) {
            diagnostics
                .warning("start-symbol", {main_file, 0, 0},
                         quote(written->start) + " is taken as the start symbol")
                .note("its rules should come first");
        }
        if (best->mistake) return Marking{best->mistake, 1};
        if (best->compared_length) {
            diagnostics
                .warning(
                    "bounded-comparison", {main_file, 0, 0},
                    fmt::format("the words are the same up to length {}, and longer ones were only sampled",
                                *best->compared_length))
                .note("whether two grammars have the same language is undecidable");
        }
        return Marking();
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return {{{task_.title,
                  "Type the whole grammar, the start symbol's rules first, as in X -> y X' and X' -> x X' | "
                  "eps."}}};
    }

private:
    struct Outcome {
        SharedGrammar stated;
        bool has_same_words = true;
        std::optional<std::size_t> compared_length;  // It has none if the words are known to be the same.
        std::optional<Mistake> mistake;
    };

    std::optional<WrittenGrammar> read(const Submission& answer, Diagnostics& diagnostics) const {
        if (answer.ending == "ebnf" && task_.takes_ebnf) {
            const std::optional<RegularGrammar> regular = read_ebnf(answer.text, diagnostics);
            return regular ? std::optional(rewrite(*regular, EqualParts::shared).grammar) : std::nullopt;
        }
        // With --figure, the rules are printed under a heading. Pasted ones may stand in a fence.
        const std::vector<AnswerLine> lines =
            answer_lines(answer.text, {"Result", "Plain grammar", "Grammar"});
        const bool is_framed = (!lines.empty() && !lines.front().heading.empty()) ||
                               piece_of(answer.text).text.starts_with("```");
        return is_framed ? read_grammar(with_only_lines(answer.text, lines), diagnostics)
                         : read_grammar(answer.text, diagnostics);
    }

    // They are the answer's own, the file's, and one that no rule uses. Of those, one that reaches the others
    // comes first, since its mistake is the one to tell.
    std::vector<std::string> likely_starts(WrittenGrammar written) const {
        std::set<std::string_view> used;
        for (const WrittenGrammar::Rule& rule : written.rules)
            used.insert(rule.right.begin(), rule.right.end());
        std::vector<std::string> starts{written.start};
        const auto add_first = [&](const auto& suits) {
            const auto found = std::find_if(written.rules.begin(), written.rules.end(), suits);
            if (found != written.rules.end() && std::count(starts.begin(), starts.end(), found->left) == 0)
                starts.push_back(found->left);
        };
        add_first([&](const WrittenGrammar::Rule& rule) { return rule.left == analysed_->written.start; });
        add_first([&](const WrittenGrammar::Rule& rule) { return !used.contains(rule.left); });
        const bool is_own_the_files = written.start == analysed_->written.start;
        std::stable_partition(starts.begin(), starts.end(), [&](const std::string& start) {
            written.start = start;
            const Grammar grammar(written);
            return is_own_the_files ||
                   reachable_symbols(grammar).findings.size() == grammar.nonterminals().size();
        });
        return starts;
    }

    Result<Outcome, Refusal> outcome_of(const SharedGrammar& stated) const {
        Outcome outcome{stated};
        if (!have_same_rules(stated->written, task_.solution) &&
            !have_same_rules(stated->written, analysed_->written)) {
            const Result<GrammarComparison, Refusal> comparison = compare_grammar_words(*analysed_, *stated);
            if (!comparison) return comparison.problem();
            if (const auto& difference = comparison->difference)
                return Outcome{stated, false, std::nullopt, mistake_of(*stated, *difference)};
            outcome.compared_length = comparison->complete_length;
        }
        if (task_.demand == nullptr) return outcome;
        DemandCheck check = task_.demand(stated);
        if (!check) return check.problem();
        outcome.mistake = std::move(*check);
        return outcome;
    }

    Mistake mistake_of(const AnalysedGrammar& stated, const GrammarComparison::Difference& difference) const {
        const AnalysedGrammar& deriving = difference.is_of_first ? *analysed_ : stated;
        const std::string word = symbols_text(deriving.grammar, difference.word);
        Mistake mistake{difference.is_of_first ? "the answer does not derive " + word
                                               : fmt::format("the answer derives {}, but must not", word),
                        difference.is_of_first
                            ? "the given grammar does, and the two must have the same words"
                            : "the given grammar does not, and the two must have the same words",
                        {},
                        witness_text(deriving.grammar, difference.word)};
        mistake.details["derived_by"] = difference.is_of_first ? "file" : "answer";
        return mistake;
    }

    SharedGrammar analysed_;
    GrammarTask task_;
};

Assignment grammar_assignment(std::string topic, const SharedGrammar& grammar,
                              std::function<Result<GrammarTask, Refusal>()> make_task) {
    return {.topic = std::move(topic),
            .ask = [grammar, make_task = std::move(make_task)](const Options&, std::string_view) -> Asked {
                if (grammar->grammar.rules_of(grammar->grammar.start()).empty())
                    return Refusal{Refusal::Cause::unsuited, "the language is empty",
                                   "give the start symbol a rule that derives a word"};
                Result<GrammarTask, Refusal> task = make_task();
                return task ? ask<TransformQuestion>(grammar, std::move(*task)) : task.problem();
            }};
}

bool resembles_grammar(const Submission& answer) {
    if (answer.ending == "grammar" || answer.ending == "ebnf" || answer.ending == "y") return true;
    const std::vector<AnswerLine> lines = lines_at_a_glance(answer, {"Result", "Plain grammar", "Grammar"});
    if (lines.empty()) return false;
    const std::vector<AnswerPiece> sides = split_at_arrows(lines.front().piece, rule_arrows());
    const bool starts_with_rule = lines.front().piece.text.starts_with('%') ||
                                  (sides.size() > 1 && words_of(sides.front()).size() == 1);
    return starts_with_rule &&
           !has_cell_starting(answer, {"ll2", "ll3", "ll4", "productive", "unproductive", "unreachable"});
}

}  // namespace

Assignment language_of_grammar_assignment(const SharedGrammar& grammar) {
    Assignment assignment = grammar_assignment("", grammar, [=] {
        return GrammarTask{"Grammar", "Give a grammar that derives the same words.", grammar->written};
    });
    assignment.resembles = resembles_grammar;
    return assignment;
}

Assignment left_recursion_assignment(const SharedGrammar& grammar) {
    return grammar_assignment("left-recursion", grammar, [=]() -> Result<GrammarTask, Refusal> {
        const Rewritten rewritten = remove_left_recursion(grammar->written);
        if (!rewritten) return rewritten.problem();
        return GrammarTask{"Left recursion",
                           "Give a grammar for the same language in which no nonterminal is left-recursive.",
                           rewritten->written(), demand_no_left_recursion};
    });
}

// A common beginning that hides behind nonterminals cannot always be brought out. It is asked for where the
// lab's own factoring has managed that.
Assignment factoring_assignment(const SharedGrammar& grammar) {
    return grammar_assignment("factoring", grammar, [=]() -> Result<GrammarTask, Refusal> {
        const Result<Factoring, Refusal> factoring = factor_left(grammar->written);
        if (!factoring) return factoring.problem();
        WrittenGrammar solution = factoring->rewriting.written();
        const bool is_thorough = !demand_no_common_first(analyse(solution))->has_value();
        return GrammarTask{
            "Left factoring",
            fmt::format("Left-factor the grammar: give one for the same language in which no two rules of a "
                        "nonterminal {}.",
                        is_thorough ? "can begin with the same terminal" : "begin with the same symbol"),
            std::move(solution), is_thorough ? demand_no_common_first : demand_no_common_prefix};
    });
}

Assignment lr_k_to_lr1_assignment(const SharedGrammar& grammar) {
    return grammar_assignment("lr-k-to-lr1", grammar, [=]() -> Result<GrammarTask, Refusal> {
        const Rewritten rewritten = transform_to_lr1(grammar->written);
        if (!rewritten) return rewritten.problem();
        return GrammarTask{"LR(k) to LR(1)", "Give an LR(1) grammar for the same language.",
                           rewritten->written(), demand_lr1};
    });
}

Assignment rewriting_assignment(const SharedGrammar& grammar) {
    return grammar_assignment("rewriting", grammar, [=] {
        return GrammarTask{"Rewriting",
                           "Give a plain grammar for the same language, with no operator but the | between a "
                           "nonterminal's rules.",
                           grammar->written, nullptr, false};
    });
}

}  // namespace rcma::lab
