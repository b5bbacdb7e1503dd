// The reduction of a grammar: first the productive nonterminals are found, and then the reachable ones.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/grammar/topics/set_notation.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

struct UselessSymbols {
    std::vector<Symbol> unproductive;
    std::vector<Symbol> unreachable;  // These are productive.

    explicit UselessSymbols(const AnalysedGrammar& analysed) {
        for (const Symbol symbol : analysed.whole.nonterminals()) {
            if (analysed.productive.rules_of(symbol).empty()) {
                unproductive.push_back(symbol);
            } else if (analysed.grammar.rules_of(symbol).empty()) {
                unreachable.push_back(symbol);
            }
        }
    }
};

// Gives "A is unproductive", or "A and B are unproductive".
std::string said_to_be(const Grammar& grammar, const std::vector<Symbol>& symbols, std::string_view what) {
    return fmt::format("{} {} {}", symbols_listed(grammar, symbols), symbols.size() == 1 ? "is" : "are",
                       what);
}

// One of the two fixpoints. Each finding is a step, and one more says what has not been found.
struct ReductionPhase {
    const Grammar& grammar;
    Property property;
    std::size_t first_step = 0;
    std::vector<std::size_t> step_of;

    ReductionPhase(const Grammar& its_grammar, Property found, std::size_t first)
        : grammar(its_grammar),
          property(std::move(found)),
          first_step(first),
          step_of(grammar.symbol_count(), last_step()) {
        for (std::size_t index = 0; index < property.findings.size(); ++index)
            step_of[property.findings[index].nonterminal] = first_step + index;
    }

    std::size_t last_step() const { return first_step + property.findings.size(); }
    const Property::Finding* finding_at(std::size_t step) const {
        return step >= first_step && step < last_step() ? &property.findings[step - first_step] : nullptr;
    }

    Phrase answer(Symbol symbol, std::size_t step) const {
        const Mark mark = step < step_of[symbol] ? Mark::hidden : Mark::none;
        if (!property.holds[symbol])
            return {"no", symbol_meaning(symbol), mark == Mark::none ? Mark::fault : mark};
        const RuleIndex rule = finding_at(step_of[symbol])->rule;
        return {rule == start_rule ? "yes, as the start" : "yes, by " + rule_text(grammar, rule),
                rule_meaning(grammar, rule), step == step_of[symbol] ? Mark::current : mark};
    }
};

class GrammarReduction : public Construction {
public:
    explicit GrammarReduction(SharedGrammar analysed)
        : analysed_(std::move(analysed)),
          useless_(*analysed_),
          productive_(whole(), productive_symbols(whole()), 1),
          reachable_(analysed_->productive, reachable_symbols(analysed_->productive),
                     productive_.last_step() + 1) {}

    std::size_t last_step() const override { return reachable_.last_step(); }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {Remark::Kind::done,
                    "A symbol is productive if it derives some word. At first that is known only of the "
                    "terminals."};
        if (step == productive_.last_step()) return {Remark::Kind::done, after_productive()};
        if (step == last_step())
            return {is_language_empty() ? Remark::Kind::failure : Remark::Kind::success, after_reachable()};
        if (const Property::Finding* finding = productive_.finding_at(step))
            return {Remark::Kind::done, why_productive(*finding)};
        return {Remark::Kind::done, why_reachable(*reachable_.finding_at(step))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const ReductionPhase& phase = viewpoint.step < reachable_.first_step ? productive_ : reachable_;
        const Property::Finding* finding = phase.finding_at(viewpoint.step);
        const RuleIndex current =
            finding != nullptr ? place_in_whole(*analysed_, phase.grammar.rule(finding->rule)) : start_rule;
        const auto mark_of = [&](RuleIndex rule) {
            if (rule == current) return Mark::current;
            return is_kept(rule, viewpoint.step) ? Mark::none : Mark::faint;
        };
        Figure rules = grammar_figure(whole(), mark_of, current, viewpoint, Figure::Place::side);
        rules.is_redundant_in_text = true;
        return {table(finding != nullptr ? std::optional(finding->nonterminal) : std::nullopt, viewpoint),
                std::move(rules)};
    }

    std::optional<Product> product() const override {
        if (is_language_empty()) return std::nullopt;
        WrittenGrammar reduced{.start = analysed_->written.start, .levels = analysed_->written.levels};
        for (std::size_t index = 0; index < analysed_->written.rules.size(); ++index) {
            if (is_kept(static_cast<RuleIndex>(index) + 1, last_step()))
                reduced.rules.push_back(analysed_->written.rules[index]);
        }
        return Product{"grammar", grammar_file_text(reduced)};
    }

private:
    const Grammar& whole() const { return analysed_->whole; }
    bool is_language_empty() const { return !productive_.property.holds[whole().start()]; }

