// What the editor asks of the disk, beside reading and writing.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace rcma {

// A time counts the seconds since 1970.
using ClockTime = std::int64_t;

ClockTime current_time();
// Gives the time at which the file was last written.
std::optional<ClockTime> file_time(const std::string& path);
// Gives a number that changes whenever the file does, and 0 if there is no such file.
std::uint64_t file_stamp(const std::string& path);

// These two give the absolute path without `.` and `..`. They ask the disk, since `link/..` is the folder
// above the link's target and not the one that holds the link. A file keeps its own name, also if it is a
// link.
std::string resolved_folder(const std::string& path);
std::string resolved_path(const std::string& path);

}  // namespace rcma
