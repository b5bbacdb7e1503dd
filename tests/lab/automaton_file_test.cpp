// Automata that a file gives: a list of transitions, or JFLAP's XML.
#include <fmt/core.h>

#include <random>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/pushdown/topics/grammar_topics.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

std::string printed_automaton(const std::string& text, FileKind kind = FileKind::automaton) {
    return constructed(study_of(kind, text), "automaton")->product()->text;
}

bool automaton_accepts(const Study& study, std::string_view word) {
    return run_of(study, "automaton", word)->accepted().value();
}

std::string repeated_text(std::string_view text, int count) {
    std::string result;
    while (count-- > 0) result += text;
    return result;
}

std::string jflap(std::string_view type, std::string_view body) {
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?><!--Created with JFLAP 7.1.-->"
        "<structure>&#13;\n\t<type>{}</type>&#13;\n\t<automaton>{}</automaton>\n</structure>",
        type, body);
}

std::string jflap_transition(int from, int to, std::string_view read, std::string_view pop = "",
                             std::string_view push = "") {
    return fmt::format(
        "<transition><from>{}</from><to>{}</to><read>{}</read><pop>{}</pop><push>{}</push></transition>",
        from, to, read, pop, push);
}

constexpr const char* lecture_pushdown =
    "pushdown\nstates 0 2 1\nstart 0\nfinal 0 2\n(0, a, 1 1)\n(1, a, 1 1)\n(1 1, b, 2)\n(1 2, b, 2)\n";

TEST_CASE("a comment may end a line, and a dash is no state") {
    CHECK(
        printed_automaton("start 0 // Here.\nfinal 1 # and there\n0 # 1 # the hash\n1\ta\t0 // b\n(1, /, 1) "
                          "//c\nδ(0, b) = -") == "finite\nstart 0\nfinal 1\n0 # 1\n1 a 0\n1 / 1\n");
    CHECK(printed_automaton("pushdown\nstates # q0\nstart q0\nfinal q0\n(q0, a, # q0)") ==
          "pushdown\nstates \"#\" q0\nstart q0\nfinal q0\n(q0, a, \"#\" q0)\n");
}

TEST_CASE("a printed finite automaton reads back, whatever its names and letters look like") {
    const std::string printed = "finite\nstart q\nfinal q\nq \\λ Aq\nAq \\Σ q\nq \\→ q\n";
    CHECK(diagnostics_of(FileKind::automaton, printed) == "");
    CHECK(printed_automaton(printed) == printed);
}

TEST_CASE("a finite automaton may be written in many ways") {
    const std::string printed = "finite\nstart q0\nfinal q1\nq0 a q0\nq0 b q0\nq0 a q1\n";
    for (
        const char* text : {
            printed.c_str(),
            "start: q0\naccept q1\nq0 -a,b-> q0\nq0 --a--> q1",
            "initial q0; final {q1}; q0-a->q0; q0 −b→ q0, q0 -- a --> q1",
            "start q0\nfinal q1\nq0, a -> q0\nq0 b → q0\nq0, a -> q1",
            "Start state: q0\nFinal states: q1\nStates: q0, q1\n(q0, a, q0) (q0,b,q0), (q0, a, q1)",
            "NFA\nQ = {q0, q1}\nΣ = {a, b}\nI = {q0}\nF = {q1}\nδ = {(q0, a, q0),\n(q0, b, q0), (q0, a, q1)}",
            ("start = q0\nfinal q1\nδ(q0, a) = q0\nδ(q0, b) = {q0}\ndelta(q0, a) = {q0, q1}\n"
             "δ(q1, a) = ∅\nδ(q1, b) = {}"),
            "finite automaton\nstart\u00a0q0\nTransitions:\nq0\ta, b\tq0\nq0\t'a'\tq1\nq0 \"a\" q1\nfinal q1",
        }) {
        INFO(std::string(text));
        CHECK(printed_automaton(text) == printed);
        CHECK(diagnostics_of(FileKind::automaton, text) == "");
    }
}

