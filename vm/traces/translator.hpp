// Translates instructions into a trace, each just before the step engine runs it. So the trace follows the
// way that the program really takes, through jumps and into calls.
//
// Its guards only have to be careful enough: whatever they hand over, the step engine decides.
#pragma once

#include "vm/traces/instrument.hpp"

namespace rcma::traces {

class Translator {
public:
    // The trace begins at the machine's PC.
    Translator(Machine& machine, Context& context, const Instruments& instruments);

    // These add the instruction at PC. The first translates it, and the second leaves it to the step engine.
    void add(bool may_guess);
    void add_step();
    // Gives the address at which the trace would go on. There is none if only the run can tell it.
    std::optional<Address> next() const;
    int length() const { return builder_.length(); }
    // The number of calls that the trace has entered and not yet left.
    std::size_t open_calls() const { return open_calls_.size(); }

    Trace finish();

private:
    struct OpenCall {
        Address resume;
        std::optional<Value> fp;
    };

    void begin();
    Site site_of(const Instruction& ir, bool may_guess);
    int add_exit(Value pc);
    Value read(Register number) { return builder_.read(machine_.registers[number]); }
    void write(Register number, Value value) { builder_.write(machine_.registers[number], value); }

    void translate(const Site& site);
    void operate(const Site& site);
    void offset(const Site& site);
    void copy(const Site& site);
    void clear(const Site& site);
    void branch(const Site& site);
    void guess(const Site& site, Value value, Cell now);
    void go_to(Value target, Address least);
    void require_room(const Site& site, Cell count);
    void push(const Site& site, const std::vector<Value>& values);
    void save(const Site& site);
    void restore(const Site& site);
    void call(const Site& site);
    void call_pure_function(const Site& site);
    void return_to_caller(const Site& site);

    Machine& machine_;
    Context& context_;
    const Instruments& instruments_;
    Builder builder_;
    Value pc_;
    std::vector<OpenCall> open_calls_;
    std::optional<Value> known_room_;  // The stack is known to have room up to this cell.
};

}  // namespace rcma::traces
