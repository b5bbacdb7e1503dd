#include "lab/pushdown/topics/grammar_notation.hpp"

#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/word.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_rule_columns = 44;

}  // namespace

GrammarPushdownNotation::GrammarPushdownNotation(SharedGrammar grammar, GrammarAutomaton made)
    : PushdownNotation(std::move(made.automaton)),
      grammar_(std::move(grammar)),
      origins_(std::move(made.origins)),
      items_(std::move(made.items)) {}

Meaning GrammarPushdownNotation::state_meaning(int state) const {
    return has_items() ? item_meaning(grammar_->grammar, items_[state]) : symbol_meaning(state);
}

Meaning GrammarPushdownNotation::transition_meaning(int transition) const {
    Meaning own = PushdownNotation::transition_meaning(transition);
    if (!origins_[transition].rule) return own;
    const Meaning rule = rule_meaning(grammar_->grammar, *origins_[transition].rule);
    return {own.subject, {rule.subject}, rule.span};
}

std::string GrammarPushdownNotation::effect(int transition) const {
    const PushdownAutomaton::Transition& taken = automaton().transitions[transition];
    switch (origins_[transition].kind) {
    case Kind::expansion: return "expand by " + rule_of(transition);
    case Kind::shift: return "shift " + letter_text(taken.letter);
    case Kind::reduction: return "reduce by " + rule_of(transition);
    case Kind::finish:
        return fmt::format("finish: replace {} by {}", states_text(taken.top),
                           states_text(taken.replacement));
    }
    RCMA_UNREACHABLE("every kind of transition has an effect");
}

PushdownWord GrammarPushdownNotation::read_word(std::string_view text) const {
    const Word tokens = lab::read_word(grammar_->grammar, text);
    PushdownWord word;
    for (std::size_t next = 0; next < tokens.length(); ++next) {
        word.letters.push_back(tokens[next]);
        word.texts.push_back(tokens.tokens[next].text);
    }
    return word;
}

std::string GrammarPushdownNotation::states_sentence() const {
    const std::string start = states_text({automaton().start});
    if (has_items()) {
        return fmt::format(
            "The states are the items, whose dot marks how much of a rule is done. {} is the start, "
            "and {} is final.",
            start, states_text({automaton().start + 1}));
    }
    return fmt::format("The states are the grammar's symbols, with a new start {} and a new final state {}.",
                       start, states_text({grammar_->grammar.added_start()}));
}

std::string GrammarPushdownNotation::transition_sentence(int transition) const {
    return has_items() ? item_sentence(transition) : shift_reduce_sentence(transition);
}

std::string GrammarPushdownNotation::item_sentence(int transition) const {
    const auto& [top, letter, replacement, span] = automaton().transitions[transition];
    const std::string item = states_text({top.front()});
    if (letter)
        return fmt::format("Shift: {} waits for {}, so reading that moves the dot over it.", item,
                           letter_text(letter));
    if (origins_[transition].kind == Kind::expansion) {
        return fmt::format("Expansion: {} waits for {}, so push {} to try that rule.", item,
                           left_side_of(transition), states_text({replacement.back()}));
    }
    return fmt::format("Reduction: {} is complete, so pop it and move the dot over {} in {} below.",
                       states_text({top.back()}), left_side_of(transition), item);
}

std::string GrammarPushdownNotation::shift_reduce_sentence(int transition) const {
    const auto& [top, letter, replacement, span] = automaton().transitions[transition];
    if (letter) {
        return fmt::format("Shift: {} can stand right above {}, so read it and push it there.",
                           letter_text(letter), states_text(top));
    }
    if (origins_[transition].kind == Kind::finish) {
        return fmt::format(
            "Finish: with only the start symbol above {}, all that was read is reduced, so go to {}.",
            states_text({top.front()}), states_text(replacement));
    }
    if (replacement.size() > 1) {
        return fmt::format(
            "Reduction: {} needs nothing on the stack, so push {} onto {}, where it can stand.",
            rule_of(transition), left_side_of(transition), states_text(top));
    }
    return fmt::format("Reduction: {} on top is the right side of {}, so replace it by {}.", states_text(top),
                       rule_of(transition), left_side_of(transition));
}

std::string GrammarPushdownNotation::rule_of(int transition) const {
    return abbreviate(rule_text(grammar_->grammar, *origins_[transition].rule), max_rule_columns);
}

std::string GrammarPushdownNotation::left_side_of(int transition) const {
    return symbol_text(grammar_->grammar, grammar_->grammar.rule(*origins_[transition].rule).left);
}

}  // namespace rcma::lab
