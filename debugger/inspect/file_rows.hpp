// A program's files as rows of text, with marks where its open streams stand.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

struct FileRow {
    bool is_heading = false;
    std::string text;
    std::optional<std::size_t> position;  // A stream stands at this byte of the text.
};

// The program has a call that opens a file.
bool uses_files(const Program& program);

// Each file gets a heading, and then its lines or its records. Of a long file only the part around the
// position is there. A line of text is broken after `columns` characters.
std::vector<FileRow> file_rows(const Machine& machine, int columns);

}  // namespace rcma
