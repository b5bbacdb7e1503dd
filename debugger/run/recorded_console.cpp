#include "debugger/run/recorded_console.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma {
namespace {

// An endless printing loop must not fill the memory. A replay brings older output back.
constexpr std::size_t max_kept_output = std::size_t{16} << 20;

}  // namespace

bool RecordedConsole::type(std::string_view text, bool closes) {
    if (input_.is_closed) return false;
    input_.text += text;
    input_.is_closed = closes;
    return true;
}

// A line is echoed when its first character is first read. A replay finds the echo there already.
int RecordedConsole::read(std::uint64_t position) {
    const std::size_t echoed = echoes_.empty() ? 0 : echoes_.back().end;
    if (position >= echoed && position < input_.text.size()) {
        const std::size_t line_end = std::min(input_.text.find('\n', position), input_.text.size() - 1) + 1;
        echoes_.push_back({library_->output_size, echoed, line_end});
    }
    return input_.at(position);
}

// A replay writes the same text at the same position again, so only what is new is added. After a jump
// to a position that does not touch the kept output, the kept output starts anew from there.
bool RecordedConsole::write(Stream /*stream*/, std::uint64_t position, std::string_view text) {
    if (position < output_start_ || position > output_start_ + output_.size()) {
        output_start_ = position;
        output_.clear();
    }
    const auto known = static_cast<std::size_t>(output_start_ + output_.size() - position);
    if (known < text.size()) output_ += text.substr(known);
    if (output_.size() > max_kept_output) {
        const std::size_t dropped = output_.size() - max_kept_output / 2;
        output_.erase(0, dropped);
        output_start_ += dropped;
    }
    return true;
}

void RecordedConsole::forget_the_future() {
    const std::uint64_t kept = std::max(library_->output_size, output_start_) - output_start_;
    output_.resize(static_cast<std::size_t>(std::min<std::uint64_t>(kept, output_.size())));
    std::erase_if(echoes_, [&](const Echo& echo) { return echo.begin >= library_->input_position; });
}

Transcript RecordedConsole::transcript(std::size_t limit) const {
    RCMA_ASSERT(library_ != nullptr, "the console knows its machine's positions");
    const std::uint64_t end = library_->output_size;
    const bool is_kept = end >= output_start_ && end <= output_start_ + output_.size();
    std::uint64_t at = is_kept ? std::max(output_start_, end - std::min<std::uint64_t>(end, limit)) : end;
    Transcript result{.is_cut = at > 0};
    const auto add_output = [&](std::uint64_t until) {
        if (until > at)
            result.passages.push_back({std::string_view(output_).substr(at - output_start_, until - at)});
        at = std::max(at, until);
    };
    for (const Echo& echo : echoes_) {
        if (echo.begin >= library_->input_position) break;
        if (echo.output_position < at) continue;
        add_output(std::min(echo.output_position, end));
        result.passages.push_back(
            {std::string_view(input_.text).substr(echo.begin, echo.end - echo.begin), true});
    }
    add_output(end);
    return result;
}

}  // namespace rcma
