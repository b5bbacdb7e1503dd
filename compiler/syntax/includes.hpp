// Finds the file of an #include, among the user's files or the built-in headers, and adds it to the
// sources the first time that it is needed.
#pragma once

#include <map>

#include "compiler/syntax/file_reader.hpp"
#include "text/source.hpp"

namespace rcma::compiler {

class Includes {
public:
    // Without a reader, only the built-in headers can be included.
    Includes(Sources& sources, FileReader* reader) : sources_(sources), reader_(reader) {}

    // A name in quotes is looked for among the user's files first, and one in angle brackets never is.
    Result<FileIndex> resolve(std::string_view name, bool is_quoted, FileIndex includer);
    // A file of compiler/library/.
    FileIndex built_in(std::string_view name);

    // Once the user's source is read to its end, the reader is no longer needed and may go.
    void forget_reader() { reader_ = nullptr; }

private:
    Result<std::optional<FileIndex>> users_file(std::string_view name, FileIndex includer);

    Sources& sources_;
    FileReader* reader_;
    std::map<std::string, FileIndex, std::less<>> by_path_;
    // Headers that include each other can ask the same question a hundred thousand times.
    std::map<std::pair<FileIndex, std::string>, FileIndex> by_include_;
};

}  // namespace rcma::compiler
