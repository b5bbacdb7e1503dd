// What the editor does for someone who types C: indentation, comments, brackets, searching, other scripts.

#include "editor/colouring/brackets.hpp"
#include "editor/moved_lines.hpp"
#include "editor/scanners/scanners.hpp"
#include "editor/search.hpp"
#include "tests/unit/support.hpp"
#include "text/limits.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

// Types the text without its indentation, and gives what the editor makes of that.
std::string retyped(std::string_view text) {
    TextBuffer buffer;
    bool is_indentation = true;
    for (const char each : text) {
        if (each == ' ' && is_indentation) continue;
        is_indentation = each == '\n';
        each == '\n' ? buffer.break_line() : buffer.type(static_cast<char32_t>(each));
    }
    return buffer.text();
}

// Gives the text with `^` in the place of the partner of the bracket at `|`.
std::string with_partner(std::string text) {
    const auto cursor = static_cast<std::uint32_t>(text.find('|'));
    text.erase(cursor, 1);
    Colouring colouring(colour_scanner(Language::c));
    colouring.set_text(text);
    const std::optional<BracketPair> pair = brackets_at(text, cursor, colouring);
    if (!pair) return "no bracket";
    return pair->partner ? text.replace(*pair->partner, 1, "^") : "no partner";
}

int moved_line(const std::string& before, const std::string& after, int line) {
    return line_after_edit({"", before}, {"", after}, line).value_or(0);
}

}  // namespace

TEST_CASE("a body without braces is indented, and what follows it is not") {
    for (const std::string text : {
             "if (a)\n    b();\nelse if (c == ')') // why\n    d();\nelse\n    e();\nf();",
             "for (;;)\n    while (f(x))\n        if (y)\n            z();\ndone();",
             "for (;;)\n    if (y) {\n        z();\n    }\ndone();",
             "if (a) b();\nc();\niffy(a)\nelsewhere\nd();",
             "do\n    a();\nwhile (b);\nc();",
             "if (a)\n{\n    b();\n}\nelse\n{\n    c();\n}",
             "int f() { // {\n    if (a) {\n        puts(\"{\");\n    } else\n        b();\n    // if (x)\n}",
         })
        CHECK(retyped(text) == text);
}

TEST_CASE("a new line keeps to tabs, and opens an empty block") {
    TextBuffer buffer("\twhile (x) {}");
    buffer.move(Motion::line_end);
    buffer.move(Motion::left);
    buffer.break_line();
    buffer.type('y');
    CHECK(buffer.text() == "\twhile (x) {\n\t\ty\n\t}");
}

TEST_CASE("lines become comments and code again, in one step each") {
    const std::string code = "  a;\n\n      // b\nc;";
    TextBuffer buffer(code);
    buffer.select({main_file, 3, 17});
    buffer.toggle_comment();
    CHECK(buffer.text() == "  // a;\n\n  //     // b\nc;");
    buffer.toggle_comment();
    CHECK(buffer.text() == code);
    buffer.undo();
    buffer.undo();
    CHECK(!buffer.can_undo());

    buffer.set_cursor(3);
    buffer.toggle_comment();
    buffer.type('x');
    CHECK(buffer.text().starts_with("  // ax;"));
}

TEST_CASE("a bracket finds its partner past strings and comments") {
    CHECK(with_partner("f|(g(\")\", ')') /* ) */) // )") == "f(g(\")\", ')') /* ) */^ // )");
    CHECK(with_partner("{ // {\n a[0]; }|") == "^ // {\n a[0]; }");
    CHECK(with_partner("(a)|[b]") == "^a)[b]");
    CHECK(with_partner("\"(|)\"") == "no bracket");
    CHECK(with_partner("|") == "no bracket");
    CHECK(with_partner("(|\")\"") == "no partner");
}

TEST_CASE("the letter of an escape is no word, and does not join the next one") {
    const Search variable{.text = "n", .wants_whole_words = true};
    CHECK(matches_in(R"(printf("%d\n", n);)", variable).size() == 1);
    CHECK(matches_in(R"("\tn")", variable).size() == 1);
    CHECK(matches_in(R"("\\n")", variable).size() == 1);
    CHECK(matches_in(R"("%d\n")", {.text = "\\n", .wants_whole_words = true}).size() == 1);
}

TEST_CASE("a search finds what its options say, and a replacement is not searched again") {
    const std::string text = "aaa A größe a_b a";
    CHECK(matches_in(text, {"aa"}).size() == 1);
    CHECK(matches_in(text, {"a"}).size() == 6);
    CHECK(matches_in(text, {.text = "a", .wants_whole_words = true}).size() == 2);
    CHECK(matches_in(text, {.text = "A", .matches_case = true}).size() == 1);
    CHECK(matches_in(text, {.text = "gr", .wants_whole_words = true}).empty());
    CHECK(matches_in(text, {}).empty());

    TextBuffer buffer("aba");
    CHECK(!replace_matches(buffer, matches_in("aba", {"a"}), std::string(max_source_bytes / 2, 'x')));
    CHECK(replace_matches(buffer, matches_in("aba", {"a"}), "aa"));
    CHECK(buffer.text() == "aabaa");
    buffer.undo();
    CHECK(buffer.text() == "aba");
}

TEST_CASE("a wide letter takes two columns, and a letter keeps its marks") {
    const std::string marked = "a\u0308\u0301";
    CHECK(display_column("成绩\t" + marked) == 9);
    TextBuffer buffer("成绩x\n" + marked + "bcde");
    buffer.move(Motion::right);
    buffer.move(Motion::down);
    CHECK(buffer.text().substr(buffer.cursor()) == "cde");
    buffer.move(Motion::left);
    buffer.move(Motion::left, true);
    CHECK(buffer.selected_text() == marked);
    buffer.move(Motion::left);
    buffer.erase(Motion::right);
    CHECK(buffer.text() == "成绩x\nbcde");
    CHECK(offset_at({"", marked + "b"}, 1, 0.7F) == marked.size());
}

TEST_CASE("a line is followed through an edit, unless that deletes it") {
    const std::string text = "one();\ntwo(2);\nthree();\n";
    CHECK(moved_line(text, "one();\nthree();\n", 2) == 0);
    CHECK(moved_line(text, "#include <stdio.h>\n", 2) == 0);
    CHECK(moved_line(text, "", 2) == 0);
    CHECK(moved_line(text, "one();\nother;\nthree();\n", 2) == 2);
    CHECK(moved_line(text, "one();two(2);\nthree();\n", 2) == 1);
    CHECK(moved_line(text, "one();\ntwo(\n2);\nthree();\n", 2) == 2);
    CHECK(moved_line(text, "{\n  one();\n  two(22);\n  three();\n}\n", 2) == 3);
}
