#include "lab/marking/regular/regular_assignments.hpp"
#include "lab/readers.hpp"
#include "lab/regular/topics/expression_topics.hpp"

namespace rcma::lab {
namespace {

Topic as_side_road(Topic topic) {
    topic.is_in_summary = false;
    return topic;
}

Topic thompson_powerset_topic(const DerivedAutomata& automata) {
    Topic topic = powerset_topic(automata);
    topic.name = "powerset-thompson";
    topic.title = "Powerset with ε";
    topic.report = nullptr;
    return topic;
}

}  // namespace

Syllabus regex_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::optional<RegexFile> read = read_regex_file(text, diagnostics);
    if (!read) return {};
    const auto file = std::make_shared<const RegexFile>(std::move(*read));
    const SharedExpression expression(file, &file->expression);

    const LazyOutcome<FragmentAutomaton> pieces(
        [expression] { return outcome_of<FragmentAutomaton>(thompson(*expression)); });
    const LazyOutcome<FragmentAutomaton> naive(
        [expression] { return outcome_of<FragmentAutomaton>(naive_berry_sethi(*expression)); });
    const LazyOutcome<BerrySethi> attributes([expression] { return outcome_of(berry_sethi(*expression)); });
    const DerivedAutomata automata(automaton_of(attributes));
    const DerivedAutomata from_pieces(automaton_of(pieces));

    Topics topics{
        reading_topic(file, automaton_of(pieces)),
        thompson_topic(expression, pieces),
        as_side_road(naive_topic(expression, naive)),
        berry_sethi_topic(expression, attributes),
        powerset_topic(automata),
        as_side_road(thompson_powerset_topic(from_pieces)),
        minimal_topic(automata),
        as_side_road(elimination_topic(automata.minimal)),
    };
    // Thompson's automaton has no limit of its own, so some topic always runs the word.
    return {std::move(topics), "berry-sethi",
            [attributes] { return *attributes ? "berry-sethi" : "thompson"; },
            expression_assignments(file, {naive, attributes, automata, from_pieces})};
}

}  // namespace rcma::lab
