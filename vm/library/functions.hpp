// The host functions, by the file that has them. Their prototypes are in compiler/library/.
#pragma once

#include <span>

#include "vm/library/host.hpp"

namespace rcma {

std::span<const HostFunction> stdio_functions();
std::span<const HostFunction> file_functions();
std::span<const HostFunction> stdlib_functions();
std::span<const HostFunction> number_functions();
std::span<const HostFunction> string_functions();
std::span<const HostFunction> ctype_functions();
std::span<const HostFunction> math_functions();
std::span<const HostFunction> time_functions();
std::span<const HostFunction> posix_functions();
std::span<const HostFunction> windows_functions();

}  // namespace rcma
