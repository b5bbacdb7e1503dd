// The instruction table. It says how each instruction is written, and what it reads, writes and touches.
// The assembler, the printer and the debugger's explanations come from it, and a test holds the docs to it.
//
// Nothing treats an instruction by default. Code either switches over one of the table's columns, or over
// the opcodes themselves, and a switch that lacks an enumerator is an error in every build. So after you
// add a line, the C++ compiler shows you each place that must learn of it.
#pragma once

#include <cstdint>
#include <string_view>

#include "text/assertion.hpp"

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

// How an instruction reads the values of its registers.
enum class NumberType : std::uint8_t { int32, int64, uint64, float32, float64 };

// What the bits of a register or a cell stand for. An address is an integer.
enum class NumberKind : std::uint8_t { integer, float32, float64 };

constexpr NumberKind kind_of(NumberType type) {
    switch (type) {
    case NumberType::int32:
    case NumberType::int64:
    case NumberType::uint64: return NumberKind::integer;
    case NumberType::float32: return NumberKind::float32;
    case NumberType::float64: return NumberKind::float64;
    }
    RCMA_UNREACHABLE("every type of number is of some kind");
}

// What an operator computes. This tells whether it can divide by zero, and whether it can overflow.
enum class Computation : std::uint8_t {
    none,  // The instruction is no operator.
    sum,
    difference,
    product,
    quotient,
    remainder,
    negation,
    bits,   // It combines or shifts bits.
    truth,  // It gives 0 or 1.
    // These convert their operand to another type.
    to_int,
    to_long,
    to_unsigned_long,
    to_float,
    to_double,
};

// Which cells an instruction reaches through an address. The next column has those on the stack.
enum class CellUse : std::uint8_t {
    none,
    loads,   // It reads S[Rj].
    stores,  // It writes S[Ri].
    copies,  // It reads k cells from S[Rj] on, and writes as many from S[Ri] on.
    clears,  // It writes k cells from S[Ri] on.
    varies,  // Only the host function knows, and it tells a HostObserver as it runs.
};

enum class StackUse : std::uint8_t {
    none,
    pushes_registers,
    pops_registers,
    pushes_fp,
    pushes_pc,
    pops_frame,  // It reads the old FP and the return address, and drops the frame.
    allocates,   // It raises SP and writes nothing.
    releases,    // It lowers SP and reads nothing.
};

// Where the run goes on.
enum class Flow : std::uint8_t {
    next,
    jumps,     // It goes to its label.
    branches,  // It goes to its label or to the next instruction.
    indexes,   // It goes to its label plus a register.
    calls,
    returns,
    halts,
};

// The debugger says these two sentences with the name of the actual function.
#define RCMA_EXPLAIN_CALL(callee) \
    "Pushes the return address, makes the new frame current and enters " callee "."
#define RCMA_EXPLAIN_RETURN(caller) "Drops the current frame and goes back to " caller "."