TEST_CASE("what is printed of a finite automaton reads back as it is") {
    for (const std::string text : {
             "start •e\nfinal {0,2}\n•e a {0,2}\n{0,2} [^a] {1}\n{1} ε •e\n",
             "start 0 1\nfinal\n0 , 1\n0 ( 1\n0 - 1\n0 > 1\n0 \" 1\n0 \\[ 1\n0 ␣ 1\n0 \\n 1\n0 ; 1\n0 { 1\n0 "
             "[*\\->] 1\n",
             "start start\nfinal final\nstart a final\nfinal b end\nend c F\nF = start\n",
             "start (1,2)\nfinal (2,2)\n(1,2) a (2,2)\n",
             "start 1\nfinal 2\n1 a 0\n0 a 3\n3 a 4\n4 a 5\n5 a 6\n6 a 7\n7 a 8\n8 a 9\n9 a 10\n10 a 11\n11 "
             "a 2\n",
         }) {
        CHECK(printed_automaton(text) == "finite\n" + text);
        CHECK(printed_automaton("finite\n" + text) == "finite\n" + text);
        CHECK(diagnostics_of(FileKind::automaton, text) == "");
    }
}

TEST_CASE("a name that would not read back is changed") {
    CHECK(printed_automaton("start \"a, b\"\nfinal\n(\"a, b\", x, states) (states, x, a__b)") ==
          "finite\nstart a__b\nfinal\na__b x states_\nstates_ x a__b'\n");
}

TEST_CASE("each automaton of an expression reads back, and has the same minimal automaton") {
    for (const char* expression :
         {"(a|b)*a(a|b)", "abcdefghijk∅l|m", "ε", "∅", "[^a]*\\,(\" \"|\\(|\\\"|→)+"}) {
        const Study study = study_of(FileKind::regex, expression);
        for (const char* topic : {"thompson", "berry-sethi", "powerset", "minimal"}) {
            const std::string text = constructed(study, topic)->product()->text;
            INFO(text);
            CHECK(verdict_of(study_of(FileKind::automaton, text), "minimal") == verdict_of(study, "minimal"));
        }
    }
}

TEST_CASE("braces list states, unless the states are sets themselves") {
    CHECK(printed_automaton("start 0\nfinal 1\n0 -a-> {0, 1}\n1 b ∅\n(1, [, 0) (1, ], 1)\n1 [ \\t] 1") ==
          "finite\nstart 0\nfinal 1\n0 a 0\n0 a 1\n1 \\[ 0\n1 ] 1\n1 [\\t␣] 1\n");
    CHECK(printed_automaton("start {0}\nfinal {{0, 1}, {1}}\nδ({0}, a) = {0, 1}\nδ({0,1}, b) = {1}") ==
          "finite\nstart {0}\nfinal {0,1} {1}\n{0} a {0,1}\n{0,1} b {1}\n");
    CHECK(printed_automaton("start {0, 1}\nfinal {1}\n(0, ϵ, 1) (1, ), 0) (0, ,, 0)") ==
          "finite\nstart 0 1\nfinal 1\n0 ε 1\n1 ) 0\n0 , 0\n");
}

TEST_CASE("002:720, the lecture's pushdown automaton reads as it is written") {
    const std::string triples = "(0,a,11) (1,a,11) (11,b,2) (12,b,2)";
    CHECK(printed_automaton(triples + ", start 0, final {0,2}") == lecture_pushdown);
    CHECK(printed_automaton("pushdown\nstart 0\nfinal {0,2}\n" + triples) == lecture_pushdown);
    CHECK(printed_automaton(lecture_pushdown) == lecture_pushdown);
    const std::string slide =
        "States:\t0, 2, 1\nStart state:\t0\nFinal states:\t0,2\n\n0\ta\t11\n1\ta\t11\n11\tb\t2\n12\tb\t2";
    CHECK(printed_automaton(slide) == lecture_pushdown);
    CHECK(diagnostics_of(FileKind::automaton, slide) == "");
    CHECK(printed_automaton("finite\nstart 0\nfinal {0,2}\n" + triples).ends_with("11 b 2\n12 b 2\n"));
}

TEST_CASE("002:798, it is deterministic, and accepts aaabbb") {
    const Study study =
        study_of(FileKind::automaton, std::string("%try aaabbb\n%try aba\n%try c\n") + lecture_pushdown);
    check_every_topic(study);
    CHECK(verdict_of(study, "determinism") == "yes, no two transitions conflict");
    CHECK(lines_of(figure_of(*run_of(study, "automaton", "aaabbb"), "computation")) ==
          std::vector<std::string>{" | 0 | aaabbb", "0 | 11 | aabbb", "1 | 111 | abbb", "1 | 1111 | bbb",
                                   "2 | 112 | bb", "3 | 12 | b", "3 | 2 | ε"});
    CHECK(automaton_accepts(study, "ε"));
    CHECK(automaton_accepts(study, std::string(50'000, 'a') + std::string(50'000, 'b')));
    const auto run = run_of(study, "automaton", "aab");
    CHECK(run->remark(3).sentence ==
          "No transition applies to 12 at the end of the word, and that is not a single final state, so this "
          "branch ends.");
    CHECK(run->accepted() == false);
}

