// What the C library remembers between calls. It is a plain value, so a checkpoint can keep a copy.
#pragma once

#include <array>
#include <vector>

#include "vm/library/folder.hpp"

namespace rcma {

// A `FILE *` is no address, but the number of a stream. These are the values of compiler/library/stdio.h.
constexpr Cell standard_input = 1;
constexpr Cell standard_output = 2;
constexpr Cell standard_error = 3;

struct OpenStream {
    enum class Device : std::uint8_t {
        keyboard,
        screen,
        error_screen,
        file,
        nothing,  // A freopen has failed, so the stream can neither read nor write.
    };

    Device device = Device::nothing;
    bool reads = false;
    bool writes = false;
    bool appends = false;
    bool is_at_end = false;
    bool has_error = false;
    bool has_lost_output = false;  // The folder was full. On a PC, fclose and fflush would report that.
    bool is_unflushed = false;     // On a PC, what it wrote last would still lie in its buffer.
    Folder::FileId file = 0;
    Cell position = 0;
    std::string pushed_back;  // These are what ungetc gave back. The last is read first.
    Address opened_at = -1;   // This is the address of the call that opened it.

    bool operator==(const OpenStream&) const = default;
};

// This serves to explain the use of a stream that is closed.
struct ClosedStream {
    Cell number = 0;
    Address closed_at = -1;

    bool operator==(const ClosedStream&) const = default;
};

// Something that the user should know about a call that did not do what it would on a PC.
struct Notice {
    std::string code;
    std::string message;
    std::string hint;
    Address call = -1;
    StepCount step = 0;

    bool operator==(const Notice&) const = default;
};

// Functions such as strerror give a pointer to memory of the library's own, which their next call reuses.
enum class LibraryBuffer : std::uint8_t { error_text, broken_down_time, time_text, file_name, locale_name };

struct LibraryState {
    std::uint64_t input_position = 0;
    std::uint64_t output_size = 0;
    std::uint64_t end_of_last_key = 0;  // This was the input's position after the last getch.

    Folder folder;
    std::map<Cell, OpenStream> streams{
        {standard_input, {.device = OpenStream::Device::keyboard, .reads = true}},
        {standard_output, {.device = OpenStream::Device::screen, .writes = true}},
        {standard_error, {.device = OpenStream::Device::error_screen, .writes = true}},
    };
    // No number is used twice, so a stream that is closed is never taken for a newer one.
    Cell next_stream = standard_error + 1;
    std::vector<ClosedStream> recently_closed;
    int temporary_names = 0;

    int error_number = 0;  // A program that names errno has a cell for it, and then that cell counts.
    Cell token_rest = 0;   // This is where strtok goes on.
    std::array<std::uint32_t, 31> random_words{};
    int random_index = -1;  // It is negative until the generator has a seed.
    Cell microseconds_slept = 0;
    std::map<LibraryBuffer, Cell> buffers;  // Each is a block of the heap, from its first use on.
    std::vector<Notice> notices;

    bool operator==(const LibraryState&) const = default;
};

}  // namespace rcma