// There are two kinds of line. An operator uses the values of Rj, or of Rj and Rk, writes a plain number
// to Ri, and touches nothing else. Its effect is `Ri = Rj symbol Rk` or `Ri = symbol Rj`.
//
//  OPERATOR(name in C++, mnemonic, Shape, Origin, NumberType, Computation, symbol, explanation)
//  OTHER   (name in C++, mnemonic, Shape, Origin, CellUse, StackUse, Flow, effect, explanation)
// clang-format off
#define RCMA_INSTRUCTIONS(OPERATOR, OTHER) \
    OTHER   (loadc,       "loadc",      constant, lecture,   none,   none,             next,     "Ri = c", "Loads a constant into a register.") \
    OTHER   (move,        "move",       unary,    lecture,   none,   none,             next,     "Ri = Rj", "Copies one register into another.") \
    OPERATOR(add,         "add",        binary,   lecture,   int32,  sum,        "+",  "Adds, wrapping at 32 bits.") \
    OPERATOR(sub,         "sub",        binary,   lecture,   int32,  difference, "-",  "Subtracts, wrapping at 32 bits.") \
    OPERATOR(mul,         "mul",        binary,   lecture,   int32,  product,    "*",  "Multiplies, wrapping at 32 bits.") \
    OPERATOR(div,         "div",        binary,   lecture,   int32,  quotient,   "/",  "Divides, rounding towards zero.") \
    OPERATOR(mod,         "mod",        binary,   lecture,   int32,  remainder,  "%",  "Takes the remainder, which has the sign of the dividend.") \
    OPERATOR(le,          "le",         binary,   lecture,   int64,  truth,      "<",  "Gives 1 if the first is less than the second, else 0.") \
    OPERATOR(gr,          "gr",         binary,   lecture,   int64,  truth,      ">",  "Gives 1 if the first is greater than the second, else 0.") \
    OPERATOR(eq,          "eq",         binary,   lecture,   int64,  truth,      "==", "Gives 1 if both are equal, else 0.") \
    OPERATOR(leq,         "leq",        binary,   lecture,   int64,  truth,      "<=", "Gives 1 if the first is at most the second, else 0.") \
    OPERATOR(geq,         "geq",        binary,   lecture,   int64,  truth,      ">=", "Gives 1 if the first is at least the second, else 0.") \
    OPERATOR(bit_and,     "and",        binary,   lecture,   int64,  bits,       "&",  "Keeps the bits that are set in both.") \
    OPERATOR(bit_or,      "or",         binary,   lecture,   int64,  bits,       "|",  "Keeps the bits that are set in either.") \
    OPERATOR(neg,         "neg",        unary,    lecture,   int32,  negation,   "-",  "Changes the sign, wrapping at 32 bits.") \
    OPERATOR(logical_not, "not",        unary,    lecture,   int64,  truth,      "!",  "Gives 1 for 0, and 0 for anything else.") \
    OTHER   (jump,        "jump",       jump,     lecture,   none,   none,             jumps,    "PC = A", "Goes on at the label.") \
    OTHER   (jumpz,       "jumpz",      branch,   lecture,   none,   none,             branches, "if (Ri == 0) PC = A", "Jumps if the register is 0, which means false.") \
    OTHER   (jumpi,       "jumpi",      branch,   lecture,   none,   none,             indexes,  "PC = A + Ri", "Jumps into the table at the label, to the entry that the register counts.") \
    OTHER   (saveloc,     "saveloc",    range,    lecture,   none,   pushes_registers, next,     "push Ri … Rj", "Saves the registers in use on the stack, since the callee will overwrite them.") \
    OTHER   (restoreloc,  "restoreloc", range,    lecture,   none,   pops_registers,   next,     "pop Rj … Ri", "Takes the saved registers back from the stack.") \
    OTHER   (mark,        "mark",       none,     lecture,   none,   pushes_fp,        next,     "S[++SP] = FP", "Starts a new frame by pushing the caller's frame pointer.") \
    OTHER   (call,        "call",       use,      lecture,   none,   pushes_pc,        calls,    "S[++SP] = PC; FP = SP; PC = Ri", RCMA_EXPLAIN_CALL("the function")) \
    OTHER   (ret,         "return",     none,     lecture,   none,   pops_frame,       returns,  "PC = S[FP]; SP = FP - 2; FP = S[SP + 1]", RCMA_EXPLAIN_RETURN("the caller")) \
    OTHER   (halt,        "halt",       none,     lecture,   none,   none,             halts,    "stop", "Stops the machine. R0 is the exit status.") \
    OPERATOR(neq,         "neq",        binary,   extension, int64,  truth,      "!=", "Gives 1 if the two differ, else 0.") \
    OPERATOR(bit_xor,     "xor",        binary,   extension, int64,  bits,       "^",  "Keeps the bits that are set in exactly one.") \
    OPERATOR(shl,         "shl",        binary,   extension, int32,  bits,       "<<", "Shifts left within 32 bits, by the count modulo 32.") \
    OPERATOR(shr,         "shr",        binary,   extension, int32,  bits,       ">>", "Shifts right and keeps the sign, by the count modulo 32.") \
    OTHER   (load,        "load",       unary,    extension, loads,  none,             next,     "Ri = S[Rj]", "Reads the cell at an address.") \
    OTHER   (store,       "store",      pair,     extension, stores, none,             next,     "S[Ri] = Rj", "Writes the cell at an address.") \
    OTHER   (loadrc,      "loadrc",     constant, extension, none,   none,             next,     "Ri = FP + c", "Computes the address of a cell in the current frame.") \
    OTHER   (offset,      "offset",     binary,   extension, none,   none,             next,     "Ri = Rj + Rk", "Moves an address by a number of cells. Moving away from null is a fault.") \
    OTHER   (alloc,       "alloc",      count,    extension, none,   allocates,        next,     "SP += k", "Makes room in the frame for variables that live in memory.") \
    OTHER   (allocr,      "allocr",     unary,    extension, none,   allocates,        next,     "Ri = SP + 1; SP += Rj", "Makes room on the stack for a variable-length array.") \
    OTHER   (release,     "release",    use,      extension, none,   releases,         next,     "SP = Ri - 1", "Gives back the stack from an address upward.") \
    OTHER   (copy,        "copy",       block,    extension, copies, none,             next,     "S[Ri …] = S[Rj …], k cells", "Copies a struct or a string, cell by cell.") \
    OTHER   (clear,       "clear",      fill,     extension, clears, none,             next,     "S[Ri …] = 0, k cells", "Fills an array or a struct with zeros.") \
    OPERATOR(addl,        "addl",       binary,   extension, int64,  sum,        "+",  "Adds, wrapping at 64 bits.") \
    OPERATOR(subl,        "subl",       binary,   extension, int64,  difference, "-",  "Subtracts, wrapping at 64 bits.") \
    OPERATOR(mull,        "mull",       binary,   extension, int64,  product,    "*",  "Multiplies, wrapping at 64 bits.") \
    OPERATOR(divl,        "divl",       binary,   extension, int64,  quotient,   "/",  "Divides signed 64-bit numbers.") \
    OPERATOR(modl,        "modl",       binary,   extension, int64,  remainder,  "%",  "Takes the remainder of signed 64-bit numbers.") \
    OPERATOR(shll,        "shll",       binary,   extension, int64,  bits,       "<<", "Shifts left within 64 bits, by the count modulo 64.") \
    OPERATOR(shrl,        "shrl",       binary,   extension, int64,  bits,       ">>", "Shifts right and keeps the sign, by the count modulo 64.") \
    OPERATOR(divu,        "divu",       binary,   extension, uint64, quotient,   "/",  "Divides unsigned 64-bit numbers.") \
    OPERATOR(modu,        "modu",       binary,   extension, uint64, remainder,  "%",  "Takes the remainder of unsigned 64-bit numbers.") \
    OPERATOR(shru,        "shru",       binary,   extension, uint64, bits,       ">>", "Shifts right and fills with zeros, by the count modulo 64.") \
    OPERATOR(leu,         "leu",        binary,   extension, uint64, truth,      "<",  "Gives 1 if the first is less than the second, both unsigned, else 0.") \
    OTHER   (sext,        "sext",       narrow,   extension, none,   none,             next,     "Ri = low k bits of Rj, signed", "Converts to a signed type of that many bits.") \
    OTHER   (zext,        "zext",       narrow,   extension, none,   none,             next,     "Ri = low k bits of Rj", "Converts to an unsigned type of that many bits.") \
    OPERATOR(addf,        "addf",       binary,   extension, float32, sum,        "+",  "Adds two floats.") \
    OPERATOR(subf,        "subf",       binary,   extension, float32, difference, "-",  "Subtracts two floats.") \
    OPERATOR(mulf,        "mulf",       binary,   extension, float32, product,    "*",  "Multiplies two floats.") \
    OPERATOR(divf,        "divf",       binary,   extension, float32, quotient,   "/",  "Divides two floats. Dividing by 0 gives infinity or NaN.") \
    OPERATOR(negf,        "negf",       unary,    extension, float32, negation,   "-",  "Changes the sign of a float.") \
    OPERATOR(lef,         "lef",        binary,   extension, float32, truth,      "<",  "Gives 1 if the first float is less than the second, else 0.") \
    OPERATOR(grf,         "grf",        binary,   extension, float32, truth,      ">",  "Gives 1 if the first float is greater than the second, else 0.") \
    OPERATOR(eqf,         "eqf",        binary,   extension, float32, truth,      "==", "Gives 1 if both floats are equal, else 0.") \
    OPERATOR(neqf,        "neqf",       binary,   extension, float32, truth,      "!=", "Gives 1 if the two floats differ, else 0.") \
    OPERATOR(leqf,        "leqf",       binary,   extension, float32, truth,      "<=", "Gives 1 if the first float is at most the second, else 0.") \
    OPERATOR(geqf,        "geqf",       binary,   extension, float32, truth,      ">=", "Gives 1 if the first float is at least the second, else 0.") \
    OPERATOR(addd,        "addd",       binary,   extension, float64, sum,        "+",  "Adds two doubles.") \
    OPERATOR(subd,        "subd",       binary,   extension, float64, difference, "-",  "Subtracts two doubles.") \
    OPERATOR(muld,        "muld",       binary,   extension, float64, product,    "*",  "Multiplies two doubles.") \
    OPERATOR(divd,        "divd",       binary,   extension, float64, quotient,   "/",  "Divides two doubles. Dividing by 0 gives infinity or NaN.") \
    OPERATOR(negd,        "negd",       unary,    extension, float64, negation,   "-",  "Changes the sign of a double.") \
    OPERATOR(led,         "led",        binary,   extension, float64, truth,      "<",  "Gives 1 if the first double is less than the second, else 0.") \
    OPERATOR(grd,         "grd",        binary,   extension, float64, truth,      ">",  "Gives 1 if the first double is greater than the second, else 0.") \
    OPERATOR(eqd,         "eqd",        binary,   extension, float64, truth,      "==", "Gives 1 if both doubles are equal, else 0.") \
    OPERATOR(neqd,        "neqd",       binary,   extension, float64, truth,      "!=", "Gives 1 if the two doubles differ, else 0.") \
    OPERATOR(leqd,        "leqd",       binary,   extension, float64, truth,      "<=", "Gives 1 if the first double is at most the second, else 0.") \
    OPERATOR(geqd,        "geqd",       binary,   extension, float64, truth,      ">=", "Gives 1 if the first double is at least the second, else 0.") \
    OPERATOR(itof,        "itof",       unary,    extension, int64,   to_float,         "(float)",         "Converts an integer to the nearest float.") \
    OPERATOR(itod,        "itod",       unary,    extension, int64,   to_double,        "(double)",        "Converts an integer to the nearest double.") \
    OPERATOR(utof,        "utof",       unary,    extension, uint64,  to_float,         "(float)",         "Converts an unsigned 64-bit number to the nearest float.") \
    OPERATOR(utod,        "utod",       unary,    extension, uint64,  to_double,        "(double)",        "Converts an unsigned 64-bit number to the nearest double.") \
    OPERATOR(ftod,        "ftod",       unary,    extension, float32, to_double,        "(double)",        "Converts a float to the double of the same value.") \
    OPERATOR(dtof,        "dtof",       unary,    extension, float64, to_float,         "(float)",         "Rounds a double to the nearest float.") \
    OPERATOR(dtoi,        "dtoi",       unary,    extension, float64, to_int,           "(int)",           "Converts a double to an int, cutting off its fraction.") \
    OPERATOR(dtol,        "dtol",       unary,    extension, float64, to_long,          "(long)",          "Converts a double to a long, cutting off its fraction.") \
    OPERATOR(dtou,        "dtou",       unary,    extension, float64, to_unsigned_long, "(unsigned long)", "Converts a double to an unsigned long, cutting off its fraction.") \
    OTHER   (print,       "print",      use,      extension, none,   none,             next,     "print Ri", "Prints the register in decimal, and a newline.") \
    OTHER   (host,        "host",       function, extension, varies, none,             next,     "R0 = f(R-1, …)", "Runs a function of the C library.")

