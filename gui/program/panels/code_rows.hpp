// The rows in which the code is listed, and the lanes in which the arrows of its jumps run.
#pragma once

#include "debugger/inspect/program_index.hpp"

namespace rcma::gui {

class CodeRows {
public:
    static constexpr int lane_count = 3;

    struct Row {
        Address address = 0;
        const debug::Label* label = nullptr;
        bool has_instruction = true;
    };

    // A jump leads from one row to another.
    struct Jump {
        int from = 0;
        int to = 0;
        int lane = 0;

        int top() const { return std::min(from, to); }
        int bottom() const { return std::max(from, to); }
    };

    // Each label gets a row, but an instruction shares that of a label with at most `short_label` letters.
    CodeRows(const ProgramIndex& index, std::size_t short_label);

    std::size_t short_label() const { return short_label_; }
    int count() const { return static_cast<int>(rows_.size()); }
    const Row& operator[](int number) const { return rows_[number]; }
    // The address after the code has a row too, if only one that is not listed.
    int row_at(Address address) const { return row_at_[address]; }

    // Gives the jumps that start or end in the rows [first, end). Short jumps get the inner lanes, and jumps
    // to one target share theirs.
    std::vector<Jump> jumps_within(int first, int end) const;

private:
    std::size_t short_label_;
    std::vector<Row> rows_;
    std::vector<int> row_at_;
    std::vector<Jump> jumps_;
};

}  // namespace rcma::gui
