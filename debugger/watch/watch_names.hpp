// What the names in a watch expression mean at one place in the code: the program's variables, functions,
// enumerators and types, and the machine's own PC, SP, FP, S and registers.
#pragma once

#include "compiler/semantics/lone_expression.hpp"
#include "debugger/watch/watch_expression.hpp"

namespace rcma {

// Where the value of a name comes from when the expression is evaluated.
struct NameMeaning {
    enum class Kind { constant, variable, machine_register, pc, sp, fp, store, function };

    Kind kind = Kind::constant;
    Cell number = 0;  // This is a variable's index, a register's number or a function's address.
};

class WatchNames {
public:
    WatchNames(const WatchScope& scope, Address address);

    bool is_variable(std::string_view name) const;
    // Makes the name known, if it means anything here. Fails only for a register that the program lacks.
    Result<Success> add(std::string_view name);

    // What the front end needs to type the expression. Each symbol's `index` leads to its meaning.
    const compiler::KnownNames& known() const { return known_; }
    const NameMeaning& meaning_of(const compiler::Symbol& symbol) const { return meanings_[symbol.index]; }
    const std::vector<NameMeaning>& meanings() const { return meanings_; }

private:
    bool add_from_source(std::string_view name);
    void add_from_machine(std::string_view name);
    void add_tag(std::string_view name);
    void add_symbol(compiler::Symbol symbol, NameMeaning meaning);

    WatchScope scope_;
    Address address_;
    std::vector<compiler::Binding> declarations_;  // These are in sight at the address, innermost first.
    compiler::Types types_;
    compiler::KnownNames known_;
    std::vector<NameMeaning> meanings_;
};

}  // namespace rcma
