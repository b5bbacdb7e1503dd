// The matching behind scanf and its relatives.
#pragma once

#include "vm/library/reader.hpp"

namespace rcma {

// Reads by the format in argument `format_argument` into the arguments after it. Gives the number of
// values stored, or end_of_file.
Cell scan_text(HostCall& call, Reader reader, int format_argument);

}  // namespace rcma
