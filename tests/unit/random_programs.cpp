#include "tests/unit/random_programs.hpp"

#include <fmt/core.h>

#include "vm/fast/rules.hpp"

namespace rcma::testing {
namespace {

class CodeMaker {
public:
    explicit CodeMaker(const Choose& choose) : choose_(choose), groups_(2 + choose(8)) {}

    // The loop around it all makes code run more than once, which the fast engine needs to fuse it.
    std::string make() {
        for (int number = -2; number <= 9; ++number)
            text_ += fmt::format("loadc R{} {}\n", number, 1 + choose_(40));
        text_ += "alloc 30\n";
        for (group_ = 0; group_ < groups_; ++group_) add_group();
        text_ += fmt::format("L{}: {}\n", groups_, choose_(8) == 0 ? "" : "jump L0");
        return text_ + "function: add R0 R-1 R1\nreturn\n";
    }

private:
    std::string constant() {
        constexpr const char* edges[] = {
            "0", "-1", "2147483647", "-2147483648", "4294967296", "-9223372036854775807", "255", "256"};
        return choose_(8) == 0 ? edges[choose_(8)] : std::to_string(1 + choose_(9));
    }

    std::string register_for(int slot) {
        return fmt::format(" R{}",
                           slot != fast::no_slot && choose_(40) != 0 ? base_ + slot : choose_(12) - 2);
    }

    void add_group() {
        text_ += fmt::format("L{}:\n", group_);
        base_ = 1 + choose_(6);
        if (choose_(6) == 0) {
            const Opcode opcode = instruction_table[choose_(static_cast<int>(opcode_count))].opcode;
            return add_instruction({.opcode = opcode});
        }
        for (const fast::Piece& piece : fast::rules()[choose_(static_cast<int>(fast::rules().size()))].pieces)
            add_instruction(piece);
    }

    void add_instruction(fast::Piece piece) {
        const std::string next = fmt::format("N{}", ++instructions_);
        const bool is_tamed = choose_(6) != 0;
        if (piece.opcode == Opcode::call && is_tamed) {
            text_ += "call R10\n";
            text_.insert(0, "loadc R10 function\n");
            return;
        }
        if (piece.opcode == Opcode::ret && is_tamed) {
            // The group so far becomes the body of a function.
            text_.insert(text_.rfind(fmt::format("L{}:\n", group_)),
                         fmt::format("loadc R11 L{}; mark; call R11; jump {}\n", group_, next));
            text_ += fmt::format("return\n{}:\n", next);
            return;
        }
        if (piece.opcode == Opcode::move && piece.j == fast::no_slot && choose_(2) == 0)
            piece.opcode = Opcode::loadc;
        text_ += info(piece.opcode).mnemonic;
        const bool goes_on = piece.opcode == Opcode::jump || piece.kind == fast::Piece::Kind::taken;
        for (const char letter : operand_letters(info(piece.opcode).shape)) {
            if (letter == 'A')
                text_ += goes_on && is_tamed
                             ? " " + next
                             : fmt::format(" L{}+{}", choose_(groups_ + 1), is_tamed ? 0 : choose_(4));
            if (letter == 'c') text_ += " " + constant();
            // These host functions make sense of any argument. The compiled programs test the others.
            if (letter == 'f')
                text_ += std::array{" abs", " sqrt", " toupper", " malloc", " putchar"}[choose_(5)];
            if (letter == 'n') text_ += fmt::format(" {}", 1 + choose_(8));
            if (is_register_letter(letter))
                text_ += register_for(letter == 'i' ? piece.i : letter == 'j' ? piece.j : piece.k);
        }
        text_ += fmt::format("\n{}:\n", next);
    }

