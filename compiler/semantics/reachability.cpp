#include "compiler/semantics/reachability.hpp"

#include <utility>

#include "compiler/semantics/calls.hpp"

namespace rcma::compiler {
namespace {

bool is_always_true(const Expression* condition) {
    return condition == nullptr || (condition->constant != nullptr && !condition->constant->is_zero());
}

// The expression is exit(…), abort(), or what assert(0) expands to.
bool ends_program(const Expression& expression) {
    const auto* choice = if_is<Conditional>(&expression);
    if (choice != nullptr && choice->condition->constant != nullptr) {
        return ends_program(is_always_true(choice->condition) ? *choice->if_true : *choice->if_false);
    }
    const auto* call = if_is<Call>(&expression);
    const Symbol* callee = call != nullptr ? called_function(*call) : nullptr;
    if (callee == nullptr || callee->is_own()) return false;
    const std::string_view name = callee->name;
    return name == "exit" || name == "_Exit" || name == "_exit" || name == "abort" || name == "__assert_fail";
}

// Walks the statements in order, and keeps one fact: whether the run can get to the current point.
// Every label counts as reachable, so the jumps to it need not be followed.
class FlowWalker {
public:
    Reachability result() const { return {is_reachable_, dead_statements_}; }

    void walk(const Statement& node) {
        note_if_dead(node);
        switch (node.kind) {
        case Statement::Kind::expression:
            if (ends_program(*as<ExpressionStatement>(node).expression)) {
                is_reachable_ = false;
                is_quiet_ = true;  // `exit(1); return 0;` is a habit, not a mistake.
            }
            break;
        case Statement::Kind::block:
            for (const Statement* inner : as<Block>(node).statements) walk(*inner);
            break;
        case Statement::Kind::if_else: walk_if(as<If>(node)); break;
        case Statement::Kind::loop: walk_loop(as<Loop>(node)); break;
        case Statement::Kind::switch_cases: walk_switch(as<Switch>(node)); break;
        case Statement::Kind::labelled:
            is_reachable_ = true;
            ++labels_seen_;
            walk(*as<Labelled>(node).body);
            break;
        case Statement::Kind::jump:
            if (as<Jump>(node).form == Jump::Form::break_jump) has_break_ = has_break_ || is_reachable_;
            if (as<Jump>(node).form == Jump::Form::continue_jump)
                has_continue_ = has_continue_ || is_reachable_;
            is_reachable_ = false;
            break;
        case Statement::Kind::empty:
        case Statement::Kind::print:
        case Statement::Kind::declaration:
        case Statement::Kind::static_assertion:
        case Statement::Kind::function: break;
        }
    }

private:
    // Each stretch of dead code is noted once. A `break` after a `return` is a habit, and the
    // other harmless kinds have no code of their own or may be jumped into.
    void note_if_dead(const Statement& node) {
        if (is_reachable_) is_quiet_ = false;
        const auto* jump = if_is<Jump>(&node);
        const bool is_harmless = node.kind == Statement::Kind::empty || node.kind == Statement::Kind::block ||
                                 node.kind == Statement::Kind::labelled ||
                                 node.kind == Statement::Kind::declaration ||
                                 (jump != nullptr && jump->form == Jump::Form::break_jump);
        if (is_reachable_ || is_harmless || std::exchange(is_quiet_, true)) return;
        dead_statements_.push_back(&node);
    }

    // The point after an `if` is reached if the end of any of its branches is.
    void walk_if(const If& first) {
        const bool is_entered = is_reachable_;
        bool is_left = false;
        const Statement* rest = &first;
        for (const If* node = &first; node != nullptr; node = if_is<If>(rest)) {
            walk(*node->if_true);
            is_left = std::exchange(is_reachable_, is_entered) || is_left;
            rest = node->if_false;
        }
        if (rest != nullptr) walk(*rest);
        is_reachable_ = is_reachable_ || is_left;
    }

    void walk_loop(const Loop& node) {
        const bool is_entered = is_reachable_;
        const bool outer_break = std::exchange(has_break_, false);
        const bool outer_continue = std::exchange(has_continue_, false);
        const int labels_before = labels_seen_;
        walk(*node.body);
        const bool reaches_test =
            is_reachable_ || has_continue_ || (is_entered && node.form != Loop::Form::do_loop);
        // A jump into the body can reach its start again, and any `break` there.
        const bool is_jumped_into = !is_entered && labels_seen_ > labels_before;
        is_reachable_ = has_break_ || is_jumped_into || (reaches_test && !is_always_true(node.condition));
        has_break_ = outer_break;
        has_continue_ = outer_continue;
    }

    // The body is entered only at its labels. Without a default, the run can also go past it.
    void walk_switch(const Switch& node) {
        const bool is_entered = std::exchange(is_reachable_, false);
        const bool outer_break = std::exchange(has_break_, false);
        walk(*node.body);
        is_reachable_ = is_reachable_ || has_break_ || (is_entered && node.default_case == nullptr);
        has_break_ = outer_break;
    }

    std::vector<const Statement*> dead_statements_;
    bool is_reachable_ = true;
    bool is_quiet_ = false;  // The current stretch of dead code need not be noted.
    // These say that a reachable jump of that kind has been seen in the innermost loop or switch.
    bool has_break_ = false;
    bool has_continue_ = false;
    int labels_seen_ = 0;
};

}  // namespace

Reachability reachability_of(const Function& function) {
    // The walk does not look into expressions, so it would miss a jump out of one.
    if (function.has_statement_expressions) return {.is_sure = false};
    FlowWalker flow;
    flow.walk(*function.body);
    return flow.result();
}

}  // namespace rcma::compiler