    bool is_kept(RuleIndex rule, std::size_t step) const {
        const auto survives = [&](const ReductionPhase& phase) {
            return step < phase.last_step() || holds_throughout(phase.property, whole().rule(rule));
        };
        return survives(productive_) && survives(reachable_);
    }

    std::string why_productive(const Property::Finding& finding) const {
        const std::vector<Symbol>& right = whole().rule(finding.rule).right;
        const bool is_word = std::all_of(right.begin(), right.end(),
                                         [&](Symbol symbol) { return whole().is_terminal(symbol); });
        return fmt::format(
            "{} is productive, since {} {}.", whole().name(finding.nonterminal),
            rule_text(whole(), finding.rule),
            is_word ? "gives a word at once" : "has only symbols that are known to be productive");
    }

    std::string why_reachable(const Property::Finding& finding) const {
        const Grammar& grammar = reachable_.grammar;
        const std::string& name = grammar.name(finding.nonterminal);
        if (finding.rule == start_rule) return name + " is reachable, since it is the start symbol.";
        return fmt::format("{} is reachable, since {} is, and {} uses it.", name,
                           grammar.name(grammar.rule(finding.rule).left), rule_text(grammar, finding.rule));
    }

    std::string after_productive() const {
        if (useless_.unproductive.empty())
            return "All nonterminals are productive, so every rule stays. Next, see which can be reached.";
        return fmt::format(
            "No rule shows more, so {}. The rules with such a symbol go first, since they may be the only "
            "way to others.",
            said_to_be(whole(), useless_.unproductive, "unproductive"));
    }

    std::string after_reachable() const {
        if (is_language_empty())
            return "The start symbol is unproductive, so the language is empty and no rule is of use.";
        const std::size_t kept = analysed_->grammar.rules().size() - 1;
        const std::size_t all = analysed_->written.rules.size();
        if (kept == all) return "All nonterminals are productive and reachable, so the grammar is reduced.";
        const std::string found =
            useless_.unreachable.empty()
                ? "All that are left are reachable"
                : "No rule shows more, so " + said_to_be(whole(), useless_.unreachable, "unreachable");
        return fmt::format("{}. The reduced grammar keeps {} of the {} rules.", found, kept, all);
    }

    Figure table(std::optional<Symbol> focus, const Viewpoint& viewpoint) const {
        const Excerpt rows = rows_around_nonterminal(whole(), focus, viewpoint);
        Table table{.heading = {Phrases{}, Phrases{{"Productive"}}, Phrases{{"Reachable"}}}};
        for (const Symbol symbol : nonterminals_in(rows, whole())) {
            Phrases reachable;
            if (productive_.property.holds[symbol])
                reachable.push_back(reachable_.answer(symbol, viewpoint.step));
            table.rows.push_back({Phrases{symbol_phrase(whole(), symbol)},
                                  Phrases{productive_.answer(symbol, viewpoint.step)}, reachable});
        }
        return {"symbols", "Nonterminals", rows.note(), Figure::Place::main, std::move(table)};
    }

    SharedGrammar analysed_;
    UselessSymbols useless_;
    ReductionPhase productive_;
    ReductionPhase reachable_;
};

Verdict useless_verdict(const AnalysedGrammar& analysed) {
    const Grammar& grammar = analysed.whole;
    if (analysed.productive.rules_of(grammar.start()).empty())
        return {Verdict::Tone::no, "all: the language is empty"};
    const UselessSymbols useless(analysed);
    std::vector<std::string> parts;
    if (!useless.unproductive.empty())
        parts.push_back(said_to_be(grammar, useless.unproductive, "unproductive"));
    if (!useless.unreachable.empty())
        parts.push_back(said_to_be(grammar, useless.unreachable, "unreachable"));
    if (parts.empty()) return {Verdict::Tone::yes, "none: the grammar is reduced"};
    return {Verdict::Tone::no, joined(parts, "; ")};
}

void report_useless(const AnalysedGrammar& analysed, Fact& facts) {
    const UselessSymbols useless(analysed);
    facts["useless"]["unproductive"] = names_of_symbols(analysed.whole, useless.unproductive);
    facts["useless"]["unreachable"] = names_of_symbols(analysed.whole, useless.unreachable);
}

}  // namespace

Topic useless_topic(const SharedGrammar& grammar) {
    return {.name = "useless",
            .title = "Useless symbols",
            .view = Topic::View::sets,
            .verdict = [=](const Options&) { return useless_verdict(*grammar); },
            .construct = [=](const Options&) { return build<GrammarReduction>(grammar); },
            .report = [=](const Options&, Fact& facts) { report_useless(*grammar, facts); }};
}

}  // namespace rcma::lab
