#include "vm/library/reader.hpp"

#include <limits>

#include "text/escapes.hpp"

namespace rcma {
namespace {

int digit_value(int character) {
    if (character >= '0' && character <= '9') return character - '0';
    const int lower = character | 0x20;
    return lower >= 'a' && lower <= 'z' ? lower - 'a' + 10 : 36;
}

// Takes characters from a reader, one kind at a time, up to a limit.
class Field {
public:
    Field(Reader& reader, Cell width) : reader_(reader), limit_(reader.consumed() + width) {}

    int next() { return reader_.consumed() < limit_ ? reader_.peek() : end_of_file; }
    bool take(std::string_view characters) {
        if (next() == end_of_file || characters.find(static_cast<char>(next())) == std::string_view::npos)
            return false;
        text += static_cast<char>(next());
        reader_.advance();
        return true;
    }
    // Takes as much of the word as is there, in either case.
    void take_word(std::string_view word) {
        for (const char letter : word) {
            if (!take(std::string{letter, static_cast<char>(letter - 'a' + 'A')})) return;
        }
    }
    bool take_all(std::string_view characters) {
        const std::size_t before = text.size();
        while (take(characters)) {
        }
        return text.size() > before;
    }

    std::string text;

private:
    Reader& reader_;
    Cell limit_;
};

}  // namespace

Reader::Reader(HostCall& call, OpenStream& stream)
    : call_(call),
      stream_(&stream),
      position_(stream.device == OpenStream::Device::keyboard
                    ? static_cast<Cell>(call.machine.library.input_position)
                    : stream.position),
      pushed_back_count_(stream.pushed_back.size()) {}

std::optional<Cell> Reader::cell_in_stream(Cell position) const {
    if (!stream_->reads) return std::nullopt;
    if (stream_->device == OpenStream::Device::file) {
        const GuestFile& file = call_.machine.library.folder[stream_->file];
        return position < file.size ? std::optional(file.cells[position]) : std::nullopt;
    }
    const int character = call_.machine.console.read(static_cast<std::uint64_t>(position));
    if (character == Console::input_pending) call_.abandon(Status::waiting);
    if (character == Console::end_of_input) return std::nullopt;
    return static_cast<signed char>(character);
}

std::optional<Cell> Reader::peek_cell() {
    if (stream_ == nullptr) {
        call_.check(Access::read, string_ + consumed_, 1);
        const int character = call_.byte(string_ + consumed_);
        return character == 0 ? std::nullopt : std::optional<Cell>(character);
    }
    if (pushed_back_count_ > 0) return static_cast<signed char>(stream_->pushed_back[pushed_back_count_ - 1]);
    const std::optional<Cell> cell = cell_in_stream(position_);
    saw_end_ = saw_end_ || !cell;
    return cell;
}

int Reader::peek() {
    const std::optional<Cell> cell = peek_cell();
    if (!cell) return end_of_file;
    if (stream_ != nullptr && stream_->device == OpenStream::Device::file)
        took_byte_of_record_ = call_.machine.library.folder[stream_->file].has_records;
    return static_cast<unsigned char>(*cell);
}

void Reader::advance() {
    ++consumed_;
    if (pushed_back_count_ > 0) {
        --pushed_back_count_;
    } else {
        ++position_;
    }
}

std::string Reader::line(Cell limit) {
    std::string text;
    for (; std::ssize(text) < limit && !text.ends_with('\n') && peek() != end_of_file; advance())
        text += static_cast<char>(peek());
    return text;
}

bool is_inside_input_line(HostCall& call) {
    const std::uint64_t position = call.machine.library.input_position;
    return position > 0 && call.machine.console.read(position - 1) != '\n';
}

// The keyboard gives whole lines, so the rest of a line can be looked at without waiting.
std::string Reader::obstacle(std::string taken) const {
    constexpr std::size_t max_shown = 20;
    if (stream_ != nullptr && !stream_->reads) return "the file is not open for reading";
    const bool is_file = stream_ != nullptr && stream_->device == OpenStream::Device::file;
    const std::string source = stream_ == nullptr ? "the string" : is_file ? "the file" : "the input";
    for (Cell ahead = 0; taken.size() < max_shown && !taken.ends_with('\n'); ++ahead) {
        int character = end_of_file;
        if (stream_ == nullptr) {
            const Pointer at = string_ + consumed_ + ahead;
            if (call_.machine.store.contains(at.address) && call_.byte(at) != 0) character = call_.byte(at);
        } else if (const auto pushed = static_cast<Cell>(pushed_back_count_); ahead < pushed) {
            character = static_cast<unsigned char>(stream_->pushed_back[pushed - 1 - ahead]);
        } else if (!is_file) {
            character = call_.machine.console.read(static_cast<std::uint64_t>(position_ + ahead - pushed));
        } else if (const std::optional<Cell> cell = cell_in_stream(position_ + ahead - pushed)) {
            character = static_cast<unsigned char>(*cell);
        }
        if (character < 0) break;
        taken += static_cast<char>(character);
    }
    return taken.empty() ? source + " had ended" : source + " went on with " + escape(taken);
}

void Reader::skip_space() {
    while (is_space(peek())) advance();
}

void Reader::commit() {
    if (stream_ == nullptr) return;
    if (!stream_->reads) {
        stream_->has_error = true;
        return call_.set_error(ErrorNumber::bad_descriptor);
    }
    if (stream_->device == OpenStream::Device::keyboard) {
        call_.machine.library.input_position = static_cast<std::uint64_t>(position_);
    } else {
        stream_->position = position_;
    }
    stream_->pushed_back.resize(pushed_back_count_);
    stream_->is_at_end = stream_->is_at_end || saw_end_;
    if (took_byte_of_record_) {
        call_.warn("bytes",
                   "this reads characters from a file of records, in which every scalar is one cell and "
                   "not several bytes as on a PC");
    }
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
    Field field(reader, width);
    ReadNumber number;
    number.is_negative = field.next() == '-';
    field.take("+-");
    if ((base == 0 || base == 16) && field.take("0")) {
        number.end = reader.consumed();
        if (field.take("xX")) base = 16;
        if (base == 0) base = 8;
    }
    if (base == 0) base = 10;
    while (digit_value(field.next()) < base) {
        const auto digit = static_cast<Bits>(digit_value(field.next()));
        const auto radix = static_cast<Bits>(base);
        if (number.magnitude > (std::numeric_limits<Bits>::max() - digit) / radix) number.overflowed = true;
        number.magnitude = number.magnitude * radix + digit;
        reader.advance();
        number.end = reader.consumed();
    }
    if (number.end == 0) return std::nullopt;
    return number;
}

// real = sign? ("infinity" | "nan" | "0x"? digit* ("." digit*)? (("e" | "p") sign? digit*)?)
std::string read_real_text(Reader& reader, Cell width) {
    constexpr std::string_view decimal = "0123456789";
    Field field(reader, width);
    field.take("+-");
    if (const int first = field.next() | 0x20; first == 'i' || first == 'n') {
        field.take_word(first == 'i' ? "infinity" : "nan");
        return field.text;
    }
    bool has_digit = field.take("0");
    const bool is_hex = has_digit && field.take("xX");
    const std::string_view digits = is_hex ? "0123456789abcdefABCDEF" : decimal;
    has_digit = field.take_all(digits) || (has_digit && !is_hex);
    if (field.take(".")) has_digit = field.take_all(digits) || has_digit;
    if (has_digit && field.take(is_hex ? "pP" : "eE")) {
        field.take("+-");
        field.take_all(decimal);
    }
    return field.text;
}

}  // namespace rcma
