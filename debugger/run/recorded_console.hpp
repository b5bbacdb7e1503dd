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

struct Passage {
    std::string_view text;
    bool is_input = false;
};

struct Transcript {
    std::vector<Passage> passages;
    bool is_cut = false;  // Its start is left out.
    std::string_view typed_ahead;
};

class RecordedConsole : public Console {
public:
    explicit RecordedConsole(TypedInput typed) : input(std::move(typed)) {}
    // Must be called before the machine runs.
    void follow(const LibraryState& library) { library_ = &library; }

    int read(std::uint64_t position) override;
    bool write(Stream stream, std::uint64_t position, std::string_view text) override;

    // What a terminal would show by now, back to at most `limit` bytes of output.
    Transcript transcript(std::size_t limit) const;

    TypedInput input;

private:
    // A line of input, and how much output there was when it was first read.
    struct Echo {
        std::uint64_t output_position;
        std::size_t begin;
        std::size_t end;
    };

    const LibraryState* library_ = nullptr;
    std::uint64_t output_start_ = 0;
    std::string output_;
    std::vector<Echo> echoes_;
};

}  // namespace rcma
