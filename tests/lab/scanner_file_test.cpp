// Scanners: their files, their automata and the longest match.
#include <fmt/core.h>

#include <random>

#include "lab/steps/wording.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

// Gives the column of the table of tokens, which is 0 for their places and 1 for their names.
std::string scanned(const std::string& scanner, std::string_view text, std::size_t column = 1,
                    const Options& options = {}) {
    const Figure tokens =
        figure_of(*run_of(study_of(FileKind::scanner, scanner), "automaton", text, options), "tokens");
    std::vector<std::string> cells;
    for (const Table::Row& row : std::get<Table>(tokens.content).rows) cells.push_back(text_of(row[column]));
    return joined(cells, " ");
}

constexpr const char* seven_tokens = R"~(LPAR: "("
RPAR: ")"
PLUS: "+"
MINUS: "-"
TIMES: "*"
DIV: "/"
NUM: [0-9][0-9]*
)~";

TEST_CASE("003:1124, seven tokens give a table of eight states") {
    const Study study = study_of(FileKind::scanner, std::string("%try 1+(2\n%try 1?\n") + seven_tokens);
    check_every_topic(study);
    CHECK(lines_of(figure_of(*constructed(study, "minimal"), "scanner")) ==
          std::vector<std::string>{"0 |  | 1 | 2 | 3 | 4 | 5 | 6 | 7", "1 | LPAR |  |  |  |  |  |  | ",
                                   "2 | RPAR |  |  |  |  |  |  | ", "3 | TIMES |  |  |  |  |  |  | ",
                                   "4 | PLUS |  |  |  |  |  |  | ", "5 | MINUS |  |  |  |  |  |  | ",
                                   "6 | DIV |  |  |  |  |  |  | ", "7 | NUM |  |  |  |  |  |  | 7"});
}

TEST_CASE("003:75 and 001@15796, identifiers are numbered and other tokens stand for themselves") {
    const std::string scanner = "[a-z]+ -> id\n[0-9]+ | [=+*;\\[\\]] -> itself\nskip: \" \"";
    CHECK(scanned(scanner, "position = initial + rate * 60") == "<id,1> <=> <id,2> <+> <id,3> <*> <60>");
    CHECK(scanned(scanner, "a[index] = 4 + 2;") == "<id,1> <[> <id,2> <]> <=> <4> <+> <2> <;>");
    CHECK(scanned("[a-z] -> Var, numbered", "xyx") == "<Var,1> <Var,2> <Var,1>");
}

TEST_CASE("flex skips the text of a rule without an action, and JFlex has classes and blocks of its own") {
    CHECK(scanned("%top{\n#include <a.h>\n}\n%%\n[ \\t]+ /* Eat it. */\n\\n\na return A;", "a \na") ==
          "<A> <A>");
    CHECK(scanned("%%\n%cupdebug\n%eofval{\n return null;\n%eofval}\n%%\n[:jletter:]+ { return A; }\n[^] { "
                  "return B; }",
                  "x_\n") == "<A> <B>");
}

TEST_CASE("blanks may follow %%, and a statement may return a bracket or a quote") {
    CHECK(scanned("%%\t/* The rules. */\na return '[';\nb return '\"';", "ab") == "<[> <\">");
}

TEST_CASE("003:3845, an error has its place") {
    const Study study = study_of(FileKind::scanner, seven_tokens);
    CHECK(run_of(study, "minimal", "this doesn't work")->remark(0).sentence ==
          "No rule matches at line 1, column 1, since none starts with 't'.");
    CHECK(scanned(seven_tokens, "(x = 3) + 111") == "<LPAR> error");
    CHECK(scanned(seven_tokens, "(x = 3) + 111", 0) == "1:1 1:2");
    CHECK(scanned("\\n -> skip\nä -> A\nabc -> B", "ä\nääab\nabc", 0, {.recovers = true}) ==
          "1:1 2:1 2:2 2:3 2:4 3:1");
}

TEST_CASE("002:462, a final state belongs to the first rule whose last it meets") {
    const auto joint = constructed(study_of(FileKind::scanner, "if -> If\n[a-z]+ -> Id"), "automaton");
    CHECK(lines_of(figure_of(*joint, "rules")) ==
          std::vector<std::string>{"1 | If | {1} | {q3}", "2 | Id | {2} | {q1, q2}"});
    CHECK(joint->remark(joint->last_step() - 1).sentence ==
          "q3 = {1, 2} meets last[e₁] and last[e₂]. The least index wins, so q3 is in F₁ and stands for rule "
          "1 (If).");
}

TEST_CASE("002:476, B reads ahead, and backs up to A") {
    const auto run = run_of(study_of(FileKind::scanner, "a -> A\nabc -> C\nb -> B"), "minimal", "abb");
    const std::vector<Strip> strips = run->strips(2);
    CHECK(text_of(strips[0].cells) == "q_A = 1q_B = 3");
    REQUIRE(strips[1].pointers.size() == 2);
    CHECK(strips[1].pointers[0].cell == 1);
    CHECK(strips[1].pointers[1].cell == 2);
    CHECK(run->remark(2).sentence ==
          "'b' leads to ∅, so 'a' is the longest match: rule 1 gives <A>. B backs up to A, and reads 'b' "
          "again.");
    CHECK(text_of(run->strips(3)[0].cells) == "q_A = ⊥q_B = 0");
}

