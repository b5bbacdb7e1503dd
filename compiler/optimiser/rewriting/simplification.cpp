#include "compiler/optimiser/rewriting/simplification.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "vm/arithmetic.hpp"

namespace rcma::optimiser {
namespace {

using debug::Template;

// Gives the result of an operator whose operands are numbers. A division by zero must stay, to fault when it
// runs. So must what gives NaN, since assembly text cannot spell each of its forms.
std::optional<Operand> folded(const Operation& operation) {
    const OpcodeInfo& about = info(operation.opcode);
    const std::vector<Operand>& operands = operation.operands;
    const bool is_narrowing = about.shape == Shape::narrow;
    if (!about.is_operator() && !is_narrowing) return std::nullopt;
    if (!operands.front().is_number() || !operands.back().is_number()) return std::nullopt;
    const Cell second = is_narrowing ? operation.count : operands.back().number;
    if (divides_by_zero(operation.opcode, second)) return std::nullopt;
    const TypedCell result{compute(operation.opcode, operands[0].number, second), about.result_kind()};
    if (result.kind != NumberKind::integer && std::isnan(result.real())) return std::nullopt;
    return Operand::constant(result.bits, result.kind);
}

bool is_conversion(Opcode opcode) {
    return info(opcode).shape == Shape::narrow || info(opcode).computation >= Computation::to_int;
}

// Gives k if the operand is 2 to the power of k, with k > 0.
std::optional<Cell> exponent_of(const Operand& operand) {
    const auto bits = static_cast<Bits>(operand.number);
    if (!operand.is_number() || operand.number < 2 || !std::has_single_bit(bits)) return std::nullopt;
    return std::countr_zero(bits);
}

// Each rule says whether it has applied.
class Simplifier {
public:
    Simplifier(Rewriter& rewriter, const KnownValues& known, Block& block, Operation& operation)
        : rewriter_(rewriter), code_(rewriter.code), known_(known), block_(block), operation_(operation) {}

    bool apply_a_rule() {
        return subtraction_of_check() || constant_operands() || known_result() || needless_conversion() ||
               identity() || index() || power_of_two();
    }

private:
    // t = e - 0   becomes   t = e
    bool subtraction_of_check() {
        return is(Computation::difference) && code_.stems_from(operation_, Template::check) &&
               known_.range_of(y()).is_within({0, 0}) && copy(Rule::table_from_zero, x(), x());
    }

    // t = 4 * 4   becomes   t = 16
    bool constant_operands() {
        const std::optional<Operand> result = folded(operation_);
        const Rule rule = is_conversion(operation_.opcode) ? Rule::folded_conversion : Rule::constant_folding;
        return result && copy(rule, *result, x(), *result);
    }

    // t = x < 8   becomes   t = 1, where x lies between 0 and 3
    bool known_result() {
        if (!is(Computation::truth)) return false;
        const Range range = known_.range_of_result(operation_);
        const Operand result = Operand::constant(range.least);
        return range.least == range.most && copy(Rule::known_result, result, result);
    }

    // t = sext x, 8   becomes   t = x, where x lies between -128 and 127
    bool needless_conversion() {
        return info(operation_.opcode).shape == Shape::narrow &&
               known_.range_of(x()).is_within(known_.range_of_result(operation_)) &&
               copy(Rule::needless_conversion, x(), x());
    }

    // x + 0, x - 0, x * 1 and x / 1 are x, and x * 0 is 0.
    // None of this holds for floating point, where -0.0 + 0.0 is 0.0, and infinity times 0 is NaN.
    bool identity() {
        if (info(operation_.opcode).result_kind() != NumberKind::integer) return false;
        const bool commutes = is(Computation::sum) || is(Computation::product);
        if (!commutes && !is(Computation::difference) && !is(Computation::quotient)) return false;
        const bool is_swapped = commutes && x().is_number();
        const Operand other = is_swapped ? y() : x();
        const Operand number = is_swapped ? x() : y();
        if (is(Computation::product) && number.is_number(0))
            return copy(Rule::identity, number, other, number);
        const Cell neutral = is(Computation::sum) || is(Computation::difference) ? 0 : 1;
        // An instruction of 32 bits changes the upper bits of an unsigned int, if only for a moment.
        const bool keeps_bits =
            info(operation_.opcode).number_type != NumberType::int32 || !code_.is_unsigned(operation_);
        return number.is_number(neutral) && keeps_bits && !code_.stems_from(operation_, Template::check) &&
               copy(Rule::identity, other, other, other);
    }

