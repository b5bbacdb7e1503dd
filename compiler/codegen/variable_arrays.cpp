// The templates of variable-length arrays. Each length that is no constant is worked out once and kept in a
// register, so the size of such a type is a product of registers and a constant.

#include "compiler/codegen/generator.hpp"

namespace rcma::compiler {
namespace {

// For `int[n][m][3]` this is `int[3]`: the largest part whose size is a constant.
const Type& fixed_part_of(const Type& type) {
    return type.is_variable_array() ? fixed_part_of(*type.target) : type;
}

}  // namespace

using debug::Template;

// t[e]   code_R^i e; move Rρ(n) Ri, for each length that has a variable n to keep it
void Generator::keep_lengths(Register i, const Declarator& declarator) {
    for (const Symbol* keeper : declarator.lengths) {
        if (keeper->length == nullptr) continue;
        const Applying applying(out_, Template::array_length, i, keeper->span);
        code_R(i, *keeper->length);
        out_.move(rho_.register_of(*keeper), i);
    }
}

// t a[e];   code_R^i e; move Rρ(a)+1 Ri; allocr Rρ(a) Ri
// With several dimensions, the product of their lengths takes the place of e.
void Generator::allocate_array(Register i, const Symbol& array) {
    const Register a = rho_.register_of(array);
    if (array.length != nullptr) {
        code_R(i, *array.length);
    } else {
        count_elements(i, *array.type, i + 1);
    }
    out_.move(a + 1, i);
    scale(i, fixed_part_of(*array.type), i + 1);
    out_.emit(Opcode::allocr, a, i).variable = debug_.variable(array);
    debug_.note_array_allocated(array);
}

// release Rρ(a), on the way out of the scope of a
void Generator::release_arrays(const Symbol* first) {
    if (first != nullptr) out_.emit(Opcode::release, rho_.register_of(*first));
}

// sizeof a, of a variable-length array   move Ri Rρ(a)+1
void Generator::array_size(Register i, const SizeOf& node) {
    const Applying applying(out_, Template::array_size, i, node.span);
    if (node.type_name != nullptr) keep_lengths(i, node.type_name->declarator);
    load_size(i, *node.measured);
}

// move Ri Rρ(n); mull Ri Ri Rρ(m) …, which gives how many of its fixed parts the array has
void Generator::count_elements(Register i, const Type& array, Register free) {
    for (const Type* part = &array; part->is_variable_array(); part = part->target) {
        const Register length = part->length_keeper != nullptr ? rho_.length_of(*part)
                                : part == &array               ? i
                                                               : free;
        if (part->length_keeper == nullptr) out_.loadc(length, part->length);
        if (part != &array) {
            out_.emit(Opcode::mull, i, i, length).may_wrap = true;
        } else if (length != i) {
            out_.move(i, length);
        }
    }
}

// Leaves |t| in Ri.
void Generator::load_size(Register i, const Type& type) {
    if (!type.is_variable_array()) return out_.loadc(i, cell_layout.stride_of(type));
    count_elements(i, type, i + 1);
    scale(i, fixed_part_of(type), i + 1);
}

// Turns a number of elements into a number of cells: loadc Rfree |t|; mull Rcount Rcount Rfree
// That is left out where |t| is 1.
void Generator::scale(Register count, const Type& element, Register free, Sign sign) {
    if (element.is_variable_array()) {
        count_elements(free, element, free + 1);
        out_.emit(Opcode::mull, count, count, free).may_wrap = true;
    }
    const Cell size = cell_layout.stride_of(fixed_part_of(element)) * static_cast<Cell>(sign);
    if (size == 1) return;
    out_.loadc(free, size);
    out_.emit(Opcode::mull, count, count, free).may_wrap = true;
}

}  // namespace rcma::compiler
