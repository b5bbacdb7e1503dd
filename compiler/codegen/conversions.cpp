// The templates of conversions.
//
// A register holds an unsigned int as a number from 0 to 2^32 - 1. A char or short is cut to size when
// it is widened or tested, not when it is loaded, so that code which copies memory through `char *`
// keeps every cell whole.

#include "compiler/codegen/generator.hpp"
#include "compiler/codegen/operations.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::compiler {
namespace {

bool changes_register(const Type& from, const Type& to) {
    if (to.field_bits != 0) return true;
    if (from.is_floating() || to.is_floating()) return number_kind_of(from.basic) != number_kind_of(to.basic);
    if (from.is(BasicType::boolean)) return false;
    if (is_small(from) && from.bits() < to.bits()) return true;
    return to.bits() < from.bits() || (to.bits() == 32 && from.is_signed() != to.is_signed());
}

// The value has just been cut to its type, so it needs no cutting again.
bool is_cut(const Expression& node) {
    if (const auto* assignment = if_is<Assignment>(&node))
        return assignment->op || is_cut(*assignment->source);
    const auto* cast = if_is<Cast>(&node);
    return cast != nullptr && cast->operand->type->bits() > cast->type->bits();
}

}  // namespace

bool Generator::needs_cut_before_test(const Expression& operand) const {
    return survey_.anywhere.small_integers && is_small(*operand.type) && !is_cut(operand);
}

// A small member of a union must not pass on the bits of another member, whatever is done with it. If a
// conversion follows at once, that cuts it anyway; code_R has left it on top of the waiting operators.
bool Generator::needs_cut_after_load(const Expression& object) const {
    if (!survey_.in_unions.small_integers || !is_small(*object.type) || !lies_in_union(object)) return false;
    const Cast* next = waiting_operators_.empty() ? nullptr : if_is<Cast>(waiting_operators_.back());
    const bool is_cut_next =
        next != nullptr && next->operand == &object &&
        (next->type->is(BasicType::boolean) ? needs_cut_before_test(object) : has_code(*next));
    return !is_cut_next;
}

bool Generator::has_code(const Cast& node) const {
    const Expression& operand = *node.operand;
    if (node.type_name != nullptr && !node.type_name->declarator.lengths.empty()) return true;
    switch (node.form) {
    case Cast::Form::decay:  // The value of an array is its address already.
    case Cast::Form::to_void: return false;
    // -0.0 is false, although not all its bits are zero.
    case Cast::Form::to_truth: return operand.type->is_floating() || needs_cut_before_test(operand);
    case Cast::Form::to_boolean:
    case Cast::Form::number:
    case Cast::Form::pointer: {
        // A constant that keeps its value needs no code, unless it is a char or short that is yet to be cut.
        const bool keeps_value = operand.constant != nullptr && node.constant != nullptr &&
                                 !operand.type->is_floating() && !node.type->is_floating() &&
                                 operand.constant->integer() == node.constant->integer() &&
                                 operand.type->bits() >= 32;
        return changes_register(*operand.type, *node.type) && !keeps_value;
    }
    }
    RCMA_UNREACHABLE("every form of conversion has a template");
}

// (t) e       code_R^i e; sext Ri Ri bits, or zext, or nothing
// (_Bool) e   code_R^i e; not Ri Ri; not Ri Ri
// (_Bool) e   code_R^i e; loadc Ri+1 0.0; neqd Ri Ri Ri+1, if e is floating point
// The value of e is in Ri. A condition needs no 0 or 1, since jumpz only asks whether Ri is zero.
void Generator::convert(Register i, const Cast& node) {
    if (!has_code(node)) return;
    const Type& from = *node.operand->type;
    const Type& to = *node.type;
    if (!to.is(BasicType::boolean)) return convert_number(i, from, to);
    if (from.is_floating()) {
        out_.loadc(i + 1, cell_of(Value(from.basic, 0)));
        return operate(BinaryOperator::not_equal, from, i, i, i + 1);
    }
    if (needs_cut_before_test(*node.operand)) cut(i, from);
    if (node.form == Cast::Form::to_truth) return;
    out_.emit(Opcode::logical_not, i, i);
    out_.emit(Opcode::logical_not, i, i);
}

void Generator::convert_number(Register i, const Type& from, const Type& to) {
    if (!changes_register(from, to)) return;
    if (from.is_floating() || to.is_floating()) {
        convert_floating(i, from, to);
    } else if (to.field_bits != 0) {
        if (is_small(from) && from.bits() < to.field_bits) cut(i, from);
        cut(i, to);
    } else if (from.bits() < to.bits()) {
        cut(i, from);
        // A negative char has ones in all the upper bits now, which an unsigned short or int must not keep.
        if (from.is_signed() && !to.is_signed() && to.bits() < 64) cut(i, to);
    } else {
        cut(i, to);
    }
}

// from an integer   itof Ri Ri or itod Ri Ri; utof or utod for an unsigned long
// from a float      ftod Ri Ri, and then as from a double
// from a double     dtof Ri Ri, or dtoi, dtol or dtou, and then a cut if the type is smaller than that gives
void Generator::convert_floating(Register i, const Type& from, const Type& to) {
    const bool to_float = to.is(BasicType::float_type);
    if (!from.is_floating()) {
        if (is_small(from)) cut(i, from);
        const bool is_beyond_long = from.bits() == 64 && !from.is_signed();
        out_.emit(is_beyond_long ? (to_float ? Opcode::utof : Opcode::utod)
                                 : (to_float ? Opcode::itof : Opcode::itod),
                  i, i);
        return;
    }
    if (from.is(BasicType::float_type)) out_.emit(Opcode::ftod, i, i);
    if (to_float) out_.emit(Opcode::dtof, i, i);
    if (to.is_floating()) return;
    const bool is_unsigned_int = to.is(BasicType::unsigned_int);
    Opcode opcode = to.bits() == 64 || is_unsigned_int ? Opcode::dtol : Opcode::dtoi;
    if (to.bits() == 64 && !to.is_signed()) opcode = Opcode::dtou;
    out_.emit(opcode, i, i);
    if (to.bits() < 32 || is_unsigned_int || to.field_bits != 0) cut(i, to);
}

// sext Ri Ri bits   or   zext Ri Ri bits
void Generator::cut(Register i, const Type& type) {
    out_.emit({type.is_signed() ? Opcode::sext : Opcode::zext, i, i, 0,
               type.field_bits != 0 ? type.field_bits : type.bits()});
}

// Turns the int in Ri into the element that has its lowest byte in every byte, for memset:
//   (unsigned char) e   zext Ri Ri 8, unless e is a constant that fits
//   (long) e            zext Ri Ri 8
//   e * 0x0101…01       loadc Ri+1 0x0101…01; mull Ri Ri Ri+1; sext Ri Ri bits
void Generator::repeat_byte(Register i, const Expression& byte, int bits) {
    const Type& unsigned_char = *basic_type(BasicType::unsigned_char);
    const bool is_byte_already =
        byte.constant != nullptr && byte.constant->integer() >= 0 && byte.constant->integer() < 256;
    if (!is_byte_already) cut(i, unsigned_char);
    cut(i, unsigned_char);
    out_.loadc(i + 1, repeated_byte(1));
    out_.emit(Opcode::mull, i, i, i + 1).may_wrap = true;
    // In memory an unsigned element looks like the signed one with the same bits.
    if (bits < 64) out_.emit({Opcode::sext, i, i, 0, bits});
}

}  // namespace rcma::compiler
