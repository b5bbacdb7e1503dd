#include "lab/marking/grammar/set_mistakes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/marking/grammar/lookahead_examples.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class SetMistakeSearch {
public:
    SetMistakeSearch(const AnalysedGrammar& analysed, const StatedLookaheadSets& stated)
        : analysed_(analysed), sets_(analysed.sets) {
        for (const StatedLookaheadSet& set : stated) {
            const bool has_wrong_terminals =
                set.kind != Kind::empty && set.members.set() != right_terminals(set);
            if (has_wrong_terminals || set.members.epsilon.has_value() != has_epsilon(set))
                wrong_.push_back(&set);
        }
    }

    Result<LookaheadSetMarking, Refusal> search() {
        found_.marking.distance = wrong_.size();
        if (wrong_.empty() || find_missing_epsilon() || find_extra_epsilon(false)) return std::move(found_);
        for (const bool is_follow : {false, true}) {
            const Inequalities system = is_follow ? follow_inequalities(analysed_.grammar, sets_)
                                                  : first_inequalities(analysed_.productive, sets_.empty);
            const Result<std::vector<Addition>, Refusal> additions = solve_by_iteration(system);
            if (!additions) return additions.problem();
            if ((is_follow && find_extra_epsilon(true)) || find_missing(is_follow, system, *additions) ||
                find_extra(is_follow, system))
                break;
        }
        return std::move(found_);
    }

