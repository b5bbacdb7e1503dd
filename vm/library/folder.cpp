#include "vm/library/folder.hpp"

#include <filesystem>

#include "vm/arithmetic.hpp"

namespace rcma {
namespace {

constexpr std::string_view records_heading = "rcma cells 1\n";
constexpr std::size_t bytes_per_cell = 8;

bool is_file_of_records(std::string_view bytes) {
    return bytes.starts_with(records_heading) &&
           (bytes.size() - records_heading.size()) % bytes_per_cell == 0;
}

// The lowest byte comes first.
Cell cell_of_records(std::string_view bytes, Cell number) {
    Bits bits = 0;
    const std::string_view cell =
        bytes.substr(records_heading.size() + number * bytes_per_cell, bytes_per_cell);
    for (auto byte = cell.rbegin(); byte != cell.rend(); ++byte)
        bits = bits << 8 | static_cast<unsigned char>(*byte);
    return static_cast<Cell>(bits);
}

}  // namespace

std::string normal_file_name(std::string_view name) {
    std::string with_slashes(name);
    std::replace(with_slashes.begin(), with_slashes.end(), '\\', '/');
    return std::filesystem::path(with_slashes).lexically_normal().generic_string();
}

Cell cells_for_host_file(std::string_view bytes) {
    return static_cast<Cell>(
        is_file_of_records(bytes) ? (bytes.size() - records_heading.size()) / bytes_per_cell : bytes.size());
}

std::string GuestFile::host_bytes() const {
    std::string bytes(has_records ? records_heading : "");
    for (Cell position = 0; position < size; ++position) {
        for (std::size_t byte = 0; byte < (has_records ? bytes_per_cell : 1); ++byte)
            bytes += static_cast<char>(cells[position] >> (8 * byte));
    }
    return bytes;
}

bool GuestFile::operator==(const GuestFile& other) const {
    return name == other.name && is_removed == other.is_removed && is_changed == other.is_changed &&
           host_bytes() == other.host_bytes();
}

std::optional<Folder::FileId> Folder::find(const std::string& name) const {
    for (const auto& [id, file] : files_) {
        if (!file.is_removed && file.name == name) return id;
    }
    return std::nullopt;
}

std::optional<Folder::FileId> Folder::create(const std::string& name) {
    if (files_.size() == max_folder_files) return std::nullopt;
    files_[next_id_] = {.name = name, .is_changed = true};
    return next_id_++;
}

std::optional<Folder::FileId> Folder::copy_in(const std::string& name, std::string_view host_bytes) {
    const Cell size = cells_for_host_file(host_bytes);
    const std::optional<FileId> id = size <= max_folder_cells - used_cells_ ? create(name) : std::nullopt;
    if (!id) return std::nullopt;
    GuestFile& file = files_.at(*id);
    file.is_changed = false;
    file.has_records = is_file_of_records(host_bytes);
    for (; file.size < size; ++file.size) {
        file.cells.set(file.size, file.has_records ? cell_of_records(host_bytes, file.size)
                                                   : static_cast<signed char>(host_bytes[file.size]));
    }
    used_cells_ += size;
    return id;
}

bool Folder::write(FileId id, Cell position, Cell value) {
    GuestFile& file = files_.at(id);
    if (position >= file.size) {
        if (position - file.size >= max_folder_cells - used_cells_) return false;
        used_cells_ += position + 1 - file.size;
        file.size = position + 1;
    }
    file.cells.set(position, value);
    file.is_changed = true;
    return true;
}

void Folder::truncate(FileId id) {
    GuestFile& file = files_.at(id);
    used_cells_ -= file.size;
    file = {.name = file.name, .is_changed = true};
}

void Folder::rename(FileId id, const std::string& name) {
    files_.at(id).name = name;
    files_.at(id).is_changed = true;
}

void Folder::discard(FileId id) {
    RCMA_ASSERT(files_.at(id).is_removed, "only a file without a name is discarded");
    used_cells_ -= files_.at(id).size;
    files_.erase(id);
}

std::size_t Folder::bytes_beyond(const Folder& other) const {
    std::size_t bytes = 0;
    for (const auto& [id, file] : files_) {
        const auto same = other.files_.find(id);
        bytes +=
            sizeof(file) + file.name.size() +
            file.cells.bytes_beyond(same != other.files_.end() ? same->second.cells : PagedArray<Cell>());
    }
    return bytes;
}

}  // namespace rcma
