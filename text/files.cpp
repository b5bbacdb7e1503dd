#include "text/files.hpp"

// Standard C++ knows neither owners nor descriptors. The browser has these two headers as well.
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

namespace fs = std::filesystem;

// As UTF-16 with "\r\n", one byte of source takes at most four. The rest is room for a mark.
constexpr std::size_t max_file_bytes = 4 * max_source_bytes + 8;

Failure system_failure() {
    return {std::strerror(errno)};
}

Result<Success> write_and_close(std::FILE* file, std::string_view bytes) {
    if (file == nullptr) return system_failure();
    Result<Success> written = Success{};
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) written = system_failure();
    // A full disk may show only now, when the buffer is flushed.
    if (std::fclose(file) != 0 && written) written = system_failure();
    return written;
}

// Finds the open stream that a path such as /dev/stdout or /dev/fd/3 stands for.
std::optional<int> descriptor_named(fs::path path) {
    std::error_code error;
    for (int links = 0; links < 8 && fs::is_symlink(path, error); ++links) {
        if (fs::equivalent(path.parent_path(), "/dev/fd", error)) return std::stoi(path.filename().string());
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return std::nullopt;
}

// Opens a file that did not exist before, beside `target`.
std::FILE* create_draft(const fs::path& target, fs::path& draft) {
    // The target's name may already be as long as a name can be.
    std::string name = target.filename().string();
    name.resize(character_start(name, 100));
    for (int number = 0; number < 100; ++number) {
        draft = target.parent_path() / (name + ".saving" + std::to_string(number));
        std::FILE* file = std::fopen(draft.c_str(), "wbx");
        if (file != nullptr || errno != EEXIST) return file;
    }
    return nullptr;
}

// Gives the draft the target's owner and permissions. False if it cannot take the target's place unnoticed.
bool make_alike(std::FILE* draft, const fs::path& target) {
    struct stat old {};
    return stat(target.c_str(), &old) == 0 && old.st_nlink == 1 &&
           fchown(fileno(draft), old.st_uid, old.st_gid) == 0 && fchmod(fileno(draft), old.st_mode) == 0;
}

// The file grows first, and is cut back if that fails. So a full disk leaves the old content whole.
Result<Success> overwrite_file(const fs::path& target, std::string_view bytes) {
    std::error_code error;
    const auto old_size = static_cast<std::size_t>(fs::file_size(target, error));
    if (error) return Failure{error.message()};
    if (bytes.size() > old_size) {
        Result<Success> grown = write_and_close(std::fopen(target.c_str(), "ab"), bytes.substr(old_size));
        if (!grown) {
            fs::resize_file(target, old_size, error);
            return grown;
        }
    }
    Result<Success> written = write_and_close(std::fopen(target.c_str(), "r+b"), bytes.substr(0, old_size));
    if (written) fs::resize_file(target, bytes.size(), error);
    return error ? Failure{error.message()} : written;
}

// Writes a second file and renames it, so that neither a reader nor a crash meets half a file. Where the
// folder forbids that, or the file would lose its owner or its other names, it is overwritten instead.
Result<Success> replace_file(const fs::path& target, std::string_view bytes) {
    // Renaming would get round a file's write protection, so ask for the right to write first.
    if (auto allowed = write_and_close(std::fopen(target.c_str(), "ab"), ""); !allowed) return allowed;
    fs::path draft;
    std::FILE* file = create_draft(target, draft);
    if (file == nullptr) return overwrite_file(target, bytes);

    const bool can_replace = make_alike(file, target);
    Result<Success> written = write_and_close(file, can_replace ? bytes : "");
    if (written && can_replace && std::rename(draft.c_str(), target.c_str()) == 0) return written;
    std::remove(draft.c_str());
    return written ? overwrite_file(target, bytes) : written;
}

}  // namespace

Result<std::string> read_stream(std::FILE* stream) {
    std::string bytes;
    std::array<char, 8192> block{};
    while (bytes.size() < max_file_bytes) {
        const std::size_t size = std::fread(block.data(), 1, block.size(), stream);
        bytes.append(block.data(), size);
        if (size < block.size()) break;
    }
    if (std::ferror(stream) != 0) return errno == EISDIR ? Failure{"it is a folder"} : system_failure();
    return bytes;
}

Result<std::string> read_file(const std::string& path) {
    std::FILE* file = std::fopen(path.c_str(), "rb");
    if (file == nullptr) return system_failure();
    Result<std::string> bytes = read_stream(file);
    std::fclose(file);
    return bytes;
}

Result<std::optional<std::string>> file_inside(const std::string& folder, const std::string& path) {
    std::error_code error;
    if (!fs::exists(path, error)) return {std::nullopt};
    const fs::path root = fs::canonical(folder, error);
    const fs::path real = error ? fs::path() : fs::canonical(path, error);
    if (error) return Failure{error.message()};
    const bool is_inside =
        std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first == root.end();
    if (!is_inside) return Failure{"it lies outside the source's folder"};
    // Reading a pipe or a device could wait for ever.
    if (!fs::is_regular_file(real, error)) return Failure{"it is no plain file"};
    return {real.string()};
}

Result<Success> write_file(const std::string& path, std::string_view bytes) {
    // Opening such a stream anew would empty the file behind it, which others are writing to as well.
    if (const std::optional<int> descriptor = descriptor_named(path)) {
        std::fflush(stdout);
        return write_and_close(fdopen(dup(*descriptor), "wb"), bytes);
    }
    std::error_code error;
    if (fs::is_regular_file(path, error)) {
        const fs::path target = fs::canonical(path, error);  // Write through a link, not over it.
        if (!error) return replace_file(target, bytes);
    }
    return write_and_close(std::fopen(path.c_str(), "wb"), bytes);
}

std::string ending_of_path(std::string_view path) {
    const std::string name = name_without_folder(path);
    const std::size_t dot = name.rfind('.');
    return dot == std::string::npos ? "" : lower_case(name.substr(dot + 1));
}

}  // namespace rcma
