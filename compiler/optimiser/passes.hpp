// The optimiser's passes, each of which can be switched on alone.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rcma::optimiser {

// Each line has a pass, its name on the command line, and what it does.
// clang-format off
#define RCMA_PASSES(X)                                                                           \
    X(fold,         "fold",         "Computes operations and tests whose result is known")       \
    X(indices,      "indices",      "Adds a constant index to a constant address")               \
    X(shifts,       "shifts",       "Shifts in place of multiplying by a power of two")          \
    X(constants,    "constants",    "Propagates constants")                                      \
    X(copies,       "copies",       "Propagates copies")                                         \
    X(temporaries,  "temporaries",  "Drops a temporary that is only copied")                     \
    X(dead_code,    "dead-code",    "Removes assignments that nothing reads")                    \
    X(unreachable,  "unreachable",  "Removes statements, jumps and returns that cannot run")     \
    X(jumping,      "jumping",      "Lets conditions jump in place of computing 0 or 1")         \
    X(fall_through, "fall-through", "Removes jumps to the next instruction and to jumps")        \
    X(switches,     "switches",     "Leaves out a table's subtraction or check if it is safe")   \
    X(profile,      "profile",      "Tests first for the cases that a training run took most")   \
    X(hoist,        "hoist",        "Loads a loop's constants once, before the loop")            \
    X(loops,        "loops",        "Moves a loop's test to the bottom")                         \
    X(registers,    "registers",    "Lets variables share registers, by their liveness")         \
    X(moves,        "moves",        "Leaves parameters, arguments and results where they are")

enum class Pass : std::uint8_t {
#define RCMA_NAME(PASS, NAME, SUMMARY) PASS,
    RCMA_PASSES(RCMA_NAME)
#undef RCMA_NAME
};

inline constexpr std::array all_passes{
#define RCMA_NAME(PASS, NAME, SUMMARY) Pass::PASS,
    RCMA_PASSES(RCMA_NAME)
#undef RCMA_NAME
};
// clang-format on

std::string_view name_of(Pass pass);
std::string_view summary_of(Pass pass);
std::optional<Pass> pass_named(std::string_view name);

// The passes that are switched on. With none, a program keeps its literal code.
class Passes {
public:
    static constexpr Passes all() {
        Passes passes;
        for (const Pass pass : all_passes) passes.set(pass);
        return passes;
    }
    static constexpr Passes only(Pass pass) {
        Passes passes;
        passes.set(pass);
        return passes;
    }

    constexpr bool has(Pass pass) const { return (bits_ & bit(pass)) != 0; }
    constexpr bool empty() const { return bits_ == 0; }
    constexpr void set(Pass pass, bool is_on = true) {
        bits_ = is_on ? bits_ | bit(pass) : bits_ & ~bit(pass);
    }

    bool operator==(const Passes&) const = default;

private:
    static constexpr std::uint32_t bit(Pass pass) { return 1U << static_cast<unsigned>(pass); }

    std::uint32_t bits_ = 0;
};

}  // namespace rcma::optimiser
