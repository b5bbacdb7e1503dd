// The topic "RLL(1)". G is RLL(1) if ⟨G⟩ is LL(1), and each row of that table is a decision in one of G's
// rules.
#include <fmt/core.h>

#include <algorithm>

#include "lab/ebnf/topics/ebnf_topics.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/topics/ll1_figures.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class Rll1Construction : public Construction {
public:
    Rll1Construction(SharedStructure structure, SharedLl1 ll1)
        : structure_(std::move(structure)), ll1_(std::move(ll1)), grammar_(ll1_->analysed->grammar) {
        for (const Symbol nonterminal : grammar_.nonterminals()) {
            if (grammar_.rules_of(nonterminal).size() > 1) decisions_.push_back(nonterminal);
        }
        std::stable_sort(decisions_.begin(), decisions_.end(), [&](Symbol one, Symbol other) {
            return structure_->origins[one].owner < structure_->origins[other].owner;
        });
        for (const Ll1Conflict& conflict : ll1_->conflicts)
            conflicts_.try_emplace(conflict.cell.nonterminal, &conflict);
    }

    std::size_t last_step() const override { return decisions_.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) {
            return {Remark::Kind::done,
                    "The grammar is RLL(1) if its rewritten form is LL(1): at each |, *, + and ?, the next "
                    "terminal must tell which way to go."};
        }
        if (step < last_step()) return {Remark::Kind::done, decision_sentence(decisions_[step - 1])};
        if (conflicts_.empty()) {
            return {Remark::Kind::success,
                    "The next terminal settles every decision, so the grammar is RLL(1)."};
        }
        const std::vector<Symbol> recursive = structure_->left_recursive();
        return {Remark::Kind::failure,
                fmt::format("The next terminal leaves {} open, so the grammar is not RLL(1).{}",
                            counted(static_cast<long long>(conflicts_.size()), "decision"),
                            recursive.empty() ? "" : " " + left_recursion_text(grammar_, recursive) + ".")};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        std::vector<std::pair<std::size_t, RuleIndex>> rows;  // Each is a step and a branch.
        std::size_t focus = 0;
        for (std::size_t step = 1; step < last_step(); ++step) {
            if (step == viewpoint.step) focus = rows.size();
            for (const RuleIndex rule : grammar_.rules_of(decisions_[step - 1]))
                rows.emplace_back(step, rule);
        }
        const Excerpt shown = rows_around(focus, rows.size(), viewpoint);
        Table table{.heading = {Phrases{{"Decision"}}, Phrases{{"Way"}}, Phrases{{"Next terminal"}}}};
        for (std::size_t row = shown.begin; row < shown.end; ++row) {
            const auto [step, rule] = rows[row];
            table.rows.push_back(row_of(rule, step > viewpoint.step    ? Mark::hidden
                                              : step == viewpoint.step ? Mark::current
                                                                       : Mark::none));
        }
        return {{"decisions", "Decisions", shown.note(), Figure::Place::main, std::move(table)}};
    }

private:
    Table::Row row_of(RuleIndex rule, Mark mark) const {
        const Symbol left = grammar_.rule(rule).left;
        Phrases terminals;
        for (const Symbol terminal : ll1_->table.selections[rule].all.members()) {
            const bool clashes = ll1_->table.rules_at({left, terminal}).size() > 1;
            terminals.push_back(symbol_phrase(grammar_, terminal,
                                              mark == Mark::hidden ? mark
                                              : clashes            ? Mark::fault
                                                                   : Mark::none));
        }
        Phrases set = set_phrases(terminals);
        if (mark == Mark::hidden) set.front().mark = mark;  // That is the ∅ of a set with no member so far.
        Meaning decision = symbol_meaning(left);
        decision.span = structure_->origins[left].span;
        const bool is_first = rule == grammar_.rules_of(left).front();
        return {Phrases{{is_first ? decision_text(*structure_, left) : "", decision, mark}},
                Phrases{{branch_text(*structure_, rule), rule_meaning(grammar_, rule), mark}}, set};
    }

    std::string decision_sentence(Symbol nonterminal) const {
        using Kind = RegularGrammar::Part::Kind;
        const std::string decision = decision_text(*structure_, nonterminal);
        if (const auto found = conflicts_.find(nonterminal); found != conflicts_.end()) {
            const std::string example = example_text(grammar_, *found->second);
            return fmt::format("Conflict at {}: {}.{}", decision, reason(*found->second),
                               example.empty() ? "" : fmt::format(" A shortest input to it is {}.", example));
        }
        const std::optional<Kind> kind = structure_->origins[nonterminal].kind;
        if (kind != Kind::star && kind != Kind::option) {
            return fmt::format("No terminal fits two alternatives of {}, so the next one tells them apart.",
                               decision);
        }
        const LookaheadSets& sets = ll1_->analysed->sets;
        return fmt::format("{} starts with {}, and none of that is in what follows it, {}.", decision,
                           terminals_text(grammar_, sets.first[nonterminal]),
                           terminals_text(grammar_, sets.follow[nonterminal]));
    }

    std::string reason(const Ll1Conflict& conflict) const {
        using Kind = RegularGrammar::Part::Kind;
        const std::string terminal = symbol_text(grammar_, conflict.cell.terminal);
        const std::optional<Kind> kind = structure_->origins[conflict.cell.nonterminal].kind;
        if (kind == Kind::star || kind == Kind::option) {
            if (conflict.cause == Ll1Conflict::Cause::follow_follow) {
                return fmt::format("its operand can be empty, so before {} it may be there or not", terminal);
            }
            return fmt::format("{} can both start it and follow it", terminal);
        }
        return fmt::format(
            "the alternatives {} and {} {} {}", branch_text(*structure_, conflict.taken),
            branch_text(*structure_, conflict.other),
            conflict.cause == Ll1Conflict::Cause::first_first ? "can both start with" : "both fit before",
            terminal);
    }

    SharedStructure structure_;
    SharedLl1 ll1_;
    const Grammar& grammar_;
    std::vector<Symbol> decisions_;
    std::map<Symbol, const Ll1Conflict*> conflicts_;  // It has the first one of each decision.
};

