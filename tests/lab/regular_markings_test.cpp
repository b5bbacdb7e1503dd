// The messages about answers on expressions, finite automata and scanners.
#include "tests/lab/question_support.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

// Each is an answer with its marking.
using RegularMarkings = std::vector<std::pair<std::string, std::string>>;

void check_regular_markings(FileKind kind, const std::string& file, std::string_view topic,
                            const std::optional<std::string>& word, const RegularMarkings& answers) {
    const std::shared_ptr<const Question> question = asked(study_of(kind, file), topic, word);
    for (const auto& marked_answer : answers) {
        INFO(marked_answer.first);
        CHECK(marking_of(*question, marked_answer.first) == marked_answer.second);
    }
}

}  // namespace

TEST_CASE("what cannot be read as an automaton gets an error") {
    check_regular_markings(FileKind::regex, two_regex, "", std::nullopt,
                           {
                               {"",
                                "1:1 empty: the answer is empty\n"
                                "  Give a regular expression or a finite automaton for the words that this "
                                "expression describes.\n"},
                               {"(a|b",
                                "1:1 syntax: this '(' is never closed\n"
                                "  write \\( for the letter\n"},
                               {"p a q\nq b q",
                                "1:1 no-start: the automaton has no start state\n"
                                "  add a line such as 'start q0'\n"},
                               {"State | a\n->p | q | r",
                                "2:3 columns: this row has 3 cells, but the heading has 2\n"
                                "  part the cells by | as in the heading, or write - in one that is empty\n"},
                               {"State | ab\n->*p | p",
                                "1:9 label: 'ab' is more than one letter\n"
                                "  a transition reads one letter, one of a class such as [ab], or ε\n"},
                               {"State | a b\n->*p | p",
                                "1:11 syntax: expected a comma, but found 'b'\n"
                                "  part several letters by commas, as in a, b\n"},
                               {"State | a | Final\n->p | p | maybe",
                                "2:11 syntax: 'maybe' is no truth value\n"
                                "  write t or f, or yes or no\n"},
                               {"State | a\n->p | {q",
                                "2:7 syntax: this '{' is never closed\n"
                                "  put a name in double quotes if it holds a single bracket\n"},
                               {"p (start) --a-> q",
                                "1:11 syntax: expected an edge here\n"
                                "  write --a--> q1\n"},
                               {"State | a | Set\n->*p | p | {0}",
                                "2:12 unasked: this is no part of the automaton that is asked for\n"
                                "  give each state only its marks and its edges\n"},
                               {"pushdown\nstart 0\nfinal 1\n(0, a, 0 1)",
                                "1:1 kind: this is a pushdown automaton, but a finite one is asked for\n"
                                "  write lines such as 'start q0', 'final q1' and 'q0 a q1', or a table\n"},
                               {"State | Edges\n->*p | a q",
                                "2:8 syntax: expected an edge here\n"
                                "  write a -> q1\n"},
                           });
    check_regular_markings(FileKind::regex, two_regex, "thompson", std::nullopt,
                           {
                               {"ab*",
                                "1:1 kind: this is read as an expression, but an automaton is asked for\n"
                                "  write lines such as 'start q0', 'final q1' and 'q0 a q1', or a table\n"},
                               {"start p\np a",
                                "2:4 syntax: expected a state here\n"
                                "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                           });
    check_regular_markings(FileKind::regex, two_regex, "expression", std::nullopt,
                           {
                               {"start p\nfinal p",
                                "1:1 kind: this is an automaton, but an expression is asked for\n"
                                "  write one, such as (a|b)*a\n"},
                               {"a b**", "right"},
                               {"Edges\nFrom | To | Reads\nS | F | a|abb*", "right"},
                           });
}

TEST_CASE("Thompson's automaton may join its pieces in the usual ways") {
    check_regular_markings(
        FileKind::regex, two_regex, "thompson", std::nullopt,
        {
            {"start 0\nfinal 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4", "right"},
            {"start 0\nfinal 4\n0 a x; x eps 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4", "right"},
            {"start s\nfinal f\ns eps 0; 0 a x; x eps 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4; 4 eps f",
             "right"},
            {"start 0\nfinal 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4; 0 b d; d a,b d", "right"},
            {"start 0\nfinal 1\n0 a 1; 1 b 1",
             "3:5 wrong: 'a' leads to 1 state, but to 3 in the construction\n"
             "  the piece for b* has a new entry and exit, with ε-edges into its operand, out of it, back to "
             "repeat it, and past it\n"
             "  witness 'a'\n"},
            {"start 0\nfinal 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 1; 3 eps 4; 1 eps 4",
             "3:5 wrong: 'ab' leads to 4 states, but to 3 in the construction\n"
             "  a state such as 1, or an edge to it, is one too many\n"
             "  witness 'ab'\n"},
            {"start 0\nfinal 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4",
             "3:5 wrong: the automaton rejects 'a', which is in the language\n"
             "  no shorter word tells the two apart; in the answer it leads to {1, 2}, which has no final "
             "state\n"
             "  witness 'a'\n"},
            {"start 0\nfinal 3 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4",
             "3:21 wrong: 'ab' leads to 3, which has other edges or marks than the construction's state "
             "there\n"
             "  the piece for b* has a new entry and exit, with ε-edges into its operand, out of it, back to "
             "repeat it, and past it\n"
             "  witness 'ab'\n"},
            {"start 0\nfinal 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4; x a 4",
             "3:51 wrong: no word leads to x\n"
             "  the construction keeps only the states that can be reached\n"},
        });
    check_regular_markings(
        FileKind::regex, two_regex, "naive", std::nullopt,
        {
            {"start 0\nfinal 4\n0 a 1; 1 eps 2; 2 b 3; 3 eps 2; 3 eps 4; 1 eps 4",
             "1:7 wrong: ε leads to 1 state, but to 2 in the construction\n"
             "  the piece for ab* goes through its first part and then through its second\n"
             "  witness ''\n"},
        });
}

TEST_CASE("Berry-Sethi's answer is its attributes or its automaton") {
    check_regular_markings(
        FileKind::regex, ends_in_a_regex, "berry-sethi", std::nullopt,
        {
            {"empty[e] = f\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[1] = {0, 1, 2}\nnext[2] = "
             "{}\nlast[e] = {2}",
             "right"},
            {"Empty = false; FIRST(e) = a0 b1 a2; last: 2\nLeaf\tnext\n2\t-\nb₁\t2,1,0\n0\t0 1 2", "right"},
            {"Node | empty | first | last | next\ne | f | 0 1 2 | 2 | -\n(a0|b1)* | t | 0 1 | 0 1 | 2\na0 | "
             "f | 0 | 0 | 0 1 2\nb | | | | 0 1 2\n2 | | | | {}",
             "right"},
            {"State | a | b\n->e | 0, 2 | 1\n0 | 0, 2 | 1\n1 | 0, 2 | 1\n*2", "right"},
            {"empty[e] = f\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[1] = {0, 1}\nnext[2] = "
             "{}\nlast[e] = {1}",
             "4:11 wrong: next[1] lacks leaf 2\n"
             "  next[b₁] = next[a₀|b₁], since it ends where its parent ends; with this set the automaton "
             "would reject 'ba'\n"
             "  witness 'ba'\n"},
            {"empty[e] = f\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[1] = {0, 1, 2}\nnext[2] = "
             "{}\nlast[e] = {1, 2}",
             "6:11 wrong: last[e] should not have leaf 1\n"
             "  last[e] = last[a₂], since empty[a₂] = f; with this set the automaton would accept 'b'\n"
             "  witness 'b'\n"},
            {"empty[e] = t\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[1] = {0, 1, 2}\nnext[2] = "
             "{}\nlast[e] = {2}",
             "1:12 wrong: empty[e] is not t\n"
             "  empty[e] = empty[(a₀|b₁)*] ∧ empty[a₂], since a concatenation has ε only if both parts have\n"
             "  witness ''\n"},
            {"empty[e] = f\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[1] = {0, 1, 2}\nnext[2] = "
             "{}\nlast[e] = {2}\nfirst[(a|b)*] = {0}",
             "7:17 wrong: first[(a₀|b₁)*] lacks leaf 1\n"
             "  first[(a₀|b₁)*] = first[a₀|b₁], since its words start as those of the operand do\n"},
            {"empty[e] = f\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[2] = {}\nlast[e] = {2}",
             "0:0 wrong: next[1] is missing\n"
             "  the automaton is made of empty, first and last of the root, and next of each leaf\n"},
            {"empty[e] = f\nfirst[e] = {0, 1, 2}\nnext[0] = {0, 1, 2}\nnext[1] = {0, 1, 2}\nnext[2] = "
             "{}\nlast[e] = {2}\nstart p\nfinal q\np a,b p\np a q",
             "7:7 wrong: ε leads to p, which has other edges or marks than the construction's state there\n"
             "  the start state has an edge to each leaf in first[e], and there are no ε-edges\n"
             "  witness ''\n"},
            {"next[3] = {}",
             "1:6 unknown-node: '3' names no node\n"
             "  the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*\n"},
            {"next[a] = {}",
             "1:6 unknown-node: 'a' names more than one node\n"
             "  the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*\n"},
            {"next[0] = {7}",
             "1:12 unknown-node: there is no leaf '7'\n"
             "  the leaves are numbered from 0 to 2\n"},
            {"next[0]",
             "1:1 syntax: expected an attribute with its value\n"
             "  write empty[e] = f, first[e] = {0, 1}, next[0] = {2} or last[e] = {2}\n"},
            {"first[e = {0}",
             "1:1 syntax: 'first[e' is no attribute\n"
             "  write empty[e] = f, first[e] = {0, 1}, next[0] = {2} or last[e] = {2}\n"},
            {"empty = 2",
             "1:9 syntax: '2' is no truth value\n"
             "  write t or f, or yes or no\n"},
            {"Attribute | Leaf | Value\nnext[0] | b | {}",
             "2:11 unknown-node: this node is 'a', not 'b'\n"
             "  the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*\n"},
            {"Node | first | size\ne | 0 | 1",
             "1:16 columns: 'size' is no attribute\n"
             "  write empty[e] = f, first[e] = {0, 1}, next[0] = {2} or last[e] = {2}\n"},
            {"* empty t",
             "1:1 unknown-node: this node is '·', not '*'\n"
             "  the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*\n"},
            {"· empty f first",
             "1:11 syntax: expected an attribute with its value\n"
             "  write empty[e] = f, first[e] = {0, 1}, next[0] = {2} or last[e] = {2}\n"},
            {"x y · empty f",
             "1:1 syntax: expected a node of the tree\n"
             "  the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*\n"},
        });
}

TEST_CASE("a powerset automaton has one state for each set that can be reached") {
    check_regular_markings(
        FileKind::automaton, guess_automaton, "powerset", std::nullopt,
        {
            {"State | a | b\n->{0} | {1, 0} | {0}\n{0,1} | {0,1} | {2,0}\n*{0,2} | {0,1} | {0}", "right"},
            {"start {0}\nfinal {2,0}\n{0} a {1,0}; {0} b {0}; {0,1} a {0,1}; {0,1} b {0,2}; {0,2} a {0,1}; "
             "{0,2} b {0}",
             "right"},
            {"State | a | b\n0,2 | 0,1 | 0\n0 | 0,1 | 0\n0,1 | 0,1 | 0,2", "right"},
            {"State | a | b\n->{0} | {0,1} | {0}\n{0,1} | {0,1} | {2}\n*{2} | - | -",
             "3:17 wrong: the automaton rejects 'abab', which is in the language\n"
             "  'ab' leads to 0, which is missing here: an edge for b leads there from 0\n"
             "  witness 'abab'\n"},
            {"State | a | b | Set\n->A | B | A | 0\nB | B | C | 0 1\n*C | B | A | 2",
             "3:9 wrong: 'ab' leads to 0, which is missing here\n"
             "  an edge for b leads there from 0\n"
             "  witness 'ab'\n"},
            {"State | a | b\n{0} | {0,1} | {0}\n{0,1} | {0,1} | {0}",
             "3:17 wrong: 'ab' leads to 2, which is missing here\n"
             "  an edge for b leads there from 1\n"
             "  witness 'ab'\n"},
            {"State | a | b\n{1} | - | -",
             "2:1 wrong: ε does not lead to 1\n"
             "  it is no start state\n"
             "  witness ''\n"},
            {"State | a | b\nA | A | A",
             "2:1 no-start: the table has no marks, and 'A' is no set of states\n"
             "  write -> before the start state, and * before each final state\n"},
            {"State | a | Set\nA | A | 0\nA | A | 0",
             "3:9 repeated: this state has a set already\n"
             "  give each state one row\n"},
            {"State | a | Set\nA | A | 7",
             "2:9 unknown-state: there is no state '7'\n"
             "  the states are 0, 1 and 2\n"},
            {"start 0\nfinal 2\n0 a,b 0\n0 a 1\n1 b 2",
             "4:1 wrong: the automaton is not deterministic: 'a' leads to 0 and to 1\n"
             "  a DFA has at most one edge for each state and letter\n"
             "  witness 'a'\n"},
            {"start A B\nfinal C\nA a B; A b A; B a B; B b A; B b C",
             "3:33 wrong: the automaton accepts 'b', which is not in the language\n"
             "  no shorter word tells the two apart; in the answer it leads to C, which is final\n"
             "  witness 'b'\n"},
            {"State | a | b\n->A | B | D\nB | B | C\n*C | B | A\nD | B | A",
             "2:11 wrong: ε and 'b' lead to A and D, which should be one state\n"
             "  in the NFA both words lead to the same set\n"
             "  witness 'b'\n"},
            {"State | a | b\n->A | B | A\nB | B | C\n*C | B | A\nD | B | A",
             "5:1 wrong: no word leads to D\n"
             "  the construction keeps only the states that can be reached\n"},
        });
    check_regular_markings(
        FileKind::regex, ends_in_a_regex, "powerset", std::nullopt,
        {
            {"State | a | b\n->A | B | A\n*B | B | A",
             "2:11 wrong: ε and 'b' both lead to A, but should lead to two states\n"
             "  each set is a state of its own, and in the NFA only the first word leads to •e\n"
             "  witness 'b'\n"},
        });
    check_regular_markings(FileKind::automaton, guess_automaton, "powerset", std::nullopt,
                           {
                               {"start A D\nfinal C\nA a B; A b A; B a B; B b C; C a B; C b A; D a B",
                                "1:9 wrong: both A and D are start states\n"
                                "  the construction makes only one\n"
                                "  witness ''\n"},
                           });
    check_regular_markings(FileKind::automaton, silent_automaton, "powerset", std::nullopt,
                           {
                               {"State | a | b\n{0,1} | {1} | {2}\n{1} | {1} | {2}\n{2} | - | -",
                                "2:15 wrong: 'b' leads to 0, which is missing here\n"
                                "  an ε-edge leads there from 2\n"
                                "  witness 'b'\n"},
                               {"start 0\nfinal 2\n0 ε 1\n1 a 1\n1 b 2\n2 ε 0",
                                "3:1 wrong: the automaton is not deterministic: ε leads to 0 and to 1\n"
                                "  a DFA has no ε-edge\n"
                                "  witness ''\n"},
                           });
}

TEST_CASE("a minimal automaton has no two states that accept the same words") {
    check_regular_markings(
        FileKind::automaton, even_automaton, "minimal", std::nullopt,
        {
            {"     a\n->*x y\ny x", "right"},
            {"State | Block | a\n0 | X | Y\n2 | X | Y\n1 | Y | X\n3 | Y | X", "right"},
            {"start 0\nfinal 0 2\n0 a 1\n1 a 2\n2 a 1",
             "4:1 wrong: ε and 'aa' lead to 0 and 2, which should be one state\n"
             "  no suffix tells the two apart, so the automaton is not minimal\n"
             "  witness 'aa'\n"},
            {"start x\nfinal x\nx a y; y a x; x b d", "right"},
            {"start x\nfinal x\nx a y; y a x; x b d; y b e",
             "3:22 wrong: 'b' and 'ab' lead to d and e, which should be one state\n"
             "  no word is accepted from either, and one dead state is enough\n"
             "  witness 'ab'\n"},
            {"State | Block | a\n0 | X | Y\n1 | Y | X\n3 | Y | X",
             "0:0 wrong: the state 2 has no row\n"
             "  each state that can be reached is in one block\n"},
            {"State | Block | a\n0 | X | Y\n2 | X | Y\n1 | Y | X\n3 | X | Y",
             "5:1 wrong: the state 3 does not belong in X\n"
             "  it accepts other words than that block does\n"},
            {"State | Block | a\n0 | X | Y\n2 | Y | X\n1 | Y | X\n3 | Y | X",
             "2:9 wrong: the automaton accepts 'a', which is not in the language\n"
             "  no shorter word tells the two apart; in the answer it leads to Y, which is final\n"
             "  witness 'a'\n"},
            {"State | Block | a | New\n0 | X | Y | p\n2 | X | Y | q\n1 | Y | X | r\n3 | Y | X | r",
             "3:13 wrong: the name 'q' does not fit X\n"
             "  each block becomes one state, with a name of its own\n"},
            {"State | Block | a\n0 | X | -",
             "2:9 syntax: this cell names no block\n"
             "  in a partition, a missing edge leads to the block of the dead state ∅\n"},
            {"State | Block | a\n0 | X | X\n1 | X | X\n2 | X | X\n3 | X | X",
             "2:5 wrong: the automaton accepts 'a', which is not in the language\n"
             "  no shorter word tells the two apart; in the answer it leads to X, which is final\n"
             "  witness 'a'\n"},
        });
}

TEST_CASE("a run has the states after each letter, and the verdict") {
    check_regular_markings(
        FileKind::automaton, guess_automaton, "automaton", "ab",
        {
            {"{0} -a-> {0, 1} --b--> {2,0} accepted", "right"},
            {"{0}, {0,1}, {0,2}\nVerdict: accept", "right"},
            {"start: 0\na: 0 1\nb: 0, 2\nAccepted.", "right"},
            {"0 a {0,1} b {0,2}\naccepted", "right"},
            {"Read | States | Path\nstart | 0 | 0\na | 0 1 | 1\nb | 0 2 | 2", "right"},
            {"0 {0,1} {2} accepted",
             "1:9 wrong: 'ab' leads to 0, which is missing here\n"
             "  an edge for b leads there from 0\n"
             "  witness 'ab'\n"},
            {"0 {0,1,2} {0,2} accepted",
             "1:3 wrong: 'a' does not lead to 2\n"
             "  no edge for a leads there from 0\n"
             "  witness 'a'\n"},
            {"{0,1} {0,1} {0,2} accepted",
             "1:1 wrong: ε does not lead to 1\n"
             "  it is no start state\n"
             "  witness ''\n"},
            {"0 {0,1} accepted",
             "0:0 wrong: the run stops after 'a'\n"
             "  it goes on as long as an edge reads the next letter\n"
             "  witness 'ab'\n"},
            {"accepted",
             "0:0 wrong: the run has no states\n"
             "  it goes on as long as an edge reads the next letter\n"
             "  witness ''\n"},
            {"0 {0,1} {0,2} 0 accepted",
             "1:15 wrong: the run goes on behind the end of the word\n"
             "  it has one entry for the start, and one for each letter\n"
             "  witness 'ab'\n"},
            {"0 -b-> {0,1}",
             "1:4 wrong: the run does not read 'b' here\n"
             "  letter 1 of the word is a\n"
             "  witness 'a'\n"},
            {"-a-> {0,1}",
             "1:2 wrong: the run does not read 'a' here\n"
             "  it begins with the states before any letter\n"
             "  witness ''\n"},
            {"0 {0,1} {0,2}\nThe word is accepted.", "right"},
            {"0 {0,1} {0,2}\nTherefore the word is accepted, and not rejected.", "right"},
            {"0 {0,1} {0,2} accepted\nSo the word cannot be accepted.",
             "2:1 wrong: the word is not rejected\n"
             "  the word ends in a final state\n"
             "  witness 'ab'\n"},
            {"0 {0,1} {0,2} not accepted",
             "1:19 wrong: the word is not rejected\n"
             "  the word ends in a final state\n"
             "  witness 'ab'\n"},
            {"0 {0,1} {0,2}",
             "0:0 wrong: the answer does not say whether the word is accepted\n"
             "  end it with 'accepted' or 'rejected'\n"
             "  witness 'ab'\n"},
            {"Automaton on ab: rejected\n0 {0,1} {0,2}",
             "1:1 wrong: the word is not rejected\n"
             "  the word ends in a final state\n"
             "  witness 'ab'\n"},
            {"Read | States | Path\nstart | 0 | 0\na | 0 1 | 0\nb | 0 2 | 2",
             "4:11 wrong: this is no part of an accepting path\n"
             "  a path follows the edges from a start state to a final state, and reads the word\n"
             "  witness 'ab'\n"},
            {"0 {0,7}",
             "1:6 unknown-state: there is no state '7'\n"
             "  the states are 0, 1 and 2\n"},
            {"0 -a->",
             "1:3 syntax: expected states behind each letter\n"
             "  write a line such as '{p} -x-> {p, q}', and then 'accepted' or 'rejected'\n"},
            {"Read | States | Why\nstart | 0 | x",
             "1:17 columns: a run has no column 'Why'\n"
             "  its columns are Read, States and One path\n"},
        });
    check_regular_markings(FileKind::automaton, silent_automaton, "automaton", "bc",
                           {
                               {"{0,1} {0,1,2} {} rejected", "right"},
                               {"{0,1} {0,1,2} rejected", "right"},
                               {"{0} {2}",
                                "1:1 wrong: ε leads to 1, which is missing here\n"
                                "  an ε-edge leads there from 0\n"
                                "  witness ''\n"},
                               {"{1} {2}",
                                "1:1 wrong: ε leads to 0, which is missing here\n"
                                "  it is a start state\n"
                                "  witness ''\n"},
                               {"{0,1} {0,1,2} accepted",
                                "1:15 wrong: the word is not accepted\n"
                                "  the run is stuck before the word ends\n"
                                "  witness 'bc'\n"},
                           });
    check_regular_markings(FileKind::regex, ends_in_a_regex, "berry-sethi", "a",
                           {
                               {"e -> {0, 2} accepted", "right"},
                           });
    check_regular_markings(FileKind::regex, ends_in_a_regex, "powerset", "a",
                           {
                               {"{.e} -a-> {2, 0} accepted", "right"},
                           });
}

TEST_CASE("tokens are marked by the longest match and the order of the rules") {
    check_regular_markings(
        FileKind::scanner, numbers_scanner, "automaton", "if iffy1.x",
        {
            {"If Id Int Dot Id", "right"},
            {"<If> <Id, 1>, <Int,1> (Dot, \".\") id(x)", "right"},
            {"If if\nId iffy\nInt: 1\nDot | .\nId \"x\"", "right"},
            {"If \"if\" skip Id Int Dot Id", "right"},
            {"Place | Text | Token\n1:10 | x | Id\n1:1 | if | If\n1:4 | iffy | Id\n1:8 | 1 | "
             "Int\n1:9 | . | Dot",
             "right"},
            {"Id(if)",
             "1:1 wrong: token 1 is not 'Id(if)'\n"
             "  rule 2 (Id) matches 'if', but so does an earlier rule, which wins\n"
             "  witness 'if'\n"},
            {"If If Id",
             "1:4 wrong: token 2 is not 'If'\n"
             "  rule 1 (If) matches only 'if', and the longest match wins\n"
             "  witness 'iffy'\n"},
            {"If If(if) Id(fy)",
             "1:4 wrong: token 2 is not 'If(if)'\n"
             "  a rule matches more than 'if', and the longest match wins\n"
             "  witness 'iffy'\n"},
            {"If Id Real(1.)",
             "1:7 wrong: token 3 is not 'Real(1.)'\n"
             "  no rule matches all of '1.', so the scanner goes back to where one last did\n"
             "  witness '1.'\n"},
            {"If Id Real",
             "1:7 wrong: token 3 is not 'Real'\n"
             "  no rule for Real matches at '1.x'\n"
             "  witness '1'\n"},
            {"If Id(x)",
             "1:4 wrong: token 2 is not 'Id(x)'\n"
             "  the text goes on with 'iffy1.x', not with 'x'\n"
             "  witness 'iffy'\n"},
            {"If error",
             "1:4 wrong: token 2 is not 'error'\n"
             "  there is no error here, since a rule matches\n"
             "  witness 'iffy'\n"},
            {"If Id Int",
             "0:0 wrong: the answer ends before '.x'\n"
             "  the scanner goes on until the text is used up, or says error\n"
             "  witness '.'\n"},
            {"If Id Int Dot Id Id",
             "1:18 wrong: token 6 is one too many\n"
             "  the tokens before it have used up the text\n"
             "  witness 'if iffy1.x'\n"},
            {"If <Id,2>",
             "1:4 wrong: token 2 is not '<Id,2>'\n"
             "  equal texts have the same number, and each new text gets the next one\n"
             "  witness 'iffy'\n"},
            {"Place | Token\n1:2 | If",
             "2:1 wrong: token 1 is not '1:2 | If'\n"
             "  it does not start at 1:2\n"
             "  witness 'if'\n"},
            {"Joint automaton on x: rejected\nIf Id Int Dot Id",
             "1:1 wrong: the text is not rejected\n"
             "  a text is accepted if the scanner finds no error in it\n"
             "  witness 'if iffy1.x'\n"},
            {"If Float",
             "1:1 wrong: token 1 is not 'If Float'\n"
             "  the text goes on with 'if␣iffy1.x', not with 'Float'\n"
             "  witness 'if'\n"},
            {"Place | Token\nx | If",
             "2:1 syntax: 'x' is no place\n"
             "  write the line and the column, as in 1:5\n"},
            {"Token | Text | Why\nIf | if | x",
             "1:16 columns: the tokens have no column 'Why'\n"
             "  their columns are Place, Token and Text\n"},
        });
    check_regular_markings(FileKind::scanner, numbers_scanner, "automaton", "a?b",
                           {
                               {"Id error", "right"},
                               {"Id Id",
                                "1:4 wrong: token 2 is not 'Id'\n"
                                "  no rule matches at '?b'\n"
                                "  witness '?b'\n"},
                               {"Id error Id",
                                "1:10 wrong: token 3 is one too many\n"
                                "  the scanner stops at its first error\n"
                                "  witness 'a?b'\n"},
                               {"Id error(?b)",
                                "1:4 wrong: token 2 is not 'error(?b)'\n"
                                "  no rule matches here, and an error has just one letter\n"
                                "  witness '?b'\n"},
                           });
    check_regular_markings(FileKind::scanner, signs_scanner, "automaton", "a|,<=><=",
                           {
                               {"<id,1> <|> <,> <<=>> <<> <=>", "right"},
                               {"id | , <=> < =", "right"},
                               {"id | , < = > < =",
                                "1:8 wrong: token 4 is not '<'\n"
                                "  a rule matches more than '<', and the longest match wins\n"
                                "  witness '<=>'\n"},
                           });
}

TEST_CASE("another scanner is right if it makes the same tokens of every text") {
    check_regular_markings(
        FileKind::scanner, numbers_scanner, "", std::nullopt,
        {
            {"if -> If\n[a-z]+ -> Id\n[0-9]+ -> Int\n[0-9]+ \".\" [0-9]+ -> Real\n\".\" -> "
             "Dot\n\" \"+ -> skip",
             "right"},
            {"if -> If\n[a-z]+ -> Id\n[0-9][0-9]* -> Int\n[0-9]+ \".\" [0-9]+ -> Real\n\".\" -> "
             "Dot\n\" \" -> skip",
             "right"},
            {"[a-z]+ -> Id\nif -> If\n[0-9]+ -> Int\n[0-9]+ \".\" [0-9]+ -> Real\n\".\" -> "
             "Dot\n\" \" -> skip",
             "1:1 wrong: for 'if' the answer gives <Id,1> 'if'\n"
             "  the given scanner gives <If> 'if'\n"
             "  witness 'if'\n"},
            {"if -> If\n[a-z]+ -> Id\n[0-9]+ -> Int\n[0-9]+ \".\" [0-9]* -> Real\n\".\" -> "
             "Dot\n\" \" -> skip",
             "4:1 wrong: for '0.' the answer gives <Real> '0.'\n"
             "  the given scanner gives <Int> '0' and <Dot> '.'\n"
             "  witness '0.'\n"},
            {"if -> If\n[a-z]+ -> Id\n[0-9]+ -> Int\n[0-9]+ \".\" [0-9]+ -> Real\n\".\" -> Dot",
             "0:0 wrong: for '␣' the answer gives an error at '␣'\n"
             "  the given scanner gives no token\n"
             "  witness ' '\n"},
        });
}

TEST_CASE("a scanner's DFA takes the right action after each word") {
    check_regular_markings(
        FileKind::scanner, tiny_scanner, "minimal", std::nullopt,
        {
            {"State | Action | a | b\n->p | | q | r\nq | A | r | r\nr | B | r | r", "right"},
            {"State | Action | a | b\n->p | | q | r\nq | B | r | r\nr | B | r | r",
             "2:9 wrong: 'a' leads to the action 'B'\n"
             "  rule 1 (A) is the first that matches it\n"
             "  witness 'a'\n"},
            {"State | Action | a | b\n->p | | q | r\nq | A | r | r\nr | B | r | s\ns | B | r | r",
             "4:13 wrong: 'b' and 'bb' lead to r and s, which should be one state\n"
             "  no suffix leads them to different rules, so the automaton is not minimal\n"
             "  witness 'bb'\n"},
            {"State | Action | a | b\n->p | | q | -\nq | A",
             "2:3 wrong: 'b' leads to no action\n"
             "  rule 2 (B) is the first that matches it\n"
             "  witness 'b'\n"},
            {"State | Action | a\n->p | | q\n*q | |",
             "2:9 action: the state q is final, but has no action\n"
             "  each final state has a token's name, skip or itself in the column Action\n"},
            {"State | Action | a\n->p | | q\n->q | A |",
             "3:3 start: q is a start state, but of no scanner state\n"
             "  each scanner state has one, with its name in the column Action\n"},
            {"a -> A",
             "1:1 kind: expected the scanner's DFA here\n"
             "  write a table with the columns State and Action, and one for each class of letters\n"},
        });
    check_regular_markings(
        FileKind::scanner, tiny_scanner, "automaton", std::nullopt,
        {
            {"State | Action | a | b\n->p | | q | r\nq | A | r | r\nr | B | r | r\nFinal sets\ni | Action | "
             "Fᵢ\n1 | A | {q}\n2 | B | {r}",
             "right"},
            {"State | Action | a | b\n->p | | q | r\nq | A | r | r\nr | B | r | r\nFinal sets\ni | Fᵢ\n2 | "
             "{q, r}",
             "7:5 wrong: this entry of the column Fᵢ is wrong\n"
             "  Fᵢ has the states that hold a leaf of last[eᵢ], unless an earlier rule has them\n"},
            {"State | Action | a | b\n->p | | q | r\nq | A | r | r\nr | B | r | r\nStates\nState | Leaves\nz "
             "| {1}",
             "7:1 unknown-row: this row is about no rule or state of the automaton\n"
             "  the rules are numbered from 1, and the states are named as in the automaton above\n"},
            {"State | Action | a | b\n->p | | q | r\nq | A | r | r\nr | B | r | r\nStates\nState | Size",
             "6:9 columns: this table has no column 'Size'\n"
             "  leave it out\n"},
        });
    check_regular_markings(
        FileKind::scanner, comment_scanner, "minimal", std::nullopt,
        {
            {"State | Action | a | b\n0 | YYINITIAL | 1 | 2\n1 | A\n2 | skip, begin C\n3 | C | 4 "
             "| 5\n4 | skip\n5 | skip -> YYINITIAL",
             "right"},
            {"State | Action | a | b\n0 | YYINITIAL | 1 | 2\n1 | A\n2 | skip\n3 | C",
             "2:21 wrong: in YYINITIAL, 'b' leads to the action 'skip'\n"
             "  rule 2 (skip) is the first that matches it\n"
             "  witness 'b'\n"},
            {"State | Action | a\n0 | YYINITIAL | 1\n1 | A",
             "2:1 start: the scanner state C has no start state\n"
             "  each scanner state has one, with its name in the column Action\n"},
        });
}

TEST_CASE("the rarer mistakes in automata have their own words") {
    check_regular_markings(
        FileKind::regex, "a*", "berry-sethi", std::nullopt,
        {{"start e\nfinal e 0 1\ne a 0; 0 a 1; 1 a 0",
          "0:0 wrong: the automaton has 3 states, 3 edges, but not in the way of the construction\n"
          "  the construction makes 2 states\n"},
         {"* empty t\n* empty t",
          "2:1 unknown-node: the tree has no further inner node\n"
          "  the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*\n"}});
    check_regular_markings(FileKind::regex, "aa|aa", "berry-sethi", std::nullopt,
                           {{"start e\nfinal 1 3\ne a 0; e a 2; 0 a 1; 2 a 3", "right"}});
    const std::string merged = "State | Action | a | b\n->p | | q | q\nq | A";
    check_regular_markings(
        FileKind::scanner, "a|b -> A", "automaton", std::nullopt,
        {{merged,
          "2:13 wrong: 'a' and 'b' both lead to q, but should lead to two states\n"
          "  they end in different sets of leaves, and each set is a state of its own\n  witness 'b'\n"}});
    check_regular_markings(FileKind::scanner, "a -> A\nb -> A", "minimal", std::nullopt,
                           {{merged,
                             "2:13 wrong: 'a' and 'b' both lead to q, but should lead to two states\n"
                             "  they can lead to different rules, which stay apart even if their actions are "
                             "alike\n  witness 'b'\n"}});
    check_regular_markings(FileKind::scanner, "a -> A\nb -> A", "", std::nullopt, {{merged, "right"}});
}

}  // namespace rcma::lab::test
