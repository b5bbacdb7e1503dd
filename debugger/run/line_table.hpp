// Where the statements of the user's source start in the code, for stepping by line and for breakpoints.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

class LineTable {
public:
    explicit LineTable(const Program& program);

    // These two take any value that PC can have. Stepping asks them after every instruction.
    // In assembly, every instruction starts a statement.
    bool starts_statement(Address address) const { return roles_[address] == Role::statement_start; }
    bool is_user_code(Address address) const { return roles_[address] != Role::not_users; }

    // For these two, the main file has the empty name.
    // Gives the first line from `line` on that has code, or 0 if there is none.
    int line_with_code(int line, const std::string& file = {}) const;
    // Gives the addresses at which that line is entered. A `for` is entered at each of its three parts.
    std::vector<Address> entries_of(int line, const std::string& file = {}) const;

private:
    enum class Role : std::uint8_t { not_users, inside_statement, statement_start };

    using Start = std::pair<int, Address>;

    // Gives the file's statements from that line on.
    std::span<const Start> starts_from(int line, const std::string& file) const;

    bool has_source_info_;
    std::vector<Role> roles_;                           // There is one for each address, and one for the end.
    std::map<std::string, std::vector<Start>> starts_;  // Each file's statements are sorted by their lines.
};

}  // namespace rcma
