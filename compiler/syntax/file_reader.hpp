// How the front end gets at the files that a source includes. It never touches a disk itself, so an
// editor can supply headers that are not saved yet, and a test needs no folder.
#pragma once

#include <optional>
#include <string>

#include "text/encoding.hpp"

namespace rcma::compiler {

// The message of a failure is the bare cause, such as "it is no plain file".
class FileReader {
public:
    virtual ~FileReader() = default;

    // Finds the file that `#include "name"` means, and gives its path, or nothing if there is no such
    // file. `includer` is a path that this gave earlier or the name of a further source, and is empty for
    // the main source. A file must always get the same path, however its name is written.
    virtual Result<std::optional<std::string>> locate(std::string_view name, const std::string& includer) = 0;

    // The text at a path that locate() gave.
    virtual Result<DecodedText> read(const std::string& path) = 0;
};

}  // namespace rcma::compiler
