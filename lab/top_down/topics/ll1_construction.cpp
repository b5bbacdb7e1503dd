// Fills the LL(1) table rule by rule, and then goes through its conflicts.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/top_down/topics/ll1_figures.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

// Step i enters rule i. The conflicts have the steps after those, and the last step gives the result.
class Ll1Construction : public Construction {
public:
    explicit Ll1Construction(SharedLl1 ll1)
        : ll1_(std::move(ll1)), grammar_(ll1_->analysed->grammar), sets_(ll1_->analysed->sets) {}

    std::size_t last_step() const override { return rule_steps() + ll1_->conflicts.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) {
            return {Remark::Kind::done,
                    "M[B, w] names the rule for B when w comes next: rule B → γ goes under each w in "
                    "First₁(γ) ⊙₁ "
                    "Follow₁(B)."};
        }
        if (const std::optional<RuleIndex> rule = rule_at(step))
            return {Remark::Kind::done, entry_sentence(*rule)};
        if (const Ll1Conflict* conflict = conflict_at(step)) {
            return {Remark::Kind::done, conflict_sentence(*conflict)};
        }
        return result();
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Ll1Conflict* conflict = conflict_at(viewpoint.step);
        const std::optional<RuleIndex> rule = conflict != nullptr ? conflict->taken : rule_at(viewpoint.step);
        const auto mark_of_rule = [&](RuleIndex each) {
            if (conflict == nullptr) return each == rule ? Mark::current : Mark::none;
            return each == conflict->taken || each == conflict->other ? Mark::current : Mark::none;
        };
        std::vector<Figure> figures{
            table_figure(viewpoint),
            grammar_figure(grammar_, mark_of_rule, rule.value_or(start_rule), viewpoint, Figure::Place::side),
            sets_figure(viewpoint)};
        if (!ll1_->conflicts.empty()) figures.push_back(conflicts_figure(viewpoint));
        return figures;
    }

