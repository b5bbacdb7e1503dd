// The formatting behind printf and its relatives.
#pragma once

#include <string>
#include <vector>

#include "vm/library/format_arguments.hpp"
#include "vm/library/streams.hpp"

namespace rcma {

// Padding is kept as a count, because a width may ask for two billion spaces.
class FormattedText {
public:
    void append(std::string_view text);
    void pad(char filler, Cell count);

    Cell size() const { return size_; }
    std::string first(Cell count) const;
    // False if not all of it could be written.
    bool write(HostCall& call, OpenStream& stream) const;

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

// These are printf and snprintf, and give what those return. `capacity` counts the closing zero.
Cell print_formatted(HostCall& call, OpenStream& stream, FormatArguments arguments);
Cell print_formatted(HostCall& call, OpenStream& stream, FormatArguments arguments,
                     const std::string& format);
Cell store_formatted(HostCall& call, Pointer target, Cell capacity, FormatArguments arguments);

}  // namespace rcma
