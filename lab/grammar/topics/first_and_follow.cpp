// First₁ and Follow₁ as least fixpoints, with one addition to a set in each step.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/grammar/topics/set_growth.hpp"
#include "lab/grammar/topics/set_notation.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// The two constructions differ in their sentences, and in the columns of their tables.
class SetFixpoint : public Construction {
public:
    SetFixpoint(SharedGrammar analysed, SetGrowth growth)
        : analysed_(std::move(analysed)), growth_(std::move(growth)) {}

    std::size_t last_step() const override { return growth_.last_step(); }

    Remark remark(std::size_t step) const override {
        if (const SetGrowth::Step* now = growth_.step_at(step)) return {Remark::Kind::done, reason_for(*now)};
        if (step == 0) return {Remark::Kind::done, introduction()};
        const bool has_left_out = grammar().rules().size() < analysed_->whole.rules().size();
        return {
            Remark::Kind::success,
            fmt::format(
                "No rule adds anything more, so these sets are the least fixpoint.{}",
                has_left_out ? " Rules with useless symbols add nothing, since no word comes of them." : "")};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const SetGrowth::Step* now = growth_.step_at(viewpoint.step);
        const Excerpt rows = rows_around_nonterminal(
            grammar(), now != nullptr ? std::optional(now->variable) : std::nullopt, viewpoint);
        Table table{.heading = heading()};
        for (const Symbol symbol : nonterminals_in(rows, grammar())) {
            Table::Row& row = table.rows.emplace_back(first_cells(symbol, now));
            row.push_back(growth_.set_at(grammar(), symbol, viewpoint.step));
        }
        Figure rules =
            grammar_figure(grammar(), now != nullptr ? std::optional(now->cause.rule) : std::nullopt,
                           viewpoint, Figure::Place::side);
        rules.is_redundant_in_text = true;
        return {{"sets", "Sets", rows.note(), Figure::Place::main, std::move(table)}, std::move(rules)};
    }

protected:
    const AnalysedGrammar& analysed() const { return *analysed_; }
    std::string members_text(const SetGrowth::Step& step) const {
        BitSet members;
        for (const Symbol member : step.members) members.insert(member);
        return terminals_text(grammar(), members);
    }

    // This has the rules that the inequalities come from.
    virtual const Grammar& grammar() const = 0;
    virtual std::string introduction() const = 0;
    virtual std::string reason_for(const SetGrowth::Step& step) const = 0;
    virtual Table::Row heading() const = 0;
    // Gives the cells before the one with the growing set.
    virtual Table::Row first_cells(Symbol symbol, const SetGrowth::Step* now) const = 0;

private:
    SharedGrammar analysed_;
    SetGrowth growth_;
};

class FirstFixpoint : public SetFixpoint {
public:
    using SetFixpoint::SetFixpoint;

private:
    const Grammar& grammar() const override { return analysed().productive; }

    std::string introduction() const override {
        return "First₁(A) has the terminals that A's words can begin with, and ε if A derives ε. All sets "
               "start empty, and grow until no rule adds anything.";
    }

    std::string reason_for(const SetGrowth::Step& step) const override {
        const Rule& rule = grammar().rule(step.cause.rule);
        const std::string text = rule_text(grammar(), step.cause.rule);
        const std::string& left = grammar().name(rule.left);
        if (step.members.front() == SetGrowth::empty_word) {
            if (rule.right.empty())
                return fmt::format("First₁({}) gains ε, since {} is a rule: empty({}) holds.", left, text,
                                   left);
            return fmt::format(
                "First₁({}) gains ε, since each symbol on the right of {} derives ε: empty({}) holds.", left,
                text, left);
        }
        const std::string gain =
            fmt::format("First₁({}) gains {}{}", left, members_text(step),
                        step.source ? fmt::format(" from First₁({})", grammar().name(*step.source)) : "");
        const std::string leading = symbol_text(grammar(), rule.right[step.cause.dot]);
        if (step.cause.dot == 0) return fmt::format("{}, since {} begins with {}.", gain, text, leading);
        return fmt::format("{}, since {} begins with {} when {} derives ε.", gain, text, leading,
                           symbols_text(grammar(), std::span(rule.right).first(step.cause.dot)));
    }

    Table::Row heading() const override { return {Phrases{}, Phrases{{"First₁"}}}; }
    Table::Row first_cells(Symbol symbol, const SetGrowth::Step* /*now*/) const override {
        return {Phrases{symbol_phrase(grammar(), symbol)}};
    }
};

class FollowFixpoint : public SetFixpoint {
public:
    using SetFixpoint::SetFixpoint;

private:
    const Grammar& grammar() const override { return analysed().grammar; }

    std::span<const Symbol> behind(const SetGrowth::Step& step) const {
        return std::span(grammar().rule(step.cause.rule).right).subspan(step.cause.dot + 1);
    }

    std::string introduction() const override {
        return "Follow₁(B) has the terminals that can come right behind B in a derivation, with $ for the "
               "end of the input. All sets start empty.";
    }

