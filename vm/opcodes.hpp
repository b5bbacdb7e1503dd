// The instruction table. The assembler, the printer, the window's explanations and the table in
// docs/machine.md all come from it.
#pragma once

#include <cstdint>
#include <string_view>

namespace rcma {

// An instruction's operands. The assembler reads them, and the debugger knows by them which
// registers are read and written.
enum class Shape : std::uint8_t {
    none,      //
    constant,  // Ri c      writes Ri
    unary,     // Ri Rj     writes Ri, reads Rj
    binary,    // Ri Rj Rk  writes Ri, reads Rj and Rk
    narrow,    // Ri Rj k   writes Ri, reads Rj
    jump,      // A
    branch,    // Ri A      reads Ri
    range,     // Ri Rj     stands for Ri … Rj
    use,       // Ri        reads Ri
    pair,      // Ri Rj     reads both
    block,     // Ri Rj k   reads both
    fill,      // Ri k      reads Ri
    count,     // k
    function,  // f
};

enum class Origin : std::uint8_t { lecture, extension };

// X(name in C++, mnemonic, shape, origin, effect, explanation)
// clang-format off
#define RCMA_INSTRUCTIONS(X) \
    X(loadc,      "loadc",      constant, lecture,   "Ri = c",        "Loads a constant into a register.") \
    X(move,       "move",       unary,    lecture,   "Ri = Rj",       "Copies one register into another.") \
    X(add,        "add",        binary,   lecture,   "Ri = Rj + Rk",  "Adds, wrapping at 32 bits.") \
    X(sub,        "sub",        binary,   lecture,   "Ri = Rj - Rk",  "Subtracts, wrapping at 32 bits.") \
    X(mul,        "mul",        binary,   lecture,   "Ri = Rj * Rk",  "Multiplies, wrapping at 32 bits.") \
    X(div,        "div",        binary,   lecture,   "Ri = Rj / Rk",  "Divides, rounding towards zero.") \
    X(mod,        "mod",        binary,   lecture,   "Ri = Rj % Rk",  "Takes the remainder, which has the sign of the dividend.") \
    X(le,         "le",         binary,   lecture,   "Ri = Rj < Rk",  "Gives 1 if the first is less than the second, else 0.") \
    X(gr,         "gr",         binary,   lecture,   "Ri = Rj > Rk",  "Gives 1 if the first is greater than the second, else 0.") \
    X(eq,         "eq",         binary,   lecture,   "Ri = Rj == Rk", "Gives 1 if both are equal, else 0.") \
    X(leq,        "leq",        binary,   lecture,   "Ri = Rj <= Rk", "Gives 1 if the first is at most the second, else 0.") \
    X(geq,        "geq",        binary,   lecture,   "Ri = Rj >= Rk", "Gives 1 if the first is at least the second, else 0.") \
    X(bit_and,    "and",        binary,   lecture,   "Ri = Rj & Rk",  "Keeps the bits that are set in both.") \
    X(bit_or,     "or",         binary,   lecture,   "Ri = Rj | Rk",  "Keeps the bits that are set in either.") \
    X(neg,        "neg",        unary,    lecture,   "Ri = -Rj",      "Changes the sign, wrapping at 32 bits.") \
    X(logical_not, "not",       unary,    lecture,   "Ri = !Rj",      "Gives 1 for 0, and 0 for anything else.") \
    X(jump,       "jump",       jump,     lecture,   "PC = A",        "Goes on at the label.") \
    X(jumpz,      "jumpz",      branch,   lecture,   "if (Ri == 0) PC = A", "Jumps if the register is 0, which means false.") \
    X(jumpi,      "jumpi",      branch,   lecture,   "PC = A + Ri",   "Jumps into the table at the label, to the entry that the register counts.") \
    X(saveloc,    "saveloc",    range,    lecture,   "push Ri … Rj",  "Saves the registers in use on the stack, since the callee will overwrite them.") \
    X(restoreloc, "restoreloc", range,    lecture,   "pop Rj … Ri",   "Takes the saved registers back from the stack.") \
    X(mark,       "mark",       none,     lecture,   "S[++SP] = FP",  "Starts a new frame by pushing the caller's frame pointer.") \
    X(call,       "call",       use,      lecture,   "S[++SP] = PC; FP = SP; PC = Ri", "Pushes the return address, makes the new frame current and enters the function.") \
    X(ret,        "return",     none,     lecture,   "PC = S[FP]; SP = FP - 2; FP = S[SP + 1]", "Drops the current frame and goes back to the caller.") \
    X(halt,       "halt",       none,     lecture,   "stop",          "Stops the machine. R0 is the exit status.") \
    X(neq,        "neq",        binary,   extension, "Ri = Rj != Rk", "Gives 1 if the two differ, else 0.") \
    X(bit_xor,    "xor",        binary,   extension, "Ri = Rj ^ Rk",  "Keeps the bits that are set in exactly one.") \
    X(shl,        "shl",        binary,   extension, "Ri = Rj << Rk", "Shifts left within 32 bits, by the count modulo 32.") \
    X(shr,        "shr",        binary,   extension, "Ri = Rj >> Rk", "Shifts right and keeps the sign, by the count modulo 32.") \
    X(load,       "load",       unary,    extension, "Ri = S[Rj]",    "Reads the cell at an address.") \
    X(store,      "store",      pair,     extension, "S[Ri] = Rj",    "Writes the cell at an address.") \
    X(loadrc,     "loadrc",     constant, extension, "Ri = FP + c",   "Computes the address of a cell in the current frame.") \
    X(offset,     "offset",     binary,   extension, "Ri = Rj + Rk",  "Moves an address by a number of cells. Moving away from null is a fault.") \
    X(alloc,      "alloc",      count,    extension, "SP += k",       "Makes room in the frame for variables that live in memory.") \
    X(allocr,     "allocr",     unary,    extension, "Ri = SP + 1; SP += Rj", "Makes room on the stack for a variable-length array.") \
    X(release,    "release",    use,      extension, "SP = Ri - 1",   "Gives back the stack from an address upward.") \
    X(copy,       "copy",       block,    extension, "S[Ri …] = S[Rj …], k cells", "Copies a struct or a string, cell by cell.") \
    X(clear,      "clear",      fill,     extension, "S[Ri …] = 0, k cells", "Fills an array or a struct with zeros.") \
    X(addl,       "addl",       binary,   extension, "Ri = Rj + Rk",  "Adds, wrapping at 64 bits.") \
    X(subl,       "subl",       binary,   extension, "Ri = Rj - Rk",  "Subtracts, wrapping at 64 bits.") \
    X(mull,       "mull",       binary,   extension, "Ri = Rj * Rk",  "Multiplies, wrapping at 64 bits.") \
    X(divl,       "divl",       binary,   extension, "Ri = Rj / Rk",  "Divides signed 64-bit numbers.") \
    X(modl,       "modl",       binary,   extension, "Ri = Rj % Rk",  "Takes the remainder of signed 64-bit numbers.") \
    X(shll,       "shll",       binary,   extension, "Ri = Rj << Rk", "Shifts left within 64 bits, by the count modulo 64.") \
    X(shrl,       "shrl",       binary,   extension, "Ri = Rj >> Rk", "Shifts right and keeps the sign, by the count modulo 64.") \
    X(divu,       "divu",       binary,   extension, "Ri = Rj / Rk",  "Divides unsigned 64-bit numbers.") \
    X(modu,       "modu",       binary,   extension, "Ri = Rj % Rk",  "Takes the remainder of unsigned 64-bit numbers.") \
    X(shru,       "shru",       binary,   extension, "Ri = Rj >> Rk", "Shifts right and fills with zeros, by the count modulo 64.") \
    X(leu,        "leu",        binary,   extension, "Ri = Rj < Rk",  "Gives 1 if the first is less than the second, both unsigned, else 0.") \
    X(sext,       "sext",       narrow,   extension, "Ri = low k bits of Rj, signed", "Converts to a signed type of that many bits.") \
    X(zext,       "zext",       narrow,   extension, "Ri = low k bits of Rj", "Converts to an unsigned type of that many bits.") \
    X(print,      "print",      use,      extension, "print Ri",      "Prints the register in decimal, and a newline.") \
    X(host,       "host",       function, extension, "R0 = f(R-1, …)", "Runs a function of the C library.")

enum class Opcode : std::uint8_t {
#define X(name, mnemonic, shape, origin, effect, explanation) name,
    RCMA_INSTRUCTIONS(X)
#undef X
};
// clang-format on

struct OpcodeInfo {
    Opcode opcode;
    std::string_view mnemonic;
    Shape shape;
    Origin origin;
    std::string_view effect;
    std::string_view explanation;
};

inline constexpr OpcodeInfo instruction_table[] = {
#define X(name, mnemonic, shape, origin, effect, explanation) \
    {Opcode::name, mnemonic, Shape::shape, Origin::origin, effect, explanation},
    RCMA_INSTRUCTIONS(X)
#undef X
};

constexpr const OpcodeInfo& info(Opcode opcode) {
    return instruction_table[static_cast<std::size_t>(opcode)];
}

// One letter per operand: i, j and k are registers, c a constant, A an address, n a count, f a function.
constexpr std::string_view operand_letters(Shape shape) {
    switch (shape) {
    case Shape::none: return "";
    case Shape::constant: return "ic";
    case Shape::unary:
    case Shape::range:
    case Shape::pair: return "ij";
    case Shape::binary: return "ijk";
    case Shape::narrow:
    case Shape::block: return "ijn";
    case Shape::jump: return "A";
    case Shape::branch: return "iA";
    case Shape::use: return "i";
    case Shape::fill: return "in";
    case Shape::count: return "n";
    case Shape::function: return "f";
    }
    return "";
}

constexpr bool writes_first_operand(Shape shape) {
    return shape == Shape::constant || shape == Shape::unary || shape == Shape::binary ||
           shape == Shape::narrow;
}

}  // namespace rcma
