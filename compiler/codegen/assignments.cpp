// The templates that change a variable: assignment, ++ and --, and initialisers.

#include <algorithm>

#include "compiler/codegen/generator.hpp"

namespace rcma::compiler {
namespace {

bool covers_whole_object(const Symbol& object) {
    Cell covered = 0;
    for (const InitialPart& part : object.initial) {
        if (part.offset != covered) return false;
        covered += part.type->size();
    }
    return covered == object.type->size();
}

}  // namespace

using debug::Scheme;

// x = e     code_R^i e; move Rρ(x) Ri
// e1 = e2   code_L^i e1; code_R^(i+1) e2; store Ri Ri+1; move Ri Ri+1
void Generator::assignment(Register i, const Assignment& node) {
    if (node.op != nullptr) return compound_assignment(i, node);
    const Register x = register_of(*node.target);
    const Applying applying(out_, Scheme::code_r, i, x != 0 ? "x = e" : "e1 = e2", node.span);
    if (x != 0) {
        code_R(i, *node.source);
        return out_.move(x, i);
    }
    code_L(i, *node.target);
    code_R(i + 1, *node.source);
    store(i, i + 1, *node.type, i + 2);
    if (node.type->is_scalar()) out_.move(i, i + 1);
}

// x op= e     move Ri Rρ(x); code_R^(i+1) e; op Ri Ri Ri+1; move Rρ(x) Ri
// e1 op= e2   code_L^i e1; load Ri+1 Ri; code_R^(i+2) e2; op Ri+1 Ri+1 Ri+2; store Ri Ri+1; move Ri Ri+1
// In C the load comes after e2, which may have changed e1. MC goes strictly from left to right.
void Generator::compound_assignment(Register i, const Assignment& node) {
    const Register x = register_of(*node.target);
    const Applying applying(out_, Scheme::code_r, i, x != 0 ? "x op= e" : "e1 op= e2", node.span);
    const bool loads_late = x == 0 && language_ == Language::c;
    const Register result = x != 0 ? i : i + 1;
    const Register old = loads_late ? result + 1 : result;
    const Register operand = loads_late ? result : result + 1;

    if (x != 0) out_.move(old, x);
    if (x == 0) code_L(i, *node.target);
    if (loads_late) code_R(operand, *node.source);
    if (x == 0) load(old, i, *node.target);
    convert(old, *node.type, *node.operation_type);
    if (!loads_late) code_R(operand, *node.source);
    operate(*node.op, *node.operation_type, result, old, operand);
    convert(result, *node.operation_type, *node.type);
    if (x != 0) return out_.move(x, i);
    store(i, result, *node.type, i + 2);
    out_.move(i, result);
}

// ++x   move Ri Rρ(x); loadc Ri+1 1; add Ri Ri Ri+1; move Rρ(x) Ri
// x++   move Ri Rρ(x); loadc Ri+1 1; add Ri+1 Ri Ri+1; move Rρ(x) Ri+1
// In memory: code_L^i e; load Ri+1 Ri; the same one register higher; store; move Ri Ri+1
void Generator::increment(Register i, const Increment& node) {
    const bool adds = node.op->token == TokenKind::plus;
    const char* construct = node.is_prefix ? (adds ? "++e" : "--e") : (adds ? "e++" : "e--");
    const Applying applying(out_, Scheme::code_r, i, construct, node.span);
    const Type& type = *node.type;
    const Register x = register_of(*node.operand);
    const Register old = x != 0 ? i : i + 1;
    const Register changed = node.is_prefix ? old : old + 1;

    if (x != 0) {
        out_.move(old, x);
    } else {
        code_L(i, *node.operand);
        load(old, i, *node.operand);
    }
    convert(old, type, *node.operation_type);
    if (type.is_pointer()) {
        out_.loadc(old + 1, adds ? type.target->size() : -type.target->size());
        out_.emit(Opcode::offset, changed, old, old + 1);
    } else {
        out_.loadc(old + 1, 1);
        operate(*node.op, *node.operation_type, changed, old, old + 1);
    }
    convert(changed, *node.operation_type, type);
    if (x != 0) return out_.move(x, changed);
    store(i, changed, type, changed + 1);
    out_.move(i, old);
}

// A declaration has code only for its initialisers and its variable-length arrays.
void Generator::declaration(Register i, const Declaration& node) {
    for (const Declarator& declarator : node.declarators) {
        const Symbol& symbol = *declarator.symbol;
        if (symbol.kind != Symbol::Kind::variable) continue;
        if (symbol.linkage == Symbol::Linkage::none) rho_.begin_scope(symbol);
        const bool is_initialized =
            declarator.initializer != nullptr && (!symbol.is_static || symbol.is_initialized_late);
        if (!is_initialized && symbol.length == nullptr) continue;
        const Span span = node.declarators.size() == 1 ? node.span : declarator.span;
        const Applying applying(out_, Scheme::code, i, is_initialized ? "t x = e;" : "t a[e];", span);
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
    if (object.fits_register()) {
        if (object.initial.empty()) {
            out_.loadc(i, 0);
        } else {
            code_R(i, *object.initial[0].value);
        }
        return out_.move(rho_.register_of(object), i);
    }
    if (!covers_whole_object(object)) initialize_part(i, object, {0, object.type});
    for (const InitialPart& part : object.initial) initialize_part(i, object, part);
}

// loadrc Ri ρ(x)+k; code_R^(i+1) e; store Ri Ri+1, or copy for a struct or a string
void Generator::initialize_part(Register i, const Symbol& object, const InitialPart& part) {
    const Cell size = part.type->size();
    const Cell given = part.value == nullptr ? 0 : part.type->is_array() ? part.value->type->size() : size;
    address_of(i, object, part.offset);
    if (given < size) out_.emit({Opcode::clear, i, 0, 0, size});
    if (part.value == nullptr) return;
    code_R(i + 1, *part.value);
    if (part.type->is_array()) {
        out_.emit({Opcode::copy, i, i + 1, 0, std::min(given, size)});
    } else {
        store(i, i + 1, *part.type, i + 2);
    }
}

// t a[e];   code_R^i e; move Rρ(a)+1 Ri; allocr Rρ(a) Ri
void Generator::allocate_array(Register i, const Symbol& array) {
    const Register a = rho_.register_of(array);
    code_R(i, *array.length);
    out_.move(a + 1, i);
    scale(i, array.type->target->size(), i + 1);
    out_.emit(Opcode::allocr, a, i).variable = rho_.variable(array);
}

// release Rρ(a), on the way out of the scope of a
void Generator::release_arrays(const Symbol* first) {
    if (first != nullptr) out_.emit(Opcode::release, rho_.register_of(*first));
}

}  // namespace rcma::compiler