    std::string reason_for(const SetGrowth::Step& step) const override {
        const std::string& name = grammar().name(step.variable);
        const std::string gain = fmt::format("Follow₁({}) gains {}", name, members_text(step));
        if (step.cause.rule == start_rule)
            return fmt::format("{}, since {} is the start symbol, and the input ends behind it.", gain, name);
        const std::string rule = rule_text(grammar(), step.cause.rule);
        const std::span<const Symbol> rest = behind(step);
        if (step.source) {
            return fmt::format(
                "{} from Follow₁({}), since {} ends with {}{}.", gain, grammar().name(*step.source), rule,
                name, rest.empty() ? "" : fmt::format(" when {} derives ε", symbols_text(grammar(), rest)));
        }
        if (grammar().is_terminal(rest.front()))
            return fmt::format("{}, since {} stands right behind {} in {}.", gain,
                               symbol_text(grammar(), rest.front()), name, rule);
        return fmt::format("{0} from First₁({1}), since {1} stands behind {2} in {3}.", gain,
                           symbols_text(grammar(), rest), name, rule);
    }

    Table::Row heading() const override { return {Phrases{}, Phrases{{"First₁"}}, Phrases{{"Follow₁"}}}; }

    Table::Row first_cells(Symbol symbol, const SetGrowth::Step* now) const override {
        const bool is_source = now != nullptr && !now->source && begins_with(behind(*now), symbol);
        Phrases members;
        if (analysed().sets.empty[symbol]) members.push_back({"ε"});
        for (const Symbol terminal : analysed().sets.first[symbol].members()) {
            const bool is_taken =
                is_source && std::binary_search(now->members.begin(), now->members.end(), terminal);
            members.push_back(symbol_phrase(grammar(), terminal, is_taken ? Mark::path : Mark::none));
        }
        return {Phrases{symbol_phrase(grammar(), symbol)}, set_phrases(members)};
    }

    // Only symbols that derive ε stand before it.
    bool begins_with(std::span<const Symbol> symbols, Symbol wanted) const {
        const auto decides = [&](Symbol symbol) {
            return symbol == wanted || !analysed().sets.empty[symbol];
        };
        const auto found = std::find_if(symbols.begin(), symbols.end(), decides);
        return found != symbols.end() && *found == wanted;
    }
};

Built construct_first(const SharedGrammar& analysed) {
    if (const std::optional<Refusal> refusal = check_set_sizes(analysed->sets.first)) return *refusal;
    const Grammar& grammar = analysed->productive;
    SetGrowth growth(grammar);
    for (const Property::Finding& finding : empty_symbols(grammar).findings)
        growth.add({finding.nonterminal, {SetGrowth::empty_word}, {finding.rule, 0}});
    if (const std::optional<Refusal> refusal =
            growth.add_solution(grammar, first_inequalities(grammar, analysed->sets.empty)))
        return *refusal;
    return build<FirstFixpoint>(analysed, std::move(growth));
}

Built construct_follow(const SharedGrammar& analysed) {
    if (const std::optional<Refusal> refusal = check_set_sizes(analysed->sets.first)) return *refusal;
    if (const std::optional<Refusal> refusal = check_set_sizes(analysed->sets.follow)) return *refusal;
    const Grammar& grammar = analysed->grammar;
    SetGrowth growth(grammar);
    if (const std::optional<Refusal> refusal =
            growth.add_solution(grammar, follow_inequalities(grammar, analysed->sets)))
        return *refusal;
    return build<FollowFixpoint>(analysed, std::move(growth));
}

// `has_empty_word` says which of the sets get an ε. It may be empty.
Fact sets_as_fact(const Grammar& grammar, const std::vector<BitSet>& sets,
                  const std::vector<bool>& has_empty_word) {
    if (check_set_sizes(sets)) return {};
    Fact::Record record;
    for (const Symbol symbol : grammar.nonterminals()) {
        std::vector<std::string> names = terminal_names(grammar, sets[symbol]);
        if (!has_empty_word.empty() && has_empty_word[symbol]) names.insert(names.begin(), "ε");
        record.push_back({grammar.name(symbol), names});
    }
    return record;
}

Verdict set_verdict(std::string_view function, const Grammar& grammar, const std::string& set) {
    return {Verdict::Tone::plain,
            abbreviate(fmt::format("{}({}) = {}", function, grammar.name(grammar.start()), set), 80)};
}

}  // namespace

Topic first_topic(const SharedGrammar& grammar) {
    return {.name = "first",
            .title = "First₁",
            .view = Topic::View::sets,
            .verdict =
                [=](const Options&) {
                    return set_verdict("First₁", grammar->whole,
                                       first_text(*grammar, grammar->whole.start()));
                },
            .construct = [=](const Options&) { return construct_first(grammar); },
            .report =
                [=](const Options&, Fact& facts) {
                    facts["first"] = sets_as_fact(grammar->whole, grammar->sets.first, grammar->sets.empty);
                }};
}

Topic follow_topic(const SharedGrammar& grammar) {
    const auto verdict = [=](const Options&) {
        return set_verdict("Follow₁", grammar->whole,
                           terminals_text(grammar->whole, grammar->sets.follow[grammar->whole.start()]));
    };
    return {.name = "follow",
            .title = "Follow₁",
            .view = Topic::View::sets,
            .verdict = verdict,
            .construct = [=](const Options&) { return construct_follow(grammar); },
            .report =
                [=](const Options&, Fact& facts) {
                    facts["follow"] = sets_as_fact(grammar->whole, grammar->sets.follow, {});
                }};
}

}  // namespace rcma::lab
