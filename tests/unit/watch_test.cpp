// Watch expressions and constant expressions must mean what the same text means in a program.

#include <fmt/core.h>

#include "debugger/inspect/values.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

// A run that has stopped at the start of a line.
struct WatchedRun : DebugRun {
    WatchedRun(const std::string& text, int line, Language language = Language::c)
        : DebugRun(compilation_of(text, language)) {
        run_to(breakpoints().addresses_of({line}));
        finish();
    }

    std::string value(const std::string& text) const {
        const Frame frame = innermost_frame(machine());
        const Result<WatchExpression> expression = WatchExpression::compile(text, watch_scope(), frame.pc);
        const Result<Cell> result = expression ? expression->value(machine(), frame) : expression.problem();
        return result ? std::to_string(*result) : result.error();
    }

    std::string shown(const std::string& text) const {
        const WatchedPlace watched = *Watchpoint::make(text, watch_scope(), view(), depth())->locate(view());
        return value_text(machine(), watched.type, watched.place);
    }
};

constexpr const char* declarations = R"(enum { N = 3 }; typedef struct point { int x, y, z; } Point;
Point a[4] = {{1, 2, 3}, {4, 5, 6}}; int twice(int n) { return 2 * n; } int hidden = 1;
int main(void) { Point *p = a, *q = a + 2, *none = 0; unsigned long u = -1; unsigned v = 1; int i = 3, R = 8;
    int grid[2][3] = {{1, 2, 3}, {4, 5, 6}}, row[i], (*f)(int) = twice, big = 2147483647; char c = -1;
    union { int whole; unsigned char low; struct { short half; }; } both = {257}; enum { hidden = 9 };
)";
constexpr int line_after_declarations = 6;

}  // namespace

TEST_CASE("a watch gives what the program itself computes") {
    const std::vector<std::string> texts = {"q - p",
                                            "(1 + p) == (p + 1)",
                                            "&a[1] + 1 == q",
                                            "(&a[1])->y",
                                            "(p + 1)->z",
                                            "1[a].x",
                                            "(*q).x",
                                            "p < q",
                                            "u > 0",
                                            "u / 2",
                                            "u >> 60",
                                            "-v",
                                            "-1 < v",
                                            "big + 1",
                                            "big + 1L",
                                            "c",
                                            "(unsigned char)c",
                                            "c == 255",
                                            "i == N",
                                            "hidden",
                                            "R-1",
                                            "+i",
                                            "i ? 7 : 8",
                                            "none ? none->x : -1",
                                            "none && none->x",
                                            "(i, 4)",
                                            "~v",
                                            "grid[1][2]",
                                            "**grid",
                                            "*(*(grid + 1) + 1)",
                                            "sizeof a",
                                            "sizeof(Point)",
                                            "sizeof row",
                                            "sizeof grid[0]",
                                            "((struct point *)(void *)q - 1)->y",
                                            "f == twice",
                                            "*f == &twice",
                                            "both.low",
                                            "both.half",
                                            "!both.low",
                                            "(_Bool)q",
                                            "'a' - ~0",
                                            "010"};
    std::string program = declarations;
    for (const std::string& text : texts)
        program += fmt::format("long result{} = (long)({});", &text - texts.data(), text);
    const WatchedRun run(program + "\nreturn 0; }", line_after_declarations + 1);
    for (const std::string& text : texts) {
        INFO(text);
        CHECK(run.value(text) == run.value(fmt::format("result{}", &text - texts.data())));
    }
    CHECK(run.value("q - p") == "2");
    CHECK(run.value("u > 0") == "1");
    CHECK(run.value("hidden") == "9");
    CHECK(run.value("p == 1 && q > 6 && none == NULL && S[2] == 2 && R1 == p") == "1");
    CHECK(run.shown("*(p + 1)") == "{x = 4, y = 5, z = 6}");
    CHECK(run.shown("grid[1]") == "{4, 5, 6}");
    CHECK(run.shown("both.half") == "257");
}

TEST_CASE("a watch that makes no sense says why") {
    const WatchedRun run(std::string(declarations) + "return 0; }", line_after_declarations);
    const std::pair<const char*, const char*> cases[] = {
        {"none->x", "it goes through a null pointer"},
        {"none->z", "it goes through a null pointer"},
        {"none[1].x", "it goes through a null pointer"},
        {"1 / (i - 3)", "it divides by zero"},
        {"i = 1", "'=' would assign; compare with '=='"},
        {"i++", "this would change a variable"},
        {"i += 1", "this would change a variable"},
        {"twice(1)", "a function cannot be called from here"},
        {"\"a\"[0]", "a literal would need memory; compare its elements one by one"},
        {"nope", "there is no variable 'nope' here"},
        {"n", "there is no variable 'n' here"},
        {"R99", "the program has no register 'R99'"},
        {"&i", "'i' lives in a register, so it has no address"},
        {"(1", "expected ')', found the end"},
        {"", "expected an expression, found the end"},
        {"1 2", "expected an operator, found '2'"},
        {"p->w", "'struct point' has no member 'w'"},
        {"p.x", "'struct point *' is a pointer; write '->'"},
        {"p * 2", "'*' cannot combine 'struct point *' and 'int'"},
        {"S[-1]", "there is no cell at address -1"}};
    for (const auto& [text, wanted] : cases) CHECK(run.value(text) == wanted);
    CHECK(run.value(std::string(5000, '(')) == "this is longer than the limit of 200 characters");
}

TEST_CASE("constant expressions have the values that the code computes") {
    const char* types[] = {"int", "unsigned", "long", "unsigned long"};
    const char* numbers[] = {"0", "1", "-1", "7", "33", "-2147483647 - 1", "0x8000000000000000"};
    for (const char* op :
         {"*", "/", "%", "+", "-", "<<", ">>", "<", ">", "<=", ">=", "==", "!=", "&", "^", "|"}) {
        // The program gives the number of the first line on which the two differ.
        std::string program = "int main(void) {\n";
        for (const char* type : types) {
            for (const char* left : numbers) {
                for (const char* right : numbers) {
                    const std::string divisor =
                        *op == '/' || *op == '%' ? fmt::format("({}) | 1", right) : right;
                    program += fmt::format(
                        "{{ static long known = ({0})({1}) {2} ({0})({3}); {0} x = ({0})({1}), y = "
                        "({0})({3});"
                        "if (known != (long)(x {2} y)) return __LINE__; }}\n",
                        type, left, op, divisor);
                }
            }
        }
        DebugRun run(compilation_of(program + "}", Language::c));
        run.move(Stride::run);
        run.finish();
        INFO(std::string(op));
        CHECK(run.state() == RunState::ended);
        CHECK(run.machine().registers[0] == 0);
    }
}

TEST_CASE("watches know floating point, bit-fields and the rows of variable-length arrays") {
    const WatchedRun run(R"(struct { int small : 3; float real; } s = {-2, 0.1f};
int main(void) { int n = 2; double x = 2.5, grid[n][n + 1];
    for (int i = 0; i < 6; i++) grid[i / 3][i % 3] = i + 0.5;
    return x; })",
                         4);
    CHECK(run.value("x > 2 && x < 2.6") == "1");
    CHECK(run.value("(int)(x * 3) + s.small") == "5");
    CHECK(run.value("s.real == 0.1") == "0");
    CHECK(run.value("s.real == 0.1f") == "1");
    CHECK(run.value("grid[1][2] == 5.5") == "1");
    CHECK(run.shown("x") == "2.5");
    CHECK(run.shown("s") == "{small = -2, real = 0.1}");
    CHECK(run.shown("grid[1][0]") == "3.5");
}
