// Assembly text to a Program.
#pragma once

#include <optional>

#include "asm/translation.hpp"

namespace rcma {

// An answer to an exercise may load the address of a function that it does not define.
enum class UndefinedLabels { are_errors, are_external_functions };

// With an `i`, the text may name registers as the templates do: R_i, R_{i+1}.
Translation assemble(SourceFile file, UndefinedLabels undefined = UndefinedLabels::are_errors,
                     std::optional<Register> i = std::nullopt);

}  // namespace rcma
