// How `.regex` files are read, and what is said about their mistakes.
#include <fmt/core.h>

#include "lab/regular/expression_text.hpp"
#include "lab/regular/syntax/expression_reader.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

std::string regex_diagnostics(const std::string& text) {
    return diagnostics_of(FileKind::regex, text);
}

std::string read_with_warnings(const std::string& text) {
    const Expression expression = expression_from(text);
    return expression_text(expression, expression.root(), Bracketing::full, 1'000);
}

std::string read_as(const std::string& text) {
    CHECK(regex_diagnostics(text) == "");
    return read_with_warnings(text);
}

std::string label_read_from(const std::string& text) {
    Diagnostics diagnostics;
    const std::optional<EdgeLabel> label =
        read_label(text, {main_file, 0, static_cast<std::uint32_t>(text.size())}, diagnostics);
    if (label) return label->text();
    const Diagnostic error = diagnostics.take().front();
    return error.message + "; " + error.notes.front().message;
}

std::string times(int count, const std::string& text) {
    std::string all;
    for (; count > 0; --count) all += text;
    return all;
}

// So many characters of which no two are neighbours, as escapes.
std::string scattered_letters(int count) {
    std::string text;
    for (int letter = 0; letter < count; ++letter) text += fmt::format("\\u{:04X}", 0x4E00 + 2 * letter);
    return text;
}

}  // namespace

TEST_CASE("* binds before concatenation, and that before choice") {
    CHECK(read_as("ab*|c") == "((a·b*)|c)");
    CHECK(read_as("a · b*a") == "((a·b*)·a)");
    CHECK(read_as("a|b|c?") == "((a|b)|c?)");
    CHECK(read_as("(ab)+**") == "(a·b)+**");
}

TEST_CASE("pasted signs are the operators") {
    CHECK(read_as("(a ∪ b)∗ ⋅\u00A0ϵ ∣ c⁺") == "(((a|b)*·ε)|c+)");
    CHECK(read_as("\\e|\\epsilon|eps|∅") == "(((ε|ε)|ε)|∅)");
    CHECK(read_as("[a−c] − “x”") == "(([a-c]·-)·x)");
}

TEST_CASE("eps is ε only as a word of its own") {
    CHECK(read_as("a eps") == "(a·ε)");
    CHECK(read_as("reps") == "(((r·e)·p)·s)");
    CHECK(read_as("\"eps\"") == "((e·p)·s)");
}

TEST_CASE("classes and escapes are read as in Java (003:213-246)") {
    CHECK(read_as("[abc]") == "[a-c]");
    CHECK(read_as("[^abc]") == "[^a-c]");
    CHECK(read_as("[a-d[m-p]]") == "[a-dm-p]");
    CHECK(read_as("[a-z&&[def]]") == "[d-f]");
    CHECK(read_as("[a-z&&[^bc]]") == "[ad-z]");
    CHECK(read_as("[a-z&&[^m-p]]") == "[a-lq-z]");
    CHECK(read_as("[a&&b]") == "∅");
    CHECK(read_as("\\d\\D") == "([0-9]·[^0-9])");
    CHECK(read_as("\\s\\S") == "([\\t-\\r␣]·[^\\t-\\r␣])");
    CHECK(read_as("\\w\\W") == "([0-9A-Z_a-z]·[^0-9A-Z_a-z])");
    CHECK(read_as("\\x41\\u00e4\\\\") == "((A·ä)·\\\\)");
    CHECK(read_as("[ .*]\\ ␣") == "(([␣*.]·␣)·␣)");
    CHECK(read_as("[[:digit:][:upper:]_]") == "[0-9A-Z_]");
}

TEST_CASE("`.` is any letter but newline, and [+-] is a class") {
    CHECK(read_as(".*a+") == "(.*·a+)");
    CHECK(automaton_accepts(automaton_from(".*a+"), "aba"));
    CHECK_FALSE(automaton_accepts(automaton_from(".*a+"), "\na"));
    CHECK(read_as("[+-]") == "[+\\-]");
    CHECK(read_as("[-+]") == "[+\\-]");
}

