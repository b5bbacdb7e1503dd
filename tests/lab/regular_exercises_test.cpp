// The exercises on expressions, automata and scanners, and the marking of their solutions with one mistake.
#include <fmt/core.h>

#include <set>
#include <sstream>

#include "lab/automaton/reader.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/question_support.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

template <typename Check>
void for_regular_seeds(std::string_view name, Check check) {
    const ExerciseKinds kinds = regular_exercises();
    std::set<std::string> texts;
    const int count = rounds(50);
    for (int seed = 0; seed < count; ++seed) {
        const SetExercise set = set_exercise(kind_named(kinds, name), seed);
        INFO(std::string(name), ", seed ", seed, "\n", set.exercise.text, set.exercise.word.value_or(""));
        check_exercise(set);
        Dice dice(seed);
        check(set, dice);
        texts.insert(set.exercise.text + set.exercise.word.value_or(""));
    }
    CHECK(texts.size() >= std::min(count, 200) * 3U / 4);
}

FiniteAutomaton listed_automaton(const std::string& text) {
    Diagnostics diagnostics;
    return std::get<FiniteAutomaton>(read_automaton(text.substr(text.find("finite")), diagnostics).value());
}

// This simulation shares nothing with the lab's.
std::set<int> states_after(const FiniteAutomaton& automaton, std::string_view word) {
    const StateSet starts = automaton.start_states();
    std::set<int> now(starts.begin(), starts.end());
    for (std::size_t read = 0;; ++read) {
        for (std::size_t known = 0; std::exchange(known, now.size()) < now.size();) {
            for (const FiniteAutomaton::Edge& edge : automaton.edges) {
                if (edge.label.is_epsilon() && now.count(edge.from) == 1) now.insert(edge.to);
            }
        }
        if (read == word.size()) return now;
        std::set<int> next;
        for (const FiniteAutomaton::Edge& edge : automaton.edges) {
            if (now.count(edge.from) == 1 && edge.label.letters.contains(word[read])) next.insert(edge.to);
        }
        now = next;
    }
}

bool takes_word(const FiniteAutomaton& automaton, std::string_view word) {
    const std::set<int> states = states_after(automaton, word);
    return automaton.has_final_state({states.begin(), states.end()});
}

std::vector<std::string> words_up_to(std::size_t length, std::string_view letters) {
    std::vector<std::string> words{""};
    for (std::size_t next = 0; words[next].size() < length; ++next) {
        for (const char letter : letters) words.push_back(words[next] + letter);
    }
    return words;
}

std::string detail_of(const Mistake& mistake, std::string_view name) {
    Fact details = mistake.details;
    return std::get<std::string>(details[name].value());
}

// Gives each letter of each edge, or 0 for ε.
std::set<std::tuple<int, char, int>> transitions_of(const FiniteAutomaton& automaton) {
    std::set<std::tuple<int, char, int>> transitions;
    for (const FiniteAutomaton::Edge& edge : automaton.edges) {
        for (const char letter : {'a', 'b', 'c'}) {
            if (edge.label.letters.contains(letter)) transitions.emplace(edge.from, letter, edge.to);
        }
        if (edge.label.is_epsilon()) transitions.emplace(edge.from, 0, edge.to);
    }
    return transitions;
}

// Says of each state that the word leads to whether it is final, and which letters leave it for which states.
std::multiset<std::multiset<std::string>> builds_after(const FiniteAutomaton& automaton,
                                                       std::string_view word) {
    std::multiset<std::multiset<std::string>> builds;
    for (const int state : states_after(automaton, word)) {
        std::map<int, std::string> letters_to;
        for (const auto& [from, letter, to] : transitions_of(automaton)) {
            if (from == state) letters_to[to] += letter;
        }
        std::multiset<std::string> build{
            fmt::format("{} {}", automaton.states[state].is_start, automaton.states[state].is_final)};
        for (const auto& link : letters_to) build.insert(link.second);
        builds.insert(build);
    }
    return builds;
}

FiniteAutomaton with_one_change(FiniteAutomaton automaton, Dice& dice) {
    const int edge = dice.below(automaton.edges.size());
    const int state = dice.below(automaton.states.size());
    const EdgeLabel label{dice.one_in(4) ? CharacterSet() : CharacterSet::of(U'a' + dice.below(2))};
    switch (dice.below(5)) {
    case 0: automaton.edges.erase(automaton.edges.begin() + edge); break;
    case 1: automaton.edges.push_back({automaton.edges[edge].to, label, state}); break;
    case 2: automaton.edges[edge].to = state; break;
    case 3: automaton.edges[edge].label = label; break;
    default: automaton.states[state].is_final = !automaton.states[state].is_final;
    }
    return automaton;
}

