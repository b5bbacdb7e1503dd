#include "debugger/watch/watch_names.hpp"

#include <fmt/core.h>

#include "asm/scanner.hpp"
#include "compiler/semantics/analysis.hpp"

namespace rcma {

using compiler::BasicType;
using compiler::Symbol;
using Kind = NameMeaning::Kind;

// What the file declares further down is in sight too, since the debugger shows all globals everywhere.
WatchNames::WatchNames(const WatchScope& scope, Address address) : scope_(scope), address_(address) {
    if (scope.analysis == nullptr) return;
    const compiler::NameIndex& names = scope.analysis->module().names;
    if (const Span place = scope.program->debug.span_at(address); place.known()) {
        declarations_ = names.visible_at({place.file, place.begin});
    }
    const auto end = static_cast<std::uint32_t>(scope.analysis->sources()[main_file].text().size());
    for (const compiler::Binding& global : names.visible_at({main_file, end}))
        declarations_.push_back(global);
}

bool WatchNames::is_variable(std::string_view name) const {
    return find_variable(scope_.program->debug, address_, name) != nullptr;
}

// The program's own names hide those of the machine.
Result<Success> WatchNames::add(std::string_view name) {
    add_tag(name);
    if (add_from_source(name)) return Success{};
    const std::optional<Register> number = assembly::parse_register(name);
    if (!number) {
        add_from_machine(name);
        return Success{};
    }
    if (*number < scope_.program->lowest_register || *number > scope_.program->highest_register) {
        return Failure{fmt::format("the program has no register {}", quote(name))};
    }
    add_symbol({.name = name, .type = basic_type(BasicType::signed_long), .is_register_only = true},
               {Kind::machine_register, *number});
    return Success{};
}

// Whether a variable exists is a matter of the address: the code for `i++` in a `for` stands after the
// body, though its text stands before. All other names are found by the place in the text.
bool WatchNames::add_from_source(std::string_view name) {
    const debug::Info& info = scope_.program->debug;
    const debug::Variable* variable = find_variable(info, address_, name);
    const auto declared = std::find_if(
        declarations_.begin(), declarations_.end(),
        [&](const compiler::Binding& each) { return each.symbol != nullptr && each.symbol->name == name; });
    const Symbol* other = declared != declarations_.end() && declared->symbol->kind != Symbol::Kind::variable
                              ? declared->symbol
                              : nullptr;

    // A local enumerator or typedef hides a variable of an outer block.
    const bool is_hidden =
        variable != nullptr && other != nullptr && declared->scope->outer != nullptr &&
        (variable->function == debug::none || variable->declaration.begin < other->span.begin);
    if (variable != nullptr && !is_hidden) {
        RCMA_ASSERT(scope_.analysis != nullptr, "a program with variables comes with its analysis");
        Symbol symbol = scope_.analysis->module().symbols[variable->symbol];
        symbol.is_register_only = !info.has_cells(*variable);
        add_symbol(std::move(symbol), {Kind::variable, variable - info.variables.data()});
        return true;
    }
    if (other == nullptr) return false;
    if (other->kind != Symbol::Kind::function) {
        add_symbol(*other, {Kind::constant});
        return true;
    }
    // A function that the program declares but never uses has no code.
    const auto function =
        std::find_if(info.functions.begin(), info.functions.end(),
                     [&](const debug::Function& each) { return each.name == name && !each.is_top_level; });
    if (function != info.functions.end()) add_symbol(*other, {Kind::function, function->code.begin});
    return function != info.functions.end();
}

// To C, each register is a long, and S is an array of longs that starts at address 0.
void WatchNames::add_from_machine(std::string_view name) {
    const compiler::Type* cell = basic_type(BasicType::signed_long);
    const auto add_constant = [&](Cell value) {
        add_symbol({.kind = Symbol::Kind::enumerator,
                    .name = name,
                    .type = cell,
                    .value = compiler::Value(cell->basic, value)},
                   {Kind::constant});
    };
    const Symbol pointer_register{.name = name, .type = cell, .is_register_only = true};
    if (name == "PC") return add_symbol(pointer_register, {Kind::pc});
    if (name == "SP") return add_symbol(pointer_register, {Kind::sp});
    if (name == "FP") return add_symbol(pointer_register, {Kind::fp});
    if (name == "S") {
        return add_symbol({.name = name, .type = types_.array_of(cell, compiler::Type::unknown_length)},
                          {Kind::store});
    }
    // These three are macros in C, and the only ones that a watch knows.
    if (name == "NULL" || name == "false") return add_constant(0);
    if (name == "true") return add_constant(1);
    // The labels of compiled code are the compiler's own, and would be mistaken for variables.
    if (scope_.analysis != nullptr) return;
    for (const debug::Label& label : scope_.program->debug.labels) {
        if (label.name == name) return add_constant(label.address);
    }
}

void WatchNames::add_tag(std::string_view name) {
    for (const compiler::Binding& each : declarations_) {
        if (each.tag != nullptr && each.tag->name == name) return known_.tags.push_back(each.tag);
    }
}

// The symbol's place is in the program's sources, which mean nothing beside the text of a watch.
void WatchNames::add_symbol(Symbol symbol, NameMeaning meaning) {
    symbol.index = meanings_.size();
    symbol.span = {};
    known_.symbols.push_back(std::move(symbol));
    meanings_.push_back(meaning);
}

}  // namespace rcma
