// Reading .types files, their verdicts, and the proofs that are shown for them.

#include <fmt/core.h>

#include <map>

#include "lab/exercises/dice.hpp"
#include "lab/pictures/figure_picture.hpp"
#include "tests/lab/support.hpp"

using namespace rcma;
using namespace rcma::lab;
using namespace rcma::lab::test;

namespace {

// Gives a letter for each question: y, n, or ? where a limit has left it open.
std::string type_answers(const std::string& text) {
    Fact facts;
    study_of(FileKind::types, text).first_topic().report({}, facts);
    std::string letters;
    for (const Fact& answer : std::get<Fact::List>(facts["answers"].value())) {
        const bool* holds = std::get_if<bool>(&answer.value());
        letters += holds == nullptr ? '?' : *holds ? 'y' : 'n';
    }
    return letters;
}

std::string type_errors(const std::string& text) {
    return diagnostics_of(FileKind::types, text);
}

std::vector<std::string> type_sentences(const std::string& text) {
    return sentences_of(*constructed(study_of(FileKind::types, text), "proof"));
}

const std::string lecture_subtypes =
    "R1 = struct{int a; R1 (R1) f;}\nS1 = struct{int a; int b; S1 (S1) f;}\n"
    "R2 = struct{int a; R2 (S2) f;}\nS2 = struct{int a; int b; S2 (R2) f;}\n";

// Types as plain trees, which know nothing of the lab's.
struct PlainType {
    // It is a digit for a name, c, i or d for a base type, * or [ for a pointer or an array, ( or {.
    char form = 'i';
    std::vector<PlainType> parts;  // The members of a struct are a, b, … in this order.
};

PlainType random_plain_type(Dice& dice, int depth, int names, const std::string& forms) {
    const char form = depth == 0 ? "ciiidnnnnnnn"[dice.below(12)] : forms[dice.below(forms.size())];
    PlainType type{form == 'n' ? static_cast<char>('0' + dice.below(names)) : form};
    const int parts = depth == 0 ? 0 : form == '*' || form == '[' ? 1 : dice.one_in(4) ? 1 : 2;
    for (int part = 0; part < parts; ++part) {
        const int below = dice.below(depth);
        type.parts.push_back(random_plain_type(dice, below, names, "*[(({"));
    }
    return type;
}

// Keeps most of the type, so that the two are often related.
PlainType varied(Dice& dice, PlainType type, int names) {
    if (type.form <= '9' && type.form >= '0') return {static_cast<char>('0' + dice.below(names))};
    if (type.parts.empty() && dice.one_in(4)) return random_plain_type(dice, 0, names, "");
    if (type.parts.size() > 1 && dice.one_in(10)) type.parts.pop_back();
    for (PlainType& part : type.parts) part = varied(dice, part, names);
    return type;
}

std::string plain_text(const PlainType& type) {
    std::string members;
    char name = 'a';
    switch (type.form) {
    case 'c': return "char";
    case 'i': return "int";
    case 'd': return "double";
    case '*': return plain_text(type.parts[0]) + "*";
    case '[': return plain_text(type.parts[0]) + "[]";
    case '(':
        return plain_text(type.parts[0]) + "(" + (type.parts.size() > 1 ? plain_text(type.parts[1]) : "") +
               ")";
    case '{':
        for (const PlainType& part : type.parts) members += fmt::format("{} {}; ", plain_text(part), name++);
        return "struct {" + members + "}";
    default: return fmt::format("T{}", type.form);
    }
}

// Compares the two trees down to that depth. Pairs that have agreed so deep are remembered only to save time.
struct PlainUnfolding {
    const std::vector<PlainType>& named;
    bool is_subtyping = false;
    std::map<std::pair<const PlainType*, const PlainType*>, int> agreed;

    const PlainType& unfolded(const PlainType& type) const {
        return type.form >= '0' && type.form <= '9' ? named[type.form - '0'] : type;
    }

