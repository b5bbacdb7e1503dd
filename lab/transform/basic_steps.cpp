#include "lab/transform/basic_steps.hpp"

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/grammar/strong_components.hpp"

namespace rcma::lab {
namespace {

using NameSet = std::set<std::string>;

NameSet nonterminals_with(const Property& property, const Grammar& grammar) {
    NameSet names;
    for (const Property::Finding& finding : property.findings)
        names.insert(grammar.name(finding.nonterminal));
    return names;
}

// Appends all that is left of the alternative when any of its symbols that derive ε are struck out. Which
// of them are struck out counts up as a binary number does.
void append_variants(GrammarRewriting& rewriting, Alternatives& variants, const Alternative& alternative,
                     const NameSet& empty) {
    std::vector<bool> is_struck(alternative.size());
    for (bool has_next = true; has_next && !rewriting.is_past_limit();) {
        Alternative variant;
        for (std::size_t place = 0; place < alternative.size(); ++place) {
            if (!is_struck[place]) variant.push_back(alternative[place]);
        }
        rewriting.append(variants, variant);
        has_next = false;
        for (std::size_t place = 0; place < alternative.size() && !has_next; ++place) {
            if (empty.contains(alternative[place])) has_next = is_struck[place] = !is_struck[place];
        }
    }
}

void copy_without_empty(GrammarRewriting& rewriting, const std::string& left, const NameSet& empty) {
    NameSet used;
    for (const Alternative& right : rewriting.rules_of(left)) {
        std::copy_if(right.begin(), right.end(), std::inserter(used, used.end()),
                     [&](const std::string& symbol) { return empty.contains(symbol); });
    }
    if (used.empty()) return;
    Alternatives copies;
    for (const Alternative& right : rewriting.rules_of(left))
        append_variants(rewriting, copies, right, empty);
    rewriting.set_rules(left, std::move(copies));
    rewriting.finish_step({.kind = RewriteStep::Kind::copy_without_empty,
                           .subject = left,
                           .symbols = {used.begin(), used.end()}});
}

// Gives the nonterminals of each cycle. The first of them is the start symbol, if that is among them.
std::vector<std::vector<std::string>> cycles_in(const Grammar& grammar) {
    Successors derived(grammar.symbol_count());
    for (const Rule& rule : grammar.rules()) {
        if (rule.right.size() == 1) derived[rule.left].push_back(rule.right.front());
    }
    const std::vector<bool> is_on_cycle = nodes_on_cycles(derived);
    std::vector<std::vector<std::string>> cycles;
    for (const std::vector<Symbol>& members : strong_components(derived).members) {
        if (is_on_cycle[members.front()]) cycles.push_back(names_of_symbols(grammar, members));
    }
    return cycles;
}

// If A →* B →* A, the two derive the same words, so A can stand for both. That leaves A → A, which adds
// nothing. `users` has for each symbol the nonterminals in whose rules it stands.
void merge_cycle(GrammarRewriting& rewriting, const std::vector<std::string>& cycle,
                 std::map<std::string, NameSet>& users) {
    const std::string& leader = cycle.front();
    const NameSet members(cycle.begin(), cycle.end());
    NameSet affected{leader};
    Alternatives gathered;
    for (const std::string& member : cycle) {
        affected.insert(users[member].begin(), users[member].end());
        for (const Alternative& right : rewriting.rules_of(member)) {
            if (right.size() != 1 || !members.contains(right.front())) rewriting.append(gathered, right);
            for (const std::string& symbol : right) users[symbol].insert(leader);
        }
        rewriting.set_rules(member, {});
    }
    rewriting.set_rules(leader, std::move(gathered));
    for (const std::string& left : affected) {
        rename_in_rules_of(rewriting, left,
                           [&](const std::string& name) { return members.contains(name) ? leader : name; });
    }
    rewriting.finish_step({.kind = RewriteStep::Kind::merge_cycle, .subject = leader, .symbols = cycle});
}

}  // namespace

bool begins_with(const Alternative& alternative, const std::string& symbol) {
    return !alternative.empty() && alternative.front() == symbol;
}

void drop_useless_rules(GrammarRewriting& rewriting) {
    if (rewriting.is_past_limit()) return;
    const Grammar whole(rewriting.written());
    const Grammar productive = restricted_to(whole, productive_symbols(whole));
    const NameSet useful = nonterminals_with(reachable_symbols(productive), productive);
    const auto is_useless = [&](const std::string& name) {
        return rewriting.is_nonterminal(name) && !useful.contains(name);
    };

    RewriteStep step{RewriteStep::Kind::drop_useless};
    for (const Symbol symbol : whole.nonterminals()) {
        const std::string& left = whole.name(symbol);
        Alternatives kept = rewriting.rules_of(left);
        const auto is_dropped = [&](const Alternative& right) {
            return is_useless(left) || std::any_of(right.begin(), right.end(), is_useless);
        };
        if (std::erase_if(kept, is_dropped) > 0) rewriting.set_rules(left, std::move(kept));
        if (is_useless(left)) step.symbols.push_back(left);
    }
    if (!step.symbols.empty()) rewriting.finish_step(std::move(step));
}

void merge_cycles(GrammarRewriting& rewriting) {
    if (rewriting.is_past_limit()) return;
    const WrittenGrammar written = rewriting.written();
    std::map<std::string, NameSet> users;
    for (const WrittenGrammar::Rule& rule : written.rules) {
        for (const std::string& symbol : rule.right) users[symbol].insert(rule.left);
    }

    for (const std::vector<std::string>& cycle : cycles_in(Grammar(written))) {
        if (!rewriting.is_past_limit()) merge_cycle(rewriting, cycle, users);
    }
}

// Once each rule has copies without the symbols that derive ε, no derivation of another word needs an ε-rule.
void remove_empty_rules(GrammarRewriting& rewriting) {
    const Grammar grammar(rewriting.written());
    const NameSet empty = nonterminals_with(empty_symbols(grammar), grammar);
    for (const std::string& left : rewriting.nonterminals()) {
        copy_without_empty(rewriting, left, empty);
        if (rewriting.is_past_limit()) return;
    }

    RewriteStep step{.kind = RewriteStep::Kind::drop_empty_rules, .subject = rewriting.start()};
    for (const std::string& left : empty) {
        Alternatives rules = rewriting.rules_of(left);
        std::erase(rules, Alternative{});
        rewriting.set_rules(left, std::move(rules));
    }
    if (empty.contains(step.subject)) {
        step.made = rewriting.add_nonterminal(step.subject, step.subject);
        rewriting.set_rules(step.made, {{step.subject}, {}});
        rewriting.set_start(step.made);
    }
    rewriting.finish_step(std::move(step));
}

void substitute(GrammarRewriting& rewriting, const std::string& nonterminal,
                const std::function<std::optional<std::size_t>(const Alternative&)>& place_in) {
    Alternatives rules;
    for (const Alternative& right : rewriting.rules_of(nonterminal)) {
        const std::optional<std::size_t> place = place_in(right);
        if (!place) {
            rewriting.append(rules, right);
            continue;
        }
        for (const Alternative& inner : rewriting.rules_of(right[*place])) {
            Alternative front(right.data(), right.data() + *place);
            front.insert(front.end(), inner.begin(), inner.end());
            if (!rewriting.append(rules, front, std::span(right).subspan(*place + 1))) break;
        }
    }
    rewriting.set_rules(nonterminal, std::move(rules));
}

void substitute_at_start(GrammarRewriting& rewriting, const std::string& nonterminal,
                         const std::string& leading) {
    substitute(rewriting, nonterminal, [&](const Alternative& right) {
        return begins_with(right, leading) ? std::optional<std::size_t>(0) : std::nullopt;
    });
}

void rename_in_rules_of(GrammarRewriting& rewriting, const std::string& nonterminal,
                        const std::function<std::string(const std::string&)>& new_name) {
    Alternatives rules;
    for (Alternative right : rewriting.rules_of(nonterminal)) {
        std::transform(right.begin(), right.end(), right.begin(), new_name);
        rewriting.append(rules, right);
    }
    rewriting.set_rules(nonterminal, std::move(rules));
}

}  // namespace rcma::lab