// The edge leads to a copy of its target, which keeps the language.
FiniteAutomaton with_one_twin(FiniteAutomaton automaton, Dice& dice) {
    const int edge = dice.below(automaton.edges.size());
    const int target = automaton.edges[edge].to;
    const int twin = automaton.add_state({"twin", false, automaton.states[target].is_final});
    for (const FiniteAutomaton::Edge& leaving : std::vector(automaton.edges)) {
        if (leaving.from == target) automaton.edges.push_back({twin, leaving.label, leaving.to});
    }
    automaton.edges[edge].to = twin;
    return automaton;
}

void check_witness(const Mistake& mistake, const FiniteAutomaton& wrong, const FiniteAutomaton& right) {
    const std::string kind = detail_of(mistake, "kind");
    INFO(mistake.message);
    if (!mistake.witness) {
        CHECK((kind == "unreachable" || kind == "shape"));
        for (const std::string& word : words_up_to(3, "abc"))
            CHECK(takes_word(wrong, word) == takes_word(right, word));
        return;
    }
    const std::string& word = *mistake.witness;
    if (kind == "language") {
        CHECK(takes_word(wrong, word) != takes_word(right, word));
        for (const std::string& shorter : words_up_to(std::min<std::size_t>(word.size(), 4), "abc")) {
            if (shorter.size() < word.size()) CHECK(takes_word(wrong, shorter) == takes_word(right, shorter));
        }
    } else if (kind == "nondeterministic") {
        CHECK((states_after(wrong, word).size() > 1 || wrong.epsilon_edge_count() > 0));
    } else if (kind == "shape") {
        CHECK(builds_after(wrong, word) != builds_after(right, word));
    } else {
        const std::string other = detail_of(mistake, "other_word");
        CHECK((states_after(wrong, word) == states_after(wrong, other)) == (kind == "merged_states"));
        CHECK((states_after(right, word) == states_after(right, other)) == (kind == "extra_state"));
    }
}

void check_automaton_answers(const SetExercise& set, Dice& dice) {
    FiniteAutomaton right = listed_automaton(set.question->solution());
    std::vector<std::string> names = fresh_state_names(right.states.size(), right);
    dice.shuffle(names);
    for (int state = 0; state < right.state_count(); ++state) right.states[state].name = names[state];
    CHECK(marking_of(*set.question, with_lines_shuffled(automaton_text(right), dice)) == "right");
    for (int round = 0; round < 6; ++round) {
        const FiniteAutomaton wrong = round == 0 ? with_one_twin(right, dice) : with_one_change(right, dice);
        INFO(automaton_text(wrong));
        const AnswerReport report = marked(*set.question, automaton_text(wrong));
        const bool is_same =
            transitions_of(wrong) == transitions_of(right) && wrong.final_states() == right.final_states();
        REQUIRE(report.is_readable);
        CHECK(report.is_right() == is_same);
        if (report.marking.mistake) check_witness(*report.marking.mistake, wrong, right);
    }
}

std::vector<std::string> rows_in(const std::string& text) {
    std::vector<std::string> rows;
    std::istringstream stream(text);
    for (std::string row; std::getline(stream, row);) rows.push_back(row);
    return rows;
}

std::string set_with_one_toggled(std::set<int> members, int toggled) {
    if (members.erase(toggled) == 0) members.insert(toggled);
    std::vector<std::string> texts;
    texts.reserve(members.size());
    for (const int member : members) texts.push_back(std::to_string(member));
    return "{" + joined(texts, ", ") + "}";
}

}  // namespace

TEST_CASE("exercises in Thompson's construction") {
    for_regular_seeds("thompson", [](const SetExercise& set, Dice& dice) {
        for (const char sign : {'*', '|', 'a', 'b'}) CHECK(set.exercise.text.find(sign) != std::string::npos);
        check_automaton_answers(set, dice);
    });
}

