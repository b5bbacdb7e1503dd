// <stdio.h>: reading and writing text. files.cpp has the rest of that header.

#include "text/unicode.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/printf.hpp"
#include "vm/library/scanf.hpp"

namespace rcma {
namespace {

using Source = FormatArguments::Source;

// The printf and scanf families differ in where their text goes or comes from, and where their arguments are.

template <Source source>
Cell print_to_output(HostCall& call) {
    return print_formatted(call, standard_stream(call, standard_output), {call, 1, source});
}

template <Source source>
Cell print_to_stream(HostCall& call) {
    return print_formatted(call, stream_argument(call, 1), {call, 2, source});
}

template <Source source>
Cell print_to_string(HostCall& call) {
    return store_formatted(call, call.pointer(1), 2 * max_memory, {call, 2, source});
}

template <Source source>
Cell print_to_bounded_string(HostCall& call) {
    const Pointer target = call.pointer(1);
    return store_formatted(call, target, call.size_argument(2), {call, 3, source});
}

// Visual Studio ends a program whose text does not fit.
Cell print_to_string_if_it_fits(HostCall& call) {
    const Cell length = print_to_bounded_string<Source::registers>(call);
    if (length >= call.size_argument(2)) call.fail(FaultCode::abort, "the text is too long for the array");
    return length;
}

Cell print_wide(HostCall& call, OpenStream& stream, int format) {
    return print_formatted(call, stream, {call, format}, call.wide_string(call.pointer(format)));
}

template <Source source, ArraySizes sizes = ArraySizes::unknown>
Cell scan_input(HostCall& call) {
    return scan_text(call, {call, standard_stream(call, standard_input)}, {call, 1, source}, sizes);
}

template <Source source, ArraySizes sizes = ArraySizes::unknown>
Cell scan_stream(HostCall& call) {
    return scan_text(call, {call, stream_argument(call, 1)}, {call, 2, source}, sizes);
}

template <Source source, ArraySizes sizes = ArraySizes::unknown>
Cell scan_string(HostCall& call) {
    return scan_text(call, {call, call.pointer(1)}, {call, 2, source}, sizes);
}

// Gives `result`, or end_of_file if the text could not be written.
Cell put_text(HostCall& call, OpenStream& stream, std::string_view text, Cell result) {
    return write_text(call, stream, text) == std::ssize(text) ? result : end_of_file;
}

Cell put_character(HostCall& call, OpenStream& stream) {
    const auto character = static_cast<char>(call.argument(1));
    return put_text(call, stream, {&character, 1}, static_cast<unsigned char>(character));
}

Cell put_to_output(HostCall& call) {
    return put_character(call, standard_stream(call, standard_output));
}

Cell put_to_stream(HostCall& call) {
    return put_character(call, stream_argument(call, 2));
}

Cell put_line(HostCall& call) {
    const std::string line = call.string(call.pointer(1)) + '\n';
    return put_text(call, standard_stream(call, standard_output), line, std::ssize(line));
}

Cell put_string(HostCall& call) {
    OpenStream& stream = stream_argument(call, 2);
    return put_text(call, stream, call.string(call.pointer(1)), 1);
}

Cell put_error(HostCall& call) {
    const Pointer start = call.pointer(1);
    const std::string text = start.address == 0 ? "" : call.string(start);
    write_text(call, standard_stream(call, standard_error),
               text + (text.empty() ? "" : ": ") + error_text(call.error_number()) + '\n');
    return 0;
}

Cell get_character(HostCall& call, OpenStream& stream) {
    Reader reader(call, stream);
    const int character = reader.peek();
    if (character != end_of_file) reader.advance();
    reader.commit();
    return character;
}

Cell get_from_input(HostCall& call) {
    return get_character(call, standard_stream(call, standard_input));
}

Cell get_from_stream(HostCall& call) {
    return get_character(call, stream_argument(call, 1));
}

Cell unget_character(HostCall& call) {
    constexpr std::size_t max_pushed_back = 4096;
    OpenStream& stream = stream_argument(call, 2);
    const int character = call.int_argument(1);
    if (character == end_of_file || !stream.reads || stream.pushed_back.size() == max_pushed_back)
        return end_of_file;
    stream.is_at_end = false;
    stream.pushed_back += static_cast<char>(character);
    return character & 0xFF;
}

enum class LineEnd { kept, dropped };

// Reads a line into the array of argument 1. Input that never ends a line stops where S is full.
Cell get_line(HostCall& call, OpenStream& stream, Cell capacity, LineEnd end) {
    const Pointer target = call.pointer(1);
    Reader reader(call, stream);
    std::string line = reader.line(std::min(capacity - 1, call.machine.store.size()));
    const bool succeeds = !line.empty() || capacity == 1;
    if (end == LineEnd::dropped && line.ends_with('\n')) line.pop_back();
    if (succeeds) {
        call.put_string(target, line);
    } else if (capacity > 1) {
        call.note_unread(target.address, 1, reader.obstacle());
    }
    reader.commit();
    return succeeds ? call.result(target) : 0;
}

Cell get_bounded_line(HostCall& call) {
    const Cell capacity = call.int_argument(2);
    return get_line(call, stream_argument(call, 3), capacity, LineEnd::kept);
}

Cell get_whole_line(HostCall& call) {
    return get_line(call, standard_stream(call, standard_input), max_memory, LineEnd::dropped);
}

// gets_s has room for the line end too, since it does not store that.
Cell get_whole_line_if_it_fits(HostCall& call) {
    const Cell capacity = call.size_argument(2);
    OpenStream& stream = standard_stream(call, standard_input);
    const std::string line = Reader(call, stream).line(std::min(capacity, call.machine.store.size()));
    if (std::ssize(line) == capacity && !line.ends_with('\n'))
        call.fail(FaultCode::abort, "the line is too long for the array");
    return get_whole_line(call);
}

// cs50.h frees its strings when the program ends, so the block is the library's.
Cell get_kept_line(HostCall& call) {
    Reader reader(call, standard_stream(call, standard_input));
    std::string line = reader.line(call.machine.store.size());
    const bool has_ended = line.empty();
    while (line.ends_with('\n') || line.ends_with('\r')) line.pop_back();
    reader.commit();
    const Pointer block{has_ended ? 0 : call.allocate(std::ssize(line) + 1, Keeper::library)};
    if (block.address != 0) call.store_text(block, line + '\0');
    return block.address;
}

constexpr HostFunction stdio_table[] = {
    {"printf", 1, print_to_output<Source::registers>, variadic},
    {"fprintf", 2, print_to_stream<Source::registers>, variadic},
    {"sprintf", 2, print_to_string<Source::registers>, variadic},
    {"snprintf", 3, print_to_bounded_string<Source::registers>, variadic},
    {"vprintf", 2, print_to_output<Source::list>},
    {"vfprintf", 3, print_to_stream<Source::list>},
    {"vsprintf", 3, print_to_string<Source::list>},
    {"vsnprintf", 4, print_to_bounded_string<Source::list>},
    {"wprintf", 1, [](HostCall& call) { return print_wide(call, standard_stream(call, standard_output), 1); },
     variadic},
    {"fwprintf", 2, [](HostCall& call) { return print_wide(call, stream_argument(call, 1), 2); }, variadic},
    {"scanf", 1, scan_input<Source::registers>, variadic},
    {"fscanf", 2, scan_stream<Source::registers>, variadic},
    {"sscanf", 2, scan_string<Source::registers>, variadic},
    {"vscanf", 2, scan_input<Source::list>},
    {"vfscanf", 3, scan_stream<Source::list>},
    {"vsscanf", 3, scan_string<Source::list>},
    {"putchar", 1, put_to_output},
    {"fputc", 2, put_to_stream},
    {"putc", 2, put_to_stream},
    {"puts", 1, put_line},
    {"fputs", 2, put_string},
    {"perror", 1, put_error},
    {"getchar", 0, get_from_input},
    {"fgetc", 1, get_from_stream},
    {"getc", 1, get_from_stream},
    {"ungetc", 2, unget_character},
    {"fgets", 3, get_bounded_line},
    {"gets", 1, get_whole_line},
    {"__get_kept_line", 0, get_kept_line},

    // Visual Studio and Turbo C have the same functions under these names.
    {"printf_s", 1, print_to_output<Source::registers>, variadic},
    {"fprintf_s", 2, print_to_stream<Source::registers>, variadic},
    {"sprintf_s", 3, print_to_string_if_it_fits, variadic},
    {"_snprintf", 3, print_to_bounded_string<Source::registers>, variadic},
    {"scanf_s", 1, scan_input<Source::registers, ArraySizes::given>, variadic},
    {"fscanf_s", 2, scan_stream<Source::registers, ArraySizes::given>, variadic},
    {"sscanf_s", 2, scan_string<Source::registers, ArraySizes::given>, variadic},
    {"gets_s", 2, get_whole_line_if_it_fits},
    {"cprintf", 1, print_to_output<Source::registers>, variadic},
    {"putch", 1, put_to_output},
    {"_putch", 1, put_to_output},
};

}  // namespace

std::span<const HostFunction> stdio_functions() {
    return stdio_table;
}

}  // namespace rcma
