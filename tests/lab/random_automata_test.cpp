// Seeded random expressions and automata: all constructions must keep the language.
#include <fmt/core.h>

#include <random>
#include <set>

#include "lab/regular/character_text.hpp"
#include "lab/regular/expression_text.hpp"
#include "lab/regular/first_words.hpp"
#include "lab/regular/fragment_automaton.hpp"
#include "lab/regular/state_elimination.hpp"
#include "lab/regular/syntax/expression_reader.hpp"
#include "lab/regular/topics/finite_topics.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

std::string random_expression_text(std::mt19937& random, int depth) {
    constexpr const char* leaves[] = {"a", "b", "c", "a", "b", "c", "ε", "∅", "[ab]", "[^a]"};
    constexpr const char* repetitions[] = {"*", "*", "+", "?", "{2}", "{0,2}"};
    if (depth == 0 || random() % 8 == 0) return leaves[random() % std::size(leaves)];
    const std::string left = random_expression_text(random, depth - 1);
    const unsigned kind = random() % 3;
    if (kind == 0) return fmt::format("({}){}", left, repetitions[random() % std::size(repetitions)]);
    return fmt::format("({}{}{})", left, kind == 1 ? "|" : "", random_expression_text(random, depth - 1));
}

// It may have ε-cycles, several start states or none, and states that are unreachable or dead.
FiniteAutomaton random_finite_automaton(std::mt19937& random) {
    FiniteAutomaton automaton;
    const unsigned count = 1 + random() % 6;
    for (unsigned state = 0; state < count; ++state)
        automaton.add_state({fmt::format("q{}", state),
                             random() % (state == 0 ? 1 : 5) == 0 && random() % 20 != 0, random() % 3 == 0});
    for (unsigned edges = random() % (3 * count + 1); edges > 0; --edges) {
        const char32_t letter = 'a' + random() % 4;
        const EdgeLabel label{letter == 'd' ? CharacterSet() : CharacterSet::of(letter)};
        automaton.edges.push_back(
            {static_cast<int>(random() % count), label, static_cast<int>(random() % count)});
    }
    return automaton;
}

std::vector<std::string> short_words_over_abc() {
    std::vector<std::string> words{""};
    for (std::size_t index = 0; words[index].size() < 4; ++index) {
        for (const char letter : {'a', 'b', 'c'}) words.push_back(words[index] + letter);
    }
    return words;
}

// This is the meaning of an expression by its definition: where a match that starts at `begin` can end.
std::set<std::size_t> match_ends(const Expression& expression, int node, const std::string& word,
                                 std::size_t begin) {
    using Kind = Expression::Kind;
    const Expression::Node& r = expression[node];
    std::set<std::size_t> ends;
    if (r.kind == Kind::letters && begin < word.size() && r.letters.contains(word[begin]))
        ends.insert(begin + 1);
    if (r.kind == Kind::empty_word || r.kind == Kind::star || r.kind == Kind::option) ends.insert(begin);
    if (r.is_leaf()) return ends;
    ends.merge(match_ends(expression, r.left, word, begin));
    if (r.kind == Kind::choice) ends.merge(match_ends(expression, r.right, word, begin));
    if (r.kind == Kind::star || r.kind == Kind::plus) {
        // New ends lie behind the one at hand, so the loop comes to them.
        for (const std::size_t end : ends) ends.merge(match_ends(expression, r.left, word, end));
    }
    if (r.kind != Kind::concatenation) return ends;
    std::set<std::size_t> joined_ends;
    for (const std::size_t middle : ends) joined_ends.merge(match_ends(expression, r.right, word, middle));
    return joined_ends;
}

FiniteAutomaton minimal_automaton(const FiniteAutomaton& automaton) {
    return minimise(powerset(automaton)->dfa)->dfa.automaton;
}

// The names are left out, since they avoid those of the automaton before.
std::string nameless_text(FiniteAutomaton automaton) {
    for (int state = 0; state < automaton.state_count(); ++state)
        automaton.states[state].name = std::to_string(state);
    return automaton_text(automaton);
}

// Every state is needed, and no two accept the same words.
void check_minimality(const FiniteAutomaton& minimal) {
    CHECK(minimal.is_deterministic());
    CHECK(minimal.reachable_states() == std::vector(minimal.states.size(), true));
    if (minimal.state_count() > 1) CHECK(minimal.live_states() == std::vector(minimal.states.size(), true));
    const auto started_in = [&](int state) {
        FiniteAutomaton moved = minimal;
        moved.states.front().is_start = false;
        moved.states[state].is_start = true;
        return moved;
    };
    for (int one = 0; one < minimal.state_count(); ++one) {
        for (int other = 0; other < one; ++other)
            REQUIRE_FALSE(are_equivalent(started_in(one), started_in(other)));
    }
}

void check_way_back(const FiniteAutomaton& automaton) {
    const Result<StateElimination, Refusal> elimination = eliminate_states(automaton);
    if (!elimination) {
        CHECK(automaton.state_count() > 12);
        return;
    }
    INFO(elimination->result.text());
    const Expression expression = expression_from(elimination->result.text());
    CHECK(expression.nodes().size() == elimination->result.node_count());
    CHECK(nameless_text(minimal_automaton(berry_sethi(expression)->automaton)) ==
          nameless_text(minimal_automaton(automaton)));
}

