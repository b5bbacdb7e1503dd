#include "compiler/optimiser/profile.hpp"

#include "vm/step_engine.hpp"

namespace rcma::optimiser {
namespace {

// This bounds the memory for a switch that meets ever new values. Its frequent ones will come early.
constexpr std::size_t max_values_of_switch = 1000;

class SilentConsole : public StringConsole {
public:
    bool write(Stream /*stream*/, std::uint64_t /*position*/, std::string_view /*text*/) override {
        return true;
    }
};

// Gives the application of the switch template whose own instruction this is, its checks included.
debug::Index switch_at(const debug::Info& info, Address address) {
    debug::Index node = info.instructions[address].node;
    if (info.nodes[node].construct.is(debug::Template::check)) node = info.nodes[node].parent;
    return info.nodes[node].construct.is(debug::Template::switch_cases) ? node : debug::none;
}

// Follows each switch from its first test to the first instruction of a case.
class CaseObserver : public NoObserver {
public:
    CaseObserver(const Machine& machine, Profile& profile)
        : machine_(machine), info_(machine.program.debug), profile_(profile) {}

    bool before(const Instruction& instruction) {
        const debug::Index node = switch_at(info_, machine_.pc);
        if (open_switch_ != debug::none && node != open_switch_) finish();
        const bool is_test = instruction.opcode == Opcode::jumpz || instruction.opcode == Opcode::jumpi;
        if (node == debug::none || !is_test) return true;
        if (open_switch_ == debug::none) {
            open_switch_ = node;
            first_test_ = machine_.pc;
            value_ = machine_.registers[info_.nodes[node].i];
            tests_ = 0;
        }
        ++tests_;
        return true;
    }

private:
    void finish() {
        open_switch_ = debug::none;
        ++profile_[first_test_].runs;
        std::map<Cell, CaseCount>& counts = profile_[first_test_].cases;
        if (counts.size() == max_values_of_switch && !counts.contains(value_)) return;
        CaseCount& count = counts[value_];
        count = {.runs = count.runs + 1, .tests = tests_, .target = machine_.pc};
    }

    const Machine& machine_;
    const debug::Info& info_;
    Profile& profile_;
    debug::Index open_switch_ = debug::none;
    Address first_test_ = 0;
    Cell value_ = 0;
    int tests_ = 0;
};

}  // namespace

Profile train(const Program& literal, const std::string& input) {
    SilentConsole console;
    console.input = input;
    Machine machine(literal, console);
    Profile profile;
    run_steps(machine, max_training_steps, CaseObserver(machine, profile));
    return profile;
}

}  // namespace rcma::optimiser