TEST_CASE("counts, quotes and names are written out") {
    CHECK(read_as("a{3}") == "((a·a)·a)");
    CHECK(read_as("a{2,}") == "(a·a+)");
    CHECK(read_as("a{ 1, 3 }") == "(a·(a·a?)?)");
    CHECK(read_as("a{0}b{0,}") == "(ε·b*)");
    CHECK(read_as("\"a* \"+\"\"") == "(((a·\\*)·␣)+·ε)");
    CHECK(read_as("x = a|b\n{x}*c") == "((a|b)*·c)");
    CHECK(read_as("x := a\ny → {x}b\nz ::= {y}*") == "(a·b)*");
    CHECK(read_as("x = a\n  | b |\n c\n{x}") == "((a|b)|c)");
}

TEST_CASE("Σ is the declared alphabet, or else the letters in use") {
    CHECK(read_as("Σ*ab") == "(([ab]*·a)·b)");
    CHECK(read_as("any = Σ\n{any}c") == "(c·c)");
    CHECK(read_as("%alphabet a b [x-z]\nΣ") == "[abx-z]");
    CHECK(read_as("%alphabet {0, 1}\nΣ") == "[01]");
}

TEST_CASE("each node knows its place in the file") {
    const std::string text = "x = a|b\n(c {x})* d";
    std::vector<std::string> places;
    const Expression expression = expression_from(text);
    for (const Expression::Node& node : expression.nodes())
        places.push_back(text.substr(node.span.begin, node.span.end - node.span.begin));
    CHECK(places == std::vector<std::string>{"c", "a", "b", "{x}", "c {x}", "(c {x})*", "d", "(c {x})* d"});
}

TEST_CASE("a text that is cut starts as the whole does") {
    const auto start_of = [](const std::string& text) {
        const Expression expression = expression_from(text);
        return expression_text(expression, expression.root(), Bracketing::numbered, 6);
    };
    CHECK(start_of("(ab){99}|c") == "a₀b₁a…");
    CHECK(start_of("((ab){99})*c") == "(a₀b₁…");
}

TEST_CASE("a label is one letter, a class or ε") {
    for (const char* label : {"a", "*", ".", "ε", "␣", "\\n", "[a-z]", "[^a]", "\\ε"})
        CHECK(label_read_from(label) == label);
    CHECK(label_read_from("eps") == "ε");
    CHECK(label_read_from("[") == "\\[");
    CHECK(label_read_from("ab") ==
          "'ab' is more than one letter; a transition reads one letter, one of a class such as [ab], or ε");
    CHECK(label_read_from("[a&&b]") == "this label reads nothing; write ε for the empty word");
}

TEST_CASE("a + that looks like a choice gets a warning, and ordinary ones do not") {
    for (const char* text : {"(a+b)*", "a + b", "(01)*+(10)*", "ε+1"})
        CHECK(regex_diagnostics(text).find("looks like a choice") != std::string::npos);
    for (const char* text :
         {".*a+", "a+b", "a+b+", "(a+b+)*", "(a+b|c)*", "([0-9]+,)*", "a+ b", "%notation bar\n(a+b)*"})
        CHECK(regex_diagnostics(text) == "");
    CHECK(read_with_warnings("(a+b)*") == "(a+·b)*");
    CHECK(read_as("%notation plus\n(a+b)*c\n+ d⁺") == "(((a|b)*·c)|d+)");
    CHECK(read_with_warnings("%notation plus\n(a+)|b") == "(a+|b)");
}

TEST_CASE("anchors are left out, and an empty alternative is ε") {
    CHECK(read_with_warnings("^ab$") == "(a·b)");
    CHECK(read_with_warnings("(a|)") == "(a|ε)");
    CHECK(read_as("\\^a$b") == "(((\\^·a)·\\$)·b)");
}

