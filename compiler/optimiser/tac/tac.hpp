// Three-address code: a function as a graph of basic blocks, whose operations work on names.
//
//     L1:  ifFalse i < n goto L3
//     L2:  t1 = &a + i
//          t2 = S[t1]
//          t3 = sum + t2
//          sum = t3
//          goto L1
//
// A name is a variable that the templates keep in a register, or a temporary. No pointer can lead to either,
// so a name changes only where the code assigns to it. The operators are the machine's own.
#pragma once

#include <deque>

#include "vm/numbers.hpp"
#include "vm/program.hpp"

namespace rcma::optimiser {

// An index into Procedure::names.
using Name = std::int32_t;
constexpr Name no_name = -1;

struct NameInfo {
    enum class Kind : std::uint8_t {
        temporary,
        variable,
        // This variable keeps its register and all its assignments, since it is looked at from outside. So it
        // is with those of a fragment, and with the address and the length of a variable-length array.
        pinned,
        convention,  // It stands for a register in which a value is handed over, such as R-1.
    };

    Kind kind = Kind::temporary;
    Register literal_register = 0;  // A temporary has none.
    debug::Index variable = debug::none;
    // An assignment has been removed, so where the variable is not live its register may hold an old value.
    bool has_lost_assignment = false;

    bool is_temporary() const { return kind == Kind::temporary; }
};

struct Operand {
    enum class Kind : std::uint8_t {
        name,
        number,
        label,  // It is the label's address plus `number`.
        frame,  // It is FP plus `number`, which stays the same during a call.
    };

    Kind kind = Kind::number;
    Name name = no_name;
    Cell number = 0;
    NumberKind number_kind = NumberKind::integer;
    debug::Index label = debug::none;     // This is a label of the literal program.
    debug::Index variable = debug::none;  // An address belongs to this variable.

    static Operand of(Name name) { return {.kind = Kind::name, .name = name}; }
    static Operand constant(Cell number, NumberKind kind = NumberKind::integer) {
        return {.number = number, .number_kind = kind};
    }

    bool is_name() const { return kind == Kind::name; }
    bool is_number() const { return kind == Kind::number; }
    bool is_number(Cell value) const { return is_number() && number == value; }
    bool is_address() const { return kind == Kind::label || kind == Kind::frame; }
    bool operator==(const Operand&) const = default;
};

// Where an operation comes from. All three are addresses in the literal code.
struct Origin {
    Address instruction = 0;  // The operation has the source and the debug information of this one.
    Address statement = 0;    // Its statement starts here.
    Address place = 0;        // It stands in the scopes of this one, which differs after it has been moved.
};

// `result = operands[0] opcode operands[1]`, or as much of that as the opcode has. A copy is a `move`.
// The operands of a `call` are the callee and then the arguments.
struct Operation {
    Opcode opcode = Opcode::move;
    Name result = no_name;
    std::vector<Operand> operands;
    Cell count = 0;  // This is the k of sext, copy and their like.
    Origin origin;
    bool passes_r0 = false;   // The last operand of this call is the address of its further arguments.
    bool calls_host = false;  // Its callee is a host function, which leaves the local registers alone.
    // A pass only marks what it removes, so that the operations keep their places while it works.
    bool is_removed = false;

    bool is_copy() const { return opcode == Opcode::move; }
    bool may_overwrite_registers() const { return opcode == Opcode::call && !calls_host; }
    void become_copy_of(Operand source);
};

struct Block;

// How a block ends. Its operation's opcode is that of the test, if it has one.
struct Exit : Operation {
    enum class Kind : std::uint8_t {
        falls,     // It goes on at its target, which takes a jump only if that is not the next block.
        jumps,     // It takes a jump even then.
        branches,  // It tests its one operand, or compares its two.
        indexes,   // Its operand counts among the targets.
        returns,   // Its operand is the result, if there is one.
        ends,      // A fragment ends here, and its operands are what the exercise may look at.
    };

    Kind kind = Kind::falls;
    std::vector<Block*> targets;

