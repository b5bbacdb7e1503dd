// The templates of statements. Each finds the stack empty, and leaves it so.
//
// `c(T, F)` is the code of a condition, as conditions.cpp makes it. Only jumping code has the label True.
// Without it, `c(True, F); True:` is just `c; ifeq F`.

#include <utility>

#include "compiler/jvm/generator.hpp"
#include "compiler/semantics/int_subset.hpp"

namespace rcma::jvm {
namespace {

// A table takes four bytes for each value in its range, and a list eight for each case. A table is faster,
// so it may be a little larger.
bool suits_a_table(const std::vector<Case>& cases) {
    return !cases.empty() && std::int64_t{cases.back().value} - cases.front().value < 3 * std::ssize(cases);
}

std::vector<Case> with_gaps_filled(const std::vector<Case>& cases, Label otherwise) {
    std::vector<Case> table;
    for (const Case& each : cases) {
        while (!table.empty() && table.back().value + 1 < each.value)
            table.push_back({table.back().value + 1, otherwise});
        table.push_back(each);
    }
    return table;
}

}  // namespace

void Generator::statement(const Statement& node) {
    switch (node.kind) {
    case Statement::Kind::expression: {
        const auto& written = as<compiler::ExpressionStatement>(node);
        return written.has_semicolon ? effect(*written.expression) : value(*written.expression);
    }
    case Statement::Kind::print: return print_statement(as<compiler::Print>(node));
    case Statement::Kind::declaration: return declaration(as<compiler::Declaration>(node));
    case Statement::Kind::block:
        for (const Statement* inner : as<compiler::Block>(node).statements) statement(*inner);
        return;
    case Statement::Kind::if_else: return if_statement(as<compiler::If>(node));
    case Statement::Kind::loop: return loop(as<compiler::Loop>(node));
    case Statement::Kind::switch_cases: return switch_statement(as<compiler::Switch>(node));
    case Statement::Kind::labelled:
        for (const compiler::StatementLabel& label : as<compiler::Labelled>(node).labels)
            place(needed(statement_labels_[&label]), label.span);
        return statement(*as<compiler::Labelled>(node).body);
    case Statement::Kind::jump: return jump_statement(as<compiler::Jump>(node));
    case Statement::Kind::empty:
    case Statement::Kind::static_assertion: return;
    case Statement::Kind::function: RCMA_UNREACHABLE("functions do not nest");
    }
}

// print(e);   getstatic System.out; e; invokevirtual println
void Generator::print_statement(const compiler::Print& node) {
    emit(Opcode::getstatic, node.span, "java/lang/System/out Ljava/io/PrintStream;");
    value(*node.expression);
    emit(Opcode::invokevirtual, node.span, "java/io/PrintStream/println(I)V").stack_change = -2;
}

// int x = e;   e; store x
void Generator::declaration(const compiler::Declaration& node) {
    for (const compiler::Declarator& declarator : node.declarators) {
        if (!assigns_when_reached(declarator)) continue;
        const Span span = node.declarators.size() == 1 ? node.span : declarator.span;
        if (const Expression* initial = initial_expression(*declarator.symbol)) {
            value(*initial);
        } else {
            emit(Opcode::iconst_0, span);
        }
        store(*declarator.symbol, span);
    }
}

// if (c) s else t   c(True, Else); True: s; goto End; Else: t; End:
// The goto is there also without an else, unless the code falls through.
// A chain of `else if` can be long, so this loops where the template recurses.
void Generator::if_statement(const compiler::If& first) {
    std::vector<std::pair<Target, Span>> ends;
    const Statement* rest = &first;
    for (const compiler::If* node = &first; node != nullptr; node = if_is<compiler::If>(rest)) {
        rest = node->if_false;
        const Target then = label_for_what_follows();
        const Label otherwise = labels_.fresh();
        const Target end =
            rest != nullptr || !options_.falls_through ? Target(labels_.fresh()) : std::nullopt;
        condition(*node->condition, {then, otherwise});
        place(then, node->head);
        statement(*node->if_true);
        if (end) emit(Opcode::go_to, node->head, *end);
        place(otherwise, node->head);
        ends.emplace_back(end, node->head);
    }
    if (rest != nullptr) statement(*rest);
    for (; !ends.empty(); ends.pop_back()) place(ends.back().first, ends.back().second);
}

// for (s1; c; e) s   s1, and then as `while (c) { s e; }`
void Generator::loop(const compiler::Loop& node) {
    if (node.start != nullptr) statement(*node.start);
    const bool tests_at_bottom = options_.tests_at_bottom && node.condition != nullptr;
    if (tests_at_bottom || node.form == compiler::Loop::Form::do_loop) return loop_with_test_at_bottom(node);
    loop_with_test_at_top(node);
}

// while (c) s   Start: c(True, End); True: s; goto Start; End:
void Generator::loop_with_test_at_top(const compiler::Loop& node) {
    const Label start = labels_.fresh();
    Target end = labels_.fresh();
    place(start, node.head);
    if (node.condition != nullptr) {
        const Target body = label_for_what_follows();
        condition(*node.condition, {body, end});
        place(body, node.head);
    }
    loop_body(node, end, start);
    emit(Opcode::go_to, node.head, start);
    place(end, node.head);
}

// while (c) s       goto Test; Body: s; Test: c(Body, End); End:
// do s while (c);   the same without the goto
void Generator::loop_with_test_at_bottom(const compiler::Loop& node) {
    const Label body = labels_.fresh();
    const Target test = node.form != compiler::Loop::Form::do_loop ? Target(labels_.fresh()) : std::nullopt;
    const Target after_test = label_for_what_follows();
    Target end = after_test;
    if (test) emit(Opcode::go_to, node.head, *test);
    place(body, node.head);
    loop_body(node, end, test);
    place(test, node.head);
    condition(*node.condition, {body, after_test});
    place(end, node.head);
}

// The body, and the step of a `for`. `break` leads to `end`, and `continue` to `test` unless there is a step.
void Generator::loop_body(const compiler::Loop& node, Target& end, Target test) {
    const bool continues_at_test = test && node.step == nullptr;
    Target next = continues_at_test ? test : std::nullopt;
    Target* outer_end = std::exchange(break_label_, &end);
    Target* outer_next = std::exchange(continue_label_, &next);
    statement(*node.body);
    break_label_ = outer_end;
    continue_label_ = outer_next;
    if (!continues_at_test) place(next, node.head);
    if (node.step != nullptr) effect(*node.step);
}

// switch (e) s   e; tableswitch or lookupswitch, with a label for each case; s; End:
void Generator::switch_statement(const compiler::Switch& node) {
    std::vector<Case> cases;
    for (const compiler::StatementLabel* label : node.cases) {
        const compiler::StatementLabel* written = label->written != nullptr ? label->written : label;
        cases.push_back({int_of(label->value), needed(statement_labels_[written])});
    }
    Target end;
    const Label otherwise = needed(node.default_case != nullptr ? statement_labels_[node.default_case] : end);
    const bool has_table = suits_a_table(cases);

    value(*node.selector);
    emit(has_table ? Opcode::tableswitch : Opcode::lookupswitch, node.head, otherwise);
    method_.code.back().cases = has_table ? with_gaps_filled(cases, otherwise) : cases;
    Target* outer_end = std::exchange(break_label_, &end);
    statement(*node.body);
    break_label_ = outer_end;
    place(end, node.head);
}

// break;  continue;  goto l;   goto L
void Generator::jump_statement(const compiler::Jump& node) {
    using Form = compiler::Jump::Form;
    switch (node.form) {
    case Form::return_jump: return return_statement(node);
    case Form::goto_jump: return emit(Opcode::go_to, node.span, needed(statement_labels_[node.target]));
    case Form::break_jump: return emit(Opcode::go_to, node.span, needed(*break_label_));
    case Form::continue_jump: return emit(Opcode::go_to, node.span, needed(*continue_label_));
    }
}

}  // namespace rcma::jvm
