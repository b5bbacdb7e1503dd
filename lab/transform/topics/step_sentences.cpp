#include "lab/transform/topics/step_sentences.hpp"

#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

std::string_view by_number(const std::vector<std::string>& names, std::string_view singular,
                           std::string_view plural) {
    return names.size() == 1 ? singular : plural;
}

std::string renamings_text(const std::vector<std::string>& pairs) {
    std::vector<std::string> texts;
    for (std::size_t index = 0; index < pairs.size(); index += 2)
        texts.push_back(fmt::format("{} for {}", pairs[index + 1], pairs[index]));
    return texts.size() <= 5 ? ": " + listed(texts) : "";
}

}  // namespace

std::string alternative_text(const Alternative& alternative) {
    std::vector<std::string> texts;
    for (const std::string& name : alternative)
        texts.push_back(name.starts_with("⟨") || name.starts_with('<') ? name : terminal_text(name));
    return texts.empty() ? "ε" : joined(texts, " ");
}

std::string sentence_for(const RewriteStep& step) {
    using Kind = RewriteStep::Kind;
    const std::string& subject = step.subject;
    const std::string terminal = terminal_text(step.terminal);
    switch (step.kind) {
    case Kind::drop_useless:
        return fmt::format("No derivation of a word uses {}, so the rules with {} go.",
                           listed(step.symbols, "or"), by_number(step.symbols, "it", "them"));
    case Kind::merge_cycle:
        if (step.symbols.size() == 1)
            return fmt::format("The rule {0} → {0} is left-recursive and adds no word, so it goes.", subject);
        return fmt::format(
            "{} derive each other, so they have the same words. {} takes over all their rules, and the cycle "
            "goes.",
            listed(step.symbols), subject);
    case Kind::copy_without_empty:
        return fmt::format(
            "ε-rules hide some left recursion, and must go. {} {} ε, so the rules of {} get copies without "
            "{}.",
            listed(step.symbols), by_number(step.symbols, "derives", "derive"), subject,
            by_number(step.symbols, "it", "them"));
    case Kind::drop_empty_rules:
        if (step.made.empty()) return "The copies now do all that the ε-rules did, so those go.";
        return fmt::format(
            "The copies now do the work of the ε-rules, so those go. The word ε itself stays, by the new "
            "start {} → {} | ε.",
            step.made, subject);
    case Kind::substitute_earlier:
        return fmt::format(
            "A rule of {0} begins with the earlier {1}, which can begin with {0} again. Putting {1}'s rules "
            "in its place makes that recursion more direct.",
            subject, step.other);
    case Kind::turn_recursion:
        return fmt::format(
            "{0} → {0} α | β derives β α … α. So {0} → β {1} now gives the β first, and the new {1} → α {1} "
            "| ε repeats the α to its right.",
            subject, step.made);
    case Kind::factor:
        return fmt::format(
            "Several rules of {} begin with {}. They become one that ends in the new {}, which chooses among "
            "their rests once that has been read.",
            subject, alternative_text(step.symbols), step.made);
    case Kind::substitute_leading:
        return fmt::format(
            "Two rules of {} can begin with {}, one of them through {}. Putting the rules of {} in its place "
            "brings that into the open.",
            subject, terminal, step.other, step.other);
    case Kind::substitute_empty:
        return fmt::format(
            "In a rule of {0}, the terminal {1} can begin {2}, and also follow it when {2} derives ε. "
            "Putting the rules of {2} in its place brings that into the open.",
            subject, terminal, step.other);
    case Kind::find_conflict:
        return fmt::format(
            "With {0} ahead, the LR(1) automaton cannot tell whether to reduce by {1} → {2}. So {1} is "
            "reduce-conflicting under {0}.",
            terminal, subject, alternative_text(step.symbols));
    case Kind::inherit_conflict:
        return fmt::format(
            "A rule of {0} can end with {1}, so what follows {0} follows {1} too. So {0} also counts as "
            "reduce-conflicting under {2}.",
            subject, step.other, terminal);
    case Kind::extract:
        return fmt::format(
            "Extraction: in {3}, the {2} that follows {0} is hidden by the next symbol, {1}. That becomes y "
            "⟨y/{1}⟩ for each first terminal y, where ⟨y/{1}⟩ derives the rest.",
            subject, step.other, terminal, fmt::format("{} → {}", step.made, alternative_text(step.symbols)));
    case Kind::propagate:
        return fmt::format(
            "Propagation: {0} {1} becomes {2}, which has the rules of {0} with the {1} at their ends. The "
            "parser now reads the {1} before it must reduce.",
            subject, terminal, step.made);
    case Kind::rename:
        return fmt::format("The new nonterminals get plain names{}.", renamings_text(step.symbols));
    }
    RCMA_UNREACHABLE("every kind of step has a sentence");
}

}  // namespace rcma::lab
