// Every message and hint about .automaton, .jff and .scanner files, but for those of huge files.
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

void check_messages(FileKind kind, std::initializer_list<std::pair<std::string, std::string>> cases) {
    for (const auto& each : cases) {
        INFO(each.first);
        CHECK(diagnostics_of(kind, each.first) == each.second);
    }
}

TEST_CASE("each mistake in an .automaton file has its place, its message and a hint") {
    check_messages(FileKind::automaton,
                   {
                       {"",
                        "1:1 no-start: the automaton has no start state\n"
                        "  add a line such as 'start q0'\n"},
                       {"0 a 1\nfinal 1",
                        "1:1 no-start: the automaton has no start state\n"
                        "  add a line such as 'start q0'\n"},
                       {"start 0\n0 a 1",
                        "2:1 no-final: the automaton has no final state, so it accepts no word\n"
                        "  add a line such as 'final q1 q2'\n"},
                       {"start 0\nfinal 1\n0 a 1\n2 a 1",
                        "4:1 unreachable: the state '2' cannot be reached\n"
                        "  no path leads to it from a start state\n"},
                       {"start 0\nfinal 1\n0",
                        "3:2 syntax: expected a letter and a state here\n"
                        "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                       {"start 0\nfinal 1\n0 a",
                        "3:4 syntax: expected a state here\n"
                        "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                       {"start 0\nfinal 1\n0 a,",
                        "3:5 syntax: expected a letter here\n"
                        "  write ε if the transition reads nothing\n"},
                       {"start 0\nfinal 1\n0 a 1 2",
                        "3:7 syntax: expected the end of the line, but found '2'\n"
                        "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                       {"start 0\nfinal 1\n0 ab 1",
                        "3:3 label: 'ab' is more than one letter\n"
                        "  a transition reads one letter, one of a class such as [ab], or ε\n"},
                       {"start 0\nfinal 1\n0 -> 1",
                        "3:3 syntax: this is no arrow with a label in it\n"
                        "  write q0 -a-> q1, with ε for no letter and \\- for a minus\n"},
                       {"start 0\nfinal 1\n0 → 1",
                        "3:3 label: this arrow is read as a letter\n"
                        "  write q0 -a-> q1 for a transition that reads a, or \\→ for the letter\n"},
                       {"start 0\nfinal 1\n0 Σ 1",
                        "3:3 label: this 'Σ' is read as a letter\n"
                        "  list the letters, as in q0 a,b q1, or write \\Σ for the letter\n"},
                       {"start 0\nfinal 0\n0 0 a",
                        "3:5 order: this is read as a state, but it looks like a letter\n"
                        "  the letter stands between the two states, as in q0 a q1\n"},
                       {"start 0\nfinal 1\n0 -a b-> 1",
                        "3:6 syntax: expected the head of the arrow, but found 'b'\n"
                        "  part several letters by commas, as in q0 -a,b-> q1\n"},
                       {"start 0\nfinal 1\n0 -a->",
                        "3:7 syntax: expected a state here\n"
                        "  a state is a name such as q0, 1 or {0,2}\n"},
                       {"start 0\nfinal 1\n(0, a, 1",
                        "3:9 syntax: expected ')' here\n"
                        "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                       {"start 0\nfinal 1\n(0 a 1)",
                        "3:7 syntax: expected ',', but found ')'\n"
                        "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                       {"start 0\nfinal 1\n(0, a, Z, 1, AZ)",
                        "3:9 syntax: expected ')', but found ','\n"
                        "  a transition has three parts, also in a pushdown automaton: (γ, x, γ′) replaces γ "
                        "on top of the stack by γ′\n"},
                       {"start 0\nfinal 1\nδ(0, a, Z) = (1, AZ)",
                        "3:7 syntax: expected ')', but found ','\n"
                        "  a transition has three parts, also in a pushdown automaton: (γ, x, γ′) replaces γ "
                        "on top of the stack by γ′\n"},
                       {"start 0\nfinal 1\nδ(0, a) 1",
                        "3:9 syntax: expected '=', but found '1'\n"
                        "  a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1\n"},
                       {"start 0\nfinal 1\n0 a {1",
                        "3:5 syntax: this '{' is never closed\n"
                        "  put a name in double quotes if it holds a single bracket\n"},
                       {"start 0\nfinal 1\n0 a \"1",
                        "3:5 syntax: this quote is never closed\n"
                        "  inside quotes, write \\\" for a quote and \\\\ for a backslash\n"},
                       {"start 0\nfinal 1\n0 a \"\"",
                        "3:5 syntax: these quotes hold nothing\n"
                        "  write ε for the empty word\n"},
                       {"finite\npushdown\nstart 0\nfinal 1\n0 a 1",
                        "2:9 syntax: the automaton cannot be both finite and a pushdown automaton\n"
                        "  keep one of the two lines\n"},
                       {"finite\nstart 0\nfinal 1\n(0 1, a, 1)",
                        "4:1 kind: a transition of a finite automaton has one state on each side\n"
                        "  if these are stack symbols, say 'pushdown' in the place of 'finite'\n"},
                       {"states: even, odd\nstart even\nfinal odd\neven a od\nevem a odd",
                        "4:8 undeclared: 'od' is not among the states\n"
                        "  add it to the line that lists the states, or take that line away\n"
                        "5:1 undeclared: 'evem' is not among the states\n"
                        "  did you mean 'even'?\n"},
                       {"start 0\nfinal {0,2}\n(0,a,11) (1,a,11) (11,b,2) (12,b,2)",
                        "3:29 kind: '12' is read as several states on the stack of a pushdown automaton\n"
                        "  add a line 'pushdown' or 'finite' to say which is meant\n"},
                       {"start 0\nfinal 1\n(0,a,11) (11,b,1)",
                        "3:6 kind: '11' is read as one state of a finite automaton\n"
                        "  add a line 'pushdown' or 'finite' to say which is meant\n"},
                       {"pushdown\nstart 0 1\nfinal 0",
                        "2:9 start: a pushdown automaton has only one start state\n"
                        "  start with a new state s, and give it transitions such as (s, ε, q0)\n"},
                       {"pushdown\nstart 0\nfinal 0\n(ε, a, 0)",
                        "4:2 empty-top: a transition needs at least one state on top\n"
                        "  the topmost symbol is the state; to push A in the state q, write (q, x, q A)\n"},
                       {"pushdown\nstart 0\nfinal 0\n(0, [ab], 0)",
                        "4:5 label: a pushdown automaton has no classes or escapes as its letters\n"
                        "  give each letter a transition, and put one such as \"\\n\" in double quotes\n"},
                       {"pushdown\nstart 0\nfinal 0\nstates 0 1 11\n(0, a, 111)",
                        "5:8 ambiguous: '111' splits into states in more than one way\n"
                        "  put spaces between the states\n"},
                       {"pushdown\nstart 0\nfinal 0\nstates 0 1\n(0, a, 12)",
                        "5:8 undeclared: '12' is not among the states\n"
                        "  add it to the line that lists the states, or take that line away\n"},
                       {"pushdown\nstart 0\nfinal 0\n(0 1, a, 0)",
                        "4:4 unreachable: the state '1' cannot be reached\n"
                        "  no transition that can apply pushes it\n"},
                       {"start 0\nfinal 1\n0 a \"\\u12\"",
                        "3:5 syntax: \\u needs 4 hex digits\n"
                        "  inside quotes, write \\\" for a quote and \\\\ for a backslash\n"},
                       {"start q\nfinal q\nq a Aq\nAq b q",
                        "3:5 kind: 'Aq' is read as one state of a finite automaton\n"
                        "  add a line 'pushdown' or 'finite' to say which is meant\n"},
                   });
}

