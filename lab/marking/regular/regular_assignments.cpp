#include "lab/marking/regular/regular_assignments.hpp"

#include <set>

#include "lab/marking/regular/language_question.hpp"
#include "lab/regular/state_elimination.hpp"

namespace rcma::lab {
namespace {

using AnswerForm = WantedAutomaton::Form;

// Unless the file says what Σ is, it stands for the letters that the file uses.
InheritedNotation with_alphabet_of(const FiniteAutomaton& automaton, InheritedNotation notation) {
    std::set<CharacterSet> labels;
    for (const FiniteAutomaton::Edge& edge : automaton.edges) labels.insert(edge.label.letters);
    const CharacterSet letters = CharacterSet::union_of({labels.begin(), labels.end()});
    if (!notation.dialect.alphabet && !letters.empty()) notation.dialect.alphabet = letters;
    return notation;
}

// An answer is marked even where state elimination stops at its limit, and then the solution says so.
std::string eliminated_text(const Outcome<FiniteAutomaton>& automaton) {
    if (!automaton) return "# " + automaton.error() + "\n";
    const Result<StateElimination, Refusal> elimination = eliminate_states(**automaton);
    return elimination ? elimination->result.text() + "\n" : "# " + elimination.error() + "\n";
}

// `eliminated` is the automaton that the topic `expression` starts from.
void add_language_assignments(Assignments& assignments, const Lazy<SharedAutomaton>& automaton,
                              const LazyOutcome<FiniteAutomaton>& eliminated,
                              const std::shared_ptr<const RegexFile>& file) {
    const auto asking = [=](AnswerForm form) {
        return [=](const Options&, std::string_view) {
            const InheritedNotation own =
                file ? InheritedNotation{file->dialect, file->definitions} : InheritedNotation();
            return ask_for_language(
                *automaton, with_alphabet_of(**automaton, own), form,
                form == AnswerForm::any ? automaton_text(**automaton) : eliminated_text(*eliminated), !file);
        };
    };
    assignments.push_back({"", false, asking(AnswerForm::any), [](const Submission&) { return true; }});
    assignments.push_back({"expression", false, asking(AnswerForm::expression)});
}

}  // namespace

Assignments expression_assignments(const std::shared_ptr<const RegexFile>& file,
                                   const ExpressionAutomata& made) {
    const Lazy<SharedAutomaton> automaton(
        [file] { return std::make_shared<const FiniteAutomaton>(automaton_for(file->expression)); });
    Assignments assignments;
    add_language_assignments(assignments, automaton, made.from_berry_sethi.minimal, file);
    return assignments;
}

Assignments finite_automaton_assignments(const FiniteAutomaton& automaton) {
    const auto given = std::make_shared<const FiniteAutomaton>(automaton);
    const DerivedAutomata automata(LazyOutcome<FiniteAutomaton>([given] { return given; }));
    Assignments assignments;
    add_language_assignments(assignments, Lazy<SharedAutomaton>([given] { return given; }), automata.nfa,
                             nullptr);
    return assignments;
}

}  // namespace rcma::lab
