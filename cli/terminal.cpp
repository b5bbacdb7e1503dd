#include "cli/terminal.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>

namespace rcma::cli {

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
        const ssize_t count = ::read(STDIN_FILENO, &input[size], block_size);
        has_input_ended_ = count == 0 || (count < 0 && errno != EINTR);
        input.resize(size + static_cast<std::size_t>(count > 0 ? count : 0));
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

}  // namespace rcma::cli
