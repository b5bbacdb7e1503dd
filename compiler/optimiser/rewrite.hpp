// The rules by which the optimiser rewrites code, and the record of one application.
#pragma once

#include <string>
#include <vector>

#include "compiler/optimiser/passes.hpp"
#include "vm/debug_info.hpp"

namespace rcma::optimiser {

// Each line has a rule, its pass, its title, and why it is allowed. An application fills in {0} and {1}.
// clang-format off
#define RCMA_RULES(X) \
    X(constant_folding,    fold,         "Constant folding", \
      "The operands are constants, so the compiler can compute what the machine would.") \
    X(folded_conversion,   fold,         "Folding a conversion", \
      "The constant {0} always converts to {1}, so the compiler can do that once.") \
    X(needless_conversion, fold,         "A conversion that changes nothing", \
      "Every value that {0} can have here fits the type already.") \
    X(identity,            fold,         "An algebraic identity", \
      "Whatever {0} is, the result is {1}.") \
    X(known_result,        fold,         "A result that is known", \
      "With every value that the operands can have here, the result is {0}.") \
    X(decided_test,        fold,         "A test that is decided", \
      "With every value that the operands can have here, the run goes on at {0}.") \
    X(folded_index,        indices,      "Folding an index", \
      "Both the address {0} and the distance {1} are constants, and so is their sum.") \
    X(zero_index,          indices,      "An index of 0", \
      "The first element or member has the address of the whole, which is {0}.") \
    X(shift_for_product,   shifts,       "A shift for a power of two", \
      "{0} is 2 to the power of {1}, and shifting left wraps just as multiplying does.") \
    X(shift_for_quotient,  shifts,       "A shift for a power of two", \
      "{0} is 2 to the power of {1}, and what is divided is never negative, so shifting right rounds the same way.") \
    X(mask_for_remainder,  shifts,       "A mask for a power of two", \
      "{0} is 2 to the power of {1}, and what is divided is never negative, so its lowest bits are the remainder.") \
    X(propagated_constant, constants,    "Propagating a constant", \
      "On every way to here, {0} was last assigned {1}.") \
    X(propagated_copy,     copies,       "Propagating a copy", \
      "On every way to here, {0} is a copy of {1}, and neither has changed since.") \
    X(dropped_temporary,   temporaries,  "Dropping a temporary", \
      "Only the copy reads {0}, so the result can go straight to {1}.") \
    X(dead_assignment,     dead_code,    "A dead assignment", \
      "This value of {0} has no bearing on what the program does, and computing it cannot fault.") \
    X(dead_result,         dead_code,    "A result that is not needed", \
      "This value of {0} has no bearing on what the program does, but the call must stay.") \
    X(copy_to_itself,      dead_code,    "A copy that changes nothing", \
      "{0} is copied to itself.") \
    X(needless_test,       dead_code,    "A test that changes nothing", \
      "Both answers lead to {0}.") \
    X(unreachable_code,    unreachable,  "Unreachable statements", \
      "No way leads here from the start of the function.") \
    X(dead_jump,           unreachable,  "A dead jump", \
      "The code before it has returned or jumped already, and no other way leads here.") \
    X(needless_return,     unreachable,  "A needless return", \
      "No way reaches the end of the function.") \
    X(test_in_branch,      jumping,      "Jumping on a comparison", \
      "Only the branch reads {0}, so it can make the test itself.") \
    X(swapped_targets,     jumping,      "Jumping code for !", \
      "To test for 0 is to test {0} with the two targets swapped.") \
    X(implied_zero,        jumping,      "A comparison with 0", \
      "A branch compares {0} with 0 anyway.") \
    X(known_answer,        jumping,      "Jumping code", \
      "On this way the test of {0} can only lead to {1}, so the jump can go there at once.") \
    X(jump_to_jump,        fall_through, "A jump to a jump", \
      "{0} does nothing but go on to {1}.") \
    X(jump_to_next,        fall_through, "A jump to the next instruction", \
      "{0} comes next anyway.") \
    X(negated_test,        fall_through, "Jumping code that falls through", \
      "With the opposite comparison, the way to {0} needs no jump of its own.") \
    X(table_from_zero,     switches,     "No subtraction for a table from 0", \
      "The first case is 0, so {0} is the index as it is.") \
    X(known_range,         switches,     "No check where the range is known", \
      "Every value that {0} can have here lies on one side of this bound of the table.") \
    X(frequent_case,       profile,      "Ordering tests by profile", \
      "The cases exclude each other, so any may be tested first, and training took {0} in {1} runs of the switch.") \
    X(hoisted_constant,    hoist,        "Loading a constant before the loop", \
      "The machine computes only with registers, and {0} is the same in every round.") \
    X(test_at_bottom,      loops,        "The loop's test at the bottom", \
      "The test still comes before each round, but no round needs a jump back to it.") \
    X(chosen_register,     registers,    "Choosing a register by liveness", \
      "Wherever {0} is live, no other live value is in {1}.") \
    X(saving_less,         registers,    "Saving only what is live", \
      "No other register holds a value that the callee could overwrite and that is read afterwards.") \
    X(parameter_stays,     moves,        "A needless parameter move", \
      "Nothing overwrites {1} while {0} is live, so it can stay there.") \
    X(value_in_place,      moves,        "A needless move", \
      "Nothing else needs {1} while {0} is live, so it can be there from the start.")

enum class Rule : std::uint8_t {
#define RCMA_NAME(RULE, ...) RULE,
    RCMA_RULES(RCMA_NAME)
#undef RCMA_NAME
};

inline constexpr std::array all_rules{
#define RCMA_NAME(RULE, ...) Rule::RULE,
    RCMA_RULES(RCMA_NAME)
#undef RCMA_NAME
};
// clang-format on

Pass pass_of(Rule rule);
std::string_view title_of(Rule rule);
std::string reason_for(Rule rule, std::string_view first, std::string_view second);

struct Rewrite {
    Rule rule = Rule::constant_folding;
    debug::Index function = debug::none;  // It is the same in the literal and the optimised program.
    Span span;                            // This is the source that it concerns.
    // These are lines of three-address code, or of the machine's where registers are chosen.
    std::vector<std::string> before;
    std::vector<std::string> after;
    std::string reason;
};

}  // namespace rcma::optimiser
