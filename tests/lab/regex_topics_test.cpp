// What the topics of expressions and finite automata say and show.
#include "lab/regular/topics/finite_topics.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

using Lines = std::vector<std::string>;

Study running_expression() {
    return study_of(FileKind::regex, "%try ab\n%try abb\n%try ac\n%try ε\n(a|b)*a(a|b)");
}

std::string sentence_at(const Study& study, std::string_view topic, std::size_t step) {
    return constructed(study, topic)->remark(step).sentence;
}

std::string last_sentence_of(const Construction& construction) {
    return construction.remark(construction.last_step()).sentence;
}

std::string expression_verdict(const std::string& text, std::string_view topic) {
    return verdict_of(study_of(FileKind::regex, text), topic);
}

// Gives the names of the graph's states that have the mark.
Lines states_marked(const Figure& figure, Mark mark) {
    Lines names;
    for (const StateGraph::State& state : std::get<StateGraph>(figure.content).states) {
        if (state.name.mark == mark) names.push_back(state.name.text);
    }
    return names;
}

// It accepts a, has a dead state, and a state that cannot be reached.
FiniteAutomaton automaton_with_trap() {
    const EdgeLabel a{CharacterSet::of('a')};
    return {{{"q0", true}, {"q1", false, true}, {"trap"}, {"lost", false, true}},
            {{0, a, 1}, {1, a, 2}, {2, a, 2}, {3, a, 0}}};
}

}  // namespace

TEST_CASE("every topic of the running expression steps soundly") {
    const Study study = running_expression();
    check_every_topic(study);
    CHECK(study.first_topic().name == "berry-sethi");
    Lines summary;
    for (const Topic& topic : study.topics()) {
        if (topic.is_in_summary) summary.push_back(topic.name + ": " + topic.verdict({}).text);
    }
    CHECK(summary == Lines{"tree: (((a|b)*·a)·(a|b))", "thompson: 14 states, 17 edges (12 with ε)",
                           "berry-sethi: 6 states, 11 edges", "powerset: 5 states", "minimal: 4 states"});
    for (const char* text : {"∅", "ε", "a∅", "[^a]", "a{50}", "(a|b)*a(a|b){5}", "a{250}"})
        check_every_topic(study_of(FileKind::regex, std::string("%try a\n") + text));
}

TEST_CASE("the reading says what it took eps, Σ and + for") {
    const Study study = study_of(FileKind::regex, "%notation plus\nx = aΣ + eps");
    const auto reading = constructed(study, "tree");
    CHECK(lines_of(figure_of(*reading, "reading")) == Lines{"((a·a)|ε)", "This is x, the last definition.",
                                                            "eps is ε; \"eps\" would be letters.",
                                                            "+ is choice, shown as |.", "Σ is a."});
    CHECK(lines_of(figure_of(*reading, "words")) == Lines{"ε", "aa"});
}

TEST_CASE("Berry-Sethi names the equation of each step") {
    const Study study = running_expression();
    CHECK(sentence_at(study, "berry-sethi", 6) ==
          "empty[(a₀|b₁)*a₂] = empty[(a₀|b₁)*] ∧ empty[a₂] = t ∧ f = f, since a concatenation has ε only if "
          "both parts have.");
    CHECK(sentence_at(study, "berry-sethi", 20) ==
          "first[e] = first[(a₀|b₁)*a₂] = {0, 1, 2}, since empty[(a₀|b₁)*a₂] = f.");
    CHECK(
        sentence_at(study, "berry-sethi", 24) ==
        "next[a₀|b₁] = first[a₀|b₁] ∪ next[(a₀|b₁)*] = {0, 1} ∪ {2} = {0, 1, 2}, since it may be repeated.");
    CHECK(sentence_at(study, "berry-sethi", 45) ==
          "From 2, an edge leads to each leaf in next[2] = {3, 4}, and reads the letter of that leaf.");
    CHECK(lines_of(figure_of(*constructed(study, "berry-sethi"), "attributes")) ==
          Lines{"empty[e] |  | f", "first[e] |  | {0, 1, 2}", "next[0] | a | {0, 1, 2}",
                "next[1] | b | {0, 1, 2}", "next[2] | a | {3, 4}", "next[3] | a | ∅", "next[4] | b | ∅",
                "last[e] |  | {3, 4}"});
}

TEST_CASE("the powerset grows by one edge a step, and a set belongs with its members") {
    const Study study = running_expression();
    const auto sets = constructed(study, "powerset");
    CHECK(sets->remark(3).sentence ==
          "From {0,2}, the NFA's edges for a lead to {0,2,3}. That set is new, so it gets a row.");
    CHECK(states_marked(figure_of(*sets, "automaton", 3), Mark::hidden) == Lines{"{1,4}"});
    CHECK(states_marked(figure_of(*sets, "nfa", 3), Mark::current) == Lines{"0", "2", "3"});
    const StateGraph dfa = std::get<StateGraph>(figure_of(*sets, "automaton").content);
    const StateGraph nfa = std::get<StateGraph>(figure_of(*sets, "nfa").content);
    CHECK(belong_together(dfa.states[1].name.meaning, nfa.states[1].name.meaning));
    CHECK_FALSE(belong_together(dfa.states[1].name.meaning, nfa.states[2].name.meaning));
    CHECK(belong_together(dfa.edges[0].label.meaning,
                          std::get<Table>(figure_of(*sets, "table").content).rows[0][1][0].meaning));
    CHECK(sentence_at(study, "powerset-thompson", 2) ==
          "From A, the NFA's edges for b lead to {5}, whose ε-closure is C = {1, 2, 4, 5, 6, 7}. That set is "
          "new, so it gets a row.");
}

