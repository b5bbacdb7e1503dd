// The harmless part of <unistd.h> and <fcntl.h>. A descriptor is the number of a stream, less one.

#include "vm/library/functions.hpp"
#include "vm/library/streams.hpp"

namespace rcma {
namespace {

// These are the values of compiler/library/fcntl.h.
enum OpenFlag {
    write_only = 1,
    read_and_write = 2,
    create = 0100,
    exclusive = 0200,
    truncate = 01000,
    append = 02000
};

// Unlike a closed `FILE *`, a wrong descriptor is no fault. So this gives null, and sets errno.
OpenStream* descriptor_argument(HostCall& call) {
    const auto found = call.machine.library.streams.find(Cell{call.int_argument(1)} + 1);
    if (found != call.machine.library.streams.end()) return &found->second;
    call.set_error(ErrorNumber::bad_descriptor);
    return nullptr;
}

Cell open_with_flags(HostCall& call, int flags) {
    const auto has = [&](OpenFlag flag) { return (flags & flag) != 0; };
    const OpenMode mode{.reads = !has(write_only),
                        .writes = has(write_only) || has(read_and_write),
                        .appends = has(append),
                        .creates = has(create),
                        .truncates = has(truncate),
                        .must_be_new = has(create) && has(exclusive)};
    return open_stream(call, call.string(call.pointer(1)), mode) - 1;
}

Cell read_descriptor(HostCall& call) {
    const Pointer target = call.pointer(2);
    const Cell count = call.size_argument(3);
    OpenStream* stream = descriptor_argument(call);
    if (stream == nullptr || !stream->reads) return call.failure(ErrorNumber::bad_descriptor);
    return read_cells(call, *stream, target, count, Until::line_end);
}

Cell write_descriptor(HostCall& call) {
    const Pointer source = call.pointer(2);
    const Cell count = call.size_argument(3);
    OpenStream* stream = descriptor_argument(call);
    if (stream == nullptr) return -1;
    const Cell written = write_cells(call, *stream, source, count);
    return written == 0 && count > 0 ? -1 : written;
}

Cell seek_descriptor(HostCall& call) {
    const Cell distance = call.argument(2);
    const int origin = call.int_argument(3);
    OpenStream* stream = descriptor_argument(call);
    return stream != nullptr ? seek(call, *stream, distance, origin) : -1;
}

Cell close_descriptor(HostCall& call) {
    return descriptor_argument(call) != nullptr ? close_stream(call, Cell{call.int_argument(1)} + 1) : -1;
}

Cell descriptor_of_stream(HostCall& call) {
    stream_argument(call, 1);
    return call.argument(1) - 1;
}

Cell stream_of_descriptor(HostCall& call) {
    return descriptor_argument(call) != nullptr ? Cell{call.int_argument(1)} + 1 : 0;
}

Cell check_access(HostCall& call) {
    return find_file(call, normal_file_name(call.string(call.pointer(1)))) ? 0 : -1;
}

constexpr HostFunction posix_table[] = {
    {"open", 2, [](HostCall& call) { return open_with_flags(call, call.int_argument(2)); }, variadic},
    {"creat", 2, [](HostCall& call) { return open_with_flags(call, write_only | create | truncate); }},
    {"read", 3, read_descriptor},
    {"write", 3, write_descriptor},
    {"lseek", 3, seek_descriptor},
    {"close", 1, close_descriptor},
    {"fileno", 1, descriptor_of_stream},
    {"fdopen", 2, stream_of_descriptor},
    {"access", 2, check_access},
    // A run is the same whether or not a person is at it, and in whichever process it takes place.
    {"isatty", 1, [](HostCall& /*call*/) -> Cell { return 0; }},
    {"getpid", 0, [](HostCall& /*call*/) -> Cell { return 1000; }},
};

}  // namespace

std::span<const HostFunction> posix_functions() {
    return posix_table;
}

}  // namespace rcma