    bool agrees(const PlainType& one, const PlainType& other, int depth) {
        const PlainType& s = unfolded(one);
        const PlainType& t = unfolded(other);
        if (depth <= agreed[{&s, &t}]) return true;
        const std::string_view bases = "cid";
        if (s.parts.empty() && t.parts.empty() && is_subtyping)
            return bases.find(s.form) <= bases.find(t.form);
        const bool may_have_more = is_subtyping && s.form == '{';
        if (s.form != t.form || s.parts.size() < t.parts.size()) return false;
        if (s.parts.size() > t.parts.size() && !may_have_more) return false;
        for (std::size_t part = 0; part < t.parts.size(); ++part) {
            const bool turns = s.form == '(' && part > 0;
            if (!agrees(turns ? t.parts[part] : s.parts[part], turns ? s.parts[part] : t.parts[part],
                        depth - 1))
                return false;
        }
        agreed[{&s, &t}] = depth;
        return true;
    }
};

}  // namespace

TEST_CASE("the lecture's types are equal and subtypes as it says") {
    CHECK(type_answers("typedef struct {int info; A * next;} A\n"
                       "typedef struct {int info; struct {int info; B * next;} * next;} B\n"
                       "? struct {int info; A * next;} = B\n? A = B\n") == "yy");
    CHECK(type_answers(lecture_subtypes +
                       "? S1 <= R1\n? S2 <= S1\n? S2 <= R1\n? R1 <= R2\n? S1 <= R2\n? S2 <= R2") == "nyyyyy");
    CHECK(type_answers("? int <= double\n? double <= int\n? char <= int\n? int <= long\n"
                       "? {string info; int n} <= struct { string info; }\n"
                       "? int (int) <= float (float)\n? int (float) <= float (int)") == "ynyyyny");
}

TEST_CASE("a sentence says where C tells structurally equal types apart") {
    const std::string lists =
        "struct list { int info; struct list* next; };\ntypedef struct list L;\n"
        "struct list1 { int info; struct { int info; struct list1* next; }* next; };\n";
    CHECK(type_sentences(lists + "? struct list* = struct list1*").back() ==
          "So struct list* = struct list1* holds, since every branch is closed. In C itself the two are "
          "different, since it tells structs apart by name.");
    CHECK(type_sentences("A = {int a}\nB = {int a}\n? A = B").back().ends_with("apart by name."));
    CHECK(type_sentences(lists + "? L = struct list").back() ==
          "So L = struct list holds, since every branch is closed.");
}

TEST_CASE("C's declarators and the slides' mean the same types") {
    for (const char* text : {
             "typedef int (*F)(char c, double);\n? F == int (char, double)*",
             "typedef int *A[3], (*B)[3];\n? {A a; B b} = {int*[3] a; int[3]* b}",
             "typedef int M[2][3];\nRow = int[3]\n? {M m; int[2][3] n} = {Row m[2]; Row[2] n}",
             "typedef void (*S(int, void (*)(int)))(int);\nH = void (int)*\n? S = H (int, H)",
             "? struct { int a, *b, f(void); } ≡ { int a, int* b, int () f }",
             "? {\n  const long unsigned int a /* x */\n  signed b // y\n} = {unsigned long a; int const b};",
             "struct n;\ntypedef struct n n;\nstruct n { n *p; };\nA = {struct A* p}\n? n = A ?",
             "struct n { n *p; }; typedef A struct { A* p; }\n? n <: A",
             "R = {int a, R (R) f, R[] g}\n? R = {int a; R f(R); R g[];}",
             "R₁ = {int a}; S' = {int a; int b}\n? R1 >= S′",
             "typedef char *string;\n? string\u00A0≤ char*",
         }) {
        INFO(std::string(text));
        CHECK(type_answers(text) == "y");
    }
}