TEST_CASE("habits from other notations get a warning") {
    CHECK(regex_diagnostics("(a+b)*") ==
          "1:3 notation: this '+' is read as \"once or more\", but it looks like a choice\n"
          "  write '|' for choice, or add the line '%notation plus'; '%notation bar' keeps this reading\n");
    CHECK(regex_diagnostics("%notation plus\na|b") ==
          "2:2 notation: this is read as choice, and so is '+' in this file\n"
          "  if '+' is to mean repetition, take the line '%notation plus' away\n");
    CHECK(regex_diagnostics("%notation plus\n(a+)b") ==
          "2:3 notation: no alternative follows this '+', so it is read as repetition\n"
          "  '%notation plus' makes '+' a choice; write r⁺ or rr* for repetition\n");
    CHECK(regex_diagnostics("a+?") ==
          "1:2 notation: 'r+?' is read as (r+)?, which is r*\n"
          "  if a lazy repetition is meant, write r+, which has the same words\n");
    CHECK(regex_diagnostics("^ab$") ==
          "1:1 anchor: anchors are not needed, and are left out\n"
          "  an expression always describes whole words; write \\^ and \\$ for the letters\n");
    CHECK(regex_diagnostics("ab$") ==
          "1:3 anchor: this '$' is read as a letter\n"
          "  an expression always describes whole words; write \\^ and \\$ for the letters\n");
    CHECK(regex_diagnostics("a^*") ==
          "1:2 anchor: this '^' is read as a letter\n"
          "  it is no anchor and no power: write r* and r{3}, and \\^ for the letter\n");
    CHECK(regex_diagnostics("a|") ==
          "1:2 empty-alternative: an empty alternative is read as ε\n"
          "  write ε if that is meant, and \\|, \\( or \\) for those letters\n");
    CHECK(regex_diagnostics("d = [0-9]\nd+") ==
          "2:1 bare-name: 'd' is read letter by letter\n"
          "  write {d} for the definition, or \"d\" for the letters\n");
    CHECK(regex_diagnostics("x=1") ==
          "1:2 definition: this line is read as a definition of 'x'\n"
          "  put spaces around the sign if that is meant, and quotes around it if it is text\n");
    CHECK(regex_diagnostics("ab // two letters") ==
          "1:4 comment: this is read as letters, and so is the rest of the line\n"
          "  a comment needs a line of its own; write \"//\" or \\# for the letters\n");
    CHECK(regex_diagnostics("ab # two letters") ==
          "1:4 comment: this is read as letters, and so is the rest of the line\n"
          "  a comment needs a line of its own; write \"//\" or \\# for the letters\n");
    CHECK(regex_diagnostics("%alphabet a\nab") ==
          "2:2 alphabet: 'b' is not in the alphabet\n"
          "  it is read all the same, but Σ does not stand for it\n");
}

TEST_CASE("the spellings of LaTeX, JFlex and exercise sheets are read") {
    CHECK(read_as("\\varepsilon｜epsilon|∊|\\emptyset|\\varnothing") == "((((ε|ε)|ε)|∅)|∅)");
    CHECK(read_as("[:jletter:][:digit:][^]") == "(([$A-Z_a-z]·[0-9])·[\\s\\S])");
    CHECK(read_as("Σ = {a, b}\nΣ*a") == "([ab]*·a)");
}

TEST_CASE("a letter that is a sign in another notation gets a warning") {
    const auto check = [](std::initializer_list<const char*> texts, const char* what, const char* hint) {
        for (const char* text : texts) {
            INFO(text);
            CHECK(
                regex_diagnostics(text) ==
                fmt::format(
                    "1:3 notation: this is read as {}\n  {}; a backslash before a letter ends this warning\n",
                    what, hint));
        }
    };
    check({"a|λ", "a|Λ|λ"}, "a letter", "write ε for the empty word");
    check({"a|ø", "a|Ø"}, "a letter", "write ∅ for the empty language");
    check({"a*•b"}, "a letter", "write · for a concatenation, or leave it out");
    check({"a*∩b", "a|¬b"}, "a letter",
          "only classes have an intersection and a complement, as in [a-z&&[^x]]");
    check({"ab²"}, "a letter", "a power is a count, as in r{2}");
    check({"a|…|z"}, "a letter", "a range of letters is a class, as in [a-z]");
    check({"a|...|z"}, "letters", "a range of letters is a class, as in [a-z]");
    check({"[a|b]", "[a,b]"}, "a letter", "a class has nothing between its members, as in [abx-z]");
    check({"[0..9]", "[a\"-\"z]", "[a'-'z]"}, "letters",
          "a class has nothing between its members, as in [abx-z]");
    check({"a|'+'", "a|'if'", "a|' '"}, "a letter", "text stands in double quotes, as in \"+\"");
    check({"a ~\"*/\"", "a ~[b]", "a !(b)"}, "a letter",
          "there is no 'not' and no 'up to'; [^ab] is any letter but a and b");
    check({"a*;"}, "a letter", "no sign ends an expression");
    CHECK(regex_diagnostics("ab /* two letters */").starts_with("1:4 comment: "));
    for (const char* text :
         {"\\λ", "\"λ\"", "[a\\|b]", "[,;|]", "[\\n,a]", "'.'", "'[^']*'", "''", "'", "!=", "~|;", "a..."})
        CHECK(regex_diagnostics(text) == "");
}

