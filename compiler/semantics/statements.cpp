#include "compiler/semantics/statements.hpp"

#include <fmt/core.h>

#include <utility>

#include "compiler/semantics/declarations.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

// Of the variable-length arrays up to `newest`, this is the first that came after `kept`. It is null if
// there is none, and also if `kept` is not among them.
Symbol* first_array_after(const Symbol* kept, Symbol* newest) {
    if (newest == kept) return nullptr;
    Symbol* array = newest;
    while (array != nullptr && array->earlier_array != kept) array = array->earlier_array;
    return array;
}

}  // namespace

// Outside the functions of a C file nothing runs, so there an expression can hold no statements.
void StatementChecker::statement(Statement& node) {
    const bool runs = check_.dialect.is_mc() || !symbols_.at_file_scope();
    StatementChecker* outer = expressions_.let_statements_be_checked_by(runs ? this : nullptr);
    check(node);
    expressions_.let_statements_be_checked_by(outer);
}

void StatementChecker::check(Statement& node) {
    using Kind = Statement::Kind;
    switch (node.kind) {
    // UnitChecker takes the functions at the top level. The parser has reported one that stands elsewhere.
    case Kind::function:
    case Kind::empty: return;
    case Kind::expression: expressions_.check_value(as<ExpressionStatement>(node).expression); return;
    case Kind::print: return print(as<Print>(node));
    case Kind::declaration: return declaration(as<Declaration>(node));
    case Kind::static_assertion:
        return DeclarationChecker(expressions_).static_assertion(as<StaticAssertion>(node));
    case Kind::block: return block(as<Block>(node));
    case Kind::if_else: return if_statement(as<If>(node));
    case Kind::loop: return loop(as<Loop>(node));
    case Kind::switch_cases: return switch_statement(as<Switch>(node));
    case Kind::jump: return jump(as<Jump>(node));
    case Kind::labelled:
        for (StatementLabel& label : as<Labelled>(node).labels) {
            if (label.form == StatementLabel::Form::named) {
                named_label(label);
            } else {
                switch_label(label);
            }
        }
        return statement(*as<Labelled>(node).body);
    }
}

void StatementChecker::print(Print& node) {
    const Type* type = expressions_.check_value(node.expression);
    if (type->is_integer()) {
        expressions_.conversions().convert(node.expression, expressions_.conversions().promoted(type));
    } else if (!type->is_error()) {
        check_.error(node.expression->span, "'print' takes an integer, not " + quote_type(*type));
    }
}

void StatementChecker::declaration(Declaration& node) {
    DeclarationChecker(expressions_).declaration(node);
    for (const Declarator& declarator : node.declarators) {
        Symbol* symbol = declarator.symbol;
        if (symbol->kind == Symbol::Kind::variable && symbol->type->is_variable_array())
            symbol->earlier_array = std::exchange(newest_array_, symbol);
    }
}

// Ends the life of the arrays that came after `kept`, and gives the first of them.
Symbol* StatementChecker::end_arrays_after(Symbol* kept) {
    return first_array_after(kept, std::exchange(newest_array_, kept));
}

void StatementChecker::block(Block& node) {
    const ScopeGuard scope(symbols_, node.span);
    Symbol* outer_array = newest_array_;
    for (Statement* inner : node.statements) statement(*inner);
    node.released_array = end_arrays_after(outer_array);
}

void StatementChecker::if_statement(If& first) {
    Statement* rest = &first;
    for (If* node = &first; node != nullptr; node = if_is<If>(rest)) {
        condition(node->condition);
        statement(*node->if_true);
        rest = node->if_false;
    }
    if (rest != nullptr) statement(*rest);
}