// The marked edges alone must accept the word.
void check_accepting_path(const FiniteAutomaton& automaton, const std::string& word) {
    const std::u32string letters = characters_of(word);
    const AcceptingPath path = *accepting_path(automaton, letters, *run_on_sets(automaton, letters));
    FiniteAutomaton part{automaton.states};
    for (int edge = 0; edge < automaton.edge_count(); ++edge) {
        if (path.has_edge[edge]) part.edges.push_back(automaton.edges[edge]);
    }
    CHECK(automaton_accepts(part, word));
    CHECK(automaton.states[path.states_at.front().front()].is_start);
    CHECK(automaton.states[path.states_at.back().back()].is_final);
}

}  // namespace

TEST_CASE("every automaton of a random expression accepts just its words") {
    const std::vector<std::string> words = short_words_over_abc();
    for (int seed = 0; seed < rounds(100); ++seed) {
        std::mt19937 random(seed);
        const std::string text = random_expression_text(random, 4);
        INFO(text);
        const Expression expression = expression_from(text);
        const FiniteAutomaton nfa = berry_sethi(expression)->automaton;
        const FiniteAutomaton pieces = thompson(expression).automaton;
        const std::vector<FiniteAutomaton> automata{nfa,
                                                    pieces,
                                                    naive_berry_sethi(expression).automaton,
                                                    powerset(nfa)->dfa.automaton,
                                                    powerset(pieces)->dfa.automaton,
                                                    minimal_automaton(nfa)};
        for (const std::string& word : words) {
            INFO(word);
            const bool is_match = match_ends(expression, expression.root(), word, 0).contains(word.size());
            for (const FiniteAutomaton& automaton : automata)
                REQUIRE(automaton_accepts(automaton, word) == is_match);
        }
        CHECK(nameless_text(minimal_automaton(pieces)) == nameless_text(automata.back()));
        check_minimality(automata.back());
        check_way_back(automata.back());
        for (const Bracketing bracketing : {Bracketing::needed, Bracketing::full})
            CHECK(are_equivalent(
                nfa, automaton_from(expression_text(expression, expression.root(), bracketing, 10'000))));
    }
}

TEST_CASE("a random automaton keeps its language as a minimal one and as an expression") {
    const std::vector<std::string> words = short_words_over_abc();
    for (int seed = 0; seed < rounds(100); ++seed) {
        std::mt19937 random(seed);
        const FiniteAutomaton automaton = random_finite_automaton(random);
        INFO(automaton_text(automaton));
        const FiniteAutomaton minimal = minimal_automaton(automaton);
        std::vector<std::u32string> accepted;
        for (const std::string& word : words) {
            const bool is_accepted = automaton_accepts(automaton, word);
            REQUIRE(automaton_accepts(minimal, word) == is_accepted);
            if (is_accepted) check_accepting_path(automaton, word);
            if (is_accepted) accepted.push_back(characters_of(word));
        }
        CHECK(first_words(automaton, accepted.size()).words == accepted);
        check_minimality(minimal);
        check_way_back(automaton);
    }
}

TEST_CASE("the word that tells two random automata apart is a shortest one") {
    const std::vector<std::string> words = short_words_over_abc();
    for (int seed = 0; seed < rounds(100); ++seed) {
        std::mt19937 random(seed);
        const FiniteAutomaton one = random_finite_automaton(random);
        const FiniteAutomaton other = random_finite_automaton(random);
        const std::optional<TellingWord> found = *shortest_telling_word(one, other);
        for (const std::string& word : words) {
            if (!found || word.size() < found->word.size())
                REQUIRE(automaton_accepts(one, word) == automaton_accepts(other, word));
        }
        if (!found) continue;
        CHECK(automaton_accepts(one, utf8_of(found->word)) == found->is_accepted_by_first);
        CHECK(automaton_accepts(other, utf8_of(found->word)) != found->is_accepted_by_first);
    }
}

TEST_CASE("the topics of random expressions and automata step soundly") {
    for (int seed = 0; seed < rounds(12); ++seed) {
        std::mt19937 random(seed);
        const std::string text = "%try ab\n%try ε\n%try cax\n" + random_expression_text(random, 3);
        INFO(text);
        check_every_topic(study_of(FileKind::regex, text));
        for (const Topic& topic : finite_automaton_topics(random_finite_automaton(random))) {
            check_every_step(**topic.construct({}));
            if (topic.run) check_every_step(**topic.run({}, "ab"));
        }
    }
}

TEST_CASE("the text of any set of characters reads back, as a label and as an operand") {
    const std::u32string awkward =
        U"\t\n\v !\"#$%&()*+,-./:=>?[\\]^{|}\x7F\xA0·\x301εϵΣ∅␣∪∗−“⁺→語\xD7FF\xD800𝜀\x10FFFF";
    for (int seed = 0; seed < rounds(300); ++seed) {
        std::mt19937 random(seed);
        CharacterSet letters = CharacterSet::of(awkward[seed % awkward.size()]);
        for (unsigned more = seed < 100 ? 0 : random() % 4; more > 0; --more) {
            const char32_t first = awkward[random() % awkward.size()];
            const char32_t last = awkward[random() % awkward.size()];
            letters = letters | CharacterSet::between(first, std::max(first, last));
        }
        const std::string label = label_text(letters);
        INFO(label);
        Diagnostics diagnostics;
        CHECK(label.find(' ') == std::string::npos);
        CHECK(read_label(label, {main_file, 0, static_cast<std::uint32_t>(label.size())}, diagnostics)
                  .value()
                  .letters == letters);
        CHECK(expression_from(operand_text(letters))[0].letters == letters);
        CHECK(diagnostics_of(FileKind::regex, operand_text(letters)) == "");
    }
}

}  // namespace rcma::lab::test
