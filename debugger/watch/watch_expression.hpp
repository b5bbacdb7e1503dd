// What a user types as a breakpoint's condition or as a thing to watch: a C expression without side
// effects. Beside the program's names it knows registers (R2, R-1), cells (S[5]), PC, SP and FP.
//
// The compiler's front end parses and types it, so it means exactly what it would mean in the program.
#pragma once

#include <memory>

#include "compiler/syntax/value.hpp"
#include "debugger/inspect/frames.hpp"
#include "text/result.hpp"

namespace rcma {

namespace compiler {
class Analysis;
}

// The program that an expression is about. Both must outlive it.
struct WatchScope {
    const Program* program = nullptr;
    const compiler::Analysis* analysis = nullptr;  // Assembly has none.
};

// What the names in an expression stand for at one address, in the order of the text.
struct NameBindings {
    std::vector<debug::Home> homes;  // These are the homes of the variables.
    std::vector<Cell> numbers;       // These are the offsets of the members, and the values of the constants.

    bool operator==(const NameBindings&) const = default;
};

class WatchExpression {
public:
    // The names mean what they mean at the instruction at `address`.
    static Result<WatchExpression> compile(std::string_view text, const WatchScope& scope, Address address);

    // It has a value that can be tested or compared. A struct has none.
    bool has_value() const;
    // That value is an address.
    bool is_pointer() const;
    // It stands for a register or for cells, as `a[i]` does and `i + 1` does not.
    bool has_place() const;
    // How to show what is in that place. This is none if only a cast gives it a type.
    debug::Index place_type() const;
    // How to read it if it is a scalar.
    compiler::BasicType number_type() const;
    // The variable that is the whole expression, or null.
    const debug::Variable* variable() const;
    NameBindings bindings_at(Address address) const;
    // Every local variable that it names exists at that address.
    bool is_in_scope(Address address) const;

    // These fail for such things as a null pointer. An array's value is its address, and that of a
    // floating-point number is 0 or 1, since all that is asked of a value is whether it holds.
    Result<Cell> value(const Machine& machine, const Frame& frame) const;
    // This is the value as it is, with its type.
    Result<compiler::Value> number(const Machine& machine, const Frame& frame) const;
    Result<Place> place(const Machine& machine, const Frame& frame) const;

private:
    struct Compiled;

    explicit WatchExpression(std::shared_ptr<const Compiled> compiled) : compiled_(std::move(compiled)) {}

    std::shared_ptr<const Compiled> compiled_;
};

}  // namespace rcma
