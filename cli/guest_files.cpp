#include "cli/guest_files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "cli/common/arguments.hpp"
#include "cli/common/exit_status.hpp"
#include "text/diagnostic.hpp"
#include "text/files.hpp"

namespace rcma::cli {
namespace {

namespace fs = std::filesystem;

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { replace(-1); }

    int number() const { return number_; }
    bool is_open() const { return number_ >= 0; }
    // Closing must not change errno, which may tell why the new one could not be opened.
    void replace(int number) {
        const int error = errno;
        if (is_open()) close(number_);
        number_ = number;
        errno = error;
    }

private:
    int number_;
};

// The parts of a name below the folder. An absolute name starts there, and each ".." becomes "__".
std::vector<std::string> parts_inside(const std::string& name) {
    std::vector<std::string> parts;
    for (const fs::path& part : fs::path(name).relative_path())
        parts.push_back(part == ".." ? "__" : part.string());
    return parts;
}

// Each step goes from an open folder to one of its entries and follows no symbolic link, so nothing that lies
// in the folder already can lead outside. An old file is unlinked, since it may be a hard link to elsewhere.
// False if it fails, and then errno says why.
bool write_inside(const std::string& host_folder, const std::vector<std::string>& parts,
                  std::string_view bytes) {
    Descriptor place(open(host_folder.c_str(), O_RDONLY | O_DIRECTORY));
    for (auto part = parts.begin(); place.is_open() && part + 1 != parts.end(); ++part) {
        mkdirat(place.number(), part->c_str(), 0777);
        place.replace(openat(place.number(), part->c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW));
    }
    if (!place.is_open() || (unlinkat(place.number(), parts.back().c_str(), 0) != 0 && errno != ENOENT))
        return false;
    const Descriptor file(openat(place.number(), parts.back().c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666));
    while (file.is_open() && !bytes.empty()) {
        const ssize_t written = write(file.number(), bytes.data(), bytes.size());
        if (written < 0) return false;
        bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return file.is_open();
}

}  // namespace

GivenFiles::GivenFiles(const std::vector<std::string>& words, std::string source_folder)
    : source_folder_(std::move(source_folder)) {
    Cell cells = 0;
    for (const std::string& word : words) {
        std::error_code ignored;
        const std::size_t equals = fs::exists(word, ignored) ? std::string::npos : word.find('=');
        const std::string path = equals == std::string::npos ? word : word.substr(equals + 1);
        Result<std::string> bytes = read_file(path);
        if (!bytes)
            throw Stop{exit_status::unreadable, "unreadable",
                       fmt::format("cannot read '{}': {}", path, bytes.error())};
        cells += cells_for_host_file(*bytes);
        if (cells > max_folder_cells) {
            throw Stop{exit_status::unreadable, "unreadable",
                       fmt::format("cannot give '{}': a program's files hold at most {} bytes together", path,
                                   max_folder_cells)};
        }
        bytes_by_name_[normal_file_name(word.substr(0, equals))] = std::move(*bytes);
    }
}

const std::string* GivenFiles::find(const std::string& name) {
    const auto found = bytes_by_name_.find(name);
    return found != bytes_by_name_.end() ? &found->second : nullptr;
}

std::string GivenFiles::advice_on(const std::string& name) {
    const std::string path = (fs::path(source_folder_) / name).lexically_normal().string();
    const Result<std::optional<std::string>> beside = file_inside(source_folder_, path);
    if (!beside || !beside->has_value()) return "";
    return fmt::format("it lies beside the source; give it with --file {}",
                       path == name ? name : name + "=" + path);
}

void save_files(const Folder& files, const std::string& host_folder) {
    std::error_code error;
    fs::create_directories(host_folder, error);
    if (error)
        throw Stop{exit_status::unwritable, "unwritable",
                   fmt::format("cannot write '{}': {}", host_folder, error.message())};
    std::string problem;
    std::set<std::vector<std::string>> written;
    for (const auto& [id, file] : files.files()) {
        if (file.is_removed || !file.is_changed) continue;
        // The names "a" and "/a" are two files to the program, but would be one here.
        const std::vector<std::string> parts = parts_inside(file.name);
        errno = EEXIST;
        if ((written.insert(parts).second && write_inside(host_folder, parts, file.host_bytes())) ||
            !problem.empty())
            continue;
        problem =
            fmt::format("cannot write {} into '{}': {}", quote(file.name), host_folder, std::strerror(errno));
    }
    if (!problem.empty()) throw Stop{exit_status::unwritable, "unwritable", problem};
}

}  // namespace rcma::cli
