#include "lab/marking/regular/regular_assignments.hpp"

#include <algorithm>
#include <set>

#include "lab/marking/regular/construction_questions.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/stated_attributes.hpp"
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
    const auto is_whole_automaton = [is_expression = file != nullptr](const Submission& answer) {
        return lab_table_in(answer) == LabTable::none &&
               !(is_expression && states_leaf_attributes(answer.text));
    };
    assignments.push_back({"", false, asking(AnswerForm::any), is_whole_automaton});
    if (!file) assignments.push_back({"automaton", false, asking(AnswerForm::any)});
    assignments.push_back({"expression", false, asking(AnswerForm::expression)});
}

Assignment powerset_assignment(std::string topic, const DerivedAutomata& automata,
                               const std::string& origin) {
    return {std::move(topic), false,
            [automata, origin](const Options&, std::string_view) -> Asked {
                if (!*automata.sets) return automata.sets->problem();
                return ask_for_powerset(**automata.nfa, **automata.sets, origin);
            },
            [](const Submission& answer) { return lab_table_in(answer) == LabTable::sets; }};
}

// `is_given` says that the file lists the automaton.
Assignment minimal_assignment(const DerivedAutomata& automata, bool is_given) {
    return {"minimal", false,
            [automata, is_given](const Options&, std::string_view) -> Asked {
                if (!*automata.minimisation) return automata.minimisation->problem();
                return ask_for_minimal(**automata.sets, **automata.minimisation,
                                       is_given && (**automata.nfa)->is_deterministic());
            },
            [](const Submission& answer) { return lab_table_in(answer) == LabTable::partition; }};
}

// The automata of one file may share the names of their states. So a run is only taken for one on another
// automaton than the usual one if its printed title says so.
class RunAssignments {
public:
    void add(std::string topic, const std::string& title, const LazyOutcome<FiniteAutomaton>& automaton,
             const std::string& origin) {
        const auto ask_run = [automaton, origin](const Options&, std::string_view word) -> Asked {
            if (!*automaton) return automaton->problem();
            return ask_for_finite_run(**automaton, word, origin);
        };
        const auto resembles = [titles = titles_, number = titles_->size()](const Submission& answer) {
            const std::string_view text = piece_of(answer.text).text;
            const auto found = std::find_if(titles->begin(), titles->end(),
                                            [&](const std::string& each) { return text.starts_with(each); });
            return found == titles->end() ? number == 0 : found == titles->begin() + number;
        };
        titles_->push_back(title + " on ");
        assignments_.push_back({std::move(topic), true, ask_run, resembles});
    }

    // Where the whole construction is too large, the topic runs the word on the NFA.
    void add_powerset(std::string topic, const std::string& title, const DerivedAutomata& automata) {
        add(std::move(topic), title, LazyOutcome<FiniteAutomaton>([automata] {
                return *automata.dfa ? *automata.dfa : *automata.nfa;
            }),
            "the powerset automaton");
    }

    void append_to(Assignments& assignments) const {
        assignments.insert(assignments.end(), assignments_.begin(), assignments_.end());
    }

private:
    std::shared_ptr<std::vector<std::string>> titles_ = std::make_shared<std::vector<std::string>>();
    Assignments assignments_;
};

}  // namespace

Assignments expression_assignments(const std::shared_ptr<const RegexFile>& file,
                                   const ExpressionAutomata& made) {
    const Lazy<SharedAutomaton> automaton(
        [file] { return std::make_shared<const FiniteAutomaton>(automaton_for(file->expression)); });
    Assignments assignments;
    add_language_assignments(assignments, automaton, made.from_berry_sethi.minimal, file);
    const SharedExpression expression(file, &file->expression);
    assignments.push_back(
        {"thompson", false, [expression, naive = made.naive](const Options&, std::string_view) {
             return ask_for_thompson(expression, ***naive);
         }});
    assignments.push_back(
        {"naive", false, [expression, naive = made.naive](const Options&, std::string_view) {
             return ask_for_naive(expression, ***naive);
         }});
    assignments.push_back(
        {"berry-sethi", false,
         [expression, result = made.berry_sethi](const Options&, std::string_view) -> Asked {
             if (!*result) return result->problem();
             return ask_for_berry_sethi(expression, **result);
         },
         [](const Submission& answer) { return states_leaf_attributes(answer.text); }});
    assignments.push_back(
        powerset_assignment("powerset", made.from_berry_sethi, "the Berry-Sethi automaton"));
    assignments.push_back(
        powerset_assignment("powerset-thompson", made.from_thompson, "Thompson's automaton"));
    assignments.push_back(minimal_assignment(made.from_berry_sethi, false));

    RunAssignments runs;
    runs.add("berry-sethi", "Berry-Sethi", made.from_berry_sethi.nfa, "the Berry-Sethi automaton");
    runs.add("thompson", "Thompson", made.from_thompson.nfa, "Thompson's automaton");
    runs.add("naive", "Naive automaton", automaton_of(made.naive), "the naive automaton");
    runs.add_powerset("powerset", "Powerset", made.from_berry_sethi);
    runs.add_powerset("powerset-thompson", "Powerset with ε", made.from_thompson);
    runs.add("minimal", "Minimal", made.from_berry_sethi.minimal, "the minimal DFA");
    runs.append_to(assignments);
    return assignments;
}

Assignments finite_automaton_assignments(const FiniteAutomaton& automaton) {
    auto given = std::make_shared<const FiniteAutomaton>(automaton);
    const DerivedAutomata automata(LazyOutcome<FiniteAutomaton>([given] { return given; }));
    Assignments assignments;
    add_language_assignments(assignments, Lazy<SharedAutomaton>([given] { return given; }), automata.nfa,
                             nullptr);
    assignments.push_back(powerset_assignment("powerset", automata, ""));
    assignments.push_back(minimal_assignment(automata, true));

    RunAssignments runs;
    runs.add("automaton", "Automaton", automata.nfa, "");
    runs.add_powerset("powerset", "Powerset", automata);
    runs.add("minimal", "Minimal", automata.minimal, "the minimal DFA");
    runs.append_to(assignments);
    return assignments;
}

}  // namespace rcma::lab