    // t = p + 0    becomes   t = p
    // t = &a + 2   becomes   t = &a+2
    bool index() {
        if (operation_.opcode != Opcode::offset || !y().is_number()) return false;
        if (y().number == 0) return copy(Rule::zero_index, x(), x());
        if (!x().is_address() || x().variable == debug::none) return false;
        Operand sum = x();
        sum.number = compute(Opcode::offset, sum.number, y().number);
        // Outside its variable an address could pass through 0, which the machine must see.
        return code_.lies_in_variable(x(), 0) && code_.lies_in_variable(sum, 0) &&
               copy(Rule::folded_index, sum, x(), y());
    }

    // x * 8   becomes   x << 3, and if x is never negative, x / 8 becomes x >> 3 and x % 8 becomes x & 7.
    bool power_of_two() {
        const Opcode opcode = operation_.opcode;
        const bool is_product = opcode == Opcode::mul || opcode == Opcode::mull;
        if (!is_product && !divides_natural_number()) return false;
        const bool is_swapped = is_product && !exponent_of(y());
        const Operand other = is_swapped ? y() : x();
        const Operand power = is_swapped ? x() : y();
        const std::optional<Cell> exponent = exponent_of(power);
        if (!exponent || !rewriter_.may(Pass::shifts)) return false;

        const auto become = [&](Rule rule, Opcode new_opcode, Cell second) {
            rewriter_.apply({rule, {{&block_, &operation_}}, power, Operand::constant(*exponent)}, [&] {
                operation_.opcode = new_opcode;
                operation_.operands = {other, Operand::constant(second)};
            });
            return true;
        };
        if (is(Computation::remainder))
            return become(Rule::mask_for_remainder, Opcode::bit_and, power.number - 1);
        if (is(Computation::quotient)) return become(Rule::shift_for_quotient, Opcode::shru, *exponent);
        if (opcode == Opcode::mull) return become(Rule::shift_for_product, Opcode::shll, *exponent);
        return *exponent < 32 && become(Rule::shift_for_product, Opcode::shl, *exponent);
    }

    bool divides_natural_number() const {
        const OpcodeInfo& about = info(operation_.opcode);
        if (about.result_kind() != NumberKind::integer) return false;
        if (!is(Computation::quotient) && !is(Computation::remainder)) return false;
        const Range type = about.number_type == NumberType::int32 ? Range::of<std::int32_t>() : Range{};
        return code_.is_unsigned(operation_) || known_.range_of(x()).is_within({0, type.most});
    }

    // Makes the operation a copy of `source`, if the rule's pass is on.
    bool copy(Rule rule, Operand source, Subject first, Subject second = {}) {
        if (!rewriter_.may(rule)) return false;
        rewriter_.apply({rule, {{&block_, &operation_}}, std::move(first), std::move(second)},
                        [&] { operation_.become_copy_of(source); });
        return true;
    }

    bool is(Computation computation) const { return info(operation_.opcode).computation == computation; }
    const Operand& x() const { return operation_.operands.front(); }
    const Operand& y() const { return operation_.operands.back(); }

    Rewriter& rewriter_;
    const Procedure& code_;
    const KnownValues& known_;
    Block& block_;
    Operation& operation_;
};

// Gives the one target that a branch or a table can lead to, or null.
Block* decided_target(const KnownValues& known, Exit& exit) {
    if (exit.kind != Exit::Kind::branches && exit.kind != Exit::Kind::indexes) return nullptr;
    const std::optional<Operand> result = folded(exit);
    const Range range = result ? known.range_of(*result) : known.range_of_result(exit);
    if (range.least == range.most) return exit.target_for(range.least);
    return exit.kind == Exit::Kind::branches && range.is_apart_from({0, 0}) ? exit.if_true() : nullptr;
}

}  // namespace

void simplify(Rewriter& rewriter, const KnownValues& known, Block& block, Operation& operation) {
    if (operation.result != no_name && !operation.is_copy())
        Simplifier(rewriter, known, block, operation).apply_a_rule();
}

void simplify_exit(Rewriter& rewriter, const KnownValues& known, Block& block) {
    Exit& exit = block.exit;
    Block* target = decided_target(known, exit);
    if (target == nullptr) return;
    const bool is_check =
        exit.kind == Exit::Kind::branches && rewriter.code.stems_from(exit, Template::check);
    const Rule rule = is_check ? Rule::known_range : Rule::decided_test;
    if (!rewriter.may(rule)) return;
    rewriter.apply({rule, {{&block, &exit}}, is_check ? Subject(exit.operands[0]) : target},
                   [&] { exit.become(Exit::Kind::falls, target); });
}

}  // namespace rcma::optimiser
