#include "compiler/interpreter/addresses.hpp"

namespace rcma::interpreter {
namespace {

constexpr Address no_address = -1;

}  // namespace

Addresses::Addresses(const compiler::Module& module) : by_symbol_index_(module.symbols.size(), no_address) {
    for (const compiler::Symbol* variable : module.statics) {
        if (variable->is_own()) add(*variable);
    }
    for (const compiler::Function& function : module.functions) {
        if (function.is_top_level) add_variables_of(function);
    }
    globals_.end = static_cast<Address>(variables_.size());
    for (const compiler::Function& function : module.functions) {
        if (!function.is_top_level) locals_[&function] = add_variables_of(function);
    }
}

Address Addresses::of(const compiler::Symbol& variable) const {
    const Address address = by_symbol_index_[variable.index];
    RCMA_ASSERT(address != no_address, "each variable of the program has an address");
    return address;
}

void Addresses::add(const compiler::Symbol& variable) {
    by_symbol_index_[variable.index] = static_cast<Address>(variables_.size());
    variables_.push_back(&variable);
}

AddressRange Addresses::add_variables_of(const compiler::Function& function) {
    const auto begin = static_cast<Address>(variables_.size());
    for (const compiler::Symbol* parameter : function.parameters) add(*parameter);
    for (const compiler::Symbol* local : function.locals) {
        if (!local->is_static) add(*local);
    }
    return {begin, static_cast<Address>(variables_.size())};
}

}  // namespace rcma::interpreter
