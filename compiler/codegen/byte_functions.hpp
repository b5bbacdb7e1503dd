// memset and memcmp work on bytes, but the library sees only cells. After memset(a, 1, sizeof a), each int
// of `a` must be 0x01010101 and not 1. This finds the calls for which that matters, and how to serve each:
//
// - Where the call shows the type of the elements, it goes to a variant that is told about them.
// - Where it does not, as behind a `void *`, or where the widths differ, as in a struct, memset puts the
//   byte into all eight bytes of each cell. Whatever type reads the cell then cuts it to its own size.
//
// fread and fwrite have variants too, which know that they handle records and not text.
#pragma once

#include <unordered_set>

#include "compiler/codegen/widths.hpp"
#include "compiler/semantics/analysis.hpp"

namespace rcma::compiler {

struct WideCall {
    enum class Kind {
        fill,     // __fill gets the value of a whole element in place of the byte.
        compare,  // __compare gets the width of an element as a fourth argument.
        same,     // The variant gets the same arguments.
    };

    Kind kind = Kind::fill;
    const Symbol* function = nullptr;
    int bits = 0;                  // This is the width of an element.
    const Type* record = nullptr;  // fread and fwrite handle records of this type.
};

using WideCalls = std::unordered_map<const Call*, WideCall>;

class ByteFunctionFinder {
public:
    ByteFunctionFinder(Analysis& analysis, WidthFinder& widths) : analysis_(analysis), widths_(widths) {}

    // Show it each expression before its operands.
    void look_at(const Expression& node);

    const WideCalls& wide_calls() const { return wide_calls_; }
    // `behind_void` has the widths of all that a `void *` may point to.
    bool must_fill_whole_cells(Widths behind_void) const;
    void warn_of_fills_behind_void() const;

private:
    const Type* element_behind(const Expression& argument);
    void look_at_memset(const Call& call);
    void look_at_memcmp(const Call& call);
    void look_at_records(const Call& call, std::string_view variant);
    void use_variant(const Call& call, WideCall::Kind kind, std::string_view variant, int bits = 0);
    void widen(const Call& call, WideCall::Kind kind, std::string_view variant, int bits);

    Analysis& analysis_;
    WidthFinder& widths_;
    WideCalls wide_calls_;
    std::vector<Span> fills_behind_void_;
    bool fills_unknown_widths_ = false;
    std::unordered_set<const Expression*> called_names_;
};

}  // namespace rcma::compiler
