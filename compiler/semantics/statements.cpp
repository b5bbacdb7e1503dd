// Checks statements, and finds where each jump leads.

#include <fmt/core.h>

#include <utility>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

// Of the variable-length arrays up to `last`, the first that came after `kept`; null if there is none.
Symbol* first_array_after(const Symbol* kept, Symbol* last) {
    while (last != nullptr && last != kept && last->outer_array != kept) last = last->outer_array;
    return last == kept ? nullptr : last;
}

}  // namespace

void Analyzer::statement(Statement& node) {
    switch (node.kind) {
    case Statement::Kind::empty: break;
    case Statement::Kind::expression: value(as<ExpressionStatement>(node).expression); break;
    case Statement::Kind::print: {
        Expression*& printed = as<Print>(node).expression;
        const Type* type = value(printed);
        if (type->is_integer()) convert(printed, types_.promoted(type));
        if (type->is_integer() || type->is_error()) break;
        error(printed->span, "'print' takes an integer, not " + quote_type(*type));
        break;
    }
    case Statement::Kind::declaration: declaration(as<Declaration>(node)); break;
    case Statement::Kind::static_assertion: static_assertion(as<StaticAssertion>(node)); break;
    case Statement::Kind::function: function_definition(as<FunctionDefinition>(node)); break;
    case Statement::Kind::block: block(as<Block>(node)); break;
    case Statement::Kind::if_else: if_statement(as<If>(node)); break;
    case Statement::Kind::loop: loop(as<Loop>(node)); break;
    case Statement::Kind::switch_cases: switch_statement(as<Switch>(node)); break;
    case Statement::Kind::labelled:
        for (StatementLabel& each : as<Labelled>(node).labels) label(each);
        statement(*as<Labelled>(node).body);
        break;
    case Statement::Kind::jump: jump(as<Jump>(node)); break;
    }
}

void Analyzer::statements(List<Statement*> list) {
    for (Statement* each : list) statement(*each);
}

void Analyzer::block(Block& node) {
    const ScopeGuard scope(scopes_);
    Symbol* outer_array = state_->last_array;
    statements(node.statements);
    node.released_array = first_array_after(outer_array, std::exchange(state_->last_array, outer_array));
}

void Analyzer::if_statement(If& first) {
    Statement* rest = &first;
    for (If* node = &first; node != nullptr; node = if_is<If>(rest)) {
        condition(node->condition);
        statement(*node->if_true);
        rest = node->if_false;
    }
    if (rest != nullptr) statement(*rest);
}

void Analyzer::loop(Loop& node) {
    const ScopeGuard scope(scopes_);
    Symbol* outer_array = state_->last_array;
    if (node.start != nullptr) statement(*node.start);
    if (const auto* declared = if_is<Declaration>(node.start)) {
        for (const Declarator& declarator : declared->declarators) {
            if (declarator.symbol->kind == Symbol::Kind::variable && !declarator.symbol->is_static) continue;
            error(declarator.name_span, "the head of 'for' can declare only plain local variables");
        }
    }
    if (node.condition != nullptr) condition(node.condition);
    if (node.step != nullptr) value(node.step);
    const JumpTarget outer_break = std::exchange(state_->break_target, {true, state_->last_array});
    const JumpTarget outer_continue = std::exchange(state_->continue_target, {true, state_->last_array});
    statement(*node.body);
    state_->break_target = outer_break;
    state_->continue_target = outer_continue;
    node.released_array = first_array_after(outer_array, std::exchange(state_->last_array, outer_array));
}

void Analyzer::switch_statement(Switch& node) {
    const Type* type = value(node.selector);
    if (type->is_integer()) {
        convert(node.selector, types_.promoted(type));
    } else if (!type->is_error()) {
        node.selector->type =
            fail(node.selector->span, "'switch' takes an integer, not " + quote_type(*type));
    }
    const JumpTarget outer_break = std::exchange(state_->break_target, {true, state_->last_array});
    Switch* outer_switch = std::exchange(state_->current_switch, &node);
    Symbol* outer_array = std::exchange(state_->array_at_switch, state_->last_array);
    auto outer_cases = std::exchange(state_->cases, {});
    statement(*node.body);

    std::vector<const StatementLabel*> cases;
    cases.reserve(state_->cases.size());
    for (const auto& entry : state_->cases) cases.push_back(entry.second);
    node.cases = context_.arena.list(cases);
    state_->cases = std::move(outer_cases);
    state_->array_at_switch = outer_array;
    state_->current_switch = outer_switch;
    state_->break_target = outer_break;
}

