// The host functions of each C header. Their prototypes are in compiler/library/.
#pragma once

#include <span>

#include "vm/library/host.hpp"

namespace rcma {

std::span<const HostFunction> stdio_functions();
std::span<const HostFunction> stdlib_functions();
std::span<const HostFunction> string_functions();
std::span<const HostFunction> ctype_functions();

}  // namespace rcma