private:
    using Kind = LookaheadSetKind;

    const BitSet& right_terminals(const StatedLookaheadSet& set) const {
        return (set.kind == Kind::follow ? sets_.follow : sets_.first)[set.nonterminal];
    }
    bool has_epsilon(const StatedLookaheadSet& set) const {
        return (set.kind == Kind::first || set.kind == Kind::empty) && sets_.empty[set.nonterminal];
    }
    static bool has_terminals_of(const StatedLookaheadSet& set, bool is_follow) {
        return set.kind != Kind::empty && (set.kind == Kind::follow) == is_follow;
    }
    const std::string& name(Symbol symbol) const { return analysed_.whole.name(symbol); }
    std::string text(std::span<const Symbol> symbols) const { return symbols_text(analysed_.whole, symbols); }

    // The terminal is ε if there is none.
    Mistake& report(const StatedLookaheadSet& set, std::optional<Symbol> terminal, bool is_missing, Span span,
                    std::string reason) {
        const std::string set_name = lookahead_set_name(analysed_.whole, set.kind, set.nonterminal);
        const std::string member = terminal ? symbol_text(analysed_.whole, *terminal) : "ε";
        Mistake mistake{is_missing ? fmt::format("{} lacks {}", set_name, member)
                                   : fmt::format("{} is not in {}", member, set_name),
                        std::move(reason), span};
        if (set.kind == Kind::empty) mistake.message = set_name + (is_missing ? " holds" : " does not hold");
        found_.hint = fmt::format("{}, since {}", is_missing ? "something is missing" : mistake.message,
                                  mistake.reason);
        mistake.details["row"] = name(set.nonterminal);
        mistake.details["column"] = set.kind == Kind::follow ? "follow" : "first";
        mistake.details[is_missing ? "missing" : "extra"] = terminal ? name(*terminal) : "ε";
        return found_.marking.mistake.emplace(std::move(mistake));
    }

    bool find_missing_epsilon() {
        std::map<Symbol, const StatedLookaheadSet*> lacking;
        for (const StatedLookaheadSet* set : wrong_) {
            if (has_epsilon(*set) && !set->members.epsilon) lacking.emplace(set->nonterminal, set);
        }
        const Grammar& grammar = analysed_.productive;
        std::vector<Property::Finding> findings = empty_symbols(grammar).findings;
        findings.push_back({grammar.added_start(), start_rule});
        for (const Property::Finding& finding : findings) {
            if (!lacking.contains(finding.nonterminal)) continue;
            const StatedLookaheadSet& set = *lacking[finding.nonterminal];
            const std::string rule = rule_text(grammar, finding.rule);
            report(set, std::nullopt, true, set.members.span,
                   grammar.rule(finding.rule).right.empty()
                       ? rule + " is a rule"
                       : fmt::format("each symbol on the right of {} derives ε", rule))
                .witness = "";
            return true;
        }
        return false;
    }

    bool find_extra_epsilon(bool is_follow) {
        for (const StatedLookaheadSet* set : wrong_) {
            const std::optional<Span> place = set->members.epsilon;
            if (!place || has_epsilon(*set) || (set->kind == Kind::follow) != is_follow) continue;
            report(*set, std::nullopt, false, *place,
                   is_follow ? "a Follow₁ set has only terminals, with $ for the end of the input"
                   : set->kind == Kind::first_terminals
                       ? "F_ε is First₁ without ε"
                       : fmt::format("each rule of {} has a symbol that does not derive ε",
                                     name(set->nonterminal)));
            return true;
        }
        return false;
    }

    bool find_missing(bool is_follow, const Inequalities& system, const std::vector<Addition>& additions) {
        // What one of a nonterminal's sets lacks is enough, however often the answer repeats it.
        std::map<Symbol, std::pair<const StatedLookaheadSet*, BitSet>> lacking;
        for (const StatedLookaheadSet* set : wrong_) {
            BitSet members = set->members.set();
            if (has_terminals_of(*set, is_follow) && BitSet(members).insert_all(right_terminals(*set)))
                lacking.try_emplace(set->nonterminal, set, std::move(members));
        }
        for (const Addition& addition : additions) {
            const Inequality& link = system.all[addition.inequality];
            const auto found = lacking.find(link.variable);
            if (found == lacking.end()) continue;
            for (const Symbol terminal : addition.terminals) {
                if (found->second.second.contains(terminal)) continue;
                const StatedLookaheadSet& set = *found->second.first;
                add_example(report(set, terminal, true, set.members.span,
                                   is_follow ? why_follows(link) : why_begins(link)),
                            set, terminal);
                return true;
            }
        }
        return false;
    }

    std::string why_begins(const Inequality& link) const {
        const Rule& rule = analysed_.productive.rule(link.cause.rule);
        const std::span<const Symbol> right = rule.right;
        return fmt::format(
            "{} begins with {}{}{}", rule_text(analysed_.productive, link.cause.rule),
            text(right.subspan(link.cause.dot, 1)),
            link.cause.dot > 0 ? fmt::format(" when {} derives ε", text(right.first(link.cause.dot))) : "",
            link.source ? fmt::format(", which brings the terminals of First₁({})", name(*link.source)) : "");
    }

    std::string why_follows(const Inequality& link) const {
        if (link.cause.rule == start_rule) return "the input ends behind the start symbol";
        const std::string rule = rule_text(analysed_.grammar, link.cause.rule);
        const std::span<const Symbol> rest =
            std::span(analysed_.grammar.rule(link.cause.rule).right).subspan(link.cause.dot + 1);
        if (link.source) {
            return fmt::format(
                "{} ends with {}{}, which brings all of Follow₁({})", rule, name(link.variable),
                rest.empty() ? "" : fmt::format(" when {} derives ε", text(rest)), name(*link.source));
        }
        if (analysed_.whole.is_terminal(rest.front()))
            return fmt::format("a terminal stands right behind {} in {}", name(link.variable), rule);
        return fmt::format("{0} stands behind {1} in {2}, which brings the terminals of First₁({0})",
                           text(rest), name(link.variable), rule);
    }

    void add_example(Mistake& mistake, const StatedLookaheadSet& set, Symbol terminal) const {
        const LookaheadExamples examples(analysed_, terminal);
        const std::vector<Symbol> nonterminal{set.nonterminal};
        std::optional<Terminals> word;
        if (set.kind != Kind::follow) {
            word = examples.word_beginning(nonterminal);
            if (word) mistake.reason += fmt::format("; {} →* {}", name(set.nonterminal), text(*word));
        } else if (const auto context = examples.context_followed(set.nonterminal)) {
            const std::vector<Symbol> form =
                concatenation(concatenation(context->before, nonterminal), context->after);
            if (form.size() > 1 || set.nonterminal != analysed_.whole.start())
                mistake.reason += fmt::format("; {} →* {}", name(analysed_.whole.start()), text(form));
            mistake.details["form"] = names_of_symbols(analysed_.whole, form);
            word = examples.word_in(*context, nonterminal);
        }
        if (word) mistake.witness = witness_text(analysed_.whole, *word);
    }

    // An extra member that only comes from another set is a consequence, so one that does not is preferred.
    bool find_extra(bool is_follow, const Inequalities& system) {
        std::vector<std::pair<const StatedLookaheadSet*, StatedSymbol>> extras;
        std::vector<BitSet> extra_in(system.variable_count);
        for (const StatedLookaheadSet* set : wrong_) {
            for (const StatedSymbol& member : set->members.members) {
                if (!has_terminals_of(*set, is_follow) || right_terminals(*set).contains(member.symbol))
                    continue;
                extras.emplace_back(set, member);
                extra_in[set->nonterminal].insert(member.symbol);
            }
        }
        if (extras.empty()) return false;
        std::vector<BitSet> inherited(system.variable_count);
        for (const Inequality& link : system.all) {
            if (link.source && link.source != link.variable)
                inherited[link.variable].insert_all(extra_in[*link.source]);
        }
        const auto cause = std::find_if(extras.begin(), extras.end(), [&](const auto& extra) {
            return !inherited[extra.first->nonterminal].contains(extra.second.symbol);
        });
        const auto [set, member] = cause != extras.end() ? *cause : extras.front();
        report(*set, member.symbol, false, member.span,
               is_follow ? why_not_behind(set->nonterminal, member.symbol)
                         : why_not_first(set->nonterminal, member.symbol));
        return true;
    }

    std::string why_not_first(Symbol nonterminal, Symbol terminal) const {
        const Grammar& grammar = analysed_.productive;
        if (terminal == end_of_input) return "the end of the input is no part of a word";
        if (grammar.rules_of(nonterminal).empty()) return name(nonterminal) + " derives no word at all";
        for (const RuleIndex rule : grammar.rules_of(nonterminal)) {
            const std::vector<Symbol>& right = grammar.rule(rule).right;
            const auto brings = [&](Symbol symbol) { return sets_.first[symbol].contains(terminal); };
            const auto stays =
                std::find_if(right.begin(), right.end(), [&](Symbol symbol) { return !sets_.empty[symbol]; });
            if (std::none_of(stays, right.end(), brings)) continue;
            return fmt::format("in {} it comes only behind {}, which does not derive ε",
                               rule_text(grammar, rule), symbol_text(grammar, *stays));
        }
        return fmt::format("no right side of {} derives a word that begins with it", name(nonterminal));
    }

    std::string why_not_behind(Symbol nonterminal, Symbol terminal) const {
        const Grammar& grammar = analysed_.grammar;
        if (grammar.rules_of(nonterminal).empty()) return "no derivation of a word uses " + name(nonterminal);
        const std::string uses = rules_using_text(grammar, nonterminal);
        if (uses.empty())
            return fmt::format("no right side has {}, so only the end of the input follows it",
                               name(nonterminal));
        for (RuleIndex index = 1; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
            const Rule& rule = grammar.rule(index);
            const auto place = std::find(rule.right.rbegin(), rule.right.rend(), nonterminal);
            if (place == rule.right.rend() || !sets_.follow[rule.left].contains(terminal)) continue;
            return fmt::format("{} does not pass Follow₁({}) on to {}: {} behind it does not derive ε",
                               rule_text(grammar, index), name(rule.left), name(nonterminal),
                               text(std::vector(place.base(), rule.right.end())));
        }
        return fmt::format("{} stands only in {}, and there it cannot come next", name(nonterminal), uses);
    }

    const AnalysedGrammar& analysed_;
    const LookaheadSets& sets_;
    std::vector<const StatedLookaheadSet*> wrong_;
    LookaheadSetMarking found_;
};

}  // namespace

Result<LookaheadSetMarking, Refusal> mark_lookahead_sets(const AnalysedGrammar& analysed,
                                                         const StatedLookaheadSets& stated) {
    return SetMistakeSearch(analysed, stated).search();
}

std::string rules_using_text(const Grammar& grammar, Symbol symbol) {
    std::vector<std::string> texts;
    for (RuleIndex index = 1; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
        const std::vector<Symbol>& right = grammar.rule(index).right;
        if (std::find(right.begin(), right.end(), symbol) != right.end())
            texts.push_back(rule_text(grammar, index));
    }
    return listed(texts);
}

}  // namespace rcma::lab