Verdict rll1_verdict(const StructuredGrammar& structure, const Ll1Analysis& ll1) {
    constexpr std::size_t most_columns = 46;
    const Grammar& grammar = ll1.analysed->grammar;
    if (ll1.conflicts.empty()) return {Verdict::Tone::yes, "yes"};
    if (const std::vector<Symbol> recursive = structure.left_recursive(); !recursive.empty()) {
        return {Verdict::Tone::no, "no: " + left_recursion_text(grammar, recursive)};
    }
    const Ll1Cell cell = ll1.conflicts.front().cell;
    const std::size_t more = ll1.conflicts.size() - 1;
    return {Verdict::Tone::no,
            fmt::format("no: {} is open on {}{}",
                        abbreviate(decision_text(structure, cell.nonterminal), most_columns),
                        symbol_text(grammar, cell.terminal),
                        more > 0 ? fmt::format(", and {} more", number_text(more)) : "")};
}

void report_rll1(const StructuredGrammar& structure, const Ll1Analysis& ll1, Fact& facts) {
    const Grammar& grammar = ll1.analysed->grammar;
    facts["classes"]["RLL(1)"] = ll1.conflicts.empty();
    Fact::List conflicts;
    for (const Ll1Conflict& conflict : ll1.conflicts) {
        const Symbol part = conflict.cell.nonterminal;
        Fact& fact = conflicts.emplace_back();
        report_conflict(grammar, conflict, fact);
        fact["nonterminal"] = grammar.name(structure.origins[part].owner);
        fact["part"] = structure.origins[part].text;
    }
    facts["rll1_conflicts"] = std::move(conflicts);
}

}  // namespace

std::string decision_text(const StructuredGrammar& structure, Symbol nonterminal) {
    const std::string& owner = structure.analysed->grammar.name(structure.origins[nonterminal].owner);
    return structure.is_part(nonterminal)
               ? fmt::format("{} in {}", structure.text_of({&nonterminal, 1}), owner)
               : owner;
}

std::string branch_text(const StructuredGrammar& structure, RuleIndex index) {
    using Kind = RegularGrammar::Part::Kind;
    const Rule& rule = structure.analysed->grammar.rule(index);
    const std::optional<Kind> kind = structure.origins[rule.left].kind;
    if (kind == Kind::star) return rule.number == 0 ? "stop" : "go on";
    if (kind == Kind::option) return rule.number == 0 ? "leave out" : "take";
    return structure.text_of(rule.right);
}

Topic rll1_topic(const Lazy<SharedStructure>& structure) {
    const Lazy<Result<SharedLl1, Refusal>> ll1([structure] { return analyse_ll1((*structure)->analysed); });
    Topic topic{.name = "rll1", .title = "RLL(1)", .view = Topic::View::top_down};
    topic.verdict = [structure, ll1](const Options&) {
        return *ll1 ? rll1_verdict(**structure, ***ll1) : Verdict{Verdict::Tone::stopped, ll1->error()};
    };
    topic.construct = [structure, ll1](const Options&) {
        return *ll1 ? build<Rll1Construction>(*structure, **ll1) : ll1->problem();
    };
    topic.report = [structure, ll1](const Options&, Fact& facts) {
        if (*ll1) return report_rll1(**structure, ***ll1, facts);
        facts["classes"]["RLL(1)"] = Fact{};
    };
    return topic;
}

}  // namespace rcma::lab
