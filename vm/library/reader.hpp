// Reads characters and numbers from standard input or from a string in S.
#pragma once

#include <optional>

#include "vm/arithmetic.hpp"
#include "vm/library/host_call.hpp"

namespace rcma {

constexpr int end_of_file = -1;

constexpr bool is_space(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

// What is read from standard input stays unread until commit(), so a call that has to wait for more
// input can simply start again.
class Reader {
public:
    explicit Reader(HostCall& call);
    Reader(HostCall& call, Pointer string) : call_(call), string_(string) {}

    int peek();
    void advance();
    void skip_space();
    Cell consumed() const { return consumed_; }
    void commit();

private:
    HostCall& call_;
    std::optional<Pointer> string_;
    Cell consumed_ = 0;
    std::uint64_t position_ = 0;
    int pushed_back_ = -1;
    bool saw_end_ = false;
};

struct ReadNumber {
    Bits magnitude = 0;
    bool is_negative = false;
    bool overflowed = false;
    Cell end = 0;  // The reader had consumed so many characters after the last digit.

    // As strtol and strtoul give it: the nearest value if it does not fit.
    Cell as_signed() const;
    Cell as_unsigned() const;
};

// Reads a sign, a prefix and digits, in at most `width` characters. Base 0 goes by the prefix.
std::optional<ReadNumber> read_number(Reader& reader, int base, Cell width = max_memory);

}  // namespace rcma
