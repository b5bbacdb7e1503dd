#include "debugger/inspect/file_rows.hpp"

#include <fmt/core.h>

#include "debugger/inspect/values.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"
#include "vm/library/host.hpp"

namespace rcma {
namespace {

constexpr Cell max_shown_cells = 4096;
// Records whose type is not known are shown as rows of so many numbers.
constexpr Cell untyped_record_size = 8;

// Of several streams on one file, this is the one that was opened last.
const OpenStream* stream_on(const LibraryState& library, Folder::FileId file) {
    const OpenStream* found = nullptr;
    for (const auto& [number, stream] : library.streams) {
        if (stream.device == OpenStream::Device::file && stream.file == file) found = &stream;
    }
    return found;
}

std::string heading_of(const GuestFile& file, const OpenStream* stream) {
    const std::string name = file.is_removed ? "a file without a name" : valid_utf8(file.name);
    const std::string size = fmt::format("{} cell{}", file.size, file.size == 1 ? "" : "s");
    if (stream == nullptr) return fmt::format("{}: {}, closed", name, size);
    const char* use = stream->reads && stream->writes ? "reading and writing"
                      : stream->reads                 ? "reading"
                                                      : "writing";
    return fmt::format("{}: {}, {} at {}{}", name, size, use, stream->position,
                       stream->is_at_end ? ", end of file" : "");
}

class FileLister {
public:
    FileLister(const debug::Info& info, const GuestFile& file, Cell position, std::vector<FileRow>& rows)
        : info_(info), file_(file), position_(position), rows_(rows) {}

    void add_lines(int columns) {
        const auto [begin, end] = shown_cells(1);
        std::string bytes;
        for (Cell at = begin; at < end; ++at) bytes += static_cast<char>(file_.cells[at]);
        start_part(begin);
        rows_.emplace_back();
        int column = 0;
        for (std::size_t at = 0; at < bytes.size();) {
            const Character character = first_character(std::string_view(bytes).substr(at));
            if (column++ >= columns && character.code != '\n') {
                rows_.emplace_back();
                column = 1;
            }
            mark_if_within(begin + static_cast<Cell>(at), static_cast<Cell>(character.size));
            at += character.size;
            if (character.code == '\n') {
                if (at < bytes.size() || position_ >= end) rows_.emplace_back();
                column = 0;
            } else if (character.code != '\r') {
                append_character(rows_.back().text, character.code >= ' '    ? character.code
                                                    : character.code == '\t' ? U' '
                                                                             : U'·');
            }
        }
        end_part(end);
    }

    void add_records() {
        const debug::Index type = record_type(info_, file_.records_call);
        const Cell size = type != debug::none ? info_.types[type].size : untyped_record_size;
        const auto [begin, end] = shown_cells(size);
        start_part(begin);
        for (Cell start = begin; start < end; start += size) {
            rows_.push_back({.text = fmt::format("[{}]", start / size)});
            for (Cell at = start; at < std::min(start + size, end);)
                at += add_value(type, at - start, at, end);
        }
        if (position_ >= end) rows_.emplace_back();
        end_part(end);
    }

private:
    // Gives the number of cells that the value takes. An array of characters is one value.
    Cell add_value(debug::Index record, Cell offset, Cell at, Cell end) {
        const ObjectPart part = record != debug::none ? part_at(info_, record, offset) : ObjectPart{};
        const bool is_string =
            part.array != debug::none && info_.types[part.type].kind == debug::Type::Kind::character;
        const Cell count = is_string ? std::clamp<Cell>(info_.types[part.array].size, 1, end - at) : 1;
        rows_.back().text += "  ";
        mark_if_within(at, count);
        std::string letters;
        for (Cell each = at; is_string && each < at + count && file_.cells[each] != 0; ++each)
            letters += static_cast<char>(file_.cells[each]);
        rows_.back().text += is_string ? escape(letters) : cell_text(info_, part.type, {file_.cells[at]});
        return count;
    }

    // The part starts with a whole record, and moves only now and then as the position does.
    std::pair<Cell, Cell> shown_cells(Cell record_size) const {
        const Cell stride = max_shown_cells / 4;
        const Cell wanted = std::clamp<Cell>(position_, 0, file_.size) / stride * stride - 2 * stride;
        const Cell begin =
            file_.size <= max_shown_cells ? 0 : std::max<Cell>(wanted, 0) / record_size * record_size;
        return {begin, std::min(file_.size, begin + max_shown_cells)};
    }

    void mark_if_within(Cell first, Cell count) {
        if (first <= position_ && position_ < first + count) rows_.back().position = rows_.back().text.size();
    }

    void start_part(Cell begin) {
        if (begin > 0) rows_.push_back({.text = "…"});
    }

    void end_part(Cell end) {
        if (end < file_.size) {
            rows_.push_back({.text = "…"});
        } else if (position_ >= end) {
            rows_.back().position = rows_.back().text.size();
        }
    }

    const debug::Info& info_;
    const GuestFile& file_;
    Cell position_;  // It is negative if the file is closed.
    std::vector<FileRow>& rows_;
};

}  // namespace

bool uses_files(const Program& program) {
    return std::any_of(program.code.begin(), program.code.end(), [](const Instruction& ir) {
        if (ir.opcode != Opcode::host) return false;
        const std::string_view name = host_function(ir.constant).name;
        return name.starts_with("fopen") || name.starts_with("freopen") || name == "tmpfile" ||
               name == "open" || name == "creat";
    });
}

std::vector<FileRow> file_rows(const Machine& machine, int columns) {
    std::vector<FileRow> rows;
    for (const auto& [id, file] : machine.library.folder.files()) {
        const OpenStream* stream = stream_on(machine.library, id);
        rows.push_back({.is_heading = true, .text = heading_of(file, stream)});
        FileLister lister(machine.program.debug, file, stream != nullptr ? stream->position : -1, rows);
        file.has_records ? lister.add_records() : lister.add_lines(columns);
    }
    return rows;
}

}  // namespace rcma
