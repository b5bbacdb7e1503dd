// Marking verdicts on types, the worksheet of a proof, and the exercises.

#include <fmt/core.h>

#include <set>
#include <sstream>

#include "lab/pictures/figure_picture.hpp"
#include "lab/types/types_file.hpp"
#include "tests/lab/question_support.hpp"

using namespace rcma;
using namespace rcma::lab;
using namespace rcma::lab::test;

namespace {

const std::string asked_subtypes =
    "R = {int a; R (R) f; char c}\nS = {int a; int b; S (S) f; long c}\nT = {int a; int b; T (R) f; char c}\n"
    "? S <= R\n? T <= R\n? S* = T*\n";

// Walks down both types of the question, and gives the two that the path leads to.
TypeQuery at_end_of_path(const TypeTable& types, TypeQuery query, const Fact& path) {
    for (const Fact& fact : std::get<Fact::List>(path.value())) {
        const auto& step = std::get<std::string>(fact.value());
        const bool is_argument = step.starts_with("argument ");
        for (TypeNumber* side : {&query.left, &query.right}) {
            const TypeNumber whole = types.expanded(*side);
            *side = step.starts_with("member ")
                        ? types.member(whole, step.substr(7)).value()
                        : types[whole].parts.at(is_argument ? std::stoul(step.substr(9)) : 0).type;
        }
        if (is_argument && query.relation == TypeRelation::subtype) std::swap(query.left, query.right);
    }
    return with_names_expanded(types, query);
}

// The exercises differ only in their base types, and in the second member that some structs have.
bool differ_on_the_surface(const TypeTable& types, const TypeQuery& query) {
    const TypeTerm& s = types[query.left];
    const TypeTerm& t = types[query.right];
    if (query.relation == TypeRelation::equal) return s.text != t.text || s.parts.size() != t.parts.size();
    const std::string_view order = "char int long float double";
    return s.parts.size() < t.parts.size() || order.find(s.text) > order.find(t.text);
}

void check_flipped_verdict(const SetExercise& set, std::vector<std::string> lines, std::size_t flipped) {
    const bool holds = lines[flipped].ends_with("yes");
    lines[flipped] = fmt::format("{}: {}", flipped + 1, holds ? "no" : "yes");
    std::string answer;
    for (const std::string& line : lines) answer += line + "\n";
    Fact details = marked(*set.question, answer).marking.mistake.value().details;
    CHECK(std::get<std::int64_t>(details["question"].value()) == flipped + 1);

    Diagnostics diagnostics;
    const TypesFile file = read_types_file(set.exercise.text, diagnostics).value();
    const TypeQuery question = file.questions[flipped].query;
    auto path = std::get<Fact::List>(details["path"].value());
    const TypeQuery end = at_end_of_path(file.types, question, path);
    CHECK(path.size() >= 2);
    CHECK(differ_on_the_surface(file.types, end) == !holds);
    bool is_repeated = false;
    while (!path.empty()) {
        path.pop_back();
        is_repeated = is_repeated || at_end_of_path(file.types, question, path) == end;
    }
    CHECK(is_repeated == holds);
}

}  // namespace

TEST_CASE("verdicts on types are read as students write them") {
    const Study study(FileKind::types, SourceFile("a.types", asked_subtypes));
    const auto question = asked(study, "proof");
    check_question(*question);
    check_question(*asked(study, "q2"));
    for (const char* answer : {
             "no\nYes\nNO",
             "[false, true, false]",
             "n y n",
             "S ≰ R\nT <= R: yes\n3. S* != T*",
             "1: no, at long </= char\n2: yes\nS* = T*: not true",
             ("S <= R does not hold, because R <= S fails.\nSo T <= R holds, since each query has a rule.\n"
              "3. No, the two have other members."),
             "3) f\n1. F\n(2) t",
             "q1: no\nQuestion 2: holds\nq3 ✗",
             "T* == S* is false\n? T ≤ R -> true\nS <: R does not hold",
             "S<=R: no, fails at R <= S\nR >= T yes\n3: no (R = S)",
             "1: no, because long <= char\n2: yes\n3: no at long = char",
             ("| No. | Question | Holds |\n|---|---|---|\n| 1 | S <= R | no |\n| 2 | T <= R | yes |\n| 3 | "
              "S* "
              "= T* | no |"),
         }) {
        INFO(std::string(answer));
        CHECK(marking_of(*question, answer) == "right");
    }
    const std::string text = printed(study, "proof");
    CHECK(marking_of(*question, text.substr(0, text.find("Questions"))) == "right");
    CHECK(marking_of(*asked(study, "q3"), printed(study, "q3", std::nullopt, {}, true)) == "right");
    CHECK(compare(study, {}, SourceFile("a.txt", "no yes no"))->is_right());
    CHECK(question_of(study_of(FileKind::types, ""), "proof", std::nullopt, {}).error() ==
          "the file has no questions");
}

