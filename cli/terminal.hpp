// The console of a run on the command line: the guest's streams are the process's own.
#pragma once

#include "vm/console.hpp"

namespace rcma::cli {

// With `captures`, the output is not printed, but kept in StringConsole's strings for --json.
class Terminal : public StringConsole {
public:
    explicit Terminal(bool captures) : captures_(captures) {}

    int read(std::uint64_t position) override;
    bool write(Stream stream, std::uint64_t position, std::string_view text) override;
    void flush() override;

    // Flushes at the end of a run. Throws Stop if that or any earlier write has failed.
    void finish();

private:
    bool captures_;
    int failure_ = 0;                // This is the errno of the first write that failed.
    std::uint64_t input_start_ = 0;  // The position of input[0].
    bool has_input_ended_ = false;
};

}  // namespace rcma::cli
