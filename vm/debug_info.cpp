#include "vm/debug_info.hpp"

#include <algorithm>

namespace rcma::debug {

const Function* Info::function_at(Cell address) const {
    const auto found = std::partition_point(functions.begin(), functions.end(),
                                            [&](const Function& f) { return f.code.end <= address; });
    return found != functions.end() && found->code.contains(address) ? &*found : nullptr;
}

const Variable* Info::global_at(Cell address) const {
    const auto found = std::partition_point(globals.begin(), globals.end(), [&](Index index) {
        return variables[index].location + types[variables[index].type].size <= address;
    });
    return found != globals.end() && variables[*found].location <= address ? &variables[*found] : nullptr;
}

bool Info::is_user_code(Cell address) const {
    const Span span = span_at(address);
    return span.known() && !(*sources)[span.file].built_in();
}

Span Info::span_at(Cell address) const {
    const bool inside = address >= 0 && address < static_cast<Cell>(instructions.size());
    return inside ? instructions[address].span : Span{};
}

}  // namespace rcma::debug