TEST_CASE(
    "002:789, transitions conflict if one top is a suffix of the other and no letter tells them apart") {
    const Study study =
        study_of(FileKind::automaton,
                 "start q\nfinal q\n(q, a, A q) (A q, a, q) (A q, b, B q) (B q, ε, q) (q, a, A q)");
    check_every_topic(study);
    CHECK(verdict_of(study, "determinism") == "no: (0, 1) and (0, 3) conflict");
    const auto steps = constructed(study, "determinism");
    CHECK(steps->remark(2).sentence ==
          "Transition 1 fits the same stack as transition 2, but the letter a tells it apart.");
    CHECK(lines_of(figure_of(*steps, "conflicts")) ==
          std::vector<std::string>{"(0, 1) | Aq, with a next", "(0, 3) | Bq, with a next"});
}

TEST_CASE("the states of a stack need no spaces") {
    CHECK(printed_automaton("pda\nstart q0\nfinal q1\n(q0, int, Z₀A'q0) (A'q0, λ, ε)")
              .ends_with("(q0, int, Z₀ A' q0)\n(A' q0, ε, ε)\n"));
    CHECK(printed_automaton("start q0\nfinal f\nq0\ta\tq0 a\nq0 a\tε\tf")
              .ends_with("(q0, a, q0 a)\n(q0 a, ε, f)\n"));
    CHECK(printed_automaton("start [S → • a]\nfinal f\n([S → • a], ε, [S → • a][A → •])")
              .ends_with("ε, [S → • a] [A → •])\n"));
}

TEST_CASE("an ε-loop ends, whether it keeps the stack or piles it up") {
    const Study study =
        study_of(FileKind::automaton,
                 "%try bb\n%try ba\nstart q\nfinal f\n(q, ε, q) (q, ε, A q) (q, ε, f) (A f, b, f)");
    check_every_topic(study);
    CHECK(automaton_accepts(study, "bbbbbb"));
    CHECK_FALSE(automaton_accepts(study, "bbba"));
}

TEST_CASE("the pushdown automata of a grammar read back") {
    std::vector<std::string> grammars{
        "S -> '(' S ')' | '[' ']' | ',' | '\"' | ';' | '{' | '$' | 'ε' | 'eps' | '\\\\' | ' ' | start | '=' "
        "| '#'",
        "S -> ',,' | ' a'", "S ->" + repeated_text(" a", 150)};
    for (int seed = 0; seed < rounds(30); ++seed) grammars.push_back(grammar_file_text(random_grammar(seed)));
    for (const std::string& grammar : grammars) {
        Diagnostics diagnostics;
        for (const Topic& topic :
             grammar_pushdown_topics(analyse(read_grammar(grammar, diagnostics).value()))) {
            const std::string text = (*topic.construct({}))->product()->text;
            CHECK(printed_automaton(text) == text);
        }
    }
}

TEST_CASE("a finite automaton of JFLAP may read words, ranges and nothing") {
    const std::string text =
        jflap("fa",
              "<!--The list of states.--><state id=\"0\" name=\"the start\"><x>1.0</x><initial/></state>"
              "<state id=\"5\" name=\"r\"><final/></state>" +
                  jflap_transition(0, 5, "a&lt;") + jflap_transition(0, 5, "[0-9]") +
                  jflap_transition(5, 0, "") + jflap_transition(5, 5, " "));
    const std::string printed =
        "finite\nstart the_start\nfinal r\nthe_start a r'\nr' < r\nthe_start [0-9] r\nr ε the_start\nr ␣ r\n";
    CHECK(printed_automaton(text, FileKind::jflap) == printed);
    CHECK(printed_automaton(printed) == printed);
    check_every_topic(study_of(FileKind::jflap, text));
}

