// Exercises about the R-CMa. Their patterns make sure that each needs the ideas of its size.

#include <fmt/core.h>

#include "course/machine.hpp"
#include "course/text_pattern.hpp"

namespace rcma::course {
namespace {

using Patterns = std::vector<std::string>;

const Patterns small_numbers{"2", "3", "4", "5", "6", "7", "8", "9"};

// Each has an operation as a right operand, which takes a third register.
const Patterns assignments{
    "$x = $y $A $z * ($x $A $K)",       "$x = ($y $A $K) * ($z $A $x)", "$x = -$y $A $z $M $K",
    "$x = $K * $y $A ($z $A $x) $M $K", "$x = $y * ($z = $x $A $K)",    "$x = $y $A $K $C $z * $x",
};

const Patterns branches_and_loops{
    "if ($x $C $y)\n    $z = $E;\nelse\n    $y = $F;",
    "if ($x $A $K $C $y) {\n    $z = $E;\n    $x = $z;\n}",
    "while ($x < $y) {\n    $z = $z $A $x * $K;\n    $x = $x + $K;\n}",
    "while ($x > $K) {\n    $y = $E;\n    $x = $x / $K;\n}",
    "for ($x = 0; $x < $y; $x = $x + $K)\n    $z = $z $A $x;",
    "while ($x > $y)\n    if ($z $C $K)\n        $x = $x - $K;\n    else\n        $y = $y + $z;",
};

const Patterns calls_and_memory{
    "while ($x < $y) {\n    $z = $z $A $f($x, $y $A $K);\n    $x = $x + $K;\n}",
    "if ($f($x) $C $y)\n    $z = $E;\nelse\n    $z = $y * $f($z $A $K);",
    "$x = $y $A $f($z * $K, g($x $A $K));",
    "int v[$n];\nfor ($x = 0; $x < $n; $x = $x + 1)\n    v[$x] = $y $A $z * $x;\n$z = v[1];",
    "int v[$n];\nv[0] = $x $M $K;\nv[1] = $f(v[0], $y);\n$z = v[1] $A $x;",
    "int v[$n];\nint *p = &v[1];\n*p = $x $A $K;\nif (*p $C $y)\n    $z = $z * *p;",
};

lab::Exercise translation_exercise(lab::Dice& dice, lab::ExerciseSize size) {
    Patterns names =
        dice.one_of<Patterns>({{"x", "y", "z"}, {"a", "b", "c"}, {"k", "m", "n"}, {"r", "s", "t"}});
    std::vector<int> registers{1, 2, 3};
    dice.shuffle(registers);
    std::string settings = fmt::format("%env {}={}, {}={}, {}={}\n", names[0], registers[0], names[1],
                                       registers[1], names[2], registers[2]);
    const int first = dice.one_in(4) ? 5 : 4;
    dice.shuffle(names);
    const PatternRules rules{
        {'x', {names[0]}},
        {'y', {names[1]}},
        {'z', {names[2]}},
        {'f', {"f", "h"}},
        {'n', {"3", "4", "5"}},
        {'K', small_numbers},
        {'A', {"+", "-"}},
        {'M', {"*", "/", "%"}},
        {'C', {"<", ">", "<=", ">=", "=="}},
        {'E', {"$x $A $z * $K", "$y * ($z $A $K)", "$z $A $y $M $K"}},
        {'F', {"$x $A $z", "-$z", "$z $M $K"}},
    };
    const std::string pattern =
        dice.one_of(lab::by_size(size, assignments, branches_and_loops, calls_and_memory));
    // A pointer that the text declares takes a register, so i would not be what the line says.
    if (pattern.find("int *") == std::string::npos) settings += fmt::format("%first {}\n", first);
    return {"translation", settings + filled_pattern(pattern, rules, dice) + "\n", "translation"};
}

// A part of an expression waits in a register while a second function runs.
const Patterns chains_of_calls{
    R"(int $g(int c) {
    %stop
    return c * $K;
}

int $f(int a, int b) {
    return $W $A $g(a $A b);
}

int main() {
    int $x = $K;
    return $f($x + $K, $K);
}
)",
    R"(int $g(int c) {
    %stop visit 2
    return c + $K;
}

int $f(int a) {
    int b = $g(a);
    return $W $A $g(b);
}

int main() {
    int $x = $K;
    return $f($x * 2);
}
)",
};

const Patterns recursions{
    R"(int $f(int a, int b) {
    if (a == 0) {
        %stop
        return b;
    }
    return $W $A $f(a - 1, b + $K);
}

int main() {
    int $x = $K;
    return $f(2, $x);
}
)",
    R"(int $f(int a) {
    int b;
    %stop visit 3
    if (a < 1)
        return $K;
    b = (a + $K) * $f(a - $D);
    return b;
}

int main() {
    int $x = $K;
    return $x $A $f($x + 4);
}
)",
    R"(int $f(int a) {
    if (a < 2) {
        %stop visit 2
        return a + $K;
    }
    return $f(a - 1) $A $f(a - 2);
}

int main() {
    int $x = $K, $y = $K;
    return $x * $y $A $f(3);
}
)",
};

const Patterns pointers_into_frames{
    R"(int $f(int *p, int n) {
    if (n == 0) {
        %stop
        return 0;
    }
    *p = *p $A n;
    return *p + $f(p + 1, n - 1);
}

int main() {
    int v[3];
    int $x = $K;
    v[0] = $K;
    v[1] = $x + $K;
    return $x * $f(v, 2);
}
)",
    R"(void $f(int *p, int n) {
    int $y = *p + $K;
    *p = *p * n;
    %stop visit 3
    if (n > 1)
        $f(&$y, n - 1);
}

int main() {
    int $x = $K, n = $N;
    $f(&$x, n);
    return $x;
}
)",
    R"(int $g(int *q) {
    *q = *q + $K;
    %stop visit 2
    return *q;
}

int $f(int *p, int n) {
    int w[2];
    w[0] = $g(p) $A n;
    return w[0] * $g(p + n);
}

int main() {
    int v[3] = {$K, $K, $K};
    int $x = $D;
    return v[2] $A $f(v, $x);
}
)",
};

lab::Exercise stack_exercise(lab::Dice& dice, lab::ExerciseSize size) {
    const PatternRules rules{
        {'f', {"f", "h"}}, {'g', {"g", "k"}},    {'x', {"x", "s"}},
        {'y', {"y", "t"}}, {'K', small_numbers}, {'D', {"1", "2"}},
        {'N', {"3", "4"}}, {'A', {"+", "-"}},    {'W', {"a * $K", "a * b", "b * $K"}},
    };
    const std::string pattern =
        dice.one_of(lab::by_size(size, chains_of_calls, recursions, pointers_into_frames));
    return {"stack", filled_pattern(pattern, rules, dice), "stack"};
}

}  // namespace

lab::ExerciseKinds machine_exercises() {
    return {{"translation", "Translation to R-CMa code", "R-CMa", translation_exercise},
            {"stack", "Drawing the stack", "R-CMa", stack_exercise}};
}

}  // namespace rcma::course
