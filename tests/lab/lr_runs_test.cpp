// The LR parsers' runs on words, with their choices and their recovery from errors.
#include "lab/steps/wording.hpp"
#include "tests/lab/lr_support.hpp"

namespace rcma::lab::test::lr {
namespace {

constexpr char statements[] = "P -> P S | ε\nS -> id = num ; | error ;\n";

std::string last_sentence(const Construction& run) {
    return run.remark(run.last_step()).sentence;
}

// Gives the tree with brackets around each node that has several children.
std::string bracketed(const Forest& forest, std::size_t node = 0) {
    Lines children;
    for (std::size_t child = node + 1; child < forest.nodes.size(); ++child) {
        if (forest.nodes[child].parent == node) children.push_back(bracketed(forest, child));
    }
    if (children.empty()) return forest.nodes[node].label.text;
    return children.size() == 1 ? children.front() : "[" + joined(children, " ") + "]";
}

std::string tree_of(const std::string& grammar, const std::string& word) {
    return bracketed(
        std::get<Forest>(figure_of(*run_of(grammar_study(grammar), "lalr1", word), "tree").content));
}

std::string error_positions(const Construction& run) {
    Fact facts;
    run.report(facts);
    Lines positions;
    for (Fact error : std::get<Fact::List>(facts["errors"].value()))
        positions.push_back(fact_text(error["position"]));
    return joined(positions, " ");
}

// Gives the first word of each step's sentence.
std::string moves_of(const Construction& run) {
    Lines moves;
    for (std::size_t step = 0; step < run.last_step(); ++step) {
        const std::string sentence = run.remark(step).sentence;
        moves.push_back(sentence.substr(0, sentence.find(' ')));
    }
    return joined(moves, " ");
}

}  // namespace

TEST_CASE("SLR(1) shifts * where + would reduce") {
    const auto run = run_of(grammar_study(sums), "slr1", "int + int * int");
    CHECK(run->accepted() == true);
    CHECK(run->last_step() == 14);
    CHECK(run->remark(8).sentence ==
          "Shift * and go to q7. Reducing by E → E + T is ruled out, since * is not in Follow₁(E) = {+, ), "
          "$}.");
    CHECK(strip_of(*run, 8, 0) == "q0, E q1, + q6, T q9");
    CHECK(marked_in(figure_of(*run, "automaton", 8), Mark::path) == "q0 q1 q6 E + T");
    CHECK(marked_in(figure_of(*run, "automaton", 8), Mark::current) == "q9 *");

    const Figure actions = shown_figure(*run, "actions", {.step = 8});
    CHECK(heading_of(actions) == " | int | ( | ) | + | * | $");
    CHECK(lines_of(actions)[9] == "q9 |  |  | E,0 | E,0 | s | E,0");
    CHECK(std::get<Table>(actions.content).rows[9][5].front().mark == Mark::current);
    CHECK(shown_figure(*run, "closure", {.step = 8, .chosen = {Subject::Kind::state, 0, 6}}).title ==
          "Closure of q6");
}

TEST_CASE("the reductions are the reverse of a rightmost derivation (002:669)") {
    const Study study = grammar_study("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | name | int");
    for (const char* topic : {"slr1", "lalr1", "lr1", "lrk"}) {
        Fact facts;
        run_of(study, topic, "name * int + int")->report(facts);
        CHECK(fact_text(facts["derivation"]["rightmost"]) == "[E,0, T,1, F,2, E,1, T,0, F,2, T,1, F,1]");
    }
}

TEST_CASE("the LR(0) parser has the stacks of the shift-reduce automaton (002:1208-1219)") {
    const auto run = run_of(grammar_study("S -> A B\nA -> a\nB -> b"), "lr0", "ab");
    Lines stacks;
    for (std::size_t step = 0; step < run->last_step(); ++step) stacks.push_back(strip_of(*run, step, 0));
    CHECK(stacks == Lines{"q0", "q0, a q3", "q0, A q2", "q0, A q2, b q5", "q0, A q2, B q4", "q0, S q1"});
    CHECK(run->remark(1).sentence ==
          "Reduce by A → a, whatever comes next: pop 1 state, and go from q0 on A to q2.");
    CHECK(last_sentence(*run) ==
          "The word is accepted. Read backward, the 3 reductions are a rightmost derivation.");
    CHECK(last_sentence(*run_of(grammar_study("S -> a"), "lr0", "a a")) ==
          "q1 may finish only at the end. Unexpected a at line 1, column 3: expected $.");
}

TEST_CASE("a rejection names the entry that is missing") {
    CHECK(last_sentence(*run_of(grammar_study(sums), "lr1", "int + * int")) ==
          "q6 has no entry for *. Unexpected * at line 1, column 7: expected int or (.");
    CHECK(last_sentence(*run_of(grammar_study(sums), "lr1", "int + y")) ==
          "Unexpected y, which is no terminal, at line 1, column 7: expected int or (.");
    CHECK(last_sentence(*run_of(grammar_study("S -> A b b | B b c\nA -> a\nB -> a"), "lrk", "a b a")) ==
          "Unexpected a at line 1, column 5: expected b or c.");
}

TEST_CASE("precedences shape the tree as in Yacc") {
    const std::string rules = "E -> E - E | E * E | E ^ E | E < E | - E %prec sign | n\n";
    const std::string grammar = "%nonassoc <\n%left -\n%left *\n%right sign\n%right ^\n" + rules;
    CHECK(tree_of(grammar, "n - n * n") == "[n - [n * n]]");
    CHECK(tree_of(grammar, "n * n - n") == "[[n * n] - n]");
    CHECK(tree_of(grammar, "n - n - n") == "[[n - n] - n]");
    CHECK(tree_of(grammar, "n ^ n ^ n") == "[n ^ [n ^ n]]");
    CHECK(tree_of(grammar, "- n * n") == "[[- n] * n]");
    CHECK(tree_of(grammar, "- n ^ n") == "[- [n ^ n]]");
    const std::string rejection = last_sentence(*run_of(grammar_study(grammar), "lalr1", "n < n < n"));
    CHECK(rejection.starts_with(
        "Unexpected < at line 1, column 7: expected $, -, * or ^. It is %nonassoc, so it cannot "
        "follow E → E < E."));
}

TEST_CASE("the default is to shift, then the longer rule, then the earlier one (004:229)") {
    CHECK(tree_of("S -> if S | if S else S | s", "if if s else s") == "[if [if s else s]]");
    const auto longer = run_of(grammar_study("S -> a A | B\nA -> b\nB -> a b"), "lalr1", "a b");
    CHECK(longer->remark(2).sentence.ends_with("In this conflict the default is the longer rule, B → a b."));
    const auto earlier = run_of(grammar_study("S -> B x | A x y\nA -> a\nB -> a"), "lalr1", "a x");
    CHECK(earlier->remark(1).sentence.ends_with("In this conflict the default is the earlier rule, A → a."));
    CHECK(last_sentence(*earlier).ends_with(
        "The table has conflicts, so the grammar may still derive the word."));
    const auto early = run_of(grammar_study("S -> A b | a\nA -> S"), "lr0", "a b");
    CHECK(early->remark(2).sentence.ends_with(
        "In this conflict the default is A → S, since the input goes on."));
}

TEST_CASE("a parser that would reduce for ever stops") {
    for (const char* grammar : {"%start S\nA -> A | a\nS -> A", "S -> A S b | B c\nA -> ε\nB -> ε"}) {
        const auto run = run_of(grammar_study(grammar), "lalr1", grammar[0] == '%' ? "a" : "c b");
        CHECK(run->last_step() < 10);
        CHECK(last_sentence(*run).find("its choices would make it reduce for ever") != std::string::npos);
    }
}

TEST_CASE("a tree that is exponentially large stops the parser at its limit") {
    std::string text;
    for (int level = 0; level < 30; ++level)
        text += "A" + std::to_string(level) + " -> A" + std::to_string(level + 1) + " A" +
                std::to_string(level + 1) + "\n";
    CHECK(run_word(*grammar_study(text + "A30 -> ε").topic_named("lalr1"), {}, "").error() ==
          "the parser stopped at its limit of 1,000,000 steps");
}

TEST_CASE("a word of 100,000 terminals is parsed") {
    const auto run = run_of(grammar_study("S -> a S | a"), "lalr1", std::string(100'000, 'a'));
    CHECK(run->accepted() == true);
    CHECK(run->strips(100'000).front().cells.size() <= max_strip_cells);
    CHECK(marked_in(shown_figure(*run, "automaton", {.step = 100'000}), Mark::current) == "q2 S");
}

TEST_CASE("recovery pops to a goto and skips to a terminal that fits (004:262-270)") {
    const Study study = grammar_study(sums);
    const auto run = run_of(study, "lalr1", "int + * int int ) + int", {.recovers = true});
    CHECK(run->accepted() == false);
    CHECK(error_positions(*run) == "2 4");
    CHECK(run->remark(6).sentence ==
          "Act as if a whole T had been read, and go from q6 to q9, since that can go on with *.");
    CHECK(run->remark(10).sentence == "Pop q4, since it has no goto on a nonterminal.");
    CHECK(run->remark(11).sentence ==
          "Skip int, since no goto of q7 leads to a state that can go on with it.");
    CHECK(last_sentence(*run) == "The parser has got to the end, but rejects the word for 2 errors.");
    CHECK(error_positions(*run_of(study, "lalr1", "int + * int int ) + int")) == "2");
    CHECK(moves_of(*run_of(study, "slr1", "( (", {.recovers = true})) == "Shift Shift q5 Pop Pop Act Finish");
    check_every_step(*run);
}

TEST_CASE("error rules recover as in Yacc, and stay silent for three terminals (004:272)") {
    const Study study = grammar_study(statements);
    const auto run = run_of(study, "lalr1", "id = = num ; id = num ;");
    CHECK(moves_of(*run) ==
          "Reduce Shift Shift q5 Pop Pop Shift Skip Skip Shift Reduce Reduce Shift Shift Shift Shift Reduce "
          "Reduce Finish");
    CHECK(bracketed(std::get<Forest>(figure_of(*run, "tree").content)) ==
          "[[ε [[id = = num] ;]] [id = num ;]]");
    CHECK(error_positions(*run_of(study, "lalr1", "num ; id ; id = num ;")) == "0");
    CHECK(error_positions(*run_of(study, "lalr1", "num ; id = ; id = num ;")) == "0 4");
    CHECK(last_sentence(*run_of(study, "lalr1", "id id")) ==
          "The parser gives up after 1 error, since the input has run out.");
    CHECK(last_sentence(*run_of(grammar_study("S -> a B\nB -> b | error"), "lalr1", "b")) ==
          "The parser gives up after 1 error, since no state on the stack could go on with error.");
}

}  // namespace rcma::lab::test::lr
