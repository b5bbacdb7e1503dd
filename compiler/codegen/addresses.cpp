// code_L^i e: the templates that compute an address, and the access to the cells there.

#include "compiler/codegen/generator.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// The object is a member of a union, or of a struct in one. Unlike lies_in_union(), this stops at an array.
bool is_member_of_union(const Expression& object) {
    for (const auto* member = if_is<Member>(&object); member != nullptr;
         member = if_is<Member>(enclosing_object(*member))) {
        if (std::any_of(member->path.begin(), member->path.end(),
                        [](const Field* each) { return each->is_in_union; }))
            return true;
    }
    return false;
}

}  // namespace

using debug::Template;

// x            loadc Ri x   or   loadrc Ri ρ(x)
// *e           code_R^i e
// (t){ … }     the initialiser; then as for x
void Generator::code_L(Register i, const Expression& node, Bounds bounds) {
    switch (node.kind) {
    case Expression::Kind::index: return element(i, as<Index>(node), bounds);
    case Expression::Kind::member: return member(i, as<Member>(node), bounds);
    case Expression::Kind::unary: {
        const Applying applying(out_, Template::dereference, i, node.span);
        return code_R(i, *as<Unary>(node).operand);
    }
    case Expression::Kind::string: {
        const Applying applying(out_, Template::string_literal, i, node.span);
        return address_of(i, *as<String>(node).object);
    }
    case Expression::Kind::compound_literal: {
        const Applying applying(out_, Template::compound_literal, i, node.span);
        const Symbol& object = *as<CompoundLiteral>(node).object;
        if (!object.is_static) initialize(i, object);
        return address_of(i, object);
    }
    case Expression::Kind::name: {
        const Applying applying(out_, Template::object_name, i, node.span);
        return address_of(i, *as<Name>(node).symbol);
    }
    case Expression::Kind::error:
    case Expression::Kind::number:
    case Expression::Kind::increment:
    case Expression::Kind::binary:
    case Expression::Kind::assignment:
    case Expression::Kind::conditional:
    case Expression::Kind::call:
    case Expression::Kind::cast:
    case Expression::Kind::size_of:
    case Expression::Kind::generic:
    case Expression::Kind::statements:
    case Expression::Kind::old_value:
    case Expression::Kind::copy: break;
    }
    RCMA_UNREACHABLE("code_L is applied only to what has an address");
}

void Generator::address_of(Register i, const Symbol& object, Cell offset) {
    if (object.type->is_variable_array()) return out_.move(i, rho_.register_of(object));
    if (object.is_static || object.type->is_function()) {
        const Label label = statics_.label(object);
        out_.emit({.opcode = Opcode::loadc, .i = i, .constant = offset}, label).variable =
            debug_.variable(object);
    } else {
        const Cell distance = rho_.offset_of(object) + offset;
        out_.emit({.opcode = Opcode::loadrc, .i = i, .constant = distance}).variable =
            debug_.variable(object);
    }
}

// e1[e2]   code_R^i e1; code_R^(i+1) e2; loadc Ri+2 |t|; mull Ri+1 Ri+1 Ri+2; offset Ri Ri Ri+1
// The multiplication is left out where |t| is 1.
void Generator::element(Register i, const Index& node, Bounds bounds) {
    const Applying applying(out_, Template::element, i, node.span);
    const Expression& array = without_implicit_casts(*node.array);
    if (array.type->is_array()) {
        code_L(i, array, bounds);
        if (array.kind == Expression::Kind::index && bounds == Bounds::own &&
            !array.type->is_variable_array())
            debug_.note_inner_array(*array.type);
    } else {
        code_R(i, *node.array);
    }
    code_R(i + 1, *node.index);
    operate(BinaryOperator::add, *node.array->type, i, i, i + 1);
}

// e.m    code_L^i e; loadc Ri+1 ρ(m); offset Ri Ri Ri+1
// e->m   code_R^i e; loadc Ri+1 ρ(m); offset Ri Ri Ri+1
void Generator::member(Register i, const Member& node, Bounds bounds) {
    const Applying applying(out_, node.has_arrow ? Template::member_by_arrow : Template::member, i,
                            node.span);
    if (!node.has_arrow && node.object->is_lvalue) {
        code_L(i, *node.object, bounds);
    } else {
        code_R(i, *node.object);
    }
    out_.loadc(i + 1, Layout::offset_of(node));
    out_.builder.mark_member_selection();
    out_.emit(Opcode::offset, i, i, i + 1);
    // A member of length 1 or none is the idiom for an array that runs on past its struct.
    if (node.type->is_array() && node.type->length > 1 && bounds == Bounds::own)
        debug_.note_inner_array(*node.type);
}

// An int is cut to size if something wider may have been written to its cell. The template for a member of
// a union always cuts, and that for an element inside a union only if some union has a wider member.
bool Generator::needs_cut_as_int(const Expression& source) const {
    return survey_.anywhere.ints || is_member_of_union(source) ||
           (survey_.in_unions.ints && lies_in_union(source));
}

// In memory an unsigned int looks like the int with the same bits, so that either may be read as the other.
void Generator::load(Register i, Register address, const Expression& source) {
    out_.emit(Opcode::load, i, address).number_kind = number_kind_of(source.type->basic);
    if (source.type->field_bits != 0) {
        cut(i, *source.type);  // memset, or another member of a union, may have set more than its own bits.
    } else if (source.type->is(BasicType::unsigned_int)) {
        out_.emit({Opcode::zext, i, i, 0, 32});
    } else if (source.type->is(BasicType::signed_int) && needs_cut_as_int(source)) {
        out_.emit({Opcode::sext, i, i, 0, 32});
    } else if (source.type->is(BasicType::boolean) && survey_.memset_fills_whole_cells) {
        out_.emit({Opcode::zext, i, i, 0, 8});
    }
}

// A scalar   store Ra Ri
// A struct   copy Ra Ri |t|
void Generator::store(Register address, Register i, const Type& type, Register free) {
    if (type.is_record()) {
        out_.emit({Opcode::copy, address, i, 0, size_of(type)});
    } else if (type.is(BasicType::unsigned_int)) {
        out_.emit({Opcode::sext, free, i, 0, 32});
        out_.emit(Opcode::store, address, free);
    } else {
        out_.emit(Opcode::store, address, i);
    }
}

Register Generator::register_of(const Expression& node) const {
    const auto* name = if_is<Name>(&node);
    return name != nullptr && fits_register(*name->symbol) ? rho_.register_of(*name->symbol) : 0;
}

}  // namespace rcma::compiler
