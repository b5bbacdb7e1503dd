// Reading and writing whole files. A failure's message is the bare cause, such as "it is a folder".
#pragma once

#include <cstdio>
#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

// Reads no more than the largest source can take, so an endless device cannot hang the caller.
// decode() refuses what was cut off.
Result<std::string> read_stream(std::FILE* stream);
Result<std::string> read_file(const std::string& path);

// Gives the real path of the plain file at `path`, or nothing if there is no such file. It fails if the file
// lies outside `folder`, also by way of `..` or a symbolic link.
Result<std::optional<std::string>> file_inside(const std::string& folder, const std::string& path);

// Gives what follows the last slash or backslash.
inline std::string name_without_folder(std::string_view path) {
    return std::string(path.substr(path.find_last_of("/\\") + 1));
}

// A failure leaves the old content of a regular file in place. The file keeps its owner and its links.
Result<Success> write_file(const std::string& path, std::string_view bytes);

// Gives what follows the last dot of the file's name, in lower case.
std::string ending_of_path(std::string_view path);

}  // namespace rcma
