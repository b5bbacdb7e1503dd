#include "vm/library/printf.hpp"

#include <algorithm>
#include <charconv>
#include <climits>
#include <cmath>

#include "text/unicode.hpp"
#include "vm/arithmetic.hpp"
#include "vm/library/real_digits.hpp"

namespace rcma {
namespace {

constexpr Cell max_stored_padding = 256;
constexpr Cell padding_block_size = 65536;

// %X, %E and their like print in capitals.
std::string in_case_of(const Conversion& conversion, const std::string& text) {
    return conversion.letter >= 'a' ? text : upper_case(text);
}

std::string_view sign_of(const Conversion& conversion, bool is_negative) {
    if (is_negative) return "-";
    if (conversion.has('+')) return "+";
    return conversion.has(' ') ? " " : "";
}

class Formatter {
public:
    Formatter(HostCall& call, FormatArguments arguments, std::string_view format)
        : call_(call), arguments_(arguments) {
        for (auto percent = format.find('%'); percent != std::string_view::npos; percent = format.find('%')) {
            text_.append(format.substr(0, percent));
            format.remove_prefix(percent);
            format.remove_prefix(convert_next(format));
        }
        text_.append(format);
        if (text_.size() > INT_MAX) call_.fail(FaultCode::abort, "the text is longer than an int can count");
    }

    const FormattedText& text() const { return text_; }

    // Call this once no check is left. It stores the counts of %n, and gives what printf returns.
    Cell finish() {
        for (const auto& [target, count] : counts_) call_.fill(target, 1, count);
        return is_cut_off_ ? -1 : text_.size();
    }

private:
    // Gives the length of the conversion. As glibc does, it prints one that it does not know as it stands.
    std::size_t convert_next(std::string_view format) {
        auto conversion = read_conversion(format, FormatKind::print);
        if (conversion) {
            convert(*conversion);
            return conversion->text.size();
        }
        const BadConversion& bad = conversion.problem();
        switch (bad.cause) {
        case BadConversion::Cause::unknown_letter: text_.append(format.substr(0, bad.length)); break;
        case BadConversion::Cause::cut_off: is_cut_off_ = true; break;
        case BadConversion::Cause::too_wide: call_.fail(FaultCode::abort, bad.message);
        }
        return bad.length;
    }

    Pointer take(const Conversion& conversion) { return arguments_.take(conversion, FormatKind::print); }
    Cell take_int(const Conversion& conversion) {
        return static_cast<int>(take({.text = conversion.text, .letter = 'd'}).address);
    }

    void convert(Conversion& conversion) {
        left_aligned_ = conversion.has('-');
        width_ = conversion.width;
        if (conversion.width == Conversion::from_argument) {
            const Cell width = take_int(conversion);
            left_aligned_ = left_aligned_ || width < 0;
            width_ = std::abs(width);
        }
        if (conversion.precision == Conversion::from_argument)
            conversion.precision = std::max<Cell>(take_int(conversion), Conversion::absent);
        if (conversion.is_real()) return real(conversion, double_of_bits(take(conversion).address));
        switch (conversion.letter) {
        case '%': return text_.append("%");
        case 'c': return character(conversion, take(conversion).address);
        case 's': return string(conversion, take(conversion));
        case 'n': return count(conversion, take(conversion));
        default: return number(conversion, take(conversion).address);
        }
    }

    void field(std::string_view prefix, Cell zeros, const RealDigits& body) {
        const Cell spaces = width_ - std::ssize(prefix) - zeros - std::ssize(body.digits) - body.zeros -
                            std::ssize(body.exponent);
        if (!left_aligned_) text_.pad(' ', spaces);
        text_.append(prefix);
        text_.pad('0', zeros);
        text_.append(body.digits);
        text_.pad('0', body.zeros);
        text_.append(body.exponent);
        if (left_aligned_) text_.pad(' ', spaces);
    }

    void field(std::string_view prefix, Cell zeros, std::string body) {
        field(prefix, zeros, RealDigits{.digits = std::move(body)});
    }

