#include "debugger/run/line_table.hpp"

#include <algorithm>

namespace rcma {

LineTable::LineTable(const Program& program)
    : has_source_info_(program.debug.has_source_info), roles_(program.code.size() + 1, Role::not_users) {
    const debug::Info& info = program.debug;
    for (Address address = 0; address < program.size(); ++address) {
        if (!info.is_user_code(address)) continue;
        const bool is_inside = !info.starts_statement(address);
        roles_[address] = is_inside ? Role::inside_statement : Role::statement_start;
        if (is_inside) continue;
        const Span span = info.span_at(address);
        starts_[span.file == main_file ? "" : (*info.sources)[span.file].name()].emplace_back(
            info.sources->line_of(span), address);
    }
    for (auto& file : starts_) std::sort(file.second.begin(), file.second.end());
}

std::span<const LineTable::Start> LineTable::starts_from(int line, const std::string& file) const {
    const auto found = starts_.find(file);
    if (found == starts_.end()) return {};
    const std::vector<Start>& starts = found->second;
    return std::span(starts).subspan(std::lower_bound(starts.begin(), starts.end(), Start(line, 0)) -
                                     starts.begin());
}

int LineTable::line_with_code(int line, const std::string& file) const {
    const std::span<const Start> starts = starts_from(line, file);
    return starts.empty() ? 0 : starts.front().first;
}

std::vector<Address> LineTable::entries_of(int line, const std::string& file) const {
    std::vector<Address> addresses;
    for (const auto& [start_line, address] : starts_from(line, file)) {
        if (start_line != line) break;
        addresses.push_back(address);
        // A line of assembly may hold several instructions, and is entered at the first.
        if (!has_source_info_) break;
    }
    return addresses;
}

}  // namespace rcma
