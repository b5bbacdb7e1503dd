// Assembly text to a Program.
#pragma once

#include "asm/translation.hpp"

namespace rcma {

// An answer to an exercise may load the address of a function that it does not define.
enum class UndefinedLabels { are_errors, are_external_functions };

Translation assemble(SourceFile file, UndefinedLabels undefined = UndefinedLabels::are_errors);

}  // namespace rcma
