// The folder in which a program keeps its files. It lives in memory and is part of the machine's state, so
// it rewinds with a run, and nothing that a program does to it reaches the host.
//
// Like S, a file is a sequence of cells. Text takes one for each byte, and a record comes back whole.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "vm/instruction.hpp"
#include "vm/paged_array.hpp"

namespace rcma {

// All files together have at most so many cells.
constexpr Cell max_folder_cells = Cell{1} << 23;
constexpr std::size_t max_folder_files = 1000;

// The one spelling of a file's name: "./data\\a.txt" becomes "data/a.txt". The folder is flat, so to it a
// slash or a ".." is a part of a name like any other.
std::string normal_file_name(std::string_view name);

// The files of the host of which a program may have copies.
class HostFiles {
public:
    virtual ~HostFiles() = default;
    // Gives the file's bytes, or null. A run may be replayed, so a name must always get the same answer.
    virtual const std::string* find(const std::string& name) = 0;
    // If the user could have given the missing file, this says how. Otherwise it is empty.
    virtual std::string advice_on(const std::string& /*name*/) { return ""; }
};

struct GuestFile {
    std::string name;
    PagedArray<Cell> cells;
    Cell size = 0;
    bool is_removed = false;    // It has lost its name, and lasts only while it is open.
    bool is_changed = false;    // The program has made it, or has written to it.
    bool has_records = false;   // Some of its cells hold values that are wider than a byte.
    Address records_call = -1;  // This call read or wrote them last, so the debugger can tell their type.

    // As a file of the host: its bytes, or if it has records, a heading and eight bytes for each cell.
    std::string host_bytes() const;
    bool operator==(const GuestFile& other) const;
};

// How many cells a copy of that host file takes.
Cell cells_for_host_file(std::string_view bytes);

class Folder {
public:
    // It stays the same when a file is renamed, and is never used for another.
    using FileId = std::uint64_t;

    std::optional<FileId> find(const std::string& name) const;
    // These two give nothing if the folder is full.
    std::optional<FileId> create(const std::string& name);
    std::optional<FileId> copy_in(const std::string& name, std::string_view host_bytes);

    const GuestFile& operator[](FileId id) const { return files_.at(id); }
    // They are in the order in which they came to be.
    const std::map<FileId, GuestFile>& files() const { return files_; }

    // False if the folder is full. A gap before `position` reads as zeros.
    bool write(FileId id, Cell position, Cell value);
    void mark_records(FileId id, Address call) {
        files_.at(id).has_records = true;
        files_.at(id).records_call = call;
    }
    void truncate(FileId id);
    void rename(FileId id, const std::string& name);
    void remove_name(FileId id) { files_.at(id).is_removed = true; }
    // Gives back the room of a removed file, once it is no longer open.
    void discard(FileId id);

    // A host's file of that name must not come back after the program has removed its copy.
    void hide_host_file(const std::string& name) { hidden_.insert(name); }
    bool hides_host_file(const std::string& name) const { return hidden_.contains(name); }

    std::size_t bytes_beyond(const Folder& other) const;
    bool operator==(const Folder&) const = default;

private:
    std::map<FileId, GuestFile> files_;
    std::set<std::string> hidden_;
    FileId next_id_ = 0;
    Cell used_cells_ = 0;
};

}  // namespace rcma
