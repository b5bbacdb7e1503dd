// The templates that change a variable: assignment, ++ and --, and initialisers.

#include <algorithm>

#include "compiler/codegen/generator.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// The parts of the initialiser follow each other without a gap, so nothing needs clearing.
bool covers_whole_object(const Symbol& object) {
    Cell covered = 0;
    for (const InitialPart& part : object.initial) {
        if (cell_layout.offset_of(part.place) != covered) return false;
        covered += size_of(*part.type);
    }
    return covered == size_of(*object.type);
}

}  // namespace

using debug::Template;

// x = e     code_R^i e; move Rρ(x) Ri
// e1 = e2   code_L^i e1; code_R^(i+1) e2; store Ri Ri+1; move Ri Ri+1
void Generator::assignment(Register i, const Assignment& node) {
    const Register x = register_of(*node.target);
    if (node.op && x != 0) return update_variable(i, node);
    if (node.op)
        return node.reads_target_last ? update_in_memory_reading_last(i, node) : update_in_memory(i, node);
    const Applying applying(out_, x != 0 ? Template::assign_variable : Template::assign_in_memory, i,
                            node.span);
    if (x != 0) {
        code_R(i, *node.source);
        return out_.move(x, i);
    }
    code_L(i, *node.target);
    code_R(i + 1, *node.source);
    store(i, i + 1, *node.type, i + 2);
    if (node.type->is_scalar()) out_.move(i, i + 1);
}

// x op= e   move Ri Rρ(x); code_R^(i+1) e; op Ri Ri Ri+1; move Rρ(x) Ri
void Generator::update_variable(Register i, const Assignment& node) {
    const Applying applying(out_, Template::update_variable, i, node.span);
    const Register x = register_of(*node.target);
    out_.move(i, x);
    convert_old_value(i, *node.new_value);
    code_R(i + 1, *node.source);
    compute_new_value(*node.new_value, i, i, i + 1);
    out_.move(x, i);
}

// e1 op= e2   code_L^i e1; load Ri+1 Ri; code_R^(i+2) e2; op Ri+1 Ri+1 Ri+2; store Ri Ri+1; move Ri Ri+1
void Generator::update_in_memory(Register i, const Assignment& node) {
    const Applying applying(out_, Template::update_in_memory, i, node.span);
    code_L(i, *node.target);
    load(i + 1, i, *node.target);
    convert_old_value(i + 1, *node.new_value);
    code_R(i + 2, *node.source);
    compute_new_value(*node.new_value, i + 1, i + 1, i + 2);
    store(i, i + 1, *node.type, i + 2);
    out_.move(i, i + 1);
}

// e1 op= e2   code_L^i e1; code_R^(i+1) e2; load Ri+2 Ri; op Ri+1 Ri+2 Ri+1; store Ri Ri+1; move Ri Ri+1
void Generator::update_in_memory_reading_last(Register i, const Assignment& node) {
    const Applying applying(out_, Template::update_in_memory, i, node.span);
    code_L(i, *node.target);
    code_R(i + 1, *node.source);
    load(i + 2, i, *node.target);
    convert_old_value(i + 2, *node.new_value);
    compute_new_value(*node.new_value, i + 1, i + 2, i + 1);
    store(i, i + 1, *node.type, i + 2);
    out_.move(i, i + 1);
}

// Brings the target's old value to the type in which the operation is done, as a char becomes an int.
void Generator::convert_old_value(Register old, const Expression& new_value) {
    if (const auto* widening = if_is<Cast>(operation_of(new_value).left)) convert(old, *widening);
}

// op Rresult Rold Roperand, and then the conversion back to the target's type
void Generator::compute_new_value(const Expression& new_value, Register result, Register old,
                                  Register operand) {
    const Binary& operation = operation_of(new_value);
    operate(operation.op, *operation.type, result, old, operand);
    if (const auto* narrowing = if_is<Cast>(&new_value)) convert(result, *narrowing);
}

