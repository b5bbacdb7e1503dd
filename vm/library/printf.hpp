// The formatting behind printf and its relatives.
#pragma once

#include <string>
#include <vector>

#include "vm/library/host_call.hpp"

namespace rcma {

// Padding is kept as a count, because a width may ask for two billion spaces.
class FormattedText {
public:
    void append(std::string_view text);
    void pad(char filler, Cell count);

    Cell size() const { return size_; }
    std::string first(Cell count) const;
    void write(Machine& machine, Stream stream) const;

private:
    struct Padding {
        std::size_t before;  // A position in text_.
        char filler;
        Cell count;
    };

    // Gives `take` the text piece by piece, for as long as it answers true.
    template <typename Take>
    void for_each_piece(Take take) const;

    std::string text_;
    std::vector<Padding> paddings_;
    Cell size_ = 0;
};

// Formats by the format in argument `format_argument` and the arguments after it.
FormattedText format_text(HostCall& call, int format_argument);

}  // namespace rcma
