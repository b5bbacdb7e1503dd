// The limits on source text, shared by the assembler and the compiler.
#pragma once

#include <cstddef>

namespace rcma {

// This bounds the compiler's memory. It applies to a file, and again after macro expansion.
constexpr std::size_t max_source_bytes = std::size_t{16} << 20;

// This bounds every recursion over the source, so that it fits the browser's small stack too.
constexpr int max_nesting = 256;

// Beyond this many, further errors help nobody and only cost time.
constexpr std::size_t max_diagnostics = 100;

}  // namespace rcma
