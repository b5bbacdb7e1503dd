#include "lab/transform/right_contexts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/transform/basic_steps.hpp"

namespace rcma::lab {
namespace {

// Gives the place of `second` where it first stands behind `first`.
std::optional<std::size_t> place_behind(const Alternative& right, const std::string& first,
                                        const std::string& second) {
    const auto is_pair = [&](const std::string& one, const std::string& other) {
        return one == first && other == second;
    };
    const auto found = std::adjacent_find(right.begin(), right.end(), is_pair);
    if (found == right.end()) return std::nullopt;
    return found - right.begin() + 1;
}

bool has_pair(const Alternatives& rules, const std::string& first, const std::string& second) {
    return std::any_of(rules.begin(), rules.end(), [&](const Alternative& right) {
        return place_behind(right, first, second).has_value();
    });
}

std::string unused_letter(const GrammarRewriting& rewriting) {
    for (int round = 0;; ++round) {
        for (char letter = 'A'; letter <= 'Z'; ++letter) {
            std::string name = round == 0 ? std::string(1, letter) : fmt::format("{}{}", letter, round);
            if (!rewriting.is_taken(name)) return name;
        }
    }
}

}  // namespace

// B → β A C γ   becomes   B → β A y ⟨y/C⟩ γ   for each y ∈ First₁(C), and B → β A γ if C derives ε.
void RightContexts::extract(const std::string& reduced, const std::string& context,
                            const AnalysedGrammar& now) {
    const auto extract_in = [&](const std::string& left) {
        while (has_pair(rewriting_.rules_of(left), reduced, context)) {
            Alternatives rules;
            for (const Alternative& right : rewriting_.rules_of(left)) {
                const std::optional<std::size_t> place = place_behind(right, reduced, context);
                if (place) append_extracted(rules, right, *place, now);
                if (!place) rewriting_.append(rules, right);
            }
            rewriting_.set_rules(left, std::move(rules));
        }
    };
    for (const std::string& left : rewriting_.nonterminals()) extract_in(left);
    define_quotients(now);
}

void RightContexts::append_extracted(Alternatives& rules, const Alternative& right, std::size_t place,
                                     const AnalysedGrammar& now) {
    const Symbol context = *now.whole.symbol_named(right[place]);
    const std::span<const std::string> back = std::span(right).subspan(place + 1);
    for (const Symbol terminal : now.sets.first[context].members()) {
        Alternative front(right.data(), right.data() + place);
        front.push_back(now.whole.name(terminal));
        front.push_back(quotient(now.whole.name(terminal), right[place]));
        if (!rewriting_.append(rules, front, back)) return;
    }
    if (now.sets.empty[context]) rewriting_.append(rules, std::span(right).first(place), back);
}

std::string RightContexts::quotient(const std::string& terminal, const std::string& context) {
    std::string& name = quotients_[{terminal, context}];
    if (name.empty()) name = rewriting_.add_nonterminal(fmt::format("⟨{}/{}⟩", terminal, context), context);
    if (rewriting_.rules_of(name).empty()) undefined_.emplace(name, Pair(terminal, context));
    return name;
}

// C → x γ gives ⟨x/C⟩ → γ, and C → D γ gives ⟨x/C⟩ → ⟨x/D⟩ γ. If D derives ε, the same goes for C → γ.
// The rules are those from before this step, for which First₁ is known.
void RightContexts::define_quotients(const AnalysedGrammar& now) {
    while (!undefined_.empty() && !rewriting_.is_past_limit()) {
        const std::string name = undefined_.begin()->first;
        const auto [terminal, context] = undefined_.begin()->second;
        Alternatives rules;
        for (const Alternative& right : rewriting_.rules_at(context, rewriting_.steps().size())) {
            for (std::size_t place = 0; place < right.size(); ++place) {
                const Symbol symbol = *now.whole.symbol_named(right[place]);
                if (now.sets.first[symbol].contains(*now.whole.symbol_named(terminal))) {
                    const Alternative front = now.whole.is_terminal(symbol)
                                                  ? Alternative{}
                                                  : Alternative{quotient(terminal, right[place])};
                    rewriting_.append(rules, front, std::span(right).subspan(place + 1));
                }
                if (!now.sets.empty[symbol]) break;
            }
        }
        rewriting_.set_rules(name, std::move(rules));
        undefined_.erase(name);
    }
}

// B → β A x γ   becomes   B → β ⟨A x⟩ γ,   where each A → α gives ⟨A x⟩ → α x.
// The new rules are treated too, so A → γ A gives ⟨A x⟩ → γ ⟨A x⟩.
std::string RightContexts::propagate(const std::string& reduced, const std::string& terminal) {
    std::string& name = products_[{reduced, terminal}];
    if (name.empty()) name = rewriting_.add_nonterminal(fmt::format("⟨{} {}⟩", reduced, terminal), reduced);
    if (rewriting_.rules_of(name).empty()) {
        Alternatives rules;
        for (const Alternative& right : rewriting_.rules_of(reduced))
            rewriting_.append(rules, right, {&terminal, 1});
        rewriting_.set_rules(name, std::move(rules));
    }
    for (const std::string& left : rewriting_.nonterminals()) {
        if (!has_pair(rewriting_.rules_of(left), reduced, terminal)) continue;
        Alternatives rules;
        for (const Alternative& right : rewriting_.rules_of(left)) {
            Alternative shorter;
            for (const std::string& symbol : right) {
                const bool ends_pair = symbol == terminal && !shorter.empty() && shorter.back() == reduced;
                if (ends_pair) shorter.pop_back();
                shorter.push_back(ends_pair ? name : symbol);
            }
            rewriting_.append(rules, shorter);
        }
        rewriting_.set_rules(left, std::move(rules));
    }
    return name;
}

void RightContexts::rename() {
    std::set<std::string> bracketed;
    for (const auto& [pair, name] : quotients_) bracketed.insert(name);
    for (const auto& [pair, name] : products_) bracketed.insert(name);

    RewriteStep step{RewriteStep::Kind::rename};
    std::map<std::string, std::string> plain;
    for (const std::string& name : rewriting_.nonterminals()) {
        if (!bracketed.contains(name)) continue;
        plain[name] = rewriting_.add_nonterminal(unused_letter(rewriting_), name);
        rewriting_.set_rules(plain[name], rewriting_.rules_of(name));
        rewriting_.set_rules(name, {});
        step.symbols.insert(step.symbols.end(), {name, plain[name]});
    }
    if (plain.empty()) return;
    for (const std::string& left : rewriting_.nonterminals()) {
        rename_in_rules_of(rewriting_, left, [&](const std::string& name) {
            return plain.contains(name) ? plain[name] : name;
        });
    }
    rewriting_.finish_step(std::move(step));
}

}  // namespace rcma::lab