private:
    std::size_t rule_steps() const { return grammar_.rules().size() - 1; }

    std::optional<RuleIndex> rule_at(std::size_t step) const {
        if (step == 0 || step > rule_steps()) return std::nullopt;
        return static_cast<RuleIndex>(step);
    }

    const Ll1Conflict* conflict_at(std::size_t step) const {
        return step > rule_steps() && step < last_step() ? &ll1_->conflicts[step - rule_steps() - 1]
                                                         : nullptr;
    }

    std::string entry_sentence(RuleIndex index) const {
        const Rule& rule = grammar_.rule(index);
        const Ll1Table::Selection& selection = ll1_->table.selections[index];
        const std::string first = fmt::format("First₁({}) = {}", symbols_text(grammar_, rule.right),
                                              first_text(grammar_, selection.first, selection.is_empty));
        const std::string entered = fmt::format("Enter {} for {}", rule.number, rule_text(grammar_, index));
        const std::string follow = fmt::format("Follow₁({}) = {}", grammar_.name(rule.left),
                                               terminals_text(grammar_, sets_.follow[rule.left]));
        if (!selection.is_empty)
            return fmt::format("{} under {}, the terminals that it can start with.", entered, first);
        if (rule.right.empty()) {
            return fmt::format("{} under {}: the rule reads nothing, so what follows decides.", entered,
                               follow);
        }
        return fmt::format("{} under {}: {} has ε, so {} counts too.", entered,
                           terminals_text(grammar_, selection.all), first, follow);
    }

    std::string reason(const Ll1Conflict& conflict) const {
        const std::string taken = rule_text(grammar_, conflict.taken);
        const std::string other = rule_text(grammar_, conflict.other);
        const std::string terminal = symbol_text(grammar_, conflict.cell.terminal);
        const std::string follows =
            fmt::format("{} is in Follow₁({})", terminal, grammar_.name(conflict.cell.nonterminal));
        switch (conflict.cause) {
        case Ll1Conflict::Cause::first_first:
            return fmt::format("{} and {} can both start with {}", taken, other, terminal);
        case Ll1Conflict::Cause::first_follow:
            return fmt::format("{} can start with {}, and {} fits too, since {}", taken, terminal, other,
                               follows);
        case Ll1Conflict::Cause::follow_follow:
            return fmt::format("{} and {} both derive ε, and {}", taken, other, follows);
        }
        RCMA_UNREACHABLE("every cause has its reason");
    }

    std::string conflict_sentence(const Ll1Conflict& conflict) const {
        const std::string example = example_text(grammar_, conflict);
        return fmt::format("Conflict in {}: {}.{}", cell_text(grammar_, conflict.cell), reason(conflict),
                           example.empty() ? "" : fmt::format(" A shortest input to it is {}.", example));
    }

    Remark result() const {
        if (ll1_->conflicts.empty()) {
            return {Remark::Kind::success,
                    "No entry has two rules, so the next terminal always decides: the grammar is LL(1)."};
        }
        const std::string conflicts = counted(static_cast<long long>(ll1_->conflicts.size()), "conflict");
        if (ll1_->left_recursive.empty()) {
            return {Remark::Kind::failure,
                    fmt::format("The table has {}, so the grammar is not LL(1).", conflicts)};
        }
        return {Remark::Kind::failure,
                fmt::format("The table has {}. {}, so the grammar is not LL(k) for any k.", conflicts,
                            left_recursion_text(grammar_, ll1_->left_recursive))};
    }

    Figure table_figure(const Viewpoint& viewpoint) const {
        const std::size_t step = viewpoint.step;
        const Ll1Conflict* conflict = conflict_at(step);
        Ll1TableView view;
        view.mark_of = [&](Ll1Cell cell, RuleIndex rule) {
            const std::vector<RuleIndex>& rules = ll1_->table.rules_at(cell);
            if (static_cast<std::size_t>(rule) > step) return Mark::hidden;
            if (conflict != nullptr && conflict->cell == cell) return Mark::current;
            if (rules.size() > 1 && static_cast<std::size_t>(rules[1]) <= step) return Mark::fault;
            return rule == rule_at(step) ? Mark::current : Mark::none;
        };
        if (conflict != nullptr) {
            view.focus = conflict->cell;
            view.marks_focus = true;
        } else if (const std::optional<RuleIndex> rule = rule_at(step)) {
            view.focus = {grammar_.rule(*rule).left, ll1_->table.selections[*rule].all.members().front()};
        } else {
            view.focus = {grammar_.start(), 1};
        }
        return ll1_table_figure(*ll1_, view, viewpoint);
    }

    // The sets that the step's rule is entered by are marked.
    Figure sets_figure(const Viewpoint& viewpoint) const {
        const std::optional<RuleIndex> index = rule_at(viewpoint.step);
        BitSet starting;
        std::optional<Symbol> followed;
        if (index) {
            for (const Symbol symbol : grammar_.rule(*index).right) {
                starting.insert(symbol);
                if (!sets_.empty[symbol]) break;
            }
            if (ll1_->table.selections[*index].is_empty) followed = grammar_.rule(*index).left;
        }
        const std::vector<Symbol> nonterminals = grammar_.nonterminals();
        const Symbol focus = index ? grammar_.rule(*index).left : nonterminals.front();
        const Excerpt shown = rows_around(focus - nonterminals.front(), nonterminals.size(), viewpoint);
        Table table{.heading = {Phrases{}, Phrases{{"First₁"}}, Phrases{{"Follow₁"}}}};
        for (std::size_t row = shown.begin; row < shown.end; ++row) {
            const Symbol each = nonterminals[row];
            if (grammar_.rules_of(each).empty()) continue;
            table.rows.push_back({Phrases{symbol_phrase(grammar_, each)},
                                  first_phrases(grammar_, sets_.first[each], sets_.empty[each],
                                                starting.contains(each) ? Mark::path : Mark::none),
                                  terminals_phrases(grammar_, sets_.follow[each],
                                                    each == followed ? Mark::path : Mark::none)});
        }
        return {"sets", "Sets", shown.note(), Figure::Place::side, std::move(table)};
    }

    Figure conflicts_figure(const Viewpoint& viewpoint) const {
        const std::size_t steps_past_rules = viewpoint.step - std::min(viewpoint.step, rule_steps());
        const std::size_t focus = conflict_at(viewpoint.step) != nullptr ? steps_past_rules - 1 : 0;
        const Excerpt shown = rows_around(focus, ll1_->conflicts.size(), viewpoint);
        Table table{.heading = {Phrases{{"Entry"}}, Phrases{{"Rules"}}, Phrases{{"Shortest input"}}}};
        for (std::size_t row = shown.begin; row < shown.end; ++row) {
            const Ll1Conflict& conflict = ll1_->conflicts[row];
            Mark mark = &conflict == conflict_at(viewpoint.step) ? Mark::current : Mark::none;
            if (row >= steps_past_rules) mark = Mark::hidden;
            const Meaning meaning{cell_subject(conflict.cell)};
            Phrases rules;
            for (const RuleIndex rule : ll1_->table.rules_at(conflict.cell)) {
                if (!rules.empty())
                    rules.push_back({.text = "  ", .mark = mark == Mark::hidden ? mark : Mark::none});
                rules.push_back(rule_phrase(grammar_, rule, mark));
            }
            table.rows.push_back({Phrases{{cell_text(grammar_, conflict.cell), meaning, mark}}, rules,
                                  Phrases{{example_text(grammar_, conflict), meaning, mark}}});
        }
        return {"conflicts", "Conflicts", shown.note(), Figure::Place::corner, std::move(table)};
    }

    SharedLl1 ll1_;
    const Grammar& grammar_;
    const LookaheadSets& sets_;
};

}  // namespace

Built ll1_construction(const SharedLl1& ll1) {
    return build<Ll1Construction>(ll1);
}

}  // namespace rcma::lab
