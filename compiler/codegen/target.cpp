#include "compiler/codegen/target.hpp"

#include "vm/library/functions.hpp"

namespace rcma::compiler {

bool is_host_function(std::string_view name) {
    return find_host_function(name).has_value();
}

std::optional<Value> call_math_function(std::string_view name, std::span<const Value> arguments,
                                        BasicType result) {
    const std::span<const HostFunction> functions = math_functions();
    const auto function = std::find_if(functions.begin(), functions.end(),
                                       [&](const HostFunction& each) { return each.name == name; });
    if (function == functions.end() || function->parameters != std::ssize(arguments) ||
        function->result != number_kind_of(result))
        return std::nullopt;
    MachineOptions options{.memory = 1};
    Register number = 0;
    for (const Value& argument : arguments) options.presets.push_back({--number, cell_of(argument)});
    const Program no_code;
    StringConsole console;
    Machine machine(no_code, console, options);
    if (!call_host(machine, find_host_function(name).value_or(0), nullptr)) return std::nullopt;
    return Value::from_bits(result, machine.registers[0]);
}

}  // namespace rcma::compiler
