// What the JVM's verifier works out about a method. It follows every way through the code, whatever the
// values are, and ignores the instructions that no way reaches.
#pragma once

#include <optional>

#include "compiler/jvm/instructions.hpp"

namespace rcma::jvm {

class Flow {
public:
    // The code must outlive this. A jump to a label that it does not have yet leads nowhere.
    explicit Flow(const Code& code);

    // The stack is so high after the last instruction, if some way leads past that.
    std::optional<int> height_at_end() const { return heights_.back(); }
    // This is the least `.limit stack` that the verifier accepts.
    int max_stack() const;
    // On some way from the start, each of these slots is loaded before anything is stored in it.
    std::vector<int> slots_read_before_set() const;

private:
    bool is_read_before_set(int slot, std::vector<std::size_t> loads, std::vector<int>& seen_for) const;

    const Code& code_;
    // These two have an entry for each instruction, and one for the end of the code.
    std::vector<std::optional<int>>
        heights_;  // The stack is so high before the instruction, if it is reached.
    std::vector<std::vector<std::size_t>> predecessors_;
};

}  // namespace rcma::jvm