// A loop is a scope, for the variables in the head of a `for`.
void StatementChecker::loop(Loop& node) {
    const ScopeGuard scope(symbols_, node.span);
    Symbol* outer_array = newest_array_;
    if (node.start != nullptr) statement(*node.start);
    if (const auto* declared = if_is<Declaration>(node.start)) {
        for (const Declarator& declarator : declared->declarators) {
            if (declarator.symbol->kind == Symbol::Kind::variable && !declarator.symbol->is_static) continue;
            check_.error(declarator.name_span, "the head of 'for' can declare only plain local variables");
        }
    }
    if (node.condition != nullptr) condition(node.condition);
    if (node.step != nullptr) expressions_.check_value(node.step);

    const auto outer_break = std::exchange(break_target_, JumpTarget{newest_array_});
    const auto outer_continue = std::exchange(continue_target_, JumpTarget{newest_array_});
    statement(*node.body);
    break_target_ = outer_break;
    continue_target_ = outer_continue;
    node.released_array = end_arrays_after(outer_array);
}

void StatementChecker::switch_statement(Switch& node) {
    const Type* type = expressions_.check_value(node.selector);
    if (type->is_integer()) {
        expressions_.conversions().convert(node.selector, expressions_.conversions().promoted(type));
    } else if (!type->is_error()) {
        node.selector->type =
            check_.fail(node.selector->span, "'switch' takes an integer, not " + quote_type(*type));
    }

    const auto outer_break = std::exchange(break_target_, JumpTarget{newest_array_});
    OpenSwitch outer_switch = std::exchange(switch_, {&node, newest_array_});
    statement(*node.body);
    const OpenSwitch finished = std::exchange(switch_, std::move(outer_switch));
    break_target_ = outer_break;

    std::vector<const StatementLabel*> cases;
    cases.reserve(finished.cases.size());
    for (const auto& entry : finished.cases) cases.push_back(entry.second);
    node.cases = check_.arena().list(cases);
}

void StatementChecker::named_label(const StatementLabel& node) {
    const auto [entry, is_new] = labels_.try_emplace(node.name, JumpTarget{newest_array_, &node});
    if (is_new) return;
    check_.error(node.span, "this function already has a label " + quote(node.name), "redefinition")
        .note("placed here", entry->second.label->span);
}

void StatementChecker::switch_label(StatementLabel& node) {
    if (switch_.node == nullptr) {
        // If the parser has skipped text, the head of the switch may have been in it.
        if (check_.unit.skipped_names.empty()) {
            check_.error(node.span, quote(node.name) + " is not inside a 'switch'", "misplaced");
        }
        return;
    }
    if (newest_array_ != switch_.newest_array) {
        check_.error(node.span, "the jump to this label would skip the variable-length array " +
                                    quote(newest_array_->name));
    }
    if (node.form == StatementLabel::Form::default_label) {
        if (const StatementLabel* earlier = std::exchange(switch_.node->default_case, &node)) {
            check_.error(node.span, "this 'switch' already has a 'default'", "redefinition")
                .note("it is here", earlier->span);
        }
        return;
    }

    const std::optional<Value> value = expressions_.check_constant(node.expression, "the value of a 'case'");
    const Type* selector = switch_.node->selector->type;
    if (!value || selector->is_error()) return;
    expressions_.conversions().convert(node.expression, selector);
    node.value = value->converted_to(selector->basic);
    if (add_case(node) && node.last != nullptr) add_range(node);
}

// Each value of `case 1 ... 9` after the first becomes a case of its own.
void StatementChecker::add_range(StatementLabel& node) {
    constexpr std::size_t max_cases = 1 << 20;
    const std::optional<Value> written = expressions_.check_constant(node.last, "the value of a 'case'");
    if (!written) return;
    const std::int64_t last = written->converted_to(node.value.type()).integer();
    for (std::int64_t value = node.value.integer(); value < last;) {
        if (switch_.cases.size() == max_cases) {
            check_.error(node.span,
                         fmt::format("this 'switch' has more cases than the limit of {}", max_cases),
                         "limit");
            return;
        }
        StatementLabel* further = check_.arena().make(node);
        further->value = Value(node.value.type(), ++value);
        further->written = &node;
        if (!add_case(*further)) return;
    }
}

