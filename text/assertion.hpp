// Assertions state what must hold inside rcma itself. A user's mistake is never one: it is a value.
//
// They are on in every build, so the tests run the very programs that users get, and a broken
// invariant stops with a message instead of giving a wrong answer. For that reason none belongs on
// the path that an engine takes for every instruction.
#pragma once

namespace rcma {

// Prints what did not hold, and where, and then aborts.
[[noreturn, gnu::cold]] void fail_assertion(const char* claim, const char* file, int line);

}  // namespace rcma

// `claim` says in words what the condition means: RCMA_ASSERT(!blocks.empty(), "a block is open").
#define RCMA_ASSERT(condition, claim) \
    ((condition) ? void() : ::rcma::fail_assertion(claim, __FILE__, __LINE__))

// Marks a place that cannot be reached, such as the end of a function whose switch covers an enum.
#define RCMA_UNREACHABLE(claim) ::rcma::fail_assertion(claim, __FILE__, __LINE__)
