// Attribute grammars: how they are read, the tests on them, and their evaluation.
#include <fmt/core.h>

#include "lab/output/output.hpp"
#include "lab/pictures/figure_picture.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/attribute_support.hpp"
#include "tests/lab/question_support.hpp"

namespace rcma::lab::test {
namespace {

using AttributeLines = std::vector<std::string>;

std::string attribute_errors(const std::string& text) {
    return diagnostics_of(FileKind::attributes, text);
}

Study attributes_of(const std::string& text) {
    return study_of(FileKind::attributes, text);
}

std::string attribute_fact(const Study& study, std::string_view member) {
    Fact facts;
    for (const Topic& topic : study.topics()) {
        if (topic.report) topic.report({}, facts);
    }
    return attribute_facts_text(facts[member]);
}

std::string attribute_run_fact(const Study& study, std::string_view word,
                               std::string_view member = "attributes", std::string_view topic = "demand") {
    Fact facts;
    run_of(study, topic, word)->report(facts);
    return attribute_facts_text(facts[member]);
}

// The file must be read without a warning.
std::string root_attributes(const std::string& text, std::string_view word) {
    CHECK(attribute_errors(text).empty());
    return attribute_run_fact(attributes_of(text), word);
}

// Gives the value, or else the sentence that says why there is none.
std::string formula_value(const std::string& formula) {
    const auto run = run_of(attributes_of("S -> a\nv[0] = " + formula), "demand", "a");
    const Remark last = run->remark(run->last_step());
    if (last.kind == Remark::Kind::failure) return last.sentence.substr(last.sentence.find("line"));
    return shown_attribute_values(figure_of(*run, "tree")).at("v(1)");
}

std::string text_repeated(const std::string& text, int count) {
    return joined(AttributeLines(count, text), "");
}

// Gives the values of one attribute at the nodes E → x, from the left.
AttributeLines values_at_letters(const Figure& tree, const std::string& attribute) {
    const std::vector<Forest::Node>& nodes = std::get<Forest>(tree.content).nodes;
    const std::map<std::string, std::string> values = shown_attribute_values(tree);
    AttributeLines found;
    for (const Forest::Node& node : nodes) {
        if (node.parent && node.label.text >= "a" && node.label.text <= "z")
            found.push_back(
                values.at(fmt::format("{}({})", attribute, std::stoi(nodes[*node.parent].label.text))));
    }
    return found;
}

std::string random_letter_expression(Dice& dice, int depth) {
    const int choice = depth == 0 ? 0 : dice.between(0, 7);
    if (choice == 0) return dice.one_of(AttributeLines{"a", "b", "c"});
    const std::string left = random_letter_expression(dice, depth - 1);
    if (choice <= 2) return "(" + left + ")" + dice.one_of(AttributeLines{"*", "+", "?"});
    const std::string right = random_letter_expression(dice, depth - 1);
    return choice == 3 ? left + "|" + right : choice == 4 ? "(" + left + "|" + right + ")" : left + right;
}

// Unlike an exercise's, an equation may use any attribute of its rule, and the grammar may be ambiguous.
std::string wild_attribute_file(Dice& dice) {
    const AttributeLines rules = {"SA",
                                  dice.one_of(AttributeLines{"AaA", "AAB", "AAaA"}),
                                  "AB",
                                  dice.one_of(AttributeLines{"BbB", "BbAb", "Bb"}),
                                  dice.one_of(AttributeLines{"Bc", "B"}),
                                  "Bd"};
    const int rarity = dice.between(2, 5);
    std::string text;
    for (const std::string& rule : rules) {
        AttributeLines targets;
        AttributeLines sources;
        text += rule.substr(0, 1) + " ->";
        for (std::size_t position = 0; position < rule.size(); ++position) {
            if (position > 0) text += {' ', rule[position]};
            for (const char name : std::string(rule[position] == 'S'  ? "s"
                                               : rule[position] < 'a' ? "ijst"
                                                                      : ""))
                ((name >= 's') == (position == 0) ? targets : sources)
                    .push_back(fmt::format("{}[{}]", name, position));
        }
        text += "\n";
        for (const std::string& target : targets) {
            text += fmt::format("    {} = {}", target, dice.between(0, 9));
            while (dice.one_in(rarity)) text += " + " + dice.one_of(dice.one_in(12) ? targets : sources);
            text += "\n";
        }
    }
    return text;
}

std::string random_plain_word(Dice& dice, const PlainAttributeGrammar& grammar, char symbol, int depth) {
    if (symbol >= 'a') return {symbol, ' '};
    AttributeLines choices;
    for (const PlainAttributeRule& rule : grammar.rules) {
        if (rule.symbols[0] == symbol) choices.push_back(rule.symbols.substr(1));
    }
    std::string word;
    for (const char next : depth > 0 ? dice.one_of(choices) : choices.back())
        word += random_plain_word(dice, grammar, next, depth - 1);
    return word;
}

}  // namespace

TEST_CASE("the five equations of empty (002:1795-1799), as the slides write them") {
    const std::string file =
        "%left '|'\n%left ·\n%left * ?\n"
        "E → x       : empty[0] := (x ≡ ε)\n"
        "E → E '|' E : empty[0] := empty[1] ∨ empty[3]\n"
        "E → E · E   : empty[0] := empty[1] ∧ empty[3]\n"
        "E → E *     : empty[0] := t\n"
        "E → E ?     : empty[0] := t\n";
    for (const char* word : {"a", "a|b", "a*·b", "a·b?"})
        CHECK(root_attributes(file, word) == "{empty:false}");
    for (const char* word : {"a*", "a?", "a|b*", "a*·b?"})
        CHECK(root_attributes(file, word) == "{empty:true}");
    CHECK(verdict_of(attributes_of(file), "l-attributed") == "S-attributed, and so L-attributed");
}

TEST_CASE("D(S → E) and D(E → x) (002:1834-1836), and the passes of empty, first and next (002:2029)") {
    const Study study = attributes_of(
        "S → E\n  empty[0] := empty[1]\n  first[0] := first[1]\n  next[1] := ∅\n"
        "E → x\n  empty[0] := (x ≡ ε)\n  first[0] := {x | x ≠ ε}\n"
        "E → E E\n  empty[0] := empty[1] ∧ empty[2]\n  first[0] := first[1] ∪ (empty[1] ? first[2] : ∅)\n"
        "  next[1] := first[2] ∪ (empty[2] ? next[0] : ∅)\n  next[2] := next[0]\n");
    const AttributeLines graphs = lines_of(figure_of(*constructed(study, "dependencies"), "dependencies"));
    CHECK(graphs[0] == "D(S → E) = {(empty[1], empty[0]), (first[1], first[0])}");
    CHECK(graphs[1] == "D(E → x) = ∅");
    CHECK(attribute_fact(study, "passes") == "[[E.empty,S.empty,E.first,S.first],[E.next]]");
    CHECK(attribute_run_fact(study, "ab") == "{empty:false,first:[a]}");
    const AttributeLines sentences = sentences_of(*run_of(study, "passes", "a"));
    CHECK(sentences[1] == "Pass 1 starts at the root, and evaluates E.empty, S.empty, E.first and S.first.");
    CHECK(sentences[6] == "Pass 2 starts at the root, and evaluates E.next.");
    CHECK(sentences_of(*constructed(study, "passes"))[5] ==
          "E.next goes into pass 2: in E → E E, next[1] needs first[2], which pass 1 reaches too late.");
}

TEST_CASE("S → L, L → a | b is acyclic, but not strongly (002:1912-1938)") {
    const Study study = attribute_example("93");
    CHECK(attribute_fact(study, "relations") == "{S:[],L:[[i,h],[k,j]]}");
    CHECK(attribute_fact(study, "strongly_acyclic") == "false");
    CHECK(attribute_fact(study, "cycle") == "{rule:S,0,attributes:[i[1],h[1],k[1],j[1]]}");
    const AttributeLines sentences = sentences_of(*constructed(study, "acyclicity"));
    CHECK(sentences[1] == "Take L → a. The path k[0] → j[0] adds (k, j) to R(L).");
    CHECK(sentences[5] ==
          "D(S → L), with R* below its children, has the cycle i[1] → h[1] → k[1] → j[1] → i[1].");
    CHECK(sentences[6] ==
          "The system is not strongly acyclic. That does not prove that a tree has a cycle, since R*(X) "
          "unites what "
          "different trees below X do.");
    for (const char* topic : {"demand", "passes"}) {
        CHECK(attribute_run_fact(study, "a", "attributes", topic) == "{sum:3}");
        CHECK(attribute_run_fact(study, "b", "attributes", topic) == "{sum:15}");
    }
}

TEST_CASE("numbering the leaves is strongly acyclic and L-attributed (002:2046-2052)") {
    const Study study = attribute_example("91");
    CHECK(attribute_fact(study, "strongly_acyclic") == "true");
    CHECK(attribute_fact(study, "l_attributed") == "true");
    CHECK(attribute_fact(study, "s_attributed") == "false");
    const std::string word = "(((a b) a) (a b))";
    CHECK(attribute_run_fact(study, word) == "{pre:0,post:5}");
    CHECK(values_at_letters(figure_of(*run_of(study, "passes", word), "tree"), "pre") ==
          AttributeLines{"0", "1", "2", "3", "4"});
}

TEST_CASE("next of the running example, on demand (002:1987)") {
    const Figure tree = figure_of(*run_of(attribute_example("92"), "demand", "(a|b)*a(a|b)"), "tree");
    CHECK(values_at_letters(tree, "next") == AttributeLines{"{0, 1, 2}", "{0, 1, 2}", "{3, 4}", "∅", "∅"});
    CHECK(values_at_letters(tree, "pre") == AttributeLines{"0", "1", "2", "3", "4"});
    CHECK(shown_attribute_values(tree).at("post(2)") == "5");
}

TEST_CASE("isFloat and type are not L-attributed (000:307-317)") {
    const Study study = attribute_example("95");
    CHECK(attribute_fact(study, "l_attributed") == "false");
    CHECK(attribute_fact(study, "offence") == "{rule:S,0,attribute:type[1],needs:isFloat[1]}");
    CHECK(attribute_fact(study, "passes") == "[[E.isFloat],[E.type]]");
    CHECK(shown_attribute_values(figure_of(*run_of(study, "demand", "5/2/2.0"), "tree")).at("type(3)") ==
          "\"float\"");
    CHECK(shown_attribute_values(figure_of(*run_of(study, "demand", "5/2"), "tree")).at("type(3)") ==
          "\"int\"");
}

TEST_CASE("Berry-Sethi as an attribute grammar gives the sets of the expression") {
    const Study study = attribute_example("92");
    Dice dice(17);
    for (int round = 0; round < rounds(100); ++round) {
        const std::string expression = random_letter_expression(dice, 4);
        INFO(expression);
        Fact facts;
        study_of(FileKind::regex, "%notation bar\n" + expression)
            .topic_named("berry-sethi")
            ->report({}, facts);
        Fact& sets = facts["berry_sethi"];
        const char* topic = round % 2 == 0 ? "demand" : "passes";
        CHECK(attribute_run_fact(study, expression, "attributes", topic) ==
              fmt::format("{{empty:{},first:{},last:{}}}", attribute_facts_text(sets["empty"]),
                          attribute_facts_text(sets["first"]), attribute_facts_text(sets["last"])));
        AttributeLines next = values_at_letters(figure_of(*run_of(study, topic, expression), "tree"), "next");
        for (std::string& set : next) {
            std::erase(set, ' ');
            set = set == "∅" ? "[]" : "[" + set.substr(1, set.size() - 2) + "]";
        }
        CHECK("[" + joined(next, ",") + "]" == attribute_facts_text(sets["next"]));
    }
}

TEST_CASE("on random attribute grammars the verdicts hold for the trees, and both evaluations agree") {
    Dice dice(3);
    int strongly_acyclic = 0;
    int cyclic_trees = 0;
    const int count = rounds(120);
    for (int round = 0; round < count; ++round) {
        const std::string text = wild_attribute_file(dice);
        INFO(text);
        const Study study = attributes_of(text);
        const PlainAttributeGrammar plain(text);
        const bool holds = attribute_fact(study, "strongly_acyclic") == "true";
        CHECK(holds == plain.is_strongly_acyclic());
        strongly_acyclic += holds ? 1 : 0;
        bool has_offence = false;
        for (const PlainAttributeRule& rule : plain.rules)
            has_offence = has_offence || !plain.offences_of(rule).empty();
        CHECK((attribute_fact(study, "l_attributed") == "false") == has_offence);
        const std::string plan = verdict_of(study, "passes");
        if (round % 20 == 0)
            check_every_topic(attributes_of("%try " + random_plain_word(dice, plain, 'S', 3) + "\n" + text));
        for (int depth = 2; depth < 6; ++depth) {
            const std::string word = random_plain_word(dice, plain, 'S', depth);
            INFO(word);
            const auto on_demand = run_of(study, "demand", word);
            const auto in_passes = run_of(study, "passes", word);
            const PlainAttributeTree tree(plain, figure_of(*on_demand, "tree"));
            const bool has_cycle = edges_have_cycle(tree.edges());
            CHECK_FALSE((holds && has_cycle));
            cyclic_trees += has_cycle ? 1 : 0;
            std::map<std::string, std::string> expected;
            if (!has_cycle) {
                for (const auto& [instance, value] : tree.values())
                    expected[instance] = std::to_string(value);
            }
            for (const auto& run : {on_demand, in_passes}) {
                Fact facts;
                run->report(facts);
                REQUIRE((attribute_facts_text(facts["evaluated"]) == "false") == has_cycle);
                if (!has_cycle) {
                    CHECK(shown_attribute_values(figure_of(*run, "tree")) == expected);
                    if (run == in_passes && plan[0] != 'n')
                        CHECK(std::stoi(attribute_facts_text(facts["pass_count"])) <= std::stoi(plan));
                    continue;
                }
                const auto& cycle = std::get<Fact::List>(facts["tree_cycle"].value());
                for (std::size_t index = 0; index < cycle.size(); ++index)
                    CHECK(tree.edges().contains({attribute_facts_text(cycle[index]),
                                                 attribute_facts_text(cycle[(index + 1) % cycle.size()])}));
            }
        }
    }
    CHECK(strongly_acyclic > count / 5);
    CHECK(cyclic_trees > count / 5);
}

TEST_CASE("equations may be written in many ways") {
    for (const char* file : {
             "E -> E + num\nval[0] = val[1] + val[3]\nE -> num\nval[0] = val[1]",
             "E → E + num : val[0] := val[1] + val[3] | num : val[0] := val[1]",
             "E -> E + num   val[0] = val[1] +\n  value[3] // a remark\n  | num   val [0] = val[ 1 ];",
             "E -> E1 + num { E.val = E1.val + num.val }\n | num { E.val = num.lexval; }",
             "E -> E₁ + num1 {\n E.val = E_1.val\n  + num1.val\n}\nE -> num { E.val = num }",
             "E -> E + num { E0.val = E1.val + num.val } | { E.val = num.val } num",
             "exp1 -> exp2 + num\n exp1.val = exp2.val + num.val\nexp -> num\n exp.val = num.val",
             "E : E '+' num { E.val = E1.val + num.val }\n | num { E.val = num.val }\n ;",
             ("E -> num { T'.in = num.val } T' { E.val = T'.out }\n"
              "T' -> + num { T'1.in = T'.in + num.val } T1' { T'.out = T'₁.out }\n | { T'.out = T'.in }"),
             ("S -> E : S.val = E.val\nE -> num E1 : E.val = num.val + E1.val\nE1 -> + E : E1.val = E.val | "
              "ε "
              ": E1.val = 0"),
         }) {
        INFO(file);
        CHECK(root_attributes(file, "20 + 3+100") == "{val:123}");
    }
    CHECK(root_attributes("S -> a : n[0] = 1, m[0] = n[0] + 1; k[0] = m[0] = 2 ? 5 : 6", "a") ==
          "{n:1,m:2,k:5}");
    CHECK(root_attributes("D -> 0 | 1 | 2 : v[0] = v[1]", "1") == "{v:1}");
    CHECK(root_attributes("N -> N digit : v[0] = 10 * v[1] + v[2]\nN -> digit : v[0] = v[1]", "407") ==
          "{v:407}");
    CHECK(root_attributes("S -> n : v[0] = val[1] * 2", "12.25") == "{v:24.5}");
    for (const std::string root : {"d[0] = 7", "root: d[0] := 7", "S.d = 7"})
        CHECK(root_attributes(root + "\nS -> a S : d[2] = d[0] + 1; v[0] = v[2]\nS -> b : v[0] = d[0]",
                              "aab") == "{d:7,v:9}");
    CHECK(attribute_run_fact(attribute_example("96"), "1101.01") == "{value:13.25}");
    CHECK(attribute_run_fact(attribute_example("97"), "var x; use x; use yy") == "{known:[],missing:[yy]}");
    CHECK(run_of(attributes_of("S -> a | b : s[0] = text[1]"), "demand", "c")->accepted() == false);
    // The useless rule must not shift the equations of the others.
    CHECK(attribute_run_fact(attributes_of("S -> U : v[0] = 1\n | a : v[0] = 2\nU -> U u"), "a") == "{v:2}");
}

TEST_CASE("formulas have the slides' signs and their spellings in ASCII") {
    const std::pair<const char*, const char*> cases[] = {
        {"1 + 2 * 3 - 4 - 1", "2"},
        {"-2 ^ 2 + 2 ** 3 ^ 2", "508"},
        {"7 / 2", "3.5"},
        {"1/3 − 1", "-2/3"},
        {"2 ^ -2 · 2", "0.5"},
        {"-7 div 2", "-4"},
        {"-7 mod 3 + 7 % 4", "5"},
        {"max(1, 5, 3) + min({4, 2}) + abs(-1) + pow(2, 3)", "16"},
        {"1/3 < 0.34 ∧ -1/3 > -0.34 && 2 ≥ 2 and 1 <= 2", "t"},
        {"¬t ∨ !true || not 1 == 1 or FALSE", "f"},
        {"1 ≠ 2 /\\ 1 != 1", "f"},
        {"f ? 1 / 0 : t ? 2 : 3", "2"},
        {"f ∧ 1 / 0 > 0", "f"},
        {"if 1 = 1\n then int\n else float", "\"int\""},
        {"{2, 1} ∪ {2, 3} ∖ {1}", "{2, 3}"},
        {"{1} union {2} U {3} + {4} - {1} \\ {2}", "{3, 4}"},
        {"{1, 2} ∩ {2} intersect {2} & {3}", "∅"},
        {"1 ∈ {1} ∧ 2 ∉ {} ∧ b in {b} ∧ {1} ⊆ {1, 2} ∧ ¬({1} < {1}) ∧ ¬({3} ≤ {1})", "t"},
        {"{1 | 1 > 2} = emptyset", "t"},
        {"{\"b\", t, 1}", "{1, t, \"b\"}"},
        {"'a' + \"b\" ++ 1 · ε || str(t)", "\"ab1t\""},
        {"size({1, 1}) + length(\"äb\")", "3"},
        {"9223372036854775807", "9223372036854775807"},
        {"9223372036854775807 + 1", "line 2, column 28, the result does not fit into 64 bits."},
        {"2 ^ 9223372036854775807", "line 2, column 10, the result does not fit into 64 bits."},
        {"1 / (2 - 2)", "line 2, column 10, it divides by zero."},
        {"0 ^ -1", "line 2, column 10, it divides by zero."},
        {"1 + {2}", "line 2, column 10, the operation does not apply to the number 1 and the set {2}."},
        {"\"1\" + 2",
         "line 2, column 12, the operation does not apply to the string \"1\" and the number 2."},
        {"max(∅)", "line 2, column 8, the operation does not apply to the set ∅."},
        {"{{1}}", "line 2, column 8, a set cannot be a member of a set."},
        {"1 ? 2 : 3", "line 2, column 10, the condition is 1, and no truth value."},
    };
    for (const auto& [formula, value] : cases) CHECK(formula_value(formula) == value);
}

TEST_CASE("a run says which tree it takes, and why it stops") {
    const std::string rules = "E -> E - E : v[0] = v[1] - v[3]\nE -> num : v[0] = v[1]\n";
    CHECK(root_attributes("%left -\n" + rules, "8-4-2") == "{v:2}");
    CHECK(root_attributes("%right -\n" + rules, "8-4-2") == "{v:6}");
    CHECK(figure_of(*run_of(attributes_of("%left -\n" + rules), "demand", "8-4-2"), "tree").note ==
          "the precedences' choice of the word's 2 trees");
    const Study study = attributes_of(rules);
    const auto last_sentence = [](const Study& its, std::string_view word) {
        return sentences_of(*run_of(its, "demand", word)).back();
    };
    CHECK(figure_of(*run_of(study, "demand", "8-4-2"), "tree").note == "the first of the word's 2 trees");
    CHECK(last_sentence(study, "8-4-2").ends_with("Another tree of the word may give other values."));
    CHECK(run_of(study, "passes", "8 -")->accepted() == false);
    CHECK(last_sentence(study, "num") ==
          "The evaluation stops: v(1) gets no value, since at line 2, column 12, the word has 'num' where it "
          "needs a number, such as 42.");
    CHECK(attribute_run_fact(study, "99999999999999999999", "fault") ==
          "{code:overflow,message:'99999999999999999999' does not fit into 64 "
          "bits,attribute:v(1),line:2,column:12}");
    CHECK(last_sentence(attribute_example("94"), "b") ==
          "The evaluation stops: this tree has the cycle up(2) → down(2) → up(2), so none of those can come "
          "first.");
    const Study circular = attributes_of("S -> a : v[0] = w[0]; w[0] = v[0]");
    CHECK(sentences_of(*constructed(circular, "acyclicity"))
              .back()
              .ends_with("so every tree that uses the rule has it."));
    CHECK(verdict_of(circular, "passes") == "none will do: a rule has a cycle");
    // Each element of this list needs a pass of its own.
    const Study backward = attributes_of(
        "n[0] = 0\nL -> E L : n[2] = n[0]; n[1] = s[2]; s[0] = s[1]\nL -> ε : s[0] = n[0]\nE -> a : s[0] = "
        "n[0] + 1");
    CHECK(verdict_of(backward, "passes") == "no plan serves every tree");
    CHECK(attribute_run_fact(backward, "aaa", "pass_count", "passes") == "4");
}

TEST_CASE("each mistake in an attribute grammar has its message") {
    CHECK(attribute_errors("S -> a") ==
          "1:6 no-equations: the grammar has no equations\n"
          "  they stand behind or under their rule, as in E -> E + T : val[0] = val[1] + val[3]\n");
    const std::string no_side_effects =
        "  an attribute grammar has no side effects; let an attribute carry the result, as in L.val = "
        "E.val\n";
    CHECK(attribute_errors("L -> E n { print(E.val) }\nE -> a { E.val = 1 }") ==
          "1:12 side-effect: this call of 'print' is no equation\n" + no_side_effects);
    CHECK(attribute_errors("L -> id\n  L.v = 1\n  addType(id.entry, L.v)") ==
          "3:3 side-effect: this call of 'addType' is no equation\n" + no_side_effects);
    CHECK(attribute_errors("E -> a { print('a') }") ==
          "1:10 side-effect: this call of 'print' is no equation\n" + no_side_effects);
    CHECK(attribute_errors("E -> num { $$ = $1; }") ==
          "1:12 syntax: Yacc's '$$' names no attribute\n  write val[0] for $$, and val[1] for $1\n");
    CHECK(attribute_errors("S -> a : v[0] = ") ==
          "1:15 syntax: expected a value after this\n"
          "  that is an attribute such as a[1], a number, t or f, a \"string\", or a {set}\n");
    CHECK(attribute_errors("S -> a : v[0] = 1 +\nS -> b : v[0] = * 2") ==
          "1:19 syntax: expected a value after this\n"
          "  that is an attribute such as a[1], a number, t or f, a \"string\", or a {set}\n"
          "2:17 syntax: expected a value, but found '*'\n"
          "  that is an attribute such as a[1], a number, t or f, a \"string\", or a {set}\n");
    CHECK(attribute_errors("S -> a : v[0] = (1") ==
          "1:18 syntax: expected ')' after this\n"
          "  each parenthesis must be closed\n");
    CHECK(attribute_errors("S -> a : v[0] = {1 2}") ==
          "1:20 syntax: expected '}', but found '2'\n"
          "  a set looks like this: {1, a[2]}\n");
    CHECK(attribute_errors("S -> a : v[0] = t ? 1") ==
          "1:21 syntax: expected ':' after this\n"
          "  a choice has both branches: c ? a : b, or if c then a else b\n");
    CHECK(attribute_errors("S -> a : v[0] = if t 1") ==
          "1:22 syntax: expected 'then', but found '1'\n"
          "  a choice looks like this: if c then a else b\n");
    CHECK(attribute_errors("S -> a : v[0] = w[0] = 1") ==
          "1:22 syntax: this equation has a second '='\n"
          "  an equation defines one attribute; to compare two values, write ==\n");
    CHECK(attribute_errors("S -> a : v[0] = foo(1)") ==
          "1:17 syntax: there is no function 'foo'\n"
          "  there are max, min, abs, pow, size, string, concat and union\n");
    CHECK(attribute_errors("S -> a : v[0] = abs(1, 2)") ==
          "1:17 syntax: 'abs' takes 1 argument\n"
          "  only max and min take any number\n");
    CHECK(attribute_errors("S -> a : v[0] = 9223372036854775808") ==
          "1:17 syntax: this number does not fit into 64 bits\n"
          "  a number has at most 18 digits\n");
    CHECK(attribute_errors("S -> a : v[0] = \"ab") ==
          "1:17 syntax: this quote is not closed\n"
          "  a string ends on the line where it starts\n");
    CHECK(attribute_errors("S -> a : v[0] = 1 2") ==
          "1:19 syntax: unexpected '2' behind an equation\n"
          "  is an operator missing? Equations in the middle of a rule need braces around them\n");
    CHECK(attribute_errors("S -> a { v[0] = 1") ==
          "1:8 syntax: this brace is not closed behind its equations\n"
          "  ';' parts two equations; as a terminal, the brace needs quotes here: '{'\n");
    CHECK(attribute_errors("S -> a\n  v[0] + 1") ==
          "2:3 syntax: expected '=' after 'v[0]'\n"
          "  an equation looks like this: val[0] = val[1] + 1; terminals need spaces between them\n");
    CHECK(attribute_errors("S -> a\n  v = 1") ==
          "2:3 position: 'v' needs a position\n"
          "  an equation starts like this: val[0] = or E.val =; as a terminal, '=' needs quotes here\n");
    CHECK(attribute_errors("S -> a :\n  v[0] = 1") ==
          "1:8 ambiguous: this ':' only leads to the equations below\n"
          "  put it in quotes if it is a terminal; otherwise it can be left out\n");
    CHECK(attribute_errors("S -> a\n  v[0] = 2\n  - 1") ==
          "3:3 syntax: this goes on with a rule that already has its equations\n"
          "  another alternative starts with |; to go on with an equation, end its line in an operator\n");
    CHECK(attribute_errors("S -> a : v[2] = 1") ==
          "1:10 position: the rule 'S → a' has no position '2'\n"
          "  0 is its left side, and its right side has 1 symbol\n");
    CHECK(attribute_errors("S -> a : v[r] = 1") ==
          "1:10 position: the rule 'S → a' has no position 'r'\n"
          "  0 is its left side, and its right side has 1 symbol\n");
    CHECK(attribute_errors("E -> E | E : v[0] = v[1] + v[3]") ==
          "1:6 empty-language: the language is empty, since the start symbol 'E' derives no word\n"
          "  each of its rules has a nonterminal that never ends; is a rule without recursion missing?\n"
          "1:10 repeated-rule: the rule 'E → E' is given twice\n"
          "  it is first given here\n"
          "  each word that uses it has two trees; delete one of the two\n"
          "1:28 position: the rule 'E → E' has no position '3'\n"
          "  a bar parts two alternatives; as a terminal it needs quotes: '|'\n");
    CHECK(attribute_errors("S -> A : S.v = B.v\nA -> a : A.v = 1") ==
          "1:16 position: the rule 'S → A' has no 'B'\n"
          "  an equation can name only the symbols of the rule before it\n");
    CHECK(attribute_errors("S -> A A : S.v = A.v\nA -> a : A.v = 1") ==
          "1:18 position: the rule 'S → A A' has more than one 'A'\n"
          "  A1 is the first A of a right side and A2 the second, unless the rule numbers them itself\n");
    CHECK(attribute_errors("v[1] = 0\nS -> a") ==
          "1:1 root: an equation above the first rule must be about the root\n"
          "  write a[0] or S.a for it; other equations stand behind their rule\n");
    CHECK(attribute_errors("i[0] = v[0]\nS -> a : v[0] = 1") ==
          "1:8 root: an equation above the first rule cannot use attributes\n"
          "  it gives the root a value to start with; other equations stand behind their rule\n");
    CHECK(attribute_errors("S -> A : v[1] = 1\nA -> a : v[0] = 2") ==
          "2:10 attribute-kind: 'v' of 'A' is synthesised here, but inherited elsewhere\n"
          "  it is first defined here\n"
          "  a node would get two values; use one attribute for the way down and one for the way up\n");
    CHECK(attribute_errors("S -> A : v[0] = vall[1]\nA -> a : val[0] = 2") ==
          "1:17 undefined: 'A' has no attribute 'vall'\n"
          "  did you mean 'val'?\n");
    CHECK(attribute_errors("S -> a : v[0] = w[0]") ==
          "1:17 undefined: 'S' has no attribute 'w'\n"
          "  a symbol has those attributes that some equation defines for it\n");
    CHECK(attribute_errors("S -> num + num : val[0] = val[1] + val[2]") ==
          "1:36 undefined: the terminal '+' has no attribute 'val'\n"
          "  terminals count as positions too; each has its text, and one such as num its val\n");
    CHECK(attribute_errors("S -> A : v[0] = v\nA -> a") ==
          "1:17 position: 'v' needs a position\n"
          "  an attribute looks like this: val[1] or E.val; a string needs quotes\n");
    CHECK(attribute_errors("S -> A : v[0] = A\nA -> a") ==
          "1:17 position: 'A' needs the name of an attribute\n"
          "  an attribute looks like this: val[1] or E.val; a string needs quotes\n");
    CHECK(attribute_errors("S -> a : v[0] = 1; S.v = 2") ==
          "1:20 redefined: 'S.v' already has an equation in this rule\n"
          "  it is first defined here\n"
          "  the equations of an alternative stand behind it, before the next one starts\n");
    CHECK(attribute_errors("S -> a : v[0] = 1\nS -> b") ==
          "2:6 missing-equation: the rule 'S → b' has no equation for 'v[0]'\n"
          "  'S' gets this attribute here\n"
          "  each rule for 'S' must define it\n");
    CHECK(attribute_errors("S -> A A : i[1] = 0\nA -> a") ==
          "1:6 missing-equation: the rule 'S → A A' has no equation for 'i[2]'\n"
          "  'A' gets this attribute here\n"
          "  each rule must define it for each 'A' on its right side\n");
    CHECK(attribute_errors("S -> a S : i[2] = i[0] + 1\nS -> b") ==
          "1:12 missing-equation: 'S' is the start symbol, so nothing defines its 'i' at the root\n"
          "  give it a value above the first rule, as in i[0] = 0\n");
}

TEST_CASE("attribute grammars stop at their limits") {
    for (const char* opening : {"(", "-", "{", "1 ^ ", "1 + ", "t ? 1 : ", "max(", "if "}) {
        CHECK(attribute_errors("S -> a : v[0] = " + text_repeated(opening, 5000) + "1")
                  .ends_with("syntax: the formula is nested more than 100 deep\n  give a part of it an "
                             "attribute of its own\n"));
    }
    CHECK(attribute_errors("S -> " + text_repeated("a ", 61) + ": v[0] = 1") ==
          "1:6 limit: this rule has more than the lab's limit of 60 symbols\n  give a part of it a "
          "nonterminal of its own\n");
    std::string many = "S -> a\n";
    for (int number = 0; number < 33; ++number) many += fmt::format("v{}[0] = 1\n", number);
    CHECK(
        attribute_errors(many) ==
        "34:1 limit: 'S' has more than the lab's limit of 32 attributes\n  a set can hold several values\n");
    std::string shared = "S -> a";
    for (int number = 0; number < 400; ++number) shared += fmt::format(" | a{}", number);
    CHECK(attribute_errors(shared + "\nv[0] = {" + text_repeated("b, ", 800) + "b}") ==
          "2:1 limit: the equations have more than the lab's limit of 300,000 names\n  alternatives that "
          "share an equation each count its names\n");
    const Study doubling = attributes_of("S -> S a : s[0] = s[1] + s[1]\nS -> b : s[0] = 'x'");
    CHECK(run_word(doubling.word_topic(), {}, "b" + std::string(60, 'a')).error() ==
          "the evaluation stopped at its limit of 2,000,000 operations and members of sets");
    const Study counting = attributes_of("S -> S a : n[0] = n[1] + 1\nS -> b : n[0] = 0");
    const auto deep = run_of(counting, "demand", "b" + std::string(20'000, 'a'));
    CHECK(deep->remark(deep->last_step()).sentence.ends_with("n(1) = 20000."));
    CHECK(std::get<Forest>(deep->figures({.step = 15'000}).front().content).nodes.size() < max_shown_nodes);
    CHECK(deep->strips(15'000).front().cells.size() == max_strip_cells);
}

TEST_CASE("an attributed tree is written with its arrows, and keeps its size while they appear") {
    const Study study = attribute_example("90");
    CHECK(
        printed(study, "demand", "12")
            .ends_with(
                "Tree\n  1:E   val = 12\n    2:T   val = 12\n      3:F   val = 12\n        4:num   val = 12\n"
                "  val(2:T) → val(1:E)\n  val(3:F) → val(2:T)\n  val(4:num) → val(3:F)\n"));
    const auto run = run_of(study, "demand", "12345 * 2");
    GraphLayouts layouts(nullptr);
    const auto picture_at = [&](std::size_t step) {
        return picture_of(run->figures({.step = step}).front(), layouts).picture;
    };
    const auto arrow_count = [](const Picture& picture) {
        return std::count_if(picture.elements.begin(), picture.elements.end(), [](const Element& element) {
            return std::holds_alternative<Line>(element.form) && std::get<Line>(element.form).has_head;
        });
    };
    CHECK(arrow_count(picture_at(0)) == 0);
    CHECK(arrow_count(picture_at(run->last_step())) == 6);
    CHECK(picture_at(0).width == picture_at(run->last_step()).width);
    const Result<std::string, Refusal> dot =
        output_of(*run, {.format = Format::dot, .step = run->last_step()}, layouts);
    CHECK(dot->find("n1_0 -> n0_0 [constraint=false") != std::string::npos);
}

TEST_CASE("002:1796: the slides' indices, which leave out the operator, are read with a warning") {
    const std::string text =
        "E -> E '|' E : empty[0] := empty[1] ∨ empty[2]\n"
        "E -> ( E ) : empty[0] := empty[1]\nE -> a : empty[0] := f\nE -> e : empty[0] := t\n";
    CHECK(diagnostics_of(FileKind::attributes, text) ==
          "1:39 position: in 'E → E '|' E' the indices are taken to count only the nonterminals\n"
          "  the figures count the terminals too; number them so to end this warning\n"
          "2:26 position: in 'E → ( E )' the indices are taken to count only the nonterminals\n"
          "  the figures count the terminals too; number them so to end this warning\n");
    const Study study = study_of(FileKind::attributes, text);
    const auto is_empty = [&](const char* word) {
        Fact facts;
        run_of(study, "demand", word)->report(facts);
        return std::get<bool>(facts["attributes"]["empty"].value());
    };
    CHECK((is_empty("a | ( e )") && !is_empty("( a ) | a")));
}

}  // namespace rcma::lab::test
