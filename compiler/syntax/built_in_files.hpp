// The headers and sources of compiler/library/, which the build puts into the program.
#pragma once

#include "text/embedded_file.hpp"

namespace rcma {

std::span<const EmbeddedFile> library_files();

namespace compiler {

// The built-in header that declares `name`. The result is empty if none does.
std::string_view header_declaring(std::string_view name);
// The same for the built-in source that defines a function or a variable.
std::string_view source_defining(std::string_view name);

// The built-in header that an #include means. Programs from Windows write its name in any case, and some
// old or special headers are only other names for a standard one. Gives null if there is none.
const EmbeddedFile* find_header(std::string_view name);

}  // namespace compiler
}  // namespace rcma