TEST_CASE("each mistake in a file of JFLAP has its place, its message and a hint") {
    check_messages(
        FileKind::jflap,
        {
            {"start 0",
             "1:1 xml: this is no file of JFLAP, which has a <structure> with a <type>\n"
             "  a list of transitions belongs in a file that ends in .automaton\n"},
            {"<structure><type>fa</typo></structure>",
             "1:26 xml: the XML is broken: invalid closing tag name\n"
             "  open the file in JFLAP and save it again\n"},
            {"<a b\"c>",
             "1:1 xml: this is not a tag as JFLAP writes them\n"
             "  open the file in JFLAP and save it again\n"},
            {"<!DOCTYPE a><a/>",
             "1:1 xml: this is not a tag as JFLAP writes them\n"
             "  open the file in JFLAP and save it again\n"},
            {"<structure><type>turing</type></structure>",
             "1:13 unsupported: the lab does not open JFLAP's files of the type 'turing'\n"
             "  it opens finite automata ('fa') and pushdown automata ('pda')\n"},
            {"<structure><type>grammar</type></structure>",
             "1:13 unsupported: the lab does not open JFLAP's files of the type 'grammar'\n"
             "  type its rules into a file that ends in .grammar\n"},
            {"<structure><type>re</type></structure>",
             "1:13 unsupported: the lab does not open JFLAP's files of the type 're'\n"
             "  type the expression into a file that ends in .regex\n"},
            {"<structure><type>fa</type><state id=\"0\"/></structure>",
             "1:2 no-start: the automaton has no start state\n"
             "  in JFLAP, right-click a state and choose Initial\n"},
            {"<structure><type>fa</type><state id=\"0\"><initial/><final/></state><state "
             "id=\"0\"><initial/><final/></state></structure>",
             "1:68 redefined: two states have the id '0'\n"
             "  open the file in JFLAP and save it again\n"},
            {"<structure><type>fa</type><state "
             "id=\"0\"><initial/><final/></state><transition><from>0</from><to>7</to></transition></"
             "structure>",
             "1:68 undeclared: the <to> of this transition names no state\n"
             "  open the file in JFLAP and save it again\n"},
            {"<structure><type>fa</type><state "
             "id=\"0\"><initial/><final/></state><transition><from>0</from><to>0</to><read>a,b</read></"
             "transition></structure>",
             "1:68 label: 'a,b' is read letter by letter, as JFLAP does\n"
             "  give each letter a transition of its own\n"},
            {"<structure><type>fa</type><state "
             "id=\"0\"><initial/><final/></state><transition><from>0</from><to>0</to><read>λ</read></"
             "transition></structure>",
             "1:68 label: 'λ' is read letter by letter, as JFLAP does\n"
             "  leave the label empty to read nothing\n"},
            {"<structure><type>fa</type><state id=\"0\"><initial/><final/></state><state id=\"1\" "
             "name=\"lost\"/></structure>",
             "1:68 unreachable: the state 'lost' cannot be reached\n"
             "  no path leads to it from a start state\n"},
            {"<structure><type>pda</type><state "
             "id=\"0\"><initial/><final/></state><transition><from>0</from><to>0</to><read>a</read></"
             "transition></structure>",
             "1:29 acceptance: the final state 'q0' gets an ε-transition that conflicts with its others\n"
             "  the lecture accepts with only a final state on the stack, so the automaton must guess when "
             "to clear it\n"},
            {"<structure><type>pda</type><state id=\"0\"><initial/></state></structure>",
             "1:29 acceptance: no state is final, so words are accepted by empty stack\n"
             "  mark a state as final in JFLAP to accept by final state\n"},
        });
}