TEST_CASE("the rules for types where the lecture is silent") {
    CHECK(
        type_answers("? {int a; char b} = {char b; int a}\n? {int a} = {int b}\n? {int a; int b} = {int a}\n"
                     "? {int a} = {int a; int b}\n? {int a} <= {}") == "ynnny");
    CHECK(type_answers(
              "? int* <= long*\n? int* <= void*\n? int[] <= long[]\n? int[3] <= int[]\n? int[] <= int[3]\n"
              "? int[3] = int[]\n? int[3] <= int[2]\n? int[] = int*") == "ynyynnnn");
    CHECK(type_answers("? union {int a} <= union {long a; char b}\n? union {int a; char b} <= union {int a}\n"
                       "? union {int a} = {int a}\n? int (int) <= int (int, int)") == "ynnn");
    CHECK(type_answers("? unsigned <= long\n? unsigned <= int\n? int <= unsigned long\n? bool <= char\n"
                       "? unsigned long <= float\n? long long <= long\n? string <= int\n? int = long") ==
          "ynnyynnn");
    CHECK(type_answers("A = A*\nB = B**\nC = B\n? A = C") == "y");
    CHECK(type_sentences("? {int a; char b} = {char b; const int a}") ==
          std::vector<std::string>{
              ("A rule reduces each query to simpler ones. A query that comes a second "
               "time holds. Since const changes no access path, it is left out."),
              ("Both structs have just a and b, so the types of each member must be equal. "
               "The order changes no access path, so it does not count."),
              "int = int holds, since the two sides are syntactically equal.",
              "char = char holds, since the two sides are syntactically equal.",
              ("So {int a; char b} = {char b; int a} holds, since every branch is closed. "
               "In C itself the two are different, since it tells structs apart by name.")});
}

TEST_CASE("the verdict on types names the repeated query, or why no rule applies") {
    const Study study =
        study_of(FileKind::types, lecture_subtypes +
                                      "? S1 <= R1\n? S2 <= S1\n? int* = int[]\n? int[2] = int[3]\n? int () = "
                                      "int (int)\n? {long a} <= {int a}\n? {int a} = {}");
    std::string verdicts;
    for (const Topic& topic : study.topics())
        verdicts += fmt::format("{} {}: {}\n", topic.name, topic.title, topic.verdict({}).text);
    CHECK(verdicts ==
          "proof Proofs: 1 yes, 6 no\n"
          "q1 S1 ≤ R1: no: in R1 ≤ S1, the left side has no member b\n"
          "q2 S2 ≤ S1: yes, with S2 ≤ S1 repeated\n"
          "q3 int* = int[]: no: the left side is a pointer, and the right one an array\n"
          "q4 int[2] = int[3]: no: the arrays do not have the same length\n"
          "q5 int() = int(int): no: the left function takes 0 arguments, and the right one 1\n"
          "q6 Question 6: no: in long ≤ int, not every long is a value of int\n"
          "q7 {int a} = {}: no: the right side has no member a\n");
    check_every_topic(study);
    const Study unasked = study_of(FileKind::types, "A = int");
    CHECK(verdict_of(unasked, "proof") == "no questions; add one such as ? A = B");
    check_every_topic(unasked);
}

TEST_CASE("a proof grows in its place, links a repeated query, and ends at its failing leaf") {
    const auto proof = constructed(study_of(FileKind::types, lecture_subtypes + "? S1 <= R1"), "q1");
    const auto nodes_at = [&](std::size_t step) {
        return std::get<Forest>(figure_of(*proof, "proof", step).content).nodes;
    };
    const auto marks_at = [&](std::size_t step) {
        std::string marks;
        for (const Forest::Node& node : nodes_at(step)) marks += ".hfpc!"[static_cast<int>(node.label.mark)];
        return marks;
    };
    CHECK(marks_at(0) == ".hhhhhh");
    CHECK(marks_at(2) == ".c..hhh");
    CHECK(marks_at(5) == "c...c.h");
    CHECK(marks_at(8) == "......!");
    CHECK(belong_together(nodes_at(5)[4].label.meaning, nodes_at(5)[0].label.meaning));
    CHECK_FALSE(belong_together(nodes_at(5)[5].label.meaning, nodes_at(5)[0].label.meaning));
    CHECK(proof->remark(8).sentence ==
          "So S1 ≤ R1 does not hold: at argument 1 of x.f it needs R1 ≤ S1, and that fails.");

    GraphLayouts layouts(nullptr);
    const Picture first = picture_of(figure_of(*proof, "proof", 1), layouts).picture;
    const Picture last = picture_of(figure_of(*proof, "proof"), layouts).picture;
    CHECK((first.width == last.width && first.height == last.height && last.width < 720));
    CHECK(last.focus.y < first.focus.y);
}