TEST_CASE("exercises in Berry and Sethi's construction") {
    for_regular_seeds("berry-sethi", [](const SetExercise& set, Dice& dice) {
        const FiniteAutomaton right = automaton_from(set.exercise.text);
        CHECK_FALSE(right.is_deterministic());
        check_automaton_answers(set, dice);

        // Row 2 + i is next[i], and leaf i is state i + 1.
        const std::string solution = set.question->solution();
        std::vector<std::string> rows = rows_in(solution.substr(0, solution.find("finite")));
        CHECK(marking_of(*set.question, with_lines_shuffled(joined(rows, "\n"), dice)) == "right");
        const int leaf = dice.below(right.states.size() - 1);
        const int toggled = dice.below(right.states.size() - 1);
        std::set<int> next;
        FiniteAutomaton wrong = right;
        for (const FiniteAutomaton::Edge& edge : right.edges) {
            if (edge.from == leaf + 1) next.insert(edge.to - 1);
            if (edge.to == toggled + 1) wrong.edges.push_back({leaf + 1, edge.label, edge.to});
        }
        if (next.count(toggled) == 1)
            std::erase_if(wrong.edges,
                          [&](const auto& edge) { return edge.from == leaf + 1 && edge.to == toggled + 1; });
        rows[2 + leaf] = fmt::format("next[{}] = {}", leaf, set_with_one_toggled(next, toggled));
        const Mistake mistake = marked(*set.question, joined(rows, "\n")).marking.mistake.value();
        CHECK(mistake.message == fmt::format("next[{}] {} leaf {}", leaf,
                                             next.count(toggled) == 1 ? "lacks" : "should not have",
                                             toggled));
        CHECK((mistake.witness ? takes_word(wrong, *mistake.witness) != takes_word(right, *mistake.witness)
                               : are_equivalent(wrong, right)));
    });
}

TEST_CASE("exercises in the powerset construction") {
    for_regular_seeds("powerset", [](const SetExercise& set, Dice& dice) {
        const FiniteAutomaton nfa = listed_automaton(set.exercise.text);
        const int sets = listed_automaton(set.question->solution()).state_count();
        CHECK((sets > nfa.state_count() && sets <= 9));
        CHECK((nfa.epsilon_edge_count() > 0) == (nfa.state_count() > 3));
        check_automaton_answers(set, dice);
    });
}

TEST_CASE("exercises in minimisation") {
    for_regular_seeds("minimal", [](const SetExercise& set, Dice& dice) {
        const FiniteAutomaton dfa = listed_automaton(set.exercise.text);
        const int blocks = listed_automaton(set.question->solution()).state_count();
        CHECK((dfa.is_deterministic() && blocks >= 4 && blocks < dfa.state_count()));
        CHECK(set.question->worksheets()->front().blanks.size() >= 4);
        check_automaton_answers(set, dice);
    });
}

TEST_CASE("exercises in state elimination") {
    for_regular_seeds("expression", [](const SetExercise& set, Dice& dice) {
        const FiniteAutomaton right = listed_automaton(set.exercise.text);
        std::string text = set.question->solution();
        CHECK(text.find('*') != std::string::npos);
        const std::size_t at = text.find_first_of("abc", dice.below(text.find_last_of("abc") + 1));
        text.replace(at, 1, dice.one_of<std::string>({"a", "b", "ε", "(ab)", "(a|b)", "(b*)"}));
        INFO(text);
        const FiniteAutomaton wrong = automaton_from(text);
        if (const std::optional<Mistake> mistake = marked(*set.question, text).marking.mistake)
            return check_witness(*mistake, wrong, right);
        for (const std::string& word : words_up_to(5, "abc"))
            CHECK(takes_word(wrong, word) == takes_word(right, word));
    });
}

TEST_CASE("exercises in running a word") {
    for_regular_seeds("automaton-run", [](const SetExercise& set, Dice& dice) {
        const FiniteAutomaton nfa = listed_automaton(set.exercise.text);
        const std::string word = set.exercise.word.value();
        CHECK_FALSE(states_after(nfa, word).empty());
        std::vector<std::string> rows = rows_in(set.question->solution());
        CHECK(rows.back() == (takes_word(nfa, word) ? "accepted" : "rejected"));
        const std::size_t position = dice.below(word.size() + 1);
        std::set<int> names;
        for (const int state : states_after(nfa, word.substr(0, position)))
            names.insert(std::stoi(nfa.states[state].name));
        std::string& row = rows[1 + position];
        row = row.substr(0, row.find('{')) + set_with_one_toggled(names, dice.below(nfa.states.size()));
        CHECK(marked(*set.question, joined(rows, "\n")).marking.mistake.value().witness ==
              word.substr(0, position));
        rows.erase(rows.begin() + 1 + static_cast<int>(position));
        CHECK_FALSE(marked(*set.question, joined(rows, "\n")).is_right());
    });
}

