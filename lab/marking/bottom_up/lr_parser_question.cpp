// The questions for an LR parser's automaton and table, and for its conflicts.
#include <fmt/core.h>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_conflict_marking.hpp"
#include "lab/marking/bottom_up/lr_questions.hpp"
#include "lab/marking/bottom_up/lr_witness.hpp"
#include "lab/marking/bottom_up/lr_worksheets.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// This counts the entries that are not empty, the edges, and the lookaheads of the kernels.
constexpr std::size_t max_marked_lr_entries = 1'000'000;

std::optional<Refusal> too_large_to_mark(const LrTable& table) {
    Effort entries(max_marked_lr_entries);
    for (const LrStateIndex state : table.row_order()) {
        entries.add(table.filled_columns(state).members().size() + table.state(state).transitions.size());
        for (const LrItem& each : table.state(state).kernel) entries.add(each.lookaheads.members().size());
        if (entries.is_past_limit())
            return past_limit("marking the parser", max_marked_lr_entries, "entries");
    }
    return std::nullopt;
}

void add_lr_witness(const Grammar& grammar, const LrWitness& witness, Mistake& mistake) {
    using Kind = LrWitness::Kind;
    mistake.witness = witness_text(grammar, witness.word);
    const std::string word = witness.word.empty() ? "the empty word" : quote(*mistake.witness);
    mistake.reason +=
        witness.kind == Kind::other_actions        ? "; so the answer's parser takes other actions on " + word
        : witness.kind == Kind::rejected_by_answer ? "; so the answer's parser wrongly rejects " + word
                                                   : "; so the answer's parser wrongly accepts " + word;
    mistake.details["effect"] = witness.kind == Kind::other_actions        ? "other_actions"
                                : witness.kind == Kind::rejected_by_answer ? "rejects"
                                                                           : "accepts";
}

// What both questions share. Each marks all that an answer says, and they differ in what it must say.
class LrConstructionQuestion : public Question {
public:
    LrConstructionQuestion(SharedLrTable table, SharedLrTable lr0)
        : table_(std::move(table)), lr0_(std::move(lr0)), parts_(*table_) {}

protected:
    const LrTable& table() const { return *table_; }
    const LrTable& lr0() const { return *lr0_; }
    const LrPartReader& parts() const { return parts_; }

    Marking mark_stated(const LrAnswer& answer, bool needs_conflicts) const {
        Marking marking = mark_parts(answer, needs_conflicts);
        if (marking.mistake) return marking;
        const bool is_in_class = table_->conflicts().empty();
        const std::string reason = is_in_class ? "no entry of its table is asked for two actions"
                                               : "an entry of its table is asked for two actions";
        marking.mistake = wrong_class_claim(answer.claims, method_name(*table_), is_in_class, reason);
        if (marking.mistake) marking.distance = 1;
        return marking;
    }

    Marking mark_parts(const LrAnswer& answer, bool needs_conflicts) const {
        if (!answer.describes_states()) return mark_lr_conflicts(table_, parts_, answer, nullptr);
        const LrItemStyle style = item_style_of(*table_, answer);
        const LrStateLooks looks(*table_, answer, style);
        LrComparison compared = compare_by_walk(*table_, answer, style, looks);
        if (compared.mistake && compared.fault) {
            if (const std::optional<LrWitness> witness =
                    lr_witness(*table_, answer, looks, compared, *compared.fault))
                add_lr_witness(table_->grammar(), *witness, *compared.mistake);
        }
        const bool has_conflicts = needs_conflicts || !answer.conflicts.empty() || answer.denial;
        if (compared.mistake || !has_conflicts) return {std::move(compared.mistake), compared.distance};
        return mark_lr_conflicts(table_, parts_, answer, &compared);
    }

    // The table is the largest of the worksheets.
    std::optional<Refusal> too_many_blanks() const {
        const std::size_t columns =
            table_->automaton().lookaheads.size() + table_->grammar().nonterminals().size();
        if (table_->automaton().states.size() * columns <= max_blanks) return std::nullopt;
        return past_limit("the worksheet", max_blanks, "blanks");
    }

private:
    SharedLrTable table_;
    SharedLrTable lr0_;
    LrPartReader parts_;
};

class LrParserQuestion final : public LrConstructionQuestion {
public:
    LrParserQuestion(const SharedLrTable& table, const SharedLrTable& lr0)
        : LrConstructionQuestion(table, lr0), lr0_parts_(*lr0) {}

