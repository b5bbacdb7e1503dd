#include "compiler/optimiser/analysis/liveness.hpp"

#include <algorithm>

#include "compiler/optimiser/tac/effort.hpp"

namespace rcma::optimiser {
namespace {

// The blocks that read a name before they assign to it, and those that assign to it.
struct Mentions {
    std::vector<const Block*> reading_first;
    std::vector<const Block*> assigning;
};

std::vector<Mentions> mentions_in(const Procedure& code) {
    std::vector<Mentions> mentions(code.names.size());
    for (const Block* block : code.blocks()) {
        const auto ends_here = [&](const std::vector<const Block*>& list) {
            return !list.empty() && list.back() == block;
        };
        for_each_operation(*block, [&](const Operation& operation) {
            for (const Operand& operand : operation.operands) {
                if (!operand.is_name()) continue;
                Mentions& of_name = mentions[operand.name];
                if (!ends_here(of_name.assigning) && !ends_here(of_name.reading_first))
                    of_name.reading_first.push_back(block);
            }
            if (operation.result != no_name && !ends_here(mentions[operation.result].assigning))
                mentions[operation.result].assigning.push_back(block);
        });
    }
    return mentions;
}

// The names are followed one after the other, so one that is in the list already is its last.
bool add_once(std::vector<Name>& names, Name name) {
    if (!names.empty() && names.back() == name) return false;
    names.push_back(name);
    return true;
}

}  // namespace

// From each block that reads a name, this goes backward until it meets an assignment. That solves the usual
// equations, in time that grows with the result and not with the number of all names.
Liveness::Liveness(const Procedure& code) : at_start_(code.blocks().size()), at_end_(at_start_.size()) {
    std::vector<Mentions> mentions = mentions_in(code);
    std::vector<Name> last_assigned(at_start_.size(), no_name);
    Effort effort(code);
    for (Name name = 0; name < std::ssize(mentions); ++name) {
        for (const Block* block : mentions[name].assigning) last_assigned[block->index] = name;
        for (std::vector<const Block*>& waiting = mentions[name].reading_first; !waiting.empty();) {
            const Block* block = waiting.back();
            waiting.pop_back();
            if (!add_once(at_start_[block->index], name)) continue;
            for (const Block* predecessor : block->predecessors) {
                effort.spend();
                if (add_once(at_end_[predecessor->index], name) && last_assigned[predecessor->index] != name)
                    waiting.push_back(predecessor);
            }
        }
    }
}

bool Liveness::is_live_at_start_of(const Block& block, Name name) const {
    const std::vector<Name>& live = at_start_of(block);
    return std::binary_search(live.begin(), live.end(), name);
}

}  // namespace rcma::optimiser
