// The colours of MC, C and assembly, from the scanners of the compiler and the assembler. This is a library
// of its own, so that the rest of editor/ needs neither of them.
#pragma once

#include "editor/colouring/colouring.hpp"
#include "text/language.hpp"

namespace rcma {

TokenScanner colour_scanner(Language language);

}  // namespace rcma
