#include "compiler/jvm/flow.hpp"

#include <map>
#include <unordered_map>
#include <utility>

#include "text/assertion.hpp"

namespace rcma::jvm {

// Boillat adds up the changes from the top of the method to its bottom, and so counts both arms of a
// branch. Here each instruction hands its height on to those that can run after it.
Flow::Flow(const Code& code) : code_(code), heights_(code.size() + 1), predecessors_(code.size() + 1) {
    std::unordered_map<Label, std::size_t> place_of;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (code[at].opcode == Opcode::label) place_of[code[at].label] = at;
    }
    heights_[0] = 0;
    for (std::vector<std::size_t> waiting{0}; !waiting.empty();) {
        const std::size_t at = waiting.back();
        waiting.pop_back();
        if (at == code.size()) continue;
        const Instruction& instruction = code[at];
        const int height = heights_[at].value_or(0) + instruction.stack_change;
        RCMA_ASSERT(height >= 0, "an instruction finds its operands on the stack");
        const auto go_to = [&](std::size_t next) {
            RCMA_ASSERT(heights_[next].value_or(height) == height, "all ways to a place agree on the stack");
            if (!std::exchange(heights_[next], height)) waiting.push_back(next);
            predecessors_[next].push_back(at);
        };
        const auto jump_to = [&](Label label) {
            if (const auto found = place_of.find(label); found != place_of.end()) go_to(found->second);
        };
        const OpcodeInfo& about = info(instruction.opcode);
        if (about.goes_on) go_to(at + 1);
        if (instruction.is_jump() || about.operand == Operand::cases) jump_to(instruction.label);
        for (const Case& each : instruction.cases) jump_to(each.target);
    }
}

int Flow::max_stack() const {
    int highest = 0;
    for (const std::optional<int>& height : heights_) highest = std::max(highest, height.value_or(0));
    return highest;
}

std::vector<int> Flow::slots_read_before_set() const {
    std::map<int, std::vector<std::size_t>> loads_of;
    for (std::size_t at = 0; at < code_.size(); ++at) {
        if (code_[at].opcode == Opcode::iload) loads_of[code_[at].number].push_back(at);
    }
    std::vector<int> slots;
    std::vector<int> seen_for(code_.size(), -1);
    for (auto& [slot, loads] : loads_of) {
        if (is_read_before_set(slot, std::move(loads), seen_for)) slots.push_back(slot);
    }
    return slots;
}

// Searches backwards from the loads for the start of the method. A store into the slot bars the way.
// `seen_for` has the slot whose search came to each instruction last.
bool Flow::is_read_before_set(int slot, std::vector<std::size_t> loads, std::vector<int>& seen_for) const {
    for (std::vector<std::size_t> waiting = std::move(loads); !waiting.empty();) {
        const std::size_t at = waiting.back();
        waiting.pop_back();
        if (at == 0) return true;
        for (const std::size_t earlier : predecessors_[at]) {
            const bool sets = code_[earlier].opcode == Opcode::istore && code_[earlier].number == slot;
            if (!sets && std::exchange(seen_for[earlier], slot) != slot) waiting.push_back(earlier);
        }
    }
    return false;
}

}  // namespace rcma::jvm