TEST_CASE("exercises in scanning") {
    for_regular_seeds("scanner-run", [](const SetExercise& set, Dice& dice) {
        const std::string text = set.exercise.word.value();
        CHECK(printed(set.study, "automaton", text, {}, true).find("B backs up") != std::string::npos);
        CHECK(marking_of(*set.question, with_lines_shuffled(printed(set.study, "automaton", text), dice)) ==
              "right");
        std::vector<std::string> rows = rows_in(set.question->solution());
        const int number = dice.between(1, static_cast<int>(rows.size()) - 1);
        const std::string right = rows[number];
        const std::string name = right.substr(0, right.find(' '));
        const std::string lexeme = right.substr(right.rfind(' ') + 1);
        const std::string keyword = rows_in(set.exercise.text).front();
        for (const std::string& wrong :
             {(name == "Word" ? keyword.substr(keyword.rfind(' ') + 1) : "Word") + " | " + lexeme,
              right + "x", right.substr(0, right.size() - 1)}) {
            rows[number] = wrong;
            const Mistake mistake = marked(*set.question, joined(rows, "\n")).marking.mistake.value();
            CHECK(mistake.message.starts_with(fmt::format("token {} is not", number)));
            // Scanned alone, the witness starts with the right token, which is not the stated one.
            const std::string tokens = asked(set.study, "automaton", mistake.witness.value())->solution();
            CHECK(rows_in(tokens).at(1) == right);
        }
        rows.erase(rows.begin() + number);
        CHECK_FALSE(marked(*set.question, joined(rows, "\n")).is_right());
    });
}

TEST_CASE("two scanners differ just if some text is scanned differently") {
    const std::vector<std::string> patterns{"a",   "b",     "ab",  "a+",   "b+", "aab",
                                            "a*b", "(ab)+", "ba?", "[ab]", "aa"};
    const std::vector<std::string> actions{"X", "Y", "skip", "skip", "skip, begin S", "X, begin YYINITIAL"};
    const auto tokens_of = [](const Study& study, const std::string& text) {
        return lines_of(figure_of(*run_of(study, "automaton", text), "tokens"));
    };
    for (int seed = 0; seed < rounds(100); ++seed) {
        Dice dice(seed);
        const auto rule = [&](const char* states) {
            const std::string pattern = dice.one_of(patterns);
            return fmt::format("{}{} -> {}\n", states, pattern, dice.one_of(actions));
        };
        std::string shared = rule("<S> ");
        shared += rule("");
        shared += rule("");
        const std::string one = shared + rule("");
        const std::string other = shared + rule("");
        INFO(one, "\n", other);
        const Study first = study_of(FileKind::scanner, one);
        const Study second = study_of(FileKind::scanner, other);
        const AnswerReport report = marked(*asked(first, ""), other);
        REQUIRE(report.is_readable);
        const std::optional<std::string> witness =
            report.is_right() ? std::nullopt : report.marking.mistake->witness;
        if (witness) CHECK(tokens_of(first, *witness) != tokens_of(second, *witness));
        for (const std::string& text : words_up_to(5, "ab")) {
            if (!witness || text.size() < witness->size())
                CHECK(tokens_of(first, text) == tokens_of(second, text));
        }
    }
}

TEST_CASE("a seed gives the same regular exercise everywhere") {
    std::string texts;
    for (const ExerciseKind& kind : regular_exercises()) {
        const Exercise exercise = set_exercise(kind, 1).exercise;
        texts += exercise.text + (exercise.word ? *exercise.word + "\n" : "");
    }
    CHECK(texts == R"x(finite
start 0
final 4
(0, a, 1) (0, b, 1) (0, b, 2)
(1, a, 2) (1, b, 3)
(2, a, 4) (2, b, 4)
(3, b, 4)
(4, ε, 0) (4, a, 0)
aababba
b(ac(a*|c))*
(ba)?b*((b|c)b)?
finite
start 0
final 3
(0, a, 2) (0, b, 1) (0, b, 2)
(1, ε, 2) (1, b, 0) (1, b, 1)
(2, a, 3)
finite
start 0
final 0 2 5 6
(0, a, 1) (0, b, 2)
(1, a, 2) (1, b, 2)
(2, a, 3) (2, b, 4)
(3, a, 5) (3, b, 4)
(4, a, 6) (4, b, 1)
(5, a, 1) (5, b, 2)
(6, a, 1) (6, b, 2)
finite
start 0
final 3
(0, a, 1) (0, b, 2)
(1, a, 3) (1, b, 3)
(2, a, 0) (2, b, 0)
(3, a, 0)
new             -> New
[a-z] [a-z0-9]* -> Word
[0-9]+          -> Int
0x [0-9a-f]+    -> Hex
"-"             -> Minus
">"             -> Greater
"-->"           -> Arrow
" "             -> skip
new -->>newe--->45x2 0xx2
)x");
}

}  // namespace rcma::lab::test