TEST_CASE("a wrong verdict on types gets its witness") {
    const auto question = asked(study_of(FileKind::types, asked_subtypes), "proof");
    CHECK(marking_of(*question, "yes no no") ==
          "1:1 wrong: S ≤ R does not hold\n  at argument 1 of x.f it needs R ≤ S, but there the left side "
          "has no member b\n");
    CHECK(marking_of(*question, "no no no") ==
          "1:4 wrong: T ≤ R does hold\n  a rule applies to every query of its proof; at x.f() the query T ≤ "
          "R comes a second time, and so holds\n");
    CHECK(marking_of(*question, "no yes") ==
          "0:0 wrong: question 3 has no verdict\n  say yes or no to S* = T*\n");
    CHECK(marking_of(*question, "no yes no\n2: no").starts_with("2:1 wrong: T ≤ R does hold"));
    CHECK(marking_of(*question, "no yes no\nT <= R does not hold after all.")
              .starts_with("2:1 wrong: T ≤ R does hold"));
    CHECK(marking_of(*question, "no yes no\nT ≰ R").starts_with("2:1 wrong: T ≤ R does hold"));
    CHECK(marking_of(*question, "S <= R does not hold, because int <= char fails.")
              .starts_with("1:31 wrong: S ≤ R fails indeed"));
    CHECK(marking_of(*question, "1: no, at S (S) <= R (R)") ==
          "1:11 wrong: S ≤ R fails indeed, but not at S(S) ≤ R(R)\n  a rule still applies to that query\n");
    CHECK(marking_of(*question, "1: no, at double <= int") ==
          "1:11 wrong: S ≤ R fails indeed, but not at double ≤ int\n  its proof does not end in that query; "
          "mind which type stands on which side\n");
}

TEST_CASE("what cannot be read in an answer about types has its message") {
    const auto question = asked(study_of(FileKind::types, asked_subtypes), "proof");
    const std::string form =
        "\n  write a line such as '1: yes' or 'S <= R: no' for each question; 'no, at int <= char' also says "
        "where it fails\n";
    CHECK(marking_of(*question, "S <= R") ==
          "1:1 syntax: this line gives no verdict, and is no line of the lab's own proof" + form);
    CHECK(marking_of(*question, "2: yes, no") == "1:9 syntax: nothing is expected behind a yes" + form);
    CHECK(marking_of(*question, "no yes no no") ==
          "1:11 syntax: there are more verdicts than questions" + form);
    CHECK(marking_of(*question, "S ≰ R: no") ==
          "1:1 syntax: this line denies the question and gives a verdict too" + form);
    const AnswerReport prose = marked(*question, "no yes no\n2. No query of this proof fails.");
    CHECK(prose.is_right());
    REQUIRE(prose.diagnostics.size() == 1);
    CHECK(prose.diagnostics.front().message == "this sentence is not marked");
    CHECK(marking_of(*question, "4: no") == "1:1 syntax: no question with the number 4 is asked" + form);
    CHECK(marking_of(*question, "1. T <= R: no") == "1:4 syntax: question 1 is S ≤ R" + form);
    CHECK(marking_of(*question, "R <= S: no") == "1:1 syntax: 'R <= S' is none of the questions" + form);
    CHECK(marking_of(*question, "1: no, at b") ==
          "1:11 syntax: 'b' is no query\n  behind a no may stand the query to which no rule applies, as in "
          "'no, at int <= char'\n");
}

