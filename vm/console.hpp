// The guest program's three standard streams: all that it can reach of the host.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rcma {

enum class Stream { output, error };

// Both directions go by position, so that a replayed run reads the same input again and its
// output can be recognised as already shown.
class Console {
public:
    static constexpr int end_of_input = -1;
    static constexpr int input_pending = -2;  // The machine waits, and asks again when it is next run.

    virtual ~Console() = default;
    // A byte, or one of the two values above.
    virtual int read(std::uint64_t position) = 0;
    // False if the text could not be written.
    virtual bool write(Stream stream, std::uint64_t position, std::string_view text) = 0;
    virtual void flush() {}
};

// Fixed input, and output kept in strings.
class StringConsole : public Console {
public:
    int read(std::uint64_t position) override {
        return position < input.size() ? static_cast<unsigned char>(input[position]) : end_of_input;
    }

    bool write(Stream stream, std::uint64_t /*position*/, std::string_view text) override {
        (stream == Stream::output ? output : error_output) += text;
        return true;
    }

    std::string input;
    std::string output;
    std::string error_output;
};

}  // namespace rcma
