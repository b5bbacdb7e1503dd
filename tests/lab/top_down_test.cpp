// LL(1), panic mode, LL(k) and backtracking.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/left_recursion.hpp"
#include "lab/top_down/ll1_conflicts.hpp"
#include "lab/top_down/llk.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

using Lines = std::vector<std::string>;

constexpr const char* kerrs_g2 =
    "E -> T Q\nQ -> + T Q | - T Q | ε\nT -> F R\nR -> * F R | / F R | ε\nF -> ( E ) | i";
constexpr const char* dangling_else = "S -> i E t S S' | a\nS' -> e S | ε\nE -> b";

Study plain(const std::string& text) {
    return study_of(FileKind::grammar, text);
}

// Gives "S: $ 0, a 1" for each row of the table, with only the cells that have entries.
Lines entries_of(const std::string& text) {
    const Table table = std::get<Table>(figure_of(*constructed(plain(text), "ll1"), "table").content);
    Lines rows;
    for (const Table::Row& row : table.rows) {
        Lines entries;
        for (std::size_t column = 1; column < row.size(); ++column) {
            if (!row[column].empty())
                entries.push_back(text_of(table.heading[column]) + " " + text_of(row[column]));
        }
        rows.push_back(text_of(row.front()) + ": " + joined(entries, ", "));
    }
    return rows;
}

TEST_CASE("the lecture's first table (002:1028)") {
    CHECK(entries_of("S -> ε | a S b") == Lines{"S: a 1, b 0, $ 0"});
    const Lines sentences = sentences_of(*constructed(plain("S -> ε | a S b"), "ll1"));
    CHECK(sentences[1] ==
          "Enter 0 for S → ε under Follow₁(S) = {$, b}: the rule reads nothing, so what follows decides.");
    CHECK(sentences[2] ==
          "Enter 1 for S → a S b under First₁(a S b) = {a}, the terminals that it can start with.");
}

TEST_CASE("the table for expressions (000:241)") {
    CHECK(entries_of(kerrs_g2) == Lines{"E: i 0, ( 0", "Q: + 0, - 1, ) 2, $ 2", "T: i 0, ( 0",
                                        "R: + 2, - 2, * 0, / 1, ) 2, $ 2", "F: i 1, ( 0"});
}

TEST_CASE("a rule that derives ε only through other nonterminals stands under Follow too") {
    CHECK(entries_of("S -> A c\nA -> B B\nB -> ε") == Lines{"S: c 0", "A: c 0", "B: c 0"});
    CHECK(entries_of("S -> A c\nA -> B | a\nB -> b | ε") ==
          Lines{"S: c 0, a 0, b 0", "A: c 0, a 1, b 0", "B: c 1, b 0"});
}

TEST_CASE("statements are LL(1) until an if may lack its else (002:922-926)") {
    const std::string statements = "S → if(E) S else S | while(E) S | E;\nE → id\n";
    CHECK(verdict_of(plain(statements), "ll1") == "yes");
    const Study with_if = plain(statements + "S → if(E) S");
    CHECK(verdict_of(with_if, "ll1") == "no: a conflict in M[S, if]");
    CHECK(verdict_of(with_if, "llk") == "not LL(2): (S,0) and (S,3) clash on if (");
    CHECK(verdict_of(with_if, "llk", {.lookahead = 4}) == "not LL(4): (S,0) and (S,3) clash on if ( id )");
}

TEST_CASE("left recursion is named (003:3899), and never makes a parser loop") {
    const Study study = plain(g1);
    CHECK(verdict_of(study, "ll1") == "no: E and T are left-recursive");
    CHECK(verdict_of(study, "llk") == "for no k: E and T are left-recursive");
    CHECK(verdict_of(plain("S -> A S a | b\nA -> ε"), "ll1") == "no: S is left-recursive");
    CHECK(sentences_of(*run_of(study, "ll1", "int")).back() ==
          "E is on top again with nothing read: it is left-recursive, and the parser would expand E for "
          "ever. The table "
          "has conflicts, so the grammar may still derive the word.");
    CHECK(run_word(*study.topic_named("backtracking"), {}, "int").error() ==
          "E and T are left-recursive, so the descent would never end");
}