TEST_CASE("each split names its letter") {
    const auto minimal = constructed(running_expression(), "minimal");
    CHECK(minimal->remark(1).sentence ==
          "The letter a splits B0: it leads from {•e} and {1} into B0, but from {0,2} into B1. So B2 breaks "
          "off.");
    CHECK(lines_of(figure_of(*minimal, "table", 1))[2] == "{0,2} | B0 → B2 | B1 | B1 | ");
    CHECK(minimal->product()->text ==
          "finite\nstart q0\nfinal q2 q3\nq0 a q1\nq0 b q0\nq1 a q2\nq1 b q3\nq2 a q2\nq2 b q3\nq3 a q1\nq3 "
          "b q0\n");
}

TEST_CASE("a given automaton keeps its names, and loses its dead and unreachable states") {
    const Topics topics = finite_automaton_topics(automaton_with_trap());
    Lines verdicts;
    for (const Topic& topic : topics) verdicts.push_back(topic.name + ": " + topic.verdict({}).text);
    CHECK(verdicts == Lines{"automaton: 4 states, 4 edges", "powerset: 2 states, and 1 dead",
                            "minimal: 2 states", "expression: a"});
    const auto minimal = *topics[2].construct({});
    CHECK(minimal->remark(0).sentence ==
          "The final states start in B1 and the others in B0, since ε tells them apart. No word reaches "
          "lost, so it is left out.");
    CHECK(lines_of(figure_of(*minimal, "table")) ==
          Lines{"q0 | B0 | B1 | p0", "trap | B2 | B2 | dead", "q1 | B1 | B2 | p1"});
}

TEST_CASE("a run follows every branch, and shows one accepting path") {
    const Study study = running_expression();
    const auto run = run_of(study, "berry-sethi", "aab");
    CHECK(run->accepted() == true);
    CHECK(run->remark(1).sentence == "Read a on every branch: its edges lead from {0, 2} to {0, 2, 3}.");
    CHECK(lines_of(figure_of(*run, "run")) ==
          Lines{"start | {•e} | •e", "a | {0, 2} | 0", "a | {0, 2, 3} | 2", "b | {1, 4} | 4"});
    CHECK(states_marked(figure_of(*run, "automaton", 2), Mark::current) == Lines{"0", "2", "3"});
    CHECK(last_sentence_of(*run_of(study, "minimal", "abb")) ==
          "Rejected: the word ends in q0, which is not final.");
    CHECK(last_sentence_of(*run_of(study, "berry-sethi", "a c")) ==
          "Rejected: no edge from {0, 2} reads ␣, which is letter 2 of the word.");
    CHECK(run_of(study_of(FileKind::regex, "a*"), "thompson", "ε")->accepted() == true);
}

TEST_CASE("of a large or tangled automaton a step shows a part") {
    const auto main_figure = [](const std::string& text, const Subject& chosen) {
        const auto construction = constructed(study_of(FileKind::regex, text), "berry-sethi");
        return construction->figures({.step = construction->last_step(), .chosen = chosen}).front();
    };
    CHECK(main_figure("a{50}", {}).note == "around •e, of 51 states");
    CHECK(main_figure("a{50}", {Subject::Kind::state, 0, 20}).note == "around 19, of 51 states");
    const Figure tangled = main_figure("(a|b|c|d|e|f|g|h|i|j|k|l)*", {});
    CHECK(tangled.note == "only the edges from •e, of 156");
    CHECK(std::get<StateGraph>(tangled.content).edges.size() == 12);
}

TEST_CASE("constructions stop at their limits, and words run all the same") {
    const Study study = study_of(FileKind::regex, "(a|b)*a(a|b){20}");
    CHECK(verdict_of(study, "powerset") == "the powerset construction stopped at its limit of 10,000 states");
    CHECK(verdict_of(study, "minimal") == verdict_of(study, "powerset"));
    const std::string word = std::string(99'979, 'b') + "a" + std::string(20, 'b');
    for (const char* topic : {"berry-sethi", "powerset"})
        CHECK(run_of(study, topic, word)->accepted() == true);

    const Study dense = study_of(FileKind::regex, "(a?){700}");
    CHECK(verdict_of(dense, "berry-sethi") ==
          "the Berry-Sethi construction stopped at its limit of 200,000 edges");
    CHECK(run_of(dense, dense.word_topic().name, "aaa")->accepted() == true);

    CHECK(expression_verdict("(a|b)*a(a|b){6}", "expression") ==
          "state elimination stopped at its limit of 10,000 nodes");
    CHECK(expression_verdict("a{1500}", "expression") ==
          "state elimination stopped at its limit of 1,000 states");
}

}  // namespace rcma::lab::test
