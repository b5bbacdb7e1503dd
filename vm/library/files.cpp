// <stdio.h>: opening and closing files, moving in them, and reading and writing records.

#include <fmt/core.h>

#include "text/diagnostic.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/reader.hpp"

namespace rcma {
namespace {

using Device = OpenStream::Device;

// `first` is the number of the argument with the name. The mode comes after it.
Cell open_named(HostCall& call, int first, Cell number = 0) {
    const std::string name = call.string(call.pointer(first));
    return open_stream(call, name, open_mode_of(call.string(call.pointer(first + 1))), number);
}

// Without a name, freopen only changes between text and binary, which are the same here.
Cell reopen(HostCall& call, int first) {
    stream_argument(call, first + 2);
    const Cell number = call.argument(first + 2);
    return call.argument(first) == 0 ? number : open_named(call, first, number);
}

// fopen_s and freopen_s store the stream, and give the value of errno.
template <bool reopens>
Cell open_into(HostCall& call) {
    const Pointer target = call.pointer(1);
    call.check(Access::write, target, 1);
    const Cell stream = reopens ? reopen(call, 2) : open_named(call, 2);
    call.fill(target, 1, stream);
    return stream != 0 ? 0 : call.error_number();
}

Cell close_file(HostCall& call) {
    stream_argument(call, 1);
    return close_stream(call, call.argument(1));
}

std::string next_temporary_name(HostCall& call) {
    return fmt::format("temporary{}.tmp", ++call.machine.library.temporary_names);
}

Cell open_temporary(HostCall& call) {
    const Cell stream = open_stream(call, next_temporary_name(call), open_mode_of("w+"));
    if (stream != 0) remove_file(call, call.machine.library.streams.at(stream).file);
    return stream;
}

Cell temporary_name(HostCall& call) {
    constexpr Cell longest = 24;  // This is L_tmpnam.
    Pointer target = call.pointer(1);
    if (target.address == 0) target = call.buffer(LibraryBuffer::file_name, longest);
    call.check(Access::write, target, longest);
    call.store_text(target, next_temporary_name(call) + '\0');
    return call.result(target);
}

Cell remove_named(HostCall& call) {
    const std::optional<Folder::FileId> file =
        find_file(call, normal_file_name(call.string(call.pointer(1))));
    if (!file) return -1;
    remove_file(call, *file);
    return 0;
}

Cell rename_file(HostCall& call) {
    const std::string old_name = normal_file_name(call.string(call.pointer(1)));
    const std::string new_name = normal_file_name(call.string(call.pointer(2)));
    if (const ErrorNumber problem = problem_with_name(new_name); problem != ErrorNumber::none)
        return call.failure(problem);
    const std::optional<Folder::FileId> file = find_file(call, old_name);
    if (!file) return -1;
    if (old_name == new_name) return 0;
    Folder& folder = call.machine.library.folder;
    if (const std::optional<Folder::FileId> replaced = folder.find(new_name)) remove_file(call, *replaced);
    leave_name(call, *file);
    folder.rename(*file, new_name);
    return 0;
}

// The compiler calls a variant of fread and fwrite where it sees that the elements are wider than a byte.
enum class Elements { unknown, wide };

template <Elements elements>
Cell read_records(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Cell size = call.size_argument(2);
    const Cell count = call.size_argument(3);
    OpenStream& stream = stream_argument(call, 4);
    if (size == 0) return 0;
    const Cell read = read_cells(call, stream, target, size * count);
    const bool has_records =
        stream.device == Device::file && call.machine.library.folder[stream.file].has_records;
    if (elements == Elements::wide && has_records)
        call.machine.library.folder.mark_records(stream.file, call.call_site());
    if (elements == Elements::wide && read > 0 && !has_records) {
        call.warn(
            "bytes",
            "this reads each byte into a cell of its own, where a PC would join several into one number");
    }
    return read / size;
}

template <Elements elements>
Cell write_records(HostCall& call) {
    const Pointer source = call.pointer(1);
    const Cell size = call.size_argument(2);
    const Cell count = call.size_argument(3);
    OpenStream& stream = stream_argument(call, 4);
    if (size == 0) return 0;
    const Cell written = write_cells(call, stream, source, size * count);
    if (elements == Elements::wide && written > 0) {
        if (stream.device == Device::file) {
            call.machine.library.folder.mark_records(stream.file, call.call_site());
        } else {
            call.warn("bytes",
                      "this prints one byte for each scalar, where a PC would print all of its bytes");
        }
    }
    return written / size;
}

Cell move_to(HostCall& call) {
    OpenStream& stream = stream_argument(call, 1);
    const Cell distance = call.argument(2);
    return seek(call, stream, distance, call.int_argument(3)) < 0 ? -1 : 0;
}

Cell move_to_start(HostCall& call) {
    OpenStream& stream = stream_argument(call, 1);
    // In Visual Studio, rewind(stdin) is the way to drop the rest of a line.
    if (stream.device == Device::keyboard && is_inside_input_line(call)) {
        Reader reader(call, stream);
        reader.line(max_memory);
        reader.commit();
    }
    seek(call, stream, 0, 0);
    stream.has_error = false;
    return 0;
}

Cell store_position(HostCall& call) {
    const OpenStream& stream = stream_argument(call, 1);
    if (stream.device != Device::file) return position_of(call, stream);
    call.put(call.pointer(2), {position_of(call, stream)});
    return 0;
}

Cell restore_position(HostCall& call) {
    OpenStream& stream = stream_argument(call, 1);
    const Pointer position = call.pointer(2);
    call.check(Access::read, position, 1);
    return seek(call, stream, call.machine.store[position.address], 0) < 0 ? -1 : 0;
}

// Files have no buffer here, so only the console has anything to do.
Cell flush(HostCall& call) {
    const bool has_lost_output = call.argument(1) != 0 && stream_argument(call, 1).has_lost_output;
    for (auto& [number, stream] : call.machine.library.streams) {
        if (call.argument(1) == 0 || call.argument(1) == number) stream.is_unflushed = false;
    }
    call.machine.console.flush();
    return has_lost_output ? call.failure(ErrorNumber::no_space) : 0;
}

Cell clear_flags(HostCall& call) {
    OpenStream& stream = stream_argument(call, 1);
    stream.is_at_end = stream.has_error = false;
    return 0;
}

constexpr HostFunction file_table[] = {
    {"fopen", 2, [](HostCall& call) { return open_named(call, 1); }},
    {"freopen", 3, [](HostCall& call) { return reopen(call, 1); }},
    {"fopen_s", 3, open_into<false>},
    {"freopen_s", 4, open_into<true>},
    {"fclose", 1, close_file},
    {"tmpfile", 0, open_temporary},
    {"tmpnam", 1, temporary_name},
    {"remove", 1, remove_named},
    {"unlink", 1, remove_named},
    {"rename", 2, rename_file},
    {"fread", 4, read_records<Elements::unknown>},
    {"__read_records", 4, read_records<Elements::wide>},
    {"fwrite", 4, write_records<Elements::unknown>},
    {"__write_records", 4, write_records<Elements::wide>},
    {"fseek", 3, move_to},
    {"ftell", 1, [](HostCall& call) { return position_of(call, stream_argument(call, 1)); }},
    {"rewind", 1, move_to_start},
    {"fgetpos", 2, store_position},
    {"fsetpos", 2, restore_position},
    {"fflush", 1, flush},
    {"feof", 1, [](HostCall& call) -> Cell { return stream_argument(call, 1).is_at_end ? 1 : 0; }},
    {"ferror", 1, [](HostCall& call) -> Cell { return stream_argument(call, 1).has_error ? 1 : 0; }},
    {"clearerr", 1, clear_flags},
};

}  // namespace

std::span<const HostFunction> file_functions() {
    return file_table;
}

}  // namespace rcma
