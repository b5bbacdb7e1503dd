#include "tests/unit/comparison.hpp"

#include <fmt/core.h>

#include <cstring>

#include "vm/fast/rules.hpp"
#include "vm/fast_engine.hpp"
#include "vm/step_engine.hpp"

namespace rcma::testing {
namespace {

class CodeMaker {
public:
    explicit CodeMaker(const Choose& choose) : choose_(choose), groups_(2 + choose(8)) {}

    // The loop around it all makes code run more than once, which the fast engine needs to fuse it.
    std::string make() {
        for (int number = -2; number <= 9; ++number)
            text_ += fmt::format("loadc R{} {}\n", number, 1 + choose_(40));
        text_ += "alloc 30\n";
        for (group_ = 0; group_ < groups_; ++group_) add_group();
        text_ += fmt::format("L{}: {}\n", groups_, choose_(8) == 0 ? "" : "jump L0");
        return text_ + "function: add R0 R-1 R1\nreturn\n";
    }

private:
    std::string constant() {
        constexpr const char* edges[] = {
            "0", "-1", "2147483647", "-2147483648", "4294967296", "-9223372036854775807", "255", "256"};
        return choose_(8) == 0 ? edges[choose_(8)] : std::to_string(1 + choose_(9));
    }

    std::string register_for(int slot) {
        return fmt::format(" R{}",
                           slot != fast::no_slot && choose_(40) != 0 ? base_ + slot : choose_(12) - 2);
    }

    void add_group() {
        text_ += fmt::format("L{}:\n", group_);
        base_ = 1 + choose_(6);
        if (choose_(6) == 0) {
            const Opcode opcode = instruction_table[choose_(static_cast<int>(opcode_count))].opcode;
            // A host function needs arguments that make sense, so the compiled programs test those.
            return add_instruction({.opcode = opcode == Opcode::host ? Opcode::offset : opcode});
        }
        for (const fast::Piece& piece : fast::rules()[choose_(static_cast<int>(fast::rules().size()))].pieces)
            add_instruction(piece);
    }

    void add_instruction(fast::Piece piece) {
        const std::string next = fmt::format("N{}", ++instructions_);
        const bool is_tamed = choose_(6) != 0;
        if (piece.opcode == Opcode::call && is_tamed) {
            text_ += "call R10\n";
            text_.insert(0, "loadc R10 function\n");
            return;
        }
        if (piece.opcode == Opcode::ret && is_tamed) {
            // The group so far becomes the body of a function.
            text_.insert(text_.rfind(fmt::format("L{}:\n", group_)),
                         fmt::format("loadc R11 L{}; mark; call R11; jump {}\n", group_, next));
            text_ += fmt::format("return\n{}:\n", next);
            return;
        }
        if (piece.opcode == Opcode::move && piece.j == fast::no_slot && choose_(2) == 0)
            piece.opcode = Opcode::loadc;
        text_ += info(piece.opcode).mnemonic;
        const bool goes_on = piece.opcode == Opcode::jump || piece.kind == fast::Piece::Kind::taken;
        for (const char letter : operand_letters(info(piece.opcode).shape)) {
            if (letter == 'A')
                text_ += goes_on && is_tamed
                             ? " " + next
                             : fmt::format(" L{}+{}", choose_(groups_ + 1), is_tamed ? 0 : choose_(4));
            if (letter == 'c') text_ += " " + constant();
            if (letter == 'n') text_ += fmt::format(" {}", 1 + choose_(8));
            if (is_register_letter(letter))
                text_ += register_for(letter == 'i' ? piece.i : letter == 'j' ? piece.j : piece.k);
        }
        text_ += fmt::format("\n{}:\n", next);
    }

    const Choose& choose_;
    int groups_;
    int group_ = 0;
    int base_ = 0;
    int instructions_ = 0;
    std::string text_;
};

}  // namespace

std::string difference(const Machine& a, const Machine& b) {
    if (a.steps != b.steps) return fmt::format("steps {} and {}", a.steps, b.steps);
    if (a.status != b.status || a.fault.message != b.fault.message)
        return "status: " + a.fault.message + ", " + b.fault.message;
    if (a.pc != b.pc || a.sp != b.sp || a.fp != b.fp) return "PC, SP or FP";
    if (a.registers != b.registers) return "registers";
    if (std::memcmp(&a.store[0], &b.store[0], static_cast<std::size_t>(a.store.size()) * sizeof(Cell)) != 0)
        return "S";
    const auto all = static_cast<std::size_t>(max_memory);
    if (a.heap.bottom() != b.heap.bottom() || a.heap.live_blocks(all) != b.heap.live_blocks(all))
        return "heap";
    // The fast engine does not note an address 0 that is accessed at once, since that access faults.
    if (a.status != Status::faulted && a.zero_is_an_address != b.zero_is_an_address)
        return "the meaning of address 0";
    return a.library == b.library ? "" : "library";
}

std::string engines_difference(const Program& program, const std::vector<StepCount>& stops, Cell memory) {
    StringConsole plain_console;
    StringConsole fast_console;
    plain_console.input = fast_console.input = "7 1 + 2\nA-B:7 word\n";
    Machine plain(program, plain_console, {memory, 100'000});
    Machine fast(program, fast_console, {memory, 100'000});
    for (const StepCount stop : stops) {
        run_steps(plain, stop);
        run_fast(fast, stop);
        const std::string found =
            plain_console.output != fast_console.output ? "output" : difference(plain, fast);
        if (!found.empty()) return fmt::format("{} at step {}", found, plain.steps);
    }
    return "";
}

std::string random_assembly(const Choose& choose) {
    return CodeMaker(choose).make();
}

}  // namespace rcma::testing
