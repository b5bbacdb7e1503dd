#include "vm/library/host.hpp"

#include "vm/library/functions.hpp"
#include "vm/library/host_call.hpp"

namespace rcma {
namespace {

const std::vector<HostFunction>& all_functions() {
    static const std::vector<HostFunction> functions = [] {
        std::vector<HostFunction> all;
        for (const auto header : {stdio_functions(), file_functions(), stdlib_functions(), number_functions(),
                                  string_functions(), ctype_functions(), math_functions(), time_functions(),
                                  posix_functions(), windows_functions()}) {
            all.insert(all.end(), header.begin(), header.end());
        }
        return all;
    }();
    return functions;
}

}  // namespace

const HostFunction& host_function(Cell number) {
    return all_functions()[number];
}

Cell host_function_count() {
    return static_cast<Cell>(all_functions().size());
}

std::optional<Cell> find_host_function(std::string_view name) {
    for (Cell number = 0; number < host_function_count(); ++number) {
        if (host_function(number).name == name) return number;
    }
    return std::nullopt;
}

std::string_view name_in_source(std::string_view name) {
    if (!name.starts_with("__")) return name;
    if (name.starts_with("__fill")) return "memset";
    if (name == "__compare") return "memcmp";
    if (name == "__read_records") return "fread";
    return name == "__write_records" ? "fwrite" : name;
}

bool call_host(Machine& machine, Cell number, HostObserver* observer) {
    return call_host(machine, host_function(number), observer);
}

bool call_host(Machine& machine, const HostFunction& function, HostObserver* observer) {
    HostCall call(machine, function.name, observer);
    try {
        call.finish(function.run(call));
        return true;
    } catch (const HostCall::Abandoned&) {
        return false;
    }
}

}  // namespace rcma
