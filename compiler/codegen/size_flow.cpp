#include "compiler/codegen/size_flow.hpp"

#include "compiler/codegen/library_calls.hpp"
#include "compiler/semantics/arithmetic.hpp"

namespace rcma::compiler {
namespace {

// A size that is handed to a function that stands earlier in the source takes one more round to get there.
constexpr int max_rounds = 8;

bool is_integer_constant(const Expression& expression, std::int64_t number) {
    return expression.constant != nullptr && expression.type->is_integer() &&
           expression.constant->integer() == number;
}

std::optional<Measure> copy_of(const Measure* measure) {
    return measure != nullptr ? std::optional(*measure) : std::nullopt;
}

}  // namespace

std::optional<BinaryOperands> operands_of(const Expression& node) {
    if (const auto* binary = if_is<Binary>(&node))
        return BinaryOperands{*binary, *binary->left, *binary->right};
    const auto* assignment = if_is<Assignment>(&node);
    const Expression* computed = assignment != nullptr ? assignment->new_value : nullptr;
    // The new value may be converted back to the type of the target.
    while (const auto* cast = if_is<Cast>(computed)) computed = cast->operand;
    const auto* typed = if_is<Binary>(computed);
    if (typed == nullptr) return std::nullopt;
    return BinaryOperands{*typed, *assignment->target, *assignment->source};
}

// (size_t)&((t *)c)->m
const Type* record_of_offset(const Expression& node) {
    const auto* cast = if_is<Cast>(&node);
    if (cast == nullptr || cast->form != Cast::Form::pointer || !has_type(node) || !node.type->is_integer())
        return nullptr;
    const Expression* object = pointed_to_object(*cast->operand);
    const auto* member = object != nullptr ? if_is<Member>(&whole_object(*object)) : nullptr;
    const Cast* base = member != nullptr && member->has_arrow ? if_is<Cast>(member->object) : nullptr;
    return base != nullptr && base->operand->constant != nullptr ? base->type->target : nullptr;
}

SizeFlow::SizeFlow(Analysis& analysis, WidthFinder& widths, bool has_record_files)
    : widths_(widths), has_record_files_(has_record_files) {
    for (const Function& function : analysis.module().functions) definitions_[function.symbol] = &function;
    for (int round = 0; round < max_rounds; ++round) {
        const std::size_t known_before = lasting_.size();
        locals_.clear();
        for (const Statement* item : analysis.items()) {
            const auto* definition = if_is<FunctionDefinition>(item);
            function_ = definition != nullptr ? definition->declarator.symbol : nullptr;
            walk_upwards(item, [&](TreeNode node) { look_at(node); });
        }
        if (lasting_.size() == known_before) break;
    }
}

const Measure* SizeFlow::measure_of(const Expression* expression) const {
    const auto found = expressions_.find(expression);
    return found != expressions_.end() ? &found->second : nullptr;
}

void SizeFlow::look_at(TreeNode node) {
    if (const Expression* expression = expression_in(node)) {
        if (!has_type(*expression)) return;
        const std::optional<Measure> found = measure(*expression);
        if (found && expression->type->is_arithmetic()) {
            expressions_[expression] = *found;
        } else {
            expressions_.erase(expression);
        }
    } else if (const Declarator* declarator = declarator_in(node)) {
        const Symbol* variable = declarator->symbol;
        if (variable == nullptr) return;
        // The lengths of arrays are no part of the walk.
        for (const DeclaratorPart& part : declarator->parts) {
            if (part.length != nullptr) walk_upwards(part.length, [&](TreeNode inner) { look_at(inner); });
        }
        for (const InitialPart& part : variable->initial) {
            if (part.value == nullptr) continue;
            if (part.place == nullptr) store(*variable, *part.value);
            if (part.place != nullptr && part.place->field != nullptr)
                keep(part.place->field, measure_of(part.value));
        }
    } else if (const auto* jump = if_is<Jump>(statement_in(node)); jump != nullptr && function_ != nullptr) {
        keep(function_, measure_of(jump->result));
    }
}

std::optional<Measure> SizeFlow::measure(const Expression& node) {
    if (const auto* size_of = if_is<SizeOf>(&node)) return measure(*size_of);
    if (const auto* assignment = if_is<Assignment>(&node)) return measure(*assignment);
    if (const std::optional<BinaryOperands> operation = operands_of(node)) return measure(*operation);
    if (const auto* call = if_is<Call>(&node)) return measure(*call);
    if (const Type* record = record_of_offset(node))
        return Measure{.source = &node, .differs = widths_.of(*record).widest() > 8};
    if (const auto* cast = if_is<Cast>(&node))
        return cast->form == Cast::Form::number ? copy_of(measure_of(cast->operand)) : std::nullopt;
    if (const auto* member = if_is<Member>(&node); member != nullptr && !member->path.empty())
        return kept_in(member->path.back());
    if (const auto* name = if_is<Name>(&node); name != nullptr && name->symbol != nullptr) {
        const auto local = locals_.find(name->symbol);
        return local != locals_.end() ? local->second : kept_in(&name->symbol->resolved());
    }

    const Measure* passed_on = nullptr;
    if (const auto* increment = if_is<Increment>(&node)) passed_on = measure_of(increment->operand);
    if (const auto* choice = if_is<Conditional>(&node)) {
        passed_on = measure_of(choice->if_true);
        if (passed_on == nullptr) passed_on = measure_of(choice->if_false);
    }
    std::optional<Measure> result = copy_of(passed_on);
    if (result) result->values.reset();
    return result;
}

std::optional<Measure> SizeFlow::measure(const SizeOf& node) {
    if (node.measured == nullptr) return std::nullopt;
    Measure result{.source = &node, .differs = widths_.of(*node.measured).widest() > 8};
    if (node.constant != nullptr) {
        const Size on_pc =
            node.is_alignment ? widths_.of(*node.measured).widest() / 8 : widths_.bytes_in(*node.measured);
        result.values = {node.constant->integer(), on_pc};
    }
    return result;
}

std::optional<Measure> SizeFlow::measure(const BinaryOperands& operation) const {
    const BinaryOperator op = operation.typed.op;
    const Measure* left = measure_of(&operation.left);
    const Measure* right = measure_of(&operation.right);
    if (op == BinaryOperator::comma) return copy_of(right);
    if (left == nullptr && right == nullptr) return std::nullopt;

    const OperatorGroup group = traits(op).group;
    const bool gives_truth =
        group == OperatorGroup::order || group == OperatorGroup::equality || group == OperatorGroup::logical;
    const bool gives_count = op == BinaryOperator::divide && right != nullptr;
    if (gives_truth || gives_count || (group == OperatorGroup::shift && left == nullptr)) return std::nullopt;

    Measure result = left != nullptr && (right == nullptr || left->differs) ? *left : *right;
    result.values = values_of(operation);
    const Expression& factor = left != nullptr ? operation.right : operation.left;
    if ((op == BinaryOperator::multiply && is_integer_constant(factor, 8)) ||
        (op == BinaryOperator::shift_left && is_integer_constant(factor, 3)))
        result.counts_bits = true;
    return result;
}

std::optional<Measure> SizeFlow::measure(const Assignment& node) {
    if (!has_type(*node.target) || !has_type(*node.source)) return std::nullopt;
    const std::optional<BinaryOperands> operation = operands_of(node);
    const std::optional<Measure> result = operation ? measure(*operation) : copy_of(measure_of(node.source));

    const auto* name = if_is<Name>(node.target);
    const auto* member = if_is<Member>(node.target);
    if (member != nullptr && !member->path.empty()) keep(member->path.back(), result ? &*result : nullptr);
    if (name == nullptr || name->symbol == nullptr) return result;
    if (name->symbol->is_static) {
        keep(&name->symbol->resolved(), result ? &*result : nullptr);
    } else if (!is_integer_constant(*node.source, 0)) {
        // Zero is a size as much as it is a number, so it changes nothing.
        locals_[name->symbol] = result;
    }
    return result;
}

std::optional<Measure> SizeFlow::measure(const Call& node) {
    if (has_record_files_ && library_function_name(node) == "ftell") return Measure{.source = &node};
    const Symbol* callee = called_function(node);
    const auto definition = callee != nullptr ? definitions_.find(&callee->resolved()) : definitions_.end();
    if (definition == definitions_.end()) return std::nullopt;
    const std::vector<Symbol*>& parameters = definition->second->parameters;
    for (std::size_t i = 0; i < std::min(parameters.size(), node.arguments.size()); ++i)
        keep(parameters[i], measure_of(node.arguments[i]));
    return kept_in(definition->first);
}

std::optional<TwoValues> SizeFlow::constant_values(const Expression& expression) const {
    if (!has_type(expression) || !expression.type->is_integer()) return std::nullopt;
    if (const Measure* size = measure_of(&expression)) return size->values;
    if (expression.constant == nullptr) return std::nullopt;
    return TwoValues{expression.constant->integer(), expression.constant->integer()};
}

std::optional<TwoValues> SizeFlow::values_of(const BinaryOperands& operation) const {
    const Binary& node = operation.typed;
    const OperatorGroup group = traits(node.op).group;
    const std::optional<TwoValues> left = constant_values(operation.left);
    const std::optional<TwoValues> right = constant_values(operation.right);
    if (!left || !right || group == OperatorGroup::logical || group == OperatorGroup::sequence)
        return std::nullopt;
    const auto result = [&](std::int64_t a, std::int64_t b) {
        return apply(node, Value(node.left->type->basic, a), Value(node.right->type->basic, b), 0);
    };
    const std::optional<Value> here = result(left->here, right->here);
    const std::optional<Value> on_pc = result(left->on_pc, right->on_pc);
    if (!here || !on_pc) return std::nullopt;
    return TwoValues{here->integer(), on_pc->integer()};
}

void SizeFlow::store(const Symbol& variable, const Expression& value) {
    if (variable.is_static) return keep(&variable.resolved(), measure_of(&value));
    if (const Measure* size = measure_of(&value)) locals_[&variable] = *size;
}

// Such a place may get other sizes too, so its value is not kept.
void SizeFlow::keep(const void* place, const Measure* measure) {
    if (measure == nullptr) return;
    const auto [entry, is_new] = lasting_.try_emplace(place, *measure);
    if (!is_new && !entry->second.differs) entry->second = *measure;
    entry->second.values.reset();
}

std::optional<Measure> SizeFlow::kept_in(const void* place) const {
    const auto found = lasting_.find(place);
    return found != lasting_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace rcma::compiler
