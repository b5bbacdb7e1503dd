// The question for a word's leftmost or rightmost derivation.
#include <fmt/core.h>

#include <algorithm>

#include "lab/derivation/earley.hpp"
#include "lab/derivation/topics/derivation_topics.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/derivation_marking.hpp"
#include "lab/marking/grammar/followed_derivation.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"

namespace rcma::lab {
namespace {

class DerivationQuestion : public Question {
public:
    // A word that the grammar does not derive has no tree.
    DerivationQuestion(SharedGrammar analysed, DerivationOrder order, std::string_view word,
                       std::optional<ParseTree> tree, bool has_one_tree)
        : analysed_(std::move(analysed)),
          grammar_(analysed_->grammar),
          reader_(grammar_),
          order_(order),
          text_(word),
          word_(read_word(grammar_, word)),
          tree_(std::move(tree)),
          has_one_tree_(has_one_tree) {}

    std::string task() const override {
        return fmt::format("Give a {} derivation of the word '{}', or say that it is rejected.",
                           derivation_order_name(order_), text_);
    }
    std::string sample() const override {
        return order_ == DerivationOrder::leftmost ? "X => Y Z => y Z => y z\n" : "X => Y Z => Y z => y z\n";
    }
    std::string solution() const override {
        return tree_ ? derivation_answer_text(grammar_, *tree_, order_) : "rejected\n";
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::vector<std::string_view> headings = derivation_headings();
        headings.emplace_back("What could come there");
        const std::vector<AnswerLine> all = answer_lines(answer.text, headings);
        const std::vector<AnswerLine> lines =
            without_printed_lines(all, derivation_topic(analysed_, order_).run({}, text_), {"expected"});
        std::optional<StatedDerivations> stated = read_derivations(reader_, lines, diagnostics);
        if (!stated) return Marking();
        if (const std::optional<StatedAcceptance> verdict = acceptance_in_title(answer.text))
            stated->verdicts.push_back(*verdict);
        // For a rejected word, what is printed is the whole answer.
        if (tree_ ? lines.empty() : all.empty() && stated->verdicts.empty())
            report_no_answer(*this, diagnostics);
        Result<Marking, Refusal> marking =
            mark_derivations({*analysed_, reader_, word_, order_, tree_.has_value()}, *stated);
        if (!marking || marking->mistake || !tree_ || has_derivation(*stated)) return marking;
        const std::string_view order = derivation_order_name(order_);
        return Marking{Mistake{fmt::format("the {} derivation is missing", order),
                               fmt::format("each of its steps replaces the {} nonterminal", order)},
                       1};
    }

    // The rows follow one tree, so where a word has several, or none, the student writes freely.
    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        Worksheet sheet{
            order_ == DerivationOrder::leftmost ? "Leftmost derivation" : "Rightmost derivation",
            "Type the sentential forms with => between them, or rejected if there is no derivation.",
            {numbered_grammar_aid(grammar_)}};
        if (!tree_ || !has_one_tree_) return {{std::move(sheet)}};
        const std::vector<RuleIndex> rules = derivation_of(*tree_, order_);
        if (rules.size() > max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        sheet.instruction = fmt::format(
            "Type the rule for the {} nonterminal that leads on to the word, as in X -> y Z, or its number.",
            derivation_order_name(order_));
        sheet.is_stepwise = true;
        sheet.table.heading = {Phrases{{"Step"}}, Phrases{{"Sentential form"}}, Phrases{{"Rule"}}};
        DerivedForm form(grammar_, order_);
        for (const RuleIndex rule : rules) {
            const std::size_t row = sheet.table.rows.size();
            sheet.table.rows.push_back({Phrases{{std::to_string(row + 1)}},
                                        Phrases{{symbols_text(grammar_, form.symbols())}}, Phrases{}});
            sheet.blanks.push_back(
                {row, 2, fmt::format("Step {}", row + 1), rule_text(grammar_, rule),
                 [=, this](std::string_view entry) { return mark_step(form, rule, entry); }});
            form.apply(rule);
        }
        sheet.table.rows.push_back(
            {Phrases{{""}}, Phrases{{symbols_text(grammar_, form.symbols())}}, Phrases{}});
        return {{std::move(sheet)}};
    }

private:
    // A tree stands for both of its derivations.
    bool has_derivation(const StatedDerivations& stated) const {
        return !stated.trees.empty() || std::any_of(stated.derivations.begin(), stated.derivations.end(),
                                                    [&](const StatedDerivation& each) {
                                                        return each.order.value_or(order_) == order_;
                                                    });
    }