TEST_CASE("the worksheet of a proof asks for each query and its rule") {
    const auto question = asked(study_of(FileKind::types, asked_subtypes), "q1");
    const Worksheet sheet = question->worksheets()->front();
    std::string solutions;
    for (const Blank& blank : sheet.blanks) solutions += blank.solution + ", ";
    CHECK(solutions ==
          "typedef, struct, int <= int, same, S(S) <= R(R), function, S <= R, repeated, R <= S, typedef, "
          "none, ");
    const auto said = [&](std::size_t blank, std::string_view entry) {
        const EntryMark mark = sheet.blanks[blank].mark(entry);
        return (mark.kind == EntryMark::Kind::right ? "+ " : "- ") + mark.sentence;
    };
    CHECK(
        said(8, "S>=R") ==
        "+ Row 4 needs this for its argument 1, with the sides swapped, since arguments are contravariant.");
    CHECK(said(8, "S <= R") ==
          "- The left function must take all that the right one may be given, so think about the direction.");
    CHECK(said(6, "R <= S") == "- Only the arguments of a function change sides.");
    CHECK(said(6, "S = R") == "- A premise asks for the same relation as its conclusion.");
    CHECK(said(6, "T <= R") == "- Take the result from each side of row 4, just as it is written there.");
    CHECK(said(7, "typedef") == "- Before you take a query apart, look through the rows above it.");
    CHECK(said(9, "Repeated") == "- No row above has this query, with the same types on the same sides.");
    CHECK(said(3, "base").starts_with('+'));
    CHECK(said(10, "no rule").starts_with('+'));
}

TEST_CASE("exercises on types have both outcomes, and each wrong verdict a witness") {
    const ExerciseKinds kinds = type_exercises();
    GraphLayouts layouts(nullptr);
    for (const ExerciseKind& kind : kinds) {
        std::set<std::string> texts;
        const int seeds = rounds(50);
        for (int seed = 0; seed < seeds; ++seed) {
            const SetExercise set = set_exercise(kind, seed);
            INFO(set.exercise.text);
            check_exercise(set);
            texts.insert(set.exercise.text);
            Dice dice(static_cast<std::uint64_t>(seed));
            const std::string solution = set.question->solution();
            CHECK(marking_of(*set.question, with_lines_shuffled(printed(set.study, "proof"), dice)) ==
                  "right");
            CHECK(marking_of(*set.question, with_lines_shuffled(solution, dice)) == "right");
            CHECK(
                (solution.find(": yes") != std::string::npos && solution.find(": no") != std::string::npos));
            CHECK(picture_of(figure_of(*constructed(set.study, "proof"), "proof"), layouts).picture.width <=
                  1000);

            std::vector<std::string> lines;
            std::istringstream stream(solution);
            for (std::string line; std::getline(stream, line);) lines.push_back(line);
            CHECK(lines.size() == 2 + seed % 3);
            check_flipped_verdict(set, lines, dice.below(lines.size()));
            CHECK_FALSE(marked(*set.question, solution.substr(solution.find('\n'))).is_right());
            CHECK_FALSE(marked(*set.question, solution + "1: no, at void = void*\n").is_right());
        }
        CHECK(texts.size() >= seeds * 9 / 10);
    }
    CHECK(set_exercise(kind_named(kinds, "equality"), 3).exercise.text ==
          "K = struct { int x; struct { float x; M* link; }* link; }\nL = struct { int x; M* link; }\n"
          "M = struct { int x; struct { int x; L* link; }* link; }\n\n? K = L\n? L = M\n");
    CHECK(set_exercise(kind_named(kinds, "subtyping"), 3).exercise.text ==
          "R = struct { int key; int (T*) cmp; }\nS = struct { int key; int (S*) cmp; }\n"
          "T = struct { int key; int n; int (R*) cmp; }\n\n? R <= S\n? S <= R\n");
}
