// Reads characters and numbers from a stream or from a string in S.
#pragma once

#include <optional>

#include "vm/arithmetic.hpp"
#include "vm/library/streams.hpp"

namespace rcma {

constexpr bool is_space(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

// What is read from a stream stays unread until commit(), so a call that has to wait for more input can
// simply start again.
class Reader {
public:
    Reader(HostCall& call, OpenStream& stream);
    Reader(HostCall& call, Pointer string) : call_(call), string_(string) {}

    // The next character as an unsigned char, or end_of_file.
    int peek();
    // The next cell as a whole, if there is one.
    std::optional<Cell> peek_cell();
    void advance();
    void skip_space();
    // Reads through the next line end, but at most `limit` characters.
    std::string line(Cell limit);
    Cell consumed() const { return consumed_; }
    void commit();

    // Says why a conversion that has begun with the characters `taken` cannot go on here, as the end of
    // a sentence. It looks only at input that is there already.
    std::string obstacle(std::string taken = {}) const;

private:
    std::optional<Cell> cell_in_stream(Cell position) const;

    HostCall& call_;
    OpenStream* stream_ = nullptr;  // Without one, it reads the string.
    Pointer string_;
    Cell consumed_ = 0;
    Cell position_ = 0;
    std::size_t pushed_back_count_ = 0;
    bool saw_end_ = false;
    bool took_byte_of_record_ = false;
};

// The program has read the start of a line of its input, but not its end.
bool is_inside_input_line(HostCall& call);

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

// Reads, in at most `width` characters, for as long as they can be the start of a floating-point number.
std::string read_real_text(Reader& reader, Cell width = max_memory);

}  // namespace rcma
