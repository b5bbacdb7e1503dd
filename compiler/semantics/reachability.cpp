#include "compiler/semantics/reachability.hpp"

#include <utility>

namespace rcma::compiler {
namespace {

bool is_always_true(const Expression* condition) {
    return condition == nullptr || (condition->is_constant && condition->value != 0);
}

// exit(…), abort() or assert(0).
bool ends_program(const Expression& expression) {
    if (const auto* choice = if_is<Conditional>(&expression);
        choice != nullptr && choice->condition->is_constant) {
        return ends_program(choice->condition->value != 0 ? *choice->if_true : *choice->if_false);
    }
    const auto* call = if_is<Call>(&expression);
    const auto* callee = call != nullptr ? if_is<Name>(call->callee) : nullptr;
    return callee != nullptr && callee->symbol->is_host_function &&
           (callee->name == "exit" || callee->name == "abort" || callee->name == "__assert_fail");
}

// Walks the statements in order. Every label counts as reachable.
class Flow {
public:
    explicit Flow(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

    bool is_reachable() const { return is_reachable_; }

    void walk(const Statement& node) {
        warn_if_unreachable(node);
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
            if (as<Jump>(node).keyword == TokenKind::key_break) has_break_ = has_break_ || is_reachable_;
            if (as<Jump>(node).keyword == TokenKind::key_continue)
                has_continue_ = has_continue_ || is_reachable_;
            is_reachable_ = false;
            break;
        default: break;
        }
    }

private:
    // Once for each stretch of dead code.
    void warn_if_unreachable(const Statement& node) {
        if (is_reachable_) is_quiet_ = false;
        const auto* jump = if_is<Jump>(&node);
        const bool is_harmless = node.kind == Statement::Kind::empty || node.kind == Statement::Kind::block ||
                                 node.kind == Statement::Kind::labelled ||
                                 node.kind == Statement::Kind::declaration ||
                                 (jump != nullptr && jump->keyword == TokenKind::key_break);
        if (is_reachable_ || is_harmless || std::exchange(is_quiet_, true)) return;
        diagnostics_.warning("unreachable", node.span, "this statement can never run");
    }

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
            is_reachable_ || has_continue_ || (is_entered && node.keyword != TokenKind::key_do);
        // A jump into the body can reach its start again, and any `break` there.
        const bool is_jumped_into = !is_entered && labels_seen_ > labels_before;
        is_reachable_ = has_break_ || is_jumped_into || (reaches_test && !is_always_true(node.condition));
        has_break_ = outer_break;
        has_continue_ = outer_continue;
    }

    void walk_switch(const Switch& node) {
        const bool is_entered = std::exchange(is_reachable_, false);
        const bool outer_break = std::exchange(has_break_, false);
        walk(*node.body);
        is_reachable_ = is_reachable_ || has_break_ || (is_entered && node.default_case == nullptr);
        has_break_ = outer_break;
    }

    Diagnostics& diagnostics_;
    bool is_reachable_ = true;
    bool is_quiet_ = false;
    bool has_break_ = false;
    bool has_continue_ = false;
    int labels_seen_ = 0;
};

}  // namespace

void check_reachability(Function& function, bool is_entry, Diagnostics& diagnostics) {
    Flow flow(diagnostics);
    flow.walk(*function.body);
    function.can_reach_end = flow.is_reachable();
    if (!function.can_reach_end || is_entry || function.symbol->name == "main" ||
        function.result_type().is_void())
        return;
    const Span body = function.body->span;
    diagnostics
        .warning("missing-return", function.symbol->span,
                 quote(function.symbol->name) + " can reach its end without returning a value")
        .note("it ends here", {body.file, body.end - 1, body.end});
}

}  // namespace rcma::compiler
