#include "text/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "text/limits.hpp"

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

// Opens a file that did not exist before, beside `target`.
std::FILE* create_draft(const fs::path& target, std::string& draft) {
    for (int number = 0; number < 100; ++number) {
        draft = target.string() + ".saving" + std::to_string(number);
        std::FILE* file = std::fopen(draft.c_str(), "wbx");
        if (file != nullptr || errno != EEXIST) return file;
    }
    return nullptr;
}

// Writes a second file and renames it, so that a failure halfway leaves the old content whole.
Result<Success> replace_file(const fs::path& target, fs::perms permissions, std::string_view bytes) {
    // Renaming would get round a file's write protection, so ask for the right to write first.
    if (auto allowed = write_and_close(std::fopen(target.c_str(), "ab"), ""); !allowed) return allowed;
    std::string draft;
    std::FILE* file = create_draft(target, draft);
    if (file == nullptr) return system_failure();
    Result<Success> written = write_and_close(file, bytes);
    std::error_code error;
    if (written) {
        fs::permissions(draft, permissions, error);
        fs::rename(draft, target, error);
        if (error) written = Failure{error.message()};
    }
    if (!written) fs::remove(draft, error);
    return written;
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
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (fs::is_regular_file(status)) {
        const fs::path target = fs::canonical(path, error);  // Write through a link, not over it.
        if (!error) return replace_file(target, status.permissions(), bytes);
    }
    return write_and_close(std::fopen(path.c_str(), "wb"), bytes);
}

}  // namespace rcma