void Analyzer::label(StatementLabel& node) {
    if (node.keyword != TokenKind::identifier) return case_label(node);
    const auto [entry, is_new] =
        state_->labels.try_emplace(node.name, JumpTarget{true, state_->last_array, &node});
    if (is_new) return;
    error(node.span, "this function already has a label " + quote(node.name), "redefinition")
        .note("placed here", entry->second.label->span);
}

void Analyzer::case_label(StatementLabel& node) {
    Switch* owner = state_->current_switch;
    if (owner == nullptr) {
        if (unit_->doubtful_names.empty())
            error(node.span, quote(node.name) + " is not inside a 'switch'", "misplaced");
        return;
    }
    if (state_->last_array != state_->array_at_switch) {
        error(node.span, "the jump to this label would skip the variable-length array " +
                             quote(state_->last_array->name));
    }
    if (node.value == nullptr) {
        const StatementLabel* earlier = std::exchange(owner->default_case, &node);
        if (earlier != nullptr)
            error(node.span, "this 'switch' already has a 'default'", "redefinition")
                .note("it is here", earlier->span);
        return;
    }
    const std::optional<Cell> value = constant_integer(node.value, "the value of a 'case'");
    if (!value || owner->selector->type->is_error()) return;
    convert(node.value, owner->selector->type);
    node.value->value = converted(*value, *owner->selector->type);
    const auto [entry, is_new] = state_->cases.try_emplace(node.value->value, &node);
    if (is_new) return;
    error(node.span, fmt::format("this 'switch' already has a case {}", entry->first), "redefinition")
        .note("it is here", entry->second->span);
}

void Analyzer::jump(Jump& node) {
    if (node.keyword == TokenKind::key_return) return return_statement(node);
    if (node.keyword == TokenKind::key_goto) {
        state_->gotos.emplace_back(&node, state_->last_array);
        return;
    }
    const bool is_break = node.keyword == TokenKind::key_break;
    const JumpTarget& target = is_break ? state_->break_target : state_->continue_target;
    if (!target.exists) {
        error(node.span,
              is_break ? "'break' is not inside a loop or a 'switch'" : "'continue' is not inside a loop",
              "misplaced");
    }
    node.released_array = first_array_after(target.last_array, state_->last_array);
}

void Analyzer::return_statement(Jump& node) {
    const Symbol& function = *state_->function.symbol;
    const Type* given = node.result != nullptr ? value(node.result) : nullptr;
    if (!function.type->is_function()) return;
    const Type* wanted = function.type->target;
    if (given == nullptr) {
        if (wanted->is_void() || state_->function.is_top_level) return;
        error(node.span, fmt::format("{} must return a value of the type {}", quote(function.name),
                                     quote_type(*wanted)));
    } else if (!wanted->is_void()) {
        convert_as_if_assigned(node.result, wanted, [&] { return "the result of " + quote(function.name); });
    } else if (!given->is_void() && !given->is_error()) {
        error(node.result->span, quote(function.name) + " is 'void', so it cannot return a value");
    }
}

void Analyzer::resolve_gotos() {
    for (const auto& [node, last_array] : state_->gotos) {
        const auto found = state_->labels.find(node->label);
        if (found == state_->labels.end()) {
            if (unit_->doubtful_names.contains(node->label)) continue;
            Diagnostic& report =
                error(node->span, "this function has no label " + quote(node->label), "undeclared");
            NearestName nearest(node->label);
            for (const auto& entry : state_->labels) nearest.consider(entry.first);
            if (const auto hint = nearest.hint()) report.note(*hint);
            continue;
        }
        const JumpTarget& target = found->second;
        node->target = target.label;
        node->released_array = first_array_after(target.last_array, last_array);
        if (node->released_array == nullptr && target.last_array != last_array &&
            target.last_array != nullptr) {
            error(node->span,
                  "this jump would skip the variable-length array " + quote(target.last_array->name));
        }
    }
}

void Analyzer::condition(Expression*& node) {
    const auto* assigned = if_is<Assignment>(node);
    if (assigned != nullptr && assigned->op == nullptr && !assigned->has_parentheses) {
        warning("assignment-as-condition", node->span, "this condition assigns; it does not compare")
            .note("write '==' to compare, or put the assignment in parentheses");
    }
    scalar(node, "a condition");
}

}  // namespace rcma::compiler
