#include "editor/disk.hpp"

#include <chrono>
#include <ctime>
#include <filesystem>

namespace rcma {

ClockTime current_time() {
    return std::time(nullptr);
}

// The clock of files need not start in 1970, so the time is worked out from the file's age.
std::optional<ClockTime> file_time(const std::string& path) {
    std::error_code error;
    const std::filesystem::file_time_type written = std::filesystem::last_write_time(path, error);
    if (error) return std::nullopt;
    const auto age = std::filesystem::file_time_type::clock::now() - written;
    const auto since_1970 = std::chrono::system_clock::now().time_since_epoch() - age;
    return static_cast<ClockTime>(std::chrono::duration_cast<std::chrono::seconds>(since_1970).count());
}

std::uint64_t file_stamp(const std::string& path) {
    std::error_code error;
    const auto time = std::filesystem::last_write_time(path, error).time_since_epoch().count();
    const std::uintmax_t size = error ? 0 : std::filesystem::file_size(path, error);
    return error ? 0 : static_cast<std::uint64_t>(time) * 31 + size;
}

std::string resolved_folder(const std::string& path) {
    std::error_code error;
    const std::filesystem::path whole = std::filesystem::absolute(path, error);
    const std::filesystem::path real = std::filesystem::weakly_canonical(whole, error);
    return (error ? whole : real).string();
}

std::string resolved_path(const std::string& path) {
    std::error_code ignored;
    const std::filesystem::path whole = std::filesystem::absolute(path, ignored);
    return (resolved_folder(whole.parent_path().string()) / whole.filename()).string();
}

}  // namespace rcma
