// code^i s: the templates of statements.

#include <fmt/core.h>

#include <utility>

#include "compiler/codegen/generator.hpp"

namespace rcma::compiler {

using debug::Template;

void Generator::code(Register i, const Statement& node) {
    switch (node.kind) {
    case Statement::Kind::expression: return expression_statement(i, as<ExpressionStatement>(node));
    case Statement::Kind::print: return print_statement(i, as<Print>(node));
    case Statement::Kind::declaration: return declaration(i, as<Declaration>(node));
    case Statement::Kind::block: return block(i, as<Block>(node));
    case Statement::Kind::if_else: return if_statement(i, as<If>(node));
    case Statement::Kind::switch_cases: return switch_statement(i, as<Switch>(node));
    case Statement::Kind::labelled: return labelled(i, as<Labelled>(node));
    case Statement::Kind::jump: return jump_statement(i, as<Jump>(node));
    case Statement::Kind::loop: return loop(i, as<Loop>(node));
    case Statement::Kind::empty:
    case Statement::Kind::static_assertion: return;
    case Statement::Kind::function: RCMA_UNREACHABLE("functions do not nest");
    }
}

void Generator::loop(Register i, const Loop& node) {
    switch (node.form) {
    case Loop::Form::while_loop: return while_loop(i, node);
    case Loop::Form::do_loop: return do_loop(i, node);
    case Loop::Form::for_loop: return for_loop(i, node);
    }
}

// e;   code_R^i e
void Generator::expression_statement(Register i, const ExpressionStatement& node) {
    out_.mark_statement(node.span);
    if (!node.has_semicolon) return code_R(i, *node.expression);
    const Applying applying(out_, Template::expression_statement, i, node.span);
    code_R(i, *node.expression);
}

// print(e);   code_R^i e; print Ri
void Generator::print_statement(Register i, const Print& node) {
    const Applying applying(out_, Template::print, i, node.span);
    out_.mark_statement(node.span);
    code_R(i, *node.expression);
    out_.emit(Opcode::print, i);
}

// { s1 … sn }   code^i s1 … code^i sn
void Generator::block(Register i, const Block& node) {
    const Applying applying(out_, Template::block, i, node.span);
    debug_.begin_block();
    for (const Statement* statement : node.statements) code(i, *statement);
    out_.attribute_to(node.closing_brace());
    release_arrays(node.released_array);
    debug_.end_block();
}

// if (c) s          code_R^i c; jumpz Ri A; code^i s; A:
// if (c) s else t   code_R^i c; jumpz Ri A; code^i s; jump B; A: code^i t; B:
// A chain of `else if` can be long, so this loops where the template recurses.
void Generator::if_statement(Register i, const If& first) {
    std::vector<Label> ends;
    const Statement* rest = &first;
    for (const If* node = &first; node != nullptr; node = if_is<If>(rest)) {
        rest = node->if_false;
        out_.begin(rest != nullptr ? Template::if_else : Template::if_then, i, node->span);
        out_.attribute_to(node->head);
        out_.mark_statement(node->head);
        const Label otherwise = out_.new_label();
        ends.push_back(rest != nullptr ? out_.new_label() : otherwise);
        code_R(i, *node->condition);
        out_.jumpz(i, otherwise);
        code(i, *node->if_true);
        if (rest == nullptr) break;
        out_.jump(ends.back());
        out_.place(otherwise);
    }
    if (rest != nullptr) code(i, *rest);
    for (; !ends.empty(); ends.pop_back()) {
        out_.place(ends.back());
        out_.end();
    }
}

// while (c) s   A: code_R^i c; jumpz Ri B; code^i s; jump A; B:
void Generator::while_loop(Register i, const Loop& node) {
    const Applying applying(out_, Template::while_loop, i, node.span);
    out_.attribute_to(node.head);
    Label start = out_.new_label();
    const Label end = out_.new_label();
    out_.place(start);
    out_.mark_iteration(node.head);
    code_R(i, *node.condition);
    out_.jumpz(i, end);
    loop_body(i, node, end, start);
    out_.jump(start);
    out_.place(end);
}

// do s while (c);   A: code^i s; code_R^i c; jumpz Ri B; jump A; B:
void Generator::do_loop(Register i, const Loop& node) {
    const Applying applying(out_, Template::do_loop, i, node.span);
    out_.attribute_to(node.head);
    const Label start = out_.new_label();
    const Label end = out_.new_label();
    Label next;
    out_.place(start);
    loop_body(i, node, end, next);
    if (next.exists()) out_.place(next);
    out_.mark_iteration(node.head);
    code_R(i, *node.condition);
    out_.jumpz(i, end);
    out_.jump(start);
    out_.place(end);
}

// for (e1; e2; e3) s   code_R^i e1; A: code_R^i e2; jumpz Ri B; code^i s; code_R^i e3; jump A; B:
void Generator::for_loop(Register i, const Loop& node) {
    const Applying applying(out_, Template::for_loop, i, node.span);
    out_.attribute_to(node.head);
    out_.mark_statement(node.head);
    const Label start = out_.new_label();
    const Label end = out_.new_label();
    Label next;
    debug_.begin_block();
    if (const auto* first = if_is<ExpressionStatement>(node.start)) code_R(i, *first->expression);
    if (const auto* declared = if_is<Declaration>(node.start)) declaration(i, *declared);
    out_.place(start);
    if (node.condition != nullptr) {
        code_R(i, *node.condition);
        out_.jumpz(i, end);
    }
    loop_body(i, node, end, next);
    if (next.exists()) out_.place(next);
    out_.mark_iteration(node.head);
    if (node.step != nullptr) code_R(i, *node.step);
    out_.jump(start);
    out_.place(end);
    release_arrays(node.released_array);
    debug_.end_block();
}

// `break` leads to `end` and `continue` to `next`. If `next` does not exist, a `continue` makes it.
void Generator::loop_body(Register i, const Loop& node, Label end, Label& next) {
    const Label outer_end = std::exchange(break_label_, end);
    Label* outer_next = std::exchange(continue_label_, &next);
    code(i, *node.body);
    break_label_ = outer_end;
    continue_label_ = outer_next;
}

// l: s   l: code^i s
void Generator::labelled(Register i, const Labelled& node) {
    const bool is_case = node.labels[0].form != StatementLabel::Form::named;
    const Applying applying(out_, is_case ? Template::case_label : Template::named_label, i, node.span);
    for (const StatementLabel& label : node.labels) out_.place(label_of(label));
    if (!is_case) out_.mark_iteration(node.body->span);
    code(i, *node.body);
}

void Generator::jump_statement(Register i, const Jump& node) {
    out_.mark_statement(node.span);
    switch (node.form) {
    case Jump::Form::return_jump: return return_statement(i, node);
    case Jump::Form::goto_jump: return jump_to(i, node, Template::goto_jump, label_of(*node.target));
    case Jump::Form::break_jump: return jump_to(i, node, Template::break_jump, break_label_);
    case Jump::Form::continue_jump:
        if (!continue_label_->exists()) *continue_label_ = out_.new_label();
        return jump_to(i, node, Template::continue_jump, *continue_label_);
    }
}

// break;  continue;  goto l;   jump A
void Generator::jump_to(Register i, const Jump& node, Template form, Label target) {
    const Applying applying(out_, form, i, node.span);
    release_arrays(node.released_array);
    out_.jump(target);
}

Label Generator::label_of(const StatementLabel& label) {
    Label& found = labels_[&label];
    if (!found.exists()) found = out_.named_label(fmt::format("{}.{}", function_->symbol->name, label.name));
    return found;
}

}  // namespace rcma::compiler
