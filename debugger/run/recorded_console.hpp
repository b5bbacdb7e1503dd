// The console of a debugged run. Input is logged, so a replay never asks again; and what is shown
// depends on the machine's position, so output rewinds.
#pragma once

#include <vector>

#include "vm/machine.hpp"

namespace rcma {

struct TypedInput {
    std::string text;
    bool is_closed = false;  // The user has sent the end of input.

    int at(std::uint64_t position) const {
        if (position < text.size()) return static_cast<unsigned char>(text[position]);
        return is_closed ? Console::end_of_input : Console::input_pending;
    }
    bool operator==(const TypedInput&) const = default;
};

// A stretch of output, or a line of input where a terminal would have echoed it.
struct Passage {
    std::string_view text;
    bool is_input = false;
};

struct Transcript {
    std::vector<Passage> passages;
    bool is_cut = false;  // Whether older output has been left out.
};

class RecordedConsole : public Console {
public:
    explicit RecordedConsole(TypedInput typed) : input_(std::move(typed)) {}
    // The library knows how far the machine has read and written. The machine needs its console first,
    // so this cannot be an argument of the constructor; call it before the machine runs.
    void take_positions_from(const LibraryState& library) { library_ = &library; }

    int read(std::uint64_t position) override;
    bool write(Stream stream, std::uint64_t position, std::string_view text) override;

    // What a terminal would show by now, back to at most `limit` bytes of output.
    Transcript transcript(std::size_t limit) const;

    // The run takes another way from here on, so it may print something else than a replay would.
    void forget_the_future();

    const TypedInput& input() const { return input_; }
    // Adds to the input, and with `closes` ends it. False if it had been ended before.
    bool type(std::string_view text, bool closes);

private:
    // A line of input, and how much output there was when it was first read.
    struct Echo {
        std::uint64_t output_position;
        std::size_t begin;
        std::size_t end;
    };

    TypedInput input_;
    const LibraryState* library_ = nullptr;
    std::uint64_t output_start_ = 0;  // The position of output_[0] in all that the run has printed.
    std::string output_;
    std::vector<Echo> echoes_;
};

}  // namespace rcma
