// What the debugger knows about a program beyond its instructions: plain data, with no AST behind it.
// Hand-written assembly has only sources, labels and each instruction's span.
#pragma once

#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "text/source.hpp"
#include "vm/instruction.hpp"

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
    std::string name;  // Empty for an anonymous struct or union.
    Index type = none;
    Cell offset = 0;
};

struct Enumerator {
    std::string name;
    Cell value = 0;
};

struct Type {
    enum class Kind : std::uint8_t {
        opaque,
        integer,
        character,
        pointer,
        array,
        structure,
        overlay,
        function
    };

    Kind kind = Kind::opaque;  // void and incomplete types are opaque; an overlay is a union.
    std::string name;          // As C spells it.
    Cell size = 0;             // In cells; 0 for a variable-length array.
    int bits = 64;
    bool is_signed = true;
    Index element = none;  // What a pointer points to, or an array holds.
    std::vector<Member> members;
    std::vector<Enumerator> enumerators;
};

enum class Home : std::uint8_t {
    in_register,  // `location` is the register.
    in_frame,     // `location` is the distance from FP.
    global,       // `location` is the address.
    on_stack,     // A variable-length array: register `location` has its address, the next its length.
};

struct Variable {
    std::string name;
    Index type = none;
    Span declaration;
    Home home = Home::in_register;
    Cell location = 0;
    CodeRange scope;  // From its declaration to the end of its block; unused at file scope.
    CodeRange block;  // Where it exists: a goto can leave the scope but stay in the block.
    Index function = none;
    Index symbol = none;    // This is its number in the front end's analysis, where a watch finds its C type.
    Register argument = 0;  // The global register that a parameter arrives in, or 0.
    bool is_anonymous = false;  // A literal or temporary, whose `name` describes it.
};

struct Function {
    std::string name;
    Span span;  // Of its name.
    CodeRange code;
    Address body = 0;  // The first instruction after the parameters have reached their homes.
    Index result_type = none;
    std::vector<Index> variables;  // Parameters first, then by the start of their scope.
    Register first_free = 1;
    Index node = none;
    bool is_library = false;
    bool is_top_level = false;
};

enum class Scheme : std::uint8_t { code, code_r, code_l, check };

// One application of a template. Nodes are stored in preorder. A long sum makes a path as long as
// the sum, so walk the tree with loops, not by recursion.
struct Node {
    const char* construct = "";  // The template's left side, such as "if (c) s" or "e1 * e2".
    Span span;
    CodeRange code;
    Index parent = none;
    Index end = none;  // The node after its last descendant.
    Register i = 1;
    Scheme scheme = Scheme::code;
};

struct Label {
    enum class Kind : std::uint8_t { code, data, external };  // A fragment calls external functions.

    std::string name;
    Cell address = 0;
    Kind kind = Kind::code;
    Index node = none;  // The template that placed it.
};

// Where stepping by line may stop: at a statement that starts a line, and at every iteration.
enum class Boundary : std::uint8_t { inside, statement, iteration };

struct InstructionInfo {
    Span span;
    Index node = none;
    Index label = none;     // That its constant was written as.
    Index variable = none;  // Whose address it computes.
    Boundary boundary = Boundary::inside;
    bool may_wrap = false;      // Unsigned arithmetic, where wrapping is no overflow.
    bool lacks_result = false;  // A return that should have given a value and does not.
};

// The instruction's result points to an object of `type`.
struct TypedResult {
    Address address = 0;
    Index type = none;
};

struct Info {
    std::shared_ptr<const Sources> sources;
    std::vector<InstructionInfo> instructions;
    std::vector<Label> labels;
    std::vector<Type> types;
    std::vector<Variable> variables;
    std::vector<Index> globals;       // Variables, by address.
    std::vector<Function> functions;  // By address.
    std::deque<Node> nodes;
    std::vector<TypedResult> allocations;   // Calls whose `void *` is converted at once, as malloc's is.
    std::vector<TypedResult> inner_arrays;  // Arrays inside a struct or an array, with bounds of their own.

    bool is_compiled() const { return !nodes.empty(); }
    const Function* function_at(Cell address) const;
    const Variable* global_at(Cell address) const;
    // The instruction has a place in the user's own source.
    bool is_user_code(Cell address) const;
    Span span_at(Cell address) const;
};

}  // namespace rcma::debug