TEST_CASE("a conflict has its reason and a shortest input (001@49164)") {
    CHECK(sentences_of(*constructed(plain(dangling_else), "ll1"))[6] ==
          "Conflict in M[S', e]: S' → e S can start with e, and S' → ε fits too, since e is in Follow₁(S'). "
          "A shortest "
          "input to it is i b t i b t a • e.");
    CHECK(sentences_of(*constructed(plain("S -> c A\nA -> a b | a"), "ll1"))[4] ==
          "Conflict in M[A, a]: A → a b and A → a can both start with a. A shortest input to it is c • a.");
    CHECK(sentences_of(*constructed(plain("S -> A | ε\nA -> ε"), "ll1"))[4] ==
          "Conflict in M[S, $]: S → A and S → ε both derive ε, and $ is in Follow₁(S). A shortest input to "
          "it is • $.");
    CHECK(verdict_of(plain("S -> a | b | A\nA -> a | b"), "ll1") == "no: conflicts in M[S, a] and 1 more");
}

TEST_CASE("the dangling else parses, whichever rule comes first") {
    for (const char* text : {dangling_else, "S -> i E t S S' | a\nS' -> ε | e S\nE -> b"}) {
        const auto run = run_of(plain(text), "ll1", "ibtibtaea");
        CHECK(run->accepted() == true);
        const Lines sentences = sentences_of(*run);
        CHECK(std::count(
                  sentences.begin(), sentences.end(),
                  "M[S', e] has a conflict. Take S' → e S, the first of its rules that can start with e.") ==
              1);
    }
}

TEST_CASE("the stacks of i+i (000:281-293), whose derivation ends in the word") {
    const auto run = run_of(plain(kerrs_g2), "ll1", "i+i");
    Lines stacks;
    for (std::size_t step = 0; step <= run->last_step(); ++step)
        stacks.push_back(text_of(run->strips(step)[0].cells));
    CHECK(joined(stacks, " ") == "$E $QT $QRF $QRi $QR $Q $QT+ $QT $QRF $QRi $QR $Q $");
    const Lines forms = lines_of(figure_of(*run, "derivation"));
    CHECK(Lines(forms.end() - 2, forms.end()) == Lines{"R,2 | i + i Q", "Q,2 | i + i"});
}

TEST_CASE("an error names just what could have come (003:3859)") {
    const Study study = plain("E -> T Q\nQ -> + T Q | ε\nT -> F R\nR -> * F R | ε\nF -> ( E ) | 1 | 2");
    CHECK(sentences_of(*run_of(study, "ll1", "1 2")).back() ==
          "Unexpected 2 at line 1, column 3: expected $, + or *.");
    CHECK(sentences_of(*run_of(study, "ll1", "1 )")).back() ==
          "Unexpected ) at line 1, column 3: expected $, + or *.");
}

TEST_CASE("panic mode skips to a synchronising terminal (004:183)") {
    Lines sentences = sentences_of(*run_of(plain(kerrs_g2), "ll1", ") i * + ( i i ?", {.recovers = true}));
    std::erase_if(sentences, [](const std::string& each) {
        return each.starts_with("Expand") || each.starts_with("Match");
    });
    CHECK(sentences ==
          Lines{"Unexpected ) at line 1, column 1: expected i or (. Go on in panic mode.",
                "Skip ). To give up E would empty the stack while input is left.",
                "Unexpected + at line 1, column 7: expected i or (. Go on in panic mode.",
                "Give up F and pop it: + is in its synchronising set, Follow₁(F) ∪ {$} = {$, +, -, *, /, )}.",
                "Unexpected i at line 1, column 13: expected +, -, *, / or ). Go on in panic mode.",
                "Skip i: it cannot start R, and is not in its synchronising set {$, +, -, )}.",
                "Skip ?, which is no terminal.", "Pop ), as if it had been in the word.",
                "Panic mode has got to the end, and the word is rejected with 3 errors."});
}

