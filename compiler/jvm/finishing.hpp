// Makes the templates' code into methods that the JVM loads, or says which of its limits they exceed.
// Jasmin checks none of those limits, and would write a broken class without a word.
#pragma once

#include <optional>

#include "compiler/jvm/instructions.hpp"
#include "text/diagnostic.hpp"

namespace rcma::jvm {

struct Field {
    std::string name;
    Span span;
    std::optional<std::int32_t> value;
};

// Sets the locals that may be read too early, and widens the jumps that go too far.
std::vector<Diagnostic> finish_methods(std::vector<Method>& methods, const std::vector<Field>& fields,
                                       Labels& labels);

// This is the least `.limit locals` that the verifier accepts.
int slots_of(const Method& method);

}  // namespace rcma::jvm
