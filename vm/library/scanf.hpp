// The matching behind scanf and its relatives.
#pragma once

#include "vm/library/format_arguments.hpp"
#include "vm/library/reader.hpp"

namespace rcma {

// For Visual Studio's scanf_s, the size of each array of characters follows it as a further argument.
enum class ArraySizes { unknown, given };

// Gives the number of values stored, or end_of_file.
Cell scan_text(HostCall& call, Reader reader, FormatArguments arguments,
               ArraySizes sizes = ArraySizes::unknown);

}  // namespace rcma
