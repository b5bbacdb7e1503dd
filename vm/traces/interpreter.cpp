#include "vm/traces/interpreter.hpp"

#include <unordered_map>

#include "vm/traces/commands.hpp"

namespace rcma::traces {
namespace {

// This is 64 MB. A program that has more hot code starts afresh from time to time.
constexpr std::size_t max_commands = 1'000'000;

// Lays a trace out as commands: its operations and its last exit, then the other exits, and then one command
// for each guard that hands over.
class Layout {
public:
    explicit Layout(const Trace& trace) : trace_(trace) {
        std::size_t count = 2 * trace.operations.size();
        for (const Exit& exit : trace.exits) count += exit.operations.size() + 1;
        // Commands point to each other, so they must not move.
        commands_.reserve(count);

        std::vector<Operation> main = trace.operations;
        const Exit& last = trace.exits.back();
        main.insert(main.end(), last.operations.begin(), last.operations.end());
        add_operations(main);
        add_end(last, go_on);
        for (std::size_t number = 0; number < trace.operations.size(); ++number) {
            if (trace.operations[number].is_guard()) link(commands_[number], trace.operations[number]);
        }
        RCMA_ASSERT(commands_.size() <= count, "the commands have stayed in their places");
    }

    std::vector<Command> take() { return std::move(commands_); }

private:
    Operand operand_for(Value value) const {
        static constexpr Cell zero = 0;
        return {value.is_constant() ? &zero : trace_.slots[value.slot], value.offset};
    }

    void add_operation(const Operation& operation) {
        Command& command = commands_.emplace_back(Command{handler_for(operation), operand_for(operation.x),
                                                          operand_for(operation.y), operation.data});
        if (operation.result != no_slot) {
            command.result = trace_.slots[operation.result];
        } else if (operation.source != nullptr) {
            command.source = operation.source;
        } else {
            command.byte = {operation.least, static_cast<std::uint8_t>(operation.most - operation.least),
                            operation.shift};
        }
    }

    void add_operations(const std::vector<Operation>& operations) {
        const std::size_t first = commands_.size();
        for (const Operation& operation : operations) add_operation(operation);
        for (std::size_t number = 0; number + 1 < operations.size(); ++number) {
            if (const Handler both = handler_for(operations[number], operations[number + 1]))
                commands_[first + number].run = both;
        }
    }

    void add_end(const Exit& exit, Handler handler) {
        commands_.push_back({handler, operand_for(exit.pc), operand_for(constant(exit.steps))});
    }

    void link(Command& command, const Operation& guard) {
        const Command*& exit = exits_[guard.exit];
        if (exit == nullptr) {
            exit = commands_.data() + commands_.size();
            add_operations(trace_.exits[guard.exit].operations);
            add_end(trace_.exits[guard.exit], guard.hand_over != nullptr ? leave : go_on);
        }
        command.exit = exit;
        if (guard.hand_over == nullptr) return;
        Command& note = commands_.emplace_back(Command{.run = note_hand_over, .exit = exit});
        note.hand_over = guard.hand_over;
        command.exit = &note;
    }

    const Trace& trace_;
    std::vector<Command> commands_;
    std::vector<const Command*> exits_ = std::vector<const Command*>(trace_.exits.size());
};

class Interpreter final : public Backend {
public:
    Interpreter(Machine& machine, Context& context)
        : store_(&machine.store[0]), context_(context), traces_(machine.program.code.size()) {}

    Outcome add(const Trace& trace) override {
        if (command_count_ > max_commands) return Outcome::full;
        const std::vector<Command>& added = commands_[trace.head] = Layout(trace).take();
        traces_[trace.head] = added.data();
        command_count_ += added.size();
        return Outcome::added;
    }

    void remove(Address head) override {
        command_count_ -= commands_.at(head).size();
        commands_.erase(head);
        traces_[head] = nullptr;
    }

    void clear() override {
        while (!commands_.empty()) remove(commands_.begin()->first);
    }

    void run() override {
        const Surroundings around{context_, traces_.data()};
        Cell* const store = store_;
        for (const Command* next = traces_[context_.pc]; next != nullptr;)
            next = next->run(next, store, around);
    }

private:
    Cell* store_;
    Context& context_;
    std::vector<const Command*> traces_;
    std::unordered_map<Address, std::vector<Command>> commands_;
    std::size_t command_count_ = 0;
};

}  // namespace

std::unique_ptr<Backend> make_interpreter(Machine& machine, Context& context) {
    return std::make_unique<Interpreter>(machine, context);
}

}  // namespace rcma::traces
