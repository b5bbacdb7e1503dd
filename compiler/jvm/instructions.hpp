// The instructions of the JVM that the templates use, and a method as a list of them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/source.hpp"

namespace rcma::jvm {

// What follows the mnemonic.
enum class Operand : std::uint8_t { none, constant, slot, member, label, cases };

// Each line has an opcode, its mnemonic, its operand, by how much it changes the height of the stack, its
// usual size in bytes, and whether the run can go on to the next instruction. A label counts as an
// instruction that does nothing. What a call does to the stack depends on the method that it calls.
// clang-format off
#define RCMA_JVM_INSTRUCTIONS(X)                               \
    X(label,         "",              label,     0,  0, true)  \
    X(ldc,           "ldc",           constant, +1,  2, true)  \
    X(iconst_0,      "iconst_0",      none,     +1,  1, true)  \
    X(iconst_1,      "iconst_1",      none,     +1,  1, true)  \
    X(iload,         "iload",         slot,     +1,  2, true)  \
    X(istore,        "istore",        slot,     -1,  2, true)  \
    X(getstatic,     "getstatic",     member,   +1,  3, true)  \
    X(putstatic,     "putstatic",     member,   -1,  3, true)  \
    X(dup,           "dup",           none,     +1,  1, true)  \
    X(pop,           "pop",           none,     -1,  1, true)  \
    X(ineg,          "ineg",          none,      0,  1, true)  \
    X(iadd,          "iadd",          none,     -1,  1, true)  \
    X(isub,          "isub",          none,     -1,  1, true)  \
    X(imul,          "imul",          none,     -1,  1, true)  \
    X(idiv,          "idiv",          none,     -1,  1, true)  \
    X(irem,          "irem",          none,     -1,  1, true)  \
    X(ishl,          "ishl",          none,     -1,  1, true)  \
    X(ishr,          "ishr",          none,     -1,  1, true)  \
    X(iand,          "iand",          none,     -1,  1, true)  \
    X(ior,           "ior",           none,     -1,  1, true)  \
    X(ixor,          "ixor",          none,     -1,  1, true)  \
    X(ifeq,          "ifeq",          label,    -1,  3, true)  \
    X(ifne,          "ifne",          label,    -1,  3, true)  \
    X(iflt,          "iflt",          label,    -1,  3, true)  \
    X(ifge,          "ifge",          label,    -1,  3, true)  \
    X(ifgt,          "ifgt",          label,    -1,  3, true)  \
    X(ifle,          "ifle",          label,    -1,  3, true)  \
    X(if_icmpeq,     "if_icmpeq",     label,    -2,  3, true)  \
    X(if_icmpne,     "if_icmpne",     label,    -2,  3, true)  \
    X(if_icmplt,     "if_icmplt",     label,    -2,  3, true)  \
    X(if_icmpge,     "if_icmpge",     label,    -2,  3, true)  \
    X(if_icmpgt,     "if_icmpgt",     label,    -2,  3, true)  \
    X(if_icmple,     "if_icmple",     label,    -2,  3, true)  \
    X(go_to,         "goto",          label,     0,  3, false) \
    X(goto_w,        "goto_w",        label,     0,  5, false) \
    X(tableswitch,   "tableswitch",   cases,    -1, 13, false) \
    X(lookupswitch,  "lookupswitch",  cases,    -1,  9, false) \
    X(invokestatic,  "invokestatic",  member,    0,  3, true)  \
    X(invokevirtual, "invokevirtual", member,    0,  3, true)  \
    X(ireturn,       "ireturn",       none,     -1,  1, false) \
    X(return_void,   "return",        none,      0,  1, false)

enum class Opcode : std::uint8_t {
#define RCMA_NAME(NAME, ...) NAME,
    RCMA_JVM_INSTRUCTIONS(RCMA_NAME)
#undef RCMA_NAME
};

struct OpcodeInfo {
    std::string_view mnemonic;
    Operand operand;
    int stack_change;
    int bytes;
    bool goes_on;
};

inline constexpr OpcodeInfo opcode_table[] = {
#define RCMA_ROW(NAME, MNEMONIC, OPERAND, CHANGE, BYTES, GOES_ON) {MNEMONIC, Operand::OPERAND, CHANGE, BYTES, GOES_ON},
    RCMA_JVM_INSTRUCTIONS(RCMA_ROW)
#undef RCMA_ROW
};
// clang-format on

constexpr const OpcodeInfo& info(Opcode opcode) {
    return opcode_table[static_cast<std::size_t>(opcode)];
}

// The conditional jump that is taken just when this one is not.
Opcode opposite_of(Opcode jump);

// Labels are numbered through the whole class, in the order in which the templates ask for them.
enum class Label : int {};

class Labels {
public:
    Label fresh() { return static_cast<Label>(count_++); }

private:
    int count_ = 0;
};

struct Case {
    std::int32_t value = 0;
    Label target{};
};

struct Instruction {
    Opcode opcode = Opcode::label;
    Span span;
    std::int32_t number = 0;  // This is a constant or a slot.
    Label label{};            // For a switch this is the default.
    std::string member;       // This is a field or a method, with its class and its type.
    std::vector<Case> cases;  // They are ordered by value. Those of a tableswitch have no gaps.
    int stack_change = info(opcode).stack_change;

    bool is_jump() const { return opcode != Opcode::label && info(opcode).operand == Operand::label; }
};

using Code = std::vector<Instruction>;

struct Method {
    std::string signature;  // This is its name with its type, as in f(II)I.
    std::string title;      // A message calls it by this.
    Span span;
    std::vector<int> parameter_slots;
    Code code;
};

}  // namespace rcma::jvm