TEST_CASE("mistakes in an expression have a place and a hint") {
    CHECK(regex_diagnostics("(a") ==
          "1:1 syntax: this '(' is never closed\n"
          "  write \\( for the letter\n");
    CHECK(regex_diagnostics("a)") ==
          "1:2 syntax: this ')' closes nothing\n"
          "  write \\) for the letter\n");
    CHECK(regex_diagnostics("*a") ==
          "1:1 syntax: no operand stands before this '*'\n"
          "  write \"*\" for the text itself\n");
    CHECK(regex_diagnostics("(?:a)") ==
          "1:2 syntax: no operand stands before this '?'\n"
          "  there are no groups such as (?:r) or (?=r); write (r)\n");
    CHECK(regex_diagnostics("a·") ==
          "1:2 syntax: no operand follows this '·'\n"
          "  it joins two expressions, and may be left out\n");
    CHECK(regex_diagnostics("a]") ==
          "1:2 syntax: this ']' closes nothing\n"
          "  write \\] for the letter\n");
    CHECK(regex_diagnostics("{a,b}*") ==
          "1:1 syntax: this '{' starts neither a name nor a count\n"
          "  write {name}, {3}, {3,} or {0,3}; a set of letters is [ab], and the letter is \\{\n");
    CHECK(regex_diagnostics("a{3,2}") ==
          "1:2 range: this count has its larger number first\n"
          "  {2,5} means two to five times\n");
    CHECK(regex_diagnostics("\"ab") ==
          "1:1 syntax: this quote is never closed\n"
          "  write \\\" for the letter\n");
    CHECK(regex_diagnostics("Σ*") ==
          "1:1 alphabet: the expression has no letters that Σ could stand for\n"
          "  name them in a line such as '%alphabet a b'\n");
}

TEST_CASE("mistakes in a class or an escape have a place and a hint") {
    CHECK(regex_diagnostics("[a") ==
          "1:1 syntax: this '[' is never closed\n"
          "  write \\[ for the letter, also inside a class\n");
    CHECK(regex_diagnostics("[]") ==
          "1:1 syntax: this class lacks its members\n"
          "  write \\] and \\& for those letters, and ∅ for the empty language\n");
    CHECK(regex_diagnostics("[z-a]") ==
          "1:2 range: 'z-a' is no range\n"
          "  a range rises, as a-z does; write \\- for a minus\n");
    CHECK(regex_diagnostics("[a - z]") ==
          "1:3 range: this range ends in a space\n"
          "  a space counts inside a class, so write [a-z] without any\n");
    CHECK(regex_diagnostics("[[:alfa:]]") ==
          "1:2 undefined: there is no class 'alfa'\n"
          "  POSIX has [:alpha:], [:digit:], [:alnum:], [:space:] and a few more\n");
    CHECK(regex_diagnostics("\\q") ==
          "1:1 escape: '\\q' is no escape here\n"
          "  there are \\n \\t \\r \\f \\v \\xhh \\uhhhh, and \\d \\s \\w with their capitals\n");
    CHECK(regex_diagnostics("a\\") ==
          "1:2 escape: nothing follows this backslash\n"
          "  write \\\\ for a backslash, and ␣ or \" \" for a space\n");
    CHECK(regex_diagnostics("\\x4") ==
          "1:1 escape: '\\x' needs 2 hexadecimal digits\n"
          "  'A' is \\x41, \\u0041 or \\U00000041\n");
    CHECK(regex_diagnostics("\\U00110000") ==
          "1:1 escape: Unicode has no such character\n"
          "  the last one is \\U0010FFFF\n");
}

