#include "lab/grammar/topics/set_growth.hpp"

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {

void SetGrowth::add(Step step) {
    for (const Symbol member : step.members) members_[step.variable][member] = steps_.size() + 1;
    steps_.push_back(std::move(step));
}

std::optional<Refusal> SetGrowth::add_solution(const Grammar& grammar, const Inequalities& system) {
    Result<std::vector<Addition>, Refusal> additions = solve_by_iteration(system);
    if (!additions) return additions.problem();
    for (Addition& addition : *additions) {
        const Inequality& inequality = system.all[addition.inequality];
        if (inequality.variable == grammar.added_start()) continue;
        add({inequality.variable, std::move(addition.terminals), inequality.cause, inequality.source});
    }
    return std::nullopt;
}

const SetGrowth::Step* SetGrowth::step_at(std::size_t step) const {
    return step > 0 && step < last_step() ? &steps_[step - 1] : nullptr;
}

Phrases SetGrowth::set_at(const Grammar& grammar, Symbol variable, std::size_t step) const {
    const Step* now = step_at(step);
    const bool is_source = now != nullptr && now->source == variable;
    Phrases phrases;
    for (const auto& [member, added_in] : members_[variable]) {
        Phrase phrase = member == empty_word ? Phrase{"ε"} : symbol_phrase(grammar, member);
        // Pointing at a member shows the rule that has brought it.
        const Meaning cause = rule_meaning(grammar, step_at(added_in)->cause.rule);
        phrase.meaning.related.push_back(cause.subject);
        phrase.meaning.span = cause.span;
        if (added_in >= step) phrase.mark = added_in == step ? Mark::current : Mark::hidden;
        if (is_source && std::binary_search(now->members.begin(), now->members.end(), member))
            phrase.mark = Mark::path;
        phrases.push_back(std::move(phrase));
    }
    return set_phrases(phrases);
}

}  // namespace rcma::lab
