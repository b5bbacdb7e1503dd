#include "tests/unit/tangled_programs.hpp"

#include <fmt/core.h>

#include <utility>

namespace rcma::testing {
namespace {

constexpr int function_count = 3;
constexpr int label_count = 3;

class Tangler {
public:
    explicit Tangler(const Choose& choose) : choose_(choose) {}

    // Each loop, goto and call burns fuel, which is what ends the program.
    std::string program() {
        std::string text = "int fuel = 150, shared = 3, table[4] = {1, 2, 3, 4};\n";
        for (int number = 0; number < function_count; ++number) text += function(number);
        return text + "print(f0(1, 2, 3)); print(f1(0, -5, 8)); print(f2(7, 7, 0)); print(shared);\n";
    }

private:
    std::string pick(std::initializer_list<std::string> choices) {
        return choices.begin()[choose_(static_cast<int>(choices.size()))];
    }

    std::string constant() {
        return choose_(10) == 0
                   ? pick({"2147483647", "(-2147483647 - 1)", "255", "4294967296L", "8u", "1024"})
                   : pick({"0", "0", "1", "1", "2", "3", "4", "(-1)"});
    }

    std::string variable() { return variables_[choose_(static_cast<int>(variables_.size()))]; }

    std::string place() {
        if (choose_(6) > 0) return variable();
        return pick({"shared", "table[2]", "cells[1]", "cells[0]", "table[" + variable() + " & 3]"});
    }

    std::string condition(int depth) {
        if (depth <= 0) return choose_(4) == 0 ? constant() : place();
        switch (choose_(7)) {
        case 0:
        case 1: return "(" + condition(depth - 1) + pick({" && ", " || "}) + condition(depth - 1) + ")";
        case 2: return "!" + condition(depth - 1);
        case 3: return expression(depth - 1);
        default:
            return "(" + expression(depth - 2) + pick({" < ", " <= ", " > ", " >= ", " == ", " != "}) +
                   expression(depth - 2) + ")";
        }
    }

    std::string call(int depth) {
        const std::string callee =
            choose_(5) == 0 ? "(" + variable() + " ? f0 : f1)" : fmt::format("f{}", choose_(function_count));
        return callee + "(" + expression(depth) + ", " + expression(depth) + ", " + expression(depth) + ")";
    }

    std::string expression(int depth) {
        if (depth <= 0) return choose_(3) == 0 ? constant() : place();
        const std::string left = expression(depth - 1 - choose_(2));
        switch (choose_(14)) {
        case 0: return "(" + condition(depth - 1) + " ? " + left + " : " + expression(depth - 1) + ")";
        case 1: return condition(depth);
        case 2: return "(" + place() + pick({" = ", " += ", " *= "}) + left + ")";
        case 3: return "(" + place() + pick({"++", "--"}) + ")";
        case 4: return call(depth - 2);
        case 5: return "(" + pick({"(char)", "(unsigned)", "(long)", "(_Bool)", "-", "~"}) + left + ")";
        case 6:
            return "(" + left + pick({" / ", " % "}) +
                   (choose_(30) == 0 ? place() : pick({"1", "4", "3", "8u"})) + ")";
        case 7: return "(" + left + ", " + expression(depth - 1) + ")";
        case 8: return "abs(" + left + " % 100)";
        default:
            return "(" + left + pick({" + ", " - ", " * ", " & ", " | ", " ^ "}) + expression(depth - 1) +
                   ")";
        }
    }

    std::string loop(int depth) {
        const bool was_in_loop = std::exchange(is_in_loop_, true);
        const std::string body = block(depth - 1);
        is_in_loop_ = was_in_loop;
        const std::string test = pick({"fuel-- > 0 && " + condition(2), condition(1) + " && --fuel > 0"});
        const std::string counter = variable();
        return pick({"while (" + test + ")\n" + body, "do " + body + " while (" + test + ");",
                     fmt::format("for ({0} = 0; fuel-- > 0 && {0} < 3; {0}++)\n{1}", counter, body),
                     "for (;;) { if (fuel-- <= 0) break;\n" + body + "}"});
    }

    std::string switch_statement(int depth) {
        const std::string selector =
            pick({variable(), variable() + " & 3", expression(2), variable() + " % 3u"});
        std::string text = "switch (" + selector + ") {\n";
        int value = choose_(2) == 0 ? 0 : choose_(5) - 3;
        for (int count = 1 + choose_(5); count > 0; --count, value += choose_(4) == 0 ? 7 : 1)
            text +=
                fmt::format("case {}: {} {}\n", value, statement(depth - 1), pick({"break;", "break;", ""}));
        return text + pick({"", "default: " + statement(0)}) + "}";
    }

    std::string statement(int depth) {
        switch (choose_(depth > 0 ? 16 : 10)) {
        case 0:
        case 1: return variable() + " = " + variable() + ";";
        case 2: return variable() + " = " + constant() + ";";
        case 3:
        case 4: return "print(" + pick({variable(), expression(2)}) + ");";
        case 5: return pick({expression(2) + ";", ";"});
        case 6: {
            const std::string jump =
                pick({is_in_loop_ ? "break;" : ";", is_in_loop_ ? "continue;" : ";",
                      "return " + expression(1) + ";",
                      fmt::format("{{ if (fuel-- > 0) goto l{}; }}", choose_(label_count))});
            return choose_(6) == 0 ? jump : "if (" + condition(1) + ") " + jump;
        }
        case 10:
        case 11:
            return "if (" + condition(3) + ")\n" + block(depth - 1) + pick({"", " else " + block(depth - 1)});
        case 12:
        case 13: return loop(depth);
        case 14: return switch_statement(depth);
        case 15: return block(depth - 1);
        default: return place() + " = " + expression(2) + ";";
        }
    }

    std::string block(int depth) {
        std::string text = "{\n";
        const bool declares = choose_(3) == 0;
        if (declares) {
            const std::string name = fmt::format("v{}", variables_.size());
            text += pick({"int ", "int ", "long "}) + name + " = " + expression(1) + ";\n";
            variables_.push_back(name);
        }
        for (int count = choose_(4); count > 0; --count) text += statement(depth) + "\n";
        if (declares) variables_.pop_back();
        return text + "}";
    }

    std::string function(int number) {
        variables_ = {"a", "b", "c", "x", "y"};
        std::string text =
            fmt::format("int f{}(int a, int b, int c) {{\nif (fuel-- <= 0) return b;\n", number);
        text += "int cells[2] = {a, 1};\nint x = " + constant() + ";\n";
        text += pick({"int", "int", "unsigned", "char"}) + " y = " + pick({"a", "c", "2"}) + ";\n";
        for (int label = 0; label < label_count; ++label)
            text += fmt::format("l{}: {}\n{}\n", label, statement(3), statement(2));
        return text + "return " + expression(2) + ";\n}\n";
    }

    const Choose& choose_;
    std::vector<std::string> variables_;
    bool is_in_loop_ = false;
};

}  // namespace

std::string tangled_program(const Choose& choose) {
    return Tangler(choose).program();
}

}  // namespace rcma::testing