    void character(const Conversion& conversion, Cell code) {
        std::string text;
        if (conversion.is_wide_text()) {
            append_character(text, static_cast<char32_t>(code));
        } else {
            text += static_cast<char>(code);
        }
        field("", 0, text);
    }

    void string(const Conversion& conversion, Pointer start) {
        const Cell limit = conversion.precision == Conversion::absent ? max_memory : conversion.precision;
        if (start.address == 0)
            return field("", 0, std::string(limit >= 6 ? "(null)" : ""));  // As glibc does.
        field("", 0,
              conversion.is_wide_text() ? call_.wide_string(start, limit) : call_.string(start, limit));
    }

    void count(const Conversion& conversion, Pointer target) {
        call_.check(Access::write, target, 1);
        counts_.emplace_back(target, sign_extend(text_.size(), conversion.bits));
    }

    void real(const Conversion& conversion, double value) {
        std::string prefix(sign_of(conversion, std::signbit(value)));
        if (!std::isfinite(value))
            return field(prefix, 0, in_case_of(conversion, is_nan(value) ? "nan" : "inf"));
        if ((conversion.letter | 0x20) == 'a') prefix += in_case_of(conversion, "0x");
        RealDigits body = real_digits(std::abs(value), conversion);
        body.digits = in_case_of(conversion, body.digits);
        body.exponent = in_case_of(conversion, body.exponent);
        const Cell length =
            std::ssize(prefix) + std::ssize(body.digits) + body.zeros + std::ssize(body.exponent);
        const bool pads_with_zeros = conversion.has('0') && !left_aligned_;
        field(prefix, pads_with_zeros ? std::max<Cell>(width_ - length, 0) : 0, body);
    }

    static std::string_view prefix_of(const Conversion& conversion, Cell value) {
        if (conversion.is_signed()) return sign_of(conversion, value < 0);
        if (conversion.base() != 16 || value == 0 || !(conversion.has('#') || conversion.letter == 'p'))
            return "";
        return conversion.letter == 'X' ? "0X" : "0x";
    }

    void number(const Conversion& conversion, Cell value) {
        if (conversion.letter == 'p' && value == 0) return field("", 0, std::string("(nil)"));
        value = conversion.is_signed() ? sign_extend(value, conversion.bits)
                                       : zero_extend(value, conversion.bits);
        const auto bits = static_cast<Bits>(value);
        const Bits magnitude = conversion.is_signed() && value < 0 ? 0 - bits : bits;

        std::array<char, 24> buffer{};
        char* end =
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), magnitude, conversion.base()).ptr;
        // The precision is the least number of digits, so "%.0d" prints a zero as nothing at all.
        const std::string digits = in_case_of(
            conversion, {buffer.data(), value == 0 && conversion.precision == 0 ? buffer.data() : end});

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
    FormatArguments arguments_;
    FormattedText text_;
    std::vector<std::pair<Pointer, Cell>> counts_;
    bool is_cut_off_ = false;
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

bool FormattedText::write(HostCall& call, OpenStream& stream) const {
    bool is_whole = true;
    for_each_piece([&](std::string_view piece) {
        is_whole = write_text(call, stream, piece) == std::ssize(piece);
        return is_whole && !call.machine.has_ended();
    });
    return is_whole;
}

Cell print_formatted(HostCall& call, OpenStream& stream, FormatArguments arguments) {
    return print_formatted(call, stream, arguments, call.string(arguments.format()));
}

Cell print_formatted(HostCall& call, OpenStream& stream, FormatArguments arguments,
                     const std::string& format) {
    Formatter formatter(call, arguments, format);
    const Cell count = formatter.finish();
    return formatter.text().write(call, stream) ? count : -1;
}

Cell store_formatted(HostCall& call, Pointer target, Cell capacity, FormatArguments arguments) {
    Formatter formatter(call, arguments, call.string(arguments.format()));
    if (capacity > 0) {
        // The check comes first, since the text may be far too long to be spelt out.
        const Cell length = std::min(formatter.text().size(), capacity - 1);
        call.check(Access::write_string, target, length + 1);
        call.store_text(target, formatter.text().first(length) + '\0');
    }
    return formatter.finish();
}

}  // namespace rcma