TEST_CASE("LL(k) is told from strong LL(k)") {
    const Study study = plain("S -> a A a a | b A b a\nA -> b | ε");
    CHECK(verdict_of(study, "llk", {.lookahead = 1}) == "not LL(1): (A,0) and (A,1) clash on b");
    CHECK(verdict_of(study, "llk", {.lookahead = 2}) == "yes, LL(2), but not strong LL(2)");
    CHECK(verdict_of(study, "llk", {.lookahead = 3}) == "yes, strong LL(3)");
    check_every_step(*constructed(study, "llk"));
}

TEST_CASE("the lecture's LR(0) grammars are no LL(k) (002:1401, 002:1407)") {
    CHECK(verdict_of(plain("S→A|B; A→aAb|0; B→aBbb|1"), "llk", {.lookahead = 4}) ==
          "not LL(4): (S,0) and (S,1) clash on a a a a");
    CHECK(verdict_of(plain("S→aAc; A→Abb|b"), "llk") == "for no k: A is left-recursive");
}

TEST_CASE("backtracking takes the rules in turn (003:917-928, 003:950-962)") {
    const Lines first = sentences_of(*run_of(plain("S → cAd; A → ab|a"), "backtracking", "cad"));
    CHECK(Lines(first.begin() + 2, first.begin() + 6) ==
          Lines{"Try A → a b, the first rule of A.", "Match a: it is the next leaf, and next in the word.",
                "The next leaf is b, but the word has d. Go back to A, the latest nonterminal with an "
                "untried rule.",
                "Try A → a, the last rule of A."});
    const auto second = run_of(plain("S → Ax; A → x|ε"), "backtracking", "x");
    CHECK(second->remark(3).sentence ==
          "The word has ended, but the leaf x is left. Go back to A, the latest nonterminal with an untried "
          "rule.");
    CHECK(lines_of(figure_of(*second, "derivation")) == Lines{" | S", "S,0 | A x", "A,1 | x"});
}

TEST_CASE("what explodes stops at its limit") {
    const Study doubling = plain("S -> a S b | a S c | ε");
    CHECK(run_word(*doubling.topic_named("backtracking"), {}, std::string(40, 'a')).error() ==
          "backtracking stopped at its limit of 200,000 steps");
    std::string letters = "S -> L S | ε\nL -> t0";
    for (int number = 1; number < 60; ++number) letters += " | t" + std::to_string(number);
    CHECK(verdict_of(plain(letters), "llk", {.lookahead = 4}).find("stopped at its limit") !=
          std::string::npos);
    std::string empties = "N30 -> ε";
    for (int number = 29; number >= 0; --number)
        empties = fmt::format("N{0} -> N{1} N{1}\n{2}", number, number + 1, empties);
    CHECK(run_word(*plain(empties).topic_named("ll1"), {}, "").error() ==
          "the LL(1) parser stopped at its limit of 1,000,000 steps");
}

TEST_CASE("a long word is parsed without recursion") {
    const Study study = plain("S -> ε | a S b");
    for (const char* topic : {"ll1", "descent"}) {
        const auto run = run_of(study, topic, std::string(20'000, 'a') + std::string(20'000, 'b'));
        CHECK(run->accepted() == true);
        CHECK(run->strips(run->last_step() / 2).front().cells.size() <= max_strip_cells);
    }
}

