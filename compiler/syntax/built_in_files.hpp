// The headers and sources of compiler/library/, which the build puts into the program.
#pragma once

#include "text/embedded_file.hpp"

namespace rcma {

std::span<const EmbeddedFile> library_files();

namespace compiler {

// The built-in header that declares `name`. The result is empty if none does.
std::string_view header_declaring(std::string_view name);

}  // namespace compiler
}  // namespace rcma