TEST_CASE("a pushdown automaton of JFLAP starts with Z, and accepts by final state or else by empty stack") {
    const std::string states = R"(<state id="0" name="q0"><initial/></state><state id="1" name="q1"/>)";
    const std::string transitions = jflap_transition(0, 0, "a", "", "XY") + jflap_transition(0, 1, "cd") +
                                    jflap_transition(1, 1, "b", "XY");
    const std::string text = jflap("pda", states + R"(<state id="2" name="Z"><final/></state>)" +
                                              transitions + jflap_transition(1, 2, "!", "X"));
    const Study by_state = study_of(FileKind::jflap, text);
    CHECK(verdict_of(by_state, "determinism") == "yes, no two transitions conflict");
    CHECK(automaton_accepts(by_state, "aaacdb!"));
    CHECK_FALSE(automaton_accepts(by_state, "acdb!"));
    CHECK_FALSE(automaton_accepts(by_state, "aacb!"));
    CHECK(printed_automaton(printed_automaton(text, FileKind::jflap)) ==
          printed_automaton(text, FileKind::jflap));
    const Study by_stack =
        study_of(FileKind::jflap, jflap("pda", states + transitions + jflap_transition(1, 1, "", "Z")));
    CHECK(automaton_accepts(by_stack, "aacdbb"));
    CHECK_FALSE(automaton_accepts(by_stack, "aacdb"));
}

TEST_CASE("huge automata stop at their limits") {
    CHECK(
        diagnostics_of(FileKind::jflap, repeated_text("<a b='/>'><!--</a>-->", 10'000)) ==
        "1:5377 limit: elements are nested more than 256 deep\n  open the file in JFLAP and save it again\n");
    CHECK(
        diagnostics_of(FileKind::jflap, jflap("fa", "<state id='0'><initial/></state>" +
                                                        jflap_transition(0, 0, std::string(100'001, 'a')))) ==
        "3:46 limit: the labels have more than 100,000 bytes in all\n  each letter of a label becomes a "
        "transition of its own\n");
    CHECK(diagnostics_of(FileKind::automaton, "pushdown\nstart 0\nfinal 0\n0 " + repeated_text("a,", 600) +
                                                  "a " + std::string(2'000, '0')) ==
          "4:1 limit: the transitions have more than 1,048,576 stack symbols in all\n"
          "  each letter of a list such as a,b makes a transition of its own\n");
    CHECK(diagnostics_of(FileKind::automaton, "start 0\nfinal 0\n0 " + repeated_text("a,", 500) + "a {" +
                                                  repeated_text("0,", 500) + "}") ==
          "3:1 limit: the transitions have more than 200,000 edges in all\n"
          "  each letter of a list such as a,b makes a transition of its own\n");
    std::string rivals = "pushdown\nstart 0\nfinal 0\n";
    for (int letter = 0; letter < 2'500; ++letter) rivals += fmt::format("(0, x{}, 0)\n", letter);
    CHECK(verdict_of(study_of(FileKind::automaton, rivals), "determinism") ==
          "the test for determinism stopped at its limit of 5,000,000 comparisons");
}

TEST_CASE("any text gives an automaton that reads back, or an error") {
    const std::vector<std::string> pieces{
        "0", "1", "11", "q",     "a",     " ",      " ",        " ",       "\n",     "\n",       "\t", ",",
        "(", ")", "{",  "}",     "[",     "]",      "-",        "->",      "ε",      "\"",       "\\", "δ(",
        "=", ";", "∅",  "final", "start", "states", "pushdown", "(0,a,1)", "\n0 a ", "\n0 -a-> "};
    for (int seed = 0; seed < rounds(2'000); ++seed) {
        std::mt19937 random(seed);
        std::string text = "start 0\nfinal 1\n";
        for (unsigned count = random() % 8; count > 0; --count) text += pieces[random() % pieces.size()];
        INFO(text);
        const Study study(FileKind::automaton, SourceFile("test", text));
        if (study.has_errors()) continue;
        // A printed finite automaton does not name its kind, and an unreachable state 11 would make it a
        // guess.
        const std::string kind = study.topic_named("powerset") != nullptr ? "finite\n" : "";
        const std::string printed = kind + constructed(study, "automaton")->product()->text;
        CHECK(verdict_of(study_of(FileKind::automaton, printed), study.topics()[1].name) ==
              verdict_of(study, study.topics()[1].name));
    }
}

}  // namespace
}  // namespace rcma::lab::test
