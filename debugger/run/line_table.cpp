#include "debugger/run/line_table.hpp"

#include <algorithm>

namespace rcma {

LineTable::LineTable(const Program& program)
    : has_source_info_(program.debug.has_source_info), roles_(program.code.size() + 1, Role::not_users) {
    const debug::Info& info = program.debug;
    for (Address address = 0; address < program.size(); ++address) {
        if (!info.is_user_code(address)) continue;
        const bool is_inside =
            has_source_info_ && info.instructions[address].boundary == debug::Boundary::inside;
        roles_[address] = is_inside ? Role::inside_statement : Role::statement_start;
        if (is_inside) continue;
        const Span span = info.span_at(address);
        if (span.file == main_file) starts_.emplace_back(info.sources->line_of(span), address);
    }
    std::sort(starts_.begin(), starts_.end());
}

int LineTable::line_with_code(int line) const {
    const auto found = std::lower_bound(starts_.begin(), starts_.end(), std::pair(line, 0));
    return found == starts_.end() ? 0 : found->first;
}

std::vector<Address> LineTable::entries_of(int line) const {
    std::vector<Address> addresses;
    for (auto each = std::lower_bound(starts_.begin(), starts_.end(), std::pair(line, 0));
         each != starts_.end() && each->first == line; ++each) {
        addresses.push_back(each->second);
        // A line of assembly may hold several instructions, and is entered at the first.
        if (!has_source_info_) break;
    }
    return addresses;
}

}  // namespace rcma