TEST_CASE("mistakes in definitions and settings have a place and a hint") {
    CHECK(regex_diagnostics("") ==
          "1:1 syntax: the file has no expression\n"
          "  write one, such as (a|b)*a(a|b)\n");
    CHECK(regex_diagnostics("x = {x}") ==
          "1:5 undefined: 'x' is not defined above\n"
          "  a line 'name = …' must come before each use, so no definition can use itself\n");
    CHECK(regex_diagnostics("digit = [0-9]\n{digt}") ==
          "2:1 undefined: 'digt' is not defined above\n"
          "  did you mean 'digit'?\n");
    CHECK(regex_diagnostics("x = a\nx = b") ==
          "2:1 redefined: 'x' is defined twice\n"
          "  the first definition is here\n"
          "  join the two with '|' if both are meant\n");
    CHECK(regex_diagnostics("x =\n{x}") ==
          "1:4 syntax: an expression is missing here\n"
          "  write ε for the empty word\n");
    CHECK(regex_diagnostics("a\nb") ==
          "2:1 syntax: this is a second expression, and a file has only one\n"
          "  start the line with '|' to go on with a choice, or with '// ' for a comment\n");
    CHECK(regex_diagnostics("a\nx = b") ==
          "2:1 syntax: this definition stands behind the expression\n"
          "  the definitions come first, and the one expression last\n");
    CHECK(regex_diagnostics("%notation dot\na") ==
          "1:1 setting: the notation is 'bar' or 'plus'\n"
          "  'bar' writes a choice as a|b, and 'plus' as a+b\n");
    CHECK(regex_diagnostics("%notation bar\n%notation plus\na") ==
          "2:1 setting: this has been set before\n"
          "  one line holds for the whole file\n");
    CHECK(regex_diagnostics("%start a\na") ==
          "1:1 setting: there is no setting '%start'\n"
          "  there are %notation, %alphabet and %try; write \\% for the letter\n");
    CHECK(regex_diagnostics("%alphabet\na") ==
          "1:1 setting: the alphabet has no letters\n"
          "  write '%alphabet a b' or '%alphabet [a-z]'\n");
    CHECK(regex_diagnostics("%alphabet a-z\nΣ") ==
          "1:11 setting: a range of letters needs its brackets\n"
          "  write [a-z], or put spaces around a minus that is a letter\n");
}

TEST_CASE("an expression's size is bounded") {
    CHECK(regex_diagnostics("a{99999999999999}") ==
          "1:1 limit: the expression grows past the limit of 10,000 nodes\n"
          "  each name and each count is written out in full\n");
    CHECK(regex_diagnostics(times(300, "(") + "a") ==
          "1:257 limit: parentheses are nested more than 256 deep\n"
          "  give the inner part a name, and use that\n");
    CHECK(regex_diagnostics(times(300, "[")) ==
          "1:257 limit: classes are nested more than 256 deep\n"
          "  write \\[ for the letter\n");
    CHECK(regex_diagnostics("[" + times(1'001, "a") + "]") ==
          "1:1 limit: this class has more than 1,000 members\n"
          "  a range such as a-z counts as one\n");
    CHECK(regex_diagnostics("x = a{4000}\n" + times(100, "{x}{0}")) ==
          "2:73 limit: the file's expressions grow past the limit of 200,000 nodes\n"
          "  each name and each count is written out in full\n");
    CHECK(regex_diagnostics("Σ" + scattered_letters(1'001)) ==
          "1:1 alphabet: the expression has too many letters that Σ could stand for\n"
          "  name them in a line such as '%alphabet a b'\n");
    CHECK(regex_diagnostics("%alphabet " + scattered_letters(1'001) + "\nΣ") ==
          "1:1 setting: the alphabet has too many single letters\n"
          "  write '%alphabet a b' or '%alphabet [a-z]'\n");
}

}  // namespace rcma::lab::test