    const Choose& choose_;
    int groups_;
    int group_ = 0;
    int base_ = 0;
    int instructions_ = 0;
    std::string text_;
};

// In these, each capital letter stands for one of its own list, chosen anew each time.
struct Choices {
    char letter;
    std::vector<std::string_view> texts;
};

const std::vector<Choices>& c_grammar() {
    static const std::vector<Choices> grammar = {
        {'K', {"0", "1", "2", "3", "7", "11", "255", "100000", "2147483647", "(-5)"}},
        {'V', {"a", "b", "c", "total", "unset", "kept"}},
        {'I',
         {"0", "1", "3", "n % 4", "(n + 1) % 4", "i", "i", "(E & 3)", "(n == L ? 4 : 2)",
          "(n == L ? -1 : 0)"}},
        {'L', {"3", "5", "8", "13", "21"}},
        {'P', {"p", "q", "global", "local", "block", "grid[I]", "node->cells", "pairs[I].cells", "(&kept)"}},
        {'M', {"P[I]", "P[I]", "*P", "node->key", "pairs[I].key", "pair.key", "text[I]", "node->next->key"}},
        {'R',
         {"x", "y", "0.5", "1e10", "E", "reals[I]", "R * R", "R / R", "R - R", "(-(R))", "half(R)", "sqrt(R)",
          "pow(R, R)"}},
        {'O', {"+", "-", "*", "&", "^", "<", ">=", "==", "!=", "&&", "||", "/", "%", ">>"}},
        {'E',
         {"V",
          "V",
          "V",
          "K",
          "K",
          "n",
          "M",
          "M",
          "(E O E)",
          "(E O E)",
          "(E / (K + 1))",
          "(E % 7)",
          "(-(E))",
          "!E",
          "(E ? E : E)",
          "(char)E",
          "(int)(R)",
          "(R < R)",
          "sum(P, I)",
          "twice(E)",
          "maybe(E)",
          "pick[n & 1](E)",
          "depth(I)",
          "(int)strlen(text)",
          "abs(E)",
          "errno",
          "(int)((long)E * E)",
          "(int)((unsigned)E + E)",
          "(P < P)"}},
        {'S',
         {"V = E;",
          "V = E;",
          "V += E;",
          "V++;",
          "M = E;",
          "M = E;",
          "M -= E;",
          "p = P;",
          "q = P + I;",
          "q = p - 1; q++;",
          "x = R;",
          "y = R;",
          "reals[I] = R;",
          "if (E) S",
          "if (E) { S S } else { S }",
          "if (n == L) { W }",
          "if (n == L) { W }",
          "for (int i = 0; i < 4; i++) { S S }",
          "{ int t; if (E) t = E; S V = t; }",
          "{ int inner[4]; inner[I] = E; p = inner; S }",
          "{ int t = E; q = &t; S q = P; }",
          "switch (E & 3) { int t; case 0: t = E; case 1: V = t; break; case 2: S default: S }",
          "pair = pairs[I];",
          "pairs[I] = made(E);",
          "{ struct node fresh = {0}; pair = fresh; }",
          "{ int sized[I + 2]; sized[I] = E; V = sized[I]; }",
          "maybe(E);",
          "touch(P);",
          "node = node->next;",
          "{ int t = a; a = b; b = t; int *r = p; p = q; q = r; }",
          "free(block); block = malloc(4 * sizeof(int));",
          "node->next = n & 1 ? node : &pair;",
          "if (E) continue;",
          "memset(P, 0, 4 * sizeof(int));"}},
        {'W',
         {"free(block);", "p = gone();", "p = 0;", "text = \"abcd\";", "node->next = 0;",
          "q = (int *)(long)K;", "p = (int *)fopen(\"none\", \"r\");", "pick[0] = depth;", "S"}},
    };
    return grammar;
}

constexpr std::string_view c_frame = R"(#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int global[4], total, grid[4][4];
struct node { int key; int cells[4]; struct node *next; } pairs[4];
int sum(int *cells, int last) { int s = 0; while (last >= 0) s += cells[last--]; return s; }
int twice(int v) { return 2 * v; }
int maybe(int v) { if (v & 1) return v; }
int depth(int v) { int here[2]; here[0] = v & 3; return here[0] == 0 ? 0 : here[0] + depth(here[0] - 1); }
void touch(int *cell) { *cell = 1; }
int *gone(void) { int cells[4] = {1}; int *first = cells; return first; }
struct node made(int key) { struct node one; one.key = key; one.next = pairs; return one; }
int main(void) {
    int a = 1, b = 2, c = 3, unset, kept = 4, i = 1, local[4] = {5, 6}, *p = global, *q = local;
    int *block = calloc(4, sizeof(int)), (*pick[2])(int) = {twice, twice};
    struct node pair = {0}, *node = calloc(1, sizeof *node);
    char letters[5] = "word", *text = letters;
    node->next = pair.next = node;
)";

// Deep down, only the first choices are taken, which soon come to an end.
std::string expanded(std::string_view text, const Choose& choose, int depth, bool has_reals) {
    std::string result;
    for (const char letter : text) {
        const auto is_it = [&](const Choices& each) { return each.letter == letter; };
        const auto found = std::find_if(c_grammar().begin(), c_grammar().end(), is_it);
        if (found == c_grammar().end()) {
            result += letter;
            continue;
        }
        std::string_view chosen = found->texts[choose(depth < 5 ? static_cast<int>(found->texts.size()) : 3)];
        if (!has_reals && chosen.find('R') != std::string_view::npos) chosen = found->texts[0];
        result += expanded(chosen, choose, depth + 1, has_reals);
    }
    return result;
}

}  // namespace

std::string random_assembly(const Choose& choose) {
    return CodeMaker(choose).make();
}

// A program without floating point is run without following the kinds of its numbers, so both must occur.
std::string random_c(const Choose& choose) {
    const bool has_reals = choose(3) == 0;
    std::string text(c_frame);
    if (has_reals) {
        text.insert(0, "float half(float v) { return v / 2; }\n");
        text += "double x = 1.5, reals[4] = {2}; float y = 3;\n";
    }
    text += "for (int n = 0; ; n++) {\n";
    for (int count = 2 + choose(8); count > 0; --count) text += expanded("S\n", choose, 0, has_reals);
    return text + "}\n}\n";
}

Program damaged(Program program, const Choose& choose) {
    for (int count = 1 + choose(program.size() / 40 + 1); count > 0; --count) {
        Instruction& ir = program.code[choose(program.size())];
        const std::string_view letters = operand_letters(info(ir.opcode).shape);
        if (letters.empty()) continue;
        const char letter = letters[choose(static_cast<int>(letters.size()))];
        if (letter == 'A') ir.constant = choose(program.size());
        if (letter == 'c') ir.constant += choose(7) - 3;
        if (is_register_letter(letter)) {
            Register& number = register_operand(ir, letter);
            number = std::clamp(number + choose(5) - 2, program.lowest_register, program.highest_register);
        }
    }
    return program;
}

}  // namespace rcma::testing
