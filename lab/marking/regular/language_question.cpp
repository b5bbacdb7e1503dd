#include "lab/marking/regular/language_question.hpp"

#include <fmt/core.h>

#include "lab/regular/character_text.hpp"
#include "lab/regular/equivalence.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/word_run.hpp"

namespace rcma::lab {
namespace {

// Says where the word ends in the student's automaton, since the mistake is there or on the way.
void trace_in_answer(Mistake& mistake, const FiniteAutomaton& automaton, std::u32string_view word) {
    const Result<AutomatonRun, Refusal> run = run_on_sets(automaton, word);
    if (!run || run->set_at(run->last_position()).empty()) return;
    const std::size_t position = run->last_position();
    StateSet set = run->set_at(position);
    if (run->is_accepted) std::erase_if(set, [&](int state) { return !automaton.states[state].is_final; });
    const bool is_single = run->is_accepted || set.size() == 1;
    const std::string place = is_single ? automaton.states[set.front()].name : state_set_text(automaton, set);
    mistake.span = automaton.states[set.front()].span;
    if (position < word.size()) {
        mistake.reason +=
            fmt::format("; in the answer {} leads to {}, where no edge reads {}",
                        quoted_word(word.substr(0, position)), place, label_text(word[position]));
    } else {
        mistake.reason += fmt::format("; in the answer it leads to {}, which {}", place,
                                      run->is_accepted ? "is final"
                                      : is_single      ? "is not final"
                                                       : "has no final state");
    }
}

class LanguageQuestion : public RegularQuestion {
public:
    using Form = WantedAutomaton::Form;

    LanguageQuestion(SharedAutomaton automaton, InheritedNotation notation, Form form, std::string solution,
                     bool is_automaton_given)
        : automaton_(std::move(automaton)),
          notation_(std::move(notation)),
          form_(form),
          solution_(std::move(solution)),
          is_automaton_given_(is_automaton_given) {}

    std::string task() const override {
        return fmt::format("Give a regular expression{} for the words that this {}.",
                           form_ == Form::any ? " or a finite automaton" : "",
                           is_automaton_given_ ? "automaton accepts" : "expression describes");
    }

    std::string sample() const override {
        return notation_.dialect.notation == ChoiceNotation::plus ? "x(y + z)* + eps\n" : "x(y|z)* | eps\n";
    }

    std::vector<Figure> givens() const override {
        if (!is_automaton_given_) return {};
        return {given_automaton_figure(*automaton_, "Automaton", true)};
    }

    std::string solution() const override { return solution_; }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        std::vector<Figure> aids;
        if (is_automaton_given_) aids.push_back(given_automaton_figure(*automaton_, "Automaton", false));
        return std::vector{
            answer_field(form_ == Form::any ? "The same words" : "Expression", std::move(aids))};
    }

private:
    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::optional<StatedAutomaton> stated =
            read_stated_automaton(answer, {form_}, notation_, diagnostics);
        if (!stated) return {std::nullopt};
        MistakeSearch mistake = language_mistake(*stated, *automaton_);
        if (mistake && *mistake && stated->is_expression) {
            const AnswerPiece whole = piece_of(answer.text);
            (*mistake)->span = whole.part(whole.text.rfind('\n') + 1).span;
        }
        return mistake;
    }

    SharedAutomaton automaton_;
    InheritedNotation notation_;
    Form form_;
    std::string solution_;
    bool is_automaton_given_;
};

}  // namespace

std::string quoted_word(std::u32string_view word) {
    return word.empty() ? "ε" : "'" + word_text(word) + "'";
}

MistakeSearch language_mistake(const StatedAutomaton& stated, const FiniteAutomaton& right) {
    const Result<std::optional<TellingWord>, Refusal> search = shortest_telling_word(stated.automaton, right);
    if (!search) return search.problem();
    const std::optional<TellingWord>& telling = *search;
    if (!telling) return {std::nullopt};
    const bool is_extra = telling->is_accepted_by_first;
    const char* verb =
        stated.is_expression ? (is_extra ? "matches" : "does not match") : (is_extra ? "accepts" : "rejects");
    Mistake mistake{.message = fmt::format("the {} {} {}, which is {}in the language",
                                           stated.is_expression ? "expression" : "automaton", verb,
                                           quoted_word(telling->word), is_extra ? "not " : ""),
                    .reason = "no shorter word tells the two apart",
                    .witness = utf8_of(telling->word)};
    mistake.details["kind"] = "language";
    mistake.details["accepted_by_answer"] = is_extra;
    if (!stated.is_expression) trace_in_answer(mistake, stated.automaton, telling->word);
    return {std::move(mistake)};
}

Figure given_automaton_figure(const FiniteAutomaton& automaton, std::string title, bool is_whole) {
    const StateSet starts = automaton.start_states();
    const ShownAutomaton shown{.automaton = automaton, .centre = starts.empty() ? 0 : starts.front()};
    return shown.figure("given", std::move(title), {.is_whole = is_whole});
}

std::string automaton_sample() {
    return "start p\nfinal q r\np x q\np eps r\nq x,y r\n";
}

Asked ask_for_language(const SharedAutomaton& automaton, InheritedNotation notation,
                       WantedAutomaton::Form form, std::string solution, bool is_automaton_given) {
    return ask<LanguageQuestion>(automaton, std::move(notation), form, std::move(solution),
                                 is_automaton_given);
}

}  // namespace rcma::lab
