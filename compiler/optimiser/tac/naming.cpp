#include "compiler/optimiser/tac/naming.hpp"

#include <numeric>

#include "compiler/optimiser/tac/effort.hpp"

namespace rcma::optimiser {
namespace {

// This is union-find: the names of a set lead, from one to the next, to the one that stands for them all.
class NameSets {
public:
    explicit NameSets(std::size_t count) : leader_(count) { std::iota(leader_.begin(), leader_.end(), 0); }

    Name find(Name name) {
        while (leader_[name] != name) name = leader_[name] = leader_[leader_[name]];
        return name;
    }
    void join(Name one, Name other) {
        const Name leader = find(other);
        leader_[find(one)] = leader;
    }

private:
    std::vector<Name> leader_;
};

}  // namespace

Naming::Naming(Procedure& code) : code_(code) {
    for (const debug::Index index : code.function.variables) {
        const debug::Home home = code.literal.debug.variables[index].usual_home;
        if (home.kind == debug::Home::Kind::in_register) add_variable(home.location, index, code.is_fragment);
        if (home.kind != debug::Home::Kind::allocated_array) continue;
        add_variable(home.location, index, /*is_pinned=*/true);
        add_variable(home.location + 1, index, /*is_pinned=*/true);
    }
}

void Naming::add_variable(Register number, debug::Index variable, bool is_pinned) {
    variables_[number] =
        code_.add_name({.kind = is_pinned ? NameInfo::Kind::pinned : NameInfo::Kind::variable,
                        .literal_register = number,
                        .variable = variable});
}

Name Naming::fixed_name(Register number) {
    if (number <= 0) return code_.convention_name(number);
    const auto found = variables_.find(number);
    RCMA_ASSERT(found != variables_.end() || number >= code_.function.first_free,
                "the debug information has each variable that the code uses");
    return found != variables_.end() ? found->second : no_name;
}

Name& Naming::held_in(const Block& block, Register number) {
    return held_.try_emplace(std::int64_t{block.label} * (max_register + 1) + number, no_name).first->second;
}

Name Naming::read(Register number) {
    if (const Name name = fixed_name(number); name != no_name) return name;
    Name& held = held_in(*block_, number);
    if (held == no_name) {
        held = code_.add_name({});
        arrivals_.push_back({block_, number, held});
    }
    return held;
}

Name Naming::write(Register number) {
    if (const Name name = fixed_name(number); name != no_name) return name;
    return held_in(*block_, number) = code_.add_name({});
}

void Naming::join_temporaries() {
    NameSets sets(code_.names.size());
    Effort effort(code_);
    while (!arrivals_.empty()) {
        const Arrival arrival = arrivals_.back();
        arrivals_.pop_back();
        for (const Block* predecessor : arrival.block->predecessors) {
            effort.spend();
            Name& held = held_in(*predecessor, arrival.number);
            // A block that does not touch the register passes on what arrives there.
            if (held == no_name) arrivals_.push_back({predecessor, arrival.number, held = arrival.name});
            sets.join(arrival.name, held);
        }
    }
    for (Block* block : code_.blocks()) {
        for_each_operation(*block, [&](Operation& operation) {
            if (operation.result != no_name) operation.result = sets.find(operation.result);
            for (Operand& operand : operation.operands) {
                if (operand.is_name()) operand.name = sets.find(operand.name);
            }
        });
    }
}

}  // namespace rcma::optimiser
