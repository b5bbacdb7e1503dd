// What docs/lr-lesson.md says about the gallery's examples is true.
#include "tests/lab/lr_support.hpp"
#include "text/files.hpp"

namespace rcma::lab::test::lr {
namespace {

Study example(const std::string& name) {
    return grammar_study(*read_file(RCMA_ROOT "/lab/examples/" + name + ".grammar"));
}

}  // namespace

TEST_CASE("the lesson on LR parsing builds the automaton") {
    const Study study = example("60_sums");
    const auto lr0 = constructed(study, "lr0");
    CHECK(lr0->remark(1).sentence.starts_with("Close q0"));
    CHECK(lines_of(figure_of(*lr0, "closure", 1)).size() == 7);
    CHECK(lr0->remark(2).sentence.starts_with(
        "goto[q0, E] = q1: moving the dot over E gives [S' → E •] and [E → E • + T]."));
    CHECK(lr0->remark(11).sentence.starts_with("goto[q5, T] = q2"));
    CHECK(lr0->remark(11).sentence.ends_with("That state is there already."));
    CHECK(lr0->remark(26).sentence.starts_with("goto"));
    CHECK(lr0->remark(27).sentence.starts_with("q0 has"));
    CHECK(std::get<StateGraph>(figure_of(*lr0, "automaton", 26).content).states.size() == 12);
    CHECK(marked_in(figure_of(*lr0, "automaton"), Mark::fault) == "q1 q2 q9");
}

TEST_CASE("the lesson on LR parsing runs a word") {
    const Study study = example("60_sums");
    const auto run = run_of(study, "slr1", "int + int * int");
    CHECK(strip_of(*run, 8, 0) == "q0, E q1, + q6, T q9");
    CHECK(run->remark(8).sentence.starts_with("Shift *"));
    CHECK(run->remark(11).sentence ==
          "Reduce by T → T * F, since $ is in Follow₁(T) = {+, *, ), $}: pop 3 states, and go from q6 on T "
          "to q9.");
    CHECK(run->remark(14).sentence.find("the 8 reductions") != std::string::npos);
    CHECK(run_of(study, "slr1", "int + int + int")->remark(8).sentence.starts_with("Reduce by E → E + T"));
}

TEST_CASE("the lesson on LR parsing sharpens the lookaheads") {
    const Study study = example("62_not_slr");
    CHECK(lines_of(figure_of(*constructed(study, "slr1"), "conflicts")).front() == "q2 on =: shift-reduce");
    const auto lalr1 = constructed(study, "lalr1");
    CHECK(lalr1->remark(4).sentence == "In q2, [R → L •] gets ε from the start.");
    CHECK(lalr1->remark(6).sentence.starts_with("q4 merges LR(1)'s q4 and q4'."));
    CHECK(verdict_of(study, "lr1") == "yes, 14 states");
    CHECK(verdict_of(study, "lalr1") == "yes, 10 states");
    CHECK(verdict_of(example("63_not_lalr"), "conflicts") == "2 reduce-reduce");
}

TEST_CASE("the lesson on LR parsing ends with conflicts") {
    const Study dangling = example("65_dangling_else");
    CHECK(verdict_of(dangling, "conflicts") == "1 shift-reduce");
    CHECK(lines_of(figure_of(*constructed(dangling, "conflicts"), "conflicts"))[3] ==
          "  input: if c then if c then s • else");
    CHECK(verdict_of(example("64_precedences"), "conflicts") == "4 settled by precedence");
}

TEST_CASE("the bottom-up examples can be stepped through") {
    for (const char* name : {"64_precedences", "66_lr2"}) check_every_topic(example(name));
}

}  // namespace rcma::lab::test::lr