    EntryMark mark_step(DerivedForm form, RuleIndex right, std::string_view entry) const {
        const Symbol next = grammar_.rule(right).left;
        Diagnostics diagnostics;
        const std::optional<RuleIndex> rule = reader_.rule(piece_of(entry), diagnostics, next);
        if (!rule) return entry_with_error(diagnostics);
        if (grammar_.rule(*rule).left != next)
            return entry_wrong_since(fmt::format("the {} nonterminal is {}, and not {}",
                                                 derivation_order_name(order_), grammar_.name(next),
                                                 grammar_.name(grammar_.rule(*rule).left)));
        form.apply(*rule);
        const auto why = why_dead_end(*analysed_, form.symbols(), terminals_of_word(word_));
        if (*rule != right)
            return entry_wrong_since(why ? why->value_or("it does not lead to the word") : why.error());
        return entry_right_since(fmt::format("it gives {}, which {} the word",
                                             symbols_text(grammar_, form.symbols()),
                                             form.next() ? "still derives" : "is"));
    }

    SharedGrammar analysed_;
    const Grammar& grammar_;
    GrammarAnswerReader reader_;
    DerivationOrder order_;
    std::string text_;
    Word word_;
    std::optional<ParseTree> tree_;
    bool has_one_tree_;
};

Asked ask_for_derivation(const SharedGrammar& analysed, DerivationOrder order, std::string_view word) {
    const Result<EarleyParse, Refusal> parse =
        parse_by_earley(*analysed, terminals_of_word(read_word(analysed->grammar, word)));
    if (!parse) return parse.problem();
    const std::optional<ParseForest::Index> root = parse->root;
    if (!root) return ask<DerivationQuestion>(analysed, order, word, std::nullopt, false);
    Result<ParseTree, Refusal> tree = tree_of(analysed->grammar, parse->forest, *root, WhichTree::first);
    if (!tree) return tree.problem();
    return ask<DerivationQuestion>(analysed, order, word, std::move(*tree),
                                   count_trees(parse->forest, *root).count == 1);
}

// A parser's run has derivations too, but a stack or actions beside them.
bool resembles_derivation(const Grammar& grammar, const Submission& answer) {
    if (has_cell_starting(answer, {"stack"})) return false;
    const std::vector<AnswerLine> lines = lines_at_a_glance(answer, derivation_headings());
    const auto tells = [](const AnswerLine& line) {
        return !line.heading.empty() || has_derivation_arrow(line.piece);
    };
    Diagnostics unheard;
    return std::any_of(lines.begin(), lines.end(), tells) ||
           has_cell_starting(answer, {"whatcouldcomethere"}) ||
           (!lines.empty() && read_derivations(GrammarAnswerReader(grammar), lines, unheard));
}

}  // namespace

Assignment derivation_assignment(const SharedGrammar& grammar, DerivationOrder order) {
    return {.topic = order == DerivationOrder::leftmost ? "derivation" : "rightmost",
            .is_about_word = true,
            .ask = [=](const Options&,
                       std::string_view word) { return ask_for_derivation(grammar, order, word); },
            .resembles =
                [=](const Submission& answer) { return resembles_derivation(grammar->grammar, answer); }};
}

}  // namespace rcma::lab
