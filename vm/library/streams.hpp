// Opening, closing, writing and moving in a stream, which the functions of stdio.h and unistd.h share.
// reader.hpp has the reading. A function that fails here sets errno.
#pragma once

#include "vm/library/host_call.hpp"

namespace rcma {

constexpr int end_of_file = -1;

struct OpenMode {
    bool reads = false;
    bool writes = false;
    bool appends = false;
    bool creates = false;
    bool truncates = false;
    bool must_be_new = false;
};

// Says why no file can have that name, which is in its normal form.
ErrorNumber problem_with_name(const std::string& name);

// Reads a mode of fopen, such as "r+b". Gives nothing if it is none.
std::optional<OpenMode> open_mode_of(std::string_view text);

// The stream that this argument names. It is a fault if that is not open.
OpenStream& stream_argument(HostCall& call, int number);
// The same for stdin or stdout, where a function uses one without being told.
OpenStream& standard_stream(HostCall& call, Cell stream);

// Finds a file in the folder, or brings in the host's file of that name.
std::optional<Folder::FileId> find_file(HostCall& call, const std::string& name);
// Takes a file's name away. The file itself lasts until it is no longer open.
void remove_file(HostCall& call, Folder::FileId file);
// Makes the host's file of the same name stay away, once this one has another name or none.
void leave_name(HostCall& call, Folder::FileId file);

// Gives the number of the new stream, or 0. With a `number`, the stream takes the place of that one.
Cell open_stream(HostCall& call, const std::string& name, std::optional<OpenMode> mode, Cell number = 0);
// Gives 0, or end_of_file if output has been lost.
Cell close_stream(HostCall& call, Cell number);

// These give how much they have written.
Cell write_text(HostCall& call, OpenStream& stream, std::string_view text);
Cell write_cells(HostCall& call, OpenStream& stream, Pointer source, Cell count);
// Reads up to `count` cells, and gives how many there were. The keyboard gives them line by line if asked.
enum class Until { count, line_end };
Cell read_cells(HostCall& call, OpenStream& stream, Pointer target, Cell count, Until until = Until::count);

// Both give the position, or -1. `origin` is SEEK_SET, SEEK_CUR or SEEK_END.
Cell position_of(HostCall& call, const OpenStream& stream);
Cell seek(HostCall& call, OpenStream& stream, Cell distance, int origin);

}  // namespace rcma