bool StatementChecker::add_case(const StatementLabel& node) {
    const auto [entry, is_new] = switch_.cases.try_emplace(node.value.integer(), &node);
    if (is_new) return true;
    check_.error(node.span, "this 'switch' already has a case " + node.value.text(), "redefinition")
        .note("it is here", entry->second->span);
    return false;
}

void StatementChecker::jump(Jump& node) {
    switch (node.form) {
    case Jump::Form::break_jump:
        return leave_for(break_target_, node, "'break' is not inside a loop or a 'switch'");
    case Jump::Form::continue_jump:
        return leave_for(continue_target_, node, "'continue' is not inside a loop");
    case Jump::Form::goto_jump: return gotos_.push_back({&node, newest_array_});
    case Jump::Form::return_jump: return return_statement(node);
    }
}

void StatementChecker::leave_for(const std::optional<JumpTarget>& target, Jump& node,
                                 std::string_view if_misplaced) {
    if (target) {
        node.released_array = first_array_after(target->newest_array, newest_array_);
    } else {
        check_.error(node.span, std::string(if_misplaced), "misplaced");
    }
}

void StatementChecker::return_statement(Jump& node) {
    const Symbol& function = *symbols_.function().symbol;
    const Type* given = node.result != nullptr ? expressions_.check_value(node.result) : nullptr;
    if (function.type->is_error()) return;
    const Type* wanted = function.type->target;
    if (given == nullptr) {
        if (wanted->is_void() || symbols_.function().is_top_level) return;
        check_
            .old_c(node.span, fmt::format("{} must return a value of the type {}", quote(function.name),
                                          quote_type(*wanted)))
            .note("a function that returns nothing is 'void'");
    } else if (!wanted->is_void()) {
        expressions_.conversions().convert_as_if_assigned(
            node.result, wanted, [&] { return "the result of " + quote(function.name); });
    } else if (!given->is_void() && !given->is_error()) {
        check_.old_c(node.result->span, quote(function.name) + " is 'void', so it cannot return a value")
            .note("write 'return;', or give the function a type");
    } else {
        check_.context.extension(node.result->span, "an expression after 'return' in a 'void' function");
    }
}

void StatementChecker::resolve_gotos() {
    for (const PendingGoto& pending : std::exchange(gotos_, {})) {
        Jump& node = *pending.node;
        const auto found = labels_.find(node.label);
        if (found == labels_.end()) {
            report_missing_label(node);
            continue;
        }
        const JumpTarget& target = found->second;
        node.target = target.label;
        node.released_array = first_array_after(target.newest_array, pending.newest_array);
        const bool target_array_exists = target.newest_array == nullptr ||
                                         target.newest_array == pending.newest_array ||
                                         node.released_array != nullptr;
        if (!target_array_exists) {
            check_.error(node.span, "this jump would skip the variable-length array " +
                                        quote(target.newest_array->name));
        }
    }
}

void StatementChecker::report_missing_label(const Jump& node) {
    if (check_.unit.skipped_names.contains(node.label)) return;
    Diagnostic& report =
        check_.error(node.span, "this function has no label " + quote(node.label), "undeclared");
    NearestName nearest(node.label);
    for (const auto& entry : labels_) nearest.consider(entry.first);
    if (const auto hint = nearest.hint()) report.note(*hint);
}

void StatementChecker::condition(Expression*& node) {
    const auto* assigned = if_is<Assignment>(node);
    if (assigned != nullptr && !assigned->op && !assigned->has_parentheses) {
        check_.warning("assignment-as-condition", node->span, "this condition assigns; it does not compare")
            .note("write '==' to compare, or put the assignment in parentheses");
    }
    expressions_.check_value(node);
    expressions_.conversions().to_truth(node, "a condition");
}

}  // namespace rcma::compiler
