// The visitors of statements. Above each stands what it would be if it could call the others.

#include <algorithm>

#include "compiler/interpreter/interpreter.hpp"
#include "compiler/semantics/int_subset.hpp"

namespace rcma::interpreter {

using compiler::as;

namespace {

// While the body of a switch runs, its task waits at this stage, so that a `break` can find it.
constexpr std::uint32_t after_switch_body = 2;

const compiler::StatementLabel* case_for(const compiler::Switch& node, Int value) {
    const auto is_below = [&](const compiler::StatementLabel* each) { return int_of(each->value) < value; };
    const auto found = std::partition_point(node.cases.begin(), node.cases.end(), is_below);
    return found != node.cases.end() && int_of((*found)->value) == value ? *found : node.default_case;
}

}  // namespace

void Interpreter::statement(const Statement& node, Stage stage) {
    switch (node.kind) {
    case Statement::Kind::expression:
        if (stage == 0) return visit_and_resume(*as<compiler::ExpressionStatement>(node).expression, 1);
        return values_.pop_back();
    case Statement::Kind::print: return print_statement(as<compiler::Print>(node), stage);
    case Statement::Kind::declaration: return declaration(as<compiler::Declaration>(node), stage);
    case Statement::Kind::block: return block(as<compiler::Block>(node), stage);
    case Statement::Kind::if_else: return if_statement(as<compiler::If>(node), stage);
    case Statement::Kind::loop: return loop(as<compiler::Loop>(node), static_cast<LoopStage>(stage));
    case Statement::Kind::switch_cases: return switch_statement(as<compiler::Switch>(node), stage);
    case Statement::Kind::labelled: return visit(*as<compiler::Labelled>(node).body);
    case Statement::Kind::jump: return jump_statement(as<compiler::Jump>(node), stage);
    case Statement::Kind::empty:
    case Statement::Kind::static_assertion: return;
    case Statement::Kind::function: RCMA_UNREACHABLE("functions do not nest");
    }
}

// print(e);   println(visit(e))
void Interpreter::print_statement(const compiler::Print& node, Stage stage) {
    if (stage == 0) return visit_and_resume(*node.expression, 1);
    const Int value = pop();
    if (!host_->print(value)) ending_ = Ending::output_refused;
    host_->notice({.kind = Event::Kind::print, .value = value});
}

// int x1 = e1, …, xn = en;   put(x1, visit(e1)); …; put(xn, visit(en))
// At stage k, the value of ek is ready.
void Interpreter::declaration(const compiler::Declaration& node, Stage stage) {
    if (stage > 0) put(*node.declarators[stage - 1].symbol, pop());
    for (Stage number = stage; number < node.declarators.size(); ++number) {
        const compiler::Declarator& declarator = node.declarators[number];
        if (!assigns_when_reached(declarator)) continue;
        if (const Expression* initial = initial_expression(*declarator.symbol))
            return visit_and_resume(*initial, number + 1);
        put(*declarator.symbol, 0);
    }
}

// { s1 … sn }   visit(s1); …; visit(sn)
// At stage k, the first k statements are done. There is no need to come back after the last.
void Interpreter::block(const compiler::Block& node, Stage stage) {
    if (stage + 1 < node.statements.size()) return visit_and_resume(*node.statements[stage], stage + 1);
    if (stage < node.statements.size()) visit(*node.statements[stage]);
}

// if (c) s else t   if (visit(c) != 0) visit(s); else visit(t);
void Interpreter::if_statement(const compiler::If& node, Stage stage) {
    if (stage == 0) return visit_and_resume(*node.condition, 1);
    if (const Statement* chosen = pop() != 0 ? node.if_true : node.if_false) visit(*chosen);
}

// while (c) s         while (visit(c) != 0) visit(s);
// do s while (c);     the same, but it starts with s
// for (s1; c; e) s    visit(s1); while (visit(c) != 0) { visit(s); visit(e); }
void Interpreter::loop(const compiler::Loop& node, LoopStage stage) {
    switch (stage) {
    case at_start:
        if (node.form == compiler::Loop::Form::do_loop) return visit_and_resume(*node.body, after_body);
        if (node.start != nullptr) return visit_and_resume(*node.start, before_test);
        return visit(node, before_test);
    case before_test:
        if (node.condition != nullptr) return visit_and_resume(*node.condition, after_test);
        return visit_and_resume(*node.body, after_body);
    case after_test:
        if (pop() != 0) visit_and_resume(*node.body, after_body);
        return;
    case after_body:
        if (node.step != nullptr) return visit_and_resume(*node.step, after_step);
        return visit(node, before_test);
    case after_step: values_.pop_back(); return visit(node, before_test);
    }
}

// switch (e) s   goes to the case for visit(e), or else to the default, or else nowhere
void Interpreter::switch_statement(const compiler::Switch& node, Stage stage) {
    if (stage == 0) return visit_and_resume(*node.selector, 1);
    if (stage == after_switch_body) return;
    if (const compiler::StatementLabel* label = case_for(node, pop())) go_to(node, *label);
}

// A jump drops the tasks of the statements that it leaves. So `return` also ends the loops around it.
void Interpreter::jump_statement(const compiler::Jump& node, Stage stage) {
    const Frame& frame = frames_.back();
    switch (node.form) {
    case compiler::Jump::Form::return_jump:
        if (node.result != nullptr) {
            if (stage == 0) return visit_and_resume(*node.result, 1);
            const Int result = pop();
            if (!frame.function->result_type().is_void()) values_.back() = result;
        }
        return tasks_.resize(frame.first_task);
    case compiler::Jump::Form::goto_jump:
        tasks_.resize(frame.first_task);
        return go_to(*frame.function->body, *node.target);
    case compiler::Jump::Form::break_jump:
        drop_tasks_inside({Statement::Kind::loop, Statement::Kind::switch_cases});
        return tasks_.pop_back();
    case compiler::Jump::Form::continue_jump: return drop_tasks_inside({Statement::Kind::loop});
    }
}

// Afterwards the next task is that of the innermost statement of such a kind.
void Interpreter::drop_tasks_inside(std::initializer_list<Statement::Kind> kinds) {
    for (;; tasks_.pop_back()) {
        RCMA_ASSERT(!tasks_.empty() && tasks_.back().is_statement, "the jump stands in such a statement");
        if (std::find(kinds.begin(), kinds.end(), tasks_.back().statement->kind) != kinds.end()) return;
    }
}

// Leaves the tasks that would be waiting if the run had come from `outer` to the label in the usual way.
void Interpreter::go_to(const Statement& outer, const compiler::StatementLabel& label) {
    for (const LabelPaths::Turn& turn : label_paths_.path(outer, label)) {
        const Statement& around = *turn.statement;
        if (around.kind == Statement::Kind::block) visit(around, static_cast<Stage>(turn.child + 1));
        if (around.kind == Statement::Kind::loop) visit(around, after_body);
        if (around.kind == Statement::Kind::switch_cases) visit(around, after_switch_body);
    }
    visit(label_paths_.statement_of(label));
}

}  // namespace rcma::interpreter