#define RCMA_ENUMERATOR(name, ...) name,
enum class Opcode : std::uint8_t { RCMA_INSTRUCTIONS(RCMA_ENUMERATOR, RCMA_ENUMERATOR) };
#undef RCMA_ENUMERATOR

// In a switch over opcodes, RCMA_OPERATOR_CASES stands for the case labels of all the operators.
#define RCMA_CASE_LABEL(name, ...) case Opcode::name:
#define RCMA_SKIP_LINE(...)
#define RCMA_OPERATOR_CASES RCMA_INSTRUCTIONS(RCMA_CASE_LABEL, RCMA_SKIP_LINE)
// clang-format on

// One line of the table.
struct OpcodeInfo {
    Opcode opcode;
    Shape shape;
    Origin origin;
    NumberType number_type = NumberType::int64;
    Computation computation = Computation::none;
    CellUse memory = CellUse::none;
    StackUse stack = StackUse::none;
    Flow flow = Flow::next;
    std::string_view mnemonic;
    std::string_view symbol;  // Only an operator has one.
    std::string_view effect;
    std::string_view explanation;

    constexpr bool is_operator() const { return computation != Computation::none; }

    // The kind of number that an operator writes to Ri.
    constexpr NumberKind result_kind() const {
        switch (computation) {
        case Computation::sum:
        case Computation::difference:
        case Computation::product:
        case Computation::quotient:
        case Computation::remainder:
        case Computation::negation: return kind_of(number_type);
        case Computation::to_float: return NumberKind::float32;
        case Computation::to_double: return NumberKind::float64;
        case Computation::none:
        case Computation::bits:
        case Computation::truth:
        case Computation::to_int:
        case Computation::to_long:
        case Computation::to_unsigned_long: return NumberKind::integer;
        }
        RCMA_UNREACHABLE("every result is of some kind");
    }
};

