// <stdio.h>, on the three standard streams.

#include "vm/library/functions.hpp"
#include "vm/library/printf.hpp"
#include "vm/library/scanf.hpp"

namespace rcma {
namespace {

// The values that compiler/library/stdio.h gives stdin, stdout and stderr.
constexpr Cell standard_input = 1;
constexpr Cell standard_output = 2;
constexpr Cell standard_error = 3;

Stream output_stream(HostCall& call, int argument) {
    const Cell stream = call.argument(argument);
    if (stream == standard_output) return Stream::output;
    if (stream == standard_error) return Stream::error;
    call.fail(stream == 0 ? FaultCode::null : FaultCode::bad_address, "the stream must be stdout or stderr");
}

Reader input_stream(HostCall& call, int argument) {
    const Cell stream = call.argument(argument);
    if (stream == standard_input) return Reader(call);
    call.fail(stream == 0 ? FaultCode::null : FaultCode::bad_address, "the stream must be stdin");
}

Cell print_formatted(HostCall& call, Stream stream, int format_argument) {
    const FormattedText text = format_text(call, format_argument);
    text.write(call.machine, stream);
    return text.size();
}

Cell store_formatted(HostCall& call, Cell capacity, int format_argument) {
    const Pointer target = call.pointer(1);
    const FormattedText text = format_text(call, format_argument);
    if (capacity == 0) return text.size();
    const Cell length = std::min(text.size(), capacity - 1);
    call.check(Access::write, target, length + 1);
    call.store_text(target, text.first(length) + '\0');
    return text.size();
}

Cell put_character(HostCall& call, Stream stream) {
    const auto character = static_cast<char>(call.argument(1));
    call.machine.write(stream, {&character, 1});
    return static_cast<unsigned char>(character);
}

Cell put_line(HostCall& call) {
    const std::string line = call.string(call.pointer(1)) + '\n';
    call.machine.write(Stream::output, line);
    return static_cast<Cell>(line.size());
}

Cell put_string(HostCall& call) {
    const Stream stream = output_stream(call, 2);
    call.machine.write(stream, call.string(call.pointer(1)));
    return 1;
}

// No library function here sets errno, so there is no cause to add.
Cell put_error(HostCall& call) {
    const Pointer text = call.pointer(1);
    call.machine.write(Stream::error, (text.address == 0 ? "" : call.string(text)) + '\n');
    return 0;
}

Cell get_character(Reader reader) {
    const int character = reader.peek();
    if (character != end_of_file) reader.advance();
    reader.commit();
    return character;
}

Cell unget_character(HostCall& call) {
    input_stream(call, 2);
    LibraryState& library = call.machine.library;
    const int character = call.int_argument(1);
    if (character == end_of_file || library.pushed_back >= 0) return end_of_file;
    library.at_end_of_input = false;
    return library.pushed_back = character & 0xFF;
}

Cell get_line(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Cell capacity = std::min<Cell>(call.int_argument(2), call.machine.store.size() + 1);
    Reader reader = input_stream(call, 3);
    std::string line;
    while (reader.consumed() < capacity - 1 && !line.ends_with('\n') && reader.peek() != end_of_file) {
        line += static_cast<char>(reader.peek());
        reader.advance();
    }
    const bool succeeds = !line.empty() || capacity == 1;
    if (succeeds) {
        call.check(Access::write, target, reader.consumed() + 1);
        call.store_text(target, line + '\0');
    }
    reader.commit();
    return succeeds ? call.result(target) : 0;
}

Cell flush(HostCall& call) {
    call.machine.console.flush();
    return 0;
}

Cell is_at_end(HostCall& call) {
    return call.argument(1) == standard_input && call.machine.library.at_end_of_input ? 1 : 0;
}

constexpr bool variadic = true;

constexpr HostFunction functions[] = {
    {"printf", 1, [](HostCall& call) { return print_formatted(call, Stream::output, 1); }, variadic},
    {"fprintf", 2, [](HostCall& call) { return print_formatted(call, output_stream(call, 1), 2); }, variadic},
    {"sprintf", 2, [](HostCall& call) { return store_formatted(call, 2 * max_memory, 2); }, variadic},
    {"snprintf", 3, [](HostCall& call) { return store_formatted(call, call.size_argument(2), 3); }, variadic},
    {"scanf", 1, [](HostCall& call) { return scan_text(call, Reader(call), 1); }, variadic},
    {"fscanf", 2, [](HostCall& call) { return scan_text(call, input_stream(call, 1), 2); }, variadic},
    {"sscanf", 2, [](HostCall& call) { return scan_text(call, Reader(call, call.pointer(1)), 2); }, variadic},
    {"putchar", 1, [](HostCall& call) { return put_character(call, Stream::output); }},
    {"fputc", 2, [](HostCall& call) { return put_character(call, output_stream(call, 2)); }},
    {"putc", 2, [](HostCall& call) { return put_character(call, output_stream(call, 2)); }},
    {"puts", 1, put_line},
    {"fputs", 2, put_string},
    {"perror", 1, put_error},
    {"getchar", 0, [](HostCall& call) { return get_character(Reader(call)); }},
    {"fgetc", 1, [](HostCall& call) { return get_character(input_stream(call, 1)); }},
    {"getc", 1, [](HostCall& call) { return get_character(input_stream(call, 1)); }},
    {"ungetc", 2, unget_character},
    {"fgets", 3, get_line},
    {"fflush", 1, flush},
    {"feof", 1, is_at_end},
};

}  // namespace

std::span<const HostFunction> stdio_functions() {
    return functions;
}

}  // namespace rcma
