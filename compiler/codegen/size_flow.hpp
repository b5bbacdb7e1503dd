// Follows the results of `sizeof` through a program. Here they count cells, and on a PC bytes.
//
// It is the physicist's check of units. A size times a number is a size, and a size divided by a size is a
// plain number again. A variable, a member, a parameter or a function's result is a size if one is put there.
#pragma once

#include <unordered_map>

#include "compiler/codegen/widths.hpp"
#include "compiler/semantics/analysis.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

// The two values of a constant that was computed from sizes.
struct TwoValues {
    std::int64_t here = 0;
    std::int64_t on_pc = 0;

    bool differ() const { return here != on_pc; }
};

// What is known of a value that is a size.
struct Measure {
    const Expression* source = nullptr;  // This is a `sizeof`, an `offsetof`, or a call of ftell.
    bool differs = true;                 // The size of a char, or of a string, is the same everywhere.
    bool counts_bits = false;            // It has been multiplied by 8.
    std::optional<TwoValues> values;
};

// This is `left op right`, or `left op= right`.
struct BinaryOperands {
    const Binary& typed;  // It has the operator, and the types in which it is applied.
    const Expression& left;
    const Expression& right;
};

// Gives nothing for any other node, such as a plain assignment.
std::optional<BinaryOperands> operands_of(const Expression& node);

// For the expansion of `offsetof(t, m)` this gives t, and otherwise null.
const Type* record_of_offset(const Expression& node);

class SizeFlow {
public:
    // In a program with files of records, a position in a file is a size too.
    SizeFlow(Analysis& analysis, WidthFinder& widths, bool has_record_files);

    // This is null if the expression is no size.
    const Measure* measure_of(const Expression* expression) const;
    // Gives nothing unless both operands are constant, here and on a PC.
    std::optional<TwoValues> values_of(const BinaryOperands& operation) const;

private:
    void look_at(TreeNode node);
    std::optional<Measure> measure(const Expression& node);
    std::optional<Measure> measure(const SizeOf& node);
    std::optional<Measure> measure(const BinaryOperands& operation) const;
    std::optional<Measure> measure(const Assignment& node);
    std::optional<Measure> measure(const Call& node);
    std::optional<TwoValues> constant_values(const Expression& expression) const;
    void store(const Symbol& variable, const Expression& value);
    void keep(const void* place, const Measure* measure);
    std::optional<Measure> kept_in(const void* place) const;

    WidthFinder& widths_;
    bool has_record_files_;
    std::unordered_map<const Symbol*, const Function*> definitions_;
    const Symbol* function_ = nullptr;
    std::unordered_map<const Expression*, Measure> expressions_;
    // A local variable has what was assigned to it last, in the order of the source.
    std::unordered_map<const Symbol*, std::optional<Measure>> locals_;
    // Any other symbol, and any field, stays a size once it has been one.
    std::unordered_map<const void*, Measure> lasting_;
};

}  // namespace rcma::compiler