// clang-format off
#define RCMA_EFFECT_OF_unary(symbol) "Ri = " symbol "Rj"
#define RCMA_EFFECT_OF_binary(symbol) "Ri = Rj " symbol " Rk"
#define RCMA_OPERATOR_INFO(NAME, MNEMONIC, SHAPE, ORIGIN, TYPE, COMPUTATION, SYMBOL, EXPLANATION) \
    {.opcode = Opcode::NAME, .shape = Shape::SHAPE, .origin = Origin::ORIGIN, \
     .number_type = NumberType::TYPE, .computation = Computation::COMPUTATION, \
     .mnemonic = (MNEMONIC), .symbol = (SYMBOL), .effect = RCMA_EFFECT_OF_##SHAPE(SYMBOL), .explanation = (EXPLANATION)},
#define RCMA_OTHER_INFO(NAME, MNEMONIC, SHAPE, ORIGIN, MEMORY, STACK, FLOW, EFFECT, EXPLANATION) \
    {.opcode = Opcode::NAME, .shape = Shape::SHAPE, .origin = Origin::ORIGIN, \
     .memory = CellUse::MEMORY, .stack = StackUse::STACK, .flow = Flow::FLOW, \
     .mnemonic = (MNEMONIC), .effect = (EFFECT), .explanation = (EXPLANATION)},
inline constexpr OpcodeInfo instruction_table[] = {RCMA_INSTRUCTIONS(RCMA_OPERATOR_INFO, RCMA_OTHER_INFO)};
#undef RCMA_EFFECT_OF_unary
#undef RCMA_EFFECT_OF_binary
#undef RCMA_OPERATOR_INFO
#undef RCMA_OTHER_INFO
// clang-format on

constexpr std::size_t opcode_count = std::size(instruction_table);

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
    RCMA_UNREACHABLE("every shape has its letters");
}

constexpr bool is_register_letter(char letter) {
    return letter == 'i' || letter == 'j' || letter == 'k';
}

// Whether Ri is the result. A register that is not the result is read, unless it is the bound of a range.
constexpr bool writes_first_operand(Shape shape) {
    switch (shape) {
    case Shape::constant:
    case Shape::unary:
    case Shape::binary:
    case Shape::narrow: return true;
    case Shape::none:
    case Shape::jump:
    case Shape::branch:
    case Shape::range:
    case Shape::use:
    case Shape::pair:
    case Shape::block:
    case Shape::fill:
    case Shape::count:
    case Shape::function: return false;
    }
    RCMA_UNREACHABLE("every shape writes Ri or does not");
}

}  // namespace rcma
