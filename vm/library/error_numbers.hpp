// The values of errno. They are those of Linux, as in compiler/library/errno.h.
#pragma once

#include <string>

namespace rcma {

enum class ErrorNumber {
    none = 0,
    no_such_file = 2,
    bad_descriptor = 9,
    out_of_memory = 12,
    exists = 17,
    is_folder = 21,
    invalid = 22,
    too_many_open_files = 24,
    no_space = 28,
    illegal_seek = 29,
    domain = 33,
    range = 34,
    name_too_long = 36,
};

// What strerror gives.
std::string error_text(int number);

}  // namespace rcma
