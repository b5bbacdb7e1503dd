#include "debugger/checker/scopes.hpp"

#include <utility>

namespace rcma {

Scopes::Scopes(const Program& program)
    : info_(program.debug),
      entries_(program.code.size() + 1),
      outer_scope_(info_.variables.size()),
      has_cells_(info_.functions.size()) {
    for (const debug::Function& function : info_.functions) find_scopes(function);
    for (const debug::TypedResult& array : info_.inner_arrays)
        entries_[array.address].inner_array = static_cast<std::int32_t>(info_.types[array.type].size);
    find_regions();
}

void Scopes::find_regions() {
    for (const debug::Variable& variable : info_.variables) {
        if (!variable.is_static() && info_.has_cells(variable))
            entries_[variable.block.begin].region = entries_[variable.block.end].region = 1;
    }
    for (std::size_t address = 1; address < entries_.size(); ++address)
        entries_[address].region += entries_[address - 1].region;
}

// Scopes nest, so the variables in scope form a stack, which outer_scope_ links. One walk along the code
// pops those whose scope has ended and pushes those whose scope begins.
void Scopes::find_scopes(const debug::Function& function) {
    debug::Index scope = debug::none;
    auto next = function.variables.begin();
    for (Address address = function.code.begin; address < function.code.end; ++address) {
        while (scope != debug::none && !info_.variables[scope].scope.contains(address))
            scope = outer_scope_[scope];
        for (; next != function.variables.end() && info_.variables[*next].scope.begin <= address; ++next) {
            const debug::Variable& variable = info_.variables[*next];
            if (variable.is_static() || !variable.scope.contains(address)) continue;
            if (info_.has_cells(variable)) has_cells_[variable.function] = true;
            outer_scope_[*next] = std::exchange(scope, *next);
        }
        entries_[address] = {.scope = scope, .variable = info_.instructions[address].variable};
    }
}

}  // namespace rcma
