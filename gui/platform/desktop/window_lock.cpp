#include "gui/platform/desktop/window_lock.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <charconv>
#include <filesystem>
#include <random>

namespace rcma::gui {
namespace {

struct flock lock_on(std::uint32_t byte, short type) {
    return {.l_type = type, .l_whence = SEEK_SET, .l_start = static_cast<off_t>(byte), .l_len = 1};
}

}  // namespace

WindowLock::WindowLock(const std::string& folder) {
    const std::uint32_t number = std::random_device()() / 2;
    id_ = fmt::format("{:08x}", number);
    std::error_code ignored;
    std::filesystem::create_directories(folder, ignored);
    folder_ = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    // An ordinary lock would go as soon as the process has listed the folder and closed it again.
    struct flock lock = lock_on(number, F_RDLCK);
    if (folder_ >= 0) fcntl(folder_, F_OFD_SETLK, &lock);
}

WindowLock::~WindowLock() {
    if (folder_ >= 0) close(folder_);
}

bool WindowLock::is_held(const std::string& id) const {
    if (id == id_) return true;
    std::uint32_t number = 0;
    const char* end = id.data() + id.size();
    if (folder_ < 0 || std::from_chars(id.data(), end, number, 16).ptr != end) return false;
    // This only asks whether anything stands in the way of a lock for writing.
    struct flock lock = lock_on(number, F_WRLCK);
    return fcntl(folder_, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

}  // namespace rcma::gui
