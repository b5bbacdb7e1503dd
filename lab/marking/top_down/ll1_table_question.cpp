// The question for the LL(1) table. An answer may have the sets and the verdict too.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/grammar/notation.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/lookahead_examples.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/grammar/set_mistakes.hpp"
#include "lab/marking/top_down/class_claims.hpp"
#include "lab/marking/top_down/stated_ll1_table.hpp"
#include "lab/marking/top_down/top_down_assignments.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/topics/ll1_figures.hpp"

namespace rcma::lab {
namespace {

class Ll1TableQuestion : public Question {
public:
    explicit Ll1TableQuestion(SharedLl1 ll1)
        : ll1_(std::move(ll1)), grammar_(ll1_->analysed->grammar), table_(ll1_->table), reader_(grammar_) {}

    std::string task() const override {
        return "Construct the LL(1) lookahead table M, with all rules in each entry, and say whether the "
               "grammar is LL(1).";
    }
    std::string sample() const override { return "M[X, x] = X -> x Y\nM[Y, $] = 0, 1\nLL(1): no\n"; }

    std::string solution() const override {
        std::string text;
        for (const auto& [cell, rules] : table_.entries)
            text += fmt::format("{} = {}\n", cell_text(grammar_, cell), numbers_at(cell));
        return text + (table_.conflicts.empty() ? "LL(1): yes\n" : "LL(1): no\n");
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::vector<AnswerLine> lines = without_printed_lines(
            answer_lines(answer.text, {"Lookahead table", "Table", "Grammar", "Sets", "Conflicts"}),
            ll1_construction(ll1_), {"grammar", "conflicts"});
        if (lines.empty()) report_no_answer(*this, diagnostics);
        const std::vector<GrammarClassClaim> claims = take_class_claims(answer.text, lines, "LL(1)");
        const auto sets =
            read_lookahead_sets(reader_, take_set_lines(lines), LookaheadSetKind::first, diagnostics);
        const std::optional<StatedLl1Table> stated = read_ll1_table(reader_, lines, diagnostics);
        if (!sets || !stated) return Marking();

        Result<LookaheadSetMarking, Refusal> of_sets = mark_lookahead_sets(*ll1_->analysed, *sets);
        if (!of_sets) return of_sets.problem();
        Marking marking = std::move(of_sets->marking);
        const std::vector<Difference> differences = differences_of(*stated);
        marking.distance += differences.size();
        if (!marking.mistake && !differences.empty())
            marking.mistake = mistake_of(*std::min_element(differences.begin(), differences.end()));
        if (!marking.mistake)
            marking.mistake = wrong_class_claim(claims, "LL(1)", table_.conflicts.empty(), why_in_class());
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (grammar_.nonterminals().size() * grammar_.terminal_count() > max_blanks)
            return past_limit("the worksheet", max_blanks, "blanks");
        Result<std::vector<Worksheet>, Refusal> sheets =
            lookahead_set_worksheets(ll1_->analysed, reader_, LookaheadSetKind::follow);
        if (sheets) sheets->push_back(table_worksheet());
        return sheets;
    }

private:
    // The rule is in that cell of only one of the two tables. They are ordered as the rules are entered.
    struct Difference {
        RuleIndex rule = 0;
        bool is_extra = false;
        Ll1Cell cell;
        Span span;

        bool operator<(const Difference& other) const {
            return std::tuple(rule, is_extra, cell) < std::tuple(other.rule, other.is_extra, other.cell);
        }
    };

    std::string numbers_at(Ll1Cell cell) const {
        std::vector<std::string> numbers;
        for (const RuleIndex rule : table_.rules_at(cell))
            numbers.push_back(std::to_string(grammar_.rule(rule).number));
        return joined(numbers, " ");
    }

    void add_differences(Ll1Cell cell, const StatedLl1Entry& entry,
                         std::vector<Difference>& differences) const {
        std::set<RuleIndex> given;
        for (const StatedRule& stated : entry.rules) {
            given.insert(stated.rule);
            if (grammar_.rule(stated.rule).left != cell.nonterminal ||
                !table_.selections[stated.rule].all.contains(cell.terminal))
                differences.push_back({stated.rule, true, cell, stated.span});
        }
        for (const RuleIndex rule : table_.rules_at(cell)) {
            if (!given.contains(rule)) differences.push_back({rule, false, cell, entry.span});
        }
    }

    std::vector<Difference> differences_of(const StatedLl1Table& stated) const {
        std::vector<Difference> differences;
        for (const auto& [cell, entry] : stated) add_differences(cell, entry, differences);
        for (const auto& [cell, rules] : table_.entries) {
            if (!stated.contains(cell)) add_differences(cell, {}, differences);
        }
        return differences;
    }

    std::string why_entered(RuleIndex index, Symbol terminal) const {
        const Rule& rule = grammar_.rule(index);
        const std::string next = symbol_text(grammar_, terminal);
        if (!table_.is_by_follow(index, terminal))
            return fmt::format("{} is in First₁({})", next, symbols_text(grammar_, rule.right));
        return fmt::format(
            "{} is in Follow₁({}), and {}", next, grammar_.name(rule.left),
            rule.right.empty() ? "the right side is ε" : symbols_text(grammar_, rule.right) + " derives ε");
    }

    std::string why_not_entered(RuleIndex index, Ll1Cell cell) const {
        const Rule& rule = grammar_.rule(index);
        const std::string& row = grammar_.name(cell.nonterminal);
        if (rule.left != cell.nonterminal) return fmt::format("the row of {0} has only rules of {0}", row);
        const std::string next = symbol_text(grammar_, cell.terminal);
        const std::string right = symbols_text(grammar_, rule.right);
        if (table_.selections[index].is_empty)
            return fmt::format("{} is neither in First₁({}) nor in Follow₁({})", next, right, row);
        const bool follows = ll1_->analysed->sets.follow[rule.left].contains(cell.terminal);
        return fmt::format(
            "{} is not in First₁({}){}", next, right,
            follows ? fmt::format(", and Follow₁({}) counts only if the right side derives ε", row) : "");
    }