    // The machine has only `jumpz`, so a branch jumps if its test is false, and falls otherwise.
    Block*& if_false() { return targets[0]; }
    Block*& if_true() { return targets[1]; }
    bool has_one_way() const { return kind == Kind::falls || kind == Kind::jumps; }
    void become(Kind one_way, Block* target);
    // Gives where a branch or a table leads if its test or index has that value. A table may have no entry.
    Block* target_for(Cell value) const;
    // A branch does the same with the opposite comparison and its targets swapped.
    bool can_be_negated() const;
    void negate();
};

struct Block {
    int label = 0;        // This is the 3 of L3, which stays with the block for life.
    Address address = 0;  // Here it began in the literal code.
    std::vector<Operation> operations;
    Exit exit;

    // The blocks are linked in the order in which their code will stand.
    Block* previous = nullptr;
    Block* next = nullptr;
    bool is_removed = false;
    bool was_reachable = true;  // The literal code can get here.

    // Procedure::refresh() brings these two up to date.
    int index = 0;
    std::vector<Block*> predecessors;  // They are in the order of the code, and each is there once.

    bool is_empty() const;
    // Gives null if the block is empty.
    Operation* last_operation();
    // Whether it takes a `jump` to get to the exit's last target.
    bool ends_with_jump() const;
    // Gives the targets that need a label, which are all but one that is reached by falling.
    std::span<Block* const> jump_targets() const;
};

// A `while` or `for` whose test stands at the top. All three are addresses in the literal code.
struct SourceLoop {
    Address begin = 0;
    Address test = 0;  // This is its `jumpz`,
    Address back = 0;  // and this its jump back.
};

class Procedure {
public:
    Procedure(const Program& program, debug::Index number)
        : literal(program), function(program.debug.functions[number]), function_index(number) {}
    Procedure(const Procedure&) = delete;
    Procedure& operator=(const Procedure&) = delete;

    // No jump leads to the entry.
    Block& entry() const { return *first_; }
    // Gives the blocks in the order of the code, as of the last refresh().
    const std::vector<Block*>& blocks() const { return order_; }

    // The block is outside the code until it is inserted.
    Block& new_block(Address address);
    // With null for `previous`, the block becomes the entry.
    void insert(Block& block, Block* previous);
    void remove(Block& block);
    // Whether a block has been inserted or removed since the last refresh().
    bool has_new_order() const { return has_new_order_; }
    // Drops the operations that are marked as removed, lists the blocks, and finds their predecessors.
    void refresh();

    Name add_name(NameInfo name);
    // Gives the name that stands for R0, R-1, and so on.
    Name convention_name(Register number);

    const debug::InstructionInfo& about(const Operation& operation) const {
        return literal.debug.instructions[operation.origin.instruction];
    }
    bool is_unsigned(const Operation& operation) const { return about(operation).may_wrap; }
    // Whether the operation was made by an application of that template.
    bool stems_from(const Operation& operation, debug::Template form) const;

    // Whether the operand is a constant address in a variable, which has at least that many cells from there
    // on.
    bool lies_in_variable(const Operand& address, Cell cells) const;

    const Program& literal;
    const debug::Function& function;
    const debug::Index function_index;
    bool is_fragment = false;
    std::vector<NameInfo> names;
    std::vector<SourceLoop> loops;

private:
    std::deque<Block> storage_;  // A removed block stays here, so that no pointer to it dangles.
    Block* first_ = nullptr;
    std::vector<Block*> order_;
    bool has_new_order_ = false;
    std::vector<Name> convention_names_;  // That of R-k is at index k.
};

// Gives `visit` each operation of the block that is not removed, and then its exit.
template <typename SomeBlock, typename Visit>
void for_each_operation(SomeBlock& block, Visit visit) {
    for (auto& operation : block.operations) {
        if (!operation.is_removed) visit(operation);
    }
    visit(block.exit);
}

// How often each name is assigned and read in the whole procedure.
struct Occurrences {
    explicit Occurrences(const Procedure& code);

    // The name is a temporary that is assigned once and read once.
    bool is_single_use(const Procedure& code, Name name) const;

    std::vector<int> assignments;
    std::vector<int> reads;
};

// Gives the first block from `block` on that does more than go on to another.
Block* beyond_jumps(Block* block);

// Says for each block, by its index, whether a way leads there from the entry.
std::vector<bool> reachable_blocks(const Procedure& code);

}  // namespace rcma::optimiser
