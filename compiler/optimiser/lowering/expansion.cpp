#include "compiler/optimiser/lowering/expansion.hpp"

#include <utility>

namespace rcma::optimiser {
namespace {

class Expander {
public:
    Expander(Procedure& code, Block& block) : code_(code), block_(block) {}

    void expand() {
        for (Operation& operation : std::exchange(block_.operations, {})) {
            if (operation.opcode == Opcode::call) {
                call(std::move(operation));
                continue;
            }
            if (!operation.is_copy()) load_constants(operation);
            block_.operations.push_back(std::move(operation));
        }
        expand_exit(block_.exit);
    }

private:
    // Makes the operand go by way of `name`.
    void pass_through(Name name, Operand& operand, const Origin& origin) {
        block_.operations.push_back({.result = name, .operands = {operand}, .origin = origin});
        operand = Operand::of(name);
    }

    void load_constants(Operation& operation) {
        for (Operand& operand : operation.operands) {
            if (!operand.is_name()) pass_through(code_.add_name({}), operand, operation.origin);
        }
    }

    void call(Operation operation) {
        const auto count = static_cast<Register>(operation.operands.size()) - 1;
        for (Register number = 1; number <= count; ++number) {
            const Register target = operation.passes_r0 && number == count ? 0 : -number;
            pass_through(code_.convention_name(target), operation.operands[number], operation.origin);
        }
        load_constants(operation);
        const Name r0 = code_.convention_name(0);
        const Operation fetch{.result = std::exchange(operation.result, r0),
                              .operands = {Operand::of(r0)},
                              .origin = operation.origin};
        block_.operations.push_back(std::move(operation));
        if (fetch.result != no_name) block_.operations.push_back(fetch);
    }

    void expand_exit(Exit& exit) {
        if (exit.kind == Exit::Kind::returns && !exit.operands.empty())
            pass_through(code_.convention_name(0), exit.operands[0], exit.origin);
        load_constants(exit);
        if (exit.is_copy()) return;
        const Name answer = code_.add_name({});
        block_.operations.push_back(
            {.opcode = exit.opcode, .result = answer, .operands = exit.operands, .origin = exit.origin});
        exit.become_copy_of(Operand::of(answer));
    }

    Procedure& code_;
    Block& block_;
};

}  // namespace

void expand(Procedure& code) {
    for (Block* block : code.blocks()) Expander(code, *block).expand();
}

}  // namespace rcma::optimiser