    std::string why_in_class() const {
        if (table_.conflicts.empty()) return "no entry of its table has two rules";
        return cell_text(grammar_, table_.conflicts.front()) + " has more than one rule";
    }

    Mistake mistake_of(const Difference& difference) const {
        const Ll1Cell cell = difference.cell;
        const std::string place = cell_text(grammar_, cell);
        const std::string rule = rule_text(grammar_, difference.rule);
        Mistake mistake{.span = difference.span};
        mistake.details["row"] = grammar_.name(cell.nonterminal);
        mistake.details["column"] = grammar_.name(cell.terminal);
        mistake.details[difference.is_extra ? "extra" : "missing"] = rule_name(grammar_, difference.rule);
        if (difference.is_extra) {
            mistake.message = fmt::format("{} does not belong in {}", rule, place);
            mistake.reason = why_not_entered(difference.rule, cell);
            return mistake;
        }
        mistake.message = fmt::format("{} lacks {}", place, rule);
        mistake.reason = why_entered(difference.rule, cell.terminal);
        if (const std::optional<Terminals> word =
                LookaheadExamples(*ll1_->analysed, cell.terminal).word_choosing(difference.rule)) {
            mistake.reason +=
                fmt::format("; the parse of {} needs this entry", symbols_text(grammar_, *word));
            mistake.witness = witness_text(grammar_, *word);
        }
        return mistake;
    }

    EntryMark mark_entry(Ll1Cell cell, std::string_view entry) const {
        Diagnostics diagnostics;
        const auto rules = read_ll1_entry(reader_, cell.nonterminal, piece_of(entry), diagnostics);
        if (!rules) return entry_with_error(diagnostics);
        std::vector<Difference> differences;
        add_differences(cell, {*rules}, differences);
        const std::string& row = grammar_.name(cell.nonterminal);
        const std::string next = symbol_text(grammar_, cell.terminal);
        if (differences.empty()) {
            std::vector<std::string> reasons;
            for (const RuleIndex rule : table_.rules_at(cell))
                reasons.push_back(why_entered(rule, cell.terminal));
            if (!reasons.empty()) return entry_right_since(joined(reasons, "; also "));
            return entry_right_since(fmt::format("no rule of {} can begin with {}, {}", row, next,
                                                 ll1_->analysed->sets.empty[cell.nonterminal]
                                                     ? fmt::format("which is not in Follow₁({}) either", row)
                                                     : "and none derives ε"));
        }
        const Difference& first = differences.front();
        if (first.is_extra)
            return entry_wrong_since(fmt::format("{} does not belong here, since {}",
                                                 rule_text(grammar_, first.rule),
                                                 why_not_entered(first.rule, cell)));
        return entry_wrong_since(
            table_.is_by_follow(first.rule, cell.terminal)
                ? fmt::format("a rule is missing; {} is in Follow₁({}), so each right side that derives ε "
                              "belongs here",
                              next, row)
                : fmt::format("a rule is missing whose right side can begin with {}", next));
    }

    Worksheet table_worksheet() const {
        Worksheet sheet{"Lookahead table",
                        "Type the number of each rule that belongs in the entry, or the rule, as in X -> y "
                        "Z. Leave an entry with no rule empty.",
                        {numbered_grammar_aid(grammar_), finished_figure(**ll1_construction(ll1_), "sets")}};
        std::vector<Symbol> columns;
        sheet.table = {.heading = {Phrases{{"M"}}}, .is_centred = true};
        for (Symbol terminal = 1; terminal <= grammar_.terminal_count(); ++terminal) {
            columns.push_back(terminal < grammar_.terminal_count() ? terminal : end_of_input);
            sheet.table.heading.push_back({symbol_phrase(grammar_, columns.back())});
        }
        for (const Symbol nonterminal : grammar_.nonterminals()) {
            if (grammar_.rules_of(nonterminal).empty()) continue;
            Table::Row& row = sheet.table.rows.emplace_back(1, Phrases{symbol_phrase(grammar_, nonterminal)});
            for (const Symbol terminal : columns) {
                const Ll1Cell cell{nonterminal, terminal};
                sheet.blanks.push_back(
                    {sheet.table.rows.size() - 1, row.size(), cell_text(grammar_, cell), numbers_at(cell),
                     [cell, this](std::string_view entry) { return mark_entry(cell, entry); }});
                row.emplace_back();
            }
        }
        return sheet;
    }

    SharedLl1 ll1_;
    const Grammar& grammar_;
    const Ll1Table& table_;
    GrammarAnswerReader reader_;
};

bool resembles_ll1_table(const Grammar& grammar, const Submission& answer) {
    const GrammarAnswerReader reader(grammar);
    const std::vector<AnswerLine> lines = lines_at_a_glance(answer);
    return std::any_of(lines.begin(), lines.end(),
                       [&](const AnswerLine& line) { return is_ll1_table_line(reader, line.piece); });
}

}  // namespace

Assignment ll1_table_assignment(const SharedGrammar& grammar) {
    return {
        .topic = "ll1",
        .ask = [=](const Options&, std::string_view) -> Asked {
            const Result<SharedLl1, Refusal> ll1 = analyse_ll1(grammar);
            return ll1 ? ask<Ll1TableQuestion>(*ll1) : ll1.problem();
        },
        .resembles = [=](const Submission& answer) { return resembles_ll1_table(grammar->grammar, answer); }};
}

}  // namespace rcma::lab