    std::string task() const override {
        const bool is_slr = table().method() == LrMethod::slr1;
        return fmt::format(
            "Add the rule {}, and construct the {} automaton and the {}table of actions and gotos. {}",
            rule_text(table().grammar(), start_rule), is_slr ? "LR(0)" : method_name(table()),
            is_slr ? "SLR(1) " : "",
            table().grammar().has_precedences() && table().method() != LrMethod::lr0
                ? "Enter all actions that the precedences leave."
                : "Where there is a conflict, enter all its actions.");
    }

    std::string sample() const override {
        return fmt::format(
            "q7: X -> x . Y{0}; Y -> x .{0}\nq7 --Y--> q8\n\n   | x  | y   | $   | Y\nq7 | s9 | Y,1 | Y,1 | "
            "q8\n",
            has_item_lookaheads(table()) ? ", {$, y}" : "");
    }

    std::string solution() const override {
        std::string text;
        for (const LrStateIndex state : table().row_order()) {
            const std::string name = state_name(table(), state);
            text += fmt::format("{}: {}\n", name, typed_lr_items(table(), table().state(state).kernel));
            for (const auto [symbol, target] : table().state(state).transitions)
                text += fmt::format("{} --{}--> {}\n", name, symbol_text(table().grammar(), symbol),
                                    state_name(table(), target));
        }
        Table actions = std::get<Table>(whole_lr_table(table()).content);
        actions.rows.insert(actions.rows.begin(), actions.heading);
        for (const Table::Row& row : actions.rows) {
            std::vector<std::string> cells;
            for (const Phrases& cell : row) cells.push_back(text_of(cell));
            text += joined(cells, " | ") + "\n";
        }
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const LrAnswer stated = read_lr_answer(parts(), answer.text, diagnostics);
        if (diagnostics.has_errors()) return Marking{};
        if (!stated.describes_states()) {
            return Marking{
                Mistake{
                    "the answer has neither an automaton nor a table",
                    "give the states with their items and edges, or the table of actions and gotos, or both"},
                table().automaton().states.size()};
        }
        Marking marking = mark_stated(stated, false);
        if (!marking.mistake && !stated.has_actions)
            diagnostics.warning(partial_answer, {},
                                "the answer has no table of actions, so only its automaton has been marked");
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (std::optional<Refusal> refusal = too_many_blanks()) return std::move(*refusal);
        if (table().method() != LrMethod::lalr1)
            return std::vector{lr_automaton_worksheet(parts()), lr_table_worksheet(parts())};
        return std::vector{lr_automaton_worksheet(lr0_parts_), lalr_lookahead_worksheet(parts(), lr0()),
                           lr_table_worksheet(parts())};
    }

private:
    LrPartReader lr0_parts_;
};

class LrConflictsQuestion final : public LrConstructionQuestion {
public:
    using LrConstructionQuestion::LrConstructionQuestion;

    std::string task() const override {
        return fmt::format(
            "Find the conflicts of the LALR(1) table{}. Give the state, the terminal and the sort of each, "
            "or write 'none'.",
            table().grammar().has_precedences() ? ", also those that precedences settle" : "");
    }
    std::string sample() const override { return "q70 on x: shift-reduce\nq71 on y, $: reduce-reduce\n"; }
    std::vector<Figure> givens() const override { return {whole_lr_automaton(lr0())}; }

    std::string solution() const override {
        std::string text;
        for (const LrConflict& conflict : table().conflicts()) {
            text += fmt::format("{} on {}: {}\n", state_name(table(), conflict.state),
                                column_text(table(), conflict.lookahead), conflict_kind(conflict));
        }
        return text.empty() ? "none\n" : text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const LrAnswer stated = read_lr_answer(parts(), answer.text, diagnostics);
        if (diagnostics.has_errors()) return Marking{};
        if (stated.conflicts.empty() && !stated.denial)
            return Marking{Mistake{"the answer names no conflict", "if there is none, write 'none'"},
                           1 + table().conflicts().size()};
        return mark_stated(stated, true);
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (std::optional<Refusal> refusal = too_many_blanks()) return std::move(*refusal);
        return std::vector{lr_conflict_worksheet(parts(), lr0())};
    }
};

template <typename SomeQuestion>
Asked ask_about_table(const SharedLrTable& table, const LazyLrTable& lr0) {
    if (!*lr0) return lr0->problem();
    if (std::optional<Refusal> refusal = too_large_to_mark(*table)) return std::move(*refusal);
    return ask<SomeQuestion>(table, **lr0);
}

}  // namespace

Asked ask_for_lr_parser(const SharedLrTable& table, const LazyLrTable& lr0) {
    return ask_about_table<LrParserQuestion>(table, lr0);
}

Asked ask_for_lr_conflicts(const SharedLrTable& table, const LazyLrTable& lr0) {
    return ask_about_table<LrConflictsQuestion>(table, lr0);
}

}  // namespace rcma::lab
