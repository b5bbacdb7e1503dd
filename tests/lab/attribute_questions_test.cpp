// The questions and exercises on attribute grammars.
#include <fmt/core.h>

#include <algorithm>

#include "lab/output/output.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/attribute_support.hpp"
#include "tests/lab/question_support.hpp"

namespace rcma::lab::test {
namespace {

using AttributeCheck = std::function<void(const SetExercise&, const PlainAttributeGrammar&, Dice&)>;

// Checks what all kinds promise, and then what this one does.
void for_attribute_seeds(std::string_view name, const AttributeCheck& check) {
    const ExerciseKinds kinds = attribute_exercises();
    const int seeds = rounds(50);
    std::set<std::string> texts;
    for (int seed = 0; seed < seeds; ++seed) {
        const SetExercise set = set_exercise(kind_named(kinds, name), seed);
        INFO("seed ", seed, "\n", set.exercise.text, set.exercise.word.value_or(""));
        texts.insert(set.exercise.text);
        check_exercise(set);
        Dice dice(static_cast<std::uint64_t>(seed));
        const std::string shuffled = with_lines_shuffled(set.question->solution(), dice);
        const auto report = compare(set.study, {.word = set.exercise.word}, SourceFile("answer", shuffled));
        CHECK((report && report->is_right() && report->topic == set.exercise.topic));
        check(set, PlainAttributeGrammar(set.exercise.text), dice);
    }
    CHECK(static_cast<int>(texts.size()) * 100 >= seeds * 95);
}

Mistake attribute_mistake(const SetExercise& set, const std::string& answer) {
    INFO(answer);
    const AnswerReport report = marked(*set.question, answer);
    REQUIRE(report.marking.mistake.has_value());
    return report.marking.mistake.value_or(Mistake());
}

std::string plain_pairs_text(const PlainEdges& edges) {
    std::vector<std::string> pairs;
    for (const auto& [from, to] : edges) pairs.push_back(fmt::format("{} -> {}", from, to));
    return "{" + joined(pairs, ", ") + "}\n";
}

// Drops, adds or turns one edge between those names. So the result always differs.
PlainEdges with_one_edge_wrong(PlainEdges edges, const std::vector<std::string>& names, Dice& dice) {
    const int sort = edges.empty() ? 0 : dice.between(0, 2);
    std::pair<std::string, std::string> edge;
    if (sort > 0) {
        edge = *std::next(edges.begin(), dice.below(edges.size()));
    } else {
        edge.first = dice.one_of(names);
        edge.second = dice.one_of(names);
    }
    if (edges.erase(edge) == 0) edges.insert(edge);
    if (sort == 2) edges.emplace(edge.second, edge.first);
    return edges;
}

void check_edge_differs(Mistake mistake, const PlainEdges& right, const PlainEdges& wrong) {
    const std::pair edge(attribute_facts_text(mistake.details["from"]),
                         attribute_facts_text(mistake.details["to"]));
    CHECK(right.contains(edge) != wrong.contains(edge));
    CHECK(right.contains(edge) == (mistake.message.find("lacks") != std::string::npos));
}

// The reason names a rule, and ends in a path of its graph. Gives the ends of that path.
std::pair<std::string, std::string> checked_path_in(const std::string& reason,
                                                    const PlainAttributeGrammar& plain) {
    std::vector<std::string> path;
    for (std::size_t at = reason.find('['); at != std::string::npos; at = reason.find('[', at + 1))
        path.push_back(reason.substr(at - 1, 4));
    REQUIRE(path.size() > 1);
    CHECK(std::any_of(plain.rules.begin(), plain.rules.end(), [&](const PlainAttributeRule& rule) {
        const PlainEdges graph = plain.graph_of(rule);
        const auto is_gap = [&](const std::string& from, const std::string& to) {
            return !graph.contains({from, to});
        };
        return reason.find(rule.text()) != std::string::npos &&
               std::adjacent_find(path.begin(), path.end(), is_gap) == path.end();
    }));
    return {path.front(), path.back()};
}

}  // namespace

TEST_CASE("verdicts on attributes may share a line, or start a sentence") {
    const auto classes = asked(attribute_example("91"), "l-attributed");
    for (const char* answer : {"not S-attributed, but L-attributed", "S-attributed: no; L-attributed: yes",
                               "The system is L-attributed but not S-attributed, since pre is inherited."})
        CHECK(marking_of(*classes, answer) == "right");
    CHECK(marking_of(
              *classes,
              "S-attributed: no\nL-attributed: yes\nSo the system is neither S-attributed nor L-attributed.")
              .starts_with("3:39 wrong: the system is L-attributed"));

    const auto acyclicity = asked(attribute_example("93"), "acyclicity");
    const std::string relations = "R(S) = {}\nR(L) = {(i,h), (k,j)}\n";
    CHECK(marking_of(*acyclicity,
                     relations + "The system is not strongly acyclic, because there is a cycle.") == "right");
    CHECK(marking_of(
              *acyclicity,
              relations + "strongly acyclic: no, cycle in S -> L: h[1] -> k[1] -> j[1] -> i[1] -> h[1]") ==
          "right");
    CHECK(
        marking_of(*acyclicity, relations + "no\nThe system is strongly acyclic, since no tree has a cycle.")
            .starts_with("4:1 wrong: the system is not strongly acyclic"));
    CHECK(marking_of(*acyclicity, relations + "strongly acyclic: yes or no")
              .starts_with("3:1 syntax: expected a relation or the verdict"));
}

TEST_CASE("answers about attributes are read leniently, and each mistake has its message") {
    const std::string first_graph =
        "D(S -> L) = {(j[1], i[1]), (h[1], k[1]), (h[1], sum[0]), (j[1], sum[0])}\n";
    const std::string relations = "R(S) = {}\nR(L) = {(i,h), (k,j)}\n";
    const std::string below_root = "down(2) = 1, up(2) = 1\n3:A down = 1, up = 0\n";
    {
        const auto question = asked(attribute_example("93"), "dependencies");
        CHECK(marking_of(*question, first_graph + "L->a: k[0] -> j[0]\nL,1\n  (i[0], h[0])") == "right");
        CHECK(marking_of(*question,
                         "| Rule | D(p) |\n|---|---|\n| S → L | j[1]->i[1]; h[1]->k[1]; h[1], j[1] -> sum[0] "
                         "|\n| L → a | (k[0],j[0]) |\nL -> b\ti[0]→h[0]") == "right");
        CHECK(marking_of(*question, first_graph) ==
              "0:0 wrong: D(L → a) is missing\n"
              "  each rule has a graph; write {} for one without arrows\n");
        CHECK(marking_of(*question, first_graph + "L -> a: {}") ==
              "2:1 wrong: D(L → a) lacks (k[0], j[0])\n"
              "  the equation j[0] := k[0] + 1 uses k[0]\n");
        CHECK(marking_of(*question, first_graph + "L -> a: j[0] -> k[0]") ==
              "2:9 wrong: D(L → a) must not have (j[0], k[0])\n"
              "  k[0] does not need j[0], and an arrow points the way that the information flows\n");
        CHECK(marking_of(*question, first_graph + "L -> a: j[0] -> i[0]") ==
              "2:9 wrong: D(L → a) must not have (j[0], i[0])\n"
              "  this rule has no equation for i[0], so no arrow ends there\n");
        CHECK(marking_of(*question, first_graph + "L -> a: i[0] -> j[0]") ==
              "2:9 wrong: D(L → a) must not have (i[0], j[0])\n"
              "  the equation j[0] := k[0] + 1 does not use i[0]\n");
        CHECK(marking_of(*question, "what") ==
              "1:1 syntax: expected a rule and its dependencies\n"
              "  a line looks like this: D(X -> Y Z) = {(a[1], b[0]), (b[2], b[0])}\n");
        CHECK(marking_of(*question, "L -> a: k[0] j[0]") ==
              "1:14 syntax: expected pairs or arrows\n"
              "  write (a, b) or a -> b if b depends on a, and {} for none\n");
        CHECK(marking_of(*question, "L -> a: k -> j") ==
              "1:9 syntax: 'k' needs a position\n"
              "  a[0] is an attribute of the left side, and a[i] one of the i-th symbol of the right side\n");
        CHECK(marking_of(*question, "L -> a: k[2] -> j[0]") ==
              "1:11 position: the rule 'L → a' has no position '2'\n"
              "  0 is its left side, and terminals count too\n");
        CHECK(marking_of(*question, "L -> a: z[0] -> j[0]") ==
              "1:9 unknown-attribute: 'L' has no attribute 'z'\n"
              "  it has i, k, h and j\n");
        CHECK(marking_of(*question, "L -> a: k[1] -> j[0]") ==
              "1:9 unknown-attribute: 'a' has no attribute 'k'\n"
              "  it has none at all; terminals count as positions too\n");
        CHECK(marking_of(*question, "0:L\n1:L") ==
              "1:1 unknown-rule: the grammar has no rule with these symbols\n"
              "  0 is a rule's left side, and the others are its right side\n");
    }
    {
        const auto question = asked(attribute_example("93"), "acyclicity");
        CHECK(marking_of(*question, relations + "The grammar is not strongly acyclic.") == "right");
        CHECK(marking_of(*question,
                         "Nonterminal | R*\nS | ∅\nL | k -> j, i[0] -> h[0]\nno\ncycle in S -> L: h[1] -> "
                         "k[1] -> j[1] -> i[1] -> h[1]") == "right");
        CHECK(marking_of(*question, relations) ==
              "0:0 wrong: the verdict is missing\n"
              "  add a line 'strongly acyclic: yes' or 'strongly acyclic: no'\n");
        CHECK(marking_of(*question, relations + "The grammar is strongly acyclic.") ==
              "3:1 wrong: the system is not strongly acyclic\n"
              "  D(S → L), with R* below its children, has the cycle i[1] → h[1] → k[1] → j[1] → i[1]\n");
        CHECK(marking_of(*question, "R(S) = {}") ==
              "0:0 wrong: R*(L) is missing\n"
              "  each nonterminal has a relation; write {} for an empty one\n");
        CHECK(marking_of(*question, "R(L) = (i,h)") ==
              "1:1 wrong: R*(L) lacks (k, j)\n"
              "  L → a has the path k[0] → j[0]\n");
        CHECK(marking_of(*question, "R(L) = (h,i)") ==
              "1:8 wrong: R*(L) must not have (h, i)\n"
              "  i is inherited, so nothing below L leads to it; in (a, b), b depends on a\n");
        CHECK(marking_of(*question, "R(L) = (i,j)") ==
              "1:8 wrong: R*(L) must not have (i, j)\n"
              "  no rule for L has a path from i[0] to j[0], even with R* below its children\n");
        CHECK(marking_of(*question, relations + "cycle in S -> L: i[1] -> j[1] -> i[1]") ==
              "3:18 wrong: the cycle has an arrow that is not there\n"
              "  (i[1], j[1]) is neither in D(S → L) nor in R* below a child\n");
        CHECK(marking_of(*question, relations + "cycle in S -> L: i[1] -> h[1]") ==
              "3:1 wrong: these arrows make no cycle\n"
              "  a cycle ends at the attribute that it starts from\n");
        CHECK(marking_of(*question, relations + "cycle") ==
              "3:1 syntax: expected a rule, a colon and arrows\n"
              "  write it like this: cycle in X -> Y Z: a[2] -> b[1]\n");
        CHECK(marking_of(*question, relations + "strongly acyclic?") ==
              "3:1 syntax: expected a relation or the verdict\n"
              "  the lines look like this: R*(X) = {(u, w)}, and: strongly acyclic: yes\n");
    }
    {
        const auto question = asked(attribute_example("96"), "acyclicity");
        CHECK(marking_of(*question, "R(B) = (scale,value)\nR(L) = {}\nR(N) = {}") ==
              "2:1 wrong: R*(L) lacks (scale, value)\n"
              "  L → B, with R below its children, has the path scale[0] → scale[1] → value[1] → value[0]\n");
        CHECK(marking_of(*question,
                         "R(B) = (scale,value)\nR(L) = (scale,value)\nR(N) = {}\nStrongly acyclic: NO") ==
              "4:1 wrong: the system is strongly acyclic\n"
              "  no D(p) has a cycle, even with R* below its children\n");
    }
    {
        const auto question = asked(attribute_example("95"), "l-attributed");
        CHECK(marking_of(*question,
                         "type: inh\nsynthesized: E.isFloat\nnot S-attributed\nIt is not "
                         "L-attributed.\noffence in S->E: isFloat[1] -> type[1]") == "right");
        CHECK(marking_of(*question, "type: syn") ==
              "1:1 wrong: E.type is not synthesised\n"
              "  S → E defines type[1] on its right side\n");
        CHECK(marking_of(*question, "inherited: isFloat") ==
              "1:12 wrong: E.isFloat is not inherited\n"
              "  E → E / E defines isFloat[0] on its left side\n");
        CHECK(marking_of(*question, "L-attributed: no") ==
              "0:0 wrong: the verdict on S-attributed is missing\n"
              "  add a line 'S-attributed: yes' or 'S-attributed: no'\n");
        CHECK(marking_of(*question, "S-attributed: yes") ==
              "1:1 wrong: the system is not S-attributed\n"
              "  E.type is inherited\n");
        CHECK(marking_of(*question, "S-attributed: no\nL-attributed: yes") ==
              "2:1 wrong: the system is not L-attributed\n"
              "  in S → E, type[1] needs isFloat[1], which belongs to the same symbol\n");
        CHECK(marking_of(*question, "S-attributed: no\nL-attributed: no") ==
              "0:0 wrong: the offence is missing\n"
              "  show it by a line such as 'offence in X -> Y Z: (w[2], u[1])'\n");
        CHECK(marking_of(*question, "not S-attributed\noffence in E -> E / E: (type[0], type[1])") ==
              "2:24 wrong: (type[0], type[1]) is no offence\n"
              "  type[1] may need type[0], which the left side inherits\n");
        CHECK(marking_of(*question, "not S-attributed\noffence in E -> E / E: (isFloat[1], isFloat[0])") ==
              "2:24 wrong: (isFloat[1], isFloat[0]) is no offence\n"
              "  isFloat[0] is synthesised, and so may need any attribute\n");
        CHECK(marking_of(*question, "not S-attributed\noffence in S -> E: (type[1], isFloat[1])") ==
              "2:20 wrong: (type[1], isFloat[1]) is no offence\n"
              "  isFloat[1] does not need type[1] in this rule; in (a, b), b depends on a\n");
        CHECK(marking_of(*question, "inherited: size") ==
              "1:12 unknown-attribute: no equation defines 'size'\n"
              "  name an attribute as X.a, or as a for all symbols that have it\n");
        CHECK(marking_of(*question, "perhaps") ==
              "1:1 syntax: expected a verdict, an offence, or attributes with their kind\n"
              "  the lines look like this: L-attributed: no, and: offence in X -> Y Z: (w[2], u[1])\n");
    }
    {
        const auto question = asked(attribute_example("91"), "l-attributed");
        CHECK(marking_of(*question, "S.pre: syn") ==
              "1:1 wrong: S.pre is not synthesised\n"
              "  it is a value that the root starts with\n");
        CHECK(marking_of(*question, "S-attributed: no\nL-attributed: no") ==
              "2:1 wrong: the system is L-attributed\n"
              "  no inherited attribute needs more than the left side's inherited ones and those to its "
              "left\n");
    }
    {
        const auto question = asked(attribute_example("90"), "l-attributed");
        CHECK(marking_of(*question, "S-attributed: no") ==
              "1:1 wrong: the system is S-attributed\n"
              "  every equation defines an attribute of its rule's left side\n");
    }
    {
        const auto question = asked(attribute_example("94"), "demand", "a c");
        CHECK(marking_of(*question, below_root + "result = 1") == "right");
        CHECK(marking_of(*question, "S1.result = 1\nA₂.down := 1; 2.up = 1\nnode 3: up=0, down=1") ==
              "right");
        CHECK(marking_of(*question, "Node | down | up | result\n1 | | | 1\n2 A | 1 | 1 | -\n3:A | 1 | 0") ==
              "right");
        CHECK(marking_of(*question, below_root) ==
              "0:0 wrong: result(1) is missing\n"
              "  it is defined by result[0] := up[1] in S → A, with up(2) = 1\n");
        CHECK(marking_of(*question, below_root + "result(1) = 2") ==
              "3:13 wrong: result(1) is not 2\n"
              "  it is defined by result[0] := up[1] in S → A, with up(2) = 1\n");
        CHECK(marking_of(*question, "up(3) = 1\nup(2) = 2") ==
              "1:9 wrong: up(3) is not 1\n"
              "  it is defined by up[0] := 0 in A → c\n");
        CHECK(marking_of(*question, below_root + "result = 1\nup(3) -> down(3)") ==
              "4:1 wrong: down(3) does not need up(3)\n"
              "  it is defined by down[2] := down[0] in A → a A, from down(2)\n");
        CHECK(marking_of(*question, "up(4) = 1") ==
              "1:4 unknown-node: the tree has no node '4'\n"
              "  those that have attributes are numbered in preorder, from 1 to 3\n");
        CHECK(marking_of(*question, "S2.up = 1") ==
              "1:1 unknown-node: node 2 is 'A', and not 'S'\n"
              "  the nodes that have attributes are numbered in preorder\n");
        CHECK(marking_of(*question, "up(1) = 1") ==
              "1:1 unknown-attribute: 'S' has no attribute 'up'\n"
              "  it has result\n");
        CHECK(marking_of(*question, "up(2) = one") ==
              "1:9 syntax: expected a number\n"
              "  values look like this: 12, -0.5, 1/3, t, f, \"ab\", {1, 2} and {}\n");
        CHECK(marking_of(*question, "up(2)") ==
              "1:1 syntax: expected an attribute and its value\n"
              "  a line looks like this: val(3) = 12, or: 3:E val = 12, size = 2\n");
        CHECK(marking_of(*question, "Node | up\n2 | 1 | 1") ==
              "2:9 syntax: this row has more cells than the heading\n"
              "  the heading has Node, and then the name of an attribute for each column\n");
    }
    {
        const auto question = asked(attribute_example("90"), "demand", "7");
        CHECK(marking_of(*question, "val(4) = 8") ==
              "1:10 wrong: val(4) is not 8\n"
              "  the word gives it its value\n");
    }
    {
        const auto question = asked(attribute_example("97"), "demand", "use x");
        CHECK(marking_of(*question, "1 known = {}, missing = {x}\n2 known = ∅, new = {}, missing = \"x\"") ==
              "right");
        CHECK(marking_of(*question, "known(1) = {}\nknown(2) = {}\nmissing(2) = {y}") ==
              "3:14 wrong: missing(2) is not {\"y\"}\n"
              "  it is defined by missing[0] = {text[2]} - known[0] in S → use id, with text(3) = \"x\" and "
              "known(2) = ∅\n");
        CHECK(marking_of(*question, "known(1) = {{}}") ==
              "1:12 syntax: expected a set\n"
              "  values look like this: 12, -0.5, 1/3, t, f, \"ab\", {1, 2} and {}\n");
    }
}

TEST_CASE("what the gallery's attribute grammars print is a right answer") {
    for (int number = 90; number <= 97; ++number) {
        const Study study = attribute_example(std::to_string(number));
        for (const Assignment& assignment : study.assignments()) {
            INFO(number, " ", assignment.topic);
            std::optional<std::string> word;
            if (assignment.is_about_word) word = study.tried_words()[1].text;
            const auto question = asked(study, assignment.topic, word);
            check_question(*question);
            const auto report =
                compare(study, {.word = word},
                        SourceFile("answer", printed(study, assignment.topic, word, {}, true)));
            CHECK((report && report->is_right()));
        }
        const auto graphs = constructed(study, "dependencies");
        GraphLayouts layouts(nullptr);
        CHECK(marking_of(*asked(study, "dependencies"),
                         *output_of(*graphs, {.step = graphs->last_step(), .figure = "graphs"}, layouts)) ==
              "right");
    }
}

TEST_CASE("a word whose attributes have no values gives no question") {
    const auto refusal = [](const Study& study, const std::string& word) {
        return question_of(study, "demand", word, {}).error();
    };
    CHECK(refusal(attribute_example("90"), "1 +") == "the word is not in the language, so it has no tree");
    CHECK(refusal(attribute_example("94"), "b") ==
          "this tree has the cycle up(2) → down(2) → up(2), so none of those can come first");
    const Study study = study_of(FileKind::attributes, "S -> A | b | num c\nA -> num : v[0] = v[1]");
    CHECK(refusal(study, "b") == "no equation applies in the word's tree");
    CHECK(refusal(study, "num c") == "the word gives v(1) no number");
}

TEST_CASE("an entry about attributes gets its reason, but not its solution") {
    const auto said = [](const std::string& example, std::string_view topic, std::size_t sheet,
                         std::size_t blank, std::string_view entry,
                         const std::optional<std::string>& word = std::nullopt) {
        const auto question = asked(attribute_example(example), topic, word);
        return (*question->worksheets())[sheet].blanks[blank].mark(entry).sentence;
    };
    CHECK(said("93", "dependencies", 0, 1, "{}") ==
          "Not yet: an arrow to j[0] is missing, so look at its equation.");
    CHECK(said("93", "acyclicity", 0, 0, "i->h") ==
          "Not yet: L → a has a path between two attributes of its left side that is missing here.");
    CHECK(said("93", "acyclicity", 1, 0, "yes") == "Not yet: follow the arrows from i[1].");
    CHECK(said("93", "acyclicity", 1, 0, "perhaps") == "Type yes or no.");
    CHECK(said("95", "l-attributed", 0, 0, "inh") == "Because S → E defines type[1] on its right side.");
    CHECK(said("95", "l-attributed", 0, 0, "up") == "Type inh or syn.");
    CHECK(said("95", "l-attributed", 1, 0, "yes") == "Not yet: look at what type[1] needs.");
    CHECK(said("90", "demand", 0, 0, "4", "2+3") ==
          "Not yet: compute it by val[0] = val[1] + val[3] in E → E + T, from val(2) and val(6).");
}

TEST_CASE("exercises on local dependency graphs") {
    for_attribute_seeds(
        "dependencies", [](const SetExercise& set, const PlainAttributeGrammar& plain, Dice& dice) {
            const PlainAttributeRule changed = dice.one_of(plain.rules);
            std::vector<std::string> names;
            for (const auto& [target, formula] : changed.equations) names.push_back(target);
            for (const auto& [from, to] : changed.dependencies()) names.push_back(from);
            const PlainEdges wrong = with_one_edge_wrong(changed.dependencies(), names, dice);
            std::string others;
            bool goes_sideways = false;
            for (const PlainAttributeRule& rule : plain.rules) {
                if (rule.symbols != changed.symbols)
                    others += rule.text() + ": " + plain_pairs_text(rule.dependencies());
                for (const auto& [from, to] : rule.dependencies())
                    goes_sideways = goes_sideways || (from[2] != '0' && to[2] != '0');
            }
            CHECK(goes_sideways);
            const std::string start = others + changed.text() + ": ";
            CHECK(marking_of(*set.question, start + plain_pairs_text(changed.dependencies())) == "right");
            const Mistake mistake = attribute_mistake(set, start + plain_pairs_text(wrong));
            CHECK(mistake.message.starts_with("D(" + changed.text() + ")"));
            check_edge_differs(mistake, changed.dependencies(), wrong);
        });
}

TEST_CASE("exercises on strong acyclicity") {
    std::map<bool, int> verdicts;
    for_attribute_seeds(
        "acyclicity", [&](const SetExercise& set, const PlainAttributeGrammar& plain, Dice& dice) {
            const bool holds = plain.is_strongly_acyclic();
            ++verdicts[holds];
            const auto answer = [](const std::map<char, PlainEdges>& relations, bool verdict) {
                std::string text = verdict ? "strongly acyclic\n" : "not strongly acyclic\n";
                for (const auto& [symbol, edges] : relations)
                    text += fmt::format("R({}) = {}", symbol, plain_pairs_text(edges));
                return text;
            };
            CHECK(marking_of(*set.question, answer(plain.relations, holds)) == "right");
            const Mistake on_verdict = attribute_mistake(set, answer(plain.relations, !holds));
            if (!holds) {
                const auto [first, last] = checked_path_in(on_verdict.reason, plain);
                CHECK(first == last);
            }
            const char symbol = plain.relations.contains('B') && dice.one_in(2) ? 'B' : 'A';
            std::map<char, PlainEdges> wrong = plain.relations;
            wrong[symbol] = with_one_edge_wrong(wrong[symbol], {"i", "j", "s", "t"}, dice);
            Mistake mistake = attribute_mistake(set, answer(wrong, holds));
            CHECK(attribute_facts_text(mistake.details["symbol"]) == std::string{symbol});
            check_edge_differs(mistake, plain.relations.at(symbol), wrong[symbol]);
            if (mistake.message.find("lacks") != std::string::npos)
                CHECK(checked_path_in(mistake.reason, plain) ==
                      std::pair(attribute_facts_text(mistake.details["from"]) + "[0]",
                                attribute_facts_text(mistake.details["to"]) + "[0]"));
            CHECK(joined(sentences_of(*constructed(set.study, "acyclicity")), " ").find("has grown") !=
                  std::string::npos);
            for (const PlainAttributeRule& rule : plain.rules)
                CHECK_FALSE(edges_have_cycle(rule.dependencies()));
        });
    CHECK(3 * std::min(verdicts[true], verdicts[false]) > std::max(verdicts[true], verdicts[false]));
}

TEST_CASE("exercises on S- and L-attribution") {
    std::set<std::pair<bool, bool>> verdicts;
    for_attribute_seeds(
        "l-attributed", [&](const SetExercise& set, const PlainAttributeGrammar& plain, Dice& dice) {
            bool is_s = true;
            std::vector<std::string> offences;
            std::vector<std::string> harmless;
            for (const PlainAttributeRule& rule : plain.rules) {
                for (const auto& [target, formula] : rule.equations) is_s = is_s && target[2] == '0';
                for (const auto& edge : rule.dependencies())
                    (plain.offences_of(rule).contains(edge) ? offences : harmless)
                        .push_back("offence in " + rule.text() + ": " + plain_pairs_text({edge}));
            }
            REQUIRE(offences.size() <= 1);
            const bool is_l = offences.empty();
            verdicts.emplace(is_s, is_l);
            const auto answer = [](bool s, bool l, const std::string& offence) {
                return fmt::format("S-attributed: {}\nL-attributed: {}\n{}", s, l, offence);
            };
            CHECK(marking_of(*set.question, answer(is_s, is_l, joined(offences, ""))) == "right");
            CHECK(attribute_mistake(set, answer(!is_s, is_l, joined(offences, "")))
                      .message.ends_with("S-attributed"));
            const Mistake on_l = attribute_mistake(set, answer(is_s, !is_l, ""));
            CHECK(on_l.message.ends_with("L-attributed"));
            if (!is_l) {
                const std::string& offence = offences.front();
                CHECK(on_l.reason.find(offence.substr(offence.size() - 6, 4) + " needs " +
                                       offence.substr(offence.size() - 14, 4)) != std::string::npos);
                CHECK(attribute_mistake(set, answer(is_s, is_l, "")).message == "the offence is missing");
            }
            CHECK(attribute_mistake(set, answer(is_s, false, dice.one_of(harmless)))
                      .message.ends_with("is no offence"));
        });
    CHECK(verdicts.size() == 3);
}

TEST_CASE("exercises on the values in a tree") {
    for_attribute_seeds(
        "demand-run", [](const SetExercise& set, const PlainAttributeGrammar& plain, Dice& dice) {
            const Figure given = set.question->givens().front();
            CHECK(given.note.empty());
            for (const auto& [instance, value] : shown_attribute_values(given)) CHECK(value == "?");
            const PlainAttributeTree tree(plain, given);
            const std::map<std::string, long long> values = tree.values();
            CHECK((values.size() >= 9 && values.size() <= 34));
            const std::string changed = std::next(values.begin(), dice.below(values.size()))->first;
            const PlainEdges reach = closure_of_edges(tree.edges());
            std::string right;
            std::string dropped;
            std::string wrong;
            for (const auto& [instance, value] : values) {
                CHECK(std::abs(value) <= 60);
                const std::string line = fmt::format("{} = {}\n", instance, value);
                right += line;
                if (instance != changed) dropped += line;
                // A student carries the mistake on, and only its cause is to be named.
                wrong += instance == changed || reach.contains({changed, instance})
                             ? fmt::format("{} = {}\n", instance, value + 1)
                             : line;
            }
            CHECK(marking_of(*set.question, right) == "right");
            CHECK(attribute_mistake(set, dropped).message == changed + " is missing");
            CHECK(attribute_mistake(set, wrong).message ==
                  fmt::format("{} is not {}", changed, values.at(changed) + 1));
            CHECK(attribute_mistake(set, right + changed + " = 99").message == changed + " is not 99");
        });
}

TEST_CASE("a seed gives the same exercise on attributes everywhere") {
    const auto text_of_seed = [](std::string_view name) {
        const Exercise exercise = set_exercise(kind_named(attribute_exercises(), name), 3).exercise;
        return exercise.text + exercise.word.value_or("");
    };
    CHECK(text_of_seed("dependencies") ==
          "S -> A\n    i[1] = 3\n    v[0] = 2 * s[1]\n"
          "A -> A A a\n    i[1] = 2 * i[0]\n    i[2] = max(s[2], s[1])\n    s[0] = 2 * t[2]\n    t[0] = "
          "max(t[1], i[0])\n"
          "A -> b\n    s[0] = 2 * i[0]\n    t[0] = i[0] + 3\n");
    CHECK(text_of_seed("acyclicity") ==
          "S -> A\n    i[1] = 2\n    j[1] = s[1]\n    v[0] = t[1] - s[1]\n"
          "A -> a A\n    i[2] = t[2]\n    j[2] = 2 * j[0]\n    s[0] = s[2] + 3\n    t[0] = t[2] + 1\n"
          "A -> b\n    s[0] = i[0]\n    t[0] = j[0]\n");
    CHECK(text_of_seed("l-attributed") ==
          "S -> A\n    i[1] = 2\n    v[0] = s[1]\n"
          "A -> a A A\n    i[2] = i[0] + 2\n    i[3] = t[2] + 2\n    s[0] = s[3] + 1\n    t[0] = t[3]\n"
          "A -> b\n    s[0] = 2\n    t[0] = 2 * i[0]\n");
    CHECK(text_of_seed("demand-run") ==
          "S -> A d A\n    i[1] = 2\n    i[3] = s[1]\n    v[0] = s[3] + s[1]\n"
          "A -> a A\n    i[2] = i[0] + 3\n    s[0] = s[2] + 2\n"
          "A -> b\n    s[0] = i[0]\n"
          "a b d a b");
}

}  // namespace rcma::lab::test
