// The templates of `switch`: jump tables, and a comparison tree where the cases lie far apart.

#include <utility>

#include "compiler/codegen/generator.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::compiler {
namespace {

// So many values may be missing between two cases of one table.
constexpr Bits max_gap = 3;

Cell value_of(const StatementLabel* label) {
    return label->value.integer();
}

// The subtraction is unsigned, so that it cannot overflow for cases at the two ends of a long.
bool are_near(const StatementLabel* lower, const StatementLabel* higher) {
    return static_cast<Bits>(value_of(higher)) - static_cast<Bits>(value_of(lower)) <= max_gap + 1;
}

bool ends_with_jump(const Statement& statement) {
    if (const auto* labelled = if_is<Labelled>(&statement)) return ends_with_jump(*labelled->body);
    const auto* block = if_is<Block>(&statement);
    if (block != nullptr && !block->statements.empty()) return ends_with_jump(*block->statements.back());
    return statement.kind == Statement::Kind::jump;
}

}  // namespace

using debug::Template;

// Cuts the cases, which are sorted by value, wherever two of them lie far apart.
std::vector<Generator::CaseRun> Generator::runs_of(Cases cases) {
    std::vector<CaseRun> runs;
    std::size_t first = 0;
    for (std::size_t end = 1; end <= cases.size(); ++end) {
        if (end < cases.size() && are_near(cases[end - 1], cases[end])) continue;
        runs.push_back({.cases = cases.subspan(first, end - first)});
        first = end;
    }
    return runs;
}

// switch (e) { case l: s0 … default: sk }
//     code_R^i e; check^i l u B; A0: code^i s0; jump C … Ak: code^i sk; jump C; B: jump A0 … jump Ak; C:
// Each `jump C` is a break.
void Generator::switch_statement(Register i, const Switch& node) {
    const Applying applying(out_, Template::switch_cases, i, node.span);
    out_.attribute_to(node.head);
    out_.mark_statement(node.head);

    std::vector<CaseRun> runs = runs_of(node.cases);
    // With one table, a case's label is numbered by its place in the table, as on the slides. With several
    // runs the cases are simply counted. The default comes after the last.
    const std::string letter = out_.next_letter();
    Cell number = -1;
    for (const StatementLabel* label : node.cases) {
        number = runs.size() == 1 ? value_of(label) - value_of(node.cases[0]) : number + 1;
        // The values of a range share the label of its first.
        const Label target = label->written != nullptr
                                 ? labels_.at(label->written)
                                 : out_.builder.new_label(letter + std::to_string(number));
        labels_[label] = target;
    }
    bool has_table = false;
    for (CaseRun& run : runs) {
        if (run.cases.size() > 1 || runs.size() == 1) run.table = out_.new_label();
        has_table = has_table || run.table.exists();
    }
    const Label end = out_.new_label();
    Label otherwise = end;
    if (node.default_case != nullptr) {
        otherwise = labels_[node.default_case] = out_.builder.new_label(letter + std::to_string(number + 1));
    }

    code_R(i, *node.selector);
    choose(i, node, runs, otherwise);
    const Label outer_end = std::exchange(break_label_, end);
    code(i, *node.body);
    break_label_ = outer_end;
    // The tables stand right after the body, and the last case must not run into them.
    if (has_table && !ends_with_jump(*node.body)) out_.jump(end);
    for (const CaseRun& run : runs) {
        if (run.table.exists()) jump_table(run, otherwise);
    }
    out_.place(end);
}

// Several runs   loadc Ri+1 m; le Ri+2 Ri Ri+1; jumpz Ri+2 A; the runs below m; A: the others
// A lone case    loadc Ri+1 c; neq Ri+2 Ri Ri+1; jumpz Ri+2 Ac; jump default
void Generator::choose(Register i, const Switch& node, std::span<const CaseRun> runs, Label otherwise) {
    if (runs.empty()) return out_.jump(otherwise);
    if (runs.size() == 1 && runs[0].table.exists()) return check(i, node, runs[0]);
    if (runs.size() == 1) {
        const StatementLabel* only = runs[0].cases[0];
        out_.loadc(i + 1, value_of(only));
        out_.emit(Opcode::neq, i + 2, i, i + 1);
        out_.jumpz(i + 2, label_of(*only));
        return out_.jump(otherwise);
    }
    const std::size_t half = runs.size() / 2;
    const Label upper_half = out_.new_label();
    out_.loadc(i + 1, value_of(runs[half].cases[0]));
    out_.emit(Opcode::le, i + 2, i, i + 1);
    out_.jumpz(i + 2, upper_half);
    choose(i, node, runs.first(half), otherwise);
    out_.place(upper_half);
    choose(i, node, runs.subspan(half), otherwise);
}

// check^i l u B, with k = u - l
//     loadc Ri+1 l; geq Ri+2 Ri Ri+1; jumpz Ri+2 E;
//     sub Ri Ri Ri+1; loadc Ri+1 k; geq Ri+2 Ri Ri+1; jumpz Ri+2 D;
//     E: loadc Ri k; D: jumpi Ri B
// If l < 0 the subtraction could wrap, so the second line becomes
//     loadc Ri+2 u-1; leq Ri+2 Ri Ri+2; jumpz Ri+2 E; sub Ri Ri Ri+1; jump D;
void Generator::check(Register i, const Switch& node, const CaseRun& run) {
    const Applying applying(out_, Template::check, i, node.head);
    RCMA_ASSERT(run.table.exists(), "only a run with a table is checked");
    const Cell l = value_of(run.cases.front());
    const Cell last = value_of(run.cases.back());
    const Cell k = last - l + 1;
    out_.note_check(l, compute(Opcode::addl, last, 1), run.table);
    const Opcode subtract = node.selector->type->is(BasicType::signed_int) ? Opcode::sub : Opcode::subl;
    const Label inside = out_.new_label();
    const Label outside = out_.new_label();

    out_.loadc(i + 1, l);
    out_.emit(Opcode::geq, i + 2, i, i + 1);
    out_.jumpz(i + 2, outside);
    if (l >= 0) {
        out_.emit(subtract, i, i, i + 1);
        out_.loadc(i + 1, k);
        out_.emit(Opcode::geq, i + 2, i, i + 1);
        out_.jumpz(i + 2, inside);
    } else {
        out_.loadc(i + 2, last);
        out_.emit(Opcode::leq, i + 2, i, i + 2);
        out_.jumpz(i + 2, outside);
        out_.emit(subtract, i, i, i + 1);
        out_.jump(inside);
    }
    out_.place(outside);
    out_.loadc(i, k);
    out_.place(inside);
    out_.emit({Opcode::jumpi, i}, run.table);
}

// B: jump A0 … jump Ak, where a value without a case goes to the default
void Generator::jump_table(const CaseRun& run, Label otherwise) {
    out_.place(run.table);
    const Address start = out_.next_address();
    for (const StatementLabel* label : run.cases) {
        while (out_.next_address() - start < value_of(label) - value_of(run.cases[0])) out_.jump(otherwise);
        out_.jump(label_of(*label));
    }
    out_.jump(otherwise);
}

}  // namespace rcma::compiler
