#include "gui/program/panels/code_rows.hpp"

namespace rcma::gui {

CodeRows::CodeRows(const ProgramIndex& index, std::size_t short_label) : short_label_(short_label) {
    const Program& program = index.program;
    for (Address address = 0; address <= program.size(); ++address) {
        const auto labels = index.labels.at(address);
        for (const debug::Label* label : labels) rows_.push_back({address, label, false});
        const bool shares_row = !labels.empty() && labels.back()->name.size() <= short_label;
        const bool is_end = address == program.size();
        if (!is_end && !shares_row) rows_.push_back({address});
        if (!is_end) rows_.back().has_instruction = true;
        // The end of the code has no row of its own, unless a label stands there.
        const bool has_row = !is_end || !labels.empty();
        row_at_.push_back(count() - (has_row ? 1 : 0));
    }
    for (Address address = 0; address < program.size(); ++address) {
        const Instruction& ir = program.code[address];
        const Shape shape = info(ir.opcode).shape;
        if ((shape == Shape::jump || shape == Shape::branch) && ir.constant >= 0 &&
            ir.constant <= program.size())
            jumps_.push_back({row_at_[address], row_at_[ir.constant]});
    }
}

std::vector<CodeRows::Jump> CodeRows::jumps_within(int first, int end) const {
    // Thousands of jumps may end at one label, and more than these could not be told apart.
    constexpr std::size_t max_jumps = 200;
    std::vector<Jump> seen;
    for (const Jump& jump : jumps_) {
        const bool starts_in_view = jump.from >= first && jump.from < end;
        const bool ends_in_view = jump.to >= first && jump.to < end;
        if (starts_in_view || (ends_in_view && seen.size() < max_jumps)) seen.push_back(jump);
    }
    std::stable_sort(seen.begin(), seen.end(), [](const Jump& a, const Jump& b) {
        return a.bottom() - a.top() < b.bottom() - b.top();
    });
    for (auto jump = seen.begin(); jump != seen.end(); ++jump) {
        const auto is_in_the_way = [&](const Jump& other) {
            return other.lane == jump->lane && other.to != jump->to && other.top() <= jump->bottom() &&
                   jump->top() <= other.bottom();
        };
        while (jump->lane < lane_count - 1 && std::any_of(seen.begin(), jump, is_in_the_way)) ++jump->lane;
    }
    return seen;
}

}  // namespace rcma::gui
