#include "cli/terminal.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "cli/common/arguments.hpp"
#include "cli/common/exit_status.hpp"

namespace rcma::cli {
namespace {

// Waits until there is input, and gives 0 at its end. A parent such as Node.js may have made the stream
// non-blocking, and then `read` does not wait by itself.
std::size_t read_input(char* bytes, std::size_t size) {
    while (true) {
        const ssize_t count = ::read(STDIN_FILENO, bytes, size);
        if (count >= 0) return static_cast<std::size_t>(count);
        if (errno != EAGAIN && errno != EINTR) return 0;
        pollfd input{.fd = STDIN_FILENO, .events = POLLIN};
        poll(&input, 1, -1);
    }
}

}  // namespace

int Terminal::read(std::uint64_t position) {
    constexpr std::size_t block_size = 1 << 16;
    while (position >= input_start_ + input.size() && !has_input_ended_) {
        // The library looks back no further than the start of one call, so old input can go.
        if (input.size() > 4 * block_size) {
            input_start_ += input.size() - block_size;
            input.erase(0, input.size() - block_size);
        }
        flush();  // The prompt must show before the program waits.
        const std::size_t size = input.size();
        input.resize(size + block_size);
        const std::size_t count = read_input(&input[size], block_size);
        has_input_ended_ = count == 0;
        input.resize(size + count);
    }
    return StringConsole::read(position - input_start_);
}

bool Terminal::write(Stream stream, std::uint64_t position, std::string_view text) {
    if (captures_) return StringConsole::write(stream, position, text);
    if (stream == Stream::error) flush();
    std::FILE* file = stream == Stream::output ? stdout : stderr;
    if (!text.empty() && std::fwrite(text.data(), 1, text.size(), file) != text.size() && failure_ == 0)
        failure_ = errno;
    return failure_ == 0;
}

void Terminal::flush() {
    if (std::fflush(stdout) != 0 && failure_ == 0) failure_ = errno;
}

void Terminal::finish() {
    flush();
    if (failure_ == 0) return;
    throw Stop{exit_status::unwritable, "unwritable",
               fmt::format("cannot write the output: {}", std::strerror(failure_))};
}

}  // namespace rcma::cli
