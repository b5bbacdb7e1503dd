#include "vm/library/streams.hpp"

#include <fmt/core.h>

#include "text/diagnostic.hpp"
#include "text/unicode.hpp"
#include "vm/library/reader.hpp"

namespace rcma {
namespace {

using Device = OpenStream::Device;

constexpr std::size_t max_open_streams = 1024;
constexpr std::size_t max_name_length = 255;
constexpr std::size_t max_remembered_closings = 16;

OpenStream& open_stream_numbered(HostCall& call, Cell stream, int argument) {
    LibraryState& library = call.machine.library;
    if (const auto found = library.streams.find(stream); found != library.streams.end()) return found->second;
    if (stream == 0) call.fail(FaultCode::null, "use of a null pointer", argument);
    if (stream < 0 || stream >= library.next_stream) call.fail(FaultCode::bad_address, "this is no 'FILE *'");
    call.machine.fail(FaultCode::closed_file, fmt::format("{}: this file has been closed", call.name()));
    for (const ClosedStream& closed : library.recently_closed) {
        if (closed.number == stream) call.machine.fault.closed_at = closed.closed_at;
    }
    call.abandon(Status::faulted);
}

void discard_if_unused(LibraryState& library, Folder::FileId file) {
    const bool is_open = std::any_of(library.streams.begin(), library.streams.end(), [&](const auto& each) {
        return each.second.device == Device::file && each.second.file == file;
    });
    if (!is_open && library.folder[file].is_removed) library.folder.discard(file);
}

// Students open these names to get back to the console after a freopen.
std::optional<Device> device_named(const std::string& name, OpenMode mode) {
    if (name == "/dev/stderr") return Device::error_screen;
    const bool is_console =
        name == "/dev/tty" || name == "/dev/stdin" || name == "/dev/stdout" || lower_case(name) == "con";
    if (!is_console) return std::nullopt;
    return mode.writes ? Device::screen : Device::keyboard;
}

void advise_on_missing_file(HostCall& call, const std::string& name) {
    HostFiles* host = call.machine.host_files.get();
    if (host == nullptr || call.machine.library.folder.hides_host_file(name)) return;
    if (std::string advice = host->advice_on(name); !advice.empty())
        call.warn("file", fmt::format("the program has not been given the file {}", quote(name)),
                  std::move(advice));
}

// Finds, makes or empties the file as the mode asks.
std::optional<Folder::FileId> file_to_open(HostCall& call, const std::string& name, OpenMode mode) {
    Folder& folder = call.machine.library.folder;
    // A file that is about to be emptied need not be brought in first.
    const bool needs_content = !mode.truncates || !mode.creates || mode.must_be_new;
    std::optional<Folder::FileId> file = needs_content ? find_file(call, name) : folder.find(name);
    if (file && mode.must_be_new) {
        call.set_error(ErrorNumber::exists);
        return std::nullopt;
    }
    if (file && mode.truncates) folder.truncate(*file);
    if (file) return file;
    if (!mode.creates) {
        advise_on_missing_file(call, name);
        return std::nullopt;
    }
    file = folder.create(name);
    if (!file) call.set_error(ErrorNumber::no_space);
    return file;
}

// Our streams have no buffers, so a forgotten fclose would go unnoticed here and fail on a PC.
void warn_of_unflushed_writer(HostCall& call, Folder::FileId file) {
    for (const auto& [number, other] : call.machine.library.streams) {
        if (other.device != Device::file || other.file != file || !other.is_unflushed) continue;
        call.warn("file", "this file is still open for writing, so a PC may not find in it what was written",
                  "call fclose or fflush first");
    }
}

// The result neither reads nor writes if the file cannot be opened.
OpenStream connect(HostCall& call, const std::string& name, std::optional<OpenMode> mode) {
    ErrorNumber problem = mode ? problem_with_name(name) : ErrorNumber::invalid;
    if (call.machine.library.streams.size() >= max_open_streams) problem = ErrorNumber::too_many_open_files;
    if (!mode || problem != ErrorNumber::none) {
        call.set_error(problem);
        return {};
    }
    OpenStream stream{.reads = mode->reads,
                      .writes = mode->writes,
                      .appends = mode->appends,
                      .opened_at = call.call_site()};
    if (const std::optional<Device> device = device_named(name, *mode)) {
        stream.device = *device;
        stream.reads = *device == Device::keyboard;
        return stream;
    }
    const std::optional<Folder::FileId> file = file_to_open(call, name, *mode);
    if (!file) return {};
    if (mode->reads && !mode->truncates) warn_of_unflushed_writer(call, *file);
    stream.device = Device::file;
    stream.file = *file;
    if (mode->appends && !mode->reads) stream.position = call.machine.library.folder[*file].size;
    return stream;
}

bool refuses_writing(HostCall& call, OpenStream& stream) {
    if (stream.writes) return false;
    stream.has_error = true;
    call.set_error(ErrorNumber::bad_descriptor);
    return true;
}

// `cell_at` gives each of the values.
template <typename CellAt>
Cell write_to_file(HostCall& call, OpenStream& stream, Cell count, CellAt cell_at) {
    Folder& folder = call.machine.library.folder;
    stream.pushed_back.clear();
    stream.is_unflushed = true;
    if (stream.appends) stream.position = folder[stream.file].size;
    for (Cell written = 0; written < count; ++written, ++stream.position) {
        if (folder.write(stream.file, stream.position, cell_at(written))) continue;
        stream.has_error = stream.has_lost_output = true;
        call.set_error(ErrorNumber::no_space);
        call.warn("file",
                  fmt::format("the program's files are full: together they hold {} cells", max_folder_cells));
        return written;
    }
    return count;
}

}  // namespace

ErrorNumber problem_with_name(const std::string& name) {
    if (name.empty()) return ErrorNumber::no_such_file;
    if (name.size() > max_name_length) return ErrorNumber::name_too_long;
    const bool is_folder = name.ends_with('/') || name == "." || name == ".." || name.ends_with("/..");
    return is_folder ? ErrorNumber::is_folder : ErrorNumber::none;
}

std::optional<OpenMode> open_mode_of(std::string_view text) {
    if (text.empty() || std::string_view("rwa").find(text[0]) == std::string_view::npos) return std::nullopt;
    // Visual Studio lets the name of an encoding follow a comma.
    text = text.substr(0, text.find(','));
    const bool updates = text.find('+') != std::string_view::npos;
    return OpenMode{.reads = text[0] == 'r' || updates,
                    .writes = text[0] != 'r' || updates,
                    .appends = text[0] == 'a',
                    .creates = text[0] != 'r',
                    .truncates = text[0] == 'w',
                    .must_be_new = text[0] != 'r' && text.find('x') != std::string_view::npos};
}

OpenStream& stream_argument(HostCall& call, int number) {
    return open_stream_numbered(call, call.argument(number), number);
}

OpenStream& standard_stream(HostCall& call, Cell stream) {
    return open_stream_numbered(call, stream, 0);
}

std::optional<Folder::FileId> find_file(HostCall& call, const std::string& name) {
    Folder& folder = call.machine.library.folder;
    if (const std::optional<Folder::FileId> file = folder.find(name)) return file;
    HostFiles* host = call.machine.host_files.get();
    const std::string* bytes = host != nullptr && !folder.hides_host_file(name) ? host->find(name) : nullptr;
    const std::optional<Folder::FileId> copy = bytes != nullptr ? folder.copy_in(name, *bytes) : std::nullopt;
    if (!copy) call.set_error(bytes != nullptr ? ErrorNumber::no_space : ErrorNumber::no_such_file);
    return copy;
}

void leave_name(HostCall& call, Folder::FileId file) {
    Folder& folder = call.machine.library.folder;
    HostFiles* host = call.machine.host_files.get();
    if (host != nullptr && host->find(folder[file].name) != nullptr) folder.hide_host_file(folder[file].name);
}

void remove_file(HostCall& call, Folder::FileId file) {
    leave_name(call, file);
    call.machine.library.folder.remove_name(file);
    discard_if_unused(call.machine.library, file);
}

Cell open_stream(HostCall& call, const std::string& name, std::optional<OpenMode> mode, Cell number) {
    LibraryState& library = call.machine.library;
    if (number != 0) close_stream(call, number);
    const OpenStream stream = connect(call, normal_file_name(name), mode);
    const bool is_open = stream.device != Device::nothing;
    if (is_open && number == 0) number = library.next_stream++;
    if (number != 0) library.streams[number] = stream;
    return is_open ? number : 0;
}

// A program may close stdout and print on, which on a PC fails quietly. So those three streams stay.
Cell close_stream(HostCall& call, Cell number) {
    LibraryState& library = call.machine.library;
    const OpenStream stream = std::exchange(library.streams.at(number), {});
    if (number > standard_error) library.streams.erase(number);
    if (library.recently_closed.size() == max_remembered_closings)
        library.recently_closed.erase(library.recently_closed.begin());
    library.recently_closed.push_back({number, call.call_site()});
    if (stream.device == Device::file) discard_if_unused(library, stream.file);
    return stream.has_lost_output ? call.failure(ErrorNumber::no_space) : 0;
}

Cell write_text(HostCall& call, OpenStream& stream, std::string_view text) {
    if (refuses_writing(call, stream)) return 0;
    if (stream.device == Device::file) {
        return write_to_file(call, stream, std::ssize(text),
                             [&](Cell index) { return static_cast<signed char>(text[index]); });
    }
    call.machine.write(stream.device == Device::error_screen ? Stream::error : Stream::output, text);
    return std::ssize(text);
}

// A record may have cells that were never set, such as those behind the end of a name. So this is a copy.
Cell write_cells(HostCall& call, OpenStream& stream, Pointer source, Cell count) {
    call.check(stream.device == Device::file ? Access::copy : Access::read, source, count);
    if (stream.device != Device::file) {
        std::string text;
        for (Cell index = 0; index < count; ++index) text += static_cast<char>(call.byte(source + index));
        return write_text(call, stream, text);
    }
    if (refuses_writing(call, stream)) return 0;
    return write_to_file(call, stream, count, [&](Cell index) {
        const Cell value = call.machine.store[source.address + index];
        if (!fits_byte(value) && value != repeated_byte(value))
            call.machine.library.folder.mark_records(stream.file, call.call_site());
        return value;
    });
}

Cell read_cells(HostCall& call, OpenStream& stream, Pointer target, Cell count, Until until) {
    Reader reader(call, stream);
    std::vector<Cell> cells;
    const bool stops_at_line_end = until == Until::line_end && stream.device == Device::keyboard;
    // More than S holds cannot be stored, so endless input ends here.
    for (count = std::min(count, call.machine.store.size()); std::ssize(cells) < count;) {
        const std::optional<Cell> cell = reader.peek_cell();
        if (!cell) break;
        cells.push_back(*cell);
        reader.advance();
        if (stops_at_line_end && *cell == '\n') break;
    }
    call.check(Access::write, target, std::ssize(cells));
    call.store_cells(target, cells);
    if (std::ssize(cells) < count)
        call.note_unread(target.address + std::ssize(cells), count - std::ssize(cells), reader.obstacle());
    reader.commit();
    return std::ssize(cells);
}

Cell position_of(HostCall& call, const OpenStream& stream) {
    if (stream.device != Device::file) return call.failure(ErrorNumber::illegal_seek);
    return stream.position - std::ssize(stream.pushed_back);
}

Cell seek(HostCall& call, OpenStream& stream, Cell distance, int origin) {
    if (stream.device != Device::file) return call.failure(ErrorNumber::illegal_seek);
    const Cell starts[] = {0, position_of(call, stream), call.machine.library.folder[stream.file].size};
    constexpr Cell farthest = Cell{1} << 60;
    if (origin < 0 || origin >= std::ssize(starts) || distance < -starts[origin] ||
        distance > farthest - starts[origin])
        return call.failure(ErrorNumber::invalid);
    stream.pushed_back.clear();
    stream.is_at_end = stream.is_unflushed = false;
    return stream.position = starts[origin] + distance;
}

}  // namespace rcma
