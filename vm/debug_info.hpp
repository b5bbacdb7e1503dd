// What the debugger knows about a program beyond its instructions. It is plain data, with no syntax tree
// behind it, and comes in three layers:
//
//   1. Every program has its sources, its labels, and a span for each instruction. Hand-written assembly
//      has nothing else.
//   2. A compiler adds source-level information: functions, variables and their homes, types, statement
//      boundaries and saved registers. Frames, watches, stepping by line and the memory checker need no more.
//   3. Code that follows the lecture's templates also has its derivation, which only explains that code.
#pragma once

#include <deque>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "text/source.hpp"
#include "vm/instruction.hpp"
#include "vm/templates.hpp"

namespace rcma::debug {

// A position in one of the tables of Info.
using Index = std::int32_t;
constexpr Index none = -1;

// The instructions [begin, end).
struct CodeRange {
    Address begin = 0;
    Address end = 0;

    bool contains(Cell address) const { return begin <= address && address < end; }
};

struct Member {
    std::string name;  // An anonymous struct or union has an empty name.
    Index type = none;
    Cell offset = 0;
};

struct Enumerator {
    std::string name;
    Cell value = 0;
};

// The length of one dimension of a variable-length array: a constant, or the symbol of the variable that
// keeps it.
struct RowLength {
    Cell constant = 0;
    Index keeper = none;
};

struct Type {
    enum class Kind : std::uint8_t {
        incomplete,  // This is void, or a struct or union that is only declared.
        integer,
        character,
        floating,
        pointer,
        array,
        struct_type,
        union_type,
        function
    };

    Kind kind = Kind::incomplete;
    std::string name;  // This is the type as C spells it.
    Cell size = 0;     // It is counted in cells, and is 0 for a variable-length array.
    int bits = 64;
    bool is_signed = true;
    bool is_stream = false;  // It is FILE.
    Index element = none;    // This is the type that a pointer points to, or that an array holds.
    // An array whose rows have a variable length is described as one long array of their elements. These are
    // then the lengths of all its dimensions but the first.
    std::vector<RowLength> rows;
    std::vector<Member> members;
    std::vector<Enumerator> enumerators;

    NumberKind number_kind() const {
        if (kind != Kind::floating) return NumberKind::integer;
        return bits == 32 ? NumberKind::float32 : NumberKind::float64;
    }
};

// Where a variable's value is kept.
struct Home {
    enum class Kind : std::uint8_t {
        nowhere,          // The code keeps no value for the variable.
        in_register,      // `location` is the register.
        in_frame,         // `location` is the distance of its first cell from FP.
        global,           // `location` is the address of its first cell.
        behind_register,  // The register `location` has its address. A struct is passed in this way.
        // A variable-length array has two registers: `location` for its address, and the next for its length.
        allocated_array,
        unallocated_array,  // The array has these registers, but its `allocr` is still to come.
    };

    Kind kind = Kind::nowhere;
    std::int32_t location = 0;

    bool operator==(const Home&) const = default;
};

// While one of these instructions is the next to run, the variable has this home.
struct HomeRange {
    CodeRange code;
    Home home;
};

struct Variable {
    std::string name;
    Index type = none;
    Span declaration;

    // The list of its homes is `range_count` entries of Info::home_ranges, from `first_range` on. At every
    // address that they leave out it has its usual home, so most variables need no entry. A variable that
    // only borrows registers for a while has `nowhere` as its usual home. Ask Info::home_at().
    Home usual_home;
    Index first_range = 0;
    Index range_count = 0;

    // The scope reaches from the declaration to the end of the block, and is unused at file scope. Where it
    // begins, the memory checker takes whatever is in the home of a new local variable to be unset.
    CodeRange scope;
    CodeRange block;  // The variable exists here. A goto can leave the scope but stay in the block.
    Index function = none;
    Index symbol = none;  // This is its number in the front end's analysis, where a watch finds its C type.
    bool is_parameter = false;
    bool is_anonymous = false;  // It is a literal or a temporary, and `name` only describes it.
    bool is_string_literal = false;

    // It is a global, a static local or a literal. Such an object never moves.
    bool is_static() const { return usual_home.kind == Home::Kind::global; }
};

struct Function {
    std::string name;
    Span span;        // This is where its name stands.
    Span definition;  // This is all of its text.
    CodeRange code;
    Address body = 0;  // This is the first instruction after the parameters have reached their homes.
    Index result_type = none;
    std::vector<Index> variables;  // The parameters come first, and the others by the start of their scope.
    Register first_free = 1;       // The registers below this one are reserved for variables.
    Index node = none;             // This is the root of its derivation, if it has one.
    bool is_library = false;
    bool is_internal = false;   // It is `static`. In the library, that means that no program calls it itself.
    bool is_top_level = false;  // It holds MC's statements outside functions, or a fragment.
};

// A call that will go on at `resume` has its registers R(first) … R(last) on the stack, in this order. That
// holds while it waits for its callee, and still after the return, until it has restored them.
struct SavedRegisters {
    Address resume = 0;
    Register first = 1;
    Register last = 0;
    // So many of the call's own cells lie above R(last), as they do if it has saved a second group later.
    std::int32_t cells_above = 0;
};

struct Label {
    enum class Kind : std::uint8_t { code, data, external };  // A fragment calls external functions.