// ++x            move Ri Rρ(x); add one; move Rρ(x) Rnew
// ++e in memory  code_L^i e; load Ri+1 Ri; add one; store Ri Rnew; move Ri Ri+1
void Generator::increment(Register i, const Increment& node) {
    const bool adds = node.op == BinaryOperator::add;
    const Template prefix = adds ? Template::pre_increment : Template::pre_decrement;
    const Template postfix = adds ? Template::post_increment : Template::post_decrement;
    const Applying applying(out_, node.is_prefix ? prefix : postfix, i, node.span);
    if (const Register x = register_of(*node.operand); x != 0) {
        out_.move(i, x);
        out_.move(x, add_one(i, node));
        return;
    }
    code_L(i, *node.operand);
    load(i + 1, i, *node.operand);
    const Register changed = add_one(i + 1, node);
    store(i, changed, *node.type, changed + 1);
    out_.move(i, i + 1);
}

// ++e   loadc Rj+1 1; add Rj Rj Rj+1
// e++   loadc Rj+1 1; add Rj+1 Rj Rj+1
// The old value is in Rj, and afterwards Rj has the value of the expression. Gives the register with the
// new value. A pointer takes |t| and `offset` in place of 1 and `add`.
Register Generator::add_one(Register old, const Increment& node) {
    const Register changed = node.is_prefix ? old : old + 1;
    convert_old_value(old, *node.new_value);
    if (node.type->is_pointer() && !node.type->target->is_variable_array()) {
        const Cell size = cell_layout.stride_of(*node.type->target);
        out_.loadc(old + 1, node.op == BinaryOperator::add ? size : -size);
        out_.emit(Opcode::offset, changed, old, old + 1);
    } else {
        out_.loadc(old + 1, cell_of(*operation_of(*node.new_value).right->constant));
        compute_new_value(*node.new_value, changed, old, old + 1);
    }
    return changed;
}

// A declaration has code only for its initialisers and its variable-length arrays.
void Generator::declaration(Register i, const Declaration& node) {
    for (const Declarator& declarator : node.declarators) {
        const Symbol& symbol = *declarator.symbol;
        if (!declarator.lengths.empty()) out_.mark_statement(node.span);
        keep_lengths(i, declarator);
        if (symbol.kind != Symbol::Kind::variable) continue;
        if (symbol.linkage == Symbol::Linkage::none) debug_.begin_scope(symbol);
        const bool is_initialized =
            declarator.initializer != nullptr && (!symbol.is_static || symbol.is_initialized_late);
        if (!is_initialized && !symbol.type->is_variable_array()) continue;
        const Span span = node.declarators.size() == 1 ? node.span : declarator.span;
        const Applying applying(out_, is_initialized ? Template::initialization : Template::variable_array, i,
                                span);
        out_.mark_statement(span);
        if (is_initialized) {
            initialize(i, symbol);
        } else {
            allocate_array(i, symbol);
        }
    }
}

// t x = e;       code_R^i e; move Rρ(x) Ri
// t x = { … };   loadrc Ri ρ(x); clear Ri |t|, unless the list sets every cell; then each part
void Generator::initialize(Register i, const Symbol& object) {
    if (fits_register(object)) {
        if (object.initial.empty()) {
            out_.loadc(i, cell_of(Value(object.type->basic, 0)));
        } else {
            code_R(i, *object.initial[0].value);
        }
        return out_.move(rho_.register_of(object), i);
    }
    if (!covers_whole_object(object)) initialize_part(i, object, {.type = object.type});
    for (const InitialPart& part : object.initial) initialize_part(i, object, part);
}

// loadrc Ri ρ(x)+k; code_R^(i+1) e; store Ri Ri+1, or copy for a struct or a string
void Generator::initialize_part(Register i, const Symbol& object, const InitialPart& part) {
    const Cell size = size_of(*part.type);
    // A string may be shorter than its array, and a part without a value is all zeros.
    const Cell given = part.value != nullptr ? size_of(*part.value->type) : 0;
    address_of(i, object, cell_layout.offset_of(part.place));
    if (given < size) out_.emit({Opcode::clear, i, 0, 0, size});
    if (part.value == nullptr) return;
    code_R(i + 1, *part.value);
    if (part.type->is_array()) {
        out_.emit({Opcode::copy, i, i + 1, 0, std::min(given, size)});
    } else {
        store(i, i + 1, *part.type, i + 2);
    }
}

}  // namespace rcma::compiler