TEST_CASE("shared queries do not make a proof explode, and long ones stop at the limit") {
    std::string doubling = "A60 = int\nB60 = long\n";
    for (int level = 0; level < 60; ++level)
        doubling += fmt::format("A{0} = {{A{1} l; A{1} r}}\nB{0} = {{B{1} l; B{1} r}}\n", level, level + 1);
    CHECK(constructed(study_of(FileKind::types, doubling + "? A0 <= B0"), "q1")->last_step() == 183);

    const auto ring = [](char name, int size) {
        std::string text;
        for (int each = 0; each < size; ++each)
            text += fmt::format("{0}{1} = {0}{2}*\n", name, each, (each + 1) % size);
        return text;
    };
    const std::string rings = ring('A', 400) + ring('B', 401) + ring('C', 7) + "? A0 = C0\n? A0 = B0\n";
    CHECK(type_answers(rings) == "y?");
    const Study study = study_of(FileKind::types, rings);
    CHECK(verdict_of(study, "q2") == "the proof stopped at its limit of 250,000 queries");
    const Figure shown = constructed(study, "q1")->figures({.step = 100}).front();
    CHECK(shown.note == "queries 61 to 120 of 5,601");
}

TEST_CASE("each mistake in a .types file has its message") {
    const std::string definition =
        "  a definition is like A = int*, typedef int* A; or struct a { int x; }; and a question starts with "
        "?\n";
    const std::string member = "  a member is a type and a name, as in int a; or R (R) f;\n";
    const std::string circle =
        "  a type may contain itself only inside a struct, a pointer, an array or a function\n";
    const std::string depth =
        "limit: this type is nested more deeply than the limit of 64 levels\n  give a part of it a name\n";
    CHECK(type_errors("A = A") ==
          "1:1 circular: the definition of 'A' only leads back to its own name\n" + circle);
    CHECK(type_errors("C = A\nA = B\ntypedef A B;") ==
          "2:1 circular: the definition of 'A' only leads back to its own name\n" + circle);
    CHECK(type_errors("A = int\nA = long") ==
          "2:1 redefinition: 'A' is defined twice\n  the first definition is here\n  if this is a question, "
          "start it with ?\n");
    CHECK(type_errors("A = {int a; long a}") ==
          "1:18 redefinition: there are two members named 'a'\n  rename one\n");
    CHECK(type_errors("? doubel = doubel") ==
          "1:3 undeclared: the type 'doubel' is not defined\n  did you mean 'double'?\n");
    CHECK(type_errors("typedef struct node node;") ==
          "1:9 undeclared: the type 'struct node' is not defined\n  a definition is like A = struct { int a; "
          "} or struct a { int x; };\n");
    CHECK(type_errors("S <= R") == "1:3 syntax: expected '=' before '≤'\n" + definition);
    CHECK(type_errors("int x;") ==
          "1:1 syntax: expected a definition or a question before 'int'\n" + definition);
    CHECK(type_errors("typedef int;") ==
          "1:12 syntax: expected the name of the new type before ';'\n" + definition);
    CHECK(type_errors("struct a {int x;} v;") ==
          "1:19 syntax: expected ';' or a new line before 'v'\n  the file has only types and no variables; "
          "typedef gives a type a name\n");
    CHECK(type_errors("? int int*") ==
          "1:3 syntax: 'int int' is no type\n  a base type is like int, unsigned long or long double\n");
    CHECK(type_errors("? int") ==
          "1:6 syntax: expected '=' or '<=' at the end\n  a question is like ? A = B or ? S <= R\n");
    CHECK(type_errors("A = *") ==
          "1:5 syntax: expected a type before '*'\n  a type is like int, A*, int[], R (R) or struct { int a; "
          "}\n");
    CHECK(type_errors("A = struct") ==
          "1:11 syntax: expected '{' at the end\n  a struct is like struct { int a; } or struct list\n");
    CHECK(type_errors("A = {int a;\n? A = A") ==
          "2:1 syntax: expected '}' before '?'\n  each { needs its }\n");
    CHECK(type_errors("A = {int;}") == "1:9 syntax: expected the name of a member before ';'\n" + member);
    CHECK(type_errors("A = {int a int b}") == "1:12 syntax: expected ';' before 'int'\n" + member);
    CHECK(type_errors("A = int[0]") ==
          "1:9 syntax: expected ']' before '0'\n  an array is like int[] or int[10], with a positive decimal "
          "length\n");
    CHECK(type_errors("A = int (int") ==
          "1:13 syntax: expected ')' at the end\n  a function is like int (char, double)\n");
    CHECK(type_errors("A = int (*f)(int)") ==
          "1:11 syntax: expected ')' before 'f'\n  a pointer to a function is like R (*f)(R) or R (R)* f\n");
    CHECK(type_errors("A = int (int, ...)") ==
          "1:15 unsupported: a function must have a fixed number of arguments\n  list their types\n");
    CHECK(type_errors("A = enum e") ==
          "1:5 unsupported: the lecture's types have no enum\n  write int instead\n");
    CHECK(type_errors("A = int /* x") == "1:9 syntax: this comment is never closed\n  end it with */\n");
    CHECK(type_errors("? A < B") ==
          "1:5 syntax: unexpected character '<'\n  a definition is like R = struct { int a; R (R) f; }, and "
          "a question like ? A = B or ? S <= R\n");
    CHECK(type_errors("A = " + std::string(50'000, '{')) == "1:69 " + depth);
    CHECK(type_errors("A = int" + std::string(50'000, '*')) == "1:73 " + depth);
    std::string many;
    for (int question = 0; question <= 5000; ++question) many += "? int = int\n";
    CHECK(type_errors(many) ==
          "5001:1 limit: there are more questions than the limit of 5,000\n  move the others to a second "
          "file\n");
}

TEST_CASE("the verdicts on random types agree with a plain unfolding") {
    int holding = 0;
    int asked = 0;
    for (int seed = 0; seed < rounds(400); ++seed) {
        Dice dice(static_cast<std::uint64_t>(seed));
        const int names = dice.between(2, 4);
        std::vector<PlainType> named{random_plain_type(dice, 2, names, "{{{{(*")};
        for (int name = 1; name < names; ++name) named.push_back(varied(dice, named.front(), names));
        std::string text;
        std::string expected;
        for (int s = 0; s < names; ++s) {
            text += fmt::format("T{} = {}\n", s, plain_text(named[s]));
            for (int t = 0; t < names; ++t) {
                if (s == t) continue;
                text += fmt::format("? T{0} = T{1}\n? T{0} <= T{1}\n", s, t);
                for (const bool is_subtyping : {false, true})
                    expected +=
                        PlainUnfolding{named, is_subtyping}.agrees(named[s], named[t], 100) ? 'y' : 'n';
            }
        }
        INFO(text);
        CHECK(type_answers(text) == expected);
        holding += static_cast<int>(std::count(expected.begin(), expected.end(), 'y'));
        asked += static_cast<int>(expected.size());
    }
    CHECK((holding > asked / 5 && holding < asked * 4 / 5));
}