TEST_CASE(
    "003:2448, a scanner with states may be written in the lab's way, the lecture's, flex's and JFlex's") {
    for (const std::string scanner : {
             R"(le = [a-z]
                {le}+ -> Id  // A name.
                " " | \n → skip
                "/*" -> skip, begin COMMENT
                "+" -> "+"
                <COMMENT> "*/" -> begin YYINITIAL
                <COMMENT> .
                        | \n -> skip)",
             R"(⟨YYINITIAL⟩ { [a-z]{1,9} { return Id; }
                    [ \n] { }
                    "+" { return '+'; }
                    "/*" { yybegin(COMMENT); } }
                ⟨COMMENT⟩ { "*/" { yybegin(YYINITIAL); }
                    . | \n {}
                })",
             R"(%{
                #include <stdio.h>
                %}
                %option noyywrap
                %x COMMENT
                le    [a-z]  /* A letter. */
                %%
                /* The rules. */
                {le}+    { puts("} return No;");
                           return(Id); }
                " "      |
                \n       ;
                "+"      return yytext[0];
                "/*"     BEGIN(COMMENT);
                <COMMENT>"*/"  BEGIN 0;
                <*>.|\n  { /* } */ }
                %%
                int main() { yylex(); })",
             R"(import java_cup.runtime.*;
                %%
                %class Lexer
                %state COMMENT
                Letter = [a-z]
                %%
                <YYINITIAL> {Letter}+ { return new Symbol(sym.Id, yytext()); }
                <YYINITIAL> "+" { return symbol("+"); }
                <YYINITIAL> "/*" { yybegin(COMMENT); }
                <COMMENT> "*/" { yybegin(YYINITIAL); }
                [\s\S] { })",
         }) {
        INFO(scanner);
        CHECK(diagnostics_of(FileKind::scanner, scanner) == "");
        CHECK(scanned(scanner, "ab /* c\n* + */+\nab") == "<Id,1> <+> <Id,1>");
        check_every_topic(study_of(FileKind::scanner, "%try a/* */?\n%try /*\n" + scanner));
    }
}

TEST_CASE("signs of the file's own syntax can be letters") {
    CHECK(
        scanned("-> -> Arrow\n<= -> Le\n<> -> Ne\n% -> Mod\nx=y -> Eq\nbegin -> BEGIN\n\\{ -> Open\n; -> End",
                "-><=<>%x=ybegin{;") == "<Arrow> <Le> <Ne> <Mod> <Eq> <BEGIN> <Open> <End>");
}

TEST_CASE("a text of 100,000 bytes is scanned, unless backing up makes that quadratic") {
    const Study study = study_of(FileKind::scanner, "a*b -> B\n[ac] -> A");
    const auto run = run_of(study, "automaton", std::string(max_word_bytes, 'c'));
    CHECK(run->remark(run->last_step()).sentence == "The text is used up, and has given 100,000 tokens.");
    CHECK(std::get<Table>(run->figures({.step = run->last_step()})[1].content).rows.size() == max_shown_rows);
    CHECK(run_word(study.word_topic(), {}, std::string(2'000, 'a')).error() ==
          "the scanner stopped at its limit of 1,000,000 steps");
}

TEST_CASE("huge scanners stop at their limits") {
    const auto with_states = [](int count, const std::string& rule) {
        std::string scanner = "%x";
        for (int state = 1; state < count; ++state) scanner += fmt::format(" S{}", state);
        return scanner + "\n<*> " + rule + " -> A";
    };
    CHECK(diagnostics_of(FileKind::scanner, with_states(101, "a")) ==
          "1:391 limit: the scanner has more than 100 states\n  each state gets an automaton of its own\n");
    const auto verdict = [&](const std::string& rule) {
        return verdict_of(study_of(FileKind::scanner, with_states(100, rule)), "minimal");
    };
    CHECK(verdict("(ε{500})a") == "the joint automaton stopped at its limit of 20,000 nodes of expressions");
    CHECK(verdict("[ab]*a[ab]{7}") == "the joint automaton stopped at its limit of 10,000 states");
    CHECK(verdict("(a*){300}") == "the joint automaton stopped at its limit of 4,000,000 table entries");
}

TEST_CASE("any text gives a scanner or an error") {
    const std::vector<std::string> pieces{
        "a",    "b",   " ",  " ", "\n", "\n", "->",     " -> A", "{",      "}",  " { return A; }",
        "<S>",  "<",   "\"", "[", "]",  "\\", "|",      "*",     "/*",     "*/", "//",
        "%%\n", "%x ", "=",  ":", ";",  ",",  "begin ", "BEGIN", "return", "'",  "("};
    for (int seed = 0; seed < rounds(2'000); ++seed) {
        std::mt19937 random(seed);
        std::string text = "%try ab\n";
        for (unsigned count = random() % 10; count > 0; --count) text += pieces[random() % pieces.size()];
        INFO(text);
        const Study study(FileKind::scanner, SourceFile("test", text));
        CHECK((study.has_errors() ? !study.diagnostics().empty() : study.topics().size() == 2));
        check_every_topic(study);
    }
}

}  // namespace
}  // namespace rcma::lab::test
