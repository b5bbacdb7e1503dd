// The LR automata, their tables and their conflicts.
#include <fmt/core.h>

#include <algorithm>

#include <random>

#include "lab/bottom_up/lr_tables.hpp"
#include "lab/bottom_up/topics/bottom_up_topics.hpp"
#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/lr_support.hpp"

namespace rcma::lab::test::lr {
namespace {

StateGraph automaton_of(const Study& study, std::string_view topic) {
    return std::get<StateGraph>(figure_of(*constructed(study, topic), "automaton").content);
}

std::string kernel_of(const StateGraph& graph, std::string_view name) {
    Lines items;
    for (const StateGraph::State& state : graph.states) {
        if (state.name.text != name) continue;
        for (const Phrase& line : state.lines) items.push_back(line.text);
    }
    return joined(items, "; ");
}

Lines conflict_lines(const std::string& grammar, std::string_view topic) {
    return lines_of(figure_of(*constructed(grammar_study(grammar), topic), "conflicts"));
}

// Gives the counts of the table in 2.7: "states LR(0) / LR(1), unsuited LR(0) / SLR(1) / LR(1) / LR(2)".
std::string counts_of(const std::string& text) {
    const LrTables tables = lr_tables(analysed_grammar(text));
    const auto states = [](const LazyLrTable& table) { return (**table)->automaton().states.size(); };
    const auto unsuited = [](const LazyLrTable& table) { return unsuited_states(***table).size(); };
    return fmt::format("{} / {}, {} / {} / {} / {}", states(tables.lr0), states(tables.canonical[0]),
                       unsuited(tables.lr0), unsuited(tables.slr1), unsuited(tables.canonical[0]),
                       unsuited(tables.canonical[1]));
}

// Its LR(1) automaton remembers which of the letters it has seen, and so has more than 2^count states.
std::string grammar_of_subsets(int count) {
    std::string text = "S -> A0 end\n";
    for (int letter = 0; letter < count; ++letter)
        text += fmt::format("A{0} -> x A{1} | y A{1} B{0}\nB{0} -> ε | b{0}\n", letter, letter + 1);
    return text + fmt::format("A{} -> z\n", count);
}

}  // namespace

TEST_CASE("the LR(0) automaton of the sums has the lecture's states (002:1327-1339)") {
    const Study study = grammar_study(sums);
    const StateGraph graph = automaton_of(study, "lr0");
    CHECK(graph.states.size() == 12);
    CHECK(graph.edges.size() == 22);
    CHECK(kernel_of(graph, "q1") == "S' → E •; E → E • + T");
    CHECK(kernel_of(graph, "q2") == "E → T •; T → T • * F");
    CHECK(kernel_of(graph, "q3") == "T → F •");
    CHECK(kernel_of(graph, "q4") == "F → int •");
    CHECK(kernel_of(graph, "q8") == "F → ( E • ); E → E • + T");
    CHECK(kernel_of(graph, "q9") == "E → E + T •; T → T • * F");
    CHECK(kernel_of(graph, "q10") == "T → T * F •");
    CHECK(kernel_of(graph, "q11") == "F → ( E ) •");
    CHECK(verdict_of(study, "lr0") == "no: q1, q2, q9 are unsuited");
    CHECK(verdict_of(study, "slr1") == "yes, 12 states");
    CHECK(verdict_of(study, "lalr1") == "yes, 12 states");
    CHECK(verdict_of(study, "lr1") == "yes, 22 states");
    CHECK(verdict_of(study, "conflicts") == "none in LALR(1)");
}

TEST_CASE("the characteristic automaton has a state for each item (002:1273)") {
    const Study study = grammar_study("S -> A B\nA -> a\nB -> b\n");
    const StateGraph graph = automaton_of(study, "characteristic");
    Lines edges;
    for (const StateGraph::Edge& edge : graph.edges)
        edges.push_back(graph.states[edge.from].name.text + " | " + edge.label.text + " | " +
                        graph.states[edge.to].name.text);
    CHECK(edges == Lines{"S' → • S | S | S' → S •", "S' → • S | ε | S → • A B", "S → • A B | A | S → A • B",
                         "S → • A B | ε | A → • a", "S → A • B | B | S → A B •", "S → A • B | ε | B → • b",
                         "A → • a | a | A → a •", "B → • b | b | B → b •"});
    CHECK(std::count_if(graph.states.begin(), graph.states.end(),
                        [](const auto& each) { return each.is_final; }) == 4);
    CHECK(verdict_of(grammar_study(sums), "characteristic") == "20 items");
}

TEST_CASE("the LR(1) automaton of the sums has the lecture's items and rows (002:1477-1540)") {
    const Study study = grammar_study(sums);
    const StateGraph graph = automaton_of(study, "lr1");
    CHECK(graph.states.size() == 22);
    CHECK(graph.edges.size() == 38);
    CHECK(kernel_of(graph, "q9") == "E → E + T •, {ε, +}; T → T • * F, {ε, +, *}");

    const auto construction = constructed(study, "lr1");
    const Figure actions = shown_figure(*construction, "actions", {.step = construction->last_step()});
    Lines reducing = lines_of(actions);
    std::erase_if(reducing, [](const std::string& row) { return row.find(',') == std::string::npos; });
    CHECK(heading_of(actions) == " | int | ( | ) | + | * | $");
    CHECK(reducing == Lines{"q1 |  |  |  | s |  | S',0", "q2 |  |  |  | E,1 | s | E,1",
                            "q2' |  |  | E,1 | E,1 | s | ", "q3 |  |  |  | T,1 | T,1 | T,1",
                            "q3' |  |  | T,1 | T,1 | T,1 | ", "q4 |  |  |  | F,1 | F,1 | F,1",
                            "q4' |  |  | F,1 | F,1 | F,1 | ", "q9 |  |  |  | E,0 | s | E,0",
                            "q9' |  |  | E,0 | E,0 | s | ", "q10 |  |  |  | T,0 | T,0 | T,0",
                            "q10' |  |  | T,0 | T,0 | T,0 | ", "q11 |  |  |  | F,0 | F,0 | F,0",
                            "q11' |  |  | F,0 | F,0 | F,0 | "});
}

TEST_CASE("the table on paper has the targets of shifts, and the gotos") {
    const Figure actions = figure_of(*constructed(grammar_study(sums), "slr1"), "actions");
    CHECK(heading_of(actions) == " | int | ( | ) | + | * | $ | E | T | F");
    CHECK(lines_of(actions)[0] == "q0 | s4 | s5 |  |  |  |  | q1 | q2 | q3");
    CHECK(lines_of(actions)[9] == "q9 |  |  | E,0 | E,0 | s7 | E,0 |  |  | ");
}

TEST_CASE("the lecture's grammars have their numbers of states and of unsuited states") {
    CHECK_MESSAGE(counts_of("S -> A | B\nA -> a A b | 0\nB -> a B b b | 1") == "12 / 20, 0 / 0 / 0 / 0",
                  "002:1401");
    CHECK_MESSAGE(counts_of("S -> a A c\nA -> A b b | b") == "8 / 8, 0 / 0 / 0 / 0", "002:1407");
    CHECK_MESSAGE(counts_of("S -> a A c\nA -> b b A | b") == "8 / 8, 1 / 0 / 0 / 0", "002:1419");
    CHECK_MESSAGE(counts_of("S -> a A c\nA -> b A b | b") == "8 / 11, 1 / 1 / 1 / 1", "002:1423");
    CHECK_MESSAGE(counts_of("S -> A b b | B b c\nA -> a A | a\nB -> a B | a") == "11 / 11, 1 / 1 / 1 / 0",
                  "002:1615");
    CHECK_MESSAGE(
        counts_of("S -> A' b | B' c\nA' -> a A' | a b\nB' -> a B' | a b") == "10 / 10, 1 / 0 / 0 / 0",
        "002:1634");
    CHECK_MESSAGE(counts_of("S -> b S S | a | a a c") == "8 / 14, 1 / 1 / 1 / 0", "002:1642");
    CHECK_MESSAGE(counts_of("S -> b C A | b S b B | a | a a c\nA -> ε | a c\nB -> C A | S b B\n"
                            "C -> b C D | b S b E | a a | a a c a\nD -> a | a c a\nE -> C D | S b E") ==
                      "36 / 58, 10 / 0 / 0 / 0",
                  "002:1664");
}

TEST_CASE("no lookahead finds the middle (002:1423)") {
    const Study study = grammar_study("S -> a A c\nA -> b A b | b");
    for (int k = 1; k <= max_lookahead; ++k)
        CHECK(verdict_of(study, "lrk", {.lookahead = k}).starts_with("no: "));
}

TEST_CASE("the LR(2) grammar has one conflict with one lookahead, not two (002:1619)") {
    const std::string grammar = "S -> A b b | B b c\nA -> a A | a\nB -> a B | a";
    CHECK(conflict_lines(grammar, "lr1") ==
          Lines{"q4 on b: reduce-reduce", "  A → a •", "  B → a •", "  input: a • b", "  A,1 by default"});
    CHECK(verdict_of(grammar_study(grammar), "lrk") == "yes, 11 states (k = 2)");
}

TEST_CASE("precedences settle the four conflicts of the ambiguous sums (002:1568-1583)") {
    const std::string rules = "E -> E + E | E * E | ( E ) | int\n";
    const Study study = grammar_study("%left +\n%left *\n" + rules);
    CHECK(automaton_of(study, "lalr1").states.size() == 10);
    CHECK(automaton_of(study, "lr1").states.size() == 18);
    CHECK(verdict_of(study, "lalr1") == "no, but precedences settle all 4 conflicts");
    CHECK(verdict_of(study, "conflicts") == "4 settled by precedence");
    CHECK(fact_text(facts_of(study, "lalr1")["classes"]) == "{LALR(1): false}");
    CHECK(study.word_topic().name == "lalr1");

    const auto construction = constructed(study, "lalr1");
    const Lines rows = lines_of(figure_of(*construction, "actions"));
    CHECK(rows[7] == "q7 |  |  | E,0 | E,0 | s5 | E,0 | ");
    CHECK(rows[8] == "q8 |  |  | E,1 | E,1 | E,1 | E,1 | ");
    CHECK(lines_of(figure_of(*construction, "actions", 26))[7] ==
          "q7 |  |  | E,0 | s4/E,0 | s5/E,0 | E,0 | ");
    CHECK(lines_of(figure_of(*construction, "actions", 27))[7] == "q7 |  |  | E,0 | E,0 | s5/E,0 | E,0 | ");
    CHECK(construction->remark(27).sentence ==
          "action[q7, +] has a shift-reduce conflict between s and E,0: + is on the level of E → E + E, "
          "which is %left, "
          "so the reduction wins.");
    CHECK(construction->remark(28).sentence.ends_with(
        "* binds more tightly than E → E + E, so the shift wins."));
    CHECK(construction->remark(30).sentence.ends_with(
        "E → E * E binds more tightly than +, so the reduction wins."));

    CHECK(verdict_of(grammar_study(rules), "lalr1") == "no: q7, q8 are unsuited");
    CHECK(verdict_of(grammar_study("%left +\n" + rules), "lalr1") ==
          "no: precedences leave 3 of 4 conflicts");
    CHECK(verdict_of(grammar_study("%left +\n" + rules), "conflicts") ==
          "3 shift-reduce, 1 settled by precedence");
    CHECK_FALSE(is_settled_by_precedences(analysed_grammar("%left +\n" + rules)));
    CHECK_FALSE(is_settled_by_precedences(analysed_grammar(sums)));
}

TEST_CASE("an assignment separates SLR(1) from LALR(1) (004:224-227)") {
    const std::string grammar = "S -> L = R | R\nL -> * R | id\nR -> L";
    CHECK(verdict_of(grammar_study(grammar), "slr1") == "no: q2 is unsuited");
    CHECK(verdict_of(grammar_study(grammar), "lalr1") == "yes, 10 states");
    CHECK(conflict_lines(grammar, "slr1") == Lines{"q2 on =: shift-reduce", "  R → L •", "  S → L • = R",
                                                   "  input: id • =", "  R,0 is never right here",
                                                   "  LR(1) does not have it", "  s by default"});
}

TEST_CASE("merging cores separates LALR(1) from LR(1) (004:250-256)") {
    const std::string grammar = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c";
    const Study study = grammar_study(grammar);
    CHECK(verdict_of(study, "lalr1") == "no: q6 is unsuited");
    CHECK(verdict_of(study, "lr1") == "yes, 14 states");
    Lines first = conflict_lines(grammar, "conflicts");
    first.resize(7);
    CHECK(first == Lines{"q6 on d: reduce-reduce", "  A → c •", "  B → c •", "  A,0 is right at a c • d",
                         "  B,0 is right at b c • d", "  LR(1) does not have it", "  A,0 by default"});
    CHECK(constructed(study, "conflicts")->remark(1).sentence ==
          "q6 has a reduce-reduce conflict on d, which comes of merging LR(1) states: the default is the "
          "earlier rule, A → c.");
}

TEST_CASE("the dangling else needs two ifs") {
    const Study study = grammar_study("S -> if c then S | if c then S else S | s");
    CHECK(fact_text(facts_of(study, "conflicts")["conflicts"]) ==
          "{LALR(1): [{state: q6, lookahead: else, kind: shift-reduce, items: [S → if c then S •, S → if c "
          "then S • else S], "
          "actions: [s, S,0], chosen: s, settled: false, input: [if, c, then, if, c, then, s], "
          "stack: [if, c, then, if, c, then, S], in_lr1: true}]}");
    const auto tour = constructed(study, "conflicts");
    REQUIRE(tour->last_step() == 1);
    CHECK(marked_in(figure_of(*tour, "automaton"), Mark::path) == "q0 q2 q4 q5 if c then if S");
    CHECK(marked_in(figure_of(*tour, "automaton"), Mark::fault) == "q6");
}

TEST_CASE("LALR(1) loses no lookahead in merging") {
    const Study study = grammar_study("S -> A a | B b\nA -> a A b | a b\nB -> a B b b | a b b");
    CHECK(verdict_of(study, "conflicts") == "1 shift-reduce");
    CHECK(verdict_of(study, "lr1").starts_with("no: "));
}

TEST_CASE("the LR(1) closure passes over symbols that derive ε") {
    const auto construction = constructed(grammar_study("S -> S ( S ) S | ε"), "lr1");
    CHECK(lines_of(figure_of(*construction, "closure", 1)) ==
          Lines{"S' → • S, {ε}", "  S → • S ( S ) S, {ε, (}", "  S → •, {ε, (}"});
    const auto nullable = constructed(grammar_study("S -> A B c\nA -> a\nB -> b | ε"), "lr1");
    CHECK(lines_of(figure_of(*nullable, "closure", 1)).back() == "  A → • a, {c, b}");
}

TEST_CASE("LR(0) sees a conflict at the end of the input") {
    CHECK(conflict_lines("S -> E\nE -> E | a", "lr0") ==
          Lines{"q2: reduce-reduce", "  S → E •", "  E → E •", "  input: a •"});
    CHECK(verdict_of(grammar_study("S -> E\nE -> E | a"), "lr1") == "no: q2 is unsuited");
    // A grammar that derives no word keeps its rules in the LR automata.
    const Study wordless = grammar_study("%try ε\nS -> E\nE -> E");
    CHECK(verdict_of(wordless, "lr0") == "no: q2 is unsuited");
    CHECK(verdict_of(wordless, "lr1") == "no: q2 is unsuited");
    check_every_topic(wordless);
}

TEST_CASE("in a large automaton, lookaheads are traced only a short way") {
    std::string chain = "N2000 -> z\n%start N0\n";
    for (int number = 0; number < 2'000; ++number)
        chain += "N" + std::to_string(number) + " -> t N" + std::to_string(number + 1) + "\n";
    const auto construction = constructed(grammar_study(chain), "lalr1");
    CHECK(construction->remark(10).sentence.ends_with("gets ε from the start."));
    CHECK(construction->remark(3'900).sentence.ends_with("gets {ε} from states far before it."));
}

TEST_CASE("grammars that derive no word step soundly") {
    for (int seed = 0; seed < rounds(20); ++seed) {
        std::mt19937 random(seed);
        const auto symbol = [&] { return std::string(" ") + "SUAab"[random() % 5]; };
        const auto endless = [&] {
            std::string right = random() % 2 == 0 ? symbol() : "";
            right += random() % 2 == 0 ? " S" : " U";
            return random() % 2 == 0 ? right + symbol() : right;
        };
        std::string text = "%try ε\n%try a b\n%try b a a\nA -> a | A A | ε\n%start S\n";
        for (const char* left : {"S ->", "S ->", "U ->", "U ->"}) text += left + endless() + "\n";
        INFO(text);
        check_every_topic(grammar_study(text));
    }
}

TEST_CASE("a construction steps through closure, goto and the rows") {
    const auto construction = constructed(grammar_study(sums), "slr1");
    const auto sentence = [&](std::size_t step) { return construction->remark(step).sentence; };
    CHECK(sentence(0) == "q0 starts with [S' → • E]: nothing has been read, and a whole E is to come.");
    CHECK(
        sentence(1) ==
        "Close q0: a dot before a nonterminal brings in its rules, with the dot at their start: those of E, "
        "and so in turn those of T and F.");
    CHECK(sentence(2) ==
          "goto[q0, E] = q1: moving the dot over E gives [S' → E •] and [E → E • + T]. That is a new state.");
    CHECK(sentence(13) ==
          "goto[q5, int] = q4: moving the dot over int gives [F → int •]. That state is there already.");
    CHECK(sentence(29) ==
          "q2 has a dot before *, so it shifts. It also has a complete item, so it reduces by E → T on "
          "Follow₁(E) = {+, ), $}.");
    CHECK(sentence(39) == "None of the 12 states has a conflict, so the grammar is SLR(1).");
    CHECK(lines_of(figure_of(*construction, "closure", 0))[1].empty());
    CHECK(marked_in(figure_of(*construction, "automaton", 3), Mark::current) == "q2 T");
    CHECK(marked_in(figure_of(*construction, "automaton", 3), Mark::none) == "q1 E");
    CHECK(lines_of(figure_of(*construction, "actions", 27))[1] == "q1 |  |  |  |  |  |  |  |  | ");
}

TEST_CASE("LALR(1) says where each lookahead comes from") {
    const auto construction = constructed(grammar_study(sums), "lalr1");
    CHECK(construction->remark(4).sentence ==
          "q2 merges LR(1)'s q2 and q2'. Its [E → T •] gets + from [E → • E + T] in q0, ) from [F → ( • E )] "
          "in q5 and ε "
          "from the start.");
    CHECK(lines_of(figure_of(*construction, "closure", 4)) ==
          Lines{"E → T •, {ε, +, )}", "    {+} from E → • E + T in q0", "    {)} from F → ( • E ) in q5",
                "    {ε} from S' → • E in q0", "T → T • * F, {ε, +, *, )}"});
}

TEST_CASE("the report has the classes and the states") {
    const Study study = grammar_study("S -> ε | a S b");
    Fact facts;
    for (const char* topic : {"lr0", "slr1", "lalr1", "lr1"}) study.topic_named(topic)->report({}, facts);
    CHECK(fact_text(facts["classes"]) == "{LR(0): false, SLR(1): true, LALR(1): true, LR(1): true}");
    CHECK(fact_text(facts["states"]) == "{LR(0): 5, LALR(1): 5, LR(1): 8}");
    CHECK(fact_text(facts["unsuited"]) == "{LR(0): [q0, q2], SLR(1): [], LALR(1): [], LR(1): []}");
    CHECK(fact_text(facts_of(study, "lrk")["lrk"]) == "{k: 2, states: 11}");
}

TEST_CASE("past its limit, LR(1) takes its answer from LALR(1)") {
    const std::string large = grammar_of_subsets(14);
    const Study study = grammar_study(large);
    CHECK(study.topic_named("lr1")->construct({}).error() ==
          "the LR(1) automaton stopped at its limit of 10,000 states");
    CHECK(verdict_of(study, "lr1") == "yes, as LALR(1) shows; too large to build");
    Fact facts = facts_of(study, "lr1");
    CHECK(fact_text(facts["classes"]) == "{LR(1): true}");
    CHECK(fact_text(facts["states"]) == "{LR(1): null}");
    CHECK(verdict_of(grammar_study(large + "S -> S S"), "lr1") == "no, as LALR(1) shows; too large to build");
}

TEST_CASE("an LR(0) automaton that explodes stops at its limit") {
    // A state is the set of the letters that have not been read yet.
    constexpr int letters = 18;
    std::string text;
    for (int own = 0; own < letters; ++own) {
        text += fmt::format("S -> A{0}\nA{0} -> b{0}", own);
        for (int other = 0; other < letters; ++other)
            text += other != own ? fmt::format(" | a{} A{}", other, own) : "";
        text += "\n";
    }
    const Study study = grammar_study(text);
    CHECK(verdict_of(study, "lalr1").starts_with("the LR(0) automaton stopped at its limit of "));
    CHECK(fact_text(facts_of(study, "lalr1")["classes"]) == "{LALR(1): null}");
}

TEST_CASE("a shortest input that is too long gives way to the stack") {
    std::string text = "S -> A0 B | A0 C\nB -> x\nC -> x\nA70 -> a\n";
    for (int level = 0; level < 70; ++level) text += fmt::format("A{0} -> A{1} A{1}\n", level, level + 1);
    CHECK(conflict_lines(text, "lalr1")[3] == "  stack: A0 x • $");
}

TEST_CASE("a large automaton shows the neighbourhood of the chosen state") {
    const auto construction = constructed(grammar_study(grammar_of_subsets(6)), "lalr1");
    const Viewpoint viewpoint{.step = construction->last_step(), .chosen = {Subject::Kind::state, 0, 30}};
    const Figure automaton = shown_figure(*construction, "automaton", viewpoint);
    CHECK(automaton.note == "around q30, of 41 states");
    const std::size_t shown = std::get<StateGraph>(automaton.content).states.size();
    CHECK(shown == 12);
    CHECK(lines_of(shown_figure(*construction, "actions", viewpoint)).size() == shown);
    CHECK(shown_figure(*construction, "closure", viewpoint).title == "Closure of q30");
    check_every_step(*construction);
}

TEST_CASE("an entry belongs to its edge, or to its rule") {
    const auto construction = constructed(grammar_study(sums), "slr1");
    const Table::Row q9 = std::get<Table>(figure_of(*construction, "actions").content).rows[9];
    const StateGraph graph = automaton_of(grammar_study(sums), "slr1");
    Lines edges;
    for (const StateGraph::Edge& edge : graph.edges) {
        if (belong_together(q9[5].front().meaning, edge.label.meaning))
            edges.push_back(graph.states[edge.from].name.text + " " + edge.label.text);
    }
    CHECK(edges == Lines{"q9 *"});
    CHECK(belong_together(q9[4].front().meaning, graph.states[9].lines[0].meaning));
    CHECK_FALSE(belong_together(q9[4].front().meaning, graph.states[9].lines[1].meaning));
}

TEST_CASE("an item belongs to its like in other states, and a click on it chooses its own") {
    const StateGraph graph = automaton_of(grammar_study(sums), "lr0");
    const Meaning in_q9 = graph.states[9].lines[1].meaning;
    CHECK(belong_together(in_q9, graph.states[2].lines[1].meaning));
    CHECK_FALSE(belong_together(in_q9, graph.states[9].lines[0].meaning));
    const auto construction = constructed(grammar_study(sums), "lr0");
    const Figure closure = shown_figure(*construction, "closure",
                                        {.step = 26, .chosen = graph.states[2].lines[1].meaning.subject});
    CHECK(closure.title == "Closure of q2");
    CHECK(belong_together(in_q9, std::get<Listing>(closure.content).lines[1].front().meaning));
}

}  // namespace rcma::lab::test::lr