    std::string name;
    Cell address = 0;
    Kind kind = Kind::code;
    Index node = none;  // In a derivation, this is the application of the template that placed the label.
};

// Where stepping by line may stop: at a statement that starts a line, and at every iteration.
enum class Boundary : std::uint8_t { inside, statement, iteration };

struct InstructionInfo {
    Span span;
    Index node = none;      // In a derivation, this is the innermost application that holds the instruction.
    Index label = none;     // The instruction's constant was written as this label, perhaps with an offset.
    Index variable = none;  // The instruction computes the address of this variable.
    Boundary boundary = Boundary::inside;
    // This is what the constant of a `loadc` stands for, and in compiled code what a `load` reads.
    NumberKind number_kind = NumberKind::integer;
    bool may_wrap = false;      // It is unsigned arithmetic, where wrapping is no overflow.
    bool lacks_result = false;  // It is a return that should have given a value and does not.
};

// A type that goes with the instruction at `address`. Each table of these says how.
struct TypedResult {
    Address address = 0;
    Index type = none;
};

// One application of a template. Nodes are stored in preorder. A long sum makes a path as long as
// the sum, so walk the tree with loops, not by recursion.
struct Node {
    Span span;
    CodeRange code;
    Index parent = none;
    Index end = none;  // This is the node after its last descendant.
    Register i = 1;    // This is the first free register, the i of code^i.
    Construct construct;

    Scheme scheme() const { return construct.scheme(); }
};

// The arguments of one application of `check l u B`.
struct CheckArguments {
    Index node = none;
    Cell lower = 0;
    Cell upper = 0;
    Index table = none;  // This is the label of the jump table.
};

struct Info {
    std::shared_ptr<const Sources> sources;
    std::vector<InstructionInfo> instructions;
    std::vector<Label> labels;

    // The source-level information. Each table that has addresses is sorted by them.
    bool has_source_info = false;
    // Then variables share registers, and reads that the checker would look at may be gone.
    bool is_optimised = false;
    std::vector<Type> types;
    std::vector<Variable> variables;
    std::vector<HomeRange> home_ranges;  // Those of one variable are sorted, and do not overlap.
    std::vector<Index> globals;          // These are the static variables.
    std::vector<Function> functions;
    std::vector<SavedRegisters> saved_registers;
    // This has each `call` whose `void *` is converted at once, as the result of malloc usually is, with the
    // type that it then points to.
    std::vector<TypedResult> allocations;
    // This has each instruction that yields an array inside another object, which has bounds of its own.
    std::vector<TypedResult> inner_arrays;
    // This has each `call` of fread or fwrite that is known to handle records, with their type.
    std::vector<TypedResult> record_calls;
    // For each `call` of a variadic function, this has the type of each of its arguments.
    std::vector<TypedResult> variadic_arguments;

    // The derivation.
    std::deque<Node> nodes;
    std::vector<CheckArguments> checks;  // They are sorted by node.

    bool has_derivation() const { return !nodes.empty(); }

    // These two give null if nothing is at that address.
    const Function* function_at(Cell address) const;
    const Variable* global_at(Cell address) const;
    // The instruction has a place in the user's own source.
    bool is_user_code(Cell address) const;
    // It is the first instruction of one of the user's statements. In assembly, each instruction is one.
    bool starts_statement(Cell address) const;
    // The user has declared it and given it a name.
    bool is_users_variable(const Variable& variable) const;
    Span span_at(Cell address) const;

    std::span<const HomeRange> ranges_of(const Variable& variable) const {
        return std::span(home_ranges).subspan(variable.first_range, variable.range_count);
    }
    // Gives the variable's home while the instruction at `address` is the next to run.
    Home home_at(const Variable& variable, Address address) const;
    // This is the same, but for a parameter that is still on its way it is the home that it is going to.
    Home settled_home_at(const Variable& variable, Address address) const;
    // The variable changes its home, other than by arriving as a parameter or by being allocated.
    bool moves(const Variable& variable) const;
    // At some address the variable has cells of its own, so that a pointer to it can exist.
    bool has_cells(const Variable& variable) const;

    // Gives the registers that are on the stack in a call that will go on at `resume`.
    std::span<const SavedRegisters> saved_at(Address resume) const;
    // There are none if the call is not known to be variadic.
    std::span<const TypedResult> arguments_of_call(Address call) const;
    // The node must be an application of `check`.
    const CheckArguments& check_arguments(Index node) const;
};

}  // namespace rcma::debug
