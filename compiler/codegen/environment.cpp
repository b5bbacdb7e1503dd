#include "compiler/codegen/environment.hpp"

#include <fmt/core.h>

namespace rcma::compiler {

using debug::Home;

Environment::Environment(Context& context, const Module& module, Emitter& out)
    : context_(context), out_(out), entries_(module.symbols.size()) {
    // Functions choose first, so that it is a variable that gets a suffix if two labels have one name.
    for (const Function& function : module.functions) {
        entries_[function.symbol->index].label =
            out_.named_label(fmt::format("{}{}", function.is_top_level ? "" : "_", function.symbol->name));
    }
}

Label Environment::function_label(const Symbol& function) {
    Label& label = entries_[function.resolved().index].label;
    if (!label.exists()) label = out_.named_label(fmt::format("_{}", function.name));
    return label;
}

void Environment::bind_static(const Symbol& object, Label label, Cell address) {
    RCMA_ASSERT(!static_label(object).exists(), "a static object gets its cells once");
    entries_[object.index] = {.label = label,
                              .home = {Home::Kind::global, static_cast<std::int32_t>(address)}};
}

void Environment::enter_function(const Function& function, Register first, std::span<const Register> given) {
    RCMA_ASSERT(given.empty() || given.size() == function.parameters.size(),
                "a fragment has a register for each of its variables");
    first_free_ = first;
    frame_size_ = 0;
    for (const Symbol* local : function.locals) {
        if (!local->is_static) assign_home(*local);
    }
    for (std::size_t number = 0; number < function.parameters.size(); ++number) {
        const Symbol& parameter = *function.parameters[number];
        if (given.empty()) {
            assign_home(parameter);
        } else {
            entries_[parameter.index].home = {Home::Kind::in_register, given[number]};
        }
    }
    result_address_ = function.result_type().is_record() ? first_free_++ : 0;
}

void Environment::assign_home(const Symbol& variable) {
    Home& home = entries_[variable.index].home;
    if (variable.type->is_variable_array()) {
        home = {Home::Kind::allocated_array, first_free_};
        first_free_ += 2;
    } else if (fits_register(variable)) {
        home = {Home::Kind::in_register, first_free_++};
    } else {
        home = {Home::Kind::in_frame, static_cast<std::int32_t>(frame_size_ + 1)};
        frame_size_ += size_of(*variable.type);
    }
    if (frame_size_ >= max_memory) {
        context_.give_up(
            "limit", variable.span,
            fmt::format("this function's variables are larger than the limit of {} cells", max_memory - 1));
    }
}

Register Environment::register_of(const Symbol& variable) const {
    const Home home = home_of(variable);
    RCMA_ASSERT(home.kind == Home::Kind::in_register || home.kind == Home::Kind::allocated_array,
                "the variable has been given a register");
    return home.location;
}

Register Environment::length_of(const Type& array) const {
    RCMA_ASSERT(array.length_keeper != nullptr, "a variable length is kept somewhere");
    const Symbol& keeper = *array.length_keeper;
    return register_of(keeper) + (keeper.type->is_array() ? 1 : 0);
}

Cell Environment::offset_of(const Symbol& variable) const {
    const Home home = home_of(variable);
    RCMA_ASSERT(home.kind == Home::Kind::in_frame, "the variable has been given cells in the frame");
    return home.location;
}

}  // namespace rcma::compiler
