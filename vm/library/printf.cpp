#include "vm/library/printf.hpp"

#include <algorithm>
#include <charconv>
#include <climits>

#include "text/c_format.hpp"
#include "vm/arithmetic.hpp"

namespace rcma {
namespace {

constexpr Cell max_stored_padding = 256;
constexpr Cell padding_block_size = 65536;

class Formatter {
public:
    Formatter(HostCall& call, int format_argument) : call_(call), argument_(format_argument) {}

    FormattedText run() {
        const std::string whole = call_.string(call_.pointer(argument_));
        std::string_view format = whole;
        for (auto percent = format.find('%'); percent != std::string_view::npos; percent = format.find('%')) {
            text_.append(format.substr(0, percent));
            auto conversion = read_conversion(format.substr(percent), FormatKind::print);
            if (!conversion) call_.fail(FaultCode::abort, conversion.error());
            convert(*conversion);
            format.remove_prefix(percent + conversion->text.size());
        }
        text_.append(format);
        return std::move(text_);
    }

private:
    void convert(Conversion& conversion) {
        left_aligned_ = conversion.has('-');
        width_ = conversion.width;
        if (conversion.width == Conversion::from_argument) {
            const Cell width = call_.int_argument(++argument_);
            left_aligned_ = left_aligned_ || width < 0;
            width_ = std::abs(width);
        }
        if (conversion.precision == Conversion::from_argument) {
            conversion.precision = std::max<Cell>(call_.int_argument(++argument_), Conversion::absent);
        }
        switch (conversion.letter) {
        case '%': return text_.append("%");
        case 'c': return field("", 0, std::string(1, static_cast<char>(call_.argument(++argument_))));
        case 's': return string(conversion);
        case 'n': call_.fail(FaultCode::abort, "%n is not supported");
        default: return number(conversion, call_.argument(++argument_));
        }
    }

    void field(std::string_view prefix, Cell zeros, std::string_view body) {
        const Cell spaces = width_ - static_cast<Cell>(prefix.size() + body.size()) - zeros;
        if (!left_aligned_) text_.pad(' ', spaces);
        text_.append(prefix);
        text_.pad('0', zeros);
        text_.append(body);
        if (left_aligned_) text_.pad(' ', spaces);
    }

    void string(const Conversion& conversion) {
        const Pointer start = call_.pointer(++argument_);
        const Cell limit = conversion.precision == Conversion::absent ? max_memory : conversion.precision;
        if (start.address == 0) return field("", 0, limit >= 6 ? "(null)" : "");  // As glibc does.
        field("", 0, call_.string(start, limit));
    }

    static std::string_view prefix_of(const Conversion& conversion, Cell value) {
        if (conversion.is_signed()) {
            if (value < 0) return "-";
            if (conversion.has('+')) return "+";
            return conversion.has(' ') ? " " : "";
        }
        if (conversion.base() != 16 || value == 0 || !(conversion.has('#') || conversion.letter == 'p'))
            return "";
        return conversion.letter == 'X' ? "0X" : "0x";
    }

    void number(const Conversion& conversion, Cell value) {
        if (conversion.letter == 'p' && value == 0) return field("", 0, "(nil)");
        value = conversion.is_signed() ? sign_extend(value, conversion.bits)
                                       : zero_extend(value, conversion.bits);
        const auto bits = static_cast<Bits>(value);
        const Bits magnitude = conversion.is_signed() && value < 0 ? 0 - bits : bits;

        std::array<char, 24> buffer{};
        char* end =
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), magnitude, conversion.base()).ptr;
        // The precision is the least number of digits, so "%.0d" prints a zero as nothing at all.
        std::string digits(buffer.data(), value == 0 && conversion.precision == 0 ? buffer.data() : end);
        for (char& digit : digits) {
            if (conversion.letter == 'X' && digit >= 'a') digit = static_cast<char>(digit - 'a' + 'A');
        }

        // Zeros go between the prefix and the digits. They come from the precision, or without one from the
        // flag 0 and the width. "%#o" makes sure that there is at least one.
        const std::string_view prefix = prefix_of(conversion, value);
        const bool pads_with_zeros = conversion.has('0') && !left_aligned_ && conversion.precision < 0;
        const Cell wanted =
            pads_with_zeros ? width_ - static_cast<Cell>(prefix.size()) : conversion.precision;
        const bool marks_octal = conversion.letter == 'o' && conversion.has('#') && digits != "0";
        field(prefix, std::max<Cell>(wanted - static_cast<Cell>(digits.size()), marks_octal ? 1 : 0), digits);
    }

    HostCall& call_;
    int argument_;
    FormattedText text_;
    Cell width_ = 0;
    bool left_aligned_ = false;
};

}  // namespace

void FormattedText::append(std::string_view text) {
    text_ += text;
    size_ += static_cast<Cell>(text.size());
}

// "%999999999d" asks for a gigabyte of spaces, so long padding is only noted, and is given out in blocks.
void FormattedText::pad(char filler, Cell count) {
    if (count <= 0) return;
    if (count <= max_stored_padding) {
        text_.append(static_cast<std::size_t>(count), filler);
    } else {
        paddings_.push_back({text_.size(), filler, count});
    }
    size_ += count;
}

template <typename Take>
void FormattedText::for_each_piece(Take take) const {
    std::size_t done = 0;
    for (const Padding& padding : paddings_) {
        if (!take(std::string_view(text_).substr(done, padding.before - done))) return;
        done = padding.before;
        const std::string block(static_cast<std::size_t>(std::min<Cell>(padding.count, padding_block_size)),
                                padding.filler);
        for (Cell left = padding.count; left > 0; left -= static_cast<Cell>(block.size())) {
            if (!take(std::string_view(block).substr(0, static_cast<std::size_t>(left)))) return;
        }
    }
    take(std::string_view(text_).substr(done));
}

std::string FormattedText::first(Cell count) const {
    const auto wanted = static_cast<std::size_t>(count);
    std::string text;
    for_each_piece([&](std::string_view piece) {
        text += piece.substr(0, wanted - text.size());
        return text.size() < wanted;
    });
    return text;
}

void FormattedText::write(Machine& machine, Stream stream) const {
    for_each_piece([&](std::string_view piece) {
        machine.write(stream, piece);
        return !machine.has_ended();
    });
}

FormattedText format_text(HostCall& call, int format_argument) {
    FormattedText text = Formatter(call, format_argument).run();
    if (text.size() > INT_MAX) call.fail(FaultCode::abort, "the text is longer than an int can count");
    return text;
}

}  // namespace rcma