TEST_CASE("each mistake in a .scanner file has its place, its message and a hint") {
    check_messages(
        FileKind::scanner,
        {
            {"",
             "1:1 empty: the scanner has no rules\n"
             "  a rule is 'expression -> NAME' or 'expression { return NAME; }'\n"},
            {"a",
             "1:1 syntax: this rule has no action\n"
             "  a rule is 'expression -> NAME' or 'expression { return NAME; }'\n"},
            {"%%\n[0-9]+ NUM",
             "2:1 syntax: this rule has no action\n"
             "  a rule is 'expression -> NAME' or 'expression { return NAME; }'\n"},
            {"a[(){}[\\]] -> A",
             "1:2 syntax: this '[' is never closed\n"
             "  write \\[ and \\\" for the letters, and \\[ also inside a class\n"},
            {"PARSER_BEGIN(P)\nPARSER_END(P)\nSKIP : { \" \" }\nTOKEN :\n{ < A: \"a\" > }",
             "3:1 unsupported: the lab does not read JavaCC's files\n"
             "  give each token a line: < NUM: ([\"0\"-\"9\"])+ > becomes [0-9]+ -> NUM, and a space to skip "
             "\" \" -> skip\n"},
            {"a ->",
             "1:5 action: this rule names no token\n"
             "  after the arrow stands a token's name, 'skip' or 'itself', and perhaps 'numbered' or 'begin "
             "STATE'\n"},
            {"a -> A B",
             "1:8 action: 'B' does not belong in this action\n"
             "  after the arrow stands a token's name, 'skip' or 'itself', and perhaps 'numbered' or 'begin "
             "STATE'\n"},
            {"a -> A, begin",
             "1:9 action: 'begin' needs the name of a state\n"
             "  write 'begin COMMENT' after an arrow, or 'yybegin(COMMENT);' in braces\n"},
            {"a { yybegin(); }",
             "1:5 action: 'yybegin' needs the name of a state\n"
             "  write 'begin COMMENT' after an arrow, or 'yybegin(COMMENT);' in braces\n"},
            {"a { return A;",
             "1:3 syntax: this action is never closed\n"
             "  end it with '}'\n"},
            {"a { if (x) return A; REJECT; }",
             "1:5 action: 'if' has no effect here\n"
             "  the lab does not run code; it only takes the first 'return' and the last 'yybegin' from an "
             "action\n"
             "1:22 action: 'REJECT' has no effect here\n"
             "  the lab does not run code; it only takes the first 'return' and the last 'yybegin' from an "
             "action\n"},
            {"a -> A, begin COMENT\n<COMMENT> b -> B",
             "1:15 undefined: there is no state 'COMENT'\n"
             "  did you mean 'COMMENT'?\n"},
            {"a -> A, begin X",
             "1:15 undefined: there is no state 'X'\n"
             "  a rule of a state starts with its name, as in <COMMENT> \"*/\" -> skip\n"},
            {"id = [a-z]+ -> Id",
             "1:4 syntax: a definition has no action\n"
             "  use it as {name} in a rule; put '=' and '->' in quotes where they are letters\n"},
            {"Id: [a-z]+ -> skip",
             "1:1 syntax: this rule has both a name in front and an action\n"
             "  write 'expression -> NAME, begin STATE', or put the letters in quotes\n"},
            {"a -> A\n<X> {\nb -> B",
             "2:5 syntax: this '{' is never closed\n"
             "  end the state's rules with '}'\n"},
            {"a -> A\n<X> {\n<Y> {\n}",
             "3:5 syntax: groups of rules cannot be nested\n"
             "  list all states at once, as in <A, B>\n"},
            {"%state A; B\na -> A",
             "1:1 syntax: only names of states may follow this\n"
             "  write %state COMMENT, STRING\n"},
            {"%option caseless\na -> A",
             "1:1 unsupported: the lab does not know this setting\n"
             "  it has %state and %xstate; write \"%\" for the letter, and [aA] for both cases\n"},
            {"%%\na/b { return A; }",
             "2:2 trailing-context: this '/' is read as a letter\n"
             "  the lab has no trailing context as flex does; write \"/\" for the letter\n"},
            {"a -> A\n<<EOF>> { return 0; }",
             "2:1 unsupported: the rule for the end of the text is left out\n"
             "  the scanner just stops there, and says in which state\n"},
            {"(a -> A",
             "1:1 syntax: this '(' is never closed\n"
             "  write \\( for the letter\n"},
            {"{le} -> A",
             "1:1 undefined: 'le' is not defined above\n"
             "  a line 'name = …' must come before each use, so no definition can use itself\n"},
            {"[a-z]+ -> Id\nif -> If",
             "2:1 never-matches: this rule never matches, since rule 1 takes all of its texts first\n"
             "  rule 1 is here\n"
             "  of two matches of the same length the earlier rule wins, so put the more special rule "
             "first\n"},
            {"a -> A\nb -> B\n[ab] -> C",
             "3:1 never-matches: this rule never matches, since rules 1 and 2 take all of its texts first\n"
             "  rule 1 is here\n"
             "  rule 2 is here\n"
             "  of two matches of the same length the earlier rule wins, so put the more special rule "
             "first\n"},
            {"a -> A\nε -> B",
             "2:1 never-matches: this rule never matches, since it describes no text with a letter\n"
             "  a token has at least one letter\n"},
            {"a* -> A",
             "1:1 matches-empty: this rule also matches ε, which is never taken as a token\n"
             "  write r+ in the place of r*, and put a star that is a letter in quotes\n"},
            {"/* -> skip",
             "1:1 matches-empty: this rule also matches ε, which is never taken as a token\n"
             "  write r+ in the place of r*, and put a star that is a letter in quotes\n"},
            {"a -> A\n<X> b -> B, begin Y\n<Y> c -> C",
             "2:2 never-entered: the state 'X' is never entered\n"
             "  no rule that can match has 'begin X' in its action\n"
             "3:2 never-entered: the state 'Y' is never entered\n"
             "  no rule that can match has 'begin Y' in its action\n"},
            {"a -> A\na -> B, begin X\n<X> b -> B",
             "2:1 never-matches: this rule never matches, since rule 1 takes all of its texts first\n"
             "  rule 1 is here\n"
             "  of two matches of the same length the earlier rule wins, so put the more special rule first\n"
             "3:2 never-entered: the state 'X' is never entered\n"
             "  no rule that can match has 'begin X' in its action\n"},
            {"(a|b)*a(a|b){14} -> A",
             "1:1 limit: the powerset construction stopped at its limit of 10,000 states\n"
             "  without the automaton no text can be scanned, and no rule is checked\n"},
        });
}

}  // namespace
}  // namespace rcma::lab::test
