#include "vm/library/reader.hpp"

#include <limits>

namespace rcma {
namespace {

int digit_value(int character) {
    if (character >= '0' && character <= '9') return character - '0';
    const int lower = character | 0x20;
    return lower >= 'a' && lower <= 'z' ? lower - 'a' + 10 : 36;
}

}  // namespace

Reader::Reader(HostCall& call)
    : call_(call),
      position_(call.machine.library.input_position),
      pushed_back_(call.machine.library.pushed_back) {}

int Reader::peek() {
    if (string_) {
        call_.check(Access::read, *string_ + consumed_, 1);
        const int character = call_.byte(*string_ + consumed_);
        return character == 0 ? end_of_file : character;
    }
    if (pushed_back_ >= 0) return pushed_back_;
    const int character = call_.machine.console.read(position_);
    if (character == Console::input_pending) call_.abandon(Status::waiting);
    saw_end_ = saw_end_ || character == Console::end_of_input;
    return character;
}

void Reader::advance() {
    ++consumed_;
    if (pushed_back_ < 0) ++position_;
    pushed_back_ = -1;
}

void Reader::skip_space() {
    while (is_space(peek())) advance();
}

void Reader::commit() {
    if (string_) return;
    LibraryState& library = call_.machine.library;
    library.input_position = position_;
    library.pushed_back = pushed_back_;
    library.at_end_of_input = library.at_end_of_input || saw_end_;
}

Cell ReadNumber::as_signed() const {
    constexpr Bits largest = std::numeric_limits<Cell>::max();
    const Bits bound = is_negative ? largest + 1 : largest;
    const Bits clamped = overflowed || magnitude > bound ? bound : magnitude;
    return static_cast<Cell>(is_negative ? 0 - clamped : clamped);
}

Cell ReadNumber::as_unsigned() const {
    return overflowed ? -1 : static_cast<Cell>(is_negative ? 0 - magnitude : magnitude);
}

std::optional<ReadNumber> read_number(Reader& reader, int base, Cell width) {
    const Cell limit = reader.consumed() + width;
    const auto next = [&] { return reader.consumed() < limit ? reader.peek() : end_of_file; };
    const auto take = [&](std::string_view characters) {
        if (next() == end_of_file || characters.find(static_cast<char>(next())) == std::string_view::npos)
            return false;
        reader.advance();
        return true;
    };

    ReadNumber number;
    number.is_negative = next() == '-';
    take("+-");
    if ((base == 0 || base == 16) && take("0")) {
        number.end = reader.consumed();
        if (take("xX")) base = 16;
        if (base == 0) base = 8;
    }
    if (base == 0) base = 10;
    while (digit_value(next()) < base) {
        const auto digit = static_cast<Bits>(digit_value(next()));
        const auto radix = static_cast<Bits>(base);
        if (number.magnitude > (std::numeric_limits<Bits>::max() - digit) / radix) number.overflowed = true;
        number.magnitude = number.magnitude * radix + digit;
        reader.advance();
        number.end = reader.consumed();
    }
    if (number.end == 0) return std::nullopt;
    return number;
}

}  // namespace rcma
