#include "lab/marking/pushdown/pushdown_assignments.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/automaton/reader.hpp"
#include "lab/marking/pushdown/computation_question.hpp"
#include "lab/marking/pushdown/telling_word.hpp"
#include "lab/pushdown/file_text.hpp"
#include "lab/pushdown/topics/grammar_notation.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::optional<GivenAutomaton> handed_in_automaton(const Submission& answer, Diagnostics& diagnostics) {
    const bool is_jflap = answer.ending == "jff" || answer.text.starts_with("<?xml");
    return is_jflap ? read_jflap(answer.text, diagnostics) : read_automaton(answer.text, diagnostics);
}

bool resembles_pushdown_file(const Submission& answer) {
    Diagnostics unheard;
    const std::optional<GivenAutomaton> automaton = handed_in_automaton(answer, unheard);
    return automaton && std::holds_alternative<PushdownAutomaton>(*automaton);
}

class SamePushdownWordsQuestion final : public Question {
public:
    // `source` is what the file holds: "automaton" or "grammar".
    SamePushdownWordsQuestion(SharedPushdown notation, std::string source)
        : notation_(std::move(notation)), source_(std::move(source)) {}

    std::string task() const override {
        return fmt::format("Give a pushdown automaton that accepts exactly the words of this {}.", source_);
    }
    std::string sample() const override { return "pushdown\nstart p\nfinal r\n(p, x, p p)\n(p p, y, r)\n"; }
    std::string solution() const override { return pushdown_file_text(notation_->automaton()); }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::optional<GivenAutomaton> given = handed_in_automaton(answer, diagnostics);
        if (!given) return Marking{};
        const auto* automaton = std::get_if<PushdownAutomaton>(&*given);
        if (automaton == nullptr) {
            diagnostics.error("kind", {}, "the answer is a finite automaton")
                .note("add the line 'pushdown' if its states are meant to be on a stack");
            return Marking{};
        }
        const PushdownComparison compared = compare_pushdown_words(notation_->automaton(), *automaton);
        if (compared.word)
            return Marking{told_by(*compared.word, compared.is_accepted_by_first, *automaton), 1};
        if (!compared.untried_length) return Marking{};
        if (compared.accepted_count == 0) {
            return Refusal{
                Refusal::Cause::limit,
                "comparing the automata stopped at its limit before it had found a word of either"};
        }
        diagnostics
            .warning("bounded", {},
                     fmt::format("only the words of up to {} have been compared",
                                 counted(static_cast<long long>(*compared.untried_length) - 1, "letter")))
            .note("whether two pushdown automata accept the same words is undecidable");
        return Marking{};
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return std::vector{Worksheet{"Pushdown automaton", task()}};
    }

private:
    Mistake told_by(const std::vector<std::string>& letters, bool is_missing,
                    const PushdownAutomaton& answer) const {
        const auto is_long = [](const std::string& letter) { return character_count(letter) > 1; };
        const std::vector<std::string>& own = notation_->automaton().letters;
        const bool needs_spaces = std::any_of(own.begin(), own.end(), is_long) ||
                                  std::any_of(answer.letters.begin(), answer.letters.end(), is_long);
        const std::string word = joined(letters, needs_spaces ? " " : "");
        const std::string shown = letters.empty() ? "the empty word" : quote(word);
        Mistake mistake{
            fmt::format("the answer {} {}", is_missing ? "rejects" : "accepts", shown),
            fmt::format("that is {} word of the given {}, and no shorter word tells the two apart",
                        is_missing ? "a" : "no", source_)};
        mistake.witness = word;
        mistake.details["accepted_by_answer"] = !is_missing;
        return mistake;
    }

    SharedPushdown notation_;
    std::string source_;
};

using GrammarAutomatonMaker = Result<GrammarAutomaton, Refusal> (*)(const Grammar&);

void add_grammar_pushdown(Assignments& assignments, const std::string& topic, const std::string& name,
                          const SharedGrammar& grammar, GrammarAutomatonMaker make) {
    const Lazy<Result<SharedPushdown, Refusal>> made([=]() -> Result<SharedPushdown, Refusal> {
        Result<GrammarAutomaton, Refusal> automaton = make(grammar->grammar);
        if (!automaton) return automaton.problem();
        return {std::make_shared<const GrammarPushdownNotation>(grammar, std::move(*automaton))};
    });
    const auto ask_for_automaton = [=](const Options&, std::string_view) {
        return *made ? ask<SamePushdownWordsQuestion>(**made, "grammar") : made->problem();
    };
    // Both automata have the grammar's words, so one of them is enough to try.
    assignments.push_back(
        {topic, false, ask_for_automaton, assignments.empty() ? resembles_pushdown_file : nullptr});
    assignments.push_back(
        {topic, true,
         [=](const Options&, std::string_view word) {
             return *made ? ask_for_computation(**made, word, name, false) : made->problem();
         },
         [=](const Submission& answer) { return *made && resembles_computation(**made, answer); }});
}

}  // namespace

Assignments given_pushdown_assignments(PushdownAutomaton automaton) {
    const SharedPushdown notation = std::make_shared<const PushdownNotation>(std::move(automaton));
    const auto ask_for_automaton = [=](const Options&, std::string_view) {
        return ask<SamePushdownWordsQuestion>(notation, "automaton");
    };
    const auto ask_for_run = [=](const Options&, std::string_view word) {
        return ask_for_computation(notation, word, "the pushdown automaton", true);
    };
    // There is nothing else that an answer could be meant for.
    const auto any = [](const Submission&) { return true; };
    return {{"", false, ask_for_automaton, any},
            {"automaton", false, ask_for_automaton, nullptr},
            {"automaton", true, ask_for_run, any}};
}

Assignments grammar_pushdown_assignments(const SharedGrammar& grammar) {
    Assignments assignments;
    add_grammar_pushdown(assignments, "item-automaton", "the item automaton", grammar, item_automaton);
    add_grammar_pushdown(assignments, "shift-reduce", "the shift-reduce automaton", grammar,
                         shift_reduce_automaton);
    return assignments;
}

}  // namespace rcma::lab