TEST_CASE("each parser accepts just the derived words, or with conflicts some of them") {
    for (int seed = 0; seed < rounds(100); ++seed) {
        const WrittenGrammar written = random_grammar(seed);
        const std::string text = grammar_file_text(written);
        INFO(text);
        const Study study = plain(text);
        const bool is_ll1 = verdict_of(study, "ll1") == "yes";
        const bool is_recursive = !left_recursive_nonterminals(*analyse(written)).empty();
        CHECK_FALSE((is_ll1 && is_recursive));
        const std::set<std::string> derived = derived_words(written, 4);
        for (const std::string& word : all_words(written, 4)) {
            INFO(word);
            const auto run = run_of(study, "ll1", word);
            if (is_ll1 || run->accepted() == true) CHECK(run->accepted() == derived.contains(word));
            CHECK(run_of(study, "ll1", word, {.recovers = true})->accepted() == run->accepted());
            if (is_recursive) continue;
            const auto descent = run_of(study, "descent", word);
            CHECK(descent->accepted() == run->accepted());
            if (is_ll1 && run->accepted() == false)
                CHECK(sentences_of(*descent).back() == sentences_of(*run).back());
            const Built search = run_word(*study.topic_named("backtracking"), {}, word);
            if (search) CHECK((*search)->accepted() == derived.contains(word));
        }
    }
}

// Tries the definition on all leftmost derivations whose forms stay short. It gives the shortest input after
// which each pair of a nonterminal and a lookahead selects two rules.
std::map<std::pair<Symbol, Lookahead>, std::size_t> clashes_by_definition(const Grammar& grammar, int k) {
    constexpr std::size_t longest_form = 6;
    const FirstK first = *FirstK::of(grammar, k);
    std::map<std::pair<Symbol, Lookahead>, std::size_t> clashes;
    std::set<std::vector<Symbol>> seen;
    std::set<std::pair<std::size_t, std::vector<Symbol>>> waiting{{0, {grammar.start()}}};
    while (!waiting.empty()) {
        const auto [read, form] = waiting.extract(waiting.begin()).value();
        if (form.empty() || form.size() > longest_form || !seen.insert(form).second) continue;
        if (grammar.is_terminal(form.front())) waiting.insert({read + 1, {form.begin() + 1, form.end()}});
        Lookaheads selected;
        for (const RuleIndex rule : grammar.rules_of(form.front())) {
            std::vector<Symbol> next = grammar.rule(rule).right;
            next.insert(next.end(), form.begin() + 1, form.end());
            const Lookaheads words = *first.of(next, {Lookahead{}});
            for (const Lookahead& word : words) {
                if (!selected.insert(word).second) clashes.try_emplace({form.front(), word}, read);
            }
            waiting.insert({read, next});
        }
    }
    return clashes;
}

TEST_CASE("the tests for LL(1) and LL(2) find each clash that the definition shows") {
    int confirmed = 0;
    int refuted = 0;
    for (int seed = 0; seed < rounds(100); ++seed) {
        INFO(grammar_file_text(random_grammar(seed)));
        const SharedGrammar analysed = analyse(random_grammar(seed));
        const Ll1Table table = *ll1_table(*analysed);
        CHECK(llk_test(analysed->grammar, 1)->holds == table.conflicts.empty());
        const auto clashes = clashes_by_definition(analysed->grammar, 1);
        std::size_t explained = 0;
        for (const Ll1Conflict& conflict : explained_conflicts(*analysed, table)) {
            const Symbol terminal = conflict.cell.terminal;
            const auto found = clashes.find(
                {conflict.cell.nonterminal, terminal == end_of_input ? Lookahead{} : Lookahead{terminal}});
            if (found == clashes.end()) continue;
            ++explained;
            CHECK((conflict.input && conflict.input->size() <= found->second));
        }
        CHECK(explained == clashes.size());
        const bool holds = llk_test(analysed->grammar, 2)->holds;
        const bool has_clash = !clashes_by_definition(analysed->grammar, 2).empty();
        CHECK_FALSE((holds && has_clash));
        refuted += holds ? 0 : 1;
        confirmed += has_clash ? 1 : 0;
    }
    // A few clashes need longer forms than those that are tried.
    CHECK(confirmed * 100 >= refuted * 95);
}

}  // namespace
}  // namespace rcma::lab::test
